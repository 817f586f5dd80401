"""Put the level pieces of one channel on tracks, as in the channel routing of circuits."""

from __future__ import annotations

import heapq
import math
from bisect import bisect_left, bisect_right, insort
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import NamedTuple

_STRAIGHT = 1e-6
_IN_LINE = 3.0
"""Two uprights nearer than this look like one."""
_APART = 6.0
"""Between two nets on one track, and between a new upright and the others."""
_GAPS_TRIED = 8
"""To either side, for a new upright; further off it would be a detour."""
# What it costs to put two nets in the wrong order. A crossing costs 1.
_OVERLAP = 10**6
_FALSE_BUS = 10**12


class Segment(NamedTuple):
    """An edge's way through a channel, and the buses that it belongs to above and below."""

    edge: int
    top: float
    bottom: float
    upper_bus: Hashable | None
    lower_bus: Hashable | None


@dataclass(slots=True, eq=False)
class _Net:
    """A level line, with uprights that come from above and uprights that go on down."""

    tops: list[float] = field(default_factory=list)
    bottoms: list[float] = field(default_factory=list)
    edges: list[int] = field(default_factory=list)
    feeds: dict[float, _Net] = field(default_factory=dict)
    """By the x of the drop, the buses that some of its edges go on to. They must lie lower."""
    low: float = 0
    high: float = 0
    track: int = 0

    def close(self) -> None:
        self.tops, self.bottoms = sorted(set(self.tops)), sorted(set(self.bottoms))
        self.low = min(self.tops[0], self.bottoms[0])
        self.high = max(self.tops[-1], self.bottoms[-1])


class Channel:
    """Each segment that is not straight, and each bus, is a net with a track of its own.

    Uprights of different nets never overlap: where no order of the nets avoids it, an edge gets a
    dogleg (Deutsch 1976). Without buses, two segments cross only if their ends swap places, and
    the cost is O(n log n) unless uprights fall in line; otherwise it is in the pairs that overlap.
    """

    def __init__(self, segments: list[Segment]) -> None:
        self._ways: dict[int, list[tuple[_Net, float]]] = {}
        """For each edge, the nets that it uses, and the x at which it leaves each."""
        self._uprights = sorted({x for each in segments for x in (each.top, each.bottom)})
        nets = self._nets(segments)
        # Edges that go right lie above those that go left; each above those that start behind.
        nets.sort(key=lambda n: (0, -n.low) if n.tops[0] < n.bottoms[0] else (1, n.high))
        if any(len(net.edges) > 1 for net in nets) or _overlaps(nets):
            nets = _fewest_crossings(nets)
            nets += [self._dogleg(net, x) for net, x in _overlaps(nets)]
        skyline = _Skyline()
        for net in nets:
            net.track = skyline.drop(net.low - _APART / 2, net.high + _APART / 2)
        self.tracks = max(skyline.heights)

    def turns(self, edge: int) -> list[tuple[int, float]]:
        """The tracks that the edge runs along, from the top, and where it leaves each."""
        return [(net.track, x) for net, x in self._ways.get(edge, ())]

    def _nets(self, segments: list[Segment]) -> list[_Net]:
        nets: dict[Hashable, _Net] = {}
        drops: set[float] = set()
        tops = sorted(each.top for each in segments)
        bottoms = sorted(each.bottom for each in segments)
        for edge, top, bottom, upper_bus, lower_bus in segments:
            if upper_bus is None or lower_bus is None:
                bus = lower_bus if upper_bus is None else upper_bus
                if abs(top - bottom) <= _STRAIGHT and bus is None:
                    continue
                legs = [(edge if bus is None else bus, top, bottom)]
            else:
                # It drops from one track to the other where neither bus has another line.
                is_straight = abs(top - bottom) <= _STRAIGHT
                if is_straight or (top not in drops and not _is_near(bottoms, top, _APART)):
                    drop = top
                elif bottom not in drops and not _is_near(tops, bottom, _APART):
                    drop = bottom
                else:
                    drop = self._free_upright((top + bottom) / 2)
                drops.add(drop)
                legs = [(upper_bus, top, drop), (lower_bus, drop, bottom)]
            used = [nets.setdefault(key, _Net()) for key, _, _ in legs]
            if len(used) > 1:
                used[0].feeds[drop] = used[1]
            for net, (_, start, stop) in zip(used, legs, strict=True):
                net.tops.append(start)
                net.bottoms.append(stop)
                net.edges.append(edge)
                if abs(start - stop) > _STRAIGHT:
                    self._ways.setdefault(edge, []).append((net, stop))
        for net in nets.values():
            net.close()
        return list(nets.values())

    def _free_upright(self, near: float) -> float:
        """A new upright's x: in the nearest gap that is wide enough, or else in the widest."""
        xs = self._uprights
        at = bisect_left(xs, near)
        choices = []
        for i in range(max(0, at - _GAPS_TRIED), min(len(xs), at + _GAPS_TRIED) + 1):
            low, high = xs[i - 1] if i else -math.inf, xs[i] if i < len(xs) else math.inf
            margin = min(_APART, (high - low) / 2)
            x = min(max(near, low + margin), high - margin)
            choices.append((-margin, abs(x - near), x))
        insort(xs, x := min(choices)[2])
        return x

    def _dogleg(self, net: _Net, x: float) -> _Net:
        """Let the net come down a little aside of x, and a new, lowest one go the rest."""
        toward = -1 if net.tops[0] < x else 1
        aside = self._free_upright(x + toward * 2 * _APART)
        rest = _Net([aside], [x])
        rest.close()
        for edge in net.edges:
            way = self._ways.get(edge, [])
            if way and way[-1] == (net, x):
                way[-1:] = (net, aside), (rest, x)
        net.low, net.high = min(net.low, aside), max(net.high, aside)
        return rest


