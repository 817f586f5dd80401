"""What layerdraw raises and warns of."""

from __future__ import annotations

import warnings


class LayerdrawError(Exception):
    """The base of every error that layerdraw raises on purpose."""


class InputError(LayerdrawError):
    """Bad input or usage (exit status 2). Reads as `file:line: cause`."""

    def __init__(self, cause: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause, file, line)
        self.cause = cause
        self.file = file
        self.line = line

    def __str__(self) -> str:
        if self.file is None:
            return self.cause if self.line is None else f"line {self.line}: {self.cause}"
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.cause}"


class NotDrawable(LayerdrawError):
    """The graph does not fit what was asked for (exit status 1)."""


class LayerdrawWarning(UserWarning):
    """Something was dropped, guessed or not honoured, and the work went on."""


def warn(message: str) -> None:
    """Issue a `LayerdrawWarning`. The commands print each distinct message once."""
    warnings.warn(message, LayerdrawWarning, stacklevel=2)
