"""The method `ilp`: a weighted feedback arc set in HiGHS, with cycles added as they are broken.

Grötschel, Jünger and Reinelt 1984; Jünger and Mutzel 1997.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from layerdraw.ordering.effort import Effort
from layerdraw.ordering.group import Group
from layerdraw.ordering.parity_cuts import add_parity_cuts
from layerdraw.ordering.programs import run, whole_bound
from layerdraw.ordering.relaxation import Relaxation

_ROUNDS_OF_SEEDING = 6
_ROUNDS_OF_PARITY_CUTS = 5


def solve(group: Group) -> Iterator[None]:
    """Work until the group is proven or the effort is used up. Every bound comes from HiGHS."""
    relaxation = Relaxation(group)
    # Cheap rounds of ascent find most of the cycles that matter.
    for _ in range(_ROUNDS_OF_SEEDING):
        relaxation.add_cycles(0.01)
        relaxation.packing.ascend(10, 2)
    relaxation.round_x(20)
    if not group.is_open():
        return
    model = _Model(relaxation)
    cut_rounds = 0
    while group.is_open() and cut_rounds <= _ROUNDS_OF_PARITY_CUTS and model.solve(group.effort):
        if not relaxation.add_cycles(1e-4):
            cut_rounds += 1
            if not add_parity_cuts(relaxation.packing, relaxation.random):
                break
    if group.is_open():
        yield
        model.search(group.effort)


def close_gap(relaxation: Relaxation, effort: Effort) -> None:
    """Search the orders that the packing's flows do not rule out."""
    packing = relaxation.packing
    # An order's excess is the bound plus what it wastes of each column and row.
    allowance = (relaxation.group.sifter.excess - 1) * packing.scale - packing.bound()
    model = _Model(relaxation)
    model.update()
    highs = model.program.highs
    for column in range(packing.columns):
        if abs(packing.spare[column]) > allowance:
            x = packing.spare[column] < 0
            highs.changeColBounds(column, x, x)
    for row in range(packing.rows):
        if packing.fitted[row] > allowance:
            highs.changeRowBounds(row, packing.demand[row], packing.demand[row])
    model.search(effort)


class _Model:
    """The packing's columns and rows, in HiGHS."""

    def __init__(self, relaxation: Relaxation) -> None:
        from layerdraw.highs import Program

        self.relaxation = relaxation
        self.program = Program([], relaxation.group.effort.deadline)
        self.columns = self.rows = 0

    def update(self) -> None:
        packing, gain = self.relaxation.packing, self.relaxation.group.sifter.gain
        self.program.add_columns([gain[at] for at in packing.pair[self.columns : packing.columns]])
        start = packing.row_start
        rows = [
            Counter(packing.entry[start[row] : start[row + 1]])
            for row in range(self.rows, packing.rows)
        ]
        self.program.add_rows(
            [list(row) for row in rows],
            lower=list(packing.demand[self.rows : packing.rows]),
            coefficients=[list(row.values()) for row in rows],
        )
        self.columns, self.rows = packing.columns, packing.rows

    def solve(self, effort: Effort) -> bool:
        """Raise the bound, and hand x to the packing. False if there is no new x."""
        group, packing = self.relaxation.group, self.relaxation.packing
        self.update()
        excess = group.sifter.excess
        outcome = run(self.program, effort, below=excess - 0.5)
        group.raise_bound(min(excess, whole_bound(outcome.bound)))
        if outcome.values is None:
            return False
        for column, x in enumerate(outcome.values):
            packing.set_x(column, round(round(x, 6) * packing.one))
        self.relaxation.round_x(0)
        return True

    def search(self, effort: Effort) -> None:
        """Solve in whole numbers, again and again while the solution leaves a cycle."""
        relaxation = self.relaxation
        self.program.require_integers()
        while relaxation.group.is_open() and not effort.used_up() and self.solve(effort):
            if not relaxation.add_cycles(0.5):
                return
