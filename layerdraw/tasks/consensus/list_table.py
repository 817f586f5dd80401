"""Ranked lists from a table of several columns, with or without a header and columns of numbers."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import compress
from typing import NamedTuple

from layerdraw.errors import InputError, warn
from layerdraw.files import limits, stem_of
from layerdraw.files.tables import Row, header_only, is_heading, is_number
from layerdraw.solvers.ordering.rankings import Ranking
from layerdraw.tasks.consensus.entries import ranking_of

_RANK = re.compile(r"#|rank|ranking|position|place|order", re.I)
_PLACE = re.compile(
    r"^\d\d?$|rank(?!ing)|choice|place|pos|pref|\d(?:st|nd|rd|th)|first|second", re.I
)
_UNRANKED = ("", "-", "na", "n/a", "#n/a", "nan")
_REMARKS = re.compile(
    r"(?:\w+ )?(?:note|remark|comment|description|reason|why|observation|annotation|memo|feedback"
    r"|bemerkung|bemerkungen|anmerkung|anmerkungen|kommentar|remarque|commentaire|nota)s?\W*",
    re.I,
)


class _Column(NamedTuple):
    title: str
    cells: list[str]

    def holds_numbers(self) -> bool:
        are_numbers = [is_number(cell) for cell in self.cells if cell]
        # Under such a title, a stray word is a fault in a rank, and not an item.
        return any(are_numbers) if _RANK.fullmatch(self.title) else all(are_numbers)

    def holds_ranks(self) -> bool:
        ranks = [cell for cell in self.cells if cell]
        return set(ranks) == {str(rank) for rank in range(1, len(ranks) + 1)}


class ListTable:
    def __init__(self, rows: list[Row], header: bool | None, file: str) -> None:
        self.file = file
        self.times = Counter(cell for row in rows for cell in row.cells if cell)
        if header is None and len(rows) > 2 and self._is_title(rows):
            warn(f"{file}: took {rows[0].cells[0]!r} as a title; give --no-header if it is an item")
            rows = rows[1:]
        self.has_header = self._is_header(rows) if header is None else header
        self.is_header_guessed = header is None and self.has_header
        titles, self.rows = (rows[0], rows[1:]) if self.has_header else (Row(0, []), rows)
        if not self.rows:
            raise header_only(titles, file)
        width = max((len(row.cells) for row in self.rows), default=0)
        if width * len(self.rows) > 10 * limits.limit("edges"):
            raise limits.exceeded("edges", file, what="a tenth of the number of cells")
        columns = (
            _Column(titles.cell(at), [row.cell(at) for row in self.rows]) for at in range(width)
        )
        self.columns = [column for column in columns if any(column.cells)]
        self._drop_remarks()
        self.lines = [row.line for row in self.rows]

    def rankings(self, layout: str) -> list[Ranking]:
        numbers = [column for column in self.columns if column.holds_numbers()]
        names = [column for column in self.columns if not column.holds_numbers()]
        rank = next((column for column in numbers if _RANK.fullmatch(column.title)), None)
        is_matrix = len(names) == 1 and len(numbers) > 1 and all(map(_Column.holds_ranks, numbers))
        if self.has_header and is_matrix:
            warn(f"{self.file}: took the numbers as ranks, where 1 is best")
            return [self._ranked(names[0], column, column.title) for column in numbers]
        if rank and len(self.columns) > 1:
            lists = names or [column for column in numbers if column is not rank]
            return [self._ranked(column, rank, self._name(column, lists)) for column in lists]
        if names and any(map(self._holds_figures, numbers)):
            if not all(_counts_up(column.cells) for column in numbers):
                warn(f"{self.file}: columns of numbers are left out; the order of the rows counts")
            self.columns = names
        if layout == "auto":
            layout = self._layout()
        return self._by_columns() if layout == "columns" else self._by_rows()

    def _drop_remarks(self) -> None:
        """Known by their title; or, with a warning, by sharing nothing with columns that do."""
        self.columns = [c for c in self.columns if not _REMARKS.fullmatch(c.title)] or self.columns
        names = [column for column in self.columns if not column.holds_numbers()]
        homes = Counter(cell for column in names for cell in set(column.cells) if cell)
        is_apart = [all(homes[cell] < 2 for cell in column.cells) for column in names]
        items = [i for c, apart in zip(names, is_apart, strict=True) if not apart for i in c.cells]
        items = list(filter(None, items))
        if 2 * sum(homes[item] > 1 for item in items) <= len(items):
            return
        longest = max(len(item.split()) for item in items)
        for column in compress(names, is_apart):
            # With no header, it may be the place of an item on which all the rows agree.
            is_prose = max(len(cell.split()) for cell in column.cells) > longest + 1
            is_first = column is names[0]
            if not (is_first or _PLACE.search(column.title)) and (self.has_header or is_prose):
                name = next(filter(None, (column.title, *column.cells)))[:40]
                warn(f"{self.file}: left out the column {name!r}, since no other has its items")
                self.columns = [other for other in self.columns if other is not column]

    def _is_title(self, rows: list[Row]) -> bool:
        alone = not any(rows[0].cells[1:]) and self.times[rows[0].cells[0]] == 1
        return alone and self._is_header(rows[1:])

    def _is_header(self, rows: list[Row]) -> bool:
        """A header's cells are not items: they are found nowhere else, as most items are."""
        if len(rows) < 2:
            return False
        cells, times = [cell for cell in rows[0].cells if cell], self.times
        if any(map(is_heading, cells)) and all(times[c] == 1 or c.isdecimal() for c in cells):
            return True
        is_narrow = len(rows[0].cells) < max(len(row.cells) for row in rows)
        if is_narrow or len(cells) < 2 or any(times[cell] > 1 for cell in cells):
            return False
        below = [cell for row in rows[1:] for cell in row.cells if cell]
        if all(map(is_number, cells + below)):
            return False
        return 2 * sum(times[c] > 1 or is_number(c) for c in below) >= len(below)

    def _holds_figures(self, column: _Column) -> bool:
        """Whether a column of numbers, beside columns of names, holds something but items."""
        cells = column.cells
        return self.has_header or _counts_up(cells) or any("." in cell for cell in cells)

    def _layout(self) -> str:
        if len(self.columns) < 2:
            return "columns"
        by_rows = _repeats(zip(*(column.cells for column in self.columns), strict=True))
        by_columns = _repeats(column.cells for column in self.columns)
        is_tall = len(self.rows) > len(self.columns)
        if not self.has_header:
            if is_tall and by_rows == by_columns == 0:
                warn(
                    f"{self.file}: took each row as a list; if not, give --layout columns or lines"
                )
            return "columns" if is_tall and by_columns < by_rows else "rows"
        if _PLACE.search(self.columns[1].title):
            return "columns" if by_columns < by_rows else "rows"
        if by_rows == 0 and self.is_header_guessed:
            titles = [column.title for column in self.columns]
            if not any(is_heading(title.rstrip("0123456789")) for title in titles):
                warn(f"{self.file}: took the first row as a header; if not, give --no-header")
        return "rows" if by_rows == 0 and by_columns > 1 else "columns"

    def _by_columns(self) -> list[Ranking]:
        return [
            self._list(zip(column.cells, self.lines, strict=True), self._name(column, self.columns))
            for column in self.columns
        ]

    def _by_rows(self) -> list[Ranking]:
        columns, names = self.columns, [""] * len(self.rows)
        if self.has_header and len(columns) > 1 and not _PLACE.search(columns[0].title):
            is_unique = all(self.times[cell] == 1 for cell in columns[0].cells)
            columns, names = (columns[1:], columns[0].cells) if is_unique else (columns, names)
        return [
            self._list(((column.cells[at], line) for column in columns), names[at])
            for at, line in enumerate(self.lines)
        ]

    def _ranked(self, items: _Column, ranks: _Column, name: str) -> Ranking:
        ranked: dict[int, tuple[str, int]] = {}
        for item, rank, line in zip(items.cells, ranks.cells, self.lines, strict=True):
            if rank.lower() in _UNRANKED:
                continue
            place = _whole_number(rank)
            if place is None or place in ranked:
                cause = f"each rank must be a different whole number, and {rank!r} is not"
                raise InputError(cause, self.file, line)
            ranked[place] = item, line
        return self._list((ranked[rank] for rank in sorted(ranked)), name)

    def _list(self, entries: Iterable[tuple[str, int]], name: str) -> Ranking:
        return ranking_of(((item, line) for item, line in entries if item), name, self.file)

    def _name(self, column: _Column, among: list[_Column]) -> str:
        return column.title if len(among) > 1 else stem_of(self.file)


def _whole_number(cell: str) -> int | None:
    """Also as `3.`, `3.0` or `3E+00`."""
    try:
        number = float(cell.replace(",", "."))
    except ValueError:
        return None
    return int(number) if number.is_integer() and number >= 0 else None


def _counts_up(cells: list[str]) -> bool:
    counting = [str(number) for number in range(len(cells) + 1)]
    return len(cells) > 1 and cells in (counting[1:], counting[:-1])


def _repeats(lists: Iterable[Sequence[str]]) -> int:
    return sum(len(cells) - cells.count("") - len(set(cells) - {""}) for cells in lists)
