"""Routes for the removed edges: they may cross other edges, but never a node."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from layerdraw.geometry import Point
from layerdraw.geometry.curves import between, polyline_curve
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight.room import STRAND_GAP, Pair, pair_of

_CLEARANCE = 4.0
"""In points, between a detour and a node."""
_LANE = 6.0
"""In points, between detours that pass side by side."""


@dataclass(slots=True)
class _Band:
    """A layer: the band that its nodes take up, and their sides from left to right."""

    y: float
    half: float
    xs: list[float]
    lefts: list[float]
    rights: list[float]

    def is_clear(self, a: Point, b: Point) -> bool:
        """Whether the line, within this band, passes no node but those that it ends at."""
        reach = (self.half + _CLEARANCE) / abs(b[1] - a[1])
        at = (self.y - a[1]) / (b[1] - a[1])
        low, high = sorted(between(a, b, min(1, max(0, t)))[0] for t in (at - reach, at + reach))
        met = bisect_left(self.lefts, high + _CLEARANCE) - bisect_left(
            self.rights, low - _CLEARANCE
        )
        return met <= (self.y in (a[1], b[1]))


class Detours:
    """A detour crosses each layer in a gap between nodes, and curves only between the layers."""

    def __init__(
        self,
        scene: Scene,
        centres: Sequence[Point],
        layers: Sequence[int],
        bends: Mapping[Pair, Point],
    ) -> None:
        self._scene = scene
        self._centres = centres
        members: dict[int, list[int]] = {}
        for node in sorted(range(len(centres)), key=lambda node: centres[node][::-1]):
            members.setdefault(layers[node], []).append(node)
        number = {layer: i for i, layer in enumerate(members)}
        self._row_of = [number[layer] for layer in layers]
        self._rows = [self._row(nodes) for nodes in members.values()]
        self._passed: Counter[tuple[int, int]] = Counter()
        self._arches: Counter[tuple[int, int]] = Counter()
        self._left: Counter[tuple[int, int, bool]] = Counter()
        self._directions = {
            (end, _heading(centres[end], bends.get(pair_of(a, b), centres[a + b - end])))
            for a, b in scene.simple.edges
            for end in (a, b)
        }

    def _row(self, nodes: list[int]) -> _Band:
        xs = [self._centres[node][0] for node in nodes]
        halves = [self._scene.shapes[node].width / 2 for node in nodes]
        return _Band(
            self._centres[nodes[0]][1],
            max(self._scene.shapes[node].height for node in nodes) / 2,
            xs,
            [x - half for x, half in zip(xs, halves, strict=True)],
            [x + half for x, half in zip(xs, halves, strict=True)],
        )

    def curves(self, edges: Collection[int]) -> dict[int, list[Point]]:
        """A Bézier chain from centre to centre for each edge. Short ones get the inner lanes."""
        centres, ends = self._centres, self._scene.ends
        repeats: Counter[Pair] = Counter()
        found = {}
        for edge in sorted(edges, key=lambda e: (math.dist(*(centres[n] for n in ends[e])), e)):
            a, b = sorted(ends[edge], key=lambda node: centres[node][::-1])
            if self._row_of[a] == self._row_of[b]:
                curve = self._arch(a, b, repeats[a, b])
            else:
                curve = self._straight(a, b) or self._through_gaps(a, b)
            repeats[a, b] += 1
            found[edge] = curve if a == ends[edge][0] else curve[::-1]
        return found

    def _straight(self, a: int, b: int) -> list[Point] | None:
        start, end = self._centres[a], self._centres[b]
        headings = {(a, _heading(start, end)), (b, _heading(end, start))}
        rows = self._rows[self._row_of[a] : self._row_of[b] + 1]
        if headings & self._directions or not all(row.is_clear(start, end) for row in rows):
            return None
        self._directions |= headings
        return polyline_curve([start, end])

    def _exit(self, node: int, down: int, toward: float) -> Point:
        """Where an edge leaves the node's band, more upright than the last that went this way."""
        x, y = self._centres[node]
        key = node, down, toward > x
        self._left[key] += 1
        aside = self._scene.shapes[node].width * 0.9 / (self._left[key] + 1.5)
        return x + math.copysign(aside, toward - x), y + down * self._rows[self._row_of[node]].half

    def _arch(self, a: int, b: int, repeat: int) -> list[Point]:
        """Over or under the layer of both ends: outside the drawing if it is the first or last."""
        at = self._row_of[a]
        row, (ax, _), (bx, _) = self._rows[at], self._centres[a], self._centres[b]
        down = max((-1, 1), key=lambda side: self._channel(at, side) / (1 + self._arches[at, side]))
        self._arches[at, down] += 1
        start, end = self._exit(a, down, bx), self._exit(b, down, ax)
        depth = 2.5 * math.sqrt(max(end[0] - start[0], 1)) + repeat * STRAND_GAP
        depth /= math.hypot(1, depth / (0.85 * self._channel(at, down)))
        lane = start[1] + down * depth
        corners = []
        for centre, exit in ((ax, start[0]), (bx, end[0])):
            lean = min(abs(exit - centre) * depth / (row.half or 1), (end[0] - start[0]) / 5)
            corners.append((exit + math.copysign(lean, exit - centre), lane))
        middle = between(corners[0], corners[1], 0.5)
        return [
            *polyline_curve([self._centres[a], start]),
            *(between(start, corners[0], 0.7), between(middle, corners[0], 0.7), middle),
            *(between(middle, corners[1], 0.7), between(end, corners[1], 0.7)),
            *polyline_curve([end, self._centres[b]]),
        ]

    def _channel(self, at: int, down: int) -> float:
        """The height of the free strip beside a row."""
        if not 0 <= at + down < len(self._rows):
            return math.inf
        row, other = self._rows[at], self._rows[at + down]
        return max(1.0, abs(other.y - row.y) - row.half - other.half)

    def _through_gaps(self, a: int, b: int) -> list[Point]:
        start, end = self._centres[a], self._centres[b]
        passes: list[list[Point]] = []
        x, y = start
        for at in range(self._row_of[a] + 1, self._row_of[b]):
            row = self._rows[at]
            x, y = self._gap(at, x + (end[0] - x) * (row.y - y) / (end[1] - y)), row.y
            passes.append([(x, y - row.half), (x, y + row.half)])
        first = [start, self._exit(a, 1, passes[0][0][0] if passes else end[0])]
        last = [self._exit(b, -1, x), end]
        curve = polyline_curve(first)
        for (p, q), (r, s) in pairwise([first, *passes, last]):
            reach = 0.45 * (r[1] - q[1])
            curve += [_beyond(p, q, reach), _beyond(s, r, reach), *polyline_curve([r, s])]
        return curve

    def _gap(self, at: int, wanted: float) -> float:
        """The x at which to cross the row: near the one wanted, and in a lane of its own."""
        row = self._rows[at]
        gap = bisect_left(row.xs, wanted)
        self._passed[at, gap] += 1
        lane = self._passed[at, gap]
        if gap == 0:
            return min(wanted, row.lefts[0] - _CLEARANCE - lane * _LANE)
        if gap == len(row.xs):
            return max(wanted, row.rights[-1] + _CLEARANCE + lane * _LANE)
        low, high = row.rights[gap - 1], row.lefts[gap]
        width = min(high - low, 4 * _LANE)
        low = min(max(low, wanted - width / 2), high - width)
        # Multiples of the golden ratio stay spread out, however many lanes there come to be.
        return low + width * (0.15 + 0.7 * ((0.5 + (lane - 1) * 0.618034) % 1))


def _heading(start: Point, end: Point) -> int:
    """The direction in steps of about two degrees."""
    return round(30 * math.atan2(end[1] - start[1], end[0] - start[0]))


def _beyond(a: Point, b: Point, fall: float) -> Point:
    """Onward from b, away from a, by at most this much in y."""
    return between(a, b, 1 + fall / max(abs(b[1] - a[1]), abs(b[0] - a[0]) / 2, 1e-9))
