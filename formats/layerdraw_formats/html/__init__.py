"""The viewer: one HTML file that holds the SVG, the graph's structure, a style and a script."""

from __future__ import annotations

import json
from dataclasses import replace
from importlib.resources import files
from string import Template

from layerdraw import appearance
from layerdraw.drawing import Drawing, Route
from layerdraw.graph import Edge, Graph, Node, attributes
from layerdraw.options import WriteOptions
from layerdraw_formats import svg
from layerdraw_formats.svg.items import escape

__all__ = ["write_drawing"]

_SCRIPTS = ("graph", "geometry", "camera", "lights", "overlay", "panel", "search", "viewer")
_SCALING = ("size", "dpi", "resolution")
"""The reader sets the scale, and the viewer takes a unit of the picture for a point."""


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    page = Template(_source("page.html")).substitute(
        theme=options.theme,
        title=escape(_title(drawing.graph)),
        summary=_summary(drawing),
        style=_source("viewer.css"),
        picture=_picture(drawing),
        graph=_structure(drawing),
        script="\n".join(_source(f"{name}.js") for name in _SCRIPTS),
    )
    return page.encode()


def _source(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


def _title(graph: Graph) -> str:
    return graph.name or appearance.plain_label(graph, graph).strip() or "Graph"


def _summary(drawing: Drawing) -> str:
    counts = {"node": len(drawing.nodes), "edge": len(drawing.edges)}
    parts = [f"{count:,} {noun}{'s' * (count != 1)}" for noun, count in counts.items()]
    if implied := sum(route.implied for route in drawing.edges):
        parts.append(f"{implied:,} implied and hidden")
    return ", ".join(parts)


def _picture(drawing: Drawing) -> str:
    """The SVG with both themes' colours, from its root element on."""
    attrs = {key: value for key, value in drawing.graph.attrs.items() if key not in _SCALING}
    unscaled = replace(drawing, graph=replace(drawing.graph, attrs=attrs))
    markup = svg.markup(unscaled, "auto", numbered=True).decode()
    return markup[markup.index("<svg") :]


def _structure(drawing: Drawing) -> str:
    """What graph.js reads: JSON with no `<`, so that nothing in it can end its element."""
    graph = drawing.graph
    index = {id: number for number, id in enumerate(graph.nodes)}
    structure = {
        "directed": graph.directed,
        "nodes": [
            (str(id), appearance.plain_label(graph, node), _listed_attributes(node))
            for id, node in graph.nodes.items()
        ],
        "edges": [
            (
                index[edge.source],
                index[edge.target],
                appearance.plain_label(graph, edge).strip(),
                _state(edge, route),
            )
            for edge, route in zip(graph.edges, drawing.edges, strict=True)
        ],
    }
    return json.dumps(structure, separators=(",", ":")).replace("<", "\\u003c")


def _listed_attributes(node: Node) -> list[tuple[str, str]]:
    """The label is the card's heading already."""
    return [
        (key, str(value)) for key, value in node.attrs.items() if key != "label" and value != ""
    ]


def _state(edge: Edge, route: Route) -> str:
    if route.implied:
        return "implied"
    return "invisible" if attributes.is_invisible(edge.attrs) else ""
