"""What every command does around its work: messages, progress, Ctrl-C and the exit status."""

from __future__ import annotations

import os
import signal
import sys
import time
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from layerdraw.errors import InputError, LayerdrawError, LayerdrawWarning, NotDrawable
from layerdraw.files import limits
from layerdraw.kernels import warn_if_interpreted
from layerdraw.solvers.budget import Watcher, watched_by

ANSWER_IS_NO = 1
BAD_INPUT = 2
INTERRUPTED = 130
PIPE_CLOSED = 141

_MOST_WARNINGS = 30
_SECONDS_BEFORE_PROGRESS = 0.5
_SECONDS_BETWEEN_PROGRESS = 0.1
_CONTROLS = {code: repr(chr(code))[1:-1] for code in (*range(10), *range(11, 32), *range(127, 160))}


class Console:
    """Standard error for one run of a command. Set `status` to end with something other than 0."""

    def __init__(self, quiet: bool, program: str) -> None:
        self.quiet = quiet
        self.program = program
        self.status = 0
        self._warned: set[str] = set()
        self._progress_is_shown = False
        self._next_progress = time.monotonic() + _SECONDS_BEFORE_PROGRESS

    def summary(self, line: str) -> None:
        if not self.quiet:
            self._say(line)

    def warning(self, message: object, *_: object) -> None:
        text = str(message)
        if self.quiet or text in self._warned:
            return
        self._warned.add(text)
        if len(self._warned) <= _MOST_WARNINGS:
            self._say(f"{self.program}: warning: {text}")
        elif len(self._warned) == _MOST_WARNINGS + 1:
            self._say(f"{self.program}: warning: further warnings are not shown")

    def error(self, message: object, status: int) -> None:
        """Report a fault and go on; the command ends with the highest status reported."""
        self._say(f"{self.program}: {message}")
        self.status = max(self.status, status)

    @contextmanager
    def searching(self) -> Iterator[None]:
        """Show the progress of searches in the block. Ctrl-C makes them return their best so far.

        The command then goes on, and ends with status 130. A second Ctrl-C stops it at once.
        """
        warn_if_interpreted()
        watcher = Watcher(self._progress)

        def interrupt(*_: object) -> None:
            if watcher.interrupted:
                raise KeyboardInterrupt
            watcher.interrupted = True
            self.status = INTERRUPTED

        before = signal.getsignal(signal.SIGINT)
        listens = False
        if before is signal.default_int_handler:
            with suppress(ValueError):  # Only the main thread can.
                signal.signal(signal.SIGINT, interrupt)
                listens = True
        try:
            with watched_by(watcher):
                yield
        finally:
            if listens:
                signal.signal(signal.SIGINT, before)
            self._say("", end="")
        if watcher.interrupted:
            self.summary(f"{self.program}: interrupted; keeping the best result so far")

    def _progress(self, message: str) -> None:
        if self.quiet or time.monotonic() < self._next_progress:
            return
        self._next_progress = time.monotonic() + _SECONDS_BETWEEN_PROGRESS
        with suppress(OSError, ValueError):
            if sys.stderr is not None and sys.stderr.isatty():
                columns = os.get_terminal_size(sys.stderr.fileno()).columns or 80
                self._say(message[: columns - 1], end="")
                self._progress_is_shown = True

    def _say(self, text: str, end: str = "\n") -> None:
        # Names from a file must not steer the terminal.
        text = text.translate(_CONTROLS)
        erase = "\r\x1b[K" if self._progress_is_shown else ""
        self._progress_is_shown = False
        if sys.stderr is not None:
            with suppress(OSError):
                print(erase + text, end=end, file=sys.stderr, flush=True)


@contextmanager
def running(
    quiet: bool = False, limit: Sequence[str] | None = None, program: str = "layerdraw"
) -> Iterator[Console]:
    """Wrap a command's body: print each warning once, and turn errors into exit statuses."""
    console = Console(quiet, program)
    try:
        with warnings.catch_warnings(), limits.changed(parse_limits(limit)):
            warnings.simplefilter("always", LayerdrawWarning)
            warnings.showwarning = console.warning  # type: ignore[assignment]
            yield console
    except (LayerdrawError, MemoryError) as error:
        console.error(*describe_failure(error))
    except BrokenPipeError:
        console.status = PIPE_CLOSED
    except KeyboardInterrupt:
        console.error("interrupted", INTERRUPTED)
    if console.status:
        raise SystemExit(console.status)


def describe_failure(error: LayerdrawError | MemoryError) -> tuple[str, int]:
    """The message and the exit status."""
    if isinstance(error, MemoryError):
        error.__traceback__ = None  # Frees what the failed work still holds.
        return "there is not enough memory for this input", BAD_INPUT
    return str(error), ANSWER_IS_NO if isinstance(error, NotDrawable) else BAD_INPUT


def parse_limits(settings: Sequence[str] | None) -> dict[str, float]:
    parsed = {}
    for setting in settings or ():
        name, _, value = setting.partition("=")
        try:
            parsed[name] = float("inf" if value == "none" else value.replace(",", ""))
        except ValueError:
            raise InputError(f"--limit takes NAME=N, as in nodes=5e6, not {setting!r}") from None
    return parsed
