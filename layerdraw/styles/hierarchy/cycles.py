"""Cycle breaking, and the other walks that order nodes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence


def forward_order(count: int, arcs: Iterable[tuple[int, int]]) -> list[int]:
    """Each node's place in an order in which every arc points forward, except back arcs.

    Depth-first search in input order, from the sources first, so the arc that closes a loop as one
    reads the file is the one that is turned. An arc on no cycle never is. Linear time.
    """
    targets: list[list[int]] = [[] for _ in range(count)]
    is_source = [True] * count
    for tail, head in arcs:
        if tail != head:
            targets[tail].append(head)
            is_source[head] = False
    # A node that is named first is where the reader starts, even if something points at it.
    starts = [v for v in range(count) if is_source[v] or v == 0] + list(range(count))
    place = [-1] * count
    seen = [False] * count
    remaining = count
    for start in starts:
        if seen[start]:
            continue
        seen[start] = True
        stack = [(start, iter(targets[start]))]
        while stack:
            for head in stack[-1][1]:
                if not seen[head]:
                    seen[head] = True
                    stack.append((head, iter(targets[head])))
                    break
            else:
                remaining -= 1
                place[stack.pop()[0]] = remaining
    return place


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
