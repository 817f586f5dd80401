"""Positions on a line under spacing rules and pulls: the front of the simplex kernel."""

from __future__ import annotations

from array import array

from layerdraw.kernels.hierarchy.network_simplex import UNBREAKABLE, NetworkSimplex


class DifferenceConstraints:
    """Integer variables, numbered from 0."""

    def __init__(self, count: int) -> None:
        self.pull = [0] * count
        self.arcs: list[tuple[int, int, int, int]] = []

    def variable(self) -> int:
        self.pull.append(0)
        return len(self.pull) - 1

    def require(self, low: int, high: int, gap: int, penalty: int = UNBREAKABLE) -> None:
        """x[high] - x[low] >= gap, or else this penalty for each unit that is missing."""
        self.arcs.append((low, high, gap, penalty))

    def shorten(self, low: int, high: int, weight: int) -> None:
        """Charge the weight for each unit of x[high] - x[low]."""
        self.pull[high] += weight
        self.pull[low] -= weight

    def attract(self, a: int, b: int, offset: int, weight: int) -> None:
        """Charge the weight for each unit that x[b] - x[a] differs from the offset."""
        self.arcs += ((a, b, offset, weight), (b, a, -offset, weight))

    def solve(self, limit: int, guess: list[int] | None = None) -> list[int] | None:
        """An optimum, or None if it takes more work than the limit."""
        tail, head, gap, penalty = zip(*self.arcs, strict=True) if self.arcs else ((),) * 4
        simplex = NetworkSimplex(
            array("q", guess or [0] * len(self.pull)),
            array("q", self.pull),
            array("i", tail),
            array("i", head),
            array("q", gap),
            array("q", penalty),
        )
        return simplex.positions() if simplex.solve(limit) else None
