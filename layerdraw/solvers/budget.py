"""What ends a search, and how it tells of its progress.

Searches count their work instead of their time, so they end at the same point on every machine.
All budgets are in one unit, about a nanosecond of one core.
"""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from layerdraw.errors import InputError

SECOND = 10**9
PYTHON_STEP = 100
"""The work in one turn of a short interpreted loop."""
KERNEL_STEP = 10
"""The work in one step of a compiled search, which looks at a few scattered array entries."""


class Watcher:
    """The person at the terminal, as a search sees them."""

    def __init__(self, show: Callable[[str], None], interrupted: bool = False) -> None:
        self.show = show
        self.interrupted = interrupted


_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Watcher) -> Iterator[Watcher]:
    """Send the progress of every search in this block to the watcher, and let it stop them."""
    token = _watcher.set(watcher)
    try:
        yield watcher
    finally:
        _watcher.reset(token)


class Deadline:
    """The only place where a result may depend on the clock, and only with a time limit.

    Searches count their own work, and ask `passed()` between slices of it.
    """

    def __init__(self, time_limit: float | None = None) -> None:
        if time_limit is not None and not time_limit >= 0:
            raise InputError(f"the time limit must be zero or more seconds, not {time_limit}")
        self._end = None if time_limit is None else time.monotonic() + time_limit
        self._watcher = _watcher.get()

    def remaining(self) -> float | None:
        """Seconds left, or None with no time limit."""
        return None if self._end is None else max(0.0, self._end - time.monotonic())

    def passed(self) -> bool:
        """True once the time is up, or the user has asked for the best result so far."""
        if self._watcher is not None and self._watcher.interrupted:
            return True
        return self._end is not None and time.monotonic() >= self._end

    def progress(self, message: str) -> None:
        if self._watcher is not None:
            self._watcher.show(message)


class Budget:
    """Work left, and the deadline. What a part spends is spent from the whole too."""

    def __init__(self, deadline: Deadline, work: float, whole: Budget | None = None) -> None:
        self.deadline = deadline
        self.left = work
        self.spent = 0.0
        self._whole = whole

    def part(self, work: float) -> Budget:
        return Budget(self.deadline, min(work, self.left), self)

    def share(self, fraction: float) -> Budget:
        """So much of the work that is left, and of the time."""
        seconds = self.deadline.remaining()
        deadline = self.deadline if seconds is None else Deadline(seconds * fraction)
        return Budget(deadline, self.left * fraction, self)

    def spend(self, work: float) -> None:
        budget: Budget | None = self
        while budget is not None:
            budget.left -= work
            budget.spent += work
            budget = budget._whole

    def used_up(self) -> bool:
        return self.left <= 0 or self.deadline.passed()
