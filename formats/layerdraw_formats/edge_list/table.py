"""An edge list's text as rows of cells: what separates them, and which lines are comments."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from layerdraw.errors import InputError, warn
from layerdraw.files import Source, limits, tables
from layerdraw.files.tables import SAMPLE, SEPARATORS, Row
from layerdraw.graph import Attrs, Value
from layerdraw_formats.edge_list.headings import LONGEST_PREAMBLE, named_ends

SPACES = " "
_WIDE_GAP = re.compile(r"\s{2,}")
# A word may be quoted, or be a tuple, as the nodes of networkx's grids are.
_WORD = re.compile(r'"([^"]*)"(?!\S)|(\([^()]*\)(?!\S)|\S+)')
_BRACKETED = re.compile(r"\([^()]*\)")
_DICT = re.compile(r"[\s,;|]\{(?:'.*)?\}\s*$")
_NUMPY_SCALAR = re.compile(r"np\.\w+\(([^()]*)\)")
_NOT_A_DICT = (ValueError, SyntaxError, TypeError, AttributeError, MemoryError, RecursionError)
_FOREIGN = {
    r"^\s*(?:(?:strict|digraph|graph|subgraph)\b[^,;\t]*\{|\}\s*;?\s*$)|\s\{\s*$"
    r'|^[^,;\t|]*(?:,[^,;\t|"]*)?(?:->|\s--\s|\[\s*\w+\s*=)': (
        "this looks like DOT, whose edges must stand within `digraph { ... }`; "
        "an edge list has only commas, tabs or spaces between its names"
    ),
    r"^\s*(?:node|edge)\s*\[": "this looks like GML with no `graph [`, not an edge list",
    r"^%%MatrixMarket": "this is a Matrix Market file, not an edge list",
    r"^\*Vertices\b": "this is a Pajek file, not an edge list",
    r"^nodedef>": "this is a GDF file, not an edge list",
}


@dataclass(slots=True)
class Table:
    file: str
    separator: str
    rows: list[Row]
    """At least one. Each ends with a cell that holds something."""
    dicts: dict[int, Attrs]
    """By line, the data that networkx wrote as `{'weight': 2}`."""


def table_of(source: Source) -> Table:
    limits.require("edges", source.text.count("\n") - LONGEST_PREAMBLE, source.name)
    lines = tables.plain(source.text).split("\n")
    has_dicts = "}" in source.text and not _header_separator(lines)
    dicts = _take_dicts(lines, source.name) if has_dicts else {}
    _uncomment_header(lines)
    sample = list(islice((t for line in lines if (t := line.strip()) and _is_row(t)), SAMPLE))
    separator, has_header = _separator(sample or list(filter(str.strip, lines[:SAMPLE])))
    if not has_header:
        _refuse_other_formats(lines, source.name)
    rows = _without_hash_comments(list(_rows(lines, separator, source.name)), source.name)
    if not rows:
        raise source.error("there are no edges in the file", len(source.text))
    for row in rows:
        while not row.cells[-1]:
            row.cells.pop()
    return Table(source.name, separator, rows, dicts)


def _is_row(line: str) -> bool:
    return not (tables.is_comment(line) or _is_remark(line))


def _is_remark(line: str) -> bool:
    """A comment beyond doubt. `#python` may be a name, and so may `%1` and Bazel's `//app`."""
    if line[0] not in '#%/"`|-:':
        return False
    if re.match(r'"?#\w', line):
        return False
    return tables.is_comment(line) or re.match(r"(?:%|//)(?:[\s%/]|$)", line) is not None


def _uncomment_header(lines: list[str]) -> None:
    """numpy and SNAP write the header as the last comment above the rows."""
    filled = [at for at, line in enumerate(lines[:SAMPLE]) if line.strip()]
    first = next((n for n, at in enumerate(filled) if _is_row(lines[at].strip())), len(filled))
    if first and not _header_separator([lines[at] for at in filled[first:]]):
        text = lines[filled[first - 1]].lstrip("#% ")
        separator = _header_separator([text])
        below = _cells(lines[filled[first]], separator) if separator and filled[first:] else []
        if separator and len(below) == len(_cells(text, separator)):
            lines[filled[first - 1]] = text


def _cells(line: str, separator: str) -> list[str]:
    """A rough cut, which is enough to know a header."""
    return [cell.strip(' "') for cell in line.split(None if separator == SPACES else separator)]


