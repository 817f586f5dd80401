"""The lines around a table that hold no edges: titles, a header of unknown words, and footers."""

from __future__ import annotations

import re

from layerdraw.errors import InputError, warn
from layerdraw.files.tables import SAMPLE, Row, is_heading, is_number
from layerdraw_formats.edge_list.headings import LONGEST_PREAMBLE, words_in
from layerdraw_formats.edge_list.table import SPACES, Table

_TOTAL = re.compile(r"(?:grand )?(?:total|sum)s?:?", re.I)
# What people's columns of nodes tend to hold, in the singular.
_KINDS = (
    "actor after airport author before boss character child citing cited city class client "
    "company component concept country course customer department dependency dependent depend "
    "employee follower followee friend function gene group id import item manager member module "
    "movie name node of on package page paper parent person prerequisite product project protein "
    "regulator report require service state station step supervisor supplier table task team to "
    "user vendor word worker"
)


def past_title(table: Table) -> int:
    """A title is a line at the top that is unlike the edges, and that holds no node's name."""
    rows = table.rows
    usual = len(rows[-1].cells)
    is_even = all(len(row.cells) == usual for row in rows[1:]) and len(rows) > 2

    def is_edge(row: Row) -> bool:
        if is_even and len(row.cells) < usual:
            return " " not in row.cells[0] and len(row.cells) > 1
        is_sentence = table.separator == SPACES and not all(map(is_number, row.cells[2:]))
        return len(row.cells) > 1 and not is_sentence

    start = next((at for at, row in enumerate(rows) if is_edge(row)), None)
    if start is None:
        if len(rows[0].cells) > 1:
            return 0
        cause = f"expected a source and a target on each line, but found {rows[0].cells[0][:40]!r}"
        raise InputError(cause, table.file, rows[0].line)
    if start and len(rows[start - 1].cells) == len(rows[start].cells):
        start -= 1  # A header of words.
    names = {cell for row in rows[start:] for cell in row.cells} if start else set()
    if start > LONGEST_PREAMBLE or any(names.intersection(row.cells) for row in rows[:start]):
        return 0
    if start:
        warn(f"{table.file}:{rows[0].line}: took {' '.join(rows[0].cells)[:60]!r} as a title")
    return start


def is_unnamed_header(first: Row, below: list[Row], file: str) -> bool:
    """A header's words are no node's names. Only numbers below a word put that beyond doubt."""
    titles = [cell for cell in first.cells if cell]
    others = [row for row in below if row.cells != first.cells]
    names = [cell for row in others for cell in row.cells[:2] if cell]
    place, shown = f"{file}:{first.line}", repr(", ".join(titles)[:60])
    if below and first.cells == [str(len(set(names))), str(len(below))]:
        warn(f"{place}: took {shown} as an edge; remove it if it counts the nodes and the edges")
    if any(map(is_number, titles)) or not set(titles[:2]).isdisjoint(names):
        return False
    for at, title in enumerate(first.cells):
        cells = [cell for row in others[:SAMPLE] if (cell := row.cell(at))]
        if title and cells and all(map(is_number, cells)):
            return True
    if all(map(is_heading, titles)):
        return True
    if not all(re.fullmatch(r"[^\W\d]\D{2,}", title) for title in titles[:2]):
        return False
    # The line is a header, or an edge apart from all the others.
    kinds = set(_KINDS.split())
    words = [word for title in titles[:2] for word in words_in(title)]
    is_of_kinds = all(word in kinds or word.removesuffix("s") in kinds for word in words)
    is_unlike = set(map(_form, titles[:2])).isdisjoint(map(_form, names[:SAMPLE]))
    if is_of_kinds or (is_unlike and len(below) > 1):
        advice = "if it is an edge, put the header `source,target` above it"
        warn(f"{place}: took {shown} as a header; {advice}")
        return True
    if not below or len(set(names)) < len(names):
        warn(f"{place}: took {shown} as an edge; if it is a header, make it `source,target`")
    return False


def _form(name: str) -> tuple[bool, bool, bool, bool]:
    return name[0].isupper(), name.isupper(), len(name) < 3, any(map(str.isdigit, name))


def without_footer(rows: list[Row], ends: tuple[int, int], titles: int, table: Table) -> list[Row]:
    """Less the totals and the notes at the end. `titles` is the number of the header's cells."""

    def is_edge(row: Row) -> bool:
        is_sentence = table.separator == SPACES and len(row.cells) > titles > 0
        return all(map(row.cell, ends)) and not is_sentence

    end = len(rows) - _ends_in_prose(rows, ends)
    while end and not is_edge(rows[end - 1]):
        end -= 1
    for at in range(end, len(rows)) if end else ():
        first = next(filter(None, rows[at].cells))
        is_apart = rows[at].line > rows[at - 1].line + 1
        if is_apart or _TOTAL.fullmatch(first) or not any(map(rows[at].cell, ends)):
            warn(f"{table.file}:{rows[at].line}: took {first[:60]!r} as a footer")
            return rows[:at]
    return rows


def _ends_in_prose(rows: list[Row], ends: tuple[int, int]) -> bool:
    """Whether the last row stands apart, and has spaces where no name above it has one."""
    if len(rows) < 2 or rows[-1].line == rows[-2].line + 1 or " " not in rows[-1].cell(ends[0]):
        return False
    names = {row.cell(at) for row in rows[:-1] for at in ends}
    return names.isdisjoint(rows[-1].cells) and not any(" " in name for name in names)
