"""What each pair of items gains by its order, worked out on demand instead of kept in a matrix.

One gain takes time linear in the entries of its two items, and memory stays linear.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints, longs


class Preferences:
    """Item u has the entries `start[u]` to `start[u + 1]` - 1, sorted by key; at least one.

    For crossings an entry is an edge: its key is the place of its fixed end, and its value its
    weight. For ranked lists, which have `votes`, the key is a list and the value a place in it.
    """

    def __init__(
        self, start: array[int], key: array[int], value: array[int], votes: array[int]
    ) -> None:
        self.count: int = len(start) - 1
        self.start = start
        self.key = key
        self.value = value
        self.votes = votes
        self.ranked: bool = len(votes) > 0
        self.work: int = 0
        self.size = longs(self.count, 1 if self.ranked else 0)
        # An item can gain by standing before another only if its left is below the other's right.
        self.left = ints(self.count)
        self.right = ints(self.count, 1)
        if not self.ranked:
            for item in range(self.count):
                self.left[item] = key[start[item]]
                self.right[item] = key[start[item + 1] - 1]
                for entry in range(start[item], start[item + 1]):
                    self.size[item] += value[entry]

    def gain(self, u: int, v: int) -> int:
        """How much less it costs to have u before v than v before u."""
        self.work += 4
        if self.right[u] < self.left[v]:
            return self.size[u] * self.size[v]
        if self.right[v] < self.left[u]:
            return -self.size[u] * self.size[v]
        total = 0
        below = 0
        other = self.start[v]
        end = self.start[v + 1]
        self.work += 2 * (end - other + self.start[u + 1] - self.start[u])
        for entry in range(self.start[u], self.start[u + 1]):
            key = self.key[entry]
            while other < end and self.key[other] < key:
                below += self.value[other]
                other += 1
            shared = other < end and self.key[other] == key
            if not self.ranked:
                level = self.value[other] if shared else 0
                total += self.value[entry] * (self.size[v] - 2 * below - level)
            elif shared and self.value[entry] < self.value[other]:
                total += self.votes[key]
            elif shared and self.value[entry] > self.value[other]:
                total -= self.votes[key]
        return total

    def fill(self, matrix: array[int], items: array[int], first: int, last: int) -> None:
        """Write the gains of `items[first:last]` against all earlier items, both ways."""
        count = len(items)
        for i in range(first, last):
            for j in range(i):
                gain = self.gain(items[i], items[j])
                matrix[i * count + j] = gain
                matrix[j * count + i] = -gain

    def excess(self, items: array[int], first: int, last: int) -> int:
        """What `items[first:last]` lose by standing after the items before them."""
        total = 0
        for i in range(first, last):
            for j in range(i):
                gain = self.gain(items[i], items[j])
                if gain > 0:
                    total += gain
        return total

    def components(self, by_left: array[int], limit: int) -> array[int]:
        """Number the strongly connected components of "gains by standing before", in order.

        Kosaraju's two passes, each over a linked list of the items not yet reached, so that few
        pairs are looked at. Past `limit` units of work, what is left becomes one component.
        `graph.walks.strong_components` would need the arcs listed, and they are quadratic.
        """
        count = self.count
        finished = self._finishing_order(limit)
        component = ints(count, -1)
        following = ints(count + 1, count)
        for i in range(count):
            following[count if i == 0 else by_left[i - 1]] = by_left[i]
        stack = ints(count)
        number = 0
        for i in range(count - 1, -1, -1):
            if component[finished[i]] >= 0:
                continue
            component[finished[i]] = number
            stack[0] = finished[i]
            height = 1
            while height > 0 and self.work <= limit:
                height -= 1
                item = stack[height]
                previous = count
                other = following[count]
                while other != count and self.left[other] < self.right[item]:
                    if component[other] < 0 and self.gain(other, item) > 0:
                        component[other] = number
                        stack[height] = other
                        height += 1
                    if component[other] < 0:
                        previous = other
                    else:
                        following[previous] = following[other]
                    other = following[other]
            if self.work <= limit:
                number += 1
        return component

    def _finishing_order(self, limit: int) -> array[int]:
        count = self.count
        finished = ints(count)
        stack = ints(count)
        # `ahead` leads to the next item not yet reached, as in a union-find forest.
        ahead = ints(count + 1)
        for item in range(count + 1):
            ahead[item] = item
        resume = ints(count)
        done = 0
        for root in range(count):
            height = 0
            other = root if ahead[root] == root else count
            while other < count or height > 0:
                if other < count:
                    ahead[other] = other + 1
                    stack[height] = other
                    height += 1
                else:
                    height -= 1
                    finished[done] = stack[height]
                    done += 1
                other = count
                if height > 0 and self.work <= limit:
                    item = stack[height - 1]
                    other = _first_unreached(ahead, resume[item])
                    while other < count and self.gain(item, other) <= 0:
                        other = _first_unreached(ahead, other + 1)
                    resume[item] = other
        return finished


def _first_unreached(ahead: array[int], item: int) -> int:
    while ahead[item] != item:
        ahead[item] = ahead[ahead[item]]
        item = ahead[item]
    return item


def inversions(places: array[int], weights: array[int], width: int) -> int:
    """The sum of weight times weight over the pairs in which the greater place comes first.

    Places run from 0 to `width` - 1. A Fenwick tree makes it O(log width) an entry.
    """
    tree = longs(width + 1)
    total = 0
    for entry in range(len(places)):
        at = places[entry] + 1
        while at <= width:
            total += weights[entry] * tree[at]
            at += at & -at
        at = places[entry]
        while at > 0:
            tree[at] += weights[entry]
            at -= at & -at
    return total
