"""The first ranks: the shortest edges that the directions and the rank constraints allow."""

from __future__ import annotations

from layerdraw.graph.walks import breadth_first_order, strong_components
from layerdraw.styles.common.root import find_root
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import Part, bounds, leaders, split
from layerdraw.styles.hierarchy.ranking.conflicts import name_conflicts, name_edges_into_root
from layerdraw.styles.hierarchy.ranking.constrained import constrained_ranks
from layerdraw.styles.hierarchy.ranking.cycles import forward_order, without_cycles
from layerdraw.styles.hierarchy.ranking.peers import first_peers
from layerdraw.styles.hierarchy.ranking.shortest import (
    Arc,
    incidence_of,
    shortest_ranks,
)


def assign_ranks(
    model: Model, earlier: dict[int, int] | None = None, parts: list[Part] | None = None
) -> list[int]:
    """A rank for each node, such that edges are short and peers are level.

    Edges that close a cycle point up. Pins and rank constraints come before edge directions, and
    whatever has to give way is named in a warning. A part's ranks depend on nothing outside it,
    and those of its 2-core not on the trees that hang from that. With `earlier` ranks for some
    nodes, those stay as far as the edges allow, and all ranks count as they do.
    """
    if earlier:
        edges = [e for e, (tail, head) in enumerate(model.ends) if tail != head]
        parts = [Part(list(range(len(model.names))), edges, list(range(1, len(model.clusters))))]
    ranking = _Ranking(model, earlier or {})
    rank = [0] * len(model.names)
    for part in split(model) if parts is None else parts:
        if len(part.nodes) > 1 or model.pins or earlier:
            for v, own in zip(part.nodes, ranking.of(part), strict=True):
                rank[v] = own
    if model.pins or model.rank_sets:
        name_conflicts(model, rank)
    if ranking.root is not None and model.scene.graph.directed:
        name_edges_into_root(model, ranking.root, rank)
    return rank


