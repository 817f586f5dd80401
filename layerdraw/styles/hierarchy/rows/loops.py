"""Edges from a node to itself, drawn relative to its centre."""

from __future__ import annotations

import math
from itertools import pairwise

from layerdraw.drawing import Route
from layerdraw.geometry import Point
from layerdraw.geometry.curves import between, flatten, polyline_curve, rounded_curve
from layerdraw.geometry.shape import Shape
from layerdraw.light_dataclasses import dataclass
from layerdraw.styles.common.labels import LABEL_GAP
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.rows.layered import Layered

_FIRST_REACH = 22
"""From the node to the tip of its first loop: about two arrowheads."""
_FIRST_HALF = 9.0
"""Half the height of that loop."""
_REACH_STEP, _HALF_STEP = 10, 4
"""From one loop to the next, whose tips are easier to tell apart than their flanks."""
_MOUTH = 0.3, 0.7
"""The shares of the node's half height at which the innermost and the outermost loop start."""
_SQUARE_MOUTH = 0.9
"""Square loops only part at the node, so they use more of it."""
_SHOULDER, _RISE = 0.45, 1.35
"""Where the control points lie, as shares of the reach and the half height, for a round drop."""
_SPLAY = 0.7
"""Half the width of a loop from a port to itself, as a share of its length."""
_CORNER_SHARE = 0.3
"""Of a label's height, what the next loop adds to its reach to get round the label's corners."""
_KEYS = ("label", "xlabel", "taillabel", "headlabel")


@dataclass(slots=True)
class Loop:
    route: Route
    outline: list[Point]
    """Points whose bounds hold the loop and its labels."""


def draw_loops(
    layered: Layered, node: int, square: bool, lane: float, quiet: int
) -> dict[int, Loop]:
    """Nested loops, each with its label just outside it and inside the next.

    Loops without ports lie on one side of the node. Those with ports go round it, from `lane` out,
    and by the `quiet` facing if the top and the bottom are as near.
    """
    scene = layered.model.scene
    shape = scene.shapes[node]
    side = -1 if scene.sideways else 1
    pairs = layered.model.ports
    # A loop from a port to itself is the smallest, and a plain one stretches round the others.
    edges = sorted(layered.loops[node], key=lambda e: len(set(pairs.get(e, ()))) or 3)
    loops = {}
    reach, half = shape.width / 2 + _FIRST_REACH, _FIRST_HALF
    clear = 0.0
    for i, e in enumerate(edges):
        sizes = [size for key in _KEYS if (size := scene.label_size(scene.graph.edges[e], key))]
        width = max((width for width, _ in sizes), default=0)
        height = math.fsum(height for _, height in sizes)
        corners = _round_the_node(pairs.get(e), shape, side, quiet, lane, square)
        if corners:
            curve = polyline_curve(corners) if square else rounded_curve(corners, lane)
            centre, depth = _beside_ring(corners, shape, width, height)
            lane += ports.LANE_STEP + (depth + 2 * LABEL_GAP if sizes else 0)
            outermost = max(side * x for x, _ in corners)
            reach = max(reach, outermost, side * centre[0] + width / 2)
            if sizes and side * centre[0] > shape.width / 2:
                half = clear = max(half, abs(centre[1]) + height / 2 + _HALF_STEP)
        else:
            if len(sizes) > 1:
                # Its labels stand one above the other, and each must be beside it.
                half, clear = max(half, height / 2), max(clear, height / 2 - _HALF_STEP)
            if square:
                curve = _square_loop(shape, side, reach, clear, i, len(edges))
            else:
                share = _MOUTH[0] + (_MOUTH[1] - _MOUTH[0]) * i / len(edges)
                curve = _round_loop(shape, side, reach, shape.height / 2 * share, half)
            centre = side * (reach + LABEL_GAP + width / 2), 0
            if sizes:
                reach += width + LABEL_GAP + _CORNER_SHARE * height
                half = max(half, height / 2 + _HALF_STEP)
                clear = max(clear, height / 2 + _HALF_STEP)
        x, y = centre
        outline = flatten(curve)
        if sizes:
            outline += (x - width / 2, y - height / 2), (x + width / 2, y + height / 2)
        proposed = {"label": centre} if len(sizes) == 1 and e in layered.labels else None
        loops[e] = Loop(Route(curve, labels=proposed), outline)
        reach += _REACH_STEP
        half += _HALF_STEP
        clear += _HALF_STEP if clear else 0
    return loops


def _square_loop(
    shape: Shape, side: int, reach: float, clear: float, index: int, count: int
) -> list[Point]:
    """Loop `index` of `count`, which steps outward if it must keep `clear` of the centre line."""
    mouth = (index + 1) * min(_REACH_STEP, _SQUARE_MOUTH * shape.height / 2 / (count + 0.5))
    (x0, y0), (x1, y1) = (shape.boundary(side * shape.width / 2, y) for y in (-mouth, mouth))
    far = side * reach
    if clear <= min(-y0, y1):
        return polyline_curve([(x0, y0), (far, y0), (far, y1), (x1, y1)])
    step = side * (shape.width / 2 + _FIRST_REACH * (1 - index / count / 2))
    outward = (step, y0), (step, -clear), (far, -clear), (far, clear), (step, clear), (step, y1)
    return polyline_curve([(x0, y0), *outward, (x1, y1)])


