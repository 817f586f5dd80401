"""Run HiGHS within an `Effort`."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from layerdraw.ordering.effort import SECOND, Effort

if TYPE_CHECKING:
    from layerdraw.highs import Outcome, Program


def run(program: Program, effort: Effort, *, below: float) -> Outcome:
    """Look for costs under `below`. Work is counted in steps, weighed by the model's size."""
    size = program.highs.getNumRow() + program.highs.getNumCol()
    allowed = min(effort.left, 10**6 * SECOND)
    if not program.is_integer:
        each = 10_000 + 10 * size
        outcome = program.solve(below=below, iteration_limit=int(allowed / each) + 1)
        effort.spend(each * (outcome.iterations + 20))
        return outcome

    # A limit on nodes would not bound the work at the root. HiGHS asks whether to stop at the
    # same points of every run, so those are the steps.
    each = 500_000 + 1000 * size
    steps = 0

    def count(event: Any) -> None:
        nonlocal steps
        steps += 1
        event.interrupt(steps * each > allowed or effort.deadline.passed())

    program.highs.cbMipInterrupt.subscribe(count)
    outcome = program.solve(below=below)
    program.highs.cbMipInterrupt.unsubscribe(count)
    effort.spend(each * (steps + 5))
    return outcome


def whole_bound(bound: float) -> int:
    """The least whole cost that a floating-point bound allows, and at least 0."""
    return math.ceil(bound - 1e-5 - 1e-10 * bound) if bound > 0 else 0