def _is_near(xs: list[float], x: float, distance: float) -> bool:
    return bisect_right(xs, x - distance) < bisect_left(xs, x + distance)


def _overlaps(nets: list[_Net]) -> list[tuple[_Net, float]]:
    """The uprights that go down from a net along one that comes down to a later net."""
    found = []
    later: list[float] = []
    for net in reversed(nets):
        found += [
            (net, x) for x in net.bottoms if x not in net.feeds and _is_near(later, x, _IN_LINE)
        ]
        for x in net.tops:
            insort(later, x)
    return found


def _price(upper: _Net, lower: _Net) -> int:
    """What it costs to put one net above another whose span it meets."""
    if upper in lower.feeds.values():
        return _FALSE_BUS
    if any(_is_near(lower.tops, x, _IN_LINE) for x in upper.bottoms if x not in upper.feeds):
        return _OVERLAP
    return sum(
        bisect_left(xs, net.high) - bisect_right(xs, net.low)
        for xs, net in ((upper.bottoms, lower), (lower.tops, upper))
        if net.low < net.high
    )


def _fewest_crossings(nets: list[_Net]) -> list[_Net]:
    """An order from the top: always the net that loses least by lying above all the rest."""
    losses = [0] * len(nets)
    waiting: list[list[tuple[int, int]]] = [[] for _ in nets]
    open_nets: list[int] = []
    for i in sorted(range(len(nets)), key=lambda i: nets[i].low):
        open_nets = [j for j in open_nets if nets[j].high + _IN_LINE > nets[i].low]
        for j in open_nets:
            loss = _price(nets[i], nets[j]) - _price(nets[j], nets[i])
            if loss:
                later, earlier = (i, j) if loss > 0 else (j, i)
                losses[later] += abs(loss)
                waiting[earlier].append((later, abs(loss)))
        open_nets.append(i)
    queue = [(loss, i) for i, loss in enumerate(losses)]
    heapq.heapify(queue)
    order: dict[int, _Net] = {}
    while queue:
        _, i = heapq.heappop(queue)
        if i not in order:
            order[i] = nets[i]
            for later, loss in waiting[i]:
                losses[later] -= loss
                heapq.heappush(queue, (losses[later], later))
    return list(order.values())


class _Skyline:
    """The number of tracks in use, along the channel."""

    def __init__(self) -> None:
        self.breaks: list[float] = []
        self.heights = [0]

    def drop(self, low: float, high: float) -> int:
        first, last = bisect_right(self.breaks, low), bisect_left(self.breaks, high)
        track = max(self.heights[first : last + 1])
        self.heights[first : last + 1] = self.heights[first], track + 1, self.heights[last]
        self.breaks[first:last] = low, high
        return track
