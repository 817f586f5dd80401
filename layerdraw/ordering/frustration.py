"""The method `ilp` when both sides are free: branch and cut on frustrated cycles.

A column says that a coupling is not met. Round a cycle of couplings the spins change sign an even
number of times, which gives the odd-cycle inequalities of maximum cut (Barahona and Mahjoub 1986;
for crossings, Buchheim, Wiegele and Zheng 2010).
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from itertools import combinations
from random import Random

from layerdraw.ordering.effort import PYTHON_STEP
from layerdraw.ordering.facing import Facing
from layerdraw.ordering.programs import run, whole_bound

_Cut = tuple[tuple[int, int], ...]
"""Columns with the coefficient 1 or -1. Their sum is at least 1 less the number of -1s."""

_HOP = 0.002
"""Added to each length, so that cycles are short."""
_FORESTS_IN_A_ROUND = 6
_LEAST_VIOLATION = 0.05
_ROUNDS_TO_STALL = 8


def solve(facing: Facing) -> Iterator[None]:
    """Work until the order is proven or the effort is used up, pausing after each program."""
    from layerdraw.highs import Program

    cycles = _Cycles(facing)
    program = Program([abs(strength) for *_, strength in cycles.edges], facing.effort.deadline)
    values = cycles.unmet_in_best()
    bounds: list[float] = []
    while facing.is_open() and (cuts := cycles.broken_by(values)):
        program.add_rows(
            [[column for column, _ in cut] for cut in cuts],
            lower=[1 - sum(sign < 0 for _, sign in cut) for cut in cuts],
            coefficients=[[sign for _, sign in cut] for cut in cuts],
        )
        outcome = run(program, facing.effort, below=facing.excess - 0.5)
        facing.raise_bound(whole_bound(outcome.bound))
        if outcome.values is None:
            return
        values = outcome.values
        bounds.append(outcome.bound)
        yield
        if outcome.bound - bounds[-_ROUNDS_TO_STALL:][0] < 0.1 and len(bounds) >= _ROUNDS_TO_STALL:
            break
    if not facing.is_open():
        return

    # The spins get columns too, where 1 is the spin 1.
    base = len(cycles.edges)
    program.add_columns([0] * facing.model.spins)
    rows, lower, coefficients = [], [], []
    for column, (p, q, strength) in enumerate(cycles.edges):
        rows += [[column, base + p, base + q]] * 2
        lower += [0, 0] if strength > 0 else [1, -1]
        coefficients += [[1, 1, -1], [1, -1, 1]] if strength > 0 else [[1, 1, 1], [1, -1, -1]]
    program.add_rows(rows, lower=lower, coefficients=coefficients)
    # The mirror image of an order is as good.
    program.add_rows([[base + max(cycles.edges, key=lambda edge: abs(edge[2]))[0]]], lower=1)
    program.require_integers()
    while facing.is_open():
        outcome = run(program, facing.effort, below=facing.excess - 0.5)
        facing.raise_bound(whole_bound(outcome.bound))
        if outcome.values is None:
            return
        spins = [2 * round(value) - 1 for value in outcome.values[base:]]
        facing.try_spins(spins)
        facing.raise_bound(whole_bound(outcome.bound))
        triangles = [[base + spin for spin in found] for found in _triangles(facing, spins)]
        if not triangles:
            return
        program.add_rows(triangles, lower=0, upper=1, coefficients=[[1, 1, -1]] * len(triangles))
        yield


def _triangles(facing: Facing, spins: list[int]) -> Iterator[tuple[int, int, int]]:
    """The spins of three siblings that stand in a circle; in a small family, of every three."""
    model = facing.model
    for node in range(model.nodes):
        family = range(model.first[node], model.first[node + 1])
        for a, b in combinations(family, 2):
            if facing.effort.used_up():
                return
            facing.effort.spend(3 * PYTHON_STEP * (family.stop - b))
            for c in range(b + 1, family.stop):
                ab, bc, ac = model.pair(a, b), model.pair(b, c), model.pair(a, c)
                if spins[ab] == spins[bc] != spins[ac]:
                    yield ab, bc, ac


class _Cycles:
    """The couplings as a graph on the spins, searched by forests of shortest paths."""

    def __init__(self, facing: Facing) -> None:
        model = facing.model
        self.facing = facing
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
        model = self.facing.model
        place = {node: at for at, node in enumerate(self.facing.shaker.best)}
        spins = [place[a] < place[b] for a, b in zip(model.lower, model.higher, strict=True)]
        return [0.1 * ((spins[p] == spins[q]) != (strength > 0)) for p, q, strength in self.edges]

    def broken_by(self, values: list[float]) -> list[_Cut]:
        cuts: dict[_Cut, None] = {}
        covered: set[int] = set()
        for _ in range(_FORESTS_IN_A_ROUND):
            if self.facing.is_open():
                cuts.update(dict.fromkeys(self._cuts(values, covered)))
        return list(cuts)

    def _cuts(self, values: list[float], covered: set[int]) -> Iterator[_Cut]:
        """Round the forest's columns, and close a cycle with each column that disagrees."""
        lengths = [min(value, 1 - value) for value in values]
        spins, depth, up = self._forest(values, lengths)
        self.facing.try_spins(spins)
        self.facing.effort.spend(PYTHON_STEP * 12 * (len(self.edges) + len(spins)))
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
            self.facing.effort.spend(PYTHON_STEP * 5 * len(cut))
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
