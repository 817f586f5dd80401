"""Arrowheads: their names, the room they take at the ends of a curve, and their marks."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

from layerdraw.appearance.marks import Figure, Kind, Mark, Pen
from layerdraw.appearance.memo import reads
from layerdraw.appearance.theme import Colour
from layerdraw.appearance.values import bounded
from layerdraw.geometry import Point
from layerdraw.geometry.curves import split
from layerdraw.graph import Attrs, attributes

_LENGTH = 10
_GROWTH = 0.2
# Each primitive's length, and its left half: points back from the tip and out from the axis.
_PRIMITIVES: dict[str, tuple[float, tuple[Point, ...]]] = {
    "normal": (1, ((0, 0), (1, 0.35), (1, 0))),
    "inv": (1, ((0, 0), (0, 0.35), (1, 0))),
    "vee": (1, ((0, 0), (1, 0.42), (0.6, 0))),
    "crow": (1, ((0, 0), (0.45, 0.03), (0, 0.45), (1, 0))),
    "box": (1, ((0, 0), (0, 0.4), (0.8, 0.4), (0.8, 0))),
    "diamond": (1.2, ((0, 0), (0.6, 0.4), (1.2, 0))),
    "tee": (0.5, ((0.1, 0), (0.1, 0.5), (0.28, 0.5), (0.28, 0))),
    "curve": (1, ((0.1, 0), (0.1, 0.27), (0.3, 0.48), (0.55, 0.48))),
    "icurve": (1, ((0.55, 0), (0.55, 0.27), (0.35, 0.48), (0.1, 0.48))),
    "dot": (0.8, ()),
    "none": (0.5, ()),
}
_OLD_NAMES = {"ediamond": "odiamond", "open": "vee", "halfopen": "lvee", "empty": "onormal"}
_OLD_NAMES |= {"invempty": "oinv"}
_PART = re.compile(f"(o?)([lr]?)({'|'.join(_PRIMITIVES)})")


class Arrow(NamedTuple):
    parts: tuple[tuple[str, str, str], ...]
    """From the tip back: `o` if hollow, `l` or `r` if halved, and the primitive."""
    length: float


def parse_arrow(name: str) -> tuple[tuple[str, str, str], ...] | None:
    """The parts of an arrow's name, or None if it is not one."""
    name = name.strip().lower()
    name = _OLD_NAMES.get(name, name)
    parts = tuple(_PART.findall(name))
    return parts[:4] if "".join(map("".join, parts)) == name else None


@reads("dir arrowhead arrowtail arrowsize")
def arrows_of(attrs: Attrs, directed: bool, /) -> tuple[Arrow | None, Arrow | None]:
    """The arrows at the tail and at the head."""
    way = direction_of(attrs, directed)
    size = _LENGTH * bounded(attrs, "arrowsize", 1, 0)

    def arrow(key: str) -> Arrow | None:
        parts = parse_arrow(attributes.text(attrs, key)) or (("", "", "normal"),)
        if not size or all(name == "none" for _, _, name in parts):
            return None
        return Arrow(parts, size * sum(_PRIMITIVES[name][0] for _, _, name in parts))

    tail = arrow("arrowtail") if way in ("back", "both") else None
    return tail, arrow("arrowhead") if way in ("forward", "both") else None


def direction_of(attrs: Attrs, directed: bool) -> str:
    way = attributes.text(attrs, "dir").lower()
    return way if way in ("forward", "back", "both", "none") else "forward" if directed else "none"


def shorten(
    curve: list[Point], tail: Arrow | None, head: Arrow | None
) -> tuple[list[Point], Point | None, Point | None]:
    """The curve without what the arrows cover, and their tips. They shrink on a short edge."""
    needed = (tail.length if tail else 0) + (head.length if head else 0)
    if not needed or len(curve) < 4:
        return curve, None, None
    start, end = curve[0], curve[-1]
    room = math.dist(start, end)
    if room < 1.25 * needed:
        room = max(room, *(math.dist(start, point) * 0.75 for point in curve))
        if room < 0.1:
            return curve, None, None
    scale = min(1, room / (1.25 * needed))
    if tail:
        curve = _cut(curve[::-1], tail.length * scale)[::-1]
    if head:
        curve = _cut(curve, head.length * scale)
    return curve, start if tail else None, end if head else None


