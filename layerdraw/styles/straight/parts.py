"""Join the layers of separate components."""

from __future__ import annotations

from layerdraw.scene import Scene


def side_by_side(scene: Scene, parts: list[list[list[int]]]) -> list[list[int]]:
    """One list of rows from those of the components, which all have the same number of them.

    A component is turned over if more of its edges then point down. Lone nodes come last, and
    fill up the shortest rows.
    """
    layer = [0] * len(scene.ids)
    for part in parts:
        for number, row in enumerate(part):
            for node in row:
                layer[node] = number
    fall = [0] * len(layer)
    for a, b in scene.simple.edges:
        fall[a] += layer[b] - layer[a]
    rows: list[list[int]] = [[] for _ in parts[0]] if parts else []
    lone = []
    for part in parts:
        nodes = [node for row in part for node in row]
        if len(nodes) == 1:
            lone += nodes
            continue
        upright = sum(fall[node] for node in nodes) >= 0
        for row, own in zip(rows, part if upright else part[::-1], strict=True):
            row += own
    for node in lone:
        min(rows, key=len).append(node)
    return rows
