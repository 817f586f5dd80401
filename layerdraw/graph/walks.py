"""Walks over a graph whose nodes are numbered from 0."""

from __future__ import annotations

from collections.abc import Iterable, Sequence


def breadth_first_order(neighbours: Sequence[Sequence[int]], start: int) -> list[int]:
    """The nodes that can be reached from the start, nearest first."""
    order = [start]
    seen = {start}
    for node in order:
        for other in neighbours[node]:
            if other not in seen:
                seen.add(other)
                order.append(other)
    return order


def group_leaders(count: int, groups: Iterable[Sequence[int]]) -> list[int]:
    """For each element, the smallest one that overlapping groups join it to."""
    leader = list(range(count))

    def find(v: int) -> int:
        while leader[v] != v:
            leader[v] = v = leader[leader[v]]
        return v

    for group in groups:
        for member in group[1:]:
            a, b = find(group[0]), find(member)
            leader[max(a, b)] = min(a, b)
    return [find(v) for v in range(count)]
