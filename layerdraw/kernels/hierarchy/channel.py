"""The links between two rows, and the cheapest ways for one more line to get from row to row."""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import longs

NEVER = 1 << 40


class Channel:
    """A row is a sequence of places, each an interval of x: its items and the gaps between them.

    A way pays the price of each link that it crosses, and its length. It crosses no link with which
    it shares a place.
    """

    def __init__(
        self, upper: array[int], lower: array[int], price: array[int], height: int
    ) -> None:
        """The places of the links' ends, in the order of `lower`."""
        self.upper = upper
        self.lower = lower
        self.price = price
        self.height = height
        self.never: int = NEVER

    def length(self, run: int) -> int:
        """Within 7% of the true length, in integers."""
        run = abs(run)
        return max(run, self.height) + 3 * min(run, self.height) // 8

    def crossed(self, upper: int, lower: int) -> int:
        """The price of the links that one way crosses."""
        total = 0
        for link in range(len(self.price)):
            if (self.upper[link] - upper) * (self.lower[link] - lower) < 0:
                total += self.price[link]
        return total

    def advance(self, start: Ways, stop: Ways, low: array[int], high: array[int], own: int) -> None:
        """Add to each place of `stop` its cheapest way from `start`, with link `own` left out.

        A way keeps its x as far as the place allows. O(places of one row * places of the other).
        """
        count, links = len(start.cost), len(self.price)
        # What a way from a place crosses, less what one from the place before does.
        steps = longs(count + 1)
        for link in range(links):
            if link != own:
                steps[self.upper[link] + 1] += self.price[link]
        reached = passed = 0
        for place in range(len(stop.cost)):
            while reached < links and self.lower[reached] <= place:
                if reached != own:
                    steps[self.upper[reached] + 1] -= self.price[reached]
                reached += 1
            while passed < links and self.lower[passed] < place:
                if passed != own:
                    steps[0] += self.price[passed]
                    steps[self.upper[passed]] -= self.price[passed]
                passed += 1
            best, crossed = self.never, 0
            for source in range(count):
                crossed += steps[source]
                cost = start.cost[source] + crossed
                if cost + self.height < best:
                    x = max(low[place], min(high[place], start.x[source]))
                    cost += self.length(x - start.x[source])
                    if cost < best:
                        best = cost
                        stop.x[place] = x
                        stop.source[place] = source
            stop.cost[place] += best


class Ways:
    """For each place of a row, the cheapest way there so far."""

    def __init__(self, fees: array[int]) -> None:
        self.cost = array("q", fees)
        self.x = longs(len(fees))
        self.source = longs(len(fees))
        """The place that it comes from, in the row above."""

    def close_items(self) -> None:
        """A way may end at an item (an odd place), but not pass through it."""
        for place in range(1, len(self.cost), 2):
            self.cost[place] = NEVER
