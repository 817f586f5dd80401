"""Pack parts that nothing joins into shared layers, from the left."""

from __future__ import annotations


class Skyline:
    """How far each layer is filled. A part is a rectangle: so many layers high, and so wide.

    Each method places one part and returns its top layer. Parts never overlap, and on each layer
    they stand in the order in which they came. Give the tallest first, as in first-fit decreasing
    height (Coffman, Garey, Johnson and Tarjan 1980).
    """

    def __init__(self) -> None:
        self._filled: list[float] = []
        self._resume_at: dict[tuple[int, float, float], int] = {}

    def first_fit(self, height: int, width: float, page: float) -> int:
        """The highest place within the page's width, on new layers if need be.

        Needs `width <= page`. Parts of one size pass each full layer only once.
        """
        top = self._resume_at.get((height, width, page), 0)
        while self._start(top, height) + width > page:
            top += 1
        self._resume_at[height, width, page] = top
        return self._place(top, height, width)

    def best_fit(self, height: int, width: float, layers: int) -> int:
        """The leftmost place within so many layers. O(height * layers)."""
        top = min(range(layers - height + 1), key=lambda top: self._start(top, height))
        return self._place(top, height, width)

    def _start(self, top: int, height: int) -> float:
        return max(self._filled[top : top + height], default=0)

    def _place(self, top: int, height: int, width: float) -> int:
        self._filled += [0] * (top + height - len(self._filled))
        self._filled[top : top + height] = [self._start(top, height) + width] * height
        return top
