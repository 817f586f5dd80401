"""Linear and integer programs, paid for from a run's budget."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from layerdraw.planarize.stages import Run

if TYPE_CHECKING:
    from layerdraw.highs import Outcome, Program

Row = tuple[Sequence[int], Sequence[float], float]
"""Columns, their coefficients, and the most that they may add up to."""

_SET_UP = 200_000
_ITERATIONS_A_NODE = 200


def add_rows(program: Program, rows: list[Row], *, equal: bool = False) -> None:
    if rows:
        columns, coefficients, upper = zip(*rows, strict=True)
        lower = upper if equal else -math.inf
        program.add_rows(columns, coefficients=coefficients, lower=lower, upper=upper)


def affords(run: Run, edges: int, integer: bool) -> bool:
    """Whether the allowance is likely to see a part of this size past its first bound."""
    iterations = edges + (20_000 if integer else 0)
    return run.allowance >= _SET_UP + iterations * _iteration_cost(edges)


def solve_below(program: Program, cost: int, edges: int, run: Run) -> Outcome:
    """Look for a solution that costs less than the given whole number."""
    price = _iteration_cost(edges)
    iterations = run.allowance // price
    outcome = program.solve(
        below=cost - 0.99, iteration_limit=iterations, node_limit=iterations // _ITERATIONS_A_NODE
    )
    run.spend(_SET_UP + 1_000 * edges + price * outcome.iterations)
    return outcome


def _iteration_cost(edges: int) -> int:
    return 4_000 + 3 * edges
