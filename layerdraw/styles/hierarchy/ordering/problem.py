"""One connected part, as the search kernels see it."""

from __future__ import annotations

from array import array
from dataclasses import dataclass, field
from itertools import accumulate

from layerdraw.graph.walks import group_leaders
from layerdraw.styles.hierarchy.ranking.cycles import forward_order

EDGE_THICKNESS = 10
CROSSING = EDGE_THICKNESS * EDGE_THICKNESS
"""What a crossing of two plain edges costs. A plain edge pays 10 for each layer it passes."""


@dataclass(slots=True)
class Pair:
    """Two nodes of one layer that should be in this order, and perhaps side by side."""

    left: int
    right: int
    spacing: int
    """The price of each entry between them."""
    order: int
    """The price of the wrong order."""


@dataclass(slots=True)
class Bound:
    """Nodes that stay at least `gap` layers below (1) or above (-1) a pinned one."""

    anchor: int
    below: int
    gap: int
    nodes: list[int]


@dataclass
class Problem:
    """Nodes and the links between them. A link stands for parallel edges, or a cluster's side.

    The graph's nodes come first; the `corners` of the clusters follow from `residents` on.
    """

    cluster: list[int] = field(default_factory=list)
    layer: list[int] = field(default_factory=list)
    pinned: list[bool] = field(default_factory=list)
    residents: int = 0
    tail: list[int] = field(default_factory=list)
    head: list[int] = field(default_factory=list)
    minlen: list[int] = field(default_factory=list)
    """0 for a link that may point either way."""
    thickness: list[int] = field(default_factory=list)
    pull: list[int] = field(default_factory=list)
    tail_port: list[int] = field(default_factory=list)
    head_port: list[int] = field(default_factory=list)
    pairs: list[Pair] = field(default_factory=list)
    bounds: list[Bound] = field(default_factory=list)
    cluster_parent: list[int] = field(default_factory=lambda: [0])
    cluster_depth: list[int] = field(default_factory=lambda: [0])
    cluster_end: list[int] = field(default_factory=lambda: [1])
    corners: dict[int, tuple[int, int]] = field(default_factory=dict)
    """For each cluster, the top and bottom node of its left side."""
    border_nodes: dict[int, tuple[int, int]] = field(default_factory=dict)
    border_links: dict[int, tuple[int, int]] = field(default_factory=dict)
    """The cluster and side (-1 or 1) of each node and link of a border."""
    trespass: int = CROSSING // 2
    """The price of each layer on which a link is in a cluster that holds neither of its ends."""
    layers_fixed: bool = False
    """Whether layers may be neither added nor dropped."""

    def add_node(self, cluster: int, layer: int, pinned: bool) -> int:
        self.cluster.append(cluster)
        self.layer.append(layer)
        self.pinned.append(pinned)
        return len(self.cluster) - 1

    def add_link(
        self, tail: int, head: int, minlen: int, thickness: int, pull: int, ports: tuple[int, int]
    ) -> int:
        self.tail.append(tail)
        self.head.append(head)
        self.minlen.append(minlen)
        self.thickness.append(thickness)
        self.pull.append(pull)
        self.tail_port.append(ports[0])
        self.head_port.append(ports[1])
        return len(self.tail) - 1

    def common_cluster(self, a: int, b: int) -> int:
        cluster = self.cluster[a]
        while not cluster <= self.cluster[b] < self.cluster_end[cluster]:
            cluster = self.cluster_parent[cluster]
        return cluster

    def incidence(self) -> tuple[array[int], array[int], array[int], array[int]]:
        """Where each node's ends start; then their links, other nodes and ports, left to right."""
        links = range(len(self.tail))
        ends = list(zip(self.tail, self.tail_port, links, self.head, strict=True))
        ends += zip(self.head, self.head_port, links, self.tail, strict=True)
        first, port, link, other = self._by_node(ends)
        return first, link, other, port

    def pair_incidence(self) -> tuple[array[int], array[int], array[int], array[int]]:
        """Where each node's pairs start; then partners, spacing, and order (negative if right)."""
        ends = [(p.left, p.right, p.spacing, p.order) for p in self.pairs]
        return self._by_node(ends + [(p.right, p.left, p.spacing, -p.order) for p in self.pairs])

    def _by_node(
        self, ends: list[tuple[int, int, int, int]]
    ) -> tuple[array[int], array[int], array[int], array[int]]:
        ends.sort()
        counts = [0] * (len(self.cluster) + 1)
        for end in ends:
            counts[end[0] + 1] += 1
        _, a, b, c = zip(*ends, strict=True) if ends else ((),) * 4
        return array("i", accumulate(counts)), array("i", a), array("i", b), array("i", c)

    def _borders(self) -> dict[int, tuple[int, int]]:
        count = len(self.cluster)
        return self.border_nodes | {count + e: side for e, side in self.border_links.items()}

    def cluster_after(self) -> list[int]:
        """For each entry that is a border, the cluster to its right; -1 for the others."""
        after = [-1] * (len(self.cluster) + len(self.tail))
        for entry, (cluster, side) in self._borders().items():
            after[entry] = cluster if side < 0 else self.cluster_parent[cluster]
        return after

    def border_sides(self) -> list[int]:
        sides = [0] * (len(self.cluster) + len(self.tail))
        for entry, (_, side) in self._borders().items():
            sides[entry] = side
        return sides

    def homes(self) -> list[int]:
        """The cluster that each entry is sorted into."""
        if not self.corners:
            return self.cluster + [0] * len(self.tail)
        return self.cluster + list(map(self.common_cluster, self.tail, self.head))

    def teams(self) -> tuple[array[int], array[int]]:
        """For each node, the first one that pairs join it to, and its place from the left."""
        count = len(self.cluster)
        if not self.pairs:
            return array("i", range(count)), array("i", [0] * count)
        arcs = [(pair.left, pair.right) for pair in self.pairs]
        order = sorted(range(count), key=forward_order(count, arcs).__getitem__)
        place = sorted(range(count), key=order.__getitem__)
        captains: dict[int, int] = {}
        team = group_leaders(count, arcs)
        for v in order:
            captains.setdefault(team[v], v)
        return array("i", [captains[leader] for leader in team]), array("i", place)
