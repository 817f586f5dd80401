"""What may end a search early, and how it tells of its progress."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from layerdraw.errors import InputError


@dataclass(slots=True)
class Watcher:
    """The person at the terminal, as a search sees them."""

    show: Callable[[str], None]
    interrupted: bool = False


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
