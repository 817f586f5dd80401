"""A picture's items as markup. Every word of the user's passes through `escape`."""

from __future__ import annotations

import math
from collections.abc import Sequence

from layerdraw.appearance.fonts import is_measured
from layerdraw.appearance.marks import (
    Contour,
    Figure,
    Item,
    Linked,
    Mark,
    Pen,
    PlacedImage,
    Text,
    bounds,
)
from layerdraw.appearance.text import printable
from layerdraw.kernels.formats.path_text import ellipse_place, number, path_data, point_list
from layerdraw_formats.svg.looks import Looks

_TOOLTIP_CLASS = "layerdraw-tooltip"
# Text wider than this is held to its measured width, so that it fits in whatever font stands in.
_PINNED_WIDTH = 48
# An outline whose box is this near a link's area, in points, can stand for that area.
_SAME_AREA = 2


def escape(words: str) -> str:
    """The words as XML text or an attribute's value."""
    if words.isalnum():
        return words
    words = words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    words = words.replace('"', "&quot;")
    if words.isprintable():
        return words
    return printable(words).replace("\n", "&#10;").replace("\t", "&#9;")


def title_of(name: str) -> str:
    """Programs that read dot's titles as text expect its spelling of an edge's operator."""
    if name.isalnum() or name.isidentifier():
        return name
    return escape(name).replace("-&gt;", "&#45;&gt;").replace("--", "&#45;&#45;")


class ItemWriter:
    """Writes in dot's frame, where the drawing's bottom edge is at y = 0 and the rest above it."""

    def __init__(self, looks: Looks, graph_id: str, height: float, numbered: bool) -> None:
        self._numbered = numbered
        self.looks = looks
        self.height = height
        self._ids = {graph_id}
        self._item_id = graph_id
        self._cells = 0

    def background(self, item: Item) -> str:
        """The page and the graph's label, which dot puts straight into the graph's group."""
        parts = [self.marks([mark], 0, -self.height) for mark in item.marks]
        return "".join(_with_class(part, item.classes) for part in parts)

    def item(self, item: Item) -> str:
        dx, dy = item.origin
        opening = self.opening(
            escape(item.id), escape(item.classes), title_of(item.title), item.number
        )
        self._cells = 0
        return f"{opening}{self.marks(item.marks, dx, dy - self.height)}</g>\n"

    def opening(self, id: str, classes: str, title: str, place: int | None) -> str:
        """The start of an item's group, from words that are escaped already."""
        if id in self._ids:
            id = self._unique(id)
        self._ids.add(id)
        self._item_id = id
        data = f' data-n="{place}"' if self._numbered and place is not None else ""
        return f'<g id="{id}" class="{classes}"{data}>\n<title>{title}</title>\n'

    def _unique(self, id: str) -> str:
        while id in self._ids:
            id = f"{id}_{len(self._ids)}"
        self._ids.add(id)
        return id

    def marks(self, marks: Sequence[Mark], dx: float, dy: float) -> str:
        parts = []
        for mark in marks:
            if type(mark) is Figure:
                parts.append(self.figure(mark, dx, dy))
            elif type(mark) is Text:
                parts.append(self.text(mark, mark.text, dx, dy))
            elif type(mark) is Linked:
                parts.append(self._link(mark, dx, dy))
            elif type(mark) is PlacedImage:
                parts.append(self._image(mark, dx, dy))
        return "".join(parts)

    def figure(self, figure: Figure, dx: float, dy: float) -> str:
        kind, points = figure.kind, figure.points
        look = self.looks.of_pen(figure.pen)
        if kind == "curve":
            return f'<path {look} d="{path_data(points, dx, dy)}"/>\n'
        if kind != "ellipse":
            return f'<{kind} {look} points="{point_list(points, dx, dy, kind == "polygon")}"/>\n'
        return f"<ellipse {look} {ellipse_place(points, dx, dy)}/>\n"

    def text(self, mark: Text, words: str, dx: float, dy: float) -> str:
        x, y, width, font = mark.x, mark.y, mark.width, mark.font
        look = self.looks.of_text(font, mark.colour)
        if width > _PINNED_WIDTH and is_measured(words, font):
            look += f' textLength="{width:.1f}" lengthAdjust="spacingAndGlyphs"'
        if " " in words and (words[0] == " " or words[-1] == " " or "  " in words):
            look += ' xml:space="preserve"'
        return (
            f'<text text-anchor="{mark.anchor}" x="{number(x + dx)}" y="{number(y + dy)}" {look}>'
            f"{escape(words)}</text>\n"
        )

    def _image(self, mark: PlacedImage, dx: float, dy: float) -> str:
        (left, top, right, bottom), image = mark.box, mark.image
        return (
            f'<use xlink:href="#{self.looks.id_of_image(image)}"'
            f' transform="translate({number(left + dx)} {number(top + dy)})'
            f' scale({(right - left) / image.width:.4f} {(bottom - top) / image.height:.4f})"/>\n'
        )

    def _link(self, mark: Linked, dx: float, dy: float) -> str:
        (url, tooltip, target), area, marks, part = mark.link, mark.area, mark.marks, mark.part
        if part == "cell":
            name = f"a_{self._item_id}_{self._cells}"
            self._cells += 1
        else:
            name = f"a_{self._item_id}{part and '-'}{part}"
        group = f'id="{self._unique(escape(mark.id) or name)}"'
        given = {"xlink:href": url, "xlink:title": tooltip, "target": target}
        anchor = "".join(f' {key}="{escape(value)}"' for key, value in given.items() if value)
        if not url:
            group += f' class="{_TOOLTIP_CLASS}"'
        is_area = area.kind != "curve" and part in ("", "cell")
        if is_area and not (marks and _spans(marks[0], area)):
            marks = [Figure(area.kind, area.points, Pen(None)), *marks]
        inside = self.marks(marks, dx, dy)
        if is_area:
            # An unfilled shape would take the pointer only on its outline.
            inside = inside.replace("/>", ' pointer-events="all"/>', 1)
        # Doxygen rewrites at most one link in a line. Chromium hides an <a> right inside another.
        return f"<g {group}><a{anchor}>\n{inside}</a>\n</g>\n"


def _spans(mark: Mark, area: Contour) -> bool:
    if type(mark) is not Figure or mark.kind == "polyline":
        return False
    return math.dist(bounds(mark.points), bounds(area.points)) < _SAME_AREA


def _with_class(element: str, name: str) -> str:
    start, end, rest = element.partition(">")
    if ' class="' in start:
        return element.replace(' class="', f' class="{name} ', 1)
    if start.endswith("/"):
        start, end = start[:-1], "/>"
    return f'{start} class="{name}"{end}{rest}'
