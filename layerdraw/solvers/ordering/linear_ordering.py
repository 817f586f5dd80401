"""The linear ordering problem: order items so that the pairs cost least in all.

A pair costs at least the cheaper of its two orders. What an order costs beyond the sum of these
is its excess. No pair gains by going against the order of the strongly connected components of
"gains by standing before", so each component is solved alone.

The problem is NP-hard. Every method returns an order and a true gap, which is 0 if the budget
allowed a proof. Memory is quadratic in the largest component.
"""

from __future__ import annotations

import math
from array import array
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain

from layerdraw.kernels.ordering.preferences import Preferences
from layerdraw.solvers.budget import PYTHON_STEP, SECOND, Budget
from layerdraw.solvers.ordering import cycle_packing, feedback_arc_set, search_tree
from layerdraw.solvers.ordering.component import Component, spans

Row = Sequence[tuple[int, int]]
"""An item's (key, value) entries, as `Preferences` describes them."""

LARGEST_COMPONENT = 5000
"""A component takes 12 bytes a pair of items. A larger one is only improved, a window at a time."""

_STRATEGIES: dict[str, Callable[[Component], Iterator[None]]] = {
    "auto": cycle_packing.solve,
    "ilp": feedback_arc_set.solve,
    "search": search_tree.solve,
}
_MOST_WINDOW_PASSES = 20
"""Windows overlap by half, so each pass lets an item travel that much further."""


@dataclass(slots=True)
class LinearOrder:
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


def solve(preferences: Preferences, method: str, budget: Budget) -> LinearOrder:
    """Improve on the order 0, 1, 2, ..., which should be a fair guess.

    The method is `auto`, `ilp`, `search`, or `sift` for a quick local optimum.
    """
    parts = _components(preferences, budget)
    components = [Component(preferences, items, budget) for items in parts if len(items) > 1]
    components.sort(key=lambda component: len(component.items))
    # Every component gets a good order before any gets a proof.
    for component in components:
        if len(component.items) > LARGEST_COMPONENT:
            _sift_windows(component, 1 if method == "sift" else _MOST_WINDOW_PASSES)
        else:
            component.load()
            component.release()
    if method != "sift":
        turns = deque(
            _turns(component, _STRATEGIES[method])
            for component in components
            if len(component.items) <= LARGEST_COMPONENT and component.gap
        )
        _take_turns(turns, components, budget)
        for component in components:
            component.release()
    return LinearOrder(
        list(chain.from_iterable(parts)),
        math.fsum(component.gap for component in components),
        sum(component.steps for component in components),
    )


def excess_of(preferences: Preferences, items: Sequence[int], budget: Budget) -> float:
    """The excess of an order, without a matrix. Infinite if the budget does not reach."""
    if 10 * len(items) ** 2 > budget.left:
        return math.inf
    order, total = array("i", items), 0
    for first, last in spans(len(order)):
        if budget.deadline.passed():
            return math.inf
        before = preferences.work
        total += preferences.excess(order, first, last)
        budget.spend(preferences.work - before)
    return total


def _components(preferences: Preferences, budget: Budget) -> list[list[int]]:
    count = preferences.count
    by_left = array("i", sorted(range(count), key=preferences.left.__getitem__))
    # The kernel cannot be interrupted, so its work is capped.
    limit = SECOND // 100 if budget.used_up() else SECOND
    numbers = preferences.components(by_left, preferences.work + limit)
    budget.spend(preferences.work + 10 * PYTHON_STEP * count)
    # The items that the kernel had no time for are numbered -1, which puts them last.
    parts: list[list[int]] = [[] for _ in range(max(numbers, default=-1) + 2)]
    for item, number in enumerate(numbers):
        parts[number].append(item)
    return parts


def _turns(component: Component, strategy: Callable[[Component], Iterator[None]]) -> Iterator[None]:
    if component.load():
        yield from strategy(component)
    component.release()


def _take_turns(turns: deque[Iterator[None]], components: list[Component], budget: Budget) -> None:
    """Let each unfinished component work a little longer, so that none starves the others."""
    taken = 0
    while turns and not budget.used_up():
        turn = turns.popleft()
        if next(turn, True) is None:
            turns.append(turn)
        taken += 1
        if taken % (1 + len(turns) // 8) == 0:
            gap = math.fsum(component.gap for component in components)
            budget.deadline.progress(f"ordering: at most {gap:,} above the optimum")


def _sift_windows(component: Component, most_passes: int) -> None:
    items, width = component.items, LARGEST_COMPONENT // 5
    budget = component.budget.part(component.budget.left / 2)
    for _ in range(most_passes):
        saved = 0
        for first in range(0, len(items) - width // 2, width // 2):
            window = Component(component.preferences, items[first : first + width], budget)
            window.load()
            window.release()
            items[first : first + width] = window.items
            saved += window.saved
        budget.deadline.progress(f"ordering: the last pass saved {saved:,}")
        if not saved:
            break
    component.excess = excess_of(component.preferences, items, component.budget)
