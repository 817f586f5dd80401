"""Where lines in the plane meet, found through a grid."""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from layerdraw.kernels.arrays import ints, longs


class Intersections:
    """Polylines and Bézier chains with coordinates from 0 to 2**30, so that products fit 63 bits.

    Segment s runs from point s to point s + 1, where both have the same owner. A grid cell is as
    wide and as tall as the mean segment, so a segment lies in about three cells, and the cost is
    linear in the segments plus the pairs of them that share a cell.
    """

    def __init__(self, ends: array[int], boxes: array[int]) -> None:
        """Line i joins nodes `ends[2i]` and `ends[2i + 1]`; a box is left, top, right, bottom."""
        self.ends = ends
        self.boxes = boxes
        self.x = longs(1)
        self.y = longs(1)
        self.owner = ints(1, -1)
        self.size: int = 0
        self.cell_width: int = 1
        self.cell_height: int = 1
        self.columns: int = 1
        self.cells = ints(1)

    def load(
        self,
        lines: list[Sequence[tuple[float, float]]],
        curved: array[int],
        scale: float,
        shift: float,
        flat: int,
    ) -> None:
        """Take each value times `scale` plus `shift`, and flatten the lines as `geometry.flatten`
        does; `flat` is its tolerance."""
        sizes = array("i", map(len, lines))
        xy = longs(2 * sum(sizes))
        at = 0
        for points in lines:
            for x, y in points:
                xy[at] = int(x * scale + shift)
                xy[at + 1] = int(y * scale + shift)
                at += 2
        at = room = 0
        for line in range(len(sizes)):
            stop = at + 2 * sizes[line]
            room += 1 if curved[line] else sizes[line]
            while curved[line] and at + 2 < stop:
                room += 1 if self._is_flat(xy, at, flat) else 8
                at += 6
            at = stop
        self.x = longs(room + 1)
        self.y = longs(room + 1)
        self.owner = ints(room + 1, -1)
        at = 0
        for line in range(len(sizes)):
            stop = at + 2 * sizes[line]
            self._add(line, xy[at], xy[at + 1])
            while at + 2 < stop:
                if curved[line]:
                    if not self._is_flat(xy, at, flat):
                        self._add_inner_points(line, xy, at)
                    at += 6
                else:
                    at += 2
                self._add(line, xy[at], xy[at + 1])
            at = stop

    def _is_flat(self, xy: array[int], at: int, flat: int) -> bool:
        dx = xy[at + 6] - xy[at]
        dy = xy[at + 7] - xy[at + 1]
        off_b = (xy[at + 2] - xy[at]) * dy - (xy[at + 3] - xy[at + 1]) * dx
        off_c = (xy[at + 4] - xy[at]) * dy - (xy[at + 5] - xy[at + 1]) * dx
        return abs(off_b) + abs(off_c) < flat * max(abs(dx), abs(dy))

    def _add_inner_points(self, line: int, xy: array[int], at: int) -> None:
        for t in range(1, 8):
            u = 8 - t
            x = u * u * (u * xy[at] + 3 * t * xy[at + 2])
            x += t * t * (3 * u * xy[at + 4] + t * xy[at + 6])
            y = u * u * (u * xy[at + 1] + 3 * t * xy[at + 3])
            y += t * t * (3 * u * xy[at + 5] + t * xy[at + 7])
            self._add(line, x >> 9, y >> 9)

    def _add(self, line: int, x: int, y: int) -> None:
        at = self.size
        if at > 0 and self.owner[at - 1] == line and self._is_at(at - 1, x, y):
            return
        self.x[at] = x
        self.y[at] = y
        self.owner[at] = line
        self.size = at + 1

    def find(
        self, wanted: array[int], fan: array[int], window: int, pairs: list[tuple[int, int]] | None
    ) -> int:
        """Count the meetings of the wanted lines with any others.

        Lines `fan[i]` to i are one fan, in which line i is only tried against the last `window`.
        `pairs`, if given, gets the two lines of each meeting.
        """
        total_cells = self._choose_grid()
        starts = ints(total_cells + 1)
        for s in range(self.size):
            for k in range(self._cover(s)):
                starts[self.cells[k] + 1] += 1
        for cell in range(total_cells):
            starts[cell + 1] += starts[cell]
        members = ints(starts[total_cells] + 1)
        filled = ints(total_cells)
        holds_wanted = ints(total_cells)
        seen = ints(self.size + 1, -1)
        total = 0
        for s in range(self.size):
            line = self.owner[s]
            for k in range(self._cover(s)):
                cell = self.cells[k]
                at = starts[cell]
                stop = at + filled[cell]
                members[stop] = s
                filled[cell] += 1
                holds_wanted[cell] |= wanted[line]
                while holds_wanted[cell] and at < stop:
                    t = members[at]
                    other = self.owner[t]
                    at += 1
                    if fan[line] <= other < line - window:
                        at = self._first_of(members, at, stop, line - window)
                    elif seen[t] != s and other != line and (wanted[line] or wanted[other]):
                        seen[t] = s
                        if self._meet(s, t):
                            total += 1
                            if pairs is not None:
                                pairs.append((other, line))
        return total

    def _first_of(self, members: array[int], low: int, high: int, line: int) -> int:
        """The first place in this range whose segment belongs to that line or a later one."""
        while low < high:
            middle = low + (high - low) // 2
            if self.owner[members[middle]] < line:
                low = middle + 1
            else:
                high = middle
        return low

    def _choose_grid(self) -> int:
        width = height = across = down = 0
        segments = 1
        for s in range(self.size):
            width = max(width, self.x[s])
            height = max(height, self.y[s])
            if self.owner[s] == self.owner[s + 1]:
                segments += 1
                across += abs(self.x[s + 1] - self.x[s])
                down += abs(self.y[s + 1] - self.y[s])
        across = across // segments + 1
        down = down // segments + 1
        while (width // across + 1) * (height // down + 1) > 4 * segments:
            across += across // 4 + 1
            down += down // 4 + 1
        self.cell_width = across
        self.cell_height = down
        self.columns = width // across + 1
        rows = height // down + 1
        self.cells = ints(self.columns + 3 * rows)
        return self.columns * rows

    def _cover(self, s: int) -> int:
        """Put the cells that the segment passes through in `cells`, and return how many."""
        if self.owner[s] != self.owner[s + 1]:
            return 0
        top = s if self.y[s] <= self.y[s + 1] else s + 1
        bottom = 2 * s + 1 - top
        dx = self.x[bottom] - self.x[top]
        dy = self.y[bottom] - self.y[top]
        last = self.y[bottom] // self.cell_height
        enter = self.x[top] // self.cell_width
        count = 0
        for row in range(self.y[top] // self.cell_height, last + 1):
            x = self.x[bottom]
            if row < last:
                x = self.x[top] + dx * ((row + 1) * self.cell_height - self.y[top]) // dy
            leave = x // self.cell_width
            for column in range(min(enter, leave), max(enter, leave) + 1):
                self.cells[count] = row * self.columns + column
                count += 1
            enter = leave
        return count

    def _side(self, s: int, point: int) -> int:
        ahead = (self.x[s + 1] - self.x[s]) * (self.y[point] - self.y[s])
        return ahead - (self.y[s + 1] - self.y[s]) * (self.x[point] - self.x[s])

    def _is_at(self, point: int, x: int, y: int) -> bool:
        return self.x[point] == x and self.y[point] == y

    def _meet(self, s: int, t: int) -> bool:
        a = self._side(s, t)
        b = self._side(s, t + 1)
        if (a > 0 and b > 0) or (a < 0 and b < 0):
            return False
        c = self._side(t, s)
        d = self._side(t, s + 1)
        if (c > 0 and d > 0) or (c < 0 and d < 0):
            return False
        if a == 0 and b == 0:
            return self._meet_in_line(s, t)
        if a == 0 or b == 0:
            return self._touch(s, t, t if a == 0 else t + 1)
        if c == 0 or d == 0:
            return self._touch(s, t, s if c == 0 else s + 1)
        part = abs(c)
        whole = part + abs(d)
        while whole >> 31:
            part >>= 4
            whole >>= 4
        x = self.x[s] + (self.x[s + 1] - self.x[s]) * part // whole
        y = self.y[s] + (self.y[s + 1] - self.y[s]) * part // whole
        return not self._in_fan(s, t, x, y, x, y)

    def _meet_in_line(self, s: int, t: int) -> bool:
        left = max(min(self.x[s], self.x[s + 1]), min(self.x[t], self.x[t + 1]))
        right = min(max(self.x[s], self.x[s + 1]), max(self.x[t], self.x[t + 1]))
        top = max(min(self.y[s], self.y[s + 1]), min(self.y[t], self.y[t + 1]))
        bottom = min(max(self.y[s], self.y[s + 1]), max(self.y[t], self.y[t + 1]))
        if left > right or top > bottom:
            return False
        if left == right and top == bottom:
            return self._touch(s, t, s if self._is_at(s, left, top) else s + 1)
        return not self._in_fan(s, t, left, top, right, bottom)

    def _touch(self, s: int, t: int, point: int) -> bool:
        """A meeting at a corner counts for the segments that start there, and so only once."""
        x = self.x[point]
        y = self.y[point]
        if self._is_at(s + 1, x, y) and self.owner[s + 2] == self.owner[s]:
            return False
        if self._is_at(t + 1, x, y) and self.owner[t + 2] == self.owner[t]:
            return False
        for u in range(self._leading_to(s, x, y), s + 1):
            for v in range(self._leading_to(t, x, y), t + 1):
                if self._run_together(u, v):
                    return False
        return not self._in_fan(s, t, x, y, x, y)

    def _leading_to(self, s: int, x: int, y: int) -> int:
        if s > 0 and self.owner[s - 1] == self.owner[s] and self._is_at(s, x, y):
            return s - 1
        return s

    def _run_together(self, s: int, t: int) -> bool:
        if self._side(s, t) != 0 or self._side(s, t + 1) != 0:
            return False
        dx = self.x[s + 1] - self.x[s]
        dy = self.y[s + 1] - self.y[s]
        a = (self.x[t] - self.x[s]) * dx + (self.y[t] - self.y[s]) * dy
        b = (self.x[t + 1] - self.x[s]) * dx + (self.y[t + 1] - self.y[s]) * dy
        return max(a, b) > 0 and min(a, b) < dx * dx + dy * dy

    def _in_fan(self, s: int, t: int, left: int, top: int, right: int, bottom: int) -> bool:
        """Whether the place lies in the box of a node at which both lines end."""
        other = 2 * self.owner[t]
        for end in range(2 * self.owner[s], 2 * self.owner[s] + 2):
            node = self.ends[end]
            if (
                (node == self.ends[other] or node == self.ends[other + 1])
                and self.boxes[4 * node] <= left
                and self.boxes[4 * node + 1] <= top
                and self.boxes[4 * node + 2] >= right
                and self.boxes[4 * node + 3] >= bottom
            ):
                return True
        return False


def value_range(lines: list[Sequence[tuple[float, float]]]) -> tuple[float, float]:
    """The least and the greatest of 0 and all the coordinates, x and y alike."""
    least = 0.0
    most = 0.0
    for points in lines:
        for x, y in points:
            least = min(least, x, y)
            most = max(most, x, y)
    return least, most
