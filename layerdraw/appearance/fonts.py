"""Fonts and the width of text, from built-in tables and never from installed fonts."""

from __future__ import annotations

import math
import os
import re
from functools import cache, lru_cache
from typing import NamedTuple

DEFAULT_SIZE = 14.0

_FALLBACKS = {
    "sans": ("Helvetica", "Arial", "Liberation Sans", "sans-serif"),
    "serif": ("Times", "Times New Roman", "Liberation Serif", "serif"),
    "mono": ("Courier New", "Liberation Mono", "Courier", "monospace"),
    "wide": ("Verdana", "DejaVu Sans", "sans-serif"),
}
_NARROW_FALLBACKS = ("Arial Narrow", "Liberation Sans Narrow")
# The first word found in a family's name gives its table, and its width against that table.
_KINDS = (
    ("mono|cour|consol|menlo|monaco|code|typewriter|fixed", "mono", 1.0),
    ("narrow|condensed", "sans", 0.82),
    ("dejavu serif|dejavuserif|vera serif|bookman", "serif", 1.25),
    ("verdana|dejavu|vera|lucida", "wide", 1.0),
    ("avant garde|avantgarde|century gothic|open sans|opensans|noto sans", "sans", 1.07),
    ("sans|helvetica|arial", "sans", 1.0),
    ("palatino|georgia|century|cambria|antiqua", "serif", 1.11),
    ("times|serif|garamond|mincho|chancery|symbol|baskerville", "serif", 1.0),
)
_STYLE_WORDS = (
    r"(?i)[-\s:_,]+(?:bold|demi|italic|oblique|regular|book|light|medium|(?<!new )roman)+\b"
)
_GENERIC = {"", "sans", "arial", "helvetica", "sans-serif", "serif", "times"}
_GENERIC |= {"mono", "monospace", "courier"}
_UNKNOWN_WIDTH = 0.75
_EMOJI_WIDTH = 1.3


class Font(NamedTuple):
    name: str = ""
    size: float = DEFAULT_SIZE
    colour: str | None = None
    """None leaves the colour to the theme."""
    bold: bool = False
    italic: bool = False
    decoration: str = ""
    """As CSS spells it: `underline`, `overline`, `line-through`, or several."""
    rise: float = 0


class Typeface:
    __slots__ = ("bold", "families", "italic", "stretch", "widths")

    def __init__(
        self, families: tuple[str, ...], bold: bool, italic: bool, widths: _Widths, stretch: float
    ) -> None:
        self.families = families
        """The one asked for, then those with the same widths."""
        self.bold, self.italic = bold, italic
        self.widths, self.stretch = widths, stretch

    def width(self, text: str, size: float) -> float:
        # In whole thousandths, so that lines of one width get the very same number.
        ems = round(math.fsum(map(self.widths.__getitem__, text)) * 1000) / 1000
        return ems * self.stretch * size


class _Widths(dict[str, float]):
    """Advance widths in ems. A character outside the table gets an estimate, and is remembered."""

    def __init__(self) -> None:
        super().__init__()
        self.guessed: set[str] = set()

    def __missing__(self, character: str) -> float:
        import unicodedata

        base = unicodedata.normalize("NFD", character)[0]
        if unicodedata.category(character) in ("Mn", "Me", "Cf"):
            width = 0.0
        elif base != character and base.isascii():
            width = self[base]
        elif "\U0001f000" <= character <= "\U0001faff" or "\u2600" <= character <= "\u27bf":
            width = _EMOJI_WIDTH
            self.guessed.add(character)
        elif unicodedata.east_asian_width(character) in "WF":
            width = 1.0
        else:
            width = 1.0 if unicodedata.category(character)[0] == "S" else _UNKNOWN_WIDTH
            self.guessed.add(character)
        self[character] = width
        return width


@cache
def _widths(face: str) -> _Widths:
    table = _Widths()
    for line in table_lines("widths.txt"):
        if line.startswith("sans " if face == "mono" else f"{face} "):
            _, first, *widths = line.split()
            table.update({chr(c): int(w) / 1000 for c, w in enumerate(widths, int(first))})
    if face == "mono":
        table.update(dict.fromkeys(table, 0.6))
    return table


def table_lines(name: str) -> list[str]:
    with open(os.path.join(os.path.dirname(__file__), name), encoding="utf-8") as file:
        return [line for line in file if not line.startswith("#")]


@lru_cache(maxsize=256)
def typeface(name: str, bold: bool = False, italic: bool = False) -> Typeface:
    """What a `fontname` such as `Times-BoldItalic` or `Fira Sans,Arial` stands for."""
    bold = bold or "bold" in name.lower() or "demi" in name.lower()
    italic = italic or "italic" in name.lower() or "oblique" in name.lower()
    # Only letters, digits, spaces and hyphens go on into CSS and Pango descriptions.
    names = [name]
    if name and not name.isalpha():
        listed = re.sub(_STYLE_WORDS, "", name).split(",")
        names = [re.sub(r"[^\w -]", "", family).strip() for family in listed]
    kinds = (
        (kind, stretch)
        for family in names
        for words, kind, stretch in _KINDS
        if any(word in family.lower() for word in words.split("|"))
    )
    kind, stretch = next(kinds, ("sans", 1.0))
    own = [family for family in names if family.lower() not in _GENERIC]
    face = f"{kind}-bold" if bold and kind != "mono" else kind
    face = "serif-italic" if face == "serif" and italic else face
    own += _NARROW_FALLBACKS if stretch < 1 else ()
    families = tuple(dict.fromkeys([*own, *_FALLBACKS[kind]]))
    return Typeface(families, bold, italic, _widths(face), stretch)


def text_width(text: str, font: Font) -> float:
    return typeface(font.name, font.bold, font.italic).width(text, font.size)


def is_measured(text: str, font: Font) -> bool:
    """Whether the width of text that `text_width` has seen is known, not guessed."""
    return text.isascii() or typeface(font.name, font.bold, font.italic).widths.guessed.isdisjoint(
        text
    )
