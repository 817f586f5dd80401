"""The final order as rows of items: nodes, dummy nodes and cluster borders."""

from __future__ import annotations

from array import array
from collections import Counter
from functools import cached_property
from itertools import accumulate, chain, pairwise

from layerdraw.graph import Edge
from layerdraw.kernels.hierarchy.proper_graph import ProperGraph
from layerdraw.light_dataclasses import dataclass, field
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import border_token

# Parallel edges run straight from node to node if each can have this much of the narrower one.
_PARALLEL_ROOM = 9


@dataclass(slots=True)
class Borders:
    """A cluster's two sides: an item on each of its rows."""

    left: list[int] = field(default_factory=list)
    right: list[int] = field(default_factory=list)


class Layered:
    """Item v is node v. A row is a layer, or an extra row between two for edge labels.

    Plain edges are only ever touched by the kernels, through `graph`. `rows` and `chains` give the
    same as lists, and are built when they are first used.
    """

    def __init__(self, model: Model, layers: list[list[int]]) -> None:
        self.model = model
        self.nodes = count = len(model.names)
        self.layer = layer = [0] * count
        for i, tokens in enumerate(layers):
            for node in [token for token in tokens if token < count]:
                layer[node] = i
        self.labels = {
            e: size
            for e, edge in enumerate(model.scene.graph.edges)
            if edge.attrs and (size := _label_block(model.scene, edge))
        }
        self.loops: dict[int, list[int]] = {}
        self.flats: list[int] = []
        for e in [e for e, (a, b) in enumerate(model.ends) if layer[a] == layer[b]]:
            tail, head = model.ends[e]
            (self.loops.setdefault(tail, []) if tail == head else self.flats).append(e)
        self._spans = self._cluster_spans()
        label_level = {
            e: at
            for e in self.labels
            if self.is_chain(e) and (at := self._label_level(e)) is not None
        }
        bowed = self._crowded_edges()
        rows = self._with_extra_rows(layers, {*label_level.values(), *bowed.values()})
        self.is_extra = [level % 2 == 1 for level in rows]
        tokens_in_line = array("i", chain.from_iterable(rows.values()))
        self.graph = ProperGraph(
            count,
            array("i", chain.from_iterable(model.ends)),
            array("i", accumulate(map(len, rows.values()), initial=0)),
            tokens_in_line,
        )
        self.row_of = self.graph.row_of
        row_at = {level: row for row, level in enumerate(rows)}
        self.label_item = {e: self._dummy(e, row_at[at]) for e, at in label_level.items()}
        self.bowed = [self._dummy(e, row_at[at]) for e, at in bowed.items()]
        """The dummy nodes that hold parallel edges apart."""
        self.borders = [Borders() for _ in model.clusters]
        self.border_of: dict[int, tuple[int, int]] = {}
        """The cluster and side (-1 or 1) of each border item."""
        if len(model.clusters) > 1:
            self._find_borders(tokens_in_line)

    @cached_property
    def rows(self) -> list[list[int]]:
        cells = memoryview(self.graph.cells).tolist()
        return [cells[a:b] for a, b in pairwise(memoryview(self.graph.row_start))]

    @cached_property
    def chains(self) -> dict[int, list[int]]:
        """The items of each edge between layers, from the top down."""
        links = memoryview(self.graph.chain).tolist()
        starts = pairwise(memoryview(self.graph.chain_start))
        return {e: links[a:b] for e, (a, b) in enumerate(starts) if a < b}

    def is_chain(self, edge: int) -> bool:
        tail, head = self.model.ends[edge]
        return self.layer[tail] != self.layer[head]

    def upper_and_lower(self, edge: int) -> tuple[int, int]:
        tail, head = self.model.ends[edge]
        return (tail, head) if self.layer[tail] < self.layer[head] else (head, tail)

    def label_key(self, edge: int) -> str:
        """Which of the edge's labels has room of its own."""
        return (
            "label" if self.model.scene.graph.edges[edge].attrs.get("label", "") != "" else "xlabel"
        )

    def is_turned(self, edge: int) -> bool:
        """Whether the edge's chain starts at its head."""
        return self.upper_and_lower(edge)[0] != self.model.ends[edge][0]

    def port_at(self, edge: int, node: int) -> ports.Port | None:
        pair = self.model.ports.get(edge)
        return pair[node != self.model.ends[edge][0]] if pair else None

    def port_offset(self, edge: int, item: int, facing: int) -> float:
        if edge not in self.model.ports or item >= self.nodes:
            return 0
        return ports.offset(self.port_at(edge, item), self.model.scene.shapes[item], facing)

    def _cluster_spans(self) -> list[tuple[int, int]]:
        clusters = self.model.clusters
        layers = [[self.layer[v] for v in cluster.nodes] for cluster in clusters]
        spans = [(0, 0)] * len(clusters)
        for c in reversed(range(1, len(clusters))):
            spans[c] = min(layers[c]), max(layers[c])
            layers[clusters[c].parent] += spans[c]
        return spans

    def _label_level(self, edge: int) -> int | None:
        """The middle of the part of the edge that shows; None if that runs along a row."""
        if edge in self.model.label_levels:
            return self.model.label_levels[edge]
        ends = sorted(
            (self.layer[node], cluster)
            for node, cluster in zip(self.model.ends[edge], self.model.clips(edge), strict=True)
        )
        (top, upper), (bottom, lower) = ends
        top = self._spans[upper][1] if upper else top
        bottom = self._spans[lower][0] if lower else bottom
        if top >= bottom:
            return None
        return top + bottom if bottom - top == 1 else (top + bottom) // 2 * 2

    def _crowded_edges(self) -> dict[int, int]:
        """The short parallel edges that need a row to bow apart in, with its level."""
        model, layer = self.model, self.layer
        pairs = [(a, b) if a < b else (b, a) for a, b in model.ends]
        if len(set(pairs)) == len(pairs):
            return {}
        keys = {
            e: (a, b, self._fixed_end(e, a), self._fixed_end(e, b))
            for e, (a, b) in enumerate(pairs)
            if abs(layer[a] - layer[b]) == 1
        }
        repeats, shapes = Counter(keys.values()), model.scene.shapes
        crowded = {}
        for e, key in keys.items():
            a, b, first, second = key
            room = min(shapes[a].width, shapes[b].width) if first is None is second else 0
            if repeats[key] > 1 and repeats[key] * _PARALLEL_ROOM > room:
                crowded[e] = layer[a] + layer[b]
        return crowded

    def _fixed_end(self, edge: int, node: int) -> object:
        """The edge's port or shared end at this node, if it has one."""
        return self.port_at(edge, node) or self.model.shared_ends.get((edge, node))

    def _with_extra_rows(self, layers: list[list[int]], levels: set[int]) -> dict[int, list[int]]:
        """Tokens by level. Levels count half layers: an odd one is an extra row."""
        passing: dict[int, list[int]] = {level: [] for level in levels if level % 2}
        for e, ends in enumerate(self.model.ends if passing else ()):
            top, bottom = sorted(self.layer[v] for v in ends)
            for level in range(2 * top + 1, 2 * bottom, 2):
                if level in passing:
                    passing[level].append(e)
        rows = {}
        for i, tokens in enumerate(layers):
            rows[2 * i] = tokens
            if 2 * i + 1 in passing:
                rows[2 * i + 1] = self._between(tokens, layers[i + 1], passing[2 * i + 1])
        if len(self._spans) == 1:
            return rows
        # A cluster's box ends with its last node, wherever the search left its borders.
        first = border_token(self.model, 0, -1)
        spans = [range(2 * top, 2 * bottom + 1) for top, bottom in self._spans]
        return {
            level: [t for t in tokens if t < first or level in spans[(t - first) // 2]]
            for level, tokens in rows.items()
        }

    def _between(self, upper: list[int], lower: list[int], edges: list[int]) -> list[int]:
        """Tokens for a row between two, in an order that keeps the crossings as they are."""
        above = {token: i for i, token in enumerate(upper)}
        below = {token: i for i, token in enumerate(lower)}
        keyed: list[tuple[float, float, int]] = []
        for e in edges:
            token, (top, bottom) = self.nodes + e, self.upper_and_lower(e)
            offset = 0.0 if token in above else self.port_offset(e, top, 1)
            offset += 0 if token in below else self.port_offset(e, bottom, -1)
            a = above[token if token in above else top]
            b = below[token if token in below else bottom]
            keyed.append((a * len(lower) + b * len(upper), offset, token))
        first_border = border_token(self.model, 0, -1)
        keyed += [
            (a * len(lower) + below[token] * len(upper), 0, token)
            for token, a in above.items()
            if token >= first_border and token in below
        ]
        return [token for _, _, token in sorted(keyed)]

    def _dummy(self, edge: int, row: int) -> int:
        graph = self.graph
        return graph.chain[graph.chain_start[edge] + row - graph.row_of[graph.upper(edge)]]

    def _find_borders(self, tokens: array[int]) -> None:
        first = border_token(self.model, 0, -1)
        for cell in [cell for cell, token in enumerate(tokens) if token >= first]:
            item = self.graph.cells[cell]
            cluster, is_right = divmod(tokens[cell] - first, 2)
            borders = self.borders[cluster]
            (borders.right if is_right else borders.left).append(item)
            self.border_of[item] = cluster, 1 if is_right else -1


def _label_block(scene: Scene, edge: Edge) -> tuple[float, float] | None:
    """The size of the edge's `label` and `xlabel`, one above the other."""
    label, extra = scene.label_size(edge), scene.label_size(edge, "xlabel")
    if label and extra:
        return max(label[0], extra[0]), label[1] + extra[1]
    return label or extra
