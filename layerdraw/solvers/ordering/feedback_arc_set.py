"""The method `ilp`: a weighted feedback arc set in HiGHS, with cycles added as they are broken.

Grötschel, Jünger and Reinelt 1984; Jünger and Mutzel 1997. Their program has a column for
every pair and a row for each broken cycle of three. This one has columns only for the arcs on the
cycles found so far, which may be of any length. Exact, and exponential at worst.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from layerdraw.solvers.budget import PYTHON_STEP, Budget
from layerdraw.solvers.ordering.branch_and_cut import branch_and_cut, solve_linear, whole_bound
from layerdraw.solvers.ordering.component import Component
from layerdraw.solvers.ordering.parity_cuts import add_parity_cuts
from layerdraw.solvers.ordering.relaxation import ASCENT, TOLERANCE, CycleRelaxation

_ROUNDS_OF_SEEDING = 6
_ROUNDS_OF_PARITY_CUTS = 5
"""After these, branching is left to close the gap."""


def solve(component: Component) -> Iterator[None]:
    """Work until the component is proven or the budget is used up. Every bound comes from HiGHS."""
    relaxation = CycleRelaxation(component)
    # Cheap rounds of ascent find most of the cycles that matter.
    for _ in range(_ROUNDS_OF_SEEDING):
        relaxation.add_cycles(TOLERANCE)
        relaxation.packing.ascend(*ASCENT)
    relaxation.round_x(20)
    if not component.is_open():
        return
    model = _FeedbackArcProgram(relaxation)
    cut_rounds = 0
    while component.is_open() and cut_rounds <= _ROUNDS_OF_PARITY_CUTS:
        model.update()
        outcome = solve_linear(model, component.budget)
        model.raise_bound(whole_bound(outcome.bound))
        if outcome.values is None:
            return
        if not model.add_rows(outcome.values, True):
            cut_rounds += 1
            if not add_parity_cuts(relaxation):
                break
        yield
    model.update()
    yield from branch_and_cut(model, component.budget)


def close_gap(relaxation: CycleRelaxation, budget: Budget) -> None:
    """Search the orders that the packing's flows do not rule out."""
    packing = relaxation.packing
    # An order's excess is the bound plus what it wastes of each column and row.
    allowance = (relaxation.component.sifter.excess - 1) * packing.scale - packing.bound()
    model = _FeedbackArcProgram(relaxation)
    model.update()
    highs = model.program.highs
    for column in range(packing.columns):
        if abs(packing.spare[column]) > allowance:
            x = packing.spare[column] < 0
            highs.changeColBounds(column, x, x)
    for row in range(packing.rows):
        if packing.fitted[row] > allowance:
            highs.changeRowBounds(row, packing.demand[row], packing.demand[row])
    for _ in branch_and_cut(model, budget):
        pass


class _FeedbackArcProgram:
    """The packing's columns and rows, in HiGHS."""

    def __init__(self, relaxation: CycleRelaxation) -> None:
        from layerdraw.solvers.highs import Program

        self.relaxation = relaxation
        self.component = relaxation.component
        self.program = Program([], self.component.budget.deadline)
        self.costs: list[int] = []
        self.rows = 0

    def cost(self) -> int:
        return self.component.sifter.excess

    def raise_bound(self, bound: int) -> None:
        self.component.raise_bound(min(bound, self.cost()))

    def is_open(self) -> bool:
        return self.component.is_open()

    def weights(self) -> list[int]:
        return self.costs

    def add_rows(self, values: list[float], is_whole: bool) -> bool:
        packing = self.relaxation.packing
        for column, x in enumerate(values):
            packing.set_x(column, round(round(x, 6) * packing.one))
        self.component.budget.spend(4 * PYTHON_STEP * len(values))
        self.relaxation.round_x(0)
        added = self.relaxation.add_cycles(1e-4 if is_whole else 0.1)
        self.update()
        return added > 0

    def update(self) -> None:
        packing, gain = self.relaxation.packing, self.component.sifter.gain
        if costs := [gain[at] for at in packing.pair[len(self.costs) : packing.columns]]:
            self.program.add_columns(costs)
            self.costs += costs
        start = packing.row_start
        rows = [
            Counter(packing.entry[start[row] : start[row + 1]])
            for row in range(self.rows, packing.rows)
        ]
        if rows:
            self.program.add_rows(
                [list(row) for row in rows],
                lower=list(packing.demand[self.rows : packing.rows]),
                coefficients=[list(row.values()) for row in rows],
            )
        self.component.budget.spend(40 * PYTHON_STEP * len(rows))
        self.rows = packing.rows
