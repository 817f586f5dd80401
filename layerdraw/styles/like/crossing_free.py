"""Follow an earlier drawing in a crossing-free style, as far as the style's guarantee allows."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations

from layerdraw.drawing import Drawing
from layerdraw.geometry import Point
from layerdraw.geometry.curves import between
from layerdraw.styles import straight
from layerdraw.styles.common.precedent import Precedent, Track, ends
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.like.clearance import is_clear
from layerdraw.styles.like.growth import grow
from layerdraw.styles.like.trials import Sketch, Trials, coordinates

_MOST_LAYERS = {"two-layer": 2, "three-layer": 3, "one-bend": 2}
_BENT = 1.0
"""A route with a point this far from the straight line has a bend."""
_GRID = 0.25
_MOST_COMPARED = 150
"""Pairs of so many nodes are enough to tell which of a few drawings is the most alike."""


class Follower:
    """`fresh` is the style's own drawing, and `afresh` the same as layers."""

    def __init__(
        self,
        scene: Scene,
        fresh: Drawing,
        afresh: Precedent,
        complete: Callable[[Scene, Drawing], Drawing],
    ) -> None:
        assert scene.precedent
        self.precedent = scene.precedent
        self.fresh, self.afresh, self.complete = fresh, afresh, complete
        removed = [pair for pair, r in zip(scene.ends, fresh.edges, strict=True) if r.removed]
        self.scene = straight.without(scene, removed) if removed else scene

    def draw(self) -> Drawing:
        """The old arrangement if it can be kept, and else the likest other drawing."""
        return self.keep() or min(self._others(), key=self._flips)

    def keep(self) -> Drawing | None:
        """The old positions if they still hold, or the old order with the changes fitted in."""
        precedent, scene = self.precedent, self.scene
        all_old = all(id in precedent.centres for id in scene.ids)
        drawing = self._at(precedent) if all_old and not precedent.is_turned else None
        return drawing or (
            self._by_trials() if self.fresh.style == "one-bend" else self._in_order()
        )

    def _sketch(self, precedent: Precedent) -> Sketch:
        """What the precedent has of the scene."""
        scene = self.scene
        centres = {id: precedent.centres[id] for id in scene.ids if id in precedent.centres}
        bends = {}
        for a, b in scene.simple.edges if self.fresh.style == "one-bend" else ():
            pair = ends(scene.ids[a], scene.ids[b])
            if pair in precedent.tracks:
                bends[pair] = _bend(precedent.tracks[pair], centres[pair[0]], centres[pair[1]])
        return Sketch(centres, {id: precedent.layers[id] for id in centres}, bends)

    def _at(self, precedent: Precedent) -> Drawing | None:
        centres, layers, bends = coordinates(self.scene, self._sketch(precedent))
        return self._drawn(centres, layers, bends) if self._allows(layers) else None

    def _by_trials(self) -> Drawing | None:
        if len(self.precedent.levels) > 2 or self.precedent.is_turned:
            return None
        sketch = Trials(self.scene, self.precedent).complete(self._sketch(self.precedent))
        return sketch and self._drawn(*coordinates(self.scene, sketch))

    def _in_order(self) -> Drawing | None:
        scene = self.scene
        rows = grow(scene, self.precedent, self.afresh, self._most_layers())
        if rows is None:
            return None
        layer = {v: i for i, row in enumerate(rows) for v in row}
        place = {v: i for row in rows for i, v in enumerate(row)}
        for a, b in scene.simple.edges:
            if (abs(layer[a] - layer[b]) or abs(place[a] - place[b])) != 1:
                return None
        if not self._allows([layer[v] for v in range(len(layer))]):
            return None
        return self._drawn(*straight.place(scene, rows), {})

    def _others(self) -> Iterator[Drawing]:
        """For `auto` a hierarchy, and then the fresh drawing and its reflections.

        A one-bend drawing is so unlike any other that it is not worth a few crossings to `auto`.
        """
        if self.scene.options.style == "auto":
            from layerdraw.styles.hierarchy import lay_out

            hierarchy = self.complete(self.scene, lay_out(self.scene))
            if not hierarchy.report["crossings"] or self.fresh.style == "one-bend":
                yield hierarchy
        yield replace(self.fresh, notes=self.fresh.notes.copy())
        for across, down in (-1, 1), (1, -1), (-1, -1):
            if drawing := self._at(_reflected(self.afresh, across, down)):
                yield drawing

    def _most_layers(self) -> int:
        return int(_MOST_LAYERS.get(self.fresh.style) or self.fresh.report["layers_ceiling"])

    def _allows(self, layers: list[int]) -> bool:
        """Whether the style has so many layers, and edges within and past a layer where any are."""
        model = "short" if self.fresh.style == "one-bend" else self.fresh.report.get("tree_model")
        spans = {abs(layers[a] - layers[b]) for a, b in self.scene.simple.edges}
        return (
            max(layers) < self._most_layers()
            and (0 not in spans or model in ("short", "unconstrained"))
            and (max(spans, default=0) <= 1 or model in ("upright", "unconstrained"))
        )

    def _drawn(
        self, centres: list[Point], layers: list[int], bends: dict[tuple[int, int], Point]
    ) -> Drawing | None:
        """The finished drawing, if it keeps the guarantee."""
        scene, fresh = self.scene, self.fresh
        drawing = straight.draw(scene, fresh.style, centres, layers, bends, crossing_free=False)
        if not is_clear(scene, drawing):
            return None
        self.complete(scene, drawing)
        extent = drawing.height if scene.sideways else drawing.width
        if scene.options.style == "auto" and extent > (scene.options.max_width or math.inf):
            return None
        drawing.report = fresh.report | drawing.report
        if drawing.report["layers"] == fresh.report["layers"]:
            drawing.notes = fresh.notes.copy()
        return drawing

    def _flips(self, drawing: Drawing) -> int:
        """The pairs of nodes that have changed sides, along the layers or across them."""
        old = self.precedent.centres
        ids = sorted(id for id in drawing.nodes if id in old)
        moves = [
            (old[id], self.scene.to_frame((drawing.nodes[id].x, drawing.nodes[id].y)))
            for id in ids[:: len(ids) // _MOST_COMPARED + 1]
        ]
        return sum(
            any((a[k] - b[k]) * (new_a[k] - new_b[k]) < 0 for k in (0, 1))
            for (a, new_a), (b, new_b) in combinations(moves, 2)
        )


def _bend(tracks: list[Track], a: Point, b: Point) -> Point | None:
    """The corner of the route between two centres. Repeated edges fan out evenly around it."""

    def offset(point: Point) -> float:
        area = (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])
        return area / max(math.dist(a, b), _BENT)

    corners = [max(t.points, key=lambda p: abs(offset(p))) for t in tracks if t.points]
    if not corners:
        return None
    x, y = between(min(corners, key=offset), max(corners, key=offset), 0.5)
    if len(corners) > 1:
        # The middle of two rounded corners is not exact, and must come out the same next time.
        x, y = round(x / _GRID) * _GRID, round(y / _GRID) * _GRID
    return (x, y) if abs(offset((x, y))) > _BENT else None


def _reflected(precedent: Precedent, across: int, down: int) -> Precedent:
    def reflect(point: Point) -> Point:
        return across * point[0], down * point[1]

    return replace(
        precedent,
        centres={id: reflect(centre) for id, centre in precedent.centres.items()},
        layers={id: down * layer for id, layer in precedent.layers.items()},
        tracks={
            key: [Track({}, list(map(reflect, track.points))) for track in tracks]
            for key, tracks in precedent.tracks.items()
        },
    )
