"""How far apart layers must be for straight edges to pass clear of the nodes."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, pairwise

from layerdraw.geometry.shape import Shape
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight import room

_CLEARANCE = 4.0
"""In points, between an edge and a node that it passes."""
_DASHED_ROOM = 14.0
"""Added to a gap between layers, times the root of the number of removed edges in it."""
_NEAREST = 3
"""This many nodes beside an edge's end count with their own outlines, the rest as the tallest."""
_MOST_DASHED = 64
"""More removed edges than this in one gap cannot be told apart, however tall it is."""
_MOST_FOR_WIDE_LABELS = 144
"""A gap grows to half the width of its labels, up to this many points."""


def layer_heights(
    scene: Scene, rows: Sequence[Sequence[int]], layers: list[int], xs: list[float]
) -> list[float]:
    """The y of each layer. An edge must fall steeply enough to miss the nodes beside its ends."""
    halves = [max(scene.shapes[node].height for node in row) / 2 for row in rows]
    extents = room.edge_extents(scene)
    distances = least_distances(scene, rows, layers, extents)
    for layer, row in enumerate(rows):
        for at, node in enumerate(row):
            for other in scene.simple.neighbours[node]:
                run = xs[other] - xs[node]
                if layers[other] == layer or abs(run) < 1:
                    continue
                upper = min(layer, layers[other])
                step = 1 if run > 0 else -1
                thickness = 0.0
                if extents and (extent := extents.get(room.pair_of(node, other))):
                    thickness = min(extent[0] - room.STRAND_GAP, 2 * room.STRAND_GAP) / 2
                for count in range(1, _NEAREST + 2):
                    if not 0 <= (beside := at + step * count) < len(row):
                        break
                    shape = scene.shapes[row[beside]]
                    away = abs(xs[row[beside]] - xs[node])
                    steepest = (halves[layer] + _CLEARANCE + thickness) / (away - shape.width / 2)
                    if steepest * abs(run) <= distances[upper]:
                        break
                    slope = steepest if count > _NEAREST else _slope_past(shape, away, thickness)
                    distances[upper] = max(distances[upper], slope * abs(run))
    return [0.0, *accumulate(distances)]


def least_distances(
    scene: Scene,
    rows: Sequence[Sequence[int]],
    layers: list[int],
    extents: dict[room.Pair, tuple[float, float]],
) -> list[float]:
    """From each layer to the next, with room for labels, repeats and removed edges."""
    halves = [max(scene.shapes[node].height for node in row) / 2 for row in rows]
    gaps = [scene.layer_gap] * len(rows)
    for (a, b), (width, height) in extents.items():
        if abs(layers[a] - layers[b]) == 1:
            upper = min(layers[a], layers[b])
            gaps[upper] = max(
                gaps[upper], scene.layer_gap + height, min(width / 2, _MOST_FOR_WIDE_LABELS)
            )
    for upper, count in _dashed_between(scene, layers, len(rows)).items():
        gaps[upper] += _DASHED_ROOM * math.sqrt(count)
    return [halves[i] + gaps[i] + halves[i + 1] for i in range(len(rows) - 1)]


def steps_to_clear(
    scene: Scene,
    rows: Sequence[Sequence[int]],
    layers: list[int],
    xs: list[float],
    distances: list[float],
) -> list[float]:
    """How far each node must be from the last, for the present edges to pass at these distances."""
    steps = [0.0] * len(xs)
    for layer, row in enumerate(rows):
        for left, right in pairwise(row):
            for node, beside, sign in ((left, right, 1), (right, left, -1)):
                shape = scene.shapes[beside]
                for other in scene.simple.neighbours[node]:
                    run = sign * (xs[other] - xs[node])
                    if run > 0 and layers[other] != layer:
                        slope = distances[min(layer, layers[other])] / run
                        sides = shape.width / 2, (shape.height / 2 + _CLEARANCE) / slope
                        away = math.hypot(*sides) if shape.polygon is None else math.fsum(sides)
                        steps[right] = max(steps[right], away)
    return steps


def _dashed_between(scene: Scene, layers: list[int], count: int) -> Counter[int]:
    """How many removed edges run along the strip under each layer, at most a few dozen."""
    strips: Counter[int] = Counter()
    for edge in room.removed_edges(scene):
        upper, lower = sorted(layers[node] for node in scene.ends[edge])
        if upper != lower:
            strips.update({upper, lower - 1})
        elif 0 < upper < count - 1:
            strips[min(upper - 1, upper, key=strips.__getitem__)] += 1
    return Counter({strip: min(edges, _MOST_DASHED) for strip, edges in strips.items()})


def _slope_past(shape: Shape, away: float, thickness: float) -> float:
    """The least slope of a line that starts level with the shape, so far away, and misses it."""
    half_width, half_height = shape.width / 2, shape.height / 2 + _CLEARANCE + thickness
    if shape.polygon is not None:
        return half_height / (away - half_width)
    return half_height / math.sqrt(away * away - half_width * half_width)
