"""Network simplex for integer positions on a line: layers, and x coordinates."""

from __future__ import annotations

from array import array

from layerdraw.kernels.arrays import ints, longs

UNBREAKABLE = 1 << 58


class NetworkSimplex:
    """Minimises sum(pull[v] * x[v]) + sum(penalty[a] * max(0, gap[a] - x[head[a]] + x[tail[a]])).

    Needs pulls that sum to zero, a bounded optimum, and no positive cycle of `UNBREAKABLE` arcs.
    This is the program of Gansner, Koutsofios, North and Vo (1993), solved through its dual, a
    minimum-cost flow, so that an absolute value costs two arcs and no extra node. Strongly
    feasible trees (Cunningham 1976) rule out cycling. A pivot costs a block of arcs, a tree path
    and a subtree; no polynomial bound holds, so `solve` takes a limit.
    """

    def __init__(
        self,
        guess: array[int],
        pull: array[int],
        tail: array[int],
        head: array[int],
        gap: array[int],
        penalty: array[int],
        spare_arcs: int = 0,
    ) -> None:
        count = len(pull)
        self.arcs: int = len(tail)
        self.root: int = count
        self.cursor: int = 0
        self.work: int = 0
        # After the arcs and the spare ones, each node has an artificial arc to the root.
        self.artificial: int = self.arcs + spare_arcs
        self.tail = array("i", bytes(tail) + bytes(4 * (spare_arcs + count)))
        self.head = array("i", bytes(head) + bytes(4 * (spare_arcs + count)))
        self.gap = array("q", bytes(gap) + bytes(8 * spare_arcs))
        self.room = array("q", bytes(penalty)) + longs(spare_arcs + count, UNBREAKABLE)
        self.flow = longs(self.artificial + count)
        # 1 for an empty arc, -1 for a full one, 0 for one in the tree.
        self.state = ints(self.artificial, 1) + ints(count)
        self.x = guess + longs(1)
        self.parent = ints(count + 1, -1)
        self.arc_up = ints(count + 1, -1)
        self.depth = ints(count, 1) + ints(1)
        self.child = ints(count + 1, -1)
        self.older = ints(count + 1, -1)
        self.younger = ints(count + 1, -1)
        self._hang_from_root(pull, UNBREAKABLE >> 14)

    def _hang_from_root(self, pull: array[int], far: int) -> None:
        for node in range(self.root):
            arc = self.artificial + node
            need = pull[node]
            self.tail[arc] = self.root if need > 0 else node
            self.head[arc] = node if need > 0 else self.root
            self.flow[arc] = abs(need)
            if need > 0:
                self.x[node] -= far
            self._hang(node, self.root, arc)

    def add_arc(self, tail: int, head: int, gap: int, penalty: int) -> int:
        """Use a spare arc, and return its number. `solve` then goes on from the present basis."""
        arc = self.arcs
        self.arcs += 1
        self.tail[arc] = tail
        self.head[arc] = head
        self.gap[arc] = gap
        self.room[arc] = penalty
        return arc

    def reprice(self) -> None:
        """Make the tree's arcs tight again after gaps have changed. The flow stays feasible."""
        node = self.child[self.root]
        while node != self.root:
            arc = self.arc_up[node]
            if arc < self.artificial:
                gap = self.gap[arc] if self.head[arc] == node else -self.gap[arc]
                self.x[node] = self.x[self.parent[node]] + gap
            if self.child[node] >= 0:
                node = self.child[node]
                continue
            while node != self.root and self.older[node] < 0:
                node = self.parent[node]
            if node != self.root:
                node = self.older[node]

    def solve(self, limit: int) -> bool:
        """Pivot until optimal, or give up after `limit` steps of work."""
        block = 8
        while block * block * 4 < self.arcs:
            block += 1
        while self.work < limit:
            arc = self._most_violated(block)
            if arc < 0:
                return True
            self._pivot(arc)
        return False

    def positions(self) -> list[int]:
        return [self.x[node] for node in range(self.root)]

    def _most_violated(self, block: int) -> int:
        best = -1
        worst = 0
        arc = self.cursor
        left = block
        for _ in range(self.arcs):
            slack = self.x[self.head[arc]] - self.x[self.tail[arc]] - self.gap[arc]
            slack *= self.state[arc]
            if slack < worst:
                worst = slack
                best = arc
            arc += 1
            if arc == self.arcs:
                arc = 0
            left -= 1
            if left == 0:
                self.work += block >> 1
                if best >= 0:
                    break
                left = block
        self.cursor = arc
        return best

    def _pivot(self, entering: int) -> None:
        sign = self.state[entering]
        source = self.tail[entering] if sign > 0 else self.head[entering]
        target = self.head[entering] if sign > 0 else self.tail[entering]
        apex = self._apex(source, target)
        # Flow runs apex > source > target > apex; the last arc to block it leaves.
        amount = self.room[entering]
        leaving = -1
        moved = source
        node = source
        while node != apex:
            arc = self.arc_up[node]
            spare = self.flow[arc] if self.tail[arc] == node else self.room[arc] - self.flow[arc]
            if spare < amount:
                amount = spare
                leaving = node
            node = self.parent[node]
        node = target
        while node != apex:
            arc = self.arc_up[node]
            spare = self.flow[arc] if self.head[arc] == node else self.room[arc] - self.flow[arc]
            if spare <= amount:
                amount = spare
                leaving = node
                moved = target
            node = self.parent[node]
        if amount > 0:
            self.flow[entering] += sign * amount
            self._push_up(source, apex, -amount)
            self._push_up(target, apex, amount)
        if leaving < 0:
            self.state[entering] = -sign
            return
        arc = self.arc_up[leaving]
        self.state[arc] = 1 if self.flow[arc] == 0 else -1
        self.state[entering] = 0
        self._rehang(moved, leaving, source + target - moved, entering)
        slack = self.x[self.head[entering]] - self.x[self.tail[entering]] - self.gap[entering]
        self._shift(moved, slack if moved == self.tail[entering] else -slack)

    def _apex(self, a: int, b: int) -> int:
        while a != b:
            if self.depth[a] > self.depth[b]:
                a = self.parent[a]
            else:
                b = self.parent[b]
            self.work += 2
        return a

    def _push_up(self, node: int, apex: int, amount: int) -> None:
        while node != apex:
            arc = self.arc_up[node]
            self.flow[arc] += amount if self.tail[arc] == node else -amount
            node = self.parent[node]

    def _rehang(self, node: int, last: int, parent: int, arc: int) -> None:
        """Turn the path from `node` up to `last` over, and hang it from `parent` by `arc`."""
        while parent != last:
            old_parent = self.parent[node]
            old_arc = self.arc_up[node]
            older = self.older[node]
            younger = self.younger[node]
            if younger >= 0:
                self.older[younger] = older
            else:
                self.child[old_parent] = older
            if older >= 0:
                self.younger[older] = younger
            self._hang(node, parent, arc)
            parent = node
            node = old_parent
            arc = old_arc

    def _hang(self, node: int, parent: int, arc: int) -> None:
        older = self.child[parent]
        self.parent[node] = parent
        self.arc_up[node] = arc
        self.older[node] = older
        self.younger[node] = -1
        if older >= 0:
            self.younger[older] = node
        self.child[parent] = node

    def _shift(self, top: int, distance: int) -> None:
        node = top
        while True:
            self.x[node] += distance
            self.depth[node] = self.depth[self.parent[node]] + 1
            self.work += 2
            if self.child[node] >= 0:
                node = self.child[node]
                continue
            while node != top and self.older[node] < 0:
                node = self.parent[node]
            if node == top:
                return
            node = self.older[node]
