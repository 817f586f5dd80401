"""Ranks under clusters, pins, `rank=min` and its like, or the pull of an earlier drawing."""

from __future__ import annotations

from itertools import accumulate, pairwise

from layerdraw.graph.walks import group_leaders
from layerdraw.kernels.hierarchy.network_simplex import UNBREAKABLE
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT, Model
from layerdraw.styles.hierarchy.parts import Part, bounds
from layerdraw.styles.hierarchy.ranking.shortest import (
    WORK_PER_ARC,
    Arc,
    length_price,
    length_program,
    tight_ranks,
)

_PEER_PULL = 20 * length_price(ORDINARY_WEIGHT)
"""Peers part only to spare a large cluster, or many edges, one rank each."""

_NEW_RANK = 7
"""In halves of an earlier node that moves by one rank: a rank opens rather than four nodes move."""
_HARDER = 10
"""How many times the usual work the simplex may take on these programs."""


def constrained_ranks(
    model: Model,
    part: Part,
    unit: dict[int, int],
    arcs: list[Arc],
    peer: list[int],
    earlier: dict[int, int],
) -> list[int]:
    """A rank for each unit: a node, or the nodes of one rank set. Needs acyclic arcs.

    In falling order it honours pins, rank constraints, the arcs' directions, `earlier` ranks, and
    then peers, low clusters and short arcs. Ranks count from the top, or as `earlier` does.
    """
    count = len(peer)
    # A cluster is kept low at the cost of about one longer edge for each of its members.
    members = [0, *accumulate(len(model.clusters[c].nodes) for c in part.clusters)]
    tightness = [
        (length_price(ORDINARY_WEIGHT) - 1) * (members[i + model.clusters[c].end - c] - members[i])
        for i, c in enumerate(part.clusters)
    ]
    followers = [(first, u) for u, first in enumerate(peer) if first != u]
    # Each kind of rule outweighs everything of the kinds before it together.
    wishes = sum(length_price(arc[3]) for arc in arcs) + sum(tightness) + 3 * count
    wishes += _PEER_PULL * len(followers)
    edge_penalty = wishes * (2 * len(earlier) + _NEW_RANK if earlier else 1)
    rule_penalty = edge_penalty * (len(arcs) + 1)

    program = length_program(count, arcs, edge_penalty)
    tops, bottoms = {0: program.variable()}, {0: program.variable()}
    for c, weight in zip(part.clusters, tightness, strict=True):
        tops[c], bottoms[c] = program.variable(), program.variable()
        program.require(tops[model.clusters[c].parent], tops[c], 0)
        program.require(bottoms[c], bottoms[model.clusters[c].parent], 0)
        program.shorten(tops[c], bottoms[c], weight)
    home = [0] * count
    for v, u in reversed(unit.items()):
        home[u] = model.cluster_of[v]
        program.require(tops[home[u]], u, 0)
        program.require(u, bottoms[home[u]], 0)
    for first, u in followers:
        program.attract(first, u, 0, _PEER_PULL)
    # Whatever is free to, such as a node with no edge, rises to the top of its cluster.
    program.pull = [pull * 2 for pull in program.pull]
    for u, first in enumerate(group_leaders(count, (arc[:2] for arc in arcs))):
        if u == first:
            program.shorten(tops[home[u]], u, 1)
    program.shorten(tops[0], bottoms[0], 1)
    origin = program.variable() if earlier and not model.pins else tops[0]
    # An earlier rank is a variable, so that a new one can open under it.
    level = {rank: program.variable() for rank in sorted(set(earlier.values()))}
    for (upper, a), (lower, b) in pairwise([(0, origin), *level.items()]):
        program.attract(a, b, lower - upper, _NEW_RANK * wishes)
        if a != origin:
            program.require(a, b, 1, edge_penalty)
    for v, rank in earlier.items():
        program.attract(level[rank], unit[v], 0, 2 * wishes)
    for v, rank in model.pins.items():
        program.attract(tops[0], unit[v], rank, 4 * rule_penalty)
    for ranked, below, gap in bounds(model):
        if (anchor := unit.get(ranked.nodes[0])) is not None:
            for v in model.members(ranked.scope):
                if unit[v] != anchor:
                    upper, lower = (anchor, unit[v]) if below > 0 else (unit[v], anchor)
                    program.require(upper, lower, gap, 2 * rule_penalty)
    program.arcs = [(a, b, gap, min(UNBREAKABLE, 2 * price)) for a, b, gap, price in program.arcs]
    solved = program.solve(_HARDER * WORK_PER_ARC * (len(program.arcs) + 1))
    if solved is None:
        return tight_ranks(count, arcs)
    return [rank - solved[origin] for rank in solved[:count]]
