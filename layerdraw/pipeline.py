"""From a graph to a drawing: size the nodes, choose a style, lay out, finish."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from layerdraw import registry
from layerdraw.drawing import Drawing
from layerdraw.finish import finish
from layerdraw.graph import Graph, as_graph
from layerdraw.options import LayoutOptions
from layerdraw.scene import Scene

if TYPE_CHECKING:
    import networkx


def layout(
    graph: Graph | networkx.Graph[Any],
    style: str = "auto",
    *,
    tree_model: str = "proper",
    planarize: bool = False,
    effort: str = "normal",
    direction: str | None = None,
    directed: bool | None = None,
    edges: str | None = None,
    keep_layers: bool = False,
    seed: int = 0,
    time_limit: float | None = None,
) -> Drawing:
    """Draw the graph in layers. The keyword arguments match the options of `layerdraw draw`."""
    options = LayoutOptions(
        style=style,
        tree_model=tree_model,
        planarize=planarize,
        effort=effort,
        direction=direction,
        directed=directed,
        edges=edges,
        keep_layers=keep_layers,
        seed=seed,
        time_limit=time_limit,
    )
    scene = Scene(as_graph(graph), options)
    return finish(scene, registry.style("hierarchy" if style == "auto" else style)(scene))
