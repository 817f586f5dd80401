"""The fewest crossings between two trees that are both free. A graph's two layers are two stars."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from layerdraw.kernels.ordering.couplings import Brancher
from layerdraw.solvers.ordering import frustration
from layerdraw.solvers.ordering.effort import PYTHON_STEP, SECOND, Effort
from layerdraw.solvers.ordering.facing import Facing
from layerdraw.solvers.ordering.trees import Link, Tree, arrange, count_crossings

MOST_LINKS = 4000
"""The model has up to one coupling for each pair of links. Past this there are only sweeps."""
_MOST_PAIRS_OF_SIBLINGS = 1_000_000
_MOST_COUPLINGS_FOR_HIGHS = 200_000
_MOST_SPINS_TO_SEARCH = 3000
_MOST_SWEEPS = 30
_SLICE = SECOND // 50
_HEATS = (32, 24, 16, 12, 8, 4, 0)


def solve(
    trees: list[Tree], links: Sequence[Link], method: str, effort: Effort
) -> tuple[float, int]:
    """Reorder both trees. Returns the gap, which is infinite with no bound, and the steps."""
    crossings = sweep(trees, links, method if method == "median" else "barycenter", effort)
    if crossings == 0 or method in ("barycenter", "median"):
        return math.inf, 0
    sizes = [len(children) for tree in trees for children in tree.children]
    pairs = sum(size * (size - 1) // 2 for size in sizes)
    if len(set(links)) > MOST_LINKS or pairs > _MOST_PAIRS_OF_SIBLINGS or effort.used_up():
        sweep(trees, links, "sift", effort)
        return math.inf, 0
    facing = Facing(trees, links, effort)
    steps = _improve_and_prove(facing, method)
    facing.write_back()
    return facing.gap, steps


def sweep(trees: list[Tree], links: Sequence[Link], method: str, effort: Effort) -> int:
    """Order each side against the other while that helps, and return the crossings."""
    least = count_crossings(trees, links)
    for _ in range(_MOST_SWEEPS):
        if least == 0:
            break
        trial = [tree.copy() for tree in trees]
        for side in (1, 0):
            arrange(trial, side, links, method, effort)
        crossings = count_crossings(trial, links)
        effort.spend(20 * PYTHON_STEP * len(links))
        if crossings >= least:
            break
        trees[:], least = trial, crossings
        effort.deadline.progress(f"ordering: {least:,} crossings")
        if effort.used_up():
            break
    return least


def _improve_and_prove(facing: Facing, method: str) -> int:
    """Give the local search and each exact method equal shares of work, doubled every round."""
    model = facing.model
    couplings = len(model.other) // 2
    brancher = Brancher(model, _side_to_branch_on(facing.trees))
    provers = []
    if method == "search" or (method == "auto" and model.spins <= _MOST_SPINS_TO_SEARCH):
        provers.append(_search(facing, brancher))
    if method != "search" and couplings <= _MOST_COUPLINGS_FOR_HIGHS:
        provers.append(frustration.solve(facing))
    share = 2000 * (model.nodes + couplings // 10)
    while facing.is_open():
        _anneal(facing, min(share, facing.effort.left))
        for prover in provers:
            # Loading HiGHS takes longer than the search needs for most small inputs.
            if prover is provers[0] or share > 2 * _SLICE:
                start = facing.effort.spent
                while facing.is_open() and facing.effort.spent < start + share:
                    if next(prover, True):
                        break
        share *= 2
    return brancher.steps


def _anneal(facing: Facing, work: float) -> None:
    slices = 1 + int(work / len(_HEATS) / _SLICE)
    for heat in _HEATS:
        for _ in range(slices):
            if facing.is_open():
                facing.shaker.shake(int(work / len(_HEATS) / slices), heat)


def _search(facing: Facing, brancher: Brancher) -> Iterator[None]:
    while not brancher.finished:
        if brancher.search(_SLICE // 20, facing.excess):
            facing.try_spins(brancher.found)
        if brancher.finished:
            facing.raise_bound(facing.excess)
        yield


def _side_to_branch_on(trees: Sequence[Tree]) -> int:
    """Once the shorter of two layers is in order, the bound on the other is nearly exact."""
    if any(len(tree.children[0]) < len(tree.children) - 1 for tree in trees):
        return -1
    return int(len(trees[1].children) < len(trees[0].children))
