"""Ports and compass points: where an edge meets its node, and how it gets clear of it."""

from __future__ import annotations

from layerdraw.errors import warn
from layerdraw.geometry import Box, Point
from layerdraw.geometry.shape import Shape
from layerdraw.light_dataclasses import dataclass
from layerdraw.styles.common.scene import Scene

_COMPASS = {
    "n": (0, -1),
    "ne": (1, -1),
    "e": (1, 0),
    "se": (1, 1),
    "s": (0, 1),
    "sw": (-1, 1),
    "w": (-1, 0),
    "nw": (-1, -1),
}
_ANY_SIDE = ("", "c", "_")
_RIM = 14
"""A table's outer cells lie this far inside the node's outline at most."""
_UNEVEN = 3
"""Two rims that differ by more than this are not the same margin."""
_OFF_THE_TEXT = 0.6
"""How far from its middle an edge leaves an inner field, as a share of its half width."""
FIRST_LANE = 18
"""From a node to the first edge that goes round it: an arrowhead and a bend."""
LANE_STEP = 6
"""To each further one. They come from one node, so they may run close."""


@dataclass(frozen=True, slots=True)
class Port:
    """A part of a node, in the frame and relative to its centre, and the way out if it is named."""

    box: Box
    heading: tuple[int, int] | None


@dataclass(frozen=True, slots=True)
class Exit:
    """The point where an edge leaves a port, and its direction there."""

    x: float
    y: float
    dx: int
    dy: int


def find_port(scene: Scene, node: int, spec: str) -> Port | None:
    if spec in _ANY_SIDE:
        return None
    shape = scene.shapes[node]
    name, compass = spec, ""
    if spec not in shape.ports:
        name, _, compass = spec.rpartition(":")
        if compass not in _COMPASS and compass not in _ANY_SIDE:
            name, compass = spec, ""
    heading = None
    if compass in _COMPASS:
        dx, dy = scene.to_frame(_COMPASS[compass])
        heading = int(dx), int(dy)
    if name in shape.ports:
        return Port(shape.ports[name], heading)
    if name and shape.ports:
        warn(f"node {scene.ids[node]} has no port {name}; the edge ends at the node")
    if heading is None:
        return None
    x, y = shape.boundary(heading[0] * shape.width, heading[1] * shape.height)
    return Port((x, y, x, y), heading)


def exit_of(port: Port, shape: Shape, facing: int, side: int) -> Exit:
    """The way out for an edge that goes down (`facing` 1) or up (-1).

    A field is left by the shortest way out of the node; by `side` if left and right are as good.
    """
    left, top, right, bottom = port.box
    aside = 0.0
    if port.heading is not None:
        dx, dy = port.heading
    else:
        depth = shape.height / 2 - (bottom if facing > 0 else -top)
        left_depth, right_depth = shape.width / 2 + left, shape.width / 2 - right
        nearer = min(left_depth, right_depth)
        # A whole row of a table has the same rim below as beside, unless another row follows.
        is_row = max(left_depth, right_depth) <= _RIM and right - left > 2 * (bottom - top)
        is_covered = is_row and abs(top + bottom) > _UNEVEN and depth > nearer + _UNEVEN
        if depth <= max(_RIM, nearer) and not is_covered:
            dx, dy = 0, facing
            # On the way through other fields, keep off the middle, where their text is.
            aside = _OFF_THE_TEXT * side if depth > _RIM else 0
        elif abs(left_depth - right_depth) > _RIM:
            dx, dy = 1 if right_depth < left_depth else -1, 0
        else:
            dx, dy = side, 0
    x = (left + right) / 2 + (dx + aside) * (right - left) / 2
    return Exit(x, (top + bottom) / 2 + dy * (bottom - top) / 2, dx, dy)


def exits_of(port: Port, shape: Shape, side: int, facing: int) -> list[Exit]:
    """The ways out that cross no other field, `side` and `facing` first; or else the shortest."""
    if port.heading is not None:
        return [exit_of(port, shape, 1, side)]
    left, top, right, bottom = port.box
    depths = {
        (-1, 0): shape.width / 2 + left,
        (1, 0): shape.width / 2 - right,
        (0, -1): shape.height / 2 + top,
        (0, 1): shape.height / 2 - bottom,
    }
    ways = (side, 0), (-side, 0), (0, facing), (0, -facing)
    headings = [way for way in ways if depths[way] <= _RIM]
    found = [exit_of(Port(port.box, heading), shape, 1, side) for heading in headings]
    return found or [exit_of(port, shape, facing, side)]


def opens_sideways(port: Port, shape: Shape, side: int) -> bool:
    """Whether an edge can leave the port straight to the left (-1) or the right (1)."""
    if port.heading is not None:
        return port.heading[0] == side
    return shape.width / 2 - (port.box[2] if side > 0 else -port.box[0]) <= _RIM


def lane_side(exit: Exit, facing: int, side: int) -> int:
    """The side of the node that the edge must go round; 0 if it leaves the right way at once."""
    if exit.dy == facing:
        return 0
    return exit.dx or (side if abs(exit.x) < 1 else 1 if exit.x > 0 else -1)


def offset(port: Port | None, shape: Shape, facing: int, side: int = 0) -> float:
    """How far right of the centre the edge leaves: a key that orders the edges of one node.

    With no `side`, an edge that may go round either way counts as leaving from the centre.
    """
    if port is None:
        return 0
    exit = exit_of(port, shape, facing, side)
    if exit.dy == facing:
        return exit.x
    # The further round the outline it starts, the further out it must pass.
    around = shape.width / 2 + shape.height / 2 - facing * exit.y
    if exit.dy:
        around += shape.width / 2 - abs(exit.x)
    return lane_side(exit, facing, side) * around


def stub(exit: Exit, shape: Shape, side: int, lane: float) -> list[Point]:
    """The corners from the exit to a lane that runs this far beside the node."""
    x = side * (shape.width / 2 + lane)
    if exit.dy == 0:
        return [(exit.x, exit.y), (x, exit.y)]
    y = exit.dy * (shape.height / 2 + lane)
    return [(exit.x, exit.y), (exit.x + exit.dx * lane / 2, y), (x, y)]
