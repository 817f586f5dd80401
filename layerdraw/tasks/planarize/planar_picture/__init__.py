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
from layerdraw.styles.hierarchy.geometry import draw_layers
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT, Model
from layerdraw.styles.hierarchy.packing import pack
from layerdraw.styles.hierarchy.parts import split
from layerdraw.styles.straight.detours import Detours
from layerdraw.styles.straight.routes import clipped
from layerdraw.tasks.planarize.planar import PlanarSubgraph
from layerdraw.tasks.planarize.planar_picture.board import Board
from layerdraw.tasks.planarize.planar_picture.lanes import with_lanes
from layerdraw.tasks.planarize.planar_picture.search import best_levels
from layerdraw.tasks.planarize.planar_picture.sketch import Sketch

_RIM_WEIGHT = 12 * ORDINARY_WEIGHT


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
    model = Model(board.scene)
    model.weight = [ORDINARY_WEIGHT if e < board.first_lane else 2 for e in range(len(model.ends))]
    for cycle in board.cycles:
        for a, b in rims_of(cycle):
            model.weight[board.edges_between[a, b][0]] = _RIM_WEIGHT
    components = split(model)
    rows = []
    for component in components:
        pieces = [_rows(board, nodes) for nodes in board.components(component.nodes)]
        rows.append(with_lanes(board, pack(model, pieces)[0], component.edges))
    if board.is_mirrored:
        rows = [[row[::-1] for row in each] for each in rows]
    layers, from_the_left = pack(model, rows)
    drawing = draw_layers(model, layers, [components[i] for i in from_the_left], "spline")
    nodes = drawing.nodes.values()
    return [(node.x, node.y) for node in nodes], [node.layer for node in nodes], drawing.edges


def _rows(board: Board, nodes: list[int]) -> list[list[int]]:
    sketch = Sketch(board, nodes)
    if not sketch.ends:
        return sketch.rows_alone()
    return best_levels(sketch, len(nodes) / len(board.rotation)).rows()


def _outline(
    board: Board, cycle: list[int], pieces: list[Route], centres: list[Point]
) -> list[Point]:
    outline = []
    for a, b in rims_of(cycle):
        edge = board.edges_between[a, b][0]
        points = flatten(pieces[edge].curve)
        outline += [centres[a], *(points if board.scene.ends[edge][0] == a else points[::-1])]
    return outline
