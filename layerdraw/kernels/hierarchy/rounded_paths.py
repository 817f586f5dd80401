"""Polylines whose corners are cut by parabolas."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.taut_paths import TautPaths

# A corner that stands out less than this from its two neighbours' chord is left out.
_UNSEEN = 0.04


class RoundedPaths:
    """Each corner is cut from up to its radius before it to as far after it.

    Two corners share the leg between them, and a path's ends stay straight for their `end_hold`.
    Cutting corners adds no change in the sense of turning. Path number `edges` is a spare, for
    trials; like edge e's, it has the points from `start[e]` up to `stop[e]`.
    """

    def __init__(self, taut: TautPaths) -> None:
        self.taut = taut
        self.obstacles = self.taut.obstacles
        self.trial: int = self.taut.graph.edges
        self.start = ints(self.trial + 1)
        self.stop = ints(self.trial + 1)
        self.longest: int = 0
        for edge in range(self.trial):
            self.longest = max(self.longest, self.taut.start[edge + 1] - self.taut.start[edge])
        self.x = doubles(self.taut.count + self.longest)
        self.y = doubles(self.taut.count + self.longest)
        # With no more radius than there is between two edges, rounding makes none of them meet.
        self.radius = doubles(self.taut.count + self.longest, self.obstacles.edge_gap)
        self.unseen: float = _UNSEEN
        for edge in range(self.trial):
            self._load(edge)
        self.start[self.trial] = self.taut.count

    def _load(self, edge: int) -> None:
        taut = self.taut
        at = self.start[edge] = taut.start[edge]
        for point in range(taut.start[edge], taut.start[edge + 1]):
            if at > self.start[edge] and point + 1 < taut.start[edge + 1]:
                share = (taut.y[point] - self.y[at - 1]) / (taut.y[point + 1] - self.y[at - 1])
                chord = self.x[at - 1] + share * (taut.x[point + 1] - self.x[at - 1])
                if abs(taut.x[point] - chord) < self.unseen:
                    continue
            self.x[at] = taut.x[point]
            self.y[at] = taut.y[point]
            at += 1
        self.stop[edge] = at

    def copy(self, source: int, target: int) -> None:
        at = self.start[target]
        for point in range(self.start[source], self.stop[source]):
            self.x[at] = self.x[point]
            self.y[at] = self.y[point]
            self.radius[at] = self.radius[point]
            at += 1
        self.stop[target] = at

    def remove(self, path: int, point: int) -> None:
        self.stop[path] -= 1
        for at in range(point, self.stop[path]):
            self.x[at] = self.x[at + 1]
            self.y[at] = self.y[at + 1]
            self.radius[at] = self.radius[at + 1]

    def length(self, a: int, b: int) -> float:
        dx = self.x[b] - self.x[a]
        dy = self.y[b] - self.y[a]
        return math.sqrt(dx * dx + dy * dy)

    def cut(self, path: int, edge: int, corner: int) -> None:
        """Set where the corner's parabola starts and stops."""
        share = self._share(path, edge, corner, corner - 1)
        self.from_x: float = self.x[corner] + share * (self.x[corner - 1] - self.x[corner])
        self.from_y: float = self.y[corner] + share * (self.y[corner - 1] - self.y[corner])
        share = self._share(path, edge, corner, corner + 1)
        self.to_x: float = self.x[corner] + share * (self.x[corner + 1] - self.x[corner])
        self.to_y: float = self.y[corner] + share * (self.y[corner + 1] - self.y[corner])

    def _share(self, path: int, edge: int, corner: int, other: int) -> float:
        length = self.length(corner, other)
        own = min(1.0, self.radius[corner] / length)
        if other == self.start[path] or other + 1 == self.stop[path]:
            hold = max(0.0, self.obstacles.end_hold[2 * edge + (1 if other > corner else 0)])
            return max(0.0, min(own, 1 - hold / abs(self.y[other] - self.y[corner])))
        return min(own, max(0.5, 1 - self.radius[other] / length))

    def corners(self, edge: int) -> list[tuple[float, float]]:
        return [(self.x[at], self.y[at]) for at in range(self.start[edge], self.stop[edge])]

    def curve(self, edge: int) -> list[tuple[float, float]]:
        """The path as a chain of cubic Bézier pieces, from the top down."""
        x = self.x[self.start[edge]]
        y = self.y[self.start[edge]]
        points = [(x, y)]
        last = self.stop[edge] - 1
        for corner in range(self.start[edge] + 1, last):
            self.cut(edge, edge, corner)
            self._line(points, x, y, self.from_x, self.from_y)
            x = self.to_x
            y = self.to_y
            bend_x = 2 * self.x[corner]
            bend_y = 2 * self.y[corner]
            points.append(((self.from_x + bend_x) / 3, (self.from_y + bend_y) / 3))
            points.append(((x + bend_x) / 3, (y + bend_y) / 3))
            points.append((x, y))
        self._line(points, x, y, self.x[last], self.y[last])
        return points

    def _line(
        self, points: list[tuple[float, float]], x: float, y: float, to_x: float, to_y: float
    ) -> None:
        if to_y - y + abs(to_x - x) > self.unseen:
            points.append((x + (to_x - x) / 3, y + (to_y - y) / 3))
            points.append((to_x - (to_x - x) / 3, to_y - (to_y - y) / 3))
            points.append((to_x, to_y))