def _header_separator(lines: list[str]) -> str | None:
    for separator in SEPARATORS:
        if any(named_ends(_cells(line, separator)) for line in lines[:LONGEST_PREAMBLE]):
            return separator
    # A title may say "from mill to shop", so here the names must open the line.
    words = (line.split()[:2] for line in lines[:LONGEST_PREAMBLE])
    return SPACES if any(map(named_ends, words)) else None


def _separator(sample: list[str]) -> tuple[str, bool]:
    """What parts the cells, and whether it was found in a header."""
    headed = _header_separator(sample)
    commonest, count = tables.commonest([_BRACKETED.sub("", line) for line in sample], SEPARATORS)
    likeliest = commonest if count and 2 * count >= len(sample) else SPACES
    if headed == SPACES and likeliest != SPACES and not _has_decimal_commas(sample):
        headed = None
    if likeliest == "," and _has_decimal_commas(sample):
        likeliest = SPACES
    return tables.declared_separator(sample) or headed or likeliest, headed is not None


def _has_decimal_commas(sample: list[str]) -> bool:
    """Whether commas stand only in lines such as `a b 0,5`."""
    return all(re.fullmatch(r"(?:[^\s,]+ +){2}-?\d+,\d+", line) for line in sample if "," in line)


def _refuse_other_formats(lines: list[str], file: str) -> None:
    """A damaged file of another format may well have two words on each line."""
    for number, line in enumerate(lines[:SAMPLE], 1):
        if line.strip() and (_is_row(line.strip()) or line.startswith("%%")):
            for sign, cause in _FOREIGN.items():
                if re.search(sign, line[:1000], re.I):
                    raise InputError(cause, file, number)


def _rows(lines: list[str], separator: str, file: str) -> Iterator[Row]:
    if separator != SPACES:
        yield from tables.cut(lines, separator, file, _is_remark)
        return
    trimmed = enumerate(map(str.strip, lines), 1)
    kept = [(n, line.partition(" # ")[0]) for n, line in trimmed if line and not _is_remark(line)]
    # Columns that are lined up with runs of spaces may hold single ones.
    widths = {len(_WIDE_GAP.split(line.strip())) for _, line in kept[:SAMPLE]}
    is_lined_up = len(widths) == 1 and widths != {1} and _has_spaced_names(kept)
    for number, line in kept:
        if is_lined_up:
            cells = _WIDE_GAP.split(line.strip())
        elif '"' in line or "(" in line:
            cells = [quoted or bare for quoted, bare in _WORD.findall(line)]
        else:
            cells = line.split()
        if any(cells):
            yield Row(number, cells)


def _has_spaced_names(lines: list[tuple[int, str]]) -> bool:
    """Whether single spaces cannot be separators, as they are in `a  b 2`."""
    last_words = [line.split()[2:] for _, line in lines[:SAMPLE] if '"' not in line]
    is_ragged = len(set(map(len, last_words))) > 1
    return is_ragged or any(words and words[0].isalpha() for words in last_words[1:])


def _without_hash_comments(rows: list[Row], file: str) -> list[Row]:
    """`#a,b` is an edge where other cells show that names start with `#`."""
    hashed = [row for row in rows if row.cells[0][:1] == "#" and row.cells[0] != "#"]
    hashed = [row for row in hashed if not tables.is_failed_formula(row.cells[0])]
    if not hashed or any(row.cell(1)[:1] == "#" for row in rows):
        return rows
    usual = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    for row in [row for row in hashed if len(row.cells) == usual][:1]:
        warn(f"{file}:{row.line}: took the lines that start with '#' as comments")
    lines = {row.line for row in hashed}
    return [row for row in rows if row.line not in lines]


def _take_dicts(lines: list[str], file: str) -> dict[int, Attrs]:
    """Cut networkx's dicts off the ends of the lines, and keep their text and numbers."""
    from ast import literal_eval

    dicts = {}
    for at, line in enumerate(lines):
        if line.rstrip().endswith("}") and (found := _DICT.search(line)) and _is_row(line.strip()):
            lines[at], text = line[: found.start()], found[0][1:].strip()
            if text == "{}":
                continue
            try:
                data = literal_eval(_NUMPY_SCALAR.sub(r"\1", text)).items()
            except _NOT_A_DICT:
                cause = f"the edge's data is not a dict of plain values: {text[:40]}"
                raise InputError(cause, file, at + 1) from None
            dicts[at + 1] = {str(key): value for key, value in data if isinstance(value, Value)}
    return dicts
