"""Cycle removal: which edges are turned, so that the rest can all point down."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from heapq import heappop, heappush

from layerdraw.graph.walks import strong_components
from layerdraw.styles.hierarchy.ranking.peers import first_peers
from layerdraw.styles.hierarchy.ranking.shortest import incidence_of

Arcs = list[tuple[int, int]]

_FEW = 4
"""If two searches disagree on more turned arcs than this, the cycles are no flow of control."""
_MANY = 12
"""A flow of control gives way too, if that halves the turned arcs and spares this many."""


def without_cycles(count: int, arcs: Arcs, root: int | None = None) -> Arcs:
    """The arcs, with few of those on cycles turned. Needs no loops.

    Where it turns no more of them, arcs that join the same two classes of peers point one way.
    """
    if len(incidence_of(count, arcs).topological_order()) == count:
        return arcs
    place = forward_order(count, arcs, root)
    ways = _first_ways(arcs)
    peer = first_peers(incidence_of(count, ways), [0] * len(ways), [0] * count)
    turned = _turned(arcs, place)
    kinds = {(peer[a], peer[b], place[a] < place[b]) for a, b in ways if peer[a] != peer[b]}
    if root is None and any((a, b, not is_forward) in kinds for a, b, is_forward in kinds):
        sizes = Counter(peer)
        start = min(sizes, key=sizes.__getitem__)
        of_class = forward_order(count, [(peer[a], peer[b]) for a, b in ways], start)
        span = max(place) + 1
        alike = [of_class[peer[v]] * span + place[v] for v in range(count)]
        if len(_turned(arcs, alike)) <= len(turned):
            turned = _turned(arcs, alike)
    return [(b, a) if i in turned else (a, b) for i, (a, b) in enumerate(arcs)]


def forward_order(
    count: int, arcs: Iterable[tuple[int, int]], root: int | None = None
) -> list[int]:
    """A key for each node, in whose order few arcs point backward, and only arcs on a cycle.

    Depth-first search in input order turns the arc that closes a loop as one reads the file, which
    suits a flow of control. In a tangle it turns too many and makes long paths; there the greedy
    order of Eades, Lin and Smyth (1993) is taken instead. Of two opposite arcs the first points
    forward, unless that changes which other arcs do. O(m log m).
    """
    pairs = [(tail, head) for tail, head in arcs if tail != head]
    start = root or 0
    place = _depth_first_places(count, pairs, start)
    turned = _turned(pairs, place)
    if not turned:
        return place
    # The reader comes in by a source that is named before any cycle closes.
    heads = {head for _, head in pairs}
    entries = [tail for tail, _ in pairs[: min(turned)] if tail not in heads]
    if root is None and entries and start in heads:
        start = entries[0]
        place = _depth_first_places(count, pairs, start)
        turned = _turned(pairs, place)
    first_ways = _first_ways(pairs)
    searched = pairs
    as_written = _depth_first_places(count, first_ways, start)
    also = _turned(pairs, as_written)
    opposed = {(head, tail) for tail, head in pairs}
    if len(also) <= len(turned) and all(pairs[i] in opposed for i in also ^ turned):
        searched, place, turned = first_ways, as_written, also
    # Every search turns the same arcs of loops that have one way in (Hecht and Ullman 1974).
    other = _depth_first_places(count, searched[::-1], start) if len(turned) > _FEW else place
    is_flow = len(turned - _turned(pairs, other)) <= _FEW
    most = min(len(turned) // 2, len(turned) - _MANY) if is_flow else len(turned) - 1
    if most <= 0:
        return place
    greedy = _greedy_places(count, searched)
    return greedy if len(_turned(pairs, greedy)) <= most else place


def _first_ways(arcs: Arcs) -> Arcs:
    """One arc for each two nodes that have any: the first."""
    ways: dict[tuple[int, int], None] = {}
    for tail, head in arcs:
        if (head, tail) not in ways:
            ways[tail, head] = None
    return list(ways)


def _turned(arcs: Arcs, place: list[int]) -> set[int]:
    return {i for i, (tail, head) in enumerate(arcs) if place[head] < place[tail]}


def _depth_first_places(count: int, arcs: Arcs, first: int) -> list[int]:
    targets: list[list[int]] = [[] for _ in range(count)]
    is_source = [True] * count
    for tail, head in arcs:
        targets[tail].append(head)
        is_source[head] = False
    # A node that is named first is where the reader starts, even if something points at it.
    starts = [first, *(v for v in range(count) if is_source[v]), *range(count)] if count else []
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


def _greedy_places(count: int, arcs: Arcs) -> list[int]:
    """Within each component, take sinks to the end, and sources or the most source-like first."""
    successors: list[list[int]] = [[] for _ in range(count)]
    for tail, head in arcs:
        successors[tail].append(head)
    component = strong_components(successors)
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
