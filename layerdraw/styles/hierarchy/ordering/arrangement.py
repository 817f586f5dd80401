"""The rows of one `RankedGraph`, with the kernels that work on them."""

from __future__ import annotations

from functools import cached_property

from layerdraw.graph.walks import group_leaders
from layerdraw.kernels.hierarchy.annealing import Annealer
from layerdraw.kernels.hierarchy.barycenter import Sweeper, Teams
from layerdraw.kernels.hierarchy.depth_first import depth_first_rows
from layerdraw.kernels.hierarchy.detours import Straightener
from layerdraw.kernels.hierarchy.input_order import InputOrder
from layerdraw.kernels.hierarchy.layer_order import LayerOrder
from layerdraw.kernels.hierarchy.ranked_graph import RankedGraph, Rows
from layerdraw.kernels.hierarchy.reinsertion import Reinsertion
from layerdraw.kernels.rng import Random
from layerdraw.styles.hierarchy.ranking.cycles import forward_order
from layerdraw.styles.hierarchy.ranking.peers import first_peers

_HUB = 200
"""Putting back a node of higher degree costs that many times the width, and seldom gains."""


class Arrangement:
    """Holds one order at a time. Each kernel is made when it is first needed."""

    def __init__(self, graph: RankedGraph, seed: int) -> None:
        self.graph = graph
        self.count = len(graph.cluster)
        self.seed = seed
        self.random = Random(seed)
        self.order = LayerOrder(graph)
        self.long_links = [e for e, minlen in enumerate(graph.minlen) if minlen > 1]

    @cached_property
    def _reinsertion(self) -> Reinsertion:
        return Reinsertion(self.order, self.random)

    @property
    def reinsertion(self) -> Reinsertion:
        self._reinsertion.fit(self.order)
        return self._reinsertion

    @cached_property
    def annealer(self) -> Annealer:
        """Ready after `loosen`."""
        return Annealer(self.order, self.reinsertion, self.random)

    @cached_property
    def _input_order(self) -> InputOrder:
        return InputOrder(self.order, self._reinsertion, self.graph.residents)

    @property
    def input_order(self) -> InputOrder:
        self._reinsertion.fit(self.order)
        return self._input_order

    @cached_property
    def _straightener(self) -> Straightener:
        return Straightener(self.order, self._reinsertion, self.graph)

    @property
    def straightener(self) -> Straightener:
        self._reinsertion.fit(self.order)
        return self._straightener

    @cached_property
    def _sweeper(self) -> Sweeper:
        return Sweeper(self.order, self.graph, _teams(self.graph))

    def tie_peers(self, rank: list[int]) -> None:
        """From the next `loosen` on, peers that these ranks put level change rank only together."""
        graph = self.graph
        if any(graph.minlen):
            colour = [int(pinned) for pinned in graph.pinned]
            peer = first_peers(self.order.ends, graph.minlen, colour)
            firsts: dict[tuple[int, int], int] = {}
            # What has no width, such as a junction, is no node to the reader.
            graph.level = [
                firsts.setdefault((first, rank[v]), v) if graph.width[v] else v
                for v, first in enumerate(peer)
            ]
            self.order.set_levels(graph.level)

    def load(self, rows: Rows) -> None:
        """Needs every node, or else none of its links' dummy nodes."""
        self.order.load(rows)

    def rows(self) -> Rows:
        return self.order.rows()

    @property
    def cost(self) -> int:
        return self.order.cost

    @property
    def conflict_cost(self) -> int:
        """Of the crossings and the penalties: all but length."""
        return self.order.cost - self.order.length_cost

    def move(self, nodes: list[int]) -> bool:
        """Lift these nodes and put them back, if that is cheaper. Needs `loosen` first."""
        return self.annealer.move(nodes)

    def reroute(self, link: int) -> bool:
        """Take another route for the link, if one is cheaper. Needs `loosen` first."""
        return self.annealer.reroute(link)

    def walk(self, rank: list[int], step: int, shuffled: bool) -> Rows:
        """Rows in the order that a depth-first walk down (1) or up (-1) meets their vertices."""
        return depth_first_rows(self.order, rank, step, self.random if shuffled else None)

    def sweep(self, rows: Rows, step: int, sweeps: int) -> None:
        """Take the cheapest of the orders that barycenter sweeps from these rows pass through."""
        order = self.order
        order.load(rows)
        # Until the first sweep, clusters are in pieces.
        best, best_cost = rows, None if self.graph.corners else order.cost
        is_held = True
        for _ in range(sweeps):
            if best_cost is not None and is_held and self.conflict_cost == 0:
                break
            self._sweeper.sweep(step)
            step = -step
            if is_held := best_cost is None or order.cost < best_cost:
                best, best_cost = order.rows(), order.cost
        if not is_held:
            order.load(best)

    def loosen(self, percent: int, margin: int) -> None:
        """Ready the annealer, with spare ranks: under this share of them, and at both ends."""
        order = self.order
        if not self.graph.ranks_fixed and (percent or margin):
            rows = order.rows()
            loose: Rows = [[] for _ in range(margin)]
            due = self.random.below(100)
            for rank, row in enumerate(rows):
                loose.append(row)
                due += percent
                while due >= 100 and rank + 1 < len(rows):
                    due -= 100
                    loose.append(order.row_between(rank))
            order.load(loose + [[] for _ in range(margin)])
        self._reinsertion.fit(order)
        self.annealer.bound(*self.ranges())

    @cached_property
    def _lowest(self) -> list[int]:
        degree, residents = self.order.ends.degree, self.graph.residents
        return [0 if v < residents and degree(v) <= _HUB else -1 for v in range(self.count)]

    def ranges(self) -> tuple[list[int], list[int]]:
        """The first and last rank that each node may take; the first is -1 if it stays put."""
        graph = self.graph
        low, high = self._lowest, [self.order.ranks - 1] * self.count
        if graph.corners or graph.bounds or any(graph.pinned):
            rank = self.order.node_ranks()
            low = [0] * self.count
            for v, cluster in enumerate(graph.cluster):
                if cluster:
                    low[v], high[v] = (rank[corner] for corner in graph.corners[cluster])
            for bound in graph.bounds:
                limit = rank[bound.anchor] + bound.below * bound.gap
                for v in bound.nodes:
                    if bound.below > 0:
                        low[v] = max(low[v], min(limit, rank[v]))
                    else:
                        high[v] = min(high[v], max(limit, rank[v]))
            for v, pinned in enumerate(graph.pinned):
                if pinned:
                    low[v] = high[v] = rank[v]
            low = [stays or first for stays, first in zip(self._lowest, low, strict=True)]
        return low, high

    def tightened(self, rows: Rows, residents: int) -> Rows:
        """The rows without those that hold none of the first nodes, as far as `minlen` allows."""
        graph = self.graph
        if graph.ranks_fixed:
            return rows
        slack = {}
        if self.long_links:
            rank = graph.ranks_in(rows)
            for link in self.long_links:
                span = rank[graph.head[link]] - rank[graph.tail[link]]
                slack[self.count + link] = span - graph.minlen[link]
        kept = []
        for row in rows:
            if row and min(row) < residents:
                kept.append(row)
                continue
            passing = [vertex for vertex in row if vertex in slack]
            if any(slack[vertex] <= 0 for vertex in passing):
                kept.append(row)
                continue
            for vertex in passing:
                slack[vertex] -= 1
        return kept


def _teams(graph: RankedGraph) -> Teams:
    count = len(graph.cluster)
    if not graph.pairs:
        return list(range(count)), [0] * count
    arcs = [(pair.left, pair.right) for pair in graph.pairs]
    order = sorted(range(count), key=forward_order(count, arcs).__getitem__)
    place = sorted(range(count), key=order.__getitem__)
    firsts: dict[int, int] = {}
    team = group_leaders(count, arcs)
    for v in order:
        firsts.setdefault(team[v], v)
    return [firsts[leader] for leader in team], place
