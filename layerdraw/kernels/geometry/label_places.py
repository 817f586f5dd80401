"""Choose a place for each label beside its own line, by trying candidates at a price.

The scheme is the greedy placement and local improvement of Christensen, Marks and Shieber (1995),
over the criteria for edge labels of Kakoulis and Tollis (1997).
"""

from __future__ import annotations

import math
from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints

if TYPE_CHECKING:
    from layerdraw.kernels.geometry.grid import Grid

# What a label belongs to: the middle of an edge, its tail, its head, or a node's outline.
MIDDLE = 0
TAIL = 1
HEAD = 2
OUTLINE = 3
KINDS = {"middle": MIDDLE, "tail": TAIL, "head": HEAD, "outline": OUTLINE}
# What a line is.
HIDDEN = 0
EDGE = 1
ARROW = 2
BORDER = 3
ROLES = {"hidden": HIDDEN, "edge": EDGE, "arrow": ARROW, "border": BORDER}

# Prices. Each fault costs more than all the lesser ones usually do together.
FORBIDDEN = 1e9
"""On a node, a title or another label."""
MISTAKEN = 5000.0
"""Another edge is nearer to the box than its own."""
ON_ARROW = 1400.0
"""Its plate would hide which way an edge points."""
TIED = 500.0
"""Another edge is as near; twice this if the centre does not tell them apart either."""
CROSSED = 150.0
"""For each other edge that runs through it."""
ON_OWN_LINE = 120.0
"""It is then painted on a plate, which is plain to read but breaks the line."""
OFF_CENTRE = 50.0
"""Another edge is nearer to its centre."""
PAST_THE_END = 80.0
"""Its centre is abreast of no part of its edge."""
ON_BORDER = 30.0
DOUBTFUL = 60.0
"""At most, where the next edge is less than `CLEAR` further away than its own."""
TOUCHING = 8.0
"""Within `ELBOW_ROOM` of a node or a label, with whose words it might be read."""
OTHER_SIDE = 2.0
PER_POINT_AWAY = 12.0
"""For each point by which it is further from its line than its reach."""
PER_POINT_ALONG = 0.2
PER_POINT_FROM_END = 1.5
WRONG_END = 300.0
"""A head label nearer to the tail, or the reverse."""

# Distances, in points.
CLEAR = 8.0
ELBOW_ROOM = 3.0
APART = 0.5
"""Survives the rounding of coordinates."""
STEP = 3.0
"""Between the first candidates along a line. Further ones lie further apart."""
END_STRETCH = 150.0
"""How far along its edge the label of an end may go."""

CROWD = 120
"""A label among more segments than this covers some wherever it goes."""


