"""From node centres to a drawing whose edges run from centre to centre."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping, Sequence

from layerdraw.drawing import Drawing, Route
from layerdraw.geometry import Point
from layerdraw.geometry import curves as geometry
from layerdraw.graph.simple import SimpleGraph
from layerdraw.styles.common.labels import place_labels
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight.bundles import spread_bundles
from layerdraw.styles.straight.detours import Detours
from layerdraw.styles.straight.loops import loop_routes
from layerdraw.styles.straight.room import Pair, pair_of, removed_edges


def without(scene: Scene, removed: Iterable[Pair]) -> Scene:
    """A scene whose `simple` lacks these pairs of nodes. `draw` marks their edges as removed."""
    gone = {pair_of(a, b) for a, b in removed}
    rest = copy.copy(scene)
    kept = (edge for edge in scene.simple.edges if pair_of(*edge) not in gone)
    rest.simple = SimpleGraph.from_pairs(scene.ids, kept)
    return rest


def draw(
    scene: Scene,
    style: str,
    centres: Sequence[Point],
    layers: Sequence[int],
    bends: Mapping[Pair, Point] | None = None,
    *,
    crossing_free: bool = True,
) -> Drawing:
    """Route every edge of the scene, straight or through the bend given for its two nodes.

    Repeated edges fan out as far as they can without a new crossing. Edges that `scene.simple`
    lacks are marked as removed and led round the nodes, which needs one y for each layer.
    """
    bends = {pair_of(*pair): bend for pair, bend in (bends or {}).items()}
    removed = removed_edges(scene)
    strands = spread_bundles(scene, centres, bends, removed)
    routes: dict[int, Route] = {}
    if removed:
        detours = Detours(scene, centres, layers, bends)
        for edge, curve in detours.curves(removed).items():
            routes[edge] = Route(clipped(scene, edge, curve), geometry.flatten(curve), True)
    for edge, (a, b) in enumerate(scene.ends):
        if a == b or edge in removed:
            continue
        bend = bends.get(pair_of(a, b)) if bends else None
        if edge in strands and bend is None:
            line = [centres[a], strands[edge], centres[b]]
            routes[edge] = Route(clipped(scene, edge, _bow(*line)), line)
        else:
            inner = [] if bend is None else [strands.get(edge, bend)]
            routes[edge] = _polyline(scene, a, b, [centres[a], *inner, centres[b]])
    routes.update(loop_routes(scene, centres, routes))
    drawing = scene.drawing(style, centres, layers, [routes[i] for i in range(len(scene.ends))])
    place_labels(scene, drawing)
    if crossing_free and not removed:
        drawing.report["crossings"] = 0
    return drawing


def _polyline(scene: Scene, a: int, b: int, line: list[Point]) -> Route:
    (ax, ay), (bx, by) = line[0], line[-1]
    ux, uy = scene.shapes[a].boundary(line[1][0] - ax, line[1][1] - ay)
    vx, vy = scene.shapes[b].boundary(line[-2][0] - bx, line[-2][1] - by)
    visible = [(ax + ux, ay + uy), *line[1:-1], (bx + vx, by + vy)]
    return Route(geometry.polyline_curve(visible), line)


def _bow(start: Point, apex: Point, end: Point) -> list[Point]:
    """The parabola through the three points."""
    control = geometry.between(geometry.between(start, end, 0.5), apex, 2)
    return [
        start,
        geometry.between(start, control, 2 / 3),
        geometry.between(end, control, 2 / 3),
        end,
    ]


def clipped(scene: Scene, edge: int, curve: list[Point]) -> list[Point]:
    """The part of a curve from centre to centre that lies outside both nodes."""
    tail, head = (scene.shapes[node] for node in scene.ends[edge])
    (ax, ay), (bx, by) = curve[0], curve[-1]
    curve = geometry.trim_start(curve, lambda p: tail.contains(p[0] - ax, p[1] - ay))
    return geometry.trim_end(curve, lambda p: head.contains(p[0] - bx, p[1] - by))
