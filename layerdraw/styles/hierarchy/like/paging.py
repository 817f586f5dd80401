"""Meet `max_width` and `ratio` with the old layers, and change those only if that fails."""

from __future__ import annotations

import math

from layerdraw.drawing import Drawing
from layerdraw.styles.common.finish import MARGIN
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.layers import Draw, Layers, Order
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.page import Page
from layerdraw.styles.hierarchy.page.extent import extent
from layerdraw.styles.hierarchy.page.ratio import wanted_extent
from layerdraw.styles.hierarchy.parts import Part

_NEARLY = 1.02
"""Stretching by less than this would move every node for nothing that a reader sees."""
_TIGHTENINGS = (0, 4, 16, 40)
"""In points. Curves and labels reach past the rows, which closer rows can make up for."""


def draw_on_page(
    model: Model, layers: Layers, parts: list[Part], reorder: Order, draw: Draw
) -> Drawing:
    scene = model.scene
    limit = scene.options.max_width or math.inf
    for tightening in _TIGHTENINGS:
        if limit < math.inf:
            model.width_limit = max(1, limit - 2 * MARGIN - 1 - tightening)
        drawing = draw(model, layers, parts)
        spare = limit - extent(scene, drawing, ("pad", "margin"))[0]
        if not -_TIGHTENINGS[-1] < spare < 0:
            break
    if spare >= 0 and _has_ratio(scene, drawing, spare):
        return drawing
    return Page(model, parts, [layers], reorder, draw).fit(layers, parts)


def _has_ratio(scene: Scene, drawing: Drawing, spare: float) -> bool:
    now = extent(scene, drawing, ("pad",))
    along, across = wanted_extent(scene, now)
    return min(along, now[0] + spare) <= _NEARLY * now[0] and across <= _NEARLY * now[1]
