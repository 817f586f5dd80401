"""Cubic Bézier chains: 3n + 1 points, each fourth shared by two pieces."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from layerdraw.geometry import Point

STEPS_PER_CURVE = 8
_WEIGHTS = [
    ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3)
    for t in (step / STEPS_PER_CURVE for step in range(1, STEPS_PER_CURVE))
]


def between(a: Point, b: Point, t: float) -> Point:
    return a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t


def polyline_curve(points: Sequence[Point]) -> list[Point]:
    """The polyline as a Bézier chain of straight pieces."""
    curve = [points[0]]
    for a, b in pairwise(points):
        curve += (between(a, b, 1 / 3), between(a, b, 2 / 3), b)
    return curve


def rounded_curve(points: Sequence[Point], radius: float) -> list[Point]:
    """The polyline with each corner cut by a parabola, which takes at most half of each leg."""
    corners = [points[0], *(b for a, b in pairwise(points) if a != b)]
    curve = [corners[0]]
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        start = between(corner, before, min(0.5, radius / math.dist(corner, before)))
        stop = between(corner, after, min(0.5, radius / math.dist(corner, after)))
        if math.dist(curve[-1], start) > 1e-6:
            curve += polyline_curve((curve[-1], start))[1:]
        curve += between(start, corner, 2 / 3), between(stop, corner, 2 / 3), stop
    return curve + polyline_curve((curve[-1], corners[-1]))[1:]


def is_straight(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Whether the piece stays within a few hundredths of a point of its chord."""
    dx, dy = d[0] - a[0], d[1] - a[1]
    off_b = (b[0] - a[0]) * dy - (b[1] - a[1]) * dx
    off_c = (c[0] - a[0]) * dy - (c[1] - a[1]) * dx
    return off_b * off_b + off_c * off_c < 0.001 * (dx * dx + dy * dy)


def flatten(curve: Sequence[Point]) -> list[Point]:
    points = [curve[0]]
    for start in range(0, len(curve) - 3, 3):
        a, b, c, d = curve[start : start + 4]
        if not is_straight(a, b, c, d):
            points += [
                (
                    p * a[0] + q * b[0] + r * c[0] + s * d[0],
                    p * a[1] + q * b[1] + r * c[1] + s * d[1],
                )
                for p, q, r, s in _WEIGHTS
            ]
        points.append(d)
    return points


def split(piece: Sequence[Point], t: float) -> tuple[list[Point], list[Point]]:
    """One piece cut in two at parameter t (de Casteljau)."""
    a, b, c, d = piece
    ab, bc, cd = between(a, b, t), between(b, c, t), between(c, d, t)
    abc, bcd = between(ab, bc, t), between(bc, cd, t)
    middle = between(abc, bcd, t)
    return [a, ab, abc, middle], [middle, bcd, cd, d]


def trim_start(curve: list[Point], inside: Callable[[Point], bool]) -> list[Point]:
    """The chain from where it leaves a region that it starts in; unchanged if it never does."""
    if not inside(curve[0]):
        return curve
    for start in range(0, len(curve) - 3, 3):
        piece = curve[start : start + 4]
        if not inside(piece[3]):
            (x, y), (bx, by), (cx, cy), (dx, dy) = piece
            # The piece as a polynomial in t, which is quicker to evaluate.
            x1, x2, x3 = 3 * (bx - x), 3 * (x - 2 * bx + cx), dx - x + 3 * (bx - cx)
            y1, y2, y3 = 3 * (by - y), 3 * (y - 2 * by + cy), dy - y + 3 * (by - cy)
            low, high = 0.0, 1.0
            enough = 0.02 / (abs(dx - x) + abs(dy - y) + 0.02)
            while high - low > enough:
                t = (low + high) / 2
                if inside((x + t * (x1 + t * (x2 + t * x3)), y + t * (y1 + t * (y2 + t * y3)))):
                    low = t
                else:
                    high = t
            if high == 1 and start + 4 < len(curve):
                return curve[start + 3 :]
            return split(piece, high)[1] + curve[start + 4 :]
    return curve


def trim_end(curve: list[Point], inside: Callable[[Point], bool]) -> list[Point]:
    return trim_start(curve[::-1], inside)[::-1]


def within_strip(
    line: list[Point], axis: int, low: float, high: float
) -> list[tuple[Point, Point]]:
    """The pieces of the polyline that lie in a strip."""
    pieces = []
    for a, b in pairwise(line):
        if a[axis] > b[axis]:
            a, b = b, a
        if a[axis] < high and b[axis] > low:
            length = b[axis] - a[axis] or 1
            start, stop = max(0, (low - a[axis]) / length), min(1, (high - a[axis]) / length)
            pieces.append((between(a, b, start), between(a, b, stop)))
    return pieces
