"""Where an edge list's rows start, and which of its columns hold the ends of the edges."""

from __future__ import annotations

from itertools import combinations
from typing import NamedTuple

from layerdraw.errors import InputError, warn
from layerdraw.files.tables import SAMPLE, Row, is_number
from layerdraw_formats.edge_list.headings import LONGEST_PREAMBLE, Ends, named_ends, words_in
from layerdraw_formats.edge_list.margins import is_unnamed_header, past_title
from layerdraw_formats.edge_list.table import SPACES, Table

_ADVICE = "head two columns `source` and `target`"
_MOST_COMPARED = 20
"""The most columns that are compared, each with each, to find the two that share their names."""


class Columns(NamedTuple):
    ends: tuple[int, int]
    titles: list[str]
    """Empty with no header."""
    start: int
    """The position of the first row that holds an edge."""


def columns_of(table: Table) -> Columns:
    return _named(table) or _guessed(table)


def _named(table: Table) -> Columns | None:
    """From a header that names the ends. Whatever stands above it is a title."""
    rows = table.rows
    for at, row in enumerate(rows[:LONGEST_PREAMBLE]):
        pairs = named_ends(row.cells)
        if pairs and _is_header(rows, at, pairs[0], table.separator):
            _report_rivals(row, pairs, table.file)
            # R gives its column of row numbers no title, nor an empty cell for one.
            below = rows[at + 1 :]
            is_longer = {len(each.cells) for each in below[:1]} == {len(row.cells) + 1}
            shift = int(is_longer and _counts_up(below))
            ends = pairs[0].source + shift, pairs[0].target + shift
            return Columns(ends, [""] * shift + row.cells, at + 1)
    return None


def _is_header(rows: list[Row], at: int, ends: Ends, separator: str) -> bool:
    """`start,end` and `node1,node2` are edges where other rows hold such names."""
    cells = rows[at].cells
    if separator == SPACES and rows[at + 1 :] and len(cells) > len(rows[at + 1].cells) + 1:
        return False
    if ends.is_sure and (at == 0 or rows[at + 1 :]):
        return True
    if any(len(row.cells) >= len(cells) for row in rows[:at]):
        return False
    stems = {cells[column].rstrip("0123456789") for column in (ends.source, ends.target)}
    return not any(
        row.cell(column).rstrip("0123456789") in stems
        for row in rows[at + 1 :]
        if row.cells != cells
        for column in (ends.source, ends.target)
    )


def _report_rivals(header: Row, pairs: list[Ends], file: str) -> None:
    best, *others = pairs
    source, target = (header.cells[at] for at in best[1:])
    for rival in (other for other in others if other.doubt == best.doubt):
        if rival.source == best.source or rival.target == best.target:
            role = "target" if rival.source == best.source else "source"
            first, second = (header.cells[getattr(pair, role)] for pair in (best, rival))
            cause = f"the {role} may be the column {first!r} or the column {second!r}; rename one"
            raise InputError(cause, file, header.line)
        _warn_of_ends(repr(source), repr(target), file, header.line)
        return


def _warn_of_ends(source: str, target: str, file: str, line: int) -> None:
    warn(f"{file}:{line}: took the edges from {source} to {target}; if not, {_ADVICE}")


def _guessed(table: Table) -> Columns:
    """From the shape of the rows, where no header names the ends."""
    start = past_title(table)
    first, *below = rows = table.rows[start:]
    _refuse_other_tables(first, below, table.file)
    if is_unnamed_header(first, below, table.file):
        ends = _ends(below, first, table.file) if below else (0, 1)
        if "weight" in (first.cell(at).lower() for at in ends):
            cause = f"there is a column for only one end of the edges; {_ADVICE}"
            raise InputError(cause, table.file, first.line)
        return Columns(ends, first.cells, start + 1)
    # A further word is data only if the first two of every line are seen to be the names.
    is_even = len({len(row.cells) for row in rows}) == 1
    if table.separator == SPACES and not (is_even and _shared(rows) == [(0, 1)]):
        for row in rows:
            if not all(map(is_number, row.cells[2:])):
                cause = (
                    f"expected two names and perhaps numbers, but found {len(row.cells)} words; "
                    "part the names with commas or tabs, or add a header"
                )
                raise InputError(cause, table.file, row.line)
    return Columns(_ends(rows, None, table.file), [], start)


