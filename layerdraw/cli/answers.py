"""What `order`, `tanglegram` and `consensus` share: where the answer goes, and in what form."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any

from typer import Option

from layerdraw import files, registry
from layerdraw.cli.output import output_format, print_json, require_theme, write_drawing
from layerdraw.drawing import Drawing
from layerdraw.errors import InputError
from layerdraw.solvers.ordering.methods import METHODS

Method = Annotated[
    str,
    Option(
        "--method",
        metavar="|".join(METHODS),
        help="auto is the strongest; search and ilp are exact too; the last two are quick guesses.",
    ),
]

_TEXT = ("sol", "txt", "text")


class Destination:
    """Checked before the search, so that a mistake does not come to light only after it."""

    def __init__(
        self, output: str | None, to: str | None, as_json: bool, theme: str | None
    ) -> None:
        self.output = output or "-"
        self.format = output_format(output, to, "txt")
        self.as_json = as_json
        self.theme = theme
        require_theme(theme)
        if self.format not in _TEXT:
            registry.drawing_writer(self.format)
        if as_json and to and self.output == "-":
            raise InputError("--json takes standard output, so give OUTPUT a file name")

    def write(self, answer: dict[str, Any], lines: list[str], draw: Callable[[], Drawing]) -> None:
        if self.format not in _TEXT:
            write_drawing(draw(), self.output, self.format, self.theme)
        elif not (self.as_json and self.output == "-"):
            text = "".join(line + "\n" for line in lines)
            files.write_whole(self.output, text.encode(errors="replace"))
        if self.as_json:
            print_json(answer)


def proof(answer: dict[str, Any]) -> str:
    return "optimal" if answer["optimal"] else f"not proven; at least {answer['lower_bound']:,}"
