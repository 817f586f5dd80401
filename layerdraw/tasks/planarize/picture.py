"""Pictures of planarizations. The styles are loaded only when one is drawn."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.drawing import Drawing
from layerdraw.graph import Graph
from layerdraw.options import LayoutOptions
from layerdraw.pipeline import complete
from layerdraw.styles.common.scene import Scene

if TYPE_CHECKING:
    from layerdraw.tasks.planarize.planar import PlanarSubgraph


def draw_two_layers(
    graph: Graph,
    removed: list[tuple[int, int]],
    rows: list[list[int]] | None,
    options: LayoutOptions,
) -> Drawing:
    """With no rows given, the `two-layer` style chooses them."""
    from layerdraw.styles import straight, two_layer

    scene = Scene(graph, options)
    rest = straight.without(scene, removed)
    if rows is None:
        return complete(scene, two_layer.lay_out(rest))
    return complete(scene, straight.draw(rest, "two-layer", *straight.place(rest, rows)))


def draw_planar(subgraph: PlanarSubgraph, options: LayoutOptions) -> Drawing:
    from layerdraw.tasks.planarize.planar_picture import draw

    return draw(subgraph, options)
