"""The order of an earlier drawing, carried over to the new ranks."""

from __future__ import annotations

import math
from itertools import groupby
from statistics import median_low

from layerdraw.graph.walks import group_leaders
from layerdraw.kernels.hierarchy.ranked_graph import CROSSING, Rows
from layerdraw.styles.common.precedent import Precedent, ends
from layerdraw.styles.hierarchy.like.layer_map import interpolate, kept_layers
from layerdraw.styles.hierarchy.ordering.statement import Statement
from layerdraw.styles.hierarchy.ranking.cycles import forward_order

_BESIDE = 0.001
"""Less than any two old positions differ by."""
_DICTATED = 10 * CROSSING
"""A pair whose wrong order costs so much is a constraint, and no longer a preference."""


class OldOrder:
    """An x for each vertex: the old one, or for a new vertex one near its neighbours.

    Nodes and links are numbered as in the statement's graph.
    """

    def __init__(self, statement: Statement, precedent: Precedent) -> None:
        self.graph = graph = statement.graph
        self.model, self.part, self.precedent = statement.model, statement.part, precedent
        self.count = len(graph.cluster)
        self.room = [width and width + self.model.scene.node_gap for width in graph.width]
        """Each node's width, with the gap to its neighbour."""
        self.links_of: list[list[int]] = [[] for _ in range(self.count)]
        for link, (tail, head) in enumerate(zip(graph.tail, graph.head, strict=True)):
            self.links_of[tail].append(link)
            self.links_of[head].append(link)
        names = [self.model.names[v] for v in self.part.nodes]
        self.old = {v: id for v, id in enumerate(names) if id in precedent.centres}
        self.x = {v: precedent.centres[id][0] for v, id in self.old.items()}
        rank_of = kept_layers((precedent.layers[id], graph.rank[v]) for v, id in self.old.items())
        self._layers, self._ranks = list(rank_of), list(rank_of.values())
        self.displaced = [
            v for v, id in self.old.items() if rank_of.get(precedent.layers[id]) != graph.rank[v]
        ]
        """The old nodes that could not stay where they were."""
        self.swapped: list[int] = []
        """Those of them that a constraint has moved along their layer."""
        self.new_links: list[int] = []
        self.unrouted: list[int] = []
        """The old links for which the drawing shows no way through the layers."""
        self._courses: dict[int, list[float]] = {}
        """Each link's x on every rank from its tail's to its head's."""
        self._place_new_nodes()
        self._trace_links(statement)
        self._obey_ordering()

    def other_end(self, link: int, node: int) -> int:
        return self.graph.tail[link] + self.graph.head[link] - node

    def rows(self) -> Rows:
        """Each rank sorted by x, but with every cluster's members together between its borders."""
        graph = self.graph
        rows: Rows = [[] for _ in range(max(graph.rank) + 1)]
        for v, rank in enumerate(graph.rank):
            rows[rank].append(v)
        for link, (tail, head) in enumerate(zip(graph.tail, graph.head, strict=True)):
            for rank in range(graph.rank[tail] + 1, graph.rank[head]):
                rows[rank].append(self.count + link)
        borders = graph.borders()
        sides = self._cluster_sides() if borders else []
        for rank, row in enumerate(rows):
            free = self._sorted([vertex for vertex in row if vertex not in borders], rank)
            rows[rank] = self._nested(free, row, rank, borders, sides) if borders else free
        return rows

    def _place_new_nodes(self) -> None:
        """Outward from the old nodes, each at the mean of its placed neighbours."""
        x, graph, nodes = self.x, self.graph, range(len(self.part.nodes))
        local = {v: i for i, v in enumerate(self.part.nodes)}
        neighbours: list[list[int]] = [[] for _ in nodes]
        for e in self.part.edges:
            tail, head = (local[v] for v in self.model.ends[e])
            neighbours[tail].append(head)
            neighbours[head].append(tail)
        rightmost = {graph.cluster[v]: x[v] for v in sorted(x, key=x.__getitem__)}
        far_right = max(x.values())
        reached = list(x)
        unreached = (v for v in nodes if v not in x)
        for at in nodes:
            if at == len(reached):
                reached.append(v := next(unreached))
                x[v] = rightmost.get(graph.cluster[v], far_right) + _BESIDE
            for v in neighbours[reached[at]]:
                if v not in x:
                    near = [u for u in neighbours[v] if u in x]
                    x[v] = math.fsum(x[u] for u in near) / len(near)
                    if len(near) == 1:
                        x[v] = self._among_siblings(v, neighbours[near[0]], x[v])
                    reached.append(v)

    def _among_siblings(self, node: int, siblings: list[int], default: float) -> float:
        """Beside the old sibling that the input has just before it, or else just after it."""
        rank = self.graph.rank
        level = [v for v in siblings if v in self.old and rank[v] == rank[node]]
        if not level:
            return default
        if node > max(level):
            return max(self.x[v] for v in level) + _BESIDE
        before = [v for v in level if v < node]
        return self.x[max(before)] + _BESIDE if before else min(self.x[v] for v in level) - _BESIDE

    def _trace_links(self, statement: Statement) -> None:
        """Lay each link along its edge's old route. A node that only holds an edge lies on it."""
        graph, model, precedent = self.graph, self.model, self.precedent
        local = {v: i for i, v in enumerate(self.part.nodes)}
        bundles: dict[int, list[int]] = {}
        for link, tokens in enumerate(statement.link_tokens):
            if link not in graph.border_links:
                bundles.setdefault(tokens[0] - len(model.names), []).append(link)
        taken: dict[tuple[str, str], int] = {}
        displaced = set(self.displaced)

        def ports(edge: int) -> int:
            return graph.tail_port[bundles[edge][0]] + graph.head_port[bundles[edge][-1]]

        for edge in sorted(bundles, key=ports):
            links = bundles[edge]
            upper, lower = sorted((local[v] for v in model.ends[edge]), key=graph.rank.__getitem__)
            key = ends(*(model.names[v] for v in model.ends[edge]))
            tracks, at = precedent.tracks.get(key, ()), taken.get(key, 0)
            taken[key] = at + len(statement.link_tokens[links[0]])
            passes = tracks[min(at, len(tracks) - 1)].passes if tracks else {}
            # A file that has no edges at all says nothing of which are new.
            if not tracks and (precedent.tracks or not self.old.keys() >= {upper, lower}):
                self.new_links += links
            elif not passes or upper in displaced or lower in displaced:
                self.unrouted += links
            top, bottom = graph.rank[upper], graph.rank[lower]
            moved = ((interpolate(self._layers, self._ranks, k, 1), x) for k, x in passes.items())
            between = sorted(point for point in moved if top < point[0] < bottom)
            ranks, xs = zip((top, self.x[upper]), *between, (bottom, self.x[lower]), strict=True)
            for link in links:
                span = range(graph.rank[graph.tail[link]], graph.rank[graph.head[link]] + 1)
                self._courses[link] = course = [interpolate(ranks, xs, rank) for rank in span]
                self.x[graph.tail[link]], self.x[graph.head[link]] = course[0], course[-1]

    def _obey_ordering(self) -> None:
        """Nodes whose order `ordering` or an invisible edge dictates take each other's places."""
        asked = [(pair.left, pair.right) for pair in self.graph.pairs if pair.order >= _DICTATED]
        if all(self.x[left] < self.x[right] for left, right in asked):
            return
        leader, place = group_leaders(self.count, asked), forward_order(self.count, asked)
        broken = {leader[left] for left, right in asked if self.x[left] >= self.x[right]}
        members = sorted((leader[v], place[v], v) for v in self.x if leader[v] in broken)
        for _, group in groupby(members, key=lambda member: member[0]):
            nodes = [v for _, _, v in group]
            for i, (v, x) in enumerate(
                zip(nodes, sorted(map(self.x.__getitem__, nodes)), strict=True)
            ):
                if x != self.x[v] and v in self.old:
                    self.displaced.append(v)
                    self.swapped.append(v)
                self.x[v] = x + i * _BESIDE / len(nodes)

    def _x_at(self, vertex: int, rank: int) -> float:
        if vertex < self.count:
            return self.x[vertex]
        link = vertex - self.count
        return self._courses[link][rank - self.graph.rank[self.graph.tail[link]]]

    def _sorted(self, row: list[int], rank: int) -> list[int]:
        """Dummy nodes of a shared line go by where they part from it, so that they do not cross."""
        graph = self.graph

        def parting(vertex: int) -> tuple[list[float], list[float], int]:
            if vertex < self.count:
                return [], [], 0
            link = vertex - self.count
            course, at = self._courses[link], rank - graph.rank[graph.tail[link]]
            return course[at:], course[at::-1], graph.tail_port[link] + graph.head_port[link]

        ordered = []
        for _, group in groupby(sorted((self._x_at(v, rank), v) for v in row), lambda at: at[0]):
            tied = [vertex for _, vertex in group]
            ordered += sorted(tied, key=parting) if len(tied) > 1 else tied
        return ordered

    def _cluster_sides(self) -> list[tuple[float, float, float]]:
        """For each cluster, its left side, an x that stands for all of it, and its right side."""
        graph, clusters = self.graph, self.model.clusters
        members: list[list[int]] = [[] for _ in graph.cluster_parent]
        for v in range(len(self.part.nodes)):
            members[graph.cluster[v]].append(v)
        sides = [(-math.inf, 0.0, math.inf)] * len(members)
        for c in reversed(range(1, len(members))):
            members[graph.cluster_parent[c]] += members[c]
            xs = [self.x[v] for v in members[c] if v in self.old] or [self.x[v] for v in members[c]]
            box = self.precedent.clusters.get(clusters[self.part.clusters[c - 1]].subgraph.id or "")
            # A node that has joined the cluster comes to the others.
            if box and (inside := [x for x in xs if box[0] <= x <= box[2]]):
                sides[c] = box[0], median_low(inside), box[2]
            else:
                sides[c] = min(xs), median_low(xs), max(xs)
        return sides

    def _nested(
        self,
        free: list[int],
        row: list[int],
        rank: int,
        borders: dict[int, tuple[int, int]],
        sides: list[tuple[float, float, float]],
    ) -> list[int]:
        """Put the borders among the sorted vertices. Clusters have one order on all ranks."""
        graph = self.graph
        border = {borders[vertex]: vertex for vertex in row if vertex in borders}
        inner: dict[int, list[int]] = {}
        contents: dict[int, list[tuple[float, int, int]]] = {0: []}
        for c in sorted(c for c, side in border if side < 0):
            inner.setdefault(graph.cluster_parent[c], []).append(c)
            contents[graph.cluster_parent[c]].append((sides[c][1], -1, c))
            contents[c] = []
        for place, vertex in enumerate(free):
            x = self._x_at(vertex, rank)
            if vertex < len(self.part.nodes):
                home = graph.cluster[vertex]
            else:
                link = vertex - self.count
                home = graph.cluster[vertex] if link < 0 else self._common_cluster(link)
                while link >= 0 and (
                    around := [c for c in inner.get(home, ()) if sides[c][0] <= x <= sides[c][2]]
                ):
                    home = around[0]
            contents[home].append((x, place, vertex))
        nested = []
        stack = [(0, iter(sorted(contents[0])))]
        while stack:
            for _, place, item in stack[-1][1]:
                if place < 0:
                    nested.append(border[item, -1])
                    stack.append((item, iter(sorted(contents[item]))))
                    break
                nested.append(item)
            else:
                if cluster := stack.pop()[0]:
                    nested.append(border[cluster, 1])
        return nested

    def _common_cluster(self, link: int) -> int:
        return self.graph.common_cluster(self.graph.tail[link], self.graph.head[link])
