"""Positions along the rows in linear time, for graphs too large for the simplex."""

from __future__ import annotations

from itertools import pairwise

from layerdraw.styles.hierarchy.layered import Layered
from layerdraw.styles.hierarchy.room import Spacing


def align_and_balance(
    layered: Layered,
    rows: list[list[int]],
    segments: list[tuple[int, int]],
    spacings: list[Spacing],
) -> dict[int, float]:
    """The mean of the middle two of four extreme layouts (Brandes and Köpf 2002).

    Keeps every spacing, cluster sides vertical, and long edges vertical unless they cross each
    other. Blocks are packed by longest paths, which needs none of the paper's class shifts.
    """
    items = [item for row in rows for item in row]
    # From here on items are numbered row by row, so that numbers compare as positions do.
    number = {item: i for i, item in enumerate(items)}
    sides = [
        (number[a], number[b])
        for borders in layered.borders[1:]
        if borders.left[0] in number
        for a, b in (*pairwise(borders.left), *pairwise(borders.right))
    ]
    pairs = [(number[a], number[b]) for a, b in segments]
    inner = [(number[a], number[b]) for a, b in segments if min(a, b) >= layered.nodes]
    allowed = _clear_of(len(items), sides + _rising(_clear_of(len(items), sides, inner)), pairs)
    usable = set(allowed + sides)
    gaps = [(number[a], number[b], gap) for a, b, gap in spacings]
    starts = [number[row[0]] for row in rows] + [len(items)]

    layouts = []
    for downward in True, False:
        neighbours: list[list[int]] = [[] for _ in items]
        for a, b in sorted(pairs + sides):
            neighbours[b if downward else a].append(a if downward else b)
        for step in 1, -1:
            root = list(range(len(items)))
            for start, stop in list(pairwise(starts))[:: 1 if downward else -1]:
                _align(range(start, stop)[::step], step, neighbours, usable, root)
            layouts.append(_pack(root, gaps, step))
    narrowest = min(layouts, key=lambda x: max(x) - min(x))
    for i, x in enumerate(layouts):
        shift = max(narrowest) - max(x) if i % 2 else min(narrowest) - min(x)
        layouts[i] = [position + shift for position in x]
    middles = (sorted(four)[1:3] for four in zip(*layouts, strict=True))
    return {item: (low + high) / 2 for item, (low, high) in zip(items, middles, strict=True)}


def _rising(segments: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """A subset in which no two cross."""
    kept: list[tuple[int, int]] = []
    for a, b in sorted(segments):
        if not kept or b > kept[-1][1]:
            kept.append((a, b))
    return kept


def _clear_of(
    count: int, strong: list[tuple[int, int]], segments: list[tuple[int, int]]
) -> list[tuple[int, int]]:
    """The segments that cross none of the strong ones, which must not cross each other."""
    least, most = [-1] * count, [count] * count
    for a, b in strong:
        least[b] = most[b] = a
    for b in range(1, count):
        least[b] = max(least[b], least[b - 1])
        most[count - 1 - b] = min(most[count - 1 - b], most[count - b])
    return [(a, b) for a, b in segments if least[b] <= a <= most[b]]


def _align(
    row: range,
    step: int,
    neighbours: list[list[int]],
    usable: set[tuple[int, int]],
    root: list[int],
) -> None:
    """Join each item of the row to a median neighbour's block, if that crosses no earlier join."""
    reached = None
    for item in row:
        others = neighbours[item]
        for other in others[(len(others) - 1) // 2 : len(others) // 2 + 1][::step]:
            is_ahead = reached is None or (other - reached) * step > 0
            if is_ahead and (min(item, other), max(item, other)) in usable:
                root[item], reached = root[other], other
                break


def _pack(root: list[int], gaps: list[Spacing], step: int) -> list[float]:
    """Push the blocks to one side, then draw back those that only that side held."""
    after: list[list[tuple[int, float]]] = [[] for _ in root]
    waiting = [0] * len(root)
    for a, b, gap in gaps:
        near, far = (root[a], root[b]) if step > 0 else (root[b], root[a])
        after[near].append((far, gap))
        waiting[far] += 1
    x = [0.0] * len(root)
    order = [block for block, own in enumerate(root) if own == block and not waiting[block]]
    for block in order:
        for far, gap in after[block]:
            x[far] = max(x[far], x[block] + gap)
            waiting[far] -= 1
            if not waiting[far]:
                order.append(far)
    for block in reversed(order):
        if after[block]:
            x[block] = min(x[far] - gap for far, gap in after[block])
    return [step * x[block] for block in root]
