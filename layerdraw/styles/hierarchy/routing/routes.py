"""Turn the placed rows into a route for every edge."""

from __future__ import annotations

import math

from layerdraw.drawing import Route
from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import (
    between,
    flatten,
    is_straight,
    polyline_curve,
    rounded_curve,
    trim_start,
    within_strip,
)
from layerdraw.geometry.shape import Shape
from layerdraw.graph import attributes
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.placement.vertical import channel_heights, stack_rows
from layerdraw.styles.hierarchy.routing.ends import End, Ends
from layerdraw.styles.hierarchy.routing.ortho import OrthoRoutes
from layerdraw.styles.hierarchy.routing.taut import TautRoutes
from layerdraw.styles.hierarchy.rows.flats import Flat
from layerdraw.styles.hierarchy.rows.room import LABEL_GAP, Room

_CORNER_RADIUS = 14
_LABEL_PLAY = 3


class Routes:
    """Stacks the rows, leaving the room that edges of this shape need, and routes the edges."""

    def __init__(self, room: Room, x: list[float], shape: str) -> None:
        self.room, self.x, self.shape = room, x, shape
        self.layered = layered = room.layered
        self.model = layered.model
        self.ends = Ends(room, x)
        self.router: OrthoRoutes | TautRoutes
        if shape == "ortho":
            self.router = OrthoRoutes(room, x, self.ends)
            self.bands = stack_rows(room, x, self.router.channel_heights())
        else:
            self.bands = stack_rows(room, x, channel_heights(room, x))
            self.router = TautRoutes(room, x, self.bands, self.ends)
        self.centres = [(x[v], self.bands.centre[layered.row_of[v]]) for v in range(layered.nodes)]

    def all(self) -> list[Route]:
        routes = {e: self._chain(e) for e in self.layered.chains}
        routes.update((flat.edge, self._flat(flat)) for flat in self.room.flats)
        routes.update((e, self._loop(e, route)) for e, route in self.room.loops.items())
        for e in self.layered.labels:
            routes[e].labels = {self.layered.label_key(e): (routes[e].labels or {})["label"]}
        return [self._clipped(e, routes[e]) for e in range(len(routes))]

    def _chain(self, edge: int) -> Route:
        upper, lower = self.ends.of_edge[edge]
        router, item = self.router, self.layered.label_item.get(edge)
        if isinstance(router, OrthoRoutes):
            curve = polyline_curve(router.corners(edge, self.bands))
        elif self.shape == "spline":
            curve = router.curve(edge)
        elif self.shape == "line" and item is None and not (upper.lead or lower.lead):
            corners = router.corners(edge)
            curve = polyline_curve([corners[0], corners[-1]])
        else:
            curve = polyline_curve(router.corners(edge))
        curve = self._from_node(self._from_node(curve, upper)[::-1], lower)
        route = Route(curve if self.layered.is_turned(edge) else curve[::-1])
        if item is not None:
            route.labels = {"label": self._label_centre(edge, item, curve)}
        return route

    def _label_centre(self, edge: int, item: int, curve: list[Point]) -> Point:
        """Close beside the curve, on the side where its item has the room."""
        side, (width, height) = self.room.label_side, self.layered.labels[edge]
        y = self.bands.centre[self.layered.row_of[item]]
        beside = within_strip(flatten(curve), 1, y - height / 2, y + height / 2)
        furthest = side * self.x[item] + _LABEL_PLAY
        reach = max((side * x for piece in beside for x, _ in piece), default=furthest)
        return side * (min(reach, furthest) + LABEL_GAP + width / 2), y

    def _from_node(self, curve: list[Point], end: End) -> list[Point]:
        """Make the curve start on the node's outline, or at its port."""
        cx, cy = self.centres[end.node]
        if end.lead is None:
            return _cut_at_outline(curve, self.model.scene.shapes[end.node], cx, cy)
        if not end.lead:
            return curve
        lead = [(cx + x, cy + y) for x, y in end.lead]
        if self.shape == "ortho":
            lead[1:] = [(lead[0][0], y) for _, y in lead[1:]]
        # The first piece of the curve runs straight along the lane.
        return self._bent([*lead, curve[0], curve[3]]) + curve[4:]

    def _bent(self, corners: list[Point]) -> list[Point]:
        if self.shape in ("ortho", "polyline"):
            return polyline_curve(corners)
        return rounded_curve(corners, _CORNER_RADIUS)

    def _flat(self, flat: Flat) -> Route:
        row = self.layered.row_of[flat.left]
        centre = self.bands.centre[row]
        height = self.layered.labels.get(flat.edge, (0, 0))[1]
        if flat.facing:
            y = centre + flat.facing * (self.room.core[flat.facing][row] + flat.offset)
            label_y = y + flat.facing * (height / 2 + 1)
            left, right = self.ends.of_edge[flat.edge]
            corners = [*self._rise(left, y), *self._rise(right, y)[::-1]]
        else:
            label_y = centre + self.room.level(flat) - LABEL_GAP - height / 2
            left, right = self._side_end(flat, flat.left, 1), self._side_end(flat, flat.right, -1)
            corners = [(end.x, centre + end.y) for end in (left, right)]
            if self.shape == "ortho" and left.y != right.y:
                middle = between(corners[0], corners[1], 0.5)[0]
                corners[1:1] = (middle, centre + left.y), (middle, centre + right.y)
        curve = self._bent(corners)
        for end in left, right:
            curve = (self._from_node(curve, end) if end.lead is None else curve)[::-1]
        route = Route(curve if self.model.ends[flat.edge][0] == flat.left else curve[::-1])
        if flat.edge in self.layered.labels:
            start = self.x[flat.left] + self.room.right[flat.left]
            stop = self.x[flat.right] - self.room.left[flat.right]
            route.labels = {"label": ((start + stop) / 2, label_y)}
        return route

    def _rise(self, end: End, y: float) -> list[Point]:
        cx, cy = self.centres[end.node]
        lead = [(cx + dx, cy + dy) for dx, dy in end.lead or ()]
        return [*lead, (end.x, cy + end.y), (end.x, y)]

    def _side_end(self, flat: Flat, node: int, side: int) -> End:
        port = self.layered.port_at(flat.edge, node)
        if port is None:
            return End(flat.edge, node, 0, x=self.x[node], y=flat.offset)
        sideways = ports.Port(port.box, port.heading or (side, 0))
        exit = ports.exit_of(sideways, self.model.scene.shapes[node], 1, side)
        return End(flat.edge, node, 0, x=self.x[node] + exit.x, y=exit.y, lead=[])

    def _loop(self, edge: int, route: Route) -> Route:
        cx, cy = self.centres[self.model.ends[edge][0]]
        labels = route.labels and {key: (cx + x, cy + y) for key, (x, y) in route.labels.items()}
        return Route([(cx + x, cy + y) for x, y in route.curve], labels=labels)

    def _clipped(self, edge: int, route: Route) -> Route:
        """Stop the route at the clusters of `ltail` and `lhead`; run on where `*clip` is off."""
        attrs = self.model.scene.graph.edges[edge].attrs
        if not attrs:
            return route
        ends = zip(
            self.model.ends[edge], self.model.clips(edge), ("tailclip", "headclip"), strict=True
        )
        for node, cluster, key in ends:
            if cluster:
                route.curve = _cut_at_box(route.curve, self.bands.boxes[cluster])
            elif not attributes.flag(attrs, key, True) and not self.layered.port_at(edge, node):
                route.curve = polyline_curve([self.centres[node], route.curve[0]]) + route.curve[1:]
            route.curve.reverse()
        return route


