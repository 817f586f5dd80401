"""{0, 1/2}-cuts (Caprara and Fischetti 1996), which close most gaps that cycles leave.

Add up rows whose demands have an odd sum and whose coefficients have even sums, halve, and round
the demand up. Möbius ladders are of this kind. The rows are found by elimination modulo 2, in
small regions so that the cuts are short.

Every cut is valid; the search is a heuristic, cubic in the size of a region.
"""

from __future__ import annotations

import math
from array import array
from collections import Counter
from collections.abc import Iterator

from layerdraw.kernels.ordering.cycle_packing import CyclePacking
from layerdraw.solvers.budget import PYTHON_STEP
from layerdraw.solvers.ordering.relaxation import CycleRelaxation

_REGION_SIZES = (60, 250, 1000, 4000)
"""In rows. One is drawn for each call: small regions give short cuts, and large ones more."""
_SLACKS = (0.01, 0.04, 0.12)
"""How nearly tight a row must be, likewise drawn for each call."""
_WORK_PER_ROW = 2500


def add_parity_cuts(relaxation: CycleRelaxation) -> int:
    """Add cuts that the packing's x breaks, and return how many."""
    packing, random = relaxation.packing, relaxation.random
    packing.sifter.work += _WORK_PER_ROW * packing.rows
    system = _TightRows(packing, random.choice(_SLACKS))
    size = random.choice(_REGION_SIZES)
    seeds = list(system.fractional)
    random.shuffle(seeds)
    covered: set[int] = set()
    added = 0
    for seed in seeds:
        if seed not in covered:
            if not relaxation.component.is_open():
                break
            region = system.region(seed, size)
            covered.update(region)
            packing.sifter.work += _WORK_PER_ROW * len(region)
            sums = sorted(system.odd_sums(region), key=int.bit_count)
            for chosen in sums[: 2 + len(region) // 50]:
                added += system.add_cut([row for i, row in enumerate(region) if chosen >> i & 1])
    return added


class _TightRows:
    """The rows that x meets with little to spare, and that have a fractional column."""

    def __init__(self, packing: CyclePacking, slack: float) -> None:
        self.packing = packing
        one = packing.one
        self.x = x = [max(0, pressure) / one for pressure in packing.pressure[: packing.columns]]
        self.fractional: dict[int, list[int]] = {}
        self.odd_demand: dict[int, bool] = {}
        self.rows_of: dict[int, list[int]] = {}
        for row in range(packing.rows):
            if packing.shortfall(row) < -slack * one:
                continue
            columns = self._columns(row)
            if packing.demand[row] > 1:
                columns = [column for column, times in Counter(columns).items() if times % 2]
            if fractional := [column for column in columns if slack < x[column] < 1 - slack]:
                self.fractional[row] = fractional
                ones = sum(x[column] >= 1 - slack for column in columns)
                self.odd_demand[row] = (packing.demand[row] - ones) % 2 == 1
                for column in fractional:
                    self.rows_of.setdefault(column, []).append(row)

    def region(self, seed: int, size: int) -> list[int]:
        """The rows nearest to the seed, nearest first."""
        rows, seen = [seed], {seed}
        for row in rows:
            self.packing.sifter.work += 6 * PYTHON_STEP * len(self.fractional[row])
            for column in self.fractional[row]:
                new = [other for other in self.rows_of[column] if other not in seen]
                seen.update(new)
                rows += new
            if len(rows) >= size:
                break
        return rows

    def odd_sums(self, region: list[int]) -> Iterator[int]:
        """Sets of the rows, as bits, with an odd demand and every fractional column even."""
        bit_of: dict[int, int] = {}
        pivots: dict[int, tuple[int, int]] = {}
        for i, row in enumerate(region):
            # Bit 0 is the demand.
            odd, chosen = int(self.odd_demand[row]), 1 << i
            steps = len(self.fractional[row])
            for column in self.fractional[row]:
                odd ^= 2 << bit_of.setdefault(column, len(bit_of))
            while pivot := pivots.get(odd.bit_length()):
                odd ^= pivot[0]
                chosen ^= pivot[1]
                steps += 1
            # Each step passes over integers about as long as the region.
            self.packing.sifter.work += steps * (5 * PYTHON_STEP + i // 8)
            if odd > 1:
                pivots[odd.bit_length()] = odd, chosen
            elif odd:
                yield chosen

    def add_cut(self, rows: list[int]) -> bool:
        times = Counter(column for row in rows for column in self._columns(row))
        demand = sum(self.packing.demand[row] for row in rows)
        columns = array("i")
        for column, coefficient in times.items():
            # An odd coefficient is evened by x <= 1 or by x >= 0, whichever gives less away.
            lowered = coefficient % 2 == 1 and self.x[column] > 0.5
            demand -= lowered
            columns.extend([column] * ((coefficient + 1) // 2 - lowered))
        demand = (demand + 1) // 2
        if math.fsum(self.x[column] for column in columns) > demand - 0.1:
            return False
        return self.packing.add_row(columns, len(columns), demand)

    def _columns(self, row: int) -> list[int]:
        start = self.packing.row_start
        self.packing.sifter.work += 3 * PYTHON_STEP * (start[row + 1] - start[row])
        return list(self.packing.entry[start[row] : start[row + 1]])
