"""A picture as plain marks. The SVG, PNG, PDF and image map writers all draw from these.

Only what serves as a key is a named tuple, since each takes long to define when a run starts.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple

from layerdraw.appearance.fonts import Font
from layerdraw.appearance.theme import Colour
from layerdraw.geometry import Box, Point

Kind = Literal["ellipse", "polygon", "polyline", "curve"]


class Contour(NamedTuple):
    kind: Kind
    points: Sequence[Point]
    """Two opposite corners of an ellipse's box, or 3n + 1 Bézier points of a curve."""


class Gradient(NamedTuple):
    start: Colour
    end: Colour
    split: float | None
    """Where one colour gives way to the other at once; None for a smooth blend."""
    angle: float
    """Degrees anticlockwise from left-to-right."""
    radial: bool


class Pen(NamedTuple):
    stroke: Colour | None
    fill: Colour | Gradient | None = None
    width: float = 1
    dash: str = ""
    """`dashed`, `dotted` or nothing."""


class Figure:
    __slots__ = ("kind", "pen", "points")

    def __init__(self, kind: Kind, points: Sequence[Point], pen: Pen) -> None:
        self.kind, self.points, self.pen = kind, points, pen


class Text:
    __slots__ = ("anchor", "colour", "font", "text", "width", "x", "y")

    def __init__(
        self, x: float, y: float, text: str, width: float, anchor: str, font: Font, colour: Colour
    ) -> None:
        self.x = x
        self.y = y
        """The baseline."""
        self.text, self.width = text, width
        self.anchor = anchor
        """Which part of the text is at x: `start`, `middle` or `end`."""
        self.font, self.colour = font, colour


class Image(NamedTuple):
    """The checked content of an image file."""

    data: bytes
    media_type: str
    width: float
    height: float


class PlacedImage:
    __slots__ = ("box", "image")

    def __init__(self, box: Box, image: Image) -> None:
        self.box, self.image = box, image


class Link(NamedTuple):
    url: str = ""
    tooltip: str = ""
    target: str = ""


class Linked:
    """Marks that are a link or have a tooltip."""

    __slots__ = ("area", "id", "link", "marks", "part")

    def __init__(
        self, link: Link, area: Contour, marks: Sequence[Mark], id: str = "", part: str = ""
    ) -> None:
        self.link, self.area = link, area
        self.marks, self.id = marks, id
        self.part = part
        """Where it is not the whole item: `cell`, or the key of one of an edge's labels."""


Mark = Figure | Text | PlacedImage | Linked


class Item:
    """A node, an edge, a cluster, a region or the graph's own label."""

    __slots__ = ("classes", "id", "marks", "number", "origin", "title")

    def __init__(
        self,
        id: str,
        classes: str,
        title: str,
        marks: Sequence[Mark],
        origin: Point = (0, 0),
        number: int | None = None,
    ) -> None:
        self.id, self.classes = id, classes
        self.title, self.marks = title, marks
        self.origin = origin
        """What the marks' coordinates are relative to."""
        self.number = number
        """A node's or an edge's place in the graph, from 0."""


def corners(box: Box) -> tuple[Point, ...]:
    left, top, right, bottom = box
    return (left, top), (right, top), (right, bottom), (left, bottom)


def box_around(centre: Point, width: float, height: float) -> Box:
    x, y = centre
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def inset(box: Box, dx: float, dy: float) -> Box:
    return box[0] + dx, box[1] + dy, box[2] - dx, box[3] - dy


def bounds(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def aligned(box: Box, width: float, height: float, across: str = "", down: str = "") -> Box:
    """A box of this size within another: `l` or `r` across, `t` or `b` down, or else centred."""
    left, top, right, bottom = box
    left += (right - left - width) * {"l": 0, "r": 1}.get(across[:1], 0.5)
    top += (bottom - top - height) * {"t": 0, "b": 1}.get(down[:1], 0.5)
    return left, top, left + width, top + height
