"""Whether a trial route keeps clear of the walls and of the other edges."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.rounded_paths import RoundedPaths

# The segments of a parabola; a small one gets half as many.
_STEPS = 8
_SMALL_RADIUS = 32.0
# What a route must keep of its distance from a wall, and from an edge that it does not cross.
_FROM_WALLS = 4.0
_FROM_EDGES = 3.0
# Of the height that a tight route keeps over a corner, a curve may give up this much.
_SPARE_OVERHEAD = 2.5
# Edges that run closer than this are hard to tell apart; a trial may add this much of such line.
_CLOSE = 4.0
_MORE_CLOSE_LINE = 40.0
# Edges may be close within this share of the reach of a node that they share. Flat ones leave
# it long before its whole reach.
_HIDDEN_SHARE = 0.6
# The farthest that a trial strays beyond the box of the route that it replaces.
_STRAY = 80.0


class Clearance:
    """Keeps every route flattened, as the reader of the drawing would flatten it.

    Routes only run downward, so two are compared in one merge of their points. Choosing an edge
    costs a look at each other edge's box, and a trial a merge with those that are near.
    """

    def __init__(self, paths: RoundedPaths) -> None:
        self.paths = paths
        self.corridors = self.paths.taut.corridors
        self.obstacles = self.paths.obstacles
        self.trial: int = self.paths.trial
        self.steps: int = _STEPS
        self.small_radius: float = _SMALL_RADIUS
        self.x = doubles((self.steps + 1) * len(self.paths.x))
        self.y = doubles((self.steps + 1) * len(self.paths.x))
        self.slope = doubles((self.steps + 1) * len(self.paths.x))
        self.stop = ints(self.trial + 1)
        self.left = doubles(self.trial + 1)
        self.right = doubles(self.trial + 1)
        self.near = ints(self.trial)
        self.work: int = 0
        self.from_walls: float = _FROM_WALLS
        self.from_edges: float = _FROM_EDGES
        self.spare_overhead: float = _SPARE_OVERHEAD
        self.close: float = _CLOSE
        self.more_close_line: float = _MORE_CLOSE_LINE
        self.hidden_share: float = _HIDDEN_SHARE
        self.stray: float = _STRAY
        for edge in range(self.trial):
            if self.paths.stop[edge] > self.paths.start[edge]:
                self.flatten(edge, edge)

    def _start(self, path: int) -> int:
        return (self.steps + 1) * self.paths.start[path]

    def flatten(self, path: int, edge: int) -> None:
        paths = self.paths
        first = paths.start[path]
        self.stop[path] = self._start(path)
        self.left[path] = self.right[path] = paths.x[first]
        self._add(path, paths.x[first], paths.y[first])
        for corner in range(first + 1, paths.stop[path] - 1):
            paths.cut(path, edge, corner)
            steps = self.steps if paths.radius[corner] > self.small_radius else self.steps // 2
            for step in range(steps + 1):
                t = 1.0 * step / steps
                u = 1 - t
                x = u * u * paths.from_x + 2 * u * t * paths.x[corner] + t * t * paths.to_x
                y = u * u * paths.from_y + 2 * u * t * paths.y[corner] + t * t * paths.to_y
                self._add(path, x, y)
        last = paths.stop[path] - 1
        self._add(path, paths.x[last], paths.y[last])
        # The last parabola may have ended a rounding error short.
        self.y[self.stop[path] - 1] = paths.y[last]

    def _add(self, path: int, x: float, y: float) -> None:
        at = self.stop[path]
        if at == self._start(path) or y > self.y[at - 1] + 1e-6:
            self.x[at] = x
            self.y[at] = y
            self.stop[path] = at + 1
            if at > self._start(path):
                self.slope[at - 1] = (x - self.x[at - 1]) / (y - self.y[at - 1])
            self.left[path] = min(self.left[path], x)
            self.right[path] = max(self.right[path], x)

    def choose(self, edge: int) -> None:
        """Make this the edge that trials are for."""
        self.edge: int = edge
        self.corridors.collect(edge)
        world = self.obstacles
        self.near_count: int = 0
        for other in range(self.trial):
            if (
                self.stop[other] > 0
                and other != edge
                and world.end_y[2 * other] < world.end_y[2 * edge + 1]
                and world.end_y[2 * other + 1] > world.end_y[2 * edge]
                and self.left[other] < self.right[edge] + self.stray
                and self.right[other] > self.left[edge] - self.stray
            ):
                self.near[self.near_count] = other
                self.near_count += 1
        self.work += self.trial // 4

    def _segment_at(self, path: int, y: float) -> int:
        low = self._start(path)
        high = self.stop[path] - 2
        while low < high:
            middle = (low + high + 1) >> 1
            if self.y[middle] <= y:
                low = middle
            else:
                high = middle - 1
        return low

    def _x_on(self, at: int, y: float) -> float:
        return self.x[at] + self.slope[at] * (y - self.y[at])

    def x_at(self, path: int, y: float) -> float:
        return self._x_on(self._segment_at(path, y), y)

    def accept_trial(self) -> bool:
        """Make the trial the edge's route, unless it crosses more, or comes too near anything."""
        self.flatten(self.trial, self.edge)
        self._find_change()
        if not (self._clears_walls() and self._clears_edges()):
            return False
        self.paths.copy(self.trial, self.edge)
        self.flatten(self.edge, self.edge)
        return True

    def _find_change(self) -> None:
        """The heights between which the trial differs from the route, and its width there."""
        new = self._start(self.trial)
        old = self._start(self.edge)
        new_end = self.stop[self.trial] - 1
        old_end = self.stop[self.edge] - 1
        while new + 1 < new_end and old + 1 < old_end and self._is_same(new + 1, old + 1):
            new += 1
            old += 1
        while new + 1 < new_end and old + 1 < old_end and self._is_same(new_end - 1, old_end - 1):
            new_end -= 1
            old_end -= 1
        self.top: float = self.y[new]
        self.bottom: float = self.y[new_end]
        self.changed_left: float = 1e18
        self.changed_right: float = -1e18
        for at in range(new, new_end + 1):
            self.changed_left = min(self.changed_left, self.x[at] - self.close)
            self.changed_right = max(self.changed_right, self.x[at] + self.close)
        self.work += self.stop[self.trial] - self._start(self.trial)

    def _is_same(self, a: int, b: int) -> bool:
        return self.x[a] == self.x[b] and self.y[a] == self.y[b]

    def _clears_walls(self) -> bool:
        least = self.left[self.edge] - self.stray
        most = self.right[self.edge] + self.stray
        if self.obstacles.is_width_limited:
            least = max(least, self.obstacles.placed_left)
            most = min(most, self.obstacles.placed_right)
        if self.left[self.trial] < min(least, self.left[self.edge]):
            return False
        if self.right[self.trial] > max(most, self.right[self.edge]):
            return False
        corridor = self.corridors
        for gate in range(corridor.gates):
            slack = corridor.gate_slack[gate]
            inner = corridor.gate_from[gate]
            outer = corridor.gate_y[gate]
            outer += max(-self.spare_overhead, min(self.spare_overhead, inner - outer))
            top = max(self.top, min(inner, outer))
            bottom = min(self.bottom, max(inner, outer))
            if slack >= 0 and top <= bottom:
                side = corridor.gate_side[gate]
                limit = side * corridor.gate_x[gate] + max(slack / 2, slack - self.from_walls)
                reach = self._furthest(self.trial, side, top, bottom)
                if reach > limit and reach > self._furthest(self.edge, side, top, bottom):
                    return False
        return True

    def _furthest(self, path: int, side: int, top: float, bottom: float) -> float:
        at = self._segment_at(path, top)
        reach = side * self._x_on(at, top)
        while self.y[at + 1] < bottom:
            at += 1
            reach = max(reach, side * self.x[at])
        self.work += 8
        return max(reach, side * self._x_on(at, bottom))

    def _clears_edges(self) -> bool:
        more_close_line = 0.0
        for i in range(self.near_count):
            other = self.near[i]
            if self.left[other] > self.changed_right or self.right[other] < self.changed_left:
                continue
            self._compare(self.trial, other)
            if self.crossings == 0 and self.nearest >= self.close:
                continue
            crossings = self.crossings
            nearest = self.nearest
            more_close_line += self.close_line
            self._compare(self.edge, other)
            more_close_line -= self.close_line
            if crossings > self.crossings or (
                crossings == 0 and nearest < min(self.from_edges, 0.9 * self.nearest)
            ):
                # It is likely to stand in the way of the next trial too.
                self.near[i] = self.near[0]
                self.near[0] = other
                return False
        return more_close_line <= self.more_close_line

    def _compare(self, path: int, other: int) -> None:
        """Where the trial differs: how often the two cross, their least distance, and the length
        for which they are close. Inside a node that they share, only crossings count."""
        self.crossings: int = 0
        self.nearest: float = 1e9
        self.close_line: float = 0.0
        world = self.obstacles
        y = max(self.top, world.end_y[2 * other])
        bottom = min(self.bottom, world.end_y[2 * other + 1])
        if y >= bottom:
            return
        seen_from = self._outside_shared_node(other, 0)
        seen_to = self._outside_shared_node(other, 1)
        a = self._segment_at(path, y)
        b = self._segment_at(other, y)
        apart = self._x_on(a, y) - self._x_on(b, y)
        sense = apart if abs(apart) > 1e-6 else 0.0
        while y < bottom:
            below = min(bottom, self.y[a + 1], self.y[b + 1])
            if y < seen_to:
                below = min(below, seen_from if y < seen_from else seen_to)
            last = apart
            apart = self._x_on(a, below) - self._x_on(b, below)
            if abs(apart) > 1e-6:
                self.crossings += 1 if apart * sense < 0 else 0
                sense = apart
            if y >= seen_from and below <= seen_to:
                self._add_closeness(a, below - y, last, apart)
            y = below
            a += 1 if self.y[a + 1] <= y else 0
            b += 1 if self.y[b + 1] <= y else 0
            self.work += 1
        self.work += 8

    def _outside_shared_node(self, other: int, lower: int) -> float:
        world = self.obstacles
        node = world.node_of(2 * other + lower)
        if node != world.node_of(2 * self.edge + lower):
            return 1e18 if lower else -1e18
        reach = max(self.close, self.hidden_share * world.reach[2 * node + 1 - lower])
        return world.y[world.graph.row_of[node]] + (-reach if lower else reach)

    def _add_closeness(self, at: int, height: float, first: float, second: float) -> None:
        """The two routes are `first` and then `second` apart in x, over this height."""
        slope = self.slope[at]
        if first * second > 0 and min(abs(first), abs(second)) > self.close * (1 + abs(slope)):
            return
        slant = math.sqrt(1 + slope * slope)
        self.nearest = min(self.nearest, abs(first) / slant, abs(second) / slant)
        low = min(first, second) / slant
        high = max(first, second) / slant
        if high - low < 1e-6:
            self.close_line += height * slant if abs(low) < self.close else 0.0
        else:
            within = max(0.0, min(high, self.close) - max(low, -self.close))
            self.close_line += height * slant * within / (high - low)
