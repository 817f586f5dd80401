"""The heaviest face of a graph over all its embeddings. Darts and slots are as in `st_graph`."""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.planar.st_graph import StGraph


class HeaviestFace:
    """The heaviest set of nodes that share a face in some embedding with every part clockwise.

    Sweeps each embedded block from s to t and contracts every split component, innermost first,
    to one edge that knows the heaviest nodes it can show to its left and to its right. A
    component may be mirrored unless a part is among its own faces. Linear, but for walks along
    long faces. Sets of nodes are trees of unions: 0 is empty and 1 + v is node v.
    """

    def __init__(self, graph: StGraph, capacity: int) -> None:
        self.graph = graph
        self.sets = self.at_source = self.elsewhere = self.source = 0
        room = 1 + 4 * graph.nodes + 20 * capacity
        self.weight = ints(room)
        self.halves = ints(2 * room)
        self.hanging = ints(graph.nodes)
        self.shown = ints(2 * capacity)
        self.face = ints(2 * capacity)
        self.top = ints(capacity + 2)
        self.is_part = ints(capacity + 2)
        self.outermost = ints(4 * graph.nodes)
        self.inside = ints(2 * graph.nodes)
        self.swallowed = ints(2 * graph.nodes)

    def find(self, nodes: array[int], weights: array[int], through: int) -> list[int]:
        """The weighted nodes on the heaviest face; through the first root if that is `through`.

        Needs the graph numbered and embedded, and uses that up.
        """
        graph = self.graph
        for node in range(graph.nodes):
            self.hanging[node] = 0
        for index in range(len(nodes)):
            self.hanging[nodes[index]] = 1 + nodes[index]
            self.weight[1 + nodes[index]] = weights[index]
        self.sets = 1 + graph.nodes
        for slot in range(graph.first_slot[graph.blocks]):
            self.swallowed[slot] = 0
        found = 0
        for component in range(graph.components):
            self.elsewhere = 0
            block = graph.first_block[component + 1]
            while block > graph.first_block[component]:
                block -= 1
                self._solve_block(graph.first_slot[block], graph.first_slot[block + 1] - 1)
            best = self.hanging[graph.root[component]]
            if graph.root[component] != through:
                best = self._heavier(best, self.elsewhere)
            found = self._union(found, best)
        members = []
        pending = [found]
        while pending:
            found = pending.pop()
            if found > graph.nodes:
                pending += (self.halves[2 * found], self.halves[2 * found + 1])
            elif found:
                members.append(found - 1)
        return members

    def _union(self, a: int, b: int) -> int:
        if a == 0 or b == 0:
            return a + b
        self.halves[2 * self.sets] = a
        self.halves[2 * self.sets + 1] = b
        self.weight[self.sets] = self.weight[a] + self.weight[b]
        self.sets += 1
        return self.sets - 1

    def _heavier(self, a: int, b: int) -> int:
        return b if self.weight[b] > self.weight[a] else a

    def _at(self, slot: int) -> int:
        return self.hanging[self.graph.node_at[slot]]

    def _edge_into(self, slot: int, side: int) -> int:
        return self.graph.into[self.outermost[2 * slot + side]]

    def _solve_block(self, source: int, sink: int) -> None:
        graph = self.graph
        self.source = source
        self.at_source = 0
        self._trace_faces(sink)
        for slot in range(source + 1, sink + 1):
            last = graph.first_in[slot] - 1
            for index in range(graph.first_in[slot], graph.first_in[slot + 1]):
                graph.into[last + 1] = graph.into[index]
                last = self._contract_all(slot, last + 1)
            self.outermost[2 * slot + 1] = last
        edge = self._edge_into(sink, 0)
        self._consider(self._heavier(self.shown[2 * edge], self.shown[2 * edge + 1]), source, sink)
        node = graph.node_at[source]
        self.hanging[node] = self._union(self.hanging[node], self.at_source)

    def _trace_faces(self, sink: int) -> None:
        """Name each face by the edge on its left at the bottom. The outer one has two names."""
        graph = self.graph
        for side in range(2):
            self.top[graph.edges + side] = self.source
            self.is_part[graph.edges + side] = 0
        for slot in range(self.source + 1, sink + 1):
            self.outermost[2 * slot] = graph.first_in[slot]
            self.outermost[2 * slot + 1] = graph.first_in[slot + 1] - 1
            for index in range(graph.first_in[slot], graph.first_in[slot + 1]):
                for side in range(2):
                    self.face[2 * graph.into[index] + side] = graph.edges + side
                    self.shown[2 * graph.into[index] + side] = 0
            for index in range(graph.first_in[slot] + 1, graph.first_in[slot + 1]):
                face = left = graph.into[index - 1]
                right = graph.into[index]
                self.is_part[face] = left < graph.rims and right < graph.rims
                self.face[2 * left + 1] = self.face[2 * right] = face
                while graph.tail[left] != graph.tail[right]:
                    if graph.tail[left] > graph.tail[right]:
                        left = self._edge_into(graph.tail[left], 1)
                    else:
                        right = self._edge_into(graph.tail[right], 0)
                    self.face[2 * left + 1] = self.face[2 * right] = face
                self.top[face] = graph.tail[left]

    def _contract_all(self, slot: int, last: int) -> int:
        """Contract what the face right of the slot's last edge cuts off with a face to the left."""
        graph = self.graph
        right = self.face[2 * graph.into[last] + 1]
        if self.is_part[right]:
            return last
        pole = graph.tail[graph.into[last]]
        first = last
        while first >= graph.first_in[slot]:
            left = self.face[2 * graph.into[first]]
            top = self.top[left]
            if (
                not self.is_part[left]
                and (first < last or graph.tail[graph.into[last]] != pole)
                and (
                    top == pole or (top < pole and self.face[2 * self._edge_into(pole, 0)] == left)
                )
            ):
                self._contract(pole, slot, first, last)
                last = first
            if top >= pole:
                first -= 1
            elif pole == self.top[right]:
                break
            else:
                pole = graph.tail[self._edge_into(pole, 1)]
        return last

    def _contract(self, pole: int, slot: int, first: int, last: int) -> None:
        """Replace the slot's edges `first` to `last`, and all above them up to the pole, by one."""
        graph = self.graph
        self.outermost[2 * slot] = first
        self.outermost[2 * slot + 1] = last
        self.inside[0] = slot
        count = 1
        done = 0
        one_sided = 0
        while done < count:
            inner = self.inside[done]
            done += 1
            for index in range(self.outermost[2 * inner], self.outermost[2 * inner + 1] + 1):
                if index > self.outermost[2 * inner]:
                    one_sided |= self.is_part[self.face[2 * graph.into[index]]]
                tail = graph.tail[graph.into[index]]
                if tail != pole and not self.swallowed[tail]:
                    self.swallowed[tail] = 1
                    self.inside[count] = tail
                    count += 1
        for done in range(count):
            inner = self.inside[done]
            for index in range(self.outermost[2 * inner], self.outermost[2 * inner + 1]):
                left = graph.into[index]
                right = graph.into[index + 1]
                face = self.face[2 * right]
                for mirror in range(0 if self.is_part[face] else 2 - one_sided):
                    found = self._path(left, self.top[face], 1, 1 - mirror)
                    found = self._union(found, self._path(right, self.top[face], 0, mirror))
                    self._consider(found, self.top[face], inner)
        left = graph.into[first]
        right = graph.into[last]
        to_left = self._path(left, pole, 0, 0)
        to_right = self._path(right, pole, 1, 1)
        if not one_sided:
            to_left = self._heavier(to_left, self._path(right, pole, 1, 0))
            to_right = self._heavier(to_right, self._path(left, pole, 0, 1))
        self.shown[2 * left] = to_left
        self.shown[2 * left + 1] = to_right
        self.face[2 * left + 1] = self.face[2 * right + 1]
        graph.tail[left] = pole
        self.outermost[2 * slot] = graph.first_in[slot]

    def _path(self, edge: int, top: int, hug: int, side: int) -> int:
        """What the leftmost (`hug` 0) or rightmost way up from the edge can show to one side."""
        found = self.shown[2 * edge + side]
        while self.graph.tail[edge] != top:
            found = self._union(found, self._at(self.graph.tail[edge]))
            edge = self._edge_into(self.graph.tail[edge], hug)
            found = self._union(found, self.shown[2 * edge + side])
        return found

    def _consider(self, between: int, top: int, bottom: int) -> None:
        found = self._union(between, self._at(bottom))
        if top == self.source:
            self.at_source = self._heavier(self.at_source, found)
        else:
            self.elsewhere = self._heavier(self.elsewhere, self._union(found, self._at(top)))
