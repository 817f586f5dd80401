"""One run of `layerdraw-dot`: read each input, lay it out once, and write each output."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Sequence

from layerdraw import files
from layerdraw.appearance.audit import warn_of_unhonoured
from layerdraw.cli.console import BAD_INPUT, Console, describe_failure, running
from layerdraw.errors import InputError, LayerdrawError
from layerdraw.graph import Graph
from layerdraw.pipeline import layout
from layerdraw.reading import format_of, read_all
from layerdraw.version import VERSION
from layerdraw_formats.dot.reader import read as read_dot
from layerdraw_plugins.dot import outputs
from layerdraw_plugins.dot.flags import USAGE, Output, Request, parse

_PROGRAM = "layerdraw-dot"
_LEFT_TO_DOT = ("ranks", "canon", "dot_json")


def run(arguments: Sequence[str]) -> int:
    """The exit status."""
    try:
        with running(program=_PROGRAM) as console:
            request = parse(arguments)
            console.quiet = request.quiet
            if request.asks == "help":
                files.write_whole("-", USAGE.encode())
            elif request.asks == "version":
                print(_version(), file=sys.stderr)
            elif request.asks != "nothing":
                with running(request.quiet, request.limits, _PROGRAM) as inner:
                    (_install if request.asks == "launcher" else _draw_all)(request, inner)
    except SystemExit as stop:
        return int(stop.code or 0)
    return 0


def _version() -> str:
    """In dot's words, which its clients parse."""
    import pygraphviz

    return f"dot - graphviz version {pygraphviz.__graphviz_version__} (layerdraw {VERSION})"


def _install(request: Request, console: Console) -> None:
    from layerdraw_plugins.dot.launcher import install

    paths = install(request.launcher_folder, request.options)
    console.summary(f"wrote {', '.join(paths)}; put that folder first on the PATH")


def _draw_all(request: Request, console: Console) -> None:
    """One bad input does not stop the others. Graphs that share an output follow one another."""
    for output in request.outputs:
        if refusal := outputs.refusal(output.format):
            print(refusal, file=sys.stderr)
            console.status = BAD_INPUT
            return
    shared: dict[str, list[bytes]] = {}
    for path in request.inputs or ["-"]:
        try:
            for number, graph in enumerate(_graphs(path, request), 1):
                targets = [
                    _name_for(path, number, output) if request.names_outputs else output.path
                    for output in request.outputs
                ]
                for target, data in _written(graph, targets, request, console):
                    if request.names_outputs or target == "-":
                        files.write_whole(target, data)
                    else:
                        shared.setdefault(target, []).append(data)
        except LayerdrawError as error:
            console.error(*describe_failure(error))
        if console.status > 128:
            break
    for path, parts in shared.items():
        files.write_whole(path, b"".join(parts))


def _written(
    graph: Graph, targets: list[str], request: Request, console: Console
) -> Iterator[tuple[str, bytes]]:
    """Each output's path with its bytes. The graph is laid out once, if any of them needs it."""
    formats = [output.format for output in request.outputs]
    if any(format not in _LEFT_TO_DOT for format in formats):
        warn_of_unhonoured(graph)
    drawing = None
    for format, target in zip(formats, targets, strict=True):
        if not outputs.needs_layout(format):
            yield target, outputs.write_graph(graph, format)
            continue
        if drawing is None:
            options = request.layout.copy()
            if "like" in options:
                options["like"] = _earlier(options["like"], targets, formats)
            with console.searching():
                drawing = layout(graph, **options)
        yield target, outputs.drawing_writer(format, request.theme, target)(drawing)


def _earlier(like: str, targets: list[str], formats: list[str]) -> object:
    """What `--like` means for the output that it names, or else for the first file."""
    from layerdraw.cli.like import earlier_drawing

    target, format = min(
        zip(targets, formats, strict=True),
        key=lambda out: (os.path.realpath(out[0]) != os.path.realpath(like), out[0] == "-"),
    )
    return earlier_drawing(like, target, outputs.name_of(format))


def _graphs(path: str, request: Request) -> Iterator[Graph]:
    source = files.load(path)
    if format_of(source) == "dot":
        try:
            graphs = read_dot(source, request.defaults)
        except InputError as error:
            raise InputError(error.cause, error.file or source.name, error.line) from None
    else:
        graphs = read_all(source)
        # The flags' values are DOT, whatever the input is.
        [blank] = read_dot(files.Source("digraph { a -> a }\n", "<flags>"), request.defaults)
        for graph in graphs:
            graph.attrs |= blank.attrs
            for node in graph.nodes.values():
                node.attrs = blank.nodes["a"].attrs | node.attrs
            for edge in graph.edges:
                edge.attrs = blank.edges[0].attrs | edge.attrs
    own = [] if path == "-" else [os.path.dirname(path)]
    for graph in graphs:
        graph.image_folders = [os.path.realpath(f) for f in (*own, *request.image_folders)]
        yield graph


def _name_for(path: str, number: int, output: Output) -> str:
    """-O's name: `a.gv.png`, then `a.gv.2.png`; `-Tpng:cairo` gives `a.gv.cairo.png`."""
    parts = ["noname.gv" if path == "-" else path, *([str(number)] if number > 1 else [])]
    return ".".join([*parts, *reversed(output.format.split(":"))])
