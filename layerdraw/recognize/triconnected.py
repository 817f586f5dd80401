"""Split a biconnected graph at its separation pairs, into triangles and triconnected parts.

Linear time. Hopcroft and Tarjan, "Dividing a graph into triconnected components" (1973), with
the corrections of Gutwenger and Mutzel (2001). Parallel pieces share one joint instead of forming
components of their own.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Sequence
from dataclasses import dataclass

from layerdraw.recognize.planarity import Pair

_END_OF_PATH = (0, -1, -1)


@dataclass(slots=True)
class Split:
    """A tree of parts and joints. The first joints are the graph's own edges."""

    joints: list[Pair]
    parts: list[list[int]]
    """Each part's edges, as joints."""


def split(count: int, edges: Sequence[Pair]) -> Split:
    """Needs a simple biconnected graph of three or more nodes."""
    tree = _PalmTree(count, edges)
    tree.renumber()
    parts = _Splitter(tree).run()
    return Split([(tree.original[a], tree.original[b]) for a, b in tree.arcs], parts)


class _PalmTree:
    """A depth-first tree in preorder: tree arcs lead to higher numbers, and fronds to lower."""

    def __init__(self, count: int, edges: Sequence[Pair]) -> None:
        self.original: list[int] = []
        self.father: list[int] = []
        self.arcs = [(-1, -1)] * len(edges)
        self._search(count, edges)
        self.size = [1] * count
        self.out: list[list[int]] = [[] for _ in range(count)]
        for edge, (v, _) in enumerate(self.arcs):
            self.out[v].append(edge)
        # The lowest two nodes that fronds reach from each subtree.
        self.low = list(range(count))
        self.second = list(range(count))
        for v in reversed(range(count)):
            reached = {v}
            for edge in self.out[v]:
                w = self.arcs[edge][1]
                if w > v:
                    self.size[v] += self.size[w]
                reached.update((self.low[w], self.second[w]) if w > v else (w,))
            self.low[v] = min(reached)
            self.second[v] = min(reached - {self.low[v]} | {v})
            self.out[v].sort(key=self._depth)

    def _search(self, count: int, edges: Sequence[Pair]) -> None:
        incident: list[list[int]] = [[] for _ in range(count)]
        for edge, (a, b) in enumerate(edges):
            incident[a].append(edge)
            incident[b].append(edge)
        number = [0] + [-1] * (count - 1)
        self.original.append(0)
        self.father.append(0)
        path = [0]
        while path:
            node = path[-1]
            if not incident[node]:
                path.pop()
            elif self.arcs[edge := incident[node].pop()][0] < 0:
                other = sum(edges[edge]) - node
                if number[other] < 0:
                    number[other] = len(self.original)
                    self.original.append(other)
                    self.father.append(number[node])
                    path.append(other)
                self.arcs[edge] = number[node], number[other]

    def _depth(self, edge: int) -> int:
        v, w = self.arcs[edge]
        return 3 * w + 1 if w < v else 3 * self.low[w] + 2 * (self.second[w] >= v)

    def renumber(self) -> None:
        """Give first children the highest numbers, so that each part is a range of numbers."""
        number = [0] * len(self.out)
        old = [0] * len(self.out)
        for v, out in enumerate(self.out):
            old[number[v]] = v
            free = number[v] + self.size[v]
            for edge in out:
                if (w := self.arcs[edge][1]) > v:
                    free = number[w] = free - self.size[w]
        self.arcs = [(number[v], number[w]) for v, w in self.arcs]
        self.original = [self.original[v] for v in old]
        self.out = [self.out[v] for v in old]
        self.size = [self.size[v] for v in old]
        self.father = [number[self.father[v]] for v in old]
        self.low = [number[self.low[v]] for v in old]
        self.second = [number[self.second[v]] for v in old]


