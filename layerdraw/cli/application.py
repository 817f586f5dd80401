"""The commands as a typer application, which parses the line and gives the help."""

from collections.abc import Callable, Mapping, Sequence
from typing import Annotated, Any

import typer
from typer.core import TyperArgument, TyperCommand

from layerdraw.kernels import is_compiled
from layerdraw.version import VERSION

_ABOUT = """Draw graphs in layers, with few crossings.

\b
  layerdraw in.graphml out.svg      draw a GraphML, DOT, GML or JSON file
  layerdraw in.dot -T dot           write DOT with coordinates to standard output
  layerdraw draw --help             the options for drawing

With no COMMAND, `draw` is meant.

Exit status: 0 done, 1 the answer is no, 2 bad input or usage, 130 interrupted.
"""


class _Command(TyperCommand):
    """Shows arguments just as they are declared; typer's versions differ in what they add."""

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return ["[OPTIONS]", *self._arguments()]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        with formatter.section("Arguments"):
            formatter.write_dl([(name.strip("[]"), h) for name, h in self._arguments().items()])
        options = (p for p in self.get_params(ctx) if not isinstance(p, TyperArgument))
        with formatter.section("Options"):
            formatter.write_dl([row for p in options if (row := p.get_help_record(ctx))])

    def _arguments(self) -> dict[str, str]:
        shown = (p for p in self.params if isinstance(p, TyperArgument) and not p.hidden)
        return {p.metavar or str(p.name).upper(): p.help or "" for p in shown}


def run_command(name: str, command: Callable[..., None], words: Sequence[str]) -> None:
    _application({name: command})(words, prog_name=f"layerdraw {name}")


def run_overview(commands: Mapping[str, Callable[..., None]], words: Sequence[str]) -> None:
    """`--help` and `--version` with no command."""
    application = _application(commands)
    application.callback(help=_ABOUT, no_args_is_help=True)(_overview)
    application(words, prog_name="layerdraw")


def _application(commands: Mapping[str, Callable[..., None]]) -> typer.Typer:
    application = typer.Typer(
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    for name, command in commands.items():
        application.command(name, cls=_Command, help=command.__doc__)(command)
    return application


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"layerdraw {VERSION} ({'compiled' if is_compiled() else 'interpreted, slow'})")
        raise typer.Exit


def _overview(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            "-V",
            callback=_print_version,
            is_eager=True,
            help="Print the version, and whether the inner loops are compiled.",
        ),
    ] = False,
) -> None:
    """Declares the option; its callback does the work."""
