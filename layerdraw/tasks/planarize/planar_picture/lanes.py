"""Give each jumper a place of its own in the rows that it passes, round the parts if it can."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from heapq import nsmallest
from itertools import accumulate, pairwise
from typing import NamedTuple

from layerdraw.tasks.planarize.planar_picture.plane_graph import PlaneGraph

_CHOICES = 14
"""The gaps of each row that a jumper considers. The cost is quadratic in this."""
# Costs, in crossings.
_BETWEEN_PINS = 2
_THROUGH_A_SIDE = 4
_SIDEWAYS = 0.3


class _Waypoint(NamedTuple):
    """A gap, numbered 2i before node i, or a node, numbered 2i + 1."""

    place: int
    x: float
    penalty: int
    above: tuple[int, int]
    """How many edges of the channel above are wholly to its left, and not wholly to its right."""
    below: tuple[int, int]


def with_lanes(plane: PlaneGraph, rows: list[list[int]], edges: list[int]) -> list[list[int]]:
    """The rows of the kept ones among these edges, with dummy nodes for the others."""
    jumpers = [e for e in edges if e >= plane.first_lane]
    if not jumpers:
        return rows
    count, ends = len(plane.scene.ids), plane.scene.ends
    layer = {node: i for i, row in enumerate(rows) for node in row if node < count}
    spans = {e: sorted(ends[e], key=layer.__getitem__) for e in edges}
    places = [{node: 2 * i + 1 for i, node in enumerate(row)} for row in rows]
    arriving: list[list[int]] = [[] for _ in rows]
    leaving: list[list[int]] = [[] for _ in rows]
    for e, (upper, lower) in spans.items():
        weight = _THROUGH_A_SIDE if plane.share_a_part(upper, lower) else 1
        for i in range(layer[upper], layer[lower]) if e < plane.first_lane else ():
            leaving[i] += [places[i].get(count + e) or places[i][upper]] * weight
            arriving[i + 1] += [places[i + 1].get(count + e) or places[i + 1][lower]] * weight
    waypoints = [_waypoints(plane, *each) for each in zip(rows, arriving, leaving, strict=True)]
    keyed: list[list[tuple[tuple[int, ...], int]]] = [
        [((place,), node) for node, place in row.items()] for row in places
    ]
    for e in jumpers:
        start, stop = (waypoints[layer[end]][places[layer[end]][end]] for end in spans[e])
        top, bottom = (layer[end] for end in spans[e])
        path = _cheapest(start, waypoints[top + 1 : bottom], stop)
        for i in range(1, len(path) - 1):
            # Jumpers that share gaps keep the order in which they came together.
            keyed[top + i].append(((*path[i::-1], *path[i + 1 :]), count + e))
    return [[node for _, node in sorted(row)] for row in keyed]


def _waypoints(
    plane: PlaneGraph, row: list[int], arriving: list[int], leaving: list[int]
) -> list[_Waypoint]:
    count = len(plane.scene.ids)
    widths = [0.5 if node < count else 0.15 for node in row for _ in range(2)]
    middle = math.fsum(widths) / 2
    parts = [plane.pin_of.get(node, (None,))[0] for node in row]
    closed = {2 * i for i, (a, b) in enumerate(pairwise(parts), 1) if a == b and a is not None}
    arriving.sort()
    leaving.sort()
    return [
        _Waypoint(
            place,
            x - middle,
            _BETWEEN_PINS * (place in closed),
            (bisect_left(arriving, place), bisect_right(arriving, place)),
            (bisect_left(leaving, place), bisect_right(leaving, place)),
        )
        for place, x in enumerate(accumulate(widths, initial=0.0))
    ]


def _cheapest(start: _Waypoint, between: list[list[_Waypoint]], stop: _Waypoint) -> list[int]:
    """The place in each row, by dynamic programming over the best few gaps of each."""
    reached: list[tuple[float, _Waypoint, list[int]]] = [(0, start, [start.place])]
    for gaps in (*(row[::2] for row in between), [stop]):
        cheapest = min(reached)[1]
        near = nsmallest(_CHOICES, gaps, key=lambda gap: _step(cheapest, gap) + _aside(gap, stop))
        extended = []
        for gap in near:
            cost, path = min(
                (cost + _step(waypoint, gap), path) for cost, waypoint, path in reached
            )
            extended.append((cost + gap.penalty, gap, [*path, gap.place]))
        reached = extended
    return reached[0][2]


def _step(upper: _Waypoint, lower: _Waypoint) -> float:
    crossings = max(0, upper.below[0] - lower.above[1], lower.above[0] - upper.below[1])
    run = abs(upper.x - lower.x)
    return crossings + _SIDEWAYS * run * (1 + run / 8)


def _aside(gap: _Waypoint, stop: _Waypoint) -> float:
    return gap.penalty + abs(gap.x - stop.x)
