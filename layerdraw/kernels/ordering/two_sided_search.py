"""Crossings between two free trees with linked leaves: a model, a local and an exact search.

Each pair of siblings has a spin: 1 while the lower number stands first, and -1 otherwise. Two
links part at one such pair in each tree, and cross or not by whether those two spins are equal.
Summed over all pairs of links, that gives couplings: a positive one is met by equal spins, a
negative one by unequal spins. The crossings are a constant plus the `excess`: the sum of the
strengths of the couplings that are not met. A layer of a graph is a tree with one inner node.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints, longs
from layerdraw.kernels.rng import Random

# Added to the score of a spin on the favoured side; above any other score.
FAVOUR = 1 << 50


class Couplings:
    """Node v has the children `first[v]` to `first[v + 1]` - 1; nodes 0 and 1 are the roots.

    The links under v are `low[v]` to `high[v]` - 1: in the first tree by their own numbers, and
    in the second by their `ranks`. `side` says which tree a node is in.
    """

    def __init__(
        self, first: array[int], side: array[int], low: array[int], high: array[int]
    ) -> None:
        self.nodes: int = len(side)
        self.first = first
        self.side = side
        self.low = low
        self.high = high
        self.parent = ints(self.nodes, -1)
        self.row = ints(self.nodes)
        self.spins: int = 0
        for node in range(self.nodes):
            for child in range(first[node], first[node + 1]):
                self.parent[child] = node
                self.row[child] = self.spins - first[node]
                self.spins += child - first[node]
        self.lower = ints(self.spins)
        self.higher = ints(self.spins)
        for node in range(2, self.nodes):
            for child in range(first[self.parent[node]], node):
                self.lower[self.row[node] + child] = child
                self.higher[self.row[node] + child] = node
        self.start = ints(self.spins + 1)
        self.other = ints(0)
        self.strength = longs(0)
        self.work: int = 0

    def pair(self, a: int, b: int) -> int:
        """The spin of two siblings."""
        return self.row[b] + a if a < b else self.row[a] + b

    def couple(self, ranks: array[int], weights: array[int]) -> None:
        """List spin p's couplings in `other` and `strength`, from `start[p]` on. O(links²)."""
        links = len(ranks)
        parting = ints(links * links, -1)
        for spin in range(self.spins):
            if self.side[self.lower[spin]] == 1:
                for i in range(self.low[self.lower[spin]], self.high[self.lower[spin]]):
                    for j in range(self.low[self.higher[spin]], self.high[self.higher[spin]]):
                        parting[i * links + j] = spin
                        parting[j * links + i] = spin
        filled = ints(self.spins)
        self._sum_up(parting, ranks, weights, filled)
        for spin in range(self.spins):
            self.start[spin + 1] = self.start[spin] + filled[spin]
            filled[spin] = self.start[spin]
        self.other = ints(self.start[self.spins])
        self.strength = longs(self.start[self.spins])
        self._sum_up(parting, ranks, weights, filled)
        self.work += 20 * links * links

    def _sum_up(
        self, parting: array[int], ranks: array[int], weights: array[int], filled: array[int]
    ) -> None:
        """Count each spin's couplings in `filled`, and write them too if there is room."""
        total = longs(self.spins)
        met = ints(self.spins, -1)
        found = ints(self.spins)
        for spin in range(self.spins):
            if self.side[self.lower[spin]] == 1:
                continue
            count = 0
            for i in range(self.low[self.lower[spin]], self.high[self.lower[spin]]):
                for j in range(self.low[self.higher[spin]], self.high[self.higher[spin]]):
                    other = parting[ranks[i] * len(ranks) + ranks[j]]
                    if other < 0:
                        continue
                    if met[other] != spin:
                        met[other] = spin
                        total[other] = 0
                        found[count] = other
                        count += 1
                    total[other] += weights[i] * weights[j] * (1 if ranks[i] < ranks[j] else -1)
            for i in range(count):
                other = found[i]
                if total[other] != 0:
                    if len(self.other) > 0:
                        self.other[filled[spin]] = other
                        self.other[filled[other]] = spin
                        self.strength[filled[spin]] = total[other]
                        self.strength[filled[other]] = total[other]
                    filled[spin] += 1
                    filled[other] += 1


