"""The hierarchy's last phases, for a caller that has chosen the layers and their order itself."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from layerdraw.drawing import Drawing
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.geometry import draw_layers
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT, Model
from layerdraw.styles.hierarchy.packing import pack
from layerdraw.styles.hierarchy.parts import split

Rows = list[list[int]]
"""Each layer from the left. With n nodes in the scene, n + e is a dummy node of edge e."""


class GivenOrder(Protocol):
    """Asked once for each connected part of the scene."""

    def pieces(self, nodes: list[int]) -> list[Rows]:
        """The part's nodes in rows, as pieces that may be packed side by side."""

    def completed(self, rows: Rows, edges: list[int]) -> Rows:
        """The packed pieces, with the dummy nodes of those edges that they still lack."""


def draw_in_order(scene: Scene, weights: Sequence[float], order: GivenOrder) -> Drawing:
    """Pack, place and route, with no change to the order. An ordinary edge's weight is 1.

    Needs a scene with no clusters or constraints. Labels are left to the caller.
    """
    model = Model(scene)
    model.weight = [round(weight * ORDINARY_WEIGHT) for weight in weights]
    parts = split(model)
    rows = [order.completed(pack(model, order.pieces(p.nodes))[0], p.edges) for p in parts]
    layers, from_the_left = pack(model, rows)
    return draw_layers(model, layers, [parts[p] for p in from_the_left], "spline")
