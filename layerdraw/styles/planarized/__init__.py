"""`--planarize`: draw a large subgraph with no crossing, and the other edges dashed."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice

from layerdraw import registry
from layerdraw.drawing import Drawing
from layerdraw.styles.common.crossings import crossing_pairs
from layerdraw.styles.common.scene import Scene

_TRIED_EDGES = {"fast": 0, "normal": 600, "best": 6_000}
"""The edges of all the drawings that are compared."""
_MOST_TRIES = {"fast": 1, "normal": 12, "best": 60}
"""A tiny graph has few different subgraphs to try."""


def draw_large_subgraph(
    scene: Scene, style: str, complete: Callable[[Scene, Drawing], Drawing]
) -> Drawing:
    """Draw, in a crossing-free style, a graph that does not fit it.

    Of several equally large subgraphs, takes the one whose dashed edges have the fewest crossings.
    """
    effort = scene.options.effort
    tries = max(1, min(_MOST_TRIES[effort], _TRIED_EDGES[effort] // len(scene.ends)))
    drawing, lower_bound = min(
        ((complete(scene, found), bound) for found, bound in _drawings(scene, style, tries)),
        key=lambda tried: (_dashed(tried[0]), tried[0].report["crossings"]),
    )
    # The bounds count pairs of nodes, and so hold with repeated edges too.
    _report(drawing, _dashed(drawing) <= lower_bound)
    return drawing


def _drawings(scene: Scene, style: str, tries: int) -> Iterator[tuple[Drawing, int]]:
    """Unfinished drawings, each with a lower bound on the edges to remove."""
    if style == "one-bend":
        from layerdraw.styles.one_bend.largest import lay_out_large_subgraph

        yield lay_out_large_subgraph(scene)
        return
    from layerdraw.styles import straight
    from layerdraw.styles.planarized.subgraphs import CHOICES

    seen = []
    for removed, lower_bound in islice(CHOICES[style](scene), tries):
        if set(removed) not in seen:
            seen.append(set(removed))
            yield registry.style(style)(straight.without(scene, removed)), lower_bound
        if scene.deadline.passed():
            return


def remove_crossing_edges(drawing: Drawing) -> None:
    """Mark as removed a small set of edges that holds every crossing. Nothing moves."""
    if drawing.report["crossings"]:
        from layerdraw.solvers.vertex_cover import small_cover

        for edge in small_cover(crossing_pairs(drawing)):
            drawing.edges[edge].removed = True
    _report(drawing, fewest=False)


def _dashed(drawing: Drawing) -> int:
    return sum(route.removed for route in drawing.edges)


def _report(drawing: Drawing, fewest: bool) -> None:
    count = drawing.report["removed"] = _dashed(drawing)
    if count:
        note = f"{count:,} {'edge' if count == 1 else 'edges'} removed and drawn dashed"
        drawing.notes.append(note + (", the fewest possible" if fewest else ""))
