"""The final order as rows of items: nodes, the places where edges pass, and cluster borders."""

from __future__ import annotations

from dataclasses import dataclass, field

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
    """Item v is node v. A row is a layer, or an extra row between two for edge labels."""

    def __init__(self, model: Model, layers: list[list[int]]) -> None:
        self.model = model
        self.nodes = count = len(model.names)
        self.layer = [0] * count
        for i, tokens in enumerate(layers):
            for token in tokens:
                if token < count:
                    self.layer[token] = i
        self.labels = {
            e: size
            for e, edge in enumerate(model.scene.graph.edges)
            if edge.attrs and (size := model.scene.label_size(edge, self.label_key(e)))
        }
        self.loops: dict[int, list[int]] = {}
        self.flats: list[int] = []
        self.chains: dict[int, list[int]] = {}
        """The items of each edge between layers, from the top down."""
        for e, (tail, head) in enumerate(model.ends):
            if tail == head:
                self.loops.setdefault(tail, []).append(e)
            elif self.layer[tail] == self.layer[head]:
                self.flats.append(e)
            else:
                self.chains[e] = [tail if self.layer[tail] < self.layer[head] else head]
        self.rows: list[list[int]] = []
        self.row_of = [0] * count
        self.is_extra: list[bool] = []
        self.borders = [Borders() for _ in model.clusters]
        self.border_of: dict[int, tuple[int, int]] = {}
        """The cluster and side (-1 or 1) of each border item."""
        self.label_item: dict[int, int] = {}
        self._spans = self._cluster_spans()
        self._build(layers)

    def label_key(self, edge: int) -> str:
        """Which of the edge's labels has room of its own."""
        return (
            "label" if self.model.scene.graph.edges[edge].attrs.get("label", "") != "" else "xlabel"
        )

    def is_turned(self, edge: int) -> bool:
        """Whether the edge's chain starts at its head."""
        return self.chains[edge][0] != self.model.ends[edge][0]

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

    def _build(self, layers: list[list[int]]) -> None:
        # Levels count half layers: an odd one is an extra row.
        label_level = {e: self._label_level(e) for e in self.labels if e in self.chains}
        extra = {level for level in label_level.values() if level % 2} | self._crowded_levels()
        passing: dict[int, list[int]] = {level: [] for level in sorted(extra)}
        for e in self.chains if extra else ():
            top, bottom = sorted(self.layer[v] for v in self.model.ends[e])
            for level in range(2 * top + 1, 2 * bottom, 2):
                if level in passing:
                    passing[level].append(e)
        for i, tokens in enumerate(layers):
            self._add_row(tokens, 2 * i, label_level)
            if 2 * i + 1 in extra:
                between = self._between(tokens, layers[i + 1], passing[2 * i + 1])
                self._add_row(between, 2 * i + 1, label_level)
        for e, chain in self.chains.items():
            chain.append(sum(self.model.ends[e]) - chain[0])

    def _label_level(self, edge: int) -> int:
        """The middle of the part of the edge that shows."""
        ends = sorted(
            (self.layer[node], cluster)
            for node, cluster in zip(self.model.ends[edge], self.model.clips(edge), strict=True)
        )
        (top, upper), (bottom, lower) = ends
        shown_top = self._spans[upper][1] if upper else top
        shown_bottom = self._spans[lower][0] if lower else bottom
        if shown_top < shown_bottom:
            top, bottom = shown_top, shown_bottom
        return top + bottom if bottom - top == 1 else (top + bottom) // 2 * 2

    def _crowded_levels(self) -> set[int]:
        """Where parallel edges need a row to bow apart in."""
        shapes = self.model.scene.shapes
        seen: dict[tuple[object, ...], int] = {}
        crowded = set()
        for e, (upper,) in self.chains.items():
            lower = sum(self.model.ends[e]) - upper
            if self.layer[lower] - self.layer[upper] == 1:
                key: tuple[object, ...] = (upper, lower)
                room = min(shapes[upper].width, shapes[lower].width)
                if e in self.model.ports:
                    key, room = (*key, self.port_at(e, upper), self.port_at(e, lower)), 0
                seen[key] = seen.get(key, 0) + 1
                if seen[key] > 1 and seen[key] * _PARALLEL_ROOM > room:
                    crowded.add(2 * self.layer[upper] + 1)
        return crowded

    def _between(self, upper: list[int], lower: list[int], edges: list[int]) -> list[int]:
        """Tokens for a row between two, in an order that keeps the crossings as they are."""
        above = {token: i for i, token in enumerate(upper)}
        below = {token: i for i, token in enumerate(lower)}
        keyed: list[tuple[float, float, int]] = []
        for e in edges:
            token, top = self.nodes + e, self.chains[e][0]
            bottom = sum(self.model.ends[e]) - top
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

    def _add_row(self, tokens: list[int], level: int, label_level: dict[int, int]) -> None:
        count, row_of, index = self.nodes, self.row_of, len(self.rows)
        first_border = border_token(self.model, 0, -1)
        row = []
        for token in tokens:
            if token < count:
                row_of[token] = index
                row.append(token)
                continue
            item = len(row_of)
            if token < first_border:
                self.chains[token - count].append(item)
                if label_level.get(token - count) == level:
                    self.label_item[token - count] = item
            else:
                cluster, is_right = divmod(token - first_border, 2)
                if not 2 * self._spans[cluster][0] <= level <= 2 * self._spans[cluster][1]:
                    continue
                borders = self.borders[cluster]
                (borders.right if is_right else borders.left).append(item)
                self.border_of[item] = cluster, 1 if is_right else -1
            row_of.append(index)
            row.append(item)
        self.rows.append(row)
        self.is_extra.append(level % 2 == 1)
