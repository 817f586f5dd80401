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


def strong_components(successors: Sequence[Sequence[int]]) -> list[int]:
    """For each node, the number of its strongly connected component.

    The numbers run from 0 without gaps, and never fall along an arc. Linear time. Sharir, "A
    strong-connectivity algorithm and its applications in data flow analysis" (1981).
    """
    predecessors: list[list[int]] = [[] for _ in successors]
    for tail, heads in enumerate(successors):
        for head in heads:
            predecessors[head].append(tail)
    component = [-1] * len(successors)
    count = 0
    for start in reversed(_postorder(successors)):
        if component[start] < 0:
            stack = [start]
            while stack:
                if component[node := stack.pop()] < 0:
                    component[node] = count
                    stack += predecessors[node]
            count += 1
    return component


def _postorder(successors: Sequence[Sequence[int]]) -> list[int]:
    """Every node, in the order in which a depth-first search finishes with them."""
    seen = [False] * len(successors)
    order = []
    stack = [(-1, iter(range(len(successors))))]
    while stack:
        for node in stack[-1][1]:
            if not seen[node]:
                seen[node] = True
                stack.append((node, iter(successors[node])))
                break
        else:
            order.append(stack.pop()[0])
    return order[:-1]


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
