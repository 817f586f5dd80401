"""Results on standard output or in a file, and the one-line summary of a drawing."""

from __future__ import annotations

from layerdraw import files, registry
from layerdraw.drawing import Drawing
from layerdraw.graph import Graph
from layerdraw.options import THEMES, require_choice


def output_format(output: str | None, to: str | None, default: str = "svg") -> str:
    """`--to`, or else the output's suffix, or else the default for a stream.

    Commands ask before their work, so an output that has no place is refused here too.
    """
    if output is not None:
        files.require_writable(output)
    if to:
        return files.format_named(to)
    if output is None or output == "-" or output.startswith("/dev/"):
        return default
    return files.format_of_path(output)


def require_theme(theme: str | None) -> None:
    if theme is not None:
        require_choice("theme", theme, THEMES)


def write_drawing(drawing: Drawing, output: str | None, to: str | None, theme: str | None) -> None:
    files.write_whole(output or "-", drawing.render(output_format(output, to), theme=theme))


def write_graph(graph: Graph, output: str | None, to: str | None) -> None:
    """Write a graph with no layout; DOT on a stream unless `--to` says otherwise."""
    write = registry.graph_writer(output_format(output, to, "dot"))
    files.write_whole(output or "-", write(graph))


def print_text(text: str) -> None:
    """Print the answer as UTF-8 whatever the locale, and end its last line."""
    files.write_whole("-", text.removesuffix("\n").encode(errors="replace") + b"\n")


def print_json(value: object) -> None:
    import json

    print_text(json.dumps(value, ensure_ascii=False, indent=2))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def describe_graph(graph: Graph) -> str:
    return f"{counted(len(graph.nodes), 'node')}, {counted(len(graph.edges), 'edge')}"


def describe_drawing(drawing: Drawing) -> str:
    """Such as `hierarchy: 9 nodes, 12 edges, 4 layers, 1 crossing; the graph is directed`."""
    figures = [describe_graph(drawing.graph)]
    figures += (
        counted(drawing.report[key], key[:-1])
        for key in ("layers", "crossings")
        if key in drawing.report
    )
    return "; ".join([f"{drawing.style}: {', '.join(figures)}", *drawing.notes])
