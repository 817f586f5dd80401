"""Split a graph into two classes with no edge inside either, or find an odd cycle."""

from __future__ import annotations

from layerdraw.errors import NotDrawable
from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.naming import listed


def classes(simple: SimpleGraph) -> list[int]:
    """0 or 1 for each node, in linear time. Raises `NotDrawable`, naming an odd cycle."""
    colour = [-1] * len(simple.names)
    parent = colour.copy()
    for start in range(len(colour)):
        if colour[start] >= 0:
            continue
        colour[start] = 0
        queue = [start]
        for node in queue:
            for other in simple.neighbours[node]:
                if colour[other] < 0:
                    colour[other], parent[other] = 1 - colour[node], node
                    queue.append(other)
                elif colour[other] == colour[node]:
                    cycle = _cycle_through(node, other, parent)
                    raise NotDrawable(f"the nodes {listed(simple, cycle)} form an odd cycle")
    return colour


def _cycle_through(a: int, b: int, parent: list[int]) -> list[int]:
    """The cycle that an edge closes between two nodes of the same depth."""
    up, down = [a], [b]
    while up[-1] != down[-1]:
        up.append(parent[up[-1]])
        down.append(parent[down[-1]])
    return up[::-1] + down[:-1]


def why_not_bipartite(simple: SimpleGraph) -> str | None:
    try:
        classes(simple)
    except NotDrawable as reason:
        return str(reason)
    return None
