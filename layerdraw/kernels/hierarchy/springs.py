"""Rows of items that keep their order and their gaps, drawn together by springs."""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints, longs


class Springs:
    """Items are numbered row by row; `packed` is where each lies when its row is pushed together.

    Spring s wants x[lower[s]] - x[upper[s]] to be offset[s]. A sweep gives each row in turn its
    best positions while the others stay, by pooling adjacent violators (Ayer et al. 1955), in time
    linear in the items and springs. Positions must fit 29 bits, and weights 12.
    """

    def __init__(
        self,
        row_start: array[int],
        packed: array[int],
        upper: array[int],
        lower: array[int],
        offset: array[int],
        weight: array[int],
    ) -> None:
        count = len(packed)
        self.row_start = row_start
        self.packed = packed
        self.x = packed[:]
        self.first = ints(count + 2)
        self.other = ints(2 * len(upper))
        self.offset = ints(2 * len(upper))
        self.weight = ints(2 * len(upper))
        self.pool_start = ints(count + 1)
        self.pool_sum = longs(count)
        self.pool_weight = longs(count)
        self.pool_mean = longs(count)
        for s in range(len(upper)):
            self.first[upper[s] + 2] += 1
            self.first[lower[s] + 2] += 1
        for item in range(count):
            self.first[item + 2] += self.first[item + 1]
        for s in range(len(upper)):
            self._hook(lower[s], upper[s], offset[s], weight[s])
            self._hook(upper[s], lower[s], -offset[s], weight[s])

    def _hook(self, item: int, other: int, offset: int, weight: int) -> None:
        i = self.first[item + 1]
        self.first[item + 1] += 1
        self.other[i] = other
        self.offset[i] = offset
        self.weight[i] = weight

    def relax(self, sweeps: int, give: int) -> None:
        """Sweep up and down. Stretched past `give`, a spring pulls hardly any harder."""
        rows = len(self.row_start) - 1
        for sweep in range(sweeps):
            for k in range(rows):
                row = k if sweep % 2 else rows - 1 - k
                self._settle(self.row_start[row], self.row_start[row + 1], give)

    def positions(self) -> list[int]:
        return [self.x[item] for item in range(len(self.x))]

    def _settle(self, start: int, stop: int, give: int) -> None:
        pools = 0
        for item in range(start, stop):
            mass = 1
            total = self.x[item]
            for i in range(self.first[item], self.first[item + 1]):
                goal = self.x[self.other[i]] + self.offset[i]
                pull = 1 + self.weight[i] * give // (give + abs(goal - self.x[item]))
                mass += pull
                total += pull * goal
            total -= mass * self.packed[item]
            self.pool_start[pools] = item
            mean = (total + mass // 2) // mass
            while pools > 0 and self.pool_mean[pools - 1] > mean:
                pools -= 1
                total += self.pool_sum[pools]
                mass += self.pool_weight[pools]
                mean = (total + mass // 2) // mass
            self.pool_sum[pools] = total
            self.pool_weight[pools] = mass
            self.pool_mean[pools] = mean
            pools += 1
        self.pool_start[pools] = stop
        for pool in range(pools):
            for item in range(self.pool_start[pool], self.pool_start[pool + 1]):
                self.x[item] = self.packed[item] + self.pool_mean[pool]
