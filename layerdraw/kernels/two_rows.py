"""Anneal two rows of nodes toward few bends, short edges and no crossing.

The state is a ring: the top row from left to right, a divider, and the bottom row from right to
left. An edge between the rows, or between neighbours in a row, is straight. Any other is an arc,
outside the rows or between them. Crossings are allowed on the way, at a rising price, and the best
state without one is kept.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.rng import Random


class TwoRows:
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
        self.crossings = 0
        self.work = 0
        # The places of the ends of the rungs (edges between the rows) and of the arcs.
        self.rungs = 0
        self.rung_top = ints(size)
        self.rung_bottom = ints(size)
        self.rung_ends = ints(count + 2)
        self.arcs = 0
        self.arc_edge = ints(size)
        self.arc_low = ints(size)
        self.arc_high = ints(size)
        self.arc_inside = ints(size)
        self.queue = ints(size)

    def anneal(self, start: array[int], budget: int, heat: int, least_price: int) -> None:
        """One run from the given ring, cooling from `heat` in tenths of a unit of cost."""
        for place in range(self.count + 1):
            self.trial[place] = start[place]
        self._accept(self._cost(1 << 40, 0))
        for stage in range(32):
            temperature = 5 + heat * (32 - stage) // 32
            price = least_price + stage * stage // 8
            for place in range(self.count + 1):
                self.trial[place] = self.ring[place]
            cost = self._cost(1 << 40, price)
            self.work = 0
            while self.work < budget >> 5:
                self._propose()
                limit = cost + self._tolerance(temperature)
                found = self._cost(limit, price)
                if found <= limit:
                    cost = found
                    self._accept(cost)

    def result(self) -> tuple[list[int], list[int]] | None:
        """The best ring with no crossing, and the edges that bend between its rows."""
        if self.best_cost < 0:
            return None
        for place in range(self.count + 1):
            self.trial[place] = self.best[place]
        self._cost(1 << 40, 0)
        inside = [self.arc_edge[arc] for arc in range(self.arcs) if self.arc_inside[arc]]
        return [self.best[place] for place in range(self.count + 1)], inside

    def _accept(self, cost: int) -> None:
        better = self.crossings == 0 and (self.best_cost < 0 or cost < self.best_cost)
        for place in range(self.count + 1):
            self.ring[place] = self.trial[place]
            self.place[self.trial[place]] = place
            if better:
                self.best[place] = self.trial[place]
        if better:
            self.best_cost = cost

    def _tolerance(self, temperature: int) -> int:
        """A roughly exponential amount by which the next move may raise the cost."""
        amount = self.random.below(64)
        while self.random.below(2):
            amount += 64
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

    def _cost(self, limit: int, price: int) -> int:
        """The cost of the trial ring, or any amount above `limit` once it is sure to be."""
        count = self.count
        self.work += 40 + 2 * count + 2 * self.size
        for place in range(count + 1):
            self.trial_place[self.trial[place]] = place
        divider = self.trial_place[count]
        cost = 3 * max(divider, count - divider)
        rungs = 0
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
                self.rung_top[rungs] = low
                self.rung_bottom[rungs] = high
                rungs += 1
            elif high > low + 1:
                cost += 14 + 3 * (high - low)
                self.arc_edge[arcs] = edge
                self.arc_low[arcs] = low
                self.arc_high[arcs] = high
                arcs += 1
        cost += 2 * widest  # It sets the distance between the rows.
        if cost > limit:
            return cost
        self.rungs = rungs
        self.arcs = arcs
        self.crossings = 0
        for rung in range(rungs):
            self.work += rung
            self.crossings += self._rungs_crossing(rung)
            if cost + price * self.crossings > limit:
                return limit + 1
        cost += self._choose_sides(divider, limit - cost, price)
        return cost + price * self.crossings

    def _rungs_crossing(self, rung: int) -> int:
        top = self.rung_top[rung]
        bottom = self.rung_bottom[rung]
        found = 0
        for other in range(rung):
            found += (self.rung_top[other] - top) * (self.rung_bottom[other] - bottom) > 0
        return found

    def _choose_sides(self, divider: int, allowance: int, price: int) -> int:
        """Two-colour the arcs that interleave, count the crossings left, and cost the inner arcs.

        An arc over the end of a rung must be outside.
        """
        for place in range(self.count + 2):
            self.rung_ends[place] = 0
        for rung in range(self.rungs):
            self.rung_ends[self.rung_top[rung] + 1] = 1
            self.rung_ends[self.rung_bottom[rung] + 1] = 1
        for place in range(self.count + 1):
            self.rung_ends[place + 1] += self.rung_ends[place]
        found = 0
        for arc in range(self.arcs):
            self.arc_inside[arc] = -1
            if self.rung_ends[self.arc_high[arc]] > self.rung_ends[self.arc_low[arc] + 1]:
                self.arc_inside[arc] = 0
                self.queue[found] = arc
                found += 1
        self.work += 2 * self.count
        unseen = 0
        twice_crossings = 0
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
            if inside and self.rungs:
                cost = max(cost, 4 * (high - low)) + 2
            self.work += 2 * self.arcs
            for other in range(self.arcs):
                a = self.arc_low[other]
                b = self.arc_high[other]
                if ((a < low) & (low < b) & (b < high)) | ((low < a) & (a < high) & (high < b)):
                    if self.arc_inside[other] < 0:
                        self.arc_inside[other] = 1 - inside
                        self.queue[found] = other
                        found += 1
                    elif self.arc_inside[other] == inside:
                        twice_crossings += 1
            if cost + price * (self.crossings + (twice_crossings >> 1)) > allowance:
                break
        self.crossings += twice_crossings >> 1
        return cost
