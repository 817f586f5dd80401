"""Coordinates for a plan: a trade between taller gaps and nodes that stand further apart.

A shallow edge runs a long way inside the band of its end, and the next node must keep clear of it.
A first pass with bands of no height shows how long the edges are. That settles the gaps, and the
room to reserve beside each node, for the second.
"""

from __future__ import annotations

import math
from itertools import accumulate, pairwise

from layerdraw.drawing import Point
from layerdraw.scene import Scene
from layerdraw.styles import straight
from layerdraw.styles.straight.room import edge_extents, pair_of
from layerdraw.styles.tree.blocks import EDGE_MARGIN, Packer, Reserved, Room
from layerdraw.styles.tree.plan import LEFT, RIGHT, Plan

_CLEARANCE = 2.0
_SHORTEST_EDGE = 30.0
_HEIGHT_COST = 2.0
"""A point of height is worth this many of width."""
_FLATTEST = 0.05
_GROWTH = 1.25
"""How much longer edges are expected to be in the second pass."""


class Sketch:
    """The first pass."""

    def __init__(self, scene: Scene, plan: Plan) -> None:
        self.scene, self.plan = scene, plan
        layers = plan.layers
        self._order = plan.nodes_under(plan.roots)
        self._halves = [0.0] * (max(layers) + 1)
        for shape, layer in zip(scene.shapes, layers, strict=True):
            self._halves[layer] = max(self._halves[layer], shape.height / 2)
        self._gaps = [a + scene.layer_gap + b for a, b in pairwise(self._halves)]
        self._halves = [half + min(_CLEARANCE, scene.layer_gap / 4) for half in self._halves]
        extents = edge_extents(scene)
        for (a, b), (_, height) in extents.items():
            if layers[a] != layers[b]:
                gap = min(layers[a], layers[b])
                least = self._halves[gap] + scene.layer_gap + height + self._halves[gap + 1]
                self._gaps[gap] = max(self._gaps[gap], least)
        self._slanting = [(a, b) for a, b in scene.simple.edges if layers[a] != layers[b]]
        self._long = any(abs(layers[a] - layers[b]) > 1 for a, b in self._slanting)
        margin = max(scene.node_gap / 2, EDGE_MARGIN / 2)
        left, right = ([reach + margin for reach in side] for side in straight.reaches(scene))
        level_lengths = {
            (node, first): (scene.shapes[node].width + scene.shapes[first].width) / 2
            + max(_SHORTEST_EDGE, extents.get(pair_of(node, first), (0.0, 0.0))[0])
            for node, arms in plan.arms.items()
            for _, first in arms
            if layers[node] == layers[first]
        }
        self._room = Room((left, right), level_lengths)
        self._xs = self._pack(self._heights(self._gaps), [0.0] * len(self._halves), {})
        self.width = max(map(sum, zip(self._xs, right, strict=True)))

    def centres(self) -> list[Point]:
        ys = self._heights(self._best_gaps())
        xs = self._pack(ys, self._halves, self._reserved(ys))
        stretch = self._stretch(xs, ys)
        return [(x, ys[layer] * stretch) for x, layer in zip(xs, self.plan.layers, strict=True)]

    def _pack(self, ys: list[float], halves: list[float], reserved: Reserved) -> list[float]:
        packer = Packer(self.plan, self._room, ys, halves)
        return packer.places(self._order, reserved, self.scene.node_gap)

    def _heights(self, gaps: list[float]) -> list[float]:
        """A narrow gap beside wide ones would fling a long edge far out, so those get even gaps."""
        return [0.0, *accumulate([max(gaps)] * len(gaps) if self._long else gaps)]

    def _best_gaps(self) -> list[float]:
        layers, xs = self.plan.layers, self._xs
        wanted: list[list[tuple[float, float]]] = [[] for _ in self._gaps]
        gaps = self._gaps.copy()
        for a, b in self._slanting:
            upper, lower = (a, b) if layers[a] < layers[b] else (b, a)
            run = abs(xs[a] - xs[b]) / (layers[lower] - layers[upper])
            gap = layers[upper]
            gaps[gap] = max(gaps[gap], run * _FLATTEST)
            half = max(self._halves[gap], self._halves[gap + 1])
            free = min(self._room.reach[LEFT][a], self._room.reach[LEFT][b])
            if run * half > free * gaps[gap]:
                wanted[gap].append((run * half / free, run * half))
        return [max(gap, _balanced(edges)) for gap, edges in zip(gaps, wanted, strict=True)]

    def _reserved(self, ys: list[float]) -> Reserved:
        """Room for edges to pass over the arms of a node, which are placed before those edges."""
        plan, layers, xs = self.plan, self.plan.layers, self._xs
        reserved: dict[int, list[tuple[int, int, float]]] = {}
        for node in (*plan.arms, *plan.cradles, *(end for _, end in plan.block_of)):
            layer, found = layers[node], []
            for other in self.scene.simple.neighbours[node]:
                if layers[other] != layer:
                    run, drop = xs[other] - xs[node], ys[layers[other]] - ys[layer]
                    distance = _GROWTH * abs(run / drop) * self._halves[layer]
                    found.append((RIGHT if run > 0 else LEFT, int(drop > 0), distance))
            reserved[node] = found
        return reserved

    def _stretch(self, xs: list[float], ys: list[float]) -> float:
        """The factor on all heights that makes up for any reservation that proved too small."""
        layers, shapes, stretch = self.plan.layers, self.scene.shapes, 1.0
        order = sorted(range(len(xs)), key=lambda node: (layers[node], xs[node]))
        for pair in pairwise(order):
            if layers[pair[0]] != layers[pair[1]]:
                continue
            for node, beside in (pair, pair[::-1]):
                away = xs[beside] - xs[node]
                clear = math.copysign(abs(away) - shapes[beside].width / 2, away)
                for other in self.scene.simple.neighbours[node]:
                    if drop := abs(ys[layers[other]] - ys[layers[node]]):
                        inside = (xs[other] - xs[node]) * self._halves[layers[node]] / drop
                        stretch = max(stretch, inside / clear)
        return stretch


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
        gap = min(enough, math.sqrt(area / _HEIGHT_COST))
    return gap
