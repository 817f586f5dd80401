"""The rows of one `Problem` under the kernels: first orders, spare layers, and annealing."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.annealing import Annealer
from layerdraw.kernels.hierarchy.barycenter import Sweeper
from layerdraw.kernels.hierarchy.layer_order import Board
from layerdraw.kernels.hierarchy.reinsertion import Router
from layerdraw.kernels.rng import Random
from layerdraw.styles.hierarchy.ordering.problem import Problem

Rows = list[list[int]]


class Arrangement:
    def __init__(self, problem: Problem, seed: int) -> None:
        self.problem = problem
        self.count = len(problem.cluster)
        self.random = Random(seed)
        self.board = Board(problem)
        self.sweeper = Sweeper(self.board, problem)
        router = Router(self.board, self.random)
        self.annealer = Annealer(self.board, router, self.random, problem.minlen)
        self.links_of: list[list[int]] = [[] for _ in problem.cluster]
        for link, (tail, head) in enumerate(zip(problem.tail, problem.head, strict=True)):
            self.links_of[tail].append(link)
            self.links_of[head].append(link)
        self.long_links = [link for link, minlen in enumerate(problem.minlen) if minlen > 1]

    def walk(self, layer: list[int], step: int, shuffled: bool) -> Rows:
        """Rows in the order that a depth-first walk down (1) or up (-1) meets their entries."""
        tail, head, count = self.problem.tail, self.problem.head, self.count
        rows: Rows = [[] for _ in range(max(layer) + 1)]
        onward = [
            [e for e in links if (layer[tail[e] + head[e] - v] - layer[v]) * step > 0]
            for v, links in enumerate(self.links_of)
        ]
        starts = [v for v in range(count) if len(onward[v]) == len(self.links_of[v])]
        if shuffled:
            for choices in (starts, *onward):
                self._shuffle(choices)
        seen = [False] * count
        for start in starts:
            rows[layer[start]].append(start)
            stack = [(start, iter(onward[start]))]
            while stack:
                node, links = stack[-1]
                for link in links:
                    other = tail[link] + head[link] - node
                    for passed in range(layer[node] + step, layer[other], step):
                        rows[passed].append(count + link)
                    if not seen[other]:
                        seen[other] = True
                        rows[layer[other]].append(other)
                        stack.append((other, iter(onward[other])))
                        break
                else:
                    stack.pop()
        return rows

    def _shuffle(self, items: list[int]) -> None:
        for i in range(1, len(items)):
            j = self.random.below(i + 1)
            items[i], items[j] = items[j], items[i]

    def sweep(self, rows: Rows, step: int, sweeps: int) -> None:
        """Leave on the board the cheapest of the orders that the sweeps pass through."""
        board = self.board
        board.load(rows)
        # Until the first sweep, clusters are in pieces.
        best, best_cost = rows, None if self.problem.corners else board.cost
        for _ in range(sweeps):
            if best_cost is not None and board.crossing_cost == 0 and not self.problem.pairs:
                break
            self.sweeper.sweep(step)
            step = -step
            if best_cost is None or board.cost < best_cost:
                best, best_cost = board.rows(), board.cost
        if board.cost != best_cost or best is rows:
            board.load(best)

    def pays_tolls(self, rows: Rows) -> bool:
        """Whether a pair is apart or the wrong way round, or a link is in a strange cluster."""
        if not (self.problem.pairs or self.problem.corners):
            return False
        self.board.load(rows)
        return self.board.tolls() > 0

    def layers_of(self, rows: Rows) -> list[int]:
        layer = [0] * self.count
        for i, row in enumerate(rows):
            for entry in row:
                if entry < self.count:
                    layer[entry] = i
        return layer

    def loosen(self, percent: int, margin: int) -> None:
        """Add spare layers: under this share of the layers, and at the top and the bottom."""
        rows = self.board.rows()
        if not self.problem.layers_fixed and (percent or margin):
            loose: Rows = [[] for _ in range(margin)]
            due = self.random.below(100)
            for layer, row in enumerate(rows):
                loose.append(row)
                due += percent
                while due >= 100 and layer + 1 < len(rows):
                    due -= 100
                    loose.append(self.board.row_between(layer))
            rows = loose + [[] for _ in range(margin)]
            self.board.load(rows)
        self.annealer.bound(*self._ranges(rows))

    def _ranges(self, rows: Rows) -> tuple[list[int], list[int]]:
        problem = self.problem
        low, high = [0] * self.count, [len(rows) - 1] * self.count
        if problem.corners or problem.bounds or any(problem.pinned):
            layer = self.layers_of(rows)
            for v, cluster in enumerate(problem.cluster):
                if cluster:
                    low[v], high[v] = (layer[corner] for corner in problem.corners[cluster])
            for bound in problem.bounds:
                limit = layer[bound.anchor] + bound.below * bound.gap
                for v in bound.nodes:
                    if bound.below > 0:
                        low[v] = max(low[v], min(limit, layer[v]))
                    else:
                        high[v] = min(high[v], max(limit, layer[v]))
            for v, pinned in enumerate(problem.pinned):
                if pinned:
                    low[v] = high[v] = layer[v]
        for v, links in enumerate(self.links_of):
            # Putting back a hub costs its degree times the width, and seldom gains.
            if v >= problem.residents or len(links) > 200:
                low[v] = -1
        return low, high

    def tightened(self, rows: Rows, residents: int) -> Rows:
        """The rows without those that hold none of the first nodes, as far as `minlen` allows."""
        problem = self.problem
        if problem.layers_fixed:
            return rows
        slack = {}
        if self.long_links:
            layer = self.layers_of(rows)
            for link in self.long_links:
                span = layer[problem.head[link]] - layer[problem.tail[link]]
                slack[self.count + link] = span - problem.minlen[link]
        kept = []
        for row in rows:
            if row and min(row) < residents:
                kept.append(row)
                continue
            passing = [entry for entry in row if entry in slack]
            if any(slack[entry] <= 0 for entry in passing):
                kept.append(row)
                continue
            for entry in passing:
                slack[entry] -= 1
        return kept
