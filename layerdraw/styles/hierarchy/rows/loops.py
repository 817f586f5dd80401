"""Edges from a node to itself, drawn relative to its centre."""

from __future__ import annotations

from layerdraw.drawing import Route
from layerdraw.geometry import Point
from layerdraw.geometry.curves import polyline_curve, rounded_curve
from layerdraw.geometry.shape import Shape
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.rows.layered import Layered

_FIRST_REACH = 22
_STEP = 10
_LABEL_GAP = 4


def draw_loops(layered: Layered, node: int, square: bool) -> dict[int, Route]:
    """Nested loops on one side of the node, each label just outside its loop."""
    scene = layered.model.scene
    shape = scene.shapes[node]
    side = -1 if scene.sideways else 1
    edges = layered.loops[node]
    routes = {}
    reach, half = shape.width / 2 + _FIRST_REACH, 9.0
    lane: float = ports.FIRST_LANE
    for i, e in enumerate(edges):
        corners = _round_the_node(layered.model.ports.get(e), shape, side, lane)
        if corners:
            curve = polyline_curve(corners) if square else rounded_curve(corners, 14)
            lane += ports.LANE_STEP
            reach = max(reach, *(side * x for x, _ in corners))
        else:
            mouth = shape.height / 2 * (0.3 + 0.4 * i / len(edges))
            curve = _plain_loop(shape, side, reach, mouth, max(half, mouth + 3), square)
        routes[e] = route = Route(curve)
        if e in layered.labels:
            width, height = layered.labels[e]
            route.labels = {"label": (side * (reach + _LABEL_GAP + width / 2), 0)}
            reach += width + _LABEL_GAP
            half = max(half, height / 2)
        reach += _STEP
        half += 4
    return routes


def _plain_loop(
    shape: Shape, side: int, reach: float, mouth: float, half: float, square: bool
) -> list[Point]:
    (x0, y0), (x1, y1) = (shape.boundary(side * shape.width / 2, y) for y in (-mouth, mouth))
    far = side * reach
    if square:
        return polyline_curve([(x0, y0), (far, y0), (far, y1), (x1, y1)])
    shoulder = x0 + (far - x0) * 0.45
    rise = 1.35 * half
    return [
        *((x0, y0), (shoulder, -rise - 2), (far, -rise)),
        *((far, 0), (far, rise), (shoulder, rise + 2), (x1, y1)),
    ]


def _round_the_node(
    pair: tuple[ports.Port | None, ports.Port | None] | None, shape: Shape, side: int, lane: float
) -> list[Point]:
    """The corners of the shorter way between two ports along a ring; none if they coincide."""
    if pair is None:
        return []
    x, y = shape.boundary(side, 0)
    a, b = (
        ports.exit_of(port or ports.Port((x, y, x, y), (side, 0)), shape, 1, side) for port in pair
    )
    half_width, half_height = shape.width / 2 + lane, shape.height / 2 + lane
    if (a.x, a.y) == (b.x, b.y):
        if (a.dx, a.dy) == (side, 0) and a.y == 0:
            return []
        out = (half_width - abs(a.x)) * a.dx, (half_height - abs(a.y)) * a.dy
        tips = [
            (a.x + out[0] + s * a.dy, a.y + out[1] - s * a.dx) for s in (-lane * 0.7, lane * 0.7)
        ]
        return [(a.x, a.y), *tips, (a.x, a.y)]
    ring = [(half_width * sx, half_height * sy) for sx, sy in ((1, -1), (1, 1), (-1, 1), (-1, -1))]

    def onto_ring(exit: ports.Exit) -> tuple[Point, int]:
        """Where the edge meets the ring, and the next corner clockwise."""
        if exit.dy:
            return (exit.x, exit.dy * half_height), 0 if exit.dy < 0 else 2
        return (exit.dx * half_width, exit.y), 1 if exit.dx > 0 else 3

    (start, first), (stop, last) = onto_ring(a), onto_ring(b)
    clockwise = [ring[(first + i) % 4] for i in range((last - first) % 4)]
    counter = [ring[(first - 1 - i) % 4] for i in range((first - last) % 4)]
    way = min(clockwise, counter, key=lambda way: (len(way), -side * sum(x for x, _ in way)))
    return [(a.x, a.y), start, *way, stop, (b.x, b.y)]
