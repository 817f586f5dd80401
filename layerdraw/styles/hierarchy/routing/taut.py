"""Routes pulled tight between the things in their way, with rounded bends.

Each item owns a stretch of its row's band, up to halfway to its neighbours. An edge crosses the top
and the bottom line of each band within the stretch of its own item. So it meets no node, and two
edges cross just where the order of the rows says. Bends lie on those lines only, and all bends on
one line are rounded over the same heights, which adds no crossing (corner cutting diminishes
variation).
"""

from __future__ import annotations

import math
from collections import Counter
from itertools import pairwise

from layerdraw.geometry import Point
from layerdraw.geometry.curves import between, polyline_curve
from layerdraw.styles.hierarchy.placement.vertical import CLEARANCE, Bands
from layerdraw.styles.hierarchy.routing.ends import End, Ends
from layerdraw.styles.hierarchy.rows.room import Room

_MARGIN = 6
_STAGGER = 6
_BESIDE_NODE = 24

Gate = tuple[float, float, float]
"""A height, and the least and greatest x there."""


class TautRoutes:
    def __init__(self, room: Room, x: list[float], bands: Bands, ends: Ends) -> None:
        self.room, self.x, self.bands, self.ends = room, x, bands, ends
        self.layered = room.layered
        # Line 2r is the top of row r, and line 2r + 1 its bottom.
        self.lines = [y for pair in zip(bands.top, bands.bottom, strict=True) for y in pair]
        self._find_stretches()
        for (node, facing), side in ends.of_side.items():
            self._open_gates(node, facing, side)
        # How far the rounding on each line reaches.
        self.into_band = [abs(y - bands.centre[i // 2]) for i, y in enumerate(self.lines)]
        halves = ((b - a) / 2 for a, b in zip(bands.bottom, bands.top[1:], strict=False))
        self.into_channel = [0.0, *(half for half in halves for _ in range(2)), 0.0]
        self.bends = {e: self._pull_tight(e) for e in self.layered.chains}

    def corners(self, edge: int) -> list[Point]:
        return [(x, y) for x, y, _ in self.bends[edge]]

    def curve(self, edge: int) -> list[Point]:
        bends = self.bends[edge]
        if len(bends) == 2:
            return polyline_curve(self.corners(edge))
        curve = [bends[0][:2]]
        for (ax, ay, first), (x, y, line), (bx, by, last) in zip(
            bends, bends[1:], bends[2:], strict=False
        ):
            band, channel = self.into_band[line], self.into_channel[line]
            up, down = (band, channel) if line % 2 else (channel, band)
            # Only at a port can an end be nearer than the rounding is long.
            start = between((x, y), (ax, ay), min(up / (y - ay), 0.5 if first == -2 else 1))
            stop = between((x, y), (bx, by), min(down / (by - y), 0.5 if last == -2 else 1))
            if start[1] > curve[-1][1] + 1e-6:
                curve += between(curve[-1], start, 1 / 3), between(curve[-1], start, 2 / 3), start
            curve += between(start, (x, y), 2 / 3), between(stop, (x, y), 2 / 3), stop
        end = bends[-1][:2]
        if end[1] > curve[-1][1] + 1e-6:
            curve += between(curve[-1], end, 1 / 3), between(curve[-1], end, 2 / 3), end
        return curve

    def _find_stretches(self) -> None:
        room, x, count = self.room, self.x, self.layered.nodes
        border_of = self.layered.border_of
        self.low, self.high = [-math.inf] * len(x), [math.inf] * len(x)
        # The nearest node or label to the left and right of each item.
        self.wall_left, self.wall_right = [-1] * len(x), [-1] * len(x)
        for row in self.layered.rows:
            for a, b in pairwise(row):
                after, before = x[a] + room.right[a], x[b] - room.left[b]
                margin = min(_MARGIN, (before - after) / 3)
                # A passing edge may come more than halfway to a node or a border that is far off.
                middle = (after + before) / 2
                a_stays, b_stays = a < count or a in border_of, b < count or b in border_of
                if a_stays and not b_stays:
                    middle = min(middle, after + _BESIDE_NODE)
                elif b_stays and not a_stays:
                    middle = max(middle, before - _BESIDE_NODE)
                self.high[a], self.low[b] = middle - margin, middle + margin
                self.wall_left[b] = a if room.left[a] + room.right[a] else self.wall_left[a]
            for b, a in pairwise(reversed(row)):
                self.wall_right[a] = b if room.left[b] + room.right[b] else self.wall_right[b]
        for item in self.layered.label_item.values():
            if room.left[item]:
                self.low[item] = x[item]
            else:
                self.high[item] = x[item]

    def _open_gates(self, node: int, facing: int, side: list[End]) -> None:
        """Stagger the limits of a node's edges, so that those that bend at one stay apart."""
        shape, centre = self.layered.model.scene.shapes[node], self.x[node]
        low, high = self.low[node], self.high[node]
        if node in self.layered.loops:
            low, high = max(low, centre - shape.width / 2), min(high, centre + shape.width / 2)
        step = min(_STAGGER, shape.width / (2 * len(side)))
        sharing = Counter(end.x for end in side) if self.layered.model.ports else {}
        for end in side:
            end.low, end.high = low, high
            if end.lead or end.is_arch:
                end.low = end.high = end.x
            elif end.lead is not None:
                play = step * (sharing[end.x] - 1) / 2
                end.low, end.high = max(low, end.x - play), min(high, end.x + play)
        if len(side) == 1:
            return
        for a, b in pairwise(side):
            b.low = max(b.low, a.low + step)
        for b, a in pairwise(reversed(side)):
            a.high = min(a.high, b.high - step)
        for end in side:
            if end.lead or end.is_arch:
                end.low = end.high = end.x
            elif end.low > end.high:
                end.low = end.high = min(
                    max((end.low + end.high) / 2, self.low[node]), self.high[node]
                )

    def _pull_tight(self, edge: int) -> list[tuple[float, float, int]]:
        """The ends and the bends with their lines; an end's is -2 at a port and else -1."""
        chain, lines = self.layered.chains[edge], self.lines
        upper, lower = self.ends.of_edge[edge]
        row = self.layered.row_of[chain[0]]
        first_line = 2 * row + 1
        gates: list[Gate] = [(lines[first_line], upper.low, upper.high)]
        for item in chain[1:-1]:
            row += 1
            low, high = self.low[item], self.high[item]
            gates += (lines[2 * row], low, high), (lines[2 * row + 1], low, high)
        start = upper.x, self.bands.centre[first_line // 2] + upper.y
        stop = lower.x, self.bands.centre[row + 1] + lower.y
        gates += (lines[2 * row + 2], lower.low, lower.high), (stop[1], stop[0], stop[0])
        bends = [(*start, -1 if upper.lead is None else -2)]
        bends += [(x, gates[i][0], first_line + i) for i, x in _shortest_path(start, gates)]
        bends.append((*stop, -1 if lower.lead is None else -2))
        for i in range(1, len(bends) - 1):
            self._limit_rounding(chain[(bends[i][2] - first_line + 1) // 2], *bends[i - 1 : i + 2])
        return bends

    def _limit_rounding(
        self,
        item: int,
        before: tuple[float, float, int],
        bend: tuple[float, float, int],
        after: tuple[float, float, int],
    ) -> None:
        """Shorten the rounding on the bend's line until it cuts no corner of a node or label."""
        x, y, line = bend
        turn = (after[0] - x) / (after[1] - y) - (x - before[0]) / (y - before[1])
        wall = self.wall_right[item] if turn > 0 else self.wall_left[item]
        if wall < 0:
            return
        room = self.room
        free = (
            self.x[wall] - room.left[wall] - x if turn > 0 else x - self.x[wall] - room.right[wall]
        )
        depth: float = CLEARANCE
        if wall < self.layered.nodes and wall not in self.layered.loops:
            shape = self.layered.model.scene.shapes[wall]
            # Past an ellipse, the nearest point lies well inside the corner of its box.
            height = 0.4 * shape.height if shape.polygon is None else shape.height / 2
            depth = abs(y - self.bands.centre[line // 2]) - height
        leg = before if line % 2 else after
        free += depth * math.copysign(1, -turn) * (leg[0] - x) / abs(leg[1] - y) - 3
        while self.into_band[line] > depth:
            band, channel = self.into_band[line], self.into_channel[line]
            # The parabola's parameter where it is level with the wall's corner.
            t = (band - depth) / (band + math.sqrt(band * depth + channel * (band - depth)))
            if abs(turn) * channel * t * t <= free:
                return
            if abs(turn) * channel > band:
                self.into_channel[line] = 0.8 * channel
            else:
                self.into_band[line] = 0.8 * band


def _shortest_path(start: Point, gates: list[Gate]) -> list[tuple[int, float]]:
    """The gates where a string from the start through all of them bends, and its x there."""
    bends = []
    x, y = start
    least, most = -math.inf, math.inf
    least_at = most_at = i = 0
    while i < len(gates):
        height, low, high = gates[i]
        left, right = (low - x) / (height - y), (high - x) / (height - y)
        if left > most + 1e-9 or right < least - 1e-9:
            i, side = (most_at, 2) if left > most + 1e-9 else (least_at, 1)
            x, y = gates[i][side], gates[i][0]
            bends.append((i, x))
            least, most = -math.inf, math.inf
        else:
            if left >= least:
                least, least_at = left, i
            if right <= most:
                most, most_at = right, i
        i += 1
    return bends
