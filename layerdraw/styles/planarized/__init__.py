"""`--planarize`: draw a large subgraph with no crossing, and the other edges dashed."""

from __future__ import annotations

from layerdraw.crossings import crossing_pairs
from layerdraw.drawing import Drawing
from layerdraw.scene import Scene
from layerdraw.styles.auto import Draw


def draw_large_subgraph(scene: Scene, style: str, draw: Draw) -> Drawing:
    """Draw, in a crossing-free style, a graph that does not fit it."""
    from layerdraw.styles import straight

    removed, fewest = _pairs_to_remove(scene, style)
    drawing = draw(straight.without(scene, removed), style)
    # The solvers count pairs of nodes; with repeated edges another choice may dash fewer.
    _report(drawing, fewest and len(removed) == sum(route.removed for route in drawing.edges))
    return drawing


def _pairs_to_remove(scene: Scene, style: str) -> tuple[list[tuple[int, int]], bool]:
    """What the style must do without, and whether that is proven to be the least."""
    simple, options = scene.simple, scene.options
    if style == "two-layer":
        from layerdraw.planarize.two_layer import solve

        solution = solve(simple, seed=options.seed, effort=options.effort, deadline=scene.deadline)
        return solution.removed, solution.optimal
    if style == "three-layer":
        from layerdraw.styles.planarized.three_layer import pairs_to_remove

        removed = pairs_to_remove(simple, options, scene.deadline)
        return removed, len(removed) == 1
    if style == "tree":
        from layerdraw.recognize.pathwidth import RootedForest

        # Breadth first from the hubs, the removed edges join nodes that are close in the tree.
        hubs = sorted(range(len(simple.names)), key=lambda node: -len(simple.neighbours[node]))
        parent = RootedForest.of(simple, hubs).parent
        return [(a, b) for a, b in simple.edges if parent[a] != b and parent[b] != a], True
    from layerdraw.styles.one_bend import large_subgraph

    return large_subgraph(scene), False


def remove_crossing_edges(drawing: Drawing) -> None:
    """Mark as removed a small set of edges that holds every crossing. Nothing moves."""
    if drawing.report["crossings"]:
        from layerdraw.styles.planarized.cover import small_cover

        for edge in small_cover(crossing_pairs(drawing)):
            drawing.edges[edge].removed = True
    _report(drawing, fewest=False)


def _report(drawing: Drawing, fewest: bool) -> None:
    count = drawing.report["removed"] = sum(route.removed for route in drawing.edges)
    if count:
        note = f"{count:,} {'edge' if count == 1 else 'edges'} removed and drawn dashed"
        drawing.notes.append(note + (", the fewest possible" if fewest else ""))
