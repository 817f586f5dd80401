"""Where edges start on their nodes, side by side in the order of the rows."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from itertools import groupby, pairwise

from layerdraw.geometry import Point
from layerdraw.geometry.shape import Shape
from layerdraw.kernels.isotonic import Isotonic
from layerdraw.light_dataclasses import dataclass
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.rows.room import Room

_FAR = 1e9
"""Where an arch heads: further aside than any edge between rows."""
_PARALLEL_STEP = 10
_ARCH_STEP = 8
"""Between parallel edges, and beside an arch: about the width of an arrowhead."""
_SHARED_STEP = 14
"""Beside a shared end, whose arrowhead stands upright; on an ellipse some of it is lost."""
_ORDER_KEEPING = 1 / 16
"""The share of an arch's step that other ends keep, since they part on their way out anyway."""
_LABEL_AIR = 20
"""Beside an end's label: its gap, and enough for the next edge to be plainly further off."""
_INSIDE_PORTS = 0.7
"""Ends without a port keep within this share of the way to the nearest port."""
_SURPLUS_SHARE = 0.45
"""Of what a node is wider than tall, the share by which one or two ends leave its centre."""
_HALF_WAY = 24
"""An end that heads this far past its range moves half way out."""
_LAYER_PITCH = 72
"""The usual distance between layers, by which an edge's slant is judged."""
_WAIST = 0.72
"""The share of a node's width that its edges use; further out an ellipse is too steep."""


@dataclass(slots=True)
class End:
    """One end of an edge on the top or the bottom of a node. From (x, y) on it only moves away."""

    edge: int
    node: int
    toward: float
    """The x of what it reaches next; far to one side for an arch."""
    tie: float = 0
    key: float = 0
    x: float = 0
    y: float = 0
    """Relative to the row's centre line."""
    lead: list[Point] | None = None
    """For a port, the corners before (x, y), relative to the node. Without one, x and y are
    inside the node, and the route is cut at the outline."""
    shared: int | None = None
    """Ends with the same number meet the node as one line."""
    low: float = 0
    high: float = 0
    """Where it may leave the row's band."""

    @property
    def is_arch(self) -> bool:
        return abs(self.toward) > _FAR / 2

    @property
    def is_fixed(self) -> bool:
        """Whether it leaves the row's band just where it starts."""
        return bool(self.lead) or self.is_arch or self.shared is not None


class Ends:
    """Needs an x for every item. The ends of a node do not cross, unless their ports make them."""

    def __init__(
        self, room: Room, x: Sequence[float], nodes: Collection[int] | None = None
    ) -> None:
        """The ends at all nodes; or only at these, and where labels must fit between ends."""
        layered = room.layered
        self.of_edge: dict[int, tuple[End, End]] = {}
        """The upper and lower end of a chain, or the left and right end of an arch."""
        self.of_side: dict[tuple[int, int], list[End]] = {}
        """By node and facing (1 for the bottom), from left to right."""
        crowded = (node for (node, _), widths in room.end_labels.items() if len(widths) > 1)
        self._nodes: Collection[int] = range(layered.nodes) if nodes is None else {*nodes, *crowded}
        for e, chain in layered.chains.items() if self._nodes else ():
            if chain[0] not in self._nodes and chain[-1] not in self._nodes:
                continue
            upper, lower = End(e, chain[0], x[chain[1]]), End(e, chain[-1], x[chain[-2]])
            if e in layered.model.ports:
                upper.tie = layered.port_offset(e, chain[1], -1)
                lower.tie = layered.port_offset(e, chain[-2], 1)
            self._add(upper, 1, lower, -1)
        for flat in room.flats:
            if flat.facing:
                left = End(flat.edge, flat.left, _FAR - flat.offset)
                right = End(flat.edge, flat.right, flat.offset - _FAR)
                self._add(left, flat.facing, right, flat.facing)
        lanes: dict[tuple[int, int], int] = {}
        shapes = layered.model.scene.shapes
        for (node, facing), ends in self.of_side.items():
            found = (
                {e.edge: layered.port_at(e.edge, node) for e in ends} if layered.model.ports else {}
            )
            for end in ends if found else ():
                side = 1 if end.toward >= x[node] else -1
                end.key = ports.offset(found[end.edge], shapes[node], facing, side)
            if len(ends) > 1:
                ends.sort(key=lambda end: (end.key, end.toward, end.tie, end.edge))
            groups = _groups(ends, layered.model)
            followers = {end.edge for group in groups for end in group if end is not _middle(group)}
            free = [e for e in ends if found.get(e.edge) is None and e.edge not in followers]
            if free:
                limit = min(
                    (_INSIDE_PORTS * abs(end.key) for end in ends if end.key), default=math.inf
                )
                _spread(free, shapes[node], x[node], limit, room.end_labels.get((node, facing), {}))
            for end in _from_the_middle(ends) if found else ():
                if port := found[end.edge]:
                    _attach(end, port, shapes[node], x[node], facing, lanes)
            for group in groups:
                _share(group, shapes[node], x[node], facing, room.square, len(group) == len(ends))

    def _add(self, first: End, first_facing: int, second: End, second_facing: int) -> None:
        self.of_edge[first.edge] = first, second
        for end, facing in (first, first_facing), (second, second_facing):
            if end.node in self._nodes:
                self.of_side.setdefault((end.node, facing), []).append(end)


