"""The `layerdraw` command. Each subcommand is a function `command` in a module of its own."""

from __future__ import annotations

import atexit
import gc
import sys
from collections.abc import Callable, Sequence
from importlib import import_module

COMMANDS = {
    "draw": "layerdraw.cli.draw",
    "check": "layerdraw.cli.check",
    "convert": "layerdraw.cli.convert",
    "planarize": "layerdraw.cli.planarize",
    "order": "layerdraw.cli.order",
    "tanglegram": "layerdraw.cli.tanglegram",
    "consensus": "layerdraw.cli.consensus",
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    if arguments is None:
        own_the_process()
    try:
        _dispatch(list(sys.argv[1:] if arguments is None else arguments))
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    except KeyboardInterrupt:
        return 130
    return 0


def own_the_process() -> None:
    """Nearly all that a command builds lives to its end, so collect seldom, and not at exit."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


def _dispatch(words: list[str]) -> None:
    """Load only the command that is asked for, since each brings its own solvers."""
    from layerdraw.cli.application import run_command, run_overview

    if not words or words[0] in ("-h", "--help", "-V", "--version"):
        listed = () if {"-V", "--version"}.intersection(words) else COMMANDS
        run_overview({name: _command(name) for name in listed}, words)
    else:
        name = words.pop(0) if words[0] in COMMANDS else "draw"
        run_command(name, _command(name), words)


def _command(name: str) -> Callable[..., None]:
    command: Callable[..., None] = import_module(COMMANDS[name]).command
    return command
