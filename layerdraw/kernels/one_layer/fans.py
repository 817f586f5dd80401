"""One-layer planarization: a local search and an upper bound on the edges kept.

The fixed nodes are the positions 0, 1, 2, ... The edges of free node v are numbered
`starts[v]` to `starts[v + 1] - 1`, from left to right. In a drawing with no crossing, v keeps a
run of them, its *fan*, and no other node has an edge strictly inside that fan.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints, longs
from layerdraw.kernels.rng import Random


class Incidence:
    """The edges of each free node, and those at each position."""

    def __init__(self, starts: array[int], position: array[int], width: int) -> None:
        self.count: int = len(starts) - 1
        self.size: int = len(position)
        self.width: int = width
        self.starts: array[int] = starts
        self.position: array[int] = position
        self.owner: array[int] = ints(self.size)
        self.at_start: array[int] = ints(width + 2)
        self.at: array[int] = ints(self.size)
        self._index()

    def _index(self) -> None:
        for node in range(self.count):
            for edge in range(self.starts[node], self.starts[node + 1]):
                self.owner[edge] = node
                self.at_start[self.position[edge] + 2] += 1
        for place in range(self.width):
            self.at_start[place + 2] += self.at_start[place + 1]
        for edge in range(self.size):
            self.at[self.at_start[self.position[edge] + 1]] = edge
            self.at_start[self.position[edge] + 1] += 1


class Fans:
    """Anneals the fans, one *arc* at a time: arc e is the stretch from edge e to edge e + 1.

    A node with no arc keeps one edge if any of its positions is outside every fan.
    """

    def __init__(self, graph: Incidence, keeps: array[int], seed: int) -> None:
        self.graph: Incidence = graph
        self.random: Random = Random(seed)
        self.left: array[int] = ints(graph.count)
        self.right: array[int] = ints(graph.count)
        self.arc_over: array[int] = ints(graph.width, -1)
        self.exposed: array[int] = ints(graph.count)
        self.kept: int = graph.count
        self.undo: array[int] = ints(8)
        self.undo_count: int = 0
        self.work: int = 0
        self._start_from(keeps)

    def _start_from(self, keeps: array[int]) -> None:
        """Take the fans of a drawing with no crossing, given as a flag for each edge."""
        for edge in range(self.graph.size):
            self.exposed[self.graph.owner[edge]] += 1
        for edge in range(self.graph.size):
            if self._is_arc(edge) and keeps[edge] and keeps[edge + 1]:
                self._add(edge)

    def anneal(self, work: int, heat: int, goal: int) -> None:
        """Search for that much work, or up to the goal. Heat is the odds, in 65,536, of -1."""
        self.work = 0
        while self.work < work and self.kept < goal:
            self.work += 4
            arc = self.random.below(self.graph.size)
            if not self._is_arc(arc):
                continue
            # Long arcs are slow to try and seldom help.
            if self.random.below(self.graph.position[arc + 1] - self.graph.position[arc]) > 2:
                continue
            before = self.kept
            self.undo_count = 0
            present = self.arc_over[self.graph.position[arc]] == arc
            done = self._evict(arc) if present else self._make_room(arc)
            if done and not present:
                self._add(arc)
            if not done or not self._accepts(before - self.kept, heat):
                if done and not present:
                    self._drop(arc)
                while self.undo_count:
                    self.undo_count -= 1
                    self._add(self.undo[self.undo_count])

    def places(self) -> list[int]:
        """A sort key for each free node that gives the order of the present drawing."""
        keys = []
        for node in range(self.graph.count):
            if self.left[node] < self.right[node]:
                keys.append(2 * self.graph.position[self.left[node]] + 1)
                continue
            edge = self.graph.starts[node]
            while self._is_arc(edge) and self._is_covered(self.graph.position[edge]):
                edge += 1
            keys.append(2 * self.graph.position[edge])
        return keys

    def _is_arc(self, edge: int) -> bool:
        return edge + 1 < self.graph.starts[self.graph.owner[edge] + 1]

    def _is_covered(self, place: int) -> bool:
        if place == 0 or self.arc_over[place] < 0 or self.arc_over[place - 1] < 0:
            return False
        return self.graph.owner[self.arc_over[place]] == self.graph.owner[self.arc_over[place - 1]]

    def _accepts(self, loss: int, heat: int) -> bool:
        while loss > 0 and self.random.below(65536) < heat:
            loss -= 1
        return loss <= 0

    def _make_room(self, arc: int) -> bool:
        for place in range(self.graph.position[arc], self.graph.position[arc + 1]):
            if self.arc_over[place] >= 0 and not self._evict(self.arc_over[place]):
                return False
        node = self.graph.owner[arc]
        if arc != self.right[node] and arc + 1 != self.left[node]:
            while self.left[node] < self.right[node]:
                if not self._evict(self.left[node]):
                    return False
        return True

    def _evict(self, arc: int) -> bool:
        """Drop the arc with the shorter side of its fan, unless that is too much for one move."""
        node = self.graph.owner[arc]
        from_left = arc - self.left[node] < self.right[node] - arc - self.random.below(2)
        while self.left[node] <= arc < self.right[node]:
            if self.undo_count == 8:
                return False
            outer = self.left[node] if from_left else self.right[node] - 1
            self._drop(outer)
            self.undo[self.undo_count] = outer
            self.undo_count += 1
        return True

    def _add(self, arc: int) -> None:
        node = self.graph.owner[arc]
        if self.left[node] == self.right[node]:
            self.left[node] = self.right[node] = arc
        self._lay(arc, 1)
        if arc == self.right[node]:
            self.right[node] += 1
        else:
            self.left[node] -= 1

    def _drop(self, arc: int) -> None:
        node = self.graph.owner[arc]
        if arc == self.left[node]:
            self.left[node] += 1
        else:
            self.right[node] -= 1
        self._lay(arc, -1)

    def _lay(self, arc: int, step: int) -> None:
        """Lay or lift an arc that is next to the rest of its node's fan, if there is one."""
        node = self.graph.owner[arc]
        start, stop = self.graph.position[arc], self.graph.position[arc + 1]
        for place in range(start, stop):
            self.arc_over[place] = arc if step > 0 else -1
        has_fan = self.left[node] < self.right[node]
        first = start if has_fan and arc == self.right[node] else start + 1
        last = stop if has_fan and arc + 1 == self.left[node] else stop - 1
        self.kept += step
        self.work += 2 + self.graph.at_start[last + 1] - self.graph.at_start[first]
        # The ends of a fan are never covered, so only a node with no fan can run out.
        for index in range(self.graph.at_start[first], self.graph.at_start[last + 1]):
            other = self.graph.owner[self.graph.at[index]]
            if other != node:
                self.exposed[other] -= step
                if self.exposed[other] == (step < 0):
                    self.kept -= step


class Relaxation:
    """Lets a free node have many fans, at a price for each; the best drawing is then a path.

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

    def tighten(self, goal: int, rounds: int, pace: int) -> int:
        """The least bound seen, stopping at the goal. `pace` is the step, in 256ths of Polyak's."""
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
            step = (value - goal * self.unit) * pace // (256 * norm) + 1
            for node in range(self.graph.count):
                self.worth[node] = min(self.unit, self.worth[node] - step * (self.uses[node] - 1))
        return best

    def _best_path(self) -> int:
        """An uncovered position earns the worth of all its nodes, and a fan earns its arcs."""
        prices = value = 0
        for node in range(self.graph.count):
            self.since[node] = -1
            prices += self.unit - self.worth[node]
        for place in range(self.graph.width):
            # The best two ways to arrive, as no node may both end a fan and start one here.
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
        """How many fans and single edges the best path gives each node."""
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
