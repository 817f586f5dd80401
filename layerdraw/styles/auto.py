"""Which styles fit a graph, and which of them `auto` takes.

Recognizers are imported where they are used, so that a directed graph loads none of them.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from itertools import pairwise

from layerdraw.drawing import Drawing
from layerdraw.errors import NotDrawable, warn
from layerdraw.graph import attributes
from layerdraw.styles.common.root import find_root
from layerdraw.styles.common.scene import Scene

Draw = Callable[[Scene, str], Drawing]
"""Makes the finished drawing of a scene in the named style."""

CROSSING_FREE = {
    "two-layer": "the graph fits on two layers",
    "three-layer": "the graph fits on three layers",
    "tree": "the graph is a forest",
    "one-bend": "the graph fits with one bend an edge",
}
"""In the order that `auto` tries them, each with the reason that it then gives."""

_MOST_FOR_ONE_BEND = 30
"""Two layers grow wide: with more nodes, a hierarchy with no crossing looks better."""
_FAR_SHORTER = 0.6
"""With fewer nodes, it does if its edges have under this share of the length."""
_TOO_WIDE = "the graph must fit the width"
_RANKS = ("same", "min", "max", "source", "sink")
_RATIOS = ("fill", "expand", "compress")


def choose(scene: Scene, draw: Draw) -> Drawing:
    """Draw in the first style that fits, and note why."""
    drawing, reason = _first_that_fits(scene, draw)
    drawing.notes.insert(0, reason)
    return drawing


def only_for_hierarchy(scene: Scene) -> list[str]:
    """What the graph has that makes `auto` take the hierarchy."""
    return _features(scene) + _edge_labels(scene)


def _first_that_fits(scene: Scene, draw: Draw) -> tuple[Drawing, str]:
    if scene.graph.directed:
        return draw(scene, "hierarchy"), "the graph is directed"
    if features := only_for_hierarchy(scene):
        return draw(scene, "hierarchy"), f"the graph has {' and '.join(features)}"
    from layerdraw.recognize.bipartite import why_not_bipartite
    from layerdraw.recognize.planarity import is_planar
    from layerdraw.styles.common.locality import draw_renumbered

    if why_not_bipartite(scene.simple) is None:
        with suppress(NotDrawable):
            drawing = draw_renumbered(scene, lambda near: _straight(near, draw))
            if _is_too_wide(scene, drawing):
                return draw(scene, "hierarchy"), _TOO_WIDE
            return drawing, CROSSING_FREE[drawing.style]
    hierarchy = None
    if len(scene.ids) > _MOST_FOR_ONE_BEND:
        hierarchy = draw(scene, "hierarchy")
        if not hierarchy.report["crossings"]:
            return hierarchy, "the graph fits no straight style, and this has no crossing"
    if not is_planar(len(scene.ids), scene.simple.edges):
        return hierarchy or draw(scene, "hierarchy"), "the graph is not planar"
    with suppress(NotDrawable):
        drawing = draw_renumbered(scene, lambda near: draw(near, "one-bend"))
        hierarchy = hierarchy or draw(scene, "hierarchy")
        if _is_too_wide(scene, drawing):
            return hierarchy, _TOO_WIDE
        is_shorter = _edge_length(hierarchy) < _FAR_SHORTER * _edge_length(drawing)
        if is_shorter and not hierarchy.report["crossings"]:
            return hierarchy, "this has no crossing, and far shorter edges than one-bend"
        return drawing, CROSSING_FREE["one-bend"]
    return hierarchy or draw(scene, "hierarchy"), "no crossing-free style was found to fit"


def _is_too_wide(scene: Scene, drawing: Drawing) -> bool:
    most = scene.options.max_width
    return most is not None and (drawing.height if scene.sideways else drawing.width) > most


def _edge_length(drawing: Drawing) -> float:
    return math.fsum(math.dist(*ends) for route in drawing.edges for ends in pairwise(route.points))


def _straight(scene: Scene, draw: Draw) -> Drawing:
    for style in ("two-layer", "three-layer"):
        with suppress(NotDrawable):
            return draw(scene, style)
    return draw(scene, "tree")


def explain_misfit(scene: Scene, style: str, reason: str) -> str:
    """The message for a style that does not fit: its reason, and what to ask for instead."""
    fitting = [other for other in CROSSING_FREE if other != style and _fits(scene, other)]
    opening = reason if style in reason else f"the graph does not fit {style}: {reason}"
    return (
        f"{opening}. Styles that fit: {', '.join([*fitting, 'hierarchy'])}. "
        f"Or add --planarize to keep {style} and draw the edges that do not fit dashed"
    )


def _fits(scene: Scene, style: str) -> bool:
    from layerdraw.recognize.caterpillars import why_not_two_layers
    from layerdraw.recognize.pathwidth import why_not_forest
    from layerdraw.recognize.three_layers import why_not_three_layers

    if style == "one-bend":
        from layerdraw.styles.one_bend import fits

        return fits(scene)
    why_not = {
        "two-layer": why_not_two_layers,
        "three-layer": why_not_three_layers,
        "tree": why_not_forest,
    }
    return why_not[style](scene.simple) is None


def warn_of_unused(scene: Scene, style: str) -> None:
    """Say what a crossing-free style, asked for by name, leaves out."""
    options = scene.options
    flags = {"--edges": options.edges, "--max-width": options.max_width}
    unused = _features(scene) + [flag for flag, value in flags.items() if value is not None]
    if unused:
        warn(f"{style} ignores {' and '.join(unused)}; the hierarchy style does not")


def _features(scene: Scene) -> list[str]:
    """What the graph has that only a hierarchy can show."""
    graph = scene.graph
    subgraphs = [subgraph for subgraph, _ in graph.walk_subgraphs()]
    # Beside `layers`, DOT's `layer` names an overlay and not a position.
    pinned = "layers" not in graph.attrs and any(
        attributes.number(node.attrs, "layer", 0.5) % 1 == 0
        for node in graph.nodes.values()
        if node.attrs
    )
    found = {
        "clusters": any(subgraph.is_cluster for subgraph in subgraphs),
        "ports": any(
            attributes.text(edge.attrs, "tailport") or attributes.text(edge.attrs, "headport")
            for edge in graph.edges
            if edge.attrs
        ),
        "rank constraints": pinned or any(sub.attrs.get("rank") in _RANKS for sub in subgraphs),
        "a root": find_root(scene) is not None,
        "merged edges": scene.options.merge_edges
        or attributes.flag(graph.attrs, "concentrate")
        or any(
            attributes.text(edge.attrs, "samehead") or attributes.text(edge.attrs, "sametail")
            for edge in graph.edges
            if edge.attrs
        ),
        "a ratio": attributes.number(graph.attrs, "ratio", 0) > 0
        or (attributes.text(graph.attrs, "ratio") in _RATIOS and "size" in graph.attrs),
    }
    return [name for name, present in found.items() if present]


def _edge_labels(scene: Scene) -> list[str]:
    keys = ("label", "xlabel", "headlabel", "taillabel")
    labelled = any(
        attributes.text(edge.attrs, key) for edge in scene.graph.edges if edge.attrs for key in keys
    )
    return ["edge labels"] if labelled else []
