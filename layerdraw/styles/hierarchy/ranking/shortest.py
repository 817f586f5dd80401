"""Ranks that make the arcs shortest, by network simplex (Gansner, Koutsofios, North, Vo 1993)."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from layerdraw.kernels.hierarchy.incidence import Incidence
from layerdraw.kernels.hierarchy.network_simplex import UNBREAKABLE
from layerdraw.kernels.hierarchy.tight_ranks import improved_longest_paths
from layerdraw.styles.hierarchy.difference_constraints import DifferenceConstraints

Arc = tuple[int, int, int, int]
"""Upper node, lower node, least length, weight."""

WORK_PER_ARC = 20_000
"""Where the simplex gives up. Its work grows as about the square of the size."""
_WINDOW, _OVERLAP = 4000, 1000
"""So many nodes are solved at once. The last of them miss their arcs below, and come again."""


def shortest_ranks(count: int, arcs: list[Arc]) -> list[int]:
    """The least weighted length for acyclic arcs, or nearly that if they are very many.

    Connected parts float freely.
    """
    guess = tight_ranks(count, arcs)
    if all(guess[lower] - guess[upper] == gap for upper, lower, gap, _ in arcs):
        return guess
    if count > _WINDOW:
        return _by_windows(count, arcs, guess)
    program = length_program(count, arcs, UNBREAKABLE)
    return program.solve(WORK_PER_ARC * (len(arcs) + 1), guess) or guess


def _by_windows(count: int, arcs: list[Arc], guess: list[int]) -> list[int]:
    """Solve a window of nodes at a time from the top, with those above it fixed. Linear time."""
    order = sorted(incidence_of(count, arcs).topological_order(), key=guess.__getitem__)
    place = [0] * count
    for i, v in enumerate(order):
        place[v] = i
    arcs = sorted(arcs, key=lambda arc: place[arc[1]])
    heads = [place[arc[1]] for arc in arcs]
    rank = guess.copy()
    for start in range(0, count, _WINDOW - _OVERLAP):
        nodes = order[start : start + _WINDOW]
        # One more variable stands for rank 0, and the arcs from above start there.
        zero = len(nodes)
        inner = [
            (place[a] - start, place[b] - start, gap, weight)
            if place[a] >= start
            else (zero, place[b] - start, rank[a] + gap, weight)
            for a, b, gap, weight in arcs[
                bisect_left(heads, start) : bisect_left(heads, start + zero)
            ]
        ]
        program = length_program(zero + 1, inner, UNBREAKABLE)
        # A source may have all its arcs further down, so nothing else would hold it.
        for source in sorted(set(range(zero)).difference([arc[1] for arc in inner])):
            program.attract(zero, source, guess[nodes[source]], 1)
        near = tight_ranks(zero + 1, inner)
        solved = program.solve(WORK_PER_ARC * (len(inner) + 1), near) or near
        for v, own in zip(nodes, solved, strict=False):
            rank[v] = own - solved[zero]
    return rank


def length_price(weight: int) -> int:
    """For each rank. An arc of weight 0 pays a little, so that it is not long for nothing."""
    return 8 * weight + 1


def length_program(count: int, arcs: list[Arc], penalty: int) -> DifferenceConstraints:
    """Charges for the arcs' length, and the penalty for each rank that one is too short."""
    program = DifferenceConstraints(count)
    program.arcs = [(upper, lower, gap, penalty) for upper, lower, gap, _ in arcs]
    for upper, lower, _, weight in arcs:
        program.shorten(upper, lower, length_price(weight))
    return program


def tight_ranks(count: int, arcs: list[Arc]) -> list[int]:
    """Ranks with fairly short arcs, in linear time."""
    gaps, weights = [arc[2] for arc in arcs], [arc[3] for arc in arcs]
    return improved_longest_paths(incidence_of(count, arcs), gaps, weights)


def incidence_of(count: int, arcs: Sequence[tuple[int, ...]]) -> Incidence:
    return Incidence(count, [arc[0] for arc in arcs], [arc[1] for arc in arcs])
