"""From `color`, `fillcolor`, `style` and `penwidth` to pens and fills."""

from __future__ import annotations

import math
from typing import NamedTuple

from layerdraw.appearance import theme
from layerdraw.appearance.colours import first_colour, parse_colours, spans
from layerdraw.appearance.marks import Contour, Figure, Gradient, Mark, Pen, bounds, corners
from layerdraw.appearance.theme import Colour
from layerdraw.appearance.values import bounded, styles
from layerdraw.graph import Attrs, attributes


class Fill(NamedTuple):
    paint: Colour | Gradient | None
    backdrop: Colour
    """What text on top of it is read against."""
    bands: tuple[tuple[str, float, float], ...] = ()
    """Stripes or wedges: each colour with its part of 0 to 1."""


def line_pen(attrs: Attrs, role: Colour, backdrop: Colour, *keys: str) -> Pen:
    """The pen for outlines and edges; its colour is the first of `keys` that is set."""
    style = styles(attrs)
    width = bounded({"": style.get("setlinewidth", "")}, "", 2 if "bold" in style else 1, 0)
    width = bounded(attrs, "penwidth", width, 0)
    dashes = [word for word in style if word in ("solid", "dashed", "dotted")]
    dash = dashes[-1] if dashes and dashes[-1] != "solid" else ""
    chosen = first_colour(first_set(attrs, *keys), attributes.text(attrs, "colorscheme"))
    return Pen(theme.against(backdrop, role, chosen) if width else None, None, width, dash)


def first_set(attrs: Attrs, *keys: str) -> str:
    return next((text for key in keys if (text := attributes.text(attrs, key))), "")


def is_filled(attrs: Attrs) -> bool:
    return not styles(attrs).keys().isdisjoint(("filled", "radial", "striped", "wedged"))


def solid(colour: Colour, backdrop: Colour) -> Fill:
    return Fill(colour, theme.over(colour, backdrop))


def fill_of(attrs: Attrs, text: str, backdrop: Colour) -> Fill | None:
    """The fill that a colour or a list of colours makes in the style of these attributes."""
    colours = parse_colours(text, attributes.text(attrs, "colorscheme"))
    if not colours:
        return None
    first = theme.fixed(colours[0][0])
    if len(colours) == 1:
        return solid(first, backdrop) if theme.opacity(first.light) else Fill(None, backdrop)
    style = styles(attrs)
    if "striped" in style or "wedged" in style:
        bands = tuple(spans(colours))
        middle = next(colour for colour, _, end in bands if end >= 0.5)
        return Fill(None, theme.over(theme.fixed(middle), backdrop), bands)
    (_, share), (end, end_share) = colours[:2]
    split = share if share is not None or end_share is None else 1 - end_share
    split = split and max(0.0, min(split, 1.0))
    angle = bounded(attrs, "gradientangle", 0, -1e6) % 360
    gradient = Gradient(first, theme.fixed(end), split, angle, "radial" in style)
    ends = theme.over(first, backdrop), theme.over(gradient.end, backdrop)
    return Fill(gradient, theme.over(*ends, 0.5 if split is None else split))


def filled(contour: Contour, pen: Pen, fill: Fill) -> list[Mark]:
    """The contour, filled and stroked. An ellipse takes bands as wedges, and a box as stripes."""
    paint = fill.paint
    marks: list[Mark] = []
    left, top, right, bottom = bounds(contour.points) if fill.bands else (0, 0, 0, 0)
    for colour, start, end in fill.bands:
        brush = Pen(None, theme.fixed(colour))
        if contour.kind == "ellipse":
            x, y, steps = (left + right) / 2, (top + bottom) / 2, math.ceil((end - start) * 72)
            turns = (math.tau * (start + (end - start) * i / steps) for i in range(steps + 1))
            arc = [(x + (right - x) * math.cos(a), y - (bottom - y) * math.sin(a)) for a in turns]
            marks.append(Figure("polygon", [(x, y), *arc], brush))
        elif set(contour.points) == set(corners((left, top, right, bottom))):
            band = left + (right - left) * start, top, left + (right - left) * end, bottom
            marks.append(Figure("polygon", corners(band), brush))
        else:
            paint = paint or brush.fill
    if paint or pen.stroke:
        marks.append(Figure(*contour, pen._replace(fill=paint)))
    return marks
