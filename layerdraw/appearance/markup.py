"""Read an HTML-like label into text, tables and images. Faults are warned of and passed over."""

from __future__ import annotations

import re

from layerdraw.appearance.colours import first_colour
from layerdraw.appearance.fonts import Font
from layerdraw.appearance.images import image_label
from layerdraw.appearance.tables import Cell, Row, Table
from layerdraw.appearance.text import (
    MAX_DEPTH,
    Label,
    Line,
    Run,
    TextBlock,
    decode_entities,
    line,
    printable,
)
from layerdraw.appearance.values import bounded
from layerdraw.errors import warn
from layerdraw.graph import Attrs, Graph, attributes

_DECORATIONS = {"u": "underline", "o": "overline", "s": "line-through"}
_FONT_TAGS = {"font", "b", "i", "sub", "sup", *_DECORATIONS}
_SCRIPT_SIZE = 0.75
_TOKEN = re.compile(
    r"""<(/?)([A-Za-z][^\s/<>]*)((?:"[^"]*"|'[^']*'|[^"'<>])*+)>"""
    r"|<!\[CDATA\[(.*?)(?:]]>|\Z)|<!--.*?(?:-->|\Z)|<[?!][^<>]*>|(<?[^<]*)",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""([^\s=/"']++)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']*)))?""")


class _Content:
    """What has been read of one cell, or of the label as a whole."""

    def __init__(self, attrs: Attrs) -> None:
        self.attrs = attrs
        self.lines: list[Line] = []
        self.runs: list[Run] = []
        self.block: Label | None = None

    def end_line(self, font: Font, align: str = "") -> None:
        align = (align or attributes.text(self.attrs, "balign")).lower()[:1]
        self.lines.append(line(self.runs or [("", font)], align if align in ("l", "r") else ""))
        self.runs = []

    def label(self, font: Font) -> Label:
        if self.runs:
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


class _Reader:
    def __init__(self, graph: Graph, font: Font, scheme: str) -> None:
        self.graph, self.scheme = graph, scheme
        self.fonts = [font]
        self.root = _Content({})
        self.tables: list[_OpenTable] = []

    @property
    def content(self) -> _Content | None:
        return self.tables[-1].cell if self.tables else self.root

    def add_text(self, text: str) -> None:
        """As in Graphviz, every space counts, and line breaks and tabs count for nothing."""
        content = self.content
        if content is None:
            return
        if not text.isprintable():
            text = printable(text.replace("\n", "").replace("\t", ""))
        if text:
            content.runs.append((text.replace("\\\\", "\\"), self.fonts[-1]))

    def open(self, tag: str, written: str) -> None:
        given: Attrs = {"colorscheme": self.scheme}
        for key, double, single, bare in _ATTRIBUTE.findall(written) if written else ():
            given[key.lower()] = decode_entities(double or single or bare)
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
            name, scale = attributes.text(given, "src"), attributes.text(given, "scale")
            content.block = image_label(self.graph, name, scale)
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

    def close(self, tag: str) -> None:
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
    for slash, tag, written, literal, words in _TOKEN.findall(text):
        if not tag:
            reader.add_text(literal or decode_entities(words))
            continue
        tag, is_empty = tag.lower(), written.endswith("/")
        if not slash:
            reader.open(tag, written.removesuffix("/"))
        if slash or is_empty:
            reader.close(tag)
    while reader.tables:
        reader.close("table")
    return reader.root.label(font)
