"""Peers: the nodes that a directed graph's arcs cannot tell apart."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.incidence import Incidence


class ColourRefinement:
    """The coarsest equitable partition within the given colours.

    Two nodes stay in one class if, for every class, their arcs to it have the same total weight,
    and so have their arcs from it. Needs positive weights. If the graph has no cycle, neither has
    the graph of its classes, so each class can have a rank of its own.

    Each class splits the others once, and of the pieces of one that has, all but the largest do
    again: O(m log n) steps, each with a sort (Cardon and Crochemore 1982).
    """

    def __init__(self, arcs: Incidence, weight: list[int], colour: list[int]) -> None:
        self.arcs = arcs
        self.weight = weight
        self.count: int = len(colour)
        # A class is a slice of `nodes`, and is known by where that starts.
        self.nodes = ints(self.count)
        self.place = ints(self.count)
        self.class_of = ints(self.count)
        self.end = ints(self.count + 1)
        self.is_waiting = ints(self.count + 1)
        self.waiting: list[int] = []
        self.total = longs(self.count)
        for node in range(self.count):
            self.nodes[node] = node
            self.place[node] = node
            self.total[node] = colour[node]
        self.end[0] = self.count
        self._wait(0)
        self._split([node for node in range(self.count) if colour[node]])

    def leaders(self) -> list[int]:
        """For each node, the first of its class."""
        while self.waiting:
            start = self.waiting.pop()
            self.is_waiting[start] = 0
            # A class may split itself, but stays within its slice.
            stop = self.end[start]
            self._split(self._neighbours(start, stop, True))
            self._split(self._neighbours(start, stop, False))
        first = ints(self.count, -1)
        for node in range(self.count - 1, -1, -1):
            first[self.class_of[node]] = node
        return [first[self.class_of[node]] for node in range(self.count)]

    def _neighbours(self, start: int, stop: int, forward: bool) -> list[int]:
        """Those of a slice's heads or tails that still have peers. Adds up their `total`."""
        arcs = self.arcs
        found = []
        for at in range(start, stop):
            node = self.nodes[at]
            for i in range(arcs.first[node], arcs.first[node + 1]):
                other = arcs.other[i]
                own = self.class_of[other]
                if (arcs.tail[arcs.arc[i]] == node) == forward and self.end[own] > own + 1:
                    if self.total[other] == 0:
                        found.append(other)
                    self.total[other] += self.weight[arcs.arc[i]]
        return found

    def _split(self, touched: list[int]) -> None:
        """Part the touched nodes from their classes by `total`, and clear that."""
        keyed = []
        for node in touched:
            keyed.append((self.class_of[node], self.total[node], node))
            self.total[node] = 0
        keyed.sort()
        i = 0
        while i < len(keyed):
            start = keyed[i][0]
            stop = self.end[start]
            at = stop
            while i < len(keyed) and keyed[i][0] == start:
                # Each piece is cut from the end of the class.
                total = keyed[i][1]
                piece_end = at
                while i < len(keyed) and keyed[i][0] == start and keyed[i][1] == total:
                    at -= 1
                    self._swap(keyed[i][2], at)
                    i += 1
                self.end[start] = at
                self.end[at] = piece_end
                for member in range(at, piece_end):
                    self.class_of[self.nodes[member]] = at
            self._queue_pieces(start, stop)

    def _swap(self, node: int, at: int) -> None:
        other = self.nodes[at]
        self.nodes[self.place[node]] = other
        self.place[other] = self.place[node]
        self.nodes[at] = node
        self.place[node] = at

    def _queue_pieces(self, start: int, stop: int) -> None:
        spared = start
        piece = stop if self.is_waiting[start] else start
        while piece < stop:
            if self.end[piece] - piece > self.end[spared] - spared:
                spared = piece
            piece = self.end[piece]
        piece = start
        while piece < stop:
            if piece != spared:
                self._wait(piece)
            piece = self.end[piece]

    def _wait(self, start: int) -> None:
        self.is_waiting[start] = 1
        self.waiting.append(start)
