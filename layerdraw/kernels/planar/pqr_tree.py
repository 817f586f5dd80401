"""Vertex addition with a PQR-tree: the exact test for parts, and PLAN-PWB2.

An R-node is a Q-node whose direction is settled. A node's children are stored in one direction,
and `flip` says whether the picture reverses it. Side 0 is left and side 1 is right.
"""

from __future__ import annotations

from layerdraw.kernels.arrays import ints
from layerdraw.kernels.planar.st_graph import StGraph

LEAF = 0
P_NODE = 1
Q_NODE = 2
FREE = -1


class PqrTree:
    """The orders in which edges may leave the nodes added so far (Booth and Lueker 1976).

    Leaf e is edge e. A part's two open edges are always neighbours under an R-node, so nothing
    gets inside it and it is never mirrored (Masuda et al. 1983). Where a node's incoming edges
    cannot be made consecutive, the most that can are found bottom-up, as in Jayakumar et al.
    (1989), but for each side apart. Quadratic at worst, and near linear on planar graphs.
    """

    def __init__(self, graph: StGraph, capacity: int) -> None:
        self.graph = graph
        self.used = self.clock = self.merges = 0
        self.best = self.host = self.host_flip = self.left = self.right = self.seed = 0
        room = 2 * capacity + 12 * graph.nodes
        self.kind = ints(room)
        self.parent = ints(room)
        self.sibling = ints(2 * room)
        self.end = ints(2 * room)
        self.size = ints(room)
        self.flip = ints(room)
        self.merged = ints(3 * room)
        self.touched = ints(room)
        self.full = ints(room)
        self.waiting = ints(room)
        self.first_touched = ints(room)
        self.next_touched = ints(room)
        self.gain = ints(2 * room)
        self.choice = ints(2 * room)
        self.queue = ints(room)
        self.arrivals = ints(2 * graph.nodes)
        self.found = ints(capacity)
        self.lost = ints(capacity)

    def embed(self) -> bool:
        """Whether the numbered graph fits; if so, put each slot's incoming edges in order."""
        if not self._add_nodes(False):
            return False
        while self.merges:
            self.merges -= 3
            survivor = max(self.flip[self.merged[self.merges + 1]], 0)
            self.flip[self.merged[self.merges]] = survivor ^ self.merged[self.merges + 2]
        graph = self.graph
        for slot in range(graph.first_slot[graph.blocks]):
            if graph.first_in[slot + 1] - graph.first_in[slot] > 1:
                for index in range(self._frontier(self.arrivals[slot])):
                    graph.into[graph.first_in[slot] + index] = self.found[index]
        return True

    def planarize(self) -> list[int]:
        """The edges kept when each node in turn loses as few incoming edges as it can."""
        self._add_nodes(True)
        return [edge for edge in range(self.graph.edges) if not self.lost[edge]]

    def _add_nodes(self, may_delete: bool) -> bool:
        graph = self.graph
        self.used = self.merges = self.clock = 0
        for edge in range(graph.edges):
            self._new(LEAF)
            self.lost[edge] = 0
        for block in range(graph.blocks):
            bud = self._new(P_NODE)
            self._attach(bud, self._new(P_NODE), -1, 0)
            for slot in range(graph.first_slot[block] + 1, graph.first_slot[block + 1]):
                self._sprout(bud, slot - 1)
                whole = self._plan(slot)
                if not whole and not may_delete:
                    return False
                bud = self._gather(slot)
                if not whole:
                    self._delete_stragglers(slot)
        return True

    def _new(self, kind: int) -> int:
        node = self.used
        self.used += 1
        self.kind[node] = kind
        self.parent[node] = self.end[2 * node] = self.end[2 * node + 1] = -1
        self.size[node] = self.touched[node] = self.full[node] = 0
        self.flip[node] = FREE
        return node

    def _attach(self, node: int, parent: int, beside: int, side: int) -> None:
        """Put the node on one side of a child, or at that end of them all if `beside` is -1."""
        beyond = -1
        if beside < 0:
            beside = self.end[2 * parent + side]
        else:
            beyond = self.sibling[2 * beside + side]
        self._link(parent, beside, node, side)
        self._link(parent, node, beyond, side)
        self.parent[node] = parent
        self.size[parent] += 1

    def _link(self, parent: int, near: int, far: int, side: int) -> None:
        if near >= 0:
            self.sibling[2 * near + side] = far
        else:
            self.end[2 * parent + 1 - side] = far
        if far >= 0:
            self.sibling[2 * far + 1 - side] = near
        else:
            self.end[2 * parent + side] = near

    def _detach(self, node: int) -> None:
        self._link(self.parent[node], self.sibling[2 * node], self.sibling[2 * node + 1], 1)
        self.size[self.parent[node]] -= 1

    def _move(self, node: int, parent: int, beside: int, side: int) -> None:
        self._detach(node)
        self._attach(node, parent, beside, side)

    def _tidy(self, node: int) -> None:
        """Dissolve a node that is left with under two children, unless it is the root."""
        if self.size[node] < 2 and self.parent[node] >= 0:
            if self.size[node]:
                self._move(self.end[2 * node], self.parent[node], node, 0)
            self._detach(node)

    def _sprout(self, bud: int, slot: int) -> None:
        """Hang the slot's outgoing edges from the empty P-node that stands for it."""
        graph = self.graph
        rim = -1
        edge = graph.first_out[slot]
        while edge >= 0:
            if edge >= graph.rims:
                self._attach(edge, bud, -1, 1)
            elif rim < 0:
                rim = edge
            else:
                part = self._new(Q_NODE)
                self.flip[part] = 0
                self._attach(part, bud, -1, 1)
                self._attach(rim, part, -1, 0)
                # Clockwise is downward on the right.
                self._attach(edge, part, -1, 1 - (graph.down[edge] & 1))
                rim = -1
            edge = graph.next_out[edge]
        if rim >= 0:
            part = self.parent[bud]
            self._attach(rim, part, bud, (graph.down[rim] & 1) ^ self.flip[part])
        self._tidy(bud)

    def _touch(self, node: int) -> None:
        self.touched[node] = self.clock
        self.waiting[node] = 0
        self.first_touched[node] = -1

    def _plan(self, slot: int) -> bool:
        """Choose the heaviest consecutive run of the slot's leaves; true if it holds them all.

        `gain` is the most that a node can bring to its left or right end.
        """
        graph = self.graph
        self.clock += 1
        leaves = total = 0
        for index in range(graph.first_in[slot], graph.first_in[slot + 1]):
            node = self.queue[leaves] = graph.into[index]
            leaves += 1
            self._touch(node)
            self._fill(node, graph.edges if node < graph.rims else 1)
            total += self.gain[2 * node]
        done = 0
        count = leaves
        past_root = 0
        while count - done + past_root > 1:
            parent = self.parent[self.queue[done]]
            done += 1
            if parent < 0:
                past_root = 1
                continue
            if self.touched[parent] != self.clock:
                self._touch(parent)
                self.queue[count] = parent
                count += 1
            self.waiting[parent] += 1
        self.best = done = 0
        count = open_ends = leaves
        while True:
            node = self.queue[done]
            done += 1
            if self.kind[node] == P_NODE:
                self._weigh_p(node)
            elif self.kind[node] == Q_NODE:
                self._weigh_q(node)
            else:
                self._offer(self.gain[2 * node], node, 0, -1, -1)
            if open_ends == 1 and done == count:
                return self.best == total
            parent = self.parent[node]
            if self.first_touched[parent] >= 0:
                open_ends -= 1
            self.next_touched[node] = self.first_touched[parent]
            self.first_touched[parent] = node
            self.waiting[parent] -= 1
            if self.waiting[parent] == 0:
                self.queue[count] = parent
                count += 1

    def _fill(self, node: int, weight: int) -> None:
        self.full[node] = self.clock
        self.gain[2 * node] = self.gain[2 * node + 1] = weight

    def _is_full(self, node: int) -> bool:
        return node >= 0 and self.full[node] == self.clock

    def _gain(self, node: int, side: int) -> int:
        return self.gain[2 * node + side] if node >= 0 and self.touched[node] == self.clock else 0

    def _offer(self, weight: int, host: int, flip: int, left: int, right: int) -> None:
        if weight > self.best:
            self.best = weight
            self.host = host
            self.host_flip = flip
            self.left = left
            self.right = right

    def _weigh_p(self, node: int) -> None:
        weight = full = pair = 0
        left = right = to_left = to_right = -1
        child = self.first_touched[node]
        while child >= 0:
            if self._is_full(child):
                weight += self.gain[2 * child]
                full += 1
            else:
                if self._gain(child, 1) + self._gain(to_left, 0) > pair:
                    pair = self._gain(child, 1) + self._gain(to_left, 0)
                    left, right = child, to_left
                if self._gain(to_right, 1) + self._gain(child, 0) > pair:
                    pair = self._gain(to_right, 1) + self._gain(child, 0)
                    left, right = to_right, child
                if self._gain(child, 0) > self._gain(to_left, 0):
                    to_left = child
                if self._gain(child, 1) > self._gain(to_right, 1):
                    to_right = child
            child = self.next_touched[child]
        self.gain[2 * node] = weight + self._gain(to_left, 0)
        self.gain[2 * node + 1] = weight + self._gain(to_right, 1)
        self.choice[2 * node] = to_left
        self.choice[2 * node + 1] = to_right
        if full == self.size[node]:
            self._fill(node, weight)
        self._offer(weight + pair, node, 0, left, right)

    def _weigh_q(self, node: int) -> None:
        self.gain[2 * node] = self.gain[2 * node + 1] = 0
        child = self.first_touched[node]
        while child >= 0:
            before = self.sibling[2 * child]
            if not (self._is_full(child) and self._is_full(before)):
                self._weigh_run(node, child)
            child = self.next_touched[child]

    def _weigh_run(self, node: int, child: int) -> None:
        """Weigh the full children from this one on, between the two that are not full."""
        before = self.sibling[2 * child]
        if not self._is_full(child):
            if before < 0:
                self._weigh_between(node, 0, -1, child)
            if not self._is_full(self.sibling[2 * child + 1]):
                self._weigh_between(node, 0, child, self.sibling[2 * child + 1])
            return
        weight = 0
        while self._is_full(child):
            weight += self.gain[2 * child]
            child = self.sibling[2 * child + 1]
        self._weigh_between(node, weight, before, child)
        if before < 0 and child < 0:
            self._fill(node, weight)

    def _weigh_between(self, node: int, weight: int, before: int, after: int) -> None:
        for flip in range(2):
            if self.flip[node] == 1 - flip:
                continue
            left = after if flip else before
            right = before if flip else after
            total = weight + self._gain(left, 1) + self._gain(right, 0)
            self._offer(total, node, flip, left, right)
            for side in range(2):
                if (right if side else left) < 0 and total > self.gain[2 * node + side]:
                    self.gain[2 * node + side] = total
                    self.choice[2 * node + side] = side ^ flip

    def _gather(self, slot: int) -> int:
        """Cut the planned run out of the tree, and return the P-node that takes its place."""
        bud = self._new(P_NODE)
        node = self.host
        if self._is_full(node):
            self._attach(bud, self.parent[node], node, 0)
            self._detach(node)
            self.arrivals[slot] = node
            return bud
        if self.kind[node] == P_NODE:
            self.host = self._new(Q_NODE)
            self._attach(self.host, node, -1, 0)
            self._move_full(node, -1, 0)
            if self.left >= 0:
                self._move(self.left, self.host, -1, 0)
            if self.right >= 0:
                self._move(self.right, self.host, -1, 1)
            self._tidy(node)
        elif self.left >= 0:
            self.seed = self.sibling[2 * self.left + 1 - self.host_flip]
        else:
            self.seed = self.end[2 * node + self.host_flip]
        self._open(self.left, 1)
        self._open(self.right, 0)
        run = self.arrivals[slot] = self._new(Q_NODE)
        self._follow(run, self.host, 0)
        self._attach(bud, self.host, self.seed, 0)
        for side in range(2):
            while self._is_full(self.sibling[2 * bud + side]):
                self._move(self.sibling[2 * bud + side], run, -1, side)
        self._tidy(self.host)
        return bud

    def _move_full(self, node: int, beside: int, side: int) -> None:
        """Move a P-node's full children into the host, as one group."""
        group = -1
        child = self.first_touched[node]
        while child >= 0:
            if self._is_full(child):
                if group < 0:
                    group = self.seed = child
                    self._move(child, self.host, beside, side)
                else:
                    if self.touched[group]:
                        self.seed = self._new(P_NODE)
                        self.full[self.seed] = self.clock
                        self._attach(self.seed, self.host, group, 0)
                        self._move(group, self.seed, -1, 0)
                        group = self.seed
                    self._move(child, group, -1, 0)
            child = self.next_touched[child]

    def _open(self, node: int, side: int) -> None:
        """Spread a partial child of the host, and so on down, with its full leaves to one side."""
        while self._gain(node, side):
            choice = self.choice[2 * node + side]
            if self.kind[node] == P_NODE:
                self._move_full(node, node, side ^ self.host_flip)
                if choice >= 0:
                    self._move(choice, self.host, node, side ^ self.host_flip)
                self._tidy(node)
                node = choice
            else:
                child = self.end[2 * node + choice]
                while self._is_full(child):
                    self.seed = child
                    child = self.sibling[2 * child + 1 - choice]
                self._merge(node, choice ^ side ^ self.host_flip)
                node = child

    def _merge(self, node: int, reverse: int) -> None:
        """Make one Q-node of the host and its child, moving the fewer children."""
        host = self.host
        if self.size[node] <= self.size[host]:
            while self.size[node]:
                self._move(self.end[2 * node + reverse], host, node, 0)
            self._detach(node)
            self._follow(node, host, reverse)
            return
        for side in range(2):
            while self.sibling[2 * node + side] >= 0:
                self._move(self.sibling[2 * node + side], node, -1, side ^ reverse)
        self._tidy(host)
        self._follow(host, node, reverse)
        self.host = node
        self.host_flip ^= reverse

    def _follow(self, node: int, leader: int, reverse: int) -> None:
        """From now on the node is mirrored with the leader."""
        if self.flip[node] != FREE:
            self.flip[leader] = self.flip[node] ^ reverse
        self.merged[self.merges] = node
        self.merged[self.merges + 1] = leader
        self.merged[self.merges + 2] = reverse
        self.merges += 3

    def _frontier(self, node: int) -> int:
        """Put the node's leaves in `found`, from left to right, and count them."""
        count = 0
        depth = 1
        self.queue[0] = node
        while depth:
            depth -= 1
            node = self.queue[depth]
            if self.kind[node] == LEAF:
                self.found[count] = node
                count += 1
                continue
            flip = max(self.flip[node], 0)
            child = self.end[2 * node + 1 - flip]
            while child >= 0:
                self.queue[depth] = child
                depth += 1
                child = self.sibling[2 * child + flip]
        return count

    def _delete_stragglers(self, slot: int) -> None:
        graph = self.graph
        for index in range(graph.first_in[slot], graph.first_in[slot + 1]):
            self.lost[graph.into[index]] = 1
        for index in range(self._frontier(self.arrivals[slot])):
            self.lost[self.found[index]] = 0
        for index in range(graph.first_in[slot], graph.first_in[slot + 1]):
            if self.lost[graph.into[index]]:
                self._detach(graph.into[index])
                self._tidy(self.parent[graph.into[index]])
