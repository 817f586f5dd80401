"""From a plan to the centres of the nodes and the bends of the edges, in near-linear time."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from layerdraw.geometry import Point
from layerdraw.graph.simple import SimpleGraph
from layerdraw.styles.one_bend.gates import through_gates
from layerdraw.styles.one_bend.plan import RowPlan
from layerdraw.styles.one_bend.rows import BOTTOM, TOP, Rows
from layerdraw.styles.one_bend.sizes import Sizes
from layerdraw.styles.straight import springs
from layerdraw.styles.straight.room import Pair, pair_of


class Coordinates(NamedTuple):
    centres: list[Point]
    layers: list[int]
    bends: dict[Pair, Point]


def coordinates(sizes: Sizes, edges: Sequence[Pair], plan: RowPlan) -> Coordinates:
    """No edge meets another, or a node that it does not end at."""
    rows = Rows(sizes, edges, plan)
    items = SimpleGraph.from_pairs([""] * len(rows.layer), rows.links)
    if rows.gates:
        xs, above, depth = through_gates(rows, items.neighbours)
        inner = rows.inner_bends(xs)
    else:
        filled, steps = [row for row in rows.items if row], rows.steps()
        xs = springs.along_rows(items, filled, rows.layer, steps)
        above, inner = rows.bends(TOP, rows.outer_arcs, xs), rows.inner_bends(xs)
        depth = rows.depth(xs, inner)

    bends = {}
    for layer, side, found in (
        (TOP, -1, above),
        (TOP, 1, inner[TOP]),
        (BOTTOM, -1, inner[BOTTOM]),
        (BOTTOM, 1, rows.bends(BOTTOM, rows.outer_arcs, xs)),
    ):
        row = rows.items[layer]
        for (a, b), (x, height) in found.items():
            edge = (row[a], row[b]) if row[b] < rows.count else rows.gates[row[b] - rows.count]
            bends[pair_of(*edge)] = x, layer * depth + side * height
    layers = rows.layer[: rows.count]
    centres = [(x, layer * depth) for x, layer in zip(xs, layers, strict=False)]
    return Coordinates(centres, layers if plan.top else [0] * rows.count, bends)


def sprawl(sizes: Sizes, edges: Sequence[Pair], plan: RowPlan) -> float:
    """How hard the plan's picture is to take in: its size and the length of its edges."""
    centres, _, bends = coordinates(sizes, edges, plan)
    xs, ys = zip(*centres, *bends.values(), strict=True)
    length = 0.0
    for a, b in edges:
        bend = bends.get(pair_of(a, b), centres[a])
        length += math.dist(centres[a], bend) + math.dist(bend, centres[b])
    size: float = max(xs) - min(xs) + max(ys) - min(ys)
    return size * size * length
