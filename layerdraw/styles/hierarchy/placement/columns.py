"""Which edges should stand upright, so that their nodes make a column."""

from __future__ import annotations

from collections import Counter

from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT
from layerdraw.styles.hierarchy.rows.layered import Layered

# What each kind of column multiplies its edges' weight by. The author's wish comes first.
_GROUP, _MAIN_PATH, _CHAIN = 60, 12, 4
_FLOWCHART_DENSITY = 1.6
"""A flow of control has at most this many edges a node; a denser graph has no main path."""


def column_factors(layered: Layered, square: bool) -> dict[int, int]:
    """By edge: chains, the main path of a flowchart, and the nodes of one `group`."""
    factors = dict.fromkeys(_chain_edges(layered), _CHAIN)
    factors.update(dict.fromkeys(_main_path(layered, square), _MAIN_PATH))
    factors.update(dict.fromkeys(_group_edges(layered), _GROUP))
    return factors


def _chain_edges(layered: Layered) -> list[int]:
    """The visible edges that are all that leaves one node and all that enters the other."""
    model, layer = layered.model, layered.layer
    ends = model.ends
    if not model.scene.graph.directed:
        ends = [(a, b) if layer[a] < layer[b] else (b, a) for a, b in ends]
    ends = [(a, b) if layer[a] != layer[b] else (-1, -1) for a, b in ends]
    for e in model.faint:
        ends[e] = -1, -1
    leaving, entering = Counter([a for a, _ in ends]), Counter([b for _, b in ends])
    return [
        e
        for e, (a, b) in enumerate(ends)
        if leaving[a] == 1 == entering[b] and a >= 0 and model.weight[e]
    ]


def _group_edges(layered: Layered) -> list[int]:
    """The shortest edges within groups, at most one above and one below each node."""
    model, layer = layered.model, layered.layer
    nodes = enumerate(model.scene.graph.nodes.values())
    group = {v: attributes.text(node.attrs, "group") for v, node in nodes if "group" in node.attrs}
    within = [
        (abs(layer[a] - layer[b]), e in model.ports, e)
        for e, (a, b) in enumerate(model.ends if group else ())
        if group.get(a) and group[a] == group.get(b) and layer[a] != layer[b]
    ]
    found, taken = [], set[tuple[int, int]]()
    for _, _, e in sorted(within):
        upper, lower = layered.upper_and_lower(e)
        if taken.isdisjoint(sides := ((upper, 1), (lower, -1))):
            taken.update(sides)
            found.append(e)
    return found


def _main_path(layered: Layered, square: bool) -> list[int]:
    """In a graph with loops or decisions, the longest way from each start to a true end.

    A fork with more than two branches, or two as long, has no main one and is centred instead.
    With `square` edges the first is taken, since the other can leave by the side.
    """
    model, layer = layered.model, layered.layer
    graph, count = model.scene.graph, layered.nodes
    if not graph.directed or len(model.ends) > _FLOWCHART_DENSITY * count:
        return []
    returning = {a for a, b in model.ends if layer[a] > layer[b]}
    if not returning and all(n.attrs.get("shape") != "diamond" for n in graph.nodes.values()):
        return []
    onward: list[dict[int, int]] = [{} for _ in range(count)]
    back: list[list[int]] = [[] for _ in range(count)]
    for e, (a, b) in enumerate(model.ends):
        if layer[a] < layer[b] and model.weight[e] >= ORDINARY_WEIGHT and b not in onward[a]:
            onward[a][b] = e
            back[b].append(a)
    downward = sorted(range(count), key=layer.__getitem__)
    behind, ahead = [0] * count, [0] * count
    for v in downward:
        behind[v] = 1 + max((behind[u] for u in back[v]), default=0)
    for v in reversed(downward):
        # A branch that only loops back loses to any that ends.
        ahead[v] = 1 + max((ahead[w] for w in onward[v]), default=-count * (v in returning))
    found, seen = [], set[int]()
    for v in sorted((v for v in downward if not back[v]), key=lambda v: -ahead[v]):
        while onward[v] and (w := max(onward[v], key=ahead.__getitem__)) not in seen:
            seen.add(w)
            is_fork_clear = len(onward[v]) <= 2 and all(
                other == w or ahead[other] < ahead[w] for other in onward[v]
            )
            is_join_clear = all(other == v or behind[other] < behind[v] for other in back[w])
            if square or (is_fork_clear and is_join_clear):
                found.append(onward[v][w])
            v = w
    return found
