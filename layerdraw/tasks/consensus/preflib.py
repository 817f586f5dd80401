"""PrefLib's orders (`.soc`, `.soi`, and with ties `.toc`, `.toi`), in both of its layouts."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable

from layerdraw.errors import InputError, warn
from layerdraw.files import Source, limits
from layerdraw.files.tables import Row, lines_of
from layerdraw.solvers.ordering.rankings import Ranking

_FIELD = re.compile(r"^[ \t]*#[ \t]*([A-Z]+(?: [A-Z]+){1,2}(?: \d{1,9})?)[ \t]*:(.*)", re.M | re.I)
_VOTE = re.compile(r"(\d{1,12})\s*[:,]([\d\s,{}]*)")
_NEW_VOTE = re.compile(r"\d+\s*:[\s{]*\d+\s*,[\d\s,{}]*")
_PLACE = re.compile(r"\s*(?:(\d{1,9})|\{((?:\s*\d{1,9}\s*(?:,|(?=\})))*+)\s*\})\s*(?:,|$)")
_TOTALS = re.compile(r"\d{1,12}\s*,\s*(\d{1,12})\s*,\s*(\d+)")


def is_preflib(source: Source) -> bool:
    lines = lines_of(source)
    return (
        not _fields(source).keys().isdisjoint(("DATA TYPE", "NUMBER ALTERNATIVES"))
        or any(_NEW_VOTE.fullmatch(line.cells[0]) for line in lines[:1])
        or _old_header(lines) is not None
    )


def read(source: Source) -> list[Ranking]:
    """Items are the alternatives' names, or their numbers where the file gives no names."""
    lines, fields = lines_of(source), _fields(source)
    kind = fields.get("DATA TYPE", "soi").lower()
    if kind not in ("soc", "soi", "toc", "toi"):
        raise InputError(f"PrefLib's type {kind!r} does not hold ranked lists", source.name, 1)
    limits.require("edges", source.text.count(","), source.name)
    if old := _old_header(lines):
        names, fields = old
        lines = lines[len(names) + 2 :]
    else:
        names = {
            int(key.split()[2]): name
            for key, name in fields.items()
            if re.fullmatch(r"ALTERNATIVE NAME \d+", key)
        }
    times = Counter(names.values())
    for number, name in names.items():
        names[number] = name if name and times[name] == 1 else f"{name} #{number}".lstrip()
    rankings = [_vote(line, names, source.name) for line in lines]
    if not rankings:
        raise source.error("the file has only a header and no votes", len(source.text))
    counts = {
        "VOTERS": sum(ranking.votes for ranking in rankings),
        "UNIQUE ORDERS": len(rankings),
        "ALTERNATIVES": len(names),
    }
    _warn_of_wrong_count(fields, counts, f"{source.name}:{lines[-1].line}")
    # A list with no votes brings in the alternatives that nobody ranked.
    return [*rankings, Ranking(dict.fromkeys(names.values(), 0), votes=0)]


def _warn_of_wrong_count(fields: dict[str, str], counts: dict[str, int], place: str) -> None:
    """People cut and edit these files, and leave the header as it was."""
    for what, found in counts.items():
        given = fields.get(f"NUMBER {what}", "")
        if found and given.isdecimal() and len(given) < 20 and int(given) != found:
            claim = f"the header gives {int(given):,} {what.lower()}"
            warn(f"{place}: {claim}, but the file holds {found:,}; using what it holds")
            return


def _fields(source: Source) -> dict[str, str]:
    return {key.upper(): value.strip() for key, value in _FIELD.findall(source.text)}


def _old_header(lines: list[Row]) -> tuple[dict[int, str], dict[str, str]] | None:
    """The names and the counts, from the layout that PrefLib used until 2022."""
    first = lines[0].cells[0] if lines else ""
    if not (first.isdecimal() and len(first) < 10 and 0 < int(first) < len(lines) - 1):
        return None
    names = {}
    for number, (_, (text,)) in enumerate(lines[1 : int(first) + 1], 1):
        key, comma, name = text.partition(",")
        if not comma or key.strip() != str(number):
            return None
        names[number] = name.strip()
    totals = _TOTALS.fullmatch(lines[len(names) + 1].cells[0])
    if totals is None:
        return None
    return names, {"NUMBER VOTERS": totals[1], "NUMBER UNIQUE ORDERS": totals[2]}


def _vote(row: Row, names: dict[int, str], file: str) -> Ranking:
    fault = InputError("expected a count and an order, as in '3: 2,1,4'", file, row.line)
    vote = _VOTE.fullmatch(row.cells[0])
    if vote is None:
        raise fault
    places: dict[Hashable, int] = {}
    at = 0
    while at < len(vote[2]):
        found = _PLACE.match(vote[2], at)
        if found is None:
            raise fault
        place, at = len(places), found.end()
        for number in map(int, (found[1] or found[2]).replace(",", " ").split()):
            if names and number not in names:
                raise InputError(f"the header names no alternative {number}", file, row.line)
            item = names.get(number, str(number))
            if item in places:
                raise InputError(f"the item {item!r} is in one list twice", file, row.line)
            places[item] = place
    return Ranking(places, votes=int(vote[1]))
