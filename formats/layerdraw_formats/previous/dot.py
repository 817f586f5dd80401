"""The geometry in DOT's `pos` and `bb`, where y grows upward."""

from __future__ import annotations

from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.geometry import Point
from layerdraw.geometry.curves import flatten
from layerdraw.graph import Attrs, Graph, attributes
from layerdraw.styles.common.previous import Previous
from layerdraw_formats.previous.placed import assemble


def geometry_of(graph: Graph, source: Source) -> Previous:
    centres = {}
    for id, node in graph.nodes.items():
        if pos := attributes.text(node.attrs, "pos"):
            try:
                centres[id] = _point(pos)
            except ValueError:
                cause = f"the pos of node {id[:60]!r} must be x,y and not {pos[:40]!r}"
                if pos not in source.text:
                    raise InputError(cause, source.name) from None
                raise source.error(cause, source.text.index(pos)) from None
    previous = assemble(graph, centres, (_route(edge.attrs) for edge in graph.edges))
    for subgraph, _ in graph.walk_subgraphs():
        sides = attributes.text(subgraph.attrs, "bb").split(",")
        if subgraph.is_cluster and subgraph.id and len(sides) == 4:
            left, bottom, right, top = (attributes.number({"n": n}, "n", 0) for n in sides)
            previous.clusters[subgraph.id] = left, -max(top, bottom), right, -min(top, bottom)
    return previous


def _point(text: str) -> Point:
    """A final `!` pins a node for neato, and a third number is its depth."""
    x, y, *_ = text.strip().removesuffix("!").split(",")
    return float(x), -float(y)


def _route(attrs: Attrs) -> list[Point]:
    """The first spline, without the tips of its arrowheads. One that is damaged is left out."""
    words = attributes.text(attrs, "pos").partition(";")[0].split()
    try:
        points = [_point(word) for word in words if word[0] not in "se"]
    except ValueError:
        return []
    return flatten(points) if len(points) % 3 == 1 else points
