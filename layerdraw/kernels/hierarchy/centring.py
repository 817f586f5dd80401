"""Centre each node between its branches, where the least slant leaves that open."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.least_slant import LeastSlant

# A middle child that is at most this many points off centre is brought under its parent.
_NEAR_MIDDLE = 30
# Over a lopsided tree, a fork need only keep this many points from its outer children, and this
# percentage of the rest. Exact centring would make its edges nearly twice as long.
_EXACT_HALF = 150
_LOPSIDED_SHARE = 30
_VISIBLY_MORE = 4


class Centring:
    """Adds to a solved `LeastSlant` rules that hold a *fork* half its branches' span from each.

    A fork is a node whose edges fan out downward, or gather from above. One whose children have no
    other parent goes midway between the outer two, as in a tidy tree (Reingold and Tilford 1981).
    Any other goes midway between the middle two, which costs no slant. Spans change as forks move,
    so `aim` and solving take turns; the solver goes on from its last basis. `aim` is linear.
    """

    def __init__(self, slant: LeastSlant, least_weight: int, price: int, tree_price: int) -> None:
        """Edges under the least weight are no branches."""
        self.least_weight: int = least_weight
        self.slant = slant
        self.part = self.slant.part
        self.price: int = price
        self.tree_price: int = tree_price
        self.near_middle: int = _NEAR_MIDDLE * self.slant.units
        self.exact_half: int = _EXACT_HALF * self.slant.units
        self.lopsided_share: int = _LOPSIDED_SHARE
        self.visibly_more: int = _VISIBLY_MORE
        spots = self.part.spots
        # Fan 2s + 1 is what leaves spot s downward, and fan 2s what reaches it from above.
        self.first = ints(2 * spots + 2)
        self.size = ints(2 * spots)
        self.branch = ints(2 * (self.part.edges_to - self.part.edges_from))
        self.is_steered = ints(2 * spots)
        self.arc = ints(2 * spots, -1)
        self.middle_arc = ints(2 * spots, -1)
        self.ideal = longs(spots)
        self.descendants = ints(spots)
        self._list_branches()

    def _end(self, edge: int, lower: int, beyond: int) -> int:
        """The spot of an end of the edge, or of the next thing `beyond` it."""
        graph = self.part.graph
        start = graph.chain_start[edge]
        last = graph.chain_start[edge + 1] - 1
        step = beyond * (last - start if self.part.is_short[edge] else 1)
        return self.part.spot[graph.chain[last - step if lower else start + step]]

    def _list_branches(self) -> None:
        part = self.part
        for at in range(part.edges_from, part.edges_to):
            for lower in range(2):
                self.first[2 * self._end(part.edges_by_part[at], lower, 0) + 2 - lower] += 1
        for fan in range(2 * part.spots):
            self.first[fan + 1] += self.first[fan]
        for at in range(part.edges_from, part.edges_to):
            edge = part.edges_by_part[at]
            for lower in range(2):
                fan = 2 * self._end(edge, lower, 0) + 1 - lower
                if part.is_column[edge] or part.port[2 * edge] or part.port[2 * edge + 1]:
                    self.is_steered[fan] = 1
                if part.weight[edge] >= self.least_weight:
                    self._insert(fan, self._end(edge, lower, 1))

    def _insert(self, fan: int, spot: int) -> None:
        """Keep the branches sorted and distinct."""
        start = self.first[fan]
        at = start + self.size[fan]
        while at > start and self.branch[at - 1] > spot:
            at -= 1
        if at == start or self.branch[at - 1] != spot:
            for moved in range(start + self.size[fan], at, -1):
                self.branch[moved] = self.branch[moved - 1]
            self.branch[at] = spot
            self.size[fan] += 1

    def _is_tree(self, fan: int) -> bool:
        """Whether the branches are nodes that hang from this one alone."""
        for at in range(self.first[fan], self.first[fan] + self.size[fan]):
            spot = self.branch[at]
            if not self.part.is_solid[self.part.item[spot]]:
                return False
            if self.size[2 * spot + 1 - (fan & 1)] != 1:
                return False
        return True

    def aim(self) -> bool:
        """Set the rules from the present solution. False if none changed."""
        simplex = self.slant.simplex
        self.changed: bool = False
        spots = self.part.spots
        for downward in range(2):
            for spot in range(spots):
                self.ideal[spot] = simplex.x[spot]
                self.descendants[spot] = 1
            # Leaves first, as they will lie once every fork beyond them is centred.
            for k in range(spots):
                spot = spots - 1 - k if downward else k
                if self.size[2 * spot + downward] > 0:
                    self._aim(2 * spot + downward)
        if self.changed:
            simplex.reprice()
        return self.changed

    def _aim(self, fan: int) -> None:
        spot = fan >> 1
        size = self.size[fan]
        is_tree = self._is_tree(fan)
        if is_tree:
            for at in range(self.first[fan], self.first[fan] + size):
                self.descendants[spot] += self.descendants[self.branch[at]]
        if size == 1 and is_tree:
            self.ideal[spot] = self.ideal[self.branch[self.first[fan]]]
        if size == 1 or self.is_steered[fan]:
            return
        start = self.first[fan]
        if not is_tree:
            if size % 2 == 0 and self.size[fan ^ 1] <= 1 and self.arc[fan] < 0:
                left = self.branch[start + size // 2 - 1]
                right = self.branch[start + size // 2]
                self._hold(
                    fan, left, right, (self.ideal[right] - self.ideal[left]) // 2, self.price
                )
            return
        left = self.branch[start]
        right = self.branch[start + size - 1]
        half = (self.ideal[right] - self.ideal[left]) // 2
        if half > self.exact_half and self._is_lopsided(left, right):
            half = self.exact_half + (half - self.exact_half) * self.lopsided_share // 100
            self.ideal[spot] = max(
                self.ideal[left] + half, min(self.ideal[right] - half, self.ideal[spot])
            )
            self._hold(fan, left, right, half, self.tree_price)
            return
        self.ideal[spot] = self.ideal[left] + half
        middle = self.branch[start + size // 2]
        off_centre = abs(self.ideal[middle] - self.ideal[spot])
        if size % 2 and (off_centre <= self.near_middle or self.middle_arc[fan] >= 0):
            half += off_centre
            self.ideal[spot] = self.ideal[middle]
            if self.middle_arc[fan] < 0:
                self.middle_arc[fan] = self.slant.simplex.add_arc(spot, middle, 0, self.tree_price)
                self.slant.simplex.add_arc(middle, spot, 0, self.tree_price)
        self._hold(fan, left, right, half, self.tree_price)

    def _is_lopsided(self, left: int, right: int) -> bool:
        """Whether one subtree has a third more nodes than the other, and enough more to see."""
        fewer = min(self.descendants[left], self.descendants[right])
        more = max(self.descendants[left], self.descendants[right]) - fewer
        return 3 * more > fewer and more >= self.visibly_more

    def _hold(self, fan: int, left: int, right: int, half: int, price: int) -> None:
        simplex = self.slant.simplex
        arc = self.arc[fan]
        if arc < 0:
            self.arc[fan] = simplex.add_arc(left, fan >> 1, half, price)
            simplex.add_arc(fan >> 1, right, half, price)
            self.changed = True
        elif abs(simplex.gap[arc] - half) > 1:
            simplex.gap[arc] = half
            simplex.gap[arc + 1] = half
            self.changed = True
