"""The `layerdraw` command. Each subcommand is a function `command` in a module of its own."""

from __future__ import annotations

import sys
from collections.abc import Sequence

COMMANDS = {
    "draw": "layerdraw.cli.draw",
    "check": "layerdraw.cli.check",
    "convert": "layerdraw.cli.convert",
    "planarize": "layerdraw.cli.planarize",
    "order": "layerdraw.cli.order",
    "tanglegram": "layerdraw.cli.tanglegram",
    "consensus": "layerdraw.cli.consensus",
}

_ABOUT = """Draw graphs in layers, with few crossings.

\b
  layerdraw in.graphml out.svg      draw a GraphML, DOT, GML or JSON file
  layerdraw in.dot -T dot           write DOT with coordinates to standard output
  layerdraw draw --help             the options for drawing

With no COMMAND, `draw` is meant. Exit status: 0 done, 1 the answer is no, 2 bad input or usage,
130 interrupted.
"""


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    try:
        _dispatch(list(sys.argv[1:] if arguments is None else arguments))
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    except KeyboardInterrupt:
        return 130
    return 0


def _dispatch(arguments: list[str]) -> None:
    from importlib import import_module

    import typer

    from layerdraw.cli.parameters import Command

    app = typer.Typer(
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    if not arguments or arguments[0] in ("-h", "--help", "-V", "--version"):
        from layerdraw.cli.version import show_version

        app.callback(help=_ABOUT, no_args_is_help=True)(show_version)
        if not {"-V", "--version"}.intersection(arguments):
            for name, module in COMMANDS.items():
                app.command(name, cls=Command)(import_module(module).command)
        app(arguments, prog_name="layerdraw")
    else:
        name = arguments.pop(0) if arguments[0] in COMMANDS else "draw"
        app.command(name, cls=Command)(import_module(COMMANDS[name]).command)
        app(arguments, prog_name=f"layerdraw {name}")
