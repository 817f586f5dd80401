"""An upper bound on the edges that one-layer planarization can keep, by Lagrangian relaxation.

The bound holds whatever the prices, and for the edges flagged in `alive`. A round takes linear
time. Stars and positions are as in `incidence`.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints, longs
from layerdraw.kernels.one_layer.incidence import Incidence


class LagrangianBound:
    """Lets a free node have many stars, at a price for each; the best drawing is then a path.

    Any prices give a true bound. Subgradient steps (Held, Wolfe and Crowder, 1974) improve them.
    """

    def __init__(self, graph: Incidence) -> None:
        self.graph: Incidence = graph
        self.unit: int = 1 << 16
        self.alive_array: array[int] = ints(graph.size, 1)
        self.alive: array[int] = self.alive_array
        # What a node's first edge is worth after its price, which is `unit - worth`.
        self.worth: array[int] = longs(graph.count)
        self.running: array[int] = longs(graph.count)
        self.since: array[int] = ints(graph.count)
        self.uses: array[int] = longs(graph.count)
        self.began: array[int] = ints(graph.size)
        self.arrival: array[int] = ints(2 * graph.width)

    def tighten(self, goal: int, rounds: int, step_size: int) -> int:
        """The least bound seen, stopping at the goal. The step is in 256ths of Polyak's."""
        best = self.graph.size
        for _ in range(rounds):
            value = self._best_path()
            best = min(best, value // self.unit)
            if best <= goal:
                break
            self._count_uses()
            norm = 0
            for node in range(self.graph.count):
                if self.uses[node] or self.worth[node] < self.unit:
                    norm += (self.uses[node] - 1) * (self.uses[node] - 1)
            if norm == 0:
                break
            step = (value - goal * self.unit) * step_size // (256 * norm) + 1
            for node in range(self.graph.count):
                self.worth[node] = min(self.unit, self.worth[node] - step * (self.uses[node] - 1))
        return best

    def _best_path(self) -> int:
        """An uncovered position earns the worth of all its nodes, and a star earns its arcs."""
        prices = value = 0
        for node in range(self.graph.count):
            self.since[node] = -1
            prices += self.unit - self.worth[node]
        for place in range(self.graph.width):
            # The best two ways to arrive, as no node may both end a star and start one here.
            best = second = value
            best_edge = second_edge = -1
            earned = 0
            for index in range(self.graph.at_start[place], self.graph.at_start[place + 1]):
                edge = self.graph.at[index]
                node = self.graph.owner[edge]
                if not self.alive[edge]:
                    continue
                earned += max(self.worth[node], 0)
                if self.since[node] >= 0:
                    self.running[node] += self.unit
                    self.began[edge] = self.since[node]
                    if self.running[node] > best:
                        second, second_edge = best, best_edge
                        best, best_edge = self.running[node], edge
                    elif self.running[node] > second:
                        second, second_edge = self.running[node], edge
            self.arrival[2 * place], self.arrival[2 * place + 1] = best_edge, second_edge
            value = best + earned
            for index in range(self.graph.at_start[place], self.graph.at_start[place + 1]):
                edge = self.graph.at[index]
                node = self.graph.owner[edge]
                fresh = (second if edge == best_edge else best) + earned
                fresh -= max(self.worth[node], -self.worth[node])
                if self.alive[edge] and (self.since[node] < 0 or fresh > self.running[node]):
                    self.running[node], self.since[node] = fresh, place
        return prices + value

    def _count_uses(self) -> None:
        """How many stars and single edges the best path gives each node."""
        for node in range(self.graph.count):
            self.uses[node] = 0
        place, leaving = self.graph.width - 1, -1
        while place >= 0:
            for index in range(self.graph.at_start[place], self.graph.at_start[place + 1]):
                edge = self.graph.at[index]
                if self.alive[edge] and self.worth[self.graph.owner[edge]] > 0:
                    self.uses[self.graph.owner[edge]] += 1
            edge = self.arrival[2 * place]
            if edge >= 0 and self.graph.owner[edge] == leaving:
                edge = self.arrival[2 * place + 1]
            if edge < 0:
                place, leaving = place - 1, -1
            else:
                place, leaving = self.began[edge], self.graph.owner[edge]
                self.uses[leaving] += -1 if self.worth[leaving] > 0 else 1
