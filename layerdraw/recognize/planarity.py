"""Planarity, embeddings and biconnected components of a graph given as pairs of node numbers."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from layerdraw.kernels.planar.planarity import Planarity

Pair = tuple[int, int]


def dart_ends(edges: Sequence[Pair]) -> array[int]:
    """The node that each dart leaves: darts 2e and 2e + 1 are the two directions of edge e."""
    return array("i", chain.from_iterable(edges))


def is_planar(count: int, edges: Sequence[Pair]) -> bool:
    """Whether the graph on nodes 0 to `count` - 1 can be drawn with no crossing. Linear time."""
    return Planarity(count, len(edges)).test(count, dart_ends(edges), len(edges))


def dart_turns(count: int, ends: array[int]) -> array[int] | None:
    """An embedding: for each dart, the next one clockwise at its node. None if not planar."""
    tester = Planarity(count, len(ends) // 2)
    return tester.embed() if tester.test(count, ends, len(ends) // 2) else None


def rotation(count: int, edges: Sequence[Pair]) -> list[list[int]] | None:
    """An embedding: each node's neighbours, clockwise. None if the graph is not planar."""
    ends = dart_ends(edges)
    turns = dart_turns(count, ends)
    if turns is None:
        return None
    around: list[list[int]] = [[] for _ in range(count)]
    for start, node in enumerate(ends):
        if not around[node]:
            around[node].append(ends[start ^ 1])
            dart = turns[start]
            while dart != start:
                around[node].append(ends[dart ^ 1])
                dart = turns[dart]
    return around


def embedded(count: int, edges: Sequence[Pair]) -> list[list[int]]:
    """The rotation of a graph known to be planar."""
    around = rotation(count, edges)
    assert around is not None
    return around


def starting_at(ring: list[int], node: int) -> list[int]:
    at = ring.index(node)
    return ring[at:] + ring[:at]


def blocks(count: int, edges: Sequence[Pair]) -> list[list[int]]:
    """The biconnected components, as lists of edge numbers.

    Each shares at most one node with all the earlier ones together.
    """
    labels = Planarity(count, len(edges)).blocks(count, dart_ends(edges), len(edges))
    found: list[list[int]] = [[] for _ in range(max(labels, default=-1) + 1)]
    for edge, label in enumerate(labels):
        found[label].append(edge)
    return found


def dart_faces(turns: array[int]) -> list[list[int]]:
    """The faces of an embedding, each as the darts along it."""
    seen = [False] * len(turns)
    faces = []
    for dart in range(len(turns)):
        face = []
        while not seen[dart]:
            seen[dart] = True
            face.append(dart)
            dart = turns[dart ^ 1]
        if face:
            faces.append(face)
    return faces


def renumbered(edges: Iterable[Pair]) -> tuple[list[int], list[Pair]]:
    """The nodes of these edges, and the edges over places in that list."""
    place: dict[int, int] = {}
    pairs = [(place.setdefault(a, len(place)), place.setdefault(b, len(place))) for a, b in edges]
    return list(place), pairs


def renumbered_blocks(count: int, edges: Sequence[Pair]) -> Iterator[tuple[list[int], list[Pair]]]:
    return (renumbered(edges[edge] for edge in block) for block in blocks(count, edges))
