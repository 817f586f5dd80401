"""Ranked lists as a linear ordering problem: a pair costs the votes that it goes against.

The least total is Kemeny's consensus (1959), by Kendall's distance. Lists may be partial or have
ties: a list votes only on the pairs that it orders. So the rule of Suderman's Lemma 7.8, to keep
the pairs on which all lists agree, is not applied as such: it needs complete lists.
"""

from __future__ import annotations

import math
from array import array
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate

from layerdraw.errors import InputError
from layerdraw.kernels.arrays import longs
from layerdraw.kernels.ordering.preferences import inversions
from layerdraw.solvers.budget import PYTHON_STEP, SECOND, Budget
from layerdraw.solvers.ordering import linear_ordering
from layerdraw.solvers.ordering.rankings import Ranking, items_of

# Keeps every sum in the kernels and in HiGHS exact.
_MOST_VOTES_ON_PAIRS = 10**15


def pooled(rankings: Sequence[Ranking]) -> list[Ranking]:
    """Each different list that has votes once, with all its votes."""
    found: dict[object, Ranking] = {}
    for ranking in rankings:
        key = tuple(ranking.places.items())
        if key in found:
            found[key] = replace(found[key], name="", votes=found[key].votes + ranking.votes)
        elif ranking.votes:
            found[key] = ranking
    return list(found.values())


def distance(ranking: Ranking, place: Mapping[Hashable, int]) -> int:
    """The list's pairs that these places have the other way round. Tied pairs never count."""
    places = array(
        "i", map(ranking.places.__getitem__, sorted(ranking.places, key=place.__getitem__))
    )
    return inversions(places, longs(len(places), 1), len(places))


def solve(rankings: Sequence[Ranking], method: str, budget: Budget) -> tuple[list[Hashable], float]:
    """An order of the items, and by how much at most it misses the least distance."""
    if sum(one.votes * len(one.places) ** 2 for one in rankings) > _MOST_VOTES_ON_PAIRS:
        raise InputError("there are too many votes to count exactly; scale the weights down")
    rows: dict[Hashable, list[tuple[int, int]]] = {item: [] for item in items_of(rankings)}
    for number, ranking in enumerate(rankings):
        for item, place in ranking.places.items():
            rows[item].append((number, place))

    def standing(item: Hashable) -> float:
        """The item's mean or median place, where each list runs from 0 to 1."""
        marks = [
            ((at + 1) / (len(rankings[n].places) + 1), rankings[n].votes) for n, at in rows[item]
        ]
        total = sum(votes for _, votes in marks)
        if method != "median":
            return math.fsum(mark * votes for mark, votes in marks) / total
        marks.sort()
        sums = accumulate(votes for _, votes in marks)
        return next(
            mark for (mark, _), so_far in zip(marks, sums, strict=True) if 2 * so_far >= total
        )

    items = sorted(rows, key=standing)
    budget.spend(10 * PYTHON_STEP * sum(map(len, rows.values())))
    votes = [ranking.votes for ranking in rankings]
    preferences = linear_ordering.preferences_of([rows[item] for item in items], votes)
    if method in ("barycenter", "median"):
        return items, linear_ordering.excess_of(preferences, range(len(items)), budget.part(SECOND))
    solution = linear_ordering.solve(preferences, method, budget)
    return [items[at] for at in solution.order], solution.gap
