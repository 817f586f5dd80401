"""Ranks and an order that follow an earlier drawing, in place of the search for new ones.

After North, "Incremental layout in DynaDAG" (1995): old nodes are drawn to their old ranks, the old
order is the start, and only what the edit touches is searched again.
"""

from __future__ import annotations

import math
from bisect import bisect_left

from layerdraw.drawing import Drawing
from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.styles.common.finish import MARGIN
from layerdraw.styles.common.precedent import Precedent
from layerdraw.styles.hierarchy import wishes
from layerdraw.styles.hierarchy.layers import Draw
from layerdraw.styles.hierarchy.like.anchors import find_anchors
from layerdraw.styles.hierarchy.like.fitting import Fitter
from layerdraw.styles.hierarchy.like.old_order import OldOrder
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.search import order_parts
from layerdraw.styles.hierarchy.ordering.statement import Statement
from layerdraw.styles.hierarchy.packing import pack, spread_loose_nodes
from layerdraw.styles.hierarchy.parts import Part, split
from layerdraw.styles.hierarchy.ranking.ranks import assign_ranks


def draw_following(model: Model, precedent: Precedent, draw: Draw) -> Drawing:
    """The hierarchy that keeps most of the precedent, within the page that is asked for."""
    whole = [_joined(split(model))]
    ranks = assign_ranks(model, _old_ranks(model, precedent))
    layers, moved = _order(model, precedent, ranks)
    if not precedent.is_turned:
        model.anchors = find_anchors(model, precedent, layers, moved)
    if not wishes.has_page(model.scene):
        return draw(model, layers, whole)
    from layerdraw.styles.hierarchy.like.paging import draw_on_page

    def reorder(model: Model, ranks: list[int]) -> list[Rows]:
        return [_order(model, precedent, ranks)[0]]

    return draw_on_page(model, layers, whole, reorder, draw)


def _order(model: Model, precedent: Precedent, ranks: list[int]) -> tuple[Rows, set[int]]:
    """The layers of tokens for the whole graph, and the old nodes that have left their places.

    The parts with an old node are ordered as one, since they may interleave.
    """
    old_parts: list[Part] = []
    new_parts: list[Part] = []
    for part in split(model):
        is_old = any(model.names[v] in precedent.centres for v in part.nodes)
        (old_parts if is_old else new_parts).append(part)
    kept = _joined(old_parts)
    statement = Statement(model, kept, ranks)
    arrangement = Arrangement(statement.graph, model.scene.options.seed)
    order = OldOrder(statement, precedent)
    rows, moved = Fitter(arrangement, order, model.scene.options.effort).fit()
    layers = statement.tokens(arrangement.tightened(rows, statement.graph.residents))
    if new_parts:
        _add_parts(model, precedent, layers, new_parts, ranks)
    return layers, {kept.nodes[v] for v in moved}


def _add_parts(
    model: Model, precedent: Precedent, layers: Rows, parts: list[Part], ranks: list[int]
) -> None:
    """Lay out new parts afresh: on the right, or below where the width is limited."""
    held, ranks = spread_loose_nodes(model, ranks)
    added, _ = pack(model, order_parts(held, parts, ranks).rows)
    scene, count = model.scene, len(model.names)
    widths = (
        math.fsum(scene.shapes[token].width + scene.node_gap for token in row if token < count)
        for row in added
    )
    filled = max(x for x, _ in precedent.centres.values()) + max(s.width for s in scene.shapes)
    fits = filled + max(widths) + 2 * MARGIN <= (scene.options.max_width or math.inf)
    top = 0 if fits else len(layers)
    layers += ([] for _ in range(top + len(added) - len(layers)))
    for row, tokens in zip(layers[top:], added, strict=False):
        row += tokens


def _joined(parts: list[Part]) -> Part:
    return Part(
        sorted(v for part in parts for v in part.nodes),
        sorted(e for part in parts for e in part.edges),
        sorted(c for part in parts for c in part.clusters),
    )


def _old_ranks(model: Model, precedent: Precedent) -> dict[int, int]:
    """Close up the layers whose nodes are all gone. One that never had a node has its reason."""
    old = {v: precedent.layers[id] for v, id in enumerate(model.names) if id in precedent.layers}
    if model.pins:
        # Pins count from the top, which may be empty.
        tops = sorted(pin - old[v] for v, pin in model.pins.items() if v in old) or [0]
        return {v: layer + max(0, tops[len(tops) // 2]) for v, layer in old.items()}
    vacated = sorted(set(precedent.layers.values()) - set(old.values()))
    return {v: layer - bisect_left(vacated, layer) for v, layer in old.items()}
