"""State one part of the graph for the ordering kernels."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from layerdraw.graph import attributes
from layerdraw.kernels.hierarchy.ranked_graph import (
    CROSSING,
    EDGE_THICKNESS,
    Bound,
    Link,
    Pair,
    RankedGraph,
    Rows,
)
from layerdraw.styles.common.root import find_root
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT, Model
from layerdraw.styles.hierarchy.parts import Part, border_token, bounds

_BORDER_THICKNESS = _FAINT_THICKNESS = 3
"""Crossing a cluster's border or an invisible edge is a flaw, but a smaller one."""
_COLUMN_THICKNESS = 14
"""For heavy edges and those of a `group`: two that cross cannot both stand upright."""
_HEAVY = 5 * ORDINARY_WEIGHT
_THICKEST_BUNDLE = 50
"""In edges. It keeps every cost within 64 bits."""
_UNDIRECTED_PULL = 40
"""In percent. With no direction to obey, edges come out short enough under less pull."""
_FLAT_ORDER = CROSSING * 6 // 10
"""An edge within a rank points left if that saves a crossing."""
_HIDDEN_ORDER = 20 * CROSSING
"""An invisible one is there only to give an order."""
_ASKED_ORDER = 200 * CROSSING
"""For `ordering`, which holds whatever it costs."""


