"""The linear ordering problem: order items so that the pairs cost least in all.

A pair costs at least the cheaper of its two orders. What an order costs beyond the sum of these
is its excess. No pair gains by going against the order of the strongly connected components of
"gains by standing before", so each component, called a group, is solved alone.
"""

from __future__ import annotations

import math
from array import array
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain

from layerdraw.kernels.ordering.preferences import Preferences
from layerdraw.solvers.ordering import branch_and_cut, packing, search
from layerdraw.solvers.ordering.effort import PYTHON_STEP, SECOND, Effort
from layerdraw.solvers.ordering.group import Group, spans

Row = Sequence[tuple[int, int]]
"""An item's (key, value) entries, as `Preferences` describes them."""

LARGEST_GROUP = 5000
"""A group takes 12 bytes a pair of items. A larger one is only improved, a window at a time."""

_STRATEGIES: dict[str, Callable[[Group], Iterator[None]]] = {
    "auto": packing.solve,
    "ilp": branch_and_cut.solve,
    "search": search.solve,
}


@dataclass(slots=True)
class Solution:
    order: list[int]
    gap: float
    """No order costs less than this one by more than the gap. Infinite if nothing is known."""
    steps: int = 0
    """The nodes of the search tree, with the method `search`."""

    def lower_bound(self, cost: int) -> int:
        """The bound on the cost, given what this order costs."""
        return int(max(0, cost - self.gap))


def preferences_of(rows: Sequence[Row], votes: Iterable[int] = ()) -> Preferences:
    entries = list(chain.from_iterable(rows))
    return Preferences(
        array("i", accumulate(map(len, rows), initial=0)),
        array("i", [key for key, _ in entries]),
        array("q", [value for _, value in entries]),
        array("q", votes),
    )


def solve(preferences: Preferences, method: str, effort: Effort) -> Solution:
    """Improve on the order 0, 1, 2, ..., which should be a fair guess.

    The method is `auto`, `ilp`, `search`, or `sift` for a quick local optimum.
    """
    parts = _components(preferences, effort)
    groups = [Group(preferences, items, effort) for items in parts if len(items) > 1]
    groups.sort(key=lambda group: len(group.items))
    # Every group gets a good order before any gets a proof.
    for group in groups:
        if len(group.items) > LARGEST_GROUP:
            _sift_windows(group, 1 if method == "sift" else 20)
        else:
            group.load()
            group.release()
    if method != "sift":
        turns = deque(
            _turns(group, _STRATEGIES[method])
            for group in groups
            if len(group.items) <= LARGEST_GROUP and group.gap
        )
        _take_turns(turns, groups, effort)
        for group in groups:
            group.release()
    return Solution(
        list(chain.from_iterable(parts)),
        math.fsum(group.gap for group in groups),
        sum(group.steps for group in groups),
    )


def excess_of(preferences: Preferences, items: Sequence[int], effort: Effort) -> float:
    """The excess of an order, without a matrix. Infinite if the effort does not reach."""
    if 10 * len(items) ** 2 > effort.left:
        return math.inf
    order, total = array("i", items), 0
    for first, last in spans(len(order)):
        if effort.deadline.passed():
            return math.inf
        before = preferences.work
        total += preferences.excess(order, first, last)
        effort.spend(preferences.work - before)
    return total


def _components(preferences: Preferences, effort: Effort) -> list[list[int]]:
    count = preferences.count
    by_left = array("i", sorted(range(count), key=preferences.left.__getitem__))
    # The kernel cannot be interrupted, so its work is capped.
    limit = SECOND // 100 if effort.used_up() else SECOND
    numbers = preferences.components(by_left, preferences.work + limit)
    effort.spend(preferences.work + 10 * PYTHON_STEP * count)
    # The items that the kernel had no time for are numbered -1, which puts them last.
    parts: list[list[int]] = [[] for _ in range(max(numbers, default=-1) + 2)]
    for item, number in enumerate(numbers):
        parts[number].append(item)
    return parts


def _turns(group: Group, strategy: Callable[[Group], Iterator[None]]) -> Iterator[None]:
    if group.load():
        yield from strategy(group)
    group.release()


def _take_turns(turns: deque[Iterator[None]], groups: list[Group], effort: Effort) -> None:
    """Let each unfinished group work a little longer, so that none starves the others."""
    taken = 0
    while turns and not effort.used_up():
        turn = turns.popleft()
        if next(turn, True) is None:
            turns.append(turn)
        taken += 1
        if taken % (1 + len(turns) // 8) == 0:
            gap = math.fsum(group.gap for group in groups)
            effort.deadline.progress(f"ordering: at most {gap:,} above the optimum")


def _sift_windows(group: Group, most_passes: int) -> None:
    items, width = group.items, LARGEST_GROUP // 5
    effort = group.effort.part(group.effort.left / 2)
    for _ in range(most_passes):
        saved = 0
        for first in range(0, len(items) - width // 2, width // 2):
            window = Group(group.preferences, items[first : first + width], effort)
            window.load()
            window.release()
            items[first : first + width] = window.items
            saved += window.saved
        effort.deadline.progress(f"ordering: the last pass saved {saved:,}")
        if not saved:
            break
    group.excess = excess_of(group.preferences, items, group.effort)
