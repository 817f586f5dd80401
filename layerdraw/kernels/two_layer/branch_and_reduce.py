"""Two-layer planarization: the kernel, the p-components, a lower bound and the branching rules.

A *piece* is a connected graph without its leaves, since no leaf edge need ever be removed. A node
that had leaves is *leafy*. Each edge is three integers: its two ends, each as twice the node plus
one if leafy, and its number in the input. A *fork* has three or more neighbours in the piece; a
*leg* is a leafy node with one.

The kernel is from Dujmović et al., "A fixed-parameter approach to 2-layer planarization"; the
p-components and rules are from Suderman, "Layered Graph Drawing" (2005), sections 6.2 and 6.4.
Every method takes time linear in the size of the piece. The lower bound is at least the
papers', as `_bound_parts` explains.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints

# One reduction may open the way for another. A cap on the rounds keeps the time linear.
MOST_ROUNDS = 24
# The score of an arm that ends at a fork with no leaf. Three of these call for other rules.
BARE_FORK = 1000


class BranchAndReduce:
    """Working space for the pieces of one graph. Half-edges 2e and 2e + 1 make up edge e."""

    def __init__(self, node_count: int, edge_count: int) -> None:
        # A node that is cut in two gets the twin `node + node_count`.
        self.twin_offset: int = node_count
        self.halves: int = 0
        self.end: array[int] = ints(2 * edge_count)
        self.following: array[int] = ints(2 * edge_count)
        self.number: array[int] = ints(edge_count)
        self.dropped: array[int] = ints(edge_count)
        self.walked: array[int] = ints(edge_count)
        self.first: array[int] = ints(2 * node_count)
        self.degree: array[int] = ints(2 * node_count)
        self.leafy: array[int] = ints(2 * node_count)
        self.visit: array[int] = ints(2 * node_count)
        self.low: array[int] = ints(2 * node_count)
        self.entry: array[int] = ints(2 * node_count)
        self.part: array[int] = ints(2 * node_count)
        self.order: array[int] = ints(2 * node_count)
        self.load: array[int] = ints(2 * node_count)
        self.part_end: array[int] = ints(edge_count + 1)
        self.part_bound: array[int] = ints(edge_count)
        self.packed_array: array[int] = ints(3 * edge_count)
        self.packed: array[int] = self.packed_array
        self.arms: array[int] = ints(3)
        self.removed: list[int] = []
        self.parts: int = 0
        self.reached: int = 0

    def reduce(
        self, piece: array[int], without: list[int]
    ) -> tuple[list[int], list[tuple[bytes, int]]]:
        """Take out the edges at the given places, and break up what is left.

        Returns the numbers of those edges and of others that may as well go, and the
        independent pieces that remain, each with a lower bound.
        """
        self._unpack(piece)
        self.removed = []
        for edge in without:
            self._remove(edge)
        self._link()
        for rounds_left in range(MOST_ROUNDS, -1, -1):
            before = len(self.removed)
            self._strip_leaves()
            self._shorten_chains(rounds_left > 0)
            if rounds_left > 0:
                self._prefer_legs()
                if len(self.removed) > before:
                    continue
            self._find_parts()
            if rounds_left == 0 or not self._cut_bridges():
                break
        self._bound_parts()
        return self.removed, self._pack()

    def branches(self, piece: array[int]) -> list[list[int]]:
        """Sets of edges, by place, one of which lies in some minimum solution of the piece."""
        self._unpack(piece)
        self._link()
        centre, least = -1, 1 << 30
        for half in range(self.halves):
            node = self.end[half]
            if self.first[node] == half and self.degree[node] > 2:
                score = self._choose_arms(node, -1)
                if score < least:
                    centre, least = node, score
        self._choose_arms(centre, -1)
        if least >= 3 * BARE_FORK:
            return self._branches_among_forks(centre)
        return [edges for edges in self._claw_branches(centre) if self._are_candidates(edges)]

    def _unpack(self, piece: array[int]) -> None:
        self.halves = 2 * (len(piece) // 3)
        for edge in range(self.halves >> 1):
            for side in range(2):
                code = piece[3 * edge + side]
                self.end[2 * edge + side] = code >> 1
                self.leafy[code >> 1] = code & 1
            self.number[edge] = piece[3 * edge + 2]
            self.dropped[edge] = 0

    def _remove(self, edge: int) -> None:
        if not self.dropped[edge]:
            self.dropped[edge] = 1
            self.removed.append(self.number[edge])

    def _link(self) -> None:
        """Forget the dropped edges, and list the half-edges at each node."""
        count = 0
        for edge in range(self.halves >> 1):
            if not self.dropped[edge]:
                for side in range(2):
                    node = self.end[2 * edge + side]
                    self.end[2 * count + side] = node
                    self.first[node] = -1
                    self.degree[node] = self.visit[node] = 0
                self.number[count] = self.number[edge]
                self.dropped[count] = self.walked[count] = 0
                count += 1
        self.halves = 2 * count
        for half in range(self.halves):
            node = self.end[half]
            self.following[half] = self.first[node]
            self.first[node] = half
            self.degree[node] += 1

    def _strip_leaves(self) -> None:
        for half in range(self.halves):
            node = self.end[half]
            if self.degree[node] == 1 and not self.leafy[node]:
                self.dropped[half >> 1] = 1
                self.leafy[self.end[half ^ 1]] = 1
        self._link()

    def _onward(self, half: int) -> int:
        """The half-edge that leaves the far end of this one, where that end has degree two."""
        other = self.first[self.end[half ^ 1]]
        return self.following[other] if other == half ^ 1 else other

    def _shorten_chains(self, break_wreaths: bool) -> None:
        for half in range(self.halves):
            if self.degree[self.end[half]] != 2 and not self.walked[half >> 1]:
                self._shorten(half, break_wreaths)
        for edge in range(self.halves >> 1):
            if not self.walked[edge]:
                # A cycle with no fork loses any one edge.
                self._remove(edge)
                half = 2 * edge
                while not self.walked[half >> 1]:
                    self.walked[half >> 1] = self.dropped[half >> 1] = 1
                    half = self._onward(half)
        self._link()

    def _shorten(self, start: int, break_wreaths: bool) -> None:
        """Replace the chain of degree-two nodes that starts here by the least that acts alike."""
        last, length, leafy = start, 1, 0
        self.walked[start >> 1] = 1
        while self.degree[self.end[last ^ 1]] == 2:
            leafy |= self.leafy[self.end[last ^ 1]]
            last = self._onward(last)
            self.walked[last >> 1] = 1
            length += 1
        near, far = self.end[start], self.end[last ^ 1]
        plain = length <= 3 and not leafy
        if near == far:
            if break_wreaths:
                self._remove((self._onward(start) if plain else start) >> 1)
        elif not plain or self.degree[near] == 1 or self.degree[far] == 1:
            half = start
            while half != last:
                self.dropped[half >> 1] = 1
                half = self._onward(half)
            self.dropped[last >> 1] = self.degree[far] == 1
            if self.degree[near] > 1:
                self.dropped[start >> 1] = 0
                self.end[last] = self.end[start ^ 1] if last != start else near
            self.leafy[self.end[start ^ 1 if self.degree[near] > 1 else last]] = 1

    def _prefer_legs(self) -> None:
        """A node with two legs keeps them, and so loses every other leafy neighbour."""
        for half in range(self.halves):
            self.load[self.end[half]] = 0
        for half in range(self.halves):
            other = self.end[half ^ 1]
            if self.degree[other] == 1 and self.leafy[other]:
                self.load[self.end[half]] += 1
                if self.load[self.end[half]] > 2:
                    self._remove(half >> 1)
        for half in range(self.halves):
            other = self.end[half ^ 1]
            if self.load[self.end[half]] >= 2 and self.leafy[other] and self.degree[other] > 1:
                self._remove(half >> 1)
        self._link()

    def _find_parts(self) -> None:
        """A depth-first search that numbers the components and finds each node's low point."""
        self.parts = self.reached = 0
        for start in range(self.halves):
            node = self.end[start]
            if self.visit[node] or self.degree[node] < 3:
                continue
            self._enter(node, -1)
            half = self.first[node]
            while half >= 0 or self.entry[node] >= 0:
                if half < 0:
                    half = self.entry[node]
                    parent = self.end[half]
                    self.low[parent] = min(self.low[parent], self.low[node])
                    node, half = parent, self.following[half]
                    continue
                other = self.end[half ^ 1]
                if not self.visit[other]:
                    self._enter(other, half)
                    node, half = other, self.first[other]
                    continue
                if half ^ 1 != self.entry[node]:
                    self.low[node] = min(self.low[node], self.visit[other])
                half = self.following[half]
            self.parts += 1

    def _enter(self, node: int, half: int) -> None:
        self.order[self.reached] = node
        self.reached += 1
        self.visit[node] = self.low[node] = self.reached
        self.entry[node] = half
        self.part[node] = self.parts

    def _cut_bridges(self) -> bool:
        """Give each side of a leafy cut node of degree two its own copy, as a leg."""
        cut = False
        for place in range(self.reached):
            node = self.order[place]
            if self.degree[node] == 2 and self.leafy[node] and self.low[node] == place + 1:
                self.end[self.entry[node] ^ 1] = node + self.twin_offset
                self.leafy[node + self.twin_offset] = 1
                cut = True
        if cut:
            self._link()
        return cut

    def _bound_parts(self) -> None:
        """Edges removed = edges - nodes + caterpillars, and each caterpillar has two ends.

        A leafy node is on a spine, so it is an end unless two neighbours continue the spine, and
        no neighbour serves more than two. Counting legs alone gives the papers' bound, half of Φ.
        """
        for part in range(self.parts):
            self.part_bound[part] = self.part_end[part] = 0
        for place in range(self.reached):
            self.load[self.order[place]] = self.low[self.order[place]] = 0
        for _ in range(2):
            for place in range(self.reached):
                node = self.order[place]
                if self.leafy[node] and not self.low[node]:
                    self._count_ends(node)
        for part in range(self.parts):
            self.part_bound[part] = max(1, (self.part_bound[part] + 1) >> 1)
        for place in range(self.reached):
            self.part_bound[self.part[self.order[place]]] -= 1
        for edge in range(self.halves >> 1):
            self.part_bound[self.part[self.end[2 * edge]]] += 1
            self.part_end[self.part[self.end[2 * edge]]] += 3

    def _count_ends(self, node: int) -> None:
        willing = 0
        half = self.first[node]
        while half >= 0:
            willing += self.load[self.end[half ^ 1]] < 2
            half = self.following[half]
        if willing <= 2:
            self.part_bound[self.part[node]] += 2 - willing
            self.low[node] = 1
            half = self.first[node]
            while half >= 0:
                self.load[self.end[half ^ 1]] += 1
                half = self.following[half]

    def _pack(self) -> list[tuple[bytes, int]]:
        start = 0
        for part in range(self.parts):
            size = self.part_end[part]
            self.part_end[part] = start
            start += size
        for edge in range(self.halves >> 1):
            part = self.part[self.end[2 * edge]]
            place = self.part_end[part]
            for side in range(2):
                node = self.end[2 * edge + side]
                self.packed[place + side] = 2 * node + self.leafy[node]
            self.packed[place + 2] = self.number[edge]
            self.part_end[part] = place + 3
        pieces = []
        start = 0
        for part in range(self.parts):
            edges = self.packed_array[start : self.part_end[part]]
            pieces.append((edges.tobytes(), self.part_bound[part]))
            start = self.part_end[part]
        return pieces

    def _is_plain(self, node: int) -> bool:
        return self.degree[node] == 2 and not self.leafy[node]

    def _arm_score(self, half: int) -> int:
        """Lower for an arm that gives fewer branches, or branches that raise the bound."""
        node = self.end[half ^ 1]
        if self.leafy[node]:
            return min(self.degree[node], 3)
        return 4 if self.degree[node] == 2 else BARE_FORK

    def _choose_arms(self, centre: int, required: int) -> int:
        """Put the best three half-edges at the fork into `arms`, and return their score."""
        total = 0
        for place in range(3):
            best, least = -1, 1 << 30
            half = self.first[centre]
            while half >= 0:
                taken = (place > 0 and half == self.arms[0]) or (place > 1 and half == self.arms[1])
                score = -1 if half == required else self._arm_score(half)
                if not taken and score < least:
                    best, least = half, score
                half = self.following[half]
            self.arms[place] = best
            total += least
        return total

    def _others(self, kept: int) -> list[int]:
        """The edges to remove for a node to become a leaf on the given half-edge."""
        edges = []
        half = self.first[self.end[kept]]
        while half >= 0:
            if half != kept:
                edges.append(half >> 1)
            half = self.following[half]
        return edges

    def _claw_branches(self, centre: int) -> list[list[int]]:
        """Rules CLAW0 to CLAW3 and LEAF: some arm is removed, or its far end becomes a leaf."""
        found = []
        plain = []
        solid = -1
        for place in range(3):
            arm = self.arms[place]
            if self._is_plain(self.end[arm ^ 1]):
                plain.append(arm >> 1)
            else:
                solid = arm
                found.append([arm >> 1])
        for place in range(3):
            arm = self.arms[place]
            if not self.leafy[self.end[arm ^ 1]]:
                found.append(self._others(arm ^ 1))
        # An arm to a plain node gains from being removed only if the centre becomes a leaf.
        if not self.leafy[centre]:
            if len(plain) == 2:
                found.append(self._others(solid))
            elif len(plain) == 3 and self.degree[centre] > 3:
                found.append(plain)
        return found

    def _are_candidates(self, edges: list[int]) -> bool:
        """Of a path of three edges between forks, only the middle one need ever be removed."""
        for edge in edges:
            for side in range(2):
                half = 2 * edge + side
                if (
                    self.degree[self.end[half]] > 2
                    and self._is_plain(self.end[half ^ 1])
                    and self._is_plain(self.end[self._onward(half) ^ 1])
                ):
                    return False
        return True

    def _branches_among_forks(self, centre: int) -> list[list[int]]:
        """Rules 3CYC, 4CYC and CLAWS, for a piece in which every node is a fork with no leaf."""
        branchings = []
        for _ in range(2):
            branching, cycle = self._claw_branches(centre), self._short_cycle()
            if len(cycle) == 3:
                return [[edge] for edge in cycle]
            if cycle:
                return _both(branching, [[edge] for edge in cycle])
            branchings.append(branching)
            back = self.arms[0] ^ 1
            centre = self.end[back]
            self._choose_arms(centre, back)
        return _both(branchings[0], branchings[1])

    def _short_cycle(self) -> list[int]:
        """A cycle of three edges, or else four, through two of the arms, if there is one."""
        paths = {}
        for place in range(3):
            paths[self.end[self.arms[place] ^ 1]] = [self.arms[place] >> 1]
        cycle: list[int] = []
        for place in range(3):
            arm = self.arms[place]
            half = self.first[self.end[arm ^ 1]]
            while half >= 0:
                if half != arm ^ 1:
                    path = [arm >> 1, half >> 1]
                    other = paths.setdefault(self.end[half ^ 1], path)
                    if other is not path and len(cycle) != 3:
                        cycle = other + path
                half = self.following[half]
        return cycle


def _both(first: list[list[int]], second: list[list[int]]) -> list[list[int]]:
    """Branch on two rules at once: the smallest unions of one set from each."""
    unions = [set(a + b) for a in first for b in second]
    unions.sort(key=len)
    smallest: list[set[int]] = []
    for union in unions:
        for other in smallest:
            if other <= union:
                break
        else:
            smallest.append(union)
    return [sorted(union) for union in smallest]
