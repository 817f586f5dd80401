"""Of the places that cost the same, give a new node the one where it pushes old nodes least."""

from __future__ import annotations

import math
from collections.abc import Mapping

from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.styles.hierarchy.like.old_order import OldOrder
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement

_REACH = 4
"""How many vertices a node may pass."""
_PUSH = 3
"""A point by which old nodes must part is as bad as this many between a node and its neighbours."""
_MOST_WORK = 5_000_000
"""Orders priced, times their vertices."""


def seek_room(
    arrangement: Arrangement, order: OldOrder, rows: Rows, x: Mapping[int, float]
) -> None:
    """Shift new nodes along their rows, in place. `x` is for the old nodes."""
    borders = order.graph.borders()
    new = set(range(len(order.part.nodes))) - x.keys()
    tries = _MOST_WORK // sum(map(len, rows))
    arrangement.load(rows)
    cost = arrangement.cost
    for row in rows:
        for node in [vertex for vertex in row if vertex in new]:
            del row[here := row.index(node)]
            first = last = here
            while first > max(0, here - _REACH) and row[first - 1] not in borders:
                first -= 1
            while last < min(len(row), here + _REACH) and row[last] not in borders:
                last += 1
            nuisance = {at: _nuisance(order, x, row, at, node) for at in range(first, last + 1)}
            better = [at for at in nuisance if nuisance[at] < nuisance[here]]
            for at in sorted(better, key=nuisance.__getitem__)[: max(0, tries)]:
                tries -= 1
                row.insert(at, node)
                arrangement.load(rows)
                if arrangement.cost <= cost:
                    break
                del row[at]
            else:
                row.insert(here, node)


def _nuisance(order: OldOrder, x: Mapping[int, float], row: list[int], at: int, node: int) -> float:
    width = order.room
    limits = []
    for step, places in (-1, range(at - 1, -1, -1)), (1, range(at, len(row))):
        limit, taken = step * math.inf, width[node] / 2
        for vertex in map(row.__getitem__, places):
            if vertex in x:
                limit = x[vertex] - step * (taken + width[vertex] / 2)
                break
            taken += width[vertex] if vertex < order.count else 0
        limits.append(limit)
    low, high = limits
    away = max(0, min(low, high) - order.x[node], order.x[node] - max(low, high))
    return _PUSH * max(0, low - high) + away
