"""`consensus`: the order that is nearest to several ranked lists (Kemeny 1959)."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Integral
from typing import TYPE_CHECKING, Any

from layerdraw import files
from layerdraw.errors import InputError
from layerdraw.solvers.ordering.methods import budget_for
from layerdraw.solvers.ordering.rankings import Ranking, items_of
from layerdraw.tasks.consensus.entries import ranking_of

if TYPE_CHECKING:
    from layerdraw.drawing import Drawing


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Consensus:
    """One order of all the items of several lists."""

    order: list[Hashable]
    distance: int
    """Summed over the lists, the pairs of a list's items that `order` has the other way round."""
    lower_bound: int
    """No order has a smaller distance."""
    _rankings: list[Ranking]
    _distances: list[int]

    def __repr__(self) -> str:
        proof = "optimal" if self.optimal else f"lower bound {self.lower_bound}"
        return f"<layerdraw.Consensus: {len(self.order)} items, distance {self.distance}, {proof}>"

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no order has a smaller distance."""
        return self.distance == self.lower_bound

    def draw(self) -> Drawing:
        """The order and the lists side by side, each item joined to itself in the next list."""
        from layerdraw.tasks.consensus.picture import draw_consensus

        drawing = draw_consensus(self.order, self._rankings, self._distances)
        drawing.report.update(
            distance=self.distance, lower_bound=self.lower_bound, optimal=self.optimal
        )
        return drawing

    def to_dict(self) -> dict[str, Any]:
        """The same as `layerdraw consensus --json`, with items as strings."""
        return {
            "order": list(map(str, self.order)),
            "distance": self.distance,
            "optimal": self.optimal,
            "lower_bound": self.lower_bound,
            "lists": sum(ranking.votes for ranking in self._rankings),
        }


def consensus(
    lists: files.PathLike | Iterable[Iterable[Hashable]] | Mapping[str, Iterable[Hashable]],
    *,
    weights: Iterable[int] | None = None,
    method: str = "auto",
    time_limit: float | None = None,
) -> Consensus:
    """Find the order that disagrees with the ranked lists on the fewest pairs of items.

    `lists` holds lists of items, best first. It may be a dict that names them, or the path of a
    text, CSV or PrefLib file. A list that leaves an item out says nothing about it. A list of
    weight 3 counts three times. The methods are those of `order`.

    >>> result = consensus([["a", "b", "c"], ["b", "c"], ["b", "a", "c"], ["b", "a"]])
    >>> result.order, result.distance, result.optimal
    (['b', 'a', 'c'], 1, True)
    """
    rankings = _rankings_of(lists)
    if weights is not None:
        rankings = _weighed(rankings, list(weights))
    return merge(rankings, method, time_limit)


def merge(rankings: Sequence[Ranking], method: str, time_limit: float | None) -> Consensus:
    from layerdraw.solvers.ordering.votes import distance, pooled, solve

    budget = budget_for(method, time_limit)
    counted = pooled(rankings)
    order, gap = solve(counted, method, budget)
    # Items that no vote ranks go last.
    order = list(dict.fromkeys(order + items_of(rankings)))
    place = {item: at for at, item in enumerate(order)}
    distances = [distance(ranking, place) for ranking in counted]
    total = sum(ranking.votes * own for ranking, own in zip(counted, distances, strict=True))
    return Consensus(
        order=order,
        distance=total,
        lower_bound=int(max(0, total - gap)),
        _rankings=counted,
        _distances=distances,
    )


def _rankings_of(lists: Any) -> list[Ranking]:
    from layerdraw.tasks.consensus.lists import read_lists

    if isinstance(lists, str | os.PathLike):
        return read_lists(files.load(lists))
    if not isinstance(lists, Iterable):
        raise InputError(f"expected ranked lists, not {type(lists).__name__}")
    named = lists.items() if isinstance(lists, Mapping) else enumerate(lists, 1)
    rankings = []
    for name, items in named:
        if isinstance(items, os.PathLike):
            rankings += read_lists(files.load(items))
            continue
        if isinstance(items, set | frozenset) or not isinstance(items, Iterable):
            raise InputError(f"list {name} must hold items in order, and is {items!r:.40}")
        try:
            rankings.append(ranking_of(((item, None) for item in items), str(name), None))
        except TypeError as error:
            raise InputError(f"list {name} holds an item of {error}") from None
    if not rankings:
        raise InputError("there are no lists")
    return rankings


def _weighed(rankings: list[Ranking], weights: list[Any]) -> list[Ranking]:
    lists = sum(ranking.votes > 0 for ranking in rankings)
    if len(weights) != lists:
        raise InputError(f"there are {len(weights)} weights for {lists} list{'s' * (lists != 1)}")
    for weight in weights:
        if not isinstance(weight, Integral) or int(weight) < 0:
            raise InputError(f"a weight must be a whole number, zero or more, not {weight!r}")
    rest = map(int, weights)
    return [replace(one, votes=one.votes * next(rest)) if one.votes else one for one in rankings]
