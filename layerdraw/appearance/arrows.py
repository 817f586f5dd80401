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
from layerdraw.graph import Attrs, attributes
from layerdraw.kernels.formats.arrowheads import placed, shortened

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
_PART = f"(o?)([lr]?)({'|'.join(_PRIMITIVES)})"


class Arrow(NamedTuple):
    parts: tuple[tuple[str, str, str], ...]
    """From the tip back: `o` if hollow, `l` or `r` if halved, and the primitive."""
    length: float


def parse_arrow(name: str) -> tuple[tuple[str, str, str], ...] | None:
    """The parts of an arrow's name, or None if it is not one."""
    name = name.strip().lower()
    name = _OLD_NAMES.get(name, name)
    parts = tuple(re.findall(_PART, name)) if name else ()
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
        return Arrow(parts, size * math.fsum(_PRIMITIVES[name][0] for _, _, name in parts))

    tail = arrow("arrowtail") if way in ("back", "both") else None
    return tail, arrow("arrowhead") if way in ("forward", "both") else None


def direction_of(attrs: Attrs, directed: bool) -> str:
    way = attributes.text(attrs, "dir").lower()
    return way if way in ("forward", "back", "both", "none") else "forward" if directed else "none"


def shorten(
    curve: list[Point], tail: Arrow | None, head: Arrow | None
) -> tuple[list[Point], Point | None, Point | None]:
    """The curve without what the arrows cover, and their tips. They shrink on a short edge."""
    short = shortened(curve, tail.length if tail else 0, head.length if head else 0)
    if short is None:
        return curve, None, None
    return short, curve[0] if tail else None, curve[-1] if head else None


class Arrowhead:
    """An arrow with its pens, ready to be set at the end of any edge."""

    __slots__ = ("figures", "length", "setback")

    def __init__(
        self, arrow: Arrow, stroke: Colour | None, fill: Colour | None, width: float
    ) -> None:
        """`width` is that of the edge's line."""
        self.length = arrow.length * (1 + _GROWTH * max(0, width - 1))
        # Outlines grow more slowly than the line, or they would blunt the tip and close the holes.
        rim = min(width, 0.5 + width / 2)
        solid, hollow = Pen(stroke, fill, min(width, 1)), Pen(stroke, None, rim)
        shaft = Pen(stroke, None, width)
        self.figures = [
            (kind, points, solid if is_solid else shaft if kind == "polyline" else hollow)
            for kind, points, is_solid in _template(arrow.parts)
        ]
        # The stroke reaches past the points, and must not enter the node.
        self.setback = rim / 2 + 0.4

    def add_to(self, marks: list[Mark], base: Point, tip: Point) -> None:
        for kind, unit, pen in self.figures:
            points = placed(unit, base, tip, self.setback)
            if kind == "ellipse":
                (x, y), radius = points[0], math.dist(*points)
                points = [(x - radius, y - radius), (x + radius, y + radius)]
            marks.append(Figure(kind, points, pen))


@lru_cache(maxsize=256)
def _template(parts: tuple[tuple[str, str, str], ...]) -> list[tuple[Kind, list[Point], bool]]:
    """The figures of an arrow of length 1. An ellipse is given by its centre and a point on it."""
    total = math.fsum(_PRIMITIVES[name][0] for _, _, name in parts)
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
            # PlantUML reads the direction from dot's order: a corner, the tip, the other corner.
            whole = [whole[1], whole[0], *whole[:1:-1]]
            points = {"l": list(left), "r": right}.get(side, whole)
            solid = not hollow or name in ("tee", "crow", "vee")
            own, shaft = [("polygon", points, solid)], 0 if name == "tee" else left[-1][0]
        if shaft < length:
            own.append(("polyline", [(shaft, 0), (length, 0)], False))
        for kind, points, solid in own:
            figures.append((kind, [((start + u) / total, v / total) for u, v in points], solid))
        start += length
    return figures
