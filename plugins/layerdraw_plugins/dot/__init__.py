"""`layerdraw-dot`: takes the flags of Graphviz's dot, and draws with layerdraw's hierarchy."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Sequence

from layerdraw import files
from layerdraw.appearance.audit import warn_of_unhonoured
from layerdraw.cli import own_the_process
from layerdraw.cli.console import Console, describe_failure, running
from layerdraw.errors import InputError, LayerdrawError
from layerdraw.graph import Graph
from layerdraw.pipeline import layout
from layerdraw.reading import format_of, read_all
from layerdraw.version import VERSION
from layerdraw_formats.dot.reader import read as read_dot
from layerdraw_plugins.dot.flags import USAGE, Output, Request, parse
from layerdraw_plugins.dot.outputs import writer

__all__ = ["main"]

_PROGRAM = "layerdraw-dot"
_LEFT_TO_DOT = ("ranks", "canon")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run as dot would with these arguments, and return the exit status."""
    if arguments is None:
        own_the_process()
    try:
        with running(program=_PROGRAM) as console:
            request = parse(sys.argv[1:] if arguments is None else arguments)
            console.quiet = request.quiet
            if request.asks == "help":
                files.write_whole("-", USAGE.encode())
            elif request.asks == "version":
                print(_version(), file=sys.stderr)
            elif request.asks == "drawing":
                with running(request.quiet, request.limits, _PROGRAM) as inner:
                    _draw_all(request, inner)
    except SystemExit as stop:
        return int(stop.code or 0)
    return 0


def _version() -> str:
    """In dot's words, which its clients parse."""
    import pygraphviz

    return f"dot - graphviz version {pygraphviz.__graphviz_version__} (layerdraw {VERSION})"


def _draw_all(request: Request, console: Console) -> None:
    """One bad input does not stop the others. Graphs that share an output follow one another."""
    writers = [
        writer(
            out.format, request.theme, _name_for("", 1, out) if request.names_outputs else out.path
        )
        for out in request.outputs
    ]
    shared: dict[str, list[bytes]] = {}
    for path in request.inputs or ["-"]:
        try:
            for number, graph in enumerate(_graphs(path, request), 1):
                if any(output.format not in _LEFT_TO_DOT for output in request.outputs):
                    warn_of_unhonoured(graph)
                with console.searching():
                    drawing = layout(graph, "hierarchy", effort=request.effort, seed=request.seed)
                for output, write in zip(request.outputs, writers, strict=True):
                    if request.names_outputs:
                        files.write_whole(_name_for(path, number, output), write(drawing))
                    elif output.path == "-":
                        files.write_whole("-", write(drawing))
                    else:
                        shared.setdefault(output.path, []).append(write(drawing))
        except LayerdrawError as error:
            console.error(*describe_failure(error))
        if console.status > 128:
            break
    for path, parts in shared.items():
        files.write_whole(path, b"".join(parts))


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
