"""From a graph to a drawing: size the nodes, choose a style, planarize, lay out, finish."""

from __future__ import annotations

import os
from collections.abc import Hashable
from functools import partial
from typing import TYPE_CHECKING, Any

from layerdraw import registry
from layerdraw.drawing import Drawing
from layerdraw.errors import InputError, NotDrawable
from layerdraw.graph import Graph, as_graph
from layerdraw.options import LayoutOptions
from layerdraw.reading import collector_paused
from layerdraw.styles import auto
from layerdraw.styles.common.advice import advise
from layerdraw.styles.common.crossings import count_crossings
from layerdraw.styles.common.finish import finish
from layerdraw.styles.common.scene import Scene

if TYPE_CHECKING:
    import networkx

    from layerdraw.styles.common.previous import Previous

_PREVIOUS_READER = "layerdraw_formats.previous.reader:read"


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
    root: Hashable | None = None,
    like: Drawing | str | os.PathLike[str] | None = None,
    merge_edges: bool = False,
    reduce: bool = False,
    max_width: float | None = None,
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
        root=root,
        like=like,
        merge_edges=merge_edges,
        reduce=reduce,
        max_width=max_width,
    )
    with collector_paused():
        draw = partial(_draw_graph, options=options)
        if reduce:
            from layerdraw.styles.common.reduction import draw_reduced

            drawing = draw_reduced(as_graph(graph), directed, draw)
        else:
            drawing = draw(as_graph(graph))
        advise(drawing, options)
    return drawing


def _draw_graph(graph: Graph, options: LayoutOptions) -> Drawing:
    scene = Scene(graph, options)
    if options.like is None:
        drawing = _draw_afresh(scene)
    else:
        from layerdraw.styles.like import draw_like

        drawing = draw_like(scene, _previous(options.like, graph), _draw_afresh, complete)
    if options.planarize and "removed" not in drawing.report:
        from layerdraw.styles.planarized import remove_crossing_edges

        remove_crossing_edges(drawing)
    return drawing


def _previous(like: object, graph: Graph) -> Previous:
    from layerdraw.styles.common.previous import Previous

    if isinstance(like, Drawing):
        return Previous.of(like)
    if not isinstance(like, str | os.PathLike):
        raise InputError(f"like must be a Drawing or a path, not {type(like).__name__}")
    previous: Previous = registry.resolve(_PREVIOUS_READER)(like, graph)
    return previous


def _draw_afresh(scene: Scene) -> Drawing:
    style = scene.options.style
    if style == "auto":
        return auto.choose(scene, _draw)
    if style not in auto.CROSSING_FREE:
        return _draw(scene, style)
    from layerdraw.styles.common.locality import draw_renumbered

    drawing = draw_renumbered(scene, lambda near: _draw_crossing_free(near, style))
    auto.warn_of_unused(scene, style)
    return drawing


def _draw(scene: Scene, style: str) -> Drawing:
    return complete(scene, registry.style(style)(scene))


def _draw_crossing_free(scene: Scene, style: str) -> Drawing:
    try:
        return _draw(scene, style)
    except NotDrawable as reason:
        if not scene.options.planarize:
            raise NotDrawable(auto.explain_misfit(scene, style, str(reason))) from None
    from layerdraw.styles.planarized import draw_large_subgraph

    return draw_large_subgraph(scene, style, complete)


def complete(scene: Scene, drawing: Drawing) -> Drawing:
    """Put a style's drawing on the page, and count its crossings unless the style has."""
    finish(scene, drawing)
    if "crossings" not in drawing.report:
        # Where edges were removed to leave no crossing, only they can have one.
        removed = {i for i, route in enumerate(drawing.edges) if route.removed}
        drawing.report["crossings"] = count_crossings(drawing, removed or None)
    return drawing
