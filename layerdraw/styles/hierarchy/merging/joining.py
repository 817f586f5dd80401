"""From the drawing of a network's pieces back to the drawing of the graph."""

from __future__ import annotations

from itertools import accumulate

from layerdraw.drawing import Drawing, Route
from layerdraw.styles.hierarchy.layers import asked_for
from layerdraw.styles.hierarchy.merging.network import OTHER_END, Network


def join(network: Network, pieces: Drawing) -> Drawing:
    """Give every edge its whole route, and leave out the junctions."""
    model = network.original
    routes: dict[int, Route] = {}
    for line, path in zip(network.lines, network.paths, strict=True):
        first, *others = (pieces.edges[p] for p in path)
        curve, labels = list(first.curve), dict(first.labels or {})
        for route in others:
            curve += route.curve[1:]
            labels |= route.labels or {}
        if others and line.is_turned(network.layer):
            curve.reverse()
            labels = {OTHER_END.get(key, key): centre for key, centre in labels.items()}
        for e in line.edges:
            is_opposite = model.ends[e][0] != line.tail
            routes[e] = Route(curve[:: -1 if is_opposite else 1], labels=labels or None)
    nodes = {id: pieces.nodes[id] for id in model.names}
    number = _layer_numbers(network)
    for node in nodes.values():
        node.layer = number[node.layer]
    for cluster in pieces.clusters:
        cluster.nodes = [id for id in cluster.nodes if id in nodes]
    edges = [routes[e] for e in range(len(routes))]
    return Drawing(
        model.scene.graph, pieces.style, nodes, edges, pieces.clusters, direction=pieces.direction
    )


def _layer_numbers(network: Network) -> list[int]:
    """A layer with no node of the graph's own gets no number, unless the graph asked for it."""
    counts = asked_for(network.original, network.layer, max(network.layer, default=0) + 1)
    for layer in network.layer[: network.nodes]:
        counts[layer] = True
    return list(accumulate(counts, initial=0))
