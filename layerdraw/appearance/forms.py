"""What a node's attributes say of its geometry, before its label is known."""

from __future__ import annotations

import math

from layerdraw.appearance import polygons
from layerdraw.appearance.memo import reads
from layerdraw.appearance.polygons import SQUARE, Polygon
from layerdraw.appearance.symbols import SYMBOLS
from layerdraw.appearance.values import bounded, inches, styles
from layerdraw.geometry import POINTS_PER_INCH, Point
from layerdraw.graph import Attrs, attributes

KEYS = (
    "shape style width height margin regular fixedsize peripheries "
    "sides skew distortion orientation"
)
BOX_MARGIN = (8.0, 4.0)
# Round and slanted outlines leave room of their own beside the label.
_ELLIPSE_MARGIN = (6.0, 2.0)
_POLYGON_MARGIN = (5.0, 0.5)

_ELLIPSES = {"ellipse", "oval", "circle", "doublecircle", "mcircle", "point"}
_BORDERLESS = {"plaintext", "plain", "none"}
_BOXES = {"box", "rect", "rectangle", "square", "msquare", "record", "mrecord"} | _BORDERLESS
_REGULAR = {"circle", "doublecircle", "mcircle", "point", "square", "msquare", "star"}
_SIDES = {"triangle": 3, "pentagon": 5, "hexagon": 6, "septagon": 7, "octagon": 8}
_SIDES |= {"doubleoctagon": 8, "tripleoctagon": 8}
_PERIPHERIES = {"doublecircle": 2, "doubleoctagon": 2, "tripleoctagon": 3}
_DIAMOND: Polygon = ((0, -0.5), (0.5, 0), (0, 0.5), (-0.5, 0))
_POLYGONS: dict[str, Polygon] = {
    "diamond": _DIAMOND,
    "mdiamond": _DIAMOND,
    "trapezium": ((-0.32, -0.5), (0.32, -0.5), (0.5, 0.5), (-0.5, 0.5)),
    "parallelogram": ((-0.32, -0.5), (0.5, -0.5), (0.32, 0.5), (-0.5, 0.5)),
    "house": ((0, -0.5), (0.5, -0.12), (0.5, 0.5), (-0.5, 0.5), (-0.5, -0.12)),
}
_INVERTED = {"invtriangle", "invtrapezium", "invhouse"}
SHAPES = frozenset(
    {*_ELLIPSES, *_BOXES, *_SIDES, *_POLYGONS, *_INVERTED, *SYMBOLS, "polygon", "egg", "star"}
)


class Form:
    """Nodes with the same attributes share one, so forms are compared by identity."""

    def __init__(self, attrs: Attrs) -> None:
        name = attributes.text(attrs, "shape", "ellipse").strip().lower()
        self.name = name = name if name in SHAPES else "box"
        self.is_record = name in ("record", "mrecord")
        self.symbol = SYMBOLS.get(name)
        self.polygon = polygon = _polygon(name, attrs)
        """A unit polygon; None for an ellipse."""
        self.centre = polygons.centroid(polygon) if polygon else (0.0, 0.0)
        """Where the label goes in the unit polygon."""
        self.limits = polygons.limits(polygon, self.centre) if polygon else ()
        is_regular = name in _REGULAR or attributes.flag(attrs, "regular")
        self.least = _least_size(name, attrs, is_regular)
        self.aspect = (math.cos(math.pi / 10) if name == "star" else 1.0) if is_regular else None
        """Height over width, if the shape is regular."""
        margin = (
            BOX_MARGIN if polygon == SQUARE else _POLYGON_MARGIN if polygon else _ELLIPSE_MARGIN
        )
        self.margin = (0.0, 0.0) if name == "plain" else inches(attrs, "margin") or margin
        fixed = "true" if attributes.flag(attrs, "fixedsize") or name == "point" else ""
        self.fixed = "shape" if attributes.text(attrs, "fixedsize").lower() == "shape" else fixed
        """`true` keeps the node's size, and `shape` only that of its outline."""
        rings = 0 if name in _BORDERLESS else _PERIPHERIES.get(name, 1)
        self.peripheries = (
            1 if self.is_record else int(bounded(attrs, "peripheries", rings, 0, 100))
        )
        style = styles(attrs)
        has_corners = polygon is not None and len(polygon) <= 20 and not self.symbol
        self.rounded = has_corners and ("rounded" in style or name == "mrecord")
        self.diagonals = "diagonals" in style or name in ("mcircle", "msquare", "mdiamond")


@reads(KEYS)
def form_of(attrs: Attrs, /) -> Form:
    return Form(attrs)


def _polygon(name: str, attrs: Attrs) -> Polygon | None:
    turn = bounded(attrs, "orientation", 0, -1e6) + (180 if name in _INVERTED else 0)
    name = name.removeprefix("inv")
    if name in _ELLIPSES:
        return None
    if name in SYMBOLS or name.endswith("record"):
        return SQUARE
    if name == "polygon":
        sides = int(bounded(attrs, "sides", 4, 0, 120))
        distortion, skew = (bounded(attrs, key, 0, -100, 100) for key in ("distortion", "skew"))
        if sides < 3 and not (distortion or skew):
            return None
        polygon = polygons.regular(sides if sides >= 3 else 48, distortion, skew)
    elif name in ("egg", "star"):
        polygon = polygons.regular(48, -0.45) if name == "egg" else polygons.star()
    else:
        polygon = polygons.regular(_SIDES[name]) if name in _SIDES else _POLYGONS.get(name, SQUARE)
    polygon = polygons.turned(polygon, turn) if turn % 360 else polygon
    return SQUARE if set(polygon) == set(SQUARE) else polygon


def _least_size(name: str, attrs: Attrs, is_regular: bool) -> Point:
    if name == "plain":
        return 0, 0
    width, height = (bounded(attrs, key, 0, 0.01) * POINTS_PER_INCH for key in ("width", "height"))
    if name == "point":
        side = min(width or height, height or width) or 3.6
        return side, side
    if is_regular:
        side = max(width, height) or 36
        return side, side
    return width or 54, height or 36
