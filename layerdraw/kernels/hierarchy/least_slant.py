"""x coordinates with the least weighted slant, by network simplex."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs
from layerdraw.kernels.hierarchy.network_simplex import UNBREAKABLE, NetworkSimplex

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.part_rows import PartRows

# The solver's steps to a point.
_UNITS = 10
# The far ends of a fan want this percentage of the gap at its labels, at this price a step.
_FAN_OPENING = 130
_FAN_PRICE = 150
# Prices above those of all edges together, in the order in which the wishes give way.
_KEEP_GAPS = 1 << 28
_KEEP_ANCHOR = 1 << 24
_KEEP_WIDTH = 1 << 40


class LeastSlant:
    """The auxiliary program of Gansner, Koutsofios, North and Vo (1993), for the selected part.

    It departs from theirs in that a long run costs extra, which spreads it over the rows that an
    edge passes, as true length would. Every gap is kept; with a width limit, at least the tight
    ones. Call `require` for further rules, then `start` and `solve`; the cost is the simplex's.
    """

    def __init__(self, part: PartRows, stiffness: array[int], rules: int) -> None:
        """`stiffness` is the price of a segment's slant by how many of its ends are nodes, then
        the run in points past which it costs extra, and that extra."""
        self.part = part
        self.stiffness = stiffness
        self.units: int = _UNITS
        self.unbreakable: int = UNBREAKABLE
        self.fan_opening: int = _FAN_OPENING
        self.fan_price: int = _FAN_PRICE
        self.keep_gaps: int = _KEEP_GAPS
        self.keep_anchor: int = _KEEP_ANCHOR
        self.keep_width: int = _KEEP_WIDTH
        spots = self.part.spots
        most = 5 * spots + 2 * self.part.rows + 4 * self.part.segments + rules + 3
        self.arcs: int = 0
        self.tail = ints(most)
        self.head = ints(most)
        self.gap = longs(most)
        self.penalty = longs(most)
        # After the spots: the part's left and right side, and the origin of the anchors.
        self.pull = longs(spots + 3)
        self.origin: int = spots + 2

    def variable(self, spot: int) -> int:
        same = self.part.same_x[self.part.item[spot]]
        return spot if same < 0 else self.part.spot[same]

    def steps(self, points: float) -> int:
        """Rounded to the nearest."""
        return int(points * self.units + (0.5 if points >= 0 else -0.5))

    def _arc(self, tail: int, head: int, gap: int, penalty: int) -> None:
        self.tail[self.arcs] = tail
        self.head[self.arcs] = head
        self.gap[self.arcs] = gap
        self.penalty[self.arcs] = penalty
        self.arcs += 1

    def _attract(self, a: int, b: int, offset: int, play: int, price: int) -> None:
        self._arc(a, b, offset - play, price)
        self._arc(b, a, -offset - play, price)

    def _shorten(self, a: int, b: int, price: int) -> None:
        self.pull[a] -= price
        self.pull[b] += price

    def require(self, left: int, right: int, distance: float, pull: int) -> None:
        """Two items are at least so far apart, and pay `pull` for each step of their distance."""
        a = self.variable(self.part.spot[left])
        b = self.variable(self.part.spot[right])
        self._arc(a, b, self.steps(distance), self.unbreakable)
        self._shorten(a, b, pull)

    def start(self, width_limit: float, width_price: int, spare_arcs: int) -> None:
        """A negative limit is none. The spare arcs are for rules that come after a solution."""
        part = self.part
        self.is_anchored: bool = False
        for spot in range(part.spots):
            if part.is_anchored[part.item[spot]]:
                self.is_anchored = True
                self._attract(
                    self.origin, spot, self.steps(part.anchor[part.item[spot]]), 0, self.keep_anchor
                )
        for row in range(part.rows):
            self._space_row(part.row_start[row], part.row_start[row + 1] - 1, width_limit >= 0)
        self._shorten(part.spots, part.spots + 1, width_price)
        if width_limit >= 0:
            self._arc(part.spots + 1, part.spots, -self.steps(width_limit), self.keep_width)
        if not self.is_anchored:
            self._attract(self.origin, part.spots, 0, 0, 1)
        for at in range(part.edges_from, part.edges_to):
            self._price_slant(part.edges_by_part[at])
        self.simplex = NetworkSimplex(
            longs(len(self.pull)),
            self.pull,
            self.tail[: self.arcs],
            self.head[: self.arcs],
            self.gap[: self.arcs],
            self.penalty[: self.arcs],
            spare_arcs,
        )

    def _space_row(self, first: int, last: int, may_close: bool) -> None:
        part = self.part
        # Rounding may have made an old drawing look a little too tight.
        allowance = 2 if self.is_anchored else 0
        for spot in range(first + 1, last + 1):
            a = self.variable(spot - 1)
            b = self.variable(spot)
            gap = self.steps(part.gap[spot]) - allowance
            if may_close and part.tight_gap[spot] < part.gap[spot]:
                self._arc(a, b, gap, self.keep_anchor >> 4 if self.is_anchored else self.keep_gaps)
                gap = self.steps(part.tight_gap[spot]) - allowance
            self._arc(a, b, gap, self.unbreakable)
            self._open_fan(part.item[spot - 1], part.item[spot], gap)
        a = self.variable(first)
        b = self.variable(last)
        self._shorten(a, b, 1)
        self._arc(part.spots, a, self.steps(part.left[part.item[first]]), self.unbreakable)
        self._arc(b, part.spots + 1, self.steps(part.right[part.item[last]]), self.unbreakable)

    def _open_fan(self, left: int, right: int, gap: int) -> None:
        """Short edges that part to make room for a label should not have to close in again."""
        part = self.part
        graph = part.graph
        a = graph.edge_of[left]
        b = graph.edge_of[right]
        if a < 0 or b < 0 or not (part.is_short[a] and part.is_short[b]):
            return
        if graph.upper(a) == graph.upper(b):
            left = graph.lower(a)
            right = graph.lower(b)
        elif graph.lower(a) == graph.lower(b):
            left = graph.upper(a)
            right = graph.upper(b)
        if left < graph.nodes and part.spot[left] < part.spot[right]:
            opened = gap * self.fan_opening // 100
            self._arc(part.spot[left], part.spot[right], opened, self.fan_price)

    def _price_slant(self, edge: int) -> None:
        part = self.part
        graph = part.graph
        for link in range(graph.chain_start[edge], graph.chain_start[edge + 1] - 1):
            a = part.spot[graph.chain[link]]
            b = part.spot[graph.chain[link + 1]]
            offset = self.steps(part.offset(edge, link))
            price = 1 + part.weight[edge] * self.stiffness[part.solid_ends(edge, link)]
            self._attract(a, b, offset, 0, price)
            if self.stiffness[4]:
                self._attract(a, b, offset, self.stiffness[3] * self.units, self.stiffness[4])

    def require_later(self, left: int, right: int, distance: float) -> None:
        """The same as `require`, after a solution; it uses up a spare arc."""
        a = self.variable(self.part.spot[left])
        b = self.variable(self.part.spot[right])
        self.simplex.add_arc(a, b, self.steps(distance), self.keep_anchor >> 2)

    def solve(self, limit: int) -> bool:
        """Write the part's x, unless that takes more work in all than the limit."""
        if not self.simplex.solve(limit):
            return False
        part = self.part
        for spot in range(part.spots):
            steps = self.simplex.x[self.variable(spot)] - self.simplex.x[self.origin]
            part.x[part.item[spot]] = steps / self.units
        return True
