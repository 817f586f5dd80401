"""A layered layout for networkx's drawing functions."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, Any

from layerdraw.graph import Graph
from layerdraw.pipeline import layout

if TYPE_CHECKING:
    import networkx

__all__ = ["layered_layout"]


def layered_layout(
    G: networkx.Graph[Any] | Graph,
    *,
    scale: float | None = 1,
    center: Sequence[float] | None = None,
    store_pos_as: str | None = None,
    style: str = "auto",
    **options: Any,
) -> dict[Hashable, tuple[float, float]]:
    """Position the nodes in layers, with few crossings. The first layer has the largest y.

    As in networkx's layouts, the positions average to `center` (the origin by default), and the
    coordinate farthest from it is `scale` away; with `scale=None` they stay in points.
    `store_pos_as` names a node attribute of a networkx graph to store them in as well. The other
    keyword arguments are those of `layerdraw.layout`.

    >>> import networkx
    >>> layered_layout(networkx.DiGraph([("a", "b")]))
    {'a': (0.0, 1.0), 'b': (0.0, -1.0)}
    """
    if center is not None and len(center) != 2:
        raise ValueError("center must have two coordinates")
    if store_pos_as is not None and isinstance(G, Graph):
        raise ValueError("store_pos_as needs a networkx graph")
    drawing = layout(G, style, **options)
    placed = drawing.nodes.values()
    mean_x = math.fsum(node.x for node in placed) / max(1, len(placed))
    mean_y = math.fsum(node.y for node in placed) / max(1, len(placed))
    offsets = [(node.x - mean_x, mean_y - node.y) for node in placed]
    reach = max((abs(value) for offset in offsets for value in offset), default=0)
    factor = 1 if scale is None or reach < 1e-9 else scale / reach
    x, y = (0.0, 0.0) if center is None else map(float, center)
    positions = {
        drawing.graph.object_of(id): (x + dx * factor, y + dy * factor)
        for id, (dx, dy) in zip(drawing.nodes, offsets, strict=True)
    }
    if store_pos_as is not None and not isinstance(G, Graph):
        for node, position in positions.items():
            G.nodes[node][store_pos_as] = position
    return positions
