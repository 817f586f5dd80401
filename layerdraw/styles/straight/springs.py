"""Positions along ordered layers: compact, balanced, and with short edges."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from layerdraw.graph.simple import SimpleGraph
from layerdraw.kernels.isotonic import Isotonic
from layerdraw.styles.straight import room

_SWEEP_WORK = 40_000
"""The nodes to move in all, within 3 to 100 sweeps, so that the time stays linear."""
_SETTLED = 0.05
"""In points: a smaller move cannot be seen."""
_NO_PULL = 1e-6
"""The weight with which a lone node stays where it is."""


def along_rows(
    graph: SimpleGraph, rows: Sequence[Sequence[int]], layers: list[int], steps: list[float]
) -> list[float]:
    """Each node's x, at least its step to the right of the node before it. No row may be empty.

    Nodes are first lined up with their median neighbours, after Brandes and Köpf (2002). Edges
    then act as springs, and one layer at a time moves to where it rests. Takes linear time.
    """
    xs = _lined_up(graph.neighbours, rows, layers, steps)
    _relax(graph.neighbours, rows, layers, steps, xs)
    _close_up(graph.components(), rows, steps, xs)
    return xs


def _lined_up(
    neighbours: list[list[int]],
    rows: Sequence[Sequence[int]],
    layers: list[int],
    steps: list[float],
) -> list[float]:
    """Join nodes into vertical blocks, and put each midway between its two extreme places."""
    position = [0] * len(layers)
    for row in rows:
        for at, node in enumerate(row):
            position[node] = at
    block = list(range(len(layers)))
    for upper, lower in pairwise(rows):
        taken = -1
        for node in upper:
            layer = layers[node] + 1
            below = sorted(
                position[other]
                for other in neighbours[node]
                if layers[other] == layer and position[other] > taken
            )
            if below:
                taken = below[(len(below) - 1) // 2]
                block[lower[taken]] = block[node]
    order, after = _left_to_right(block, len(layers), rows)
    low = [0.0] * len(layers)
    for group in order:
        for _, node in after[group]:
            low[block[node]] = max(low[block[node]], low[group] + steps[node])
    high = [max(low, default=0.0)] * len(layers)
    for group in reversed(order):
        for _, node in after[group]:
            high[group] = min(high[group], high[block[node]] - steps[node])
    return [(low[group] + high[group]) / 2 for group in block]


def _left_to_right(
    group_of: list[int], count: int, rows: Sequence[Sequence[int]]
) -> tuple[list[int], list[list[room.Pair]]]:
    """The groups in an order that suits every row, and the row neighbours that each one precedes.

    Groups that interlock, and all those to their right, are left out of the order.
    """
    after: list[list[room.Pair]] = [[] for _ in range(count)]
    waiting = [0] * count
    for row in rows:
        for a, b in pairwise(row):
            if group_of[a] != group_of[b]:
                after[group_of[a]].append((a, b))
                waiting[group_of[b]] += 1
    order = [group for group in range(count) if not waiting[group]]
    for group in order:
        for _, node in after[group]:
            waiting[group_of[node]] -= 1
            if not waiting[group_of[node]]:
                order.append(group_of[node])
    return order, after


def _relax(
    neighbours: list[list[int]],
    rows: Sequence[Sequence[int]],
    layers: list[int],
    steps: list[float],
    xs: list[float],
) -> None:
    """Lower the sum of the squared lengths of the edges."""
    offsets = [list(accumulate(steps[node] for node in row)) for row in rows]
    turns = [*range(len(rows)), *range(len(rows) - 2, 0, -1)]
    for _ in range(max(3, min(100, _SWEEP_WORK // (len(layers) + 1)))):
        moved = [settle(neighbours, rows[turn], offsets[turn], xs) for turn in turns]
        if max(moved, default=0.0) < _SETTLED:
            break


def settle(
    neighbours: list[list[int]], row: Sequence[int], offsets: list[float], xs: list[float]
) -> float:
    """Move one row to where its springs rest, and return the longest move."""
    x_of = xs.__getitem__
    wishes = [
        (math.fsum(map(x_of, others)) / len(others), len(others))
        if (others := neighbours[node])
        else (xs[node], _NO_PULL)
        for node in row
    ]
    return move_row(row, offsets, wishes, xs)


def move_row(
    row: Sequence[int],
    offsets: list[float],
    wishes: list[tuple[float, float]],
    xs: list[float],
    low: float = -math.inf,
    high: float = math.inf,
) -> float:
    """Move the nodes as near as can be to their wishes, (x, weight); return the longest move.

    Each ends at its offset plus a shift, within the bounds, that never falls along the row.
    """
    shifts = Isotonic(len(row))
    for (x, weight), offset in zip(wishes, offsets, strict=True):
        shifts.add(x - offset, weight, 0.0)
    shifts.solve(low, high)
    longest = 0.0
    for node, offset, shift in zip(row, offsets, shifts.x, strict=True):
        longest = max(longest, abs(xs[node] - offset - shift))
        xs[node] = offset + shift
    return longest


def _close_up(
    components: list[list[int]], rows: Sequence[Sequence[int]], steps: list[float], xs: list[float]
) -> None:
    """Slide each component to the left as far as it goes: no spring draws them together."""
    if len(components) < 2:
        return
    component_of = [0] * len(xs)
    for number, nodes in enumerate(components):
        for node in nodes:
            component_of[node] = number
    order, after = _left_to_right(component_of, len(components), rows)
    margin = min(xs)
    shifts = [margin - min(xs[node] for node in nodes) for nodes in components]
    for number in order:
        for a, b in after[number]:
            needed = xs[a] + shifts[number] + steps[b] - xs[b]
            shifts[component_of[b]] = max(shifts[component_of[b]], needed)
    for number in order:
        for node in components[number]:
            xs[node] += shifts[number]
