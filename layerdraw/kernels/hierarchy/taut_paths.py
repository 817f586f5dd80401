"""The shortest path of each edge through its corridor."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints, more_doubles

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.corridors import Corridors


class TautPaths:
    """Polylines that only run downward, by the funnel method (Lee and Preparata 1984).

    No path in the same corridor turns less or changes its sense of turning less often. The funnel
    starts again at each bend, which is near linear in the gates unless a long run is convex.
    """

    def __init__(self, corridors: Corridors) -> None:
        self.corridors = corridors
        self.obstacles = self.corridors.obstacles
        self.graph = self.corridors.graph
        # Edge e runs through the points from `start[e]` up to `start[e + 1]`.
        self.start = ints(self.graph.edges + 1)
        self.x = doubles(4 * self.graph.edges + 4)
        self.y = doubles(4 * self.graph.edges + 4)
        self.count: int = 0

    def pull(self) -> None:
        """Route every edge."""
        self.count = 0
        for edge in range(self.graph.edges):
            if self.graph.is_chain(edge):
                self.corridors.collect(edge)
                self._pull(edge)
            self.start[edge + 1] = self.count

    def _add(self, x: float, y: float) -> None:
        if self.count == len(self.x):
            self.x = more_doubles(self.x)
            self.y = more_doubles(self.y)
        self.x[self.count] = x
        self.y[self.count] = y
        self.count += 1

    def _pull(self, edge: int) -> None:
        corridor = self.corridors
        world = self.obstacles
        x = world.end_x[2 * edge]
        y = world.end_y[2 * edge]
        self._add(x, y)
        least = -1e18
        most = 1e18
        least_at = most_at = at = 0
        while at <= corridor.gates:
            side = 0
            goal_x = world.end_x[2 * edge + 1]
            goal_y = world.end_y[2 * edge + 1]
            if at < corridor.gates:
                side = corridor.gate_side[at]
                goal_x = corridor.gate_x[at]
                goal_y = corridor.gate_y[at]
            if goal_y > y + 0.01:
                slope = (goal_x - x) / (goal_y - y)
                is_past_right = side <= 0 and slope > most + 1e-9
                if is_past_right or (side >= 0 and slope < least - 1e-9):
                    at = most_at if is_past_right else least_at
                    x = corridor.gate_x[at]
                    y = corridor.gate_y[at]
                    self._add(x, y)
                    least = -1e18
                    most = 1e18
                elif side < 0 and slope >= least:
                    least = slope
                    least_at = at
                elif side > 0 and slope <= most:
                    most = slope
                    most_at = at
            at += 1
        self._add(world.end_x[2 * edge + 1], world.end_y[2 * edge + 1])

    def move_dummies(self) -> None:
        """Give each dummy node the x and the slope with which its edge passes the row."""
        graph = self.graph
        world = self.obstacles
        for edge in range(graph.edges):
            at = self.start[edge]
            for link in range(graph.chain_start[edge] + 1, graph.chain_start[edge + 1] - 1):
                item = graph.chain[link]
                y = world.y[graph.row_of[item]]
                while self.y[at + 1] < y:
                    at += 1
                world.slope[item] = self.slope_of(at)
                world.x[item] = self.x[at] + world.slope[item] * (y - self.y[at])

    def slope_of(self, at: int) -> float:
        """The run in x for each point in y, of the leg that starts at this point."""
        return (self.x[at + 1] - self.x[at]) / max(0.01, self.y[at + 1] - self.y[at])
