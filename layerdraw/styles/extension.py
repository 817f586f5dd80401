"""A style from another package, whose function uses public names only."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

from layerdraw.drawing import Drawing
from layerdraw.errors import InputError
from layerdraw.geometry import Point
from layerdraw.styles import straight
from layerdraw.styles.common.scene import Scene


def lay_out(function: Callable[..., Mapping[str, Point]], name: str, scene: Scene) -> Drawing:
    """The extension places the nodes; loops, labels and straight edges are added here."""
    sizes = {id: (s.width, s.height) for id, s in zip(scene.ids, scene.shapes, strict=True)}
    placed = function(scene.graph, sizes)
    for id in scene.ids:
        if id not in placed or not all(map(math.isfinite, placed[id])):
            raise InputError(f"the style {name!r} gave no position for the node {id!r}")
    centres = [(float(placed[id][0]), float(placed[id][1])) for id in scene.ids]
    layer_at = {y: layer for layer, y in enumerate(sorted({y for _, y in centres}))}
    layers = [layer_at[y] for _, y in centres]
    return straight.draw(scene, name, centres, layers, crossing_free=False)
