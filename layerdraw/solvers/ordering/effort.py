"""A budget of work, so that a search ends at the same point on every machine."""

from __future__ import annotations

import math

from layerdraw.kernels import warn_if_interpreted
from layerdraw.options import require_choice
from layerdraw.solvers.budget import Deadline

SECOND = 10**9
"""Roughly the units of work that one core does in a second."""
PYTHON_STEP = 100
"""The work in one turn of a short interpreted loop."""
METHODS = ("auto", "search", "ilp", "barycenter", "median")

_WORK = 12 * SECOND
# With both sides free, a proof that does not come soon seldom comes at all.
_WORK_WITH_BOTH_FREE = 6 * SECOND


class Effort:
    """Work left, and the deadline. What a part spends is spent from the whole too."""

    def __init__(self, deadline: Deadline, work: float, whole: Effort | None = None) -> None:
        self.deadline = deadline
        self.left = work
        self.spent = 0.0
        self._whole = whole

    def part(self, work: float) -> Effort:
        return Effort(self.deadline, min(work, self.left), self)

    def share(self, fraction: float) -> Effort:
        """So much of the work that is left, and of the time."""
        seconds = self.deadline.remaining()
        deadline = self.deadline if seconds is None else Deadline(seconds * fraction)
        return Effort(deadline, self.left * fraction, self)

    def spend(self, work: float) -> None:
        effort: Effort | None = self
        while effort is not None:
            effort.left -= work
            effort.spent += work
            effort = effort._whole

    def used_up(self) -> bool:
        return self.left <= 0 or self.deadline.passed()


def effort_for(method: str, time_limit: float | None, *, both_free: bool = False) -> Effort:
    """Check a caller's options, and start the clock. A time limit replaces the budget of work."""
    require_choice("method", method, METHODS)
    warn_if_interpreted()
    work = _WORK_WITH_BOTH_FREE if both_free else _WORK
    return Effort(Deadline(time_limit), work if time_limit is None else math.inf)
