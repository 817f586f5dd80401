"""Two trees that are both free, as a model of couplings: its best order so far, and its bound."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.ordering.two_sided_search import Couplings, LocalSearch
from layerdraw.solvers.budget import PYTHON_STEP, Budget
from layerdraw.solvers.ordering.trees import Link, Tree


class TreePair:
    """Building it takes time and memory quadratic in the different links."""

    def __init__(self, trees: Sequence[Tree], links: Iterable[Link], budget: Budget) -> None:
        self.trees = trees
        self.budget = budget
        self.bound = 0
        """No order has less excess."""
        self.nodes = [(0, 0), (1, 0)]
        """The side and the tree's own number of each node of the model."""
        first = array("i")
        for side, node in self.nodes:
            first.append(len(self.nodes))
            self.nodes += [(side, child) for child in trees[side].children[node]]
        first.append(len(self.nodes))

        weights = Counter(links)
        places = [tree.places() for tree in trees]
        by_first = sorted(weights, key=lambda link: places[0][link[0]])
        by_second = sorted(weights, key=lambda link: places[1][link[1]])
        rank = {link: at for at, link in enumerate(by_second)}
        sides = array("i", [side for side, _ in self.nodes])
        self.model = Couplings(first, sides, *self._ranges(first, by_first))
        self.model.couple(
            array("i", map(rank.__getitem__, by_first)),
            array("q", map(weights.__getitem__, by_first)),
        )
        self.local_search = LocalSearch(self.model)
        self.local_search.start_from(self.local_search.best)

    def _ranges(self, first: array[int], links: list[Link]) -> tuple[array[int], array[int]]:
        """Where the links under each node start and end, when sorted by that node's side."""
        degree = Counter(end for link in links for end in enumerate(link))
        size = [degree[node] for node in self.nodes]
        for node in reversed(range(len(size))):
            size[node] += sum(size[first[node] : first[node + 1]])
        low = ints(len(size))
        for node in range(len(size)):
            starts = accumulate(size[first[node] : first[node + 1]], initial=low[node])
            for child, start in zip(range(first[node], first[node + 1]), starts, strict=False):
                low[child] = start
        return low, array("i", map(sum, zip(low, size, strict=True)))

    @property
    def excess(self) -> int:
        return self.local_search.least

    @property
    def gap(self) -> int:
        return self.excess - self.bound

    def is_open(self) -> bool:
        """Whether there is both something to prove and budget left. Pays for the kernels' work."""
        self.budget.spend(self.model.work + 30 * PYTHON_STEP)
        self.model.work = 0
        self.budget.deadline.progress(f"ordering: at most {self.gap:,} above the optimum")
        return self.gap > 0 and not self.budget.used_up()

    def raise_bound(self, bound: int) -> None:
        self.bound = max(self.bound, min(bound, self.excess))

    def try_spins(self, spins: Sequence[float]) -> None:
        """Settle the order that is nearest to these spins, and keep it if it is the best."""
        model = self.model
        wins = [0.0] * model.nodes
        for lower, higher, spin in zip(model.lower, model.higher, spins, strict=True):
            wins[lower] += spin
            wins[higher] -= spin
        order = sorted(range(model.nodes), key=lambda node: (model.parent[node], -wins[node]))
        self.budget.spend(PYTHON_STEP * (3 * model.spins + 10 * model.nodes))
        self.local_search.start_from(array("i", order))

    def write_back(self) -> None:
        """Put the trees in the best order."""
        first, best = self.model.first, self.local_search.best
        for at, (side, node) in enumerate(self.nodes):
            children = best[first[at] : first[at + 1]]
            self.trees[side].children[node] = [self.nodes[child][1] for child in children]
