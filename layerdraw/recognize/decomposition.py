"""A path decomposition of a forest that is as narrow as any."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from layerdraw.errors import NotDrawable
from layerdraw.graph import Graph, as_graph
from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.pathwidth import Labels, RootedForest, why_not_forest

if TYPE_CHECKING:
    import networkx


@dataclass(frozen=True, slots=True)
class PathDecomposition:
    """A row of bags. Each edge has both ends in some bag, and each node's bags are consecutive."""

    width: int
    """The pathwidth: one less than the size of the largest bag, and 0 for an empty graph."""
    bags: list[tuple[Hashable, ...]]


def path_decomposition(graph: Graph | networkx.Graph[Any]) -> PathDecomposition:
    """The pathwidth of a forest, with bags that achieve it.

    Directions, loops and repeated edges play no part. Raises `NotDrawable`, naming a cycle, if the
    graph is not a forest. The time is linear in the total size of the bags (Ellis, Sudborough and
    Turner 1994).

    >>> import networkx
    >>> path_decomposition(networkx.path_graph("abc"))
    PathDecomposition(width=1, bags=[('a', 'b'), ('b', 'c')])
    """
    graph = as_graph(graph)
    simple = SimpleGraph.of(graph)
    if reason := why_not_forest(simple):
        raise NotDrawable(f"a path decomposition needs a forest, but {reason}")
    labels = Labels(RootedForest.of(simple))
    objects = [graph.object_of(name) for name in simple.names]
    bags = [tuple(objects[node] for node in bag) for bag in _bags(labels)]
    return PathDecomposition(labels.width(), bags)


def _bags(labels: Labels) -> Iterator[tuple[int, ...]]:
    """Walk a main path; while standing on a node, go through the parts that hang from it."""
    forest, masks = labels.forest, labels.masks
    # An entry is a bag to be filled with a subtree's part below some width, or with -1 a whole bag.
    stack: list[tuple[tuple[int, ...], int, int]] = [
        ((), root, masks[root].bit_length()) for root in reversed(forest.roots)
    ]
    while stack:
        bag, root, below = stack.pop()
        if root < 0:
            yield bag
            continue
        width = labels.width_of(root, below)
        if width == 0:
            yield (*bag, root)
            continue
        path = labels.main_path(root, below)
        on_path = set(path)
        entries = []
        for at, node in enumerate(path):
            parts = [child for child in forest.children[node] if child not in on_path]
            if node != root and forest.parent[node] not in on_path:
                parts.append(root)
            held = (*bag, node)
            entries += [(held, part, width) for part in parts if labels.width_of(part, width) >= 0]
            if at + 1 < len(path):
                entries.append(((*held, path[at + 1]), -1, 0))
        stack += reversed(entries)
