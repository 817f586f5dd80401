"""Simulated annealing for two-layer planarization: few caterpillars that span a graph.

A state is a set of disjoint paths, the spines. Every other node hangs from an adjacent spine node
or else stands alone, and the cost is the number of spines and lone nodes. A move takes a spine's
end or a lone node, and withdraws it or links it to a neighbour. A neighbour in mid-spine gives up a
link, as in Pósa's rotations for Hamiltonian paths. Every state is a forest of caterpillars. A move
costs the length of a spine and the degrees of the nodes that it changes.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.rng import Random

CERTAIN = 65536
# What a move costs besides the nodes that it walks past, in steps.
MOVE_WORK = 8
# One move in so many withdraws a spine's end, so that spines can shrink as well as grow.
WITHDRAWALS = 8


class SpineAnnealer:
    """Node v has the neighbours `targets[starts[v]:starts[v + 1]]`, and at least one.

    A leafy node has leaves that are not listed, so it is always on a spine.
    """

    def __init__(
        self, starts: array[int], targets: array[int], leafy: array[int], seed: int
    ) -> None:
        count = len(leafy)
        self.count: int = count
        self.starts: array[int] = starts
        self.targets: array[int] = targets
        self.leafy: array[int] = leafy
        self.random: Random = Random(seed)
        # Each node's two links, -1 for none, with the first place filled first.
        self.link: array[int] = ints(2 * count, -1)
        self.on_spine: array[int] = ints(count)
        self.cover: array[int] = ints(count)
        self.loose: array[int] = ints(count)
        self.loose_place: array[int] = ints(count, -1)
        self.loose_count: int = 0
        self.cost: int = count
        self.best_link: array[int] = ints(2 * count, -1)
        self.best_cost: int = count + 1
        self.changed: array[int] = ints(count)
        self.is_changed: array[int] = ints(count)
        self.changed_count: int = 0
        self.work: int = 0
        for node in range(count):
            self._refresh(node)

    def start_from(self, ends: array[int]) -> None:
        """Link the pairs in turn, skipping any that would fork a spine or close a cycle."""
        far_end = array("i", range(self.count))
        for pair in range(len(ends) >> 1):
            a, b = ends[2 * pair], ends[2 * pair + 1]
            if self.link[2 * a + 1] < 0 and self.link[2 * b + 1] < 0 and far_end[a] != b:
                left, right = far_end[a], far_end[b]
                far_end[left], far_end[right] = right, left
                self._change(a, b, -1)
        self._record()

    def start_greedily(self) -> None:
        """Grow spines from the nodes of least degree, by Warnsdorff's rule."""
        choices = ints(self.count)
        for node in range(self.count):
            choices[node] = self.starts[node + 1] - self.starts[node]
        for most in (1, 2, 3, self.count):
            for node in range(self.count):
                alone = self.link[2 * node] < 0 and self.loose_place[node] >= 0
                if alone and choices[node] <= most:
                    self._use_up(node, choices)
                    self._grow(node, choices)
                    self._grow(node, choices)
        self._record()

    def anneal(self, work: int, temperature: int, goal: int) -> None:
        """Search for that much work, or down to the goal.

        Metropolis acceptance: each unit of rise in cost passes with `temperature` in `CERTAIN`.
        """
        self.work = 0
        while self.work < work and self.best_cost > goal:
            self.work += MOVE_WORK
            if self.loose_count == 0 or self.random.below(CERTAIN) < temperature:
                node = self.random.below(self.count)
                if self.link[2 * node + 1] >= 0:
                    self._change(-1, node, self.link[2 * node + self.random.below(2)])
            else:
                self._move(self.loose[self.random.below(self.loose_count)], temperature)
                self._record()

    def _use_up(self, node: int, choices: array[int]) -> None:
        for place in range(self.starts[node], self.starts[node + 1]):
            choices[self.targets[place]] -= 1

    def _grow(self, node: int, choices: array[int]) -> None:
        while True:
            best, least = -1, 1 << 30
            for place in range(self.starts[node], self.starts[node + 1]):
                other = self.targets[place]
                # A dead end can hang from the spine, so it comes last.
                score = 2 * choices[other] - self.leafy[other] if choices[other] > 0 else 1 << 29
                if self.link[2 * other] < 0 and score < least:
                    best, least = other, score
            if best < 0:
                return
            self._use_up(best, choices)
            self._change(node, best, -1)
            node = best

    def _move(self, node: int, temperature: int) -> None:
        start = self.starts[node]
        other = self.targets[start + self.random.below(self.starts[node + 1] - start)]
        linked = self.link[2 * node]
        before = self.cost
        if linked >= 0 and (other == linked or self.random.below(WITHDRAWALS) == 0):
            self._change(-1, node, linked)
            if not self._accepts(self.cost - before, temperature):
                self._change(node, linked, -1)
            return
        freed = -1
        if self.link[2 * other] >= 0:
            freed = self._step_before(node, other)
            if freed < 0 and self.link[2 * other + 1] >= 0:
                freed = self.link[2 * other + self.random.below(2)]
        self._change(node, other, freed)
        if not self._accepts(self.cost - before, temperature):
            self._change(freed, other, node)

    def _accepts(self, rise: int, temperature: int) -> bool:
        for _ in range(rise):
            if self.random.below(CERTAIN) >= temperature:
                return False
        return True

    def _step_before(self, end: int, goal: int) -> int:
        """The node before the goal on the way along the spine from its end, or -1 if off it."""
        previous, node = end, self.link[2 * end]
        while node >= 0 and node != goal:
            self.work += 1
            previous, node = node, self.link[2 * node] + self.link[2 * node + 1] - previous
        return previous if node == goal else -1

    def _change(self, gained: int, node: int, lost: int) -> None:
        """Link the node to one neighbour and unlink it from another. Either may be -1."""
        if lost >= 0:
            self._unlink(node, lost)
            self._unlink(lost, node)
            self.cost += 1
            self._refresh(lost)
        if gained >= 0:
            self.link[2 * node + (self.link[2 * node] >= 0)] = gained
            self.link[2 * gained + (self.link[2 * gained] >= 0)] = node
            self.cost -= 1
            self._refresh(gained)
        self._refresh(node)

    def _unlink(self, node: int, other: int) -> None:
        if self.link[2 * node] == other:
            self.link[2 * node] = self.link[2 * node + 1]
        self.link[2 * node + 1] = -1

    def _refresh(self, node: int) -> None:
        """Bring the cost and the lists up to date with the node's links."""
        if not self.is_changed[node]:
            self.is_changed[node] = 1
            self.changed[self.changed_count] = node
            self.changed_count += 1
        step = (1 if self.leafy[node] or self.link[2 * node] >= 0 else 0) - self.on_spine[node]
        if step:
            self.on_spine[node] += step
            if self.cover[node]:
                self.cost += step
            self.work += self.starts[node + 1] - self.starts[node]
            for place in range(self.starts[node], self.starts[node + 1]):
                other = self.targets[place]
                self.cover[other] += step
                if not self.on_spine[other] and self.cover[other] == (step > 0):
                    self.cost -= step
                    self._set_loose(other, step < 0)
        if not self.on_spine[node]:
            self._set_loose(node, self.cover[node] == 0)
        elif self.starts[node + 1] - self.starts[node] == 1:
            self._set_loose(node, self.link[2 * node] < 0)
        else:
            self._set_loose(node, self.link[2 * node + 1] < 0)

    def _set_loose(self, node: int, loose: bool) -> None:
        place = self.loose_place[node]
        if loose and place < 0:
            self.loose[self.loose_count] = node
            self.loose_place[node] = self.loose_count
            self.loose_count += 1
        elif not loose and place >= 0:
            self.loose_count -= 1
            self.loose[place] = self.loose[self.loose_count]
            self.loose_place[self.loose[place]] = place
            self.loose_place[node] = -1

    def _record(self) -> None:
        if self.cost < self.best_cost:
            self.best_cost = self.cost
            for place in range(self.changed_count):
                node = self.changed[place]
                self.is_changed[node] = 0
                self.best_link[2 * node] = self.link[2 * node]
                self.best_link[2 * node + 1] = self.link[2 * node + 1]
            self.changed_count = 0

    def removed(self, ends: array[int]) -> list[int]:
        """The places of the edges, given as pairs of ends, that the best state leaves out."""
        hangs = ints(self.count)
        for node in range(self.count):
            hangs[node] = 0 if self.leafy[node] or self.best_link[2 * node] >= 0 else 1
        left_out = []
        for edge in range(len(ends) >> 1):
            a, b = ends[2 * edge], ends[2 * edge + 1]
            if hangs[a] + hangs[b] == 1:
                hangs[a if hangs[a] else b] = 2
            elif self.best_link[2 * a] != b and self.best_link[2 * a + 1] != b:
                left_out.append(edge)
        return left_out
