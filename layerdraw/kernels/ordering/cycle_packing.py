# cython: cdivision=True
"""Lower bounds for the linear ordering problem, from a fractional packing of cycles.

An arc leads from u to v if u gains by standing before v, and every order turns at least one arc
of each cycle backward. So the excess is at least the optimum of the linear program: minimise the
sum of gain * x over the arcs, with x summing to 1 or more on each cycle. Any flows around cycles
that fit within the gains are a solution of its dual, and their total is a bound.

The flows are found by coordinate ascent on the augmented Lagrangian (Hildreth 1957; Rockafellar
1976), and the cycles by shortest paths. All numbers are fixed-point, so the bound is exact.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints, longs
from layerdraw.kernels.ordering.sifting import Sifter
from layerdraw.kernels.rng import Random

ONE = 1 << 26
UNSEEN = -1
FORCED = -2


class CyclePacking:
    """An arc gets a column when a row first holds it, unless no optimal order turns it.

    Row r asks that x sum to `demand[r]` over `entry[row_start[r]:row_start[r + 1]]`. A column's
    `pressure` is its `centre`, plus the flow through it, less its `capacity`; x is the pressure
    where that is positive. x = 1 is written ONE, and a gain of 1 is written `scale`.
    """

    def __init__(self, sifter: Sifter, max_rows: int) -> None:
        count = sifter.count
        max_columns = min(count * count // 2, 2 * max_rows)
        self.sifter = sifter
        self.count: int = count
        self.gain = sifter.gain
        self.order = sifter.order
        self.one = ONE
        # The ascent converges fastest when a typical gain moves x by about a third.
        self.scale: int = max(256, ONE // (3 * sifter.typical_gain()))
        self.random = Random(0)
        self.column = ints(count * count, UNSEEN)
        self.columns: int = 0
        self.pair = ints(max_columns)
        self.capacity = longs(max_columns)
        self.centre = longs(max_columns)
        self.pressure = longs(max_columns)
        self.spare = longs(max_columns)
        self.column_key = longs(max_columns)
        self.rows: int = 0
        self.row_start = ints(max_rows + 1)
        self.entry = ints(5 * max_rows)
        self.demand = ints(max_rows)
        self.stiffness = ints(max_rows)
        self.flow = longs(max_rows)
        self.fitted = longs(max_rows)
        self.row_key = longs(max_rows)
        self.known = longs(2 * max_rows + 1)
        self.reach_back = ints(count)
        self.reach_on = ints(count)
        self.distance = longs(count)
        self.previous = ints(count)
        self.waiting = ints(count)
        self.queue = ints(count)
        self.path = ints(count + 1)
        self.follow_order()

    def follow_order(self) -> None:
        """Note how far the backward arcs of the best order reach; call it when that changes."""
        for at in range(self.count):
            self.reach_back[at] = at
            self.reach_on[at] = at
            row = self.order[at] * self.count
            for before in range(at - 1, -1, -1):
                if self.gain[row + self.order[before]] > 0:
                    self.reach_back[at] = before
                    self.reach_on[before] = at
        self.sifter.work += self.count * self.count // 2

    def centre_on_order(self) -> None:
        """Start x from the best order: 1 on its backward arcs."""
        for at in range(self.count):
            for before in range(self.reach_back[at], at):
                if self.gain[self.order[at] * self.count + self.order[before]] > 0:
                    column = self._column_of(self.order[at], self.order[before])
                    if column >= 0:
                        self.pressure[column] += ONE - self.centre[column]
                        self.centre[column] = ONE

    def ascend(self, rounds: int, sweeps: int) -> None:
        """Improve the flows `sweeps` times over, and then move the centre to x; `rounds` times."""
        for _ in range(rounds):
            for _ in range(sweeps):
                for row in range(self.rows):
                    self._adjust(row)
            for column in range(self.columns):
                x = max(0, self.pressure[column])
                self.pressure[column] += x - self.centre[column]
                self.centre[column] = x
        self.sifter.work += rounds * (3 * sweeps * self.row_start[self.rows] + self.columns)

    def bound(self) -> int:
        """A lower bound on the excess, times `scale`: the flows, trimmed to fit and topped up."""
        for column in range(self.columns):
            self.spare[column] = self.centre[column] - self.pressure[column]
        for row in range(self.rows):
            self.fitted[row] = self.flow[row]
        for _ in range(2):
            for row in range(self.rows):
                if self.demand[row] == 1:
                    change = ONE
                    for at in range(self.row_start[row], self.row_start[row + 1]):
                        change = min(change, self.spare[self.entry[at]])
                    change = max(change, -self.fitted[row])
                    self.fitted[row] += change
                    for at in range(self.row_start[row], self.row_start[row + 1]):
                        self.spare[self.entry[at]] -= change
        total = 0
        for row in range(self.rows):
            total += self.demand[row] * self.fitted[row]
        for column in range(self.columns):
            # As x is at most 1, an overload costs no more than itself.
            total += min(0, self.spare[column])
        self.sifter.work += 6 * self.row_start[self.rows]
        return total

    def drop_idle_rows(self, margin: int) -> None:
        """Forget the rows that carry no flow and are met with at least `margin` to spare."""
        for row in range(self.rows):
            slot = self.row_key[row] % len(self.known)
            while self.known[slot] != 0:
                self.known[slot] = 0
                slot = (slot + 1) % len(self.known)
        kept = 0
        end = 0
        for row in range(self.rows):
            if self.flow[row] > 0 or self.shortfall(row) > -margin:
                first = self.row_start[row]
                last = self.row_start[row + 1]
                self.row_start[kept] = end
                for at in range(first, last):
                    self.entry[end] = self.entry[at]
                    end += 1
                self.demand[kept] = self.demand[row]
                self.stiffness[kept] = self.stiffness[row]
                self.flow[kept] = self.flow[row]
                self.row_key[kept] = self.row_key[row]
                self._remember(self.row_key[kept])
                kept += 1
        self.sifter.work += 30 * self.rows
        self.row_start[kept] = end
        self.rows = kept

    def add_row(self, columns: array[int], length: int, demand: int) -> bool:
        """Add a valid inequality, unless it is there or there is no room. Repeats are adjacent."""
        first = self.row_start[self.rows]
        if self.rows == len(self.flow) or first + length > len(self.entry):
            return False
        key = demand
        stiffness = 0
        repeats = 0
        for at in range(length):
            self.entry[first + at] = columns[at]
            key += self.column_key[columns[at]]
            repeats = repeats + 1 if at > 0 and columns[at] == columns[at - 1] else 0
            stiffness += 2 * repeats + 1
        if not self._remember(key):
            return False
        self.demand[self.rows] = demand
        self.stiffness[self.rows] = stiffness
        self.flow[self.rows] = 0
        self.row_key[self.rows] = key
        self.rows += 1
        self.row_start[self.rows] = first + length
        self._adjust(self.rows - 1)
        return True

    def shortfall(self, row: int) -> int:
        """By how much x fails to meet the row."""
        missing = self.demand[row] * ONE
        for at in range(self.row_start[row], self.row_start[row + 1]):
            missing -= max(0, self.pressure[self.entry[at]])
        return missing

    def add_cycles(self, first: int, last: int, tolerance: int) -> None:
        """Add cycles that x fails by over `tolerance`, and whose first item is in these places."""
        for at in range(first, last):
            self._add_cycles_from(at, tolerance)

    def _add_cycles_from(self, at: int, tolerance: int) -> None:
        home = self.order[at]
        limit = 0
        for end in range(at + 1, self.reach_on[at] + 1):
            if self.gain[home * self.count + self.order[end]] < 0:
                limit = max(limit, ONE - tolerance - self._x(home, self.order[end]))
        if limit == 0:
            return
        self._shortest_paths(at, limit)
        for end in range(at + 1, self.reach_on[at] + 1):
            if (
                self.gain[home * self.count + self.order[end]] < 0
                and self.distance[end] + self._x(home, self.order[end]) < ONE - tolerance
            ):
                self._add_cycle(at, end)

    def set_x(self, column: int, x: int) -> None:
        """Take another solver's value, leaving the flows as they are."""
        pressure = x if x > 0 else min(0, self.pressure[column])
        self.centre[column] += pressure - self.pressure[column]
        self.pressure[column] = pressure

    def round_to_trial(self) -> None:
        """Write an order that agrees with x to the sifter's `trial`: exactly, if x is whole."""
        blocked = self.distance
        for at in range(self.count):
            self.waiting[at] = self.order[at]
            blocked[at] = 0
        for item in range(self.count):
            for other in range(self.count):
                blocked[other] += self._hold(item, other)
        for first in range(self.count):
            best = first
            for at in range(first, self.count):
                if blocked[self.waiting[at]] < blocked[self.waiting[best]]:
                    best = at
            item = self.waiting[best]
            for at in range(best, first, -1):
                self.waiting[at] = self.waiting[at - 1]
            self.sifter.trial[first] = item
            for at in range(first + 1, self.count):
                blocked[self.waiting[at]] -= self._hold(item, self.waiting[at])
        self.sifter.work += 4 * self.count * self.count

    def _hold(self, u: int, v: int) -> int:
        """How firmly x keeps u before v, from 0 to 8."""
        if self.gain[u * self.count + v] <= 0:
            return 0
        return max(0, 8 - ((self._x(u, v) + (ONE >> 4)) * 8 >> 26))

    def _x(self, u: int, v: int) -> int:
        column = self.column[u * self.count + v]
        return 0 if column < 0 else max(0, self.pressure[column])

    def _pressure(self, u: int, v: int) -> int:
        column = self.column[u * self.count + v]
        if column >= 0:
            return self.pressure[column]
        return -1024 * ONE if column == FORCED else -self._capacity(u, v)

    def _capacity(self, u: int, v: int) -> int:
        gain = self.gain[u * self.count + v]
        return min(max(gain, -gain), 1 << 30) * self.scale

    def _column_of(self, u: int, v: int) -> int:
        """The column of the arc from u to v; FORCED; or UNSEEN if there is no room for it."""
        column = self.column[u * self.count + v]
        if column == UNSEEN and self.columns < len(self.pair):
            column = FORCED
            if not self.sifter.must_precede(u, v):
                column = self.columns
                self.columns += 1
                self.pair[column] = u * self.count + v
                self.capacity[column] = self._capacity(u, v)
                self.pressure[column] = -self.capacity[column]
                self.column_key[column] = self.random.below(1 << 22)
                self.column_key[column] <<= 22
                self.column_key[column] += self.random.below(1 << 22)
            self.column[u * self.count + v] = column
            self.column[v * self.count + u] = column
        return column

    def _adjust(self, row: int) -> None:
        missing = self.shortfall(row)
        if missing <= 0 and self.flow[row] == 0:
            return
        step = 3 * max(missing, -missing) // (2 * self.stiffness[row])
        if missing < 0:
            step = -min(step, self.flow[row])
        self.flow[row] += step
        for at in range(self.row_start[row], self.row_start[row + 1]):
            self.pressure[self.entry[at]] += step

    def _remember(self, key: int) -> bool:
        slot = key % len(self.known)
        while self.known[slot] != 0:
            if self.known[slot] == key:
                return False
            slot = (slot + 1) % len(self.known)
        self.known[slot] = key
        return True

    def _shortest_paths(self, source: int, limit: int) -> None:
        """Dijkstra's algorithm over the later places. Most arcs have length 0, so few wait long."""
        waiting = 0
        for at in range(source + 1, self.count):
            self.distance[at] = ONE
            self.waiting[waiting] = at
            waiting += 1
        self.distance[source] = 0
        self.queue[0] = source
        head = 0
        tail = 1
        while head < tail and waiting > 0:
            at = self.queue[head]
            head += 1
            level = self.distance[at]
            if self.reach_back[at] <= self.waiting[waiting - 1]:
                item = self.order[at]
                kept = 0
                for i in range(waiting):
                    other = self.waiting[i]
                    if self.gain[item * self.count + self.order[other]] > 0:
                        length = level + self._x(item, self.order[other])
                        if length < self.distance[other]:
                            self.distance[other] = length
                            self.previous[other] = at
                    if self.distance[other] <= level:
                        self.queue[tail] = other
                        tail += 1
                    else:
                        self.waiting[kept] = other
                        kept += 1
                self.sifter.work += 3 * waiting
                waiting = kept
            if head == tail and waiting > 0:
                best = 0
                for i in range(waiting):
                    if self.distance[self.waiting[i]] < self.distance[self.waiting[best]]:
                        best = i
                if self.distance[self.waiting[best]] < limit:
                    self.queue[tail] = self.waiting[best]
                    tail += 1
                    waiting -= 1
                    for i in range(best, waiting):
                        self.waiting[i] = self.waiting[i + 1]

    def _add_cycle(self, source: int, end: int) -> None:
        length = 1
        self.path[0] = end
        while self.path[length - 1] != source:
            self.path[length] = self.previous[self.path[length - 1]]
            length += 1
        for i in range(1, length - 1):
            self._widen(i, length)
        self.path[length] = end
        columns = 0
        for i in range(length):
            column = self._column_of(self.order[self.path[i + 1]], self.order[self.path[i]])
            if column == UNSEEN:
                return
            if column != FORCED:
                self.queue[columns] = column
                columns += 1
        self.add_row(self.queue, columns, 1)

    def _widen(self, step: int, length: int) -> None:
        """Of the equally short ways past this step of the path, take the one with most room."""
        tail = self.order[self.path[step + 1]]
        head = self.order[self.path[step - 1]]
        middle = self.order[self.path[step]]
        best = self._detour(tail, middle, head)
        for at in range(self.path[step + 1] + 1, self.path[step - 1]):
            middle = self.order[at]
            if self.gain[tail * self.count + middle] > 0 > self.gain[head * self.count + middle]:
                score = self._detour(tail, middle, head)
                if score < best and not self._on_path(at, length):
                    best = score
                    self.path[step] = at
        self.sifter.work += 50 + 6 * max(0, self.path[step - 1] - self.path[step + 1])

    def _detour(self, tail: int, middle: int, head: int) -> int:
        first = self._pressure(tail, middle)
        second = self._pressure(head, middle)
        return first + second if first > 0 and second > 0 else max(first, second)

    def _on_path(self, at: int, length: int) -> bool:
        for i in range(length):
            if self.path[i] == at:
                return True
        return False
