"""`layerdraw consensus`."""

from typing import Annotated

from typer import Argument, Option

from layerdraw import files
from layerdraw.cli.answers import Destination, Method, proof
from layerdraw.cli.console import running
from layerdraw.cli.output import counted
from layerdraw.cli.parameters import Json, Limit, Quiet, Theme, TimeLimit, To
from layerdraw.errors import InputError
from layerdraw.tasks.consensus import merge
from layerdraw.tasks.consensus.lists import LAYOUTS, read_lists

Inputs = Annotated[
    list[str],
    Argument(metavar="INPUT...", help="Text, CSV or PrefLib files; - is standard input."),
]
Output = Annotated[
    str | None,
    Option("--output", "-o", metavar="OUTPUT", help="A .txt file for the order, or a drawing."),
]
Layout = Annotated[
    str,
    Option(
        "--layout",
        metavar="|".join(LAYOUTS),
        help="A list in each row, a list in each column, or one list with an item on each line.",
    ),
]
Header = Annotated[bool, Option("--header", help="The first row is a header.")]
NoHeader = Annotated[
    bool, Option("--no-header", help="The first row holds items.  [default: from the content]")
]


def command(
    inputs: Inputs,
    output: Output = None,
    layout: Layout = "auto",
    header: Header = False,
    no_header: NoHeader = False,
    method: Method = "auto",
    as_json: Json = False,
    time_limit: TimeLimit = None,
    theme: Theme = None,
    to: To = None,
    limit: Limit = None,
    quiet: Quiet = False,
) -> None:
    """Merge ranked lists, which may be partial, into the order that is nearest to them.

    With no OUTPUT it prints the order, best first, one item a line.
    """
    with running(quiet, limit) as console:
        if header and no_header:
            raise InputError("give --header or --no-header, not both")
        destination = Destination(output, to, as_json, theme)
        has_header = header if header or no_header else None
        rankings = [
            ranking
            for input in inputs
            for ranking in read_lists(files.load(input), layout, has_header)
        ]
        with console.searching():
            result = merge(rankings, method, time_limit)
        answer = result.to_dict()
        destination.write(answer, answer["order"], result.draw)
        size = f"{counted(answer['lists'], 'list')}, {counted(len(result.order), 'item')}"
        console.summary(f"{size}: distance {result.distance:,}, {proof(answer)}")
