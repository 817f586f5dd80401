"""Places along the layers.

Blocks are rigid, and are pushed together until their contours touch, after Reingold and Tilford
(1981). Each layer is a band as tall as its tallest node, and an contour is known at the upper and
the lower *line* of every band. A long edge is part of it in the bands that it passes, so it is
straight and clear of the nodes there.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from operator import add

from layerdraw.styles.tree.plan import LEFT, RIGHT, TreePlan

_SIGN = (-1, 1)


@dataclass(slots=True)
class Footprints:
    """What the nodes and edges take up. With long edges, the layers are equally far apart."""

    layers: list[int]
    reach: tuple[list[float], list[float]]
    """To each side of a node's centre, with its margin."""
    spreads: list[float]
    """Half the height of each band, as a share of the distance between layers."""
    edge_margin: float

    def crossed(self, node: int, end: int) -> list[tuple[int, float]]:
        """The lines of the bands that an edge passes, and how far along it each lies."""
        start, stop = self.layers[node], self.layers[end]
        if abs(stop - start) < 2:
            return []
        return [
            (2 * layer + lower, (layer - start + sign * self.spreads[layer]) / (stop - start))
            for layer in range(min(start, stop) + 1, max(start, stop))
            for lower, sign in enumerate(_SIGN)
        ]


def pack(plan: TreePlan, order: list[int], footprints: Footprints) -> list[float]:
    """The x of every node. In `order`, each node comes before those of its parts.

    Takes time for each node and each layer of its block.
    """
    return _Packer(plan, footprints).places(order)


@dataclass(slots=True)
class _Contour:
    first: int
    sides: tuple[list[float], list[float]]
    """From line `first` on, how far the block reaches to the left and to the right of its node."""

    def apart_from(self, other: _Contour, side: int) -> float:
        """The least distance at which the other lies on this side; its lines must be among ours."""
        start, facing = other.first - self.first, other.sides[1 - side]
        distance: float = max(map(add, self.sides[side][start : start + len(facing)], facing))
        return distance

    def absorb(self, other: _Contour, x: float) -> None:
        start = other.first - self.first
        for own, theirs, shift in zip(self.sides, other.sides, (-x, x), strict=True):
            for at, reach in enumerate(theirs, start):
                if reach + shift > own[at]:
                    own[at] = reach + shift


def _empty(first: int, stop: int) -> _Contour:
    return _Contour(first, ([-math.inf] * (stop - first), [-math.inf] * (stop - first)))


