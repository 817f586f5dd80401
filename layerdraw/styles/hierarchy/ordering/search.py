"""Crossing reduction: sweeps for a start, then rounds of annealing in which nodes change layers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from layerdraw.graph.walks import breadth_first_order
from layerdraw.solvers.budget import Deadline
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement, Rows
from layerdraw.styles.hierarchy.ordering.problem import CROSSING, Problem
from layerdraw.styles.hierarchy.ordering.statement import Statement
from layerdraw.styles.hierarchy.ordering.ties import follow_input_order
from layerdraw.styles.hierarchy.parts import Part
from layerdraw.styles.hierarchy.ranking.ranks import shortest_layers


class Effort(NamedTuple):
    work: int
    """For each node and link. A unit is about one entry scanned, some 5 ns."""
    most_work: int
    starts: int
    rounds: int
    free_share: int
    """The percentage of the work for an undirected graph, which gains more from each move."""


_EFFORTS = {
    "fast": Effort(6_000, 3_000_000_000, 1, 1, 60),
    "normal": Effort(48_000, 6_000_000_000, 1, 5, 32),
    "best": Effort(900_000, 20_000_000_000, 6, 18, 60),
}
_LARGE = 1500
"""With more nodes and links than this, there is work enough for only a few moves a node."""
_SLICE = 20_000_000
_LAYER_PRICE = CROSSING
_FREE_LAYER_PRICE = CROSSING // 4
_GROWTH, _CLUSTERED_GROWTH = 150, 120
"""The layers may grow to this percentage of the first ones, and three more."""
_HOT, _WARM, _COLD = 110, 60, 20
"""Temperatures, in the units of `CROSSING`."""


@dataclass(slots=True)
class Ordered:
    rows: list[Rows]
    """Each part's rows of tokens."""
    proven: bool | None
    """Whether no order of these layers has fewer crossings; None if that was not examined."""


class _Found(NamedTuple):
    cost: int
    crossing_cost: int
    rows: Rows


