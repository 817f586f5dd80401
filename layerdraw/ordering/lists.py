"""Ranked lists from text and CSV files: a list a row, a list a column, or an item a line.

The content tells which, since no list repeats an item and lists share their items. Where it
cannot, rows are assumed and a warning says so.
"""

from __future__ import annotations

import os
import re
from collections import Counter
from itertools import zip_longest

from layerdraw import files
from layerdraw.errors import InputError, warn
from layerdraw.files import Source
from layerdraw.options import require_choice
from layerdraw.ordering import preflib
from layerdraw.ordering.rankings import Ranking
from layerdraw.ordering.tables import Row, composed, is_heading, lines_of, rows_of, words_of

LAYOUTS = ("auto", "rows", "columns", "lines")

_NUMBER = re.compile(r"[-+]?[\d.,]*\d(?:e[-+]?\d+)?%?|n/?a|nan", re.I)
_RANK = re.compile(r"#|rank|ranking|position|place|order", re.I)
_PLACE = re.compile(
    r"\d+|.*(?:rank|choice|place|pos|pref|\d(?:st|nd|rd|th)|first|second|third).*", re.I
)
_BULLET = re.compile(r"(?:\d+[.)]|[-*•])\s+(.+)")


def read_lists(source: Source, layout: str = "auto", header: bool | None = None) -> list[Ranking]:
    """The lists of a text, CSV or PrefLib file. `header` says whether the first row names them."""
    require_choice("layout", layout, LAYOUTS)
    if layout == "auto" and preflib.is_preflib(source):
        return preflib.read(source)
    source = Source(composed(source.text), source.name)
    rows = lines_of(source) if layout == "lines" else rows_of(source)
    if rows and not any(any(row.cells[1:]) for row in rows):
        rows = [Row(row.line, row.cells[:1]) for row in rows]
        if layout == "rows" or (layout == "auto" and _holds_lists_of_words(rows)):
            rows = [words_of(row, source.name) for row in rows]
        else:
            layout = "lines"
    rankings = []
    if rows and layout == "lines":
        rankings = _one_column(rows, header, source.name)
    elif rows:
        rankings = _read_table(rows, layout, header, source.name)
    if not any(ranking.places for ranking in rankings):
        raise source.error("there are no items in the file", len(source.text))
    return rankings


def _holds_lists_of_words(rows: list[Row]) -> bool:
    """Whether lines such as `a b c` are lists, and not names such as `New York`."""
    lines = [row.cells[0].split() for row in rows]
    if len(lines) == 1 or all(len(words) == 1 for words in lines):
        return len(lines[0]) > 1
    times = Counter(word for words in lines for word in words)
    placed = {entry for words in lines for entry in enumerate(words)}
    moves = len(placed) > len(times) or min(times.values()) == len(lines)
    return moves and 2 * sum(count > 1 for count in times.values()) >= len(times)


def _one_column(rows: list[Row], header: bool | None, file: str) -> list[Ranking]:
    """One list; or several, if blank lines part them and every later one repeats an item."""
    if header is None and len(rows) > 1 and is_heading(rows[0].cells[0]):
        header = True
        warn(f"{file}: took {rows[0].cells[0]!r} as a header; give --no-header if it is an item")
    rows = rows[1:] if header else rows
    bullets = [_BULLET.fullmatch(row.cells[0]) for row in rows]
    names = [found[1] for found in bullets if found]
    if len(names) < len(rows):
        names = [row.cells[0] for row in rows]
    entries = [(name, row.line) for name, row in zip(names, rows, strict=True)]
    blocks: list[list[tuple[str, int]]] = []
    for name, line in entries:
        if not blocks or line > blocks[-1][-1][1] + 1:
            blocks.append([])
        blocks[-1].append((name, line))
    times = Counter(names)
    if len(blocks) > 1 and all(2 * sum(times[n] > 1 for n, _ in b) >= len(b) > 1 for b in blocks):
        return [Ranking.of(block, "", file) for block in blocks]
    return [Ranking.of(entries, _stem(file), file)]