class Statement:
    """A part's `RankedGraph`, and the way back from its vertices to tokens."""

    def __init__(self, model: Model, part: Part, rank: list[int]) -> None:
        self.model = model
        self.part = part
        self.graph = graph = RankedGraph(ranks_fixed=bool(model.pins))
        self.node_tokens = [[v] for v in part.nodes]
        self.link_tokens: list[list[int]] = []
        self.local = {v: i for i, v in enumerate(part.nodes)}
        self.local_cluster = {c: i for i, c in enumerate([0, *part.clusters])}
        for c in part.clusters:
            parent = self.local_cluster[model.clusters[c].parent]
            graph.cluster_parent.append(parent)
            graph.cluster_depth.append(graph.cluster_depth[parent] + 1)
            graph.cluster_end.append(self.local_cluster[c] + model.clusters[c].end - c)
        graph.cluster_end[0] = len(self.local_cluster)
        top = 0 if model.pins else min(rank[v] for v in part.nodes)
        scene = model.scene
        root = find_root(scene)
        graph.cluster = [self.local_cluster[model.cluster_of[v]] for v in part.nodes]
        graph.rank = [rank[v] - top for v in part.nodes]
        graph.pinned = [v in model.pins for v in part.nodes]
        graph.level = list(range(len(part.nodes)))
        graph.width = [scene.shapes[v].width for v in part.nodes]
        graph.height = [scene.shapes[v].height for v in part.nodes]
        graph.node_gap, graph.rank_gap = scene.node_gap, scene.layer_gap
        for v in model.junctions & self.local.keys() if model.junctions else ():
            graph.width[self.local[v]] = 0
        self.is_oriented = model.oriented or root in self.local
        self._add_rank_sets()
        if root is not None and root in self.local and scene.graph.directed:
            self._hold_on_top(self.local[root])
        self._add_edges()
        graph.residents = len(graph.cluster)
        self._add_borders()
        self.constrained = graph.pinned
        """The nodes that a constraint holds on their ranks."""
        if scene.options.keep_layers:
            graph.pinned = [True] * len(graph.pinned)

    def tokens(self, rows: Rows) -> list[list[int]]:
        of_vertex = self.node_tokens + self.link_tokens
        return [[token for vertex in row for token in of_vertex[vertex]] for row in rows]

    def _add_rank_sets(self) -> None:
        model, graph = self.model, self.graph
        for ranked in model.rank_sets:
            if ranked.nodes[0] in self.local and (len(ranked.nodes) > 1 or ranked.kind != "same"):
                for v in ranked.nodes:
                    graph.pinned[self.local[v]] = True
        for ranked, below, gap in bounds(model):
            if ranked.nodes[0] in self.local:
                nodes = [self.local[v] for v in model.members(ranked.scope)]
                graph.bounds.append(Bound(self.local[ranked.nodes[0]], below, gap, nodes))

    def _hold_on_top(self, root: int) -> None:
        graph = self.graph
        graph.pinned[root] = True
        graph.bounds.append(Bound(root, 1, 0, list(range(len(graph.rank)))))

    def _add_edges(self) -> None:
        model, graph, local = self.model, self.graph, self.local
        rank = graph.rank
        bundles: dict[tuple[int, int, tuple[int, int]], list[int]] = {}
        for e in self.part.edges:
            source, target = model.ends[e]
            tail, head = local[source], local[target]
            if rank[tail] == rank[head]:
                is_hidden = attributes.is_invisible(model.scene.graph.edges[e].attrs)
                order = _HIDDEN_ORDER if is_hidden else _FLAT_ORDER
                self._pair(tail, head, CROSSING, order if model.binding[e] else 1)
                continue
            facing = 1 if rank[tail] < rank[head] else -1
            offsets = self._port_offsets(e, facing) if e in model.ports else (0, 0)
            key = (tail, head, offsets) if facing > 0 else (head, tail, (offsets[1], offsets[0]))
            bundles.setdefault(key, []).append(e)
        columns = self._column_edges()
        weight, minlen, binding = model.weight, model.minlen, model.binding
        special = {
            e
            for e in self.part.edges
            if weight[e] != ORDINARY_WEIGHT or minlen[e] != 1 or not binding[e]
        } | columns
        # Most edges are plain, and their links all alike.
        is_directed = self.is_oriented or model.scene.options.keep_layers
        plain = int(is_directed), EDGE_THICKNESS, self._pull(ORDINARY_WEIGHT), 0, 0
        has_plain = not (model.ordering or model.faint or model.ports)
        first_token = len(model.names)
        links: list[Link] = []
        in_order: dict[tuple[int, int], list[int]] = {}
        for (upper, lower, offsets), edges in bundles.items():
            if has_plain and len(edges) == 1 and edges[0] not in special:
                links.append((upper, lower, *plain))
                self.link_tokens.append([first_token + edges[0]])
            else:
                stops = [upper, lower]
                if model.ordering:
                    stops = self._ordered_stops(upper, lower, edges, in_order)
                links += self._bundle(stops, offsets, edges, columns)
        graph.add_links(links)
        for neighbours in in_order.values():
            for left, right in pairwise(dict.fromkeys(neighbours)):
                self._pair(left, right, 0, _ASKED_ORDER)

    def _column_edges(self) -> set[int]:
        """The heavy edges, and those within a `group`."""
        model = self.model
        nodes, names = model.scene.graph.nodes, model.names
        group = {
            v: attributes.text(node.attrs, "group")
            for v in self.part.nodes
            if (node := nodes.get(names[v])) and "group" in node.attrs
        }
        return {
            e
            for e in self.part.edges
            if model.weight[e] >= _HEAVY
            or (
                group
                and group.get(model.ends[e][0])
                and len(set(map(group.get, model.ends[e]))) == 1
            )
        }

    def _port_offsets(self, e: int, facing: int) -> tuple[int, int]:
        (tail, head), (tail_port, head_port) = self.model.ends[e], self.model.ports[e]
        shapes = self.model.scene.shapes
        return (
            round(ports.offset(tail_port, shapes[tail], facing)),
            round(ports.offset(head_port, shapes[head], -facing)),
        )

    def _pair(self, left: int, right: int, spacing: int, order: int) -> None:
        self.graph.pairs.append(Pair(left, right, spacing, order))
        self.graph.pinned[left] = self.graph.pinned[right] = True

    def _ordered_stops(
        self, upper: int, lower: int, edges: list[int], in_order: dict[tuple[int, int], list[int]]
    ) -> list[int]:
        """Give a long edge a node beside an end with `ordering`, so that a `Pair` can hold it."""
        model, graph = self.model, self.graph
        stops = {graph.rank[upper]: upper, graph.rank[lower]: lower}
        for end, step in (upper, 1), (lower, -1):
            v = self.part.nodes[end]
            side = model.ordering.get(v)
            if side and any(model.ends[e][side == "in"] == v for e in edges):
                rank = graph.rank[end] + step
                if rank not in stops:
                    stops[rank] = graph.add_node(graph.common_cluster(upper, lower), rank, True)
                    self.node_tokens.append([len(model.names) + e for e in edges])
                graph.pinned[end] = True
                in_order.setdefault((end, step), []).append(stops[rank])
        return [stops[rank] for rank in sorted(stops)]

    def _pull(self, weight: int) -> int:
        return max(1, weight if self.is_oriented else weight * _UNDIRECTED_PULL // 100)

    def _bundle(
        self, stops: list[int], offsets: tuple[int, int], edges: list[int], columns: set[int]
    ) -> Iterator[Link]:
        """The links of parallel edges, from stop to stop."""
        model, graph = self.model, self.graph
        minlen = weight = 0
        for e in edges:
            if model.binding[e]:
                weight += model.weight[e]
                if self.is_oriented or model.minlen[e] > 1:
                    minlen = max(minlen, model.minlen[e], 1)
        if offsets != (0, 0) or len(stops) > 2 or model.scene.options.keep_layers:
            minlen = max(minlen, 1)
        visible = sum(e not in model.faint for e in edges) if model.faint else len(edges)
        thickness = EDGE_THICKNESS * min(visible, _THICKEST_BUNDLE) or _FAINT_THICKNESS
        if visible == 1 and edges[0] in columns:
            thickness = _COLUMN_THICKNESS
        for upper, lower in pairwise(stops):
            span = graph.rank[lower] - graph.rank[upper]
            ends = offsets[0] * (upper == stops[0]), offsets[1] * (lower == stops[-1])
            self.link_tokens.append([len(model.names) + e for e in edges])
            yield upper, lower, min(minlen, span), thickness, self._pull(weight), *ends

    def _add_borders(self) -> None:
        graph = self.graph
        if not self.part.clusters:
            return
        tops = [max(graph.rank)] * len(self.local_cluster)
        bottoms = [0] * len(self.local_cluster)
        for cluster, rank in zip(graph.cluster, graph.rank, strict=True):
            tops[cluster], bottoms[cluster] = (
                min(tops[cluster], rank),
                max(bottoms[cluster], rank),
            )
        for c in reversed(range(1, len(tops))):
            parent = graph.cluster_parent[c]
            tops[parent], bottoms[parent] = (
                min(tops[parent], tops[c]),
                max(bottoms[parent], bottoms[c]),
            )
        for c, original in enumerate(self.part.clusters, 1):
            for side in 1, -1:
                token = [border_token(self.model, original, side)]
                ends = [graph.add_node(c, rank, True) for rank in sorted({tops[c], bottoms[c]})]
                self.node_tokens += [token] * len(ends)
                graph.border_nodes.update(dict.fromkeys(ends, (c, side)))
                graph.corners[c] = ends[0], ends[-1]
                if len(ends) == 2:
                    graph.border_links[len(graph.tail)] = c, side
                    graph.add_links([(ends[0], ends[1], 1, _BORDER_THICKNESS, 0, 0, 0)])
                    self.link_tokens.append(token)
