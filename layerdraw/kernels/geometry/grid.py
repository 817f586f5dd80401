"""A uniform grid, to find the boxes and segments in one part of the plane without trying all.

Coordinates are doubles under the basic operations only, which round alike compiled and interpreted.
"""

from __future__ import annotations

import math

from layerdraw.kernels.arrays import doubles, ints


class Grid:
    """Items 0 to `count` - 1, each a box or a segment from (x0, y0) to (x1, y1).

    There are about four cells an item, unless that makes them narrower than `least_side`. What lies
    outside the bounds counts as in the outermost cells. Putting an item again moves it. A call
    costs the cells that it covers and the items in them.
    """

    def __init__(
        self, count: int, bounds: tuple[float, float, float, float], least_side: float
    ) -> None:
        self.left, self.top = bounds[0], bounds[1]
        width, height = bounds[2] - bounds[0], bounds[3] - bounds[1]
        cells = 4 * count + 1
        self.side = max(least_side, math.sqrt(width * height / cells), (width + height) / cells)
        self.columns = int(width / self.side) + 1
        self.rows = int(height / self.side) + 1
        self.x0 = doubles(count + 1)
        self.y0 = doubles(count + 1)
        self.x1 = doubles(count + 1)
        self.y1 = doubles(count + 1)
        # Each cell heads a linked list of entries.
        self.head = ints(self.columns * self.rows, -1)
        self.item = ints(cells)
        self.next = ints(cells)
        self.entries: int = 0
        self.found = ints(count + 1)
        self.seen = ints(count + 1)
        self.query: int = 0
        self.work: int = 0
        """The cells and entries read so far."""

    def put_box(self, item: int, left: float, top: float, right: float, bottom: float) -> None:
        self.store(item, left, top, right, bottom)
        for row in range(self.row(top), self.row(bottom) + 1):
            for column in range(self.column(left), self.column(right) + 1):
                self._link(item, row * self.columns + column)

    def put_segment(self, item: int, ax: float, ay: float, bx: float, by: float) -> None:
        self.store(item, ax, ay, bx, by)
        if ay > by:
            ax, ay, bx, by = bx, by, ax, ay
        last = self.row(by)
        start = ax
        for row in range(self.row(ay), last + 1):
            stop = bx
            if row < last:
                stop = ax + (bx - ax) * (self.top + (row + 1) * self.side - ay) / (by - ay)
            for column in range(self.column(min(start, stop)), self.column(max(start, stop)) + 1):
                self._link(item, row * self.columns + column)
            start = stop

    def gather(self, left: float, top: float, right: float, bottom: float, most: int) -> int:
        """Fill `found` with up to `most` items whose own bounds meet the box, and count them."""
        self.query += 1
        count = 0
        for row in range(self.row(top), self.row(bottom) + 1):
            for column in range(self.column(left), self.column(right) + 1):
                entry = self.head[row * self.columns + column]
                self.work += 1
                while entry >= 0:
                    self.work += 1
                    item = self.item[entry]
                    entry = self.next[entry]
                    if self.seen[item] == self.query:
                        continue
                    self.seen[item] = self.query
                    if self._meets(item, left, top, right, bottom):
                        self.found[count] = item
                        count += 1
                        if count == most:
                            return count
        return count

    def boxes_entered(self, ax: float, ay: float, bx: float, by: float) -> list[int]:
        """In a grid of boxes, those whose inside the segment meets."""
        entered = []
        for at in range(self.gather(min(ax, bx), min(ay, by), max(ax, bx), max(ay, by), -1)):
            box = self.found[at]
            if _enters(ax, ay, bx, by, self.x0[box], self.y0[box], self.x1[box], self.y1[box]):
                entered.append(box)
        return entered

    def gap(
        self, segment: int, left: float, top: float, right: float, bottom: float, cap: float
    ) -> float:
        """The squared distance from the segment to a box or a point, or `cap` if that is less."""
        ax, ay, bx, by = self.x0[segment], self.y0[segment], self.x1[segment], self.y1[segment]
        dx = max(left - max(ax, bx), min(ax, bx) - right, 0.0)
        dy = max(top - max(ay, by), min(ay, by) - bottom, 0.0)
        if dx * dx + dy * dy >= cap:
            return cap
        if _enters(ax, ay, bx, by, left, top, right, bottom):
            return 0.0
        # Otherwise the nearest pair of points includes an end or the corner that faces the line.
        dx, dy = bx - ax, by - ay
        side = dx * (top + bottom - 2 * ay) - dy * (left + right - 2 * ax)
        x = right if side * dy > 0 else left
        y = top if side * dx > 0 else bottom
        t = min(max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy + 1e-12), 0.0), 1.0)
        return min(
            cap,
            _point_gap(ax + t * dx, ay + t * dy, left, top, right, bottom),
            _point_gap(ax, ay, left, top, right, bottom),
            _point_gap(bx, by, left, top, right, bottom),
        )

    def row(self, y: float) -> int:
        return int(min(max((y - self.top) / self.side, 0.0), self.rows - 0.5))

    def column(self, x: float) -> int:
        return int(min(max((x - self.left) / self.side, 0.0), self.columns - 0.5))

    def _meets(self, item: int, left: float, top: float, right: float, bottom: float) -> bool:
        return (
            min(self.y0[item], self.y1[item]) <= bottom
            and max(self.y0[item], self.y1[item]) >= top
            and min(self.x0[item], self.x1[item]) <= right
            and max(self.x0[item], self.x1[item]) >= left
        )

    def store(self, item: int, x0: float, y0: float, x1: float, y1: float) -> None:
        """Set the item's coordinates without entering it in any cell."""
        self.x0[item] = x0
        self.y0[item] = y0
        self.x1[item] = x1
        self.y1[item] = y1

    def _link(self, item: int, cell: int) -> None:
        if self.entries == len(self.item):
            items, nexts = ints(2 * self.entries), ints(2 * self.entries)
            for entry in range(self.entries):
                items[entry] = self.item[entry]
                nexts[entry] = self.next[entry]
            self.item, self.next = items, nexts
        self.item[self.entries] = item
        self.next[self.entries] = self.head[cell]
        self.head[cell] = self.entries
        self.entries += 1


def _enters(
    ax: float, ay: float, bx: float, by: float, left: float, top: float, right: float, bottom: float
) -> bool:
    """Whether the segment meets the inside of the box: no axis separates them."""
    if max(ax, bx) <= left or min(ax, bx) >= right or max(ay, by) <= top or min(ay, by) >= bottom:
        return False
    dx, dy = bx - ax, by - ay
    aside = dx * (top + bottom - 2 * ay) - dy * (left + right - 2 * ax)
    return abs(aside) <= abs(dx) * (bottom - top) + abs(dy) * (right - left)


def _point_gap(x: float, y: float, left: float, top: float, right: float, bottom: float) -> float:
    dx, dy = max(left - x, x - right, 0.0), max(top - y, y - bottom, 0.0)
    return dx * dx + dy * dy
