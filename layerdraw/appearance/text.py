"""Lines of text: DOT's escapes, measuring and setting."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from layerdraw.appearance import theme
from layerdraw.appearance.fonts import Font, text_width
from layerdraw.appearance.marks import Mark, Pen, Text
from layerdraw.appearance.theme import Colour
from layerdraw.errors import InputError
from layerdraw.geometry import Box
from layerdraw.graph import Edge, Escaped, Graph, Html, Node, Subgraph, Value

Owner = Node | Edge | Subgraph | Graph
Run = tuple[str, Font]

MAX_DEPTH = 40
"""How deep records and tables may nest."""
LINE_HEIGHT = 1.2
_BASELINE = 0.93
_MOST_EXPANDED = 10_000_000
_UNPRINTABLE = "[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]"
_ENTITY = r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|\w{2,31});"
_COMMON_ENTITIES = {"&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&nbsp;": "\xa0"}


class Ground:
    """What a label is drawn on: the colour behind it, and its owner's pen."""

    __slots__ = ("backdrop", "pen")

    def __init__(self, backdrop: Colour, pen: Pen) -> None:
        self.backdrop, self.pen = backdrop, pen


class Label:
    """Anything that can stand as a label. It is drawn in a box at least as large as itself."""

    __slots__ = ("height", "width")
    width: float
    height: float
    fills_node = False
    """It has margins of its own, and is stretched to its node's outline."""

    def marks(self, box: Box, ground: Ground) -> list[Mark]:
        raise NotImplementedError

    def plain(self) -> str:
        return ""

    def ports(self, box: Box) -> dict[str, Box]:
        return {}


class Line:
    __slots__ = ("align", "runs", "size", "widths")

    def __init__(
        self, runs: Sequence[Run], widths: Sequence[float], align: str, size: float
    ) -> None:
        self.runs, self.widths = runs, widths
        self.align = align
        """`l`, `r` or nothing."""
        self.size = size


def line(runs: Sequence[Run], align: str = "") -> Line:
    """A measured line. An empty one holds an empty run, for its height."""
    widths = [text_width(text, font) for text, font in runs]
    return Line(runs, widths, align, max([font.size + abs(font.rise) for _, font in runs]))


class TextBlock(Label):
    __slots__ = ("lines",)

    def __init__(self, lines: Sequence[Line]) -> None:
        self.lines = lines
        self.width = self.height = 0.0
        for each in lines:
            self.width = max(self.width, math.fsum(each.widths))
            self.height += each.size * LINE_HEIGHT

    def plain(self) -> str:
        return "\n".join("".join(text for text, _ in each.runs) for each in self.lines)

    def marks(self, box: Box, ground: Ground) -> list[Mark]:
        left, top, right, bottom = box
        y = (top + bottom - self.height) / 2
        marks: list[Mark] = []
        for each in self.lines:
            runs, widths, size = each.runs, each.widths, each.size
            share, anchor = _ALIGNMENTS[each.align]
            x = left + (right - left) * share
            if len(runs) > 1:
                x, anchor = x - math.fsum(widths) * share, "start"
            for (text, font), width in zip(runs, widths, strict=True):
                if text.strip() or (text and font.decoration):
                    ink = theme.against(ground.backdrop, theme.INK, font.colour)
                    baseline = y + size * _BASELINE - font.rise
                    marks.append(Text(x, baseline, text, width, anchor, font, ink))
                x += width
            y += size * LINE_HEIGHT
        return marks


_ALIGNMENTS = {"": (0.5, "middle"), "l": (0.0, "start"), "r": (1.0, "end")}


@lru_cache(maxsize=4096, typed=True)
def text_block(text: str, font: Font) -> TextBlock:
    """Remembered, since a label is measured in several phases and again when it is painted."""
    return TextBlock([line([(words, font)], align) for words, align in split_lines(text)])


def printable(text: str) -> str:
    """Without the characters that XML forbids or that have no glyph. Newlines and tabs stay."""
    return text if text.isprintable() else re.sub(_UNPRINTABLE, "", text)


