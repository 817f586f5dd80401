"""Isotonic regression: things on a line, in order and apart, as near their wishes as can be."""

from __future__ import annotations

from layerdraw.kernels.arrays import doubles, ints


class Isotonic:
    """Minimises sum(weight[i] * (x[i] - wish[i]) ** 2), where x[i] - x[i - 1] >= gap[i].

    Needs positive weights. Exact and linear, by pooling adjacent violators (Ayer, Brunk, Ewing,
    Reid and Silverman 1955). Use it as `clear`, `add` from the left, `solve`, and read `x`.
    """

    def __init__(self, capacity: int) -> None:
        self.count: int = 0
        self.pools: int = 0
        self.x = doubles(capacity)
        self.packed = doubles(capacity)
        self.pool_start = ints(capacity + 1)
        self.pool_sum = doubles(capacity)
        self.pool_weight = doubles(capacity)

    def clear(self) -> None:
        self.count = 0
        self.pools = 0

    def add(self, wish: float, weight: float, gap: float) -> None:
        """The next thing, at least `gap` right of the last; the first one's gap is ignored."""
        at = self.count
        self.count += 1
        self.packed[at] = self.packed[at - 1] + gap if at else 0.0
        total = weight * (wish - self.packed[at])
        pool = self.pools
        self.pool_start[pool] = at
        while pool and self.pool_sum[pool - 1] * weight > total * self.pool_weight[pool - 1]:
            pool -= 1
            total += self.pool_sum[pool]
            weight += self.pool_weight[pool]
        self.pool_sum[pool] = total
        self.pool_weight[pool] = weight
        self.pools = pool + 1

    def solve(self, low: float, high: float) -> None:
        """Fill `x`, within these bounds. If the gaps do not fit, all shrink alike."""
        if self.count == 0:
            return
        length = self.packed[self.count - 1]
        if length > 0 and length > high - low:
            for at in range(self.count):
                self.x[at] = low + self.packed[at] * max(0.0, high - low) / length
            return
        self.pool_start[self.pools] = self.count
        for pool in range(self.pools):
            start = max(low, min(high - length, self.pool_sum[pool] / self.pool_weight[pool]))
            for at in range(self.pool_start[pool], self.pool_start[pool + 1]):
                self.x[at] = start + self.packed[at]
