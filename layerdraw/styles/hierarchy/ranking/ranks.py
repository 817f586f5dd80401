"""The first layers: the shortest edges that the directions and the rank constraints allow."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate

from layerdraw.errors import warn
from layerdraw.graph.walks import breadth_first_order, group_leaders
from layerdraw.kernels.hierarchy.network_simplex import UNBREAKABLE
from layerdraw.styles.hierarchy.difference_constraints import DifferenceConstraints
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT, Model, RankSet
from layerdraw.styles.hierarchy.ranking.cycles import forward_order

Arc = tuple[int, int, int, int]
"""Upper node, lower node, least length, weight."""

_WORK_PER_ARC = 20_000
_NAMED_AT_MOST = 5


def assign_ranks(model: Model) -> list[int]:
    """A layer for each node, by network simplex (Gansner, Koutsofios, North and Vo 1993).

    Edges that close a cycle point up. Pins and rank constraints come before edge directions, and
    whatever has to give way is named in a warning.
    """
    count = len(model.names)
    leader = group_leaders(count, _groups(model))
    arcs = _downward_arcs(model, leader)
    if not (model.pins or len(model.clusters) > 1 or any(bounds(model))):
        layer = shortest_layers(count, arcs)
    else:
        layer = _constrained_layers(model, leader, arcs)
    layer = [layer[leader[v]] for v in range(count)]
    if model.pins or model.rank_sets:
        _name_conflicts(model, layer)
    return layer


def shortest_layers(count: int, arcs: list[Arc]) -> list[int]:
    """Layers with the least weighted length for acyclic arcs; connected parts float freely."""
    guess = _tight_layers(count, arcs)
    if all(guess[lower] - guess[upper] == gap for upper, lower, gap, _ in arcs):
        return guess
    program = _program(count, arcs, UNBREAKABLE)
    return program.solve(_WORK_PER_ARC * (len(arcs) + 1), guess) or guess


def bounds(model: Model) -> Iterator[tuple[RankSet, int, int]]:
    """Each `min`-like set, with 1 if the others lie below it and -1 if above, and the least gap."""
    for ranked in model.rank_sets:
        if ranked.kind != "same":
            below = 1 if ranked.kind in ("min", "source") else -1
            yield ranked, below, int(ranked.kind in ("source", "sink"))


def _groups(model: Model) -> list[list[int]]:
    """The sets of nodes that share a layer."""
    groups = [ranked.nodes for ranked in model.rank_sets]
    extremes: dict[tuple[int, int], list[int]] = {}
    for ranked, below, _ in bounds(model):
        extremes.setdefault((ranked.scope, below), []).extend(ranked.nodes)
    return groups + list(extremes.values())


def _downward_arcs(model: Model, leader: list[int]) -> list[Arc]:
    extremes = {
        leader[ranked.nodes[0]]: (ranked.scope, below) for ranked, below, _ in bounds(model)
    }
    arcs = []
    for e, (source, target) in enumerate(model.ends):
        tail, head = leader[source], leader[target]
        if tail == head or not model.binding[e]:
            continue
        if extremes:
            into, out_of = extremes.get(head), extremes.get(tail)
            if (into and into[1] > 0 and model.holds(into[0], source)) or (
                out_of and out_of[1] < 0 and model.holds(out_of[0], target)
            ):
                tail, head = head, tail
        if model.pins.get(source, -1) > model.pins.get(target, 1 << 60):
            tail, head = leader[target], leader[source]
        arcs.append((tail, head, model.minlen[e], model.weight[e]))
    place = forward_order(len(leader), (arc[:2] for arc in arcs))
    return [(a, b, gap, w) if place[a] < place[b] else (b, a, gap, w) for a, b, gap, w in arcs]


def _program(count: int, arcs: list[Arc], penalty: int) -> DifferenceConstraints:
    program = DifferenceConstraints(count)
    for upper, lower, gap, weight in arcs:
        program.require(upper, lower, gap, penalty)
        program.shorten(upper, lower, 8 * weight + 1)
    return program


def _constrained_layers(model: Model, leader: list[int], arcs: list[Arc]) -> list[int]:
    count = len(leader)
    # A cluster is kept low at the cost of about one longer edge for each of its members.
    members = [0, *accumulate(len(cluster.nodes) for cluster in model.clusters)]
    tightness = [
        8 * ORDINARY_WEIGHT * (members[cluster.end] - members[c])
        for c, cluster in enumerate(model.clusters[1:], 1)
    ]
    # Each kind of rule outweighs everything of the kinds before it together.
    edge_penalty = sum(8 * arc[3] + 1 for arc in arcs) + sum(tightness) + 3 * count
    rule_penalty = edge_penalty * (len(arcs) + 1)
    program = _program(count, arcs, edge_penalty)
    tops, bottoms = [program.variable()], [program.variable()]
    for cluster, weight in zip(model.clusters[1:], tightness, strict=True):
        tops.append(program.variable())
        bottoms.append(program.variable())
        program.require(tops[cluster.parent], tops[-1], 0)
        program.require(bottoms[-1], bottoms[cluster.parent], 0)
        program.shorten(tops[-1], bottoms[-1], weight)
    for v, c in enumerate(model.cluster_of):
        program.require(tops[c], leader[v], 0)
        program.require(leader[v], bottoms[c], 0)
    # Whatever is free to, such as a node with no edge, rises to the top of its cluster.
    program.pull = [pull * 2 for pull in program.pull]
    for v in _unattached(model, leader, arcs):
        program.shorten(tops[model.cluster_of[v]], v, 1)
    program.shorten(tops[0], bottoms[0], 1)
    for v, layer in model.pins.items():
        program.attract(tops[0], leader[v], layer, 4 * rule_penalty)
    for ranked, below, gap in bounds(model):
        anchor = leader[ranked.nodes[0]]
        for v in model.members(ranked.scope):
            if leader[v] != anchor:
                upper, lower = (anchor, leader[v]) if below > 0 else (leader[v], anchor)
                program.require(upper, lower, gap, 2 * rule_penalty)
    program.arcs = [(a, b, gap, min(UNBREAKABLE, 2 * price)) for a, b, gap, price in program.arcs]
    solved = program.solve(10 * _WORK_PER_ARC * (len(program.arcs) + 1))
    if solved is None:
        return _tight_layers(count, arcs)
    return [layer - solved[tops[0]] for layer in solved[:count]]


def _unattached(model: Model, leader: list[int], arcs: list[Arc]) -> list[int]:
    """One node of each part that edges hold together."""
    part = group_leaders(len(leader), (arc[:2] for arc in arcs))
    return [v for v in range(len(leader)) if leader[v] == v == part[v]]


def _tight_layers(count: int, arcs: list[Arc]) -> list[int]:
    """Longest paths, then each node with more weight below it than above sinks. Linear time."""
    below: list[list[Arc]] = [[] for _ in range(count)]
    surplus = [0] * count
    waiting = [0] * count
    for arc in arcs:
        below[arc[0]].append(arc)
        waiting[arc[1]] += 1
        surplus[arc[0]] += arc[3]
        surplus[arc[1]] -= arc[3]
    layer = [0] * count
    order = [v for v in range(count) if waiting[v] == 0]
    for v in order:
        for _, lower, gap, _ in below[v]:
            layer[lower] = max(layer[lower], layer[v] + gap)
            waiting[lower] -= 1
            if waiting[lower] == 0:
                order.append(lower)
    for v in reversed(order):
        if below[v] and surplus[v] >= 0:
            layer[v] = min(layer[lower] - gap for _, lower, gap, _ in below[v])
    return layer


def _name_conflicts(model: Model, layer: list[int]) -> None:
    names = model.names
    for v in [v for v, pin in model.pins.items() if layer[v] != pin][:_NAMED_AT_MOST]:
        warn(f"node {names[v]} cannot be on layer {model.pins[v]}: a rank constraint forbids it")
    for ranked, below, gap in bounds(model):
        own = layer[ranked.nodes[0]]
        rivals = [
            other.nodes[0]
            for other, side, other_gap in bounds(model)
            if side != below and other.scope == ranked.scope and gap + other_gap
            if layer[other.nodes[0]] == own
        ]
        rivals += [v for v in model.members(ranked.scope) if (layer[v] - own) * below < 0]
        if rivals:
            warn(
                f"rank={ranked.kind} of {names[ranked.nodes[0]]} conflicts with "
                f"the constraints on {names[rivals[0]]}"
            )
    if model.scene.graph.directed:
        _name_thwarted_edges(model, layer)


def _name_thwarted_edges(model: Model, layer: list[int]) -> None:
    """Name the edges that constraints turn up or cut short. Those on a cycle have an excuse."""
    targets: list[list[int]] = [[] for _ in layer]
    suspects = []
    for e, (tail, head) in enumerate(model.ends):
        if model.binding[e] and tail != head:
            targets[tail].append(head)
            span = layer[head] - layer[tail]
            if span < 0 or 1 < model.minlen[e] > span > 0:
                suspects.append(e)
    for e in suspects[:_NAMED_AT_MOST]:
        tail, head = model.ends[e]
        if layer[head] > layer[tail]:
            warn(
                f"edge {model.edge_name(e)} is shorter than its minlen: rank constraints forbid it"
            )
        elif tail not in breadth_first_order(targets, head):
            warn(f"edge {model.edge_name(e)} points backward: rank constraints demand it")
