"""Nodes as lines, for finding out what a loop or a bundle of edges would run into."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache

from layerdraw.geometry import Point
from layerdraw.geometry.shape import Shape
from layerdraw.styles.common.crossings import Line
from layerdraw.styles.common.scene import Scene

OCTAGON = 0.42
"""The corners of the octagon round a circle lie this share of the radius off its axes."""
_SQUARE = [(-1.0, -1.0), (1, -1), (1, 1), (-1, 1), (-1, -1)]


def within_octagon(shape: Shape) -> bool:
    """Whether an edge may cut the corners of the node's box, as for an ellipse or a diamond."""
    width, height = shape.width, shape.height
    return all(
        2 * (abs(x) * height + abs(y) * width) <= (1 + OCTAGON) * width * height
        for x, y in shape.polygon or ()
    )


def outlines(scene: Scene, centres: Sequence[Point]) -> list[Line]:
    """For each node, a closed line round it, which begins and ends at that node."""
    lines = []
    for node, ((x, y), shape) in enumerate(zip(centres, scene.shapes, strict=True)):
        dx, dy = shape.width / 2, shape.height / 2
        if shape.polygon:
            corners = _round(2) if within_octagon(shape) else _SQUARE
        else:
            corners = _round(max(2, math.ceil(0.38 * max(dx, dy) ** 0.5)))
        lines.append(Line([(x + u * dx, y + v * dy) for u, v in corners], node, node))
    return lines


@cache
def _round(quarter: int) -> list[Point]:
    """The polygon round a unit circle with so many sides a quarter: within about 2 points of it."""
    half_side = math.pi / (4 * quarter)
    radius = 1 / math.cos(half_side)
    turns = ((2 * corner + 1) * half_side for corner in (*range(4 * quarter), 0))
    return [(round(radius * math.cos(t), 6), round(radius * math.sin(t), 6)) for t in turns]
