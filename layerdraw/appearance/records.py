"""Record labels: fields between bars, which turn at each pair of braces."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator

from layerdraw.appearance.marks import Figure, Mark, inset
from layerdraw.appearance.text import MAX_DEPTH, Ground, Label, decode_entities
from layerdraw.geometry import Box, Point
from layerdraw.graph import Escaped, Html

_HARD_SPACE = "\0"
_BLANK = f" {_HARD_SPACE}"
_TOKEN = r"(?s)\\.?|<(?:\\.|[^<>{}|\\])*>|[^<>{}|\\]+|."
_HTML_TOKEN = r"(?si)<table\b.*</table>|<[^<>]*>|\\[{}|\\]|[^<{}|\\]+|."


class Field(Label):
    __slots__ = ("margin", "port", "text")

    def __init__(self, text: Label, port: str, margin: Point) -> None:
        self.text, self.port, self.margin = text, port, margin
        self.width, self.height = text.width + 2 * margin[0], text.height + 2 * margin[1]

    def plain(self) -> str:
        return self.text.plain().strip()

    def ports(self, box: Box) -> dict[str, Box]:
        return {self.port: box} if self.port else self.text.ports(inset(box, *self.margin))

    def marks(self, box: Box, ground: Ground) -> list[Mark]:
        return self.text.marks(inset(box, *self.margin), ground)


class Record(Label):
    """A row or a column of fields and records. Spare room is shared out evenly."""

    __slots__ = ("across", "parts")
    fills_node = True

    def __init__(self, parts: list[Label], across: bool) -> None:
        self.parts, self.across = parts, across
        widths, heights = [part.width for part in parts], [part.height for part in parts]
        self.width = math.fsum(widths) if across else max(widths)
        self.height = max(heights) if across else math.fsum(heights)

    def _placed(self, box: Box) -> Iterator[tuple[Label, Box]]:
        left, top, right, bottom = box
        spare = right - left - self.width if self.across else bottom - top - self.height
        spare /= len(self.parts)
        for part in self.parts:
            if self.across:
                yield part, (left, top, left := left + part.width + spare, bottom)
            else:
                yield part, (left, top, right, top := top + part.height + spare)

    def plain(self) -> str:
        return (" | " if self.across else "\n").join(filter(None, (p.plain() for p in self.parts)))

    def ports(self, box: Box) -> dict[str, Box]:
        found: dict[str, Box] = {}
        for part, place in self._placed(box):
            for name, port in part.ports(place).items():
                found.setdefault(name, port)
        return found

    def marks(self, box: Box, ground: Ground) -> list[Mark]:
        marks: list[Mark] = []
        for number, (part, place) in enumerate(self._placed(box)):
            if number and ground.pen.stroke:
                left, top, right, bottom = place
                end = (left, bottom) if self.across else (right, top)
                marks.append(Figure("polyline", ((left, top), end), ground.pen))
            marks += part.marks(place, ground)
        return marks


def parse_record(
    text: str, content: Callable[[str], Label], margin: Point, across: bool
) -> Record | None:
    """The record, or None if its brackets do not match. `content` makes each field's label."""
    is_html = isinstance(text, Html)
    levels: list[list[Label]] = [[]]
    # At each level: whether an escaped space has been met, after which Graphviz keeps all spaces.
    spaced = [False]
    words: list[str] = []
    port = ""
    nested: Record | None = None
    tokens = re.findall(_HTML_TOKEN if is_html else _TOKEN, _without_controls(text))
    for token in [*tokens, "|"]:
        if token in ("|", "}"):
            own = _field_markup(words) if is_html else _field_text(words)
            levels[-1].append(nested or Field(content(own), port, margin))
            words, port, nested = [], "", None
            if token == "}":
                if len(levels) == 1:
                    return None
                spaced.pop()
                nested = Record(levels.pop(), across == (len(levels) % 2 == 0))
        elif token == "{":
            if nested or "".join(words).strip(_BLANK) or len(levels) > MAX_DEPTH:
                return None
            levels.append([])
            spaced.append(False)
            words, port = [], ""
        elif token in ("<", ">") or (nested and token.strip() not in ("", "\\")):
            return None
        elif token[0] == "<" and not is_html:
            port = decode_entities(re.sub(r"\\([{}|<> ])", r"\1", " ".join(token[1:-1].split())))
        elif token == "\\ " and not is_html:
            spaced[-1] = True
            words.append(_HARD_SPACE)
        elif is_html or spaced[-1]:
            words.append(token)
        else:
            # Runs of spaces count as one, even round a port.
            token = token.lstrip(" ") if words and words[-1].endswith(" ") else token
            words += [re.sub(" +", " ", token) if "  " in token else token] * bool(token)
    return Record(levels[0], across) if len(levels) == 1 else None


def _without_controls(text: str) -> str:
    """A line break or a tab in the source of a record counts for nothing."""
    return text if text.isprintable() else re.sub("[\x00-\x1f]", "", text)


def _field_text(words: list[str]) -> Escaped:
    """Graphviz drops the spaces before the text, even escaped ones, and a plain one after it."""
    text = "".join(words).lstrip(_BLANK).removesuffix(" ")
    return Escaped(text.replace(_HARD_SPACE, " ") or " ")


def _field_markup(words: list[str]) -> Html:
    """Graphviz drops the spaces before the markup, and one after it."""
    text = "".join(word[1] if word in ("\\{", "\\}", "\\|") else word for word in words)
    return Html(text.lstrip(" ").removesuffix(" ") or " ")
