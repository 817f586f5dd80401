"""The fewest crossings between two trees that are both free. A graph's two layers are two stars.

Sweeps give a start. A local search and two exact methods then take turns, until the order is proven
or the budget ends. The problem is NP-hard (Garey and Johnson 1983), and the model is quadratic in
the links.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from layerdraw.kernels.ordering.two_sided_search import BranchAndBound
from layerdraw.solvers.budget import PYTHON_STEP, SECOND, Budget
from layerdraw.solvers.ordering import odd_cycles
from layerdraw.solvers.ordering.tree_pair import TreePair
from layerdraw.solvers.ordering.trees import Link, Tree, arrange, count_crossings

MOST_LINKS = 4000
"""The model has up to one coupling for each pair of links. Past this there are only sweeps."""
_MOST_PAIRS_OF_SIBLINGS = 1_000_000
"""The model has a spin for each."""
_MOST_COUPLINGS_FOR_HIGHS = 200_000
_MOST_SPINS_TO_SEARCH = 3000
"""Past these two sizes a method has no hope of a proof, and gets no share of the work."""
_MOST_SWEEPS = 30
"""Sweeps stop helping long before; this only bounds the worst case."""
_SLICE = SECOND // 50
"""The work between looks at the deadline."""
_TEMPERATURES = (32, 24, 16, 12, 8, 4, 0)
"""A cooling schedule, in sixteenths of a crossing."""
_FIRST_SHARE = 2000
"""The work in the first round, for each node and each ten couplings."""


def solve(
    trees: list[Tree], links: Sequence[Link], method: str, budget: Budget
) -> tuple[float, int]:
    """Reorder both trees. Returns the gap, which is infinite with no bound, and the steps."""
    crossings = sweep(trees, links, method if method == "median" else "barycenter", budget)
    if crossings == 0 or method in ("barycenter", "median"):
        return math.inf, 0
    sizes = [len(children) for tree in trees for children in tree.children]
    pairs = sum(size * (size - 1) // 2 for size in sizes)
    if len(set(links)) > MOST_LINKS or pairs > _MOST_PAIRS_OF_SIBLINGS or budget.used_up():
        sweep(trees, links, "sift", budget)
        return math.inf, 0
    tree_pair = TreePair(trees, links, budget)
    steps = _improve_and_prove(tree_pair, method)
    tree_pair.write_back()
    return tree_pair.gap, steps


def sweep(trees: list[Tree], links: Sequence[Link], method: str, budget: Budget) -> int:
    """Order each side against the other while that helps, and return the crossings."""
    least = count_crossings(trees, links)
    for _ in range(_MOST_SWEEPS):
        if least == 0:
            break
        trial = [tree.copy() for tree in trees]
        for side in (1, 0):
            arrange(trial, side, links, method, budget)
        crossings = count_crossings(trial, links)
        budget.spend(20 * PYTHON_STEP * len(links))
        if crossings >= least:
            break
        trees[:], least = trial, crossings
        budget.deadline.progress(f"ordering: {least:,} crossings")
        if budget.used_up():
            break
    return least


def _improve_and_prove(tree_pair: TreePair, method: str) -> int:
    """Give the local search and each exact method equal shares of work, doubled every round."""
    model = tree_pair.model
    couplings = len(model.other) // 2
    exact = BranchAndBound(model, _side_to_branch_on(tree_pair.trees))
    provers = []
    if method == "search" or (method == "auto" and model.spins <= _MOST_SPINS_TO_SEARCH):
        provers.append(_search(tree_pair, exact))
    if method != "search" and couplings <= _MOST_COUPLINGS_FOR_HIGHS:
        provers.append(odd_cycles.solve(tree_pair))
    share = _FIRST_SHARE * (model.nodes + couplings // 10)
    while tree_pair.is_open():
        _anneal(tree_pair, min(share, tree_pair.budget.left))
        for prover in provers:
            # Loading HiGHS takes longer than the search needs for most small inputs.
            if prover is provers[0] or share > 2 * _SLICE:
                start = tree_pair.budget.spent
                while tree_pair.is_open() and tree_pair.budget.spent < start + share:
                    if next(prover, True):
                        break
        share *= 2
    return exact.steps


def _anneal(tree_pair: TreePair, work: float) -> None:
    slices = 1 + int(work / len(_TEMPERATURES) / _SLICE)
    for temperature in _TEMPERATURES:
        for _ in range(slices):
            if tree_pair.is_open():
                tree_pair.local_search.run(int(work / len(_TEMPERATURES) / slices), temperature)


def _search(tree_pair: TreePair, exact: BranchAndBound) -> Iterator[None]:
    while not exact.finished:
        if exact.search(_SLICE // 20, tree_pair.excess):
            tree_pair.try_spins(exact.found)
        if exact.finished:
            tree_pair.raise_bound(tree_pair.excess)
        yield


def _side_to_branch_on(trees: Sequence[Tree]) -> int:
    """Once the shorter of two layers is in order, the bound on the other is nearly exact."""
    if any(len(tree.children[0]) < len(tree.children) - 1 for tree in trees):
        return -1
    return int(len(trees[1].children) < len(trees[0].children))
