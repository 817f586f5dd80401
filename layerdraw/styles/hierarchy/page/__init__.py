"""Fit the drawing to a page: `max_width`, and DOT's `ratio`."""

from __future__ import annotations

import copy
import math
from typing import NamedTuple

from layerdraw.drawing import Drawing
from layerdraw.errors import warn
from layerdraw.geometry import Point
from layerdraw.graph import attributes
from layerdraw.styles.common.finish import MARGIN
from layerdraw.styles.hierarchy import wishes
from layerdraw.styles.hierarchy.layers import Draw, Layers, Order
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.packing import pack
from layerdraw.styles.hierarchy.page.extent import extent, part_widths
from layerdraw.styles.hierarchy.page.ratio import asked_size, stretch
from layerdraw.styles.hierarchy.page.staggering import Stagger
from layerdraw.styles.hierarchy.page.widths import Widths
from layerdraw.styles.hierarchy.page.wrapping import Wrap
from layerdraw.styles.hierarchy.parts import Part

_ATTEMPTS = 7
_NARROWER = 0.93
"""After an attempt that was too wide, the layers aim at this share of what they did, or less."""
_OVERHANG = 30
"""Curves and labels may reach this far past the rows. Closer rows are enough to mend that."""
_WORTH = 0.05
"""The share of the excess that a further attempt must remove."""
_HOPELESS = 1.2
"""If the estimate is over the limit by this factor, one attempt is enough."""
_WRAPS = 8
_STAGGERED_GROWTH = 2
"""Wrapping is tried when staggering alone would multiply the layers by more than this."""
_COMPRESSIONS = 3
_EDGE_ROOM = 8
"""With fewer points than this for each edge, the edges may be what is too wide."""


class _Trial(NamedTuple):
    drawing: Drawing
    size: Point
    model: Model
    layers: Layers
    parts: list[Part]


class Page:
    def __init__(
        self, model: Model, parts: list[Part], rows: list[Layers], order: Order, draw: Draw
    ) -> None:
        self.model, self.parts, self.rows = model, parts, rows
        self.order, self.draw = order, draw

    def fit(self, layers: Layers, from_the_left: list[Part]) -> Drawing:
        """The drawing of these packed layers, narrowed and stretched as far as is asked."""
        scene = self.model.scene
        trial = plain = self._draw(self.model, layers, from_the_left)
        limit = scene.options.max_width or math.inf
        if plain.size[0] > limit:
            trial = self._within(plain, limit)
        if attributes.text(scene.graph.attrs, "ratio").lower() == "compress":
            trial = self._compress(plain, trial)
        if trial.size[0] > limit:
            warn(self._shortfall(trial.size[0], limit))

        def redraw(factors: Point) -> Drawing:
            model = copy.copy(trial.model)
            model.stretch = factors
            return self.draw(model, trial.layers, trial.parts)

        return stretch(scene, trial.drawing, redraw)

    def _draw(self, model: Model, layers: Layers, parts: list[Part]) -> _Trial:
        drawing = self.draw(model, layers, parts)
        return _Trial(
            drawing, extent(model.scene, drawing, ("pad", "margin")), model, layers, parts
        )

    def _within(self, plain: _Trial, limit: float) -> _Trial:
        """The first attempt that fits, or else the narrowest. Estimates miss some labels."""
        scene = self.model.scene
        bare = extent(scene, plain.drawing, ())[0]
        room = aim = max(1, limit - (plain.size[0] - bare) - 2 * MARGIN - 1)
        best, misses = plain, 0
        least, rows = self._narrowed(aim)
        for attempt in range(_ATTEMPTS):
            is_hopeless = least > _HOPELESS * limit
            trial = self._attempt(rows, least if is_hopeless else room)
            over = trial.size[0] - limit
            if over <= 0:
                return trial
            # A picture that is hardly narrower is not worth its height.
            if trial.size[0] < best.size[0] - max(1, _WORTH * (best.size[0] - limit)):
                best = trial
            elif over > _OVERHANG:
                misses += 1
            if is_hopeless or misses > 2 or scene.deadline.passed():
                break
            room = max(1, room - min((over + 1) * 2**attempt, (1 - _NARROWER) * room))
            if attempt or over > _OVERHANG:
                aim = max(1, min(aim * _NARROWER, max(aim - over, aim * _NARROWER**3)))
                least, rows = self._narrowed(aim)
        return best

    def _narrowed(self, page: float) -> tuple[float, list[Layers]]:
        """The width to expect, and each part's layers: staggered, and wrapped if that helps."""
        rows: list[Layers] | None = self.rows
        wrap = Wrap(self.model, self.order)
        found: list[tuple[float, int, int, list[Layers]]] = []
        while rows is not None and len(found) <= _WRAPS:
            widths = Widths(self.model, rows)
            stagger = Stagger(widths)
            least = max([page, *map(stagger.least_width, rows)])
            staggered = [stagger.fit(layers, page) for layers in rows]
            height = sum(map(len, staggered))
            found.append((least, height, len(found), staggered))
            if least <= page and height <= _STAGGERED_GROWTH * sum(map(len, rows)):
                break
            rows = wrap.again(widths, rows, page)
        least, _, _, staggered = min(found)
        return least, staggered

    def _attempt(self, rows: list[Layers], room: float) -> _Trial:
        model = copy.copy(self.model)
        model.width_limit = room
        trial = self._draw(model, [row for layers in rows for row in layers], self.parts)
        if len(rows) == 1:
            return trial
        # So far the parts stand one below another, which shows how wide each is.
        layers, order = pack(model, rows, part_widths(model, self.parts, trial.drawing))
        return self._draw(model, layers, [self.parts[p] for p in order])

    def _compress(self, plain: _Trial, best: _Trial) -> _Trial:
        """Narrow the drawing for as long as it then has to shrink less to fit `size`."""
        size = asked_size(self.model.scene)
        if size is None:
            return best

        def shrink(trial: _Trial) -> float:
            return max(trial.size[0] / size[0], trial.size[1] / size[1], 1)

        trial, widest = best, best.size[0]
        for _ in range(_COMPRESSIONS if widest / size[0] >= shrink(best) > 1 else 0):
            # Narrowing keeps the area, roughly.
            area = trial.size[0] * trial.size[1]
            limit = min(widest, max(size[0], math.sqrt(area * size[0] / size[1])))
            trial = self._within(plain, limit)
            best = min(best, trial, key=shrink)
            if shrink(best) == 1:
                break
        return best

    def _shortfall(self, reached: float, limit: float) -> str:
        model, scene = self.model, self.model.scene
        word = "tall" if scene.sideways else "wide"
        message = f"--max-width {limit:g} is not met: "
        message += f"the picture is {math.ceil(reached):,} points {word}"
        widest = max(range(len(model.names)), key=lambda v: scene.shapes[v].width, default=None)
        if widest is not None and scene.shapes[widest].width + 2 * MARGIN > limit:
            size = math.ceil(scene.shapes[widest].width)
            return f"{message}, and node {model.names[widest]} alone is {size:,}"
        if model.pins or any(len(ranked.nodes) > 2 for ranked in model.rank_sets):
            return f"{message}; rank constraints keep their nodes on one layer"
        if not wishes.merges(scene) and len(model.ends) * _EDGE_ROOM > limit:
            return f"{message}; --merge-edges may help"
        return message
