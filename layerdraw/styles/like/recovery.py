"""Recover the layers of an earlier drawing from its geometry."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import pairwise
from statistics import median_low

from layerdraw.geometry import Point
from layerdraw.options import DIRECTIONS
from layerdraw.styles.common.frame import TO_FRAME
from layerdraw.styles.common.precedent import Precedent
from layerdraw.styles.common.previous import Previous, PreviousEdge
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.like.tracks import find_tracks

_LEVEL = 1.0
"""Nodes this close in y are level."""
_SHORTEST_EDGE = 10
"""A drawing whose usual edge is shorter is in inches, or in a unit square, and is scaled up."""
_MOST_LAYERS = 100_000
"""Higher layer numbers are taken for a mistake."""
_CLEARLY = 0.7
"""Another direction is believed only if it is at most this share as unlikely as the one asked."""


def recover(previous: Previous, scene: Scene) -> Precedent:
    """The drawing as layers, for a scene that has nodes. Takes time about linear in it."""
    pitch = scene.layer_gap + median_low(shape.height for shape in scene.shapes)
    edges = [
        edge
        for edge in previous.edges
        if edge.source != edge.target and previous.centres.keys() >= {*edge[:2]}
    ]
    direction = previous.direction or _likely_direction(
        previous, edges, scene.direction, scene.graph.directed
    )
    place = _placer(previous, edges, direction, pitch)
    centres = {id: place(centre) for id, centre in previous.centres.items()}
    layers = _numbered_layers(centres, previous.layers) or _layers_by_y(centres, pitch)
    clusters = {}
    for id, box in previous.clusters.items():
        (ax, ay), (bx, by) = place(box[:2]), place(box[2:])
        clusters[id] = min(ax, bx), min(ay, by), max(ax, bx), max(ay, by)
    is_turned = (direction in ("LR", "RL")) != scene.sideways
    precedent = Precedent(centres, layers, _levels(centres, layers), {}, clusters, is_turned)
    edges = [edge._replace(points=list(map(place, edge.points))) for edge in edges]
    precedent.tracks = find_tracks(precedent, edges, scene, is_ours=bool(previous.layers))
    return precedent


def _likely_direction(
    previous: Previous, edges: list[PreviousEdge], asked: str, directed: bool
) -> str:
    """The direction in which the fewest edges point the wrong way, on the fewest layers."""

    def unlikeliness(direction: str) -> float:
        y = {id: TO_FRAME[direction](centre)[1] for id, centre in previous.centres.items()}
        falls = [y[edge.target] - y[edge.source] for edge in edges]
        wrong = sum((fall if directed else abs(fall)) <= 0 for fall in falls)
        return 2 * wrong + len(set(y.values()))

    best = min(DIRECTIONS, key=unlikeliness)
    return best if edges and unlikeliness(best) <= _CLEARLY * unlikeliness(asked) else asked


def _placer(
    previous: Previous, edges: list[PreviousEdge], direction: str, pitch: float
) -> Callable[[Point], Point]:
    """What takes a point of the page to the frame."""
    turn, centres = TO_FRAME[direction], previous.centres
    xs, ys = zip(*map(turn, centres.values()), strict=True)
    left, top, scale = min(xs), min(ys), 1.0
    if not previous.layers:
        lengths = [math.dist(centres[edge.source], centres[edge.target]) for edge in edges]
        extent = max(max(xs) - left, max(ys) - top)
        usual = median_low(lengths) if lengths else extent / math.sqrt(len(xs))
        if 0 < usual < _SHORTEST_EDGE:
            scale = min(1.25 * pitch / usual, 2 * pitch * len(xs) / extent)

    def place(point: Point) -> Point:
        x, y = turn(point)
        return round((x - left) * scale * 100) / 100, round((y - top) * scale * 100) / 100

    return place


def _numbered_layers(centres: dict[str, Point], given: dict[str, int]) -> dict[str, int] | None:
    """The file's own numbers, unless an editor has moved nodes out of their layers."""
    if not given.keys() >= centres.keys():
        return None
    nodes = sorted((y, given[id]) for id, (_, y) in centres.items())
    for (y, layer), (next_y, next_layer) in pairwise(nodes):
        # Even an empty layer takes up room.
        if not min(1, (next_y - y) // _LEVEL) <= next_layer - layer <= (next_y - y) // _LEVEL:
            return None
    return {id: given[id] - nodes[0][1] for id in centres} if nodes[-1][1] < _MOST_LAYERS else None


def _layers_by_y(centres: dict[str, Point], pitch: float) -> dict[str, int]:
    """A layer takes the nodes up to half the pitch below its first."""
    layers = {}
    layer, start = -1, -math.inf
    for id, (_, y) in sorted(centres.items(), key=lambda item: item[1][1]):
        if y - start > pitch / 2:
            layer, start = layer + 1, y
        layers[id] = layer
    return layers


def _levels(centres: dict[str, Point], layers: dict[str, int]) -> list[float]:
    heights: dict[int, list[float]] = {}
    for id, (_, y) in centres.items():
        heights.setdefault(layers[id], []).append(y)
    known = sorted((layer, median_low(ys)) for layer, ys in heights.items())
    levels = [known[0][1]]
    for (layer, y), (next_layer, next_y) in pairwise(known):
        steps = next_layer - layer
        levels += [y + (next_y - y) * k / steps for k in range(1, steps)] + [next_y]
    return levels
