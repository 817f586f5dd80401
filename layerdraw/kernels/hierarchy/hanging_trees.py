"""Put the trees that hang from a graph into its finished order, and move nothing else."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.input_order import InputOrder


class TreeInsertion:
    """Each node goes on a rank beside the node that it hangs from.

    It takes the gap where it and the tree beyond it cross least, looking `depth` links ahead, and
    of those the one that input order asks for. A link that may point either way goes on as the
    one before it, unless turning saves a crossing. Needs empty rows enough at both ends, and no
    price on ranks. Each node costs the width of its row for each node ahead of it.
    """

    def __init__(self, input_order: InputOrder) -> None:
        self.input_order = input_order
        self.depth: int = 8
        """Few faces are taller, and the cost grows with it."""
        self.stride: int = self.input_order.order.nodes + self.input_order.order.links + 1
        self.ahead = longs((self.depth + 1) * self.stride)

    def insert(self, hanging: list[tuple[int, int]]) -> None:
        """Takes what `Incidence.hanging` gives."""
        order = self.input_order.order
        onward = [1] * order.nodes
        for node, link in hanging:
            parent = order.tail[link] + order.head[link] - node
            step = self._step(link, node, onward[parent])
            if order.minlen[link] == 0:
                turned = self._price(node, parent, -step)
                if turned < self._price(node, parent, step):
                    step = -step
            onward[node] = step
            while not self._put(node, parent, step):
                self.input_order.reinsertion.grow(order)
            order.commit()
        order.recount()

    def _step(self, link: int, node: int, onward: int) -> int:
        """Whether the link leads down (1) or up (-1) to the node."""
        order = self.input_order.order
        if order.minlen[link] == 0:
            return onward
        return 1 if order.head[link] == node else -1

    def _put(self, node: int, parent: int, step: int) -> bool:
        rank = self.input_order.order.rank[parent] + step
        self._price(node, parent, step)
        return self.input_order.put(node, rank, rank)

    def _price(self, node: int, parent: int, step: int) -> int:
        """Fill the totals of the node's gaps, and return the least."""
        order = self.input_order.order
        reinsertion = self.input_order.reinsertion
        rank = order.rank[parent] + step
        self._look_ahead(node, parent, rank, step, 0)
        self.input_order.price(node, rank, rank)
        least = reinsertion.never
        for gap in range(order.size[rank] + 1):
            reinsertion.totals[order.start[rank] + gap] += self.ahead[gap]
            least = min(least, reinsertion.totals[order.start[rank] + gap])
        return least

    def _look_ahead(self, node: int, parent: int, rank: int, onward: int, depth: int) -> None:
        """For each gap of the rank, what the tree beyond the node would cross from there."""
        order = self.input_order.order
        reinsertion = self.input_order.reinsertion
        base = depth * self.stride
        for gap in range(order.size[rank] + 1):
            self.ahead[base + gap] = 0
        for i in range(order.first[node], order.first[node + 1] if depth < self.depth else 0):
            child = order.other_at[i]
            if child != parent:
                step = self._step(order.link_at[i], child, onward)
                self._look_ahead(child, node, rank + step, step, depth + 1)
                for gap in range(order.size[rank + step] + 1):
                    reinsertion.front[gap] = self.ahead[base + self.stride + gap]
                reinsertion.advance(order, order.thickness[order.link_at[i]], rank + step, -step, 0)
                for gap in range(order.size[rank] + 1):
                    self.ahead[base + gap] += reinsertion.front[gap]
