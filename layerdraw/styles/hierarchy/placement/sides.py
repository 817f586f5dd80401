"""Stand the sides of clusters upright in a placement that only came near it."""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from itertools import pairwise
from math import fsum

from layerdraw.kernels.hierarchy.part_rows import PartRows
from layerdraw.styles.hierarchy.rows.room import Spacing


def enforce_sides(part: PartRows, sides: Iterable[list[int]], spans: list[Spacing]) -> None:
    """Line up each side; then take the mean of pushing all that is too close right, and left.

    Both pushes keep every gap and span, and so does their mean. Linear time.
    """
    items = list(part.item[: part.spots])
    x: array[float] = part.x
    leader = {item: item for item in items}
    for side in sides:
        leader.update(dict.fromkeys(side, side[0]))
        x[side[0]] = fsum(x[item] for item in side) / len(side)
    spacings = [
        (items[spot - 1], items[spot], part.gap[spot])
        for start, stop in pairwise(part.row_start[: part.rows + 1])
        for spot in range(start + 1, stop)
    ]
    after: dict[int, list[tuple[int, float]]] = {item: [] for item in items}
    waiting = dict.fromkeys(items, 0)
    for a, b, gap in spacings + spans:
        after[leader[a]].append((leader[b], gap))
        waiting[leader[b]] += 1
    rightward = {item: x[item] for item in items}
    leftward = dict(rightward)
    order = [item for item in items if not waiting[item]]
    for a in order:
        for b, gap in after[a]:
            rightward[b] = max(rightward[b], rightward[a] + gap)
            waiting[b] -= 1
            if not waiting[b]:
                order.append(b)
    for a in reversed(order):
        leftward[a] = min([leftward[a], *(leftward[b] - gap for b, gap in after[a])])
    for item in items:
        x[item] = (rightward[leader[item]] + leftward[leader[item]]) / 2
