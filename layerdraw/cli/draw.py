"""`layerdraw draw`, the default command."""

import os
from typing import Annotated

from typer import Argument, Option

from layerdraw import registry
from layerdraw.cli.console import ANSWER_IS_NO, running
from layerdraw.cli.job import Job
from layerdraw.cli.output import output_format, require_theme
from layerdraw.cli.parameters import (
    Direction,
    From,
    Input,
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
from layerdraw.options import EDGE_SHAPES, EFFORTS, TREE_MODELS, LayoutOptions
from layerdraw.solvers.budget import Deadline


def command(
    input: Input,
    output: Output = None,
    more: Annotated[list[str] | None, Argument(hidden=True)] = None,
    style: Annotated[
        str, Option(metavar="NAME", help=f"auto, {', '.join(registry.STYLES)}.")
    ] = "auto",
    tree_model: Annotated[
        str, Option(metavar="NAME", help=f"For the tree style: {', '.join(TREE_MODELS)}.")
    ] = "proper",
    planarize: Annotated[
        bool,
        Option(
            "--planarize",
            help="Where the graph does not fit the style, draw a large part that does and add "
            "the other edges dashed.",
        ),
    ] = False,
    effort: Annotated[
        str, Option(metavar="|".join(EFFORTS), help="How hard to search for fewer crossings.")
    ] = "normal",
    direction: Direction = None,
    directed: Annotated[
        bool | None, Option("--directed/--undirected", help="Override the file.")
    ] = None,
    edges: Annotated[
        str | None,
        Option(
            metavar="SHAPE",
            help=f"{', '.join(EDGE_SHAPES)}.  [default: the file's splines, or spline]",
        ),
    ] = None,
    keep_layers: Annotated[
        bool,
        Option("--keep-layers", help="Never move a node to another layer to save a crossing."),
    ] = False,
    root: Annotated[
        str | None, Option(metavar="NODE", help="Hang an undirected graph from this node.")
    ] = None,
    like: Annotated[
        str | None,
        Option(
            metavar="PREVIOUS",
            help="Keep the arrangement of an earlier drawing. It may be the OUTPUT itself. "
            "With --out-dir it may be a folder of them, such as DIR.",
        ),
    ] = None,
    merge_edges: Annotated[
        bool, Option("--merge-edges", help="Let edges with a common end share a line.")
    ] = False,
    reduce: Annotated[
        bool, Option("--reduce", help="Hide the edges that other paths imply.")
    ] = False,
    max_width: Annotated[
        float | None,
        Option(metavar="POINTS", help="The picture's greatest extent along a layer."),
    ] = None,
    seed: Seed = 0,
    time_limit: TimeLimit = None,
    theme: Theme = None,
    from_: From = None,
    to: To = None,
    graph: WhichGraph = None,
    image_dir: Annotated[
        list[str] | None,
        Option(metavar="DIR", help="A folder to read images from, besides the input's own."),
    ] = None,
    out_dir: Annotated[
        str | None,
        Option(metavar="DIR", help="Take every argument as an input, and draw each into DIR."),
    ] = None,
    jobs: Annotated[
        int,
        Option(
            "--jobs", "-j", min=0, metavar="N", help="Processes for --out-dir; 0 is one a core."
        ),
    ] = 1,
    max_crossings: Annotated[
        int | None,
        Option(
            min=0, metavar="N", help="Exit with 1 if the drawing has more. It is still written."
        ),
    ] = None,
    limit: Limit = None,
    quiet: Quiet = False,
) -> None:
    """Draw a graph in layers.

    The output's suffix gives its format: svg, png, pdf, html, dot, json, graphml or gml. With no
    OUTPUT, SVG goes to standard output.

    \b
      layerdraw in.graphml out.svg
      layerdraw in.dot out.png --direction LR
      layerdraw in.dot out.html
      layerdraw *.dot --out-dir pictures --jobs 4
    """
    with running(quiet, limit) as console:
        options = LayoutOptions(
            style=style,
            tree_model=tree_model,
            planarize=planarize,
            effort=effort,
            direction=direction and direction.upper(),
            directed=directed,
            edges=edges,
            keep_layers=keep_layers,
            seed=seed,
            time_limit=time_limit,
            root=root,
            like=like,
            merge_edges=merge_edges,
            reduce=reduce,
            max_width=max_width,
        )
        if out_dir is None:
            _refuse_bad_paths(input, more)
        format = output_format(output if out_dir is None else None, to)
        job = Job(options, from_, format, graph, theme, image_dir or (), max_crossings)
        _refuse_bad_choices(job)
        if out_dir is not None:
            from layerdraw.cli.batch import draw_all

            draw_all(job, [input, *filter(None, [output]), *(more or ())], out_dir, jobs, console)
            return
        summary, complaint = job.run(input, output, console.searching())
        console.summary(summary)
        if complaint:
            console.error(complaint, ANSWER_IS_NO)


def _refuse_bad_paths(input: str, more: list[str] | None) -> None:
    if input.isalpha() and not os.path.exists(input):
        raise InputError("no such file or command; see layerdraw --help", input)
    if more:
        raise InputError("give one INPUT and one OUTPUT, or many inputs with --out-dir DIR")


def _refuse_bad_choices(job: Job) -> None:
    """Before the work, and once for a whole batch."""
    require_theme(job.theme)
    Deadline(job.options.time_limit)
    registry.drawing_writer(job.to)
    if job.options.style != "auto" and job.options.style not in registry.STYLES:
        registry.style(job.options.style)
