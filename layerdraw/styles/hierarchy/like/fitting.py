"""Fit new nodes and edges into an old order, and move old nodes only where that pays well."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Container
from itertools import pairwise

from layerdraw.kernels.hierarchy.ranked_graph import CROSSING, Rows
from layerdraw.kernels.rng import Random
from layerdraw.styles.hierarchy.like.elbow_room import seek_room
from layerdraw.styles.hierarchy.like.old_order import OldOrder
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement

_PASSES = 4
"""Over the new nodes and links, each of which sees the others' latest places."""
_TRIES = {"fast": 4, "normal": 20, "best": 100}
"""Handfuls tried for each node that may move."""
_MOST_WORK = 2_000_000
"""Tries times the number of vertices, at one try a node: a second or so at the usual effort."""
_HANDFUL, _LARGEST_HANDFUL = 6, 30
"""The most nodes in a handful, before and after their leaves are added."""
_MOVE_PRICE, _NODE_PRICE = CROSSING * 8 // 10, CROSSING // 4
"""For moving old nodes at all, and for each. So a move must save two crossings at least."""
_FLIP_PRICE = 2 * CROSSING
"""For taking one node past all the others."""
_RANK_PRICE = CROSSING * 3 // 2
"""A new rank moves all that is below it, so it must save two crossings."""


