"""Move each piece to its cheapest way, where running along a trunk of one of its ends is free.

A piece whose lines all come from one node may leave that node's trunks anywhere, and one whose
lines all go to one node may join its trunks anywhere. Either keeps the network's paths as they
are. The cheapest way is a shortest path through the gaps of the layers between. Crossing counts
form a Monge matrix, so a layer takes one sweep over its links.

Within a row, place 2i + 1 is item i and place 2i is the gap before it.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import accumulate, pairwise

from layerdraw.styles.hierarchy.merging.items import Items, Link

CROSSING = 32
LINK = 4
"""A line's way past a layer: a crossing is worth a detour of eight."""
_BORDER = 10
_TRESPASS = 16
"""For each layer in a cluster that holds none of a piece's nodes."""
_NEVER = 1 << 40


@dataclass(slots=True)
class _Row:
    place: dict[int, int]
    flats: list[int]
    """What the edges within the layer add to each place."""
    clusters: list[int]
    """The innermost cluster at each place."""


class Rerouter:
    def __init__(self, items: Items) -> None:
        self.items = items
        model = items.original
        self._rows: dict[int, _Row] = {}
        self._channels: dict[int, list[tuple[int, int, int, Link | None]]] = {}
        self._flats: dict[int, list[tuple[int, int]]] = {}
        for piece in items.level:
            self._flats.setdefault(items.layer[piece.start], []).append((piece.start, piece.stop))
        self._is_faint = [line.edges[0] in model.faint for line in items.lines]
        # The order of the edges at these nodes counts too, and only the search knows it.
        self._fussy = set(model.ordering)
        for e, pair in model.ports.items():
            self._fussy.update(v for v, port in zip(model.ends[e], pair, strict=True) if port)
        self.work = 0

    def improve(self, most_work: int) -> bool:
        """Try each piece once, or until the work is spent. True if one moved."""
        items = self.items
        moved = False
        for link in [link for links in items.links[1] for link in links]:
            if self.work > most_work or items.original.scene.deadline.passed():
                return False
            if link.lines and not items.is_dummy(link.ends[0]):
                moved |= self._reroute(items.piece_from(link))
        return moved

    def cost(self) -> int:
        """The price of all crossings and links."""
        total = 0
        for i in range(len(self.items.rows) - 1):
            uppers: list[int] = []
            for _, upper, _, link in self._channel(i):
                if link:
                    at = bisect_right(uppers, upper)
                    total += LINK + CROSSING * (len(uppers) - at)
                    uppers.insert(at, upper)
        return total

    def _row(self, i: int) -> _Row:
        if i not in self._rows:
            row = self.items.rows[i]
            place = {item: 2 * at + 1 for at, item in enumerate(row)}
            steps = [0] * (2 * len(row) + 1)
            for ends in self._flats.get(i, ()):
                steps[min(map(place.__getitem__, ends))] += CROSSING
                steps[max(map(place.__getitem__, ends))] -= CROSSING
            clusters = [0, *(cluster for cluster in self.items.clusters(row) for _ in range(2))]
            self._rows[i] = _Row(place, list(accumulate(steps)), clusters)
        return self._rows[i]

    def _channel(self, i: int) -> list[tuple[int, int, int, Link | None]]:
        """What runs from row i to the next: lower place, upper place, price of crossing, link."""
        if i not in self._channels:
            lower = self._row(i + 1).place
            found: list[tuple[int, int, int, Link | None]] = []
            for item, place in self._row(i).place.items():
                if item >= 0:
                    for link in self.items.links[1][item]:
                        if not self._is_faint[link.lines[0]]:
                            found.append((lower[link.ends[1]], place, CROSSING, link))
                elif item in lower:
                    found.append((lower[item], place, _BORDER, None))
            self._channels[i] = sorted(found, key=lambda each: each[:2])
        return self._channels[i]

    def _reroute(self, piece: list[Link]) -> bool:
        items = self.items
        lines = [items.lines[i] for i in piece[0].lines]
        nodes = list(dict.fromkeys(v for line in lines for v in (line.tail, line.head)))
        if self._is_faint[piece[0].lines[0]] or not self._fussy.isdisjoint(nodes):
            return False
        top = items.layer[piece[0].ends[0]]
        fees = {i: self._fees(i, nodes) for i in range(top, top + len(piece) + 1)}
        present = self._price(piece, fees)
        if present <= LINK:
            return False
        starts, stops = self._trunks(piece, 0), self._trunks(piece, 1)
        top, bottom = min(starts), max(stops)
        if bottom - top < 2:
            return False
        fees |= {i: self._fees(i, nodes) for i in range(top, bottom + 1) if i not in fees}
        way = self._cheapest(piece, starts, stops, fees, present)
        if way:
            self._move(piece, *way)
        return bool(way)

    def _trunks(self, piece: list[Link], side: int) -> dict[int, list[int]]:
        """By layer, the items where the piece may start (0) or stop (1)."""
        items = self.items
        toward, away = items.links[side], items.links[1 - side]
        first = piece[-side]
        end = node = first.ends[side]
        while node >= items.nodes and len(toward[node]) == 1:
            node = toward[node][0].ends[side]
        keys = items.keys[side]
        key = keys[first.lines[0]]
        if node >= items.nodes or key is None:
            return {items.layer[end]: [end]}
        found = {items.layer[node]: [node]}
        links = [link for link in away[node] if keys[link.lines[0]] == key]
        for link in links:
            item = link.ends[1 - side]
            if link is not first and item >= items.nodes and len(toward[item]) == 1:
                found.setdefault(items.layer[item], []).append(item)
                links += away[item]
        self.work += len(links)
        return found

    def _fees(self, i: int, nodes: list[int]) -> list[int]:
        """The price of being at each place of the row, for a piece between these nodes."""
        row, model = self._row(i), self.items.original
        self.work += len(row.place)
        if len(model.clusters) == 1:
            return row.flats
        own = {c for c in set(row.clusters) if any(model.holds(c, v) for v in nodes)}
        return [
            fee + _TRESPASS * (c not in own) for fee, c in zip(row.flats, row.clusters, strict=True)
        ]

    def _price(self, piece: list[Link], fees: dict[int, list[int]]) -> int:
        items, total = self.items, 0
        for link in piece:
            i = items.layer[link.ends[0]]
            a, b = self._row(i).place[link.ends[0]], self._row(i + 1).place[link.ends[1]]
            total += LINK + fees[i][a] * (link.ends[0] >= items.nodes)
            total += sum(price for d, c, price, _ in self._channel(i) if (a - c) * (b - d) < 0)
        return total + fees[i + 1][b] * (link.ends[1] >= items.nodes)

    def _cheapest(
        self,
        piece: list[Link],
        starts: dict[int, list[int]],
        stops: dict[int, list[int]],
        fees: dict[int, list[int]],
        best: int,
    ) -> tuple[int, list[int]] | None:
        """The first layer and the places of a way that costs less than `best`."""
        nodes, top, own = self.items.nodes, min(starts), set(piece)
        came: list[list[int]] = []
        end = None
        costs = [_NEVER] * len(fees[top])
        for i in range(top, max(stops)):
            for item in starts.get(i, ()):
                place = self._row(i).place[item]
                costs[place] = fees[i][place] * (item >= nodes)
            others = [each[:3] for each in self._channel(i) if each[3] not in own]
            self.work += len(others)
            costs, sources = _advance(costs, others, len(fees[i + 1]))
            came.append(sources)
            for item in stops.get(i + 1, ()):
                place = self._row(i + 1).place[item]
                cost = costs[place] + LINK + fees[i + 1][place] * (item >= nodes)
                if cost < best:
                    best, end = cost, (len(came), place)
            costs = [cost + LINK + fee for cost, fee in zip(costs, fees[i + 1], strict=True)]
            costs[1::2] = [_NEVER] * (len(costs) // 2)
        if end is None:
            return None
        depth, place = end
        places = [place, came[depth - 1][place]]
        while places[-1] % 2 == 0:
            places.append(came[depth - len(places)][places[-1]])
        return top + depth + 1 - len(places), places[::-1]

    def _move(self, piece: list[Link], top: int, places: list[int]) -> None:
        items, lines = self.items, piece[0].lines
        bottom = top + len(places) - 1
        start, stop = items.rows[top][places[0] // 2], items.rows[bottom][places[-1] // 2]
        self._carry(lines, piece[0].ends[0], start, 0)
        self._carry(lines, piece[-1].ends[1], stop, 1)
        way = [start]
        for i, place in enumerate(places[1:-1], top + 1):
            way.append(items.add(i))
            items.rows[i].insert(place // 2, way[-1])
        for upper, lower in pairwise([*way, stop]):
            items.link(upper, lower, lines)
        for link in piece:
            items.unlink(link)
            link.lines = []
        for link in piece[1:]:
            items.rows[items.layer[link.ends[0]]].remove(link.ends[0])
        old_top = items.layer[piece[0].ends[0]]
        for i in [*range(top, bottom + 1), *range(old_top, old_top + len(piece) + 1)]:
            self._rows.pop(i, None)
            self._channels.pop(i, None)
            self._channels.pop(i - 1, None)

    def _carry(self, lines: list[int], old: int, new: int, side: int) -> None:
        """Take the lines off the trunk to the old item, and put them on that to the new one."""
        if old == new:
            return
        items, moved = self.items, set(lines)
        while old >= items.nodes:
            (link,) = items.links[side][old]
            link.lines = [i for i in link.lines if i not in moved]
            old = link.ends[side]
        while new >= items.nodes:
            (link,) = items.links[side][new]
            link.lines += lines
            new = link.ends[side]


def _advance(
    costs: list[int], links: list[tuple[int, int, int]], width: int
) -> tuple[list[int], list[int]]:
    """The least cost of each place of the next row, and the place that it is reached from.

    As the lower place moves right past a link, all upper places right of the link gain on those
    left of it. So a place that is no cheaper than one further right is never the best again.
    `places` holds the others, and `rises` how much dearer each is than the one before.
    """
    crossed = [0] * (len(costs) + 1)
    for _, upper, price in links:
        crossed[upper + 1] += price
    places: list[int] = []
    values: list[int] = []
    for place, (cost, extra) in enumerate(zip(costs, accumulate(crossed), strict=False)):
        if cost < _NEVER:
            while values and values[-1] >= cost + extra:
                del places[-1], values[-1]
            places.append(place)
            values.append(cost + extra)
    rises = [b - a for a, b in pairwise([0, *values])]
    # A link is not crossed by a way to its own lower end, and from there on by those left of it.
    events = [(lower, upper + 1, price, 0) for lower, upper, price in links]
    events += [(lower + 1, upper, price, price) for lower, upper, price in links]
    events.sort()
    least: list[int] = []
    sources: list[int] = []
    for place, first, gain, loss in [*events, (width, 0, 0, 0)]:
        least += rises[:1] * (place - len(least))
        sources += places[:1] * (place - len(sources))
        rises[0] += loss
        at = bisect_left(places, first)
        if at < len(places):
            rises[at] -= gain
            while at and rises[at] <= 0:
                at -= 1
                del places[at]
                rises[at : at + 2] = [rises[at] + rises[at + 1]]
    return least, sources
