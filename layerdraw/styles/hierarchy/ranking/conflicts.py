"""Name the constraints that had to give way."""

from __future__ import annotations

from layerdraw.errors import warn
from layerdraw.graph.walks import breadth_first_order
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import bounds

_NAMED_AT_MOST = 5
"""Of each kind. More would bury the first, which is usually the cause."""


def name_conflicts(model: Model, rank: list[int]) -> None:
    """Warn of each pin, rank constraint and edge that these ranks do not honour."""
    names = model.names
    for v in [v for v, pin in model.pins.items() if rank[v] != pin][:_NAMED_AT_MOST]:
        warn(f"node {names[v]} cannot be on layer {model.pins[v]}: a rank constraint forbids it")
    for ranked, below, gap in bounds(model):
        own = rank[ranked.nodes[0]]
        rivals = [
            other.nodes[0]
            for other, side, other_gap in bounds(model)
            if side != below and other.scope == ranked.scope and gap + other_gap
            if rank[other.nodes[0]] == own
        ]
        rivals += [v for v in model.members(ranked.scope) if (rank[v] - own) * below < 0]
        if rivals:
            warn(
                f"rank={ranked.kind} of {names[ranked.nodes[0]]} conflicts with "
                f"the constraints on {names[rivals[0]]}"
            )
    if model.scene.graph.directed:
        _name_thwarted_edges(model, rank)


def _name_thwarted_edges(model: Model, rank: list[int]) -> None:
    """Name the edges that constraints turn up or cut short. Those on a cycle have an excuse."""
    targets: list[list[int]] = [[] for _ in rank]
    suspects = []
    for e, (tail, head) in enumerate(model.ends):
        if model.binding[e] and tail != head:
            targets[tail].append(head)
            span = rank[head] - rank[tail]
            if span < 0 or 1 < model.minlen[e] > span > 0:
                suspects.append(e)
    for e in suspects[:_NAMED_AT_MOST]:
        tail, head = model.ends[e]
        if rank[head] > rank[tail]:
            warn(
                f"edge {model.edge_name(e)} is shorter than its minlen: rank constraints forbid it"
            )
        elif tail not in breadth_first_order(targets, head):
            warn(f"edge {model.edge_name(e)} points backward: rank constraints demand it")


def name_edges_into_root(model: Model, root: int, rank: list[int]) -> None:
    """Directions come before `--root`, so say if they keep it from the top."""
    for e, (tail, head) in enumerate(model.ends):
        if head == root and model.binding[e] and rank[tail] < rank[root]:
            warn(
                f"the root {model.names[root]} is not on top: edge {model.edge_name(e)} points at "
                "it. Add --undirected to hang the graph from it"
            )
            return
