"""Forests with straight edges, no crossings and few layers (Suderman 2005, chapter 4).

The four models differ in the edges that they allow besides those between adjacent layers: `short`
has edges within a layer, `upright` has edges that pass over layers, `unconstrained` has both, and
`proper` has neither.

The layers never exceed the ceiling for the pathwidth. The thesis reaches that ceiling by recursion
on a main path; here dynamic programming finds the best drawing of a class that holds those, which
often has fewer. Its Theorem 4.39 claims 3h - 3 proper layers, but the lemmas give 3h - 2, and that
is the ceiling used. The time is linear for a bounded pathwidth, but for sorting.
"""

from __future__ import annotations

import math

from layerdraw.drawing import Drawing
from layerdraw.errors import NotDrawable
from layerdraw.recognize.pathwidth import why_not_forest
from layerdraw.styles import straight
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.tree.coordinates import PackedPlan
from layerdraw.styles.tree.layering import LEVEL_MODELS, Layering

_NODES_TRIED = {"fast": 0, "normal": 5_000, "best": 200_000}
"""Further plans are tried until they hold this many nodes together."""
_WORTH_A_CHANGE = 0.9
"""The first plan is the most like the tree's own shape, so another has to be clearly narrower."""
_WIDEST = 2
"""So many times the width of all the nodes in one row."""


def lay_out(scene: Scene) -> Drawing:
    """Draw a forest on no more layers than the model's ceiling for its pathwidth."""
    if reason := why_not_forest(scene.simple):
        raise NotDrawable(f"the tree style needs a forest, but {reason}")
    model = scene.options.tree_model
    starts, inward = _likely_roots(scene)
    layering = Layering(scene.simple, model, starts, inward)
    if scene.ids:
        chosen = layering
        if model in LEVEL_MODELS and layering.fewest > layering.pathwidth:
            # Edges along a layer take up its room, so they are used only where they save a layer.
            proper = Layering(scene.simple, "proper", starts, inward)
            chosen = proper if proper.fewest <= layering.fewest else layering
        packed = _narrow_packing(scene, chosen)
        drawing = straight.draw(scene, "tree", packed.centres(), packed.plan.layers)
    else:
        drawing = straight.draw(scene, "tree", [], [])
    used, bound = len({node.layer for node in drawing.nodes.values()}), layering.lower_bound
    drawing.report.update(
        tree_model=model,
        pathwidth=layering.pathwidth,
        layers_lower_bound=bound,
        layers_ceiling=layering.ceiling,
    )
    note = f"pathwidth {layering.pathwidth}, {model} layers: {used} used, at least {bound} needed"
    drawing.notes.append(note)
    return drawing


def _likely_roots(scene: Scene) -> tuple[list[int], bool]:
    """All the nodes, likely roots first, and whether the edges point toward the roots."""
    nodes = range(len(scene.ids))
    if not scene.graph.directed:
        return list(nodes), False
    tails = {tail for tail, _ in scene.simple.edges}
    heads = {head for _, head in scene.simple.edges}
    inward = len(tails) > len(heads)
    return sorted(nodes, key=(tails if inward else heads).__contains__), inward


def _narrow_packing(scene: Scene, layering: Layering) -> PackedPlan:
    """The fewest layers, unless the long edges that they need make the drawing far too wide."""
    one_row = math.fsum(map(math.fsum, straight.reaches(scene))) + scene.node_gap * len(scene.ids)
    most = min(layering.ceiling, layering.without_long_edges)
    best = _narrowest(scene, layering, layering.fewest)
    for count in range(layering.fewest + 1, most + 1):
        if best.width <= _WIDEST * one_row:
            break
        best = min(best, _narrowest(scene, layering, count), key=lambda packed: packed.width)
    return best


def _narrowest(scene: Scene, layering: Layering, count: int) -> PackedPlan:
    """The best of a few plans. A directed tree keeps its root on top if it can."""
    best = PackedPlan(scene, layering.plan(count))
    to_beat = best.width * _WORTH_A_CHANGE
    for layer in range(min(count, _NODES_TRIED[scene.options.effort] // len(scene.ids))):
        plan = layering.plan(count, layer, keep_on_top=scene.graph.directed)
        if plan.layers != best.plan.layers and (other := PackedPlan(scene, plan)).width < to_beat:
            best, to_beat = other, other.width
    return best
