"""Shorten the edges of a packed drawing, keeping the order and the room of every node.

Each layer in turn moves to where the pull of its edges is least. An edge pulls no harder for being
long, so that one which spans a whole subtree does not shear it. The ends of long edges stay put.
"""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Iterator
from typing import NamedTuple

from layerdraw.styles.straight.springs import move_row
from layerdraw.styles.tree.blocks import Footprints
from layerdraw.styles.tree.plan import LEFT, RIGHT

_SOFT = 300.0
"""An edge's pull grows until it runs about this far along the layers."""
_OVERSHOOT = 1.8
"""Moving too far, by a factor under 2, carries a pull along the drawing in fewer sweeps."""
_CALM_SWEEPS = 3
"""The last sweeps do not overshoot, so that the nodes come to rest."""
_SETTLED = 0.1
"""In points: a smaller move cannot be seen."""


class _FreeRun(NamedTuple):
    """Nodes side by side that are free to move between two walls."""

    nodes: list[int]
    offsets: list[float]
    """Each node's distance from the left wall if all are pushed against it."""
    low: float
    high: float
    """The most that may be added to an offset."""


def relax(
    neighbours: list[list[int]],
    footprints: Footprints,
    rows: list[list[int]],
    xs: list[float],
    sweeps: int,
) -> None:
    """Each sweep takes linear time."""
    runs = list(_free_runs(neighbours, footprints, rows, xs))
    for to_go in range(sweeps, 0, -1):
        factor = _OVERSHOOT if to_go > _CALM_SWEEPS else 1.0
        moves = [_settle(neighbours, footprints.layers, run, xs, factor) for run in runs]
        if max(moves, default=0.0) < _SETTLED:
            break


def close_up(trees: list[list[int]], footprints: Footprints, xs: list[float]) -> None:
    """Slide each tree against those before it, since no edge does. Needs no long edges."""
    layers, (left, right) = footprints.layers, footprints.reach
    filled = [0.0] * len(footprints.spreads)
    for nodes in trees:
        shift = max(filled[layers[node]] + left[node] - xs[node] for node in nodes)
        for node in nodes:
            xs[node] += shift
            filled[layers[node]] = max(filled[layers[node]], xs[node] + right[node])


def _free_runs(
    neighbours: list[list[int]], footprints: Footprints, rows: list[list[int]], xs: list[float]
) -> Iterator[_FreeRun]:
    layers, left, right = footprints.layers, footprints.reach[LEFT], footprints.reach[RIGHT]
    walls: list[list[tuple[float, float]]] = [[] for _ in rows]
    pinned = set()
    for node, others in enumerate(neighbours):
        for other in others:
            if abs(layers[other] - layers[node]) > 1:
                pinned.add(node)
            if layers[other] - layers[node] > 1:
                crossed = footprints.crossed(node, other)
                for (line, upper), (_, lower) in zip(crossed[::2], crossed[1::2], strict=True):
                    low, high = sorted(
                        xs[node] + (xs[other] - xs[node]) * t for t in (upper, lower)
                    )
                    walls[line // 2].append(
                        (low - footprints.edge_margin, high + footprints.edge_margin)
                    )
    for node in pinned:
        walls[layers[node]].append((xs[node] - left[node], xs[node] + right[node]))
    for row, own in zip(rows, walls, strict=True):
        own = [(-math.inf, -math.inf), *sorted(own), (math.inf, math.inf)]
        between: dict[int, list[int]] = {}
        for node in row:
            if node not in pinned:
                between.setdefault(bisect(own, (xs[node],)), []).append(node)
        for wall, nodes in between.items():
            offsets, length = [], 0.0
            for node in nodes:
                offsets.append(length + left[node])
                length += left[node] + right[node]
            yield _FreeRun(nodes, offsets, own[wall - 1][1], own[wall][0] - length)


def _settle(
    neighbours: list[list[int]],
    layers: list[int],
    run: _FreeRun,
    xs: list[float],
    factor: float,
) -> float:
    """Move the nodes to where their edges pull least, and return the longest move."""
    wishes = []
    for node in run.nodes:
        x, weight, pull = xs[node], 1e-9, 0.0
        for other in neighbours[node]:
            stiffness = 1 / math.hypot(xs[other] - x, _SOFT)
            # A neighbour on this layer moves too, so each goes half the way.
            weight += stiffness if layers[other] != layers[node] else 2 * stiffness
            pull += stiffness * (xs[other] - x)
        wishes.append((x + factor * pull / weight, weight))
    return move_row(run.nodes, run.offsets, wishes, xs, run.low, run.high)
