"""A file that pairs the leaves of two trees. The leaves themselves show which columns hold them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable

from layerdraw.errors import InputError, warn
from layerdraw.files import Source
from layerdraw.files.tables import (
    SAMPLE,
    Row,
    header_only,
    is_heading,
    is_number,
    plain,
    rows_of,
    words_of,
)

_IsLeaf = Callable[[str], bool]

_ARROW = re.compile(r" *(?:<?-+>|=>|→) *")
_MARK = re.compile(r"\s*[:=]\s*")
_MOST_CELLS = 50
"""The cells of a row that are searched for leaves, since each is tried with each."""


def pairs_in(source: Source, is_left: _IsLeaf, is_right: _IsLeaf) -> list[tuple[str, str, int]]:
    """The names in the left tree's column and in the right tree's, with their line."""
    file = source.name

    def is_leaf(name: str) -> bool:
        return is_left(name) or is_right(name)

    text = plain(source.text)
    if not any(mark in text for mark in ",;\t"):
        text = _ARROW.sub("\t", text)
    rows = [_cut(row, is_leaf, file) for row in rows_of(Source(text, file))]
    if not rows:
        return []
    has_leaf = [any(map(is_leaf, row.cells)) for row in rows]
    if not any(has_leaf) and (len(rows) == 1 or _is_header(rows[-1])):
        raise header_only(rows[-1], file, "" if _is_header(rows[-1]) else " that name a leaf")
    start = _past_titles(rows, has_leaf, file)
    header = rows[start - 1] if start else Row(0, [])
    rows = [row for row in rows[start:] if row.cells != header.cells]
    left, right = _columns(rows, header, is_left, is_right)
    return [_pair(row, left, right, is_leaf, file) for row in rows]


def _cut(row: Row, is_leaf: _IsLeaf, file: str) -> Row:
    """A row of one cell, cut at colons or spaces; where it can be, between two leaves' names."""
    if len(row.cells) > 1:
        return row
    line = row.cells[0]
    for pattern in (_MARK, re.compile(r"\s+")):
        for gap in list(pattern.finditer(line))[:_MOST_CELLS]:
            names = [line[: gap.start()].strip("\"'"), line[gap.end() :].strip("\"'")]
            if all(map(is_leaf, names)):
                return Row(row.line, names)
    return Row(row.line, _MARK.split(line)) if _MARK.search(line) else words_of(row, file)


def _is_header(row: Row) -> bool:
    return any(map(is_heading, row.cells))


def _past_titles(rows: list[Row], has_leaf: list[bool], file: str) -> int:
    """Where the pairs start. Above them there may be a header, and titles above that."""
    first = has_leaf.index(True) if any(has_leaf) else 1
    headers = [at for at, row in enumerate(rows[:first]) if _is_header(row)]
    if headers:
        return headers[-1] + 1
    # One line may be a header of unknown words. More that look like pairs are mistakes.
    width = len(rows[min(first, len(rows) - 1)].cells)
    wide = [at for at, row in enumerate(rows[:first]) if len(row.cells) == width]
    start = wide[0] + 1 if len(wide) > 2 else first
    if start:
        warn(f"{file}:{rows[start - 1].line}: names no leaf, so it is taken as a header")
    return start


def _columns(rows: list[Row], header: Row, is_left: _IsLeaf, is_right: _IsLeaf) -> tuple[int, int]:
    """The two columns with the most leaves. Where both trees have the names, left comes first."""
    lefts: Counter[int] = Counter()
    rights: Counter[int] = Counter()
    for row in rows[:SAMPLE]:
        cells = list(enumerate(row.cells[:_MOST_CELLS]))
        lefts.update(at for at, cell in cells if is_left(cell))
        rights.update(at for at, cell in cells if is_right(cell))

    def merit(columns: tuple[int, int]) -> tuple[int, int, bool]:
        left, right = columns
        said = ("left" in header.cell(left).lower()) + ("right" in header.cell(right).lower())
        return lefts[left] + rights[right], said, left < right

    candidates = sorted({0, 1, *lefts, *rights})
    return max(((a, b) for a in candidates for b in candidates if a != b), key=merit)


def _pair(row: Row, left: int, right: int, is_leaf: _IsLeaf, file: str) -> tuple[str, str, int]:
    names = [row.cell(left), row.cell(right)]
    filled = [cell for cell in row.cells if cell]
    if not all(names) and len(filled) == 2 and all(map(is_leaf, filled)):
        names = filled if left < right else filled[::-1]
    further = [c for c in filled if c not in names and not is_number(c) and is_leaf(c)]
    if not any(map(is_leaf, filled)):
        further = [cell for cell in filled if cell not in names]
    if further or not all(names):
        found = len([*filter(None, names), *further])
        cause = f"expected two names, a left leaf and a right leaf, but found {found}"
        raise InputError(cause, file, row.line)
    return names[0], names[1], row.line
