"""Where a lifted node and its links go back most cheaply: shortest paths over the gaps."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import LayerOrder
    from layerdraw.kernels.rng import Random

_NEVER = 1 << 56
"""The price of a gap that is ruled out."""
_TRAIL_CELLS = 1 << 14
"""Enough for the routes of a hub in a small graph; larger ones get some for each cell."""


class Reinsertion:
    """Gap g of a row lies just left of its g-th vertex, and a route takes one gap on each rank.

    A front holds the cost of the cheapest route from a node to each gap of one rank. Carrying the
    fronts of all placed neighbours to a rank prices every gap there, exactly but for crossings
    among the node's own links, which are counted as they go in. That costs time about linear in
    the rows that each link passes. Call `fit` after each `load` of the order.
    """

    def __init__(self, order: LayerOrder, random: Random) -> None:
        self.random = random
        self.never: int = _NEVER
        self._allocate(order)

    def _allocate(self, order: LayerOrder) -> None:
        gaps = order.nodes + order.links + 3
        self.front = longs(gaps)
        self.rise = longs(gaps)
        self.next_alive = ints(gaps)
        self.last_alive = ints(gaps)
        most = 1
        for node in range(order.nodes):
            most = max(most, order.degree(node))
        # For each link of the node in hand, where its trails start: downward, and upward.
        self.trail_at = ints(2 * most)
        self.passing = ints(most)
        self.gap_taken = ints(most)
        self.origin = longs(most)
        self.by_position = ints(most)
        # Gap g of rank r is at `order.start[r] + g`.
        self.totals = longs(0)
        self.surcharge = longs(0)
        self.is_surcharged: bool = False
        """Whether a dummy node also pays the `surcharge` of its gap."""
        self.trail = ints(0)
        """For each link, its route; then for each rank, the gap that each gap is reached from."""
        self.trail_used: int = 0
        self.gap: int = 0
        self.rank: int = 0
        self.low: int = 0
        self.high: int = 0
        self.cheapest: int = 0

    def fit(self, order: LayerOrder) -> None:
        if len(self.totals) < order.room:
            self.totals = longs(order.room)
        if len(self.trail) < _TRAIL_CELLS + order.room:
            self.trail = ints(_TRAIL_CELLS + 2 * order.room)

    def grow(self, order: LayerOrder) -> None:
        """Make more room, after something did not fit."""
        order.spare = 2 * order.spare + 16
        order.load(order.rows())
        self.trail = ints(2 * len(self.trail))
        self.fit(order)

    def place(self, order: LayerOrder, node: int, low: int, high: int, limit: int) -> bool:
        """Put the node in a cheapest gap of these ranks, and route its links to placed nodes.

        False if the order would then cost more than the limit, or has no room.
        """
        if not self.price_gaps(order, node, low, high, limit - order.cost):
            return False
        cost = self._choose(order, low, high)
        if cost >= self.never or cost > limit - order.cost:
            return False
        return self.put(order, node) and order.cost <= limit

    def price_gaps(self, order: LayerOrder, node: int, low: int, high: int, most: int) -> bool:
        """Fill `totals` for these ranks. False if all are over `most`, or the trail is full."""
        for rank in range(low, high + 1):
            self._price_node(order, node, rank)
        self.low = low
        self.high = high
        self.trail_used = 0
        for i in range(order.first[node], order.first[node + 1]):
            if order.rank[order.other_at[i]] >= 0:
                self.cheapest = self.never
                for side in range(2):
                    self.trail_at[2 * (i - order.first[node]) + side] = self.trail_used
                    if not self._spread(order, order.link_at[i], order.other_at[i], side):
                        return False
                if self.cheapest > most:
                    return False
        return True

    def route(self, order: LayerOrder, link: int, limit: int) -> bool:
        """Lay a lifted link between its ends, two or more ranks apart, on a cheapest route.

        False if the order would then cost more than the limit, or has no room.
        """
        source = order.tail[link]
        target = order.head[link]
        first = order.rank[source]
        step = 1 if order.rank[target] > first else -1
        last = order.rank[target] - step
        dummies = (last - first) * step
        for k in range(1, dummies + 1):
            if not order.has_room(first + k * step, 1):
                return False
        for gap in range(order.size[last] + 1):
            self.front[gap] = order.pull[link]
        self._add_penalties(order, link, last)
        for gap in range(order.size[last] + 1):
            self.totals[order.start[last] + gap] = self.front[gap]
        self.low = last
        self.high = last
        self.trail_used = 0
        if not (
            self._spread(order, link, source, step < 0)
            and self._spread(order, link, target, step > 0)
        ):
            return False
        cost = self._choose(order, last, last)
        self._trace(order, 0, first, last)
        self.trail[dummies - 1] = self.gap
        for k in range(dummies if self.is_surcharged else 0):
            cost -= self.surcharge[order.start[first + (k + 1) * step] + self.trail[k]]
        if cost > limit - order.cost:
            return False
        for k in range(dummies):
            order.insert(first + (k + 1) * step, self.trail[k], order.nodes + link)
        order.attach(link)
        order.cost += cost
        return True

    def _choose(self, order: LayerOrder, low: int, high: int) -> int:
        """Set `rank` and `gap` to one of the cheapest, at random, and return its total."""
        best = self.never
        ties = 0
        for rank in range(low, high + 1):
            start = order.start[rank]
            for gap in range(order.size[rank] + 1):
                cost = self.totals[start + gap]
                if cost <= best:
                    ties = ties + 1 if cost == best else 1
                    best = cost
                    if ties == 1 or self.random.below(ties) == 0:
                        self.rank = rank
                        self.gap = gap
        return best

    def put(self, order: LayerOrder, node: int) -> bool:
        """Insert the node at `rank` and `gap`, as last priced. False if there is no room."""
        rank = self.rank
        top = rank
        bottom = rank
        long_links = 0
        for i in range(order.first[node], order.first[node + 1]):
            origin = order.rank[order.other_at[i]]
            if origin >= 0 and abs(origin - rank) > 1:
                long_links += 1
                top = min(top, origin + 1)
                bottom = max(bottom, origin - 1)
        for passed in range(top, bottom + 1):
            if not order.has_room(passed, 1 + order.degree(node) if passed == rank else long_links):
                return False
        order.cost += self.totals[order.start[rank] + self.gap]
        for i in range(order.first[node], order.first[node + 1] if long_links else 0):
            origin = order.rank[order.other_at[i]]
            if origin >= 0:
                at = self.trail_at[2 * (i - order.first[node]) + (origin > rank)]
                self._trace(order, at, origin, rank)
        order.insert(rank, self.gap, node)
        # Links that share a node cross at it only by their ports.
        for passed in range(top, rank + order.has_ports):
            self._pass_rank(order, node, passed, 1)
        for passed in range(bottom, rank - order.has_ports, -1):
            self._pass_rank(order, node, passed, -1)
        for i in range(order.first[node], order.first[node + 1]):
            if order.rank[order.other_at[i]] >= 0:
                order.attach(order.link_at[i])
        return True

    def _trace(self, order: LayerOrder, at: int, origin: int, rank: int) -> None:
        """Write the gaps that lead from the origin to `gap` of the rank at the head of a trail."""
        step = 1 if rank > origin else -1
        span = (rank - origin) * step
        row = at + (self.high - origin if step > 0 else origin - self.low)
        for k in range(2, span + 1):
            row += order.size[origin + k * step] + 1
        gap = self.gap
        for k in range(span, 1, -1):
            row -= order.size[origin + k * step] + 1
            gap = self.trail[row + gap]
            self.trail[at + k - 2] = gap

    def _pass_rank(self, order: LayerOrder, node: int, rank: int, step: int) -> None:
        """Bring the node's links on to this rank, and add the crossings among them."""
        arrives = rank == order.rank[node]
        count = 0
        for i in range(order.first[node], order.first[node + 1]):
            origin = order.rank[order.other_at[i]]
            behind = (rank - origin) * step
            if origin >= 0 and behind > 0:
                if count == 0:
                    order.locate(rank - step)
                link = order.link_at[i]
                self.passing[count] = link
                if arrives:
                    self.gap_taken[count] = order.port(link, rank)
                else:
                    at = self.trail_at[2 * (i - order.first[node]) + (step < 0)]
                    self.gap_taken[count] = self.trail[at + behind - 1]
                vertex = order.other_at[i] if behind == 1 else order.nodes + link
                self.origin[count] = order.position[vertex]
                self.origin[count] <<= 32
                if order.has_ports:
                    self.origin[count] += order.port(link, rank - step)
                count += 1
        for i in range(count):
            before = 0
            for k in range(count):
                if self.gap_taken[k] < self.gap_taken[i]:
                    before += 1
                    if self.origin[k] > self.origin[i]:
                        weight = order.thickness[self.passing[k]]
                        order.cost += weight * order.thickness[self.passing[i]]
                elif self.gap_taken[k] == self.gap_taken[i]:
                    before += self.origin[k] < self.origin[i] + (k < i)
            self.by_position[before] = i
        for k in range(0 if arrives else count):
            i = self.by_position[k]
            order.insert(rank, self.gap_taken[i] + k, order.nodes + self.passing[i])
        order.work += count * count + 8

    def _price_node(self, order: LayerOrder, node: int, rank: int) -> None:
        """What the node costs in each gap of the rank, before its links."""
        size = order.size[rank]
        start = order.start[rank]
        cost = order.rank_price if order.residents[rank] == 0 else 0
        for i in range(order.first[node], order.first[node + 1]):
            if order.rank[order.other_at[i]] == rank:
                cost = self.never
        for gap in range(size + 1):
            self.totals[start + gap] = cost
        order.work += size
        if not order.has_penalties:
            return
        for gap in range(size + 1):
            self.front[gap] = 0
        self._add_spacing(order, rank)
        inside = 0
        for gap in range(size + 1):
            self.totals[start + gap] += self.front[gap]
            if inside != order.cluster[node]:
                self.totals[start + gap] = self.never
            if gap < size and order.cluster_after[order.cells[start + gap]] >= 0:
                inside = order.cluster_after[order.cells[start + gap]]
        for i in range(order.pairs.first[node], order.pairs.first[node + 1]):
            if order.rank[order.pairs.other[i]] == rank:
                position = order.position[order.pairs.other[i]]
                pair = order.pairs.arc[i]
                is_left = order.pairs.tail[pair] == node
                for gap in range(size + 1):
                    cost = position - gap if gap <= position else gap - position - 1
                    cost *= order.pair_spacing[pair]
                    if (gap <= position) != is_left:
                        cost += order.pair_order[pair]
                    self.totals[start + gap] += cost
                order.work += size

    def _add_spacing(self, order: LayerOrder, rank: int) -> None:
        """Add to the front what it costs to come between the pairs that each gap separates."""
        if len(order.pair_spacing) == 0:
            return
        order.locate(rank)
        price = 0
        for position in range(order.size[rank]):
            vertex = order.cells[order.start[rank] + position]
            if vertex < order.nodes:
                for i in range(order.pairs.first[vertex], order.pairs.first[vertex + 1]):
                    if order.rank[order.pairs.other[i]] == rank:
                        spacing = order.pair_spacing[order.pairs.arc[i]]
                        opens = order.position[order.pairs.other[i]] > position
                        price += spacing if opens else -spacing
            self.front[position + 1] += price
        order.work += order.size[rank]

    def _add_penalties(self, order: LayerOrder, link: int, rank: int) -> None:
        """Add to the front what the link's dummy node pays in each gap, beyond its pull."""
        start = order.start[rank]
        for gap in range(order.size[rank] + 1 if self.is_surcharged else 0):
            self.front[gap] += self.surcharge[start + gap]
        if not order.has_penalties:
            return
        self._add_spacing(order, rank)
        price = 0
        for position in range(order.size[rank]):
            inside = order.cluster_after[order.cells[start + position]]
            if inside >= 0:
                price = order.intrusion if order.intrudes(link, inside) else 0
            self.front[position + 1] += price

    def _spread(self, order: LayerOrder, link: int, source: int, side: int) -> bool:
        """Add the link's cost from its placed end to the `totals` of the ranks in hand.

        Side 0 is those below that end, and side 1 those above. Lowers `cheapest` to the least of
        the totals that it reaches. False if the trail is full.
        """
        origin = order.rank[source]
        step = 1 - 2 * side
        span = origin - self.low if side else self.high - origin
        row = self.trail_used + span
        thickness = order.thickness[link]
        cheapest = self.cheapest
        for k in range(1, span + 1):
            rank = origin + k * step
            gaps = order.size[rank] + 1
            if row + gaps > len(self.trail):
                return False
            if k == 1:
                self._fan_out(order, link, source, step)
            else:
                if order.has_penalties or self.is_surcharged:
                    self._add_penalties(order, link, rank - step)
                self.advance(order, thickness, rank - step, step, row)
                row += gaps
            if self.low <= rank <= self.high:
                length = order.pull[link]
                length *= k - 1
                start = order.start[rank]
                for gap in range(gaps):
                    self.totals[start + gap] += self.front[gap] + length
                    cheapest = min(cheapest, self.totals[start + gap])
        self.cheapest = cheapest
        self.trail_used = max(self.trail_used, row)
        return True

    def _fan_out(self, order: LayerOrder, link: int, node: int, step: int) -> None:
        """The first front: the cost of one segment from the node to each gap of the next rank."""
        rank = order.rank[node]
        base = order.channel(rank, step)
        position = 0
        while order.cells[order.start[rank] + position] != node:
            position += 1
        gaps = order.size[rank + step] + 1
        for gap in range(gaps):
            self.front[gap] = 0
        crossed = order.weight_before[base + position]
        for i in range(base, base + order.segments):
            side = order.segment_from[i] - position
            if order.has_ports and side == 0:
                side = order.port(order.segment_link[i], rank) - order.port(link, rank)
                crossed += order.segment_weight[i] * (side < 0)
            side = (side > 0) - (side < 0)
            self.front[order.segment_to[i] + 1] += side * order.segment_weight[i]
        thickness = order.thickness[link]
        for gap in range(gaps):
            crossed += self.front[gap]
            self.front[gap] = crossed * thickness
        order.work += gaps + order.segments + 8

    def advance(self, order: LayerOrder, thickness: int, rank: int, step: int, row: int) -> None:
        """Carry the front on from this rank, and note in the trail how each gap was reached.

        As the goal moves right past the end of a segment, starts left of that segment get dearer
        and all others cheaper. So a start that is no cheaper than one to its right is never needed
        again. The rest form a rising chain, kept as differences, whose first is the best. In the
        chain, start g has index g + 1, and 0 stands for none.
        """
        i = order.channel(rank, step)
        stop = i + order.segments
        starts = order.size[rank] + 1
        # Either end of a tie may win, or routes would drift to one side.
        keep = self.random.below(2)
        best = self.never
        leader = 0
        for index in range(starts, 0, -1):
            cost = self.front[index - 1] + thickness * order.weight_before[i + index - 1]
            alive = cost < best + keep
            self.rise[index] = best - cost
            self.next_alive[index] = leader
            self.last_alive[index] = index - 1 + alive
            leader = index if alive else leader
            best = min(best, cost)
        for gap in range(order.size[rank + step] + 1):
            self.front[gap] = best
            self.trail[row + gap] = leader - 1
            while i < stop and order.segment_to[i] == gap:
                weight = thickness * order.segment_weight[i]
                index = order.segment_from[i] + 1
                i += 1
                if index < leader:
                    best -= weight
                    continue
                best += weight
                index = self._alive_at_or_before(index)
                self.rise[index] -= 2 * weight
                while self.rise[index] + keep <= 0:
                    self.last_alive[index] = index - 1
                    if index == leader:
                        best += self.rise[index]
                        leader = self.next_alive[index]
                        break
                    before = self._alive_at_or_before(index)
                    self.rise[before] += self.rise[index]
                    self.next_alive[before] = self.next_alive[index]
                    index = before
        order.work += 2 * (starts + order.segments) + 8

    def _alive_at_or_before(self, index: int) -> int:
        """The find of a union-find, with path halving: a dropped start joins the one before it."""
        while self.last_alive[index] != index:
            self.last_alive[index] = self.last_alive[self.last_alive[index]]
            index = self.last_alive[index]
        return index
