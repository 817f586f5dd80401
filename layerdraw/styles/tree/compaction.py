"""Narrow a drawing that has long edges, by a linear program.

Rigid blocks leave a wedge empty beside each long edge, and springs cannot move its ends. But where
the edge passes a layer is linear in them, so the narrowest drawing in the same order can be found.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from layerdraw.solvers.budget import Deadline
from layerdraw.styles.tree.blocks import Footprints
from layerdraw.styles.tree.plan import LEFT, RIGHT

_WIDTH_COST = 4.0
"""A point of width is worth this many of edge length."""


class _Occupant(NamedTuple):
    """A node or a passing edge, on one line of a band."""

    x: float
    shares: dict[int, float]
    """The x as a weighted sum of those of nodes."""
    left: float
    right: float


def compact(
    edges: list[tuple[int, int]], footprints: Footprints, xs: list[float], deadline: Deadline
) -> list[float]:
    """Needs places that keep to the frame, and returns them if time runs out."""
    from layerdraw.solvers.highs import Program

    width = len(xs)  # The columns are the places, the width, and the run of each edge.
    rules: list[tuple[dict[int, float], float]] = []
    for line in _lines(edges, footprints, xs):
        rules.append((line[0].shares, line[0].left))
        rules.append((_difference({width: 1.0}, line[-1].shares), line[-1].right))
        rules += [(_difference(b.shares, a.shares), a.right + b.left) for a, b in pairwise(line)]
    for run, (a, b) in enumerate(edges, width + 1):
        rules += [({run: 1.0, a: sign, b: -sign}, 0.0) for sign in (1.0, -1.0)]
    scale = 2 * (max(xs) - min(xs) + max(footprints.reach[LEFT]) + max(footprints.reach[RIGHT]))
    program = Program([*[0.0] * width, _WIDTH_COST, *[1.0] * len(edges)], deadline)
    program.add_rows(
        [list(shares) for shares, _ in rules],
        coefficients=[list(shares.values()) for shares, _ in rules],
        lower=[least / scale for _, least in rules],
    )
    values = program.solve().values
    return xs if values is None else [round(value * scale, 3) for value in values[:width]]


def _lines(
    edges: list[tuple[int, int]], footprints: Footprints, xs: list[float]
) -> list[list[_Occupant]]:
    """What lies on the upper and the lower line of each band, from left to right."""
    lines: list[list[_Occupant]] = [[] for _ in range(2 * len(footprints.spreads))]
    for node, layer in enumerate(footprints.layers):
        occupant = _Occupant(
            xs[node], {node: 1.0}, footprints.reach[LEFT][node], footprints.reach[RIGHT][node]
        )
        lines[2 * layer].append(occupant)
        lines[2 * layer + 1].append(occupant)
    for a, b in edges:
        for line, along in footprints.crossed(a, b):
            x, margin = xs[a] + along * (xs[b] - xs[a]), footprints.edge_margin
            lines[line].append(_Occupant(x, {a: 1 - along, b: along}, margin, margin))
    return [sorted(line, key=lambda occupant: occupant.x) for line in lines]


def _difference(plus: dict[int, float], minus: dict[int, float]) -> dict[int, float]:
    shares = defaultdict(float, plus)
    for node, share in minus.items():
        shares[node] -= share
    return shares
