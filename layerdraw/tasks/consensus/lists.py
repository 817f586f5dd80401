"""Ranked lists from text and CSV files: a list a row, a list a column, or an item a line.

The content tells which, since no list repeats an item and lists share their items. Where it
leaves doubt, a warning says what was assumed.
"""

from __future__ import annotations

import re
from collections import Counter

from layerdraw.errors import warn
from layerdraw.files import Source, stem_of
from layerdraw.files.tables import Row, header_only, is_heading, lines_of, plain, rows_of, words_of
from layerdraw.options import require_choice
from layerdraw.solvers.ordering.rankings import Ranking
from layerdraw.tasks.consensus import preflib
from layerdraw.tasks.consensus.entries import ranking_of
from layerdraw.tasks.consensus.list_table import ListTable

LAYOUTS = ("auto", "rows", "columns", "lines")

_NAMES_A_LIST = re.compile(
    r"\b(?:judge|juror|voter|panel|list|rank|ranking|reviewer|expert|rater|\d+(?:st|nd|rd|th))"
    r"s?(?:\b|[_\d])",
    re.I,
)
_BULLET = re.compile(r"(?:\d+[.)]|[-*•])\s+(.+)")


def read_lists(source: Source, layout: str = "auto", header: bool | None = None) -> list[Ranking]:
    """The lists of a text, CSV or PrefLib file. `header` says whether the first row names them."""
    require_choice("layout", layout, LAYOUTS)
    source = Source(plain(source.text), source.name)
    if layout == "auto" and preflib.is_preflib(source):
        return preflib.read(source)
    rows = lines_of(source) if layout == "lines" else rows_of(source)
    if len(rows) == 1 and header is not False and (header or _is_lone_header(rows[0])):
        raise header_only(rows[0], source.name, "; give --no-header if it is a list")
    rankings = _lists_in(rows, layout, header, source.name) if rows else []
    if not any(ranking.places for ranking in rankings):
        raise source.error("there are no items in the file", len(source.text))
    return rankings


def _is_lone_header(row: Row) -> bool:
    """Whether a file's only row names columns. `Option 1, Option 2` may well be a list."""
    cells = [cell for cell in row.cells if cell]
    naming = sum(_NAMES_A_LIST.search(cell) is not None for cell in cells)
    return all(map(is_heading, cells)) or 2 * naming > len(cells)


def _lists_in(rows: list[Row], layout: str, header: bool | None, file: str) -> list[Ranking]:
    if layout in ("auto", "rows") and not header and (named := _named_rows(rows, file)):
        return named
    if not any(any(row.cells[1:]) for row in rows):
        rows = [Row(row.line, row.cells[:1]) for row in rows]
        if layout != "rows" and (layout != "auto" or not _holds_lists_of_words(rows, file)):
            return _one_column(rows, header, file)
        rows = [words_of(row, file) for row in rows]
    return ListTable(rows, header, file).rankings(layout)


def _named_rows(rows: list[Row], file: str) -> list[Ranking]:
    """Lines such as `Ann: a, b, c`, if all are of that kind and they share items."""
    parts = [row.cells[0].partition(": ") for row in rows]
    if not all(colon for _, colon, _ in parts):
        return []
    lists = [
        [first.strip(), *row.cells[1:]] if row.cells[1:] else first.split()
        for row, (_, _, first) in zip(rows, parts, strict=True)
    ]
    if _shared(lists) < 0.5:
        return []
    return [
        ranking_of(((item, row.line) for item in items if item), name, file)
        for row, (name, _, _), items in zip(rows, parts, lists, strict=True)
    ]


def _shared(lists: list[list[str]]) -> float:
    """The share of the different items that occur more than once."""
    times = Counter(item for items in lists for item in items if item)
    return sum(count > 1 for count in times.values()) / max(1, len(times))


def _holds_lists_of_words(rows: list[Row], file: str) -> bool:
    """Whether lines such as `a b c` are lists, and not names such as `New York`."""
    lines = [row.cells[0].split() for row in rows]
    if len(lines) == 1 or all(len(words) == 1 for words in lines):
        return len(lines[0]) > 1
    placed = {entry for words in lines for entry in enumerate(words)}
    moves, shared = len(placed) > len({word for _, word in placed}), _shared(lines)
    if shared > 0.8 or (moves and shared >= 0.5):
        if shared < 0.7:
            warn(
                f"{file}: took each line as a list of words; if it is one item, give --layout lines"
            )
        return True
    if moves and shared >= 0.15 and all(len(words) > 1 for words in lines):
        warn(f"{file}: took each line as one item; if it is a list of words, give --layout rows")
    return False


def _one_column(rows: list[Row], header: bool | None, file: str) -> list[Ranking]:
    """One list; or several, if blank lines part them and they share their items."""
    if header is None and len(rows) > 1 and is_heading(rows[0].cells[0]):
        header = True
        warn(f"{file}: took {rows[0].cells[0]!r} as a header; give --no-header if it is an item")
    rows = rows[1:] if header else rows
    names = [found[1] for row in rows if (found := _BULLET.fullmatch(row.cells[0]))]
    if len(names) < len(rows):
        names = [row.cells[0] for row in rows]
    entries = [(name, row.line) for name, row in zip(names, rows, strict=True)]
    blocks: list[list[tuple[str, int]]] = []
    for name, line in entries:
        if not blocks or line > blocks[-1][-1][1] + 1:
            blocks.append([])
        blocks[-1].append((name, line))
    if len(blocks) > 1 and min(map(len, blocks)) > 1 and _shared([names]) >= 0.5:
        return [ranking_of(block, "", file) for block in blocks]
    return [ranking_of(entries, stem_of(file), file)]
