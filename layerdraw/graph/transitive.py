"""Transitive reduction of a directed graph whose nodes are numbered from 0."""

from __future__ import annotations

from collections.abc import Sequence

from layerdraw.graph.walks import strong_components

Arc = tuple[int, int]
_Adjacency = list[dict[int, int]]
"""For each node, its neighbours with the number of the arc to each."""

_COLUMNS = 8192
"""Descendants are tracked for this many nodes at a time, which takes at most 1 KB a node."""
_CYCLE_STEPS = 10_000_000
"""The arcs that all searches inside cycles may follow: a few seconds' work."""


def needed_arcs(count: int, arcs: Sequence[Arc]) -> set[int]:
    """The numbers of arcs that by themselves give each node all its descendants.

    The arcs must be distinct and not loops. None of the result can be spared, so on an acyclic
    graph it is the transitive reduction. With cycles the fewest arcs are NP-hard to find; and once
    `_CYCLE_STEPS` are spent, a component of k nodes may keep spare ones, but under 2k in all.

    Takes O(nm) bit operations, a machine word at a time, and O(n + m) memory. Aho, Garey and
    Ullman, "The transitive reduction of a directed graph" (1972).
    """
    successors: list[list[int]] = [[] for _ in range(count)]
    for tail, head in arcs:
        successors[tail].append(head)
    component = strong_components(successors)
    between: _Adjacency = [{} for _ in range(max(component, default=-1) + 1)]
    inside = []
    for number, (tail, head) in enumerate(arcs):
        if component[tail] == component[head]:
            inside.append(number)
        else:
            between[component[tail]].setdefault(component[head], number)
    needed = _needed_in_acyclic(between)
    if inside:
        needed |= _needed_in_cycles(count, arcs, inside)
    return needed


def _needed_in_acyclic(successors: _Adjacency) -> set[int]:
    """Every arc must lead to a higher node. Sets of descendants are the bits of an integer."""
    needed = {number for heads in successors for number in heads.values()}
    entering = [0] * len(successors)
    for heads in successors:
        for head in heads:
            entering[head] += 1
    # The only arc into a node is never implied.
    joins = [node for node, count in enumerate(entering) if count > 1]
    for start in range(0, len(joins), _COLUMNS):
        block = joins[start : start + _COLUMNS]
        bit = {node: 1 << column for column, node in enumerate(reversed(block))}
        descendants = [0] * len(successors)
        for node in reversed(range(block[-1])):
            reached = 0
            for head in successors[node]:
                reached |= descendants[head]
            for head, number in successors[node].items():
                if head in bit:
                    if reached & bit[head]:
                        needed.remove(number)
                    else:
                        reached |= bit[head]
            descendants[node] = reached
    return needed


def _needed_in_cycles(count: int, arcs: Sequence[Arc], inside: list[int]) -> set[int]:
    """Keep a tree out of one node of each component and a tree into it, then drop spare arcs."""
    forward, backward = _adjacency(count, arcs, inside)
    needed = _spanning_arcs(forward) | _spanning_arcs(backward)
    candidates = sorted(needed)
    forward, backward = _adjacency(count, arcs, candidates)
    steps = _CYCLE_STEPS
    for number in reversed(candidates):
        tail, head = arcs[number]
        if steps > 0 and len(forward[tail]) > 1 and len(backward[head]) > 1:
            del forward[tail][head], backward[head][tail]
            found, taken = _has_path(forward, backward, tail, head)
            steps -= taken
            if found:
                needed.remove(number)
            else:
                forward[tail][head] = backward[head][tail] = number
    return needed


def _adjacency(
    count: int, arcs: Sequence[Arc], numbers: list[int]
) -> tuple[_Adjacency, _Adjacency]:
    forward: _Adjacency = [{} for _ in range(count)]
    backward: _Adjacency = [{} for _ in range(count)]
    for number in numbers:
        tail, head = arcs[number]
        forward[tail][head] = backward[head][tail] = number
    return forward, backward


def _spanning_arcs(neighbours: _Adjacency) -> set[int]:
    """The arcs of a breadth-first tree from the first node of each component."""
    seen = [False] * len(neighbours)
    tree = set()
    for root in range(len(neighbours)):
        queue = [] if seen[root] else [root]
        seen[root] = True
        for node in queue:
            for other, number in neighbours[node].items():
                if not seen[other]:
                    seen[other] = True
                    tree.add(number)
                    queue.append(other)
    return tree


def _has_path(forward: _Adjacency, backward: _Adjacency, tail: int, head: int) -> tuple[bool, int]:
    """Whether tail reaches head, and the arcs followed to learn it.

    Searches from both ends, always on the side that will then have cost less, so that a hub is
    seldom opened and a dead end is soon seen.
    """
    neighbours, queues, seen = (forward, backward), ([tail], [head]), ({tail}, {head})
    opened, cost = [0, 0], [len(forward[tail]), len(backward[head])]
    steps = 0
    while True:
        side = cost[1] < cost[0]
        queue, here, there = queues[side], seen[side], seen[not side]
        for other in neighbours[side][queue[opened[side]]]:
            steps += 1
            if other in there:
                return True, steps
            if other not in here:
                here.add(other)
                queue.append(other)
        opened[side] += 1
        if opened[side] == len(queue):
            return False, steps
        cost[side] += len(neighbours[side][queue[opened[side]]])
