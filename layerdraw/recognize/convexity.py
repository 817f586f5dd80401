"""Doubly convex graphs: each side has an order in which every node's neighbours are a run."""

from __future__ import annotations

from layerdraw.errors import NotDrawable
from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.bipartite import classes
from layerdraw.recognize.consecutive import Conflict, consecutive_order, shrink
from layerdraw.recognize.naming import listed


def why_not_doubly_convex(simple: SimpleGraph) -> str | None:
    """None for a doubly convex graph; otherwise a sentence that names the nodes at fault."""
    try:
        side = classes(simple)
    except NotDrawable as refusal:
        return str(refusal)
    for which in (0, 1):
        nodes = [node for node, own in enumerate(side) if own == which]
        sets = [simple.neighbours[node] for node in nodes]
        found = consecutive_order(sets)
        if isinstance(found, Conflict):
            names = listed(simple, [nodes[index] for index in shrink(found, sets).sets])
            return f"no order keeps the neighbours of each of the nodes {names} side by side"
    return None


def convex_orders(neighbours: list[list[int]]) -> tuple[list[int], list[int]] | None:
    """The orders of the two sides of a connected graph, if it is doubly convex.

    The nodes must be numbered breadth first.
    """
    side = [0] + [-1] * (len(neighbours) - 1)
    for node, around in enumerate(neighbours):
        for other in around:
            if side[other] == side[node]:
                return None
            side[other] = 1 - side[node]
    orders = []
    for which in (0, 1):
        found = consecutive_order([each for v, each in enumerate(neighbours) if side[v] == which])
        if isinstance(found, Conflict):
            return None
        orders.append(found)
    return orders[0], orders[1]
