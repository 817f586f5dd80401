"""The geometry in DOT's `pos` and `bb`, where y grows upward."""

from __future__ import annotations

import re

from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.geometry import Point
from layerdraw.geometry.curves import flatten
from layerdraw.graph import Attrs, Graph, attributes
from layerdraw.styles.common.previous import Previous
from layerdraw_formats.previous.placed import assemble

_IMPLIED = re.compile(r'pos="([^"]*)"(?:, style=(?:\w+|"[^"]*"))?, implied=true')
"""The graph's reader takes this mark off, to show the edge again."""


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
    hidden = set(_IMPLIED.findall(source.text))
    routes = (None if e.attrs.get("pos") in hidden else _route(e.attrs) for e in graph.edges)
    previous = assemble(graph, centres, routes)
    for subgraph, _ in graph.walk_subgraphs():
        sides = attributes.text(subgraph.attrs, "bb").split(",")
        if subgraph.is_cluster and subgraph.id and len(sides) == 4:
            left, bottom, right, top = (attributes.number({"n": n}, "n", 0) for n in sides)
            previous.clusters[subgraph.id] = left, -max(top, bottom), right, -min(top, bottom)
    height = attributes.text(graph.attrs, "bb").rpartition(",")[2]
    previous.lower(attributes.number({"n": height}, "n", 0))
    return previous


def _point(text: str) -> Point:
    """A final `!` pins a node for neato, and a third number is its depth."""
    x, y, *_ = text.strip().removesuffix("!").split(",")
    return float(x), -float(y)


def _route(attrs: Attrs) -> list[Point]:
    """The splines, without the tips of the arrowheads. A route that is damaged is left out."""
    route: list[Point] = []
    for spline in attributes.text(attrs, "pos").split(";"):
        try:
            points = [_point(word) for word in spline.split() if word[0] not in "se"]
        except ValueError:
            return []
        route += flatten(points) if len(points) % 3 == 1 else points
    return route
