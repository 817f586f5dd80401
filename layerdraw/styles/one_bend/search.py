"""Budgeted searches for a Hamiltonian order, and for a base path with handles (sections 5.1, 5.5).

Both problems are NP-hard, so finding nothing proves nothing. Graphs here are connected and planar.
"""

from __future__ import annotations

import random
from array import array
from collections.abc import Sequence
from itertools import accumulate, pairwise

from layerdraw.graph.simple import SimpleGraph
from layerdraw.kernels.one_bend.subhamiltonian_cycle import SubhamiltonianCycle
from layerdraw.recognize.outerplanarity import has_outerplanar_edges, with_apex
from layerdraw.recognize.planarity import (
    Pair,
    dart_ends,
    dart_faces,
    dart_turns,
    embedded,
    renumbered_blocks,
    rotation,
    starting_at,
)
from layerdraw.solvers.budget import Deadline
from layerdraw.styles.one_bend.book_embedding import on_two_pages, opened
from layerdraw.styles.one_bend.levels import top_row
from layerdraw.styles.one_bend.plan import RowPlan
from layerdraw.styles.straight.room import pair_of

# What setting up one attempt costs for each edge.
_SETUP_WORK = 1000
# What an attempt may use for each node even when the budget is spent.
_LEAST_WORK = 500
_ATTEMPTS = 20
"""Each tries another embedding, since only some may have a closed curve."""
_ROUNDS = 60
"""Of opening faces, when edges may be left out."""


