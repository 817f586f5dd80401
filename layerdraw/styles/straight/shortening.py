"""Order, mirror and turn over the components of a subgraph, so that the removed edges are short."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import chain, product

from layerdraw.errors import NotDrawable
from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.bipartite import classes
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight import room
from layerdraw.styles.straight.room import Pair
from layerdraw.styles.straight.springs import along_rows

Rows = list[list[int]]

_WORK = 60_000
"""The components and removed edges that the search may look at."""
_OUTSIDE = 0.3
"""What a removed edge costs for its length if it arches over the first or under the last row."""


def shorten(scene: Scene, parts: list[Rows], removed: list[Pair]) -> tuple[Rows, list[Rows]]:
    """The rows of the components that have removed edges, and the other components."""
    whole = SimpleGraph.from_pairs(scene.ids, scene.ends)
    sides = _sides(whole) if len(parts[0]) == 2 else None
    if sides:
        parts = [part if _agrees(part, sides) else part[::-1] for part in parts]
    may_turn = not sides and not scene.graph.directed
    lineup = _Lineup(scene.simple, parts, removed, may_turn)
    ends = {lineup.part_of[node] for pair in removed for node in pair}
    met = dict.fromkeys(lineup.part_of[node] for nodes in whole.components() for node in nodes)
    rows = lineup.rows(lineup.improved([part for part in met if part in ends]))
    _sort_twins(scene.simple, rows, removed)
    return rows, [part for number, part in enumerate(parts) if number not in ends]


def _sides(whole: SimpleGraph) -> list[int] | None:
    """A bipartite graph keeps a row for each class, with most edges pointing down."""
    try:
        side = classes(whole)
    except NotDrawable:
        return None
    for nodes in (components := whole.components()):
        for node in nodes:
            side[node] += 2 * nodes[0]
    upward = dict.fromkeys((nodes[0] for nodes in components), 0)
    for a, b in whole.edges:
        upward[side[a] // 2] += side[a] - side[b]
    return [own % 2 ^ (upward[own // 2] > 0) for own in side]


def _agrees(part: Rows, sides: list[int]) -> bool:
    return all(sides[node] == layer for layer, row in enumerate(part) for node in row[:1])


def _rough_xs(simple: SimpleGraph, rows: Rows) -> list[float]:
    """Positions as if every node were one unit wide."""
    rows = [row for row in rows if row]
    count = len(simple.names)
    return along_rows(simple, rows, room.layers_of(rows, count), [1.0] * count)


class _Lineup:
    """Components in a line, each as it came or mirrored, and upright or turned over."""

    def __init__(
        self, simple: SimpleGraph, parts: list[Rows], removed: list[Pair], may_turn: bool
    ) -> None:
        self._parts = parts
        self._removed = removed
        self._poses = list(product((False, True), (False, True) if may_turn else (False,)))
        self._pose = [self._poses[0]] * len(parts)
        self._last = len(parts[0]) - 1
        rows = [list(chain.from_iterable(row)) for row in zip(*parts, strict=True)]
        self._layer = room.layers_of(rows, len(simple.names))
        self.part_of = room.layers_of(map(chain.from_iterable, parts), len(simple.names))
        self._x = _rough_xs(simple, rows)
        self._half = []
        for part in parts:
            nodes = list(chain.from_iterable(part))
            low, high = (extreme(self._x[node] for node in nodes) for extreme in (min, max))
            self._half.append((high - low + 1) / 2)
            for node in nodes:
                self._x[node] -= (low + high) / 2

    def improved(self, order: list[int]) -> list[int]:
        """Take out one component at a time, and put it back where and how it costs least."""
        moves = _WORK // (len(order) * len(self._poses) * (len(order) + len(self._removed)))
        cost, idle = self._cost(order), 0
        for part in (order * 4)[:moves]:
            rest = [other for other in order if other != part]
            best, idle = self._pose[part], idle + 1
            for at, pose in product(range(len(order)), self._poses):
                self._pose[part] = pose
                tried = [*rest[:at], part, *rest[at:]]
                if (found := self._cost(tried)) < cost - 1e-6:
                    cost, order, best, idle = found, tried, pose, 0
            self._pose[part] = best
            if idle == len(order):
                break
        return order

    def rows(self, order: list[int]) -> Rows:
        rows: Rows = [[] for _ in range(self._last + 1)]
        for part in order:
            mirrored, turned = self._pose[part]
            for row, own in zip(rows[::-1] if turned else rows, self._parts[part], strict=True):
                row += own[::-1] if mirrored else own
        return rows

    def _cost(self, order: Sequence[int]) -> float:
        centre, right = {}, 0.0
        for part in order:
            centre[part] = right + self._half[part]
            right += 2 * self._half[part]

        def place(node: int) -> tuple[float, int]:
            part, x, layer = self.part_of[node], self._x[node], self._layer[node]
            mirrored, turned = self._pose[part]
            return centre[part] + (-x if mirrored else x), self._last - layer if turned else layer

        cost = 0.0
        for a, b in self._removed:
            (x, layer), (other_x, other_layer) = place(a), place(b)
            is_outside = layer == other_layer and layer in (0, self._last)
            cost += abs(x - other_x) * (_OUTSIDE if is_outside else 1) + abs(layer - other_layer)
        return cost


def _sort_twins(simple: SimpleGraph, rows: Rows, removed: list[Pair]) -> None:
    """Nodes of a row with the same neighbours may change places: each goes towards its far ends."""
    far_ends: dict[int, list[int]] = {}
    for a, b in removed:
        far_ends.setdefault(a, []).append(b)
        far_ends.setdefault(b, []).append(a)
    twins: dict[tuple[int, ...], list[int]] = {}
    for layer, row in enumerate(rows):
        for at, node in enumerate(row):
            if simple.neighbours[node]:
                twins.setdefault((layer, *sorted(simple.neighbours[node])), []).append(at)
    xs = _rough_xs(simple, rows)

    def pull(node: int) -> float:
        ends = far_ends.get(node, [node])
        return math.fsum(xs[end] for end in ends) / len(ends)

    for (layer, *_), places in [*twins.items()] * 2:
        row = rows[layer]
        nodes = [row[at] for at in places]
        for at, x, node in zip(
            places, [xs[n] for n in nodes], sorted(nodes, key=pull), strict=True
        ):
            row[at], xs[node] = node, x
