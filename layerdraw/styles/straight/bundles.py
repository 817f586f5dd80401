"""Fan out repeated and opposite edges, as far as the things around them allow."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import between
from layerdraw.styles.common.crossings import Line, meeting_lines
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight import room
from layerdraw.styles.straight.obstacles import outlines
from layerdraw.styles.straight.room import Pair

_SHRINK = 0.7
_ROUNDS = 14
"""A bundle that touches something shrinks by `_SHRINK` a round, to under a hundredth at most."""
_LEAST_GAP = 0.05
"""Strands stay apart when coordinates are rounded to hundredths."""


@dataclass(slots=True)
class _Bundle:
    """The edges between two nodes. Each passes through a point beside the middle, or the bend."""

    pair: Pair
    edges: list[int]
    start: Point
    middle: Point
    end: Point
    bent: bool
    normal: Point
    offsets: list[float]
    scale: float = 1.0

    def apex(self, offset: float) -> Point:
        (x, y), (nx, ny) = self.middle, self.normal
        return x + nx * offset * self.scale, y + ny * offset * self.scale

    def probes(self) -> list[Line]:
        """The strands, and on each side a line that leaves the outermost one some air."""
        air = room.STRAND_GAP / 3
        outer = [self.offsets[0] - air, self.offsets[-1] + air]
        lines = [[self.start, self.apex(offset), self.end] for offset in self.offsets + outer]
        if not self.bent:
            # The strands are drawn as parabolas, which lie within these tangents.
            for line in lines[-2:]:
                control = between(self.middle, line[1], 2)
                line[1:2] = between(self.start, control, 0.5), between(self.end, control, 0.5)
        return [Line(line, *self.pair) for line in lines]


def spread_bundles(
    scene: Scene, centres: Sequence[Point], bends: Mapping[Pair, Point], removed: Collection[int]
) -> dict[int, Point]:
    """The point that each repeated edge passes through.

    A bundle narrows until it meets no node, and no edge that a single line in its place would miss.
    """
    bundles = [
        _bundle(scene, centres, pair, edges, bends.get(pair))
        for pair, edges in room.repeated_edges(scene).items()
        if edges[0] not in removed
    ]
    if bundles:
        _narrow(scene, centres, bends, bundles)
    return {
        edge: bundle.apex(offset)
        for bundle in bundles
        for edge, offset in zip(bundle.edges, bundle.offsets, strict=True)
        if offset
    }


def _unit(a: Point, b: Point) -> Point:
    length = math.dist(a, b) or 1.0
    return (b[0] - a[0]) / length, (b[1] - a[1]) / length


def _bundle(
    scene: Scene, centres: Sequence[Point], pair: Pair, edges: list[int], bend: Point | None
) -> _Bundle:
    start, end = centres[pair[0]], centres[pair[1]]
    middle = bend or between(start, end, 0.5)
    (ux, uy), (vx, vy) = _unit(start, middle), _unit(middle, end)
    normal = _unit((0, 0), (-uy - vy, ux + vx))
    # At a sharp bend the strands lie closer together than their corners do.
    stretch = 1 / max(0.4, abs(normal[1] * ux - normal[0] * uy))
    offsets = [0.0]
    for one, other in pairwise(edges):
        sizes = (room.label_extent(scene, one), room.label_extent(scene, other))
        label = max(abs(normal[0]) * width + abs(normal[1]) * height for width, height in sizes)
        offsets.append(offsets[-1] + max(room.STRAND_GAP, label if len(edges) > 2 else 0) * stretch)
    offsets = [round(offset - offsets[-1] / 2, 6) for offset in offsets]
    return _Bundle(pair, edges, start, middle, end, bend is not None, normal, offsets)


def _narrow(
    scene: Scene, centres: Sequence[Point], bends: Mapping[Pair, Point], bundles: list[_Bundle]
) -> None:
    boxes: list[Box] = []
    for (x, y), shape in zip(centres, scene.shapes, strict=True):
        dx, dy = shape.width / 2 + 1, shape.height / 2 + 1
        boxes.append((x - dx, y - dy, x + dx, y + dy))
    fixed = outlines(scene, centres)
    bundled = {bundle.pair: bundle for bundle in bundles}
    for a, b in scene.simple.edges:
        if (pair := room.pair_of(a, b)) not in bundled:
            inner = [bends[pair]] if pair in bends else []
            fixed.append(Line([centres[a], *inner, centres[b]], *pair))

    def touching_pairs(lines: list[Line]) -> set[tuple[Pair, Pair]]:
        every = fixed + lines
        found = meeting_lines(every, boxes, len(fixed))
        ends = [(line.source, line.target) for line in every]
        return {
            (min(ends[i], ends[j]), max(ends[i], ends[j])) for i, j in found if ends[i] != ends[j]
        }

    unavoidable = touching_pairs([Line([b.start, b.middle, b.end], *b.pair) for b in bundles])
    for _ in range(_ROUNDS):
        found = touching_pairs([probe for bundle in bundles for probe in bundle.probes()])
        too_wide = [
            bundled[pair]
            for pair in {pair for both in found - unavoidable for pair in both}
            if pair in bundled and bundled[pair].scale * _SHRINK * room.STRAND_GAP > _LEAST_GAP
        ]
        if not too_wide:
            break
        for bundle in too_wide:
            bundle.scale *= _SHRINK
