"""How narrow a part can be in its order, and how much of a page each run of its nodes may take.

A run is what lies between two cluster borders in a layer. A border has one x on all its layers, so
the part's least width is the longest path from border to border.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from graphlib import TopologicalSorter
from typing import NamedTuple

from layerdraw.styles.hierarchy import wishes
from layerdraw.styles.hierarchy.layers import Layers
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import border_token
from layerdraw.styles.hierarchy.rows.layered import Layered
from layerdraw.styles.hierarchy.rows.room import LABEL_GAP, Room

LEFT, RIGHT = 0, 1
"""Side 2c is the left border of cluster c, and 2c + 1 its right. Cluster 0 is the page."""
_BISECTIONS = 12
_BESIDE_CLUSTER = 10


class Cost(NamedTuple):
    """What a node adds to the width of a row: as itself, or as its edges above or below it."""

    here: float
    above: float
    below: float


@dataclass(slots=True)
class Run:
    layer: int
    tokens: list[int]
    sides: tuple[int, int]
    base: float
    """The padding at its borders, and its dummy nodes."""
    costs: dict[int, Cost]
    """By node."""
    whole: float = 0
    """Its width as one row."""
    least: float = 0
    """Its width with one node to a row."""


class Widths:
    """The room that things take, which does not depend on how the layers are staggered."""

    def __init__(self, model: Model, rows: list[Layers]) -> None:
        self.model = model
        self.layered = layered = Layered(model, [row for layers in rows for row in layers])
        room = Room(layered, wishes.edge_shape(model.scene) == "ortho")
        self._frames = room.frames
        self._merges = wishes.merges(model.scene)
        count, layer = len(model.names), layered.layer
        self.edges: list[list[list[int]]] = [[[] for _ in range(count)] for _ in range(2)]
        """The edges above (0) and below (1) each node."""
        for e, chain in layered.chains.items():
            self.edges[1][chain[0]].append(e)
            self.edges[0][chain[-1]].append(e)
        # A short edge's label has no choice of layer: it goes with the end that has fewer edges.
        labels = [[0.0] * count for _ in range(2)]
        for e, (width, _) in layered.labels.items():
            upper, lower = sorted(model.ends[e], key=layer.__getitem__)
            if layer[lower] - layer[upper] == 1:
                side = len(self.edges[1][upper]) < len(self.edges[0][lower])
                labels[side][upper if side else lower] += width + LABEL_GAP
        self._nodes = [
            max(room.left[v] + room.right[v], labels[0][v], labels[1][v]) for v in range(count)
        ]

    def runs(self, layers: Layers, passing: float) -> list[Run]:
        """The runs of all layers from the left, if a dummy node takes `passing` points."""
        first_border = border_token(self.model, 0, -1)
        found = []
        for i, row in enumerate(layers):
            side, start = LEFT, 0
            for stop, token in enumerate([*row, first_border + RIGHT]):
                if token >= first_border:
                    sides = side, token - first_border
                    found.append(self._run(i, row[start:stop], sides, passing))
                    side, start = sides[1], stop + 1
        return found

    def _run(self, layer: int, tokens: list[int], sides: tuple[int, int], passing: float) -> Run:
        model = self.model
        count, gap = len(model.names), model.scene.node_gap
        costs: dict[int, Cost] = {}
        previous: list[set[int]] = [set(), set()]
        for v in tokens:
            if v < count:
                far = [[sum(model.ends[e]) - v for e in edges[v]] for edges in self.edges]
                # Merged, the edges of neighbours to one node pass as one line.
                lines = [
                    len(set(ends) - before) if self._merges else len(ends)
                    for ends, before in zip(far, previous, strict=True)
                ]
                here = passing if v in model.junctions else self._nodes[v] + gap
                here += passing * self._merges
                costs[v] = Cost(here, passing * lines[0], passing * lines[1])
                previous = list(map(set, far))
        base = passing * (len(tokens) - len(costs)) - (gap if costs else 0)
        for side, facing in zip(sides, (LEFT, RIGHT), strict=True):
            if side > RIGHT:
                is_inside = side % 2 == facing
                padding = self._frames[side // 2].padding[2 * facing - 1, 0]
                base += padding if is_inside else _BESIDE_CLUSTER
        run = Run(layer, tokens, sides, base, costs)
        run.whole = base + math.fsum(cost.here for cost in costs.values())
        beside = max(math.fsum(cost[side] for cost in costs.values()) for side in (1, 2))
        widest = max((cost.here - min(cost[1:]) for cost in costs.values()), default=0)
        run.least = min(run.whole, base + beside + widest)
        return run

    def spans(self, runs: list[Run], width: Callable[[Run], float]) -> Spans:
        found: dict[tuple[int, int], float] = {}
        for run in runs:
            found[run.sides] = max(found.get(run.sides, 0), width(run))
        for cluster in {side // 2 for sides in found for side in sides} - {0}:
            sides = 2 * cluster, 2 * cluster + 1
            found[sides] = max(found.get(sides, 0), self._frames[cluster].least_width)
        return Spans(found)

    def allowances(self, runs: list[Run], page: float) -> dict[tuple[int, int], float]:
        """The widest that runs may be, by their sides. The widest runs give way first."""

        def capped(cap: float) -> Spans:
            return self.spans(runs, lambda run: min(run.whole, max(cap, run.least)))

        low, high = 0.0, page
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            low, high = (middle, high) if capped(middle).width() <= page else (low, middle)
        spans = capped(low)
        for sides, whole in self.spans(runs, lambda run: run.whole).least.items():
            if whole > spans.least[sides]:
                spans.widen(sides, whole, page)
        return spans.least


class Spans:
    """The least distances between sides."""

    def __init__(self, least: dict[tuple[int, int], float]) -> None:
        self.least = least
        self._before: dict[int, list[int]] = {}
        for left, right in least:
            self._before.setdefault(right, []).append(left)
        self._order = list(TopologicalSorter(self._before).static_order())

    def leftmost(self) -> dict[int, float]:
        x: dict[int, float] = {}
        for side in self._order:
            lefts = self._before.get(side, ())
            x[side] = max((x[left] + self.least[left, side] for left in lefts), default=0)
        return x

    def width(self) -> float:
        return self.leftmost()[RIGHT]

    def longest_path(self) -> list[tuple[int, float]]:
        """The sides that set the width, from the left, each with its x."""
        x, path = self.leftmost(), [RIGHT]
        while lefts := self._before.get(path[-1]):
            path.append(max(lefts, key=lambda left: x[left] + self.least[left, path[-1]]))
        return [(side, x[side]) for side in reversed(path)]

    def widen(self, sides: tuple[int, int], wish: float, page: float) -> None:
        """Give one distance what the page has to spare, up to the wish."""
        beyond = dict.fromkeys(self._order, 0.0)
        for side in reversed(self._order):
            for left in self._before.get(side, ()):
                beyond[left] = max(beyond[left], beyond[side] + self.least[left, side])
        spare = page - self.leftmost()[sides[0]] - beyond[sides[1]]
        self.least[sides] = max(self.least[sides], min(wish, spare))
