"""Among orders that cost the same, prefer the one that reads like the input."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.ranked_graph import CROSSING, RankedGraph, Rows
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.symmetries import Symmetries

_SPARSE = 10 * CROSSING
"""With more crossings, few branches are free to move, and a second look for them is wasted."""


def follow_input_order(arrangement: Arrangement, rows: Rows, is_thorough: bool) -> Rows:
    """The rows or their mirror image, with siblings in input order wherever that costs nothing.

    Each node is priced against its row a few times. If not `is_thorough`, only peers and leaves
    move, once.
    """
    graph, order = arrangement.graph, arrangement.order
    nodes = list(range(graph.residents))
    if not is_thorough:
        tied = {first for v, first in enumerate(graph.level) if first != v}
        nodes = [v for v in nodes if graph.level[v] in tied or order.ends.degree(v) == 1]
    symmetries = Symmetries(graph)
    found: list[tuple[int, int, Rows]] = []
    for is_mirrored in False, True:
        order.load(symmetries.sorted(_mirrored(graph, rows) if is_mirrored else rows))
        arrangement.input_order.restore(nodes, False)
        found.append((order.cost, arrangement.input_order.total(), order.rows()))
        if not (found[0][1] or graph.pairs):
            return found[0][2]
    order.load(min(found, key=lambda each: each[:2])[2])
    if is_thorough and arrangement.input_order.restore(nodes, True):
        # One move may have freed another.
        arrangement.input_order.restore(nodes, arrangement.conflict_cost < _SPARSE)
    return order.rows()


def _mirrored(graph: RankedGraph, rows: Rows) -> Rows:
    if not graph.corners:
        return [row[::-1] for row in rows]
    sides: dict[tuple[int, int], list[int]] = {}
    for vertex, side in graph.borders().items():
        sides.setdefault(side, []).append(vertex)
    opposite = {
        vertex: other
        for (cluster, side), vertices in sides.items()
        for vertex, other in zip(vertices, sides[cluster, -side], strict=True)
    }
    return [[opposite.get(vertex, vertex) for vertex in reversed(row)] for row in rows]
