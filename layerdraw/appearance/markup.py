"""Read an HTML-like label into text, tables and images. Faults are warned of and passed over."""

from __future__ import annotations

import re
from html.parser import HTMLParser

from layerdraw.appearance.colours import first_colour
from layerdraw.appearance.fonts import Font
from layerdraw.appearance.images import ImageLabel, find_image
from layerdraw.appearance.tables import Cell, Row, Table
from layerdraw.appearance.text import MAX_DEPTH, Label, Line, Run, TextBlock, line, printable
from layerdraw.appearance.values import bounded
from layerdraw.errors import warn
from layerdraw.graph import Attrs, Graph, attributes

_DECORATIONS = {"u": "underline", "o": "overline", "s": "line-through"}
_FONT_TAGS = {"font", "b", "i", "sub", "sup", *_DECORATIONS}
_SCRIPT_SIZE = 0.75
_SOFT_SPACE = "\n"


class _Content:
    """What has been read of one cell, or of the label as a whole."""

    def __init__(self, attrs: Attrs) -> None:
        self.attrs = attrs
        self.lines: list[Line] = []
        self.runs: list[Run] = []
        self.block: Label | None = None

    def end_line(self, font: Font, align: str = "") -> None:
        align = (align or attributes.text(self.attrs, "balign")).lower()[:1]
        runs = self.runs or [("", font)]
        runs[0] = runs[0][0].lstrip(_SOFT_SPACE), runs[0][1]
        runs[-1] = runs[-1][0].rstrip(_SOFT_SPACE), runs[-1][1]
        runs = [(text.replace(_SOFT_SPACE, " "), font) for text, font in runs]
        self.lines.append(line(runs, align if align in ("l", "r") else ""))
        self.runs = []

    def label(self, font: Font) -> Label:
        if any(text.strip(None if self.lines else _SOFT_SPACE) for text, _ in self.runs):
            self.end_line(font)
        text = TextBlock(self.lines)
        if self.block and text.plain().strip():
            warn("an HTML label has text beside a table or an image; the text is left out")
        return self.block or text


class _OpenTable:
    def __init__(self, attrs: Attrs) -> None:
        self.attrs = attrs
        self.rows: list[Row] = []
        self.cell: _Content | None = None


class _Reader(HTMLParser):
    def __init__(self, graph: Graph, font: Font, scheme: str) -> None:
        super().__init__()
        self.graph, self.scheme = graph, scheme
        self.fonts = [font]
        self.root = _Content({})
        self.tables: list[_OpenTable] = []

    @property
    def content(self) -> _Content | None:
        return self.tables[-1].cell if self.tables else self.root

    def handle_data(self, data: str) -> None:
        # Spaces count, but those that only indent the source shrink to one, or to none at an end.
        text = re.sub(r"[ \t\r\n]+", _indentation, printable(data))
        if self.content and text:
            self.content.runs.append((text, self.fonts[-1]))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given: Attrs = {"colorscheme": self.scheme, **{k: v for k, v in attrs if v is not None}}
        content = self.content
        if tag in _FONT_TAGS:
            self.fonts.append(_changed(self.fonts[-1], tag, given))
        elif tag == "table" and len(self.tables) < MAX_DEPTH:
            self.tables.append(_OpenTable(given))
        elif tag in ("tr", "td", "hr", "vr") and self.tables:
            self._open_part(self.tables[-1], tag, given)
        elif tag == "br" and content:
            content.end_line(self.fonts[-1], attributes.text(given, "align"))
        elif tag == "img" and content:
            if image := find_image(self.graph, attributes.text(given, "src")):
                content.block = ImageLabel(image, attributes.text(given, "scale"))
        elif tag != "html":
            warn(f"<{tag}> is unknown or out of place in an HTML label, and is passed over")

    def _open_part(self, table: _OpenTable, tag: str, attrs: Attrs) -> None:
        self._close_cell(table)
        if tag == "tr" or not table.rows:
            table.rows.append(Row())
        row = table.rows[-1]
        if tag == "td":
            table.cell = _Content(attrs)
        elif tag == "hr":
            row.ruled = True
        elif tag == "vr" and row.cells:
            row.cells[-1].ruled = True

    def handle_endtag(self, tag: str) -> None:
        if tag in _FONT_TAGS and len(self.fonts) > 1:
            self.fonts.pop()
        elif tag in ("td", "tr") and self.tables:
            self._close_cell(self.tables[-1])
        elif tag == "table" and self.tables:
            table = self.tables.pop()
            self._close_cell(table)
            if self.content:
                self.content.block = Table(table.attrs, [row for row in table.rows if row.cells])

    def _close_cell(self, table: _OpenTable) -> None:
        if table.cell:
            table.rows[-1].cells.append(Cell(table.cell.attrs, table.cell.label(self.fonts[-1])))
            table.cell = None


def _indentation(blank: re.Match[str]) -> str:
    return _SOFT_SPACE * (" " in blank[0]) if "\n" in blank[0] else blank[0].replace("\t", "")


def _changed(font: Font, tag: str, attrs: Attrs) -> Font:
    if tag == "font":
        colour = first_colour(attributes.text(attrs, "color"), str(attrs["colorscheme"]))
        return font._replace(
            name=attributes.text(attrs, "face", font.name),
            size=bounded(attrs, "point-size", font.size, 1),
            colour=colour or font.colour,
        )
    if tag in ("sub", "sup"):
        rise = font.rise + font.size * (0.35 if tag == "sup" else -0.2)
        return font._replace(size=font.size * _SCRIPT_SIZE, rise=rise)
    if tag in _DECORATIONS:
        words = {*font.decoration.split(), _DECORATIONS[tag]}
        return font._replace(decoration=" ".join(sorted(words)))
    return font._replace(bold=font.bold or tag == "b", italic=font.italic or tag == "i")


def parse_markup(graph: Graph, text: str, font: Font, scheme: str) -> Label:
    reader = _Reader(graph, font, scheme)
    # The parser raises on marked sections that it does not know, and labels have no use for any.
    reader.feed(re.sub(r"<!\[CDATA\[|]]>", "", text).replace("<![", "&lt;!["))
    reader.close()
    while reader.tables:
        reader.handle_endtag("table")
    return reader.root.label(font)
