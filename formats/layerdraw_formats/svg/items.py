"""A picture's items as markup. Every word of the user's passes through `escape`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import chain

from layerdraw.appearance.fonts import is_measured
from layerdraw.appearance.marks import Figure, Item, Linked, Mark, Pen, PlacedImage, Text
from layerdraw.appearance.text import printable
from layerdraw.geometry import Point
from layerdraw_formats.svg.templates import Templates, number

TOOLTIP_CLASS = "layerdraw-tooltip"
# Text wider than this is held to its measured width, so that it fits in whatever font stands in.
_PINNED_WIDTH = 48


def escape(words: str) -> str:
    """The words as XML text or an attribute's value."""
    words = words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    words = words.replace('"', "&quot;")
    if words.isprintable():
        return words
    return printable(words).replace("\n", "&#10;").replace("\t", "&#9;")


class ItemWriter:
    def __init__(self, templates: Templates, taken_id: str) -> None:
        self._templates = templates
        self._ids = {escape(taken_id)}

    def item(self, item: Item) -> str:
        id, classes, title, marks, (dx, dy) = item
        inside = self._marks(marks, dx, dy)
        if not id:
            return f'<g class="{classes}">{inside}</g>\n'
        opening = f'<g id="{self._unique(id)}" class="{escape(classes)}">'
        return f"{opening}<title>{escape(title)}</title>{inside}</g>\n"

    def _unique(self, id: str) -> str:
        id = id if id.isalnum() else escape(id)
        while id in self._ids:
            id = f"{id}_{len(self._ids)}"
        self._ids.add(id)
        return id

    def _marks(self, marks: Sequence[Mark], dx: float, dy: float) -> str:
        parts = []
        for mark in marks:
            if type(mark) is Figure:
                parts.append(self._figure(mark, dx, dy))
            elif type(mark) is Text:
                parts.append(self._text(mark, dx, dy))
            elif type(mark) is Linked:
                parts.append(self._link(mark, dx, dy))
            elif type(mark) is PlacedImage:
                parts.append(self._image(mark, dx, dy))
        return "".join(parts)

    def _figure(self, figure: Figure, dx: float, dy: float) -> str:
        kind, points, pen = figure
        numbers: tuple[float, ...]
        if kind == "ellipse":
            (left, top), (right, bottom) = points
            x, y = (left + right) / 2, (top + bottom) / 2
            numbers = x + dx, y + dy, right - x, bottom - y
        elif not (dx or dy):
            numbers = tuple(chain.from_iterable(points))
        elif kind == "curve":
            x, y = points[0]
            data = f"M{number(x + dx)},{number(y + dy)}{_relative(tuple(points))}"
            return self._templates.figure(kind, pen, 0) % data
        else:
            numbers = tuple([each for x, y in points for each in (x + dx, y + dy)])
        return (self._templates.figure(kind, pen, len(points)) % numbers).replace(".00", "")

    def _text(self, mark: Text, dx: float, dy: float) -> str:
        x, y, words, width, anchor, font, colour = mark
        pinned = width > _PINNED_WIDTH and is_measured(words, font)
        values = number(x + dx), number(y + dy), escape(words)
        template = self._templates.text(font, colour, anchor, pinned)
        return template % ((width, *values) if pinned else values)

    def _image(self, mark: PlacedImage, dx: float, dy: float) -> str:
        (left, top, right, bottom), image = mark
        scales = (right - left) / image.width, (bottom - top) / image.height
        return self._templates.image(image) % (left + dx, top + dy, *scales)

    def _link(self, mark: Linked, dx: float, dy: float) -> str:
        (url, tooltip, target), area, marks, id = mark
        inside = f"<title>{escape(tooltip)}</title>" if tooltip else ""
        if area.kind != "curve":
            # An unfilled shape takes the pointer only on its outline.
            unseen = self._figure(Figure(*area, Pen(None)), dx, dy)
            inside += unseen.replace("/>", ' pointer-events="all"/>')
        inside += self._marks(marks, dx, dy)
        named = f' id="{self._unique(id)}"' if id else ""
        if not url:
            return f'<g{named} class="{TOOLTIP_CLASS}">{inside}</g>'
        aim = f' target="{escape(target)}"' if target else ""
        # Doxygen rewrites at most one link in a line. Chromium hides an <a> right inside another.
        return f'<g{named}>\n<a xlink:href="{escape(url)}"{aim}>{inside}</a></g>'


@lru_cache(maxsize=1024)
def _relative(curve: tuple[Point, ...]) -> str:
    """A path's steps, which are the same for all the nodes that share an outline."""
    points = [(round(x, 2), round(y, 2)) for x, y in curve]
    steps = []
    for start in range(0, len(points) - 3, 3):
        x, y = points[start]
        steps += [f"{number(u - x)},{number(v - y)}" for u, v in points[start + 1 : start + 4]]
    return f"c{' '.join(steps)}"
