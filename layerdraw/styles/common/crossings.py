"""Count the crossings in a picture from its geometry.

Two edges cross wherever they meet, touch or run together, except beside a node that they share.
Loops and invisible edges are left out.
"""

from __future__ import annotations

import math
from array import array
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import chain
from typing import NamedTuple

from layerdraw.drawing import Drawing
from layerdraw.geometry import Box, Point
from layerdraw.graph import attributes
from layerdraw.kernels.geometry.intersections import Intersections, value_range

FAN_MARGIN = 12.0
"""Edges that share a node crowd together within this distance of it."""
_LARGE_FAN = 1000
_FAN_WINDOW = 50
"""The edges of a large fan lie too close together for the grid to tell apart. To avoid trying every
pair, each is tried against this many of the others to either side."""
_FLAT = 0.04
"""A piece of curve that stays this close to its chord is one segment."""
_FINEST_SCALE = 100.0 * 512
"""A multiple of 100 keeps finished coordinates exact, and so lines that touch still touch."""


class Line(NamedTuple):
    """A polyline, or a Bézier chain, between two nodes given by number."""

    points: Sequence[Point]
    source: int
    target: int
    curved: bool = False


def count_crossings(drawing: Drawing, among: Collection[int] | None = None) -> int:
    """The crossings of the drawing, or only those on the edges numbered in `among`."""
    edges, lines, boxes = _picture(drawing)
    return _find(lines, boxes, [among is None or edge in among for edge in edges], None)


def crossing_pairs(drawing: Drawing) -> list[tuple[int, int]]:
    """The numbers of the two edges at each crossing."""
    edges, lines, boxes = _picture(drawing)
    pairs = meeting_lines(lines, boxes, 0)
    for at, (a, b) in enumerate(pairs):
        pairs[at] = edges[a], edges[b]
    return pairs


def meeting_lines(lines: Sequence[Line], boxes: Sequence[Box], first: int) -> list[tuple[int, int]]:
    """Each meeting of a line from `first` on with another, outside a shared node's box."""
    pairs: list[tuple[int, int]] = []
    _find(lines, boxes, [line >= first for line in range(len(lines))], pairs)
    return pairs


def _picture(drawing: Drawing) -> tuple[list[int], list[Line], list[Box]]:
    index = {id: i for i, id in enumerate(drawing.nodes)}
    visible, lines, boxes = [], [], []
    for i, (edge, route) in enumerate(zip(drawing.graph.edges, drawing.edges, strict=True)):
        is_hidden = route.implied or (edge.attrs and attributes.is_invisible(edge.attrs))
        if edge.source != edge.target and not is_hidden:
            visible.append(i)
            points = route.centre_line or route.curve
            lines.append(
                Line(points, index[edge.source], index[edge.target], not route.centre_line)
            )
    for node in drawing.nodes.values():
        dx, dy = node.width / 2 + FAN_MARGIN, node.height / 2 + FAN_MARGIN
        boxes.append((node.x - dx, node.y - dy, node.x + dx, node.y + dy))
    return visible, lines, boxes


def _find(
    lines: Sequence[Line],
    boxes: Sequence[Box],
    wanted: list[bool],
    pairs: list[tuple[int, int]] | None,
) -> int:
    order, fan = _by_fans(lines)
    found = _intersections([lines[line] for line in order], boxes)
    count = found.find(array("i", [wanted[line] for line in order]), fan, _FAN_WINDOW, pairs)
    if pairs:
        for at, (a, b) in enumerate(pairs):
            pairs[at] = order[a], order[b]
    return count


def _by_fans(lines: Sequence[Line]) -> tuple[list[int], array[int]]:
    """An order with the lines of each large fan together, by angle, and where each one's begins."""
    starts = array("i", range(len(lines)))
    if len(lines) <= _LARGE_FAN:
        return list(starts), starts
    degree = Counter(chain.from_iterable(line[1:3] for line in lines))
    fans: dict[int, list[tuple[float, int]]] = {
        node: [] for node, count in degree.items() if count > _LARGE_FAN
    }
    if not fans:
        return list(starts), starts
    order = []
    for number, (points, source, target, _) in enumerate(lines):
        if source in fans or target in fans:
            hub = max(source, target, key=degree.__getitem__)
            (x, y), (u, v) = points[0 if hub == source else -1], points[-1 if hub == source else 0]
            fans[hub].append((math.atan2(v - y, u - x), number))
        else:
            order.append(number)
    for fan in fans.values():
        starts[len(order) : len(order) + len(fan)] = array("i", [len(order)]) * len(fan)
        order += (number for _, number in sorted(fan))
    return order, starts


def _intersections(lines: Sequence[Line], boxes: Sequence[Box]) -> Intersections:
    points = [line.points for line in lines]
    low, high = value_range(points)
    low //= 1
    scale = _FINEST_SCALE
    while (high - low) * scale >= 2**30:
        scale /= 2
    shift, floor = 0.5 - low * scale, math.floor
    found = Intersections(
        array("i", [end for line in lines for end in line[1:3]]),
        array("q", [floor(side * scale + shift) for box in boxes for side in box]),
    )
    curved = array("i", [line.curved for line in lines])
    found.load(points, curved, scale, shift, round(_FLAT * scale))
    return found
