"""How a drawing sits on its page: `pad`, `margin`, `size`, `rotate` and `dpi`."""

from __future__ import annotations

import math

from layerdraw.appearance.marks import inset
from layerdraw.appearance.values import bounded, inches
from layerdraw.drawing import Drawing
from layerdraw.geometry import POINTS_PER_INCH, Box, Point
from layerdraw.graph import Attrs, attributes

# A drawing already has this much to spare on each side.
_OWN_PAD = 8
_BITMAP_DPI = 96
_LONGEST_SIDE = 32_000
_MOST_PIXELS = 120e6


class Page:
    __slots__ = ("box", "dpi", "landscape", "scale")

    def __init__(self, box: Box, scale: float, landscape: bool, dpi: float | None) -> None:
        self.box = box
        """What the page shows, in the drawing's coordinates."""
        self.scale = scale
        self.landscape = landscape
        """Turned a quarter anticlockwise."""
        self.dpi = dpi

    @property
    def extent(self) -> Point:
        """Width and height after turning and before scaling."""
        left, top, right, bottom = self.box
        return (bottom - top, right - left) if self.landscape else (right - left, bottom - top)

    @property
    def wanted_pixels_per_point(self) -> float:
        return self.scale * (self.dpi or _BITMAP_DPI) / POINTS_PER_INCH

    @property
    def pixels_per_point(self) -> float:
        """The scale of a bitmap and of its image map."""
        width, height = (max(side, 1) for side in self.extent)
        most = min(_LONGEST_SIDE / max(width, height), math.sqrt(_MOST_PIXELS / (width * height)))
        return min(self.wanted_pixels_per_point, most)

    def place(self, point: Point) -> Point:
        """From the page's top left corner, after turning and before scaling."""
        left, top, right, _ = self.box
        x, y = point
        return (y - top, right - x) if self.landscape else (x - left, y - top)


def page_of(drawing: Drawing) -> Page:
    attrs = drawing.graph.attrs
    dx, dy = (max(0.0, pad - _OWN_PAD) for pad in inches(attrs, "pad") or (0, 0))
    box = -dx, -dy, drawing.width + dx, drawing.height + dy
    dpi = bounded(attrs, "dpi", bounded(attrs, "resolution", 0, 0, 1e4), 0, 1e4)
    page = Page(box, 1, _is_landscape(attrs), dpi or None)
    scale = _scale_to_size(attrs, *page.extent)
    # The margin lies outside `size`, and is neither scaled nor turned.
    margin = inches(attrs, "margin") or (0, 0)
    across, down = margin[::-1] if page.landscape else margin
    return Page(inset(box, -across / scale, -down / scale), scale, page.landscape, page.dpi)


def _scale_to_size(attrs: Attrs, width: float, height: float) -> float:
    size = inches(attrs, "size")
    if not size or min(size) < 1:
        return 1
    scale = min(size[0] / max(width, 1), size[1] / max(height, 1))
    return scale if attributes.text(attrs, "size").rstrip().endswith("!") else min(scale, 1)


def _is_landscape(attrs: Attrs) -> bool:
    if "rotate" in attrs:
        return attributes.number(attrs, "rotate", 0) == 90
    turned = attributes.text(attrs, "orientation").lower().startswith("l")
    return turned or attributes.flag(attrs, "landscape")
