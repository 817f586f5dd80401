"""The blocks of a graph as st-graphs.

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
