"""Two layers with no crossing: exactly the forests of caterpillars (Harary and Schwenk 1972)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from layerdraw.errors import NotDrawable
from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.naming import listed


def two_layers(simple: SimpleGraph) -> list[list[list[int]]]:
    """For each component, its two layers from left to right. Linear time.

    Raises `NotDrawable`, naming a cycle or a node with three neighbours that are not leaves.
    """
    neighbours = simple.neighbours
    components = simple.components()
    if len(simple.edges) != len(neighbours) - len(components):
        from layerdraw.recognize.pathwidth import why_not_forest

        raise NotDrawable(why_not_forest(simple))
    parts = []
    for nodes in components:
        inner = {
            node: [other for other in neighbours[node] if len(neighbours[other]) > 1]
            for node in nodes
            if len(neighbours[node]) > 1
        }
        for node, others in inner.items():
            if len(others) > 2:
                raise NotDrawable(
                    f"node {simple.names[node]} has more than two neighbours that are not leaves: "
                    + listed(simple, others)
                )
        rows: list[list[int]] = [[], []]
        for at, node in enumerate(along_path(inner) or nodes[:1]):
            rows[at % 2].append(node)
            rows[1 - at % 2] += (other for other in neighbours[node] if other not in inner)
        parts.append(rows)
    return parts


def why_not_two_layers(simple: SimpleGraph) -> str | None:
    try:
        two_layers(simple)
    except NotDrawable as reason:
        return str(reason)
    return None


def along_path(neighbours: Mapping[int, Sequence[int]]) -> list[int]:
    """The nodes of a path in order, from whichever end comes first."""
    path = [node for node, others in neighbours.items() if len(others) < 2][:1]
    previous = -1
    while len(path) < len(neighbours):
        others = neighbours[path[-1]]
        path.append(others[0] if others[0] != previous else others[1])
        previous = path[-2]
    return path
