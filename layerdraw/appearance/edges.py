"""An edge's marks: its line in one colour or several, its arrows and its labels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from layerdraw.appearance import theme
from layerdraw.appearance.arrows import Arrowhead, arrows_of, direction_of
from layerdraw.appearance.captions import Captions
from layerdraw.appearance.colours import first_colour, parse_colours, spans
from layerdraw.appearance.labels import titled_link_of
from layerdraw.appearance.marks import Contour, Figure, Linked, Mark, Pen, corners
from layerdraw.appearance.memo import reads
from layerdraw.appearance.pens import line_pen
from layerdraw.appearance.theme import Colour
from layerdraw.appearance.values import styles
from layerdraw.drawing import Route
from layerdraw.geometry import Point
from layerdraw.geometry.curves import between, flatten
from layerdraw.graph import Attrs, Edge, Graph, attributes
from layerdraw.kernels.formats.arrowheads import shortened

_LINK_PARTS = {"label": "label", "xlabel": "label", "headlabel": "head", "taillabel": "tail"}


class Line:
    """How edges with the same attributes are painted."""

    __slots__ = ("head", "is_plain", "pen", "strands", "stretches", "tail", "taper")

    def __init__(
        self,
        pen: Pen,
        tail: Arrowhead | None,
        head: Arrowhead | None,
        strands: list[Pen],
        stretches: list[tuple[Pen, float, float]],
        taper: str,
    ) -> None:
        self.pen, self.tail, self.head = pen, tail, head
        self.strands = strands
        """Side by side."""
        self.stretches = stretches
        """One after another."""
        self.is_plain = not (strands or stretches or taper)
        """One stroke of one pen."""
        self.taper = taper


@reads("color fillcolor colorscheme style penwidth dir arrowhead arrowtail arrowsize")
def line_of(attrs: Attrs, directed: bool, removed: bool, backdrop: Colour, /) -> Line:
    pen = line_pen(attrs, theme.REMOVED if removed else theme.EDGE, backdrop, "color")
    pen = pen._replace(dash="dashed") if removed else pen
    scheme = attributes.text(attrs, "colorscheme")

    def coloured(colour: str) -> Pen:
        return pen._replace(stroke=theme.against(backdrop, theme.EDGE, colour))

    colours = parse_colours(attributes.text(attrs, "color"), scheme)
    strands, stretches, ends = [], [], [pen, pen]
    if any(share is not None for _, share in colours):
        stretches = [(coloured(colour), start, end) for colour, start, end in spans(colours)]
        ends = [stretches[0][0], stretches[-1][0]]
    elif len(colours) > 1:
        strands = [coloured(colour) for colour, _ in colours]
        visible = [coloured(colour) for colour, _ in colours if theme.opacity(colour)] or strands
        ends = [visible[:2][-1], visible[0]]
    chosen = first_colour(attributes.text(attrs, "fillcolor"), scheme)
    fill = theme.against(backdrop, theme.EDGE, chosen) if chosen else None
    taper = direction_of(attrs, directed) if "tapered" in styles(attrs) and not removed else ""
    width = 1 if taper else pen.width
    # A line of no width still has its arrows.
    ink = theme.against(backdrop, theme.EDGE, colours[0][0] if colours else None)
    tail, head = (
        arrow and Arrowhead(arrow, end.stroke, fill or end.stroke or ink, width)
        for arrow, end in zip(arrows_of(attrs, directed), ends, strict=True)
    )
    return Line(pen, tail, head, strands, stretches, taper)


def edge_marks(
    graph: Graph, edge: Edge, route: Route, backdrop: Colour, captions: Captions, pair: int = 0
) -> list[Mark]:
    """`backdrop` lies behind the line. `pair` is 1 or -1 for the two of a merged opposite pair.

    Both of those paint the same line, between both arrows, so that their dashes are in step.
    """
    look = line_of(edge.attrs, graph.directed, route.removed, backdrop)
    tail, head = look.tail, look.head
    lengths = tail.length if tail else 0, head.length if head else 0
    short = shortened(route.curve, *((max(lengths), max(lengths)) if pair else lengths))
    curve = short or route.curve
    marks = _line(curve[::-1] if pair < 0 and look.pen.dash else curve, look)
    if short and tail:
        tail.add_to(marks, short[0], route.curve[0])
    if short and head:
        head.add_to(marks, short[-1], route.curve[-1])
    if edge.attrs and (link := titled_link_of(graph, edge, "edge")):
        marks = [Linked(link, Contour("curve", route.curve), marks)]
    for key in route.labels or ():
        box, words = captions.box(edge, key), captions.marks(edge, key, Pen(look.pen.stroke))
        if key == "label" and attributes.flag(edge.attrs, "decorate"):
            words.append(_leader(corners(box)[2:], flatten(curve), Pen(look.pen.stroke, None, 0.6)))
        link = titled_link_of(graph, edge, _LINK_PARTS[key], key)
        marks += [Linked(link, Contour("polygon", corners(box)), words, "", key)] if link else words
    return marks


def _line(curve: list[Point], look: Line) -> list[Mark]:
    if look.taper:
        return [_tapered(_dense(curve), look.taper, look.pen)]
    if look.stretches:
        points = flatten(curve)
        return [Figure("polyline", _part(points, a, b), pen) for pen, a, b in look.stretches]
    if look.strands:
        points, middle = flatten(curve), (len(look.strands) - 1) / 2
        step = max(2, look.pen.width)
        return [
            Figure("polyline", _beside(points, [(middle - number) * step] * len(points)), pen)
            for number, pen in enumerate(look.strands)
        ]
    return [Figure("curve", curve, look.pen)]


def _dense(curve: list[Point]) -> list[Point]:
    points = flatten(curve)
    return [between(a, b, i / 4) for a, b in pairwise(points) for i in range(4)] + points[-1:]


def _progress(points: Sequence[Point]) -> list[float]:
    """How far along the line each point is, from 0 to 1."""
    lengths = list(accumulate((math.dist(a, b) for a, b in pairwise(points)), initial=0.0))
    return [length / (lengths[-1] or 1) for length in lengths]


def _part(points: list[Point], start: float, end: float) -> list[Point]:
    part: list[Point] = []
    for (a, b), (low, high) in zip(pairwise(points), pairwise(_progress(points)), strict=True):
        if low < high and high > start and low < end:
            shares = [max(low, start)] * (not part) + [min(high, end)]
            part += (between(a, b, (share - low) / (high - low)) for share in shares)
    return part or points[:1]


def _beside(points: list[Point], offsets: Sequence[float]) -> list[Point]:
    moved = []
    for at, ((x, y), offset) in enumerate(zip(points, offsets, strict=True)):
        before, after = points[max(at - 1, 0)], points[min(at + 1, len(points) - 1)]
        scale = offset / (math.dist(before, after) or 1)
        moved.append((x - (after[1] - before[1]) * scale, y + (after[0] - before[0]) * scale))
    return moved


def _tapered(points: list[Point], way: str, pen: Pen) -> Figure:
    shares = [
        {"forward": 1 - t, "back": t, "both": 1 - abs(2 * t - 1)}.get(way, 1)
        for t in _progress(points)
    ]
    left, right = (_beside(points, [side * s * pen.width for s in shares]) for side in (0.5, -0.5))
    return Figure("polygon", left + right[::-1], Pen(None, pen.stroke))


def _leader(underline: Sequence[Point], line: list[Point], pen: Pen) -> Figure:
    """Underlines a label and joins it to the nearest part of its edge."""
    spots = [between(a, b, i / 8) for a, b in pairwise(line) for i in range(9)] or line
    _, end, spot = min((math.dist(end, spot), end, spot) for end in underline for spot in spots)
    return Figure("polyline", (underline[underline[0] == end], end, spot), pen)
