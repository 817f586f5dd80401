"""Move each piece to its cheapest way, where running along a trunk of one of its ends is free.

A piece whose lines all come from one node may leave that node's trunks anywhere, and one whose
lines all go to one node may join its trunks anywhere. Either keeps the network's paths as they
are. The cheapest way is a shortest path through the gaps of the layers between.

Within a row, place 2i + 1 is item i and place 2i is the gap before it. Prices are in points.
"""

from __future__ import annotations

from array import array
from itertools import accumulate, pairwise
from operator import itemgetter
from typing import NamedTuple

from layerdraw.kernels.hierarchy.channel import NEVER, Channel, Ways
from layerdraw.styles.hierarchy.merging.items import Items, Link
from layerdraw.styles.hierarchy.merging.sketch import GAP, half_width, sketch

_PITCH = 80
"""From one layer to the next."""
_CROSSING = 7 * _PITCH
_BORDER = _CROSSING // 3
_TRESPASS = _CROSSING // 2
"""For each layer in a cluster that holds none of a piece's nodes."""
_LEAST_GAIN = _PITCH // 2
"""Less than this may be an error of the sketch."""
_FAR = 1 << 30
_PLACES_A_UNIT = 400
"""The kernel tries so many pairs of places in a unit of work."""


class _Row(NamedTuple):
    place: dict[int, int]
    low: array[int]
    high: array[int]
    """The interval of x at each place."""
    flats: array[int]
    """What the edges within the layer add to each place."""
    clusters: list[int]
    """The innermost cluster at each place."""


class _Way(NamedTuple):
    top: int
    places: list[int]
    xs: list[int]


