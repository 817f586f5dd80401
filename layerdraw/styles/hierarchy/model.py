"""What the graph's attributes ask of a hierarchy, over integer ids."""

from __future__ import annotations

from layerdraw.errors import warn
from layerdraw.geometry import Point
from layerdraw.graph import Attrs, Subgraph, attributes
from layerdraw.light_dataclasses import dataclass, field
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.ports import Port, find_port

ORDINARY_WEIGHT = 10
_HEAVIEST = 100 * ORDINARY_WEIGHT
_RANK_KINDS = ("same", "min", "source", "max", "sink")


@dataclass(slots=True)
class Cluster:
    """Clusters are numbered in preorder. Number 0 is the whole graph."""

    subgraph: Subgraph
    parent: int
    nodes: list[int] = field(default_factory=list)
    """Its direct members."""
    end: int = 0
    """One past the number of its last descendant."""


@dataclass(slots=True)
class RankSet:
    kind: str
    nodes: list[int]
    scope: int
    """The cluster in which `min` and the like hold."""


class Model:
    def __init__(self, scene: Scene) -> None:
        graph = scene.graph
        self.scene = scene
        self.names = scene.ids
        self.ends = scene.ends
        self.minlen = [1] * len(self.ends)
        self.binding = [True] * len(self.ends)
        """False for an edge that has no say in the layers (`constraint=false`)."""
        self.faint: set[int] = set()
        """The invisible edges that no `weight` stresses. They only shape the layers."""
        self.ports: dict[int, tuple[Port | None, Port | None]] = {}
        for e, edge in enumerate(graph.edges):
            if edge.attrs:
                self._read_edge(e, edge.attrs)
        self.weight = _relative_weights([edge.attrs for edge in graph.edges])
        self.clusters = [Cluster(Subgraph(attrs=graph.attrs), 0)]
        self.cluster_of = [0] * len(self.names)
        self.rank_sets: list[RankSet] = []
        self.ordering: dict[int, str] = {}
        """`out` or `in` for a node whose edges on that side keep their input order."""
        self._read_subgraphs()
        self._clips = self._read_clips()
        self.pins = self._read_pins()
        # An undirected file with constraints was written with its edges' direction in mind.
        self.oriented = graph.directed or bool(self.rank_sets or self.ports or self.ordering)
        self.junctions: set[int] = set()
        """Nodes of no size where a shared line branches. Edges run through them smoothly."""
        self.shared_ends: dict[tuple[int, int], int] = {}
        """By edge and node. Ends with one number on one side of a node meet it as one line."""
        self.stretch: Point = (1.0, 1.0)
        """Factors for the distances along and between the rows."""
        self.anchors: dict[int, Point] = {}
        """Where nodes were in an earlier drawing. They move from there as little as they can."""
        self.width_limit: float | None = None
        """The placement keeps the rows within this width, as far as their order allows."""
        self.label_levels: dict[int, int] = {}
        """For labels that are not at their edge's middle: 2i on layer i, 2i + 1 just below it."""

    def members(self, cluster: int) -> list[int]:
        """The cluster's nodes at any depth."""
        inner = self.clusters[cluster : self.clusters[cluster].end]
        return [node for each in inner for node in each.nodes]

    def holds(self, cluster: int, node: int) -> bool:
        return cluster <= self.cluster_of[node] < self.clusters[cluster].end

    def clips(self, edge: int) -> tuple[int, int]:
        """The clusters at which the edge's tail and head stop; 0 for one that reaches its node."""
        return self._clips.get(edge, (0, 0))

    def edge_name(self, edge: int) -> str:
        tail, head = self.ends[edge]
        arrow = "->" if self.scene.graph.directed else "--"
        return f"{self.names[tail]} {arrow} {self.names[head]}"

    def _read_edge(self, e: int, attrs: Attrs) -> None:
        self.minlen[e] = max(0, round(attributes.number(attrs, "minlen", 1)))
        self.binding[e] = attributes.flag(attrs, "constraint", True)
        if attributes.is_invisible(attrs) and "weight" not in attrs:
            self.faint.add(e)
        tail, head = (
            find_port(self.scene, node, attributes.text(attrs, key))
            for node, key in zip(self.ends[e], ("tailport", "headport"), strict=True)
        )
        if tail or head:
            self.ports[e] = tail, head

    def _read_subgraphs(self) -> None:
        graph, index = self.scene.graph, self.scene.index
        everywhere = attributes.text(graph.attrs, "ordering")
        if everywhere in ("in", "out"):
            self.ordering = dict.fromkeys(range(len(self.names)), everywhere)
        owner: dict[str, Subgraph] = {}
        enclosing: dict[Subgraph | None, Subgraph | None] = {None: None}
        outer: dict[Subgraph, Subgraph | None] = {}
        ranked = []
        for subgraph, parent in graph.walk_subgraphs():
            outer[subgraph] = enclosing[parent]
            cluster = enclosing[subgraph] = subgraph if subgraph.is_cluster else outer[subgraph]
            if cluster is not None:
                _claim(cluster, subgraph.nodes, owner, outer)
            if _is_rank_set(subgraph):
                ranked.append(subgraph)
            side = attributes.text(subgraph.attrs, "ordering")
            if side in ("in", "out"):
                self.ordering.update((index[id], side) for id in subgraph.members())
        number = self._number_clusters(owner, outer)
        for subgraph in ranked:
            if nodes := [index[id] for id in subgraph.members()]:
                scope = number.get(outer[subgraph], 0)
                self.rank_sets.append(RankSet(str(subgraph.attrs["rank"]), nodes, scope))
        for v, node in enumerate(graph.nodes.values()):
            if node.attrs.get("ordering") in ("in", "out"):
                self.ordering.setdefault(v, str(node.attrs["ordering"]))

    def _number_clusters(
        self, owner: dict[str, Subgraph], outer: dict[Subgraph, Subgraph | None]
    ) -> dict[Subgraph | None, int]:
        """Keep the clusters that hold a node."""
        inhabited: set[Subgraph | None] = set(owner.values())
        for subgraph in reversed(outer):
            if subgraph in inhabited:
                inhabited.add(outer[subgraph])
        number: dict[Subgraph | None, int] = {None: 0}
        for subgraph, parent in outer.items():
            if subgraph in inhabited:
                number[subgraph] = len(self.clusters)
                self.clusters.append(Cluster(subgraph, number[parent]))
        for c in reversed(range(len(self.clusters))):
            cluster = self.clusters[c]
            cluster.end = max(cluster.end, c + 1)
            self.clusters[cluster.parent].end = max(self.clusters[cluster.parent].end, cluster.end)
        for v, id in enumerate(self.names):
            self.cluster_of[v] = number[owner.get(id)]
            self.clusters[self.cluster_of[v]].nodes.append(v)
        return number

    def _read_clips(self) -> dict[int, tuple[int, int]]:
        graph = self.scene.graph
        if not attributes.flag(graph.attrs, "compound"):
            return {}
        numbers = {cluster.subgraph.id: c for c, cluster in enumerate(self.clusters)}

        def clip(e: int, key: str, node: int) -> int:
            name = attributes.text(graph.edges[e].attrs, key)
            cluster = numbers.get(name, 0)
            if name and not (cluster and self.holds(cluster, node)):
                warn(
                    f"{key} of edge {self.edge_name(e)}: {self.names[node]} is in no cluster {name}"
                )
                return 0
            if cluster and all(self.holds(cluster, end) for end in self.ends[e]):
                warn(f"edge {self.edge_name(e)} is inside {name}, so it cannot stop at its box")
                return 0
            return cluster

        return {
            e: (clip(e, "ltail", tail), clip(e, "lhead", head))
            for e, (tail, head) in enumerate(self.ends)
            if graph.edges[e].attrs
        }

    def _read_pins(self) -> dict[int, int]:
        graph = self.scene.graph
        # Beside `layers`, DOT's `layer` names an overlay and not a position.
        if "layers" in graph.attrs:
            return {}
        pins = {}
        for v, node in enumerate(graph.nodes.values()):
            if "layer" in node.attrs:
                layer = attributes.number(node.attrs, "layer", 0.5)
                if layer == int(layer):
                    pins[v] = int(layer)
        if pins and not 0 <= min(pins.values()) <= max(pins.values()) <= max(100, len(self.names)):
            # Such as years: their order is meant, not thousands of empty layers.
            values = sorted(set(pins.values()))
            if values[-1] - values[0] <= max(100, len(self.names)):
                return {v: layer - values[0] for v, layer in pins.items()}
            place = {layer: i for i, layer in enumerate(values)}
            return {v: place[layer] for v, layer in pins.items()}
        return pins


