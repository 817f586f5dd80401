"""Ranks and an order that follow an earlier drawing, in place of the search for new ones.

After North, "Incremental layout in DynaDAG" (1995): old nodes are drawn to their old ranks, the old
order is the start, and only what the edit touches is searched again.
"""

from __future__ import annotations

from bisect import bisect_left

from layerdraw.drawing import Drawing
from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.styles.common.precedent import Precedent
from layerdraw.styles.hierarchy.layers import Draw
from layerdraw.styles.hierarchy.like.anchors import find_anchors
from layerdraw.styles.hierarchy.like.fitting import Fitter
from layerdraw.styles.hierarchy.like.old_order import OldOrder
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.search import order_parts
from layerdraw.styles.hierarchy.ordering.statement import Statement
from layerdraw.styles.hierarchy.packing import pack
from layerdraw.styles.hierarchy.parts import Part, split
from layerdraw.styles.hierarchy.ranking.ranks import assign_ranks


def draw_following(model: Model, precedent: Precedent, draw: Draw) -> Drawing:
    return draw(model, follow(model, precedent), [joined(split(model))])


def follow(model: Model, precedent: Precedent) -> Rows:
    """The layers of tokens for the whole graph. Sets the model's anchors.

    The parts with an old node are ordered as one, since they may interleave. The others are laid
    out afresh and go on the right.
    """
    old = {v: precedent.layers[id] for v, id in enumerate(model.names) if id in precedent.layers}
    ranks = assign_ranks(model, _without_vacated(old, precedent))
    parts = split(model)
    new_parts = [part for part in parts if old.keys().isdisjoint(part.nodes)]
    kept = joined([part for part in parts if not old.keys().isdisjoint(part.nodes)])
    statement = Statement(model, kept, ranks)
    order = OldOrder(statement, precedent)
    arrangement = Arrangement(statement.graph, model.scene.options.seed)
    rows, moved = Fitter(arrangement, order, model.scene.options.effort).fit()
    layers = statement.tokens(arrangement.tightened(rows, statement.graph.residents))
    if not precedent.is_turned:
        model.anchors = find_anchors(model, precedent, layers, {kept.nodes[v] for v in moved})
    if new_parts:
        added, _ = pack(model, order_parts(model, new_parts, ranks).rows)
        layers += ([] for _ in range(len(added) - len(layers)))
        for row, tokens in zip(layers, added, strict=False):
            row += tokens
    return layers


def joined(parts: list[Part]) -> Part:
    return Part(
        sorted(v for part in parts for v in part.nodes),
        sorted(e for part in parts for e in part.edges),
        sorted(c for part in parts for c in part.clusters),
    )


def _without_vacated(old: dict[int, int], precedent: Precedent) -> dict[int, int]:
    """Close up the layers whose nodes are all gone. One that never had a node has its reason."""
    vacated = sorted(set(precedent.layers.values()) - set(old.values()))
    return {v: layer - bisect_left(vacated, layer) for v, layer in old.items()}
