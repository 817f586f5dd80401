"""From a plan to the centres of the nodes and the bends of the edges, in near-linear time."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

from layerdraw.drawing import Point
from layerdraw.scene import Scene
from layerdraw.simple import SimpleGraph
from layerdraw.styles.one_bend.arches import Arches, steepest_to_the_right
from layerdraw.styles.one_bend.plan import Plan
from layerdraw.styles.straight import placement, room
from layerdraw.styles.straight.room import Pair

_TOP, _BOTTOM = 0, 1
_CLEARANCE = 6.0
_GATE_GAP = 16.0
_MOST_GATE_LEAN = 0.75


@dataclass(slots=True)
class _Fan:
    """The gates of one bottom node, by the places in the top row that they span."""

    node: int
    first: int
    last: int
    reach: int
    """The leftmost place that their edges come down on."""


def coordinates(scene: Scene, plan: Plan) -> tuple[list[Point], list[int], dict[Pair, Point]]:
    """Each node's centre and layer, and each bend."""
    return _Placer(scene, plan).run()


class _Placer:
    """Works on items: the nodes, and after them the gates, which have no size."""

    def __init__(self, scene: Scene, plan: Plan) -> None:
        self.scene = scene
        self.count = count = len(scene.ids)
        self.gates = [item for item in plan.top if not isinstance(item, int)]
        gate_of = {room.pair_of(*gate): count + at for at, gate in enumerate(self.gates)}
        top = [item if isinstance(item, int) else gate_of[room.pair_of(*item)] for item in plan.top]
        self.rows = top, plan.bottom
        self.layer = [_TOP] * (count + len(self.gates))
        self.place = self.layer.copy()
        for layer, row in enumerate(self.rows):
            for place, item in enumerate(row):
                self.layer[item], self.place[item] = layer, place

        nothing = [0.0] * len(self.gates)
        self.left = [shape.width / 2 for shape in scene.shapes] + nothing
        self.right = self.left.copy()
        self.half = [max(1.0, shape.height / 2) for shape in scene.shapes] + nothing
        for node, loops in room.loops_by_node(scene).items():
            self.right[node] += room.loop_reaches(scene, loops)[-1] - room.LOOP_STEP

        self.rungs: list[Pair] = []
        self.outer_arcs: tuple[list[Pair], list[Pair]] = [], []
        self.inner_arcs: tuple[list[Pair], list[Pair]] = [], []
        self.springs: list[Pair] = []
        for edge in scene.simple.edges:
            pair = room.pair_of(*edge)
            if pair in gate_of:
                handle, node = self.gates[gate_of[pair] - count]
                self._add(handle, gate_of[pair], inside=False)
                self._add(gate_of[pair], node, inside=False)
            else:
                self._add(*pair, inside=pair in plan.inside)

        self.fans: dict[int, _Fan] = {}
        for gate, (handle, node) in enumerate(self.gates, count):
            place, reach = self.place[gate], self.place[handle]
            fan = self.fans.setdefault(node, _Fan(node, place, place, reach))
            fan.last, fan.reach = place, min(fan.reach, reach)

    def _add(self, a: int, b: int, *, inside: bool) -> None:
        self.springs.append((a, b))
        if self.layer[a] != self.layer[b]:
            self.rungs.append((a, b) if self.layer[a] == _TOP else (b, a))
        elif abs(self.place[a] - self.place[b]) > 1:
            arcs = self.inner_arcs if inside else self.outer_arcs
            arcs[self.layer[a]].append(room.pair_of(self.place[a], self.place[b]))

    def run(self) -> tuple[list[Point], list[int], dict[Pair, Point]]:
        items = SimpleGraph.from_pairs([""] * len(self.layer), self.springs)
        rows = [row for row in self.rows if row]
        steps = self._steps()
        start = placement._lined_up(items.neighbours, rows, self.layer, steps)
        placement._relax(items.neighbours, rows, self.layer, steps, start)
        placement._close_up(items.components(), rows, steps, start)
        if self.gates:
            xs, above, inner, depth = self._through_gates(self._under_their_gates(start))
        else:
            xs, above = start, self._arches(_TOP, self.outer_arcs, start)
            inner = [self._arches(layer, self.inner_arcs, xs) for layer in (_TOP, _BOTTOM)]
            depth = self._depth(xs, inner)
        below = self._arches(_BOTTOM, self.outer_arcs, xs)

        bends = {}
        for layer, side, found in (
            (_TOP, -1, above),
            (_TOP, 1, inner[_TOP]),
            (_BOTTOM, -1, inner[_BOTTOM]),
            (_BOTTOM, 1, below),
        ):
            row = self.rows[layer]
            for (a, b), (x, height) in found.items():
                edge = (row[a], row[b]) if row[b] < self.count else self.gates[row[b] - self.count]
                bends[edge] = x, layer * depth + side * height
        layers = self.layer[: self.count]
        centres = [(x, layer * depth) for x, layer in zip(xs, layers, strict=False)]
        return centres, layers if self.rows[_TOP] else [0] * self.count, bends

    def _steps(self) -> list[float]:
        """The least distance from each item to the one on its left."""
        count, top = self.count, self.rows[_TOP]
        rows = [item for item in top if item < count], self.rows[_BOTTOM]
        steps = placement._least_steps(self.scene, rows, self.layer[:count])
        steps += [0.0] * len(self.gates)
        for a, b in pairwise(top):
            if max(a, b) >= count:
                slant = _MOST_GATE_LEAN * (self.half[a] + self.half[b])
                steps[b] = self.right[a] + max(_GATE_GAP, _CLEARANCE + slant) + self.left[b]
        # A tall node just inside the end of a long arc would make the whole arc steep.
        for row, outer, inner in zip(self.rows, self.outer_arcs, self.inner_arcs, strict=True):
            for start, end in outer + inner:
                first, last = row[start + 1], row[end - 1]
                steps[first] = max(
                    steps[first], self.left[first] + self._run_up(first, end - start)
                )
                step = self.right[last] + self._run_up(last, end - start)
                steps[row[end]] = max(steps[row[end]], step)
        if self.gates:
            # Arcs that come down over a gate's edge fall steeply, and need room side by side.
            starts = Arches(self.outer_arcs[_TOP]).starts
            gate = -1
            for place, item in enumerate(top):
                if item >= count:
                    gate = place
                elif (steep := sum(start < gate for start in starts.get(place, ()))) > 2:
                    steps[item] += 1.5 * _CLEARANCE * (steep - 2)
        return steps

    def _run_up(self, item: int, span: int) -> float:
        half = self.half[item] + _CLEARANCE
        return min(2 * half, math.sqrt(12 * half * span))

    def _arches(
        self, layer: int, arcs: tuple[list[Pair], list[Pair]], xs: list[float]
    ) -> dict[Pair, Point]:
        arches = Arches(arcs[layer])
        for item in self.rows[layer] if arcs[layer] else ():
            arches.add_node(xs[item], self.left[item], self.right[item], self.half[item])
        return arches.bends

    def _depth(self, xs: list[float], inner: list[dict[Pair, Point]]) -> float:
        """How far apart the rows must be for the rungs to pass clear of nodes and inner arcs."""
        scene = self.scene
        tallest = [max((self.half[item] for item in row), default=0.0) for row in self.rows]
        highest = [max((y for _, y in bends.values()), default=0.0) for bends in inner]
        extents = room.edge_extents(scene).items()
        label = max((h for (a, b), (_, h) in extents if self.layer[a] != self.layer[b]), default=0)
        depth = max(
            sum(tallest) + scene.layer_gap + label, sum(map(max, tallest, highest)) + _GATE_GAP
        )
        margin = min(_CLEARANCE, scene.node_gap) / 2
        for sign, near in ((1, self.left), (-1, self.right)):
            slope = [0.0] * len(xs)
            for row, bends in zip(self.rows, inner, strict=True):
                row = row[::sign]
                obstacles = [(sign * x, y + _GATE_GAP) for x, y in bends.values()] + [
                    (sign * xs[item] - near[item] - margin, self.half[item] + _CLEARANCE / 2)
                    for item in row
                    if item < self.count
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

    def _under_their_gates(self, xs: list[float]) -> list[float]:
        """Open gaps until no bottom node is left of one of its gates."""
        top = self.rows[_TOP]
        lag = {n: max(0.0, xs[top[fan.last]] - xs[n]) for n, fan in self.fans.items()}
        after = {top[f.last + 1]: lag[n] for n, f in self.fans.items() if f.last + 1 < len(top)}
        return self._opened(xs, lag | after)

    def _opened(self, xs: list[float], gaps: dict[int, float]) -> list[float]:
        """The positions with these gaps opened before their items."""
        moved = xs.copy()
        for row in self.rows:
            shift = 0.0
            for item in row:
                shift += gaps.get(item, 0.0)
                moved[item] += shift
        return moved

    def _through_gates(
        self, start: list[float]
    ) -> tuple[list[float], dict[Pair, Point], list[dict[Pair, Point]], float]:
        """Choose the distance between the rows, on which the lean of every gate's edge depends.

        The nearer the rows, the more a fan spreads above its gates, and the wider the drawing
        gets. The two are balanced, which keeps the height in proportion to the width.
        """
        top = self.rows[_TOP]
        depth = self._depth(start, [{}, {}])
        upright = self._over_gates(start, math.inf)
        assert upright is not None
        width = start[top[-1]] - start[top[0]]
        spread = sum(
            (start[node] - start[top[fan.first]]) * upright[1][fan.reach, fan.last][1]
            for node, fan in self.fans.items()
        )
        depth = max(depth, spread / width)
        while True:
            found = self._over_gates(start, depth)
            if found is None:
                depth *= 1.5
                continue
            xs, above = found
            inner = [{}, self._arches(_BOTTOM, self.inner_arcs, xs)]
            needed = self._depth(xs, inner)
            if needed <= depth + 0.01:
                return xs, above, inner, depth
            depth = min(max(needed, 1.05 * depth), 2 * depth)

    def _over_gates(
        self, start: list[float], depth: float
    ) -> tuple[list[float], dict[Pair, Point]] | None:
        """Bend the top arcs, and open a gap before each fan where its first edge needs one."""
        top = self.rows[_TOP]
        arches = Arches(self.outer_arcs[_TOP])
        gaps = {}
        shift = lean = 0.0
        gate = -1
        for place, item in enumerate(top):
            x = start[item] + shift
            if item < self.count:
                arches.add_node(x, self.left[item], self.right[item], self.half[item], gate, lean)
                continue
            fan = self.fans[self.gates[item - self.count][1]]
            lean = (start[fan.node] - start[item]) / depth
            if place == fan.first:
                clear = max(px + lean * py + gap for px, py, gap in arches.right_of(fan.reach))
                gaps[item] = gaps[fan.node] = max(0.0, clear - x)
                shift += gaps[item]
            if not arches.add_gate(start[item] + shift, lean):
                return None
            gate = place if place < fan.last else -1
        return self._opened(start, gaps), arches.bends
