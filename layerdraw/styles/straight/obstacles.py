"""Nodes as lines, for finding out what a loop or a bundle of edges would run into."""

from __future__ import annotations

from collections.abc import Sequence

from layerdraw.crossings import Line
from layerdraw.drawing import Point
from layerdraw.scene import Scene

_SQUARE = [(-1.0, -1.0), (1, -1), (1, 1), (-1, 1), (-1, -1)]
_OCTAGON = [
    *((-0.42, -1.0), (0.42, -1), (1, -0.42), (1, 0.42)),
    *((0.42, 1), (-0.42, 1), (-1, 0.42), (-1, -0.42), (-0.42, -1)),
]


def outlines(scene: Scene, centres: Sequence[Point]) -> list[Line]:
    """For each node, a closed line round it, which begins and ends at that node."""
    lines = []
    for node, ((x, y), shape) in enumerate(zip(centres, scene.shapes, strict=True)):
        dx, dy = shape.width / 2, shape.height / 2
        corners = _OCTAGON if shape.polygon is None else _SQUARE
        lines.append(Line([(x + u * dx, y + v * dy) for u, v in corners], node, node))
    return lines
