"""Positions along the rows in linear time, for graphs too large for the simplex."""

from __future__ import annotations

import math
from array import array
from itertools import accumulate, pairwise

from layerdraw.kernels.hierarchy.springs import Springs
from layerdraw.styles.hierarchy.rows.room import Room, Spacing

Segment = tuple[int, int, float, int]
"""Upper item, lower item, the difference in x at which it is vertical, and its weight."""

_VISITS = 5_000_000
_LEAST_SWEEPS, _MOST_SWEEPS = 30, 200
_STIFFEST = 4000
_GIVES = (100_000, 300, 60, 12)
"""In points. True springs find the overall shape, and slack ones then stand edges upright."""


def relax_rows(
    room: Room, rows: list[list[int]], segments: list[Segment], spans: list[Spacing]
) -> dict[int, float]:
    """Positions that keep every spacing and the clusters' sides vertical, with little slant."""
    items = [item for row in rows for item in row]
    number = {item: i for i, item in enumerate(items)}
    spacings = room.spacings(rows)
    unit = max(0.125, sum(gap for _, _, gap in spacings) / 2**27)
    gaps = (math.ceil(gap / unit) for _, _, gap in spacings)
    packed = array("q")
    for row in rows:
        offsets = list(accumulate((next(gaps) for _ in row[1:]), initial=0))
        packed.extend([offset - offsets[-1] // 2 for offset in offsets])
    sides = [
        side
        for borders in room.layered.borders[1:]
        if borders.left[0] in number
        for side in (borders.left, borders.right)
    ]
    segments = segments + [(a, b, 0, _STIFFEST) for side in sides for a, b in pairwise(side)]
    springs = Springs(
        array("i", accumulate(map(len, rows), initial=0)),
        packed,
        array("i", [number[segment[0]] for segment in segments]),
        array("i", [number[segment[1]] for segment in segments]),
        array("i", [round(segment[2] / unit) for segment in segments]),
        array("i", [min(_STIFFEST, 16 * segment[3]) for segment in segments]),
    )
    sweeps = max(_LEAST_SWEEPS, min(_MOST_SWEEPS, _VISITS // len(items)))
    for i, give in enumerate(_GIVES):
        springs.relax(sweeps // (1 + i), math.ceil(give / unit))
    x = {item: unit * place for item, place in zip(items, springs.positions(), strict=True)}
    return _enforced(x, sides, spacings + spans) if spans else x


def _enforced(
    x: dict[int, float], sides: list[list[int]], spacings: list[Spacing]
) -> dict[int, float]:
    """Line up each side; then the mean of pushing all that is too close right, and left."""
    leader = {item: item for item in x}
    for side in sides:
        leader.update(dict.fromkeys(side, side[0]))
        x[side[0]] = sum(x[item] for item in side) / len(side)
    after: dict[int, list[tuple[int, float]]] = {item: [] for item in x}
    waiting = dict.fromkeys(x, 0)
    for a, b, gap in spacings:
        after[leader[a]].append((leader[b], gap))
        waiting[leader[b]] += 1
    rightward, leftward = dict(x), dict(x)
    order = [item for item in x if not waiting[item]]
    for a in order:
        for b, gap in after[a]:
            rightward[b] = max(rightward[b], rightward[a] + gap)
            waiting[b] -= 1
            if not waiting[b]:
                order.append(b)
    for a in reversed(order):
        leftward[a] = min([leftward[a], *(leftward[b] - gap for b, gap in after[a])])
    return {item: (rightward[leader[item]] + leftward[leader[item]]) / 2 for item in x}
