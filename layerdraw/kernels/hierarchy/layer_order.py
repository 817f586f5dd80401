"""A layered order that can be changed, priced and changed back, a row at a time."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs

if TYPE_CHECKING:
    from layerdraw.styles.hierarchy.ordering.problem import Problem


class Board:
    """Rows of entries: v for node v, and `nodes + e` where link e passes through the layer.

    A link passes a layer once, so it needs no dummy nodes and no stored positions. Every operation
    scans just the rows that it touches. The cost is the product of the two thicknesses for each
    crossing, a link's pull for each layer that it passes, and the prices of `Problem`.
    """

    def __init__(self, problem: Problem) -> None:
        self.nodes: int = len(problem.cluster)
        self.links: int = len(problem.tail)
        self.tail = array("i", problem.tail)
        self.head = array("i", problem.head)
        self.thickness = array("i", problem.thickness)
        self.pull = array("i", problem.pull)
        self.has_ports: bool = any(problem.tail_port) or any(problem.head_port)
        self.first, self.link_at, self.other_at, self.port_at = problem.incidence()

        self.cluster = array("i", problem.cluster)
        self.cluster_end = array("i", problem.cluster_end)
        self.cluster_after = array("i", problem.cluster_after())
        self.trespass: int = problem.trespass
        self.first_pair, self.partner, self.pair_spacing, self.pair_order = problem.pair_incidence()
        self.has_tolls: bool = len(problem.cluster_end) > 1 or len(problem.pairs) > 0
        self.layer_price: int = 0

        self.layer = ints(self.nodes, -1)
        # The top and bottom layer of link e are at 2e and 2e + 1; -1 while it is lifted.
        self.reach = ints(2 * self.links, -1)
        self.spot = ints(self.nodes)
        self.link_spot = ints(self.links)
        self.segment_from = ints(self.links)
        self.segment_to = ints(self.links)
        self.segment_link = ints(self.links)
        self.sums = longs(self.nodes + 2 * self.links + 2)
        self.saved_cells = ints(64)
        self.work: int = 0

    def load(self, rows: list[list[int]]) -> None:
        self.layers: int = len(rows)
        self.start = ints(self.layers)
        self.size = ints(self.layers)
        self.capacity = ints(self.layers)
        self.used: int = 0
        self.cells = ints(2 * sum(map(len, rows)) + 8 * self.layers)
        for layer in range(self.layers):
            self.start[layer] = self.used
            self.size[layer] = len(rows[layer])
            self.capacity[layer] = 2 * self.size[layer] + 8
            cell = self.used
            self.used += self.capacity[layer]
            for entry in rows[layer]:
                self.cells[cell] = entry
                if self.cells[cell] < self.nodes:
                    self.layer[self.cells[cell]] = layer
                cell += 1
        for link in range(self.links):
            self.attach(link)
        self.row_cost = longs(self.layers)
        self.channel_cost = longs(self.layers)
        self.new_row_cost = longs(self.layers)
        self.new_channel_cost = longs(self.layers)
        self.saved_at = ints(self.layers, -1)
        self.saved_size = ints(self.layers)
        self.touched = ints(self.layers)
        self.touched_count: int = 0
        self.saved_used: int = 0
        self.cost: int = 0
        self.crossing_cost: int = 0
        for layer in range(self.layers):
            self.touch(layer)
        self.price_change()
        self.commit()

    def rows(self) -> list[list[int]]:
        return [
            [self.cells[self.start[layer] + i] for i in range(self.size[layer])]
            for layer in range(self.layers)
        ]

    def tolls(self) -> int:
        total = 0
        for layer in range(self.layers):
            total += self._price_tolls(layer)
        return total

    def row_between(self, layer: int) -> list[int]:
        """A row of passing links that could go under this layer and change no crossing."""
        keyed = []
        for i in range(self.collect(layer, 1)):
            link = self.segment_link[i]
            ports = self.port(link, layer) + self.port(link, layer + 1) if self.has_ports else 0
            keyed.append((self.segment_from[i] + self.segment_to[i], ports, self.nodes + link))
        keyed.sort()
        return [key[2] for key in keyed]

    def port(self, link: int, layer: int) -> int:
        """Where along its node the link ends on this layer; 0 if it only passes."""
        node = self.tail[link] if self.layer[self.tail[link]] == layer else self.head[link]
        if self.layer[node] == layer:
            for i in range(self.first[node], self.first[node + 1]):
                if self.link_at[i] == link:
                    return self.port_at[i]
        return 0

    def attach(self, link: int) -> None:
        a = self.layer[self.tail[link]]
        b = self.layer[self.head[link]]
        self.reach[2 * link] = min(a, b)
        self.reach[2 * link + 1] = max(a, b)

    def collect(self, layer: int, step: int, by_port: bool = False) -> int:
        """List the segments from this layer to the next, `step` away, in order of arrival.

        Positions count entries, or with `by_port` the distinct ports of each node.
        """
        leaves = 0 if step > 0 else 1
        nodes = self.nodes
        spot = 0
        for cell in range(self.start[layer], self.start[layer] + self.size[layer]):
            entry = self.cells[cell]
            if entry >= nodes:
                self.link_spot[entry - nodes] = spot
            else:
                self.spot[entry] = spot
                for i in range(self.first[entry], self.first[entry + 1]):
                    if by_port and i > self.first[entry] and self.port_at[i] != self.port_at[i - 1]:
                        spot += 1
                    self.link_spot[self.link_at[i]] = spot
            spot += 1
        self.from_spots: int = spot
        layer += step
        count = 0
        spot = 0
        for cell in range(self.start[layer], self.start[layer] + self.size[layer]):
            entry = self.cells[cell]
            if entry >= nodes:
                self.segment_link[count] = entry - nodes
                self.segment_from[count] = self.link_spot[entry - nodes]
                self.segment_to[count] = spot
                count += 1
            else:
                for i in range(self.first[entry], self.first[entry + 1]):
                    if by_port and i > self.first[entry] and self.port_at[i] != self.port_at[i - 1]:
                        spot += 1
                    link = self.link_at[i]
                    if self.reach[2 * link + 1 - leaves] == layer:
                        self.segment_link[count] = link
                        self.segment_from[count] = self.link_spot[link]
                        self.segment_to[count] = spot
                        count += 1
            spot += 1
        self.work += self.from_spots + spot + count + 8
        return count

    def _price_channel(self, layer: int) -> int:
        """Weighted crossings under this layer (Barth, Jünger and Mutzel 2004)."""
        count = self.collect(layer, 1, self.has_ports)
        spots = self.from_spots
        for i in range(spots + 1):
            self.sums[i] = 0
        total = 0
        entered = 0
        furthest = -1
        for i in range(count):
            while self.segment_to[entered] < self.segment_to[i]:
                furthest = max(furthest, self.segment_from[entered])
                weight = self.thickness[self.segment_link[entered]]
                index = spots - self.segment_from[entered]
                while index <= spots:
                    self.sums[index] += weight
                    index += index & -index
                entered += 1
            if self.segment_from[i] < furthest:
                crossed = 0
                index = spots - self.segment_from[i] - 1
                while index > 0:
                    crossed += self.sums[index]
                    index &= index - 1
                total += crossed * self.thickness[self.segment_link[i]]
        self.work += 2 * count
        return total

    def _price_row(self, layer: int) -> int:
        total = 0
        residents = 0
        for cell in range(self.start[layer], self.start[layer] + self.size[layer]):
            entry = self.cells[cell]
            if entry >= self.nodes:
                total += self.pull[entry - self.nodes]
            else:
                residents += 1
        if residents > 0:
            total += self.layer_price
        return total + self._price_tolls(layer) if self.has_tolls else total

    def _price_tolls(self, layer: int) -> int:
        self.locate(layer)
        total = 0
        inside = 0
        for spot in range(self.size[layer]):
            entry = self.cells[self.start[layer] + spot]
            if self.cluster_after[entry] >= 0:
                inside = self.cluster_after[entry]
            elif entry >= self.nodes:
                if self.is_stranger(entry - self.nodes, inside):
                    total += self.trespass
            else:
                for i in range(self.first_pair[entry], self.first_pair[entry + 1]):
                    distance = self.spot[self.partner[i]] - spot
                    if distance > 0 and self.layer[self.partner[i]] == layer:
                        total += (distance - 1) * self.pair_spacing[i] + max(0, -self.pair_order[i])
        return total

    def locate(self, layer: int) -> None:
        """Bring `spot` up to date for the nodes of this layer."""
        for spot in range(self.size[layer]):
            entry = self.cells[self.start[layer] + spot]
            if entry < self.nodes:
                self.spot[entry] = spot
        self.work += self.size[layer]

    def is_stranger(self, link: int, cluster: int) -> bool:
        """Whether neither end of the link is in the cluster. Clusters are numbered in preorder."""
        end = self.cluster_end[cluster]
        return not (
            cluster <= self.cluster[self.tail[link]] < end
            or cluster <= self.cluster[self.head[link]] < end
        )

    def touch(self, layer: int) -> None:
        """Save the row, so that `undo` can bring it back."""
        if self.saved_at[layer] >= 0:
            return
        size = self.size[layer]
        if self.saved_used + size > len(self.saved_cells):
            self.saved_cells = _grown(self.saved_cells, self.saved_used + size)
        self.saved_at[layer] = self.saved_used
        self.saved_size[layer] = size
        for i in range(size):
            self.saved_cells[self.saved_used + i] = self.cells[self.start[layer] + i]
        self.saved_used += size
        self.touched[self.touched_count] = layer
        self.touched_count += 1

    def insert(self, layer: int, gap: int, entry: int) -> None:
        self.touch(layer)
        size = self.size[layer]
        if size == self.capacity[layer]:
            if self.used + 2 * size > len(self.cells):
                self.cells = _grown(self.cells, self.used + 2 * size)
            for i in range(size):
                self.cells[self.used + i] = self.cells[self.start[layer] + i]
            self.start[layer] = self.used
            self.capacity[layer] = 2 * size
            self.used += 2 * size
        start = self.start[layer]
        for cell in range(start + size, start + gap, -1):
            self.cells[cell] = self.cells[cell - 1]
        self.cells[start + gap] = entry
        self.size[layer] = size + 1

    def clear_lifted(self) -> None:
        """Take the lifted nodes and links out of the touched rows."""
        for i in range(self.touched_count):
            layer = self.touched[i]
            kept = self.start[layer]
            for cell in range(self.start[layer], self.start[layer] + self.size[layer]):
                entry = self.cells[cell]
                self.cells[kept] = entry
                if entry < self.nodes:
                    kept += self.layer[entry] >= 0
                else:
                    kept += self.reach[2 * (entry - self.nodes)] >= 0
            self.work += self.size[layer]
            self.size[layer] = kept - self.start[layer]

    def price_change(self) -> int:
        """How much dearer the board is than at the last `commit`."""
        change = 0
        for i in range(self.touched_count):
            layer = self.touched[i]
            self.new_row_cost[layer] = self._price_row(layer)
            self.new_channel_cost[layer] = self.channel_cost[layer]
            if layer + 1 < self.layers and self.saved_at[layer + 1] >= 0:
                self.new_channel_cost[layer] = self._price_channel(layer)
            change += self.new_row_cost[layer] - self.row_cost[layer]
            change += self.new_channel_cost[layer] - self.channel_cost[layer]
        return change

    def commit(self) -> None:
        """Keep the change that was just priced."""
        for i in range(self.touched_count):
            layer = self.touched[i]
            crossings = self.new_channel_cost[layer] - self.channel_cost[layer]
            self.crossing_cost += crossings
            self.cost += crossings + self.new_row_cost[layer] - self.row_cost[layer]
            self.row_cost[layer] = self.new_row_cost[layer]
            self.channel_cost[layer] = self.new_channel_cost[layer]
            self.saved_at[layer] = -1
        self.touched_count = 0
        self.saved_used = 0

    def undo(self) -> None:
        """Bring the touched rows back. The caller restores `layer` and `reach`."""
        for i in range(self.touched_count):
            layer = self.touched[i]
            self.size[layer] = self.saved_size[layer]
            for k in range(self.size[layer]):
                self.cells[self.start[layer] + k] = self.saved_cells[self.saved_at[layer] + k]
            self.saved_at[layer] = -1
        self.touched_count = 0
        self.saved_used = 0


def _grown(old: array[int], needed: int) -> array[int]:
    new = ints(2 * needed)
    for i in range(len(old)):
        new[i] = old[i]
    return new
