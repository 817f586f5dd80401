"""What every format but SVG says of a drawing in the attributes of its graph."""

from __future__ import annotations

from collections.abc import Iterable

from layerdraw.geometry import Point
from layerdraw.graph import Graph, attributes
from layerdraw.options import DIRECTIONS
from layerdraw.styles.common.previous import Previous, PreviousEdge


def assemble(
    graph: Graph, centres: dict[str, Point], routes: Iterable[list[Point] | None]
) -> Previous:
    """`routes` runs parallel to the graph's edges, with None for one that `reduce` hid."""
    layers = {
        id: round(attributes.number(node.attrs, "layer_index", 0))
        for id, node in graph.nodes.items()
        if "layer_index" in node.attrs
    }
    edges = [
        PreviousEdge(edge.source, edge.target, points)
        for edge, points in zip(graph.edges, routes, strict=True)
        if points is not None
    ]
    direction: str | None = attributes.text(graph.attrs, "rankdir").upper()
    if direction not in DIRECTIONS:
        # Only our own files number their layers, and they name any direction but this one.
        direction = "TB" if layers else None
    return Previous(centres, layers, edges, {}, direction)
