"""An independent stretch of the fixed layer, with its local search and its bound."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.one_layer.incidence import Incidence
from layerdraw.kernels.one_layer.lagrangian_bound import LagrangianBound
from layerdraw.kernels.one_layer.star_annealing import StarAnnealer
from layerdraw.solvers.planarize.stages import SLICE, Part, Run

_TEMPERATURES = (4000, 2500, 1500, 1000, 600, 300, 100, 0)
"""A cooling schedule: the odds, in 65,536, of accepting the loss of an edge."""
_STEP_SIZES = (400, 256, 160, 100, 64, 32, 16, 8)
"""Subgradient steps, in 256ths of Polyak's. They must shrink for the prices to settle."""
ROUND_WORK = 3
"""The kernel steps for each edge in one round of the bound."""


class Stretch(Part):
    """Numbered as an `Incidence` is. Each free node comes as (position, edge number)s."""

    def __init__(self, stars: list[list[tuple[int, int]]]) -> None:
        used = sorted({place for star in stars for place, _ in star})
        rank = {place: i for i, place in enumerate(used)}
        starts = array("i", accumulate(map(len, stars), initial=0))
        self.width = len(used)
        self.position = array("i", [rank[place] for star in stars for place, _ in star])
        self.numbers = [number for star in stars for _, number in star]
        self.edges_of = [range(start, stop) for start, stop in pairwise(starts)]
        self.incidence = Incidence(starts, self.position, self.width)
        self.relaxation = LagrangianBound(self.incidence)
        size = len(self.numbers)
        super().__init__(size, self.numbers, max(0, size - self.width - len(stars) + 1))
        self.keeps = ints(size)
        """A flag for each edge of the best drawing."""
        self.try_order([self._median_span(edges) for edges in self.edges_of])

    def try_order(self, keys: Sequence[float] | Sequence[tuple[int, int]]) -> None:
        """Sort the free nodes by key. The most edges with no crossing are then a longest chain."""
        ends: list[int] = []
        last: list[int] = []
        previous = ints(self.size, -1)
        for node in sorted(range(len(keys)), key=keys.__getitem__):
            for edge in self.edges_of[node]:
                length = bisect_right(ends, self.position[edge])
                ends[length : length + 1] = [self.position[edge]]
                last[length : length + 1] = [edge]
                if length:
                    previous[edge] = last[length - 1]
        if self.size - len(last) < len(self.removed):
            self.keeps = ints(self.size)
            edge = last[-1]
            while edge >= 0:
                self.keeps[edge] = 1
                edge = previous[edge]
            self.removed = [n for n, kept in zip(self.numbers, self.keeps, strict=True) if not kept]

    def _median_span(self, edges: range) -> tuple[int, int]:
        middle = edges.start + edges.stop - 1
        return self.position[middle // 2], self.position[(middle + 1) // 2]


def anneal(stretch: Stretch, run: Run) -> None:
    """Temperature the best drawing and cool it over the run's whole allowance."""
    annealer = StarAnnealer(stretch.incidence, stretch.keeps, run.next_seed())
    goal = stretch.size - stretch.lower
    work = run.allowance // len(_TEMPERATURES)
    for temperature in _TEMPERATURES:
        left = work
        while left > 0 and annealer.kept < goal and run.goes_on():
            annealer.anneal(min(left, SLICE), temperature, goal)
            run.spend(annealer.work)
            left -= annealer.work
        if stretch.size - annealer.kept < len(stretch.removed):
            stretch.try_order(annealer.places())


def bound(stretch: Stretch, run: Run) -> None:
    """Improve the prices of the relaxation, in ever smaller steps."""
    price = ROUND_WORK * stretch.size
    rounds = max(1, run.allowance // (price * len(_STEP_SIZES)))
    for step_size in _STEP_SIZES:
        left = rounds
        while left > 0 and run.goes_on():
            now = min(left, 1 + SLICE // price)
            most_kept = stretch.relaxation.tighten(
                stretch.size - len(stretch.removed), now, step_size
            )
            stretch.prove(stretch.size - most_kept)
            run.spend(now * price)
            left -= now