def _cut(curve: list[Point], length: float) -> list[Point]:
    """The curve up to where it comes within this distance of its end."""
    tip = curve[-1]
    at = len(curve) - 4
    while (
        at and math.dist(curve[at], tip) < length and not _bulges(curve[at : at + 4], tip, length)
    ):
        at -= 3
    piece = curve[at : at + 4]
    (ax, ay), (bx, by), (cx, cy), (dx, dy) = piece
    low, high = 0.0, 1.0
    over, under = math.dist(piece[0], tip) - length, math.dist(piece[3], tip) - length
    if over < 0:
        low, over = 0.5, max(math.dist(split(piece, 0.5)[1][0], tip) - length, 1e-6)
    # False position, which is exact at once on a straight piece; halving keeps it from stalling.
    for step in range(14):
        t = low + (high - low) * (over / (over - under) if step < 4 and under < 0 else 0.5)
        s = 1 - t
        abx, aby = ax * s + bx * t, ay * s + by * t
        bcx, bcy = bx * s + cx * t, by * s + cy * t
        ux, uy = abx * s + bcx * t, aby * s + bcy * t
        x = ux * s + (bcx * s + (cx * s + dx * t) * t) * t
        y = uy * s + (bcy * s + (cy * s + dy * t) * t) * t
        excess = math.dist((x, y), tip) - length
        if -0.05 < excess < 0.05:
            break
        if excess > 0:
            low, over = t, excess
        else:
            high, under = t, excess
    return [*curve[: at + 1], (abx, aby), (ux, uy), (x, y)]


def _bulges(piece: list[Point], tip: Point, length: float) -> bool:
    return math.dist(split(piece, 0.5)[1][0], tip) >= length


def thickened(arrow: Arrow | None, line_width: float) -> Arrow | None:
    """The arrow grown to stand out from a thick line."""
    return arrow and arrow._replace(length=arrow.length * (1 + _GROWTH * max(0, line_width - 1)))


class ArrowPens(NamedTuple):
    solid: Pen
    hollow: Pen
    shaft: Pen


def arrow_pens(stroke: Colour | None, fill: Colour | None, line_width: float) -> ArrowPens:
    """Outlines grow more slowly than the line, or they would blunt the tip and close the holes."""
    rim = min(line_width, 0.5 + line_width / 2)
    return ArrowPens(
        Pen(stroke, fill, min(line_width, 1)), Pen(stroke, None, rim), Pen(stroke, None, line_width)
    )


def arrow_marks(arrow: Arrow, base: Point, tip: Point, pens: ArrowPens) -> list[Mark]:
    """The arrow between the curve's end and its tip."""
    length = math.dist(base, tip) or 1
    # The stroke reaches past the points, and must not enter the node.
    back = min(pens.hollow.width / 2 + 0.4, length / 3) / length
    x, y = tip[0] + (base[0] - tip[0]) * back, tip[1] + (base[1] - tip[1]) * back
    dx, dy = base[0] - x, base[1] - y
    marks: list[Mark] = []
    for kind, points, solid in _template(arrow.parts):
        placed = [(x + u * dx - v * dy, y + u * dy + v * dx) for u, v in points]
        if kind == "ellipse":
            (cx, cy), radius = placed[0], math.dist(*placed)
            placed = [(cx - radius, cy - radius), (cx + radius, cy + radius)]
        pen = pens.solid if solid else pens.shaft if kind == "polyline" else pens.hollow
        marks.append(Figure(kind, placed, pen))
    return marks


@lru_cache(maxsize=256)
def _template(parts: tuple[tuple[str, str, str], ...]) -> list[tuple[Kind, list[Point], bool]]:
    """The figures of an arrow of length 1. An ellipse is given by its centre and a point on it."""
    total = sum(_PRIMITIVES[name][0] for _, _, name in parts)
    figures: list[tuple[Kind, list[Point], bool]] = []
    start = 0.0
    for hollow, side, name in parts:
        length, left = _PRIMITIVES[name]
        right = [(u, -v) for u, v in left]
        own: list[tuple[Kind, list[Point], bool]] = []
        shaft = 0.0
        if name == "dot":
            own, shaft = [("ellipse", [(0.4, 0), (0, 0)], not hollow)], length
        elif name.endswith("curve"):
            halves = [list(left)] * (side != "r") + [right] * (side != "l")
            own = [("curve", half, False) for half in halves]
        elif left:
            whole = [*left[: -1 if left[-1][0] == left[-2][0] else None], *right[-2:0:-1]]
            points = {"l": list(left), "r": right}.get(side, whole)
            solid = not hollow or name in ("tee", "crow", "vee")
            own, shaft = [("polygon", points, solid)], 0 if name == "tee" else left[-1][0]
        if shaft < length:
            own.append(("polyline", [(shaft, 0), (length, 0)], False))
        for kind, points, solid in own:
            figures.append((kind, [((start + u) / total, v / total) for u, v in points], solid))
        start += length
    return figures