class Fitter:
    def __init__(self, arrangement: Arrangement, order: OldOrder, effort: str) -> None:
        self.arrangement, self.order = arrangement, order
        self.graph = order.graph
        self.random = Random(order.model.scene.options.seed)
        self.rows = order.rows()
        self.tries = _TRIES[effort]
        self.most_tries = self.tries * _MOST_WORK // (sum(map(len, self.rows)) + 1)
        self.rank = list(self.graph.rank)
        self.x = {v: order.x[v] for v in order.old}
        """Where each old node is expected to be."""
        self.moved = set(order.swapped)

    def fit(self) -> tuple[Rows, set[int]]:
        """The rows, and the old nodes that have left their places. Never dearer than the start."""
        order, arrangement = self.order, self.arrangement
        new_nodes = [v for v in range(len(order.part.nodes)) if v not in order.old]
        if new_nodes or order.new_links or order.unrouted or order.displaced:
            arrangement.load(self.rows)
            arrangement.loosen(0, 0)
            self._fit_new(new_nodes, order.new_links + order.unrouted)
            self.rows = arrangement.rows()
            self._move_old()
            self._open_ranks(new_nodes)
        if new_nodes:
            seek_room(arrangement, order, self.rows, self.x)
        return self.rows, self.moved

    def _fit_new(self, nodes: list[int], links: list[int]) -> None:
        arrangement, is_new = self.arrangement, set(nodes)
        for _ in range(_PASSES):
            gains = [arrangement.reroute(link) for link in links]
            gains += [arrangement.move([v]) for v in nodes]
            if not any(gains):
                break
        joined = [v for v in nodes if not is_new.isdisjoint(self._neighbours(v))]
        for _ in range(min(self.tries * len(joined), self.most_tries)):
            if not arrangement.conflict_cost:
                break
            arrangement.move(self._handful(joined, is_new))

    def _move_old(self) -> None:
        """Try handfuls around the crossings that the edit brought, until as many are won back."""
        arrangement = self.arrangement
        suspects, excess = self._trouble()
        goal, cost = arrangement.conflict_cost - excess, arrangement.conflict_cost
        anywhere = range(len(self.order.part.nodes))
        for _ in range(min(self.tries * len(suspects), self.most_tries // 10)):
            if cost <= goal:
                break
            handful = self._handful(suspects, anywhere)
            if not arrangement.move(handful):
                continue
            gain = min(cost - arrangement.conflict_cost, excess)
            rows = arrangement.rows()
            places = self._new_places(handful, rows)
            if gain >= self._price(places):
                self.rows, cost = rows, arrangement.conflict_cost
                self.moved.update(places)
                for v, (rank, x) in places.items():
                    self.rank[v], self.x[v] = rank, x
            else:
                arrangement.load(self.rows)
                arrangement.loosen(0, 0)

    def _open_ranks(self, nodes: list[int]) -> None:
        """A new node that old edges hem in may get a rank of its own."""
        arrangement = self.arrangement
        if nodes and arrangement.conflict_cost:
            arrangement.order.rank_price = _RANK_PRICE
            arrangement.loosen(100, 0)
            before = arrangement.conflict_cost
            for v in nodes:
                arrangement.move([v])
            if arrangement.conflict_cost < before - _RANK_PRICE:
                self.rows = arrangement.rows()

    def _neighbours(self, node: int) -> list[int]:
        return [self.order.other_end(link, node) for link in self.order.links_of[node]]

    def _handful(self, seeds: list[int], allowed: Container[int]) -> list[int]:
        """A few connected nodes around a seed, with the leaves that hang from them."""
        below, links_of = self.random.below, self.order.links_of
        handful = [seeds[below(len(seeds))]]
        for _ in range(below(_HANDFUL)):
            node = handful[below(len(handful))]
            if links := links_of[node]:
                other = self.order.other_end(links[below(len(links))], node)
                if other in allowed and other not in handful:
                    handful.append(other)
        leaves = [u for v in handful for u in self._neighbours(v) if len(links_of[u]) == 1]
        return list(dict.fromkeys(handful + [u for u in leaves if u in allowed]))[:_LARGEST_HANDFUL]

    def _trouble(self) -> tuple[list[int], int]:
        """The ends of the links in the crossings that the edit brought, and the price of those."""
        graph, order, count = self.graph, self.order, self.order.count
        changed = {*order.new_links, *(e for v in order.displaced for e in order.links_of[v])}
        # A new leaf never rearranges the rest.
        leaves = (own for v, own in enumerate(order.links_of) if v not in order.old)
        changed -= {own[0] for own in leaves if len(own) == 1}
        crossed: dict[int, None] = {}
        excess = work = 0
        for upper, lower in pairwise(self.rows):
            start, stop = (
                {
                    link: at
                    for at, vertex in enumerate(row)
                    for link in (order.links_of[vertex] if vertex < count else [vertex - count])
                }
                for row in (upper, lower)
            )
            channel = [(link, at, stop[link]) for link, at in start.items() if link in stop]
            for link, a, b in channel:
                if link not in changed or (work := work + len(channel)) > _MOST_WORK:
                    continue
                for other, c, d in channel:
                    if (a - c) * (b - d) < 0 and (other > link or other not in changed):
                        excess += graph.thickness[link] * graph.thickness[other]
                        crossed[link] = crossed[other] = None
        ends = [end for link in crossed for end in (graph.tail[link], graph.head[link])]
        return [v for v in dict.fromkeys(ends) if v < len(order.part.nodes)], excess

    def _new_places(self, handful: list[int], rows: Rows) -> dict[int, tuple[int, float]]:
        """The rank and about the x of the old nodes that are no longer among their neighbours."""
        places = {}
        lifted = set(handful)
        for rank, row in enumerate(rows):
            if lifted.isdisjoint(row):
                continue
            old = [v for v in row if v in self.x]
            for at, v in enumerate(old):
                if v in lifted:
                    low = next((self.x[u] for u in old[:at][::-1] if u not in lifted), -math.inf)
                    high = next((self.x[u] for u in old[at:] if u not in lifted), math.inf)
                    mates = [self.x[u] for u in old[:at] if u in lifted]
                    low = max(low, *mates, -math.inf) if mates else low
                    if rank != self.rank[v] or not low <= self.x[v] <= high:
                        step = min(self.order.room[v], (high - low) / 2)
                        places[v] = rank, min(max(self.x[v], low + step), high - step)
        return places

    def _price(self, places: dict[int, tuple[int, float]]) -> int:
        """For the nodes moved, and for the old nodes that they pass, sideways or up and down."""
        xs, ranks = sorted(self.x.values()), sorted(self.rank[v] for v in self.x)
        passed = 0
        for v, (rank, x) in places.items():
            for values, ends in (xs, (self.x[v], x)), (ranks, (self.rank[v], rank)):
                passed += max(0, bisect_left(values, max(ends)) - bisect_right(values, min(ends)))
        settled = len(places.keys() - self.moved - {*self.order.displaced})
        price = settled and _MOVE_PRICE + _NODE_PRICE * settled
        return max(1, price + _FLIP_PRICE * passed // len(xs))
