"""The `two-layer` style: forests of caterpillars, with straight edges and no crossing."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.recognize.caterpillars import two_layers
from layerdraw.styles import straight
from layerdraw.styles.common.scene import Scene


def lay_out(scene: Scene) -> Drawing:
    """Linear time. Raises `NotDrawable` unless the graph is a forest of caterpillars."""
    rows = straight.side_by_side(scene, two_layers(scene.simple))
    return straight.draw(scene, "two-layer", *straight.place(scene, rows))
