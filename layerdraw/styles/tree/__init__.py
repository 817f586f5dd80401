"""Forests with straight edges, no crossings and few layers (Suderman 2005, chapter 4).

The four models differ in the edges that they allow besides those between adjacent layers: `short`
has edges within a layer, `upright` has edges that pass over layers, `unconstrained` has both, and
`proper` has neither.
"""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.errors import NotDrawable
from layerdraw.recognize.pathwidth import why_not_forest
from layerdraw.scene import Scene
from layerdraw.styles import straight
from layerdraw.styles.tree.coordinates import Sketch
from layerdraw.styles.tree.layering import Layering


def lay_out(scene: Scene) -> Drawing:
    """Draw a forest on no more layers than the model's ceiling for its pathwidth."""
    if reason := why_not_forest(scene.simple):
        raise NotDrawable(f"the tree style needs a forest, but {reason}")
    model = scene.options.tree_model
    layering = Layering(scene.simple, model, _likely_roots(scene))
    if scene.ids:
        sketch = _sensible_sketch(scene, layering)
        drawing = straight.draw(scene, "tree", sketch.centres(), sketch.plan.layers)
    else:
        drawing = straight.draw(scene, "tree", [], [])
    used = len({node.layer for node in drawing.nodes.values()})
    bound = min(used, layering.lower_bound)
    drawing.report.update(
        tree_model=model,
        pathwidth=layering.pathwidth,
        layers_lower_bound=bound,
        layers_ceiling=layering.ceiling,
    )
    verdict = ", the fewest possible" if used == bound else ""
    drawing.notes.append(
        f"pathwidth {layering.pathwidth}, {model} layers: {used} used, at least {bound} needed{verdict}"
    )
    return drawing


def _likely_roots(scene: Scene) -> list[int]:
    """All the nodes; in a directed graph, those that no edge enters come first."""
    entered = {head for tail, head in scene.ends if tail != head} if scene.graph.directed else ()
    return sorted(range(len(scene.ids)), key=entered.__contains__)


def _sensible_sketch(scene: Scene, layering: Layering) -> Sketch:
    """The fewest layers on which long edges leave the drawing narrower than its nodes in one row."""
    one_row = sum(shape.width + scene.node_gap for shape in scene.shapes)
    most = max(layering.fewest, min(layering.ceiling, layering.without_long_edges))
    narrowest = Sketch(scene, layering.plan(layering.fewest))
    for count in range(layering.fewest + 1, most + 1):
        if narrowest.width <= one_row:
            break
        sketch = Sketch(scene, layering.plan(count))
        if sketch.width < narrowest.width:
            narrowest = sketch
    return narrowest
