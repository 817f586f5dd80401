"""The problem over integer ids, and the exact questions that every method asks of it."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from layerdraw.kernels.planar.heaviest_face import HeaviestFace
from layerdraw.kernels.planar.pqr_tree import PqrTree
from layerdraw.kernels.planar.st_graph import StGraph
from layerdraw.solvers.budget import PYTHON_STEP

Pair = tuple[int, int]

VISIT = 2 * PYTHON_STEP
"""The work for each node and edge of a subgraph that is tested: what `Embedder.work` counts."""


@dataclass
class Instance:
    """A simple graph whose first edges, the *rims*, run clockwise round disjoint cycles."""

    nodes: int
    cycles: list[list[int]]
    edges: list[Pair]

    @staticmethod
    def of(nodes: int, cycles: list[list[int]], pairs: Iterable[Pair]) -> Instance:
        """The pairs keep their order, after the rims; those that repeat a rim are left out."""
        rims = [rim for cycle in cycles for rim in rims_of(cycle)]
        after = dict(rims)
        others = [(a, b) for a, b in pairs if after.get(a) != b and after.get(b) != a]
        return Instance(nodes, cycles, rims + others)

    @cached_property
    def rims(self) -> int:
        return sum(map(len, self.cycles))

    @cached_property
    def incident(self) -> list[list[int]]:
        """The edges at each node, but for the rims."""
        incident: list[list[int]] = [[] for _ in range(self.nodes)]
        for edge in range(self.rims, len(self.edges)):
            a, b = self.edges[edge]
            incident[a].append(edge)
            incident[b].append(edge)
        return incident

    @cached_property
    def neighbours(self) -> list[list[int]]:
        neighbours: list[list[int]] = [[] for _ in range(self.nodes)]
        for a, b in self.edges:
            neighbours[a].append(b)
            neighbours[b].append(a)
        return neighbours

    def other_end(self, edge: int, node: int) -> int:
        a, b = self.edges[edge]
        return a + b - node

    def ends(self, edges: Iterable[int]) -> array[int]:
        return array("i", list(chain.from_iterable(map(self.edges.__getitem__, edges))))

    def connect(self, kept: list[int], order: Iterable[int] | None = None) -> list[int]:
        """The kept edges and then, first come first served, each that joins two components."""
        leader = list(range(self.nodes))

        def joins(edge: int) -> bool:
            a, b = self.edges[edge]
            while leader[a] != a:
                leader[a] = a = leader[leader[a]]
            while leader[b] != b:
                leader[b] = b = leader[leader[b]]
            leader[a] = b
            return a != b

        for edge in kept:
            joins(edge)
        return [*kept, *filter(joins, range(len(self.edges)) if order is None else order)]


def rims_of(cycle: Sequence[int]) -> list[Pair]:
    return list(zip(cycle, [*cycle[1:], cycle[0]], strict=True))


class Embedder:
    """Answers for subgraphs given as the `ends` of their edges, the rims first.

    `work` grows by the size of each subgraph looked at.
    """

    def __init__(self, nodes: int, rims: int) -> None:
        self.work = 0
        self._nodes = array("i", range(nodes))
        self._capacity = 3 * nodes
        self._graph = StGraph(nodes, self._capacity, rims)
        self._tree = PqrTree(self._graph, self._capacity)

    def fits(self, ends: array[int]) -> bool:
        """Whether some planar embedding has every cycle empty and clockwise."""
        return len(ends) <= 2 * self._capacity and self._embed(ends, self._nodes)

    def turns(self, ends: array[int]) -> array[int]:
        """The dart that follows each dart clockwise, for a subgraph that fits."""
        if not self.fits(ends):
            raise AssertionError("the kept edges have no embedding")
        return self._graph.rotation()

    def heaviest_face(
        self, ends: array[int], weights: Mapping[int, int], through: int = -1
    ) -> list[int]:
        """The heaviest nodes that share a face in some embedding; one at `through`, if given."""
        weighted = array("i", weights)
        self._embed(ends, weighted if through < 0 else array("i", (through,)) + weighted)
        return self._faces.find(weighted, array("i", weights.values()), through)

    @cached_property
    def _faces(self) -> HeaviestFace:
        return HeaviestFace(self._graph, self._capacity)

    def _embed(self, ends: array[int], roots: array[int]) -> bool:
        self.work += len(ends) // 2 + len(self._nodes)
        self._graph.number(ends, roots)
        return self._tree.embed()


def rotation_lists(nodes: int, ends: array[int], turns: array[int]) -> list[list[int]]:
    """Each node's neighbours, clockwise."""
    rotation: list[list[int]] = [[] for _ in range(nodes)]
    for first, node in enumerate(ends):
        dart = first
        while not rotation[node] or (dart != first):
            rotation[node].append(ends[dart ^ 1])
            dart = turns[dart]
    return rotation
