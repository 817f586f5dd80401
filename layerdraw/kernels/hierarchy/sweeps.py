"""Turn tight routes into straight lines and calm sweeps, wherever there is room."""

from __future__ import annotations

import math
from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.hierarchy.clearance import Clearance

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.rounded_paths import RoundedPaths

# The radii that a corner tries, in points, until one fits.
_RADII = (400.0, 150.0, 80.0, 48.0, 30.0, 19.0)
# A sweep may pass this far inside a corner of the tight route, which has a margin to spare.
_CUT = 2.0
# It may swing out from the route that it replaces by this much, and a share of its height.
_SWING = 18.0
_SWING_SHARE = 0.07
# An edge that leaves a port squarely keeps that heading for this share of its way to the next bend.
_LEAD_SHARE = 0.38
# A corner that moves leaves each of its legs this share of the height that it had.
_LEAST_DROP = 0.45


class Sweeps:
    """A local search over corners: leave one out, join two, or widen one and swing it outward.

    A change is kept only if `Clearance` accepts it, so no crossing is added and no wall is met.
    The sense of turning never changes more often than before. It stops when its work is spent.
    """

    def __init__(self, paths: RoundedPaths, work: int) -> None:
        self.paths = paths
        self.clearance = Clearance(paths)
        self.trial: int = self.paths.trial
        self.most_work: int = work
        self.radii = array("d", _RADII)
        self.cut: float = _CUT
        self.swing: float = _SWING
        self.swing_share: float = _SWING_SHARE
        self.least_drop: float = _LEAST_DROP
        self.lead_share: float = _LEAD_SHARE

    def bent(self) -> list[int]:
        """The edges that have a corner."""
        return [edge for edge in range(self.trial) if self._corners(edge) > 0]

    def _corners(self, edge: int) -> int:
        return self.paths.stop[edge] - self.paths.start[edge] - 2

    def _choose(self, edge: int) -> bool:
        if self._corners(edge) <= 0 or self.clearance.work > self.most_work:
            return False
        self.edge: int = edge
        self.clearance.choose(edge)
        return True

    def straighten(self, edge: int) -> None:
        """Leave out the corners that only keep a margin."""
        if not self._choose(edge):
            return
        if self._corners(edge) > 1 and self._try_without(1, self._corners(edge)):
            return
        corner = 1
        while corner <= self._corners(edge):
            if not self._try_without(corner, corner):
                corner += 1

    def _try_without(self, first: int, last: int) -> bool:
        """Corners are counted from the top, from 1."""
        if self._is_lead(first) or self._is_lead(last):
            return False
        self.paths.copy(self.edge, self.trial)
        for _ in range(first, last + 1):
            self.paths.remove(self.trial, self.paths.start[self.trial] + first)
        return self._accept()

    def _accept(self) -> bool:
        return self._wiggles(self.trial) <= self._wiggles(self.edge) and (
            self.clearance.accept_trial()
        )

    def _is_lead(self, corner: int) -> bool:
        """Whether the corner is what makes the edge leave a port squarely."""
        hold = self.paths.obstacles.end_hold
        return (corner == 1 and hold[2 * self.edge] >= 0) or (
            corner == self._corners(self.edge) and hold[2 * self.edge + 1] >= 0
        )

    def _side(self, path: int, corner: int) -> int:
        """1 if the corner juts out to the right, and -1 if to the left."""
        paths = self.paths
        at = paths.start[path] + corner
        before = (paths.x[at] - paths.x[at - 1]) * (paths.y[at + 1] - paths.y[at])
        after = (paths.x[at + 1] - paths.x[at]) * (paths.y[at] - paths.y[at - 1])
        return 1 if before > after else -1

    def _wiggles(self, path: int) -> int:
        count = 0
        for corner in range(1, self._corners(path)):
            count += 1 if self._side(path, corner) != self._side(path, corner + 1) else 0
        return count

    def smooth(self, edge: int) -> None:
        if not self._choose(edge):
            return
        self._lengthen_lead(0)
        self._lengthen_lead(1)
        first = 1
        while first <= self._corners(edge):
            last = first
            while last < self._corners(edge) and self._goes_on(last):
                last += 1
            before = self._corners(edge)
            self._smooth_run(first, last)
            first = last + 1 + self._corners(edge) - before

    def _goes_on(self, corner: int) -> bool:
        if self._is_lead(corner) or self._is_lead(corner + 1):
            return False
        return self._side(self.edge, corner) == self._side(self.edge, corner + 1)

    def _lengthen_lead(self, lower: int) -> None:
        paths = self.paths
        if paths.obstacles.end_hold[2 * self.edge + lower] < 0:
            return
        paths.copy(self.edge, self.trial)
        end = paths.stop[self.trial] - 1 if lower else paths.start[self.trial]
        step = 1 - 2 * lower
        free = paths.y[end] + step * paths.obstacles.end_hold[2 * self.edge + lower]
        y = free + self.lead_share * (paths.y[end + 2 * step] - free)
        if step * (y - paths.y[end + step]) > 1:
            paths.y[end + step] = y
            paths.radius[end + step] = self.radii[0]
            self._accept()

    def _smooth_run(self, first: int, last: int) -> None:
        """The corners of one sense of turning: as one sweep, or else with as few as fit."""
        if last > first and self._try_sweep(first, last, self.radii[0]):
            return
        corner = first
        while corner < last:
            if self._is_short_leg(corner) and self._widen(corner, corner + 1):
                last -= 1
            else:
                corner += 1
        for corner in range(first, last + 1):
            self._widen(corner, corner)

    def _is_short_leg(self, corner: int) -> bool:
        paths = self.paths
        at = paths.start[self.edge] + corner
        return paths.length(at, at + 1) < max(
            paths.length(at - 1, at), paths.length(at + 1, at + 2)
        )

    def _widen(self, first: int, last: int) -> bool:
        paths = self.paths
        at = paths.start[self.edge] + first
        after = at + last - first
        longest = max(paths.length(at - 1, at), paths.length(after, after + 1))
        least = paths.radius[at] if first == last else paths.length(at, after)
        for i in range(len(self.radii)):
            if self.radii[i] <= least:
                break
            # A smaller radius than the last is the same trial until it is less than a leg.
            if (i == 0 or self.radii[i] < longest) and self._try_sweep(first, last, self.radii[i]):
                return True
        return False

    def _try_sweep(self, first: int, last: int, radius: float) -> bool:
        """One corner of this radius for all these, moved out until it goes round them.

        It moves square to the curve; failing that, along the row, which flattens neither leg;
        and failing that it stays, and the curve cuts into its margin.
        """
        self.has_moved: bool = False
        self.has_left_row: bool = False
        if self._try_moved(first, last, radius, 1.0):
            return True
        if self.has_left_row and self._try_moved(first, last, radius, 0.0):
            return True
        if not self.has_moved or first < last:
            return False
        self.paths.copy(self.edge, self.trial)
        self.paths.radius[self.paths.start[self.trial] + first] = radius
        return self._accept()

    def _try_moved(self, first: int, last: int, radius: float, tilt: float) -> bool:
        paths = self.paths
        side = self._side(self.edge, first)
        paths.copy(self.edge, self.trial)
        at = paths.start[self.trial] + first
        if last > first:
            self._join(at, at + last - first)
        paths.radius[at] = radius
        if self._is_lead(first):
            return self._accept()
        top = paths.y[at - 1]
        bottom = paths.y[at + 1]
        least_y = top + self.least_drop * (paths.y[at] - top)
        most_y = bottom - self.least_drop * (bottom - paths.y[at])
        for _ in range(3):
            self.clearance.flatten(self.trial, self.edge)
            short = self._shortfall(side, top, bottom)
            if abs(short) < 0.5 or (short < 0 and last == first):
                break
            slope = tilt * self.slope
            step = (2.5 - tilt * 0.7) * side * short / (1 + slope * slope)
            paths.x[at] += step
            self.has_moved = True
            y = max(least_y, min(most_y, paths.y[at] - step * slope))
            self.has_left_row = self.has_left_row or abs(y - paths.y[at]) > 2
            paths.y[at] = y
        if self._side(self.trial, first) != side:
            return False
        if self._swings_out(side, top, bottom):
            return False
        return self._accept()

    def _join(self, first: int, last: int) -> None:
        """Replace the points by the one where their outer legs meet."""
        paths = self.paths
        entering = (paths.x[first] - paths.x[first - 1]) / (paths.y[first] - paths.y[first - 1])
        leaving = (paths.x[last + 1] - paths.x[last]) / (paths.y[last + 1] - paths.y[last])
        height = paths.y[last] - paths.y[first]
        down = height / 2
        if abs(entering - leaving) > 1e-6:
            down = (paths.x[last] - paths.x[first] - leaving * height) / (entering - leaving)
            down = max(0.0, min(height, down))
        paths.x[first] += entering * down
        paths.y[first] += down
        for _ in range(last - first):
            paths.remove(self.trial, first + 1)

    def _shortfall(self, side: int, top: float, bottom: float) -> float:
        """How far the trial cuts inside the tight route's corners that jut out to this side.

        Leaves in `slope` the route's heading at the worst of them.
        """
        self.slope: float = 0.0
        taut = self.paths.taut
        short = -1e9
        for at in range(taut.start[self.edge] + 1, taut.start[self.edge + 1] - 1):
            if top < taut.y[at] < bottom and side * (taut.slope_of(at - 1) - taut.slope_of(at)) > 0:
                x = self.clearance.x_at(self.trial, taut.y[at])
                if side * (taut.x[at] - x) - self.cut > short:
                    short = side * (taut.x[at] - x) - self.cut
                    self.slope = _bisecting(taut.slope_of(at - 1), taut.slope_of(at))
        return short if short > -1e9 else 0.0

    def _swings_out(self, side: int, top: float, bottom: float) -> bool:
        """Whether the trial lies much further out than the tight route."""
        taut = self.paths.taut
        self.clearance.flatten(self.trial, self.edge)
        limit = self.swing + self.swing_share * (bottom - top)
        for at in range(taut.start[self.edge], taut.start[self.edge + 1] - 1):
            y = (taut.y[at] + taut.y[at + 1]) / 2
            if top < y < bottom:
                out = self.clearance.x_at(self.trial, y) - (taut.x[at] + taut.x[at + 1]) / 2
                if side * out > limit * max(1.0, abs(taut.slope_of(at))):
                    return True
        return False


def _bisecting(before: float, after: float) -> float:
    """The slope midway in angle between two slopes."""
    first = math.sqrt(1 + before * before)
    second = math.sqrt(1 + after * after)
    return (before * second + after * first) / (first + second)
