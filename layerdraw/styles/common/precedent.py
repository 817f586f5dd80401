"""An earlier drawing as layers, in the frame where they run from top to bottom.

Formats round and cut curves differently. What is kept here comes out the same from all of them.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from layerdraw.geometry import Point
from layerdraw.options import DIRECTIONS
from layerdraw.styles.common.frame import TO_FRAME
from layerdraw.styles.common.previous import Previous, PreviousEdge

_LEVEL = 1.0
"""Nodes this close in y are level."""
_SHORTEST_EDGE = 10
"""A drawing whose usual edge is shorter is in inches, or in a unit square, and is scaled up."""
_CLEARLY = 0.7
"""Another direction is believed only if it is at most this share as unlikely as the one asked."""
_SAME_ROUTE = 0.5
"""The formats' routes differ by less than this, and neighbouring dummy nodes by much more."""


class Track(NamedTuple):
    """An edge's route."""

    passes: dict[int, float]
    """The x at which it passes the layers between its ends, where the drawing shows that."""
    points: list[Point]


@dataclass(slots=True)
class Precedent:
    centres: dict[str, Point]
    """The leftmost and the topmost are at 0, and all are rounded to hundredths."""
    layers: dict[str, int]
    levels: list[float]
    """The y of each layer, also of an empty one."""
    tracks: dict[tuple[str, str], list[Track]]
    """For the `ends` of each edge but the loops, from left to right."""
    clusters: dict[str, tuple[float, float]]
    """Each box's left and right side."""
    is_turned: bool
    """Whether layers have changed from rows to columns or back, so that distances do not hold."""

    @classmethod
    def of(cls, previous: Previous, direction: str, directed: bool, pitch: float) -> Precedent:
        """`pitch` is the usual distance between layers in the drawing that is to be made."""
        edges = [
            edge
            for edge in previous.edges
            if edge.source != edge.target and previous.centres.keys() >= {*edge[:2]}
        ]
        drawn = previous.direction or _likely_direction(previous, edges, direction, directed)
        place = _placer(previous, edges, drawn, pitch)
        centres = {id: place(centre) for id, centre in previous.centres.items()}
        layers = _numbered_layers(centres, previous.layers) or _layers_by_y(centres, pitch)
        levels = _levels(centres, layers)
        tracks: dict[tuple[str, str], list[Track]] = {}
        for source, target, points in edges:
            upper, lower = sorted((source, target), key=layers.__getitem__)
            route = list(map(place, points))
            passes = _passes(route, levels, layers[upper] + 1, layers[lower])
            tracks.setdefault(ends(source, target), []).append(Track(passes, route))
        for parallel in tracks.values():
            parallel.sort(key=lambda track: sorted(track.passes.items()))
        clusters = {}
        for id, box in previous.clusters.items():
            left, right = sorted((place(box[:2])[0], place(box[2:])[0]))
            clusters[id] = left, right
        is_turned = (drawn in ("LR", "RL")) != (direction in ("LR", "RL"))
        return cls(centres, layers, levels, tracks, clusters, is_turned)

    def shows(self, other: Precedent) -> bool:
        """Whether both have the same nodes in the same places, and no common edge runs apart."""
        return (
            self.centres == other.centres
            and self.is_turned == other.is_turned
            and all(
                all(map(self._runs_like, parallel, other.tracks.get(key, ())))
                for key, parallel in self.tracks.items()
            )
        )

    def matches(self, other: Precedent) -> bool:
        """Whether following this drawing gives the same result as following the other did."""
        same_boxes = self.layers == other.layers and self.clusters == other.clusters
        knows_edges = all(
            len(self.tracks[key]) <= len(other.tracks.get(key, ())) for key in self.tracks
        )
        return same_boxes and knows_edges and self.shows(other) and other.shows(self)

    @staticmethod
    def _runs_like(track: Track, other: Track) -> bool:
        return all(
            abs(x - other.passes.get(layer, math.inf)) <= _SAME_ROUTE
            for layer, x in track.passes.items()
        )


def ends(a: str, b: str) -> tuple[str, str]:
    """An edge is matched by its two nodes, whichever way it points."""
    return (a, b) if a < b else (b, a)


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
    return {id: given[id] - nodes[0][1] for id in centres} if nodes[-1][1] < 10**7 else None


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


def _passes(route: Sequence[Point], levels: list[float], first: int, stop: int) -> dict[int, float]:
    """Where the route first meets each of these layers, from its upper end."""
    passes: dict[int, float] = {}
    if first < stop and route:
        for (ax, ay), (bx, by) in pairwise(route if route[0][1] <= route[-1][1] else route[::-1]):
            if ay < by:
                met = bisect_left(levels, ay, first, stop), bisect_right(levels, by, first, stop)
                for layer in range(*met):
                    x = ax + (bx - ax) * (levels[layer] - ay) / (by - ay)
                    passes.setdefault(layer, round(x, 2))
    return passes
