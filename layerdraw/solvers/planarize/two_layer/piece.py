"""One independent piece of the kernel, and the local search on it."""

from __future__ import annotations

from array import array
from itertools import accumulate, chain

from layerdraw.kernels.two_layer.spines import Spines
from layerdraw.solvers.planarize.programs import Row
from layerdraw.solvers.planarize.stages import SLICE, Part, Run

_HEATS = (1500, 1000, 700, 500, 300, 200, 100, 30)
_GENTLE_HEATS = (300, 150, 60, 20)


class Piece(Part):
    """A piece as `kernels.claws` describes it, with its nodes numbered from zero."""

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
        self.spines = self.new_spines(seed)
        self.spines.start_greedily()
        self.take(self.spines)

    def new_spines(self, seed: int) -> Spines:
        starts = array("i", accumulate(map(len, self.neighbours), initial=0))
        return Spines(starts, array("i", chain.from_iterable(self.neighbours)), self.leafy, seed)

    def take(self, spines: Spines) -> None:
        """Keep the better answer, and go on from the search that found it."""
        if spines.best_cost <= self.spines.best_cost:
            self.spines = spines
        if spines.best_cost + self.surplus < len(self.removed):
            self.removed = [self.numbers[edge] for edge in spines.removed(self.ends)]


def anneal(piece: Piece, run: Run) -> None:
    """Cool the piece's spines over the run's whole allowance."""
    cool(piece, piece.spines, run, run.allowance, _HEATS)


def polish(piece: Piece, run: Run) -> None:
    """The same, but never so hot that what a linear program has found is lost."""
    cool(piece, piece.spines, run, run.allowance, _GENTLE_HEATS)


def cool(piece: Piece, spines: Spines, run: Run, work: int, heats: tuple[int, ...]) -> None:
    goal = piece.lower - piece.surplus
    for heat in heats:
        left = work // len(heats)
        while left > 0 and spines.best_cost > goal and run.goes_on():
            spines.anneal(min(left, SLICE), heat, goal)
            run.spend(spines.work)
            left -= spines.work
        piece.take(spines)
