"""Bring long links back towards the straight line between their ends."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels import isotonic
from layerdraw.kernels.arrays import doubles, longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import LayerOrder
    from layerdraw.kernels.hierarchy.ranked_graph import RankedGraph
    from layerdraw.kernels.hierarchy.reinsertion import Reinsertion


class Straightener:
    """Reroutes each long link with its detour in the price. No node changes its place.

    Detours are measured on rough x coordinates, which respect the widths of the nodes: each row
    in turn goes as near to the barycenters of its vertices as it can. Linear time for those, and
    for each link the rows that it passes.
    """

    def __init__(self, order: LayerOrder, reinsertion: Reinsertion, graph: RankedGraph) -> None:
        self.order = order
        self.reinsertion = reinsertion
        # With the gap to a neighbour. Dummy nodes stand closer than nodes do.
        dummies = [graph.node_gap * 2 / 3] * len(graph.tail)
        self.width = array("d", [width + graph.node_gap for width in graph.width] + dummies)
        self.height = array("d", graph.height)
        self.rank_gap: float = graph.rank_gap
        self.line = isotonic.Isotonic(len(self.width))
        # Like the order's cells.
        self.x = doubles(0)
        self.wish = doubles(len(self.width))
        self.pull = doubles(len(self.width))

    def relax(self, sweeps: int) -> None:
        """Find the coordinates, starting from centred rows. Call it after each `load`."""
        order = self.order
        if len(self.x) < order.room:
            self.x = doubles(order.room)
            self.reinsertion.surcharge = longs(order.room)
        for rank in range(order.ranks):
            self._place_row(rank, False)
        for sweep in range(sweeps):
            for k in range(order.ranks):
                self._place_row(order.ranks - 1 - k if sweep & 1 else k, True)

    def _place_row(self, rank: int, is_pulled: bool) -> None:
        order = self.order
        start = order.start[rank]
        for position in range(order.size[rank]):
            # So little that it counts only for a vertex with no link.
            self.pull[position] = 0.01
            self.wish[position] = 0.01 * self.x[start + position] if is_pulled else 0.0
        for step in range(-1, 2 if is_pulled else -1, 2):
            if 0 <= rank - step < order.ranks:
                base = order.channel(rank - step, step)
                for i in range(base, base + order.segments):
                    x = self.x[order.start[rank - step] + order.segment_from[i]]
                    self.wish[order.segment_to[i]] += x
                    self.pull[order.segment_to[i]] += 1
        self.line.clear()
        before = 0.0
        for position in range(order.size[rank]):
            half = self.width[order.cells[start + position]] / 2
            pull = self.pull[position]
            self.line.add(self.wish[position] / pull, pull, before + half)
            before = half
        self.line.solve(-1e18, 1e18)
        for position in range(order.size[rank]):
            self.x[start + position] = self.line.x[position]

    def extent(self) -> tuple[float, float]:
        """About how long all edges would be drawn, and about the area of the drawing."""
        order = self.order
        length = 0.0
        height = 0.0
        above = 0.0
        left = self.x[0]
        right = self.x[0]
        for rank in range(order.ranks):
            tallest = 0.0
            for cell in range(order.start[rank], order.stop(rank)):
                vertex = order.cells[cell]
                left = min(left, self.x[cell] - self.width[vertex] / 2)
                right = max(right, self.x[cell] + self.width[vertex] / 2)
                if vertex < order.nodes:
                    tallest = max(tallest, self.height[vertex])
            height += tallest + self.rank_gap
            if rank > 0:
                length += self._length_below(rank - 1, (above + tallest) / 2 + self.rank_gap)
            above = tallest
        return length, (right - left) * (height - self.rank_gap)

    def _length_below(self, rank: int, drop: float) -> float:
        order = self.order
        total = 0.0
        base = order.channel(rank, 1)
        for i in range(base, base + order.segments):
            upper = order.start[rank] + order.segment_from[i]
            lower = order.start[rank + 1] + order.segment_to[i]
            link = order.segment_link[i]
            run = self.x[upper] - self.x[lower]
            run = abs(run + order.port(link, rank) - order.port(link, rank + 1))
            # Within 4% of the hypotenuse.
            length = 0.96 * max(run, drop) + 0.4 * min(run, drop)
            if order.cells[upper] < order.nodes:
                length -= self.height[order.cells[upper]] / 2
            if order.cells[lower] < order.nodes:
                length -= self.height[order.cells[lower]] / 2
            total += length * order.segment_weight[i]
        return total

    def run(self, outside_price: float, aside_price: float) -> None:
        """The prices are for each point, on the mean over a link's dummy nodes.

        One is for lying further left or right than both ends, and the other for lying off the line.
        """
        order = self.order
        self.reinsertion.is_surcharged = True
        for link in range(order.links):
            is_border = order.cluster_after[order.nodes + link] >= 0
            if order.reach[2 * link + 1] - order.reach[2 * link] > 1 and not is_border:
                self._straighten(link, outside_price, aside_price)
        self.reinsertion.is_surcharged = False

    def _straighten(self, link: int, outside_price: float, aside_price: float) -> None:
        order = self.order
        top = order.reach[2 * link]
        bottom = order.reach[2 * link + 1]
        a = self.x[self._cell(order.end[2 * link], top)]
        b = self.x[self._cell(order.end[2 * link + 1], bottom)]
        for rank in range(top + 1, bottom):
            for cell in range(self._cell(order.nodes + link, rank), order.stop(rank) - 1):
                self.x[cell] = self.x[cell + 1]
        order.lift_link(link)
        order.take_out()
        share = order.thickness[link] / (bottom - top - 1.0)
        for rank in range(top + 1, bottom):
            aim = a + (b - a) * (rank - top) / (bottom - top)
            for gap in range(order.size[rank] + 1):
                x = self._nearest(rank, order.start[rank] + gap, order.start[rank] + gap, aim)
                outside = max(0.0, min(a, b) - x, x - max(a, b))
                price = outside_price * outside + aside_price * abs(x - aim)
                self.reinsertion.surcharge[order.start[rank] + gap] = int(share * price)
        if self.reinsertion.route(order, link, self.reinsertion.never):
            order.commit()
        else:
            order.undo()
        for rank in range(top + 1, bottom):
            own = self._cell(order.nodes + link, rank)
            for cell in range(order.stop(rank) - 1, own, -1):
                self.x[cell] = self.x[cell - 1]
            aim = a + (b - a) * (rank - top) / (bottom - top)
            self.x[own] = self._nearest(rank, own, own + 1, aim)

    def _cell(self, vertex: int, rank: int) -> int:
        cell = self.order.start[rank]
        while self.order.cells[cell] != vertex:
            cell += 1
        return cell

    def _nearest(self, rank: int, start: int, stop: int, aim: float) -> float:
        """The x nearest to the aim between the vertex before cell `start` and the one at `stop`."""
        order = self.order
        if start > order.start[rank]:
            aim = max(aim, self.x[start - 1] + self.width[order.cells[start - 1]] / 2)
        if stop < order.stop(rank):
            aim = min(aim, self.x[stop] - self.width[order.cells[stop]] / 2)
        return aim
