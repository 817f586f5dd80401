"""State one part of the graph as a problem for the search."""

from __future__ import annotations

from itertools import pairwise

from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.problem import (
    CROSSING,
    EDGE_THICKNESS,
    Bound,
    Pair,
    Problem,
)
from layerdraw.styles.hierarchy.parts import Part, border_token
from layerdraw.styles.hierarchy.ranking.ranks import bounds

_BORDER_THICKNESS = _FAINT_THICKNESS = 3
_THICKEST_BUNDLE = 50
_UNDIRECTED_PULL = 40
"""In percent."""
_FLAT_ORDER = 20 * CROSSING
_ASKED_ORDER = 200 * CROSSING


class Statement:
    """A part's `Problem`, and the way back from its entries to tokens."""

    def __init__(self, model: Model, part: Part, layer: list[int]) -> None:
        self.model = model
        self.part = part
        self.problem = problem = Problem(layers_fixed=bool(model.pins))
        self.node_tokens = [[v] for v in part.nodes]
        self.link_tokens: list[list[int]] = []
        self.local = {v: i for i, v in enumerate(part.nodes)}
        self.local_cluster = {c: i for i, c in enumerate([0, *part.clusters])}
        for c in part.clusters:
            parent = self.local_cluster[model.clusters[c].parent]
            problem.cluster_parent.append(parent)
            problem.cluster_depth.append(problem.cluster_depth[parent] + 1)
            problem.cluster_end.append(self.local_cluster[c] + model.clusters[c].end - c)
        problem.cluster_end[0] = len(self.local_cluster)
        top = 0 if model.pins else min(layer[v] for v in part.nodes)
        keep = model.scene.options.keep_layers
        for v in part.nodes:
            cluster = self.local_cluster[model.cluster_of[v]]
            problem.add_node(cluster, layer[v] - top, keep or v in model.pins)
        self._add_rank_sets()
        self._add_edges()
        problem.residents = len(problem.cluster)
        self._add_borders()

    def tokens(self, rows: list[list[int]]) -> list[list[int]]:
        of_entry = self.node_tokens + self.link_tokens
        return [[token for entry in row for token in of_entry[entry]] for row in rows]

    def _add_rank_sets(self) -> None:
        model, problem = self.model, self.problem
        for ranked in model.rank_sets:
            if ranked.nodes[0] in self.local and (len(ranked.nodes) > 1 or ranked.kind != "same"):
                for v in ranked.nodes:
                    problem.pinned[self.local[v]] = True
        for ranked, below, gap in bounds(model):
            if ranked.nodes[0] in self.local:
                nodes = [self.local[v] for v in model.members(ranked.scope)]
                problem.bounds.append(Bound(self.local[ranked.nodes[0]], below, gap, nodes))

    def _add_edges(self) -> None:
        model, problem, local = self.model, self.problem, self.local
        layer = problem.layer
        bundles: dict[tuple[int, int, tuple[int, int]], list[int]] = {}
        for e in self.part.edges:
            tail, head = local[model.ends[e][0]], local[model.ends[e][1]]
            if layer[tail] == layer[head]:
                order = _FLAT_ORDER if model.binding[e] else 1
                self._pair(tail, head, CROSSING, order)
                continue
            facing = 1 if layer[tail] < layer[head] else -1
            offsets = self._port_offsets(e, facing) if e in model.ports else (0, 0)
            key = (tail, head, offsets) if facing > 0 else (head, tail, (offsets[1], offsets[0]))
            bundles.setdefault(key, []).append(e)
        in_order: dict[tuple[int, int], list[int]] = {}
        for (upper, lower, offsets), edges in bundles.items():
            stops = [upper, lower]
            if model.ordering:
                stops = self._ordered_stops(upper, lower, edges, in_order)
            self._add_bundle(stops, offsets, edges)
        for neighbours in in_order.values():
            for left, right in pairwise(dict.fromkeys(neighbours)):
                self._pair(left, right, 0, _ASKED_ORDER)

    def _port_offsets(self, e: int, facing: int) -> tuple[int, int]:
        (tail, head), (tail_port, head_port) = self.model.ends[e], self.model.ports[e]
        shapes = self.model.scene.shapes
        return (
            round(ports.offset(tail_port, shapes[tail], facing)),
            round(ports.offset(head_port, shapes[head], -facing)),
        )

    def _pair(self, left: int, right: int, spacing: int, order: int) -> None:
        self.problem.pairs.append(Pair(left, right, spacing, order))
        self.problem.pinned[left] = self.problem.pinned[right] = True

    def _ordered_stops(
        self, upper: int, lower: int, edges: list[int], in_order: dict[tuple[int, int], list[int]]
    ) -> list[int]:
        """Give a long edge a node beside an end with `ordering`, so that a `Pair` can hold it."""
        model, problem = self.model, self.problem
        stops = {problem.layer[upper]: upper, problem.layer[lower]: lower}
        for end, step in (upper, 1), (lower, -1):
            v = self.part.nodes[end]
            side = model.ordering.get(v)
            if side and any(model.ends[e][side == "in"] == v for e in edges):
                layer = problem.layer[end] + step
                if layer not in stops:
                    stops[layer] = problem.add_node(
                        problem.common_cluster(upper, lower), layer, True
                    )
                    self.node_tokens.append([len(model.names) + e for e in edges])
                problem.pinned[end] = True
                in_order.setdefault((end, step), []).append(stops[layer])
        return [stops[layer] for layer in sorted(stops)]

    def _add_bundle(self, stops: list[int], offsets: tuple[int, int], edges: list[int]) -> None:
        model, problem = self.model, self.problem
        minlen = pull = 0
        for e in edges:
            if model.binding[e]:
                pull += model.weight[e]
                if model.oriented or model.minlen[e] > 1:
                    minlen = max(minlen, model.minlen[e], 1)
        if not model.oriented:
            # With no direction to obey, edges come out short enough under less pull.
            pull = pull * _UNDIRECTED_PULL // 100
        if offsets != (0, 0) or len(stops) > 2:
            minlen = max(minlen, 1)
        visible = sum(e not in model.faint for e in edges) if model.faint else len(edges)
        thickness = EDGE_THICKNESS * min(visible, _THICKEST_BUNDLE) or _FAINT_THICKNESS
        for upper, lower in pairwise(stops):
            span = problem.layer[lower] - problem.layer[upper]
            ends = offsets[0] * (upper == stops[0]), offsets[1] * (lower == stops[-1])
            problem.add_link(upper, lower, min(minlen, span), thickness, max(pull, 1), ends)
            self.link_tokens.append([len(model.names) + e for e in edges])

    def _add_borders(self) -> None:
        problem = self.problem
        if not self.part.clusters:
            return
        tops = [max(problem.layer)] * len(self.local_cluster)
        bottoms = [0] * len(self.local_cluster)
        for cluster, layer in zip(problem.cluster, problem.layer, strict=True):
            tops[cluster], bottoms[cluster] = (
                min(tops[cluster], layer),
                max(bottoms[cluster], layer),
            )
        for c in reversed(range(1, len(tops))):
            parent = problem.cluster_parent[c]
            tops[parent], bottoms[parent] = (
                min(tops[parent], tops[c]),
                max(bottoms[parent], bottoms[c]),
            )
        for c, original in enumerate(self.part.clusters, 1):
            for side in 1, -1:
                token = [border_token(self.model, original, side)]
                ends = [problem.add_node(c, layer, True) for layer in sorted({tops[c], bottoms[c]})]
                self.node_tokens += [token] * len(ends)
                problem.border_nodes.update(dict.fromkeys(ends, (c, side)))
                problem.corners[c] = ends[0], ends[-1]
                if len(ends) == 2:
                    link = problem.add_link(ends[0], ends[1], 1, _BORDER_THICKNESS, 0, (0, 0))
                    problem.border_links[link] = c, side
                    self.link_tokens.append(token)