def _is_rank_set(subgraph: Subgraph) -> bool:
    """As in dot, `rank` on a cluster does not flatten it, unless it says `same`."""
    kind = attributes.text(subgraph.attrs, "rank")
    return kind == "same" if subgraph.is_cluster else kind in _RANK_KINDS


def _claim(
    cluster: Subgraph,
    ids: list[str],
    owner: dict[str, Subgraph],
    outer: dict[Subgraph, Subgraph | None],
) -> None:
    """A node belongs to the first cluster that names it, or to one inside that."""
    for id in ids:
        first = owner.setdefault(id, cluster)
        if _is_within(cluster, first, outer):
            owner[id] = cluster
        elif not _is_within(first, cluster, outer):
            warn(f"node {id} is in both {first.id} and {cluster.id}; it is drawn in {first.id}")


def _is_within(
    inner: Subgraph | None, cluster: Subgraph, outer: dict[Subgraph, Subgraph | None]
) -> bool:
    while inner is not None and inner is not cluster:
        inner = outer[inner]
    return inner is cluster


def _relative_weights(all_attrs: list[Attrs]) -> list[int]:
    """Weights against the median one, so that data in any unit means the same."""
    if not any("weight" in attrs for attrs in all_attrs):
        return [ORDINARY_WEIGHT] * len(all_attrs)
    weights = [abs(attributes.number(attrs, "weight", 1)) for attrs in all_attrs]
    positive = sorted(weight for weight in weights if weight > 0) or [1]
    median = positive[(len(positive) - 1) // 2]
    return [
        max(1, round(min(_HEAVIEST, ORDINARY_WEIGHT * (weight / median)))) if weight else 0
        for weight in weights
    ]
