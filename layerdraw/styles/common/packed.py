"""Routes for drawings so large that their points, as tuples, would take gigabytes."""

from __future__ import annotations

from layerdraw.drawing import Route
from layerdraw.geometry import Point
from layerdraw.kernels.geometry.framing import pack, unpack


class PackedRoute(Route):
    """Gives a new list of its points each time. To change the curve, assign to it."""

    __slots__ = ("_values",)

    @property
    def curve(self) -> list[Point]:
        return unpack(self._values)

    @curve.setter
    def curve(self, points: list[Point]) -> None:
        self._values = pack(list(points))
