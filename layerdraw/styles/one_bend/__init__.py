"""The `one-bend` style: two layers, no crossing, and at most one bend an edge.

After chapter 5 of M. Suderman, Layered Graph Drawing (2005). Every 2-outerplanar graph is drawn, in
near-linear time; other planar graphs are if a budgeted search finds a way.

The thesis is handed a 2-outerplanar embedding, and parts edges by arbitrarily small angles. Here
the embedding is searched for, and the coordinates leave visible gaps round nodes of any size.
"""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.errors import NotDrawable
from layerdraw.recognize.naming import listed
from layerdraw.recognize.obstructions import why_not_planar
from layerdraw.recognize.planarity import is_planar
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.one_bend.planner import RowPlanner, components, draw_plans

__all__ = ["fits", "lay_out"]


def fits(scene: Scene) -> bool:
    """Whether `lay_out` will succeed."""
    simple = scene.simple
    return is_planar(len(simple.names), simple.edges) and all(
        RowPlanner(scene, nodes, edges).any_plan() for nodes, edges in components(simple)
    )


def lay_out(scene: Scene) -> Drawing:
    """Raises `NotDrawable` if the graph is not planar, or the search finds no plan."""
    if reason := why_not_planar(scene.simple):
        raise NotDrawable(f"it is not planar: {reason}")
    parts = []
    for nodes, edges in components(scene.simple):
        planner = RowPlanner(scene, nodes, edges)
        plan = planner.any_plan()
        if plan is None:
            raise NotDrawable(
                f"one-bend drawing not found: the component of {listed(scene.simple, nodes[:1])} "
                "is planar but not 2-outerplanar, and the search for a Hamiltonian order or a "
                "base path with handles ended without one (more effort or another seed may help)"
            )
        parts.append((planner, plan))
    return draw_plans(scene, parts)
