"""The search for one order: sweeps for a start, then rounds of annealing while they pay."""

from __future__ import annotations

from typing import NamedTuple

from layerdraw.graph.walks import breadth_first_order
from layerdraw.kernels.hierarchy.ranked_graph import CROSSING, Rows
from layerdraw.solvers.budget import Deadline
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ranking.shortest import shortest_ranks


class SearchEffort(NamedTuple):
    """Work is counted in vertices and segments scanned."""

    round_work: int
    """For each node and link, in one round on a graph with a crossing for each link."""
    starts: int
    rounds: int
    patience: int
    """How many rounds in a row may fail to pay."""
    large_work: int
    """For each node and link of a large graph, which gets one round."""
    most_work: int


EFFORTS = {
    "fast": SearchEffort(8_000, 1, 1, 1, 4_000, 1_500_000_000),
    "normal": SearchEffort(16_000, 1, 8, 2, 30_000, 6_000_000_000),
    "best": SearchEffort(80_000, 6, 24, 24, 600_000, 20_000_000_000),
}
LARGE = 1500
"""With more nodes and links than this, there is work enough for only a few moves a node."""
_SLICE = 40_000_000
"""The work between two looks at the deadline: about a tenth of a second."""
P = dict(  # noqa: C408
    rank=100,
    freerank=25,
    growth=150,
    cgrowth=120,
    hot=110,
    warm=60,
    cold=20,
    spare=60,
    freespare=100,
    lspare=15,
    floor=30,
    expo=50,
    pay=50,
    free=100,
    fin=12,
    lsweeps=16,
    sweeps=6,
    lusual=2,
    lhot=110,
    quench=10,
    hotfree=110,
    peers=1,
)
A: dict[str, int] = {}


class Found(NamedTuple):
    cost: int
    conflict_cost: int
    rows: Rows


