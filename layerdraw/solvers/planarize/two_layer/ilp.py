"""Branch and cut for two layers: rows are added only when a solution breaks them.

Exact given enough work, which is exponential at worst. The program is over spines, not over kept
edges as in Mutzel's formulation, so it needs no row for each double claw.
"""

from __future__ import annotations

from array import array

from layerdraw.solvers.planarize.programs import add_rows, affords, require_integers, solve_below
from layerdraw.solvers.planarize.stages import Run
from layerdraw.solvers.planarize.two_layer.blossom_cuts import blossom_rows
from layerdraw.solvers.planarize.two_layer.linear_program import program_for
from layerdraw.solvers.planarize.two_layer.piece import Piece, cool
from layerdraw.solvers.planarize.two_layer.subtour_cuts import subtour_rows

_MOST_STALLS = 8
"""The linear program is left after this many rounds of rows that did not raise the bound."""
_LIKELY_LINK = 0.3
"""A link with a larger value seeds the local search."""
_ROUNDING_STEPS = 300
"""For each edge: enough to mend a rounded solution, and nearly cold so as not to lose it."""
_ROUNDING_TEMPERATURES = (30, 0)


def relax(piece: Piece, run: Run) -> None:
    """The bound of the linear program, and a local search that starts from its solution."""
    _cut_and_solve(piece, run, integer=False)


def branch_and_cut(piece: Piece, run: Run) -> None:
    """Solve the integer program again with each round of rows, until none is broken."""
    _cut_and_solve(piece, run, integer=True)


def _cut_and_solve(piece: Piece, run: Run, integer: bool) -> None:
    if not affords(run, piece.size, integer):
        return
    program = program_for(piece, run.deadline)
    if integer:
        require_integers(program)
    stalled = 0
    while run.goes_on():
        outcome = solve_below(program, len(piece.removed) - piece.surplus, piece.size, run)
        before = piece.lower
        piece.prove(outcome.bound + piece.surplus)
        if outcome.values is None or not piece.is_open:
            return
        _round(piece, outcome.values, run)
        cuts = subtour_rows(piece, outcome.values, run) + blossom_rows(piece, outcome.values)
        stalled = 0 if piece.lower > before else stalled + 1
        if not cuts or not outcome.finished or (stalled > _MOST_STALLS and not integer):
            return
        piece.cuts += cuts
        add_rows(program, cuts)


def _round(piece: Piece, values: list[float], run: Run) -> None:
    links = sorted(
        (e for e in range(piece.size) if values[e] > _LIKELY_LINK), key=lambda e: -values[e]
    )
    annealer = piece.new_annealer(run.next_seed())
    annealer.start_from(array("i", (piece.ends[2 * e + side] for e in links for side in (0, 1))))
    cool(piece, annealer, run, _ROUNDING_STEPS * piece.size, _ROUNDING_TEMPERATURES)
