"""Ranks with short arcs in linear time: a start for network simplex."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.incidence import Incidence


def improved_longest_paths(arcs: Incidence, gaps: list[int], weights: list[int]) -> list[int]:
    """Ranks in which each arc is at least its gap long. Needs acyclic arcs.

    Each node goes as high as it can. Then, from the bottom up, those with no more weight above
    than below sink as far as they can.
    """
    gap = array("i", gaps)
    order = array("i", arcs.topological_order())
    count = len(order)
    surplus = longs(count)
    for arc in range(len(gap)):
        surplus[arcs.tail[arc]] += weights[arc]
        surplus[arcs.head[arc]] -= weights[arc]
    rank = ints(count)
    for turn in range(2):
        step = 1 - 2 * turn
        for k in range(count):
            node = order[k if step > 0 else count - 1 - k]
            if step > 0 or surplus[node] >= 0:
                is_held = False
                for i in range(arcs.first[node], arcs.first[node + 1]):
                    arc = arcs.arc[i]
                    if (arcs.head[arc] == node) == (step > 0):
                        limit = rank[arcs.other[i]] + step * gap[arc]
                        if not is_held or (limit - rank[node]) * step > 0:
                            rank[node] = limit
                            is_held = True
    return [rank[node] for node in range(count)]
