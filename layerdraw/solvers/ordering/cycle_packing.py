"""The method `auto`: a packing of cycles as the bound, and its x as the guide to better orders.

That proves most components with no call to HiGHS. When a small gap stays, the packing fixes most
columns, and HiGHS searches what is left.
"""

from __future__ import annotations

from collections.abc import Iterator

from layerdraw.solvers.budget import SECOND
from layerdraw.solvers.ordering.component import Component
from layerdraw.solvers.ordering.feedback_arc_set import close_gap
from layerdraw.solvers.ordering.parity_cuts import add_parity_cuts
from layerdraw.solvers.ordering.relaxation import ASCENT, TOLERANCE, CycleRelaxation

# A round of ascent is cheap. Rounding x and seeking cuts are not, so they come more seldom.
_ROUNDS_IN_A_TURN = 64
_ROUNDS_BETWEEN_CUTS = 8
_ROUNDS_BETWEEN_ORDERS = 4
_ROWS_TIMES_GAP_FOR_HIGHS = 20_000
"""HiGHS is called once the rows times the gap are this small; the bar drops with each turn."""
_PASSES_PER_TURN, _MOST_PASSES = 20, 200
"""Of sifting. A component that stays open is cooled more slowly."""


def solve(component: Component) -> Iterator[None]:
    """Work until the component is proven or the budget is used up, pausing between turns."""
    relaxation = CycleRelaxation(component)
    turn = 0
    while component.is_open():
        turn += 1
        _pack(relaxation, min(_MOST_PASSES, _PASSES_PER_TURN * turn))
        is_power_of_two = turn.bit_count() == 1
        small = relaxation.packing.rows * component.gap / component.sifter.typical_gain()
        if is_power_of_two and component.is_open() and small <= turn * _ROWS_TIMES_GAP_FOR_HIGHS:
            close_gap(relaxation, component.budget.part(turn * SECOND))
        if component.is_open():
            yield


def _pack(relaxation: CycleRelaxation, passes: int) -> None:
    component, packing = relaxation.component, relaxation.packing
    for round in range(1, _ROUNDS_IN_A_TURN + 1):
        packing.drop_idle_rows(packing.one // 10)
        added = relaxation.add_cycles(TOLERANCE)
        packing.ascend(*ASCENT)
        component.raise_bound(-(-packing.bound() // packing.scale))
        if round % _ROUNDS_BETWEEN_ORDERS == 0 and component.is_open():
            relaxation.round_x(passes)
            if component.is_open():
                relaxation.anneal(passes)
        if not component.is_open():
            return
        has_settled = added <= packing.rows // 100
        if round % _ROUNDS_BETWEEN_CUTS == 0 and has_settled:
            add_parity_cuts(relaxation)
