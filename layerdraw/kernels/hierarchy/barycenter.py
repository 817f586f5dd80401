"""Barycentre sweeps over a board: the cheap first order that the search starts from."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import Board
    from layerdraw.styles.hierarchy.ordering.problem import Problem


class Sweeper:
    """Sorts each row by the mean position of its neighbours (Sugiyama, Tagawa and Toda 1981).

    From any rows, one sweep leaves each cluster in one piece between its borders, and clusters in
    the same order on all layers (after Forster 2002). Paired nodes move as one, in their order.
    Ties keep their order. A sweep costs O(n log n) times the depth of the clusters.
    """

    def __init__(self, board: Board, problem: Problem) -> None:
        self.board = board
        self.entries: int = board.nodes + board.links
        clusters = len(problem.cluster_parent)
        # Cluster c is sorted as one more entry, `entries + c`.
        self.parent = array("i", problem.homes() + problem.cluster_parent)
        self.depth = array("i", problem.cluster_depth)
        self.side = array("i", problem.border_sides())
        self.team, self.place_in_team = problem.teams()
        self.key = longs(self.entries + clusters)
        self.weight = longs(self.entries + clusters)
        self.tie = longs(self.entries + clusters)
        self.last_key = longs(clusters)
        self.merged = ints(self.entries)

    def sweep(self, step: int) -> None:
        """Down the layers for a step of 1, or up for -1."""
        board = self.board
        first = 0 if step > 0 else board.layers - 1
        for k in range(board.layers):
            layer = first + k * step
            board.touch(layer)
            self._find_keys(layer, step, k == 0)
            if board.has_tolls:
                self._join_teams(layer)
                self._key_clusters(layer, -1 if k == 0 else layer - step)
            self._sort(board.start[layer], board.size[layer])
        board.price_change()
        board.commit()

    def _find_keys(self, layer: int, step: int, is_first: bool) -> None:
        board = self.board
        start = board.start[layer]
        for spot in range(board.size[layer]):
            entry = board.cells[start + spot]
            self.key[entry] = 0
            self.weight[entry] = 0
            self.tie[entry] = spot
            self.tie[entry] *= self.entries
        for i in range(0 if is_first else board.collect(layer - step, step, board.has_ports)):
            link = board.segment_link[i]
            entry = board.nodes + link
            if board.layer[board.tail[link]] == layer:
                entry = board.tail[link]
            elif board.layer[board.head[link]] == layer:
                entry = board.head[link]
            self.key[entry] += board.thickness[link] * board.segment_from[i]
            self.weight[entry] += board.thickness[link]
        # An entry with no neighbour there stays beside the one on its left.
        key = 0
        for spot in range(board.size[layer]):
            entry = board.cells[start + spot]
            if self.weight[entry] > 0:
                key = (self.key[entry] << 10) // self.weight[entry]
            elif is_first:
                key = spot
            self.key[entry] = key

    def _join_teams(self, layer: int) -> None:
        """Give each team the mean key of its members, gathered at its captain."""
        board = self.board
        start = board.start[layer]
        stop = start + board.size[layer]
        for cell in range(start, stop):
            self.weight[board.cells[cell]] = 1
        for cell in range(start, stop):
            entry = board.cells[cell]
            if entry < board.nodes and self.team[entry] != entry:
                self.key[self.team[entry]] += self.key[entry]
                self.weight[self.team[entry]] += 1
        for cell in range(start, stop):
            entry = board.cells[cell]
            self.key[entry] = self.key[entry] // self.weight[entry]
        for cell in range(start, stop):
            entry = board.cells[cell]
            if entry < board.nodes and self.team[entry] != entry:
                self.key[entry] = self.key[self.team[entry]]
                self.tie[entry] = self.tie[self.team[entry]] + self.place_in_team[entry]

    def _key_clusters(self, layer: int, fixed: int) -> None:
        board = self.board
        start = board.start[layer]
        stop = start + board.size[layer]
        far = 1 << 30
        self.last_key[0] = -1
        for cell in range(start, stop):
            entry = board.cells[cell]
            if self.side[entry] < 0:
                unit = self.entries + self.parent[entry]
                self.key[unit] = 0
                self.weight[unit] = 0
                self.tie[unit] = self.tie[entry]
                self.last_key[self.parent[entry]] = -1
        for cell in range(start, stop):
            entry = board.cells[cell]
            unit = self.entries + self.parent[entry]
            while unit != self.entries:
                self.key[unit] += self.key[entry]
                self.weight[unit] += 1
                unit = self.entries + self.parent[unit]
        for cell in range(start, stop):
            entry = board.cells[cell]
            if self.side[entry] < 0:
                unit = self.entries + self.parent[entry]
                self.key[unit] = self.key[unit] // self.weight[unit]
                self.weight[unit] = -1 - layer
            if self.side[entry] != 0:
                self.key[entry] = self.side[entry] * far * far
        if fixed < 0:
            return
        # Clusters that go on from the fixed row must not overtake each other.
        for cell in range(board.start[fixed], board.start[fixed] + board.size[fixed]):
            entry = board.cells[cell]
            unit = self.entries + self.parent[entry]
            if self.side[entry] < 0 and self.weight[unit] == -1 - layer:
                self.key[unit] = max(self.key[unit], self.last_key[self.parent[unit]] + 1)
                self.last_key[self.parent[unit]] = self.key[unit]

    def _precedes(self, a: int, b: int) -> bool:
        while self.parent[a] != self.parent[b]:
            if self.depth[self.parent[a]] >= self.depth[self.parent[b]]:
                a = self.entries + self.parent[a]
            else:
                b = self.entries + self.parent[b]
        if self.key[a] != self.key[b]:
            return self.key[a] < self.key[b]
        return self.tie[a] < self.tie[b]

    def _sort(self, start: int, size: int) -> None:
        board = self.board
        run = 1
        while run < size:
            left = start
            while left + run < start + size:
                middle = left + run
                stop = min(middle + run, start + size)
                if self._precedes(board.cells[middle], board.cells[middle - 1]):
                    self._merge(left, middle, stop)
                left = stop
            run *= 2
            board.work += size

    def _merge(self, left: int, middle: int, stop: int) -> None:
        board = self.board
        count = middle - left
        for i in range(count):
            self.merged[i] = board.cells[left + i]
        i = 0
        while i < count:
            if middle < stop and self._precedes(board.cells[middle], self.merged[i]):
                board.cells[left] = board.cells[middle]
                middle += 1
            else:
                board.cells[left] = self.merged[i]
                i += 1
            left += 1
