"""One unconnected part of a proper graph, as the solvers for x coordinates read it."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.proper_graph import ProperGraph


class PartRows:
    """The caller fills the tables by item and by edge, calls `sort`, and then `select`s each part.

    The items of the selected part are numbered row by row; those numbers are *spots*. A *segment*
    joins two items of one edge in adjacent rows. All of it takes linear time.
    """

    def __init__(self, graph: ProperGraph, left: array[float], right: array[float]) -> None:
        self.graph = graph
        items = self.graph.items
        edges = self.graph.edges
        self.left = left
        self.right = right
        self.x = doubles(items)
        # Dummy nodes take their edge's part.
        self.part = ints(items)
        # 1 for what takes the room of a node, and not of a line.
        self.is_solid = ints(self.graph.nodes, 1) + ints(items - self.graph.nodes)
        # The gap before an item, where it is not the usual one.
        self.own_gap = doubles(items, -1.0)
        # An earlier item with which this one shares its x, such as the top of a cluster's side.
        self.same_x = ints(items, -1)
        self.is_anchored = ints(items)
        self.anchor = doubles(items)
        self.weight = ints(edges)
        # 1 for an edge between adjacent layers, even if it passes a row of labels.
        self.is_short = ints(edges)
        # 1 for an edge that should be upright more than its ends should be centred.
        self.is_column = ints(edges)
        # How far right of its node's centre each end lies: the upper at 2e, the lower at 2e + 1.
        self.port = doubles(2 * edges)
        self.spot = ints(items)
        self.item = ints(items)
        self.row_start = ints(self.graph.rows + 1)
        self.gap = doubles(items)
        self.tight_gap = doubles(items)

    def sort(self, parts: int, gaps: array[float], tight_gaps: array[float]) -> None:
        """Both kinds of gap are by how many of the two neighbours are solid."""
        graph = self.graph
        self.gaps = gaps
        self.tight_gaps = tight_gaps
        self.first_item = ints(parts + 2)
        self.first_edge = ints(parts + 2)
        self.items_by_part = ints(graph.items)
        self.edges_by_part = ints(graph.edges)
        for item in range(graph.items):
            if graph.edge_of[item] >= 0:
                self.part[item] = self.part[graph.upper(graph.edge_of[item])]
            self.first_item[self.part[item] + 2] += 1
        for edge in range(graph.edges):
            if graph.is_chain(edge):
                self.first_edge[self.part[graph.upper(edge)] + 2] += 1
        for part in range(parts):
            self.first_item[part + 2] += self.first_item[part + 1]
            self.first_edge[part + 2] += self.first_edge[part + 1]
        for cell in range(graph.items):
            slot = self.part[graph.cells[cell]] + 1
            self.items_by_part[self.first_item[slot]] = graph.cells[cell]
            self.first_item[slot] += 1
        for edge in range(graph.edges):
            if graph.is_chain(edge):
                slot = self.part[graph.upper(edge)] + 1
                self.edges_by_part[self.first_edge[slot]] = edge
                self.first_edge[slot] += 1
        self.filled = doubles(graph.rows)

    def select(self, part: int) -> None:
        graph = self.graph
        self.edges_from: int = self.first_edge[part]
        self.edges_to: int = self.first_edge[part + 1]
        self.spots: int = self.first_item[part + 1] - self.first_item[part]
        self.rows: int = 0
        before = -1
        for spot in range(self.spots):
            item = self.items_by_part[self.first_item[part] + spot]
            self.item[spot] = item
            self.spot[item] = spot
            if before < 0 or graph.row_of[before] != graph.row_of[item]:
                self.row_start[self.rows] = spot
                self.rows += 1
            else:
                solid = self.is_solid[before] + self.is_solid[item]
                own = self.own_gap[item]
                bodies = self.right[before] + self.left[item]
                self.gap[spot] = bodies + (own if own >= 0 else self.gaps[solid])
                self.tight_gap[spot] = bodies + (own if own >= 0 else self.tight_gaps[solid])
            before = item
        self.row_start[self.rows] = self.spots
        self.segments: int = 0
        for at in range(self.edges_from, self.edges_to):
            edge = self.edges_by_part[at]
            self.segments += graph.chain_start[edge + 1] - graph.chain_start[edge] - 1

    def offset(self, edge: int, link: int) -> float:
        """How far right of this link's item the next one is when the segment is upright."""
        offset = self.port[2 * edge] if link == self.graph.chain_start[edge] else 0.0
        if link + 2 == self.graph.chain_start[edge + 1]:
            offset -= self.port[2 * edge + 1]
        return offset

    def solid_ends(self, edge: int, link: int) -> int:
        """How many ends of the segment are nodes; 2 for every segment of a short edge."""
        if self.is_short[edge]:
            return 2
        return self.is_solid[self.graph.chain[link]] + self.is_solid[self.graph.chain[link + 1]]

    def put_aside(self, gap: float) -> None:
        """Move the part to the right of those that were put aside before and share its rows."""
        top = self.graph.row_of[self.item[0]]
        bottom = self.graph.row_of[self.item[self.spots - 1]]
        start = 0.0
        for row in range(top, bottom + 1):
            start = max(start, self.filled[row])
        least = 1e18
        most = -1e18
        for row in range(self.rows):
            item = self.item[self.row_start[row]]
            least = min(least, self.x[item] - self.left[item])
            item = self.item[self.row_start[row + 1] - 1]
            most = max(most, self.x[item] + self.right[item])
        for spot in range(self.spots):
            self.x[self.item[spot]] += start - least
        for row in range(top, bottom + 1):
            self.filled[row] = start + most - least + gap