class _Splitter:
    def __init__(self, tree: _PalmTree) -> None:
        self.tree = tree
        self.arcs = tree.arcs
        self.parts: list[list[int]] = []
        self.stack: list[int] = []
        # Possible separation pairs (highest node, a, b), one run of them for each open path.
        self.triples = [_END_OF_PATH]
        self.degree = [len(out) for out in tree.out]
        self.entry = [-1] * len(tree.out)
        for edge, (v, w) in enumerate(self.arcs):
            self.degree[w] += 1
            if w > v:
                self.entry[w] = edge
        self.gone: set[int] = set()
        self.fronds_into: defaultdict[int, deque[int]] = defaultdict(deque)
        pending = tree.out[0][::-1]
        while pending:
            v, w = self.arcs[edge := pending.pop()]
            if w > v:
                pending += reversed(tree.out[w])
            else:
                self.fronds_into[w].append(edge)

    def run(self) -> list[list[int]]:
        tree = self.tree
        done = [0] * len(tree.out)
        v = 0
        while v or not done[0]:
            if done[v] == len(tree.out[v]):
                v, w = tree.father[v], v
                self._return_to(v, w, v == 0 or done[v] > 1, done[v] < len(tree.out[v]))
                continue
            edge = tree.out[v][done[v]]
            starts_path = v == 0 or done[v] > 0
            done[v] += 1
            w = self.arcs[edge][1]
            if w > v:
                if starts_path:
                    self._open_path(w + tree.size[w] - 1, tree.low[w], v)
                    self.triples.append(_END_OF_PATH)
                v = w
            else:
                if starts_path:
                    self._open_path(v, w, v)
                self.stack.append(edge)
        return [*self.parts, self.stack]

    def _open_path(self, highest: int, a: int, b: int) -> None:
        while self.triples[-1][1] > a:
            other, _, b = self.triples.pop()
            highest = max(highest, other)
        self.triples.append((highest, a, b))

    def _return_to(self, v: int, w: int, started_path: bool, more_children: bool) -> None:
        tree, triples = self.tree, self.triples
        self.stack.append(self.entry[w])
        if v:
            w = self._split_along_path(v, w)
        if tree.low[w] < v <= tree.second[w] and (tree.father[v] or more_children):
            self._split_subtree(v, w)
        if started_path:
            while triples.pop() is not _END_OF_PATH:
                pass
        high = self._high(v)
        while triples[-1] is not _END_OF_PATH and v not in triples[-1][1:]:
            if high <= triples[-1][0]:
                break
            triples.pop()

    def _split_along_path(self, v: int, w: int) -> int:
        """Cut off what lies between v and a descendant (type 2). Returns v's new child."""
        arcs, stack = self.arcs, self.stack
        while True:
            highest, a, b = self.triples[-1]
            if a == v and self.tree.father[b] == v:
                self.triples.pop()
                continue
            parallel = -1
            if self.degree[w] == 2 and arcs[stack[-2]][1] > w:
                b = arcs[stack[-2]][1]
                part = [self._pop(), self._pop()]
                if stack and arcs[stack[-1]] == (b, v):
                    parallel = self._pop()
            elif a == v:
                self.triples.pop()
                part = []
                while stack and v <= min(arcs[stack[-1]]) and max(arcs[stack[-1]]) <= highest:
                    if arcs[stack[-1]] == (b, v):
                        parallel = self._pop()
                    else:
                        part.append(self._pop())
            else:
                return w
            joint = self._push(v, b, parallel)
            self.parts.append([*part, joint])
            self.tree.father[b] = v
            self.entry[b] = joint
            w = b

    def _split_subtree(self, v: int, w: int) -> None:
        """Cut off w's subtree, which is attached only to v and one ancestor (type 1)."""
        arcs, stack = self.arcs, self.stack
        low, end = self.tree.low[w], w + self.tree.size[w]
        part = []
        while stack and (w <= arcs[stack[-1]][0] < end or w <= arcs[stack[-1]][1] < end):
            part.append(self._pop())
        if low == self.tree.father[v]:
            joint = self.entry[v]
        else:
            joint = stack[-1] if stack and arcs[stack[-1]] == (v, low) else self._push(v, low, -1)
            if self._high(low) < v:
                self.fronds_into[low].appendleft(joint)
        self.parts.append([*part, joint])

    def _high(self, v: int) -> int:
        """Where the first remaining frond into v comes from."""
        fronds = self.fronds_into.get(v)
        while fronds and fronds[0] in self.gone:
            fronds.popleft()
        return self.arcs[fronds[0]][0] if fronds else 0

    def _pop(self) -> int:
        edge = self.stack.pop()
        self.gone.add(edge)
        for node in self.arcs[edge]:
            self.degree[node] -= 1
        return edge

    def _push(self, v: int, w: int, joint: int) -> int:
        """Put a joint from v to w on the stack: the given one, or a new one for -1."""
        if joint < 0:
            joint = len(self.arcs)
            self.arcs.append((v, w))
        self.arcs[joint] = v, w
        self.stack.append(joint)
        self.degree[v] += 1
        self.degree[w] += 1
        return joint
