"""Branch and cut on HiGHS's simplex method, within a `Budget`.

HiGHS's own integer solver spends minutes at the root of these programs, where it can be neither
stopped nor metered. A tree of warm-started linear programs can be both. Every bound that it raises
is proven; the tree is exponential at worst.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

from layerdraw.solvers.budget import SECOND, Budget

if TYPE_CHECKING:
    from layerdraw.solvers.highs import Outcome, Program

_WHOLE = 1e-5
"""A value this near to 0 or 1 counts as that; it is above HiGHS's tolerances."""
_MOST_PROBES = 6
"""Each column that is probed costs two linear programs."""
_LEAST_GAIN = 0.05
_MOST_STALLS = 3
"""After this many rounds of rows that each gained under `_LEAST_GAIN`, a node branches."""
_ITERATION_WORK, _ITERATION_WORK_PER_ENTRY = 10_000, 20
"""The work in one simplex iteration: a fixed part, and one that grows with the program."""
_SET_UP_ITERATIONS = 15
"""A solve costs as much as this many iterations before its first."""


class LazyProgram(Protocol):
    """A program with whole costs, some of whose rows are added only when they are broken."""

    program: Program

    def cost(self) -> int:
        """That of the best solution known."""

    def raise_bound(self, bound: int) -> None: ...

    def is_open(self) -> bool: ...

    def add_rows(self, values: list[float], is_whole: bool) -> bool:
        """Learn from a solution; true if rows were added. A whole one that needs none is taken."""

    def weights(self) -> Sequence[float]:
        """For each column, a guess at how much hangs on it."""


class _Subproblem(NamedTuple):
    bound: float
    fixed: dict[int, int]
    stalls: int = 0
    """The rounds of new rows at this node that hardly raised the bound."""


def solve_linear(problem: LazyProgram, budget: Budget) -> Outcome:
    """Look for a cost under the best known. Work is counted in iterations, weighed by size."""
    highs = problem.program.highs
    size = highs.getNumRow() + highs.getNumCol() + highs.getNumNz() // 4
    each = _ITERATION_WORK + _ITERATION_WORK_PER_ENTRY * size
    allowed = max(0, min(budget.left, 10**6 * SECOND))
    outcome = problem.program.solve(
        below=problem.cost() - 1 + _slack(problem.cost()) * 2,
        iteration_limit=int(allowed / each) + 1,
    )
    budget.spend(each * (outcome.iterations + _SET_UP_ITERATIONS))
    return outcome


def whole_bound(bound: float) -> int:
    """The least whole cost that a floating-point bound allows, and at least 0."""
    return math.ceil(bound - _slack(bound)) if bound > 0 else 0


def _slack(cost: float) -> float:
    return min(0.4, 1e-3 + 1e-9 * cost)


def branch_and_cut(problem: LazyProgram, budget: Budget) -> Iterator[None]:
    """Depth first, pausing at each node, until the problem is solved or the budget is used up."""
    branching = _StrongBranching(problem, budget)
    stack = [_Subproblem(0, {})]
    while stack and problem.is_open() and not budget.used_up():
        node = stack.pop()
        if whole_bound(node.bound) >= problem.cost():
            continue
        outcome = branching.solve(node.fixed)
        if not outcome.finished:
            return
        if outcome.values is not None and whole_bound(outcome.bound) < problem.cost():
            split = [at for at, x in enumerate(outcome.values) if _WHOLE < x < 1 - _WHOLE]
            stalls = node.stalls + (outcome.bound < node.bound + _LEAST_GAIN)
            node = _Subproblem(outcome.bound, node.fixed, stalls)
            has_grown = problem.add_rows(outcome.values, not split)
            if has_grown and (stalls < _MOST_STALLS or not split):
                stack.append(node)
            elif split:
                stack += branching.children(node, outcome.values, split)
            elif whole_bound(outcome.bound) < problem.cost():
                return  # There was no room for the rows that this solution breaks.
        least = min((whole_bound(waiting.bound) for waiting in stack), default=problem.cost())
        problem.raise_bound(min(least, problem.cost()))
        yield
    if not stack:
        problem.raise_bound(problem.cost())


class _StrongBranching:
    """Probes a few columns both ways, and remembers what each gained (Achterberg et al. 2005)."""

    def __init__(self, problem: LazyProgram, budget: Budget) -> None:
        self.problem = problem
        self.budget = budget
        self.fixed: dict[int, int] = {}
        self.gains: dict[int, list[float]] = defaultdict(list)

    def solve(self, fixed: dict[int, int]) -> Outcome:
        highs = self.problem.program.highs
        for column in self.fixed.keys() - fixed.keys():
            highs.changeColBounds(column, 0, 1)
        for column, value in fixed.items():
            if self.fixed.get(column) != value:
                highs.changeColBounds(column, value, value)
        self.fixed = fixed
        return solve_linear(self.problem, self.budget)

    def children(
        self, node: _Subproblem, values: list[float], split: list[int]
    ) -> list[_Subproblem]:
        """The better one last."""
        weights = self.problem.weights()
        known = sorted(
            (at for at in split if at in self.gains),
            key=lambda at: -math.fsum(self.gains[at]) / len(self.gains[at]),
        )
        fresh = sorted(
            (at for at in split if at not in self.gains),
            key=lambda at: -weights[at] * round(min(values[at], 1 - values[at]), 4),
        )
        best, best_gain = [], -1.0
        for column in (known[: _MOST_PROBES // 2] + fresh)[:_MOST_PROBES]:
            children = []
            for value in (0, 1):
                fixed = {**node.fixed, column: value}
                children.append(_Subproblem(max(node.bound, self.solve(fixed).bound), fixed))
            gain = math.prod(child.bound - node.bound + 0.01 for child in children)
            self.gains[column].append(gain)
            if any(whole_bound(child.bound) >= self.problem.cost() for child in children):
                best = children
                break
            if gain > best_gain:
                best, best_gain = children, gain
        return sorted(best, key=lambda child: -child.bound)
