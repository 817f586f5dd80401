"""The order within each rank, which can be changed, priced and changed back."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs
from layerdraw.kernels.hierarchy import incidence
from layerdraw.kernels.hierarchy.ranked_graph import INTRUSION

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.ranked_graph import RankedGraph, Rows

_SPARE_CELLS, _LEAST_SPARE, _MOST_SPARE = 4096, 4, 64
"""Shared among the rows, so that in a small graph even an empty row can take a hub."""


class LayerOrder:
    """Rows of vertices, and their cost: crossings, length, and the penalties of `RankedGraph`.

    A link has one dummy node on each rank that it passes, so all of them share one number. The
    segments between two ranks are a channel, which is listed on demand and kept until a row beside
    it changes. A change is `lift_node` or `lift_link`, `take_out`, insertions, and then `commit` or
    `undo`. Each step costs time linear in the rows that it touches, and allocates nothing.
    """

    def __init__(self, graph: RankedGraph) -> None:
        self.nodes: int = len(graph.cluster)
        self.links: int = len(graph.tail)
        self.ends = incidence.Incidence(self.nodes, graph.tail, graph.head)
        self.tail = self.ends.tail
        self.head = self.ends.head
        self.first = self.ends.first
        self.link_at = self.ends.arc
        self.other_at = self.ends.other
        self.minlen = array("i", graph.minlen)
        self.thickness = array("i", graph.thickness)
        self.set_pulls(graph.pull)
        self.has_ports: bool = any(graph.tail_port) or any(graph.head_port)
        self.tail_port = array("i", graph.tail_port)
        self.head_port = array("i", graph.head_port)
        self.set_levels(graph.level)
        self.cluster = array("i", graph.cluster)
        self.cluster_end = array("i", graph.cluster_end)
        self.has_penalties: bool = graph.has_penalties
        self.intrusion: int = INTRUSION
        self.rank_price: int = 0
        """The price of each rank that holds a node."""
        self._read_constraints(graph)

        self.rank = ints(self.nodes)
        # Link e's top and bottom rank are at 2e and 2e + 1, and so are the nodes there.
        self.reach = ints(2 * self.links)
        self.end = ints(2 * self.links)
        self.position = ints(self.nodes + self.links)
        self.sums = longs(self.nodes + self.links + 2)
        self.is_lifted = ints(self.nodes + self.links)
        self.lifted = ints(self.nodes + self.links)
        self.old_rank = ints(self.nodes)
        self.lifted_count: int = 0
        self.room: int = -1
        self.spare: int = 0
        """Cells that each row gets at a `load`, beyond the usual."""
        self.work: int = 0
        """About one for each vertex or segment scanned."""

    def set_levels(self, level: list[int]) -> None:
        self.level = array("i", level)

    def set_pulls(self, pull: list[int]) -> None:
        """Takes effect at the next `load`, as `rank_price` does."""
        self.pull = array("i", pull)

    def _read_constraints(self, graph: RankedGraph) -> None:
        # For a vertex of a border, the cluster to its right.
        self.cluster_after = ints(self.nodes + self.links, -1)
        for vertex, (cluster, side) in graph.borders().items():
            self.cluster_after[vertex] = cluster if side < 0 else graph.cluster_parent[cluster]
        pairs = graph.pairs
        self.pairs = incidence.Incidence(
            self.nodes, [pair.left for pair in pairs], [pair.right for pair in pairs]
        )
        self.pair_spacing = array("i", [pair.spacing for pair in pairs])
        self.pair_order = array("i", [pair.order for pair in pairs])

    def load(self, rows: Rows) -> None:
        """Take these rows, and count their cost. O(n log n).

        Nodes may be missing, with their links.
        """
        self.load_band(rows, 0, len(rows) - 1)

    def load_band(self, rows: Rows, top: int, bottom: int) -> None:
        """Like `load`, but of the rows outside these ranks keep only where the nodes are."""
        self.ranks: int = len(rows)
        self.top: int = top
        self.bottom: int = bottom
        self._read_ranks(rows)
        self._allocate()
        self.length_cost: int = 0
        """The part of the cost that is for dummy nodes and ranks."""
        for rank in range(top, bottom + 1):
            cell = self.start[rank]
            for vertex in rows[rank]:
                self.cells[cell] = vertex
                cell += 1
                if vertex >= self.nodes:
                    self.length_cost += self.pull[vertex - self.nodes]
            self.size[rank] = cell - self.start[rank]
            if self.residents[rank] > 0:
                self.length_cost += self.rank_price
        self.recount()

    def _read_ranks(self, rows: Rows) -> None:
        self.residents = ints(self.ranks)
        # A bound on a row's vertices, and on the segments of the channels beside it.
        self.fill = ints(self.ranks)
        for node in range(self.nodes):
            self.rank[node] = -1
        for rank in range(self.ranks):
            for vertex in rows[rank]:
                self.fill[rank] += 1
                if vertex < self.nodes:
                    self.rank[vertex] = rank
                    self.residents[rank] += 1
                    self.fill[rank] += self.degree(vertex)
        for link in range(self.links):
            self.attach(link)
            if self.reach[2 * link] < 0:
                self.reach[2 * link + 1] = -1

    def _allocate(self) -> None:
        self.start = ints(self.ranks + 1)
        spare = self.spare + min(_MOST_SPARE, _LEAST_SPARE + _SPARE_CELLS // max(1, self.ranks))
        for rank in range(self.ranks):
            self.start[rank + 1] = self.start[rank]
            if self.top <= rank <= self.bottom:
                self.start[rank + 1] += self.fill[rank] + self.fill[rank] // 2 + spare
        if self.start[self.ranks] > self.room:
            self.room = self.start[self.ranks] + self.start[self.ranks] // 8
            self.cells = ints(self.room)
            self.saved_cells = ints(self.room)
            self.segment_from = ints(2 * self.room)
            self.segment_to = ints(2 * self.room)
            self.segment_link = ints(2 * self.room)
            self.segment_weight = ints(2 * self.room)
            self.weight_before = ints(2 * self.room)
        self.size = ints(self.ranks)
        self.segment_count = ints(2 * self.ranks + 4, -1)
        self.is_cut = ints(self.ranks)
        self.saved = ints(3 * self.ranks, -1)
        self.touched = ints(self.ranks)
        self.touched_count: int = 0

    def recount(self) -> None:
        """Price the rows afresh, after they were permuted in place."""
        self.cost: int = self.length_cost + self.crossing_cost()
        for rank in range(self.top, self.bottom + 1 if self.has_penalties else 0):
            self.cost += self._penalties(rank)
        self.commit()

    def crossing_cost(self) -> int:
        """Counts the crossings of all channels."""
        total = 0
        for rank in range(self.top, self.bottom):
            total += self._crossings_below(rank)
            if self.has_ports:
                total += self._crossings_at_ports(rank, 1) + self._crossings_at_ports(rank + 1, -1)
        return total

    def rows(self) -> Rows:
        return [
            [self.cells[cell] for cell in range(self.start[rank], self.stop(rank))]
            for rank in range(self.ranks)
        ]

    def node_ranks(self) -> list[int]:
        return [self.rank[node] for node in range(self.nodes)]

    def row_between(self, rank: int) -> list[int]:
        """A row of dummy nodes that could go under this rank and change no crossing."""
        keyed = []
        base = self.channel(rank, 1)
        for i in range(base, base + self.segments):
            link = self.segment_link[i]
            ports = self.port(link, rank) + self.port(link, rank + 1)
            keyed.append((self.segment_from[i] + self.segment_to[i], ports, self.nodes + link))
        keyed.sort()
        return [key[2] for key in keyed]

    def stop(self, rank: int) -> int:
        return self.start[rank] + self.size[rank]

    def degree(self, node: int) -> int:
        return self.first[node + 1] - self.first[node]

    def has_room(self, rank: int, more: int) -> bool:
        return self.start[rank] + self.fill[rank] + more < self.start[rank + 1]

    def port(self, link: int, rank: int) -> int:
        """Where along its node the link ends on this rank; 0 if it only passes."""
        if self.rank[self.tail[link]] == rank:
            return self.tail_port[link]
        return self.head_port[link] if self.rank[self.head[link]] == rank else 0

    def attach(self, link: int) -> None:
        upper = self.tail[link]
        lower = self.head[link]
        if self.rank[upper] > self.rank[lower]:
            upper, lower = lower, upper
        self.end[2 * link] = upper
        self.end[2 * link + 1] = lower
        self.reach[2 * link] = self.rank[upper]
        self.reach[2 * link + 1] = self.rank[lower]

    def locate(self, rank: int) -> None:
        """Bring `position` up to date for the vertices of this rank."""
        start = self.start[rank]
        size = self.size[rank]
        for position in range(size):
            self.position[self.cells[start + position]] = position

    def channel(self, rank: int, step: int) -> int:
        """Where the segments from this rank to the next, `step` away, start; sets `segments`.

        They are sorted by `segment_to`. `weight_before` sums those that start left of each gap.
        """
        slot = 2 * rank + 2
        base = 2 * self.start[rank]
        if step > 0:
            slot += 1
            base += self.start[rank + 1] - self.start[rank]
        if self.segment_count[slot] < 0:
            self.segment_count[slot] = self._list_segments(rank, step, base)
        self.segments: int = self.segment_count[slot]
        return base

    def _list_segments(self, rank: int, step: int, base: int) -> int:
        near = 0 if step > 0 else 1
        nodes = self.nodes
        starts = self.size[rank]
        start = self.start[rank]
        for position in range(starts):
            self.position[self.cells[start + position]] = position
            self.weight_before[base + position + 1] = 0
        ahead = rank + step
        start = self.start[ahead]
        ends = self.size[ahead]
        at = base
        for position in range(ends):
            vertex = self.cells[start + position]
            if vertex >= nodes:
                self.segment_link[at] = vertex - nodes
                self.segment_to[at] = position
                at += 1
            else:
                # Each link is written, and counted if it belongs: no branch to mispredict.
                for i in range(self.first[vertex], self.first[vertex + 1]):
                    link = self.link_at[i]
                    self.segment_link[at] = link
                    self.segment_to[at] = position
                    at += self.reach[2 * link + 1 - near] == ahead
        for i in range(base, at):
            link = self.segment_link[i]
            vertex = self.end[2 * link + near]
            vertex = vertex if self.reach[2 * link + near] == rank else nodes + link
            position = self.position[vertex]
            weight = self.thickness[link]
            self.segment_from[i] = position
            self.segment_weight[i] = weight
            self.weight_before[base + position + 1] += weight
        weight = 0
        self.weight_before[base] = 0
        for i in range(base + 1, base + starts + 1):
            weight += self.weight_before[i]
            self.weight_before[i] = weight
        self.work += starts + ends + at - base + 8
        return at - base

    def changed(self, rank: int) -> None:
        """Forget the channels beside this rank."""
        for slot in range(2 * rank + 1, 2 * rank + 5):
            self.segment_count[slot] = -1

    def _crossings_below(self, rank: int) -> int:
        """Weighted, with a Fenwick tree (Barth, Jünger and Mutzel 2004)."""
        base = self.channel(rank, 1)
        starts = self.size[rank]
        for i in range(starts + 1):
            self.sums[i] = 0
        total = 0
        entered = base
        furthest = -1
        for i in range(base, base + self.segments):
            while self.segment_to[entered] < self.segment_to[i]:
                furthest = max(furthest, self.segment_from[entered])
                index = starts - self.segment_from[entered]
                while index <= starts:
                    self.sums[index] += self.segment_weight[entered]
                    index += index & -index
                entered += 1
            if self.segment_from[i] < furthest:
                crossed = 0
                index = starts - self.segment_from[i] - 1
                while index > 0:
                    crossed += self.sums[index]
                    index &= index - 1
                total += crossed * self.segment_weight[i]
        self.work += 2 * self.segments
        return total

    def _crossings_at_ports(self, rank: int, step: int) -> int:
        """Among segments that arrive at one node. Those that share both nodes count downward."""
        base = self.channel(rank, step)
        total = 0
        run = base
        has_port = False
        for i in range(base, base + self.segments):
            if self.segment_to[i] != self.segment_to[run]:
                run = i
                has_port = False
            has_port = has_port or self.port(self.segment_link[i], rank + step) != 0
            for k in range(run, i if has_port else run):
                counts = step > 0 or self.segment_from[i] != self.segment_from[k]
                if counts and self._cross(i, k, rank, step):
                    total += self.segment_weight[i] * self.segment_weight[k]
        return total

    def _cross(self, i: int, k: int, rank: int, step: int) -> bool:
        a = self.segment_link[i]
        b = self.segment_link[k]
        near = self.segment_from[i] - self.segment_from[k]
        far = self.segment_to[i] - self.segment_to[k]
        if near == 0:
            near = self.port(a, rank) - self.port(b, rank)
        if far == 0:
            far = self.port(a, rank + step) - self.port(b, rank + step)
        return near * far < 0

    def _penalties(self, rank: int) -> int:
        self.locate(rank)
        total = 0
        inside = 0
        for position in range(self.size[rank]):
            vertex = self.cells[self.start[rank] + position]
            if self.cluster_after[vertex] >= 0:
                inside = self.cluster_after[vertex]
            elif vertex >= self.nodes:
                if self.intrudes(vertex - self.nodes, inside):
                    total += self.intrusion
            else:
                for i in range(self.pairs.first[vertex], self.pairs.first[vertex + 1]):
                    partner = self.pairs.other[i]
                    distance = self.position[partner] - position
                    if distance > 0 and self.rank[partner] == rank:
                        pair = self.pairs.arc[i]
                        total += (distance - 1) * self.pair_spacing[pair]
                        if self.pairs.head[pair] == vertex:
                            total += self.pair_order[pair]
        self.work += 2 * self.size[rank]
        return total

    def intrudes(self, link: int, cluster: int) -> bool:
        """Whether neither end of the link is in the cluster."""
        end = self.cluster_end[cluster]
        return not (
            cluster <= self.cluster[self.tail[link]] < end
            or cluster <= self.cluster[self.head[link]] < end
        )

    def lift_node(self, node: int) -> None:
        """Mark the node and its links, for `take_out`."""
        self.is_lifted[node] = 1
        self.lifted[self.lifted_count] = node
        self.lifted_count += 1
        self.old_rank[node] = self.rank[node]
        self._touch(self.rank[node])
        for i in range(self.first[node], self.first[node + 1]):
            self.lift_link(self.link_at[i])

    def lift_link(self, link: int) -> None:
        """Mark the link, for `take_out`. Without one of its ends, it must have dummy nodes."""
        if self.is_lifted[self.nodes + link] or self.reach[2 * link] < 0:
            return
        self.is_lifted[self.nodes + link] = 1
        self.lifted[self.lifted_count] = self.nodes + link
        self.lifted_count += 1
        self.is_cut[self.reach[2 * link]] = 1
        for rank in range(self.reach[2 * link] + 1, self.reach[2 * link + 1]):
            self.is_cut[rank] = 1
            self._touch(rank)

    def take_out(self) -> None:
        """Remove what is marked, and lower the cost by its share."""
        for k in range(self.touched_count):
            rank = self.touched[k]
            for above in range(max(0, rank - 1), rank + 1):
                if self.is_cut[above]:
                    self.is_cut[above] = 0
                    self.cost -= self._lifted_crossings(above)
            if self.has_penalties:
                self.cost -= self._penalties(rank)
        for k in range(self.touched_count):
            self._close_up(self.touched[k])
        for k in range(self.lifted_count):
            vertex = self.lifted[k]
            self.is_lifted[vertex] = 0
            if vertex < self.nodes:
                self.rank[vertex] = -1
            else:
                self.reach[2 * (vertex - self.nodes)] = -1
                self.reach[2 * (vertex - self.nodes) + 1] = -1
        for k in range(self.touched_count if self.has_penalties else 0):
            self.cost += self._penalties(self.touched[k])

    def _lifted_crossings(self, rank: int) -> int:
        """Spoils the weights of the channel under this rank, which is about to change anyway."""
        step = 1
        if self.segment_count[2 * rank + 3] < 0:
            rank += 1
            step = -1
        base = self.channel(rank, step)
        stop = base + self.segments
        total = 0
        for i in range(base, stop):
            if self.is_lifted[self.nodes + self.segment_link[i]]:
                weight = self.segment_weight[i]
                self.segment_weight[i] = 0
                start = self.segment_from[i]
                end = self.segment_to[i]
                crossed = 0
                if self.has_ports:
                    for k in range(base, stop):
                        crossed += self.segment_weight[k] * self._cross(i, k, rank, step)
                else:
                    for k in range(base, stop):
                        near = self.segment_from[k] - start
                        near *= self.segment_to[k] - end
                        crossed += self.segment_weight[k] * (near < 0)
                total += crossed * weight
                self.work += (stop - base) >> 1
        return total

    def _close_up(self, rank: int) -> None:
        kept = self.start[rank]
        freed = 0
        for cell in range(self.start[rank], self.stop(rank)):
            vertex = self.cells[cell]
            if not self.is_lifted[vertex]:
                self.cells[kept] = vertex
                kept += 1
            elif vertex >= self.nodes:
                self.fill[rank] -= 1
                freed += self.pull[vertex - self.nodes]
            else:
                self.fill[rank] -= 1 + self.degree(vertex)
                self.residents[rank] -= 1
                if self.residents[rank] == 0:
                    freed += self.rank_price
        self.work += self.size[rank]
        self.size[rank] = kept - self.start[rank]
        self.cost -= freed
        self.length_cost -= freed
        self.changed(rank)

    def insert(self, rank: int, gap: int, vertex: int) -> None:
        """Needs room. Adds to `length_cost`; the caller knows the whole `cost`, and adds that."""
        self._touch(rank)
        start = self.start[rank]
        for cell in range(start + self.size[rank], start + gap, -1):
            self.cells[cell] = self.cells[cell - 1]
        self.cells[start + gap] = vertex
        self.size[rank] += 1
        self.fill[rank] += 1
        if vertex >= self.nodes:
            self.length_cost += self.pull[vertex - self.nodes]
        else:
            if self.residents[rank] == 0:
                self.length_cost += self.rank_price
            self.residents[rank] += 1
            self.fill[rank] += self.degree(vertex)
            self.rank[vertex] = rank
        self.changed(rank)

    def _touch(self, rank: int) -> None:
        """Save the row for `undo`."""
        if self.saved[3 * rank] >= 0:
            return
        self.saved[3 * rank] = self.size[rank]
        self.saved[3 * rank + 1] = self.fill[rank]
        self.saved[3 * rank + 2] = self.residents[rank]
        for cell in range(self.start[rank], self.stop(rank)):
            self.saved_cells[cell] = self.cells[cell]
        self.touched[self.touched_count] = rank
        self.touched_count += 1

    def commit(self) -> None:
        for k in range(self.touched_count):
            self.saved[3 * self.touched[k]] = -1
        self.touched_count = 0
        self.lifted_count = 0
        self.committed_cost: int = self.cost
        self.committed_length_cost: int = self.length_cost

    def undo(self) -> None:
        """Go back to the last `commit`. Only what was lifted since may have been inserted."""
        for k in range(self.touched_count):
            rank = self.touched[k]
            self.size[rank] = self.saved[3 * rank]
            self.fill[rank] = self.saved[3 * rank + 1]
            self.residents[rank] = self.saved[3 * rank + 2]
            for cell in range(self.start[rank], self.stop(rank)):
                self.cells[cell] = self.saved_cells[cell]
            self.changed(rank)
        for k in range(self.lifted_count):
            if self.lifted[k] < self.nodes:
                self.rank[self.lifted[k]] = self.old_rank[self.lifted[k]]
        for k in range(self.lifted_count):
            if self.lifted[k] >= self.nodes:
                self.attach(self.lifted[k] - self.nodes)
        self.cost = self.committed_cost
        self.length_cost = self.committed_length_cost
        self.commit()
