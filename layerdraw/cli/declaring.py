"""How a command declares its parameters: as for typer, but without importing it."""

from __future__ import annotations

from typing import Any


class Argument:
    """Takes the keywords of `typer.Argument`."""

    def __init__(self, **settings: Any) -> None:
        self.settings = settings


class Option:
    """Takes the flags and the keywords of `typer.Option`."""

    def __init__(self, *flags: str, **settings: Any) -> None:
        self.flags = flags
        self.settings = settings
