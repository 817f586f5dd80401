"""A large subgraph that has a one-bend drawing, for a graph that has none."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.recognize.planarity import Pair, is_planar
from layerdraw.solvers.planarize.planar.auto import search
from layerdraw.solvers.planarize.planar.instance import Instance
from layerdraw.styles import straight
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.one_bend.planner import RowPlanner, components, draw_plans


def lay_out_large_subgraph(scene: Scene) -> tuple[Drawing, int]:
    """The drawing with the other edges marked, and a lower bound on the pairs of nodes that go.

    Takes a large planar subgraph first. Where the searches then find no plan, the edges go that do
    not fit along the longest curve found. The plans are drawn as found: a second search, on the
    edges that are left, might fail.
    """
    removed, lower_bound = _beyond_the_plane(scene)
    parts = []
    for nodes, edges in components(straight.without(scene, removed).simple):
        planner = RowPlanner(scene, nodes, edges)
        parts.append((planner, planner.any_plan() or planner.partial_plan()))
        removed += ((nodes[a], nodes[b]) for a, b in set(edges).difference(planner.edges))
    return draw_plans(straight.without(scene, removed), parts), lower_bound


def _beyond_the_plane(scene: Scene) -> tuple[list[Pair], int]:
    count, edges = len(scene.ids), scene.simple.edges
    if is_planar(count, edges):
        return [], 0
    kept, lower_bound = search(Instance(count, [], edges), scene.options.seed, scene.deadline)
    chosen = set(kept)
    return [edge for number, edge in enumerate(edges) if number not in chosen], lower_bound
