"""Cheapest routes over the gaps of a board: where a lifted node and its links go back."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints, longs

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import Board
    from layerdraw.kernels.rng import Random


class Router:
    """Gap g of a row lies just left of its g-th entry.

    A route is a shortest path over gaps, one in each layer. It is exact for a single link, and
    costs time about linear in the rows that it passes.
    """

    def __init__(self, board: Board, random: Random) -> None:
        self.board = board
        self.random = random
        self.never: int = 1 << 56
        gaps = board.nodes + board.links + 3
        self.weight_before = longs(gaps)
        self.rise = longs(gaps)
        self.next_alive = ints(gaps)
        self.last_alive = ints(gaps)
        self.came_from = ints(gaps)
        self.toll = longs(gaps)
        self.allowance: int = 0
        self.stride: int = 0
        self.segments: int = 0
        self.fronts = longs(64)
        self.totals = longs(64)

    def place(self, node: int, low: int, high: int) -> bool:
        """Put the node in the gap of layers `low` to `high` that its placed neighbours reach most
        cheaply, and route its links to them. False if none is within the `allowance`, which goes
        down by what is spent."""
        board = self.board
        top = low
        bottom = high
        for i in range(board.first[node], board.first[node + 1]):
            layer = board.layer[board.other_at[i]]
            if layer >= 0:
                top = min(top, layer)
                bottom = max(bottom, layer)
        self._make_room(top, bottom, board.first[node + 1] - board.first[node], high - low + 1)
        for layer in range(low, high + 1):
            self._price_gaps(node, layer, (layer - low) * self.stride)
        self._spread(node, top, high, 1, low, high)
        self._spread(node, bottom, low, -1, low, high)

        best = self.never
        best_layer = -1
        best_gap = 0
        ties = 0
        for layer in range(low, high + 1):
            base = (layer - low) * self.stride
            for gap in range(board.size[layer] + 1):
                cost = self.totals[base + gap]
                if cost < best:
                    best = cost
                    ties = 0
                if cost == best and cost < self.never:
                    ties += 1
                    if ties == 1 or self.random.below(ties) == 0:
                        best_layer = layer
                        best_gap = gap
        if best_layer < 0 or best > self.allowance:
            return False
        self.allowance -= best
        board.insert(best_layer, best_gap, node)
        board.layer[node] = best_layer
        # Links to the next layer have no choice, so the longer ones should see them.
        for i in range(board.first[node], board.first[node + 1]):
            layer = board.layer[board.other_at[i]]
            if layer >= 0 and abs(layer - best_layer) == 1:
                board.touch(layer)
                board.attach(board.link_at[i])
        for i in range(board.first[node], board.first[node + 1]):
            layer = board.layer[board.other_at[i]]
            if layer >= 0 and abs(layer - best_layer) > 1:
                self.route(board.link_at[i], board.other_at[i], node)
        return True

    def route(self, link: int, source: int, target: int) -> None:
        """Lay a lifted link between its placed ends, which are two or more layers apart."""
        board = self.board
        first = board.layer[source]
        last = board.layer[target]
        step = 1 if last > first else -1
        span = abs(last - first)
        self._make_room(min(first, last), max(first, last), 2, span)
        self._collect(first, step)
        self._fan(link, source, step, 0)
        self._add_tolls(link, first + step, 0)
        for k in range(1, span - 1):
            layer = first + k * step
            self._collect(layer, step)
            self._advance(link, layer, step, 0)
            self._add_tolls(link, layer + step, 0)
            for gap in range(board.size[layer + step] + 1):
                self.totals[k * self.stride + gap] = self.came_from[gap]
        self._collect(last, -step)
        self._fan(link, target, -step, self.stride)
        best = self.never
        chosen = 0
        ties = 0
        for gap in range(board.size[last - step] + 1):
            cost = self.fronts[gap] + self.fronts[self.stride + gap]
            if cost < best:
                best = cost
                ties = 0
            if cost == best:
                ties += 1
                if ties == 1 or self.random.below(ties) == 0:
                    chosen = gap
        for k in range(span - 2, -1, -1):
            board.insert(first + (k + 1) * step, chosen, board.nodes + link)
            chosen = self.totals[k * self.stride + chosen]
        board.touch(first)
        board.touch(last)
        board.attach(link)

    def _make_room(self, top: int, bottom: int, fronts: int, totals: int) -> None:
        widest = 0
        for layer in range(top, bottom + 1):
            widest = max(widest, self.board.size[layer])
        self.stride = widest + 1
        if fronts * self.stride > len(self.fronts):
            self.fronts = longs(2 * fronts * self.stride)
        if totals * self.stride > len(self.totals):
            self.totals = longs(2 * totals * self.stride)

    def _price_gaps(self, node: int, layer: int, base: int) -> None:
        """What the node costs in each gap of the layer, before its links."""
        board = self.board
        size = board.size[layer]
        cost = board.layer_price
        for cell in range(board.start[layer], board.start[layer] + size):
            if board.cells[cell] < board.nodes:
                cost = 0
                break
        for i in range(board.first[node], board.first[node + 1]):
            if board.layer[board.other_at[i]] == layer:
                cost = self.never
        for gap in range(size + 1):
            self.totals[base + gap] = cost
        board.work += size
        if not board.has_tolls:
            return
        self._find_tolls(layer)
        inside = 0
        for gap in range(size + 1):
            self.totals[base + gap] += self.toll[gap]
            if inside != board.cluster[node]:
                self.totals[base + gap] = self.never
            if gap < size and board.cluster_after[board.cells[board.start[layer] + gap]] >= 0:
                inside = board.cluster_after[board.cells[board.start[layer] + gap]]
        for i in range(board.first_pair[node], board.first_pair[node + 1]):
            if board.layer[board.partner[i]] == layer:
                spot = board.spot[board.partner[i]]
                for gap in range(size + 1):
                    between = spot - gap if gap <= spot else gap - spot - 1
                    wrong = -board.pair_order[i] if gap <= spot else board.pair_order[i]
                    self.totals[base + gap] += between * board.pair_spacing[i] + max(0, wrong)
                board.work += size

    def _find_tolls(self, layer: int) -> None:
        """What it costs to come between the pairs that each gap of the layer separates."""
        board = self.board
        board.locate(layer)
        self.toll[0] = 0
        for spot in range(board.size[layer]):
            toll = self.toll[spot]
            entry = board.cells[board.start[layer] + spot]
            if entry < board.nodes:
                for i in range(board.first_pair[entry], board.first_pair[entry + 1]):
                    if board.layer[board.partner[i]] == layer:
                        opens = board.spot[board.partner[i]] > spot
                        toll += board.pair_spacing[i] if opens else -board.pair_spacing[i]
            self.toll[spot + 1] = toll

    def _add_tolls(self, link: int, layer: int, base: int) -> None:
        board = self.board
        if not board.has_tolls:
            return
        self._find_tolls(layer)
        trespass = 0
        for gap in range(1, board.size[layer] + 1):
            inside = board.cluster_after[board.cells[board.start[layer] + gap - 1]]
            if inside >= 0:
                trespass = board.trespass if board.is_stranger(link, inside) else 0
            self.fronts[base + gap] += self.toll[gap] + trespass

    def _spread(self, node: int, start: int, stop: int, step: int, low: int, high: int) -> None:
        """Carry a front from each neighbour towards `stop`, and add them up on the way."""
        board = self.board
        layer = start
        while (stop - layer) * step > 0:
            collected = False
            ahead = layer + step
            for i in range(board.first[node], board.first[node + 1]):
                origin = board.layer[board.other_at[i]]
                if origin < 0 or (layer - origin) * step < 0:
                    continue
                if not collected:
                    self._collect(layer, step)
                    collected = True
                link = board.link_at[i]
                base = (i - board.first[node]) * self.stride
                if origin == layer:
                    self._fan(link, board.other_at[i], step, base)
                else:
                    self._add_tolls(link, layer, base)
                    self._advance(link, layer, step, base)
                if low <= ahead <= high:
                    length = board.pull[link] * (layer - origin) * step
                    total = (ahead - low) * self.stride
                    for gap in range(board.size[ahead] + 1):
                        self.totals[total + gap] += self.fronts[base + gap] + length
            layer = ahead

    def _collect(self, layer: int, step: int) -> None:
        self.segments = self.board.collect(layer, step)
        self.weight_before[0] = -1

    def _fan(self, link: int, node: int, step: int, base: int) -> None:
        """The cost of one segment from the node to each gap of the next layer."""
        board = self.board
        layer = board.layer[node]
        spot = board.spot[node]
        gaps = board.size[layer + step] + 1
        for gap in range(gaps):
            self.fronts[base + gap] = 0
        port = board.port(link, layer) if board.has_ports else 0
        crossed = 0
        for i in range(self.segments):
            side = board.segment_from[i] - spot
            if side == 0 and board.has_ports:
                side = board.port(board.segment_link[i], layer) - port
            weight = board.thickness[board.segment_link[i]]
            if side < 0:
                crossed += weight
                self.fronts[base + board.segment_to[i] + 1] -= weight
            elif side > 0:
                self.fronts[base + board.segment_to[i] + 1] += weight
        for gap in range(gaps):
            crossed += self.fronts[base + gap]
            self.fronts[base + gap] = crossed * board.thickness[link]
        board.work += gaps + self.segments

    def _advance(self, link: int, layer: int, step: int, base: int) -> None:
        """Move a front on by one layer, and note in `came_from` how each gap was reached.

        As the goal moves right past the end of a segment, starts left of that segment get dearer
        and all others cheaper. So a start that is no cheaper than one to its right is never needed
        again. The rest form a rising chain, kept as differences, whose first is the best. In the
        chain, start g has index g + 1, and 0 stands for none.
        """
        board = self.board
        thickness = board.thickness[link]
        starts = board.size[layer] + 1
        if self.weight_before[0] < 0:
            self._sum_weights(starts)
        # Either end of a tie may win, or routes would drift to one side.
        keep = self.random.below(2)
        best = self.never
        leader = 0
        for index in range(starts, 0, -1):
            cost = self.fronts[base + index - 1] + thickness * self.weight_before[index - 1]
            if cost < best + keep:
                self.rise[index] = best - cost
                self.next_alive[index] = leader
                self.last_alive[index] = index
                leader = index
                best = cost
            else:
                self.last_alive[index] = index - 1
        i = 0
        for gap in range(board.size[layer + step] + 1):
            self.fronts[base + gap] = best
            self.came_from[gap] = leader - 1
            while i < self.segments and board.segment_to[i] == gap:
                weight = thickness * board.thickness[board.segment_link[i]]
                index = board.segment_from[i] + 1
                i += 1
                if index < leader:
                    best -= weight
                    continue
                best += weight
                index = self._alive_at_or_before(index)
                self.rise[index] -= 2 * weight
                while self.rise[index] + keep <= 0:
                    self.last_alive[index] = index - 1
                    if index == leader:
                        best += self.rise[index]
                        leader = self.next_alive[index]
                        break
                    before = self._alive_at_or_before(index)
                    self.rise[before] += self.rise[index]
                    self.next_alive[before] = self.next_alive[index]
                    index = before
        board.work += 2 * (starts + self.segments)

    def _sum_weights(self, starts: int) -> None:
        board = self.board
        for gap in range(starts):
            self.weight_before[gap] = 0
        for i in range(self.segments):
            self.weight_before[board.segment_from[i] + 1] += board.thickness[board.segment_link[i]]
        for gap in range(1, starts):
            self.weight_before[gap] += self.weight_before[gap - 1]

    def _alive_at_or_before(self, index: int) -> int:
        while self.last_alive[index] != index:
            self.last_alive[index] = self.last_alive[self.last_alive[index]]
            index = self.last_alive[index]
        return index
