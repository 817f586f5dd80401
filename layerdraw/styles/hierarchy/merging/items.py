"""A network spelled out layer by layer, so that lines can be merged and moved in a given order."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from layerdraw.styles.hierarchy.layers import Layers, node_layers, trim_borders, with_clusters
from layerdraw.styles.hierarchy.merging.network import Network, Piece
from layerdraw.styles.hierarchy.parts import border_token


@dataclass(slots=True, eq=False)
class Link:
    """The stretch of a piece between two adjacent layers."""

    ends: list[int]
    """The upper item and the lower one."""
    lines: list[int]


class Items:
    """Nodes keep their numbers. Any other item is a junction while it has over two links.

    In `rows`, the border with token t is the item -1 - (t - the first border's token).
    """

    def __init__(self, network: Network, layers: Layers) -> None:
        model = network.model
        self.original, self.lines, self.nodes = network.original, network.lines, network.nodes
        found = node_layers(model, layers)
        count, first_border = len(model.names), border_token(model, 0, -1)
        self.layer = layer = [found[v] for v in range(count)]
        self.keys = [
            _numbered(line.trunk_key(layer, side) for line in self.lines) for side in (0, 1)
        ]
        """For the upper (0) and lower (1) end of each line, a number for its `trunk_key`."""
        self.links: list[list[list[Link]]] = [[[] for _ in layer] for _ in range(2)]
        """The links above (0) and below (1) each item."""
        self.rows: Layers = [[] for _ in layers]
        last = [min(ends, key=layer.__getitem__) for ends in model.ends]
        for i, tokens in enumerate(trim_borders(model, layers)):
            for token in tokens:
                item = token if token < count else first_border - token - 1
                if count <= token < first_border:
                    item = self.add(i)
                    self.link(last[token - count], item, network.pieces[token - count].lines)
                    last[token - count] = item
                self.rows[i].append(item)
        self.level: list[Piece] = []
        """Loops, and the pieces within a layer."""
        for piece, item in zip(network.pieces, last, strict=True):
            if layer[piece.start] == layer[piece.stop]:
                self.level.append(piece)
            else:
                self.link(item, max(piece.start, piece.stop, key=layer.__getitem__), piece.lines)

    def add(self, layer: int) -> int:
        self.layer.append(layer)
        for links in self.links:
            links.append([])
        return len(self.layer) - 1

    def link(self, upper: int, lower: int, lines: list[int]) -> None:
        link = Link([upper, lower], list(lines))
        self.links[1][upper].append(link)
        self.links[0][lower].append(link)

    def unlink(self, link: Link) -> None:
        self.links[1][link.ends[0]].remove(link)
        self.links[0][link.ends[1]].remove(link)

    def is_dummy(self, item: int) -> bool:
        return item >= self.nodes and len(self.links[0][item]) + len(self.links[1][item]) == 2

    def piece_from(self, link: Link) -> list[Link]:
        """The links from this one down to the next node or junction."""
        found = [link]
        while self.is_dummy(item := found[-1].ends[1]):
            found += self.links[1][item]
        return found

    def clusters(self, row: list[int]) -> list[int]:
        """The innermost cluster to the right of each item."""
        first_border = border_token(self.original, 0, -1)
        tokens = [0 if item >= 0 else first_border - item - 1 for item in row]
        return [cluster for _, cluster in with_clusters(self.original, tokens)]

    def contracted(self) -> tuple[Network, Layers]:
        """The same as a network, and its layers."""
        number = {v: v for v in range(self.nodes)}
        homes = []
        for row in self.rows:
            for item, cluster in zip(row, self.clusters(row), strict=True):
                if item >= self.nodes and not self.is_dummy(item):
                    number[item] = len(number)
                    homes.append(cluster)
        found: list[tuple[Piece, list[int]]] = [(piece, []) for piece in self.level]
        for item, start in number.items():
            for first in self.links[1][item]:
                *passed, last = (link.ends[1] for link in self.piece_from(first))
                piece = Piece(start, number[last], sorted(first.lines))
                if max(item, last) < self.nodes:
                    line = self.lines[first.lines[0]]
                    piece.start, piece.stop = line.tail, line.head
                found.append((piece, passed))
        found.sort(key=lambda pair: pair[0].lines[0])
        layer = [self.layer[item] for item in number]
        network = Network(self.original, self.lines, [piece for piece, _ in found], layer, homes)
        first_border = len(number) + len(found)
        for token, (_, passed) in enumerate(found, len(number)):
            number.update(dict.fromkeys(passed, token))
        return network, [
            [number[item] if item >= 0 else first_border - item - 1 for item in row]
            for row in self.rows
        ]


def _numbered(keys: Iterable[Hashable]) -> list[int | None]:
    numbers: dict[Hashable, int | None] = {None: None}
    return [numbers.setdefault(key, len(numbers)) for key in keys]
