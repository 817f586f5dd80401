"""One independent piece of the kernel, and the local search on it."""

from __future__ import annotations

from array import array
from itertools import accumulate, chain

from layerdraw.kernels.two_layer.spine_annealing import SpineAnnealer
from layerdraw.solvers.planarize.programs import Row
from layerdraw.solvers.planarize.stages import SLICE, Part, Run

_TEMPERATURES = (1500, 1000, 700, 500, 300, 200, 100, 30)
"""A cooling schedule: the odds, in 65,536, of accepting one more caterpillar."""
_LOW_TEMPERATURES = (300, 150, 60, 20)


class Piece(Part):
    """A piece as the kernel `branch_and_reduce` describes it, with nodes numbered from zero."""

    def __init__(self, packed: bytes, bound: int, seed: int) -> None:
        self.packed = packed
        codes = array("i", packed)
        self.numbers = codes[2::3]
        del codes[2::3]
        index = {code: i for i, code in enumerate(dict.fromkeys(codes))}
        self.ends = array("i", map(index.__getitem__, codes))
        """Edge e joins `ends[2 * e]` and `ends[2 * e + 1]`."""
        self.leafy = array("i", [code & 1 for code in index])
        self.neighbours: list[list[int]] = [[] for _ in index]
        self.incident: list[list[int]] = [[] for _ in index]
        """The edge to each neighbour."""
        for half, node in enumerate(self.ends):
            self.neighbours[node].append(self.ends[half ^ 1])
            self.incident[node].append(half >> 1)
        self.surplus = len(self.numbers) - len(index)
        """Edges removed, less the number of caterpillars left."""
        self.cuts: list[Row] = []
        """The rows against cycles that the linear programs have needed so far."""
        super().__init__(len(self.numbers), list(self.numbers), bound)
        self.annealer = self.new_annealer(seed)
        self.annealer.start_greedily()
        self.take(self.annealer)

    def new_annealer(self, seed: int) -> SpineAnnealer:
        starts = array("i", accumulate(map(len, self.neighbours), initial=0))
        return SpineAnnealer(
            starts, array("i", chain.from_iterable(self.neighbours)), self.leafy, seed
        )

    def take(self, annealer: SpineAnnealer) -> None:
        """Keep the better answer, and go on from the search that found it."""
        if annealer.best_cost <= self.annealer.best_cost:
            self.annealer = annealer
        if annealer.best_cost + self.surplus < len(self.removed):
            self.removed = [self.numbers[edge] for edge in annealer.removed(self.ends)]


def anneal(piece: Piece, run: Run) -> None:
    """Cool the piece's spines over the run's whole allowance."""
    cool(piece, piece.annealer, run, run.allowance, _TEMPERATURES)


def polish(piece: Piece, run: Run) -> None:
    """The same, but never so hot that what a linear program has found is lost."""
    cool(piece, piece.annealer, run, run.allowance, _LOW_TEMPERATURES)


def cool(
    piece: Piece, annealer: SpineAnnealer, run: Run, work: int, temperatures: tuple[int, ...]
) -> None:
    """Anneal at each temperature in turn, sharing the work equally, until the bound is met."""
    goal = piece.lower - piece.surplus
    for temperature in temperatures:
        left = work // len(temperatures)
        while left > 0 and annealer.best_cost > goal and run.goes_on():
            annealer.anneal(min(left, SLICE), temperature, goal)
            run.spend(annealer.work)
            left -= annealer.work
        piece.take(annealer)
