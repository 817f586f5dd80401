"""Split the graph into parts that can be ordered apart."""

from __future__ import annotations

from collections.abc import Iterator

from layerdraw.kernels.hierarchy.incidence import Incidence
from layerdraw.light_dataclasses import dataclass, field
from layerdraw.styles.hierarchy.model import Model, RankSet

PART_GAP = 1.5
"""Between parts that have edges or clusters, in node gaps."""


@dataclass(slots=True)
class Part:
    nodes: list[int] = field(default_factory=list)
    edges: list[int] = field(default_factory=list)
    """Without the loops."""
    clusters: list[int] = field(default_factory=list)


def border_token(model: Model, cluster: int, side: int) -> int:
    """Rows of tokens hold v for a node, `nodes + e` where edge e passes, and then the borders."""
    return len(model.names) + len(model.ends) + 2 * cluster + (side > 0)


def bounds(model: Model) -> Iterator[tuple[RankSet, int, int]]:
    """Each `min`-like set, with 1 if the others lie below it and -1 if above, and the least gap."""
    for ranked in model.rank_sets:
        if ranked.kind != "same":
            below = 1 if ranked.kind in ("min", "source") else -1
            yield ranked, below, int(ranked.kind in ("source", "sink"))


def leaders(count: int, ends: list[tuple[int, int]], groups: list[list[int]]) -> list[int]:
    """For each node, the first one that edges and groups join it to."""
    ends = ends + [(group[0], v) for group in groups for v in group[1:]]
    return Incidence(count, [a for a, _ in ends], [b for _, b in ends]).leaders()


def split(model: Model) -> list[Part]:
    """The parts that no edge, cluster or constraint joins, in input order. About linear."""
    count = len(model.names)
    ties = [
        model.members(c) for c, cluster in enumerate(model.clusters) if c and not cluster.parent
    ]
    ties += (ranked.nodes for ranked in model.rank_sets)
    ties += (ranked.nodes + model.members(ranked.scope) for ranked, _, _ in bounds(model))
    if model.pins:
        ties.append(list(range(count)))
    leader = leaders(count, model.ends, ties)
    parts: dict[int, Part] = {}
    for v in range(count):
        if leader[v] == v:
            parts[v] = Part()
        parts[leader[v]].nodes.append(v)
    for e, (tail, head) in enumerate(model.ends):
        if tail != head:
            parts[leader[tail]].edges.append(e)
    for c in range(1, len(model.clusters)):
        inhabited = c
        while not model.clusters[inhabited].nodes:
            inhabited += 1
        parts[leader[model.clusters[inhabited].nodes[0]]].clusters.append(c)
    return list(parts.values())
