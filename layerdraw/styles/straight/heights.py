"""How far apart layers must be for straight edges to pass clear of the nodes."""

from __future__ import annotations

import math
from collections.abc import Sequence

from layerdraw.scene import Scene
from layerdraw.shape import Shape
from layerdraw.styles.straight import room

_CLEARANCE = 4.0
_NEAREST = 3
"""This many nodes beside an edge's end count with their own outlines, the rest as the tallest."""


def layer_heights(
    scene: Scene, rows: Sequence[Sequence[int]], layers: list[int], xs: list[float]
) -> list[float]:
    """The y of each layer. An edge must fall steeply enough to miss the nodes beside its ends."""
    halves = [max(scene.shapes[node].height for node in row) / 2 for row in rows]
    gaps = [scene.layer_gap] * len(rows)
    extents = room.edge_extents(scene)
    for (a, b), (width, height) in extents.items():
        if abs(layers[a] - layers[b]) == 1:
            upper = min(layers[a], layers[b])
            gaps[upper] = max(gaps[upper], scene.layer_gap + height, min(width / 2, 144))
    distances = [halves[i] + gaps[i] + halves[i + 1] for i in range(len(rows) - 1)]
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
    ys = [0.0]
    for distance in distances:
        ys.append(ys[-1] + distance)
    return ys


def _slope_past(shape: Shape, away: float, thickness: float) -> float:
    """The least slope of a line that starts level with the shape, so far away, and misses it."""
    half_width, half_height = shape.width / 2, shape.height / 2 + _CLEARANCE + thickness
    if shape.polygon is not None:
        return half_height / (away - half_width)
    return half_height / math.sqrt(away * away - half_width * half_width)
