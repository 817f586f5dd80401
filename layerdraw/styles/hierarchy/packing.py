"""Pack what nothing joins, so that the page has a sensible shape: parts, and loose nodes."""

from __future__ import annotations

import copy
import math
from collections import Counter, deque

from layerdraw.styles.common.skyline import Skyline
from layerdraw.styles.hierarchy.layers import Layers
from layerdraw.styles.hierarchy.model import Model, RankSet
from layerdraw.styles.hierarchy.parts import PART_GAP

_ASPECT = 1.6
"""That of a screen."""
_NARROWEST_PAGE = 900
"""A row of up to about this many points is not worth breaking."""
_NARROWEST_CLUSTER = 600
"""The same for the loose nodes of a cluster, which other things stand beside."""
_PAGE_STEP = 1.25
"""Pages come only in widths this factor apart, so that a small edit seldom changes the page."""
_LOOK_AHEAD = 4
"""A shelf is closed when so many parts did not fit; more would blur the input order."""
_PASSING_WIDTH = 12


def pack(
    model: Model, parts: list[Layers], measured: list[float] | None = None
) -> tuple[Layers, list[int]]:
    """Merge the parts' layers, and give the order of the parts from the left.

    Parts that fit stand side by side in input order. Otherwise they fill shelves in about that
    order, single nodes last. With `measured` widths the page is `model.width_limit`.
    """
    if len(parts) == 1:
        return parts[0], [0]
    scene, count = model.scene, len(model.names)
    is_single = [len(rows) == len(rows[0]) == 1 for rows in parts]
    if measured is None:
        room = [shape.width + scene.node_gap for shape in scene.shapes]
        widths = [
            max(math.fsum(room[t] if t < count else _PASSING_WIDTH for t in row) for row in rows)
            for rows in parts
        ]
        area = math.fsum(width * len(rows) for width, rows in zip(widths, parts, strict=True))
        page = _page(model, area, max(widths, default=0))
    else:
        gaps = [scene.node_gap * (1 if single else PART_GAP) for single in is_single]
        widths = [width + gap for width, gap in zip(measured, gaps, strict=True)]
        page = max([(model.width_limit or 0) + scene.node_gap, *widths])
    heights = list(map(len, parts))
    tops = dict.fromkeys(range(len(parts)), 0)
    if math.fsum(widths) > page * (_PAGE_STEP if measured is None else 1):
        tops = _shelve(heights, widths, is_single, page)
    merged: Layers = [
        [] for _ in range(max((top + heights[p] for p, top in tops.items()), default=0))
    ]
    for p, top in tops.items():
        for row, tokens in zip(merged[top : top + heights[p]], parts[p], strict=True):
            row += tokens
    return merged, list(tops)


def _shelve(
    heights: list[int], widths: list[float], is_single: list[bool], page: float
) -> dict[int, int]:
    """Each part's top layer, in the order of placing. Needs no part to be wider than the page.

    A shelf is as tall as its tallest part so far, so no part's place depends on a later one. Lower
    parts stack within that height, and single nodes take the room that is left.
    """
    queues = [deque(p for p, single in enumerate(is_single) if single == last) for last in (0, 1)]
    tops: dict[int, int] = {}
    top = 0
    while any(queues):
        shelf, layers = Skyline(), 0
        for queue in queues:
            passed: list[int] = []
            while queue and len(passed) < _LOOK_AHEAD:
                p = queue.popleft()
                if shelf.fits(heights[p], widths[p], max(layers, heights[p]), page):
                    layers = max(layers, heights[p])
                    tops[p] = top + shelf.best_fit(heights[p], widths[p], layers)
                else:
                    passed.append(p)
            queue.extendleft(reversed(passed))
        top += layers
    return tops


def _page(model: Model, filled: float, widest: float) -> float:
    """The width for parts that would fill so many points of a single layer."""
    scene = model.scene
    heights = math.fsum(shape.height for shape in scene.shapes)
    pitch = scene.layer_gap + heights / max(1, len(scene.shapes))
    aspect = 1 / _ASPECT if scene.sideways else _ASPECT
    page = _NARROWEST_PAGE * min(1, aspect) * _PAGE_STEP
    while page * page < filled * pitch * aspect:
        page *= _PAGE_STEP
    return max(page, widest)


def spread_loose_nodes(model: Model, ranks: list[int]) -> tuple[Model, list[int]]:
    """Deal a cluster's nodes that have no edge into rows, in reading order, if they are many.

    The model that comes back holds them on their layers during the search.
    """
    if len(model.clusters) == 1 or model.pins:
        return model, ranks
    tied = {v for ends in model.ends if ends[0] != ends[1] for v in ends}
    tied.update(v for ranked in model.rank_sets for v in ranked.nodes)
    held, ranks = list(model.rank_sets), list(ranks)
    for c, cluster in enumerate(model.clusters[1:], 1):
        loose = [v for v in cluster.nodes if v not in tied]
        columns = _columns(model, loose)
        if columns == len(loose):
            continue
        top = min(ranks[v] for v in model.members(c))
        taken = Counter(ranks[v] for v in cluster.nodes if v in tied)
        rows: list[list[int]] = []
        while loose:
            free = max(0, columns - taken[top + len(rows)])
            rows.append(loose[:free])
            del loose[:free]
        if any(_forbids(model, ranked, c, ranks, range(top, top + len(rows))) for ranked in held):
            continue
        for layer, row in enumerate(rows, top):
            held += [RankSet("same", row, c)] if row else []
            for v in row:
                ranks[v] = layer
    model = copy.copy(model)
    model.rank_sets = held
    return model, ranks


def _columns(model: Model, nodes: list[int]) -> int:
    scene = model.scene
    filled = math.fsum(scene.shapes[v].width + scene.node_gap for v in nodes)
    aspect = 1 / _ASPECT if scene.sideways else _ASPECT
    if filled <= _NARROWEST_CLUSTER * min(1, aspect):
        return len(nodes)
    pitch = scene.layer_gap + math.fsum(scene.shapes[v].height for v in nodes) / len(nodes)
    width = min(math.sqrt(filled * pitch * aspect), scene.options.max_width or math.inf)
    return math.ceil(len(nodes) / math.ceil(filled / width))


def _forbids(model: Model, ranked: RankSet, cluster: int, ranks: list[int], layers: range) -> bool:
    """Whether a set such as `rank=sink` keeps the cluster's other nodes off these layers."""
    if ranked.kind == "same" or not model.holds(ranked.scope, model.clusters[cluster].nodes[0]):
        return False
    own = ranks[ranked.nodes[0]]
    if ranked.kind in ("min", "source"):
        return layers[0] < own + (ranked.kind == "source")
    return layers[-1] > own - (ranked.kind == "sink")
