"""How edges leave the nodes that have ports, loops, arches or shared ends."""

from __future__ import annotations

import math
from collections import Counter
from itertools import pairwise

from layerdraw.geometry.curves import flatten
from layerdraw.kernels.hierarchy.corridors import OVERHEAD
from layerdraw.kernels.hierarchy.obstacles import Obstacles
from layerdraw.styles.hierarchy.placement.vertical import Bands
from layerdraw.styles.hierarchy.routing.ends import End
from layerdraw.styles.hierarchy.rows.room import Room

_STAGGER = 6
"""Between edges that leave one port, where they bend."""
_PORT_HOLD, _SHARED_HOLD = 2, 11
"""How far outside its node an edge stays straight; a shared end has one whole arrowhead."""
_OPEN = 1e6
"""No limit, in a number small enough to be staggered."""
_LOOP_CLEARANCE = 4


def preset_nodes(room: Room) -> set[int]:
    """The nodes at which edges may not simply head for their goal from the centre."""
    layered = room.layered
    model = layered.model
    nodes = {*layered.loops, *model.junctions, *(node for _, node in model.shared_ends)}
    for e, pair in model.ports.items():
        nodes.update(node for node, port in zip(model.ends[e], pair, strict=True) if port)
    nodes.update(node for flat in room.flats if flat.facing for node in (flat.left, flat.right))
    return nodes


def preset_ends(
    found: Obstacles, room: Room, bands: Bands, node: int, facing: int, side: list[End]
) -> None:
    """Give the router the starts and the gates of the ends on one side of a node."""
    row, shape = room.layered.row_of[node], room.layered.model.scene.shapes[node]
    at = 2 * node + (facing > 0)
    found.is_preset[node] = 1
    if any(end.is_arch for end in side):
        found.reach[at] = room.reach[facing][row]
    if any(end.is_arch or end.lead is not None for end in side):
        found.flat[node] = 1
    _open_gates(side, room, node, found.x[node], found.reach[at] + OVERHEAD, facing)
    for end in side:
        if not end.is_arch:
            number = 2 * end.edge + (facing < 0)
            found.end_x[number], found.end_y[number] = end.x, bands.centre[row] + end.y
            found.end_low[number], found.end_high[number] = end.low, end.high
            if end.lead is not None:
                inside = max(0, shape.height / 2 - facing * end.y)
                outside = _SHARED_HOLD if end.shared is not None else _PORT_HOLD
                found.end_hold[number] = inside + (outside if shape.height else 0)


def _open_gates(
    side: list[End], room: Room, node: int, centre: float, height: float, facing: int
) -> None:
    """Where each edge may be at this height: clear of the loops, and in order with the others.

    The limits are staggered, so that edges that bend at one stay apart.
    """
    width = room.layered.model.scene.shapes[node].width
    low, high = centre - room.left[node], centre + room.right[node]
    least, most = _between_loops(room, node, height, facing)
    step = min(_STAGGER, width / (2 * len(side)))
    sharing = Counter(end.x for end in side)
    for end in side:
        end.low, end.high = centre + least, centre + most
        if end.is_fixed:
            end.low = end.high = end.x
        elif end.lead is not None:
            play = step * (sharing[end.x] - 1)
            end.low, end.high = max(low, end.x - play), min(high, end.x + play)
    for a, b in pairwise(side):
        b.low = max(b.low, a.low + (0 if b.is_fixed else step))
    for b, a in pairwise(reversed(side)):
        a.high = min(a.high, b.high - (0 if a.is_fixed else step))
    for end in side:
        if end.is_fixed:
            end.low = end.high = end.x
        elif end.low > end.high:
            end.low = end.high = min(max((end.low + end.high) / 2, low), high)


def _between_loops(room: Room, node: int, height: float, facing: int) -> tuple[float, float]:
    """How far left and right of the centre an edge may be at this height, and miss the loops."""
    layered = room.layered
    half = layered.model.scene.shapes[node].width / 2
    limit = {-1: _OPEN, 1: _OPEN}
    for e in layered.loops.get(node, ()):
        route = room.loops[e]
        points = flatten(route.curve)
        if route.labels and e in layered.labels:
            (x, y), (width, label_height) = route.labels["label"], layered.labels[e]
            points.append((x - math.copysign(width / 2, x), y + facing * label_height / 2))
        for x, y in points:
            if facing * y > 0:
                # From the furthest start, past this point.
                slope = (abs(x) - _LOOP_CLEARANCE - half / 2) / (facing * y + _LOOP_CLEARANCE)
                side = 1 if x > 0 else -1
                limit[side] = min(limit[side], max(half, half / 2 + slope * height))
    return -limit[-1], limit[1]
