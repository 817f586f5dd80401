"""Add new nodes and edges to a drawing on two layers by trial, with at most one bend an edge."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from layerdraw.geometry import Point
from layerdraw.styles import straight
from layerdraw.styles.common.precedent import Precedent, ends
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.like.clearance import is_clear

Pair = tuple[str, str]

_MOST_WORK = 15_000
"""Trials times the nodes and edges that each draws: about a second."""
_NEAREST = 8
"""Places tried for a node, on each layer."""
_ARCHES = (0.6, 1, 1.6, 2.5, 4)
"""The heights tried for a bend beyond a layer, in distances between neighbouring layers."""
_DIPS = (0.25, 0.5, 0.75)
"""And those tried between the two layers, as shares of their distance."""


class Sketch(NamedTuple):
    centres: dict[str, Point]
    layers: dict[str, int]
    bends: dict[Pair, Point | None]
    """For the `ends` of every edge that is drawn so far."""


class Trials:
    """Greedy: each node takes the nearest place from which all its edges can be drawn."""

    def __init__(self, scene: Scene, precedent: Precedent) -> None:
        self.scene = scene
        self.pairs = [ends(scene.ids[a], scene.ids[b]) for a, b in scene.simple.edges]
        self.left = _MOST_WORK // (len(scene.ids) + len(scene.ends))
        self.pitch = scene.layer_gap + max(shape.height for shape in scene.shapes)
        self.levels = [*precedent.levels, precedent.levels[0] + self.pitch][:2]

    def complete(self, old: Sketch) -> Sketch | None:
        """The sketch with the whole scene in it, or None if the trials find no way."""
        sketch = self._with_edges(old) if self._is_clear(old) else None
        while sketch and (new := [id for id in self.scene.ids if id not in sketch.centres]):
            near = {
                id: other
                for pair in reversed(self.pairs)
                for id, other in (pair, pair[::-1])
                if id not in sketch.centres and other in sketch.centres
            }
            id = min(near, default=new[0])
            tried = (self._with_edges(each) for each in self._places(sketch, id, near.get(id)))
            sketch = next(filter(None, tried), None)
        return sketch

    def _places(self, sketch: Sketch, id: str, neighbour: str | None) -> Iterator[Sketch]:
        """The sketch with the node beside an old one, and all to its right moved if need be."""
        scene, centres = self.scene, sketch.centres
        half = {
            v: (scene.shapes[scene.index[v]].width + scene.node_gap) / 2 for v in (*centres, id)
        }
        goal = centres[neighbour][0] if neighbour else max(x for x, _ in centres.values())
        own = sketch.layers[neighbour] if neighbour else 1
        for layer in 1 - own, own:
            row = [(centres[v][0], half[v]) for v in centres if sketch.layers[v] == layer]
            spots = [goal, *(x + side * (reach + half[id]) for x, reach in row for side in (1, -1))]
            for x in sorted(spots, key=lambda x: abs(x - goal))[:_NEAREST]:
                x = max([x, *(at + reach + half[id] for at, reach in row if at <= x)])
                cut = max((at for at, _ in row if at <= x), default=x - half[id])
                push = max([0, *(x + half[id] + reach - at for at, reach in row if at > cut)])

                def moved(at: Point, cut: float = cut, push: float = push) -> Point:
                    return round(at[0] + push * (at[0] > cut), 2), at[1]

                placed = Sketch(
                    {v: moved(at) for v, at in centres.items()},
                    sketch.layers | {id: layer},
                    {pair: bend and moved(bend) for pair, bend in sketch.bends.items()},
                )
                placed.centres[id] = round(x, 2), self.levels[layer]
                if self._is_clear(placed):
                    yield placed

    def _with_edges(self, sketch: Sketch) -> Sketch | None:
        """The sketch with every edge between its nodes, each as straight as it can be."""
        for pair in self.pairs:
            if pair not in sketch.bends and sketch.centres.keys() >= {*pair}:
                tried = (
                    sketch._replace(bends=sketch.bends | {pair: b})
                    for b in self._bends(sketch, pair)
                )
                found = next(filter(self._is_clear, tried), None)
                if found is None:
                    return None
                sketch = found
        return sketch

    def _bends(self, sketch: Sketch, pair: Pair) -> Iterator[Point | None]:
        yield None
        (ax, y), (bx, _) = (sketch.centres[id] for id in pair)
        top, bottom = self.levels
        heights = [top + share * (bottom - top) for share in _DIPS]
        if sketch.layers[pair[0]] == sketch.layers[pair[1]]:
            outward = 1 if sketch.layers[pair[0]] else -1
            heights[:0] = (y + outward * height * self.pitch for height in _ARCHES)
        for height in heights:
            yield round((ax + bx) / 2, 2), round(height, 2)

    def _is_clear(self, sketch: Sketch) -> bool:
        self.left -= 1
        if self.left < 0:
            return False
        graph = self.scene.graph
        nodes = {id: node for id, node in graph.nodes.items() if id in sketch.centres}
        edges = [
            edge
            for edge in graph.edges
            if ends(edge.source, edge.target) in sketch.bends
            or (edge.source == edge.target and edge.source in nodes)
        ]
        scene = Scene(replace(graph, nodes=nodes, edges=edges, subgraphs=[]), self.scene.options)
        drawing = straight.draw(scene, "one-bend", *coordinates(scene, sketch))
        return is_clear(scene, drawing)


def coordinates(
    scene: Scene, sketch: Sketch
) -> tuple[list[Point], list[int], dict[tuple[int, int], Point]]:
    """The centres, layers and bends by the scene's numbers, with no layer left empty."""
    number = {layer: i for i, layer in enumerate(sorted(set(sketch.layers.values())))}
    return (
        [sketch.centres[id] for id in scene.ids],
        [number[sketch.layers[id]] for id in scene.ids],
        {(scene.index[a], scene.index[b]): bend for (a, b), bend in sketch.bends.items() if bend},
    )
