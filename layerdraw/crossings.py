"""Count the crossings in a picture from its geometry.

Two edges cross wherever they meet, touch or run together, except beside a node that they share.
Loops and invisible edges are left out.
"""

from __future__ import annotations

from array import array
from collections.abc import Collection, Sequence
from itertools import chain
from typing import NamedTuple

from layerdraw import attributes
from layerdraw.drawing import Drawing, Point
from layerdraw.geometry import STEPS_PER_CURVE
from layerdraw.kernels.meetings import Meetings
from layerdraw.shape import Box

FAN_MARGIN = 12.0
"""Edges that share a node crowd together within this distance of it."""
_FLAT = 0.04


class Line(NamedTuple):
    """A polyline, or a Bézier chain, between two nodes given by number."""

    points: Sequence[Point]
    source: int
    target: int
    curved: bool = False


def count_crossings(drawing: Drawing, among: Collection[int] | None = None) -> int:
    """The crossings of the drawing, or only those on the edges numbered in `among`."""
    edges, meetings = _meetings_of(drawing, among)
    return meetings.find(0 if among is None else sum(edge not in among for edge in edges), None)


def crossing_pairs(drawing: Drawing) -> list[tuple[int, int]]:
    """The numbers of the two edges at each crossing, the lower one first."""
    edges, meetings = _meetings_of(drawing, None)
    pairs: list[tuple[int, int]] = []
    meetings.find(0, pairs)
    return [(edges[a], edges[b]) for a, b in pairs]


def meeting_lines(lines: Sequence[Line], boxes: Sequence[Box], first: int) -> list[tuple[int, int]]:
    """Each meeting of a line from `first` on with an earlier one, outside a shared node's box."""
    pairs: list[tuple[int, int]] = []
    _meetings(lines, boxes).find(first, pairs)
    return pairs


def _meetings_of(drawing: Drawing, last: Collection[int] | None) -> tuple[list[int], Meetings]:
    index = {id: i for i, id in enumerate(drawing.nodes)}
    edges = drawing.graph.edges
    visible = [
        i
        for i, edge in enumerate(edges)
        if edge.source != edge.target and not attributes.is_invisible(edge.attrs)
    ]
    if last is not None:
        visible.sort(key=last.__contains__)
    lines = []
    for i in visible:
        route, source, target = drawing.edges[i], index[edges[i].source], index[edges[i].target]
        lines.append(Line(route.centre_line or route.curve, source, target, not route.centre_line))
    boxes = []
    for node in drawing.nodes.values():
        dx, dy = node.width / 2 + FAN_MARGIN, node.height / 2 + FAN_MARGIN
        boxes.append((node.x - dx, node.y - dy, node.x + dx, node.y + dy))
    return visible, _meetings(lines, boxes)


def _meetings(lines: Sequence[Line], boxes: Sequence[Box]) -> Meetings:
    xy = list(chain.from_iterable(chain.from_iterable(line.points for line in lines)))
    low = min(xy, default=0.0) // 1
    extent = max(xy, default=0.0) - low
    # A multiple of 100 keeps finished coordinates exact, and so lines that touch still touch.
    scale = 100.0 * 512
    while extent * scale >= 2**30:
        scale /= 2
    sizes = array("i", [len(line.points) for line in lines])
    meetings = Meetings(
        sum(sizes) * STEPS_PER_CURVE // 3,
        array("i", [end for line in lines for end in (line.source, line.target)]),
        array("q", [int((side - low) * scale + 0.5) for box in boxes for side in box]),
    )
    meetings.load(
        array("q", [int((value - low) * scale + 0.5) for value in xy]),
        sizes,
        array("i", [line.curved for line in lines]),
        round(_FLAT * scale),
    )
    return meetings
