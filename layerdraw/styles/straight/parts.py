"""Join the layers of separate components."""

from __future__ import annotations

from itertools import chain

from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight import room

Rows = list[list[int]]


def side_by_side(scene: Scene, parts: list[Rows]) -> Rows:
    """One list of rows from those of the components, which all have the same number of them.

    A component is turned over if more of its edges then point down. Lone nodes come last, and
    fill up the shortest rows. Components that removed edges join are arranged to keep those short.
    """
    if not parts:
        return []
    parts = _upright(scene, parts)
    rows: Rows = [[] for _ in parts[0]]
    if removed := room.removed_edges(scene):
        from layerdraw.styles.straight.shortening import shorten

        rows, parts = shorten(scene, parts, [scene.ends[edge] for edge in sorted(removed)])
    lone: list[int] = []
    for part in parts:
        if sum(map(len, part)) == 1:
            lone += chain.from_iterable(part)
        else:
            for row, own in zip(rows, part, strict=True):
                row += own
    for node in lone:
        min(rows, key=len).append(node)
    return rows


def _upright(scene: Scene, parts: list[Rows]) -> list[Rows]:
    layer = room.layers_of(map(chain.from_iterable, zip(*parts, strict=True)), len(scene.ids))
    fall = [0] * len(layer)
    for a, b in scene.simple.edges:
        fall[a] += layer[b] - layer[a]
    return [
        part if sum(fall[node] for row in part for node in row) >= 0 else part[::-1]
        for part in parts
    ]
