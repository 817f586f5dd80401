"""Ranked lists, as the readers give them and `consensus` takes them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

from layerdraw.errors import InputError


@dataclass(frozen=True, slots=True)
class Ranking:
    places: dict[Hashable, int]
    """Best first. Places run from 0, and tied items share one."""
    name: str = ""
    votes: int = 1

    @staticmethod
    def of(entries: Iterable[tuple[Hashable, int | None]], name: str, file: str | None) -> Ranking:
        """From items, best first, each with the line that it is on."""
        places: dict[Hashable, int] = {}
        for item, line in entries:
            if item in places:
                where = f"list {name if name.isdecimal() else repr(name)}" if name else "one list"
                raise InputError(f"the item {item!r} is in {where} twice", file, line)
            places[item] = len(places)
        return Ranking(places, name)


def items_of(rankings: Sequence[Ranking]) -> list[Hashable]:
    """Every item once, as first met."""
    return list({item: None for ranking in rankings for item in ranking.places})
