"""The methods of the ordering problems, and the work that they may do."""

from __future__ import annotations

import math

from layerdraw.kernels import warn_if_interpreted
from layerdraw.options import require_choice
from layerdraw.solvers.budget import SECOND, Budget, Deadline

METHODS = ("auto", "search", "ilp", "barycenter", "median")

_WORK = 12 * SECOND
# With both sides free, a proof that does not come soon seldom comes at all.
_WORK_WITH_BOTH_FREE = 6 * SECOND


def budget_for(method: str, time_limit: float | None, *, both_free: bool = False) -> Budget:
    """Check a caller's options, and start the clock. A time limit replaces the budget of work."""
    require_choice("method", method, METHODS)
    warn_if_interpreted()
    work = _WORK_WITH_BOTH_FREE if both_free else _WORK
    return Budget(Deadline(time_limit), work if time_limit is None else math.inf)
