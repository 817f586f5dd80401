"""Length in points, which annealing does not see: detours, and drawings that have grown too big."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.ranked_graph import CROSSING, EDGE_THICKNESS, Rows
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.schedule import Search

_OUTSIDE = CROSSING / EDGE_THICKNESS / 120
"""An edge takes a crossing rather than run 120 points further out than both of its ends."""
_ASIDE = _OUTSIDE / 6
"""Between its ends it is hardly longer, but better straight."""
_RELAXING_SWEEPS = 8

_LENGTH_PRICE = 7 * CROSSING
"""For twice the length of a plain layering: one crossing is worth a seventh more."""
_MOST_LENGTH, _MOST_AREA = 1.22, 1.4
"""How much longer and larger than a plain layering a drawing may get before that is a fault."""
_MORE_LENGTH, _MANY_SAVED = 0.15, 120 * CROSSING
"""A hairball that is combed out earns this much more length, if it saves this many crossings."""
_EXCESS_PRICE, _EXCESS_SHARE = 50 * CROSSING, 4
"""A hundredth over the limit is as bad as half a crossing, and 4% of those that there are."""
_DOUBLING = 0.03
"""That rate doubles at this excess and keeps rising, so that no drawing ends far over."""


def straighten(arrangement: Arrangement, rows: Rows, passes: int = 2) -> Rows:
    """The rows with each long link on the route that is cheapest when its detour counts."""
    if sum(map(len, rows)) == arrangement.count:
        return rows
    arrangement.load(rows)
    for _ in range(passes):
        arrangement.straightener.relax(_RELAXING_SWEEPS)
        arrangement.straightener.run(_OUTSIDE, _ASIDE)
    return arrangement.rows()


class SizeCheck:
    """Judges orders against a plain layering: the graph's first ranks, ordered by sweeps."""

    def __init__(self, search: Search) -> None:
        self.arrangement = search.arrangement
        plain = search.plain()
        self.plain_cost = plain.conflict_cost
        self.length, self.area = self._extent(plain.rows)

    def judge(self, rows: Rows) -> tuple[float, bool]:
        """What the conflicts and the size cost together, and whether the size is too great."""
        length, area = self._extent(rows)
        conflicts = self.arrangement.conflict_cost
        earned = _MORE_LENGTH * (self.plain_cost - conflicts >= _MANY_SAVED)
        excess = max(
            0.0,
            length / max(1.0, self.length * (_MOST_LENGTH + earned)) - 1,
            area / max(1.0, self.area * _MOST_AREA) - 1,
        )
        price = _LENGTH_PRICE * (length / max(1.0, self.length) - 1)
        price += excess * (1 + excess / _DOUBLING) * (_EXCESS_PRICE + _EXCESS_SHARE * conflicts)
        return conflicts + price, excess > 0

    def _extent(self, rows: Rows) -> tuple[float, float]:
        self.arrangement.load(rows)
        self.arrangement.straightener.relax(_RELAXING_SWEEPS)
        return self.arrangement.straightener.extent()
