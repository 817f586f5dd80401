"""A node's outline at the size that its label needs."""

from __future__ import annotations

import math
from functools import lru_cache

from layerdraw.appearance import polygons, symbols
from layerdraw.appearance.forms import Form
from layerdraw.appearance.marks import Contour, bounds, box_around, corners, inset
from layerdraw.appearance.polygons import SQUARE, Polygon
from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import flatten
from layerdraw.geometry.shape import Shape

_RING_GAP = 4


class Outline:
    __slots__ = ("body", "interior", "lines", "shape")

    def __init__(
        self, shape: Shape, body: list[Contour], lines: list[Contour], interior: Box
    ) -> None:
        self.shape = shape
        self.body = body
        """The parts that take the fill."""
        self.lines = lines
        """Further peripheries and decorations."""
        self.interior = interior
        """The box that the label is centred in."""


def size_for(form: Form, width: float, height: float) -> Point:
    """The size of the innermost outline that holds a label with its margins, in whole points."""
    least_width, least_height = form.least
    if form.fixed or not (width or height):
        return form.least if form.name != "plain" else (1, 1)
    if form.symbol:
        left, top, right, bottom = form.symbol.room
        width, height = width + left + right, height + top + bottom
    if form.aspect:
        side = max(least_width, math.ceil(scale_to_hold(form, width, height / form.aspect) - 1e-6))
        return side, round(side * form.aspect, 2)
    if scale_to_hold(form, width / max(least_width, 1e-6), height / max(least_height, 1e-6)) <= 1:
        return form.least
    tall = max(least_height, math.ceil(height * scale_to_hold(form, 1, 1) - 1e-6), 1)
    share = height / tall
    if form.polygon is None:
        wide = width / math.sqrt(1 - share * share)
    else:
        wide = width * max(a / (1 - b * share) for a, b in form.limits if a > 1e-6)
    return max(least_width, math.ceil(wide - 1e-6), 1), tall


def scale_to_hold(form: Form, width: float, height: float) -> float:
    """How much the unit outline must be enlarged to hold a box of this size."""
    if form.polygon is None:
        return math.sqrt(width * width + height * height)
    return max([a * width + b * height for a, b in form.limits])


@lru_cache(maxsize=4096)
def outline_of(form: Form, width: float, height: float) -> Outline:
    if form.symbol:
        return _symbol(form, form.symbol, width, height)
    gaps = [ring * _RING_GAP for ring in range(max(1, form.peripheries))]
    if form.polygon is None:
        return _ellipse(form, width, height, gaps)
    inner = tuple((x * width, y * height) for x, y in form.polygon)
    rings = [polygons.grown(inner, gap) if gap else inner for gap in gaps]
    left, top, right, bottom = bounds(rings[-1])
    dx, dy = -(left + right) / 2, -(top + bottom) / 2
    rings = [tuple((x + dx, y + dy) for x, y in ring) for ring in rings]
    drawn = [polygons.rounded(r) if form.rounded else Contour("polygon", r) for r in rings]
    if form.diagonals:
        drawn += (Contour("polyline", (a, b)) for a, _, b in polygons.corner_cuts(rings[0]))
    edge = polygons.chamfered(rings[-1]) if form.rounded else rings[-1]
    shape = Shape(round(right - left, 2), round(bottom - top, 2), edge)
    centre = form.centre[0] * width + dx, form.centre[1] * height + dy
    return Outline(shape, drawn[:1], drawn[1:], box_around(centre, width, height))


def _ellipse(form: Form, width: float, height: float, gaps: list[int]) -> Outline:
    box = box_around((0, 0), width, height)
    drawn = [Contour("ellipse", corners(inset(box, -gap, -gap))[::2]) for gap in gaps]
    if form.diagonals:
        x, y = width * 0.33, height * 0.375
        drawn += (Contour("polyline", ((-x, at), (x, at))) for at in (-y, y))
    return Outline(Shape(width + 2 * gaps[-1], height + 2 * gaps[-1]), drawn[:1], drawn[1:], box)


def _symbol(form: Form, symbol: symbols.Symbol, width: float, height: float) -> Outline:
    body = symbols.contours(symbol.body, "polygon", width, height)
    lines = symbols.contours(symbol.lines, "polyline", width, height)
    gap = _RING_GAP * max(0, form.peripheries - 1)
    edge: Polygon = tuple((x * width, y * height) for x, y in SQUARE)
    if not symbol.hollow:
        kind, points = body[0]
        edge = tuple(flatten(points)[:-1] if kind == "curve" else points)
    lines += (
        Contour("polygon", polygons.grown(edge, g)) for g in range(_RING_GAP, gap + 1, _RING_GAP)
    )
    shape = Shape(width + 2 * gap, height + 2 * gap, polygons.grown(edge, gap))
    left, top, right, bottom = symbol.room
    interior = left - width / 2, top - height / 2, width / 2 - right, height / 2 - bottom
    return Outline(shape, body, lines, interior)
