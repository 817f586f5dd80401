"""The method `ilp` when both sides are free: branch and cut on frustrated cycles.

A column says that a coupling is not met. Round a cycle of couplings the spins change sign an even
number of times, which gives the odd-cycle inequalities of maximum cut (Barahona and Mahjoub 1986;
for crossings, Buchheim, Wiegele and Zheng 2010).

Exact, and exponential at worst. Unlike in those papers, the cycles come from a few forests of
shortest paths, not from an exact separation; a whole solution that breaks a row is always caught.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from itertools import combinations
from random import Random

from layerdraw.solvers.budget import PYTHON_STEP
from layerdraw.solvers.ordering.branch_and_cut import branch_and_cut
from layerdraw.solvers.ordering.tree_pair import TreePair

_Cut = tuple[tuple[int, int], ...]
"""Columns with the coefficient 1 or -1. Their sum is at least 1 less the number of -1s."""

_HOP = 0.002
"""Added to each length, so that cycles are short."""
_FORESTS_IN_A_ROUND = 6
"""Each forest has other roots, and so closes other cycles."""
_LEAST_VIOLATION = 0.05
"""A row that is broken by less would hardly move the bound."""


def solve(tree_pair: TreePair) -> Iterator[None]:
    """Work until the order is proven or the budget is used up, pausing after each program."""
    yield from branch_and_cut(_OddCycleProgram(tree_pair), tree_pair.budget)


class _OddCycleProgram:
    def __init__(self, tree_pair: TreePair) -> None:
        from layerdraw.solvers.highs import Program

        self.tree_pair = tree_pair
        self.cycles = _Cycles(tree_pair)
        self.costs = [abs(strength) for *_, strength in self.cycles.edges]
        self.program = Program(self.costs, tree_pair.budget.deadline)
        self._add(self.cycles.broken_by(self.cycles.unmet_in_best()))

    def cost(self) -> int:
        return self.tree_pair.excess

    def raise_bound(self, bound: int) -> None:
        self.tree_pair.raise_bound(bound)

    def is_open(self) -> bool:
        return self.tree_pair.is_open()

    def weights(self) -> list[int]:
        return self.costs

    def add_rows(self, values: list[float], is_whole: bool) -> bool:
        base = len(self.cycles.edges)
        if self._add(self.cycles.broken_by(values[:base])):
            return True
        if len(values) > base:
            return self._forbid_circles(values[base:])
        if is_whole and self.tree_pair.is_open():
            self._add_spins()
            return True
        return False

    def _add_spins(self) -> None:
        """Columns in which 1 is the spin 1. They are needed only to make the order transitive."""
        base, count = len(self.costs), self.tree_pair.model.spins
        self.program.add_columns([0] * count)
        self.costs += [1] * count
        cuts: list[_Cut] = []
        for column, (p, q, strength) in enumerate(self.cycles.edges):
            for sign in (1, -1):
                other = -sign if strength > 0 else sign
                cuts.append(((column, 1), (base + p, sign), (base + q, other)))
        self._add(cuts)

    def _forbid_circles(self, values: list[float]) -> bool:
        """Add rows against three siblings that stand in a circle."""
        model, base = self.tree_pair.model, len(self.cycles.edges)
        self.tree_pair.try_spins([2 * value - 1 for value in values])
        cuts: list[_Cut] = []
        for node in range(model.nodes):
            family = range(model.first[node], model.first[node + 1])
            for a, b in combinations(family, 2):
                if not self.tree_pair.is_open():
                    return False
                self.tree_pair.budget.spend(3 * PYTHON_STEP * (family.stop - b))
                for c in range(b + 1, family.stop):
                    ab, bc, ac = model.pair(a, b), model.pair(b, c), model.pair(a, c)
                    turn = values[ab] + values[bc] - values[ac]
                    if abs(turn - 0.5) > 0.5 + _LEAST_VIOLATION:
                        sign = 1 if turn < 0 else -1
                        cuts.append(((base + ab, sign), (base + bc, sign), (base + ac, -sign)))
                        break
        return self._add(cuts)

    def _add(self, cuts: list[_Cut]) -> bool:
        self.tree_pair.budget.spend(PYTHON_STEP * 5 * sum(map(len, cuts)))
        if cuts:
            self.program.add_rows(
                [[column for column, _ in cut] for cut in cuts],
                lower=[1 - sum(sign < 0 for _, sign in cut) for cut in cuts],
                coefficients=[[sign for _, sign in cut] for cut in cuts],
            )
        return bool(cuts)


class _Cycles:
    """The couplings as a graph on the spins, searched by forests of shortest paths."""

    def __init__(self, tree_pair: TreePair) -> None:
        model = tree_pair.model
        self.tree_pair = tree_pair
        self.random = Random(0)
        self.edges = [
            (spin, model.other[at], model.strength[at])
            for spin in range(model.spins)
            for at in range(model.start[spin], model.start[spin + 1])
            if spin < model.other[at]
        ]
        self.around: list[list[tuple[int, int]]] = [[] for _ in range(model.spins)]
        for column, (p, q, _) in enumerate(self.edges):
            self.around[p].append((q, column))
            self.around[q].append((p, column))

    def unmet_in_best(self) -> list[float]:
        """A start from which every unmet coupling closes a cycle of met ones."""
        model = self.tree_pair.model
        place = {node: at for at, node in enumerate(self.tree_pair.local_search.best)}
        spins = [place[a] < place[b] for a, b in zip(model.lower, model.higher, strict=True)]
        return [0.1 * ((spins[p] == spins[q]) != (strength > 0)) for p, q, strength in self.edges]

    def broken_by(self, values: list[float]) -> list[_Cut]:
        cuts: dict[_Cut, None] = {}
        covered: set[int] = set()
        for _ in range(_FORESTS_IN_A_ROUND):
            if self.tree_pair.is_open():
                cuts.update(dict.fromkeys(self._cuts(values, covered)))
        return list(cuts)

    def _cuts(self, values: list[float], covered: set[int]) -> Iterator[_Cut]:
        """Round the forest's columns, and close a cycle with each column that disagrees."""
        lengths = [min(value, 1 - value) for value in values]
        spins, depth, up = self._forest(values, lengths)
        self.tree_pair.try_spins(spins)
        self.tree_pair.budget.spend(PYTHON_STEP * 12 * (len(self.edges) + len(spins)))
        for closing, (p, q, strength) in enumerate(self.edges):
            is_unmet = spins[p] * spins[q] * strength < 0
            slack = values[closing] if is_unmet else 1 - values[closing]
            if slack > 1 - _LEAST_VIOLATION or closing in covered or up[p] == closing:
                continue
            cut = [(closing, 1 if is_unmet else -1)]
            while p != q and slack <= 1 - _LEAST_VIOLATION:
                p, q = (p, q) if depth[p] >= depth[q] else (q, p)
                column = up[p]
                cut.append((column, -1 if values[column] > 0.5 else 1))
                slack += lengths[column]
                p = self.edges[column][0] + self.edges[column][1] - p
            self.tree_pair.budget.spend(PYTHON_STEP * 5 * len(cut))
            if slack <= 1 - _LEAST_VIOLATION:
                covered.add(closing)
                yield tuple(sorted(cut))

    def _forest(
        self, values: list[float], lengths: list[float]
    ) -> tuple[list[int], list[int], list[int]]:
        """For each spin: the value that the forest gives it, its depth, and its column upward."""
        count = len(self.around)
        spins, depth, up = [0] * count, [0] * count, [-1] * count
        distance = [float("inf")] * count
        for root in self.random.sample(range(count), count):
            heap = [(0.0, root, 1)]
            while heap:
                so_far, spin, value = heapq.heappop(heap)
                if spins[spin]:
                    continue
                spins[spin] = value
                for other, column in self.around[spin]:
                    strength = self.edges[column][2]
                    length = so_far + lengths[column] + _HOP / abs(strength)
                    if not spins[other] and length < distance[other]:
                        distance[other], depth[other], up[other] = length, depth[spin] + 1, column
                        agrees = (strength > 0) == (values[column] <= 0.5)
                        heapq.heappush(heap, (length, other, value if agrees else -value))
        return spins, depth, up
