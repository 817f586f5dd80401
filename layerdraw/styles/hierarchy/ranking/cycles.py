"""Cycle removal: which edges are turned, so that the rest can all point down."""

from __future__ import annotations

from collections.abc import Iterable
from heapq import heappop, heappush

_FEW = 4


def forward_order(count: int, arcs: Iterable[tuple[int, int]]) -> list[int]:
    """A key for each node, in whose order few arcs point backward, and only arcs on a cycle.

    Depth-first search in input order turns the arc that closes a loop as one reads the file, which
    suits a flow of control. In a tangle it turns too many and makes long paths; there the greedy
    order of Eades, Lin and Smyth (1993) is taken instead. O(m log m).
    """
    pairs = [(tail, head) for tail, head in arcs if tail != head]
    place = _depth_first_places(count, pairs)
    turned = _turned(pairs, place)
    # Every search turns the same arcs of loops that have one way in (Hecht and Ullman 1974).
    other = _depth_first_places(count, pairs[::-1]) if len(turned) > _FEW else place
    if len(turned - _turned(pairs, other)) <= _FEW:
        return place
    greedy = _greedy_places(count, pairs, place)
    return greedy if len(_turned(pairs, greedy)) < len(turned) else place


def _turned(arcs: list[tuple[int, int]], place: list[int]) -> set[int]:
    return {i for i, (tail, head) in enumerate(arcs) if place[head] < place[tail]}


def _depth_first_places(count: int, arcs: list[tuple[int, int]]) -> list[int]:
    targets: list[list[int]] = [[] for _ in range(count)]
    is_source = [True] * count
    for tail, head in arcs:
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


def _strong_components(count: int, arcs: list[tuple[int, int]], place: list[int]) -> list[int]:
    """A number for each node's component that rises along arcs (Kosaraju's second pass)."""
    sources: list[list[int]] = [[] for _ in range(count)]
    for tail, head in arcs:
        sources[head].append(tail)
    component = [-1] * count
    for start in sorted(range(count), key=place.__getitem__):
        stack = [start]
        while stack:
            if component[node := stack.pop()] < 0:
                component[node] = place[start]
                stack += sources[node]
    return component


def _greedy_places(count: int, arcs: list[tuple[int, int]], place: list[int]) -> list[int]:
    """Within each component, take sinks to the end, and sources or the most source-like first."""
    component = _strong_components(count, arcs, place)
    targets: list[list[int]] = [[] for _ in range(count)]
    sources: list[list[int]] = [[] for _ in range(count)]
    for tail, head in arcs:
        if component[tail] == component[head]:
            targets[tail].append(head)
            sources[head].append(tail)
    outs, ins = list(map(len, targets)), list(map(len, sources))

    def urgency(v: int) -> tuple[bool, int, int]:
        return bool(outs[v] and ins[v]), ins[v] - outs[v], v

    heap = sorted(map(urgency, range(count)))
    slot: dict[int, int] = {}
    while heap:
        v = (entry := heappop(heap))[2]
        if v not in slot and entry == urgency(v):
            slot[v] = len(slot) if outs[v] else 2 * count - len(slot)
            for others, degree in (targets[v], ins), (sources[v], outs):
                for other in others:
                    degree[other] -= 1
                    heappush(heap, urgency(other))
    return [component[v] * (2 * count + 1) + slot[v] for v in range(count)]
