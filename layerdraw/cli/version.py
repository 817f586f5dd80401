"""`layerdraw --version`."""

from typing import Annotated

import typer

from layerdraw.kernels import is_compiled
from layerdraw.version import VERSION


def _print_and_stop(asked: bool) -> None:
    if asked:
        typer.echo(f"layerdraw {VERSION} ({'compiled' if is_compiled() else 'interpreted, slow'})")
        raise typer.Exit


def show_version(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            "-V",
            callback=_print_and_stop,
            is_eager=True,
            help="Print the version, and whether the inner loops are compiled or interpreted.",
        ),
    ] = False,
) -> None:
    """Declares the option; its callback does the work."""
