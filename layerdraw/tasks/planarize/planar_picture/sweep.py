"""Sweep a plane graph from the top of the page to the bottom, so that no edges cross."""

from __future__ import annotations

from collections.abc import Sequence
from heapq import heappop, heappush

from layerdraw.styles.hierarchy.ranking.shortest import Arc, shortest_ranks
from layerdraw.tasks.planarize.planar_picture.contraction import Contraction, PinRows

_LINK_WEIGHT = 4
"""What a layer of length costs for a link. A layer of depth for the whole costs half as much."""


class Triangulation:
    """The contraction cut into triangles by a point in each face, with two in the outer one.

    Points are the units, then the faces, with `top` for the outer one, and last `bottom`. The
    contraction's darts keep their numbers.
    """

    def __init__(self, contraction: Contraction, outer: int, first: int, count: int) -> None:
        """`top` is joined to `count` + 1 of the outer face's corners, from `first` on."""
        self.contraction = contraction
        self.outer, self.first, self.count = outer, first, count
        darts, units = len(contraction.ends), len(contraction.units)
        self.top, self.bottom = units + outer, units + len(contraction.faces)
        # The corner before dart d is joined to its face by dart `darts + 2d`.
        self.around = [
            [each for dart in around for each in (darts + 2 * dart, dart)]
            for around in contraction.around
        ]
        self.around += ([darts + 2 * dart + 1 for dart in reversed(f)] for f in contraction.faces)
        ring = self.around[self.top][first:] + self.around[self.top][:first]
        west, east, axis = 3 * darts, 3 * darts + 2, 3 * darts + 4
        self.around[self.top] = [*ring[: count + 1], axis]
        self.around.append([east + 1, *ring[count + 1 :], west + 1, axis + 1])
        for corner, added, after in (ring[0] ^ 1, west, 1), (ring[count] ^ 1, east, 0):
            around = self.around[contraction.ends[(corner - darts) // 2]]
            around.insert(around.index(corner) + after, added)
        self.ends = [0] * (axis + 2)
        self.before, self.after = list(self.ends), list(self.ends)
        for point, around in enumerate(self.around):
            last = around[-1]
            for dart in around:
                self.ends[dart] = point
                self.before[dart], self.after[last] = last, dart
                last = dart

    def sweep(self, wish: Sequence[float]) -> list[int]:
        """An st-numbering: each point's turn, as near to the order wished for as the plane allows.

        A point may go once the points that have gone form one arc round it. Both those and the
        rest then stay connected, so there is always a next one. O(n log n).
        """
        ends, before, after, around = self.ends, self.before, self.after, self.around
        size = len(around)
        turn = [size] * size
        turn[self.bottom] = -1
        arcs = [0] * size
        behind = [0] * len(ends)
        ready = [(0.0, self.top)]
        arcs[self.top] = 1
        gone = 0
        while ready:
            point = heappop(ready)[1]
            if arcs[point] != 1 or turn[point] != size:
                continue
            turn[point] = gone
            gone += 1
            for dart in around[point]:
                dart ^= 1
                other = ends[dart]
                if turn[other] == size:
                    behind[dart] = 1
                    change = 1 - behind[before[dart]] - behind[after[dart]]
                    arcs[other] += change
                    if change and arcs[other] == 1:
                        heappush(ready, (wish[other], other))
        turn[self.bottom] = gone
        return turn


class SweepLayers:
    """Layers for a sweep, with the least total length of edges (Gansner et al. 1993).

    A unit with no edge from above hangs from the point in the face there, and so on below. That
    leaves a planar st-graph, for which every layering has an order with no crossing.
    """

    def __init__(self, triangulation: Triangulation, turn: list[int]) -> None:
        self.triangulation, self.turn = triangulation, turn
        contraction, ends = triangulation.contraction, triangulation.ends
        self.links = [
            dart + (turn[ends[dart]] > turn[ends[dart + 1]])
            for dart in range(0, len(contraction.ends), 2)
        ]
        """The downward dart of each link."""
        self.supports = self._supports()
        height = [min(2, len(unit)) for unit in contraction.units] + [0] * (
            len(contraction.faces) + 1
        )
        arcs: list[Arc] = [
            (ends[dart], ends[dart ^ 1], height[ends[dart]], weight)
            for darts, weight in ((self.links, _LINK_WEIGHT), (self.supports, 0))
            for dart in darts
        ]
        arcs.append((triangulation.top, triangulation.bottom, 0, _LINK_WEIGHT // 2))
        layer = shortest_ranks(len(turn), arcs)
        highest = min(layer[: len(contraction.units)])
        self.layer = [each - highest for each in layer]
        self.depth = max(self.layer[unit] + height[unit] for unit in range(len(contraction.units)))
        self.pin_rows: dict[int, PinRows] = {
            unit: contraction.pin_rows(unit, *self._up_and_down(unit, len(contraction.ends)))
            for unit, members in enumerate(contraction.units)
            if len(members) > 1
        }

    def _supports(self) -> list[int]:
        """The downward darts at faces that give every unit a way up and a way down."""
        triangulation, turn, ends = self.triangulation, self.turn, self.triangulation.ends
        units = range(len(triangulation.contraction.units))
        entered = {ends[dart ^ 1] for dart in self.links}
        left = {ends[dart] for dart in self.links}

        def extreme(point: int, sign: int) -> int:
            return max(triangulation.around[point], key=lambda dart: sign * turn[ends[dart ^ 1]])

        hung = [extreme(unit, -1) ^ 1 for unit in units if unit not in entered]
        stood = [extreme(unit, 1) for unit in units if unit not in left]
        faces = {ends[dart] for dart in hung} | {ends[dart ^ 1] for dart in stood}
        for face in sorted(faces - {triangulation.top, triangulation.bottom}):
            hung += extreme(face, -1) ^ 1, extreme(face, 1)
        return list(dict.fromkeys(hung + stood))

    def _up_and_down(self, point: int, below: int) -> tuple[list[int], list[int]]:
        """The point's darts, of those numbered below a bound, that go up and down. Clockwise."""
        around, turn, ends = self.triangulation.around[point], self.turn, self.triangulation.ends
        up = [turn[ends[dart ^ 1]] < turn[point] for dart in around]
        start = next((i for i in range(len(up)) if up[i] and not up[i - 1]), 0)
        darts: tuple[list[int], list[int]] = [], []
        for i in range(start - len(up), start):
            if around[i] < below:
                darts[not up[i]].append(around[i])
        return darts

    def rows(self) -> list[list[int]]:
        """Each layer's nodes and dummy nodes from the left, as a leftmost-first walk meets them."""
        triangulation, layer, ends = self.triangulation, self.layer, self.triangulation.ends
        contraction = triangulation.contraction
        used = {*self.links, *self.supports}
        rows: list[list[int]] = [[] for _ in range(self.depth)]

        def dummies(darts: list[int]) -> list[int]:
            return [dummy for dart in darts for dummy in contraction.dummies[dart >> 1]]

        def onward(point: int) -> list[int]:
            return [dart for dart in self._up_and_down(point, len(ends))[1] if dart in used]

        seen = set()
        pending = onward(triangulation.top)
        while pending:
            dart = pending.pop()
            upper, point = ends[dart], ends[dart ^ 1]
            if dart < len(contraction.ends):
                for passed in range(layer[upper] + 1 + (upper in self.pin_rows), layer[point]):
                    rows[passed] += contraction.dummies[dart >> 1]
            if point in seen:
                continue
            seen.add(point)
            pending += onward(point)
            if point in self.pin_rows:
                top, bottom, passing = self.pin_rows[point]
                rows[layer[point]] += dummies(passing[0]) + top + dummies(passing[1])
                rows[layer[point] + 1] += dummies(passing[2]) + bottom + dummies(passing[3])
            elif point < len(contraction.units):
                rows[layer[point]] += contraction.units[point]
        return rows
