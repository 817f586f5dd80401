"""The simple undirected graph under a `Graph`, over integer ids: what the theory works on."""

from __future__ import annotations

from collections.abc import Iterable

from layerdraw.graph import Graph
from layerdraw.light_dataclasses import dataclass


@dataclass(slots=True)
class SimpleGraph:
    """No directions, loops or repeated edges. Node i is the graph's i-th node."""

    names: list[str]
    edges: list[tuple[int, int]]
    """Each pair once, as and in the order that it first appears."""
    neighbours: list[list[int]]

    @staticmethod
    def from_pairs(names: list[str], pairs: Iterable[tuple[int, int]]) -> SimpleGraph:
        edges = [(a, b) for a, b in pairs if a != b]
        neighbours = _neighbours(len(names), edges)
        # Repeats are rare, and looking for them a node at a time stays within the cache.
        if sum(map(len, map(set, neighbours))) < 2 * len(edges):
            first: dict[tuple[int, int], tuple[int, int]] = {}
            for a, b in edges:
                first.setdefault((a, b) if a < b else (b, a), (a, b))
            edges = list(first.values())
            neighbours = _neighbours(len(names), edges)
        return SimpleGraph(names, edges, neighbours)

    @staticmethod
    def of(graph: Graph) -> SimpleGraph:
        index = {id: i for i, id in enumerate(graph.nodes)}
        pairs = ((index[edge.source], index[edge.target]) for edge in graph.edges)
        return SimpleGraph.from_pairs(list(index), pairs)

    def components(self) -> list[list[int]]:
        """The connected components by their first node, each in breadth-first order."""
        seen = [False] * len(self.names)
        found = []
        for start in range(len(self.names)):
            if seen[start]:
                continue
            seen[start] = True
            queue = [start]
            for node in queue:
                for other in self.neighbours[node]:
                    if not seen[other]:
                        seen[other] = True
                        queue.append(other)
            found.append(queue)
        return found


def _neighbours(count: int, edges: list[tuple[int, int]]) -> list[list[int]]:
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for a, b in edges:
        neighbours[a].append(b)
        neighbours[b].append(a)
    return neighbours
