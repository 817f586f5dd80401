"""`layerdraw planarize`."""

import json
import re
from collections.abc import Hashable
from typing import Annotated

from typer import Option

from layerdraw import registry
from layerdraw.cli.console import running
from layerdraw.cli.output import (
    counted,
    output_format,
    print_json,
    print_text,
    require_theme,
    write_drawing,
    write_graph,
)
from layerdraw.cli.parameters import (
    Direction,
    From,
    Input,
    Json,
    Limit,
    Output,
    Quiet,
    Seed,
    Theme,
    TimeLimit,
    To,
    WhichGraph,
)
from layerdraw.errors import InputError
from layerdraw.graph import Graph
from layerdraw.options import LayoutOptions
from layerdraw.reading import read
from layerdraw.tasks.planarize import TARGETS, planarize
from layerdraw.tasks.planarize.result import Planarization

Target = Annotated[
    str | None,
    Option(
        "--target",
        metavar="|".join(TARGETS),
        help="What the kept edges must fit.  [default: two-layer, or as --fixed or --cycles imply]",
    ),
]
Method = Annotated[
    str,
    Option(
        "--method",
        metavar="NAME",
        help="auto. For two-layer and one-layer: search, ilp, heuristic. For two-layer: forest, "
        "doubly-convex. For planar: vertex-addition, max-face, divide, divide-max-face.",
    ),
]
Fixed = Annotated[
    str | None,
    Option(
        "--fixed",
        metavar="FILE",
        help="For one-layer: the fixed nodes in order.  [default: those with bipartite=0]",
    ),
]
Cycles = Annotated[
    str | None,
    Option("--cycles", metavar="FILE", help="For planar: one part a line, its pins clockwise."),
]
MaxRemoved = Annotated[
    int | None,
    Option("--max-removed", metavar="K", help="Exit with 1 unless removing K edges is enough."),
]
Subgraph = Annotated[
    bool, Option("--subgraph", help="Write the kept subgraph, with no layout, instead of drawing.")
]


def command(
    input: Input,
    output: Output = None,
    target: Target = None,
    method: Method = "auto",
    fixed: Fixed = None,
    cycles: Cycles = None,
    max_removed: MaxRemoved = None,
    subgraph: Subgraph = False,
    as_json: Json = False,
    seed: Seed = 0,
    time_limit: TimeLimit = None,
    direction: Direction = None,
    theme: Theme = None,
    from_: From = None,
    to: To = None,
    graph: WhichGraph = None,
    limit: Limit = None,
    quiet: Quiet = False,
) -> None:
    """Find the fewest edges to remove for a drawing with no crossing.

    With no OUTPUT it prints them, one a line. With one it draws the graph, those edges dashed.
    """
    with running(quiet, limit) as console:
        writes = output is not None or to is not None or subgraph
        if as_json and writes and output in (None, "-"):
            raise InputError("--json takes standard output, so give OUTPUT a file name")
        # A mistake in the output's options should not come to light only after a long search.
        LayoutOptions(direction=direction)
        require_theme(theme)
        if subgraph:
            registry.graph_writer(output_format(output, to, "dot"))
        elif writes:
            registry.drawing_writer(output_format(output, to))
        found = read(input, from_, graph=graph)
        with console.searching():
            result = planarize(
                found,
                target or ("one-layer" if fixed else "planar" if cycles else "two-layer"),
                fixed=_read_fixed(fixed, found),
                cycles=_read_cycles(cycles, found),
                method=method,
                max_removed=max_removed,
                seed=seed,
                time_limit=time_limit,
            )
        if subgraph:
            write_graph(result.subgraph(), output, to)
        elif writes:
            write_drawing(result.draw(direction=direction), output, to, theme)
        if as_json:
            print_json(result.to_dict())
        elif not writes:
            _print_answer(result)
        console.summary(_summary(result, method))


def _read_fixed(path: str | None, graph: Graph) -> list[Hashable] | None:
    if path is None:
        return None
    from layerdraw.tasks.sides import read_fixed

    return read_fixed(path, graph)


def _read_cycles(path: str | None, graph: Graph) -> list[list[str]] | None:
    if path is None:
        return None
    from layerdraw.tasks.planarize.cycles import read_cycles

    return read_cycles(path, graph)


def _print_answer(result: Planarization) -> None:
    answer = result.to_dict()
    lines = [f"{_quoted(a)} -- {_quoted(b)}" for a, b in answer["removed"]]
    if "order" in answer:
        lines.append(" ".join(["order:", *map(_quoted, answer["order"])]))
    if lines:
        print_text("\n".join(lines))


def _quoted(id: str) -> str:
    return id if re.fullmatch(r"[\w.]+", id) else json.dumps(id, ensure_ascii=False)


def _summary(result: Planarization, method: str) -> str:
    proof = "optimal" if result.optimal else f"not proven; at least {result.lower_bound:,} must go"
    steps = f", {counted(result.steps, 'step')}" if method == "search" else ""
    return f"{result.target}: {counted(len(result.removed), 'edge')} removed, {proof}{steps}"
