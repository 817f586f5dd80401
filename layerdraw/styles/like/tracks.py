"""Where the edges of an earlier drawing pass its layers.

Within the gap between two nodes, curves may swap places, so their order there would differ from
one drawing to the next. Only the gaps are read. Each edge is then pulled tight through its gaps,
which gives an order that depends on nothing else, and in which no two edges cross needlessly.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from layerdraw.geometry import Point
from layerdraw.styles.common.precedent import Precedent, Track, ends
from layerdraw.styles.common.previous import PreviousEdge
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.wishes import merges

_CLEARANCE = 6
"""From a tight edge to what it touches, where the gap allows."""
_LEAST_ROOM = 1.55
"""In node gaps. Beside a cluster's side, our placement leaves more than this for a dummy node."""
_DIGITS = 6
"""Edges that are tight against one node are then level, whatever the floats' last bits."""


class _Course(NamedTuple):
    upper: str
    lower: str
    passes: dict[int, float]


class _Obstacle(NamedTuple):
    x: float
    reach: float
    """Half a node's width; nothing for a junction or a cluster's side."""
    is_side: bool = False


def find_tracks(
    precedent: Precedent, edges: list[PreviousEdge], scene: Scene, is_ours: bool
) -> dict[tuple[str, str], list[Track]]:
    """The edges are in the precedent's frame. The junctions of merged lines stay where they are."""
    centres, layers, levels = precedent.centres, precedent.layers, precedent.levels
    courses = []
    for source, target, points in edges:
        upper, lower = sorted((source, target), key=layers.__getitem__)
        courses.append(
            _Course(upper, lower, _passes(points, levels, layers[upper] + 1, layers[lower]))
        )
    junctions = _junctions(courses) if merges(scene) else set()
    obstacles = _obstacles(precedent, scene, junctions)
    least = _LEAST_ROOM * scene.node_gap if is_ours else -math.inf
    tracks: dict[tuple[str, str], list[Track]] = {}
    for edge, (upper, lower, passes) in zip(edges, courses, strict=True):
        if passes:
            stops = sorted(passes)
            gaps = [
                (passes[k], passes[k])
                if (k, passes[k]) in junctions
                else _gap(obstacles[k], passes[k], least)
                for k in stops
            ]
            ys = [levels[k] for k in (layers[upper], *stops, layers[lower])]
            tight = _pull_tight(centres[upper][0], [*gaps, (centres[lower][0],) * 2], ys)
            passes = dict(zip(stops, tight, strict=False))
        tracks.setdefault(ends(upper, lower), []).append(Track(passes, edge.points))
    for parallel in tracks.values():
        parallel.sort(key=lambda track: list(track.passes.items()))
    return tracks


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


def _junctions(courses: list[_Course]) -> set[tuple[int, float]]:
    """The layer and x of each place where edges come together or part."""
    ways: dict[tuple[int, float], set[tuple[float | str, float | str]]] = {}
    for upper, lower, passes in courses:
        for layer, x in passes.items():
            way = passes.get(layer - 1, upper), passes.get(layer + 1, lower)
            ways.setdefault((layer, x), set()).add(way)
    return {place for place, through in ways.items() if len(through) > 1}


def _obstacles(
    precedent: Precedent, scene: Scene, junctions: set[tuple[int, float]]
) -> list[list[_Obstacle]]:
    """For each layer, its nodes, junctions and clusters' sides, from the left."""
    levels = precedent.levels
    rows = [[_Obstacle(-math.inf, 0), _Obstacle(math.inf, 0)] for _ in levels]
    for id, (x, _) in precedent.centres.items():
        reach = scene.shapes[scene.index[id]].width / 2 if id in scene.index else 0
        rows[precedent.layers[id]].append(_Obstacle(x, reach))
    for layer, x in junctions:
        rows[layer].append(_Obstacle(x, 0))
    for left, top, right, bottom in precedent.clusters.values():
        for row in rows[bisect_left(levels, top) : bisect_right(levels, bottom)]:
            row += _Obstacle(left, 0, True), _Obstacle(right, 0, True)
    return list(map(sorted, rows))


def _gap(row: list[_Obstacle], x: float, least: float) -> tuple[float, float]:
    """The gap at x. A curve may stray past a cluster's side, from the gap that has room for it."""
    own = bisect_right(row, (x, math.inf))
    choices = [(0.0, own)]
    for step, at in (-1, own - 1), (1, own):
        while row[at].is_side:
            choices.append((abs(row[at].x - x), at + (step > 0)))
            at += step

    def has_room(at: int) -> bool:
        return row[at].x - row[at].reach - row[at - 1].x - row[at - 1].reach >= least

    at = own if len(choices) == 1 else next((at for _, at in sorted(choices) if has_room(at)), own)
    left, right = row[at - 1], row[at]
    third = (right.x - left.x) / 3
    return left.x + min(left.reach + _CLEARANCE, third), right.x - min(
        right.reach + _CLEARANCE, third
    )


def _pull_tight(start: float, gaps: Sequence[tuple[float, ...]], ys: list[float]) -> list[float]:
    """The x in each gap of the shortest path. `ys` has that of the start first, and rises.

    The funnel method of Lee and Preparata (1984), begun again at each corner.
    """
    xs = [start]
    while (apex := len(xs) - 1) < len(gaps):
        x, y = xs[apex], ys[apex]
        least, most, on_left, on_right = -math.inf, math.inf, apex, apex
        corner, side = len(gaps), 0
        for k in range(apex + 1, len(gaps) + 1):
            low, high = ((each - x) / (ys[k] - y) for each in gaps[k - 1])
            if high < least or low > most:
                corner, side = (on_left, 0) if high < least else (on_right, 1)
                break
            if low >= least:
                least, on_left = low, k
            if high <= most:
                most, on_right = high, k
        goal = gaps[corner - 1][side]
        slope = (goal - x) / (ys[corner] - y)
        xs += [x + slope * (ys[k] - y) for k in range(apex + 1, corner)] + [goal]
    return [round(x, _DIGITS) for x in xs[1:]]
