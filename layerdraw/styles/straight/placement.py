"""Coordinates for ordered layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from layerdraw.geometry import Point
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight import room
from layerdraw.styles.straight.heights import layer_heights, least_distances, steps_to_clear
from layerdraw.styles.straight.springs import along_rows

_MOST_TO_WIDEN = 1_000
"""Each try places all the nodes again, so only small graphs get them."""
_TALL = 1.3
"""Widening is tried if steep edges make the drawing this many times as tall as it need be."""
_HEIGHT_SHARES = (0.15, 0.35, 0.6)
"""How much of that extra height each try keeps."""


def place(scene: Scene, rows: Sequence[Sequence[int]]) -> tuple[list[Point], list[int]]:
    """Each node's centre and layer, given each layer's nodes from left to right.

    Needs every edge of `scene.simple` to join adjacent layers, or neighbours in a layer. Keeps the
    order, lets no nodes overlap, and no straight edge touch a node. Empty layers are dropped.
    Takes linear time.
    """
    rows = [row for row in rows if row]
    layers = room.layers_of(rows, len(scene.ids))
    steps = _least_steps(scene, rows, layers)
    xs = along_rows(scene.simple, rows, layers, steps)
    ys = layer_heights(scene, rows, layers, xs)
    if 0 < len(xs) <= _MOST_TO_WIDEN:
        xs, ys = _wider_if_smaller(scene, rows, layers, steps, xs, ys)
    return [(x, ys[layer]) for x, layer in zip(xs, layers, strict=True)], layers


def _wider_if_smaller(
    scene: Scene,
    rows: Sequence[Sequence[int]],
    layers: list[int],
    steps: list[float],
    xs: list[float],
    ys: list[float],
) -> tuple[list[float], list[float]]:
    """An edge can also miss a tall node by standing off from it, which may save much height."""
    least = least_distances(scene, rows, layers, room.edge_extents(scene))
    found = [(xs, ys)]
    if ys[-1] > _TALL * math.fsum(least):
        for share in _HEIGHT_SHARES:
            wanted = [
                d + share * (b - a - d) for d, (a, b) in zip(least, pairwise(ys), strict=True)
            ]
            wider = list(map(max, steps, steps_to_clear(scene, rows, layers, xs, wanted)))
            moved = along_rows(scene.simple, rows, layers, wider)
            found.append((moved, layer_heights(scene, rows, layers, moved)))
    return min(found, key=lambda way: max(way[0]) - min(way[0]) + room.HEIGHT_COST * way[1][-1])


def _least_steps(scene: Scene, rows: Sequence[Sequence[int]], layers: list[int]) -> list[float]:
    """The least distance from each node's centre to that of the node on its left."""
    left, right = room.reaches(scene)
    extents = room.edge_extents(scene)
    level = {room.pair_of(a, b) for a, b in scene.simple.edges if layers[a] == layers[b]}
    steps = [0.0] * len(layers)
    for row in rows:
        for a, b in pairwise(row):
            steps[b] = right[a] + scene.node_gap + left[b]
            if level and (pair := room.pair_of(a, b)) in level:
                length = max(room.SHORTEST_EDGE, extents.get(pair, (0.0, 0.0))[0])
                steps[b] = max(
                    steps[b], (scene.shapes[a].width + scene.shapes[b].width) / 2 + length
                )
    return steps
