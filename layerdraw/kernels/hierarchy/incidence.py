"""The arcs at each node, in flat arrays."""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints


class Incidence:
    """Node v's arcs are `arc[first[v]:first[v + 1]]`, and lead to the same slice of `other`.

    They are sorted by that other node, which is input order. Linear time, by counting.
    """

    def __init__(self, count: int, tail: list[int], head: list[int]) -> None:
        self.tail = array("i", tail)
        self.head = array("i", head)
        self.first = ints(count + 1)
        self.arc = ints(2 * len(tail))
        self.other = ints(2 * len(tail))
        self._fill(count)

    def _fill(self, count: int) -> None:
        arcs = len(self.tail)
        for arc in range(arcs):
            self.first[self.tail[arc] + 1] += 1
            self.first[self.head[arc] + 1] += 1
        for node in range(count):
            self.first[node + 1] += self.first[node]
        unsorted = ints(2 * arcs)
        filled = ints(count)
        for arc in range(arcs):
            for side in range(2):
                node = self.head[arc] if side else self.tail[arc]
                unsorted[self.first[node] + filled[node]] = arc
                filled[node] += 1
        filled = ints(count)
        for other in range(count):
            for i in range(self.first[other], self.first[other + 1]):
                arc = unsorted[i]
                node = self.tail[arc] + self.head[arc] - other
                self.arc[self.first[node] + filled[node]] = arc
                self.other[self.first[node] + filled[node]] = other
                filled[node] += 1

    def degree(self, node: int) -> int:
        return self.first[node + 1] - self.first[node]

    def leaders(self) -> list[int]:
        """For each node, the first of its connected component. Linear time."""
        count = len(self.first) - 1
        leader = ints(count, -1)
        stack = ints(count)
        for start in range(count):
            if leader[start] < 0:
                leader[start] = start
                stack[0] = start
                depth = 1
                while depth > 0:
                    depth -= 1
                    node = stack[depth]
                    for i in range(self.first[node], self.first[node + 1]):
                        if leader[self.other[i]] < 0:
                            leader[self.other[i]] = start
                            stack[depth] = self.other[i]
                            depth += 1
        return [leader[node] for node in range(count)]

    def topological_order(self) -> list[int]:
        """The nodes that no cycle leads to, each after the tails of its arcs (Kahn 1962)."""
        count = len(self.first) - 1
        waiting = ints(count)
        for arc in range(len(self.head)):
            waiting[self.head[arc]] += 1
        order = [node for node in range(count) if waiting[node] == 0]
        for node in order:
            for i in range(self.first[node], self.first[node + 1]):
                if self.tail[self.arc[i]] == node:
                    waiting[self.other[i]] -= 1
                    if waiting[self.other[i]] == 0:
                        order.append(self.other[i])
        return order

    def hanging(self, kept: list[bool]) -> list[tuple[int, int]]:
        """The nodes of the trees that hang from the rest, each with its arc towards the rest.

        Each comes after the node that it hangs from, depth first and in input order. What is left
        is the 2-core, with the `kept` nodes and the paths between them; of a tree, its first node.
        Linear time.
        """
        count = len(kept)
        left = ints(count)
        hook = ints(count, -1)
        for node in range(count):
            left[node] = self.degree(node)
        for start in range(count - 1, -1, -1):
            node = start
            while node >= start and left[node] == 1 and not kept[node]:
                i = self.first[node]
                while hook[self.other[i]] >= 0:
                    i += 1
                hook[node] = self.arc[i]
                left[node] = 0
                node = self.other[i]
                left[node] -= 1
        found = []
        stack = ints(count)
        for start in range(count):
            stack[0] = start
            depth = 1 if hook[start] < 0 else 0
            while depth > 0:
                depth -= 1
                node = stack[depth]
                if node != start:
                    found.append((node, hook[node]))
                for i in range(self.first[node + 1] - 1, self.first[node] - 1, -1):
                    if hook[self.other[i]] == self.arc[i]:
                        stack[depth] = self.other[i]
                        depth += 1
        return found
