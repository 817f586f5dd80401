"""Pack parts that nothing joins into shared layers, from the left."""

from __future__ import annotations


class Skyline:
    """How far each layer is filled. A part is a rectangle: so many layers high, and so wide.

    Parts never overlap, and on each layer they stand in the order in which they came.
    """

    def __init__(self) -> None:
        self._filled: list[float] = []

    def best_fit(self, height: int, width: float, layers: int) -> int:
        """Put a part leftmost within so many layers, and give its top. O(height * layers)."""
        return self._place(self._leftmost(height, layers), height, width)

    def fits(self, height: int, width: float, layers: int, page: float) -> bool:
        """Whether `best_fit` would keep the part within the page's width."""
        return self._start(self._leftmost(height, layers), height) + width <= page

    def _leftmost(self, height: int, layers: int) -> int:
        if height == 1 and len(self._filled) == layers:
            return self._filled.index(min(self._filled))
        return min(range(layers - height + 1), key=lambda top: self._start(top, height))

    def _start(self, top: int, height: int) -> float:
        return max(self._filled[top : top + height], default=0)

    def _place(self, top: int, height: int, width: float) -> int:
        self._filled += [0] * (top + height - len(self._filled))
        self._filled[top : top + height] = [self._start(top, height) + width] * height
        return top
