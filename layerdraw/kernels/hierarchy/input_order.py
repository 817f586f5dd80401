"""Among places that cost the same, the one that reads like the input."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import LayerOrder
    from layerdraw.kernels.hierarchy.reinsertion import Reinsertion


class InputOrder:
    """Siblings share a rank, and a neighbour on the next rank, a cluster or a level.

    An inversion is two siblings of which the later in the input is on the left. A long link counts
    as a lesser sibling that stands for its far end.
    """

    def __init__(self, order: LayerOrder, reinsertion: Reinsertion, residents: int) -> None:
        self.order = order
        self.reinsertion = reinsertion
        self.residents: int = residents
        self.node_weight: int = 4
        """An inversion of two nodes, against 1 for a node and a long link."""
        self.most: int = 24
        """The largest branch that is carried past a sibling."""
        self.inversions = ints(order.nodes + order.links + 2)
        self.aim: int = 0
        self.rival: int = -1
        self.mark = ints(order.nodes)
        self.stamp: int = 0
        self.branch = ints(6 * self.most)

    def price(self, node: int, low: int, high: int) -> bool:
        return self.reinsertion.price_gaps(self.order, node, low, high, 2 * self.reinsertion.never)

    def put(self, node: int, low: int, high: int) -> bool:
        self.choose(node, low, high)
        return self.reinsertion.put(self.order, node)

    def choose(self, node: int, low: int, high: int) -> None:
        """Of the cheapest gaps: on the lowest rank, with the fewest inversions, the nearest."""
        order = self.order
        reinsertion = self.reinsertion
        best = 4 * reinsertion.never
        best_tie = 0
        for rank in range(high, low - 1, -1):
            self._count_inversions(node, rank)
            for gap in range(order.size[rank] + 1):
                cost = reinsertion.totals[order.start[rank] + gap]
                tie = self.inversions[gap]
                tie = (tie << 32) + abs(2 * gap - self.aim)
                if cost < best or (cost == best and rank == reinsertion.rank and tie < best_tie):
                    best = cost
                    best_tie = tie
                    reinsertion.rank = rank
                    reinsertion.gap = gap

    def total(self) -> int:
        """The inversions of the whole order."""
        total = 0
        for node in range(self.residents):
            total += self._inversions_of(node)
        return total

    def restore(self, nodes: list[int], with_branches: bool) -> bool:
        """Move each of these nodes past siblings where that costs nothing. True if any moved.

        If it cannot go alone, it takes along what its rival does not also lead to or come from.
        """
        moved = False
        for node in nodes:
            if self._inversions_of(node) > 0:
                rival = self.rival
                self.branch[0] = node
                if self._carry(1):
                    moved = True
                elif with_branches and rival >= 0:
                    count = self._find_branch(node, rival, 1, 1)
                    count = self._find_branch(node, rival, -1, count)
                    if 1 < count <= self.most and self._carry(count):
                        moved = True
        return moved

    def _find_branch(self, node: int, rival: int, step: int, count: int) -> int:
        """Add to the branch what lies beyond the node, but not beyond its rival."""
        self.stamp += 1
        self._flood(rival, step, count, count + 4 * self.most)
        return self._flood(node, step, count, self.most + 1)

    def _flood(self, node: int, step: int, count: int, most: int) -> int:
        order = self.order
        done = count
        while True:
            for i in range(order.first[node], order.first[node + 1]):
                other = order.other_at[i]
                is_beyond = (order.rank[other] - order.rank[node]) * step > 0
                if is_beyond and self.mark[other] != self.stamp and count < most:
                    self.mark[other] = self.stamp
                    self.branch[count] = other
                    count += 1
            if done == count:
                return count
            node = self.branch[done]
            done += 1

    def _carry(self, count: int) -> bool:
        order = self.order
        cost = order.cost
        gain = 0
        for k in range(count):
            gain += self._inversions_of(self.branch[k])
        for k in range(count):
            order.lift_node(self.branch[k])
        order.take_out()
        for k in range(count):
            node = self.branch[k]
            rank = order.old_rank[node]
            fits = self.reinsertion.price_gaps(order, node, rank, rank, cost - order.cost)
            if not (fits and self.put(node, rank, rank) and order.cost <= cost):
                order.undo()
                return False
        for k in range(count):
            gain -= self._inversions_of(self.branch[k])
        if gain > 0 or order.cost < cost:
            order.commit()
            return True
        order.undo()
        return False

    def _inversions_of(self, node: int) -> int:
        """Also sets `rival` to a node that this one is on the wrong side of, or to -1."""
        order = self.order
        self._count_inversions(node, order.rank[node])
        order.locate(order.rank[node])
        return self.inversions[order.position[node]]

    def _count_inversions(self, node: int, rank: int) -> None:
        """For each gap of the rank. Sets `aim` to twice the gap where the node's siblings are."""
        order = self.order
        size = order.size[rank]
        start = order.start[rank]
        own = -1
        for position in range(size):
            self.inversions[position + 1] = 0
            if order.cells[start + position] == node:
                own = position
        self.inversions[0] = 0
        self.rival = -1
        self.aim = 2 * size
        siblings = 0
        middle = 0
        for i in range(order.first[node], order.first[node + 1]):
            other = order.other_at[i]
            if order.rank[other] >= 0 and abs(order.rank[other] - rank) == 1:
                base = order.channel(order.rank[other], rank - order.rank[other])
                order.locate(order.rank[other])
                origin = order.position[other]
                self.aim = (2 * origin + 1) * size // order.size[order.rank[other]]
                for k in range(base, base + order.segments):
                    if order.segment_from[k] == origin:
                        link = order.segment_link[k]
                        sibling = order.tail[link] + order.head[link] - other
                        self._add_sibling(node, own, sibling, order.segment_to[k], rank)
                        siblings += 1
                        middle += 2 * order.segment_to[k] + 1
                order.work += order.segments
        if siblings > 0:
            self.aim = middle // siblings
        for position in range(size):
            other = order.cells[start + position]
            if other < self.residents and (
                order.level[other] == order.level[node]
                or order.cluster[other] == order.cluster[node] != 0
            ):
                self._add_sibling(node, own, other, position, rank)
        for gap in range(size):
            self.inversions[gap + 1] += self.inversions[gap]
        order.work += 2 * size

    def _add_sibling(self, node: int, own: int, sibling: int, position: int, rank: int) -> None:
        """`inversions` holds differences here. `own` is the node's position, if it has one."""
        is_node = self.order.rank[sibling] == rank
        weight = self.node_weight if is_node else 1
        if sibling < node:
            self.inversions[0] += weight
            self.inversions[position + 1] -= weight
        elif sibling > node:
            self.inversions[position + 1] += weight
        if is_node and sibling != node and (sibling < node) == (own < position):
            self.rival = sibling
