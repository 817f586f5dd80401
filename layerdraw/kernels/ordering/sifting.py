"""Local search for the linear ordering problem: lift an item out, and put it where it is best.

Sifting is from Matuszewski, Schönfeld and Molitor (1999). It needs the whole matrix of gains, and a
pass over all items is quadratic at worst.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints, longs
from layerdraw.kernels.rng import Random

# Passes with no noise end by themselves, but for a long tail of small gains.
MOST_CALM_PASSES = 30


class Sifter:
    """Holds the best order known, which starts as 0, 1, 2, ... and never gets worse.

    `gain[u * count + v]` is how much less u before v costs than v before u. A pair is backward
    if it stands against its gain, and `excess` is the sum of the gains of the backward pairs.
    `size` holds positive numbers that an item's gains tend to grow with, such as degrees.
    """

    def __init__(self, gain: array[int], size: array[int], seed: int) -> None:
        self.count: int = len(size)
        self.gain = gain
        self.size = size
        self.random = Random(seed)
        self.order = array("i", range(self.count))
        self.place = array("i", range(self.count))
        self.trial = ints(self.count)
        self.trial_place = ints(self.count)
        self.paid = longs(self.count)
        self.excess: int = 0
        self.backward: int = 0
        self.work: int = 0
        self._measure()

    def typical_gain(self) -> int:
        """The mean gain of a backward pair, rounded up."""
        return 1 if self.backward == 0 else (self.excess + self.backward - 1) // self.backward

    def anneal(self, temperature: int, passes: int) -> bool:
        """Shake a copy of the best order and let it cool. True if that improved the best."""
        for at in range(self.count):
            self.trial[at] = self.order[at]
        return self.anneal_trial(temperature, passes)

    def anneal_trial(self, temperature: int, passes: int) -> bool:
        """Sift `trial` with falling noise, and take each stretch of it that is then no worse.

        The noise starts at `temperature` sixteenths of a typical gain.
        """
        for at in range(self.count):
            self.trial_place[self.trial[at]] = at
        start = min(temperature * self.typical_gain(), 1 << 30)
        for left in range(passes - 1, -1, -1):
            # Noise of 16 only breaks ties.
            self._sift_all(16 + start * left // passes)
        for _ in range(MOST_CALM_PASSES):
            if not self._sift_all(1):
                break
        self._undo_free_swaps()
        saved = 0
        first = 0
        furthest = 0
        for at in range(self.count):
            furthest = max(furthest, self.place[self.trial[at]])
            if furthest == at:
                saved += self._adopt_stretch(first, at + 1)
                first = at + 1
        if saved > 0:
            self._measure()
        return saved > 0

    def must_precede(self, u: int, v: int) -> bool:
        """True only if u is before v in every optimal order.

        With v first, either u can move to just before v, or v to just after u. If a weighted
        mean of the two savings is positive whichever items lie between, one of the moves pays.
        This covers Lemmas 7.1, 7.2 and 7.8 of Suderman's thesis.
        """
        of_u = u * self.count
        of_v = v * self.count
        saving = (self.size[u] + self.size[v]) * self.gain[of_u + v]
        for other in range(self.count):
            loss = self.size[u] * self.gain[of_v + other] - self.size[v] * self.gain[of_u + other]
            if loss > 0 and other != u and other != v:
                saving -= loss
                if saving <= 0:
                    self.work += other
                    return False
        self.work += self.count
        return saving > 0

    def _measure(self) -> None:
        self.excess = 0
        self.backward = 0
        for item in range(self.count):
            self.paid[item] = 0
        for at in range(self.count):
            item = self.order[at]
            for before in range(at):
                gain = self.gain[item * self.count + self.order[before]]
                if gain > 0:
                    self.excess += gain
                    self.backward += 1
                    self.paid[item] += gain
                    self.paid[self.order[before]] += gain
        self.work += self.count * self.count // 2

    def _sift_all(self, noise: int) -> bool:
        moved = False
        for item in range(self.count):
            home = self.trial_place[item]
            target = self._best_place(item, noise)
            step = 1 if target > home else -1
            at = home
            while at != target:
                self.trial[at] = self.trial[at + step]
                self.trial_place[self.trial[at]] = at
                at += step
                moved = True
            self.trial[target] = item
            self.trial_place[item] = target
        return moved

    def _best_place(self, item: int, noise: int) -> int:
        row = item * self.count
        home = self.trial_place[item]
        # An item seldom wins back much more than it pays now, so the scan stops early.
        ceiling = 2 * self.paid[item] + noise // 4
        target = home
        best = -self.random.below(noise)
        for side in range(2):
            step = 2 * side - 1
            cost = 0
            at = home + step
            while 0 <= at < self.count and cost <= ceiling:
                cost += step * self.gain[row + self.trial[at]]
                if 16 * cost - noise + 1 < best:
                    score = 16 * cost - self.random.below(noise)
                    if score < best:
                        best = score
                        target = at
                at += step
            self.work += 10 + (at - home) * step
        return target

    def _undo_free_swaps(self) -> None:
        """Ties put back as in the best order leave shorter stretches to choose between."""
        for start in range(1, self.count):
            item = self.trial[start]
            at = start
            while (
                at > 0
                and self.place[self.trial[at - 1]] > self.place[item]
                and self.gain[item * self.count + self.trial[at - 1]] == 0
            ):
                self.trial[at] = self.trial[at - 1]
                at -= 1
            self.trial[at] = item

    def _adopt_stretch(self, first: int, last: int) -> int:
        saved = 0
        for at in range(first, last):
            item = self.trial[at]
            for after in range(at + 1, last):
                if self.place[self.trial[after]] < self.place[item]:
                    saved += self.gain[item * self.count + self.trial[after]]
        self.work += (last - first) * (last - first) // 2
        if saved < 0:
            return 0
        for at in range(first, last):
            self.order[at] = self.trial[at]
            self.place[self.trial[at]] = at
        return saved
