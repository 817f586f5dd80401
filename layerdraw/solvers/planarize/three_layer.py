"""A large subgraph that fits on three layers.

A heuristic: the result always fits, but the bound is only one edge for each component that does
not. Each test takes linear time, and the budget caps their number.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from random import Random

from layerdraw.graph.simple import SimpleGraph
from layerdraw.options import LayoutOptions
from layerdraw.recognize.bipartite import classes
from layerdraw.recognize.three_layers import why_not_three_layers
from layerdraw.solvers.budget import PYTHON_STEP, SECOND, Deadline
from layerdraw.solvers.planarize.two_layer import solve

Pair = tuple[int, int]

_WORK = {"fast": SECOND // 5, "normal": 3 * SECOND // 2, "best": 15 * SECOND}
_VISIT = 50 * PYTHON_STEP
"""The work for each node and edge of a subgraph that is tested. The search counts these."""
_FRESH_SHARE = 0.3
"""Of the work, for a start that does not come from caterpillars."""
_PATIENCE = 4
"""The search ends after this many fruitless rounds for each edge."""


def ways_to_fit(
    simple: SimpleGraph, options: LayoutOptions, deadline: Deadline
) -> Iterator[tuple[list[Pair], int]]:
    """Equally small sets of edges without which the graph is proper three-layer planar.

    Each comes with a lower bound on its size. Components that fit stay whole. For the others, the
    start is a large forest of caterpillars with some of them hung under others; a local search
    then uses the recognizer as its test.
    """
    misfits = [part for part in _components(simple) if why_not_three_layers(part[1])]
    total = sum(len(part.edges) for _, part in misfits)
    found = []
    for _, part in misfits:
        work = _WORK[options.effort] // _VISIT * len(part.edges) // total
        gone = set(solve(part, seed=options.seed, effort="fast", deadline=deadline).removed)
        start = _with_hung_caterpillars(part, [edge for edge in part.edges if edge not in gone])
        found.append(_IteratedGreedy(part, work, options.seed, deadline).improve(start))
    for turn in range(max(map(len, found))):
        removed = []
        for (nodes, part), ways in zip(misfits, found, strict=True):
            kept = ways[turn % len(ways)]
            removed += [(nodes[a], nodes[b]) for a, b in part.edges if (a, b) not in kept]
        yield removed, len(misfits)


def _components(simple: SimpleGraph) -> list[tuple[list[int], SimpleGraph]]:
    found = []
    for nodes in simple.components():
        local = {node: at for at, node in enumerate(nodes)}
        pairs = ((local[a], local[b]) for a in nodes for b in simple.neighbours[a])
        found.append((nodes, SimpleGraph.from_pairs([simple.names[a] for a in nodes], pairs)))
    return found


def _with_hung_caterpillars(simple: SimpleGraph, kept: list[Pair]) -> list[Pair]:
    """A caterpillar fits under a top node of another, with the edges from there to one class."""
    forest = SimpleGraph.from_pairs(simple.names, kept)
    colour = classes(forest)
    part = [0] * len(colour)
    for number, nodes in enumerate(forest.components()):
        for node in nodes:
            part[node] = number
    links: dict[tuple[int, int, int], list[Pair]] = {}
    for edge in simple.edges:
        for top, guest in (edge, edge[::-1]):
            if part[top] != part[guest]:
                links.setdefault((top, part[guest], colour[guest]), []).append(edge)
    offers = Counter((part[top], colour[top]) for top, _, _ in links)
    top_class: dict[int, int] = {}
    hung: set[int] = set()
    for link in sorted(links, key=lambda k: (-len(links[k]), -offers[part[k[0]], colour[k[0]]])):
        top, guest, _ = link
        is_free = guest not in hung and guest not in top_class and part[top] not in hung
        if is_free and top_class.setdefault(part[top], colour[top]) == colour[top]:
            hung.add(guest)
            kept += links[link]
    return kept


class _IteratedGreedy:
    """Iterated greedy: force a removed edge in, drop what then cannot stay, and add what can."""

    def __init__(self, simple: SimpleGraph, work: int, seed: int, deadline: Deadline) -> None:
        self._simple = simple
        self._work = work
        self._random = Random(seed)
        self._deadline = deadline

    def improve(self, start: list[Pair]) -> list[frozenset[Pair]]:
        """The largest sets of edges that were found to fit."""
        edges = self._simple.edges
        if not self._may_go_on():
            return [frozenset(start)]
        # A graph that nearly fits is best begun afresh, with the edges of its squares.
        fresh = self._extend(
            [], sorted(edges, key=self._squares_on, reverse=True), share=_FRESH_SHARE
        )
        best = max(fresh, self._complete(start), key=len)
        idle, ways = 0, {frozenset(best): None}
        while len(best) < len(edges) - 1 and idle < _PATIENCE * len(edges) and self._may_go_on():
            forced = self._random.choice(self._outside(best))
            found = self._complete(self._extend([forced], self._random.sample(best, len(best))))
            idle, ways = (0, {}) if len(found) > len(best) else (idle + 1, ways)
            if len(found) >= len(best):
                best, ways[frozenset(found)] = found, None
        return list(ways)

    def _squares_on(self, edge: Pair) -> bool:
        neighbours = self._simple.neighbours
        a, b = sorted(edge, key=lambda node: len(neighbours[node]))
        # A few neighbours tell enough, and hubs would make this quadratic.
        near = {far for near in neighbours[a][:8] if near != b for far in neighbours[near][:8]}
        return any(far != a and b in neighbours[far][:8] for far in near)

    def _outside(self, kept: list[Pair]) -> list[Pair]:
        inside = set(kept)
        return [edge for edge in self._simple.edges if edge not in inside]

    def _complete(self, kept: list[Pair]) -> list[Pair]:
        """Add each other edge that fits, in random order."""
        others = self._outside(kept)
        self._random.shuffle(others)
        closes_odd_cycle = _odd_edges(self._simple, kept, others)
        for edge in others:
            if edge not in closes_odd_cycle and self._may_go_on() and self._fits([*kept, edge]):
                kept = [*kept, edge]
        return kept

    def _extend(self, kept: list[Pair], edges: list[Pair], share: float = 1.0) -> list[Pair]:
        """Add each edge that fits, in order. Halving the batches makes few tests if most do."""
        reserve = self._work * (1 - share)
        batches = [edges]
        while batches and self._work > reserve and self._may_go_on():
            batch = batches.pop()
            if self._fits(kept + batch):
                kept = kept + batch
            elif len(batch) > 1:
                batches += (batch[len(batch) // 2 :], batch[: len(batch) // 2])
        return kept

    def _may_go_on(self) -> bool:
        return self._work > len(self._simple.names) and not self._deadline.passed()

    def _fits(self, edges: list[Pair]) -> bool:
        self._work -= len(self._simple.names) + len(edges)
        return why_not_three_layers(SimpleGraph.from_pairs(self._simple.names, edges)) is None


def _odd_edges(simple: SimpleGraph, kept: list[Pair], others: list[Pair]) -> set[Pair]:
    """Those of the other edges that would close an odd cycle."""
    graph = SimpleGraph.from_pairs(simple.names, kept)
    colour = classes(graph)
    for number, nodes in enumerate(graph.components()):
        for node in nodes:
            colour[node] += 2 * number
    return {(a, b) for a, b in others if colour[a] == colour[b]}
