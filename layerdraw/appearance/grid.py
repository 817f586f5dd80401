"""Find the boxes under a point or a line without trying them all."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import between

_SMALLEST_CELL = 64


class BoxGrid:
    """Boxes by their place in the list, in square cells about as many as the boxes."""

    def __init__(self, boxes: Sequence[Box], area: float) -> None:
        self._boxes = boxes
        self._side = max(_SMALLEST_CELL, math.sqrt(area / max(1, len(boxes))))
        self._cells: dict[tuple[int, int], list[int]] = {}
        for number, box in enumerate(boxes):
            for cell in self._cells_between(box[:2], box[2:]):
                self._cells.setdefault(cell, []).append(number)

    def _cells_between(self, a: Point, b: Point) -> Iterable[tuple[int, int]]:
        left, right = sorted((int(a[0] // self._side), int(b[0] // self._side)))
        top, bottom = sorted((int(a[1] // self._side), int(b[1] // self._side)))
        return product(range(left, right + 1), range(top, bottom + 1))

    def met_by(self, line: Sequence[Point]) -> Iterator[int]:
        """The boxes that the polyline enters, some perhaps more than once."""
        for a, b in pairwise(line):
            steps = int(min(abs(a[0] - b[0]), abs(a[1] - b[1])) // self._side) + 1
            stops = [between(a, b, step / steps) for step in range(steps + 1)]
            for start, stop in pairwise(stops):
                for cell in self._cells_between(start, stop):
                    for number in self._cells.get(cell, ()):
                        if _enters(a, b, self._boxes[number]):
                            yield number

    def last_at(self, point: Point) -> int | None:
        return max(self.met_by((point, point)), default=None)


def _enters(a: Point, b: Point, box: Box) -> bool:
    left, top, right, bottom = box
    (ax, ay), (bx, by) = a, b
    if max(ax, bx) <= left or min(ax, bx) >= right or max(ay, by) <= top or min(ay, by) >= bottom:
        return False
    dx, dy = bx - ax, by - ay
    aside = dx * (top + bottom - 2 * ay) - dy * (left + right - 2 * ax)
    return abs(aside) <= abs(dx) * (bottom - top) + abs(dy) * (right - left)
