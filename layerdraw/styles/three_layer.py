"""The `three-layer` style: straight edges between adjacent layers, and no crossing."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.recognize.three_layers import three_layers
from layerdraw.scene import Scene
from layerdraw.styles import straight


def lay_out(scene: Scene) -> Drawing:
    """Linear time. Raises `NotDrawable` unless the graph is proper three-layer planar."""
    rows = straight.side_by_side(scene, three_layers(scene.simple))
    return straight.draw(scene, "three-layer", *straight.place(scene, rows))
