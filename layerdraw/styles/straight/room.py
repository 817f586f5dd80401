"""The room that loops, repeated edges and labels take up beside the nodes and edges."""

from __future__ import annotations

from collections.abc import Iterable

from layerdraw.styles.common.labels import LABEL_GAP
from layerdraw.styles.common.scene import Scene

Pair = tuple[int, int]

LOOP_REACH = 18.0
LOOP_STEP = 10.0
"""In points: how far a node's first loop stands out, and each further one beyond that."""
STRAND_GAP = 13.0
"""Between repeated edges, so that their arrowheads do not touch."""
SHORTEST_EDGE = 30.0
"""Between neighbours in a layer: room for an arrowhead at each end, and some line."""
HEIGHT_COST = 2.0
"""A point of height is worth this many of width, since layers are what these styles save."""


def pair_of(a: int, b: int) -> Pair:
    return (a, b) if a < b else (b, a)


def layers_of(rows: Iterable[Iterable[int]], count: int) -> list[int]:
    layers = [0] * count
    for layer, row in enumerate(rows):
        for node in row:
            layers[node] = layer
    return layers


def loops_by_node(scene: Scene) -> dict[int, list[int]]:
    loops: dict[int, list[int]] = {}
    for edge, (a, b) in enumerate(scene.ends):
        if a == b:
            loops.setdefault(a, []).append(edge)
    return loops


def repeated_edges(scene: Scene) -> dict[Pair, list[int]]:
    """For each pair of nodes that more than one edge joins, those edges."""
    if len(scene.ends) == len(scene.simple.edges):
        return {}
    groups: dict[Pair, list[int]] = {}
    for edge, (a, b) in enumerate(scene.ends):
        if a != b:
            groups.setdefault(pair_of(a, b), []).append(edge)
    return {pair: edges for pair, edges in groups.items() if len(edges) > 1}


def removed_edges(scene: Scene) -> set[int]:
    """The edges whose two nodes `scene.simple` does not join."""
    if len(scene.ends) == len(scene.simple.edges):
        return set()
    kept = {pair_of(a, b) for a, b in scene.simple.edges}
    return {i for i, (a, b) in enumerate(scene.ends) if a != b and pair_of(a, b) not in kept}


def label_extent(scene: Scene, edge: int) -> tuple[float, float]:
    """The edge's label along and across the layers, with its margins; zeros if it has none."""
    size = scene.label_size(scene.graph.edges[edge])
    return (size[0] + 2 * LABEL_GAP, size[1] + LABEL_GAP) if size else (0.0, 0.0)


def loop_reaches(scene: Scene, loops: list[int]) -> list[float]:
    """How far each of a node's loops stands out from it, and last how far they all do."""
    found = [LOOP_REACH]
    for edge in loops:
        found.append(found[-1] + max(LOOP_STEP, label_extent(scene, edge)[0]))
    return found


def edge_extents(scene: Scene) -> dict[Pair, tuple[float, float]]:
    """The room at the middle of each pair that has labels or more than one edge."""
    repeated = repeated_edges(scene)
    extents: dict[Pair, tuple[float, float]] = {}
    for number, (edge, (a, b)) in enumerate(zip(scene.graph.edges, scene.ends, strict=True)):
        if a != b and (repeated or edge.attrs):
            pair = pair_of(a, b)
            width, height = label_extent(scene, number)
            if width or pair in repeated:
                so_far, tallest = extents.get(pair, (0.0, 0.0))
                extents[pair] = so_far + max(width, STRAND_GAP), max(tallest, height)
    return extents


def reaches(scene: Scene) -> tuple[list[float], list[float]]:
    """The room that each node needs to the left and to the right of its centre.

    The edges of a fan are half as far apart at their middles as at their far ends, so the end
    with fewer edges makes room for twice an edge's labels and repeats.
    """
    left = [shape.width / 2 for shape in scene.shapes]
    right = left.copy()
    for node, loops in loops_by_node(scene).items():
        right[node] += loop_reaches(scene, loops)[-1] - LOOP_STEP / 2
    for node, owner in enumerate(scene.graph.nodes.values()):
        if owner.attrs and (size := scene.label_size(owner, "xlabel")):
            left[node] += size[0]
    neighbours = scene.simple.neighbours
    for (a, b), (width, _) in edge_extents(scene).items():
        for end, other in ((a, b), (b, a)):
            if len(neighbours[end]) <= len(neighbours[other]) or len(neighbours[other]) > 1:
                need = (width if len(neighbours[other]) > 1 else width / 2) - scene.node_gap / 2
                left[end], right[end] = max(left[end], need), max(right[end], need)
    return left, right