def _round_loop(shape: Shape, side: int, reach: float, mouth: float, half: float) -> list[Point]:
    (x0, y0), (x1, y1) = (shape.boundary(side * shape.width / 2, y) for y in (-mouth, mouth))
    far = side * reach
    shoulder = x0 + (far - x0) * _SHOULDER
    rise = _RISE * max(half, mouth + _HALF_STEP)
    return [
        *((x0, y0), (shoulder, -rise - 2), (far, -rise)),
        *((far, 0), (far, rise), (shoulder, rise + 2), (x1, y1)),
    ]


def _beside_ring(
    corners: list[Point], shape: Shape, width: float, height: float
) -> tuple[Point, float]:
    """The centre of a label outside a leg of the loop, and how deep the label is there.

    A leg beside the node is best, since the other edges leave through the top and the bottom.
    """

    def is_beside(a: Point, b: Point) -> bool:
        return min(abs(a[0]), abs(b[0])) > shape.width / 2 and a[0] * b[0] > 0

    a, b = max(pairwise(corners[1:-1]), key=lambda leg: (is_beside(*leg), math.dist(*leg)))
    x, y = between(a, b, 0.5)
    if is_beside(a, b):
        return (math.copysign(max(abs(a[0]), abs(b[0])) + LABEL_GAP + width / 2, x), y), width
    return (x, math.copysign(max(abs(a[1]), abs(b[1])) + LABEL_GAP + height / 2, y)), height


def _round_the_node(
    pair: tuple[ports.Port | None, ports.Port | None] | None,
    shape: Shape,
    side: int,
    quiet: int,
    lane: float,
    square: bool,
) -> list[Point]:
    """The corners of the shortest way between two ports along a ring; none for a plain loop."""
    if pair is None:
        return []
    x, y = shape.boundary(side, 0)
    both = [port or ports.Port((x, y, x, y), (side, 0)) for port in pair]
    # Fields may be left in several ways. Beside the node is best, as for the label.
    ways = [
        _along_ring(a, b, shape, side, lane, square)
        for a in ports.exits_of(both[0], shape, side, quiet)
        for b in ports.exits_of(both[1], shape, side, quiet)
    ]
    return min(ways, key=len)


def _inward(exit: ports.Exit, shape: Shape, most: float) -> Point:
    """A step from the exit along its side of the node, toward the middle and not off the node."""
    if exit.dy:
        return -math.copysign(min(most, shape.width / 2), exit.x), 0
    return 0, -math.copysign(min(most, shape.height / 2), exit.y)


def _along_ring(
    a: ports.Exit, b: ports.Exit, shape: Shape, side: int, lane: float, square: bool
) -> list[Point]:
    half_width, half_height = shape.width / 2 + lane, shape.height / 2 + lane

    def onto_ring(exit: ports.Exit) -> tuple[Point, int]:
        """Where the edge meets the ring, and the next corner clockwise."""
        if exit.dy:
            return (exit.x, exit.dy * half_height), 0 if exit.dy < 0 else 2
        return (exit.dx * half_width, exit.y), 1 if exit.dx > 0 else 3

    (start, first), (stop, last) = onto_ring(a), onto_ring(b)
    if (a.x, a.y) == (b.x, b.y):
        if (a.dx, a.dy) == (side, 0) and a.y == 0:
            return []
        if square:
            # Out and back side by side, which one point does not allow.
            dx, dy = _inward(a, shape, 2 * _HALF_STEP)
            return [(a.x, a.y), start, (start[0] + dx, start[1] + dy), (a.x + dx, a.y + dy)]
        out = (half_width - abs(a.x)) * a.dx, (half_height - abs(a.y)) * a.dy
        splay = _SPLAY * lane
        tips = [(a.x + out[0] + s * a.dy, a.y + out[1] - s * a.dx) for s in (-splay, splay)]
        return [(a.x, a.y), *tips, (a.x, a.y)]
    if math.dist(start, stop) < _HALF_STEP:
        # One field lies behind the other, so the two legs must part.
        dx, dy = _inward(b, shape, 2 * _HALF_STEP)
        return [(a.x, a.y), start, (stop[0] + dx, stop[1] + dy), (b.x + dx, b.y + dy)]
    ring = [(half_width * sx, half_height * sy) for sx, sy in ((1, -1), (1, 1), (-1, 1), (-1, -1))]
    clockwise = [ring[(first + i) % 4] for i in range((last - first) % 4)]
    counter = [ring[(first - 1 - i) % 4] for i in range((first - last) % 4)]
    way = min(clockwise, counter, key=lambda way: (len(way), -side * math.fsum(x for x, _ in way)))
    return [(a.x, a.y), start, *way, stop, (b.x, b.y)]
