"""Bend nested arcs over one row, each as low as what it encloses allows.

Heights count away from the row. A segment's lean is how far it moves toward the arc's other end
for each point that it rises. It stays positive, so arcs side by side can never meet.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping

from layerdraw.geometry import Point
from layerdraw.styles.one_bend.sizes import Hull
from layerdraw.styles.straight.room import Pair

Obstacle = tuple[float, float, float]
"""A point to pass over, and by how much."""
Bulk = tuple[float, float]
"""The room that an arc's repeats and labels take up under its bend and over it."""

# In points: over a node, over another arc (more for a long one), and where there is no room.
_NODE_GAP = 6.0
_ARC_GAP = 11.0
_WIDEST_ARC_GAP = 28.0
_LEAST_GAP = 2.0
# In a row with few arcs, those that share an end part at this angle, up to this gap.
_FEW_ARCS = 40
_FAN_ANGLE = 0.12
_WIDEST_FAN_GAP = 48.0


class NestedArcs:
    """Takes a row's places from left to right. Arcs are pairs of places; none may interleave.

    An arc sees only what is directly under it, so the whole row takes linear time.
    """

    def __init__(self, arcs: Mapping[Pair, Bulk]) -> None:
        self._bulk = arcs
        self.bends: dict[Pair, Point] = {}
        self.starts: dict[int, list[int]] = {}
        """For each place, where the arcs that end there start, innermost first."""
        self._leaving: Counter[int] = Counter()
        for start, end in sorted(arcs, reverse=True):
            self.starts.setdefault(end, []).append(start)
            self._leaving[start] += 1
        self._left_to_leave = self._leaving.copy()
        self._xs: list[float] = []
        self._last_bend: dict[Pair, Point] = {}
        """That of the outermost arc so far at each place, on its left (0) and its right (1)."""
        # What is not yet under an arc, keyed by twice the place of a node, or by one more than
        # that of an arc's start.
        self._exposed: list[tuple[int, Obstacle]] = []

    def add_node(self, x: float, hull: Hull, gate: int = -1, lean: float = 0) -> None:
        """The next place holds a node. Its arcs over the place `gate` lean more than `lean`."""
        place = len(self._xs)
        starts = self.starts.get(place, ())
        for done, start in enumerate(starts):
            under = self._cover(start)
            crowd = len(starts) * 1.5 - done
            least = lean if start < gate else 0
            own = _lean(x, under + self._sibling(place, 0, x), least, crowd, self._flare(start, x))
            self._close(start, x, own, under)
        self._xs.append(x)
        for dx, dy in hull.corners:
            self._exposed += (
                (2 * place, (x - dx, dy, _NODE_GAP)),
                (2 * place, (x + dx, dy, _NODE_GAP)),
            )

    def add_gate(self, x: float, lean: float) -> bool:
        """The next place holds a gate, whose lean is given. False if that runs into something."""
        (start,) = self.starts[len(self._xs)]
        under = self._cover(start)
        if any(px + lean * py + _LEAST_GAP > x for px, py, _ in under):
            return False
        self._close(start, x, lean, under)
        self._xs.append(x)
        return True

    def right_of(self, start: int) -> list[Obstacle]:
        """What an arc from this place would have to pass over now."""
        at = len(self._exposed)
        while at and self._exposed[at - 1][0] > 2 * start:
            at -= 1
        return [obstacle for _, obstacle in self._exposed[at:]]

    def _cover(self, start: int) -> list[Obstacle]:
        under = self.right_of(start)
        del self._exposed[len(self._exposed) - len(under) :]
        return under

    def _sibling(self, place: int, side: int, x: float) -> list[Obstacle]:
        """The arc that shares this end, so that their arrowheads can be told apart."""
        if (bend := self._last_bend.get((place, side))) is None:
            return []
        return [(*bend, min(_WIDEST_FAN_GAP, _FAN_ANGLE * math.dist(bend, (x, 0))))]

    def _flare(self, start: int, x: float) -> float:
        """By how much the arc's lowest repeat parts from it, for each point of length."""
        return 2 * self._bulk[start, len(self._xs)][0] / (x - self._xs[start])

    def _close(self, start: int, x: float, lean: float, under: list[Obstacle]) -> None:
        crowd = self._left_to_leave[start] + self._leaving[start] / 2
        self._left_to_leave[start] -= 1
        start_x = self._xs[start]
        under = under + self._sibling(start, 1, start_x)
        start_lean = _lean(start_x, under, 0, crowd, self._flare(start, x))
        height = (x - start_x) / (start_lean + lean)
        bend = self.bends[start, len(self._xs)] = start_x + start_lean * height, height
        if len(self._bulk) <= _FEW_ARCS:
            self._last_bend[start, 1] = self._last_bend[len(self._xs), 0] = bend
        gap = min(_WIDEST_ARC_GAP, _ARC_GAP + (x - start_x) / 50)
        gap += self._bulk[start, len(self._xs)][1]
        self._exposed.append((2 * start + 1, (*bend, gap)))


def _lean(x: float, under: list[Obstacle], least: float, crowd: float, flare: float) -> float:
    """The lean from `x` that passes every obstacle by its gap, if there is room for that.

    Where many arcs share an end, each takes only its share of the lean that is left above `least`.
    That keeps a fan from growing ever steeper, and the drawing ever taller.
    """
    touching = wanted = modest = math.inf
    for px, py, gap in under:
        run = abs(px - x)
        length = math.hypot(run, py)
        gap += flare * length
        across, up = py / length, run / length
        touching = min(touching, run / py)
        wanted = min(wanted, (run - gap * across) / (py + gap * up))
        modest = min(modest, (run - _LEAST_GAP * across) / (py + _LEAST_GAP * up))
    room = touching - (least if least < touching else 0)
    return max(wanted, min(touching - room / crowd, max(modest, touching - room / 2)))


def steepest_to_the_right(xs: list[float], obstacles: list[Point]) -> list[float]:
    """From each of the increasing `xs`, the slope that clears every obstacle further right."""
    waiting = sorted(obstacles)
    hull: list[Point] = []
    slopes = []
    for x in reversed(xs):
        while waiting and waiting[-1][0] > x:
            point = waiting.pop()
            while len(hull) > 1 and _hides(point, hull[-1], hull[-2]):
                hull.pop()
            hull.append(point)
        while len(hull) > 1 and _hides((x, 0), hull[-1], hull[-2]):
            hull.pop()
        slopes.append(hull[-1][1] / (hull[-1][0] - x) if hull else 0)
    return slopes[::-1]


def _hides(near: Point, middle: Point, far: Point) -> bool:
    """Whether the line from near to far passes over the middle point."""
    return (far[1] - near[1]) * (middle[0] - near[0]) >= (middle[1] - near[1]) * (far[0] - near[0])