def order_parts(model: Model, parts: list[Part], layer: list[int]) -> Ordered:
    """Order each part, within a budget of work that the parts share by their size."""
    scene = model.scene
    effort = _EFFORTS[scene.options.effort]
    rate = min(effort.work, effort.most_work // max(1, len(model.names) + len(model.ends)))
    ordered = Ordered([], True if scene.options.effort == "best" else None)
    for part in parts:
        if len(part.nodes) == 1 and not part.clusters and not model.pins:
            ordered.rows.append([part.nodes])
            continue
        statement = Statement(model, part, layer)
        search = _Search(statement.problem, scene.options.seed, scene.deadline)
        rows = search.run(effort._replace(work=rate))
        if ordered.proven is not None and search.best.crossing_cost:
            from layerdraw.styles.hierarchy.ordering.exact import reorder_exactly

            rows, proven = reorder_exactly(search.arrangement, rows, scene.deadline)
            ordered.proven &= proven
        ordered.rows.append(statement.tokens(rows))
    return ordered


class _Search:
    def __init__(self, problem: Problem, seed: int, deadline: Deadline) -> None:
        self.problem = problem
        self.deadline = deadline
        self.arrangement = Arrangement(problem, seed)
        self.board = self.arrangement.board
        self.size = len(problem.cluster) + len(problem.tail)
        self.is_large = self.size > _LARGE
        self.is_free = not any(problem.minlen) and not any(problem.pinned)
        """Whether every node may go to any layer."""
        self.is_rigid = all(problem.pinned)
        self.board.layer_price = _FREE_LAYER_PRICE if self.is_free else _LAYER_PRICE
        growth = _CLUSTERED_GROWTH if problem.corners else _GROWTH
        self.tallest = (max(problem.layer) + 1) * growth // 100 + 3
        self.best = self._start(problem.layer, 1, shuffled=False)

    def run(self, effort: Effort) -> Rows:
        if not self._is_done():
            self._search(effort)
        rows = self.arrangement.tightened(self.best.rows, self.problem.residents)
        return follow_input_order(self.arrangement, rows)

    def _is_done(self) -> bool:
        if self.deadline.passed():
            return True
        return self.best.crossing_cost == 0 and not self.arrangement.pays_tolls(self.best.rows)

    def _search(self, effort: Effort) -> None:
        layerings = self._layerings()
        self._keep(self._start(layerings[0], -1, shuffled=False))
        for layer in layerings[1:]:
            self._keep(self._start(layer, 1, shuffled=False))
        # Clusters and pairs hardly move in the search, so their first order matters more.
        constrained = bool(self.problem.corners or self.problem.pairs)
        for i in range(min(12, 6000 // self.size) if constrained else 0):
            self._keep(self._start(layerings[0], 1 - i % 2 * 2, shuffled=True))

        work, starts, rounds = effort.work * self.size, effort.starts, effort.rounds
        if self.is_large:
            starts, rounds = 1, 1 + rounds // 6
            work = work * 3 // 5
            self.arrangement.annealer.usual = 2
        elif self.is_free:
            # With no direction in the way, one long descent does better than several short ones.
            work, rounds = work * effort.free_share // 100, starts + (rounds - starts) // 6
        elif constrained or self.is_rigid:
            starts, rounds = 3 * starts, rounds + 2 * starts
        spare = 15 if self.is_large else 100 if self.is_free else 60
        for i in range(rounds):
            if self._is_done():
                break
            rows = self.best.rows
            if 0 < i < starts:
                rows = self._start(layerings[i % len(layerings)], 1 - i % 2 * 2, shuffled=True).rows
            is_fresh = i < starts
            self._keep(
                self._anneal(rows, spare if is_fresh else spare // 2, work // rounds, is_fresh)
            )
        # Spare layers leave edges longer than they need be.
        if not self.is_large and not self.deadline.passed():
            self.board.load(self.best.rows)
            self.arrangement.loosen(0, 0)
            self._cool(min(work // 8, 10_000 * self.size), 4, 0, enough=-1)
            self._keep(self._found())

    def _layerings(self) -> list[list[int]]:
        """The given layers and, where directions are free, two that grow from a single node."""
        problem = self.problem
        found = [problem.layer]
        if self.is_free:
            links = list(zip(problem.tail, problem.head, problem.pull, strict=True))
            neighbours = [
                [links[e][0] + links[e][1] - v for e in own]
                for v, own in enumerate(self.arrangement.links_of)
            ]
            root = 0
            for _ in range(2):
                order = breadth_first_order(neighbours, root)
                if len(order) < len(neighbours):
                    break
                place = {v: i for i, v in enumerate(order)}
                arcs = [(a, b, 1, w) if place[a] < place[b] else (b, a, 1, w) for a, b, w in links]
                layer = shortest_layers(len(order), arcs)
                top = min(layer)
                found.append([each - top for each in layer])
                root = order[-1]
        return found

    def _start(self, layer: list[int], step: int, shuffled: bool) -> _Found:
        rows = self.arrangement.walk(layer, step, shuffled)
        self.arrangement.sweep(rows, step, 16 if self.is_large else 6)
        return self._found()

    def _anneal(self, rows: Rows, spare: int, work: int, is_fresh: bool) -> _Found:
        self.board.load(rows)
        room = 0 if self.is_rigid else max(0, self.tallest - len(rows))
        margin = min(1, room // 2)
        self.arrangement.loosen(min(spare, 100 * (room - 2 * margin) // len(rows)), margin)
        enough = -1 if self.problem.pairs or self.problem.corners else 0
        self._cool(work * 9 // 10, _HOT if is_fresh else _WARM, _COLD, enough)
        self._cool(min(work // 10, 10_000 * self.size), 0, 0, enough=-1)
        return self._found()

    def _cool(self, work: int, hot: int, cold: int, enough: int) -> None:
        slices = work // _SLICE + 1
        for i in range(slices):
            if self.deadline.passed() or self.board.crossing_cost <= enough:
                return
            start, stop = (hot + (cold - hot) * k // slices for k in (i, i + 1))
            self.arrangement.annealer.run(work // slices + 1, start, stop, enough)
            self.deadline.progress(f"ordering: {self.board.crossing_cost // CROSSING:,} crossings")

    def _found(self) -> _Found:
        rows = self.board.rows()
        tight = self.arrangement.tightened(rows, self.arrangement.count)
        if len(tight) < len(rows):
            self.board.load(tight)
        return _Found(self.board.cost, self.board.crossing_cost, tight)

    def _keep(self, found: _Found) -> None:
        if found.cost < self.best.cost:
            self.best = found
