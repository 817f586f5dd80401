"""Simulated annealing over the connected plane subgraphs of a graph.

Darts and `rims` are as in `st_graph`, but the kept edges have darts of their own, from a small
pool, so that a dense graph's subgraph stays in the cache. A *corner* is named by the dart that
follows it clockwise, and lies in that dart's face. The parts' own faces are closed to every move.

Every state is connected, plane and keeps the parts clockwise. A move costs about the degree of its
node, times at most `HORIZON`.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.rng import Random

CERTAIN = 65536
# Looking no further than this round a node or a face keeps hubs from making a sweep quadratic.
HORIZON = 48


class SubgraphAnnealer:
    """At each node in turn: add an edge that fits, move the node, or trade an edge for another."""

    def __init__(self, nodes: int, ends: array[int], rims: int, seed: int) -> None:
        darts = len(ends)
        faces = 2 * nodes + 2
        self.nodes = nodes
        self.graph_ends = ends
        self.rims = rims
        self.random = Random(seed)
        self.count = self.best = self.spare = self.clock = self.chance = 0
        self.work = 0
        self.first_dart = ints(nodes + 1)
        self.leaving = ints(darts)
        self.reaching = ints(darts)
        self._index_darts(darts)
        self.pool = ints(3 * nodes)  # The even darts; those from `count` on are free.
        self.edge_of = ints(3 * nodes)
        self.ends = ints(6 * nodes)
        self.following = ints(6 * nodes)
        self.preceding = ints(6 * nodes)
        self.face = ints(6 * nodes)
        self.anchor = ints(nodes)
        self.neighbour_at = ints(nodes)
        self.best_kept = ints(3 * nodes)
        self.length = ints(faces)
        self.closed = ints(faces)
        self.unused = ints(faces)
        self.home_at = ints(faces)
        self.home_corner = ints(faces)
        self.seen_at = ints(faces)
        self.votes = ints(faces)
        self.last_vote = ints(faces)
        self.vote_dart = ints(6 * nodes)
        self.vote_corner = ints(6 * nodes)
        self.earlier_vote = ints(6 * nodes)

    def _index_darts(self, darts: int) -> None:
        for dart in range(darts):
            self.first_dart[self.graph_ends[dart]] += 1
        for node in range(self.nodes):
            self.first_dart[node + 1] += self.first_dart[node]
        for dart in range(darts):
            node = self.graph_ends[dart]
            self.first_dart[node] -= 1
            self.leaving[self.first_dart[node]] = dart
            self.reaching[self.first_dart[node]] = self.graph_ends[dart ^ 1]

    def load(self, edges: array[int], rotation: array[int]) -> None:
        """Start from a spanning connected subgraph, rims first, with its own darts' rotation."""
        for index in range(3 * self.nodes):
            self.pool[index] = 2 * index
        for dart in range(len(rotation)):
            self.edge_of[dart >> 1] = edges[dart >> 1]
            self.ends[dart] = self.graph_ends[2 * edges[dart >> 1] + (dart & 1)]
            self.face[dart] = -1
            self.following[dart] = rotation[dart]
            self.preceding[rotation[dart]] = self.anchor[self.ends[dart]] = dart
        self.spare = 2 * self.nodes + 2
        for face in range(self.spare):
            self.unused[face] = face
        for dart in range(len(rotation)):
            if self.face[dart] < 0:
                face = self._new_face(dart)
                self.closed[face] = dart < 2 * self.rims and dart & 1
        self.count = len(edges)
        self._remember()

    def best_edges(self) -> list[int]:
        """The largest subgraph met since `load`; of equals, the latest."""
        return sorted([self.best_kept[index] for index in range(self.best)])

    def run(self, work: int, chance: int, enough: int) -> None:
        """Sweep for so many steps, giving up an edge with `chance` in `CERTAIN`."""
        self.chance = chance
        self.work = 0
        while self.work < work and self.best < enough:
            for node in range(self.nodes):
                self._visit(node)
            if self.count >= self.best:
                self._remember()

    def _remember(self) -> None:
        self.best = 0
        for node in range(self.nodes):
            dart = self.anchor[node]
            while True:
                if not dart & 1:
                    self.best_kept[self.best] = self.edge_of[dart >> 1]
                    self.best += 1
                dart = self.following[dart]
                if dart == self.anchor[node]:
                    break

    def _visit(self, node: int) -> None:
        self.clock += 1
        self.work += 20
        degree = 0
        movable = True
        dart = self.anchor[node] = self.following[self.anchor[node]]
        while degree == 0 or dart != self.anchor[node]:
            face = self.face[dart]
            if self.closed[face] or self.home_at[face] == self.clock:
                movable = False
            self.home_at[face] = self.neighbour_at[self.ends[dart ^ 1]] = self.clock
            self.home_corner[face] = dart
            degree += 1
            dart = self.following[dart]
        target = self._poll_neighbours(node)
        if target == -2:
            return
        if target >= 0 and movable and self._accepts(degree - self.votes[target]):
            self._relocate(node, target)
        elif not self._trade(node) and self._accepts(1) and self._is_removable(dart):
            self._remove(dart)

    def _accepts(self, loss: int) -> bool:
        for _ in range(loss):
            if self.random.below(CERTAIN) >= self.chance:
                return False
        return True

    def _is_removable(self, dart: int) -> bool:
        return dart >= 2 * self.rims and self.face[dart] != self.face[dart ^ 1]

    def _poll_neighbours(self, node: int) -> int:
        """The other face with most of the node's neighbours, or -1; -2 if an edge was added."""
        target = -1
        most = ties = cast = 0
        for index in range(self.first_dart[node], self.first_dart[node + 1]):
            other = self.reaching[index]
            first = cast
            corner = start = self.anchor[other]
            for _ in range(HORIZON):
                face = self.face[corner]
                self.work += 1
                if self.closed[face]:
                    pass
                elif self.home_at[face] == self.clock:
                    if self.neighbour_at[other] != self.clock:
                        self._insert(self.leaving[index], self.home_corner[face], corner)
                        return -2
                elif self.seen_at[face] != self.clock or self.last_vote[face] < first:
                    if self.seen_at[face] != self.clock:
                        self.seen_at[face] = self.clock
                        self.votes[face] = 0
                        self.last_vote[face] = -1
                    self.vote_dart[cast] = index
                    self.vote_corner[cast] = corner
                    self.earlier_vote[cast] = self.last_vote[face]
                    self.last_vote[face] = cast
                    self.votes[face] += 1
                    cast += 1
                    if self.votes[face] >= most:
                        ties = ties + 1 if self.votes[face] == most else 1
                        most = self.votes[face]
                        if self.random.below(ties) == 0:
                            target = face
                corner = self.following[corner]
                if corner == start:
                    break
            self.anchor[other] = corner
        return target

    def _relocate(self, node: int, target: int) -> None:
        while self.anchor[node] >= 0:
            self._remove(self.anchor[node])
        vote = self.last_vote[target]
        while vote >= 0:
            corner = self.anchor[node]
            while corner >= 0 and self.face[corner] != self.face[self.vote_corner[vote]]:
                corner = self.following[corner]
            self._insert(self.leaving[self.vote_dart[vote]], corner, self.vote_corner[vote])
            vote = self.earlier_vote[vote]

    def _trade(self, node: int) -> bool:
        """Add a missing edge at the node in place of the one edge that it would cross."""
        options = 0
        chosen = crossed = own = -1
        corner = self.anchor[node]
        while True:
            dart = corner
            steps = min(self.length[self.face[corner]], HORIZON)
            self.work += steps
            for _ in range(steps):
                beyond = self.face[dart ^ 1]
                if self.seen_at[beyond] == self.clock and dart >= 2 * self.rims:
                    vote = self.last_vote[beyond]
                    while vote >= 0:
                        self.work += 1
                        if self.neighbour_at[self.reaching[self.vote_dart[vote]]] != self.clock:
                            options += 1
                            if self.random.below(options) == 0:
                                chosen, crossed, own = vote, dart, corner
                            break
                        vote = self.earlier_vote[vote]
                dart = self.following[dart ^ 1]
            corner = self.following[corner]
            if corner == self.anchor[node]:
                break
        if chosen < 0:
            return False
        far = self.vote_corner[chosen]
        if own == crossed:
            own = self.following[own]
        if far == crossed ^ 1:
            far = self.following[far]
        self._remove(crossed)
        self._insert(self.leaving[self.vote_dart[chosen]], own, far)
        return True

    def _new_face(self, dart: int) -> int:
        self.spare -= 1
        face = self.unused[self.spare]
        self.closed[face] = 0
        self.length[face] = self._label(dart, face)
        return face

    def _label(self, dart: int, face: int) -> int:
        length = 0
        while self.face[dart] != face:
            self.face[dart] = face
            dart = self.following[dart ^ 1]
            length += 1
        self.work += length
        return length

    def _insert(self, graph_dart: int, corner: int, far_corner: int) -> None:
        """Add an edge between two corners of a face; `corner` is -1 if its node has no edge."""
        dart = self.pool[self.count]
        self.edge_of[dart >> 1] = graph_dart >> 1
        self.ends[dart] = self.graph_ends[graph_dart]
        self.ends[dart ^ 1] = self.graph_ends[graph_dart ^ 1]
        face = self.face[dart] = self.face[dart ^ 1] = self.face[far_corner]
        self._splice(dart, corner)
        self._splice(dart ^ 1, far_corner)
        self.length[face] += 2
        self.count += 1
        self.work += 20
        if corner < 0:
            return
        one = self.following[dart ^ 1]
        other = self.following[dart]
        while one != dart and other != dart ^ 1:
            one = self.following[one ^ 1]
            other = self.following[other ^ 1]
        shorter = self._new_face(one if one == dart else other)
        self.length[face] -= self.length[shorter]

    def _splice(self, dart: int, corner: int) -> None:
        if corner < 0:
            self.following[dart] = self.preceding[dart] = self.anchor[self.ends[dart]] = dart
        else:
            self.following[dart] = corner
            self.preceding[dart] = self.preceding[corner]
            self.following[self.preceding[corner]] = dart
            self.preceding[corner] = dart

    def _remove(self, dart: int) -> None:
        """Take out an edge between two faces, or the last edge of a node."""
        if self.length[self.face[dart]] > self.length[self.face[dart ^ 1]]:
            dart ^= 1
        face = self.face[dart ^ 1]
        if self.face[dart] != face:
            self.unused[self.spare] = self.face[dart]
            self.spare += 1
            self.length[face] += self._label(dart, face)
        self.length[face] -= 2
        self.count -= 1
        self.pool[self.count] = dart - (dart & 1)
        for side in range(2):
            after = self.following[dart ^ side]
            self.following[self.preceding[dart ^ side]] = after
            self.preceding[after] = self.preceding[dart ^ side]
            self.anchor[self.ends[dart ^ side]] = -1 if after == dart ^ side else after
