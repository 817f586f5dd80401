"""Place rows that have gates.

An edge is straight from its bottom node, through its gate, up to its bend. If it leaned far, it
would need a gap as wide as the arcs under it are high, and every arc over it a wider one again. So
each bottom node stands directly under the last of its gates, and the others lean only a little.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

from layerdraw.styles.one_bend.arcs import NestedArcs
from layerdraw.styles.one_bend.rows import BOTTOM, TOP, Bends, Rows
from layerdraw.styles.straight import springs

_SWEEP_WORK = 1000
"""The nodes to move in all, besides two sweeps: a small drawing can afford more."""
_DEEPER, _A_LITTLE_DEEPER = 1.5, 1.05
"""The least growth of the distance between the rows in a try, so that the tries are few."""


@dataclass(slots=True)
class _GateGroup:
    """The gates of one bottom node, by the places in the top row that they span."""

    node: int
    first: int
    last: int
    reach: int
    """The leftmost place that their edges come down on."""


def through_gates(rows: Rows, neighbours: list[list[int]]) -> tuple[list[float], Bends, float]:
    """Each item's x, the bends over the top row, and the distance between the rows.

    The nearer the rows, the more a group spreads above its gates, and the wider the drawing gets.
    The search starts from the distance that makes the area least.
    """
    groups = _groups(rows)
    start = _under_their_gates(rows, groups, neighbours)
    upright = _over_gates(rows, groups, start, math.inf)
    assert upright is not None
    heights = {node: upright[1][group.reach, group.last][1] for node, group in groups.items()}
    spread = math.fsum(
        (start[node] - start[rows.items[TOP][group.first]]) * heights[node]
        for node, group in groups.items()
    )
    depth = max(rows.depth(start, rows.inner_bends(start)), math.sqrt(max(0.0, spread)))
    while True:
        found = _over_gates(rows, groups, start, depth)
        if found is None:
            depth *= _DEEPER
            continue
        xs, above = found
        needed = rows.depth(xs, rows.inner_bends(xs))
        if needed <= depth + 0.01:
            return xs, above, depth
        depth = min(max(needed, _A_LITTLE_DEEPER * depth), 2 * depth)


def _groups(rows: Rows) -> dict[int, _GateGroup]:
    """From left to right."""
    groups: dict[int, _GateGroup] = {}
    for gate, (handle, node) in enumerate(rows.gates, rows.count):
        place, reach = rows.place[gate], rows.place[handle]
        group = groups.setdefault(node, _GateGroup(node, place, place, reach))
        group.last, group.reach = place, min(group.reach, reach)
    return groups


def _under_their_gates(
    rows: Rows, groups: dict[int, _GateGroup], neighbours: list[list[int]]
) -> list[float]:
    """Pin each group's node and last gate as far left as they go, and let the rest settle."""
    steps = rows.steps()
    offsets = [list(accumulate(steps[item] for item in row)) for row in rows.items]
    pins = [(group.last, rows.place[node]) for node, group in groups.items()]
    pinned = [0.0]
    for before, pin in pairwise(pins):
        apart = (offsets[row][pin[row]] - offsets[row][before[row]] for row in (TOP, BOTTOM))
        pinned.append(pinned[-1] + max(apart))

    xs = [0.0] * len(steps)
    stretches = []
    for layer, (row, offset) in enumerate(zip(rows.items, offsets, strict=True)):
        places = [pin[layer] for pin in pins]
        shifts = [x - offset[place] for x, place in zip(pinned, places, strict=True)]
        for (start, end), (low, high) in zip(
            pairwise([-1, *places, len(row)]),
            pairwise([-math.inf, *shifts, math.inf]),
            strict=True,
        ):
            for place in range(start + 1, min(end + 1, len(row))):
                xs[row[place]] = offset[place] + (high if end < len(row) else low)
            if end > start + 1 and high > low + 0.01:
                stretches.append((row[start + 1 : end], offset[start + 1 : end], low, high))
    for _ in range(2 + _SWEEP_WORK // len(xs)):
        for row, offset, low, high in stretches:
            springs.settle(neighbours, row, offset, xs)
            for item, least in zip(row, offset, strict=True):
                xs[item] = min(max(xs[item], least + low), least + high)
    return xs


def _over_gates(
    rows: Rows, groups: dict[int, _GateGroup], start: list[float], depth: float
) -> tuple[list[float], Bends] | None:
    """Bend the top arcs, and open a gap before each group where its first edge needs one.

    None if an edge leans into something at this depth.
    """
    nested = NestedArcs(rows.outer_arcs[TOP])
    xs = start.copy()
    gaps = {}
    shift = lean = 0.0
    gate = -1
    for place, item in enumerate(rows.items[TOP]):
        if item < rows.count:
            xs[item] += shift
            nested.add_node(xs[item], rows.hulls[item], gate, lean)
            continue
        group = groups[rows.gates[item - rows.count][1]]
        lean = max(0.0, start[group.node] - start[item]) / depth
        if place == group.first:
            clear = max(px + lean * py + gap for px, py, gap in nested.right_of(group.reach))
            gaps[group.node] = max(0.0, clear - start[item] - shift)
            shift += gaps[group.node]
        xs[item] += shift
        if not nested.add_gate(xs[item], lean):
            return None
        gate = place if place < group.last else -1
    shift = 0.0
    for node in rows.items[BOTTOM]:
        shift += gaps.get(node, 0.0)
        xs[node] += shift
    return xs, nested.bends
