"""The search for one order: sweeps for a start, then rounds of annealing while they pay."""

from __future__ import annotations

import math
from collections import Counter

from layerdraw.graph.walks import breadth_first_order
from layerdraw.kernels.hierarchy.ranked_graph import CROSSING, RankedGraph, Rows
from layerdraw.light_dataclasses import dataclass
from layerdraw.solvers.budget import SECOND, Deadline
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ranking.shortest import shortest_ranks

_SCAN = 4
"""The budget's units in one of the kernels' `work`: a vertex or a segment scanned."""


@dataclass(frozen=True, slots=True)
class SearchEffort:
    """Work is counted in scans. Each part has its own, so that none depends on another."""

    round_work: int
    """For each node and link, in one round on a graph with as many crossings as links."""
    starts: tuple[int, int]
    """The least and most rounds from a fresh order. They differ more than later ones make up."""
    reheats: int
    """The most rounds from the best order so far."""
    patience: int
    """How many of those in a row may fail to pay."""
    large_sweeps: int
    large_work: int
    """For each node and link of a large graph, which gets one round."""
    most_work: int
    limits_size: bool = True
    """Whether a drawing that has grown much is made smaller, at the price of crossings."""


EFFORTS = {
    "fast": SearchEffort(4_000, (1, 1), 1, 1, 4, 1_200, SECOND // _SCAN),
    "normal": SearchEffort(4_200, (2, 8), 6, 1, 10, 10_000, 20 * SECOND // _SCAN),
    "best": SearchEffort(
        60_000, (12, 24), 12, 6, 24, 400_000, 80 * SECOND // _SCAN, limits_size=False
    ),
}
LARGE = 1500
"""With more nodes and links than this, there is work enough for only a few moves a node."""
_LARGE_BONUS = 5000
"""In nodes and links: a graph that is only just large should not get less work than a small one."""
_SWEEPS = 6
_SHUFFLED_STARTS, _SHUFFLED_SIZE = 12, 6000
"""Clusters and pairs hardly move in annealing, so they get more starts, up to this size in all."""
_LEAST_SHARE, _MOST_SHARE = 0.45, 1.3
"""Of `round_work`. A few crossings stand out, and so are worth more work than their number."""
_WIDE = 140
"""From this size on rows are wider and moves dearer, so a node gets up to twice the work."""
_WORTHWHILE = 20_000
"""A round pays if it lowers the cost by one for each so many scans: a crossing in about 8 ms."""
_HOPEFUL = 3_000
"""The same for a further start, of whose gain a reheat would have made most anyway."""
_FREE_DESCENT = 3
"""With no direction in the way, one round so many times as long beats as many short ones."""
_SCANS_IN_A_PASS = 8
"""For each two vertices of a row, when all are put back once."""
_LEAST_PASS = 0.4
"""With less than this share of a pass, annealing gains less than setting it up costs."""
_SLICE = SECOND // 8 // _SCAN
"""The work between two looks at the deadline."""

HOT, WARM, STRICT = 110, 60, -1
"""First temperatures: a fresh order accepts a new crossing two times in five, a good one seldom."""
_COLD = 20
_QUENCH = 10
"""A round ends with one part in so many of its work at temperature 0."""

_STRAY_PRICE, _LEAST_STRAYS = 15 * CROSSING, 4
"""Peers part only to save fifteen crossings for each that leaves the others, and sixty in all."""
_STRAY_DEGREE = 4
"""One with fewer links would hardly ever save as many."""

_RANK_PRICE = CROSSING
_FREE_RANK_PRICE = CROSSING // 4
"""Lower for an undirected graph, whose first ranks are arbitrary."""
_GROWTH, _CLUSTERED_GROWTH, _MORE_RANKS = 150, 120, 3
"""The ranks may grow to this percentage of the first ones, and so many more."""
_SPARE_PER_CROSSING = 2
"""More spare ranks than the crossings can use would only fill up with drifting nodes."""
SPARE, _FREE_SPARE = 80, 100
"""A fresh round opens a spare rank under this percentage of the ranks; a later one, half."""


@dataclass(frozen=True, slots=True)
class Found:
    cost: int
    conflict_cost: int
    rows: Rows


class Search:
    """Needs ranks that honour every link's `minlen`. Its results do so too."""

    def __init__(self, arrangement: Arrangement, effort: SearchEffort, deadline: Deadline) -> None:
        self.arrangement = arrangement
        self.graph = graph = arrangement.graph
        self.order = arrangement.order
        self.effort = effort
        self.deadline = deadline
        self.is_large = graph.size > LARGE
        self.is_free = not any(graph.minlen) and not any(graph.pinned)
        """Whether every node may go to any rank."""
        self.descent = min(_FREE_DESCENT, effort.starts[1]) if self.is_free else 1
        self.spare = _FREE_SPARE if self.is_free else SPARE
        self.is_rigid = all(graph.pinned)
        self.rank_price = _FREE_RANK_PRICE if self.is_free else _RANK_PRICE
        self.order.rank_price = self.rank_price
        growth = _CLUSTERED_GROWTH if graph.corners else _GROWTH
        self.most_ranks = (max(graph.rank) + 1) * growth // 100 + _MORE_RANKS

    def run(self) -> Found:
        """The cheapest order found. One with no crossing and no penalty ends the search."""
        self.arrangement.tie_peers(self.graph.rank)
        best = self.start(self.graph.rank, 1)
        if self._is_done(best):
            return best
        rankings = _rankings(self.graph) if self.is_free else [self.graph.rank]
        others = [(rankings[0], -1, False)] + [(rank, 1, False) for rank in rankings[1:]]
        if self.graph.has_penalties:
            more = min(_SHUFFLED_STARTS, _SHUFFLED_SIZE // self.graph.size)
            others += [(rankings[0], _direction(i), True) for i in range(more)]
        for other in others:
            best = cheaper(best, self.start(*other))
            if self._is_done(best):
                return best
        return self._anneal_large(best) if self.is_large else self._anneal_small(best, rankings)

    def plain(self) -> Found:
        """The better of two orders on the first ranks, with no annealing."""
        return cheaper(self.start(self.graph.rank, 1), self.start(self.graph.rank, -1))

    def squeeze(self, percent: int, more_ranks: int) -> None:
        """From now on, price length at this percentage, and add at most so many ranks."""
        self.order.rank_price = self.rank_price * percent // 100
        self.order.set_pulls([pull * percent // 100 for pull in self.graph.pull])
        self.most_ranks = max(self.graph.rank) + 1 + more_ranks

    def once_more(self) -> Found:
        """About half a search, from the plain order. Call it after `squeeze`."""
        self.arrangement.tie_peers(self.graph.rank)
        best = self.plain()
        best = cheaper(best, self.anneal(best.rows, 100, self.work_for(best.conflict_cost), HOT))
        work = self.work_for(best.conflict_cost) // 2
        best = cheaper(best, self.anneal(best.rows, 100, work, WARM))
        return self._part_peers(best)

    def _is_done(self, best: Found) -> bool:
        return best.conflict_cost == 0 or self.deadline.passed()

    def start(self, rank: list[int], step: int, shuffled: bool = False) -> Found:
        """An order for these ranks, by a walk down (1) or up (-1) and then sweeps."""
        rows = self.arrangement.walk(rank, step, shuffled)
        self.arrangement.sweep(rows, step, self.effort.large_sweeps if self.is_large else _SWEEPS)
        return self.found()

    def work_for(self, conflict_cost: int) -> int:
        """One round's work. It grows with the crossings, as does what a round can gain."""
        density = conflict_cost / (CROSSING * max(1, len(self.graph.tail)))
        share = max(_LEAST_SHARE, min(_MOST_SHARE, math.sqrt(density)))
        share *= max(1.0, min(2.0, self.graph.size / _WIDE))
        return int(self.effort.round_work * self.graph.size * share)

    def affords_pass(self, rows: Rows, share: float = 1.0) -> bool:
        """Whether there is work enough to price this share of the vertices against their rows."""
        scans = share * _SCANS_IN_A_PASS * sum(len(row) ** 2 for row in rows)
        return scans <= max(self._large_work(), _SLICE)

    def _large_work(self) -> int:
        return min(self.effort.large_work * (self.graph.size + _LARGE_BONUS), self.effort.most_work)

    def _anneal_small(self, best: Found, rankings: list[list[int]]) -> Found:
        best = self._reheat(self._restart(best, rankings))
        best = self._part_peers(best)
        # Spare ranks leave links longer than they need be.
        self.order.load(best.rows)
        self.arrangement.loosen(0, 0)
        self._cool(self.work_for(best.conflict_cost) // 4, 0, 0, enough=-1)
        return cheaper(best, self.found())

    def _restart(self, best: Found, rankings: list[list[int]]) -> Found:
        """Rounds from fresh orders, for as long as they differ so much that another may pay."""
        least, most = self.effort.starts
        if self.is_rigid:
            # Nodes that cannot change rank seldom get out of the order that they start in.
            least = most
        costs: list[int] = []
        for i in range(most // self.descent or 1):
            work = self.descent * self.work_for(best.conflict_cost)
            # The best of i + 1 beats the best of i by about this much.
            hope = (sum(costs) - i * min(costs)) // (i * (i + 1)) if i else 0
            if self._is_done(best) or (i * self.descent >= least and hope * _HOPEFUL < work):
                break
            start = self.start(rankings[i % len(rankings)], _direction(i), True) if i else best
            found = self.anneal(start.rows, self.spare, work, HOT)
            costs.append(found.cost)
            best = cheaper(best, found)
        return best

    def _reheat(self, best: Found) -> Found:
        """Rounds from the best order, for as long as they pay."""
        idle = 0
        for _ in range(self.effort.reheats):
            if self._is_done(best) or idle == self.effort.patience:
                break
            work = self.descent * self.work_for(best.conflict_cost)
            found = self.anneal(best.rows, self.spare // 2, work, WARM)
            idle = 0 if (best.cost - found.cost) * _WORTHWHILE > work else idle + 1
            best = cheaper(best, found)
        return best

    def _part_peers(self, best: Found) -> Found:
        """Let peers with many links leave their rank, if that saves a great many crossings."""
        graph, degree = self.graph, self.order.ends.degree
        level = graph.level
        freed = [v for v, first in enumerate(level) if first != v and degree(v) >= _STRAY_DEGREE]
        if not freed or best.conflict_cost < _STRAY_PRICE * _LEAST_STRAYS * 2:
            return best
        self.order.set_levels(
            [v if degree(v) >= _STRAY_DEGREE else own for v, own in enumerate(level)]
        )
        found = self.anneal(best.rows, SPARE, 2 * self.work_for(best.conflict_cost), HOT)
        rank = graph.ranks_in(found.rows)
        ranks: dict[int, list[int]] = {}
        for v in freed:
            ranks.setdefault(level[v], [rank[level[v]]]).append(rank[v])
        strays = sum(len(each) - max(Counter(each).values()) for each in ranks.values())
        if best.cost - found.cost < _STRAY_PRICE * max(_LEAST_STRAYS, strays):
            self.order.set_levels(level)
            return best
        self.arrangement.tie_peers(rank)
        return found

    def _anneal_large(self, best: Found) -> Found:
        """With no spare ranks: so few moves would only make the links longer."""
        from layerdraw.styles.hierarchy.ordering.bands import Bands

        work = self._large_work()
        if not self.affords_pass(best.rows, _LEAST_PASS):
            return best
        self.order.load(best.rows)
        bands = Bands(self.arrangement)
        # Each slice has other rims, and loads the bands anew.
        slices = max(2, work // (_SLICE * len(bands)))
        for i in range(slices):
            if self.deadline.passed():
                break
            hot, cold = (WARM * (slices - k) // slices for k in (i, i + 1))
            self._report(bands.cool(work // slices, hot, cold))
        self.order.load(bands.rows)
        return cheaper(best, self.found())

    def anneal(self, rows: Rows, spare: int, work: int, hot: int) -> Found:
        """One round from these rows, with spare ranks under this percentage of them."""
        self.order.load(rows)
        room = 0 if self.is_rigid else max(0, self.most_ranks - len(rows))
        useful = _MORE_RANKS + _SPARE_PER_CROSSING * self.arrangement.conflict_cost // CROSSING
        room = min(room, useful)
        margin = min(1, room // 2)
        self.arrangement.loosen(min(spare, 100 * (room - 2 * margin) // len(rows)), margin)
        self._cool(work - work // _QUENCH, hot, min(hot, _COLD), enough=0)
        self._cool(work // _QUENCH, min(hot, 0), min(hot, 0), enough=-1)
        return self.found()

    def _cool(self, work: int, hot: int, cold: int, enough: int) -> None:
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
        """The order in hand, without the ranks that hold no node."""
        arrangement = self.arrangement
        rows = arrangement.rows()
        tight = arrangement.tightened(rows, arrangement.count)
        if len(tight) < len(rows):
            arrangement.load(tight)
        return Found(arrangement.cost, arrangement.conflict_cost, tight)


def cheaper(first: Found, second: Found) -> Found:
    return second if second.cost < first.cost else first


def _direction(turn: int) -> int:
    return -1 if turn % 2 else 1


def _rankings(graph: RankedGraph) -> list[list[int]]:
    """An undirected graph's ranks, and two more that grow from one node: the first, a far one."""
    found = [graph.rank]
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
