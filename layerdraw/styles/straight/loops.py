"""Loops: on a node's right, or else where its edges leave the most room."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from layerdraw.drawing import Point, Route
from layerdraw.scene import Scene
from layerdraw.shape import Shape
from layerdraw.styles.straight import room

_SPREAD = math.radians(24)
_WIDEST = math.radians(60)
_NARROWEST = math.radians(13)


def loop_routes(
    scene: Scene, centres: Sequence[Point], routes: Mapping[int, Route]
) -> dict[int, Route]:
    """The routes of the loops, nested at each node, given those of all other edges."""
    loops = room.loops_by_node(scene)
    if not loops:
        return {}
    taken: dict[int, list[float]] = {node: [] for node in loops}
    for edge, route in routes.items():
        for node, (x, y) in zip(scene.ends[edge], (route.curve[0], route.curve[-1]), strict=True):
            if node in taken:
                taken[node].append(math.atan2(y - centres[node][1], x - centres[node][0]))
    found = {}
    for node, edges in loops.items():
        angle, free = _free_direction(taken[node])
        reaches = room.loop_reaches(scene, edges)
        for rank, edge in enumerate(edges):
            spread = min(_SPREAD * len(edges) ** 0.7, 0.8 * free, _WIDEST)
            spread *= (rank + 1) / len(edges)
            curve = _loop(centres[node], scene.shapes[node], angle, spread, reaches[rank])
            found[edge] = route = Route(curve)
            width, height = room.label_extent(scene, edge)
            if width:
                (x, y), dx, dy = curve[3], math.cos(angle), math.sin(angle)
                away = (abs(dx) * width + abs(dy) * height) / 2
                route.labels = {"label": (x + dx * away, y + dy * away)}
    return found


def _free_direction(angles: list[float]) -> tuple[float, float]:
    """A direction for the loops, and the angle from it to the nearest edge."""
    for direction in (0.0, -math.pi / 2, math.pi / 2):
        turns = (abs(math.remainder(angle - direction, math.tau)) for angle in angles)
        if (free := min(turns, default=math.pi)) >= _NARROWEST * (2 if direction else 1):
            return direction, free
    around = sorted(angles)
    width, start = max((b - a, a) for a, b in pairwise([*around, around[0] + math.tau]))
    return start + width / 2, width / 2


def _loop(centre: Point, shape: Shape, angle: float, spread: float, reach: float) -> list[Point]:
    dx, dy = math.cos(angle), math.sin(angle)

    def on_outline(turn: float) -> tuple[float, float]:
        x, y = shape.boundary(math.cos(angle + turn), math.sin(angle + turn))
        return x * dx + y * dy, y * dx - x * dy

    (a_out, a_side), (b_out, b_side) = on_outline(-spread), on_outline(spread)
    tip = max(on_outline(0)[0], a_out, b_out) + reach
    points = [
        (a_out, a_side),
        ((a_out + tip) / 2, a_side * 1.25),
        (tip, a_side * 1.1),
        (tip, 0),
        (tip, b_side * 1.1),
        ((b_out + tip) / 2, b_side * 1.25),
        (b_out, b_side),
    ]
    return [(centre[0] + u * dx - v * dy, centre[1] + u * dy + v * dx) for u, v in points]
