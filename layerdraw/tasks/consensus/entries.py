"""From the entries of a list, wherever they were read, to its `Ranking`."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from layerdraw.errors import InputError
from layerdraw.solvers.ordering.rankings import Ranking


def ranking_of(
    entries: Iterable[tuple[Hashable, int | None]], name: str, file: str | None
) -> Ranking:
    """From items, best first, each with the line that it is on."""
    places: dict[Hashable, int] = {}
    for item, line in entries:
        if item in places:
            where = f"list {name if name.isdecimal() else repr(name)}" if name else "one list"
            raise InputError(f"the item {item!r} is in {where} twice", file, line)
        places[item] = len(places)
    return Ranking(places, name)
