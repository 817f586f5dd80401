"""Doubly convex graphs: each side has an order in which every node's neighbours are a run."""

from __future__ import annotations

from layerdraw.errors import NotDrawable
from layerdraw.recognize.bipartite import classes
from layerdraw.recognize.consecutive import Conflict, consecutive_order, shrink
from layerdraw.recognize.naming import listed
from layerdraw.simple import SimpleGraph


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


def convex_orders(simple: SimpleGraph, nodes: list[int]) -> tuple[list[int], list[int]] | None:
    """The orders of the two sides of one of `simple.components()`, if it is doubly convex."""
    side = {nodes[0]: 0}
    for node in nodes:
        for other in simple.neighbours[node]:
            if side.setdefault(other, 1 - side[node]) == side[node]:
                return None
    orders = []
    for which in (0, 1):
        found = consecutive_order([simple.neighbours[v] for v in nodes if side[v] == which])
        if isinstance(found, Conflict):
            return None
        orders.append(found)
    return orders[0], orders[1]
