"""Barycenter sweeps: the cheap first order that the search starts from."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import LayerOrder
    from layerdraw.kernels.hierarchy.ranked_graph import RankedGraph

Teams = tuple[list[int], list[int]]
"""For each node, the first one that pairs join it to, and its place among those from the left."""


class Sweeper:
    """Sorts each row by the mean position of its neighbours (Sugiyama, Tagawa and Toda 1981).

    From any rows, one sweep leaves each cluster in one piece between its borders, and clusters in
    the same order on all ranks (after Forster 2002). Paired nodes move as one, in their order.
    Ties keep their order. A sweep costs O(n log n) times the depth of the clusters.
    """

    def __init__(self, order: LayerOrder, graph: RankedGraph, teams: Teams) -> None:
        self.order = order
        self.vertices: int = graph.size
        clusters = len(graph.cluster_parent)
        # Cluster c is sorted as one more vertex, `vertices + c`.
        self.parent = array("i", graph.homes() + graph.cluster_parent)
        self.depth = array("i", graph.cluster_depth)
        self.side = ints(self.vertices)
        for vertex, (_, side) in graph.borders().items():
            self.side[vertex] = side
        self.team = array("i", teams[0])
        self.place_in_team = array("i", teams[1])
        self.key = longs(self.vertices + clusters)
        self.weight = longs(self.vertices + clusters)
        self.tie = longs(self.vertices + clusters)
        self.last_key = longs(clusters)
        self.merged = ints(self.vertices)

    def sweep(self, step: int) -> None:
        """Down the ranks for a step of 1, or up for -1."""
        order = self.order
        first = 0 if step > 0 else order.ranks - 1
        for k in range(order.ranks):
            rank = first + k * step
            self._find_keys(rank, step, k == 0)
            if order.has_penalties:
                self._join_teams(rank)
                self._key_clusters(rank, -1 if k == 0 else rank - step)
            self._sort(order.start[rank], order.size[rank])
            order.changed(rank)
        order.recount()

    def _find_keys(self, rank: int, step: int, is_first: bool) -> None:
        order = self.order
        start = order.start[rank]
        for position in range(order.size[rank]):
            vertex = order.cells[start + position]
            self.key[vertex] = 0
            self.weight[vertex] = 0
            self.tie[vertex] = position
            self.tie[vertex] *= self.vertices
        base = 0 if is_first else order.channel(rank - step, step)
        for i in range(base, 0 if is_first else base + order.segments):
            vertex = order.cells[start + order.segment_to[i]]
            # Keys count 4096ths of a position, so that a port's points stay within its node.
            key = order.segment_from[i] + 1
            key <<= 12
            if order.has_ports:
                key += max(-2047, min(2047, order.port(order.segment_link[i], rank - step)))
            self.key[vertex] += order.segment_weight[i] * key
            self.weight[vertex] += order.segment_weight[i]
        # A vertex with no neighbour there stays beside the one on its left.
        key = 0
        for position in range(order.size[rank]):
            vertex = order.cells[start + position]
            if self.weight[vertex] > 0:
                key = self.key[vertex] // self.weight[vertex]
            elif is_first:
                key = position
            self.key[vertex] = key

    def _join_teams(self, rank: int) -> None:
        """Give each team the mean key of its members, gathered at its captain."""
        order = self.order
        start = order.start[rank]
        stop = start + order.size[rank]
        for cell in range(start, stop):
            self.weight[order.cells[cell]] = 1
        for cell in range(start, stop):
            vertex = order.cells[cell]
            if vertex < order.nodes and self.team[vertex] != vertex:
                self.key[self.team[vertex]] += self.key[vertex]
                self.weight[self.team[vertex]] += 1
        for cell in range(start, stop):
            vertex = order.cells[cell]
            self.key[vertex] = self.key[vertex] // self.weight[vertex]
        for cell in range(start, stop):
            vertex = order.cells[cell]
            if vertex < order.nodes and self.team[vertex] != vertex:
                self.key[vertex] = self.key[self.team[vertex]]
                self.tie[vertex] = self.tie[self.team[vertex]] + self.place_in_team[vertex]

    def _key_clusters(self, rank: int, fixed: int) -> None:
        order = self.order
        start = order.start[rank]
        stop = start + order.size[rank]
        far = 1 << 30
        self.last_key[0] = -1
        for cell in range(start, stop):
            vertex = order.cells[cell]
            if self.side[vertex] < 0:
                unit = self.vertices + self.parent[vertex]
                self.key[unit] = 0
                self.weight[unit] = 0
                self.tie[unit] = self.tie[vertex]
                self.last_key[self.parent[vertex]] = -1
        for cell in range(start, stop):
            vertex = order.cells[cell]
            unit = self.vertices + self.parent[vertex]
            while unit != self.vertices:
                self.key[unit] += self.key[vertex]
                self.weight[unit] += 1
                unit = self.vertices + self.parent[unit]
        for cell in range(start, stop):
            vertex = order.cells[cell]
            if self.side[vertex] < 0:
                unit = self.vertices + self.parent[vertex]
                self.key[unit] = self.key[unit] // self.weight[unit]
                self.weight[unit] = -1 - rank
            if self.side[vertex] != 0:
                self.key[vertex] = self.side[vertex] * far * far
        if fixed < 0:
            return
        # Clusters that go on from the fixed row must not overtake each other.
        for cell in range(order.start[fixed], order.start[fixed] + order.size[fixed]):
            vertex = order.cells[cell]
            unit = self.vertices + self.parent[vertex]
            if self.side[vertex] < 0 and self.weight[unit] == -1 - rank:
                self.key[unit] = max(self.key[unit], self.last_key[self.parent[unit]] + 1)
                self.last_key[self.parent[unit]] = self.key[unit]

    def _precedes(self, a: int, b: int) -> bool:
        while self.parent[a] != self.parent[b]:
            if self.depth[self.parent[a]] >= self.depth[self.parent[b]]:
                a = self.vertices + self.parent[a]
            else:
                b = self.vertices + self.parent[b]
        if self.key[a] != self.key[b]:
            return self.key[a] < self.key[b]
        return self.tie[a] < self.tie[b]

    def _sort(self, start: int, size: int) -> None:
        order = self.order
        run = 1
        while run < size:
            left = start
            while left + run < start + size:
                middle = left + run
                stop = min(middle + run, start + size)
                if self._precedes(order.cells[middle], order.cells[middle - 1]):
                    self._merge(left, middle, stop)
                left = stop
            run *= 2
            order.work += size

    def _merge(self, left: int, middle: int, stop: int) -> None:
        order = self.order
        count = middle - left
        for i in range(count):
            self.merged[i] = order.cells[left + i]
        i = 0
        while i < count:
            if middle < stop and self._precedes(order.cells[middle], self.merged[i]):
                order.cells[left] = order.cells[middle]
                middle += 1
            else:
                order.cells[left] = self.merged[i]
                i += 1
            left += 1
