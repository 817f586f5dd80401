"""The routes of the edges between layers, in each shape of edge."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from layerdraw.geometry import Point
from layerdraw.geometry.curves import polyline_curve
from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.placement.titles import Titles
from layerdraw.styles.hierarchy.placement.vertical import Bands
from layerdraw.styles.hierarchy.routing.ends import Ends
from layerdraw.styles.hierarchy.routing.taut import MOST_SMOOTHED, pull_tight, smooth
from layerdraw.styles.hierarchy.rows.layered import Layered
from layerdraw.styles.hierarchy.rows.room import Room


class Chains(NamedTuple):
    curves: Iterable[tuple[int, list[Point]]]
    """Each edge with its curve, from the top down and not yet cut at the nodes. Read it once."""
    label_places: dict[int, tuple[int, float]]
    """By dummy node, the side of its label (-1 or 1) and the x of the label's near side."""
    crossings: int | None = None
    """Where it is known without the geometry."""


def route_chains(
    room: Room, x: Sequence[float], bands: Bands, ends: Ends, titles: Titles, shape: str
) -> Chains:
    """Splines, polylines or lines. A line bends only for a label or to get round to a port."""
    layered = room.layered
    paths, obstacles = pull_tight(room, x, bands, ends, titles)
    smooth(paths, room, with_sweeps=shape == "spline")
    layer = layered.layer
    edges = [e for e, (tail, head) in enumerate(layered.model.ends) if layer[tail] != layer[head]]

    def polyline(edge: int) -> list[Point]:
        corners = paths.corners(edge)
        has_lead = any(end.lead for end in ends.of_edge.get(edge, ()))
        if shape == "line" and edge not in layered.label_item and not has_lead:
            del corners[1:-1]
        return polyline_curve(corners)

    curves = zip(edges, map(paths.curve if shape == "spline" else polyline, edges), strict=True)
    places = {
        item: (side, obstacles.left[item] if side > 0 else obstacles.right[item])
        for item in layered.label_item.values()
        for side in [obstacles.label_side[item]]
    }
    if shape == "line" or not _order_tells_crossings(layered):
        return Chains(curves, places)
    from layerdraw.kernels.hierarchy.order_crossings import count_in_order

    return Chains(curves, places, count_in_order(obstacles))


def _order_tells_crossings(layered: Layered) -> bool:
    """Tight routes cross just where their order changes, if all are plain and all show.

    Only for large drawings, where finding each crossing in the geometry would take too long.
    """
    model = layered.model
    if layered.graph.items <= MOST_SMOOTHED or layered.flats or model.ports or model.junctions:
        return False
    return not model.shared_ends and not any(
        attributes.is_invisible(edge.attrs) or any(model.clips(e))
        for e, edge in enumerate(model.scene.graph.edges)
        if edge.attrs
    )
