"""One part of a graph with a rank for each node, as the ordering kernels see it."""

from __future__ import annotations

from layerdraw.light_dataclasses import dataclass, field, replace

EDGE_THICKNESS = 10
CROSSING = EDGE_THICKNESS * EDGE_THICKNESS
"""What a crossing of two plain edges costs. Every other price is set against this one."""
INTRUSION = CROSSING // 2
"""The price of each rank on which a link is in a cluster that holds neither of its ends."""

Link = tuple[int, int, int, int, int, int, int]
"""Tail, head, `minlen`, thickness, pull, and the ports at the tail and the head."""
Rows = list[list[int]]
"""Each rank's vertices from the left: v for node v, and `nodes + e` for link e's dummy node."""


@dataclass(slots=True)
class Pair:
    """Two nodes of one rank that should be in this order, and perhaps side by side."""

    left: int
    right: int
    spacing: int
    """The price of each vertex between them."""
    order: int
    """The price of the wrong order."""


@dataclass(slots=True)
class Bound:
    """Nodes that stay at least `gap` ranks below (1) or above (-1) a pinned one."""

    anchor: int
    below: int
    gap: int
    nodes: list[int]


@dataclass(slots=True)
class RankedGraph:
    """Nodes and the links between them. A link stands for parallel edges, or a cluster's border.

    The graph's own nodes come first, in input order. The `corners` of the clusters follow from
    `residents` on. Clusters are numbered in preorder, and number 0 is the whole part.
    """

    cluster: list[int] = field(default_factory=list)
    rank: list[int] = field(default_factory=list)
    pinned: list[bool] = field(default_factory=list)
    level: list[int] = field(default_factory=list)
    """The first of the nodes with which this one must share its rank."""
    width: list[float] = field(default_factory=list)
    height: list[float] = field(default_factory=list)
    """In points, without the gaps."""
    residents: int = 0
    tail: list[int] = field(default_factory=list)
    head: list[int] = field(default_factory=list)
    minlen: list[int] = field(default_factory=list)
    """0 for a link that may point either way."""
    thickness: list[int] = field(default_factory=list)
    """A crossing costs the product of two thicknesses."""
    pull: list[int] = field(default_factory=list)
    """The price of each of the link's dummy nodes."""
    tail_port: list[int] = field(default_factory=list)
    head_port: list[int] = field(default_factory=list)
    """Points right of the node's centre."""
    pairs: list[Pair] = field(default_factory=list)
    bounds: list[Bound] = field(default_factory=list)
    cluster_parent: list[int] = field(default_factory=lambda: [0])
    cluster_depth: list[int] = field(default_factory=lambda: [0])
    cluster_end: list[int] = field(default_factory=lambda: [1])
    corners: dict[int, tuple[int, int]] = field(default_factory=dict)
    """For each cluster, the top and bottom node of its left border."""
    border_nodes: dict[int, tuple[int, int]] = field(default_factory=dict)
    border_links: dict[int, tuple[int, int]] = field(default_factory=dict)
    """The cluster and side (-1 or 1) of each node and link of a border."""
    node_gap: float = 18.0
    rank_gap: float = 36.0
    ranks_fixed: bool = False
    """Whether ranks may be neither added nor dropped."""

    def add_node(self, cluster: int, rank: int, pinned: bool) -> int:
        self.level.append(len(self.cluster))
        self.cluster.append(cluster)
        self.rank.append(rank)
        self.pinned.append(pinned)
        self.width.append(0.0)
        self.height.append(0.0)
        return len(self.cluster) - 1

    def add_links(self, links: list[Link]) -> None:
        prices = self.minlen, self.thickness, self.pull
        columns = self.tail, self.head, *prices, self.tail_port, self.head_port
        for column, values in zip(columns, zip(*links, strict=True), strict=False):
            column += values

    @property
    def size(self) -> int:
        return len(self.cluster) + len(self.tail)

    @property
    def has_penalties(self) -> bool:
        """Whether an order can cost more than its crossings and its length."""
        return bool(self.pairs or self.corners)

    def ranks_in(self, rows: Rows) -> list[int]:
        """Each node's rank in these rows."""
        count = len(self.cluster)
        rank = [0] * count
        for i, row in enumerate(rows):
            for vertex in row:
                if vertex < count:
                    rank[vertex] = i
        return rank

    def common_cluster(self, a: int, b: int) -> int:
        cluster = self.cluster[a]
        while not cluster <= self.cluster[b] < self.cluster_end[cluster]:
            cluster = self.cluster_parent[cluster]
        return cluster

    def homes(self) -> list[int]:
        """The innermost cluster that each vertex belongs in."""
        if not self.corners:
            return self.cluster + [0] * len(self.tail)
        return self.cluster + list(map(self.common_cluster, self.tail, self.head))

    def borders(self) -> dict[int, tuple[int, int]]:
        """The cluster and side of each vertex that is part of a border."""
        count = len(self.cluster)
        return self.border_nodes | {count + e: side for e, side in self.border_links.items()}

    def without(self, dropped: set[int]) -> tuple[RankedGraph, list[int]]:
        """The rest, with its top at rank 0, and what each of its vertices was in this graph.

        Needs nodes that no pair, bound or border names. The rest has no `level`s yet.
        """
        count = len(self.cluster)
        nodes = [v for v in range(count) if v not in dropped]
        node = {v: i for i, v in enumerate(nodes)}
        tail, head = self.tail, self.head
        links = [e for e in range(len(tail)) if tail[e] in node and head[e] in node]
        top = min([self.rank[v] for v in nodes])
        first_border = len(links) - len(tail)
        rest = replace(
            self,
            cluster=[self.cluster[v] for v in nodes],
            rank=[self.rank[v] - top for v in nodes],
            pinned=[self.pinned[v] for v in nodes],
            level=list(range(len(nodes))),
            width=[self.width[v] for v in nodes],
            height=[self.height[v] for v in nodes],
            residents=self.residents - len(dropped),
            tail=[node[tail[e]] for e in links],
            head=[node[head[e]] for e in links],
            minlen=[self.minlen[e] for e in links],
            thickness=[self.thickness[e] for e in links],
            pull=[self.pull[e] for e in links],
            tail_port=[self.tail_port[e] for e in links],
            head_port=[self.head_port[e] for e in links],
            pairs=[Pair(node[p.left], node[p.right], p.spacing, p.order) for p in self.pairs],
            corners={c: (node[a], node[b]) for c, (a, b) in self.corners.items()},
            border_nodes={node[v]: side for v, side in self.border_nodes.items()},
            border_links={e + first_border: side for e, side in self.border_links.items()},
        )
        return rest, nodes + [count + e for e in links]
