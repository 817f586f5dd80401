"""DOT's `ratio`: stretch the distances between nodes, never the nodes, to a shape or a size."""

from __future__ import annotations

from collections.abc import Callable

from layerdraw.appearance.page import page_of
from layerdraw.appearance.values import inches
from layerdraw.drawing import Drawing
from layerdraw.geometry import Point
from layerdraw.graph import attributes
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.page.extent import extent

_TRIALS = 10
_NEAR_ENOUGH = 0.02
"""In points."""
_LONGEST = 1e6
"""In points. A ratio such as 1e9 is met only this far."""


def asked_size(scene: Scene) -> Point | None:
    """The graph's `size`, along and across the layers."""
    size = inches(scene.graph.attrs, "size")
    if not size or min(size) < 1:
        return None
    is_turned = page_of(Drawing(scene.graph, "", {}, [])).landscape
    return (size[1], size[0]) if scene.sideways != is_turned else size


def wanted_extent(scene: Scene, now: Point) -> Point:
    """What the ratio asks of a drawing of this extent; never less."""
    attrs, (along, across) = scene.graph.attrs, now
    word, size = attributes.text(attrs, "ratio").lower(), asked_size(scene)
    ratio = attributes.number(attrs, "ratio", 0)
    if ratio > 0:
        ratio = 1 / ratio if scene.sideways else ratio
        return max(along, across / ratio), max(across, along * ratio)
    if size and word in ("fill", "expand"):
        x, y = size[0] / along, size[1] / across
        least = min(x, y)
        if word == "fill":
            return along * x / min(least, 1), across * y / min(least, 1)
        return along * max(least, 1), across * max(least, 1)
    return now


def stretch(scene: Scene, drawing: Drawing, redraw: Callable[[Point], Drawing]) -> Drawing:
    """Find the two factors by the secant method. A single row or column cannot grow that way."""
    first = now = extent(scene, drawing, ("pad",))
    most = [_LONGEST, _LONGEST]
    if limit := scene.options.max_width:
        spare = limit - extent(scene, drawing, ("pad", "margin"))[0]
        most[0] = now[0] + spare - 2 * _NEAR_ENOUGH
    keeps_shape = attributes.text(scene.graph.attrs, "ratio").lower() == "expand"
    factors = [1.0, 1.0]
    # Longer runs make taller channels, so the width comes first.
    for axis in 0, 1:
        slope = now[axis]
        for _ in range(_TRIALS):
            goal = wanted_extent(scene, first if keeps_shape else now)[axis]
            missing = min(goal, most[axis]) - now[axis]
            step = max(1, factors[axis] + missing / slope) - factors[axis]
            if abs(missing) <= _NEAR_ENOUGH or not step:
                break
            factors[axis] += step
            drawing = redraw((factors[0], factors[1]))
            before, now = now, extent(scene, drawing, ("pad",))
            slope = (now[axis] - before[axis]) / step
            if slope < 1:
                break
    return drawing
