"""What a style is given: the graph with sizes, in a frame where layers run from top to bottom.

Styles never see the direction. `Scene` turns shapes and labels into the frame, and
`finish` turns the style's drawing back onto the page.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from layerdraw import appearance
from layerdraw.drawing import Drawing, PlacedNode, Route
from layerdraw.geometry import POINTS_PER_INCH, Box, Point
from layerdraw.geometry.shape import Shape
from layerdraw.graph import Edge, Graph, Node, Subgraph, attributes
from layerdraw.graph.simple import SimpleGraph
from layerdraw.light_dataclasses import replace
from layerdraw.options import DIRECTIONS, LayoutOptions
from layerdraw.solvers.budget import Deadline
from layerdraw.styles.common.frame import TO_FRAME

if TYPE_CHECKING:
    from layerdraw.styles.common.precedent import Precedent


class Scene:
    """Node i is the graph's i-th node, and edge i its i-th edge."""

    def __init__(self, graph: Graph, options: LayoutOptions) -> None:
        if options.directed is not None and options.directed != graph.directed:
            graph = replace(graph, directed=options.directed)
        self.graph = graph
        self.options = options
        self.deadline = Deadline(options.time_limit)
        rankdir = attributes.text(graph.attrs, "rankdir").upper()
        self.direction = options.direction or (rankdir if rankdir in DIRECTIONS else "TB")
        self.ids = list(graph.nodes)
        self.index = {id: i for i, id in enumerate(self.ids)}
        self.ends = [(self.index[edge.source], self.index[edge.target]) for edge in graph.edges]
        self.shapes = self._in_frame(appearance.node_shapes(graph, self.direction))
        self.node_gap = max(0.02, attributes.number(graph.attrs, "nodesep", 0.25)) * POINTS_PER_INCH
        self.layer_gap = max(0.02, attributes.number(graph.attrs, "ranksep", 0.5)) * POINTS_PER_INCH
        self.precedent: Precedent | None = None
        """The earlier drawing to follow, if there is one."""

    @cached_property
    def simple(self) -> SimpleGraph:
        return SimpleGraph.from_pairs(self.ids, self.ends)

    @property
    def sideways(self) -> bool:
        return self.direction in ("LR", "RL")

    def to_frame(self, point: Point) -> Point:
        return TO_FRAME[self.direction](point)

    def label_size(
        self, owner: Node | Edge | Subgraph, key: str = "label"
    ) -> tuple[float, float] | None:
        """The label's extent along and across the layers, or None if there is none."""
        size = appearance.label_size(self.graph, owner, key) if key in owner.attrs else None
        return (size[1], size[0]) if size and self.sideways else size

    def drawing(
        self, style: str, centres: Sequence[Point], layers: Sequence[int], routes: list[Route]
    ) -> Drawing:
        """A drawing in the frame, anywhere in the plane, for `finish` to put on the page."""
        nodes = {
            id: PlacedNode(x, y, shape.width, shape.height, layer)
            for id, (x, y), shape, layer in zip(self.ids, centres, self.shapes, layers, strict=True)
        }
        return Drawing(self.graph, style, nodes, routes, direction=self.direction)

    def _in_frame(self, shapes: list[Shape]) -> list[Shape]:
        if self.direction == "TB":
            return shapes
        turned = {shape: self._turn(shape) for shape in dict.fromkeys(shapes)}
        return [turned[shape] for shape in shapes]

    def _turn(self, shape: Shape) -> Shape:
        size = (shape.height, shape.width) if self.sideways else (shape.width, shape.height)
        polygon = None if shape.polygon is None else tuple(map(self.to_frame, shape.polygon))
        ports = {name: self.box_to_frame(box) for name, box in shape.ports.items()}
        return Shape(*size, polygon, ports)

    def box_to_frame(self, box: Box) -> Box:
        (ax, ay), (bx, by) = self.to_frame(box[:2]), self.to_frame(box[2:])
        return min(ax, bx), min(ay, by), max(ax, bx), max(ay, by)
