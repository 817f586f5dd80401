"""Simulated annealing over a board: lift a handful of nodes, and put them back where it is best."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import Board
    from layerdraw.kernels.hierarchy.reinsertion import Router
    from layerdraw.kernels.rng import Random


class Annealer:
    """Keeps each node within its bounds and its cluster, and each directed link `minlen` long.

    A link whose `minlen` is 0 may point either way. A node whose `low` is negative stays put.
    """

    def __init__(self, board: Board, router: Router, random: Random, minlen: list[int]) -> None:
        self.board = board
        self.router = router
        self.random = random
        self.minlen = array("i", minlen)
        self.most: int = 40
        self.handful = ints(self.most)
        self.old_layer = ints(self.most)
        self.count: int = 0
        self.held = ints(board.nodes)
        self.earliest = ints(board.nodes)
        self.latest = ints(board.nodes)
        self.troubled = ints(board.nodes)
        self.troubled_count: int = 0
        self.crossed = ints(board.links)
        self.moves: int = 0
        self.usual: int = 5
        """Most handfuls have up to this many nodes, before their leaves."""

    def bound(self, low: list[int], high: list[int]) -> None:
        self.low = array("i", low)
        self.high = array("i", high)

    def run(self, work: int, hot: int, cold: int, enough: int) -> None:
        """Spend this much work, cooling from `hot` to `cold`, or until crossings cost `enough`."""
        board = self.board
        end = board.work + work
        while board.work < end and board.crossing_cost > enough:
            if self.moves % (board.nodes // 2 + 8) == 0:
                self._find_troubled()
            self.moves += 1
            board.work += 64
            if self.troubled_count > 0 and self.random.below(100) < 40:
                seed = self.troubled[self.random.below(self.troubled_count)]
            else:
                seed = self.random.below(board.nodes)
            if self.low[seed] >= 0:
                self._gather(seed)
                self._move(self._tolerance(cold + (hot - cold) * max(0, end - board.work) // work))

    def _tolerance(self, temperature: int) -> int:
        """About -temperature * ln(u) for a uniform u, in integers."""
        halvings = 0
        while self.random.below(2) == 0:
            halvings += 1
        return temperature * (256 * halvings + self.random.below(230)) // 369

    def _find_troubled(self) -> None:
        """List the ends of the links that are crossed."""
        board = self.board
        for link in range(board.links):
            self.crossed[link] = 0
        for layer in range(board.layers - 1):
            if board.channel_cost[layer] > 0:
                count = board.collect(layer, 1)
                self._mark_overtaken(0, count, 1)
                self._mark_overtaken(count - 1, -1, -1)
        self.troubled_count = 0
        for node in range(board.nodes):
            for i in range(board.first[node], board.first[node + 1]):
                if self.crossed[board.link_at[i]]:
                    self.troubled[self.troubled_count] = node
                    self.troubled_count += 1
                    break

    def _mark_overtaken(self, start: int, stop: int, step: int) -> None:
        board = self.board
        furthest = -board.from_spots
        passed = start
        i = start
        while i != stop:
            while board.segment_to[passed] != board.segment_to[i]:
                furthest = max(furthest, step * board.segment_from[passed])
                passed += step
            if step * board.segment_from[i] < furthest:
                self.crossed[board.segment_link[i]] = 1
            i += step

    def _gather(self, seed: int) -> None:
        """Choose a connected handful: mostly a few nodes, each with the leaves that it holds."""
        board = self.board
        wanted = 1 + self.random.below(self.usual)
        if self.random.below(100) < 15:
            wanted = 1 + self.random.below(3 * self.usual)
        self.count = 0
        self._hold(seed)
        for _ in range(4 * wanted):
            if self.count >= wanted:
                break
            node = self.handful[self.random.below(self.count)]
            links = board.first[node + 1] - board.first[node]
            pick = self.random.below(links + board.first_pair[node + 1] - board.first_pair[node])
            if pick < links:
                other = board.other_at[board.first[node] + pick]
                degree = board.first[other + 1] - board.first[other]
                # Hubs are dear to put back, so they come along less often.
                if self.random.below(degree) < 6:
                    self._hold(other)
            elif board.first_pair[node + 1] > board.first_pair[node]:
                self._hold(board.partner[board.first_pair[node] + pick - links])
        for k in range(self.count):
            node = self.handful[k]
            for i in range(board.first[node], board.first[node + 1]):
                other = board.other_at[i]
                if board.first[other + 1] - board.first[other] == 1:
                    self._hold(other)

    def _hold(self, node: int) -> None:
        if self.held[node] or self.low[node] < 0 or self.count == self.most:
            return
        self.held[node] = 1
        self.handful[self.count] = node
        self.count += 1

    def _move(self, tolerance: int) -> None:
        board = self.board
        self._lift()
        self.router.allowance = tolerance - board.price_change()
        placed = 0
        while placed < self.count and self._put_back(self._best_attached()):
            placed += 1
        if placed == self.count and board.price_change() <= tolerance:
            board.commit()
        else:
            board.undo()
            for k in range(self.count):
                board.layer[self.handful[k]] = self.old_layer[k]
            for k in range(self.count):
                node = self.handful[k]
                for i in range(board.first[node], board.first[node + 1]):
                    board.attach(board.link_at[i])
        for k in range(self.count):
            self.held[self.handful[k]] = 0

    def _lift(self) -> None:
        board = self.board
        # Sorted by layer, the handful is in topological order.
        for k in range(1, self.count):
            node = self.handful[k]
            while k > 0 and board.layer[self.handful[k - 1]] > board.layer[node]:
                self.handful[k] = self.handful[k - 1]
                k -= 1
            self.handful[k] = node
        for k in range(self.count):
            node = self.handful[k]
            self.old_layer[k] = board.layer[node]
            board.touch(board.layer[node])
            board.layer[node] = -1
            for i in range(board.first[node], board.first[node + 1]):
                link = board.link_at[i]
                if board.reach[2 * link] >= 0:
                    for layer in range(board.reach[2 * link], board.reach[2 * link + 1] + 1):
                        board.touch(layer)
                    board.reach[2 * link] = -1
                    board.reach[2 * link + 1] = -1
        board.clear_lifted()

    def _best_attached(self) -> int:
        """The place in the handful of the lifted node with the most placed neighbours."""
        board = self.board
        best = -1
        best_score = -1
        for k in range(self.count):
            node = self.handful[k]
            if board.layer[node] >= 0:
                continue
            score = 0
            for i in range(board.first[node], board.first[node + 1]):
                score += board.layer[board.other_at[i]] >= 0
            for i in range(board.first_pair[node], board.first_pair[node + 1]):
                score += board.layer[board.partner[i]] >= 0
            if score > 0:
                score = 16 * score + self.random.below(40)
            if score > best_score:
                best_score = score
                best = k
        board.work += 4 * self.count
        return best

    def _put_back(self, k: int) -> bool:
        board = self.board
        node = self.handful[k]
        self._find_ranges(k)
        # Look near where the node was, or else near its neighbours.
        top = board.layers
        bottom = -1
        for i in range(board.first[node], board.first[node + 1]):
            layer = board.layer[board.other_at[i]]
            if layer >= 0:
                top = min(top, layer)
                bottom = max(bottom, layer)
        centre = self.old_layer[k]
        if bottom >= 0:
            centre = min(max(centre, top), bottom)
        centre = min(max(centre, self.earliest[node]), self.latest[node])
        low = max(self.earliest[node], centre - 3)
        high = min(self.latest[node], centre + 3)
        if top == bottom and self._is_hanging(node) and not board.has_tolls:
            # With one neighbour, no layer beats those beside it.
            low = max(self.earliest[node], min(top - 1, self.latest[node]))
            high = min(self.latest[node], max(top + 1, self.earliest[node]))
        return low <= high and self.router.place(node, low, high)

    def _is_hanging(self, node: int) -> bool:
        board = self.board
        placed = 0
        for i in range(board.first[node], board.first[node + 1]):
            placed += board.layer[board.other_at[i]] >= 0
        return placed == 1

    def _find_ranges(self, target: int) -> None:
        """The layers where the target leaves room for the other lifted nodes."""
        board = self.board
        for k in range(target + 1):
            node = self.handful[k]
            if board.layer[node] < 0:
                limit = self.low[node]
                for i in range(board.first[node], board.first[node + 1]):
                    link = board.link_at[i]
                    if self.minlen[link] > 0 and board.head[link] == node:
                        other = board.other_at[i]
                        layer = board.layer[other]
                        if layer < 0:
                            layer = self.earliest[other]
                        limit = max(limit, layer + self.minlen[link])
                self.earliest[node] = limit
        for k in range(self.count - 1, target - 1, -1):
            node = self.handful[k]
            if board.layer[node] < 0:
                limit = self.high[node]
                for i in range(board.first[node], board.first[node + 1]):
                    link = board.link_at[i]
                    if self.minlen[link] > 0 and board.tail[link] == node:
                        other = board.other_at[i]
                        layer = board.layer[other]
                        if layer < 0:
                            layer = self.latest[other]
                        limit = min(limit, layer - self.minlen[link])
                self.latest[node] = limit
