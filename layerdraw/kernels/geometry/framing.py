"""Measure, turn, move and pack the points of many curves."""

from __future__ import annotations

import math
from array import array

from layerdraw.kernels.arrays import doubles


class Extent:
    """The box round all the Bézier chains added so far, to within a flattening's error."""

    def __init__(self) -> None:
        self.left: float = 1e300
        self.top: float = 1e300
        self.right: float = -1e300
        self.bottom: float = -1e300

    def add_curve(self, curve: list[tuple[float, float]]) -> None:
        ax, ay = curve[0]
        self._add(ax, ay)
        for at in range(3, len(curve), 3):
            bx, by = curve[at - 2]
            cx, cy = curve[at - 1]
            dx, dy = curve[at]
            self._add(dx, dy)
            if not (self._holds(bx, by) and self._holds(cx, cy)):
                for step in range(1, 16):
                    t = step / 16.0
                    u = 1 - t
                    self._add(
                        u * u * (u * ax + 3 * t * bx) + t * t * (3 * u * cx + t * dx),
                        u * u * (u * ay + 3 * t * by) + t * t * (3 * u * cy + t * dy),
                    )
            ax = dx
            ay = dy

    def _holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def _add(self, x: float, y: float) -> None:
        self.left = min(self.left, x)
        self.top = min(self.top, y)
        self.right = max(self.right, x)
        self.bottom = max(self.bottom, y)


class Motion:
    """Turns the frame so that layers run in a direction, and then shifts it.

    With `rounds`, the results are whole hundredths.
    """

    def __init__(self, direction: str, dx: float, dy: float, rounds: bool) -> None:
        self.sideways: bool = direction in ("LR", "RL")
        self.sign: float = -1.0 if direction in ("BT", "RL") else 1.0
        self.dx: float = dx
        self.dy: float = dy
        self.rounds: bool = rounds

    def point(self, point: tuple[float, float]) -> tuple[float, float]:
        x, y = point
        y *= self.sign
        if self.sideways:
            x, y = y, x
        return self._rounded(x + self.dx), self._rounded(y + self.dy)

    def points(self, points: list[tuple[float, float]]) -> list[tuple[float, float]]:
        return [self.point(point) for point in points]

    def _rounded(self, value: float) -> float:
        if not self.rounds:
            return value
        # A little over a half, so that values that are equal but for noise stay equal.
        return math.floor(value * 100 + 0.500001) / 100


def pack(points: list[tuple[float, float]]) -> array[float]:
    """x and y in turn, in a seventh of the memory."""
    found = doubles(2 * len(points))
    values = found
    at = 0
    for x, y in points:
        values[at] = x
        values[at + 1] = y
        at += 2
    return found


def unpack(values: array[float]) -> list[tuple[float, float]]:
    return [(values[2 * at], values[2 * at + 1]) for at in range(len(values) // 2)]