def _groups(ends: list[End], model: Model) -> list[list[End]]:
    """Mark the ends that meet their node as one line, and list each such line's."""
    groups: dict[int, list[End]] = {}
    for end in ends if model.junctions or model.shared_ends else ():
        is_junction = end.node in model.junctions
        end.shared = 0 if is_junction else model.shared_ends.get((end.edge, end.node))
        if end.shared is not None:
            groups.setdefault(end.shared, []).append(end)
    return list(groups.values())


def _middle(group: list[End]) -> End:
    return group[len(group) // 2]


def _share(
    group: list[End], shape: Shape, centre: float, facing: int, square: bool, is_alone: bool
) -> None:
    """Bring the ends of one line to where the middle one is."""
    leader = _middle(group)
    x, y, lead = leader.x, leader.y, leader.lead
    if lead is None and not square:
        aside, y = shape.boundary(0 if is_alone else x - centre, facing * shape.height / 2)
        x, lead = centre + aside, []
    for end in group:
        end.x, end.y, end.lead = x, y, lead


def _from_the_middle(ends: list[End]) -> list[End]:
    return [end for end in reversed(ends) if end.key < 0] + [end for end in ends if end.key >= 0]


def _attach(
    end: End,
    port: ports.Port,
    shape: Shape,
    centre: float,
    facing: int,
    lanes: dict[tuple[int, int], int],
) -> None:
    wish = 1 if end.toward >= centre else -1
    exit = ports.exit_of(port, shape, facing, wish)
    side = ports.lane_side(exit, facing, wish)
    corners = [(exit.x, exit.y)]
    if side:
        taken = lanes.get((end.node, side), 0)
        lanes[end.node, side] = taken + 1
        corners = ports.stub(exit, shape, side, ports.FIRST_LANE + ports.LANE_STEP * taken)
    end.lead = corners[:-1]
    end.x, end.y = centre + corners[-1][0], corners[-1][1]


def _spread(
    ends: list[End], shape: Shape, centre: float, limit: float, label_widths: dict[int, float]
) -> None:
    """Start edges on the node's centre line, each shifted toward where it goes.

    A vertical edge stays in the middle. Wide nodes and crowded ones use more of their width.
    """
    limit = min(limit, waist_of(shape))
    reach = min(
        limit, _SURPLUS_SHARE * max(0, shape.width - shape.height) if len(ends) < 3 else limit
    )
    for end in ends:
        run = end.toward - centre
        end.x = centre + reach * run / (abs(run) + reach + _HALF_WAY)
    if len(ends) == 1:
        return
    for toward, group in groupby(ends, key=lambda end: end.toward):
        twins = list(group)
        if len(twins) > 1:
            slant = math.hypot(1, (toward - centre) / _LAYER_PITCH)
            step = min(_PARALLEL_STEP * slant, 2 * limit / (len(twins) - 1))
            span = step * (len(twins) - 1)
            start = max(centre - limit, min(twins[0].x - span / 2, centre + limit - span))
            for i, end in enumerate(twins):
                end.x = start + i * step
    # Twins and arches may have overtaken their neighbours.
    least = min(_ARCH_STEP, 2 * limit / len(ends))
    line = Isotonic(len(ends))
    line.add(ends[0].x, 1, 0)
    for a, b in pairwise(ends):
        step = least if a.is_arch or b.is_arch else least * _ORDER_KEEPING
        if a.shared is not None or b.shared is not None:
            step = _SHARED_STEP
        if a.edge in label_widths and b.edge in label_widths:
            step = min(label_widths[a.edge], label_widths[b.edge]) + _LABEL_AIR
        line.add(b.x, 1, step)
    line.solve(centre - limit, centre + limit)
    for i, end in enumerate(ends):
        end.x = line.x[i]


def waist_of(shape: Shape) -> float:
    """How far from the node's centre an edge may start."""
    if shape.polygon is None:
        return _WAIST * shape.width / 2
    return _WAIST * min(shape.boundary(1, 0)[0], -shape.boundary(-1, 0)[0])
