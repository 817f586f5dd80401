"""Add new nodes to old layers where their straight edges cross nothing."""

from __future__ import annotations

import math

from layerdraw.styles.common.precedent import Precedent
from layerdraw.styles.common.scene import Scene

_MOST_STEPS = 3_000_000
"""About a second. With more new nodes in wider rows, the old order is given up."""


def grow(
    scene: Scene, precedent: Precedent, afresh: Precedent, most_layers: int
) -> list[list[int]] | None:
    """Rows that hold the old nodes in their order, or None if a new node finds no place.

    Greedy, outward from the old nodes. Parts that are all new go on the right, as drawn afresh.
    """
    neighbours = scene.simple.neighbours
    old = [v for v, id in enumerate(scene.ids) if id in precedent.centres]
    layer = {v: precedent.layers[scene.ids[v]] for v in old}
    x = {v: precedent.centres[scene.ids[v]][0] for v in old}
    rows: dict[int, list[int]] = {}
    for v in old:
        rows.setdefault(layer[v], []).append(v)
    heads = set(scene.simple.edges) if scene.graph.directed else set()
    steps = 0
    reached = old.copy()
    for u in reached:
        for v in neighbours[u]:
            if v in layer:
                continue
            step = -1 if (v, u) in heads else 1
            choices = [layer[u] + step, layer[u] - step]
            if not heads:
                choices.sort(key=lambda choice: choice not in rows)
            for choice in choices:
                steps += len(rows[layer[u]])
                at = _free_x(v, choice, neighbours, rows, layer, x)
                if at is not None and len(rows.keys() | {choice}) <= most_layers:
                    layer[v], x[v] = choice, at
                    rows.setdefault(choice, []).append(v)
                    reached.append(v)
                    break
            if v not in layer or steps > _MOST_STEPS:
                return None
    top, right = min(rows), max(x.values()) + 1
    for v, id in enumerate(scene.ids):
        if v not in layer:
            x[v] = right + afresh.centres[id][0]
            rows.setdefault(top + afresh.layers[id], []).append(v)
    return [sorted(rows[i], key=x.__getitem__) for i in sorted(rows)]


def _free_x(
    node: int,
    choice: int,
    neighbours: list[list[int]],
    rows: dict[int, list[int]],
    layer: dict[int, int],
    x: dict[int, float],
) -> float | None:
    """A place on this layer, right of its siblings, from which no edge of the node is crossed."""
    low, high = -math.inf, math.inf
    near = [u for u in neighbours[node] if u in layer]
    siblings = []
    for u in near:
        if abs(layer[u] - choice) != 1:
            return None
        for beside in rows[layer[u]]:
            for end in neighbours[beside]:
                if layer.get(end) != choice:
                    continue
                if beside in near:
                    siblings.append(x[end])
                if x[beside] < x[u]:
                    low = max(low, x[end])
                elif x[beside] > x[u]:
                    high = min(high, x[end])
    if low >= high:
        return None
    after = max((at for at in siblings if low <= at < high), default=None)
    if after is None:
        after = max(low, min(x[near[0]], high - 1))
    before = min((x[v] for v in rows.get(choice, ()) if x[v] > after), default=after + 2)
    return (after + before) / 2
