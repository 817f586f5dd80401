"""Coordinates for a plan: a trade between taller gaps and nodes that stand further apart.

A shallow edge runs a long way beside its end, and must miss the next nodes. A first packing shows
how long the edges are. That settles the gaps to aim for, and the room to add between nodes for the
next. Last, the gaps are made exactly as tall as the edges need.
"""

from __future__ import annotations

import math
from itertools import accumulate, pairwise

from layerdraw.geometry import Point
from layerdraw.styles import straight
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight.heights import layer_heights
from layerdraw.styles.straight.room import HEIGHT_COST, SHORTEST_EDGE, edge_extents, pair_of
from layerdraw.styles.tree.blocks import Footprints, pack
from layerdraw.styles.tree.clearance import Clearance
from layerdraw.styles.tree.compaction import compact
from layerdraw.styles.tree.plan import LEFT, RIGHT, TreePlan
from layerdraw.styles.tree.springs import close_up, relax

_FLATTEST = 0.05
"""The least slope of an edge between layers."""
_ROUNDS, _SWEEPS, _FEWEST_SWEEPS = 3, 16, 2
"""Each round adds room for the edges as the last one left them, and then sweeps the springs."""
_MOST_TO_COMPACT = 1_000
"""The linear program takes too long for more nodes."""
_WORK = 100_000
"""A large forest has fewer rounds and sweeps, so as to move about this many nodes in all."""


