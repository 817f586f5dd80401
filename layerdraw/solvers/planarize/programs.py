"""Linear and integer programs, paid for from a run's budget."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from layerdraw.solvers.planarize.stages import Run

if TYPE_CHECKING:
    from layerdraw.solvers.highs import Outcome, Program

Row = tuple[Sequence[int], Sequence[float], float]
"""Columns, their coefficients, and the most that they may add up to."""

_SET_UP = 200_000
"""The steps that one call of HiGHS costs, however small the program."""
_POLLS_FOR_THE_ROOT = 300
"""An integer program stopped before about this many polls has proven nothing new."""
_BUILDING = 1_000
"""The steps for each edge to pass the rows in and the solution out."""


def add_rows(program: Program, rows: list[Row], *, equal: bool = False) -> None:
    if rows:
        columns, coefficients, upper = zip(*rows, strict=True)
        lower = upper if equal else -math.inf
        program.add_rows(columns, coefficients=coefficients, lower=lower, upper=upper)


def affords(run: Run, edges: int, integer: bool) -> bool:
    """Whether the allowance is likely to see a part of this size past its first bound."""
    root = _POLLS_FOR_THE_ROOT * _poll_cost(edges) if integer else 0
    return run.allowance >= _SET_UP + edges * _iteration_cost(edges) + root


def require_integers(program: Program) -> None:
    """The local search finds the solutions. HiGHS's own, and its presolve, cannot be stopped."""
    program.require_integers()
    program.set_options(
        presolve="off",
        mip_heuristic_run_feasibility_jump=False,
        mip_heuristic_run_rens=False,
        mip_heuristic_run_rins=False,
        mip_heuristic_run_root_reduced_cost=False,
        mip_detect_symmetry=False,
    )


def solve_below(program: Program, cost: int, edges: int, run: Run) -> Outcome:
    """Look for a solution that costs less than the given whole number."""
    iteration, poll = _iteration_cost(edges), _poll_cost(edges)
    outcome = program.solve(
        below=cost - 0.99,
        iteration_limit=run.allowance // iteration,
        poll_limit=run.allowance // poll,
    )
    run.spend(
        _SET_UP + _BUILDING * edges + max(iteration * outcome.iterations, poll * outcome.polls)
    )
    return outcome


def _iteration_cost(edges: int) -> int:
    """The steps in one simplex iteration."""
    return 3_000 + edges


def _poll_cost(edges: int) -> int:
    """The steps between two polls of an integer program."""
    return 30_000 + 150 * edges
