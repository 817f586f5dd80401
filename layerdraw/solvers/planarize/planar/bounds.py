"""How many edges a block that does not fit must lose."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.planarize.planar.instance import Embedder, Instance

_GIRTH_WORK = 2_000_000
"""The edges that the search for the girth may follow; it is quadratic at worst."""
_CALL = 60
"""What a test costs besides the size of its graph."""


def counting_bound(block: Instance) -> int:
    """Euler's formula, where a part is a face and no other face is shorter than the girth."""
    girth = _girth(block)
    spent = sum(len(cycle) - girth for cycle in block.cycles)
    return max(1, len(block.edges) - (girth * (block.nodes - 2) - spent) // (girth - 2))


def _girth(block: Instance) -> int:
    """The length of the shortest cycle, or a lower bound where that takes too long to find."""
    neighbours = block.neighbours
    least = 4 if _is_bipartite(neighbours) else 3
    girth, work = block.nodes, 0
    for root in range(block.nodes):
        depth = {root: 0}
        queue = [root]
        for node in queue:
            if 2 * depth[node] + 1 >= girth:
                break
            work += len(neighbours[node])
            for other in neighbours[node]:
                if other not in depth:
                    depth[other] = depth[node] + 1
                    queue.append(other)
                elif depth[other] >= depth[node]:
                    girth = min(girth, depth[node] + depth[other] + 1)
        if girth == least or work > _GIRTH_WORK:
            return least
    return girth


def _is_bipartite(neighbours: list[list[int]]) -> bool:
    side = {0: False}
    queue = [0]
    for node in queue:
        for other in neighbours[node]:
            if other not in side:
                side[other] = not side[node]
                queue.append(other)
            elif side[other] == side[node]:
                return False
    return True


class _OutOfWork(Exception):
    pass


class Prover:
    """Branch and bound on obstructions: minimal sets of edges of which one must go.

    Obstructions that share no removable edge each cost one, which gives the bound. Exponential
    in the number of edges removed, so it stops at a budget of work.
    """

    def __init__(self, block: Instance, lower_bound: int, deadline: Deadline) -> None:
        self.lower_bound = lower_bound
        self._block = block
        self._deadline = deadline
        self._embedder = Embedder(block.nodes, block.rims)
        self._work = 0

    def raise_bound(self, known: int, work: int) -> list[int] | None:
        """Raise `lower_bound` toward a known count. Returns the kept edges of a better optimum."""
        self._work = work
        rims = list(range(self._block.rims))
        free = list(range(self._block.rims, len(self._block.edges)))
        try:
            for count, _ in zip(range(1, known + 1), self._packing(rims, free), strict=False):
                self.lower_bound = max(self.lower_bound, count)
            while self.lower_bound < known:
                if kept := self._search(rims, free, self.lower_bound):
                    return kept
                self.lower_bound += 1
        except _OutOfWork:
            pass
        return None

    def _search(self, held: list[int], free: list[int], allowed: int) -> list[int] | None:
        pending = [(held, free, allowed)]
        while pending:
            held, free, allowed = pending.pop()
            if self._fits(held + free):
                return held + free
            if allowed == 0 or not self._fits(held):
                continue
            packed = list(islice(self._packing(held, free), allowed + 1))
            if len(packed) <= allowed:
                core = min(packed, key=len)
                for i in reversed(range(len(core))):
                    rest = _without(free, core[: i + 1])
                    pending.append((held + core[:i], rest, allowed - 1))
        return None

    def _packing(self, held: list[int], free: list[int]) -> Iterator[list[int]]:
        while not self._fits(held + free):
            core = self._obstruction(held, free)
            yield core
            free = _without(free, core)

    def _obstruction(self, held: list[int], free: list[int]) -> list[int]:
        """Drop runs of free edges for as long as the rest does not fit."""
        core: list[int] = []
        rest, step = list(free), 1
        while rest:
            if not self._fits(held + core + rest[:-step]):
                del rest[-step:]
                step *= 2
            elif step > 1:
                step = max(1, min(step, len(rest)) // 4)
            else:
                core.append(rest.pop())
        return core

    def _fits(self, edges: list[int]) -> bool:
        self._work -= len(edges) + self._block.nodes + _CALL
        if self._work < 0 or self._deadline.passed():
            raise _OutOfWork
        return self._embedder.fits(self._block.ends(edges))


def _without(edges: list[int], gone: list[int]) -> list[int]:
    unwanted = set(gone)
    return [edge for edge in edges if edge not in unwanted]
