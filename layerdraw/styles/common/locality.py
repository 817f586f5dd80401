"""Number a large scene's nodes so that neighbours lie close together in memory.

The crossing-free styles make many linear passes along edges. In a file's arbitrary order, each step
misses the processor's cache once the graph outgrows it, and ten times the nodes take twenty times
as long.
"""

from __future__ import annotations

import copy
from collections.abc import Callable

from layerdraw.drawing import Drawing
from layerdraw.graph.simple import SimpleGraph
from layerdraw.light_dataclasses import replace
from layerdraw.styles.common.scene import Scene

_FITS_IN_CACHE = 2_000


def draw_renumbered(scene: Scene, draw: Callable[[Scene], Drawing]) -> Drawing:
    """What `draw` makes of the scene in breadth-first order, with the nodes back in their own."""
    if len(scene.ids) <= _FITS_IN_CACHE:
        return draw(scene)
    drawing = draw(_breadth_first(scene))
    drawing.graph = scene.graph
    drawing.nodes = {id: drawing.nodes[id] for id in scene.ids}
    return drawing


def _breadth_first(scene: Scene) -> Scene:
    neighbours: list[list[int]] = [[] for _ in scene.ids]
    for a, b in scene.ends:
        neighbours[a].append(b)
        neighbours[b].append(a)
    order = [
        node for nodes in SimpleGraph(scene.ids, [], neighbours).components() for node in nodes
    ]
    new = order.copy()
    for at, node in enumerate(order):
        new[node] = at
    owners = list(scene.graph.nodes.values())
    near = copy.copy(scene)
    near.ids = [scene.ids[node] for node in order]
    near.shapes = [scene.shapes[node] for node in order]
    near.index = {id: at for at, id in enumerate(near.ids)}
    nodes = dict(zip(near.ids, map(owners.__getitem__, order), strict=True))
    near.graph = replace(scene.graph, nodes=nodes)
    near.ends = [(new[a], new[b]) for a, b in scene.ends]
    near.simple = SimpleGraph.from_pairs(near.ids, sorted(near.ends, key=max))
    return near