class Rerouter:
    def __init__(self, items: Items) -> None:
        self.items = items
        model = items.original
        self._x = sketch(items)
        self._rows: dict[int, _Row] = {}
        self._channels: dict[int, tuple[Channel, dict[Link, int]]] = {}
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
        """The price of all lengths and crossings."""
        doubled = 0
        for i in range(len(self.items.rows) - 1):
            channel, links = self._channel(i)
            for link in links:
                upper, lower = link.ends
                doubled += channel.crossed(self._row(i).place[upper], self._row(i + 1).place[lower])
                doubled += 2 * channel.length(self._x[upper] - self._x[lower])
        return doubled // 2

    def _row(self, i: int) -> _Row:
        if i not in self._rows:
            items, row = self.items, self.items.rows[i]
            self.work += 4 * len(row)
            place = {item: 2 * at + 1 for at, item in enumerate(row)}
            low, high = array("q", [-_FAR]), array("q")
            for item in row:
                x, reach = self._x[item], half_width(items, item) + GAP // 2
                low.extend((x, x + reach))
                high.extend((x - reach, x))
            high.append(_FAR)
            steps = [0] * len(low)
            for ends in self._flats.get(i, ()):
                steps[min(map(place.__getitem__, ends)) + 1] += _CROSSING
                steps[max(map(place.__getitem__, ends))] -= _CROSSING
            clusters = [0, *(cluster for cluster in items.clusters(row) for _ in range(2))]
            self._rows[i] = _Row(place, low, high, array("q", accumulate(steps)), clusters)
        return self._rows[i]

    def _channel(self, i: int) -> tuple[Channel, dict[Link, int]]:
        """What runs from row i to the next, and the number that each link has there."""
        if i not in self._channels:
            lower = self._row(i + 1).place
            found: list[tuple[int, int, int, Link | None]] = []
            for item, place in self._row(i).place.items():
                if item >= 0:
                    for link in self.items.links[1][item]:
                        if not self._is_faint[link.lines[0]]:
                            found.append((lower[link.ends[1]], place, _CROSSING, link))
                elif item in lower:
                    found.append((lower[item], place, _BORDER, None))
            self.work += 2 * len(found)
            found.sort(key=itemgetter(0))
            lowers, uppers, prices = (array("q", map(itemgetter(k), found)) for k in range(3))
            numbers = {link: at for at, (_, _, _, link) in enumerate(found) if link}
            self._channels[i] = Channel(uppers, lowers, prices, _PITCH), numbers
        return self._channels[i]

    def _reroute(self, piece: list[Link]) -> bool:
        items = self.items
        lines = [items.lines[i] for i in piece[0].lines]
        nodes = list(dict.fromkeys(v for line in lines for v in (line.tail, line.head)))
        if self._is_faint[piece[0].lines[0]] or not self._fussy.isdisjoint(nodes):
            return False
        enough = self._price(piece, nodes) - _LEAST_GAIN
        if enough <= _PITCH:
            return False
        way = self._cheapest(piece, nodes, enough)
        if way:
            self._move(piece, way)
        return way is not None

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

    def _fees(self, i: int, nodes: list[int]) -> array[int]:
        """The price of being at each place of the row, for a piece between these nodes."""
        row, model = self._row(i), self.items.original
        self.work += 5
        if len(model.clusters) == 1:
            return row.flats
        self.work += len(row.place)
        own = {c for c in set(row.clusters) if any(model.holds(c, v) for v in nodes)}
        places = zip(row.flats, row.clusters, strict=True)
        return array("q", [fee + _TRESPASS * (c not in own) for fee, c in places])

    def _price(self, piece: list[Link], nodes: list[int]) -> int:
        top = self.items.layer[piece[0].ends[0]]
        way = [piece[0].ends[0], *(link.ends[1] for link in piece)]
        places = [self._row(i).place[item] for i, item in enumerate(way, top)]
        total = sum(self._fees(i, nodes)[place] for i, place in enumerate(places, top))
        for k, (upper, lower) in enumerate(pairwise(way)):
            channel, _ = self._channel(top + k)
            total += channel.crossed(places[k], places[k + 1])
            total += channel.length(self._x[upper] - self._x[lower])
        return total

    def _cheapest(self, piece: list[Link], nodes: list[int], best: int) -> _Way | None:
        """A way that costs less than `best`."""
        starts, stops = self._trunks(piece, 0), self._trunks(piece, 1)
        top, bottom = min(starts), max(stops)
        if bottom - top < 2:
            return None
        own = {self.items.layer[link.ends[0]]: link for link in piece}
        fees = self._fees(top, nodes)
        ways = [Ways(array("q", [NEVER]) * len(fees))]
        end = None
        for i in range(top, bottom):
            ways[-1].close_items()
            for item in starts.get(i, ()):
                place = self._row(i).place[item]
                ways[-1].cost[place], ways[-1].x[place] = fees[place], self._x[item]
            row, (channel, numbers) = self._row(i + 1), self._channel(i)
            self.work += len(fees) * len(row.low) // _PLACES_A_UNIT
            fees = self._fees(i + 1, nodes)
            ways.append(Ways(fees))
            channel.advance(
                ways[-2], ways[-1], row.low, row.high, numbers[own[i]] if i in own else -1
            )
            for item in stops.get(i + 1, ()):
                if ways[-1].cost[row.place[item]] < best:
                    best, end = ways[-1].cost[row.place[item]], (len(ways) - 1, row.place[item])
        if end is None:
            return None
        depth, place = end
        places, xs = [place], []
        while len(places) == 1 or place % 2 == 0:
            xs.append(ways[depth].x[place])
            place, depth = ways[depth].source[place], depth - 1
            places.append(place)
        return _Way(top + depth, places[::-1], xs[::-1])

    def _move(self, piece: list[Link], way: _Way) -> None:
        items, lines = self.items, piece[0].lines
        top, places, xs = way
        bottom = top + len(places) - 1
        start, stop = items.rows[top][places[0] // 2], items.rows[bottom][places[-1] // 2]
        self._carry(lines, piece[0].ends[0], start, 0)
        self._carry(lines, piece[-1].ends[1], stop, 1)
        chain = [start]
        for i, (place, x) in enumerate(zip(places[1:-1], xs, strict=False), top + 1):
            chain.append(items.add(i))
            items.rows[i].insert(place // 2, chain[-1])
            self._x[chain[-1]] = x
        for upper, lower in pairwise([*chain, stop]):
            items.link(upper, lower, lines)
        for link in piece:
            items.unlink(link)
            link.lines = []
        for link in piece[1:]:
            items.rows[items.layer[link.ends[0]]].remove(link.ends[0])
        old_top = items.layer[piece[0].ends[0]]
        for first, last in (top, bottom), (old_top, old_top + len(piece)):
            for i in range(first, last):
                self._channels.pop(i, None)
                if i > first:
                    self._rows.pop(i, None)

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
