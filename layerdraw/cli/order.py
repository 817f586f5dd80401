"""`layerdraw order`."""

from typing import Annotated

from typer import Argument, Option

from layerdraw.cli.answers import Destination, Method, proof
from layerdraw.cli.console import running
from layerdraw.cli.output import counted, describe_graph
from layerdraw.cli.parameters import (
    Direction,
    From,
    Json,
    Limit,
    Quiet,
    Theme,
    TimeLimit,
    To,
    WhichGraph,
)
from layerdraw.errors import InputError
from layerdraw.options import LayoutOptions, require_choice
from layerdraw.reading import read
from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.ordering.methods import METHODS
from layerdraw.tasks.order import order
from layerdraw.tasks.sides import marked_layer, read_fixed

Input = Annotated[
    str, Argument(metavar="INPUT", help="A PACE .gr file, or any other graph; - is standard input.")
]
Output = Annotated[
    str | None,
    Argument(metavar="[OUTPUT]", help="A .sol or .txt file for the order, or a drawing."),
]
Fixed = Annotated[
    str | None,
    Option(
        "--fixed",
        metavar="FILE",
        help="The fixed layer's nodes in order.  [default: PACE's, or those with bipartite=0]",
    ),
]
Both = Annotated[bool, Option("--both", help="Order both layers, though the input fixes one.")]


def command(
    input: Input,
    output: Output = None,
    fixed: Fixed = None,
    both: Both = False,
    method: Method = "auto",
    as_json: Json = False,
    time_limit: TimeLimit = None,
    direction: Direction = None,
    theme: Theme = None,
    from_: From = None,
    to: To = None,
    graph: WhichGraph = None,
    limit: Limit = None,
    quiet: Quiet = False,
) -> None:
    """Order two layers for the fewest crossings.

    With no OUTPUT it prints the free layer, one node a line. If no layer is fixed it prints
    both, with a blank line between them.
    """
    with running(quiet, limit) as console:
        if both and fixed is not None:
            raise InputError("--both frees the layer that --fixed fixes; give only one of them")
        destination = Destination(output, to, as_json, theme)
        LayoutOptions(direction=direction)
        require_choice("method", method, METHODS)
        deadline = Deadline(time_limit)
        found = read(input, from_, graph=graph)
        layer = None if fixed is None else read_fixed(fixed, found)
        try:
            if layer is None and not both:
                layer = marked_layer(found)
            with console.searching():
                result = order(found, layer, method=method, time_limit=deadline.remaining())
        except InputError as error:
            raise InputError(error.cause, "<stdin>" if input == "-" else input) from None
        answer = result.to_dict()
        first, second = answer["layers"]
        lines = [*first, "", *second] if layer is None else second
        destination.write(answer, lines, lambda: result.draw(direction=direction))
        sides = "both layers free" if layer is None else "one layer fixed"
        steps = f", {counted(result.steps, 'step')}" if method == "search" else ""
        crossings = counted(result.crossings, "crossing")
        console.summary(f"{describe_graph(found)}, {sides}: {crossings}, {proof(answer)}{steps}")
