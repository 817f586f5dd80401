"""`--reduce`: draw a graph without its implied edges, then put them back unseen."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from layerdraw import appearance
from layerdraw.drawing import Drawing, PlacedNode, Route
from layerdraw.errors import warn
from layerdraw.geometry import Point
from layerdraw.geometry.shape import Shape
from layerdraw.graph import Graph
from layerdraw.graph.implied import implied_edges, way_of


def draw_reduced(graph: Graph, directed: bool | None, draw: Callable[[Graph], Drawing]) -> Drawing:
    """The finished drawing that `draw` makes of the needed edges, made parallel to the whole graph.

    `directed` overrides the graph's own kind. An implied edge's route is a straight line.
    """
    if directed is not None:
        graph = replace(graph, directed=directed)
    if graph.edges and not any(way_of(edge, graph.directed) for edge in graph.edges):
        warn("--reduce hides nothing in an undirected graph; add --directed to follow its edges")
    implied = implied_edges(graph)
    kept = [edge for number, edge in enumerate(graph.edges) if number not in implied]
    drawing = draw(replace(graph, edges=kept))
    if implied:
        _put_back(drawing, graph, implied)
    drawing.report["implied"] = count = len(implied)
    drawing.notes.append(f"{count:,} implied {'edge' if count == 1 else 'edges'} hidden")
    return drawing


def _put_back(drawing: Drawing, graph: Graph, implied: set[int]) -> None:
    shapes = dict(zip(graph.nodes, appearance.node_shapes(graph, drawing.direction), strict=True))
    drawn = iter(drawing.edges)
    routes = []
    for number, edge in enumerate(graph.edges):
        if number in implied:
            tail, head = drawing.nodes[edge.source], drawing.nodes[edge.target]
            start = _facing(tail, shapes[edge.source], head)
            end = _facing(head, shapes[edge.target], tail)
            routes.append(Route([start, start, end, end], implied=True))
        else:
            routes.append(next(drawn))
    drawing.graph, drawing.edges = replace(drawing.graph, edges=graph.edges), routes


def _facing(node: PlacedNode, shape: Shape, other: PlacedNode) -> Point:
    """The point of the node's outline that faces the other node."""
    dx, dy = shape.boundary(other.x - node.x, other.y - node.y)
    return round(node.x + dx, 2), round(node.y + dy, 2)