def _refuse_other_tables(first: Row, below: list[Row], file: str) -> None:
    names = [row.cells[0] for row in below]
    is_square = len(names) > 1 and names in (first.cells, first.cells[1:])
    is_of_numbers = all(is_number(cell) for row in below[:SAMPLE] for cell in row.cells[1:] if cell)
    is_bare = len(first.cells) == len(below) + 1 > 2 and all(
        len(row.cells) == len(first.cells) and set(row.cells) <= {"0", "1"}
        for row in (first, *below)
    )
    if is_bare or (is_square and is_of_numbers):
        cause = "this is an adjacency matrix; an edge list has a source and a target on each line"
        raise InputError(cause, file, first.line)
    if [cell.lower() for cell in first.cells[:2]] == ["id", "label"] and not _shared(below):
        cause = f"this is a table of nodes; give the table of edges, or {_ADVICE}"
        raise InputError(cause, file, first.line)


def _ends(rows: list[Row], header: Row | None, file: str) -> tuple[int, int]:
    """The first two columns, unless another two are the ones that share their names."""
    line = (header or rows[0]).line
    width = max(len(row.cells) for row in (*rows, header or rows[0]))
    is_untitled = header is not None and words_in(header.cells[0]) in ([], ["index"], ["no"])
    is_numbered = is_untitled and width > 2 and _counts_up(rows)
    filled = [at for at in range(is_numbered, width) if any(row.cell(at) for row in rows)]
    if len(filled) < 2:
        raise InputError("expected a source and a target on each line", file, rows[0].line)
    named = [at for at in filled if not all(is_number(row.cell(at) or "0") for row in rows)]
    usual = filled[0], filled[1]
    if header is None and usual != (0, 1):
        _warn_of_ends(f"column {usual[0] + 1}", f"column {usual[1] + 1}", file, line)
    if header is None and not named:
        _require_one_width(rows, file)
    if (set(named) <= set(usual) and len(named) != 1) or len(filled) == 2:
        return usual
    shared = _shared(rows)
    if shared == [usual] or (not shared and header is None and set(usual) <= set(named)):
        return usual
    if len(shared) == 1 or (not shared and len(named) == 2):
        ends = shared[0] if shared else (named[0], named[1])
        source, target = (repr(header.cell(at)) if header else f"column {at + 1}" for at in ends)
        _warn_of_ends(source, target, file, line)
        return ends
    if set(named) <= set(usual) or (not shared and header is None and named == filled[2:3]):
        return usual
    among = ", ".join(map(repr, header.cells[:8])) if header else f"{len(filled)} columns"
    raise InputError(f"cannot tell the ends of the edges among {among}; {_ADVICE}", file, line)


def _shared(rows: list[Row]) -> list[tuple[int, int]]:
    """The pairs of columns with a name in common. Beside two of words, numbers are data."""
    width = min(_MOST_COMPARED, max((len(row.cells) for row in rows), default=0))
    names = [{row.cell(at) for row in rows} - {""} for at in range(width)]
    has_words = [not all(map(is_number, column)) for column in names]
    if sum(has_words) > 1:
        names = [column if words else set() for column, words in zip(names, has_words, strict=True)]
    return [(a, b) for a, b in combinations(range(width), 2) if not names[a].isdisjoint(names[b])]


def _require_one_width(rows: list[Row], file: str) -> None:
    """Where nodes are numbers, `1 2 3` above `2 4` may list the neighbours of 1."""
    for row in rows:
        if len(row.cells) != len(rows[0].cells) and max(len(row.cells), len(rows[0].cells)) > 2:
            cause = (
                f"this row has {len(row.cells)} numbers, but the first has {len(rows[0].cells)}; "
                "an edge list has one edge on each line, not all of a node's neighbours"
            )
            raise InputError(cause, file, row.line)


def _counts_up(rows: list[Row]) -> bool:
    return any(
        all(row.cells[0] == str(number) for number, row in enumerate(rows, first))
        for first in (0, 1)
    )
