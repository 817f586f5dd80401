"""Anneal two rows of nodes with no crossing toward few bends and short edges.

The state is a ring: the top row from left to right, a divider, and the bottom row from right to
left. An edge between the rows, or between neighbours in a row, is straight. Any other is an arc,
outside the rows or between them. Every state is free of crossings: allowing some on the way was
found to end no better. Each move is priced afresh: linear in the edges, and quadratic in the arcs.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.rng import Random

# Costs, where a straight edge pays about 1 for each half column that it runs sideways.
# Each node of the longer row, which sets the width.
WIDTH_COST = 6
# An arc, and each place that it spans.
BEND_COST = 14
ARC_COST = 3
# Each place that the longest arc between the rows spans, since it pushes them apart.
INNER_ARC_COST = 4
# A little warmth at the end lets the search drift between equal states.
COLDEST = 5


class RowAnnealer:
    """The divider is node `count`. Edges are given as for the planarity test."""

    def __init__(self, count: int, ends: array[int], seed: int) -> None:
        size = len(ends) // 2
        self.count = count
        self.size = size
        self.ends = ends
        self.random = Random(seed)
        self.ring = ints(count + 1)
        self.trial = ints(count + 1)
        self.place = ints(count + 1)
        self.trial_place = ints(count + 1)
        self.best = ints(count + 1)
        self.best_cost = -1
        self.work = 0
        # For each place, the nearest and farthest end of its rungs (edges between the rows).
        self.nearest = ints(count + 1)
        self.farthest = ints(count + 1)
        self.rung_ends = ints(count + 2)  # How many places before this one have a rung.
        self.arcs = 0
        self.arc_edge = ints(size)
        self.arc_low = ints(size)
        self.arc_high = ints(size)
        self.arc_inside = ints(size)
        self.queue = ints(size)

    def anneal(self, start: array[int], budget: int, hottest: int) -> None:
        """One run from a ring with no crossing. Temperatures are in tenths of a unit of cost."""
        for place in range(self.count + 1):
            self.trial[place] = start[place]
        cost = self._cost(1 << 40)
        self._accept(cost)
        for stage in range(32):
            temperature = COLDEST + hottest * (32 - stage) // 32
            self.work = 0
            while self.work < budget >> 5:
                self._propose()
                limit = cost + self._tolerance(temperature)
                found = self._cost(limit)
                if found <= limit:
                    cost = found
                    self._accept(cost)

    def result(self) -> tuple[list[int], list[int]]:
        """The best ring of all runs, and the edges that bend between its rows."""
        for place in range(self.count + 1):
            self.trial[place] = self.best[place]
        self._cost(1 << 40)
        inside = [self.arc_edge[arc] for arc in range(self.arcs) if self.arc_inside[arc]]
        return [self.best[place] for place in range(self.count + 1)], inside

    def _accept(self, cost: int) -> None:
        better = self.best_cost < 0 or cost < self.best_cost
        for place in range(self.count + 1):
            self.ring[place] = self.trial[place]
            self.place[self.trial[place]] = place
            if better:
                self.best[place] = self.trial[place]
        if better:
            self.best_cost = cost

    def _tolerance(self, temperature: int) -> int:
        """Metropolis acceptance: a roughly exponential amount by which the cost may rise."""
        amount = self.random.below(64)
        while self.random.below(2):
            amount += 64
        # The odds halve with each 64, so 64 / ln 2 = 92 is one temperature, given in tenths.
        return amount * temperature // 920

    def _propose(self) -> None:
        """Bring the ends of an edge together by moving or turning a stretch of the ring."""
        count = self.count
        for place in range(count + 1):
            self.trial[place] = self.ring[place]
        dart = self.random.below(2 * self.size)
        here = self.place[self.ends[dart]]
        there = self.place[self.ends[dart ^ 1]]
        kind = self.random.below(16)
        if kind == 0:
            here = self.place[count] if self.random.below(2) else count * self.random.below(2)
            there = self.random.below(count + 1)
        elif kind < 8:
            there = min(count, max(0, count - there + self.random.below(5) - 2))
        if self.random.below(5) == 0:
            self._turn(min(here, there) + self.random.below(2), max(here, there))
            return
        length = self.random.below(1 + self.random.below(count >> 1 if kind & 1 else 3))
        low = max(0, here - length) if self.random.below(2) else here
        high = min(count, low + length)
        there += self.random.below(2)
        if self.random.below(2) or low <= there <= high + 1:
            self._turn(low, high)
        if there < low:
            self._turn(there, low - 1)
            self._turn(there, high)
        elif there > high + 1:
            self._turn(high + 1, there - 1)
            self._turn(low, there - 1)

    def _turn(self, low: int, high: int) -> None:
        while low < high:
            self.trial[low], self.trial[high] = self.trial[high], self.trial[low]
            low += 1
            high -= 1

    def _cost(self, limit: int) -> int:
        """The cost of the trial ring; any amount above `limit` if it is, or if edges cross."""
        count = self.count
        self.work += 40 + 2 * count + 2 * self.size
        for place in range(count + 1):
            self.trial_place[self.trial[place]] = place
            self.nearest[place] = count
            self.farthest[place] = -1
        divider = self.trial_place[count]
        cost = WIDTH_COST * max(divider, count - divider)
        arcs = 0
        widest = 3
        for edge in range(self.size):
            a = self.trial_place[self.ends[2 * edge]]
            b = self.trial_place[self.ends[2 * edge + 1]]
            low = min(a, b)
            high = max(a, b)
            if low < divider < high:
                # In half columns, with both rows centred.
                run = abs(2 * (low + high - divider) - count)
                cost += run + min(run * run >> 3, run)
                widest = max(widest, run)
                self.nearest[low] = min(self.nearest[low], high)
                self.farthest[low] = max(self.farthest[low], high)
                self.farthest[high] = high
            elif high > low + 1:
                cost += BEND_COST + ARC_COST * (high - low)
                self.arc_edge[arcs] = edge
                self.arc_low[arcs] = low
                self.arc_high[arcs] = high
                arcs += 1
        cost += 2 * widest  # It sets the distance between the rows.
        self.arcs = arcs
        if cost > limit or self._rungs_cross(divider):
            return limit + 1
        inner = self._choose_sides()
        return limit + 1 if inner < 0 else cost + inner

    def _rungs_cross(self, divider: int) -> bool:
        taken = self.count
        for place in range(divider):
            if self.farthest[place] > taken:
                return True
            taken = min(taken, self.nearest[place])
        return False

    def _choose_sides(self) -> int:
        """Two-colour the arcs that interleave, and cost the inner ones. -1 if two must cross.

        An arc over the end of a rung must be outside.
        """
        for place in range(self.count + 1):
            self.rung_ends[place + 1] = self.rung_ends[place] + (self.farthest[place] >= 0)
        found = 0
        for arc in range(self.arcs):
            self.arc_inside[arc] = -1
            if self.rung_ends[self.arc_high[arc]] > self.rung_ends[self.arc_low[arc] + 1]:
                self.arc_inside[arc] = 0
                self.queue[found] = arc
                found += 1
        self.work += 2 * self.count
        unseen = 0
        cost = 0
        for done in range(self.arcs):
            if done == found:
                while self.arc_inside[unseen] >= 0:
                    unseen += 1
                self.arc_inside[unseen] = 0
                self.queue[found] = unseen
                found += 1
            arc = self.queue[done]
            low = self.arc_low[arc]
            high = self.arc_high[arc]
            inside = self.arc_inside[arc]
            if inside:
                cost = max(cost, INNER_ARC_COST * (high - low)) + 2
            self.work += self.arcs
            for other in range(self.arcs):
                a = self.arc_low[other]
                b = self.arc_high[other]
                if ((a < low) & (low < b) & (b < high)) | ((low < a) & (a < high) & (high < b)):
                    if self.arc_inside[other] == inside:
                        return -1
                    if self.arc_inside[other] < 0:
                        self.arc_inside[other] = 1 - inside
                        self.queue[found] = other
                        found += 1
        return cost
