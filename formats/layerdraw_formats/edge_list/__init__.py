"""Edge lists: a source and a target on each line, as spreadsheets, Gephi and networkx write them.

What the file leaves in doubt is either refused or guessed with a warning, each with its line.
"""

from __future__ import annotations

import re

from layerdraw.errors import InputError, warn
from layerdraw.files import Source
from layerdraw.files.tables import Row, header_only
from layerdraw.graph import Attrs, Graph
from layerdraw_formats.edge_list.columns import Columns, columns_of
from layerdraw_formats.edge_list.margins import without_footer
from layerdraw_formats.edge_list.table import SPACES, Table, table_of
from layerdraw_formats.edge_list.values import data_columns
from layerdraw_formats.exchange.assembly import Assembly

_IS_DIRECTED = {"directed": True, "undirected": False}
# As the collections SNAP and KONECT say it, in the first line.
_SAID_UNDIRECTED = re.compile(r"\s*(?:#\s*undirected\b|%\s*sym\b)", re.I)


def read(source: Source) -> Graph:
    """The graph is directed, unless Gephi's column `Type` or a first comment says otherwise."""
    table = table_of(source)
    columns = columns_of(table)
    # Files that were joined repeat their header.
    rows = [row for row in table.rows[columns.start :] if row.cells != columns.titles]
    rows = without_footer(rows, columns.ends, len(columns.titles), table)
    rows = _with_an_end(rows, columns, table.file)
    if not rows:
        raise header_only(table.rows[columns.start - 1], table.file)
    _require_no_more_cells(table, columns, rows)
    data = data_columns(table, columns, rows)
    assembly = Assembly(directed=not _SAID_UNDIRECTED.match(source.text))
    nodes, lone = assembly.graph.nodes, []
    sources, targets = (_names(rows, at, columns.ends) for at in columns.ends)
    for at, (row, *ends) in enumerate(zip(rows, sources, targets, strict=True)):
        attrs: Attrs = {name: values[at] for name, values in data.items() if values[at] != ""}
        attrs.update(table.dicts.get(row.line, ()))
        try:
            for name in ends:
                if name and name not in nodes:
                    assembly.add_node(name, {}, None, None)
            if all(ends):
                is_directed = _IS_DIRECTED.get(str(attrs.get("type")).lower())
                if is_directed is not None:
                    del attrs["type"]
                assembly.add_edge(ends[0], ends[1], attrs, None, is_directed)
            else:
                lone.append((row.line, "".join(ends)))
        except InputError as error:
            raise InputError(error.cause, table.file, row.line) from None
    if not assembly.graph.edges:
        raise InputError("no row has both a source and a target", table.file, rows[0].line)
    if lone:
        line, name = lone[0]
        others = f", as do {len(lone) - 1:,} more" if len(lone) > 1 else ""
        warn(f"{table.file}:{line}: the row of {name[:60]!r} gives a node but no edge{others}")
    return assembly.finish({})


def _with_an_end(rows: list[Row], columns: Columns, file: str) -> list[Row]:
    """Less such rows as those of units and of subtotals."""
    source, target = columns.ends
    endless = {row.line for row in rows if {row.cell(source), row.cell(target)} <= {"", "-"}}
    if len(endless) == len(rows):
        return rows
    if endless:
        warn(f"{file}:{min(endless)}: left out each row with neither a source nor a target")
    return [row for row in rows if row.line not in endless]


def _require_no_more_cells(table: Table, columns: Columns, rows: list[Row]) -> None:
    for row in rows if columns.titles else ():
        if len(row.cells) > len(columns.titles):
            mark = {"\t": "a tab", SPACES: "a space"}.get(table.separator, repr(table.separator))
            cause = (
                f"this row has {len(row.cells)} cells, but the header has {len(columns.titles)}; "
                f"put a value that holds {mark} in double quotes"
            )
            raise InputError(cause, table.file, row.line)


def _names(rows: list[Row], column: int, ends: tuple[int, int]) -> list[str]:
    """pandas writes the ids of a column that has a gap as `7.0`, and those of the other as `7`."""
    names = [row.cell(column) for row in rows]
    other = ends[column == ends[0]]
    is_widened = all(re.fullmatch(r"\d+\.0", name) for name in names if name)
    if is_widened and all(row.cell(other).isdecimal() for row in rows):
        return [name.removesuffix(".0") for name in names]
    return names
