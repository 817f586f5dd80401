"""Sweep a plane graph from the top of the page to the bottom, so that no edges cross."""

from __future__ import annotations

from collections.abc import Sequence
from heapq import heappop, heappush

from layerdraw.styles.hierarchy.ranking.ranks import Arc, shortest_layers
from layerdraw.tasks.planarize.planar_picture.sketch import Sides, Sketch

_LINK_WEIGHT = 4


class Mesh:
    """The sketch cut into triangles by a point in each face, with two in the outer one.

    Points are the units, then the faces, with `top` for the outer one, and last `bottom`. The
    sketch's darts keep their numbers.
    """

    def __init__(self, sketch: Sketch, outer: int, first: int, count: int) -> None:
        """`top` is joined to `count` + 1 of the outer face's corners, from `first` on."""
        self.sketch = sketch
        self.outer, self.first, self.count = outer, first, count
        darts, units = len(sketch.ends), len(sketch.units)
        self.top, self.bottom = units + outer, units + len(sketch.faces)
        # The corner before dart d is joined to its face by dart `darts + 2d`.
        self.around = [
            [each for dart in around for each in (darts + 2 * dart, dart)]
            for around in sketch.around
        ]
        self.around += ([darts + 2 * dart + 1 for dart in reversed(f)] for f in sketch.faces)
        ring = self.around[self.top][first:] + self.around[self.top][:first]
        west, east, axis = 3 * darts, 3 * darts + 2, 3 * darts + 4
        self.around[self.top] = [*ring[: count + 1], axis]
        self.around.append([east + 1, *ring[count + 1 :], west + 1, axis + 1])
        for corner, added, after in (ring[0] ^ 1, west, 1), (ring[count] ^ 1, east, 0):
            around = self.around[sketch.ends[(corner - darts) // 2]]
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


class Levels:
    """Layers for a sweep, with the least total length of edges (Gansner et al. 1993).

    A unit with no edge from above hangs from the point in the face there, and so on below. That
    leaves a planar st-graph, for which every layering has an order with no crossing.
    """

    def __init__(self, mesh: Mesh, turn: list[int]) -> None:
        self.mesh, self.turn = mesh, turn
        sketch, ends = mesh.sketch, mesh.ends
        self.links = [
            dart + (turn[ends[dart]] > turn[ends[dart + 1]])
            for dart in range(0, len(sketch.ends), 2)
        ]
        """The downward dart of each link."""
        self.props = self._props()
        height = [min(2, len(unit)) for unit in sketch.units] + [0] * (len(sketch.faces) + 1)
        arcs: list[Arc] = [
            (ends[dart], ends[dart ^ 1], height[ends[dart]], weight)
            for darts, weight in ((self.links, _LINK_WEIGHT), (self.props, 0))
            for dart in darts
        ]
        arcs.append((mesh.top, mesh.bottom, 0, _LINK_WEIGHT // 2))
        level = shortest_layers(len(turn), arcs)
        highest = min(level[: len(sketch.units)])
        self.level = [each - highest for each in level]
        self.depth = max(self.level[unit] + height[unit] for unit in range(len(sketch.units)))
        self.sides: dict[int, Sides] = {
            unit: sketch.sides(unit, *self._fans(unit, len(sketch.ends)))
            for unit, members in enumerate(sketch.units)
            if len(members) > 1
        }

    def _props(self) -> list[int]:
        """The downward darts at faces that give every unit a way up and a way down."""
        mesh, turn, ends = self.mesh, self.turn, self.mesh.ends
        units = range(len(mesh.sketch.units))
        entered = {ends[dart ^ 1] for dart in self.links}
        left = {ends[dart] for dart in self.links}

        def extreme(point: int, sign: int) -> int:
            return max(mesh.around[point], key=lambda dart: sign * turn[ends[dart ^ 1]])

        hung = [extreme(unit, -1) ^ 1 for unit in units if unit not in entered]
        stood = [extreme(unit, 1) for unit in units if unit not in left]
        faces = {ends[dart] for dart in hung} | {ends[dart ^ 1] for dart in stood}
        for face in sorted(faces - {mesh.top, mesh.bottom}):
            hung += extreme(face, -1) ^ 1, extreme(face, 1)
        return list(dict.fromkeys(hung + stood))

    def _fans(self, point: int, below: int) -> tuple[list[int], list[int]]:
        """The point's darts, of those numbered below a bound, that go up and down. Clockwise."""
        around, turn, ends = self.mesh.around[point], self.turn, self.mesh.ends
        up = [turn[ends[dart ^ 1]] < turn[point] for dart in around]
        start = next((i for i in range(len(up)) if up[i] and not up[i - 1]), 0)
        fans: tuple[list[int], list[int]] = [], []
        for i in range(start - len(up), start):
            if around[i] < below:
                fans[not up[i]].append(around[i])
        return fans

    def rows(self) -> list[list[int]]:
        """The tokens of each layer from left to right: as a leftmost-first walk meets them."""
        mesh, level, ends = self.mesh, self.level, self.mesh.ends
        sketch = mesh.sketch
        used = {*self.links, *self.props}
        rows: list[list[int]] = [[] for _ in range(self.depth)]

        def tokens(darts: list[int]) -> list[int]:
            return [token for dart in darts for token in sketch.tokens[dart >> 1]]

        def onward(point: int) -> list[int]:
            return [dart for dart in self._fans(point, len(ends))[1] if dart in used]

        seen = set()
        pending = onward(mesh.top)
        while pending:
            dart = pending.pop()
            upper, point = ends[dart], ends[dart ^ 1]
            if dart < len(sketch.ends):
                for passed in range(level[upper] + 1 + (upper in self.sides), level[point]):
                    rows[passed] += sketch.tokens[dart >> 1]
            if point in seen:
                continue
            seen.add(point)
            pending += onward(point)
            if point in self.sides:
                top, bottom, passing = self.sides[point]
                rows[level[point]] += tokens(passing[0]) + top + tokens(passing[1])
                rows[level[point] + 1] += tokens(passing[2]) + bottom + tokens(passing[3])
            elif point < len(sketch.units):
                rows[level[point]] += sketch.units[point]
        return rows
