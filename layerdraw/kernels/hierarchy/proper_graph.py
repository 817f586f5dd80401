"""The ordered layers as a proper layered graph: each long edge is a chain of dummy nodes."""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import doubles, ints


class ProperGraph:
    """Numbers the items of the rows, and threads each edge through its own. Linear time.

    A token is v for node v, `nodes + e` where edge e passes, and anything higher for a cluster's
    border. Item v is node v; dummy nodes and borders follow in reading order. Needs each edge's
    token once in every row between its ends.
    """

    def __init__(
        self, nodes: int, ends: array[int], row_start: array[int], tokens: array[int]
    ) -> None:
        self.nodes: int = nodes
        self.edges: int = len(ends) // 2
        self.rows: int = len(row_start) - 1
        self.items: int = len(tokens)
        self.row_start = row_start
        self.cells = ints(self.items)
        self.row_of = ints(self.items)
        # The edge of a dummy node; -1 for a node, and -2 for a border.
        self.edge_of = ints(self.items, -1)
        # Edge e's items, from the top down and with both ends; none for a flat edge or a loop.
        self.chain_start = ints(self.edges + 1)
        self._number(tokens)
        self._thread(ends)

    def _number(self, tokens: array[int]) -> None:
        fresh = self.nodes
        for row in range(self.rows):
            for cell in range(self.row_start[row], self.row_start[row + 1]):
                item = tokens[cell]
                if item >= self.nodes:
                    edge = item - self.nodes
                    item = fresh
                    fresh += 1
                    self.edge_of[item] = edge if edge < self.edges else -2
                self.cells[cell] = item
                self.row_of[item] = row

    def _thread(self, ends: array[int]) -> None:
        for edge in range(self.edges):
            span = abs(self.row_of[ends[2 * edge]] - self.row_of[ends[2 * edge + 1]])
            self.chain_start[edge + 1] = self.chain_start[edge] + (span + 1 if span else 0)
        self.chain = ints(self.chain_start[self.edges])
        for edge in range(self.edges):
            if self.is_chain(edge):
                turned = 1 if self.row_of[ends[2 * edge]] > self.row_of[ends[2 * edge + 1]] else 0
                self.chain[self.chain_start[edge]] = ends[2 * edge + turned]
                self.chain[self.chain_start[edge + 1] - 1] = ends[2 * edge + 1 - turned]
        for item in range(self.nodes, self.items):
            if self.edge_of[item] >= 0:
                self.chain[self.link_of(item)] = item

    def widest_runs(self, x: array[float]) -> list[float]:
        """For each row, the longest run along x of a segment that leaves it downward."""
        widest = doubles(self.rows)
        for edge in range(self.edges):
            for link in range(self.chain_start[edge], self.chain_start[edge + 1] - 1):
                row = self.row_of[self.chain[link]]
                widest[row] = max(widest[row], abs(x[self.chain[link]] - x[self.chain[link + 1]]))
        return [widest[row] for row in range(self.rows)]

    def is_chain(self, edge: int) -> bool:
        return self.chain_start[edge + 1] > self.chain_start[edge]

    def upper(self, edge: int) -> int:
        return self.chain[self.chain_start[edge]]

    def lower(self, edge: int) -> int:
        return self.chain[self.chain_start[edge + 1] - 1]

    def link_of(self, dummy: int) -> int:
        """Where the dummy node is in `chain`."""
        edge = self.edge_of[dummy]
        return self.chain_start[edge] + self.row_of[dummy] - self.row_of[self.upper(edge)]