def decode_entities(text: str) -> str:
    """With the characters for all the references that a browser knows."""
    return re.sub(_ENTITY, _as_in_html5, text) if "&" in text else text


def _as_in_html5(match: re.Match[str]) -> str:
    entity = match[0]
    if entity in _COMMON_ENTITIES:
        return _COMMON_ENTITIES[entity]
    from html import entities, unescape

    if entity[1] == "#":
        return unescape(entity)
    # HTML 4 and Graphviz have other angle brackets than HTML 5.
    code = entities.name2codepoint.get(entity[1:-1])
    return chr(code) if code else entities.html5.get(entity[1:], entity)


def _as_in_html4(match: re.Match[str]) -> str:
    """Graphviz knows no later names, and shows them as they are written."""
    entity = match[0]
    if entity[1] != "#" and entity not in _COMMON_ENTITIES:
        from html.entities import name2codepoint

        if entity[1:-1] not in name2codepoint:
            return entity
    return _as_in_html5(match)


def split_lines(text: str) -> Iterable[tuple[str, str]]:
    """Each line with its alignment. As in DOT, a break ends a line and does not start one."""
    escaped = isinstance(text, Escaped)
    if not escaped and text.isprintable():
        return [(text, "")] if text else []
    if escaped and "&" in text:
        # References come first, so that `&#10;` breaks the line.
        text = re.sub(_ENTITY, _as_in_html4, text)
    lines: list[tuple[str, str]] = []
    words: list[str] = []
    for piece in re.split(r"(?s)(\\.|\n)" if escaped else r"(\n)", text):
        is_escape = escaped and len(piece) == 2 and piece[0] == "\\"
        if piece == "\n" or (is_escape and piece[1] in "nlr"):
            lines.append(("".join(words), piece[1:].strip("n")))
            words = []
        elif piece:
            words.append(piece[1] if is_escape else piece)
    if words:
        lines.append(("".join(words), ""))
    return [(one_line(words), align) for words, align in lines]


def one_line(text: str) -> str:
    return text if text.isprintable() else printable(text).replace("\n", " ").expandtabs(4)


def name_of(graph: Graph, owner: Owner) -> str:
    if isinstance(owner, Edge):
        return f"{owner.source}{'->' if graph.directed else '--'}{owner.target}"
    return (owner.name if isinstance(owner, Graph) else owner.id) or ""


def _as_escaped(name: str) -> str:
    return name if isinstance(name, Escaped) else name.replace("\\", "\\\\")


def expand(graph: Graph, owner: Owner, value: Value) -> str:
    r"""The value as text, with the names that `\N`, `\G`, `\E`, `\T`, `\H` and `\L` stand for."""
    if not isinstance(value, Escaped | Html):
        return value if isinstance(value, str) else str(value)
    if "\\" not in value:
        return value
    names = {"G": graph.name, "E": ""}
    if isinstance(owner, Edge):
        ends = map(_as_escaped, (owner.source, owner.target))
        whole = Escaped(("->" if graph.directed else "--").join(ends))
        names |= {"E": whole, "T": owner.source, "H": owner.target}
    else:
        names["N" if isinstance(owner, Node) else "G"] = name_of(graph, owner)
    if "\\L" in value:
        label = owner.attrs.get("label", names.get("N", ""))
        if "\\L" not in str(label):
            names["L"] = expand(graph, owner, label)
    if sum(value.count(f"\\{key}") * len(name) for key, name in names.items()) > _MOST_EXPANDED:
        raise InputError(f"a label's escapes stand for more than {_MOST_EXPANDED:,} characters")

    def replaced(match: re.Match[str]) -> str:
        name = names.get(match[1])
        if name is None:
            return match[0]
        if isinstance(value, Html):
            return name.replace("&", "&amp;").replace("<", "&lt;")
        return _as_escaped(name)

    return type(value)(re.sub(r"(?s)\\(.)", replaced, value))
