"""Orthogonal routes: down the bands, and across the channels on tracks.

`slots` gives each end its place on its node, `runs` slides the upright runs together so that few
bends are left, and `tracks` orders the level pieces of each channel. That last step is after
Sander, *Layout of directed hypergraphs with orthogonal hyperedges* (2004).
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from layerdraw.geometry import Point
from layerdraw.geometry.curves import polyline_curve
from layerdraw.styles.hierarchy.placement.vertical import Bands
from layerdraw.styles.hierarchy.routing.chains import Chains
from layerdraw.styles.hierarchy.routing.ends import Ends
from layerdraw.styles.hierarchy.routing.ortho.runs import straighten
from layerdraw.styles.hierarchy.routing.ortho.slots import Slots
from layerdraw.styles.hierarchy.routing.ortho.tracks import Channel, Segment
from layerdraw.styles.hierarchy.rows.room import LABEL_GAP, Room

_TRACK_STEP = 8
_ARROW_ROOM = 14
"""From a band to the nearest track, so that an arrowhead has a straight piece to sit on."""
_BY_A_LABEL_ROW = 4
"""The same beside a row that holds no nodes."""


class OrthoRoutes:
    """Needs an x for every item that keeps the room's spacings. Sets the x of each of the `ends`.

    No edge enters a node, or runs along another edge that does not share its port or its bus.
    Without buses, two edges cross no more often than the order of the rows says.
    """

    def __init__(self, room: Room, x: Sequence[float], ends: Ends) -> None:
        self._layered = layered = room.layered
        self._x, self._ends = x, ends
        self._slots, self._stops = straighten(partial(Slots, room, x, ends))
        segments: list[list[Segment]] = [[] for _ in layered.rows]
        for e, stops in self._stops.items():
            upper, lower = self._slots.of_edge[e]
            row = layered.row_of[upper.node]
            for i, (a, b) in enumerate(pairwise(stops)):
                above = upper if i == 0 and upper.is_bus else None
                below = lower if i == len(stops) - 2 and lower.is_bus else None
                segments[row + i].append(Segment(e, a, b, above, below))
        self._channels = [Channel(each) for each in segments]

    def channel_heights(self) -> list[float]:
        return [
            sum(self._margins(row)) + _TRACK_STEP * (channel.tracks - 1) if channel.tracks else 0
            for row, channel in enumerate(self._channels)
        ]

    def chains(self, bands: Bands) -> Chains:
        layered, slots = self._layered, self._slots
        places = {}
        for item in layered.label_item.values():
            left, right = slots.extent[-1][item], slots.extent[1][item]
            side = 1 if right >= left else -1
            places[item] = side, slots.x[item] + side * (LABEL_GAP - min(left, right))
        return Chains(
            [(e, polyline_curve(self._corners(e, bands))) for e in layered.chains], places
        )

    def _corners(self, edge: int, bands: Bands) -> list[Point]:
        """From the upper end to the lower. An end without a port lies inside its node."""
        upper, lower = self._ends.of_edge[edge]
        first, last = (self._layered.row_of[end.node] for end in (upper, lower))
        if edge not in self._stops:
            return self._unseen_corners(edge, bands)
        stops = self._stops[edge]
        points = self._way_out(edge, 0, bands.centre[first] + upper.y)
        for row, start in zip(range(first, last), stops, strict=False):
            channel = self._channels[row]
            for track, stop in channel.turns(edge):
                above, below = self._margins(row)
                middle = (bands.bottom[row] + above + bands.top[row + 1] - below) / 2
                y = middle + _TRACK_STEP * (track - (channel.tracks - 1) / 2)
                points += (start, y), (stop, y)
                start = stop
        return points + self._way_out(edge, 1, bands.centre[last] + lower.y)[::-1]

    def _margins(self, row: int) -> tuple[int, int]:
        is_extra = self._layered.is_extra
        return (
            _BY_A_LABEL_ROW if is_extra[row] else _ARROW_ROOM,
            _BY_A_LABEL_ROW if is_extra[row + 1] else _ARROW_ROOM,
        )

    def _way_out(self, edge: int, which: int, y: float) -> list[Point]:
        slot = self._slots.of_edge[edge][which]
        if slot.side and not slot.is_lane:
            return [(self._x[slot.node], y + slot.y), (slot.x, y + slot.y)]
        return [(slot.x, y)]

    def _unseen_corners(self, edge: int, bands: Bands) -> list[Point]:
        """An invisible edge takes no slot and no track from the others."""
        upper, lower = self._ends.of_edge[edge]
        row = self._layered.row_of[upper.node]
        stops = [upper.x, *(self._x[item] for item in self._layered.chains[edge][1:-1]), lower.x]
        points = [(upper.x, bands.centre[row] + upper.y)]
        for a, b in pairwise(stops):
            y = (bands.bottom[row] + bands.top[row + 1]) / 2
            points += [(a, y), (b, y)] if a != b else []
            row += 1
        return [*points, (lower.x, bands.centre[row] + lower.y)]
