"""The blocks of a graph as st-graphs, and the heaviest face over all their embeddings.

Edge e has the darts 2e and 2e + 1, and `ends[d]` is the node that dart d leaves. The first `rims`
edges form the parts' cycles, and their even darts run clockwise. Pictures have s at the top.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints


class StGraph:
    """An sc-st-numbering of every block (Takafuji et al., Definition 4.1), in linear time.

    A node takes one *slot* in each of its blocks. A block's slots are consecutive, each but the
    first has an edge from an earlier one, each but the last an edge to a later one, and a part's
    cycle falls into two monotone chains. This is Tarjan's list insertion (1986), with a search
    that walks round a cycle as soon as it meets one.
    """

    def __init__(self, nodes: int, capacity: int, rims: int) -> None:
        self.nodes = nodes
        self.rims = rims
        self.edges = self.blocks = self.components = self.reached = 0
        self.ends = ints(2 * capacity)
        self.unseen = ints(nodes)
        self.next_dart = ints(2 * capacity)
        self.preorder = ints(nodes)
        self.time = ints(nodes)
        self.low = ints(nodes)
        self.entry = ints(nodes)
        self.turn = ints(nodes)
        self.side = ints(nodes)
        self.block = ints(nodes)
        self.beside = ints(4 * nodes)
        self.slot = ints(nodes)
        self.root = ints(nodes)
        self.first_block = ints(nodes + 1)
        self.first_slot = ints(nodes + 1)
        self.node_at = ints(2 * nodes)
        self.tail = ints(capacity)
        self.head = ints(capacity)
        self.down = ints(capacity)
        self.first_in = ints(2 * nodes + 2)
        self.into = ints(capacity)
        self.first_out = ints(2 * nodes)
        self.next_out = ints(capacity)

    def number(self, ends: array[int], roots: array[int]) -> None:
        """Number the components that hold a root; the first root met is the s of its blocks."""
        self.edges = len(ends) // 2
        for node in range(self.nodes):
            self.unseen[node] = self.time[node] = -1
        for dart in range(2 * self.edges):
            self.ends[dart] = ends[dart]
            if dart >= 2 * self.rims or dart & 1:
                self._offer(dart)
        for edge in range(self.rims):
            self._offer(2 * edge)
        self.blocks = self.components = self.reached = self.first_slot[0] = 0
        for index in range(len(roots)):
            if self.time[roots[index]] < 0:
                start = self.reached
                self.root[self.components] = roots[index]
                self.first_block[self.components] = self.blocks
                self.components += 1
                self._search(roots[index])
                for time in range(start + 1, self.reached):
                    self._place(self.preorder[time])
        self.first_block[self.components] = self.blocks
        self._assign_slots()
        self._direct_edges()

    def _offer(self, dart: int) -> None:
        self.next_dart[dart] = self.unseen[self.ends[dart]]
        self.unseen[self.ends[dart]] = dart

    def _reach(self, node: int, dart: int) -> None:
        self.entry[node] = dart
        self.time[node] = self.low[node] = self.reached
        self.preorder[self.reached] = self.turn[node] = node
        self.block[node] = -1
        self.reached += 1

    def _along_rim(self, node: int) -> bool:
        return 0 <= self.entry[node] < 2 * self.rims

    def _search(self, root: int) -> None:
        """Find low points. `turn` is the pin at which the way to the low point leaves a cycle."""
        node = root
        self._reach(root, -1)
        while node != root or self.unseen[node] >= 0:
            dart = self.unseen[node]
            if dart < 0:
                parent = self.ends[self.entry[node]]
                if self.low[node] < self.low[parent]:
                    self.low[parent] = self.low[node]
                    self.turn[parent] = self.turn[node] if self._along_rim(node) else parent
                node = parent
                continue
            self.unseen[node] = self.next_dart[dart]
            other = self.ends[dart ^ 1]
            if self.time[other] < 0:
                self._reach(other, dart)
                node = other
            elif self.time[other] < self.low[node] and dart ^ 1 != self.entry[node]:
                self.low[node] = self.time[other]
                self.turn[node] = node

    def _place(self, node: int) -> None:
        """List the node next to its parent, on the side of its low point (0 before, 1 after)."""
        parent = self.ends[self.entry[node]]
        if self.low[node] >= self.time[parent]:
            source = self.nodes + self.blocks
            self.block[node] = self.blocks
            self.blocks += 1
            self.beside[2 * source + 1] = self.turn[node] = node
            self.beside[2 * node] = source
            self.beside[2 * node + 1] = -1
            self.side[parent] = 1
            return
        self.block[node] = self.block[parent]
        low = self.preorder[self.low[node]]
        if self._along_rim(node) and self._along_rim(parent):
            side = self.side[self.ends[self.entry[parent]]]
            if self.turn[parent] == parent:
                side = 1 - side
            self.turn[node] = self.turn[parent]
        else:
            side = 1 - self.side[low] if self.block[low] == self.block[node] else 0
        self.side[parent] = side
        beyond = self.beside[2 * parent + side]
        self.beside[2 * node + side] = beyond
        self.beside[2 * node + 1 - side] = parent
        self.beside[2 * parent + side] = self.beside[2 * beyond + 1 - side] = node

    def _assign_slots(self) -> None:
        slot = 0
        for block in range(self.blocks):
            source = slot
            node = self.beside[2 * (self.nodes + block) + 1]
            while node >= 0:
                slot += 1
                self.slot[node] = slot
                self.node_at[slot] = node
                node = self.beside[2 * node + 1]
            self.node_at[source] = self.ends[self.entry[self.node_at[slot]]]
            slot += 1
            self.first_slot[block + 1] = slot

    def _direct_edges(self) -> None:
        slots = self.first_slot[self.blocks]
        for slot in range(slots + 1):
            self.first_in[slot] = 0
        for slot in range(slots):
            self.first_out[slot] = -1
        for edge in range(self.edges):
            self.head[edge] = -1
            dart = 2 * edge
            if self.time[self.ends[dart]] > self.time[self.ends[dart ^ 1]]:
                dart ^= 1
            early = self.ends[dart]
            late = self.ends[dart ^ 1]
            if self.time[late] < 0:
                continue
            block = self.block[late]
            tail = self.slot[early] if self.block[early] == block else self.first_slot[block]
            head = self.slot[late]
            self.down[edge] = dart if tail < head else dart ^ 1
            self.tail[edge] = min(tail, head)
            self.head[edge] = max(tail, head)
            self.first_in[self.head[edge]] += 1
            self.next_out[edge] = self.first_out[self.tail[edge]]
            self.first_out[self.tail[edge]] = edge
        for slot in range(slots):
            self.first_in[slot + 1] += self.first_in[slot]
        for edge in range(self.edges):
            if self.head[edge] >= 0:
                self.first_in[self.head[edge]] -= 1
                self.into[self.first_in[self.head[edge]]] = edge

    def rotation(self) -> array[int]:
        """The dart that follows each dart clockwise, once `into` is in left-to-right order.

        A search from t meets each node's outgoing edges from left to right (Chiba et al. 1985).
        """
        slots = self.first_slot[self.blocks]
        following = ints(2 * self.edges)
        last = ints(slots, -1)
        for slot in range(slots):
            for index in range(self.first_in[slot], self.first_in[slot + 1]):
                dart = self.down[self.into[index]] ^ 1
                _insert_after(following, last[slot], dart)
                last[slot] = dart
        cursor = ints(slots, -1)
        caller = ints(slots, -1)
        for block in range(self.blocks):
            slot = self.first_slot[block + 1] - 1
            cursor[slot] = self.first_in[slot]
            while slot >= 0:
                if cursor[slot] == self.first_in[slot + 1]:
                    slot = caller[slot]
                    continue
                edge = self.into[cursor[slot]]
                cursor[slot] += 1
                tail = self.tail[edge]
                _insert_after(following, last[tail], self.down[edge])
                if last[tail] < 0:
                    last[tail] = self.down[edge]
                if cursor[tail] < 0:
                    cursor[tail] = self.first_in[tail]
                    caller[tail] = slot
                    slot = tail
        # Blocks meet at a cut node in corners that are not inside a part.
        corner = ints(self.nodes, -1)
        for slot in range(slots):
            dart = last[slot]
            if dart < 2 * self.rims and not dart & 1:
                dart = following[dart]
            other = corner[self.node_at[slot]]
            if other >= 0:
                following[dart], following[other] = following[other], following[dart]
            corner[self.node_at[slot]] = dart
        result = ints(2 * self.edges)
        for dart in range(2 * self.edges):
            result[dart] = following[dart]
        return result


def _insert_after(following: array[int], before: int, dart: int) -> None:
    if before < 0:
        following[dart] = dart
    else:
        following[dart] = following[before]
        following[before] = dart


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