class Search:
    def __init__(self, arrangement: Arrangement, effort: SearchEffort, deadline: Deadline) -> None:
        self.arrangement = arrangement
        self.graph = graph = arrangement.graph
        self.order = arrangement.order
        self.effort = effort
        self.deadline = deadline
        self.is_large = graph.size > LARGE
        self.is_free = not any(graph.minlen) and not any(graph.pinned)
        """Whether every node may go to any rank."""
        self.is_rigid = all(graph.pinned)
        self.order.rank_price = P["freerank"] if self.is_free else P["rank"]
        growth = P["cgrowth"] if graph.corners else P["growth"]
        self.tallest = (max(graph.rank) + 1) * growth // 100 + 3

    def run(self) -> Found:
        self.best = self._start(self.graph.rank, 1, shuffled=False)
        if self._is_done():
            return self.best
        rankings = self._rankings()
        self._keep(self._start(rankings[0], -1, shuffled=False))
        for rank in rankings[1:]:
            self._keep(self._start(rank, 1, shuffled=False))
        # Clusters and pairs hardly move in the search, so their first order matters more.
        for i in range(min(12, 6000 // self.graph.size) if self.graph.has_penalties else 0):
            if self._is_done():
                break
            self._keep(self._start(rankings[0], 1 - i % 2 * 2, shuffled=True))
        if self.is_large:
            if not self._is_done():
                self._anneal_large()
            return self.best
        self._anneal_in_rounds(rankings)
        return self.best

    def _is_done(self) -> bool:
        return self.best.conflict_cost == 0 or self.deadline.passed()

    def work_for(self, conflict_cost: int) -> int:
        """One round's work. It grows with the crossings, as does what a round can gain."""
        graph = self.graph
        density = conflict_cost / (CROSSING * max(1, len(graph.tail)))
        share = max(P["floor"] / 100, min(3, density ** (P["expo"] / 100)))
        if self.is_free:
            share *= P["free"] / 100
        return int(self.effort.round_work * graph.size * share)

    def _anneal_in_rounds(self, rankings: list[list[int]]) -> None:
        effort = self.effort
        starts = effort.starts * (3 if self.graph.has_penalties or self.is_rigid else 1)
        spare = P["freespare"] if self.is_free else P["spare"]
        idle = 0
        first = self.best
        for i in range(effort.rounds + starts - effort.starts):
            if self._is_done() or idle >= effort.patience:
                break
            before = self.best
            rows = before.rows
            if 0 < i < starts:
                rows = self._start(rankings[i % len(rankings)], 1 - i % 2 * 2, shuffled=True).rows
            work = self.work_for(before.conflict_cost)
            if i < starts:
                self._keep(self.anneal(rows, spare, work, P["hotfree" if self.is_free else "hot"]))
            else:
                self._keep(self.anneal(rows, spare // 2, work, P["warm"]))
                pays = (before.cost - self.best.cost) * 1_000_000 > work * P["pay"]
                idle = 0 if pays else idle + 1
        # Spare ranks leave edges longer than they need be.
        if self.best is not first and not self.deadline.passed():
            self.order.load(self.best.rows)
            self.arrangement.loosen(0, 0)
            self.cool(self.work_for(self.best.conflict_cost) * P["fin"] // 100, 4, 0, enough=-1)
            self._keep(self.found())

    def _anneal_large(self) -> None:
        effort = self.effort
        work = min(effort.large_work * self.graph.size, effort.most_work)
        self.order.load(self.best.rows)
        self._loosen(P["lspare"])
        self.arrangement.annealer.usual = P["lusual"]
        from layerdraw.styles.hierarchy.ordering.bands import Bands, band_count

        count = band_count(self.order.ranks)
        if count == 1:
            self.cool(work * 9 // 10, P["lhot"], P["cold"], 0)
            self.cool(work // 10, 0, 0, 0)
        else:
            bands = Bands(self.arrangement, count)
            slices = max(3, min(30, work // (count * _SLICE)))
            for i in range(slices):
                if self.deadline.passed():
                    break
                hot, cold = (P["lhot"] * (slices - k) // slices for k in (i, i + 1))
                self._report(bands.cool(work // slices, hot, cold))
            self.order.load(bands.rows)
        self._keep(self.found())

    def _rankings(self) -> list[list[int]]:
        """The given ranks and, where directions are free, two that grow from a single node."""
        graph = self.graph
        found = [graph.rank]
        if self.is_free:
            links = list(zip(graph.tail, graph.head, graph.pull, strict=True))
            neighbours: list[list[int]] = [[] for _ in graph.rank]
            for a, b, _ in links:
                neighbours[a].append(b)
                neighbours[b].append(a)
            root = 0
            for _ in range(2):
                order = breadth_first_order(neighbours, root)
                if len(order) < len(neighbours):
                    break
                place = {v: i for i, v in enumerate(order)}
                arcs = [(a, b, 1, w) if place[a] < place[b] else (b, a, 1, w) for a, b, w in links]
                rank = shortest_ranks(len(order), arcs)
                top = min(rank)
                found.append([each - top for each in rank])
                root = order[-1]
        return found

    def _start(self, rank: list[int], step: int, shuffled: bool) -> Found:
        rows = self.arrangement.walk(rank, step, shuffled)
        self.arrangement.sweep(rows, step, P["lsweeps"] if self.is_large else P["sweeps"])
        return self.found()

    def _loosen(self, spare: int) -> None:
        ranks = self.order.ranks
        room = 0 if self.is_rigid else max(0, self.tallest - ranks)
        margin = min(1, room // 2)
        self.arrangement.loosen(min(spare, 100 * (room - 2 * margin) // ranks), margin)
        for k, v in A.items():
            setattr(self.arrangement.annealer, k, v)

    def anneal(self, rows: Rows, spare: int, work: int, hot: int) -> Found:
        self.order.load(rows)
        self._loosen(spare)
        self.cool(work * (100 - P["quench"]) // 100, hot, min(hot, P["cold"]), 0)
        self.cool(work * P["quench"] // 100, 0, min(hot, 0), enough=-1)
        return self.found()

    def cool(self, work: int, hot: int, cold: int, enough: int) -> None:
        slices = work // _SLICE + 1
        for i in range(slices):
            if self.deadline.passed() or self.arrangement.conflict_cost <= enough:
                return
            start, stop = (hot + (cold - hot) * k // slices for k in (i, i + 1))
            self.arrangement.annealer.run(work // slices + 1, start, stop, enough)
            self._report(self.arrangement.conflict_cost)

    def _report(self, conflict_cost: int) -> None:
        self.deadline.progress(f"ordering: {conflict_cost // CROSSING:,} crossings")

    def found(self) -> Found:
        arrangement = self.arrangement
        rows = arrangement.rows()
        tight = arrangement.tightened(rows, arrangement.count)
        if len(tight) < len(rows):
            arrangement.load(tight)
        return Found(arrangement.cost, arrangement.conflict_cost, tight)

    def _keep(self, found: Found) -> None:
        if found.cost < self.best.cost:
            self.best = found
