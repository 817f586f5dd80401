"""What `like` keeps of an earlier drawing, whichever program or format it came from."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from layerdraw.appearance.marks import box_around
from layerdraw.drawing import Drawing
from layerdraw.geometry import Box, Point

_CELL = 128
"""The side of a cell in the grid that finds the node at a point: about one wide node."""
_TOUCH = 1.0
"""How far outside a node's box an edge may end and still be its edge."""


class PreviousEdge(NamedTuple):
    source: str
    target: str
    points: list[Point]
    """The route as a polyline, in either direction. Empty if the file has none."""


@dataclass(slots=True)
class Previous:
    """Positions by id, in points with y downward. Only `centres` must be given."""

    centres: dict[str, Point] = field(default_factory=dict)
    layers: dict[str, int] = field(default_factory=dict)
    edges: list[PreviousEdge] = field(default_factory=list)
    """Without those that `reduce` hid."""
    clusters: dict[str, Box] = field(default_factory=dict)
    direction: str | None = None

    @classmethod
    def of(cls, drawing: Drawing) -> Previous:
        return cls(
            {id: (node.x, node.y) for id, node in drawing.nodes.items()},
            {id: node.layer for id, node in drawing.nodes.items()},
            _edges_of(drawing),
            {c.id: box_around((c.x, c.y), c.width, c.height) for c in drawing.clusters},
            drawing.direction,
        )

    def lower(self, dy: float) -> None:
        """Move everything down, for a format that counts y from the bottom of the page."""
        self.centres = {id: (x, y + dy) for id, (x, y) in self.centres.items()}
        self.clusters = {id: (a, b + dy, c, d + dy) for id, (a, b, c, d) in self.clusters.items()}
        for edge in self.edges:
            edge.points[:] = [(x, y + dy) for x, y in edge.points]


def _edges_of(drawing: Drawing) -> list[PreviousEdge]:
    """The caller may have edited the drawing's own graph since, so ends are checked by geometry."""
    boxes = {
        id: box_around((node.x, node.y), node.width + 2 * _TOUCH, node.height + 2 * _TOUCH)
        for id, node in drawing.nodes.items()
    }

    def touches(id: str, point: Point) -> bool:
        left, top, right, bottom = boxes[id]
        return left <= point[0] <= right and top <= point[1] <= bottom

    grid: dict[tuple[int, int], list[str]] = {}

    def node_at(point: Point) -> str | None:
        for id, box in () if grid else boxes.items():
            left, top, right, bottom = (int(side // _CELL) for side in box)
            for cell in product(range(left, right + 1), range(top, bottom + 1)):
                grid.setdefault(cell, []).append(id)
        near = grid.get((int(point[0] // _CELL), int(point[1] // _CELL)), ())
        return next((id for id in near if touches(id, point)), None)

    listed = iter(drawing.graph.edges)
    found = []
    for route in drawing.edges:
        edge = next(listed, None)
        named = (edge.source, edge.target) if edge else (None, None)
        ends = []
        for point, id in zip((route.curve[0], route.curve[-1]), named, strict=True):
            # An end that stops at a cluster touches no node.
            is_right = id is not None and id in boxes and touches(id, point)
            ends.append(id if is_right else node_at(point) or id)
        source, target = ends
        if source is not None and target is not None and not route.implied:
            found.append(PreviousEdge(source, target, route.points))
    return found
