"""One-sided crossing minimisation over integers: order items whose edges end at fixed places."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from itertools import accumulate

from layerdraw.kernels.ordering.preferences import inversions
from layerdraw.solvers.budget import PYTHON_STEP, SECOND, Budget
from layerdraw.solvers.ordering import linear_ordering
from layerdraw.solvers.ordering.linear_ordering import LinearOrder, Row


def solve(rows: Sequence[Row], method: str, budget: Budget) -> LinearOrder:
    """Row i holds item i's edges as (place, weight), by place. Items with no edge go last.

    Twins, which have the same row, stand together in some optimal order, and are merged.
    """
    twins: dict[tuple[tuple[int, int], ...], list[int]] = {}
    for item, row in enumerate(rows):
        twins.setdefault(tuple(row), []).append(item)
    alone = twins.pop((), [])
    distinct = sorted(twins, key=_median if method == "median" else barycenter)
    preferences = linear_ordering.preferences_of(
        [
            row if len(twins[row]) == 1 else [(at, weight * len(twins[row])) for at, weight in row]
            for row in distinct
        ]
    )
    budget.spend(PYTHON_STEP * (200 + 10 * len(rows) + 5 * sum(map(len, rows))))
    if method in ("barycenter", "median"):
        order = list(range(len(distinct)))
        solution = LinearOrder(
            order, linear_ordering.excess_of(preferences, order, budget.part(SECOND))
        )
    else:
        solution = linear_ordering.solve(preferences, method, budget)
    solution.order = [item for merged in solution.order for item in twins[distinct[merged]]] + alone
    return solution


def count_crossings(rows: Sequence[Row], order: Sequence[int]) -> int:
    """Two edges that cross count as the product of their weights."""
    edges = [edge for item in order for edge in rows[item]]
    places = array("i", [place for place, _ in edges])
    weights = array("q", [weight for _, weight in edges])
    return inversions(places, weights, max(places, default=0) + 1)


def barycenter(row: Row) -> float:
    return sum(place * weight for place, weight in row) / sum(weight for _, weight in row)


def _median(row: Row) -> tuple[int, bool, float]:
    """Odd degrees go first among equals: at most 3 times the optimum (Eades and Wormald 1994)."""
    sums = list(accumulate(weight for _, weight in row))
    middle = next(i for i, so_far in enumerate(sums) if 2 * so_far >= sums[-1])
    return row[middle][0], sums[-1] % 2 == 0, barycenter(row)
