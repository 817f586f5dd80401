"""The arguments and options that several commands take."""

from typing import Annotated

from typer import Argument, Option

from layerdraw.files.limits import DEFAULTS
from layerdraw.options import DIRECTIONS, THEMES

Input = Annotated[
    str,
    Argument(metavar="INPUT", help="A GraphML, DOT, GML, JSON or CSV file; - is standard input."),
]
Output = Annotated[
    str | None,
    Argument(metavar="[OUTPUT]", help="The file to write, in the format of its suffix."),
]
From = Annotated[
    str | None,
    Option("--from", metavar="FORMAT", help="The input's format.  [default: from its content]"),
]
To = Annotated[
    str | None,
    Option("--to", "-T", metavar="FORMAT", help="The output's format.  [default: from its suffix]"),
]
WhichGraph = Annotated[
    str | None,
    Option(
        "--graph",
        metavar="NAME|N",
        help="Which graph of a file that holds several.  [default: the first]",
    ),
]
Theme = Annotated[
    str | None,
    Option(
        "--theme",
        metavar="|".join(THEMES),
        help="Colours; auto follows the viewer's.  [default: light, or auto for html]",
    ),
]
Direction = Annotated[
    str | None,
    Option(
        "--direction",
        metavar="|".join(DIRECTIONS),
        help="Which way the layers run.  [default: the file's rankdir, or TB]",
    ),
]
Seed = Annotated[int, Option("--seed", metavar="N", help="Another seed gives another search.")]
TimeLimit = Annotated[
    float | None,
    Option(
        "--time-limit",
        metavar="SECONDS",
        help="Stop with the best result so far. The result then depends on the machine.",
    ),
]
Json = Annotated[bool, Option("--json", help="Print the answer as JSON, for programs.")]
Limit = Annotated[
    list[str] | None,
    Option(
        "--limit",
        metavar="NAME=N",
        help=f"Change a limit on input: {', '.join(DEFAULTS)}. N may be `none`. Repeatable.",
    ),
]
Quiet = Annotated[bool, Option("--quiet", "-q", help="Print only errors on standard error.")]
