"""Rows of names from a text or CSV file, whatever separates them."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from layerdraw.errors import InputError
from layerdraw.files import Source, limits

SEPARATORS = "\t;,|"
"""The likelier first: names hold commas more often than they hold tabs or semicolons."""
SAMPLE = 200
"""So many lines are enough to tell how a file is written."""

_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.I)
_QUOTED = re.compile(r'"[^"]*"')
# Copied from Markdown: a code fence, or the rule under a table's header.
_MARKDOWN = re.compile(r"```\w*|\|?(?: *:?-{3,}:? *\|)+(?: *:?-{3,}:?)?")
_ODD_SPACES = {"\u00a0": " ", "\u2007": " ", "\u202f": " ", "\u200b": "", "\ufeff": ""}
_NUMBER = re.compile(
    r"[-+−]?(?:\d{1,3}[ '’](?=\d{3}))*[\d.,]{0,40}\d(?:e[-+]?\d+)?%?|n/?a|nan|-?inf", re.I
)
_HEADING = re.compile(
    r"(?:(?:item|name|id|node|gene|symbol|label|title|candidate|alternative|option|choice|entry"
    r"|rank|ranking|position|place|order|list|judge|voter|score|fixed|layer|leaf|left|right"
    r"|from|to|source|target|host|parasite|species|taxon|tree"
    r"|note|remark|comment)s?[ _-]?)+",
    re.I,
)


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, at: int) -> str:
        """Empty past the row's end."""
        return self.cells[at] if at < len(self.cells) else ""


def lines_of(source: Source) -> list[Row]:
    """Each line that is not blank or a `#` comment, as one cell."""
    limits.require("edges", source.text.count("\n"), source.name)
    lines = enumerate(map(str.strip, source.text.split("\n")), 1)
    return [Row(number, [line]) for number, line in lines if line and not is_comment(line)]


def rows_of(source: Source) -> list[Row]:
    """The lines that hold something, cut at tabs, semicolons, commas, `|` or `>`."""
    sample = [row.cells[0] for row in lines_of(source)[:SAMPLE]]
    separator = declared_separator(sample) or commonest(sample, SEPARATORS + ">")[0]
    limits.require("edges", source.text.count(separator), source.name)
    return list(cut(source.text.split("\n"), separator, source.name, is_comment))


def declared_separator(lines: Sequence[str]) -> str | None:
    """The one that a first line such as `sep=;` names for Excel."""
    found = _DECLARED.fullmatch(lines[0]) if lines else None
    return found[1] if found else None


def commonest(lines: Sequence[str], separators: str) -> tuple[str, int]:
    """The separator that is on most of the lines, or the first of equals, and on how many."""
    bare = [_QUOTED.sub("", line) for line in lines]
    counts = {mark: sum(mark in line for line in bare) for mark in separators}
    return max(counts.items(), key=lambda counted: counted[1])


def cut(
    lines: Sequence[str], separator: str, file: str, is_skipped: Callable[[str], bool]
) -> Iterator[Row]:
    """The rows that hold something, with trimmed cells. A quoted cell may span several lines."""
    numbered = enumerate(lines, 1)
    is_first = True
    for number, line in numbered:
        trimmed = line.strip()
        if not trimmed or is_skipped(trimmed):
            continue
        if is_first:
            is_first = False
            if declared_separator([trimmed]):
                continue
        if separator == "|" and trimmed[0] == trimmed[-1] == "|":
            line = trimmed[1:-1]
        row = _split(line, separator, file, number, (later for _, later in numbered))
        if any(row.cells):
            yield row


def words_of(row: Row, file: str) -> Row:
    """A row of one cell, cut at its spaces."""
    cells = _split(" ".join(row.cells[0].split()), " ", file, row.line, iter(())).cells
    return Row(row.line, [cell for cell in cells if cell])


def is_heading(cell: str) -> bool:
    """Whether the cell is made of words that name a column, such as `Gene ID`."""
    return len(cell) < 40 and _HEADING.fullmatch(cell) is not None


def header_only(row: Row, file: str, advice: str = "") -> InputError:
    shown = ", ".join(filter(None, row.cells))[:60]
    return InputError(f"the file has only a header ({shown}) and no rows{advice}", file, row.line)


def is_number(cell: str) -> bool:
    """Whether the cell is a figure in anyone's spelling, or the mark of a missing one."""
    return _NUMBER.fullmatch(cell) is not None


def plain(text: str) -> str:
    """One spelling for text that looks the same: accents plain, and ordinary spaces."""
    if text.isascii():
        return text
    for odd, usual in _ODD_SPACES.items():
        text = text.replace(odd, usual)
    return unicodedata.normalize("NFC", text)


def is_comment(line: str) -> bool:
    if line[0] in "`|-:":
        return _MARKDOWN.fullmatch(line) is not None
    if is_failed_formula(line.removeprefix('"')):
        return False
    # A spreadsheet may head its column of row numbers with a lone `#`.
    return line.removeprefix('"').startswith("#") and not re.match(r'"?#"?[,;\t]"?\w', line)


def is_failed_formula(text: str) -> bool:
    """Whether the text starts with a spreadsheet's mark of an error, such as `#REF!`."""
    return text.startswith(("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"))


def _split(text: str, separator: str, file: str, line: int, rest: Iterator[str]) -> Row:
    """`rest` gives the further lines, of which only those of an open quote are taken."""
    if '"' not in text or separator == '"':
        return Row(line, [cell.strip() for cell in text.split(separator)])
    # The reader would refuse spaces after a closing quote.
    text = re.sub(rf'("(?:[^"]|"")*+"?)(?: +(?={re.escape(separator)}|$))?', r"\1", text)
    lines = (each + "\n" for each in chain([text], rest))
    try:
        cells = next(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        raise InputError("a quoted name is not closed where its cell ends", file, line) from None
    return Row(line, [cell.strip() for cell in cells])
