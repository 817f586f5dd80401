"""An edge list's further columns as the data of its edges."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

from layerdraw.errors import InputError, warn
from layerdraw.files.tables import Row, is_number
from layerdraw.graph import Value
from layerdraw_formats.edge_list.columns import Columns
from layerdraw_formats.edge_list.table import SPACES, Table
from layerdraw_formats.names import unused_name

# The titles that mean something to a drawing, and so are known in any case.
_KNOWN = {
    *("weight", "label", "id", "type", "color", "style", "penwidth", "dir", "minlen"),
    *("constraint", "tooltip", "xlabel", "headlabel", "taillabel", "fontcolor", "url"),
}
_TEXT = ("label", "id", "xlabel", "headlabel", "taillabel", "tooltip", "color", "fontcolor")
_MISSING = {"", "-", "na", "n/a", "#n/a", "nan", "null", "none"}


def _spelling(point: str, thousands: str) -> re.Pattern[str]:
    """A leading zero marks a code, such as 007, and not a number."""
    whole = rf"0|[1-9]\d{{0,17}}|[1-9]\d{{0,2}}(?:[{thousands} '’]\d{{3}}){{1,5}}"
    digits = rf"(?:{whole})(?:[{point}]\d*)?|[{point}]\d+"
    return re.compile(rf"[-+]?(?:{digits})(?:[eE][-+]?\d+)?", re.A)


_WITH_POINT, _WITH_COMMA = _spelling(".", ","), _spelling(",", ".")


def data_columns(table: Table, columns: Columns, rows: list[Row]) -> dict[str, Sequence[Value]]:
    """By name, a value for each row, or "". With no header, the first numbers are weights."""
    data: dict[str, Sequence[Value]] = {}
    used: dict[str, int] = {}
    others = [at for at in range(max(len(row.cells) for row in rows)) if at not in columns.ends]
    for at in others:
        cells = [row.cell(at) for row in rows]
        title = columns.titles[at] if columns.titles else f"column{at + 1}"
        if not any(cells) or (title in ("", "#") and at < min(columns.ends)):
            continue  # Nothing, or the numbers of the rows.
        lower = title.lower().replace("colour", "color")
        name = lower if lower in _KNOWN else title or f"column{at + 1}"
        readings = [] if name in _TEXT else _readings(cells, table.separator)
        is_third = not columns.titles and at == max(columns.ends) + 1
        if is_third and (readings or 2 * sum(map(is_number, cells)) > len(cells)):
            name = "weight"
        if name == "weight" and len(readings) != 1:
            _report_weights(table, rows, cells, readings)
        data[unused_name(name, used)] = readings[0] if len(readings) == 1 else _each(cells, name)
    return data


def _readings(cells: list[str], separator: str) -> list[list[Value]]:
    """The ways to read the whole column as numbers: `1,250` may be either of two."""
    spellings = [_WITH_POINT]
    if any("," in cell or cell.count(".") > 1 for cell in cells):
        # A spreadsheet parts its cells with semicolons where the comma is decimal.
        spellings = [_WITH_COMMA, _WITH_POINT]
    distinct = set(cells)
    readings = []
    for spelling in spellings:
        numbers = {cell: _number(cell, spelling) for cell in distinct}
        found = {cell: number for cell, number in numbers.items() if number is not None}
        if len(found) == len(numbers) and set(found.values()) != {""}:
            readings.append([found[cell] for cell in cells])
    return readings[:1] if separator == ";" else readings


def _number(cell: str, spelling: re.Pattern[str]) -> Value | None:
    """A number, "" for a missing one, or None for other text."""
    cell = unicodedata.normalize("NFKC", cell).replace("−", "-")
    if not spelling.fullmatch(cell):
        return "" if cell.lower() in _MISSING else None
    point = "." if spelling is _WITH_POINT else ","
    digits = "".join(c for c in cell if c == point or c not in ",. '’").replace(",", ".")
    if digits.lstrip("+-").isdigit():
        return int(digits)
    return float(digits) if math.isfinite(float(digits)) else None


def _each(cells: list[str], name: str) -> Sequence[Value]:
    """A column that is not all numbers stays text, but for those weights that are numbers."""
    if name != "weight":
        return cells
    numbers = (None if "," in cell else _number(cell, _WITH_POINT) for cell in cells)
    return [cell if number is None else number for cell, number in zip(cells, numbers, strict=True)]


def _report_weights(
    table: Table, rows: list[Row], cells: list[str], readings: list[list[Value]]
) -> None:
    if readings:
        at = next(at for at, cell in enumerate(cells) if readings[0][at] != readings[1][at])
        cause = (
            f"the weight {cells[at]!r} may be {readings[0][at]} or {readings[1][at]}; "
            "write it with a decimal point and no other mark"
        )
        raise InputError(cause, table.file, rows[at].line)
    for row, value in zip(rows, _each(cells, "weight"), strict=True):
        if isinstance(value, str) and value:
            cause = f"the weight {value[:40]!r} is not a number"
            if table.separator == SPACES:
                advice = "put a name that holds a space in double quotes"
                raise InputError(f"{cause}; {advice}", table.file, row.line)
            warn(f"{table.file}:{row.line}: {cause}, and is kept as text")
            return
