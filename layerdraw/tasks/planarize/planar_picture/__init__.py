"""Draw a planar subgraph in layers, in its own embedding, with the jumpers on top.

A part takes two layers, with its pins along the top and the bottom as on a chip. The rows come
from a sweep of the embedding; from there on the work is the hierarchy style's.
"""

from __future__ import annotations

from layerdraw.drawing import Drawing, Region, Route
from layerdraw.geometry import Point
from layerdraw.geometry.curves import flatten
from layerdraw.options import LayoutOptions
from layerdraw.pipeline import complete
from layerdraw.solvers.planarize.planar.instance import rims_of
from layerdraw.styles import straight
from layerdraw.styles.auto import warn_of_unused
from layerdraw.styles.common.labels import place_labels
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.given_order import Rows, draw_in_order
from layerdraw.styles.straight.detours import Detours
from layerdraw.styles.straight.routes import clipped
from layerdraw.tasks.planarize.planar import PlanarSubgraph
from layerdraw.tasks.planarize.planar_picture.contraction import Contraction
from layerdraw.tasks.planarize.planar_picture.lanes import with_lanes
from layerdraw.tasks.planarize.planar_picture.plane_graph import PlaneGraph
from layerdraw.tasks.planarize.planar_picture.search import best_layers

_RIM_WEIGHT = 12.0
"""A part's own edges pull hardest, so that it keeps the shape of a chip."""
_JUMPER_WEIGHT = 0.2
"""Jumpers hardly pull: the picture is of the kept edges."""


def draw(subgraph: PlanarSubgraph, options: LayoutOptions) -> Drawing:
    """No two kept edges cross, and on the page they leave each node in the order of `rotation`."""
    scene = Scene(subgraph.graph, options)
    warn_of_unused(scene, "planar")
    plane = PlaneGraph(scene, subgraph)
    centres, layers, pieces = _lay_out(plane)
    routes = plane.whole_routes(pieces)
    count = len(scene.ids)
    number = {layer: i for i, layer in enumerate(sorted(set(layers[:count])))}
    centres, layers = centres[:count], [number[layer] for layer in layers[:count]]
    if len(routes) < len(scene.ends):
        rest = straight.without(scene, (scene.ends[edge] for edge in plane.jumpers))
        for edge, curve in Detours(rest, centres, layers, {}).curves(plane.jumpers).items():
            routes[edge] = Route(clipped(scene, edge, curve), removed=True)
    drawing = scene.drawing("planar", centres, layers, [routes[e] for e in range(len(routes))])
    drawing.regions = [
        Region(_outline(plane, cycle, pieces, centres), [scene.ids[pin] for pin in cycle])
        for cycle in plane.cycles
    ]
    place_labels(scene, drawing)
    return complete(scene, drawing)


def _lay_out(plane: PlaneGraph) -> tuple[list[Point], list[int], list[Route]]:
    count = len(plane.scene.ends)
    weights = [1.0 if e < plane.first_lane else _JUMPER_WEIGHT for e in range(count)]
    for cycle in plane.cycles:
        for a, b in rims_of(cycle):
            weights[plane.edges_between[a, b][0]] = _RIM_WEIGHT
    drawing = draw_in_order(plane.scene, weights, _EmbeddedOrder(plane))
    nodes = drawing.nodes.values()
    return [(node.x, node.y) for node in nodes], [node.layer for node in nodes], drawing.edges


class _EmbeddedOrder:
    """The order in which the kept edges do not cross."""

    def __init__(self, plane: PlaneGraph) -> None:
        self._plane = plane

    def pieces(self, nodes: list[int]) -> list[Rows]:
        return [self._rows(component) for component in self._plane.components(nodes)]

    def completed(self, rows: Rows, edges: list[int]) -> Rows:
        rows = with_lanes(self._plane, rows, edges)
        return [row[::-1] for row in rows] if self._plane.is_mirrored else rows

    def _rows(self, nodes: list[int]) -> Rows:
        contraction = Contraction(self._plane, nodes)
        if not contraction.ends:
            return contraction.rows_alone()
        return best_layers(contraction, len(nodes) / len(self._plane.rotation)).rows()


def _outline(
    plane: PlaneGraph, cycle: list[int], pieces: list[Route], centres: list[Point]
) -> list[Point]:
    outline = []
    for a, b in rims_of(cycle):
        edge = plane.edges_between[a, b][0]
        points = flatten(pieces[edge].curve)
        outline += [centres[a], *(points if plane.scene.ends[edge][0] == a else points[::-1])]
    return outline
