"""Lines cut into pieces at junctions, as a graph that the other phases lay out like any other.

The invariant: the downward paths from a node through junctions to a node are exactly the lines.
So whichever way a reader follows a shared piece, there is an edge.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from layerdraw.geometry.shape import Shape
from layerdraw.graph import Attrs, Edge, Node, Subgraph
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.merging.lines import Line
from layerdraw.styles.hierarchy.merging.looks import ENDS
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import Part

_POINT = Shape(0, 0)
OTHER_END = {"taillabel": "headlabel", "headlabel": "taillabel"}


@dataclass(slots=True)
class Piece:
    """A whole line, from its tail to its head; or a stretch at a junction, from the top down."""

    start: int
    stop: int
    lines: list[int]


class Network:
    """Nodes keep their numbers, and the junctions follow. Piece i is edge i of `model`."""

    def __init__(
        self,
        original: Model,
        lines: list[Line],
        pieces: list[Piece],
        layer: list[int],
        homes: list[int],
    ) -> None:
        """`layer` is for nodes and junctions, and `homes` gives the cluster of each junction."""
        self.original, self.lines, self.pieces = original, lines, pieces
        self.layer, self.homes = layer, homes
        self.nodes = len(original.names)

    def is_whole(self, piece: Piece) -> bool:
        return piece.start < self.nodes and piece.stop < self.nodes

    @cached_property
    def paths(self) -> list[list[int]]:
        """The pieces of each line, from the top down."""
        paths: list[list[int]] = [[] for _ in self.lines]
        pieces, layer = self.pieces, self.layer
        for p in sorted(range(len(pieces)), key=lambda p: layer[pieces[p].start]):
            for line in pieces[p].lines:
                paths[line].append(p)
        return paths

    @cached_property
    def model(self) -> Model:
        original = self.original
        model = Model(self._scene())
        del model.clusters[0].nodes[len(original.clusters[0].nodes) :]
        for junction, home in enumerate(self.homes, self.nodes):
            model.junctions.add(junction)
            model.cluster_of[junction] = home
            model.clusters[home].nodes.append(junction)
        # A junction with all its pieces on one side would join heads to each other.
        model.oriented = original.oriented or bool(self.homes)
        for p, piece in enumerate(self.pieces):
            edges = [e for line in piece.lines for e in self.lines[line].edges]
            model.weight[p] = max(original.weight[e] for e in edges)
            if self.is_whole(piece):
                model.minlen[p] = max(original.minlen[e] for e in edges)
                model.binding[p] = any(original.binding[e] for e in edges)
            elif not any(original.binding[e] for e in edges):
                model.weight[p] = 0
        self._keep_lengths(model)
        return model

    def parts_like(self, parts: list[Part]) -> list[Part]:
        """The same parts of the graph, with this network's junctions and pieces."""
        found = [Part([v for v in p.nodes if v < self.nodes], [], p.clusters) for p in parts]
        part_of = {v: part for part in found for v in part.nodes}
        for p, piece in enumerate(self.pieces):
            if piece.start != piece.stop:
                part = part_of[piece.stop] = part_of[self.lines[piece.lines[0]].tail]
                part.edges.append(p)
        for junction in range(self.nodes, len(self.layer)):
            part_of[junction].nodes.append(junction)
        return found

    def _keep_lengths(self, model: Model) -> None:
        """Spread each line's `minlen` over its pieces, as far as their present spans allow."""
        for line, path in zip(self.lines, self.paths, strict=True):
            if len(path) > 1:
                missing = max(self.original.minlen[e] for e in line.edges)
                missing -= sum(model.minlen[p] for p in path)
                for p in path if missing > 0 else ():
                    span = self.layer[self.pieces[p].stop] - self.layer[self.pieces[p].start]
                    more = min(missing, span - model.minlen[p])
                    model.minlen[p] += more
                    missing -= more

    def _scene(self) -> Scene:
        scene = self.original.scene
        prefix = "junction"
        while any(id.startswith(prefix) for id in scene.ids):
            prefix += "'"
        ids = scene.ids + [f"{prefix}{i}" for i in range(len(self.homes))]
        edges = [
            scene.graph.edges[self.lines[piece.lines[0]].edges[0]]
            if self.is_whole(piece)
            else Edge(ids[piece.start], ids[piece.stop])
            for piece in self.pieces
        ]
        origins: dict[int, tuple[Edge, bool]] = {}
        for line, path in zip(self.lines, self.paths, strict=True):
            edge = scene.graph.edges[line.edges[0]]
            if len(path) > 1 and edge.attrs:
                turned = line.is_turned(self.layer)
                own = [p for p in path if len(self.pieces[p].lines) == 1]
                for p, attrs in _hand_out(edge.attrs, path, own, turned):
                    edges[p].attrs.update(attrs)
                    origins[id(edges[p])] = edge, turned
        nodes = scene.graph.nodes | {id: Node(id) for id in ids[self.nodes :]}
        derived = _PieceScene(scene, origins)
        derived.graph = replace(scene.graph, nodes=nodes, edges=edges)
        derived.ids = ids
        derived.index = {id: i for i, id in enumerate(ids)}
        derived.ends = [(piece.start, piece.stop) for piece in self.pieces]
        derived.shapes = scene.shapes + [_POINT] * len(self.homes)
        return derived


def _hand_out(
    attrs: Attrs, path: list[int], own: list[int], turned: bool
) -> list[tuple[int, Attrs]]:
    """An edge's attributes for the pieces at its ends, and its labels for one that it has alone."""
    found = []
    names = ENDS[:: -1 if turned else 1]
    for p, name, now in zip((path[0], path[-1]), names, ENDS, strict=True):
        keys = {f"{name}{what}": f"{now}{what}" for what in ("port", "clip", "label")}
        keys |= {key: key for key in ("labelangle", "labeldistance")}
        found.append((p, {new: attrs[old] for old, new in keys.items() if old in attrs}))
    if own:
        found.append((own[0], {key: attrs[key] for key in ("label", "xlabel") if key in attrs}))
    return found


class _PieceScene(Scene):
    """A piece's label is measured on its edge, whose fonts and ends' names it may use."""

    def __init__(self, scene: Scene, origins: dict[int, tuple[Edge, bool]]) -> None:
        vars(self).update(vars(scene))
        vars(self).pop("simple", None)
        self._origins = origins

    def label_size(
        self, owner: Node | Edge | Subgraph, key: str = "label"
    ) -> tuple[float, float] | None:
        if key in owner.attrs and id(owner) in self._origins:
            owner, turned = self._origins[id(owner)]
            key = OTHER_END.get(key, key) if turned else key
        return super().label_size(owner, key)
