"""A count of DOT's nodes and edges, several times quicker than parsing, to refuse a file early."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import compress

from layerdraw import limits
from layerdraw.files import Source
from layerdraw_formats.counting import WORTH_COUNTING
from layerdraw_formats.dot.scanner import KEYWORDS

_TEXT = r'[^"\\]*(?:\\[\s\S][^"\\]*)*'
_HTML = r"[^<>]*(?:<[^<>]*>[^<>]*)*>"
_ID = rf'\s*(?:"{_TEXT}"?|<{_HTML}|[\w.]*)'
# Every branch starts with a plain character, which lets the search skip all the rest.
_ASIDE = (
    rf'"({_TEXT})"?|=(\s*-?{_ID})|\[[^]"<]*(?:"[^"\\]*"\]|(?:(?:"{_TEXT}"?|<(?:{_HTML})?)[^]"<]*)*)'
    rf"|:{_ID}|\+{_ID}|<{_HTML}|#.*|//.*|/\*[\s\S]*?(?:\*/|\Z)|graph\b{_ID}"
)
_OPENINGS = (*"\\=[:+<#", "//", "/*", "graph")
"""Of all the branches above, but for a string with no escapes."""
_SEPARATORS = str.maketrans("{}];,", "     ")
_WINDOW = 1 << 20
_SHORTEST_NODE = 4
_STRIDE = 4


def require_few_elements(source: Source) -> None:
    """What this lets pass, such as the edges of brace groups, the parser still counts."""
    text = source.text
    if len(text) < WORTH_COUNTING:
        return
    if _arrows(text) > limits.limit("edges"):
        edges = 0
        for start, end in _windows(text):
            edges += _arrows(" ".join(_sorted_out(text[start:end])[0]))
            limits.require("edges", edges, source.name)
    elif len(text) > _SHORTEST_NODE * limits.limit("nodes"):
        _require_few_nodes(source)


def _require_few_nodes(source: Source) -> None:
    """Once the windows name nothing new, as when edges follow the nodes, only some are read."""
    names: set[str | None] = set()
    no_nodes = {None, *KEYWORDS, "di", "sub"}

    def adds_names(start: int, end: int) -> bool:
        before = len(names)
        rest, quoted, assigned = _sorted_out(source.text[start:end])
        # Between quoted names stand the same few arrows and semicolons.
        names.update(quoted, _words(" ".join(set(rest) if any(quoted[:3]) else rest)))
        no_nodes.update(assigned)
        names.difference_update(no_nodes)
        limits.require("nodes", len(names), source.name)
        return len(names) > before

    windows = list(_windows(source.text))
    done, stride = 0, 1
    while done < len(windows):
        *skipped, last = windows[done : done + stride]
        done += stride
        stride = 1 if adds_names(*last) else _STRIDE
        for window in skipped if stride == 1 or done >= len(windows) else ():
            adds_names(*window)


def _sorted_out(text: str) -> tuple[list[str], list[str], Iterable[str]]:
    """What is left without strings, attributes and comments; the quoted names; the keys set."""
    if not any(opening in text for opening in _OPENINGS):
        parts = text.split('"')
        return parts[::2], parts[1::2], ()
    parts = re.split(_ASIDE, text)
    before_values = compress(parts[::3], parts[2::3])
    keys = (key for before in before_values for key in _words(before[-100:])[-1:])
    return parts[::3], parts[1::3], keys


def _arrows(text: str) -> int:
    return text.count("->") + text.count("--")


def _words(text: str) -> list[str]:
    return text.replace("->", " ").replace("--", " ").translate(_SEPARATORS).split()


def _windows(text: str) -> Iterator[tuple[int, int]]:
    """Pieces that end between statements, as far as a glance can tell."""
    start = 0
    while start < len(text):
        at = start + _WINDOW
        found = (text.find(mark, at, at + _WINDOW) for mark in (";\n", "\n", ";", " "))
        end = next((place + 1 for place in found if place >= 0), len(text))
        yield start, end
        start = end
