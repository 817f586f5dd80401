"""Rows of names from a text or CSV file, whatever separates them."""

from __future__ import annotations

import csv
import re
import unicodedata
from typing import NamedTuple

from layerdraw.errors import InputError
from layerdraw.files import Source, limits

_SEPARATORS = "\t;,|>"
_DECLARED = re.compile(r'"?sep=(.)"?', re.I)
_QUOTED = re.compile(r'"[^"]*"')
_HEADING = re.compile(
    r"(?:(?:item|name|id|node|gene|symbol|label|title|candidate|alternative|option|choice|entry"
    r"|rank|ranking|position|place|order|list|judge|voter|score|fixed|layer|leaf|left|right"
    r"|from|to|source|target|host|parasite|species|taxon|tree)s?[ _-]?)+",
    re.I,
)


class Row(NamedTuple):
    line: int
    cells: list[str]


def lines_of(source: Source) -> list[Row]:
    """Each line that is not blank or a `#` comment, as one cell."""
    limits.require("edges", source.text.count("\n"), source.name)
    lines = enumerate(map(str.strip, source.text.split("\n")), 1)
    return [Row(number, [line]) for number, line in lines if line and not _is_comment(line)]


def rows_of(source: Source) -> list[Row]:
    """The lines that hold something, cut at tabs, semicolons, commas, `|` or `>`."""
    lines = lines_of(source)
    declared = _DECLARED.fullmatch(lines[0].cells[0]) if lines else None
    lines = lines[1:] if declared else lines
    separator = declared[1] if declared else _separator(lines)
    limits.require("edges", source.text.count(separator), source.name)
    # Stripping would take the empty cells off the start of a line of tabs.
    whole = source.text.split("\n")
    rows = [_split(whole[line - 1], separator, source.name, line) for line, _ in lines]
    return [row for row in rows if any(row.cells)]


def words_of(row: Row, file: str) -> Row:
    """A row of one cell, cut at its spaces."""
    cells = _split(row.cells[0].replace("\t", " "), " ", file, row.line).cells
    return Row(row.line, [cell for cell in cells if cell])


def is_heading(cell: str) -> bool:
    """Whether the cell is made of words that name a column, such as `Gene ID`."""
    return len(cell) < 40 and _HEADING.fullmatch(cell) is not None


def composed(name: str) -> str:
    """One spelling for an accented letter, which some systems save as two characters."""
    return unicodedata.normalize("NFC", name)


def _is_comment(line: str) -> bool:
    if re.fullmatch(r"```\w*", line):  # Copied from Markdown with its fence.
        return True
    # A spreadsheet may head its column of row numbers with a lone `#`.
    return line.removeprefix('"').startswith("#") and not re.match(r"#[,;\t]\w", line)


def _separator(lines: list[Row]) -> str:
    """The one on most lines. Names hold commas more often than they hold tabs or semicolons."""
    sample = [_QUOTED.sub("", line.cells[0]) for line in lines[:200]]
    counts = {mark: sum(mark in line for line in sample) for mark in _SEPARATORS}
    best = max(counts, key=counts.__getitem__)
    return best if counts[best] else "\t"


def _split(text: str, separator: str, file: str, line: int) -> Row:
    cells = text.split(separator)
    if '"' in text and separator != '"':
        text = re.sub(f'" +(?={re.escape(separator)})', '"', text.rstrip())
        try:
            cells = next(
                csv.reader([text], delimiter=separator, skipinitialspace=True, strict=True)
            )
        except csv.Error:
            raise InputError(
                "a quoted name is not closed where its cell ends", file, line
            ) from None
    return Row(line, [cell.strip() for cell in cells])