class LabelPlaces:
    """Lines are polylines: line i has the points from `first[i]` up to `first[i + 1]` of `xy`.

    `solids` holds the boxes that never move, from item `count` on; label i becomes its item i.
    No label ends up on a solid. A label with a fault costs `samples` candidates on each of a few
    tracks beside its line, each priced by its own segments and at most `CROWD` others. In a crowd,
    it stops trying in each round once it has read `allowance` entries of the grids.
    """

    def __init__(
        self, count: int, samples: int, allowance: int, solids: Grid, segments: Grid
    ) -> None:
        self.count = count
        self.samples = samples
        self.allowance = allowance
        self.limit: int = 0
        self.solids = solids
        self.segments = segments
        self.x = doubles(count)
        self.y = doubles(count)
        self.half_width = doubles(count)
        self.half_height = doubles(count)
        self.gap = doubles(count)
        self.reach = doubles(count)
        self.inertia = doubles(count)
        self.home = doubles(count)
        self.side = doubles(count)
        self.surcharge = doubles(count)
        """What the label's place costs for being where it is along the line."""
        self.line = ints(count)
        self.kind = ints(count)
        self.placed = ints(count)
        self.evicted = ints(count)
        self.best: float = 0.0
        self.best_surcharge: float = 0.0
        self.best_x: float = 0.0
        self.best_y: float = 0.0
        self.near: int = 0
        self.pushing: bool = False
        """Whether candidates may lie on other labels, which would have to move."""
        self.full_to = doubles(solids.rows * solids.columns)

    def set_lines(
        self, xy: array[float], first: array[int], role: array[int], radius: array[float]
    ) -> None:
        """`radius` is half of a line's thickness. Segment s starts at point s."""
        self.xy = xy
        self.first = first
        self.role = role
        self.radius = radius
        self.owner = ints(len(xy) // 2)
        self.along = doubles(len(xy) // 2)
        for line in range(len(role)):
            for s in range(first[line], first[line + 1] - 1):
                ax, ay, bx, by = xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3]
                self.owner[s] = line
                self.along[s + 1] = self.along[s] + _length(bx - ax, by - ay)
                if role[line] == HIDDEN:
                    self.segments.store(s, ax, ay, bx, by)
                else:
                    self.segments.put_segment(s, ax, ay, bx, by)

    def describe(
        self, label: int, line: int, kind: int, width: float, height: float, gap: float
    ) -> None:
        """The label is to stand `gap` from its line, and may stand twice as far."""
        self.line[label] = line
        self.kind[label] = kind
        self.half_width[label] = width / 2
        self.half_height[label] = height / 2
        self.gap[label] = gap + self.radius[line]
        self.reach[label] = 2 * gap + self.radius[line]
        length = self.along[self.first[line + 1] - 1]
        self.home[label] = length / 2 if kind == MIDDLE else length if kind == HEAD else 0.0
        self.side[label] = 1.0

    def propose(self, label: int, x: float, y: float, reach: float, inertia: float) -> None:
        """Start here if the place is free, and leave only to save more than `inertia`."""
        self.reach[label] = max(self.reach[label], reach)
        if self._crowding(label, x, y) < FORBIDDEN:
            self.inertia[label] = inertia
            self._put(label, x, y)
        if self.kind[label] != MIDDLE:
            return
        nearest = FORBIDDEN
        line = self.line[label]
        for s in range(self.first[line], self.first[line + 1] - 1):
            gap = self.segments.gap(s, x, y, x, y, nearest)
            if gap < nearest:
                nearest = gap
                length = self.along[s + 1] - self.along[s]
                dx, dy = x - self.xy[2 * s], y - self.xy[2 * s + 1]
                ahead = math.sqrt(max(dx * dx + dy * dy - gap, 0.0))
                self.home[label] = self.along[s] + min(ahead, length)
        self.side[label] = 0.0

    def solve(self, rounds: int) -> list[tuple[float, float]]:
        """The centre of each label. The earlier ones choose first."""
        for label in range(self.count):
            if not self.placed[label] and not self._improve(label):
                self._put_further_out(label)
        # Even to price a label as it stands may exceed its allowance.
        budget = self._work() + self.allowance * self.count * rounds
        for turn in range(rounds):
            moved = False
            for label in range(self.count):
                if self._work() > budget:
                    break
                if turn and self._current(label) < ON_OWN_LINE:
                    continue
                if self._improve(label) or (turn and self._push_in(label)):
                    moved = True
            if turn and not moved:
                break
        return [(self.x[label], self.y[label]) for label in range(self.count)]

    def _work(self) -> int:
        return self.solids.work + self.segments.work

    def _improve(self, label: int) -> bool:
        """Move the label to its cheapest free candidate, if that is a gain."""
        self.limit = self._work() + self.allowance
        if not self._search(label, self._current(label) - self.inertia[label] - 1):
            return False
        self._take_best(label)
        return True

    def _push_in(self, label: int) -> bool:
        """Take a place from other labels, if all of them together gain by it."""
        before = self._current(label)
        self.pushing = True
        found = self._search(label, before - 1)
        self.pushing = False
        if not found:
            return False
        count = 0
        dx, dy = self.half_width[label] + APART, self.half_height[label] + APART
        x, y = self.best_x, self.best_y
        for at in range(self.solids.gather(x - dx, y - dy, x + dx, y + dy, -1)):
            other = self.solids.found[at]
            if other < self.count and other != label:
                self.evicted[count] = other
                count += 1
        self.evicted[count] = label
        old = []
        for at in range(count + 1):
            other = self.evicted[at]
            old.append((other, self.x[other], self.y[other], self.surcharge[other]))
            if at < count:
                before += self._current(other)
        for at in range(count):
            self.placed[self.evicted[at]] = 0
        self._take_best(label)
        after = self._current(label)
        for at in range(count):
            other = self.evicted[at]
            if self._search(other, before - after - 1):
                self._take_best(other)
            after += self._current(other)
        if after < before:
            return True
        for other, x, y, surcharge in old:
            self._put(other, x, y)
            self.surcharge[other] = surcharge
        return False

    def _current(self, label: int) -> float:
        if not self.placed[label]:
            return FORBIDDEN
        return self.surcharge[label] + self._price(label, self.x[label], self.y[label], FORBIDDEN)

    def _take_best(self, label: int) -> None:
        self._put(label, self.best_x, self.best_y)
        self.surcharge[label] = self.best_surcharge
        self.inertia[label] = 0.0

    def _put(self, label: int, x: float, y: float) -> None:
        self.x[label] = x
        self.y[label] = y
        self.placed[label] = 1
        dx, dy = self.half_width[label], self.half_height[label]
        self.solids.put_box(label, x - dx, y - dy, x + dx, y + dy)

    def _search(self, label: int, bound: float) -> bool:
        """Find the cheapest candidate below the bound, outward from the label's home."""
        self.best = bound
        length = self.along[self.first[self.line[label] + 1] - 1]
        home, kind = self.home[label], self.kind[label]
        stretch = max(home, length - home)
        if kind in (TAIL, HEAD):
            stretch = min(stretch, END_STRETCH)
        # A lesser fault is worth half the search.
        samples = self.samples if bound >= PAST_THE_END else self.samples // 2
        growth = max(stretch - STEP * samples, 0.0) / (samples * samples)
        for k in range(samples + 1):
            away = k * (STEP + growth * k)
            if away > stretch or away * PER_POINT_ALONG >= self.best:
                break
            if self._work() > self.limit:
                break
            if home + away <= length:
                self._try_at(label, home + away, away * PER_POINT_ALONG)
            if k and home - away >= 0:
                self._try_at(label, home - away, away * PER_POINT_ALONG)
        return self.best < bound

    def _try_at(self, label: int, distance: float, surcharge: float) -> None:
        """The candidates at one point of the line: abreast of it, at a corner to it, and on it."""
        line = self.line[label]
        s, last = self.first[line], self.first[line + 1] - 2
        while s < last and self.along[s + 1] <= distance:
            s += 1
        self.near = s
        length = self.along[s + 1] - self.along[s] + 1e-9
        ux = (self.xy[2 * s + 2] - self.xy[2 * s]) / length
        uy = (self.xy[2 * s + 3] - self.xy[2 * s + 1]) / length
        x = self.xy[2 * s] + ux * (distance - self.along[s])
        y = self.xy[2 * s + 1] + uy * (distance - self.along[s])
        # The normal that points right, or else up.
        nx, ny = uy, -ux
        if nx < 0 or (nx == 0 and ny > 0):
            nx, ny = -nx, -ny
        dx, dy, gap = self.half_width[label], self.half_height[label], self.gap[label]
        away = abs(nx) * dx + abs(ny) * dy + gap
        # The corners differ little from the places abreast, so they are kept for real need.
        is_hard = self.kind[label] != MIDDLE or self.best >= PAST_THE_END
        for turn in range(2):
            sign = 1.0 - 2 * turn
            extra = surcharge + turn * self.side[label] * OTHER_SIDE
            self._try(label, x + sign * nx * away, y + sign * ny * away, extra)
            for corner in range(4 if is_hard else 0):
                cx, cy = 1.0 - 2 * (corner % 2), 1.0 - 2 * (corner // 2)
                if sign * nx * cx > -0.01 and sign * ny * cy > -0.01:
                    self._try(
                        label,
                        x + sign * nx * gap + cx * dx,
                        y + sign * ny * gap + cy * dy,
                        extra + 1,
                    )
        if self.kind[label] != OUTLINE and surcharge + ON_OWN_LINE < self.best:
            self._try(label, x, y, surcharge)
            for turn in range(2):
                sign = 1.0 - 2 * turn
                self._try(label, x + sign * nx * away / 2, y + sign * ny * away / 2, surcharge)
                reach = away - gap - APART
                self._try(label, x + sign * nx * reach, y + sign * ny * reach, surcharge)
            # Last of all, with just a corner on it, for an edge too short to hold the label.
            for corner in range(4 if surcharge + TIED < self.best else 0):
                cx, cy = 1.0 - 2 * (corner % 2), 1.0 - 2 * (corner // 2)
                self._try(label, x + cx * (dx - APART), y + cy * (dy - APART), surcharge)

    def _try(self, label: int, x: float, y: float, surcharge: float) -> None:
        if self.kind[label] in (TAIL, HEAD):
            surcharge += self._from_end(label, x, y)
        if surcharge >= self.best:
            return
        price = surcharge + self._price(label, x, y, self.best - surcharge)
        if price < self.best:
            self.best = price
            self.best_surcharge = surcharge
            self.best_x = x
            self.best_y = y

    def _from_end(self, label: int, x: float, y: float) -> float:
        own, far = self.first[self.line[label]], self.first[self.line[label] + 1] - 1
        if self.kind[label] == HEAD:
            own, far = far, own
        ax, ay = abs(self.xy[2 * own] - x), abs(self.xy[2 * own + 1] - y)
        bx, by = self.xy[2 * far] - x, self.xy[2 * far + 1] - y
        dx, dy = max(ax - self.half_width[label], 0.0), max(ay - self.half_height[label], 0.0)
        wrong = bx * bx + by * by < ax * ax + ay * ay
        return PER_POINT_FROM_END * _length(dx, dy) + (WRONG_END if wrong else 0.0)

    def _price(self, label: int, x: float, y: float, bound: float) -> float:
        """What the place costs; or, as soon as that is known, anything from `bound` up."""
        price = self._crowding(label, x, y)
        if price >= bound:
            return price
        line, segments = self.line[label], self.segments
        left, right = x - self.half_width[label], x + self.half_width[label]
        top, bottom = y - self.half_height[label], y + self.half_height[label]
        # Starting from a segment that is probably near lets most others be passed over.
        s = min(max(self.near, self.first[line]), self.first[line + 1] - 2)
        own = segments.gap(s, left, top, right, bottom, FORBIDDEN)
        own_centre = segments.gap(s, x, y, x, y, FORBIDDEN)
        for s in range(self.first[line], self.first[line + 1] - 1):
            own = segments.gap(s, left, top, right, bottom, own)
            own_centre = segments.gap(s, x, y, x, y, own_centre)
        own = math.sqrt(own)
        radius = math.sqrt(own_centre)
        price += PER_POINT_AWAY * max(own - self.reach[label], 0.0)
        is_on_line = own < self.radius[line] + APART
        if is_on_line:
            price += ON_OWN_LINE + radius
        own_centre += 1
        if self.kind[label] == MIDDLE and self._end_gap(line, x, y) < own_centre:
            price += PAST_THE_END
        if price >= bound:
            return price
        if self.kind[label] == OUTLINE:
            radius = 0.0
        margin = min(own, self.reach[label]) + CLEAR
        dx = max(self.half_width[label] + margin, radius)
        dy = max(self.half_height[label] + margin, radius)
        far = (own + CLEAR + 1) * (own + CLEAR + 1)
        other = far
        crossing = -1
        on_arrow = on_border = off_centre = False
        for at in range(segments.gather(x - dx, y - dy, x + dx, y + dy, CROWD)):
            s = segments.found[at]
            owner = self.owner[s]
            if owner == line:
                continue
            gap = segments.gap(s, left, top, right, bottom, far)
            touches = gap <= self.radius[owner] * self.radius[owner]
            if self.role[owner] == ARROW:
                on_arrow = on_arrow or touches
            elif self.role[owner] == BORDER:
                on_border = on_border or touches
            else:
                other = min(other, gap)
                off_centre = off_centre or segments.gap(s, x, y, x, y, own_centre) < own_centre
                if touches and owner != crossing:
                    crossing = owner
                    price += CROSSED
                    if price >= bound:
                        return price
        price += ON_ARROW * on_arrow + ON_BORDER * on_border
        if self.kind[label] == OUTLINE:
            return price
        lead = math.sqrt(other) - own
        if lead < 0:
            price += MISTAKEN
        elif lead < APART:
            price += 2 * TIED if off_centre else TIED
        doubt = min(max(1 - lead / CLEAR, 0.0), 1.0)
        return price + DOUBTFUL * doubt * doubt + OFF_CENTRE * off_centre

    def _end_gap(self, line: int, x: float, y: float) -> float:
        """The squared distance from the point to the nearer end of the line."""
        a, b = 2 * self.first[line], 2 * self.first[line + 1] - 2
        ax, ay, bx, by = self.xy[a] - x, self.xy[a + 1] - y, self.xy[b] - x, self.xy[b + 1] - y
        return min(ax * ax + ay * ay, bx * bx + by * by)

    def _crowding(self, label: int, x: float, y: float) -> float:
        solids = self.solids
        left, right = x - self.half_width[label], x + self.half_width[label]
        top, bottom = y - self.half_height[label], y + self.half_height[label]
        price = 0.0
        room = ELBOW_ROOM
        for at in range(solids.gather(left - room, top - APART, right + room, bottom + APART, -1)):
            other = solids.found[at]
            if other == label or (other < self.count and not self.placed[other]):
                continue
            is_on = solids.x0[other] <= right + APART and solids.x1[other] >= left - APART
            if is_on and not (self.pushing and other < self.count):
                return FORBIDDEN
            price += TOUCHING
        return price

    def _put_further_out(self, label: int) -> None:
        """With no free candidate, the first free place on ever larger squares round its line."""
        s = self.first[self.line[label]]
        if self.kind[label] in (MIDDLE, HEAD):
            while self.along[s] < self.home[label] and s + 1 < self.first[self.line[label] + 1]:
                s += 1
        x, y = self.xy[2 * s], self.xy[2 * s + 1]
        cell = self.solids.row(y) * self.solids.columns + self.solids.column(x)
        dx, dy = self.half_width[label] + APART, self.half_height[label] + APART
        # In a crowd, each search goes on from near where the last one ended.
        radius = max(self.full_to[cell] - END_STRETCH / 2, 0.0)
        while True:
            step = max(2 * STEP, min(radius / 8, dx + dy))
            radius += step
            for k in range(2 * int(radius / step) + 1):
                aside = step * ((k + 1) // 2) * (1 - 2 * (k % 2))
                for side in range(4):
                    out = radius * (1 - 2 * (side % 2))
                    u, v = x + (out if side < 2 else aside), y + (aside if side < 2 else out)
                    if not self.solids.gather(u - dx, v - dy, u + dx, v + dy, 1):
                        self.full_to[cell] = radius
                        self._put(label, u, v)
                        self.surcharge[label] = WRONG_END
                        return


def _length(dx: float, dy: float) -> float:
    return math.sqrt(dx * dx + dy * dy)