def _read_table(rows: list[Row], layout: str, header: bool | None, file: str) -> list[Ranking]:
    times = Counter(cell for row in rows for cell in row.cells if cell)
    if header is None and len(rows) > 2 and _is_title(rows[0], rows[1:], times):
        warn(f"{file}: took {rows[0].cells[0]!r} as a title; give --no-header if it is an item")
        rows = rows[1:]
    if header is None:
        header = len(rows) > 1 and _is_header(rows[0], rows[1:], times)
    titles, rows = (rows[0].cells, rows[1:]) if header else ([], rows)
    columns = list(zip_longest(*(row.cells for row in rows), fillvalue=""))
    titles = titles + [""] * (len(columns) - len(titles))
    kept = [at for at, column in enumerate(columns) if any(column)]
    numeric = [at for at in kept if all(_NUMBER.fullmatch(cell) for cell in columns[at] if cell)]
    ranks = [at for at in numeric if _RANK.fullmatch(titles[at]) and len(kept) > 1]
    if ranks or (numeric != kept and any(_are_figures(columns[at], header) for at in numeric)):
        dropped = ranks[:1] if numeric == kept else numeric
        kept = [at for at in kept if at not in dropped]
        if ranks:
            rows = _by_rank(rows, ranks[0], file)
        elif not all(_counts_rows(columns[at]) for at in dropped):
            warn(f"{file}: columns of numbers are left out; the order of the rows is what counts")
        if layout == "auto" and (ranks or len(kept) == 1):
            layout = "columns"
    grid = [[row.cells[at] if at < len(row.cells) else "" for at in kept] for row in rows]
    titles = [titles[at] for at in kept]
    if layout == "auto":
        layout = _layout_of(grid, titles if header else None, file)
    if layout == "columns":
        return [
            Ranking.of(
                ((cells[at], row.line) for cells, row in zip(grid, rows, strict=True) if cells[at]),
                title if len(titles) > 1 else _stem(file),
                file,
            )
            for at, title in enumerate(titles)
        ]
    named = header and _names_rows(titles, grid, times)
    return [
        Ranking.of(((cell, row.line) for cell in cells[named:] if cell), cells[0] * named, file)
        for cells, row in zip(grid, rows, strict=True)
    ]


def _is_title(first: Row, rest: list[Row], times: Counter[str]) -> bool:
    alone = not any(first.cells[1:]) and times[first.cells[0]] == 1
    return alone and _is_header(rest[0], rest[1:], times)


def _is_header(first: Row, rest: list[Row], times: Counter[str]) -> bool:
    """A header's cells are not items: they are found nowhere else, as most items are."""
    cells = [cell for cell in first.cells if cell]
    if any(map(is_heading, cells)) and all(times[c] == 1 or c.isdecimal() for c in cells):
        return True
    if any(times[cell] > 1 for cell in cells) or len(cells) < 2:
        return False
    below = [cell for row in rest for cell in row.cells if cell]
    if len(first.cells) < max(len(row.cells) for row in rest):
        return False
    return 2 * sum(times[c] > 1 or bool(_NUMBER.fullmatch(c)) for c in below) >= len(below) and (
        not any(map(_NUMBER.fullmatch, cells)) or _counts_rows(tuple(cells))
    )


def _are_figures(column: tuple[str, ...], header: bool) -> bool:
    """Whether a column of numbers, beside columns of names, holds something other than items."""
    return header or _counts_rows(column) or any("." in cell for cell in column)


def _counts_rows(column: tuple[str, ...]) -> bool:
    counting = [str(number) for number in range(len(column) + 1)]
    return len(column) > 1 and list(column) in (counting[1:], counting[:-1])


def _by_rank(rows: list[Row], at: int, file: str) -> list[Row]:
    ranked: dict[int, Row] = {}
    for row in rows:
        cell = row.cells[at] if at < len(row.cells) else ""
        if not (cell.isdecimal() and len(cell) < 10) or int(cell) in ranked:
            cause = f"each rank must be a different whole number, and {cell[:30]!r} is not"
            raise InputError(cause, file, row.line)
        ranked[int(cell)] = row
    return [ranked[rank] for rank in sorted(ranked)]


def _layout_of(grid: list[list[str]], titles: list[str] | None, file: str) -> str:
    by_rows, by_columns = _repeats(grid), _repeats(list(map(list, zip(*grid, strict=True))))
    if titles is not None:
        if by_rows != by_columns:
            return "rows" if by_rows < by_columns else "columns"
        return "rows" if all(map(_PLACE.fullmatch, titles[1:])) else "columns"
    is_tall = len(grid) > len(grid[0])
    if is_tall and by_columns < by_rows:
        return "columns"
    if is_tall and by_columns == by_rows == 0:
        warn(f"{file}: took each row as a list; say otherwise with --layout columns or lines")
    return "rows"


def _repeats(lists: list[list[str]]) -> int:
    return sum(len(cells) - cells.count("") - len(set(cells) - {""}) for cells in lists)


def _names_rows(titles: list[str], grid: list[list[str]], times: Counter[str]) -> bool:
    """Whether the first column says whose list each row is."""
    is_unique = all(times[cells[0]] == 1 for cells in grid)
    return is_unique and len(titles) > 1 and not _PLACE.fullmatch(titles[0])


def _stem(file: str) -> str:
    name = os.path.basename(file).removesuffix(".gz")
    return os.path.splitext(name)[0] if files.suffix_of(name) else name
