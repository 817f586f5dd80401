"""The simple undirected graph under a `Graph`, over integer ids: what the theory works on."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from layerdraw.graph import Graph


@dataclass(slots=True)
class SimpleGraph:
    """No directions, loops or repeated edges. Node i is the graph's i-th node."""

    names: list[str]
    edges: list[tuple[int, int]]
    """Each pair once, as and in the order that it first appears."""
    neighbours: list[list[int]]

    @staticmethod
    def from_pairs(names: list[str], pairs: Iterable[tuple[int, int]]) -> SimpleGraph:
        count = len(names)
        simple = SimpleGraph(names, [], [[] for _ in names])
        seen: set[int] = set()
        for a, b in pairs:
            key = a * count + b if a < b else b * count + a
            if a != b and key not in seen:
                seen.add(key)
                simple.edges.append((a, b))
                simple.neighbours[a].append(b)
                simple.neighbours[b].append(a)
        return simple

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
