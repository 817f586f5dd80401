"""A component's cycle inequalities, and the steps on them that `auto` and `ilp` share."""

from __future__ import annotations

from random import Random

from layerdraw.kernels.ordering.cycle_packing import CyclePacking
from layerdraw.solvers.ordering.component import Component, spans

_MOST_ROWS = 1_000_000
_ROWS_PER_BACKWARD_PAIR, _FEWEST_ROWS = 20, 200
"""The room for cycles. Each has a pair that is backward in the best order."""
TOLERANCE = 0.01
"""A cycle that x breaks by less is not worth a row."""
ASCENT = 10, 2
"""The sweeps and rounds of ascent between two searches for cycles."""
_TEMPERATURES = (8, 16, 32, 64)
"""In sixteenths of a typical gain. One is drawn each time, since none suits every input."""


class CycleRelaxation:
    """Needs a loaded component. Its x is a fractional choice of the pairs to turn backward."""

    def __init__(self, component: Component) -> None:
        self.component = component
        self.random = Random(0)
        sifter = component.sifter
        rows = _ROWS_PER_BACKWARD_PAIR * sifter.backward + _FEWEST_ROWS
        self.packing = CyclePacking(sifter, min(_MOST_ROWS, rows))
        self.packing.centre_on_order()

    def add_cycles(self, tolerance: float) -> int:
        """Add cycles that x breaks by more than the tolerance, and return how many."""
        packing = self.packing
        before = packing.rows
        for first, last in spans(self.component.sifter.count):
            if self.component.is_open():
                packing.add_cycles(first, last, int(tolerance * packing.one))
        return packing.rows - before

    def round_x(self, passes: int) -> None:
        """Look for a better order near x."""
        self.packing.round_to_trial()
        self.component.sifter.anneal_trial(self.random.choice(_TEMPERATURES) // 4, passes)
        self.packing.follow_order()

    def anneal(self, passes: int) -> None:
        """Look for a better order near the best one."""
        self.component.sifter.anneal(self.random.choice(_TEMPERATURES), passes)
        self.packing.follow_order()