class LocalSearch:
    """Iterated local search: throw a node somewhere, let the others settle, and keep it or undo.

    The children of v stand in `order[first[v]:first[v + 1]]`, and likewise in `best`.
    """

    def __init__(self, model: Couplings) -> None:
        self.model = model
        self.random = Random(0)
        self.order = array("i", range(model.nodes))
        self.place = array("i", range(model.nodes))
        self.best = array("i", range(model.nodes))
        self.spin = ints(model.spins, 1)
        self.field = longs(model.spins)
        self.excess: int = 0
        for spin in range(model.spins):
            for at in range(model.start[spin], model.start[spin + 1]):
                self.field[spin] += model.strength[at]
                if model.strength[at] < 0 and spin < model.other[at]:
                    self.excess -= model.strength[at]
        self.least: int = self.excess
        self.queue = ints(model.nodes)
        self.queued = ints(model.nodes)
        self.head: int = 0
        self.waiting: int = 0
        self.moved = ints(4 * model.nodes + 2)
        self.moved_from = ints(4 * model.nodes + 2)
        self.moves: int = 0

    def start_from(self, order: array[int]) -> None:
        """Take up this order, and settle it."""
        for at in range(2, self.model.nodes):
            self._move(order[at], at)
        for at in range(2, self.model.nodes):
            self._wake(at)
        self._settle()
        self._keep_if_best()
        self.moves = 0

    def run(self, work: int, temperature: int) -> None:
        """Accept a loss of up to `temperature` sixteenths of a crossing."""
        model = self.model
        end = model.work + work
        while model.work < end and self.least > 0:
            model.work += 30
            node = 2 + self.random.below(model.nodes - 2)
            first = model.first[model.parent[node]]
            last = model.first[model.parent[node] + 1] - 1
            reach = 1 << self.random.below(7)
            first = max(first, self.place[node] - reach)
            last = min(last, self.place[node] + reach)
            if first == last:
                continue
            target = first + self.random.below(last - first)
            before = self.excess
            # The thrown node may move again only after those that it has disturbed.
            self.queued[node] = 1
            self._logged_move(node, target if target < self.place[node] else target + 1)
            self.queued[node] = 0
            self._wake(node)
            self._settle()
            self._keep_if_best()
            if 16 * (self.excess - before) > self.random.below(
                self.random.below(4 * temperature) + 1
            ):
                self._undo()
            self.moves = 0

    def _keep_if_best(self) -> None:
        if self.excess < self.least:
            self.least = self.excess
            for at in range(self.model.nodes):
                self.best[at] = self.order[at]
            self.model.work += self.model.nodes

    def _undo(self) -> None:
        for at in range(self.moves - 1, -1, -1):
            self._move(self.moved[at], self.moved_from[at])
        while self.waiting > 0:
            self._next()

    def _wake(self, node: int) -> None:
        if self.queued[node] == 0:
            self.queued[node] = 1
            self.queue[(self.head + self.waiting) % self.model.nodes] = node
            self.waiting += 1

    def _next(self) -> int:
        node = self.queue[self.head]
        self.head = (self.head + 1) % self.model.nodes
        self.waiting -= 1
        self.queued[node] = 0
        return node

    def _settle(self) -> None:
        while self.waiting > 0:
            node = self._next()
            target = self._best_place(node)
            if target != self.place[node] and self.moves < len(self.moved):
                self._logged_move(node, target)

    def _best_place(self, node: int) -> int:
        model = self.model
        first = model.first[model.parent[node]]
        last = model.first[model.parent[node] + 1]
        target = self.place[node]
        best = 0
        for side in range(2):
            step = 2 * side - 1
            cost = 0
            at = self.place[node] + step
            while first <= at < last:
                spin = model.pair(node, self.order[at])
                cost += self.spin[spin] * self.field[spin]
                if cost < best:
                    best = cost
                    target = at
                at += step
        model.work += 20 + 2 * (last - first)
        return target

    def _logged_move(self, node: int, target: int) -> None:
        self.moved[self.moves] = node
        self.moved_from[self.moves] = self.place[node]
        self.moves += 1
        self._move(node, target)

    def _move(self, node: int, target: int) -> None:
        at = self.place[node]
        step = 1 if target > at else -1
        while at != target:
            self.order[at] = self.order[at + step]
            self.place[self.order[at]] = at
            self._flip(self.model.pair(node, self.order[at]))
            at += step
        self.order[target] = node
        self.place[node] = target

    def _flip(self, spin: int) -> None:
        model = self.model
        self.excess += self.spin[spin] * self.field[spin]
        self.spin[spin] = -self.spin[spin]
        for at in range(model.start[spin], model.start[spin + 1]):
            other = model.other[at]
            self.field[other] += 2 * self.spin[spin] * model.strength[at]
            if self.spin[other] * self.field[other] < 0:
                self._wake(model.lower[other])
                self._wake(model.higher[other])
        model.work += 10 + 5 * (model.start[spin + 1] - model.start[spin])