class _Ranking:
    """Works on units: a node, or the nodes that a rank set keeps on one rank."""

    def __init__(self, model: Model, earlier: dict[int, int]) -> None:
        self.model = model
        self.earlier = earlier
        self.root = find_root(model.scene)
        groups = [ranked.nodes for ranked in model.rank_sets]
        extremes: dict[tuple[int, int], list[int]] = {}
        for ranked, below, _ in bounds(model):
            extremes.setdefault((ranked.scope, below), []).extend(ranked.nodes)
        self.leader = leaders(len(model.names), [], [*groups, *extremes.values()])
        self.extreme = {self.leader[nodes[0]]: end for end, nodes in extremes.items()}
        """For a unit at one end of a cluster: the cluster, and 1 for its top or -1."""
        self.kind: dict[int, object] = {v: r.kind for r in model.rank_sets for v in r.nodes}
        self.kind.update(model.pins)
        """What sets a node apart from its would-be peers."""

    def of(self, part: Part) -> list[int]:
        """The ranks of the part's nodes."""
        model, leader = self.model, self.leader
        number: dict[int, int] = {}
        unit = {v: number.setdefault(leader[v], len(number)) for v in part.nodes}
        count = len(number)
        arcs = self._downward_arcs(part, unit, count)
        is_bounded = bool(model.pins or self.earlier or self.extreme.keys() & number.keys())
        kept = [is_bounded] * count
        for v in part.nodes if part.clusters or self.kind else ():
            kept[unit[v]] |= model.cluster_of[v] != 0 or v in self.kind
        hanging = incidence_of(count, arcs).hanging(kept)

        core_units = sorted(set(range(count)).difference([u for u, _ in hanging]))
        core = {u: i for i, u in enumerate(core_units)}
        core_arcs = arcs
        if hanging:
            core_arcs = [
                (core[a], core[b], gap, w) for a, b, gap, w in arcs if a in core and b in core
            ]
        core_unit = {v: core[u] for v, u in unit.items() if u in core}
        peer = self._peers(core_unit, len(core), core_arcs)
        if is_bounded or part.clusters:
            solved = constrained_ranks(model, part, core_unit, core_arcs, peer, self.earlier)
        else:
            level = [(peer[a], peer[b], gap, weight) for a, b, gap, weight in core_arcs]
            solved = shortest_ranks(len(core), level)
            solved = [solved[first] for first in peer]

        rank = [0] * count
        for u, own in zip(core_units, solved, strict=True):
            rank[u] = own
        for u, arc in hanging:
            upper, lower, gap, _ = arcs[arc]
            rank[u] = rank[upper] + gap if u == lower else rank[lower] - gap
        top = 0 if model.pins or self.earlier else min(rank)
        return [rank[u] - top for u in unit.values()]

    def _downward_arcs(self, part: Part, unit: dict[int, int], count: int) -> list[Arc]:
        """Acyclic, and one for each two units that edges with a say in the ranks join."""
        model = self.model
        ends, binding = model.ends, model.binding
        edges = [e for e in part.edges if binding[e] and unit[ends[e][0]] != unit[ends[e][1]]]
        pairs = [ends[e] for e in edges]
        root = None if self.root is None else unit.get(self.root)
        if root is not None and not model.scene.graph.directed:
            pairs = _away_from(root, pairs, unit, count)
        elif self.earlier:
            pairs = self._as_earlier(pairs, unit, count)
        if self.extreme or model.pins:
            pairs = [(b, a) if self._must_turn(a, b) else (a, b) for a, b in pairs]
        pairs = without_cycles(count, [(unit[a], unit[b]) for a, b in pairs], root)
        merged: dict[tuple[int, int], Arc] = {}
        minlen, weight = model.minlen, model.weight
        for e, (a, b) in zip(edges, pairs, strict=True):
            if twin := merged.get((a, b)):
                merged[a, b] = a, b, max(twin[2], minlen[e]), twin[3] + weight[e]
            else:
                merged[a, b] = a, b, minlen[e], weight[e]
        arcs = list(merged.values())
        if root is not None and not any(lower == root for _, lower, _, _ in arcs):
            # No other source may be above it.
            sources = set(range(count)).difference([arc[1] for arc in arcs], [root])
            arcs += [(root, u, 0, 0) for u in sorted(sources)]
        return arcs

    def _must_turn(self, source: int, target: int) -> bool:
        """Whether a pin or an extreme rank leaves this edge no way but up."""
        model = self.model
        into, out_of = (self.extreme.get(self.leader[v]) for v in (target, source))
        return bool(
            (into and into[1] > 0 and model.holds(into[0], source))
            or (out_of and out_of[1] < 0 and model.holds(out_of[0], target))
            or (target in model.pins and model.pins.get(source, -1) > model.pins[target])
        )

    def _as_earlier(
        self, pairs: list[tuple[int, int]], unit: dict[int, int], count: int
    ) -> list[tuple[int, int]]:
        """Let the edges that are undirected or on a cycle point down the earlier ranks.

        A new node counts as just below the first old or placed node that points at it, or else as
        just above one that it points at.
        """
        arcs = [(unit[a], unit[b]) for a, b in pairs]
        successors: list[list[int]] = [[] for _ in range(count)]
        predecessors: list[list[int]] = [[] for _ in range(count)]
        for a, b in arcs:
            successors[a].append(b)
            predecessors[b].append(a)
        component = strong_components(successors) if self.model.scene.graph.directed else None
        height = {unit[v]: (rank, 0) for v, rank in self.earlier.items()}
        for step, onward in (1, successors), (-1, predecessors):
            reached = sorted(height, key=height.__getitem__, reverse=step > 0)
            for u in reached:
                for other in onward[u]:
                    if other not in height:
                        height[other] = height[u][0], height[u][1] + step
                        reached.append(other)
        place = forward_order(count, arcs)
        key = [(height.get(u, (0, 0)), place[u]) for u in range(count)]
        return [
            pair[::-1]
            if key[b] < key[a] and not (component and component[a] != component[b])
            else pair
            for pair, (a, b) in zip(pairs, arcs, strict=True)
        ]

    def _peers(self, unit: dict[int, int], count: int, arcs: list[Arc]) -> list[int]:
        """For each unit, the first of its peers."""
        model = self.model
        if self.earlier or not (model.oriented or self.root in unit):
            return list(range(count))
        colour = [0] * count
        if self.kind or len(model.clusters) > 1:
            # Pieces that only a cluster joins have no reason to be level.
            piece = incidence_of(count, arcs).leaders()
            kind = {u: self.kind[v] for v, u in unit.items() if v in self.kind}
            names: dict[object, int] = {}
            colour = [names.setdefault((piece[u], kind.get(u)), len(names)) for u in range(count)]
        return first_peers(incidence_of(count, arcs), [arc[2] for arc in arcs], colour)


def _away_from(
    root: int, pairs: list[tuple[int, int]], unit: dict[int, int], count: int
) -> list[tuple[int, int]]:
    """The edges, each from the end that a breadth-first search from the root meets first."""
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for a, b in pairs:
        neighbours[unit[a]].append(unit[b])
        neighbours[unit[b]].append(unit[a])
    place = {u: i for i, u in enumerate(breadth_first_order(neighbours, root))}
    return [(b, a) if place.get(unit[b], 0) < place.get(unit[a], 0) else (a, b) for a, b in pairs]
