"""Simulated annealing over an order: lift a few nodes, and put them back where it is cheapest."""

from __future__ import annotations

import math
from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints

try:
    import cython  # type: ignore[import-untyped]
except ImportError:
    from layerdraw.kernels import interpreted as cython

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import LayerOrder
    from layerdraw.kernels.hierarchy.reinsertion import Reinsertion
    from layerdraw.kernels.rng import Random

_MOST_LIFTED = 40
"""More would hardly ever all find places as good as they had."""
_QUANTILES = 256
_EXPONENTIAL = array(
    "i", [round(-_QUANTILES * math.log((i + 0.5) / _QUANTILES)) for i in range(_QUANTILES)]
)
"""The quantiles of -ln(u) for a uniform u, times their number."""


class Annealer:
    """A move lifts a connected set of nodes, and reinserts them one by one, on any rank.

    It is kept by Metropolis acceptance (Kirkpatrick, Gelatt and Vecchi 1983), with the greatest
    acceptable cost drawn first, so that a hopeless move ends early. Each node stays within its
    range and its cluster and on the rank of its `level`, and each directed link `minlen` long.
    A move costs time linear in the rows that each lifted link passes.
    """

    def __init__(self, order: LayerOrder, reinsertion: Reinsertion, random: Random) -> None:
        self.order = order
        self.reinsertion = reinsertion
        self.random = random
        self.exponential = _EXPONENTIAL
        self.most: int = _MOST_LIFTED
        self.usual: int = 3
        """Most moves lift up to this many nodes. Shares below are percentages of the moves."""
        self.large_share: int = 10
        """Those that lift up to three times as many, to carry a whole branch across."""
        self.crossed_share: int = 60
        """Those that start at a crossed link. The others make room for them."""
        self.level_share: int = 50
        """Of those that start at a node with peers: these lift them all, to change rank."""
        self.link_share: int = 10
        """Those that only reroute a long link."""
        self.hub: int = 6
        """A neighbour of higher degree is dear to put back, so it comes along less often."""
        self.window: int = 3
        """How many ranks a node may go up or down in one move."""
        self.noise: int = 40
        """In sixteenths of a placed neighbour: how far chance decides which node is next."""
        self.chosen = ints(self.most)
        self.count: int = 0
        self.is_chosen = ints(order.nodes)
        self.earliest = ints(order.nodes)
        self.latest = ints(order.nodes)
        self.movable = ints(order.nodes)
        self.movable_count: int = 0
        self.crossed = ints(order.nodes)
        self.crossed_count: int = 0
        self.is_crossed = ints(order.links)
        self.moves: int = 0
        self.next_in_level = ints(order.nodes)

    def _link_levels(self, order: LayerOrder) -> None:
        """Join the nodes of each level in a ring."""
        for node in range(order.nodes):
            leader = order.level[node]
            self.next_in_level[node] = node
            self.next_in_level[node] = self.next_in_level[leader]
            self.next_in_level[leader] = node

    def bound(self, low: list[int], high: list[int]) -> None:
        """Set each node's range of ranks, after a `load`. One whose `low` is negative stays put.

        So does one on the rim of a band, or with a link that leaves it.
        """
        order = self.order
        self.low = array("i", low)
        self.high = array("i", high)
        top = order.top + (order.top > 0)
        bottom = order.bottom - (order.bottom < order.ranks - 1)
        self._link_levels(order)
        self.movable_count = 0
        for node in range(order.nodes):
            if not top <= order.rank[node] <= bottom:
                self.low[node] = -1
            for i in range(order.first[node], order.first[node + 1]):
                if not self._is_within_band(order, order.link_at[i]):
                    self.low[node] = -1
            if self.low[node] >= 0:
                self.low[node] = max(self.low[node], top)
                self.high[node] = min(self.high[node], bottom)
                self.movable[self.movable_count] = node
                self.movable_count += 1

    def _is_within_band(self, order: LayerOrder, link: int) -> bool:
        return order.top <= order.reach[2 * link] and order.reach[2 * link + 1] <= order.bottom

    def run(self, work: int, hot: int, cold: int, enough: int) -> None:
        """Spend this much work, cooling from `hot` to `cold`. Other threads may run meanwhile.

        Stops early once crossings and penalties cost no more than `enough`. Below a temperature
        of 0, only moves that lower the cost are kept.
        """
        with cython.nogil:
            self._run(self.order, work, hot, cold, enough)

    def _run(self, order: LayerOrder, work: int, hot: int, cold: int, enough: int) -> None:
        end = order.work + work
        self.moves = 0
        while self.movable_count and order.work < end and order.cost - order.length_cost > enough:
            # Often enough to be mostly right, and seldom enough to cost little beside the moves.
            if self.moves % (self.movable_count // 2 + 8) == 0:
                self._find_crossed(order)
            self.moves += 1
            order.work += 64  # What choosing a move costs, so that even a failed one counts.
            temperature = cold + (hot - cold) * max(0, end - order.work) // work
            quantiles = len(self.exponential)
            rise = temperature * self.exponential[self.random.below(quantiles)] // quantiles
            limit = order.cost + (rise if temperature >= 0 else -1)
            if self.crossed_count > 0 and self.random.below(100) < self.crossed_share:
                seed = self.crossed[self.random.below(self.crossed_count)]
            else:
                seed = self.movable[self.random.below(self.movable_count)]
            if order.degree(seed) and self.random.below(100) < self.link_share:
                link = order.link_at[order.first[seed] + self.random.below(order.degree(seed))]
                self._reroute(order, link, limit)
            else:
                self._choose_around(order, seed)
                self._move(order, limit)

    def move(self, nodes: list[int]) -> bool:
        """Lift those of these nodes that may move, and keep the result if it is cheaper."""
        self.count = 0
        for node in nodes:
            self._choose(node)
        return self._move(self.order, self.order.cost - 1)

    def reroute(self, link: int) -> bool:
        """Lift the link's dummy nodes, and keep the new route if it is cheaper."""
        return self._reroute(self.order, link, self.order.cost - 1)

    def _reroute(self, order: LayerOrder, link: int, limit: int) -> bool:
        is_border = order.cluster_after[order.nodes + link] >= 0
        if is_border or order.reach[2 * link + 1] - order.reach[2 * link] < 2:
            return False
        order.lift_link(link)
        order.take_out()
        if self.reinsertion.route(order, link, limit):
            order.commit()
            return True
        order.undo()
        return False

    def _find_crossed(self, order: LayerOrder) -> None:
        """List the movable ends of the links that are crossed."""
        for rank in range(order.top, order.bottom):
            base = order.channel(rank, 1)
            self._mark_overtaken(order, base, base + order.segments, 1)
            self._mark_overtaken(order, base + order.segments - 1, base - 1, -1)
        self.crossed_count = 0
        for k in range(self.movable_count):
            node = self.movable[k]
            is_crossed = 0
            for i in range(order.first[node], order.first[node + 1]):
                is_crossed |= self.is_crossed[order.link_at[i]]
            self.crossed[self.crossed_count] = node
            self.crossed_count += is_crossed
        for link in range(order.links):
            self.is_crossed[link] = 0

    def _mark_overtaken(self, order: LayerOrder, start: int, stop: int, step: int) -> None:
        furthest = -order.nodes - order.links
        passed = start
        i = start
        while i != stop:
            while order.segment_to[passed] != order.segment_to[i]:
                furthest = max(furthest, step * order.segment_from[passed])
                passed += step
            if step * order.segment_from[i] < furthest:
                self.is_crossed[order.segment_link[i]] = 1
            i += step

    def _choose_around(self, order: LayerOrder, seed: int) -> None:
        """Choose a connected set of nodes, or a whole level; each with the leaves that it holds."""
        wanted = self.usual * (3 if self.random.below(100) < self.large_share else 1)
        wanted = 1 + self.random.below(wanted)
        self.count = 0
        self._choose(seed)
        if self.next_in_level[seed] != seed and self.random.below(100) < self.level_share:
            node = self.next_in_level[seed]
            for _ in range(self.most // 2):
                self._choose(node)
                node = self.next_in_level[node]
        for _ in range(4 * wanted):
            if self.count >= wanted:
                break
            node = self.chosen[self.random.below(self.count)]
            links = order.degree(node)
            pairs = order.pairs.first[node + 1] - order.pairs.first[node]
            pick = self.random.below(links + pairs)
            if pick < links:
                other = order.other_at[order.first[node] + pick]
                if self.random.below(order.degree(other)) < self.hub:
                    self._choose(other)
            elif pairs > 0:
                self._choose(order.pairs.other[order.pairs.first[node] + pick - links])
        for k in range(self.count):
            node = self.chosen[k]
            for i in range(order.first[node], order.first[node + 1]):
                if order.degree(order.other_at[i]) == 1:
                    self._choose(order.other_at[i])

    def _choose(self, node: int) -> None:
        if not (self.is_chosen[node] or self.low[node] < 0 or self.count == self.most):
            self.is_chosen[node] = 1
            self.chosen[self.count] = node
            self.count += 1

    def _move(self, order: LayerOrder, limit: int) -> bool:
        """Lift the chosen nodes, and keep their new places if the cost is within the limit."""
        # Sorted by rank, they are in topological order.
        for k in range(self.count):
            node = self.chosen[k]
            self.is_chosen[node] = 0
            order.lift_node(node)
            at = k
            while at > 0 and order.rank[self.chosen[at - 1]] > order.rank[node]:
                self.chosen[at] = self.chosen[at - 1]
                at -= 1
            self.chosen[at] = node
        order.take_out()
        for _ in range(self.count):
            if not self._put_back(order, self._best_attached(order), limit):
                order.undo()
                return False
        order.commit()
        return self.count > 0

    def _best_attached(self, order: LayerOrder) -> int:
        """A lifted node with about the most placed neighbours."""
        best = -1
        best_score = -1
        for k in range(self.count):
            node = self.chosen[k]
            if order.rank[node] >= 0:
                continue
            score = 0
            for i in range(order.first[node], order.first[node + 1]):
                score += order.rank[order.other_at[i]] >= 0
            for i in range(order.pairs.first[node], order.pairs.first[node + 1]):
                score += order.rank[order.pairs.other[i]] >= 0
            if score > 0:
                score = 16 * score + self.random.below(self.noise)
            if score > best_score:
                best_score = score
                best = node
        order.work += 4 * self.count
        return best

    def _put_back(self, order: LayerOrder, node: int, limit: int) -> bool:
        self._find_ranges(order)
        earliest = self.earliest[node]
        latest = self.latest[node]
        peer = self.next_in_level[node]
        while peer != node and order.rank[peer] < 0:
            earliest = max(earliest, self.earliest[peer])
            latest = min(latest, self.latest[peer])
            peer = self.next_in_level[peer]
        # Look near where the node was, or else near its neighbours.
        top = order.ranks
        bottom = -1
        placed = 0
        for i in range(order.first[node], order.first[node + 1]):
            rank = order.rank[order.other_at[i]]
            if rank >= 0:
                top = min(top, rank)
                bottom = max(bottom, rank)
                placed += 1
        centre = min(max(order.old_rank[node], top), bottom) if placed else order.old_rank[node]
        low = max(earliest, min(centre, latest) - self.window)
        high = min(latest, max(centre, earliest) + self.window)
        if placed == 1 and not order.has_penalties:
            # With one neighbour, no rank beats those beside it.
            low = max(earliest, min(centre - 1, latest))
            high = min(latest, max(centre + 1, earliest))
        return low <= high and self.reinsertion.place(order, node, low, high, limit)

    def _find_ranges(self, order: LayerOrder) -> None:
        """The ranks on which each lifted node leaves room for the others."""
        for k in range(self.count):
            node = self.chosen[k]
            if order.rank[node] < 0:
                rank = self._level_rank(order, node)
                self.latest[node] = self.high[node] if rank < 0 else rank
                limit = max(self.low[node], rank)
                for i in range(order.first[node], order.first[node + 1]):
                    link = order.link_at[i]
                    if order.head[link] == node and order.minlen[link] > 0:
                        other = order.other_at[i]
                        rank = self.earliest[other] if order.rank[other] < 0 else order.rank[other]
                        limit = max(limit, rank + order.minlen[link])
                self.earliest[node] = limit
        for k in range(self.count - 1, -1, -1):
            node = self.chosen[k]
            if order.rank[node] < 0:
                limit = self.latest[node]
                for i in range(order.first[node], order.first[node + 1]):
                    link = order.link_at[i]
                    if order.tail[link] == node and order.minlen[link] > 0:
                        other = order.other_at[i]
                        rank = self.latest[other] if order.rank[other] < 0 else order.rank[other]
                        limit = min(limit, rank - order.minlen[link])
                self.latest[node] = limit

    def _level_rank(self, order: LayerOrder, node: int) -> int:
        """The rank of the placed nodes of a lifted node's level; -1 if there are none."""
        peer = self.next_in_level[node]
        while peer != node and order.rank[peer] < 0:
            peer = self.next_in_level[peer]
        return order.rank[peer]
