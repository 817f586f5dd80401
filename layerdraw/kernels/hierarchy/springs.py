"""x coordinates in linear time: rows that keep their gaps, drawn together by springs."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints
from layerdraw.kernels.isotonic import Isotonic

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.part_rows import PartRows

# The spring along a cluster's side, and that which holds a node to its anchor.
_SIDE = 250.0
_ANCHOR = 1e9


class Springs:
    """Each segment of the selected part is a spring that wants to be upright.

    A sweep gives each row in turn its best positions while the others stay, by isotonic
    regression, in time linear in the items and segments. Gaps are always kept, and the width limit
    as far as they allow. Items that should share their x only come near it.
    """

    def __init__(self, part: PartRows, stiffness: array[int], width_limit: float) -> None:
        """`stiffness` is by how many ends of a segment are nodes. A negative limit is none."""
        self.part = part
        self.stiffness = stiffness
        self.half_width: float = width_limit / 2 if width_limit >= 0 else 1e15
        self.anchor_weight: float = _ANCHOR
        self.side_weight: float = _SIDE
        spots = self.part.spots
        self.x = doubles(spots)
        self.line = Isotonic(spots)
        self.first = ints(spots + 2)
        self.last_on_side = ints(spots)
        self._connect(False)
        for spot in range(spots):
            self.first[spot + 2] += self.first[spot + 1]
        self.other = ints(self.first[spots + 1])
        self.offset = doubles(self.first[spots + 1])
        self.weight = doubles(self.first[spots + 1])
        self._connect(True)
        self._pack()

    def _connect(self, for_good: bool) -> None:
        """Count the springs of each spot, or else list them."""
        part = self.part
        graph = part.graph
        self.for_good: bool = for_good
        for at in range(part.edges_from, part.edges_to):
            edge = part.edges_by_part[at]
            for link in range(graph.chain_start[edge], graph.chain_start[edge + 1] - 1):
                weight = 1 + part.weight[edge] * self.stiffness[part.solid_ends(edge, link)]
                self._join(
                    part.spot[graph.chain[link]],
                    part.spot[graph.chain[link + 1]],
                    part.offset(edge, link),
                    min(self.side_weight, 1.0 * weight),
                )
        for spot in range(part.spots):
            self.last_on_side[spot] = spot
            if part.same_x[part.item[spot]] >= 0:
                top = part.spot[part.same_x[part.item[spot]]]
                self._join(self.last_on_side[top], spot, 0.0, self.side_weight)
                self.last_on_side[top] = spot
            if part.is_anchored[part.item[spot]]:
                self.half_width = 1e15

    def _join(self, upper: int, lower: int, offset: float, weight: float) -> None:
        if self.for_good:
            self._hook(lower, upper, offset, weight)
            self._hook(upper, lower, -offset, weight)
        else:
            self.first[upper + 2] += 1
            self.first[lower + 2] += 1

    def _hook(self, spot: int, other: int, offset: float, weight: float) -> None:
        at = self.first[spot + 1]
        self.first[spot + 1] += 1
        self.other[at] = other
        self.offset[at] = offset
        self.weight[at] = weight

    def _pack(self) -> None:
        part = self.part
        for row in range(part.rows):
            self.line.clear()
            for spot in range(part.row_start[row], part.row_start[row + 1]):
                self._wish(spot, 0.0, 1.0, part.gap[spot])
            self._settle(row)

    def relax(self, sweeps: int, give: float) -> None:
        """Sweep up and down. Stretched past `give`, a spring pulls hardly any harder."""
        part = self.part
        for sweep in range(sweeps):
            for k in range(part.rows):
                self._relax_row(k if sweep % 2 else part.rows - 1 - k, give)
        for spot in range(part.spots):
            part.x[part.item[spot]] = self.x[spot]

    def _relax_row(self, row: int, give: float) -> None:
        part = self.part
        start = part.row_start[row]
        stop = part.row_start[row + 1]
        usual = part.left[part.item[start]] + part.right[part.item[stop - 1]]
        tight = usual
        if self.half_width < 1e15:
            for spot in range(start + 1, stop):
                usual += part.gap[spot]
                tight += part.tight_gap[spot]
        closed = max(0.0, min(1.0, (usual - 2 * self.half_width) / max(1.0, usual - tight)))
        self.line.clear()
        for spot in range(start, stop):
            mass = 0.01
            total = mass * self.x[spot]
            for at in range(self.first[spot], self.first[spot + 1]):
                goal = self.x[self.other[at]] + self.offset[at]
                pull = self.weight[at] * give / (give + abs(goal - self.x[spot]))
                mass += pull
                total += pull * goal
            gap = part.gap[spot] + closed * (part.tight_gap[spot] - part.gap[spot])
            self._wish(spot, total / mass, mass, gap)
        self._settle(row)

    def _wish(self, spot: int, x: float, weight: float, gap: float) -> None:
        item = self.part.item[spot]
        if self.part.is_anchored[item]:
            self.line.add(self.part.anchor[item], self.anchor_weight, gap)
        else:
            self.line.add(x, weight, gap)

    def _settle(self, row: int) -> None:
        part = self.part
        start = part.row_start[row]
        stop = part.row_start[row + 1]
        low = part.left[part.item[start]] - self.half_width
        high = self.half_width - part.right[part.item[stop - 1]]
        short = max(0.0, self.line.packed[stop - start - 1] - high + low) / 2
        self.line.solve(low - short, high + short)
        for spot in range(start, stop):
            self.x[spot] = self.line.x[spot - start]
