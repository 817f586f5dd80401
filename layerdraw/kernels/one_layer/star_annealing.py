"""Simulated annealing for one-layer planarization. Stars and positions are as in `incidence`.

Needs a drawing with no crossing to start from, and every state is one. A move costs the positions
that it passes and the edges there.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.one_layer.incidence import Incidence
from layerdraw.kernels.rng import Random

CERTAIN = 65536
# What a move costs besides the edges that it passes, in steps.
MOVE_WORK = 4
# A move that would drop more arcs than this is all but sure to be refused, and is given up.
MOST_EVICTED = 8


class StarAnnealer:
    """Anneals the stars, one *arc* at a time: arc e is the stretch from edge e to edge e + 1.

    A node with no arc keeps one edge if any of its positions is outside every star.
    """

    def __init__(self, graph: Incidence, keeps: array[int], seed: int) -> None:
        self.graph: Incidence = graph
        self.random: Random = Random(seed)
        self.left: array[int] = ints(graph.count)
        self.right: array[int] = ints(graph.count)
        self.arc_over: array[int] = ints(graph.width, -1)
        self.exposed: array[int] = ints(graph.count)
        self.kept: int = graph.count
        self.undo: array[int] = ints(MOST_EVICTED)
        self.undo_count: int = 0
        self.work: int = 0
        self._start_from(keeps)

    def _start_from(self, keeps: array[int]) -> None:
        """Take the stars of a drawing with no crossing, given as a flag for each edge."""
        for edge in range(self.graph.size):
            self.exposed[self.graph.owner[edge]] += 1
        for edge in range(self.graph.size):
            if self._is_arc(edge) and keeps[edge] and keeps[edge + 1]:
                self._add(edge)

    def anneal(self, work: int, temperature: int, goal: int) -> None:
        """Search for that much work, or up to the goal.

        Metropolis acceptance: the loss of each edge passes with `temperature` in `CERTAIN`.
        """
        self.work = 0
        while self.work < work and self.kept < goal:
            self.work += MOVE_WORK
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
            if not done or not self._accepts(before - self.kept, temperature):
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

    def _accepts(self, loss: int, temperature: int) -> bool:
        while loss > 0 and self.random.below(CERTAIN) < temperature:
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
        """Drop the arc with the shorter side of its star, unless that is too much for one move."""
        node = self.graph.owner[arc]
        from_left = arc - self.left[node] < self.right[node] - arc - self.random.below(2)
        while self.left[node] <= arc < self.right[node]:
            if self.undo_count == MOST_EVICTED:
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
        """Lay or lift an arc that is next to the rest of its node's star, if there is one."""
        node = self.graph.owner[arc]
        start, stop = self.graph.position[arc], self.graph.position[arc + 1]
        for place in range(start, stop):
            self.arc_over[place] = arc if step > 0 else -1
        has_star = self.left[node] < self.right[node]
        first = start if has_star and arc == self.right[node] else start + 1
        last = stop if has_star and arc + 1 == self.left[node] else stop - 1
        self.kept += step
        self.work += 2 + self.graph.at_start[last + 1] - self.graph.at_start[first]
        # The ends of a star are never covered, so only a node with no star can run out.
        for index in range(self.graph.at_start[first], self.graph.at_start[last + 1]):
            other = self.graph.owner[self.graph.at[index]]
            if other != node:
                self.exposed[other] -= step
                if self.exposed[other] == (step < 0):
                    self.kept -= step
