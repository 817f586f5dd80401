"""Search an embedded graph for a closed curve through its nodes that crosses no edge.

The curve goes from node to node by hops: along an edge, or across a face. It grows at one end.
Where that end is boxed in, it hops onto the curve itself and the tail turns round (Pósa, 1976),
mostly so that the new end is nearer to a node still missing. If that gets nowhere, it retreats.

Such a curve makes the graph subhamiltonian, which is NP-complete to decide (Wigderson 1982). A
curve that is found crosses no edge; finding none within the budget proves nothing.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.rng import Random

# The work in one try at a hop, besides the corners that it passes.
HOP_WORK = 30
# The tries that a goal gets before another is chosen, and more for each hop to it.
PATIENCE = 40
PATIENCE_PER_HOP = 30


class SubhamiltonianCycle:
    """Needs a connected graph as its corners: the nodes round each face, face after face."""

    def __init__(self, count: int, corners: array[int], starts: array[int], seed: int) -> None:
        self.count = count
        self.random = Random(seed)
        self.node_at = corners
        self.face_start = starts
        self.face = ints(len(corners))
        self.first_corner = ints(count, -1)
        self.next_corner = ints(len(corners))
        self.degree = ints(count)
        for face in range(len(starts) - 1):
            for corner in range(self.face_start[face], self.face_start[face + 1]):
                node = self.node_at[corner]
                self.face[corner] = face
                self.next_corner[corner] = self.first_corner[node]
                self.first_corner[node] = corner
                self.degree[node] += 1
        self.path = ints(count)
        self.length = 0
        self.place = ints(count)  # On the path; -1 if missing, -2 if to be left out.
        # The two corners of the hop that leads to each place.
        self.hop_from = ints(count)
        self.hop_to = ints(count)
        self.distance = ints(count)
        self.queue = ints(count)
        self.work = 0
        self.gateway = -1

    def search(self, left_out: array[int], budget: int) -> bool:
        """Whether the curve closed through all the nodes but those flagged as left out.

        If any are, it closes across a face with one of them on it, which becomes `gateway`.
        """
        wanted = 0
        for node in range(self.count):
            self.place[node] = -2 if left_out[node] else -1
            wanted += 0 if left_out[node] else 1
        self.length = 0
        self.work = 0
        self._extend(self._any(-1), -1, -1)
        patience = 0
        stalls = 0
        stalled_at = 0
        while self.work < budget:
            if self.length < wanted and self._step_to_neighbour():
                patience = 0
                continue
            if patience == 0:
                stalls = stalls + 1 if self.length == stalled_at else 0
                stalled_at = self.length
                if stalls > 1 + self.random.below(4) and self.length < wanted:
                    self._retreat()
                patience = self._aim(wanted)
            patience -= 1
            self.work += HOP_WORK
            end = self.path[self.length - 1]
            start = self.first_corner[end]
            for _ in range(self.random.below(self.degree[end])):
                start = self.next_corner[start]
                self.work += 1
            size = self._size(start)
            stride = 1 + self.random.below(size - 1) if self.random.below(2) else 1
            corner = self._along(start, stride)
            node = self.node_at[corner]
            place = self.place[node]
            if node == end or place == -2 or self._blocked(start, stride):
                continue
            if place == -1:
                self._extend(node, start, corner)
                patience = 0
            elif place == 0 and self.length == wanted and self._may_close(start, wanted):
                return True
            elif self._worth_moving(end, self.path[place + 1]):
                self._turn_tail(place + 1, start, corner)
        return False

    def nodes(self) -> list[int]:
        """The curve as the search left it."""
        return [self.path[place] for place in range(self.length)]

    def _retreat(self) -> None:
        """Give up the last few nodes: no turn of the tail gets the end out of a pocket."""
        steps = 1 + self.random.below(4)
        while self.random.below(2):
            steps = min(2 * steps, self.length)
        for _ in range(min(steps, self.length >> 3)):
            self.length -= 1
            self.place[self.path[self.length]] = -1
        self._turn_tail(0, -1, -1)

    def _step_to_neighbour(self) -> bool:
        """Go to the missing neighbour that has the fewest ways left to reach it (Warnsdorff)."""
        best = -1
        fewest = 0
        corner = self.first_corner[self.path[self.length - 1]]
        while corner >= 0:
            self.work += 2
            node = self.node_at[self._along(corner, 1)]
            if self.place[node] == -1:
                ways = 4 * self._neighbours_marked(node, -1) + self.random.below(4)
                if best < 0 or ways < fewest:
                    best = corner
                    fewest = ways
            corner = self.next_corner[corner]
        if best >= 0:
            self._extend(self.node_at[self._along(best, 1)], best, self._along(best, 1))
        return best >= 0

    def _aim(self, wanted: int) -> int:
        """Measure distances to where the end should go, and say how many tries that deserves."""
        if self.random.below(4) == 0:
            self._turn_tail(0, -1, -1)
        if self.length < wanted:
            nearest = self._spread(self.path[self.length - 1], True)
            goal = nearest if self.random.below(4) else self._any(-1)
        elif wanted == self.count:
            goal = self.path[0]
        else:
            if self._neighbours_marked(self.path[0], -2) == 0:
                self._turn_tail(0, -1, -1)
            goal = self.path[0] if self._neighbours_marked(self.path[0], -2) else self._any(-2)
        self._spread(goal, False)
        return PATIENCE + PATIENCE_PER_HOP * self.distance[self.path[self.length - 1]]

    def _spread(self, source: int, until_missing: bool) -> int:
        """Search breadth first, and return the last node reached."""
        for node in range(self.count):
            self.distance[node] = -1
        self.work += self.count >> 2
        self.distance[source] = 0
        self.queue[0] = source
        done = 0
        found = 1
        while done < found:
            node = self.queue[done]
            done += 1
            if until_missing and self.place[node] == -1:
                break
            corner = self.first_corner[node]
            while corner >= 0:
                self.work += 2
                other = self.node_at[self._along(corner, 1)]
                if self.distance[other] < 0:
                    self.distance[other] = self.distance[node] + 1
                    self.queue[found] = other
                    found += 1
                corner = self.next_corner[corner]
        return self.queue[done - 1]

    def _worth_moving(self, end: int, other: int) -> bool:
        return other != end and (
            self.distance[other] <= self.distance[end] or self.random.below(4) == 0
        )

    def _may_close(self, corner: int, wanted: int) -> bool:
        for step in range(self._size(corner)):
            self.gateway = self.node_at[self._along(corner, step)]
            if self.place[self.gateway] == -2:
                return True
        return wanted == self.count

    def _blocked(self, start: int, stride: int) -> bool:
        """Whether the hop so many corners onward would cross another in its face."""
        size = self._size(start)
        if 2 * stride > size:
            start = self._along(start, stride)
            stride = size - stride
        for step in range(1, stride):
            self.work += 2
            corner = self._along(start, step)
            place = self.place[self.node_at[corner]]
            for hop in range(max(place, 1), min(place + 2, self.length) if place >= 0 else 0):
                if self.hop_from[hop] == corner or self.hop_to[hop] == corner:
                    ahead = self.hop_from[hop] + self.hop_to[hop] - corner - start
                    if (ahead if ahead >= 0 else ahead + size) > stride:
                        return True
        return False

    def _extend(self, node: int, start: int, corner: int) -> None:
        self.path[self.length] = node
        self.place[node] = self.length
        self.hop_from[self.length] = start
        self.hop_to[self.length] = corner
        self.length += 1

    def _turn_tail(self, first: int, start: int, corner: int) -> None:
        """Reverse the path from place `first` on, which the given hop then leads to."""
        self.work += self.length - first
        low = first
        high = self.length - 1
        while low < high:
            self.path[low], self.path[high] = self.path[high], self.path[low]
            self.place[self.path[low]] = low
            self.place[self.path[high]] = high
            low += 1
            self.hop_from[low], self.hop_from[high] = self.hop_from[high], self.hop_from[low]
            self.hop_to[low], self.hop_to[high] = self.hop_to[high], self.hop_to[low]
            high -= 1
        self.hop_from[first] = start
        self.hop_to[first] = corner

    def _neighbours_marked(self, node: int, mark: int) -> int:
        found = 0
        corner = self.first_corner[node]
        while corner >= 0:
            self.work += 2
            found += 1 if self.place[self.node_at[self._along(corner, 1)]] == mark else 0
            corner = self.next_corner[corner]
        return found

    def _any(self, mark: int) -> int:
        node = self.random.below(self.count)
        while self.place[node] != mark:
            node = node + 1 if node + 1 < self.count else 0
        return node

    def _size(self, corner: int) -> int:
        return self.face_start[self.face[corner] + 1] - self.face_start[self.face[corner]]

    def _along(self, corner: int, steps: int) -> int:
        if corner + steps < self.face_start[self.face[corner] + 1]:
            return corner + steps
        return corner + steps - self._size(corner)
