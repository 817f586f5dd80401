"""Orthogonal routes: down the bands, and across the channels on separate tracks."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from itertools import pairwise

from layerdraw.geometry import Point
from layerdraw.styles.hierarchy.placement.vertical import Bands
from layerdraw.styles.hierarchy.routing.ends import End, Ends
from layerdraw.styles.hierarchy.rows.room import Room

_TRACK_STEP = 8
_ARROW_ROOM = 14
_APART = 3


class OrthoRoutes:
    """Two edges cross once where the order of the rows says so, and never run together."""

    def __init__(self, room: Room, x: list[float], ends: Ends) -> None:
        self.layered = layered = room.layered
        self.ends = ends
        self._share_sides(x)
        self.stops: dict[int, list[float]] = {}
        """The x of each edge in each of its rows."""
        channels: list[list[tuple[int, int]]] = [[] for _ in layered.rows]
        for e, chain in layered.chains.items():
            upper, lower = ends.of_edge[e]
            self.stops[e] = _straightened(upper, [x[item] for item in chain[1:-1]], lower)
            for i, item in enumerate(chain[:-1]):
                channels[layered.row_of[item]].append((e, i))
        self.track: dict[tuple[int, int], int] = {}
        self.tracks = [self._assign_tracks(segments) for segments in channels]

    def channel_heights(self) -> list[float]:
        return [
            2 * _ARROW_ROOM + _TRACK_STEP * (count - 1) if count else 0 for count in self.tracks
        ]

    def corners(self, edge: int, bands: Bands) -> list[Point]:
        upper, lower = self.ends.of_edge[edge]
        row = self.layered.row_of[upper.node]
        points = [(self.stops[edge][0], bands.centre[row] + upper.y)]
        for i, (a, b) in enumerate(pairwise(self.stops[edge])):
            if (edge, i) in self.track:
                middle = (bands.bottom[row] + bands.top[row + 1]) / 2
                y = middle + _TRACK_STEP * (self.track[edge, i] - (self.tracks[row] - 1) / 2)
                points += (a, y), (b, y)
            row += 1
        return [*points, (self.stops[edge][-1], bands.centre[row] + lower.y)]

    def _share_sides(self, x: list[float]) -> None:
        """Give each end an equal share of its node's width, or of its port's."""
        shapes = self.layered.model.scene.shapes
        for (node, _), side in self.ends.of_side.items():
            groups: dict[float, list[End]] = {}
            for end in side:
                end.low = end.high = end.x
                if not end.lead:
                    groups.setdefault(x[node] if end.lead is None else end.x, []).append(end)
            for middle, group in groups.items():
                is_free = all(end.lead is None for end in group)
                least = 2 * _APART * len(group)
                width = max(0.72 * shapes[node].width, min(least, 6 * _APART))
                if not is_free or len(groups) > 1:
                    width = min(width / len(groups), least, shapes[node].width)
                share = width / len(group)
                # At a corner, the edges of one port spread inward.
                slack = max(0, shapes[node].width - width + share) / 2
                start = min(max(middle, x[node] - slack), x[node] + slack) - width / 2
                play = max(0, share / 2 - _APART) if is_free else 0
                for i, end in enumerate(group):
                    end.x = start + share * (i + 0.5)
                    end.low, end.high = end.x - play, end.x + play

    def _assign_tracks(self, segments: list[tuple[int, int]]) -> int:
        """Edges that go right lie above those that go left; each above those that start behind."""
        stops = self.stops
        leftward = sorted(stops[e][i] for e, i in segments if stops[e][i + 1] < stops[e][i])
        for e, i in segments:
            # Coming down where a later track's edge starts, the two would run together.
            end = stops[e][i + 1]
            near = bisect_left(leftward, end - _APART / 2)
            if end > stops[e][i] and near < len(leftward) and leftward[near] < end + _APART / 2:
                self._shift(e, i + 1, leftward[near] - _APART)
        runs = [(stops[e][i], stops[e][i + 1], e, i) for e, i in segments]
        rightward = sorted((run for run in runs if run[1] > run[0]), reverse=True)
        skyline = _Skyline()
        for a, b, e, i in rightward + sorted(run for run in runs if run[1] < run[0]):
            self.track[e, i] = skyline.drop(min(a, b) - _APART / 3, max(a, b) + _APART / 3)
        return max(skyline.heights)

    def _shift(self, edge: int, index: int, x: float) -> None:
        """Move the vertical run that starts at this stop."""
        stops = self.stops[edge]
        old = stops[index]
        while index < len(stops) and stops[index] == old:
            stops[index] = x
            index += 1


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


def _straightened(upper: End, passing: list[float], lower: End) -> list[float]:
    """The edge's stops, its ends slid along their shares where that saves two bends."""
    if not passing:
        low, high = max(upper.low, lower.low), min(upper.high, lower.high)
        if low <= high + 0.5:
            return [min(max((upper.x + lower.x) / 2, low), high)] * 2
        return [upper.x, lower.x]
    first, last = (
        x if end.low - 0.5 <= x <= end.high + 0.5 else end.x
        for end, x in ((upper, passing[0]), (lower, passing[-1]))
    )
    return [first, *passing, last]
