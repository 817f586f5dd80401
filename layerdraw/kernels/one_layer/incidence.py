"""A two-layer graph with one layer fixed, as the kernels of one-layer planarization read it.

The fixed nodes are the positions 0, 1, 2, ... The edges of free node v are numbered
`starts[v]` to `starts[v + 1] - 1`, from left to right. In a drawing with no crossing, v keeps a
run of them, its *star*, and no other node has an edge strictly inside that star.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints


class Incidence:
    """The edges of each free node, and those at each position."""

    def __init__(self, starts: array[int], position: array[int], width: int) -> None:
        self.count: int = len(starts) - 1
        self.size: int = len(position)
        self.width: int = width
        self.starts: array[int] = starts
        self.position: array[int] = position
        self.owner: array[int] = ints(self.size)
        self.at_start: array[int] = ints(width + 2)
        self.at: array[int] = ints(self.size)
        self._index()

    def _index(self) -> None:
        for node in range(self.count):
            for edge in range(self.starts[node], self.starts[node + 1]):
                self.owner[edge] = node
                self.at_start[self.position[edge] + 2] += 1
        for place in range(self.width):
            self.at_start[place + 2] += self.at_start[place + 1]
        for edge in range(self.size):
            self.at[self.at_start[self.position[edge] + 1]] = edge
            self.at_start[self.position[edge] + 1] += 1
