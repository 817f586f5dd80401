"""What it takes for an edge to miss the nodes beside its ends: a steeper fall, or more room."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight.room import STRAND_GAP, repeated_edges

_CLEARANCE = 6.0
"""In points, between an edge and a node that it passes."""


class Departure(NamedTuple):
    """Of the edges that leave a node up or down to one side, the flattest."""

    node: int
    heading: int
    """1 to the right and -1 to the left."""
    gap: int
    """The number of the layer above it."""
    run: float
    """How far it goes along the layers while it crosses one gap."""


class Clearance:
    """Needs the gaps that a long edge crosses to be equal."""

    def __init__(self, scene: Scene, layers: list[int], rows: list[list[int]]) -> None:
        self._scene, self._layers = scene, layers
        self._beside = {1: [-1] * len(layers), -1: [-1] * len(layers)}
        for row in rows:
            for left, right in pairwise(row):
                self._beside[1][left], self._beside[-1][right] = right, left
        margin = min(_CLEARANCE, scene.layer_gap / 4)
        self._margins = [margin] * len(layers)
        for pair in repeated_edges(scene):
            for node in pair:
                self._margins[node] = margin + STRAND_GAP / 2
        self._tallest = [max(scene.shapes[node].height for node in row) / 2 for row in rows]

    def departures(self, xs: list[float]) -> Iterator[Departure]:
        layers = self._layers
        for node, others in enumerate(self._scene.simple.neighbours):
            layer, x = layers[node], xs[node]
            runs: dict[tuple[int, int], float] = {}
            for other in others:
                if drop := layers[other] - layer:
                    key = 1 if xs[other] > x else -1, layer if drop > 0 else layer - 1
                    runs[key] = max(runs.get(key, 0.0), abs((xs[other] - x) / drop))
            for (heading, gap), run in runs.items():
                if run:
                    yield Departure(node, heading, gap, run)

    def least_gap(self, edge: Departure, xs: Sequence[float], gap: float) -> float:
        """The gap that the edge needs between these places, or `gap` if that is enough."""
        for away, half_width, half_height, is_round in self._obstacles(edge, xs, gap):
            if is_round:
                free = math.sqrt(away * away - half_width * half_width)
            else:
                free = away - half_width
            gap = max(gap, edge.run * half_height / free)
        return gap

    def extra_room(self, edge: Departure, xs: Sequence[float], gap: float) -> float:
        """How much further off than in these places the next node must be, given the gap."""
        extra = 0.0
        for away, half_width, half_height, is_round in self._obstacles(edge, xs, gap):
            inside = edge.run * half_height / gap
            needed = math.hypot(half_width, inside) if is_round else half_width + inside
            extra = max(extra, needed - away)
        return extra

    def left_of_opening(self, edge: Departure) -> int:
        """Of the edge's node and the next one on its way, the one on the left."""
        return edge.node if edge.heading > 0 else self._beside[-1][edge.node]

    def _obstacles(
        self, edge: Departure, xs: Sequence[float], gap: float
    ) -> Iterator[tuple[float, float, float, bool]]:
        """The nodes that the edge passes before it is clear of the layer: distance, and outline."""
        beside, margin = self._beside[edge.heading], self._margins[edge.node]
        clear = edge.run * (self._tallest[self._layers[edge.node]] + margin) / gap
        other = beside[edge.node]
        while other >= 0:
            shape, away = self._scene.shapes[other], abs(xs[other] - xs[edge.node])
            if away - shape.width / 2 >= clear:
                return
            yield away, shape.width / 2, shape.height / 2 + margin, shape.polygon is None
            other = beside[other]
