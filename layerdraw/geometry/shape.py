"""A node's outline and ports: all that a layout needs to know of how it looks."""

from __future__ import annotations

import math
from collections.abc import Mapping

from layerdraw.geometry import Box, Point
from layerdraw.light_dataclasses import dataclass, field


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    """Coordinates are relative to the node's centre. Nodes that look alike may share one."""

    width: float
    height: float
    polygon: tuple[Point, ...] | None = None
    """The outline that edges stop at; None for the ellipse that fills the box."""
    ports: Mapping[str, Box] = field(default_factory=dict)
    """The named fields of a record or cells of a table."""

    def boundary(self, dx: float, dy: float) -> Point:
        """Where the ray from the centre in this direction leaves the outline for good."""
        if dx == 0 and dy == 0:
            return 0.0, 0.0
        if self.polygon is None:
            u, v = 2 * dx / (self.width or 1e-9), 2 * dy / (self.height or 1e-9)
            reach = 1 / math.sqrt(u * u + v * v)
            return dx * reach, dy * reach
        reach = 0.0
        ax, ay = self.polygon[-1]
        for bx, by in self.polygon:
            across = dx * (by - ay) - dy * (bx - ax)
            if across != 0 and -1e-9 <= (ax * dy - ay * dx) / across <= 1 + 1e-9:
                reach = max(reach, (ax * (by - ay) - ay * (bx - ax)) / across)
            ax, ay = bx, by
        return dx * reach, dy * reach

    def contains(self, x: float, y: float) -> bool:
        bx, by = self.boundary(x, y)
        return x * x + y * y <= bx * bx + by * by
