"""The left-right planarity test, with an embedding and the biconnected components.

A graph is a node count and an array `ends`: edge e joins `ends[2e]` and `ends[2e + 1]`. Dart d
is edge d // 2 leaving `ends[d]`, so d ^ 1 is its reverse. Edges may repeat, but not be loops.

Linear time, no recursion. U. Brandes, "The Left-Right Planarity Test" (2009), after
de Fraysseix and Rosenstiehl.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints


class Planarity:
    """Work space for any number of graphs of up to so many nodes and edges; -1 stands for none."""

    def __init__(self, nodes: int, edges: int) -> None:
        self.count = 0
        self.size = 0
        self.height = ints(nodes + 1)
        self.entry = ints(nodes + 1)  # The tree edge into each node.
        self.preorder = ints(nodes + 1)
        self.first = ints(nodes + 1)
        self.cursor = ints(nodes + 1)
        self.bucket = ints(4 * nodes + 4)
        self.following = ints(2 * edges + 1)
        self.dart = ints(edges + 1)  # Each edge in the direction that the search took it.
        self.source = ints(edges + 1)
        self.target = ints(edges + 1)
        self.low = ints(edges + 1)
        self.second_low = ints(edges + 1)
        self.depth = ints(edges + 1)
        self.low_edge = ints(edges + 1)
        self.ref = ints(edges + 1)
        self.side = ints(edges + 1)
        self.floor = ints(edges + 1)
        # The stack of conflict pairs: two intervals of back edges that need opposite sides.
        self.top = 0
        self.left_low = ints(edges + 1)
        self.left_high = ints(edges + 1)
        self.right_low = ints(edges + 1)
        self.right_high = ints(edges + 1)

    def test(self, count: int, ends: array[int], size: int) -> bool:
        """Whether the graph of the first `size` edges is planar."""
        self._orient(count, ends, size)
        self._sort_by_depth()
        self.top = 0
        for root in range(count):
            if self.height[root] == 0 and not self._test_component(root):
                return False
        return True

    def embed(self) -> array[int]:
        """Once after a successful `test`: for each dart, the next one clockwise at its node."""
        self._resolve_sides()
        self._sort_by_depth()
        result = ints(2 * self.size)
        after = result
        before = ints(2 * self.size)
        left = ints(self.count)
        right = ints(self.count)
        for node in range(self.count):
            last = -1 if self.entry[node] < 0 else self.dart[self.entry[node]] ^ 1
            if last >= 0:
                after[last] = last
                before[last] = last
            edge = self.first[node]
            while edge >= 0:
                dart = self.dart[edge]
                if last < 0:
                    after[dart] = dart
                    before[dart] = dart
                else:
                    self._insert(after, before, last, dart)
                last = dart
                edge = self.following[edge]
        for root in range(self.count):
            node = root if self.height[root] == 0 else -1
            while node >= 0:
                edge = self.cursor[node]
                if edge < 0:
                    node = -1 if node == root else self.source[self.entry[node]]
                    continue
                self.cursor[node] = self.following[edge]
                other = self.target[edge]
                dart = self.dart[edge]
                if self.entry[other] == edge:
                    left[node] = dart
                    right[node] = dart
                    node = other
                elif self.side[edge] > 0:
                    self._insert(after, before, right[other], dart ^ 1)
                else:
                    self._insert(after, before, before[left[other]], dart ^ 1)
                    left[other] = dart ^ 1
        return result

    def blocks(self, count: int, ends: array[int], size: int) -> array[int]:
        """Each edge's biconnected component, numbered from 0 with parents before children."""
        self._orient(count, ends, size)
        result = ints(size)
        block = result
        found = 0
        for place in range(count):
            edge = self.entry[self.preorder[place]]
            if edge < 0:
                continue
            if self.low[edge] >= self.height[self.source[edge]]:
                block[edge] = found
                found += 1
            else:
                block[edge] = block[self.entry[self.source[edge]]]
        for edge in range(size):
            if self.entry[self.target[edge]] != edge:
                block[edge] = block[self.entry[self.source[edge]]]
        return result

    def _orient(self, count: int, ends: array[int], size: int) -> None:
        """Search depth first, and find how low the back edges beyond each edge reach."""
        if count >= len(self.height) or size >= len(self.dart) or 2 * size > len(ends):
            raise ValueError("the graph is larger than the work space")
        self.count = count
        self.size = size
        for node in range(count):
            self.height[node] = -1
            self.entry[node] = -1
            self.cursor[node] = -1
        for dart in range(2 * size - 1, -1, -1):
            self.following[dart] = self.cursor[ends[dart]]
            self.cursor[ends[dart]] = dart
            self.dart[dart >> 1] = -1
        seen = 0
        for root in range(count):
            if self.height[root] >= 0:
                continue
            self.height[root] = 0
            self.preorder[seen] = root
            seen += 1
            node = root
            while node != root or self.cursor[node] >= 0:
                dart = self.cursor[node]
                if dart < 0:
                    self._pass_up(self.entry[node])
                    node = self.source[self.entry[node]]
                    continue
                self.cursor[node] = self.following[dart]
                edge = dart >> 1
                if self.dart[edge] >= 0:
                    continue
                other = ends[dart ^ 1]
                self.dart[edge] = dart
                self.source[edge] = node
                self.target[edge] = other
                self.low[edge] = self.height[node]
                self.second_low[edge] = self.height[node]
                self.ref[edge] = -1
                self.side[edge] = 1
                if self.height[other] < 0:
                    self.entry[other] = edge
                    self.height[other] = self.height[node] + 1
                    self.preorder[seen] = other
                    seen += 1
                    node = other
                else:
                    self.low[edge] = self.height[other]
                    self._pass_up(edge)

    def _pass_up(self, edge: int) -> None:
        node = self.source[edge]
        low = self.low[edge]
        self.depth[edge] = 2 * low + (1 if self.second_low[edge] < self.height[node] else 0)
        parent = self.entry[node]
        if parent < 0:
            return
        if low < self.low[parent]:
            self.second_low[parent] = min(self.low[parent], self.second_low[edge])
            self.low[parent] = low
        elif low > self.low[parent]:
            self.second_low[parent] = min(self.second_low[parent], low)
        else:
            self.second_low[parent] = min(self.second_low[parent], self.second_low[edge])

    def _sort_by_depth(self) -> None:
        """List each node's outgoing edges by nesting depth, through `first` and `following`."""
        middle = 2 * self.count + 1
        for place in range(2 * middle + 1):
            self.bucket[place] = -1
        for node in range(self.count):
            self.first[node] = -1
        for edge in range(self.size):
            place = middle + self.depth[edge]
            self.following[edge] = self.bucket[place]
            self.bucket[place] = edge
        for place in range(2 * middle, -1, -1):
            edge = self.bucket[place]
            while edge >= 0:
                rest = self.following[edge]
                self.following[edge] = self.first[self.source[edge]]
                self.first[self.source[edge]] = edge
                edge = rest
        for node in range(self.count):
            self.cursor[node] = self.first[node]

    def _test_component(self, root: int) -> bool:
        node = root
        while node != root or self.cursor[node] >= 0:
            edge = self.cursor[node]
            if edge < 0:
                edge = self.entry[node]
                self._drop_back_edges(edge)
                node = self.source[edge]
            else:
                self.floor[edge] = self.top
                if self.entry[self.target[edge]] == edge:
                    node = self.target[edge]
                    continue
                self.low_edge[edge] = edge
                self._push(-1, -1, edge, edge)
            if self.low[edge] < self.height[node]:
                if edge == self.first[node]:
                    self.low_edge[self.entry[node]] = self.low_edge[edge]
                elif not self._constrain(edge, self.entry[node]):
                    return False
            self.cursor[node] = self.following[edge]
        return True

    def _constrain(self, edge: int, parent: int) -> bool:
        """Put the edge's back edges on one side, and earlier ones that end higher on the other."""
        left_low = left_high = right_low = right_high = -1
        while self.top > self.floor[edge]:
            self.top -= 1
            pair = self.top
            if self.left_high[pair] >= 0:
                self._swap(pair)
            if self.left_high[pair] >= 0:
                return False
            if self.low[self.right_low[pair]] > self.low[parent]:
                if right_high < 0:
                    right_high = self.right_high[pair]
                else:
                    self.ref[right_low] = self.right_high[pair]
                right_low = self.right_low[pair]
            else:
                self.ref[self.right_low[pair]] = self.low_edge[parent]
        while self.top > 0:
            pair = self.top - 1
            if self._conflicts(self.right_high[pair], edge):
                self._swap(pair)
            if self._conflicts(self.right_high[pair], edge):
                return False
            if not self._conflicts(self.left_high[pair], edge):
                break
            self.top -= 1
            if self.right_high[pair] >= 0:
                if right_high < 0:
                    right_high = self.right_high[pair]
                else:
                    self.ref[right_low] = self.right_high[pair]
                right_low = self.right_low[pair]
            if left_high < 0:
                left_high = self.left_high[pair]
            else:
                self.ref[left_low] = self.left_high[pair]
            left_low = self.left_low[pair]
        if left_high >= 0 or right_high >= 0:
            self._push(left_low, left_high, right_low, right_high)
        return True

    def _drop_back_edges(self, edge: int) -> None:
        """On the way back over a tree edge, forget the back edges that end at its source."""
        node = self.source[edge]
        while self.top > 0 and self._lowest(self.top - 1) == self.height[node]:
            self.top -= 1
            if self.left_low[self.top] >= 0:
                self.side[self.left_low[self.top]] = -1
        if self.top == 0:
            return
        pair = self.top - 1
        for _ in range(2):
            while self.left_high[pair] >= 0 and self.target[self.left_high[pair]] == node:
                self.left_high[pair] = self.ref[self.left_high[pair]]
            if self.left_high[pair] < 0 and self.left_low[pair] >= 0:
                self.ref[self.left_low[pair]] = self.right_low[pair]
                self.side[self.left_low[pair]] = -1
                self.left_low[pair] = -1
            self._swap(pair)
        if self.low[edge] < self.height[node]:
            left = self.left_high[pair]
            right = self.right_high[pair]
            higher = left >= 0 and (right < 0 or self.low[left] > self.low[right])
            self.ref[edge] = left if higher else right

    def _resolve_sides(self) -> None:
        """Turn each side, so far relative to that of `ref`, into the sign of the nesting depth."""
        for start in range(self.size):
            length = 0
            edge = start
            while self.ref[edge] >= 0:
                self.floor[length] = edge
                length += 1
                edge = self.ref[edge]
            while length > 0:
                length -= 1
                edge = self.floor[length]
                self.side[edge] *= self.side[self.ref[edge]]
                self.ref[edge] = -1
            self.depth[start] *= self.side[start]

    def _conflicts(self, high: int, edge: int) -> bool:
        return high >= 0 and self.low[high] > self.low[edge]

    def _lowest(self, pair: int) -> int:
        if self.left_low[pair] < 0:
            return self.low[self.right_low[pair]]
        if self.right_low[pair] < 0:
            return self.low[self.left_low[pair]]
        return min(self.low[self.left_low[pair]], self.low[self.right_low[pair]])

    def _push(self, left_low: int, left_high: int, right_low: int, right_high: int) -> None:
        self.left_low[self.top] = left_low
        self.left_high[self.top] = left_high
        self.right_low[self.top] = right_low
        self.right_high[self.top] = right_high
        self.top += 1

    def _swap(self, pair: int) -> None:
        self.left_low[pair], self.right_low[pair] = self.right_low[pair], self.left_low[pair]
        self.left_high[pair], self.right_high[pair] = self.right_high[pair], self.left_high[pair]

    def _insert(self, after: array[int], before: array[int], at: int, dart: int) -> None:
        after[dart] = after[at]
        before[after[at]] = dart
        after[at] = dart
        before[dart] = at
