"""Runs ever stronger methods over the independent parts of a problem, within a budget of work.

A run is given its budget in the common unit. Within it, work is counted in `KERNEL_STEP`s.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from layerdraw.graph.simple import SimpleGraph
from layerdraw.solvers.budget import KERNEL_STEP, SECOND, Deadline

UNLIMITED = 1 << 60
WORK_BY_EFFORT = {"fast": SECOND // 5, "normal": 2 * SECOND, "best": 60 * SECOND}
SLICE = SECOND // 50 // KERNEL_STEP
"""The steps that a kernel takes between looks at the deadline."""


@dataclass(frozen=True, slots=True)
class Solution:
    removed: list[tuple[int, int]]
    """Members of the simple graph's edges, in their order."""
    lower_bound: int
    steps: int = 0
    """The search tree nodes visited."""

    @property
    def optimal(self) -> bool:
        return len(self.removed) == self.lower_bound


class Part:
    """An independent part of the problem, with the best that is known of it."""

    def __init__(self, size: int, removed: list[int], lower: int) -> None:
        self.size = size
        self.removed = removed
        """Edge numbers."""
        self.lower = lower

    @property
    def is_open(self) -> bool:
        return self.lower < len(self.removed)

    def offer(self, removed: list[int]) -> None:
        if len(removed) < len(self.removed):
            self.removed = removed

    def prove(self, bound: float) -> None:
        """Take a bound, allowing for the rounding errors of a linear program."""
        if bound > self.lower:
            self.lower = max(self.lower, math.ceil(min(bound - 1e-3, len(self.removed))))


P = TypeVar("P", bound=Part)


@dataclass(frozen=True, slots=True)
class Stage(Generic[P]):
    """A method that lowers the edges removed from a part, or raises its bound."""

    improve: Callable[[P, Run], None]
    work_per_edge: int = UNLIMITED
    """The most steps that it may take for each edge of a part."""
    share: float = 1.0
    """The most that it may take of what is left of the budget."""


class Run:
    """One solve: its budget, its totals, and whether to go on."""

    def __init__(
        self,
        work: int = WORK_BY_EFFORT["normal"],
        deadline: Deadline | None = None,
        seed: int = 0,
        max_removed: int | None = None,
        *,
        repeats: bool = False,
    ) -> None:
        """If it `repeats`, it starts over with a larger budget until the deadline."""
        self.deadline = deadline or Deadline()
        self.steps = 0
        self.allowance = 0
        """What the present stage may still spend on the present part."""
        self._work = work // KERNEL_STEP
        self._repeats = repeats
        self._seed = seed
        self._max_removed = max_removed
        self._part = Part(0, [], 0)
        self._upper_elsewhere = self._lower_elsewhere = 0

    def next_seed(self) -> int:
        self._seed += 1
        return self._seed

    def spend(self, work: int) -> None:
        self.allowance -= work
        self._work -= work

    def goes_on(self) -> bool:
        """Whether the stage should keep at its part."""
        upper = self._upper_elsewhere + len(self._part.removed)
        lower = self._lower_elsewhere + self._part.lower
        self.deadline.progress(f"edges to remove: {upper:,} are enough, {lower:,} are needed")
        return self.allowance > 0 and self._part.is_open and not self._is_over(lower, upper)

    def solve(
        self,
        simple: SimpleGraph,
        settled: list[int],
        parts: Sequence[P],
        stages: Sequence[Stage[P]],
    ) -> Solution:
        """Improve the parts. `settled` holds the edges removed outside them."""
        self._upper_elsewhere = len(settled) + sum(len(part.removed) for part in parts)
        self._lower_elsewhere = len(settled) + sum(part.lower for part in parts)
        budget, patience = self._work, 1
        while not self._is_over(self._lower_elsewhere, self._upper_elsewhere):
            for stage in stages:
                self._apply(stage, parts, patience)
            if not self._repeats:
                break
            # Rounds give every stage a turn however soon the deadline comes.
            self._work = budget = min(4 * budget, UNLIMITED)
            patience *= 2
        removed = sorted(settled + [edge for part in parts for edge in part.removed])
        return Solution([simple.edges[edge] for edge in removed], self._lower_elsewhere, self.steps)

    def _is_over(self, lower: int, upper: int) -> bool:
        answered = self._max_removed is not None and not lower <= self._max_removed < upper
        return lower == upper or answered or self.deadline.passed()

    def _apply(self, stage: Stage[P], parts: Sequence[P], patience: int) -> None:
        """Smallest first, so that what those leave of their share goes to the larger."""
        waiting = sorted((part for part in parts if part.is_open), key=lambda part: -part.size)
        reserve = self._work - int(self._work * stage.share)
        while waiting:
            fair_share = (self._work - reserve) // len(waiting)
            self._part = part = waiting.pop()
            self.allowance = min(fair_share, patience * stage.work_per_edge * part.size)
            self._upper_elsewhere -= len(part.removed)
            self._lower_elsewhere -= part.lower
            if self.goes_on():
                stage.improve(part, self)
            self._upper_elsewhere += len(part.removed)
            self._lower_elsewhere += part.lower
