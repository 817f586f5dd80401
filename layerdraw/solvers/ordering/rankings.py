"""Ranked lists, as the readers give them and `consensus` takes them."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Ranking:
    places: dict[Hashable, int]
    """Best first. Places run from 0, and tied items share one."""
    name: str = ""
    votes: int = 1


def items_of(rankings: Sequence[Ranking]) -> list[Hashable]:
    """Every item once, as first met."""
    return list({item: None for ranking in rankings for item in ranking.places})