def _cut_at_box(curve: list[Point], box: Box) -> list[Point]:
    left, top, right, bottom = box
    return trim_start(curve, lambda p: left <= p[0] <= right and top <= p[1] <= bottom)


def _cut_at_outline(curve: list[Point], shape: Shape, cx: float, cy: float) -> list[Point]:
    contains = shape.contains
    if shape.polygon is None and (cut := _cut_line_at_ellipse(curve, shape, cx, cy)):
        return cut
    if not contains(curve[0][0] - cx, curve[0][1] - cy):
        # An orthogonal edge may come down beside a very small node.
        curve = polyline_curve([(cx, curve[0][1]), curve[0]]) + curve[1:]
    return trim_start(curve, lambda p: contains(p[0] - cx, p[1] - cy))


def _cut_line_at_ellipse(curve: list[Point], shape: Shape, cx: float, cy: float) -> list[Point]:
    """The usual case without a search; empty unless the first piece runs straight out."""
    a, b, c, d = curve[:4]
    if not (shape.width and shape.height and is_straight(a, b, c, d)):
        return []
    x, y = 2 * (a[0] - cx) / shape.width, 2 * (a[1] - cy) / shape.height
    dx, dy = 2 * (d[0] - a[0]) / shape.width, 2 * (d[1] - a[1]) / shape.height
    inside, along, square = 1 - x * x - y * y, x * dx + y * dy, dx * dx + dy * dy
    if inside <= 0 or square + 2 * along <= inside + 1e-3:
        return []
    start = between(a, d, (math.sqrt(along * along + square * inside) - along) / square)
    return [start, between(start, d, 1 / 3), between(start, d, 2 / 3), *curve[3:]]
