"""A strong component of the items, ordered on its own: its best order so far, and its bound."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator

from layerdraw.kernels.arrays import longs
from layerdraw.kernels.ordering.preferences import Preferences
from layerdraw.kernels.ordering.sifting import Sifter
from layerdraw.solvers.budget import PYTHON_STEP, Budget

_PAIRS_IN_A_SPAN = 500_000
"""Some milliseconds of work."""
_LARGEST_SIZE = 1 << 20
"""A size times a gain must fit in 63 bits."""


class Component:
    """Between `load` and `release`, `sifter` holds the best order, as positions in `items`."""

    sifter: Sifter

    def __init__(self, preferences: Preferences, items: list[int], budget: Budget) -> None:
        self.preferences = preferences
        self.items = items
        """Rearranged in place."""
        self.budget = budget
        self.excess: float = math.inf
        self.bound = 0
        """No order has less excess."""
        self.saved = 0
        """What the last `load` saved by sifting."""
        self.steps = 0
        self._loaded = False

    @property
    def gap(self) -> float:
        return (self.sifter.excess if self._loaded else self.excess) - self.bound

    def load(self) -> bool:
        """Build the matrix of gains and sift to a local optimum. False if there was no time."""
        if self.budget.used_up():
            return False
        items = array("i", self.items)
        gains = longs(len(items) ** 2)
        for first, last in spans(len(items)):
            if self.budget.used_up():
                return False
            before = self.preferences.work
            self.preferences.fill(gains, items, first, last)
            self.budget.spend(self.preferences.work - before + 300 * PYTHON_STEP)
        sizes = array("q", [self.preferences.size[item] for item in items])
        if max(sizes) > _LARGEST_SIZE:
            # Any sizes are sound, and these would overflow when multiplied by gains.
            sizes = longs(len(items), 1)
        self.sifter = Sifter(gains, sizes, 0)
        self._loaded = True
        start = self.sifter.excess
        while self.is_open() and self.sifter.anneal(0, 2):
            pass
        self.saved = start - self.sifter.excess
        return True

    def release(self) -> None:
        """Put `items` in the best order, and free the matrix."""
        if self._loaded:
            self.items[:] = [self.items[at] for at in self.sifter.order]
            self.excess = self.sifter.excess
            self._loaded = False
            del self.sifter

    def is_open(self) -> bool:
        """Whether there is both something to prove and budget left. Pays for the kernels' work."""
        self.budget.spend(self.sifter.work + 30 * PYTHON_STEP)
        self.sifter.work = 0
        return self.gap > 0 and not self.budget.used_up()

    def raise_bound(self, bound: int) -> None:
        self.bound = max(self.bound, bound)


def spans(count: int) -> Iterator[tuple[int, int]]:
    """Cut the rows of a square matrix into runs short enough to look at the clock between."""
    step = 1 + _PAIRS_IN_A_SPAN // max(1, count)
    return ((first, min(first + step, count)) for first in range(0, count, step))
