"""Turn the placed rows into a route for every edge."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from itertools import accumulate

from layerdraw.drawing import Route
from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import (
    between,
    flatten,
    polyline_curve,
    rounded_curve,
    trim_start,
    within_strip,
)
from layerdraw.geometry.shape import Shape
from layerdraw.graph import attributes
from layerdraw.kernels.geometry.clipping import Outlines
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.placement.vertical import Bands
from layerdraw.styles.hierarchy.routing.chains import Chains
from layerdraw.styles.hierarchy.routing.ends import End, Ends
from layerdraw.styles.hierarchy.rows.flats import Flat
from layerdraw.styles.hierarchy.rows.room import LABEL_GAP, Room

_CORNER_RADIUS = 14
"""Of arches and of the ways round to ports: what the first lane leaves beside an arrowhead."""
_MOST_UNPACKED = 300_000
"""With more items in the rows, the curves as tuples would take over 200 MB."""
_LABEL_PLAY = 3
"""How far a label may follow a curve that bulges into its room."""


class Routes:
    """Finishes the routes of the edges between layers, and makes those of flat edges and loops."""

    def __init__(
        self, room: Room, x: Sequence[float], bands: Bands, ends: Ends, shape: str
    ) -> None:
        self.room, self.x, self.bands, self.ends, self.shape = room, x, bands, ends, shape
        self.layered = layered = room.layered
        self.model = layered.model
        heights = [bands.centre[row] for row in layered.row_of[: layered.nodes]]
        self.centres = list(zip(x, heights, strict=False))
        self.outlines = _outlines(self.model.scene.shapes, self.centres)

    def all(self, chains: Chains) -> list[Route]:
        """A route for every edge, from its tail to its head and cut at their outlines or clusters.

        The label positions are proposals for `place_labels`. The cost is linear in the curves.
        """
        layered, edges = self.layered, self.model.scene.graph.edges
        routes = self._chains(chains.curves)
        for e, item in layered.label_item.items():
            routes[e].labels = {"label": self._label_centre(e, item, routes[e].curve, chains)}
        routes.update((flat.edge, self._flat(flat)) for flat in self.room.flats)
        routes.update((e, self._loop(e, route)) for e, route in self.room.loops.items())
        for e in layered.labels:
            if proposed := routes[e].labels:
                routes[e].labels = self._stacked(e, *proposed["label"])
        return [
            self._clipped(e, routes[e]) if edge.attrs else routes[e] for e, edge in enumerate(edges)
        ]

    def _stacked(self, edge: int, x: float, y: float) -> dict[str, Point]:
        """Share the room that the edge has for its labels between `label` and `xlabel`."""
        scene, key = self.model.scene, self.layered.label_key(edge)
        owner = scene.graph.edges[edge]
        if key == "label" and (lower := scene.label_size(owner, "xlabel")):
            upper = scene.label_size(owner, key) or lower
            return {key: (x, y - lower[1] / 2), "xlabel": (x, y + upper[1] / 2)}
        return {key: (x, y)}

    def _chains(self, curves: Iterable[tuple[int, list[Point]]]) -> dict[int, Route]:
        ends, layer, preset = self.model.ends, self.layered.layer, self.ends.of_edge
        cut_both, new_route = self.outlines.cut_both, Route
        if self.layered.graph.items > _MOST_UNPACKED:
            from layerdraw.styles.common.packed import PackedRoute

            new_route = PackedRoute
        routes = {}
        for e, curve in curves:
            tail, head = ends[e]
            if e in preset:
                upper, lower = preset[e]
                curve = self._from_node(self._from_node(curve, upper)[::-1], lower)
                if upper.node == tail:
                    curve.reverse()
            else:
                if layer[tail] < layer[head]:
                    curve.reverse()
                cut_both(curve, head, tail)
            routes[e] = new_route(curve)
        return routes

    def _label_centre(self, edge: int, item: int, curve: list[Point], chains: Chains) -> Point:
        """Close beside the curve, on the side where its dummy node has the room."""
        width, height = self.layered.labels[edge]
        side, inner = chains.label_places[item]
        y = self.bands.centre[self.layered.row_of[item]]
        top, bottom = y - height / 2, y + height / 2
        pieces = (curve[at : at + 4] for at in range(0, len(curve) - 3, 3))
        beside = [
            line
            for piece in pieces
            if min(piece[0][1], piece[3][1]) < bottom and max(piece[0][1], piece[3][1]) > top
            for line in within_strip(flatten(piece), 1, top, bottom)
        ]
        furthest = side * inner - LABEL_GAP + _LABEL_PLAY
        reach = max((side * x for piece in beside for x, _ in piece), default=furthest)
        return side * (min(reach, furthest) + LABEL_GAP + width / 2), y

    def _from_node(self, curve: list[Point], end: End) -> list[Point]:
        """Make the curve start on the node's outline, or at its port."""
        if end.lead is None:
            if not self.outlines.contains(end.node, *curve[0]):
                # An orthogonal edge may come down beside a very small node.
                curve = polyline_curve([(self.x[end.node], curve[0][1]), curve[0]]) + curve[1:]
            self.outlines.cut_start(curve, end.node)
            return curve
        if not end.lead:
            return curve
        # The first piece of the curve runs straight along the lane.
        return self._bent([*self._lead(end), curve[0], curve[3]]) + curve[4:]

    def _lead(self, end: End) -> list[Point]:
        cx, cy = self.centres[end.node]
        lead = [(cx + x, cy + y) for x, y in end.lead or ()]
        return [(lead[0][0], y) for _, y in lead] if self.shape == "ortho" else lead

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
                middle += flat.offset if left.y > right.y else -flat.offset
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
        return [*self._lead(end), (end.x, self.centres[end.node][1] + end.y), (end.x, y)]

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
        model = self.model
        attrs = model.scene.graph.edges[edge].attrs
        if not ("tailclip" in attrs or "headclip" in attrs or any(model.clips(edge))):
            return route
        found, keys = model.ports.get(edge, (None, None)), ("tailclip", "headclip")
        ends = zip(model.ends[edge], model.clips(edge), found, keys, strict=True)
        for node, cluster, port, key in ends:
            if cluster:
                route.curve = _cut_at_box(route.curve, self.bands.boxes[cluster])
            elif not attributes.flag(attrs, key, True):
                route.curve = self._from_centre(route.curve, node, port)
            route.curve = route.curve[::-1]
        return route

    def _from_centre(self, curve: list[Point], node: int, port: ports.Port | None) -> list[Point]:
        """Start the curve in the middle of its node or field. A compass point stays as it is."""
        x, y = self.centres[node]
        if port:
            if port.heading:
                return curve
            dx, dy = between(port.box[:2], port.box[2:], 0.5)
            x, y = x + dx, y + dy
        if self.shape == "ortho":
            (ax, ay), (bx, by) = curve[:2]
            x, y = (ax, y) if abs(ax - bx) < abs(ay - by) else (x, ay)
        return polyline_curve([(x, y), curve[0]]) + curve[1:]


def _outlines(shapes: list[Shape], centres: list[Point]) -> Outlines:
    looks = {shape: i for i, shape in enumerate(dict.fromkeys(shapes))}
    return Outlines(
        array("d", [x for x, _ in centres]),
        array("d", [y for _, y in centres]),
        array("i", map(looks.__getitem__, shapes)),
        array("d", [size / 2 for shape in looks for size in (shape.width, shape.height)]),
        array("i", accumulate((len(shape.polygon or ()) for shape in looks), initial=0)),
        array("d", [value for shape in looks for point in shape.polygon or () for value in point]),
    )


def _cut_at_box(curve: list[Point], box: Box) -> list[Point]:
    left, top, right, bottom = box
    return trim_start(curve, lambda p: left <= p[0] <= right and top <= p[1] <= bottom)
