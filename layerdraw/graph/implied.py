"""Which edges of a graph say nothing that its other visible edges do not."""

from __future__ import annotations

from layerdraw.graph import Edge, Graph, attributes
from layerdraw.graph.transitive import needed_arcs

_NO_COLOUR = ("transparent", "none", "invis")


def implied_edges(graph: Graph) -> set[int]:
    """The numbers of the edges that `--reduce` hides.

    A path implies an edge only if all their arrows are set the same way (`dir`). So every node
    keeps its descendants both as the edges are declared and as their arrows point. Of repeated
    edges that no longer path implies, the exact copies are hidden.
    """
    index = {id: number for number, id in enumerate(graph.nodes)}
    unseen = {id for id, node in graph.nodes.items() if attributes.is_invisible(node.attrs)}
    ways: dict[str, dict[tuple[int, int], list[int]]] = {}
    for number, edge in enumerate(graph.edges):
        way = way_of(edge, graph.directed)
        if way and _joins_two_nodes(edge, unseen):
            arc = index[edge.source], index[edge.target]
            ways.setdefault(way, {}).setdefault(arc, []).append(number)
    implied: set[int] = set()
    for repeats in ways.values():
        needed = needed_arcs(len(index), list(repeats))
        for at, numbers in enumerate(repeats.values()):
            if at not in needed:
                implied.update(numbers)
            elif len(numbers) > 1:
                firsts = {frozenset(graph.edges[n].attrs.items()): n for n in reversed(numbers)}
                implied.update(set(numbers).difference(firsts.values()))
    return implied


def way_of(edge: Edge, directed: bool) -> str | None:
    """The edge's `dir`, or None if its ends have no order."""
    way = attributes.text(edge.attrs, "dir").lower()
    if way in ("forward", "back"):
        return way
    if not directed:
        return None
    return way if way in ("both", "none") else "forward"


def _joins_two_nodes(edge: Edge, unseen: set[str]) -> bool:
    """Whether a reader sees it run from one node to another: no loop, and not to a cluster."""
    if edge.source == edge.target or edge.source in unseen or edge.target in unseen:
        return False
    attrs = edge.attrs
    return not attrs or not (
        attributes.is_invisible(attrs)
        or attributes.text(attrs, "color").lower() in _NO_COLOUR
        or attributes.text(attrs, "lhead")
        or attributes.text(attrs, "ltail")
    )
