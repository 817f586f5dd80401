"""`layerdraw check`."""

from typing import Annotated

from typer import Option

from layerdraw.cli.console import ANSWER_IS_NO, running
from layerdraw.cli.output import describe_graph, print_json, print_text
from layerdraw.cli.parameters import From, Input, Json, Limit, Quiet, WhichGraph
from layerdraw.options import require_choice
from layerdraw.reading import read
from layerdraw.recognize.checking import Check, check, recognizers

_STYLE_OF = {
    "two_layer": "two-layer",
    "three_layer": "three-layer",
    "forest": "tree",
    "two_outerplanar": "one-bend",
}


def command(
    input: Input,
    require: Annotated[
        list[str] | None,
        Option(
            "--require",
            metavar="CLASS",
            help="Exit with 1 unless this row of the table, such as three-layer, says yes. "
            "Repeatable.",
        ),
    ] = None,
    json: Json = False,
    from_: From = None,
    graph: WhichGraph = None,
    limit: Limit = None,
    quiet: Quiet = False,
) -> None:
    """Say which crossing-free styles fit a graph, and why the others do not.

    Direction, loops and repeated edges play no part.
    """
    with running(quiet, limit) as console:
        required = [_key(name) for names in require or () for name in names.split(",")]
        found = read(input, from_, graph=graph)
        answers = check(found)
        if json:
            print_json(answers.to_dict())
        else:
            print_text(_table(answers))
        styles = [style for key, style in _STYLE_OF.items() if key not in answers.reasons]
        summary = f"{describe_graph(found)}; styles that fit: {', '.join([*styles, 'hierarchy'])}"
        if answers.planar and not answers.two_outerplanar:
            summary += "; one-bend may, if its search succeeds"
        console.summary(summary)
        name = "<stdin>" if input == "-" else input
        for key in dict.fromkeys(required):
            if key in answers.reasons:
                reason = answers.reasons[key]
                console.error(f"{name}: --require {_name(key)} fails: {reason}", ANSWER_IS_NO)


def _name(key: str) -> str:
    return key.replace("_", "-")


def _key(name: str) -> str:
    """The key for a class as the table or the JSON spells it, or by the style that draws it."""
    name = _name(name.strip())
    name = _name(next((key for key, style in _STYLE_OF.items() if style == name), name))
    require_choice("class for --require", name, [_name(key) for key in recognizers()])
    return name.replace("-", "_")


def _table(answers: Check) -> str:
    lines = []
    for key in recognizers():
        if key in answers.reasons:
            # Names from a file must not steer the terminal, nor break a row.
            reason = "".join(c if c.isprintable() else repr(c)[1:-1] for c in answers.reasons[key])
            answer = f"no   {reason}"
        else:
            answer = f"yes  --style {_STYLE_OF[key]}" if key in _STYLE_OF else "yes"
        lines.append(f"{_name(key):17}{answer}")
    width = "-    known for forests only" if answers.pathwidth is None else answers.pathwidth
    return "\n".join([*lines, f"{'pathwidth':17}{width}"])
