"""Ranks that make the arcs shortest, by network simplex (Gansner, Koutsofios, North, Vo 1993)."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.network_simplex import UNBREAKABLE
from layerdraw.styles.hierarchy.difference_constraints import DifferenceConstraints

Arc = tuple[int, int, int, int]
"""Upper node, lower node, least length, weight."""

WORK_PER_ARC = 20_000
"""Where the simplex gives up. Graphs of 100,000 nodes need under a tenth of it."""


def shortest_ranks(count: int, arcs: list[Arc]) -> list[int]:
    """The least weighted length for acyclic arcs; connected parts float freely."""
    guess = tight_ranks(count, arcs)
    if all(guess[lower] - guess[upper] == gap for upper, lower, gap, _ in arcs):
        return guess
    program = length_program(count, arcs, UNBREAKABLE)
    return program.solve(WORK_PER_ARC * (len(arcs) + 1), guess) or guess


def length_price(weight: int) -> int:
    """For each rank. An arc of weight 0 pays a little, so that it is not long for nothing."""
    return 8 * weight + 1


def length_program(count: int, arcs: list[Arc], penalty: int) -> DifferenceConstraints:
    """Charges for the arcs' length, and the penalty for each rank that one is too short."""
    program = DifferenceConstraints(count)
    for upper, lower, gap, weight in arcs:
        program.require(upper, lower, gap, penalty)
        program.shorten(upper, lower, length_price(weight))
    return program


def tight_ranks(count: int, arcs: list[Arc]) -> list[int]:
    """Longest paths, then each node with more weight below it than above sinks. Linear time."""
    below: list[list[Arc]] = [[] for _ in range(count)]
    surplus = [0] * count
    waiting = [0] * count
    for arc in arcs:
        below[arc[0]].append(arc)
        waiting[arc[1]] += 1
        surplus[arc[0]] += arc[3]
        surplus[arc[1]] -= arc[3]
    rank = [0] * count
    order = [v for v in range(count) if waiting[v] == 0]
    for v in order:
        for _, lower, gap, _ in below[v]:
            rank[lower] = max(rank[lower], rank[v] + gap)
            waiting[lower] -= 1
            if waiting[lower] == 0:
                order.append(lower)
    for v in reversed(order):
        if below[v] and surplus[v] >= 0:
            rank[v] = min(rank[lower] - gap for _, lower, gap, _ in below[v])
    return rank
