"""Peers: the nodes that a directed graph's arcs cannot tell apart."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints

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
        self.weight = array("q", weight)
        self.count: int = len(colour)
        # A class is a slice of `nodes`, and is known by where that starts.
        self.nodes = ints(self.count)
        self.place = ints(self.count)
        self.class_of = ints(self.count)
        self.end = ints(self.count + 1)
        self.is_waiting = ints(self.count + 1)
        self.waiting = ints(self.count + 1)
        self.waiting_count: int = 0
        self.total = array("q", colour)
        self.touched = ints(self.count + 1)
        self.touched_count: int = 0

    def leaders(self) -> list[int]:
        """For each node, the first of its class. Call it once."""
        for node in range(self.count):
            self.nodes[node] = node
            self.place[node] = node
            self.touched[self.touched_count] = node
            self.touched_count += self.total[node] != 0
        self.end[0] = self.count
        self._wait(0)
        self._split()
        while self.waiting_count > 0:
            self.waiting_count -= 1
            start = self.waiting[self.waiting_count]
            self.is_waiting[start] = 0
            # A class may split itself, but stays within its slice.
            stop = self.end[start]
            for forward in range(2):
                self._touch_neighbours(start, stop, forward)
                self._split()
        first = ints(self.count, -1)
        for node in range(self.count - 1, -1, -1):
            first[self.class_of[node]] = node
        return [first[self.class_of[node]] for node in range(self.count)]

    def _touch_neighbours(self, start: int, stop: int, forward: int) -> None:
        """List those of a slice's heads or tails that still have peers, and sum their `total`."""
        arcs = self.arcs
        for at in range(start, stop):
            node = self.nodes[at]
            for i in range(arcs.first[node], arcs.first[node + 1]):
                other = arcs.other[i]
                own = self.class_of[other]
                if (arcs.tail[arcs.arc[i]] == node) == forward and self.end[own] > own + 1:
                    if self.total[other] == 0:
                        self.touched[self.touched_count] = other
                        self.touched_count += 1
                    self.total[other] += self.weight[arcs.arc[i]]

    def _split(self) -> None:
        """Part the touched nodes from their classes by `total`, and clear that."""
        self._sort_touched()
        i = 0
        while i < self.touched_count:
            start = self.class_of[self.touched[i]]
            stop = self.end[start]
            at = stop
            while self._is_in(i, start):
                # Each piece is cut from the end of the class.
                total = self.total[self.touched[i]]
                piece_end = at
                while self._is_in(i, start) and self.total[self.touched[i]] == total:
                    at -= 1
                    self._swap(self.touched[i], at)
                    self.total[self.touched[i]] = 0
                    i += 1
                self.end[start] = at
                self.end[at] = piece_end
                for member in range(at, piece_end):
                    self.class_of[self.nodes[member]] = at
            self._queue_pieces(start, stop)
        self.touched_count = 0

    def _is_in(self, i: int, start: int) -> bool:
        return i < self.touched_count and self.class_of[self.touched[i]] == start

    def _sort_touched(self) -> None:
        """By class and total, with Shell's method: most are equal, and it needs no space."""
        stride = 1
        while 3 * stride + 1 < self.touched_count:
            stride = 3 * stride + 1
        while stride > 0:
            for i in range(stride, self.touched_count):
                node = self.touched[i]
                at = i
                while at >= stride and self._precedes(node, self.touched[at - stride]):
                    self.touched[at] = self.touched[at - stride]
                    at -= stride
                self.touched[at] = node
            stride //= 3

    def _precedes(self, a: int, b: int) -> bool:
        if self.class_of[a] != self.class_of[b]:
            return self.class_of[a] < self.class_of[b]
        return self.total[a] < self.total[b]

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
        self.waiting[self.waiting_count] = start
        self.waiting_count += 1