class _Packer:
    def __init__(self, plan: TreePlan, footprints: Footprints) -> None:
        self.plan, self.footprints = plan, footprints
        count = len(plan.layers)
        self._contours: dict[int, _Contour] = {}
        self._holder, self._offset = [-1] * count, [0.0] * count
        self._arrivals = {
            first: (1 - side, node) for node, arms in plan.arms.items() for side, first in arms
        }

    def places(self, order: list[int]) -> list[float]:
        cradles = set(self.plan.cradles.values())
        for node in reversed(order):
            if node not in cradles:
                self._contours[node] = self._build(node)
        lines = 2 * len(self.footprints.spreads)
        page = _Contour(0, ([0.0] * lines, [0.0] * lines))
        for root in self.plan.roots:
            contour = self._contours.pop(root)
            self._offset[root] = page.apart_from(contour, RIGHT)
            page.absorb(contour, self._offset[root])
        xs = self._offset
        for node in order:
            if self._holder[node] >= 0:
                xs[node] += xs[self._holder[node]]
        return xs

    def _own(self, node: int) -> _Contour:
        left, right = self.footprints.reach[LEFT][node], self.footprints.reach[RIGHT][node]
        return _Contour(2 * self.plan.layers[node], ([left, left], [right, right]))

    def _build(self, node: int) -> _Contour:
        """The block of a node and of its cradles, which all stand in one column."""
        plan, column = self.plan, [node]
        if not (node in plan.hanging or node in plan.arms or node in plan.cradles):
            return self._own(node)
        while column[-1] in plan.cradles:
            column.append(plan.cradles[column[-1]])
            self._holder[column[-1]] = node
        owns = [self._own(member) for member in column]
        contour = _covering(owns + [self._contours[p] for m in column for p in plan.parts(m)])
        for own in owns:
            contour.absorb(own, 0.0)
        for member in column:
            hanging, layer = plan.hanging.get(member, ()), plan.layers[member]
            for siblings in (
                [end for end in hanging if plan.layers[end] < layer],
                [end for end in hanging if plan.layers[end] > layer],
            ):
                if siblings:
                    self._spread(member, contour, siblings)
        for member in reversed(column):
            for side, first in plan.arms.get(member, ()):
                self._push(member, contour, first, side, self._least_run(member, side, first))
        return contour

    def _least_run(self, node: int, side: int, first: int) -> float:
        """An arm slants by half a node at least, so that a path zigzags evenly."""
        return (self.footprints.reach[side][node] + self.footprints.reach[1 - side][first]) / 2

    def _part(self, node: int, end: int) -> tuple[int, float]:
        """The block that an edge ends in, and where in it."""
        block, x = self.plan.block(node, end), 0.0
        while end != block:
            x, end = x + self._offset[end], self._holder[end]
        return block, x

    def _spread(self, node: int, contour: _Contour, siblings: list[int]) -> None:
        """Place the part nearest to the node first, and the others outward from it."""
        parts = [self._part(node, end) for end in siblings]
        shapes = [self._contours[block] for block, _ in parts]
        packed = _covering(shapes)
        xs: list[float] = []
        for shape in shapes:
            xs.append(packed.apart_from(shape, RIGHT) if xs else 0.0)
            packed.absorb(shape, xs[-1])
        ends = [x + inner for x, (_, inner) in zip(xs, parts, strict=True)]
        centre = (ends[0] + ends[-1]) / 2
        step = self.plan.layers[siblings[0]] - self.plan.layers[node]
        left, right = self._layers_passed(node, step)
        if left != right:
            # A long edge multiplies their overhang on its side, so the node moves that way.
            line = 0 if step > 0 else -1
            low, high = -packed.sides[LEFT][line], packed.sides[RIGHT][line]
            centre = low + (high - low) * right / (left + right)
        nearest = min(range(len(siblings)), key=lambda at: abs(ends[at] - centre))
        self._settle(node, contour, siblings[nearest], xs[nearest] - centre)
        for end in siblings[nearest + 1 :]:
            self._push(node, contour, end, RIGHT, -math.inf)
        for end in reversed(siblings[:nearest]):
            self._push(node, contour, end, LEFT, -math.inf)

    def _layers_passed(self, node: int, step: int) -> list[int]:
        """On each side, the most layers that an edge of the node passes in this direction."""
        passed, layers = [0, 0], self.plan.layers
        edges = self.plan.arms.get(node, [])
        for side, other in [*edges, self._arrivals[node]] if node in self._arrivals else edges:
            passed[side] = max(passed[side], (layers[other] - layers[node]) * step - 1)
        return passed

    def _push(self, node: int, contour: _Contour, end: int, side: int, least: float) -> None:
        """Bring a part in from one side until it or its edge touches what is there."""
        block, inner = self._part(node, end)
        part, inner = self._contours[block], inner * _SIGN[side]
        distance = max(least, contour.apart_from(part, side))
        facing, margin = part.sides[1 - side], self.footprints.edge_margin
        for line, along in self.footprints.crossed(node, end):
            reach = contour.sides[side][line - contour.first]
            distance = max(distance, (reach + margin) / along - inner)
            if 0 <= line - part.first < len(facing):
                distance = max(distance, (facing[line - part.first] + margin) / (1 - along))
        self._settle(node, contour, end, distance * _SIGN[side])

    def _settle(self, node: int, contour: _Contour, end: int, x: float) -> None:
        block, inner = self._part(node, end)
        self._holder[block], self._offset[block] = node, x
        contour.absorb(self._contours.pop(block), x)
        left, right = contour.sides
        for line, along in self.footprints.crossed(node, end):
            at, edge = line - contour.first, (x + inner) * along
            left[at] = max(left[at], self.footprints.edge_margin - edge)
            right[at] = max(right[at], self.footprints.edge_margin + edge)


def _covering(contours: list[_Contour]) -> _Contour:
    first = min(contour.first for contour in contours)
    return _empty(first, max(contour.first + len(contour.sides[LEFT]) for contour in contours))
