"""Anneal a large graph in bands of ranks, on as many threads as there are cores."""

from __future__ import annotations

import os
from concurrent.futures import ThreadPoolExecutor
from itertools import accumulate, pairwise

from layerdraw.kernels.hierarchy.annealing import Annealer
from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement

_LEAST_RANKS = 40
"""In a band. Links that leave it hold their nodes still, so it must be far taller than they are."""
_USUAL = 2
"""The nodes in a usual move: while most are misplaced, small moves gain most for the work."""
_MOST_BANDS = 8
"""Each has its own copy of the graph."""


class Bands:
    """Neighbouring bands share one row, which stands still, so their moves are independent.

    The bands and their random numbers depend only on the graph. So the result is the same on any
    number of cores.
    """

    def __init__(self, whole: Arrangement) -> None:
        self.rows = whole.rows()
        self.ranges = whole.ranges()
        # A power of two, so that they share out evenly among the usual numbers of cores.
        count = min(_MOST_BANDS, 1 << max(0, (len(self.rows) // _LEAST_RANKS).bit_length() - 1))
        self.bands = [Arrangement(whole.graph, whole.seed + 1 + i) for i in range(count)]
        for band in self.bands:
            band.order.rank_price = whole.order.rank_price
        self.turn = 0

    def __len__(self) -> int:
        return len(self.bands)

    def cool(self, work: int, hot: int, cold: int) -> int:
        """Spend this much work in all, and return what crossings and penalties then cost."""
        rows = self.rows
        cuts = self._cuts(rows)
        annealers: list[Annealer] = []
        for band, (top, bottom) in zip(self.bands, pairwise(cuts), strict=True):
            band.order.load_band(rows, top, bottom)
            band.reinsertion.fit(band.order)
            band.annealer.usual = _USUAL
            band.annealer.bound(*self.ranges)
            annealers.append(band.annealer)
        share = work // len(annealers) + 1
        with ThreadPoolExecutor(min(len(annealers), os.cpu_count() or 1)) as pool:
            list(pool.map(lambda annealer: annealer.run(share, hot, cold, 0), annealers))
        for band, (top, bottom) in zip(self.bands, pairwise(cuts), strict=True):
            rows[top : bottom + 1] = band.rows()[top : bottom + 1]
        return sum(band.conflict_cost for band in self.bands)

    def _cuts(self, rows: Rows) -> list[int]:
        """Bands of about equal size. The cuts shift each time, so that no row stays still."""
        self.turn += 1
        count = len(self.bands)
        before = list(accumulate(map(len, rows)))
        shift = (self.turn % 3 - 1) * _LEAST_RANKS // 5
        cuts = [0]
        for i in range(1, count):
            even = next(rank for rank, size in enumerate(before) if size * count >= before[-1] * i)
            cuts.append(min(max(even + shift, cuts[-1]), len(rows) - 1))
        return [*cuts, len(rows) - 1]
