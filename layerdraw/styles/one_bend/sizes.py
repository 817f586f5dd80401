"""How much room each node and edge takes up: all that the geometry needs to know of the scene."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from layerdraw.geometry import Point
from layerdraw.geometry.shape import Shape
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight import room
from layerdraw.styles.straight.obstacles import OCTAGON, within_octagon
from layerdraw.styles.straight.room import Pair


@dataclass(frozen=True, slots=True)
class Hull:
    """What edges must pass by. It is the same on all four sides of the node's centre."""

    half_width: float
    half_height: float
    corners: tuple[Point, ...]
    """Those of one quarter."""

    @staticmethod
    def of(shape: Shape, margin: float = 0) -> Hull:
        dx, dy = shape.width / 2 + margin, max(1.0, shape.height / 2) + margin
        if within_octagon(shape):
            return Hull(dx, dy, ((dx, OCTAGON * dy), (OCTAGON * dx, dy)))
        return Hull(dx, dy, ((dx, dy),))


@dataclass(frozen=True, slots=True)
class Sizes:
    hulls: list[Hull]
    left: list[float]
    right: list[float]
    """The room beside each centre that its neighbours in the row must leave."""
    extents: dict[Pair, Point]
    """The room at the middle of each edge that has labels or repeats."""
    strands: dict[Pair, int]
    """How often each repeated edge occurs."""
    node_gap: float
    layer_gap: float

    @staticmethod
    def of(scene: Scene) -> Sizes:
        shared = {shape: Hull.of(shape) for shape in dict.fromkeys(scene.shapes)}
        hulls = [shared[shape] for shape in scene.shapes]
        left, right = room.reaches(scene)
        # Loops go wherever the node's edges leave room, which is not known yet.
        for node, loops in room.loops_by_node(scene).items():
            reach = room.loop_reaches(scene, loops)[-1] - room.LOOP_STEP / 2
            hulls[node] = Hull.of(scene.shapes[node], reach)
            left[node] = max(left[node], hulls[node].half_width)
            right[node] = max(right[node], hulls[node].half_width)
        strands = {pair: len(edges) for pair, edges in room.repeated_edges(scene).items()}
        extents = room.edge_extents(scene)
        return Sizes(hulls, left, right, extents, strands, scene.node_gap, scene.layer_gap)

    def part(self, nodes: Sequence[int], edges: Sequence[Pair]) -> Sizes:
        """The sizes of these nodes, and of these edges over places in that list."""
        whole = {room.pair_of(a, b): room.pair_of(nodes[a], nodes[b]) for a, b in edges}
        return replace(
            self,
            hulls=[self.hulls[node] for node in nodes],
            left=[self.left[node] for node in nodes],
            right=[self.right[node] for node in nodes],
            extents={own: self.extents[p] for own, p in whole.items() if p in self.extents},
            strands={own: self.strands[p] for own, p in whole.items() if p in self.strands},
        )
