"""The order with the fewest crossings for given ranks, as an integer program."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sized
from heapq import heappop, heappush
from itertools import combinations
from typing import TYPE_CHECKING

from layerdraw.kernels.hierarchy.ranked_graph import EDGE_THICKNESS, RankedGraph, Rows
from layerdraw.solvers.budget import Deadline

if TYPE_CHECKING:
    from layerdraw.solvers.highs import Program

# Beyond these three sizes a proof takes minutes, and seldom comes at all.
_MOST_SEGMENT_PAIRS = 8000
_MOST_CROSSINGS = 120
_MOST_TRIPLES = 6000
_CUT_ROUNDS = 12
"""The bound hardly rises after as many."""
_ITERATIONS = 20_000
"""For each linear program: about a second."""
_POLLS = 120
"""For the integer program: a dozen rounds of cuts at the root, or a small tree."""

Segment = tuple[int, int, int, int, int]
"""Place and port in the upper row, place and port in the lower row, and thickness."""


def reorder_exactly(graph: RankedGraph, rows: Rows, deadline: Deadline) -> tuple[Rows, bool]:
    """Rows on the same ranks with no more crossings, and whether none have fewer.

    The program is that of Jünger, Lee, Mutzel and Odenthal (1997), with the odd cycles of Healy
    and Kuusik (1999) as cuts. It knows ports and parallel edges, but no clusters or pairs. Its
    size and its steps are limited; past them the rows come back unproven.
    """
    if graph.has_penalties or _subsets(rows, 2) > _MOST_SEGMENT_PAIRS:
        return rows, False
    channels = _channels(graph, rows)
    if _subsets(channels, 2) > _MOST_SEGMENT_PAIRS:
        return rows, False
    swaps = _Swaps(rows, channels)
    deadline.progress("ordering: solving exactly")
    values, proven = swaps.solve(deadline)
    return (rows if values is None else swaps.applied(values)), proven


def _subsets(groups: Iterable[Sized], size: int) -> int:
    return sum(math.comb(len(group), size) for group in groups)


def _channels(graph: RankedGraph, rows: Rows) -> list[list[Segment]]:
    rank = graph.ranks_in(rows)
    places = [{vertex: i for i, vertex in enumerate(row)} for row in rows]
    channels: list[list[Segment]] = [[] for _ in rows[1:]]
    for link, (tail, head) in enumerate(zip(graph.tail, graph.head, strict=True)):
        ends = {
            rank[tail]: (places[rank[tail]][tail], graph.tail_port[link]),
            rank[head]: (places[rank[head]][head], graph.head_port[link]),
        }
        for i in range(min(ends), max(ends)):
            upper, lower = (ends.get(k) or (places[k][len(rank) + link], 0) for k in (i, i + 1))
            channels[i].append((*upper, *lower, graph.thickness[link]))
    return channels


class _Swaps:
    """A 0-1 variable for each two vertices of a row: 1 if they change order. Variable 0 stays 0.

    Two segments cross as they do now unless just one of their two pairs of ends is swapped. A term
    is two variables and what it costs that they differ; a negative one is a crossing to be undone.
    """

    def __init__(self, rows: Rows, channels: list[list[Segment]]) -> None:
        self.rows = rows
        pairs = [(r, *p) for r, row in enumerate(rows) for p in combinations(range(len(row)), 2)]
        self.variable = {pair: i for i, pair in enumerate(pairs, 1)}
        self.count = len(pairs) + 1
        prices: dict[tuple[int, int], int] = {}
        for r, segments in enumerate(channels):
            for a, b in combinations(segments, 2):
                if a[:2] != b[:2] and a[2:4] != b[2:4]:
                    key = self._of(r, a[0], b[0]), self._of(r + 1, a[2], b[2])
                    sign = 1 if (a[:2] < b[:2]) == (a[2:4] < b[2:4]) else -1
                    # Invisible edges are thinner than any other, and so cost nothing here.
                    price = (a[4] // EDGE_THICKNESS) * (b[4] // EDGE_THICKNESS)
                    prices[key] = prices.get(key, 0) + sign * price
        self.terms = [(p, q, price) for (p, q), price in prices.items() if price and p != q]

    def _of(self, row: int, a: int, b: int) -> int:
        return self.variable.get((row, min(a, b), max(a, b)), 0)

    def applied(self, values: list[float]) -> Rows:
        shift = [[0] * len(row) for row in self.rows]
        for (r, a, b), variable in self.variable.items():
            if values[variable] > 0.5:
                shift[r][a] += 1
                shift[r][b] -= 1
        return [
            [
                vertex
                for _, vertex in sorted((i + shift[r][i], vertex) for i, vertex in enumerate(row))
            ]
            for r, row in enumerate(self.rows)
        ]

    def solve(self, deadline: Deadline) -> tuple[list[float] | None, bool]:
        """The variables of a better order if one turns up, and whether the best is now known."""
        now = -sum(price for _, _, price in self.terms if price < 0)
        if now == 0:
            return None, True
        if sum(price < 0 for _, _, price in self.terms) > _MOST_CROSSINGS:
            return None, False
        from layerdraw.solvers.highs import Program

        # After the variables, a column for each term: 1 if it is paid.
        program = Program([0] * self.count + [abs(term[2]) for term in self.terms], deadline)
        paid = [0.0] * len(self.terms)
        for _ in range(_CUT_ROUNDS):
            cycles = [[self.count + term for term in cycle] for cycle in self._odd_cycles(paid)]
            if not cycles:
                break
            program.add_rows(cycles, lower=1)
            relaxed = program.solve(iteration_limit=_ITERATIONS)
            if relaxed.values is None:
                return None, False
            if relaxed.bound > now - 0.99:
                return None, True
            paid = relaxed.values[self.count :]
        if _subsets(self.rows, 3) > _MOST_TRIPLES:
            return None, False
        self._tie_columns_to_orders(program)
        program.require_integers()
        outcome = program.solve(poll_limit=_POLLS, below=now - 0.5)
        if outcome.values is None:
            return None, outcome.finished
        values = outcome.values
        cost = sum(price for p, q, price in self.terms if (values[p] > 0.5) != (values[q] > 0.5))
        return (values if cost < 0 else None), outcome.finished

    def _tie_columns_to_orders(self, program: Program) -> None:
        # Without ports an order and its mirror image are as good, so one pair may be held.
        anchored = any(0 in term[:2] for term in self.terms)
        program.add_rows([[0], [0 if anchored else self.terms[0][0]]], upper=0)
        for sign in 1, -1:
            program.add_rows(
                [(self.count + term, p, q) for term, (p, q, _) in enumerate(self.terms)],
                coefficients=[
                    (1, sign, sign if price < 0 else -sign) for _, _, price in self.terms
                ],
                lower=[sign if price < 0 else 0 for _, _, price in self.terms],
            )
        triples = [
            (self.variable[r, a, b], self.variable[r, b, c], self.variable[r, a, c])
            for r, row in enumerate(self.rows)
            for a, b, c in combinations(range(len(row)), 3)
        ]
        if triples:
            program.add_rows(triples, coefficients=[(1, 1, -1)] * len(triples), lower=0, upper=1)

    def _odd_cycles(self, paid: list[float]) -> Iterator[list[int]]:
        """Cycles of terms with one present crossing, of which too little is paid. Any order pays
        for at least one term of each."""
        around: list[list[tuple[int, int]]] = [[] for _ in range(self.count)]
        for term, (p, q, price) in enumerate(self.terms):
            if price > 0:
                around[p].append((q, term))
                around[q].append((p, term))
        # Of equally cheap cycles, short ones and those that others leave alone bind best.
        length = [max(0, share) + 0.0001 for share in paid]
        for term, (start, goal, price) in enumerate(self.terms):
            if price < 0 and (path := _path(around, length, start, goal, 0.99 - paid[term])):
                yield [term, *path]
                for step in path:
                    length[step] += 0.001


def _path(
    around: list[list[tuple[int, int]]], length: list[float], start: int, goal: int, most: float
) -> list[int] | None:
    """The terms on a shortest path, if it is shorter than `most`."""
    came_by: dict[int, tuple[int, int]] = {}
    heap = [(0.0, start, -1, -1)]
    while heap and goal not in came_by:
        distance, here, before, term = heappop(heap)
        if here not in came_by:
            came_by[here] = before, term
            for other, step in around[here]:
                if other not in came_by and distance + length[step] < most:
                    heappush(heap, (distance + length[step], other, here, step))
    if goal not in came_by:
        return None
    path = []
    while goal != start:
        goal, term = came_by[goal]
        path.append(term)
    return path