class BranchAndBound:
    """Branch and bound over the spins, closed transitively (Nöllenburg and others 2009).

    A spin that is still open, which is 0, costs at least the cheaper of its two values against
    the decided ones. `bound` is twice the excess that this comes to. The spins of the `favoured`
    side, if that is 0 or 1, are decided first.
    """

    def __init__(self, model: Couplings, favoured: int) -> None:
        self.model = model
        self.favoured: int = favoured
        self.spin = ints(model.spins)
        self.found = ints(model.spins)
        self.field = longs(model.spins)
        self.open = longs(model.spins)
        for spin in range(model.spins):
            for at in range(model.start[spin], model.start[spin + 1]):
                self.open[spin] += abs(model.strength[at])
        self.bound: int = 0
        self.trail = ints(model.spins)
        self.decided: int = 0
        self.mark = ints(model.spins + 1)
        self.untried = ints(model.spins + 1)
        self.depth: int = 0
        self.steps: int = 0
        self.finished: bool = False

    def search(self, work: int, below: int) -> bool:
        """Go on for so much work. True if it stops at spins, in `found`, of excess `below` that."""
        end = self.model.work + work
        while self.model.work < end and not self.finished:
            self.steps += 1
            if self.bound >= 2 * below:
                self._backtrack()
            elif self.decided == self.model.spins:
                for spin in range(self.model.spins):
                    self.found[spin] = self.spin[spin]
                return True
            else:
                self._branch(2 * below - self.bound)
        return False

    def _branch(self, room: int) -> None:
        model = self.model
        chosen = 0
        best = -1
        is_forced = False
        for spin in range(model.spins):
            if self.spin[spin] == 0:
                pull = abs(self.field[spin])
                parent = model.parent[model.lower[spin]]
                is_forced = 2 * pull >= room or (
                    pull >= self.open[spin] and model.first[parent + 1] - model.first[parent] == 2
                )
                score = 4 * pull + self.open[spin]
                if model.side[parent] == self.favoured:
                    score += FAVOUR
                if is_forced or score > best:
                    best = score
                    chosen = spin
                if is_forced:
                    break
        model.work += 30 + 2 * model.spins
        value = -1 if self.field[chosen] < 0 else 1
        # The mirror image of an order is as good, so the first spin needs only one value.
        if not is_forced and self.decided > 0:
            self.mark[self.depth] = self.decided
            self.untried[self.depth] = -value
            self.depth += 1
        self._decide(chosen, value)

    def _backtrack(self) -> None:
        if self.depth == 0:
            self.finished = True
            return
        self.depth -= 1
        spin = 0
        while self.decided > self.mark[self.depth]:
            self.decided -= 1
            spin = self.trail[self.decided]
            self._spread(spin, -1)
            self.spin[spin] = 0
        self._decide(spin, self.untried[self.depth])

    def _decide(self, spin: int, value: int) -> None:
        """The decided pairs are a partial order before and after, so no choice contradicts them."""
        model = self.model
        a = model.lower[spin] if value > 0 else model.higher[spin]
        b = model.higher[spin] if value > 0 else model.lower[spin]
        first = model.first[model.parent[a]]
        last = model.first[model.parent[a] + 1]
        self._put_before(a, b)
        for u in range(first, last):
            if u == a or self._is_before(u, a):
                for v in range(first, last):
                    if (v == b or self._is_before(b, v)) and self.spin[model.pair(u, v)] == 0:
                        self._put_before(u, v)
                model.work += 2 * (last - first)

    def _is_before(self, a: int, b: int) -> bool:
        return a != b and self.spin[self.model.pair(a, b)] == (1 if a < b else -1)

    def _put_before(self, a: int, b: int) -> None:
        spin = self.model.pair(a, b)
        self.spin[spin] = 1 if a < b else -1
        self.trail[self.decided] = spin
        self.decided += 1
        self._spread(spin, 1)

    def _spread(self, spin: int, sign: int) -> None:
        """Add a decided spin to the bound and to its open neighbours, or take it away again."""
        model = self.model
        self.bound += sign * (abs(self.field[spin]) - self.spin[spin] * self.field[spin])
        for at in range(model.start[spin], model.start[spin + 1]):
            other = model.other[at]
            if self.spin[other] == 0:
                strength = sign * abs(model.strength[at])
                self.open[other] -= strength
                self.bound += strength + abs(self.field[other])
                self.field[other] += sign * self.spin[spin] * model.strength[at]
                self.bound -= abs(self.field[other])
        model.work += 10 + 3 * (model.start[spin + 1] - model.start[spin])
