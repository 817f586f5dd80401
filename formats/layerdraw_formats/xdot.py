"""A picture as a graph for the bundled Graphviz to paint.

The marks become xdot operations in the graph's `_background`. Graphviz thus sees none of the
input's attributes: it lays out nothing, follows no link and opens no file but those made here.
"""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable, Sequence

from layerdraw.appearance.fonts import Font, typeface
from layerdraw.appearance.images import crossed_out
from layerdraw.appearance.marks import (
    Figure,
    Gradient,
    Image,
    Mark,
    Pen,
    PlacedImage,
    Text,
    bounds,
)
from layerdraw.appearance.picture import Picture
from layerdraw.appearance.theme import Colour
from layerdraw.errors import warn
from layerdraw.geometry import Box, Point

# Graphviz sets text this far, in ems, above the point that it is given.
_LIFT = 0.05
# Graphviz sets dots far apart, and in our grey they would fade without this.
_DOT_GROWTH = 1.5
_JUSTIFICATION = {"start": -1, "middle": 0, "end": 1}
_DECORATION_HEIGHTS = {"underline": -0.12, "line-through": 0.28, "overline": 0.85}


def _string(text: str) -> str:
    """Preceded by its length in bytes, in which xdot does not count a run's first backslash."""
    runs = len(re.findall(r"\\+", text))
    text += "\u200b" * text.endswith("\\")
    return f"{len(text.encode()) - runs} -{text}"


def _font_name(font: Font) -> str:
    """A Pango font description."""
    face = typeface(font.name, font.bold, font.italic)
    return ",".join(face.families) + "," + " Bold" * face.bold + " Italic" * face.italic


class Canvas:
    """`operations` paint the picture. `nodes` add what they cannot: images."""

    def __init__(self, picture: Picture, dark: bool, folder: str) -> None:
        self.dark, self.folder = dark, folder
        self.top = picture.page.box[3]
        self.left = picture.page.box[0]
        self.operations: list[str] = []
        self.nodes: list[dict[str, str]] = []
        self._files: dict[Image, str] = {}
        self._covered: list[Box] = []
        for item in picture.items():
            self._dx, self._dy = item.origin
            self._covered.clear()
            self._draw(item.marks)

    def _draw(self, marks: Iterable[Mark]) -> None:
        for mark in marks:
            if isinstance(mark, Figure):
                self._figure(mark)
            elif isinstance(mark, Text):
                self._text(mark)
            elif isinstance(mark, PlacedImage):
                self._image(mark)
            else:
                self._draw(mark.marks)

    def _at(self, point: Point, between: str = " ") -> str:
        x, y = point[0] + self._dx - self.left, self.top - point[1] - self._dy
        return f"{x:.2f}{between}{y:.2f}"

    def _points(self, points: Sequence[Point]) -> str:
        return f"{len(points)} {' '.join(map(self._at, points))}"

    def _colour(self, colour: Colour | None) -> str:
        return colour[self.dark] if colour else "#ffffff00"

    def _figure(self, figure: Figure) -> None:
        kind, points, (stroke, fill, width, dash) = figure.kind, figure.points, figure.pen
        if len(points) < 2:
            return
        width *= _DOT_GROWTH if dash == "dotted" else 1
        pen = f"c {_string(self._colour(stroke))} S {_string(dash or 'solid')}"
        pen += f" S {_string(f'setlinewidth({width:.2f})')}"
        if isinstance(fill, Gradient):
            pen += f" C {_string(self._gradient(fill, bounds(points)))}"
        elif fill:
            pen += f" C {_string(self._colour(fill))}"
        if kind == "ellipse":
            (left, top), (right, bottom) = points
            x, y = (left + right) / 2, (top + bottom) / 2
            shape = f"{'E' if fill else 'e'} {self._at((x, y))} {right - x:.2f} {bottom - y:.2f}"
        else:
            letters = {"polygon": "pP", "curve": "Bb", "polyline": "LL"}[kind]
            shape = f"{letters[bool(fill)]} {self._points(points)}"
        self.operations.append(f"{pen} {shape}")

    def _gradient(self, gradient: Gradient, box: Box) -> str:
        left, top, right, bottom = box
        x, y, turn = (left + right) / 2, (top + bottom) / 2, math.radians(gradient.angle)
        dx, dy = math.cos(turn) * (right - x), -math.sin(turn) * (bottom - y)
        # Graphviz takes the last stop's place as the split, and 0 as a smooth blend.
        split = gradient.split or 0
        start, end = (_string(self._colour(colour)) for colour in gradient[:2])
        stops = f"2 {split:.3f} {start} {split:.3f} {end}"
        if gradient.radial:
            centre = self._at((x, y))
            return f"({centre} 1 {centre} {math.dist((x, y), box[:2]):.2f} {stops})"
        return f"[{self._at((x - dx, y - dy))} {self._at((x + dx, y + dy))} {stops}]"

    def _text(self, mark: Text) -> None:
        x, y, words, width = mark.x, mark.y, mark.text, mark.width
        font, colour = mark.font, mark.colour
        side = _JUSTIFICATION[mark.anchor]
        left = x - width * (side + 1) / 2
        if any(a < x < c and b < y < d for a, b, c, d in self._covered):
            # Nodes are painted after the background, so only a node shows on top of an image.
            label = words.replace("\\", "\\\\").replace("&", "&amp;")
            look = {"fontname": _font_name(font), "fontsize": f"{font.size:.2f}"}
            box = left, y - font.size * 0.93, left + width, y + font.size * 0.27
            self._node(box, label=f"{label}\\n", fontcolor=self._colour(colour), **look)
            return
        self.operations.append(
            f"c {_string(self._colour(colour))} F {font.size:.2f} {_string(_font_name(font))} "
            f"T {self._at((x, y + _LIFT * font.size))} {side} {width:.2f} {_string(words)}"
        )
        for name in font.decoration.split():
            at = y - _DECORATION_HEIGHTS[name] * font.size
            rule = ((left, at), (left + width, at))
            self._figure(Figure("polyline", rule, Pen(colour, None, font.size / 16)))

    def _node(self, box: Box, **attrs: str) -> None:
        left, top, right, bottom = box
        place = {
            "pos": self._at(((left + right) / 2, (top + bottom) / 2), ","),
            "width": f"{(right - left) / 72:.4f}",
            "height": f"{(bottom - top) / 72:.4f}",
        }
        self.nodes.append(place | attrs)

    def _image(self, mark: PlacedImage) -> None:
        kind = mark.image.media_type.removeprefix("image/")
        if kind == "svg+xml":
            warn("an SVG image shows only in SVG output")
            self._draw(crossed_out(mark.box))
            return
        if mark.image not in self._files:
            self._files[mark.image] = os.path.join(self.folder, f"{len(self._files)}.{kind}")
            with open(self._files[mark.image], "wb") as file:
                file.write(mark.image.data)
        self._covered.append(mark.box)
        self._node(mark.box, image=self._files[mark.image], imagescale="both")
