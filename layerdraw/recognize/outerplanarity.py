"""Outerplanarity and 2-outerplanarity, over all embeddings, in near-linear time.

A graph is 2-outerplanar exactly when some set of nodes can share a face and leaves an outerplanar
rest: the rest can then be re-embedded with all its nodes outside, without reordering the edges
that leave it. So the answer here is such a set, and the outerplanar blocks take care of themselves.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.outer_face import TooDeep, outer_nodes
from layerdraw.recognize.planarity import Pair, is_planar, renumbered_blocks

_FEWEST_EDGES_NOT_OUTERPLANAR = 6


def with_apex(count: int, edges: Sequence[Pair], outer: Iterable[int]) -> list[Pair]:
    """The edges, and a new node `count` joined to those that are to share a face."""
    return [*edges, *((count, node) for node in outer)]


def has_outerplanar_edges(count: int, edges: Sequence[Pair]) -> bool:
    return len(edges) < _FEWEST_EDGES_NOT_OUTERPLANAR or is_planar(
        count + 1, with_apex(count, edges, range(count))
    )


def is_outerplanar(simple: SimpleGraph) -> bool:
    """Whether some embedding has every node on the outer face."""
    return has_outerplanar_edges(len(simple.names), simple.edges)


def is_two_outerplanar(simple: SimpleGraph) -> bool:
    """Whether some embedding is outerplanar once the nodes of its outer face are removed."""
    count, edges = len(simple.names), simple.edges
    return is_planar(count, edges) and not isinstance(first_level(count, edges), TooDeep)


def first_level(count: int, edges: Sequence[Pair]) -> set[int] | TooDeep:
    """For a simple planar graph: nodes that can share a face and leave an outerplanar rest."""
    if has_outerplanar_edges(count, edges):
        return set()
    pieces = list(renumbered_blocks(count, edges))
    deep = [not has_outerplanar_edges(len(nodes), pairs) for nodes, pairs in pieces]
    outer = _between_deep_blocks(count, [nodes for nodes, _ in pieces], deep)
    required = frozenset(outer)
    for (nodes, pairs), is_deep in zip(pieces, deep, strict=True):
        if is_deep:
            places = {place for place, node in enumerate(nodes) if node in required}
            found = outer_nodes(len(nodes), pairs, places)
            if isinstance(found, TooDeep):
                return TooDeep([nodes[place] for place in found.nodes])
            outer.update(nodes[place] for place in found)
    return outer


def _between_deep_blocks(count: int, members: list[list[int]], deep: list[bool]) -> set[int]:
    """The cut nodes that separate two blocks which are not outerplanar.

    The outer face must reach both blocks, so it passes through these.
    """
    root = [-1] * count
    tops = []
    for nodes in members:
        top = next((node for node in nodes if root[node] >= 0), nodes[0])
        tops.append(top)
        component = top if root[top] < 0 else root[top]
        for node in nodes:
            root[node] = component
    deep_below = [0] * count
    deep_branches = [0] * count
    for nodes, top, is_deep in zip(members[::-1], tops[::-1], deep[::-1], strict=True):
        found = is_deep + sum(deep_below[node] for node in nodes if node != top)
        deep_below[top] += found
        deep_branches[top] += found > 0
    return {
        top for top in tops if deep_branches[top] + (deep_below[root[top]] > deep_below[top]) > 1
    }