class PackedPlan:
    """A plan packed with no regard to shallow edges, which is enough to compare it with another."""

    def __init__(self, scene: Scene, plan: TreePlan) -> None:
        self.scene, self.plan = scene, plan
        layers = plan.layers
        self._order = plan.nodes_under(plan.roots)
        self._rows: list[list[int]] = [[] for _ in range(max(layers) + 1)]
        for node, layer in enumerate(layers):
            self._rows[layer].append(node)
        self._long = [(a, b) for a, b in scene.simple.edges if abs(layers[a] - layers[b]) > 1]
        self._reach = _reaches(scene, plan)
        self._halves = [max(scene.shapes[node].height for node in row) / 2 for row in self._rows]
        self._xs = pack(plan, self._order, self._footprints(self._reach[RIGHT], math.inf))
        self.width = self._width(self._xs)

    def centres(self) -> list[Point]:
        layers, rows = self.plan.layers, self._rows
        for row in rows:
            row.sort(key=self._xs.__getitem__)
        clearance = Clearance(self.scene, layers, rows)
        lowest = layer_heights(self.scene, rows, layers, [0.0] * len(layers))
        least = [b - a for a, b in pairwise(lowest)]
        sweeps = max(_FEWEST_SWEEPS, min(_SWEEPS, _WORK // (_ROUNDS * len(layers))))
        xs = self._tidied(self._footprints(self._reach[RIGHT], math.inf), self._xs, sweeps)
        aims = self._evened(self._aims(clearance, xs, least))
        results = []
        for _ in range(1 if sweeps == _FEWEST_SWEEPS else _ROUNDS):
            footprints = self._footprints(
                self._spaced(clearance, xs, aims), min(aims, default=math.inf)
            )
            # Springs alone can spread the added room only if they have many sweeps.
            if self._long or sweeps < _SWEEPS:
                xs = pack(self.plan, self._order, footprints)
            xs = self._tidied(footprints, xs, sweeps)
            gaps = (aims if self._long else least).copy()
            for edge in clearance.departures(xs):
                gap = max(gaps[edge.gap], edge.run * _FLATTEST)
                gaps[edge.gap] = clearance.least_gap(edge, xs, gap)
            ys = [0.0, *accumulate(self._evened(gaps))]
            results.append((self._width(xs) + HEIGHT_COST * ys[-1], xs, ys))
        _, xs, ys = min(results)
        return [(x, ys[layer]) for x, layer in zip(xs, layers, strict=True)]

    def _tidied(self, footprints: Footprints, xs: list[float], sweeps: int) -> list[float]:
        simple, plan, xs = self.scene.simple, self.plan, xs.copy()
        if self._long and len(xs) <= _MOST_TO_COMPACT:
            xs = compact(simple.edges, footprints, xs, self.scene.deadline)
        relax(simple.neighbours, footprints, self._rows, xs, sweeps)
        if len(plan.roots) > 1 and not self._long:
            close_up([plan.nodes_under([root]) for root in plan.roots], footprints, xs)
        return xs

    def _footprints(self, right: list[float], gap: float) -> Footprints:
        spreads = [half / gap for half in self._halves]
        return Footprints(
            self.plan.layers, (self._reach[LEFT], right), spreads, self.scene.node_gap / 2
        )

    def _width(self, xs: list[float]) -> float:
        left, right = self._reach
        return max(x + r for x, r in zip(xs, right, strict=True)) - min(
            x - r for x, r in zip(xs, left, strict=True)
        )

    def _evened(self, gaps: list[float]) -> list[float]:
        """Long edges are placed for equal gaps: a narrow one would fling them far out."""
        return [max(gaps)] * len(gaps) if self._long else gaps

    def _aims(self, clearance: Clearance, xs: list[float], least: list[float]) -> list[float]:
        gaps = least.copy()
        cramped: list[list[tuple[float, float]]] = [[] for _ in gaps]
        for edge in clearance.departures(xs):
            gap = gaps[edge.gap] = max(gaps[edge.gap], edge.run * _FLATTEST)
            enough = clearance.least_gap(edge, xs, gap)
            if enough > gap:
                height = self.scene.shapes[edge.node].height
                cramped[edge.gap].append((enough, edge.run * height / 2))
        shared = math.sqrt(self._swept_by_long_edges(xs) / HEIGHT_COST / max(1, len(gaps)))
        return [
            max(gap, shared, _balanced(edges)) for gap, edges in zip(gaps, cramped, strict=True)
        ]

    def _swept_by_long_edges(self, xs: list[float]) -> float:
        """The width that they take from the layers they pass, times the gap."""
        layers, area = self.plan.layers, 0.0
        for a, b in self._long:
            upper, lower = sorted((layers[a], layers[b]))
            area += 2 * sum(self._halves[upper + 1 : lower]) * abs(xs[a] - xs[b]) / (lower - upper)
        return area

    def _spaced(self, clearance: Clearance, xs: list[float], gaps: list[float]) -> list[float]:
        """Each node's reach to the right, if edges as long as these are to have these gaps."""
        left, right = self._reach
        tight = [0.0] * len(xs)
        for row in self._rows:
            for a, b in pairwise(row):
                tight[b] = tight[a] + right[a] + left[b]
        spaced = right.copy()
        for edge in clearance.departures(xs):
            if extra := clearance.extra_room(edge, tight, gaps[edge.gap]):
                node = clearance.left_of_opening(edge)
                spaced[node] = max(spaced[node], right[node] + extra)
        return spaced


def _reaches(scene: Scene, plan: TreePlan) -> tuple[list[float], list[float]]:
    """The room to each side of a node's centre, with its margin and any edge along the layer."""
    left, right = (
        [reach + scene.node_gap / 2 for reach in side] for side in straight.reaches(scene)
    )
    extents = edge_extents(scene)
    for node, arms in plan.arms.items():
        for side, first in arms:
            if plan.layers[node] == plan.layers[first]:
                a, b = (node, first) if side == RIGHT else (first, node)
                length = max(SHORTEST_EDGE, extents.get(pair_of(a, b), (0.0, 0.0))[0])
                apart = (scene.shapes[a].width + scene.shapes[b].width) / 2 + length
                right[a] = max(right[a], apart - left[b])
    return left, right


def _balanced(edges: list[tuple[float, float]]) -> float:
    """The gap at which more height would cost more than the width that it saves.

    Each edge comes as the gap at which it needs no extra width, and the area that it sweeps: it
    takes up that area divided by the gap.
    """
    area, gap = 0.0, 0.0
    for enough, swept in sorted(edges, reverse=True):
        if enough <= gap:
            break
        area += swept
        gap = min(enough, math.sqrt(area / HEIGHT_COST))
    return gap
