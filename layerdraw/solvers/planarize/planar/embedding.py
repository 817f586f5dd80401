"""The embedding that a result shows."""

from __future__ import annotations

from layerdraw.recognize.planarity import blocks, dart_faces
from layerdraw.solvers.planarize.planar.instance import Embedder, Instance


def embed(instance: Instance, kept: list[int]) -> list[list[int]]:
    """Each node's neighbours, clockwise, with every part empty and the right way round.

    Blocks meet in their longest faces, so that what hangs from a node is drawn where there is room.
    """
    ends = instance.ends(kept)
    turns = Embedder(instance.nodes, instance.rims).turns(ends)
    block_of = [0] * len(kept)
    for block, edges in enumerate(blocks(instance.nodes, [instance.edges[e] for e in kept])):
        for edge in edges:
            block_of[edge] = block
    rings: dict[tuple[int, int], list[int]] = {}
    seen = [False] * len(ends)
    for dart in range(len(ends)):
        while not seen[dart]:
            seen[dart] = True
            rings.setdefault((ends[dart], block_of[dart >> 1]), []).append(dart)
            dart = turns[dart]
    for ring in rings.values():
        for i, dart in enumerate(ring):
            turns[ring[i - 1]] = dart
    room = [0] * len(ends)
    for face in dart_faces(turns):
        is_part = face[0] < 2 * instance.rims and face[0] & 1
        for dart in face:
            room[dart] = 0 if is_part else len(face)
    around: list[list[int]] = [[] for _ in range(instance.nodes)]
    for (node, _), ring in rings.items():
        widest = ring.index(max(ring, key=room.__getitem__))
        around[node] += ring[widest:] + ring[:widest]
    return [[ends[dart ^ 1] for dart in darts] for darts in around]
