"""Find the boxes under a point or a line without trying them all."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from layerdraw.geometry import Box, Point

_SMALLEST_CELL = 64


class BoxGrid:
    """Boxes by their place in the list."""

    def __init__(self, boxes: Sequence[Box]) -> None:
        from layerdraw.kernels.geometry.grid import Grid

        lefts, tops, rights, bottoms = zip(*boxes or [(0, 0, 0, 0)], strict=True)
        bounds = min(lefts), min(tops), max(rights), max(bottoms)
        self._grid = Grid(len(boxes), bounds, _SMALLEST_CELL)
        for number, box in enumerate(boxes):
            self._grid.put_box(number, *box)

    def met_by(self, line: Sequence[Point]) -> Iterator[int]:
        """The boxes that the polyline enters, some perhaps more than once."""
        for a, b in pairwise(line):
            yield from self._grid.boxes_entered(*a, *b)

    def last_at(self, point: Point) -> int | None:
        return max(self.met_by((point, point)), default=None)
