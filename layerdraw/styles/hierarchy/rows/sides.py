"""How many orthogonal edges each side of a node takes, and the room for those that go round."""

from __future__ import annotations

from collections import Counter

from layerdraw.geometry.shape import Shape
from layerdraw.graph import attributes
from layerdraw.light_dataclasses import dataclass
from layerdraw.styles.hierarchy.rows.layered import Layered

END_GAP = 11.0
"""Between two ends on one side: an arrowhead of a thick line, and a little air."""
FIRST_LANE = 16.0
"""From a node to an edge that runs beside it: an arrowhead and a piece of line."""
LANE_STEP = 8.0
"""Between two edges that run side by side."""
NODE_CLEARANCE = 9.0
"""The nearest that an edge comes to another node."""
_CORNER = 6.0
"""Ends keep this far from the corners of a box."""
_ROUND_SHARE = 0.7
"""The share of any other outline that ends use; further out it is too steep."""
_POINT = 8.0
"""A node no larger than this has no room for two ends on a side."""


@dataclass(frozen=True, slots=True)
class Sides:
    along: float
    """How far from the middle of the top or the bottom an edge may end."""
    across: float
    """The same for the left and the right."""
    is_diamond: bool
    is_point: bool

    def capacity(self, half: float) -> int:
        """How many ends look well on a side with this half length."""
        return 1 if self.is_diamond else 1 + int(2 * half / END_GAP)


def sides_of(shape: Shape) -> Sides:
    width, height = shape.width, shape.height
    if max(width, height) <= _POINT or not (width and height):
        return Sides(0, 0, is_diamond=False, is_point=True)
    along = min(shape.boundary(1, 0)[0], -shape.boundary(-1, 0)[0])
    across = min(shape.boundary(0, 1)[1], -shape.boundary(0, -1)[1])
    # Toward the corners of its box, a box reaches all the way, and a diamond half.
    reach = [
        2 * abs(shape.boundary(dx * width, dy * height)[0]) / width
        for dx in (-1, 1)
        for dy in (-1, 1)
    ]
    if min(reach) > 0.98:
        along, across = (max(half - _CORNER, half / 2) for half in (along, across))
        return Sides(along, across, is_diamond=False, is_point=False)
    is_diamond = min(reach) > 0.45 and max(reach) < 0.55
    return Sides(_ROUND_SHARE * along, _ROUND_SHARE * across, is_diamond, is_point=False)


def side_margins(layered: Layered) -> dict[int, float]:
    """For each node with more ends than its top or bottom takes, the room needed on either side."""
    model = layered.model
    edges = model.scene.graph.edges
    ends = Counter(
        (node, facing)
        for e, chain in layered.chains.items()
        if not attributes.is_invisible(edges[e].attrs)
        for node, facing in ((chain[0], 1), (chain[-1], -1))
        if not layered.port_at(e, node) and (e, node) not in model.shared_ends
    )
    # The gap between two nodes gives the rest of the last lane and its clearance.
    shortfall = max(0, 2 * NODE_CLEARANCE - model.scene.node_gap)
    margins: dict[int, float] = {}
    for (node, _), count in ends.items():
        if count == 1:
            continue
        sides = sides_of(model.scene.shapes[node])
        spare = count - sides.capacity(sides.along)
        if spare > 0 and not sides.is_point:
            lanes = min((spare + 1) // 2, sides.capacity(sides.across))
            margin = FIRST_LANE + LANE_STEP * (lanes - 1) - NODE_CLEARANCE
            margins[node] = max(margin + shortfall, margins.get(node, 0))
    return margins
