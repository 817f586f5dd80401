"""What the edges of a placed proper graph must pass, and where they start and end."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.proper_graph import ProperGraph


class Obstacles:
    """A record that the caller fills, and that routing refines.

    A *facing* is 0 for the upper half of a row, and 1 for the lower. End 2e is the upper end of
    edge e, and end 2e + 1 its lower end. Cluster titles are numbered after the items.
    """

    def __init__(self, graph: ProperGraph, x: array[float], y: array[float], titles: int) -> None:
        count = graph.items + titles
        self.graph = graph
        self.cells = ints(graph.items)
        for cell in range(self.graph.items):
            self.cells[cell] = self.graph.cells[cell]
        self.x = x
        self.y = y
        self.slope = doubles(graph.items)
        # The box of a node, border, label or title; its reach from the row's centre, by facing.
        self.left = doubles(count)
        self.right = doubles(count)
        self.reach = doubles(2 * count)
        # The share of each side that the box's corners leave: 1 for a box, less for an ellipse.
        self.flat = doubles(count, 1.0)
        # Half the stretch of a node's centre line from which edges may start.
        self.waist = doubles(graph.nodes)
        # Nodes whose ends the caller has set. Their edges leave between `end_low` and `end_high`.
        self.is_preset = ints(graph.nodes)
        self.end_x = doubles(2 * graph.edges)
        self.end_y = doubles(2 * graph.edges)
        self.end_low = doubles(2 * graph.edges)
        self.end_high = doubles(2 * graph.edges)
        # How far an edge keeps its heading from a port; negative for an end that is free to turn.
        self.end_hold = doubles(2 * graph.edges, -1.0)
        # The ends of node v that face f, from the left: `ends[side_start[2v + f]:...]`.
        self.side_start = ints(2 * graph.nodes + 2)
        self.ends = ints(2 * graph.edges)
        # -1 or 1 for a dummy node with a label on that side. With no width, it is a mere point.
        self.label_side = ints(graph.items)
        self.label_width = doubles(graph.items)
        # 1 for a dummy node that holds its edge apart from parallel ones.
        self.is_held = ints(graph.items)
        self.labels_fixed: bool = False
        # The title that follows an item or a title in its row. Its reach is 0 on the other facing.
        self.next_title = ints(count, -1)
        # How far from the row's centre each title begins.
        self.title_from = doubles(titles)
        # The innermost cluster of a node, or the cluster of a border; clusters are in preorder.
        self.cluster = ints(graph.items)
        self.cluster_end = ints(1, 1)
        # What the placement takes up, and whether edges must keep within it.
        self.placed_left: float = 0.0
        self.placed_right: float = 0.0
        self.is_width_limited: bool = False
        self.edge_gap: float = 0.0
        self.node_gap: float = 0.0
        self.label_gap: float = 0.0

    def set_nodes(self, sizes: array[float], look: array[int]) -> None:
        """`sizes` has four numbers for each look: half width, half height, `flat` and `waist`."""
        for node in range(self.graph.nodes):
            at = 4 * look[node]
            self.left[node] = self.x[node] - sizes[at]
            self.right[node] = self.x[node] + sizes[at]
            self.reach[2 * node] = sizes[at + 1]
            self.reach[2 * node + 1] = sizes[at + 1]
            self.flat[node] = sizes[at + 2]
            self.waist[node] = sizes[at + 3]

    def node_of(self, end: int) -> int:
        return self.graph.lower(end >> 1) if end & 1 else self.graph.upper(end >> 1)

    def next_item(self, end: int) -> int:
        """The item that the edge reaches first from this end."""
        graph = self.graph
        edge = end >> 1
        return graph.chain[
            graph.chain_start[edge + 1] - 2 if end & 1 else graph.chain_start[edge] + 1
        ]

    def leaves(self, edge: int, cluster: int) -> bool:
        """Whether just one end of the edge is in the cluster."""
        stop = self.cluster_end[cluster]
        upper = self.cluster[self.graph.upper(edge)]
        lower = self.cluster[self.graph.lower(edge)]
        return (cluster <= upper < stop) != (cluster <= lower < stop)
