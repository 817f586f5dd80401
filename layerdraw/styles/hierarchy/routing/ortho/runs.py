"""Slide the upright runs of orthogonal edges along their rows, until few bends are left.

An edge has a *stop* in each of its rows: its slot at either end, and a dummy node between. Stops
with one x make a run. Each stop may move within a range that its neighbours leave, so the order of
the rows is kept; the fewest runs for one edge are a greedy stabbing of those ranges.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from itertools import pairwise, product
from typing import NamedTuple

from layerdraw.styles.hierarchy.routing.ortho.slots import Range, Slot, Slots
from layerdraw.styles.hierarchy.rows.sides import LANE_STEP

_SAME = 1e-6
_ALMOST = 1.0
"""A dummy node may overstep its range by this much, which is not seen, to save a tiny jog."""
_IN_LINE = 4.0
"""Two uprights nearer than this look like one."""
_FLIPPED, _ON_THE_EDGE = 0.25, 1.5
"""What it costs, in bends, to move a label to the other side of its edge, or onto it."""
_TRIAL_STOPS = 6_000
"""Other corners of diamonds are tried until so many stops have been placed: about 0.1 s."""


class _LabelRoom(NamedTuple):
    left: float
    right: float
    price: float


_Run = tuple[int, int, float, float]
"""The first stop, one past the last, and the range that they share."""


def straighten(
    slots_with: Callable[[Collection[tuple[int, int]]], Slots],
) -> tuple[Slots, dict[int, list[float]]]:
    """The best slots found, and the x of each visible edge in each of its rows.

    `slots_with` makes fresh slots, in which the given nodes and facings take their second choice of
    side. A few passes, each linear in the stops; in a small drawing, again for each diamond that
    has an edge with more than two bends.
    """
    contrary: list[tuple[int, int]] = []
    runs = _straightened(slots_with(contrary))
    trials = _TRIAL_STOPS // (1 + len(runs.place) + 2 * len(runs.slots.of_edge))
    for choice, edges in runs.slots.choices.items():
        if trials and max(map(runs.bends, edges)) > 2:
            trials -= 1
            other = _straightened(slots_with([*contrary, choice]))
            if other.all_bends() < runs.all_bends():
                runs = other
                contrary.append(choice)
    runs.part_uprights()
    runs.slots.finish()
    return runs.slots, {edge: runs.stops(edge) for edge in runs.slots.of_edge}


def _straightened(slots: Slots) -> _Runs:
    runs = _Runs(slots)
    edges = sorted(slots.of_edge, key=runs.sway)
    for edge in edges:
        runs.improve(edge, may_turn=False)
    slots.spread()
    for edge in edges:
        runs.overtake(edge)
    for _ in range(2):
        # The outer edges of a fan must turn first.
        for edge in reversed(edges):
            runs.improve(edge, may_turn=True)
        slots.spread()
    for edge in edges:
        runs.improve(edge, may_turn=False)
    return runs


class _Runs:
    def __init__(self, slots: Slots) -> None:
        self.slots = slots
        self.chains = slots.layered.chains
        self.place = {
            item: (edge, i)
            for edge in slots.of_edge
            for i, item in enumerate(self.chains[edge][1:-1], 1)
        }
        """The edge of each visible dummy node, and which of its stops it is."""

    def stops(self, edge: int) -> list[float]:
        upper, lower = self.slots.of_edge[edge]
        return [upper.x, *map(self.slots.x.__getitem__, self.chains[edge][1:-1]), lower.x]

    def bends(self, edge: int) -> int:
        steps = sum(abs(a - b) > _SAME for a, b in pairwise(self.stops(edge)))
        return 2 * steps + sum(abs(slot.side) for slot in self.slots.of_edge[edge])

    def all_bends(self) -> int:
        return sum(map(self.bends, self.slots.of_edge))

    def sway(self, edge: int) -> float:
        """The longer sideways step at the edge's two nodes."""
        x, chain = self.slots.x, self.chains[edge]
        return max(abs(x[chain[0]] - x[chain[1]]), abs(x[chain[-1]] - x[chain[-2]]))

    def improve(self, edge: int, may_turn: bool) -> None:
        """Give the edge the fewest bends that the others leave it, and its ends their wishes."""
        ends = upper, lower = self.slots.of_edge[edge]
        stops = self.stops(edge)
        inner = [self._dummy_range(item) for item in self.chains[edge][1:-1]]
        # Leaving one bus through a node's side, the edge would not use its track.
        may_turn &= bool(inner) or not (upper.is_bus or lower.is_bus)
        ways = [self._ways(upper, stops[1], may_turn), self._ways(lower, stops[-2], may_turn)]
        runs = _present_runs(stops, [ways[0][0][1], *inner, ways[1][0][1]])
        sides, label = (upper.side, lower.side), self.slots.layered.label_item.get(edge)
        rooms = self._label_rooms(label, len(runs), sides)
        best, chosen = (2.0 * len(runs), 0), rooms[0]
        for room in rooms:
            if label is not None:
                self._set_room(label, room)
                inner[self.place[label][1] - 1] = self._dummy_range(label, room is rooms[0])
            for (top, first), (bottom, last) in product(*ways):
                if any(low > high for low, high in inner):
                    break
                found = _stab([first, *inner, last])
                turned = [upper] * (top != upper.side) + [lower] * (bottom != lower.side)
                # With bends even, the more crowded node is relieved.
                price = 2 * len(found) + len(turned) + room.price, -sum(map(self._crowding, turned))
                if price < best:
                    best, runs, sides, chosen = price, found, (top, bottom), room
        if label is not None:
            self._set_room(label, chosen)
        for slot, side in zip(ends, sides, strict=True):
            if side != slot.side:
                self.slots.turn(slot, side)
        for run in runs:
            self._move(edge, run, self._favourite(edge, run, stops))

    def overtake(self, edge: int) -> None:
        """Line a lone dummy node up with the stop above or below, past edges that it crosses."""
        chain = self.chains[edge]
        for i in range(1, len(chain) - 1):
            before, here, after = (self._stop(edge, i + step) for step in (-1, 0, 1))
            if abs(before - here) > _SAME and abs(after - here) > _SAME:
                for goal in sorted((before, after), key=lambda goal: abs(goal - here)):
                    if self._jump(chain[i], goal):
                        break

    def part_uprights(self) -> None:
        """Where one edge comes down in line with where another starts, move one a little aside."""
        row_of = self.slots.layered.row_of
        leftward: dict[tuple[int, int], list[tuple[int, int]]] = {}
        rightward = []
        for edge in self.slots.of_edge:
            for i, (a, b) in enumerate(pairwise(self.stops(edge))):
                row = row_of[self.chains[edge][i]]
                if b < a:
                    leftward.setdefault((row, round(a / _IN_LINE)), []).append((edge, i))
                elif a < b:
                    rightward.append((edge, i + 1, row))
        for edge, i, row in rightward:
            cell = round(self._stop(edge, i) / _IN_LINE)
            for other, j in (p for d in (-1, 0, 1) for p in leftward.get((row, cell + d), ())):
                down, start = self._stop(edge, i), self._stop(other, j)
                if abs(down - start) < _IN_LINE and not self._nudge(edge, i, start):
                    self._nudge(other, j, down)

    def _stop(self, edge: int, i: int) -> float:
        chain = self.chains[edge]
        if 0 < i < len(chain) - 1:
            return self.slots.x[chain[i]]
        return self.slots.of_edge[edge][i > 0].x

    def _crowding(self, slot: Slot) -> int:
        return 2 * len(slot.fan.direct) + 3 * self.slots.sides[slot.node].is_diamond

    def _label_rooms(self, item: int | None, runs: int, sides: tuple[int, int]) -> list[_LabelRoom]:
        """The ways in which a label may lie: as it does, on the other side, or on the edge."""
        if item is None:
            return [_LabelRoom(0, 0, 0)]
        left, right = self.slots.extent[-1][item], self.slots.extent[1][item]
        rooms = [_LabelRoom(left, right, 0)]
        if runs > 1:
            rooms.append(_LabelRoom(right, left, _FLIPPED))
        if 2 * (runs - 1) + abs(sides[0]) + abs(sides[1]) > 2:
            rooms.append(_LabelRoom((left + right) / 2, (left + right) / 2, _ON_THE_EDGE))
        return rooms

    def _set_room(self, item: int, room: _LabelRoom) -> None:
        self.slots.extent[-1][item], self.slots.extent[1][item] = room.left, room.right

    def _dummy_range(self, item: int, may_stay: bool = True) -> Range:
        slots = self.slots
        x = slots.x[item]
        low = slots.wall(item, -1) + slots.extent[-1][item] - _ALMOST
        high = slots.wall(item, 1) - slots.extent[1][item] + _ALMOST
        return (min(low, x), max(high, x)) if may_stay else (low, high)

    def _ways(self, slot: Slot, toward: float, may_turn: bool) -> list[tuple[int, Range]]:
        """The sides that the slot may take, each with its range; its present one first."""
        slots = self.slots
        if slot.side:
            return [(slot.side, each) for each in slots.side_ranges(slot, slot.side)]
        ways = [(0, slots.direct_range(slot))]
        if may_turn:
            side = 1 if toward > slots.x[slot.node] else -1
            ways += [(side, each) for each in slots.side_ranges(slot, side)]
        return ways

    def _favourite(self, edge: int, run: _Run, stops: list[float]) -> float:
        """The best x for a run: the middle of a node that has no other edge there, if it can."""
        start, stop, low, high = run
        upper, lower = self.slots.of_edge[edge]
        ends = [upper] * (start == 0) + [lower] * (stop == len(stops))
        direct = [slot for slot in ends if not slot.side]
        if alone := [slot for slot in direct if len(slot.fan.direct) == 1]:
            wish = min(alone, key=lambda slot: slot.high - slot.low).wish
        elif direct:
            wish = (direct[0].wish + direct[-1].wish) / 2
        else:
            inner = stops[max(1, start) : min(stop, len(stops) - 1)] or stops[start:stop]
            wish = inner[len(inner) // 2]
        return min(max(wish, low), high)

    def _move(self, edge: int, run: _Run, x: float) -> None:
        start, stop = run[:2]
        chain = self.chains[edge]
        for i in range(start, stop):
            if 0 < i < len(chain) - 1:
                self.slots.x[chain[i]] = x
            elif not (slot := self.slots.of_edge[edge][i > 0]).is_bus:
                slot.x = x
                slot.is_lined_up = stop - start > 1
            else:
                slot.is_lined_up = True

    def _jump(self, item: int, goal: float) -> bool:
        slots, (edge, i) = self.slots, self.place[item]
        side = 1 if goal > slots.x[item] else -1
        behind, ahead = slots.neighbour[-side], slots.neighbour[side]
        last = item
        while side * (slots.wall(last, side) - goal) < slots.extent[side][item] - _ALMOST:
            last = ahead[last]
            if last not in self.place:
                return False
            other, j = self.place[last]
            if not any(
                side * (self._stop(edge, i + step) - self._stop(other, j + step)) > 0
                for step in (-1, 1)
            ):
                return False
        if last != item:
            if side * (goal - slots.outer_edge(last, side)) < slots.extent[-side][item] + LANE_STEP:
                return False
            before, after, beyond = behind[item], ahead[item], ahead[last]
            for a, b in (before, after), (last, item), (item, beyond):
                if a >= 0:
                    ahead[a] = b
                if b >= 0:
                    behind[b] = a
        slots.x[item] = goal
        return True

    def _nudge(self, edge: int, i: int, away_from: float) -> bool:
        """Move the run through this stop just clear of an x, if its range allows."""
        upper, lower = self.slots.of_edge[edge]
        stops = self.stops(edge)
        ranges = [self._dummy_range(item) for item in self.chains[edge][1:-1]]
        ranges = [self._fixed_range(upper), *ranges, self._fixed_range(lower)]
        run = next(run for run in _present_runs(stops, ranges) if run[0] <= i < run[1])
        for x in away_from - LANE_STEP, away_from + LANE_STEP:
            if run[2] <= x <= run[3]:
                self._move(edge, run, x)
                return True
        return False

    def _fixed_range(self, slot: Slot) -> Range:
        """The slot's range, when the others of its fan no longer give way."""
        low, high = self._ways(slot, 0, may_turn=False)[0][1]
        if slot.side or low == high:
            return low, high
        fan = slot.fan
        at = fan.direct.index(slot)
        low = max([low, *(other.x + fan.gap for other in fan.direct[:at][-1:])])
        high = min([high, *(other.x - fan.gap for other in fan.direct[at + 1 : at + 2])])
        return min(low, slot.x), max(high, slot.x)


def _stab(ranges: list[Range]) -> list[_Run]:
    """The fewest runs that cover these ranges in order."""
    runs = []
    start, (low, high) = 0, ranges[0]
    for i, (a, b) in enumerate(ranges):
        if a > high + _SAME or b < low - _SAME:
            runs.append((start, i, low, high))
            start, low, high = i, a, b
        low, high = max(low, a), min(high, b)
    return [*runs, (start, len(ranges), low, high)]


def _present_runs(stops: list[float], ranges: list[Range]) -> list[_Run]:
    runs: list[_Run] = []
    for i, (low, high) in enumerate(ranges):
        if i and abs(stops[i] - stops[i - 1]) <= _SAME:
            start, _, a, b = runs.pop()
            runs.append((start, i + 1, max(a, low), min(b, high)))
        else:
            runs.append((i, i + 1, low, high))
    return runs
