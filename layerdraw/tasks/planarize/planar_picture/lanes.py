"""Give each jumper a place of its own in the rows that it passes, round the parts if it can."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from heapq import nsmallest
from itertools import accumulate, pairwise
from typing import NamedTuple

from layerdraw.tasks.planarize.planar_picture.board import Board

_CHOICES = 14
# Costs, in crossings.
_BETWEEN_PINS = 2
_THROUGH_A_SIDE = 4
_SIDEWAYS = 0.3


class _Spot(NamedTuple):
    """A gap, numbered 2i before token i, or a token, numbered 2i + 1."""

    place: int
    x: float
    toll: int
    above: tuple[int, int]
    """How many edges of the channel above are wholly to its left, and not wholly to its right."""
    below: tuple[int, int]


def with_lanes(board: Board, rows: list[list[int]], edges: list[int]) -> list[list[int]]:
    """The rows of the kept ones among these edges, with tokens for the others."""
    jumpers = [e for e in edges if e >= board.first_lane]
    if not jumpers:
        return rows
    count, ends = len(board.scene.ids), board.scene.ends
    layer = {token: i for i, row in enumerate(rows) for token in row if token < count}
    spans = {e: sorted(ends[e], key=layer.__getitem__) for e in edges}
    places = [{token: 2 * i + 1 for i, token in enumerate(row)} for row in rows]
    arriving: list[list[int]] = [[] for _ in rows]
    leaving: list[list[int]] = [[] for _ in rows]
    for e, (upper, lower) in spans.items():
        weight = _THROUGH_A_SIDE if board.share_a_part(upper, lower) else 1
        for i in range(layer[upper], layer[lower]) if e < board.first_lane else ():
            leaving[i] += [places[i].get(count + e) or places[i][upper]] * weight
            arriving[i + 1] += [places[i + 1].get(count + e) or places[i + 1][lower]] * weight
    spots = [_spots(board, *each) for each in zip(rows, arriving, leaving, strict=True)]
    keyed: list[list[tuple[tuple[int, ...], int]]] = [
        [((place,), token) for token, place in row.items()] for row in places
    ]
    for e in jumpers:
        start, stop = (spots[layer[end]][places[layer[end]][end]] for end in spans[e])
        top, bottom = (layer[end] for end in spans[e])
        path = _cheapest(start, spots[top + 1 : bottom], stop)
        for i in range(1, len(path) - 1):
            # Jumpers that share gaps keep the order in which they came together.
            keyed[top + i].append(((*path[i::-1], *path[i + 1 :]), count + e))
    return [[token for _, token in sorted(row)] for row in keyed]


def _spots(board: Board, row: list[int], arriving: list[int], leaving: list[int]) -> list[_Spot]:
    count = len(board.scene.ids)
    widths = [0.5 if token < count else 0.15 for token in row for _ in range(2)]
    middle = math.fsum(widths) / 2
    parts = [board.pin_of.get(token, (None,))[0] for token in row]
    closed = {2 * i for i, (a, b) in enumerate(pairwise(parts), 1) if a == b and a is not None}
    arriving.sort()
    leaving.sort()
    return [
        _Spot(
            place,
            x - middle,
            _BETWEEN_PINS * (place in closed),
            (bisect_left(arriving, place), bisect_right(arriving, place)),
            (bisect_left(leaving, place), bisect_right(leaving, place)),
        )
        for place, x in enumerate(accumulate(widths, initial=0.0))
    ]


def _cheapest(start: _Spot, between: list[list[_Spot]], stop: _Spot) -> list[int]:
    """The place in each row, by dynamic programming over the best few gaps of each."""
    reached: list[tuple[float, _Spot, list[int]]] = [(0, start, [start.place])]
    for gaps in (*(row[::2] for row in between), [stop]):
        cheapest = min(reached)[1]
        near = nsmallest(_CHOICES, gaps, key=lambda gap: _step(cheapest, gap) + _aside(gap, stop))
        extended = []
        for gap in near:
            cost, path = min((cost + _step(spot, gap), path) for cost, spot, path in reached)
            extended.append((cost + gap.toll, gap, [*path, gap.place]))
        reached = extended
    return reached[0][2]


def _step(upper: _Spot, lower: _Spot) -> float:
    crossings = max(0, upper.below[0] - lower.above[1], lower.above[0] - upper.below[1])
    run = abs(upper.x - lower.x)
    return crossings + _SIDEWAYS * run * (1 + run / 8)


def _aside(gap: _Spot, stop: _Spot) -> float:
    return gap.toll + abs(gap.x - stop.x)
