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
from layerdraw.tasks.planarize.planar_picture.board import Board
from layerdraw.tasks.planarize.planar_picture.lanes import with_lanes
from layerdraw.tasks.planarize.planar_picture.search import best_levels
from layerdraw.tasks.planarize.planar_picture.sketch import Sketch

_RIM_WEIGHT = 12.0
"""A part's own edges pull hardest, so that it keeps the shape of a chip."""
_JUMPER_WEIGHT = 0.2
"""Jumpers hardly pull: the picture is of the kept edges."""


def draw(subgraph: PlanarSubgraph, options: LayoutOptions) -> Drawing:
    """No two kept edges cross, and on the page they leave each node in the order of `rotation`."""
    scene = Scene(subgraph.graph, options)
    warn_of_unused(scene, "planar")
    board = Board(scene, subgraph)
    centres, layers, pieces = _lay_out(board)
    routes = board.whole_routes(pieces)
    count = len(scene.ids)
    number = {layer: i for i, layer in enumerate(sorted(set(layers[:count])))}
    centres, layers = centres[:count], [number[layer] for layer in layers[:count]]
    if len(routes) < len(scene.ends):
        rest = straight.without(scene, (scene.ends[edge] for edge in board.jumpers))
        for edge, curve in Detours(rest, centres, layers, {}).curves(board.jumpers).items():
            routes[edge] = Route(clipped(scene, edge, curve), removed=True)
    drawing = scene.drawing("planar", centres, layers, [routes[e] for e in range(len(routes))])
    drawing.regions = [
        Region(_outline(board, cycle, pieces, centres), [scene.ids[pin] for pin in cycle])
        for cycle in board.cycles
    ]
    place_labels(scene, drawing)
    return complete(scene, drawing)


def _lay_out(board: Board) -> tuple[list[Point], list[int], list[Route]]:
    count = len(board.scene.ends)
    weights = [1.0 if e < board.first_lane else _JUMPER_WEIGHT for e in range(count)]
    for cycle in board.cycles:
        for a, b in rims_of(cycle):
            weights[board.edges_between[a, b][0]] = _RIM_WEIGHT
    drawing = draw_in_order(board.scene, weights, _EmbeddedOrder(board))
    nodes = drawing.nodes.values()
    return [(node.x, node.y) for node in nodes], [node.layer for node in nodes], drawing.edges


class _EmbeddedOrder:
    """The order in which the kept edges do not cross."""

    def __init__(self, board: Board) -> None:
        self._board = board

    def pieces(self, nodes: list[int]) -> list[Rows]:
        return [self._rows(component) for component in self._board.components(nodes)]

    def completed(self, rows: Rows, edges: list[int]) -> Rows:
        rows = with_lanes(self._board, rows, edges)
        return [row[::-1] for row in rows] if self._board.is_mirrored else rows

    def _rows(self, nodes: list[int]) -> Rows:
        sketch = Sketch(self._board, nodes)
        if not sketch.ends:
            return sketch.rows_alone()
        return best_levels(sketch, len(nodes) / len(self._board.rotation)).rows()


def _outline(
    board: Board, cycle: list[int], pieces: list[Route], centres: list[Point]
) -> list[Point]:
    outline = []
    for a, b in rims_of(cycle):
        edge = board.edges_between[a, b][0]
        points = flatten(pieces[edge].curve)
        outline += [centres[a], *(points if board.scene.ends[edge][0] == a else points[::-1])]
    return outline
