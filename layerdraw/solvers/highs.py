"""HiGHS, set up to be silent, single-threaded and repeatable. Import this on first use only."""

from __future__ import annotations

import gc
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, chain
from typing import Any

import highspy
import numpy as np
from numpy.typing import ArrayLike

from layerdraw.solvers.budget import Deadline

_NO_LIMIT = 2**31 - 1
_POLLS_AT_THE_ROOT = 10
"""A round of cuts at the root is about as much work as this many nodes of the tree."""
_Status = highspy.HighsModelStatus


@dataclass(frozen=True, slots=True)
class Outcome:
    values: list[float] | None
    """The best feasible point found, if any. A linear program has one only when finished."""
    bound: float
    """No feasible point costs less: infinity if there is none, minus infinity if unknown."""
    finished: bool
    """False if a limit, the deadline or the user stopped the solver."""
    iterations: int
    """Simplex iterations: the measure of work."""
    polls: int = 0
    """How often an integer program asked whether to stop, which also counts its other work."""


@dataclass(slots=True)
class _Polls:
    count: int = 0
    limit: int = _NO_LIMIT


class Program:
    """Minimises a linear cost over columns from 0 to 1. Rows may be added between solves."""

    def __init__(self, costs: ArrayLike, deadline: Deadline) -> None:
        if not gc.isenabled():
            gc.collect(0)  # Only the collector frees earlier programs, and callers pause it.
        self.highs: Any = highspy.Highs()
        self._deadline = deadline
        self._integer = False
        self._polls = polls = _Polls()
        self.set_options(output_flag=False, threads=1, parallel="off", mip_rel_gap=0.0)
        self._columns = np.arange(0, dtype=np.int32)
        self.add_columns(costs)

        # Python runs its signal handlers only while HiGHS is inside this callback.
        def stop_if_asked(event: Any) -> None:
            event.interrupt(deadline.passed())

        def stop_if_asked_or_spent(event: Any) -> None:
            polls.count += 1 if event.data_out.mip_node_count else _POLLS_AT_THE_ROOT
            event.interrupt(polls.count > polls.limit or deadline.passed())

        self.highs.cbSimplexInterrupt.subscribe(stop_if_asked)
        self.highs.cbIpmInterrupt.subscribe(stop_if_asked)
        self.highs.cbMipInterrupt.subscribe(stop_if_asked_or_spent)

    def set_options(self, **options: bool | int | float | str) -> None:
        for name, value in options.items():
            self.highs.setOptionValue(name, value)

    def add_columns(self, costs: ArrayLike) -> None:
        cost, old = np.asarray(costs, dtype=np.float64), len(self._columns)
        self._columns = np.arange(old + len(cost), dtype=np.int32)
        self.highs.addVars(len(cost), np.zeros(len(cost)), np.ones(len(cost)))
        self.highs.changeColsCost(len(cost), self._columns[old:], cost)
        if self._integer:
            self.require_integers()

    def fix(self, column: int, value: int) -> None:
        self.highs.changeColBounds(column, value, value)

    def require_integers(self) -> None:
        """From now on every column is 0 or 1."""
        self._integer = True
        count = len(self._columns)
        self.highs.changeColsIntegrality(count, self._columns, np.ones(count, dtype=np.uint8))

    def add_rows(
        self,
        rows: Sequence[Sequence[int]],
        *,
        lower: ArrayLike = -math.inf,
        upper: ArrayLike = math.inf,
        coefficients: Sequence[Sequence[float]] | None = None,
    ) -> None:
        """Each row lists distinct columns. A bound is one number, or one for each row."""
        columns = list(chain.from_iterable(rows))
        starts = list(accumulate(map(len, rows), initial=0))[:-1]
        flat = 1.0 if coefficients is None else list(chain.from_iterable(coefficients))
        self.add_sparse_rows(starts, columns, flat, lower, upper)

    def add_sparse_rows(
        self,
        starts: ArrayLike,
        columns: ArrayLike,
        coefficients: ArrayLike,
        lower: ArrayLike,
        upper: ArrayLike,
    ) -> None:
        """Row i holds the entries from `starts[i]` up to the next row's start, or to the end."""
        first = np.asarray(starts, dtype=np.int32)
        index = np.asarray(columns, dtype=np.int32)
        status = self.highs.addRows(
            len(first),
            np.full(len(first), lower, dtype=np.float64),
            np.full(len(first), upper, dtype=np.float64),
            len(index),
            first,
            index,
            np.full(len(index), coefficients, dtype=np.float64),
        )
        if status == highspy.HighsStatus.kError:
            raise ValueError("a row names a column twice, or one that does not exist")

    def solve(
        self,
        *,
        poll_limit: int | None = None,
        iteration_limit: int | None = None,
        below: float = math.inf,
    ) -> Outcome:
        """Solve, from the last basis if there is one, looking only for costs under `below`.

        `iteration_limit` applies to linear programs, and `poll_limit` to integer ones. Unlike a
        limit on nodes, that also bounds the work at the root.
        """
        if self._deadline.passed():
            return Outcome(None, -math.inf, False, 0)
        self._polls.count, self._polls.limit = 0, _limit(poll_limit)
        remaining = self._deadline.remaining()
        # A linear program's clock runs on from solve to solve.
        used = 0.0 if self._integer else self.highs.getRunTime()
        self.set_options(
            time_limit=math.inf if remaining is None else used + remaining,
            simplex_iteration_limit=_limit(None if self._integer else iteration_limit),
            objective_bound=float(below),
        )
        # A solve fails unless it asks for as many threads as the one that started the scheduler.
        # So we neither use the caller's scheduler nor leave ours behind.
        highspy.Highs.resetGlobalScheduler(True)
        try:
            self.highs.run()
        finally:
            highspy.Highs.resetGlobalScheduler(True)
        return self._outcome(below)

    def _outcome(self, below: float) -> Outcome:
        status, info = self.highs.getModelStatus(), self.highs.getInfo()
        iterations = max(0, info.simplex_iteration_count)
        if status in (_Status.kInfeasible, _Status.kObjectiveBound):
            return Outcome(None, below, True, iterations, self._polls.count)
        if status == _Status.kModelEmpty:
            return Outcome([], 0.0, True, 0)
        finished = status == _Status.kOptimal
        if self._integer:
            feasible = info.primal_solution_status == highspy.kSolutionStatusFeasible
            stopped = status in (_Status.kTimeLimit, _Status.kSolutionLimit, _Status.kInterrupt)
            bound = info.mip_dual_bound if finished or (stopped and info.valid) else -math.inf
        else:
            feasible = finished
            bound = info.objective_function_value if finished else -math.inf
        values = self.highs.getSolution().col_value if feasible else None
        return Outcome(values, min(bound, below), finished, iterations, self._polls.count)


def _limit(count: int | None) -> int:
    return _NO_LIMIT if count is None else max(0, min(count, _NO_LIMIT))
