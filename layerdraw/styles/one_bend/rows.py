"""The two rows of a plan with their sizes: how close things may stand, along and across."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from layerdraw.geometry import Point
from layerdraw.styles.one_bend.arcs import Bulk, NestedArcs, steepest_to_the_right
from layerdraw.styles.one_bend.plan import RowPlan
from layerdraw.styles.one_bend.sizes import Hull, Sizes
from layerdraw.styles.straight.room import SHORTEST_EDGE, STRAND_GAP, Pair, pair_of

TOP, BOTTOM = 0, 1
Bends = dict[Pair, Point]
"""For each arc of a row, by the places of its ends: the x and the height of its bend."""

_CLEARANCE = 6.0
"""In points, between an edge and a node that it passes."""
_GATE_GAP = 18.0
"""In points, between a gate and what stands beside it."""
_MOST_GATE_LEAN = 0.9
"""Sideways for each point of rise. A flatter edge would need a wide opening in the top row."""
# The share of a row's width that may go to flattening its longest arcs.
_RUN_UP_SHARE = 0.12


class Rows:
    """Works on items: the nodes, and after them the gates, which have no size."""

    def __init__(self, sizes: Sizes, edges: Sequence[Pair], plan: RowPlan) -> None:
        self.sizes = sizes
        self.count = count = len(sizes.hulls)
        self.gates = [item for item in plan.top if not isinstance(item, int)]
        gate_of = {pair_of(*gate): item for item, gate in enumerate(self.gates, count)}
        top = [item if isinstance(item, int) else gate_of[pair_of(*item)] for item in plan.top]
        self.items = top, plan.bottom
        self.hulls = sizes.hulls + [Hull(0, 0, ())] * len(self.gates)
        self.layer = [TOP] * len(self.hulls)
        self.place = self.layer.copy()
        for layer, row in enumerate(self.items):
            for place, item in enumerate(row):
                self.layer[item], self.place[item] = layer, place

        self.links: list[Pair] = []
        """The edges over items: one through a gate is two of them."""
        self.rungs: list[Pair] = []
        self.level: dict[Pair, float] = {}
        """The least visible length of each edge between neighbours in a row."""
        self.outer_arcs: tuple[dict[Pair, Bulk], ...] = {}, {}
        self.inner_arcs: tuple[dict[Pair, Bulk], ...] = {}, {}
        for edge in edges:
            pair = pair_of(*edge)
            if pair in gate_of:
                handle, node = self.gates[gate_of[pair] - count]
                self._add(handle, gate_of[pair], pair, inside=False)
                self._add(gate_of[pair], node, pair, inside=False)
            else:
                self._add(*pair, pair, inside=pair in plan.inside)

    def _add(self, a: int, b: int, edge: Pair, *, inside: bool) -> None:
        self.links.append((a, b))
        extent = self.sizes.extents.get(edge)
        if self.layer[a] != self.layer[b]:
            self.rungs.append((a, b) if self.layer[a] == TOP else (b, a))
        elif abs(self.place[a] - self.place[b]) > 1:
            arcs = (self.inner_arcs if inside else self.outer_arcs)[self.layer[a]]
            arcs[pair_of(self.place[a], self.place[b])] = self._bulk(edge) if extent else (0, 0)
        else:
            self.level[edge] = max(SHORTEST_EDGE, extent[0] if extent else 0)

    def _bulk(self, edge: Pair) -> Bulk:
        label = self.sizes.extents[edge][1]
        strands = self.sizes.strands.get(edge, 1)
        spread = (strands - 1) * max(STRAND_GAP, label if strands > 2 else 0) / 2
        return spread + label * (strands > 1), spread + label

    def steps(self) -> list[float]:
        """The least distance from each item to the one on its left."""
        sizes, hulls = self.sizes, self.hulls
        steps = [0.0] * len(hulls)
        for layer, row in enumerate(self.items):
            for a, b in pairwise(row):
                halves = hulls[a].half_width + hulls[b].half_width
                if max(a, b) >= self.count:
                    slant = _MOST_GATE_LEAN * (hulls[a].half_height + hulls[b].half_height)
                    steps[b] = halves + max(_GATE_GAP, _CLEARANCE + slant) + self._aside(a, b)
                else:
                    apart = sizes.right[a] + max(1.0, sizes.node_gap) + sizes.left[b]
                    steps[b] = max(apart, halves + self.level.get(pair_of(a, b), 0))
            self._add_run_ups(row, [*self.outer_arcs[layer], *self.inner_arcs[layer]], steps)
        if self.gates:
            self._widen_for_steep_arcs(steps)
        return steps

    def _aside(self, *items: int) -> float:
        """The room for the repeats of the edges that pass through the gates among these items."""
        edges = (pair_of(*self.gates[item - self.count]) for item in items if item >= self.count)
        return sum(self.sizes.strands.get(edge, 1) - 1 for edge in edges) * STRAND_GAP / 2

    def _add_run_ups(self, row: list[int], arcs: list[Pair], steps: list[float]) -> None:
        """An arc must clear the nodes just inside its ends. Moved away, they leave it flatter."""
        longest = max((end - start for start, end in arcs), default=0)
        wishes: dict[int, float] = {}
        for start, end in arcs:
            for inner, later in ((row[start + 1], row[start + 1]), (row[end - 1], row[end])):
                if inner >= self.count:
                    continue
                hull = self.hulls[inner]
                corner, height = hull.corners[-1][0], hull.half_height + _CLEARANCE
                run = math.sqrt(48 * height * (end - start))
                steps[later] = max(steps[later], corner + min(2 * height, run / 2))
                if 2 * (end - start) > longest:
                    wishes[later] = max(wishes.get(later, 0), corner + min(6 * height, run))
        extra = math.fsum(max(0, wish - steps[item]) for item, wish in wishes.items())
        if extra:
            share = min(1, _RUN_UP_SHARE * math.fsum(steps[item] for item in row) / extra)
            for item, wish in wishes.items():
                steps[item] += share * max(0, wish - steps[item])

    def _widen_for_steep_arcs(self, steps: list[float]) -> None:
        """Arcs that come down over a gate's edge fall steeply, and need room side by side."""
        starts = NestedArcs(self.outer_arcs[TOP]).starts
        gate = -1
        for place, item in enumerate(self.items[TOP]):
            if item >= self.count:
                gate = place
            elif (steep := sum(start < gate for start in starts.get(place, ()))) > 1:
                steps[item] += 2 * _CLEARANCE * (steep - 1)

    def bends(self, layer: int, arcs: Sequence[dict[Pair, Bulk]], xs: list[float]) -> Bends:
        """Needs arcs that pass no gate."""
        nested = NestedArcs(arcs[layer])
        for item in self.items[layer] if arcs[layer] else ():
            nested.add_node(xs[item], self.hulls[item])
        return nested.bends

    def inner_bends(self, xs: list[float]) -> list[Bends]:
        return [self.bends(layer, self.inner_arcs, xs) for layer in (TOP, BOTTOM)]

    def depth(self, xs: list[float], inner: list[Bends]) -> float:
        """How far apart the rows must be for the rungs to pass clear of nodes and inner arcs."""
        sizes, hulls = self.sizes, self.hulls
        tallest = [max((hulls[i].half_height for i in row), default=0.0) for row in self.items]
        peaks = [
            [(x, y + _GATE_GAP / 2 + arcs[arc][1]) for arc, (x, y) in bends.items()]
            for arcs, bends in zip(self.inner_arcs, inner, strict=True)
        ]
        highest = [max((y for _, y in points), default=0.0) for points in peaks]
        labels = (h for (a, b), (_, h) in sizes.extents.items() if self.layer[a] != self.layer[b])
        depth = max(
            math.fsum(tallest) + sizes.layer_gap + max(labels, default=0),
            math.fsum(map(max, tallest, highest)) + _GATE_GAP / 2,
        )
        for sign in (1, -1):
            slope = [0.0] * len(xs)
            for row, points in zip(self.items, peaks, strict=True):
                row = row[::sign]
                obstacles = [(sign * x, y + _GATE_GAP / 2) for x, y in points] + [
                    (sign * xs[item] - dx, dy + _CLEARANCE)
                    for item in row
                    for dx, dy in hulls[item].corners
                ]
                found = steepest_to_the_right([sign * xs[item] for item in row], obstacles)
                for item, steepest in zip(row, found, strict=True):
                    slope[item] = steepest
            for upper, lower in self.rungs:
                run = sign * (xs[lower] - xs[upper])
                depth = max(depth, run * slope[upper], -run * slope[lower])
        for gate, (_, node) in enumerate(self.gates, self.count):
            depth = max(depth, (xs[node] - xs[gate]) / _MOST_GATE_LEAN)
        return depth
