"""HTML-like tables: the sizes of rows and columns, ports, borders and rules."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate

from layerdraw.appearance import theme
from layerdraw.appearance.colours import first_colour
from layerdraw.appearance.links import checked_link
from layerdraw.appearance.marks import Contour, Figure, Linked, Mark, Pen, aligned, corners, inset
from layerdraw.appearance.pens import Fill, fill_of, filled, first_set
from layerdraw.appearance.polygons import rounded
from layerdraw.appearance.text import Ground, Label, TextBlock
from layerdraw.appearance.values import bounded, styles
from layerdraw.geometry import Box
from layerdraw.graph import Attrs, attributes

_MAX_SPAN = 1000


class Cell:
    __slots__ = ("attrs", "border", "columns", "content", "padding", "rows", "ruled")

    def __init__(self, attrs: Attrs, content: Label) -> None:
        self.attrs, self.content = attrs, content
        self.ruled = False
        """A `<VR/>` follows it."""
        self.border = self.padding = 0.0
        self.columns = self.rows = range(0)


class Row:
    __slots__ = ("cells", "ruled")

    def __init__(self) -> None:
        self.cells: list[Cell] = []
        self.ruled = False
        """An `<HR/>` follows it."""


class Table(Label):
    """A table fills the box that it is given, unless its size is fixed."""

    __slots__ = ("attrs", "border", "cells", "heights", "rows", "spacing", "widths")

    def __init__(self, attrs: Attrs, rows: list[Row]) -> None:
        self.attrs, self.rows = attrs, rows
        self.border = bounded(attrs, "border", 1, 0, 255)
        self.spacing = bounded(attrs, "cellspacing", 2, 0, 127)
        self.cells = [cell for row in rows for cell in row.cells]
        _assign_grid(rows)
        across, down = [], []
        cell_border = bounded(attrs, "cellborder", self.border, 0, 127)
        cell_padding = bounded(attrs, "cellpadding", 2, 0, 255)
        for cell in self.cells:
            cell.border = bounded(cell.attrs, "border", cell_border, 0, 255)
            cell.padding = bounded(cell.attrs, "cellpadding", cell_padding, 0, 255)
            frame = 2 * (cell.border + cell.padding)
            width, height = _size(
                cell.attrs, cell.content.width + frame, cell.content.height + frame
            )
            across.append((cell.columns, width))
            down.append((cell.rows, height))
        self.widths, self.heights = _tracks(across, self.spacing), _tracks(down, self.spacing)
        self.width, self.height = _size(
            attrs, self._extent(self.widths), self._extent(self.heights)
        )

    def _extent(self, tracks: list[float]) -> float:
        return math.fsum(tracks) + (len(tracks) + 1) * self.spacing + 2 * self.border

    def _starts(self, tracks: list[float], low: float, high: float) -> list[float]:
        spare = (high - low - self._extent(tracks)) / max(1, len(tracks))
        steps = (max(0.0, track + spare) + self.spacing for track in tracks)
        return list(accumulate(steps, initial=low + self.border + self.spacing))

    def _slots(self, box: Box) -> Iterator[tuple[Cell, Box]]:
        xs, ys = self._starts(self.widths, *box[::2]), self._starts(self.heights, *box[1::2])
        for cell in self.cells:
            right, bottom = xs[cell.columns.stop] - self.spacing, ys[cell.rows.stop] - self.spacing
            yield cell, (xs[cell.columns.start], ys[cell.rows.start], right, bottom)

    def plain(self) -> str:
        rows = (" | ".join(filter(None, (c.content.plain() for c in r.cells))) for r in self.rows)
        return "\n".join(filter(None, rows))

    def ports(self, box: Box) -> dict[str, Box]:
        box = _own_box(self.attrs, box)
        found = {str(self.attrs["port"]): box} if "port" in self.attrs else {}
        for cell, slot in self._slots(box):
            slot = _own_box(cell.attrs, slot)
            if "port" in cell.attrs:
                found.setdefault(str(cell.attrs["port"]), slot)
            for name, port in cell.content.ports(_content_box(cell, slot)).items():
                found.setdefault(name, port)
        return found

    def marks(self, box: Box, ground: Ground) -> list[Mark]:
        if _is_hidden(self.attrs):
            return []
        box = _own_box(self.attrs, box)
        marks, borders, ground = _frame(self.attrs, box, self.border, ground)
        for cell, slot in self._slots(box):
            if not _is_hidden(cell.attrs):
                own = _own_box(cell.attrs, slot)
                below, above, inner = _frame(cell.attrs, own, cell.border, ground)
                content = cell.content.marks(_content_box(cell, own), inner)
                marks += _linked(cell.attrs, own, below + content + above)
            marks += self._rules(cell, slot, box, Pen(ground.pen.stroke))
        return _linked(self.attrs, box, marks + borders)

    def _rules(self, cell: Cell, slot: Box, box: Box, pen: Pen) -> Iterator[Mark]:
        half = self.spacing / 2
        left, top, right, bottom = inset(slot, -half, -half)
        last_column, last_row = (
            cell.columns.stop == len(self.widths),
            cell.rows.stop == len(self.heights),
        )
        left, right = left if cell.columns.start else box[0], box[2] if last_column else right
        top, bottom = top if cell.rows.start else box[1], box[3] if last_row else bottom
        if not last_column and (cell.ruled or self.attrs.get("columns") == "*"):
            yield Figure("polyline", ((right, top), (right, bottom)), pen)
        if not last_row and (self.rows[cell.rows[-1]].ruled or self.attrs.get("rows") == "*"):
            yield Figure("polyline", ((left, bottom), (right, bottom)), pen)


def _assign_grid(rows: list[Row]) -> None:
    """Give each cell the first columns that no cell from a row above reaches into."""
    free_from: dict[int, int] = {}
    for number, row in enumerate(rows):
        column = 0
        for cell in row.cells:
            across, down = (
                int(bounded(cell.attrs, k, 1, 1, _MAX_SPAN)) for k in ("colspan", "rowspan")
            )
            stop = column
            while stop < column + across:
                stop += 1
                if free_from.get(stop - 1, 0) > number:
                    column = stop
            cell.columns = range(column, stop)
            cell.rows = range(number, min(number + down, len(rows)))
            if down > 1:
                free_from.update(dict.fromkeys(cell.columns, cell.rows.stop))
            column = stop


def _tracks(needs: Sequence[tuple[range, float]], spacing: float) -> list[float]:
    """Sizes of rows or columns that hold every cell; a spanning cell widens its tracks evenly."""
    tracks = [0.0] * max((span.stop for span, _ in needs), default=0)
    for span, size in sorted(needs, key=lambda need: len(need[0])):
        lack = size - math.fsum(tracks[span.start : span.stop]) - spacing * (len(span) - 1)
        if lack > 0:
            for track in span:
                tracks[track] += lack / len(span)
    return tracks


def _is_fixed(attrs: Attrs) -> bool:
    return attributes.flag(attrs, "fixedsize") and "width" in attrs and "height" in attrs


def _is_hidden(attrs: Attrs) -> bool:
    return any(word.startswith("invis") for word in styles(attrs))


def _size(attrs: Attrs, width: float, height: float) -> tuple[float, float]:
    asked = bounded(attrs, "width", 0, 0, 65535), bounded(attrs, "height", 0, 0, 65535)
    return asked if _is_fixed(attrs) else (max(width, asked[0]), max(height, asked[1]))


def _alignment(attrs: Attrs) -> tuple[str, str]:
    return attributes.text(attrs, "align").lower(), attributes.text(attrs, "valign").lower()


def _own_box(attrs: Attrs, slot: Box) -> Box:
    return aligned(slot, *_size(attrs, 0, 0), *_alignment(attrs)) if _is_fixed(attrs) else slot


def _content_box(cell: Cell, box: Box) -> Box:
    box = inset(box, cell.border + cell.padding, cell.border + cell.padding)
    if not isinstance(cell.content, TextBlock):
        return box
    across, down = _alignment(cell.attrs)
    width = box[2] - box[0] if across == "text" else cell.content.width
    return aligned(box, width, cell.content.height, across, down)


def _frame(
    attrs: Attrs, box: Box, border: float, ground: Ground
) -> tuple[list[Mark], list[Mark], Ground]:
    """The background, the border, and the ground for what lies within."""
    style = styles(attrs)
    fill = fill_of(attrs, attributes.text(attrs, "bgcolor"), ground.backdrop)
    fill = fill or Fill(None, ground.backdrop)
    stroke = ground.pen.stroke
    if chosen := first_colour(
        attributes.text(attrs, "color"), attributes.text(attrs, "colorscheme")
    ):
        stroke = theme.against(ground.backdrop, theme.OUTLINE, chosen)
    stroke = stroke or theme.against(ground.backdrop, theme.OUTLINE)
    pen = Pen(stroke, None, border, next((d for d in ("dashed", "dotted") if d in style), ""))
    points = corners(inset(box, border / 2, border / 2))
    outline = rounded(points) if "rounded" in style else Contour("polygon", points)
    background = outline if "rounded" in style else Contour("polygon", corners(box))
    sides = attributes.text(attrs, "sides").lower()
    drawn = [i for i, side in enumerate("trbl") if side in sides]
    borders: list[Mark] = []
    if border and 0 < len(drawn) < 4:
        borders += (Figure("polyline", (points[i], points[(i + 1) % 4]), pen) for i in drawn)
    elif border:
        borders.append(Figure(*outline, pen))
    if stroke == theme.against(ground.backdrop, theme.OUTLINE):
        stroke = theme.against(fill.backdrop, theme.OUTLINE)
    return filled(background, Pen(None), fill), borders, Ground(fill.backdrop, Pen(stroke))


def _linked(attrs: Attrs, box: Box, marks: list[Mark]) -> list[Mark]:
    url, target = attributes.text(attrs, "href"), attributes.text(attrs, "target")
    link = checked_link(url, first_set(attrs, "tooltip", "title"), target)
    area = Contour("polygon", corners(box))
    return [Linked(link, area, marks, attributes.text(attrs, "id"), "cell")] if link else marks
