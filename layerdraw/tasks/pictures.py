"""Two ordered layers as a drawing, and what the other pictures of orders share."""

from __future__ import annotations

from layerdraw.drawing import Drawing, Route
from layerdraw.geometry import Point
from layerdraw.geometry import curves as geometry
from layerdraw.graph import Graph, attributes
from layerdraw.options import LayoutOptions
from layerdraw.pipeline import complete
from layerdraw.styles import straight
from layerdraw.styles.common.finish import finish
from layerdraw.styles.common.scene import Scene


def draw_layers(
    graph: Graph, layers: list[list[int]], crossings: int, direction: str | None
) -> Drawing:
    scene = Scene(graph, LayoutOptions(direction=direction))
    drawing = straight.draw(scene, "order", *straight.place(scene, layers), crossing_free=False)
    if not any(attributes.is_invisible(edge.attrs) for edge in graph.edges):
        drawing.report["crossings"] = crossings
    return complete(scene, drawing)


def sideways_scene(graph: Graph) -> Scene:
    """Layers are columns. In its frame x runs down the page, and y from left to right."""
    graph.attrs["rankdir"] = "LR"
    return Scene(graph, LayoutOptions())


def line(start: Point, end: Point) -> Route:
    return Route(geometry.polyline_curve((start, end)))


def on_page(
    scene: Scene, style: str, centres: list[Point], layers: list[int], routes: list[Route]
) -> Drawing:
    return finish(scene, scene.drawing(style, centres, layers, routes))
