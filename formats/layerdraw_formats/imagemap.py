"""A client-side image map (`cmapx`) of the links and tooltips in the PNG."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from html import escape
from itertools import pairwise

from layerdraw.appearance.marks import Contour, Linked, Mark, bounds, corners
from layerdraw.appearance.picture import Picture
from layerdraw.appearance.text import printable
from layerdraw.drawing import Drawing
from layerdraw.geometry import Point
from layerdraw.geometry.curves import flatten
from layerdraw.options import WriteOptions

_EDGE_REACH = 3
_ELLIPSE_CORNERS = 20


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    picture = Picture(drawing)
    page, zoom = picture.page, picture.page.pixels_per_point
    areas = []
    for item in picture.items():
        dx, dy = item.origin
        for number, linked in enumerate(_links(item.marks)):
            placed = (page.place((x + dx, y + dy)) for x, y in _outline(linked.area))
            points = [(round(x * zoom), round(y * zoom)) for x, y in placed]
            is_box = set(points) == set(corners(bounds(points)))
            numbers = bounds(points) if is_box else [n for point in points for n in point]
            attributes = {
                "shape": "rect" if is_box else "poly",
                "id": linked.id or _id_of(item.id, linked.part, number),
                "href": linked.link.url,
                "target": linked.link.target,
                "title": linked.link.tooltip,
            }
            written = " ".join(f'{k}="{_quoted(v)}"' for k, v in attributes.items() if v)
            areas.append(f'<area {written} alt="" coords="{",".join(map(str, numbers))}"/>\n')
    # `%3` is what dot calls a graph with no name, and Sphinx knows to make it unique.
    name = _quoted(drawing.graph.name) or "%3"
    # The first area that holds the pointer wins, so what is drawn last comes first.
    return f'<map id="{name}" name="{name}">\n{"".join(reversed(areas))}</map>\n'.encode()


def _id_of(owner: str, part: str, number: int) -> str:
    if part not in ("", "cell"):
        return f"{owner}-{part}"
    return f"{owner}_{number}" if number else owner


def _quoted(text: str) -> str:
    return escape(printable(text)).replace("\n", "&#10;")


def _links(marks: Iterable[Mark]) -> Iterator[Linked]:
    for mark in marks:
        if isinstance(mark, Linked):
            yield mark
            yield from _links(mark.marks)


def _outline(area: Contour) -> list[Point]:
    if area.kind == "ellipse":
        (left, top), (right, bottom) = area.points
        x, y = (left + right) / 2, (top + bottom) / 2
        turns = (math.tau * corner / _ELLIPSE_CORNERS for corner in range(_ELLIPSE_CORNERS))
        return [(x + (right - x) * math.cos(a), y + (bottom - y) * math.sin(a)) for a in turns]
    if area.kind == "curve":
        line = flatten(area.points)
        return [*_alongside(line), *_alongside(line[::-1])] or line
    return list(area.points)


def _alongside(line: list[Point]) -> Iterator[Point]:
    for a, b in pairwise(line):
        scale = _EDGE_REACH / (math.dist(a, b) or 1)
        dx, dy = (a[1] - b[1]) * scale, (b[0] - a[0]) * scale
        yield from ((a[0] + dx, a[1] + dy), (b[0] + dx, b[1] + dy))
