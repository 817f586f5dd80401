"""`layerdraw tanglegram`."""

from itertools import zip_longest
from typing import Annotated

from typer import Argument, Option

from layerdraw.cli.answers import Destination, Method, proof
from layerdraw.cli.console import running
from layerdraw.cli.output import counted
from layerdraw.cli.parameters import Json, Limit, Quiet, Theme, TimeLimit, To
from layerdraw.tasks.tanglegram import SIDES, tanglegram

Left = Annotated[
    str, Argument(metavar="LEFT", help="A tree: a Newick or graph file, or Newick text.")
]
Right = Annotated[str, Argument(metavar="RIGHT", help="The tree that faces it.")]
Output = Annotated[
    str | None, Argument(metavar="[OUTPUT]", help="A drawing, or a .txt file for the leaf orders.")
]
Map = Annotated[
    str | None,
    Option(
        "--map",
        metavar="FILE",
        help="A left leaf and a right leaf on each line.  [default: leaves of the same name]",
    ),
]
Fixed = Annotated[
    str | None,
    Option("--fixed", metavar="|".join(SIDES), help="Keep this tree as it is.  [default: neither]"),
]


def command(
    left: Left,
    right: Right,
    output: Output = None,
    map: Map = None,
    fixed: Fixed = None,
    method: Method = "auto",
    as_json: Json = False,
    time_limit: TimeLimit = None,
    theme: Theme = None,
    to: To = None,
    limit: Limit = None,
    quiet: Quiet = False,
) -> None:
    """Turn two trees so that the links between their leaves cross least.

    With no OUTPUT it prints the two leaf orders side by side, with a tab between them.
    """
    with running(quiet, limit) as console:
        destination = Destination(output, to, as_json, theme)
        with console.searching():
            result = tanglegram(
                left, right, fixed=fixed, map=map, method=method, time_limit=time_limit
            )
        answer = result.to_dict()
        rows = zip_longest(answer["left"], answer["right"], fillvalue="")
        destination.write(answer, ["\t".join(row) for row in rows], result.draw)
        links = counted(len(answer["links"]), "link")
        sides = f"the {fixed} tree fixed" if fixed else "both trees free"
        crossings = counted(result.crossings, "crossing")
        console.summary(f"{links}, {sides}: {crossings}, {proof(answer)}")
