"""Polygons: making them, fitting a label into them, growing and rounding them.

A unit polygon just fills the square from -0.5 to 0.5, and runs clockwise on the page.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from layerdraw.appearance.marks import Contour, bounds
from layerdraw.geometry import Point
from layerdraw.geometry.curves import between, polyline_curve

Polygon = tuple[Point, ...]
SQUARE: Polygon = ((-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5))
CORNER_RADIUS = 10


def regular(sides: int, distortion: float = 0, skew: float = 0) -> Polygon:
    """Standing on a side. Distortion widens the top, and skew leans it to the right."""
    turns = (math.tau * (corner + 0.5) / sides for corner in range(sides))
    points = unit([(-math.sin(turn), math.cos(turn)) for turn in turns])
    taper = max(-1.95, min(distortion, 1.95))
    return unit([(x * (1 - taper * y) - skew * y * 0.5, y) for x, y in points])


def star() -> Polygon:
    spokes = ((math.tau * i / 10, 0.382 if i % 2 else 1) for i in range(10))
    return unit([(reach * math.sin(turn), -reach * math.cos(turn)) for turn, reach in spokes])


def turned(polygon: Polygon, degrees: float) -> Polygon:
    """Anticlockwise."""
    cos, sin = math.cos(math.radians(degrees)), -math.sin(math.radians(degrees))
    return unit([(x * cos - y * sin, x * sin + y * cos) for x, y in polygon])


def unit(points: Sequence[Point]) -> Polygon:
    # Rounding hides the last bit of sines, in which platforms differ.
    left, top, right, bottom = bounds(points)
    return tuple(
        (round((x - left) / (right - left) - 0.5, 9), round((y - top) / (bottom - top) - 0.5, 9))
        for x, y in points
    )


def sides_of(polygon: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return zip(polygon, [*polygon[1:], polygon[0]], strict=True)


def _corners_of(polygon: Sequence[Point]) -> Iterator[tuple[Point, Point, Point]]:
    return zip([polygon[-1], *polygon[:-1]], polygon, [*polygon[1:], polygon[0]], strict=True)


def centroid(polygon: Polygon) -> Point:
    area = x = y = 0.0
    for (ax, ay), (bx, by) in sides_of(polygon):
        twice = ax * by - ay * bx
        area, x, y = area + twice, x + (ax + bx) * twice, y + (ay + by) * twice
    return round(x / (3 * area), 6), round(y / (3 * area), 6)


def limits(polygon: Polygon, centre: Point) -> tuple[Point, ...]:
    """Pairs (a, b): a w-by-h box at the centre is inside if a·w + b·h ≤ 1 for each of them."""
    found = []
    for (ax, ay), (bx, by) in sides_of(polygon):
        reach = abs((by - ay) * (ax - centre[0]) - (bx - ax) * (ay - centre[1]))
        if reach > 1e-9:
            found.append((abs(by - ay) / (2 * reach), abs(bx - ax) / (2 * reach)))
    return tuple(dict.fromkeys(found))


def grown(polygon: Polygon, gap: float) -> Polygon:
    """Each side moved outward by the gap."""
    points = []
    for before, (x, y), after in _corners_of(polygon):
        (ax, ay), (bx, by) = _normal(before, (x, y)), _normal((x, y), after)
        mitre = gap / max(1 + ax * bx + ay * by, 0.1)
        points.append((x + (ax + bx) * mitre, y + (ay + by) * mitre))
    return tuple(points)


def _normal(a: Point, b: Point) -> Point:
    length = math.dist(a, b) or 1
    return (b[1] - a[1]) / length, (a[0] - b[0]) / length


def corner_cuts(polygon: Sequence[Point]) -> list[tuple[Point, Point, Point]]:
    """Each corner, between the points on its two sides where a rounding would start and end."""
    radius = min(CORNER_RADIUS, *(math.dist(a, b) / 3 for a, b in sides_of(polygon)))

    def towards(corner: Point, other: Point) -> Point:
        return between(corner, other, radius / (math.dist(corner, other) or 1))

    return [(towards(at, a), at, towards(at, b)) for a, at, b in _corners_of(polygon)]


def rounded(polygon: Sequence[Point]) -> Contour:
    cuts = corner_cuts(polygon)
    curve = [cuts[-1][2]]
    for start, corner, end in cuts:
        curve += polyline_curve([curve[-1], start])[1:]
        curve += (between(start, corner, 0.55), between(end, corner, 0.55), end)
    return Contour("curve", curve)


def chamfered(polygon: Sequence[Point]) -> Polygon:
    """The rounded polygon, closely enough for edges to stop at."""
    return tuple(
        point
        for start, corner, end in corner_cuts(polygon)
        for point in (start, between(corner, between(start, end, 0.5), 0.55), end)
    )