class OrderSearch:
    """Each search has the whole budget, and goes on from the random state of the last."""

    def __init__(self, budget: int, seed: int, deadline: Deadline) -> None:
        self._budget = self._left = budget
        self._random = random.Random(seed)
        self._deadline = deadline

    def hamiltonian(self, count: int, edges: Sequence[Pair]) -> RowPlan | None:
        """All nodes on one row, with arcs on both sides."""
        self._left = self._budget
        rings = []
        for nodes, pairs in renumbered_blocks(count, edges):
            ring = self._ring(len(nodes), pairs, _ATTEMPTS)
            if ring is None:
                return None
            rings.append([nodes[place] for place in ring])
        return _on_one_row(count, edges, rings)

    def nearly_hamiltonian(self, count: int, edges: Sequence[Pair]) -> tuple[RowPlan, list[Pair]]:
        """The same for as many of the edges as the longest curves allow, and those edges."""
        rings = []
        left_out: set[Pair] = set()
        for nodes, pairs in renumbered_blocks(count, edges):
            self._left = self._budget * len(pairs) // len(edges) // 8
            ring = self._ring(len(nodes), pairs, 1)
            if ring is None:
                self._left = self._budget * len(pairs) // len(edges)
                ring, lost = self._ring_at_a_loss(len(nodes), pairs)
                left_out.update((nodes[a], nodes[b]) for a, b in lost)
            rings.append([nodes[place] for place in ring])
        kept = [edge for edge in edges if edge not in left_out]
        return _on_one_row(count, kept, rings), kept

    def with_handles(self, count: int, edges: Sequence[Pair]) -> RowPlan | None:
        """Leave out a connected set of handles, grown toward the nodes that the curve misses."""
        self._left = self._budget
        neighbours = SimpleGraph.from_pairs([""] * count, edges).neighbours
        handles: set[int] = set()
        cycle = self._new_cycle(count, edges)
        while self._may_go_on():
            closed = self._run(cycle, count, edges, handles)
            base = cycle.nodes()
            if closed and (plan := _with_handles(count, edges, base, cycle.gateway)):
                return plan
            missed = set(range(count)).difference(base, handles) or {base[-1]}
            handles.update(_way_to(neighbours, sorted(handles) or [min(missed)], missed))
            inner = [(a, b) for a, b in edges if a in handles and b in handles]
            if len(handles) > min(count - 3, count * 2 // 3) or not has_outerplanar_edges(
                count, inner
            ):
                handles.clear()
                cycle = self._new_cycle(count, edges)
        return None

    def _ring(self, count: int, edges: list[Pair], attempts: int) -> list[int] | None:
        """A block's nodes along a closed curve that crosses no edge."""
        if count <= 3:
            return list(range(count))
        if around := rotation(count + 1, with_apex(count, edges, range(count))):
            return around[count]
        for _ in range(attempts):
            cycle = self._new_cycle(count, edges)
            if self._run(cycle, count, edges, set()):
                return cycle.nodes()
            if not self._may_go_on():
                break
        return None

    def _ring_at_a_loss(self, count: int, edges: list[Pair]) -> tuple[list[int], list[Pair]]:
        """Open faces beside the nodes that the curve misses until it closes; then start again."""
        best: tuple[list[int], list[Pair]] | None = None
        avoided = edges
        for _ in range(_ROUNDS):
            cycle = self._new_cycle(count, avoided)
            closed = self._run(cycle, count, avoided, set(), parts=4)
            path = cycle.nodes()
            found = on_two_pages(count, edges, avoided, path + path[:1] * closed)
            if best is None or len(found[1]) < len(best[1]):
                best = found
            if not best[1] or not self._may_go_on():
                break
            missed = sorted(set(range(count)).difference(path)) or path[-1:]
            some = self._random.sample(missed, 1 + len(missed) // 3)
            avoided = edges if closed else opened(count, avoided, some, self._random)
        assert best is not None
        return best

    def _new_cycle(self, count: int, edges: Sequence[Pair]) -> SubhamiltonianCycle:
        """A search in one of the graph's embeddings, which the order of the edges picks."""
        ends = dart_ends(self._random.sample(edges, len(edges)))
        turns = dart_turns(count, ends)
        assert turns is not None
        faces = dart_faces(turns)
        corners = array("i", [ends[dart] for face in faces for dart in face])
        starts = array("i", accumulate(map(len, faces), initial=0))
        return SubhamiltonianCycle(count, corners, starts, self._random.getrandbits(30))

    def _run(
        self,
        cycle: SubhamiltonianCycle,
        count: int,
        edges: Sequence[Pair],
        left_out: set[int],
        parts: int = 1,
    ) -> bool:
        """Search with at most one in so many parts of what is left of the budget."""
        flags = array("i", [node in left_out for node in range(count)])
        budget = min(self._left // parts, count * (2000 + 60 * count))
        closed = cycle.search(flags, max(budget, _LEAST_WORK * count))
        self._left -= cycle.work + _SETUP_WORK * len(edges)
        return closed

    def _may_go_on(self) -> bool:
        return self._left > 0 and not self._deadline.passed()


def _on_one_row(count: int, edges: Sequence[Pair], rings: list[list[int]]) -> RowPlan:
    """Splice the blocks' rings at their cut nodes, and see on which side each edge falls."""
    after: dict[int, int] = {}
    for ring in rings:
        cut = next((node for node in ring if node in after), ring[0])
        after.update(pairwise([*starting_at(ring, cut), after.get(cut, cut)]))
    order = [0]
    while len(order) < count:
        order.append(after[order[-1]])
    around = embedded(count, _closed(edges, order))
    return RowPlan([], order, {pair_of(*pair) for pair in _on_one_side(around, order)})


def _closed(edges: Sequence[Pair], ring: list[int], *more: Pair) -> list[Pair]:
    """The edges together with a cycle, and any more, none of them twice."""
    pairs = (*edges, *pairwise([*ring, ring[0]]), *more)
    return list(dict.fromkeys(pair_of(a, b) for a, b in pairs))


def _on_one_side(around: list[list[int]], ring: list[int]) -> list[Pair]:
    """The edges that leave a cycle to its left, in order along it, each with its far end first."""
    found = []
    for at, node in enumerate(ring):
        turn = starting_at(around[node], ring[at - 1])
        found += [(other, node) for other in turn[1 : turn.index(ring[(at + 1) % len(ring)])]]
    return found


def _with_handles(
    count: int, edges: Sequence[Pair], base: list[int], gateway: int
) -> RowPlan | None:
    """The plan for a base path, if both its ends can reach the gateway, which is a handle."""
    on_base = set(base)
    if gateway in on_base:
        return None
    around = rotation(count, _closed(edges, base, (base[0], gateway), (base[-1], gateway)))
    if around is None:
        return None
    above = _on_one_side(around, base)
    if (gateway, base[0]) not in above:
        above = _on_one_side([near[::-1] for near in around], base)
    real = {pair_of(a, b) for a, b in edges}
    legs = [leg for leg in above if leg[0] not in on_base and pair_of(*leg) in real]
    inside = {pair_of(a, b) for a, b in above if a in on_base}
    return RowPlan(top_row(count, edges, on_base, legs), base, inside)


def _way_to(neighbours: list[list[int]], sources: list[int], goals: set[int]) -> list[int]:
    """A shortest path from a goal back to a source."""
    back = {node: node for node in sources}
    queue = list(sources)
    for node in queue:
        if node in goals:
            break
        fresh = [other for other in neighbours[node] if other not in back]
        back.update(dict.fromkeys(fresh, node))
        queue += fresh
    way = [node]
    while back[way[-1]] != way[-1]:
        way.append(back[way[-1]])
    return way
