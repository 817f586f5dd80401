"""Why a graph is not planar, outerplanar or 2-outerplanar, in sentences that name nodes."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.naming import listed
from layerdraw.recognize.outer_face import TooDeep
from layerdraw.recognize.outerplanarity import first_level, has_outerplanar_edges
from layerdraw.recognize.planarity import Pair, is_planar, renumbered, renumbered_blocks

_Test = Callable[[int, Sequence[Pair]], bool]
# Edges put through the test before the search settles for naming one edge of the obstruction.
_BUDGET = 40_000_000
"""The edges that the tests may look at while an obstruction is made minimal."""
_SMALLEST_BALL = 16
"""An obstruction is first sought among this many near edges, then twice as many, and so on."""


def why_not_planar(simple: SimpleGraph) -> str | None:
    """None for a planar graph; otherwise the nodes of a subdivided K5 or K3,3."""
    if is_planar(len(simple.names), simple.edges):
        return None
    paths = _obstruction(simple, is_planar)
    corners = {path[0] for path in paths} | {path[-1] for path in paths}
    if len(paths) == 1:
        return f"the edge between {_listed(simple, corners)} completes a subdivided K5 or K3,3"
    if len(corners) == 5:
        return f"separate paths join each two of {_listed(simple, corners)} (a subdivided K5)"
    first = min(corners)
    across = {path[0] + path[-1] - first for path in paths if first in (path[0], path[-1])}
    return (
        f"separate paths join each of {_listed(simple, corners - across)} "
        f"to each of {_listed(simple, across)} (a subdivided K3,3)"
    )


def why_not_outerplanar(simple: SimpleGraph) -> str | None:
    """None for an outerplanar graph; otherwise the nodes of a subdivided K4 or K2,3."""
    if has_outerplanar_edges(len(simple.names), simple.edges):
        return None
    paths = _obstruction(simple, has_outerplanar_edges)
    corners = _listed(simple, {path[0] for path in paths} | {path[-1] for path in paths})
    if len(paths) == 1:
        return f"the edge between {corners} completes a subdivided K4 or K2,3"
    if len(paths) == 6:
        return f"separate paths join each two of {corners} (a subdivided K4)"
    through = _listed(simple, (path[1] for path in paths))
    return f"three separate paths join {corners}, through {through} (a subdivided K2,3)"


def why_not_two_outerplanar(simple: SimpleGraph) -> str | None:
    """None for a 2-outerplanar graph; otherwise nodes that no outer face is close to at once."""
    if reason := why_not_planar(simple):
        return f"it is not planar: {reason}"
    found = first_level(len(simple.names), simple.edges)
    if not isinstance(found, TooDeep):
        return None
    return (
        f"in every embedding, one of {_listed(simple, found.nodes)}, or a part attached there, "
        "lies three or more levels from the outside"
    )


def _listed(simple: SimpleGraph, nodes: Iterable[int]) -> str:
    return listed(simple, sorted(nodes))


def _obstruction(simple: SimpleGraph, passes: _Test) -> list[list[int]]:
    """A minimal subgraph that fails the test, as the paths between its branch nodes.

    Keeps a spanning tree and finds the few other edges needed by bisection. If the budget ends
    first, the answer is just one edge of such a subgraph.
    """
    nodes, pairs = renumbered(_failing_ball(simple, passes))
    kept, others = _tree_and_rest(len(nodes), pairs)
    work = 0
    while passes(len(nodes), kept):
        if work > _BUDGET:
            return [[nodes[place] for place in kept[-1]]]
        work += (len(kept) + len(others)) * len(others).bit_length()
        last = bisect_left(
            range(len(others)), True, key=lambda k: not passes(len(nodes), kept + others[: k + 1])
        )
        kept.append(others[last])
        del others[last:]
    paths = _paths(kept)
    for path in paths.copy():
        # One inner node stands for all of a path's.
        rest = (p if len(p) < 4 else (p[0], p[1], p[-1]) for p in paths if p is not path)
        few, short = renumbered(pair for other in rest for pair in pairwise(other))
        if not passes(len(few), short):
            paths.remove(path)
    edges = [pair for path in paths for pair in pairwise(path)]
    return [[nodes[place] for place in path] for path in _paths(edges)]


def _failing_ball(simple: SimpleGraph, passes: _Test) -> list[Pair]:
    """The connected edges near one node of a failing block, at most twice as many as fail.

    The nodes named then lie close together, and the search among them is short.
    """
    pieces = renumbered_blocks(len(simple.names), simple.edges)
    nodes, pairs = next(piece for piece in pieces if not passes(len(piece[0]), piece[1]))
    (order,) = SimpleGraph.from_pairs([""] * len(nodes), pairs).components()
    rank = {node: at for at, node in enumerate(order)}
    pairs.sort(key=lambda pair: max(rank[pair[0]], rank[pair[1]]))
    size = _SMALLEST_BALL
    while size < len(pairs) and passes(len(nodes), pairs[:size]):
        size *= 2
    return [(nodes[a], nodes[b]) for a, b in pairs[:size]]


def _tree_and_rest(count: int, edges: list[Pair]) -> tuple[list[Pair], list[Pair]]:
    """The edges of a depth-first tree, whose long paths leave little to add, and the others."""
    near: list[list[int]] = [[] for _ in range(count)]
    for a, b in edges:
        near[a].append(b)
        near[b].append(a)
    parent = [-1] * count
    pending = [(0, 0)]
    while pending:
        above, node = pending.pop()
        if parent[node] < 0:
            parent[node] = above
            pending += ((node, other) for other in near[node])
    rest = [(a, b) for a, b in edges if parent[a] != b and parent[b] != a]
    return [(parent[node], node) for node in range(1, count)], rest


def _paths(edges: list[Pair]) -> list[list[int]]:
    """The paths between nodes of three or more edges, once hanging trees are dropped."""
    near: dict[int, list[int]] = {}
    for a, b in edges:
        near.setdefault(a, []).append(b)
        near.setdefault(b, []).append(a)
    degree = {node: len(others) for node, others in near.items()}
    leaves = [node for node in near if degree[node] == 1]
    for leaf in leaves:
        for other in near[leaf]:
            degree[other] -= 1
            if degree[other] == 1:
                leaves.append(other)
    dropped = set(leaves)
    near = {a: [b for b in others if b not in dropped] for a, others in near.items()}
    paths = []
    for start, others in near.items():
        for other in others if len(others) > 2 else ():
            path = [start, other]
            while len(near[path[-1]]) == 2:
                path.append(sum(near[path[-1]]) - path[-2])
            if start < path[-1]:
                paths.append(path)
    return paths
