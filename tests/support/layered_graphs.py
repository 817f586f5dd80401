"""Seeded graphs that fit on two or three layers, and checks of such layers from the definition."""

from __future__ import annotations

import random
from itertools import combinations, pairwise, permutations, product

import networkx as nx

Edges = list[tuple[int, int]]


def caterpillar(nodes: int, seed: int = 1) -> Edges:
    rng = random.Random(seed)
    edges, spine = [], 0
    for node in range(1, nodes):
        edges.append((spine, node))
        if rng.random() < 0.3:
            spine = node
    return shuffled(edges, nodes, rng)


def three_layer(nodes: int, seed: int = 1, keep: float = 0.8, connected: bool = True) -> Edges:
    """Sweep across three layers, and keep some of the edges that cross nothing.

    Any proper three-layer planar graph can come out, since each is part of a drawing made so.
    """
    rng = random.Random(seed)
    weights = [rng.uniform(1, 3), rng.uniform(2, 5), rng.uniform(1, 3)]
    last = [0, 1, 2]
    edges = [(0, 1), (1, 2)]
    for node in range(3, nodes):
        layer = rng.choices(range(3), weights)[0]
        last[layer] = node
        offered = [last[0], last[2]] if layer == 1 else [last[1]]
        rng.shuffle(offered)
        for turn, other in enumerate(offered):
            if (connected and turn == 0) or rng.random() < keep:
                edges.append((other, node))
    return shuffled(edges, nodes, rng)


def shuffled(edges: Edges, nodes: int, rng: random.Random) -> Edges:
    name = rng.sample(range(nodes), nodes)
    return [(name[a], name[b]) for a, b in rng.sample(edges, len(edges))]


def is_proper_and_plane(drawing) -> bool:
    """Whether edges join adjacent layers, and no two change places between them."""
    place = {id: (node.layer, node.x) for id, node in drawing.nodes.items()}
    spans = sorted(sorted((place[e.source], place[e.target])) for e in drawing.graph.edges)
    return (
        len(set(place.values())) == len(place)
        and all(lower[0] == upper[0] + 1 for upper, lower in spans)
        and all(one[1] <= other[1] for one, other in pairwise(spans))
    )


def fits_by_definition(graph: nx.Graph) -> bool:
    """Try every choice of layers and every order of each. For up to some 7 nodes."""
    for choice in product(range(3), repeat=len(graph)):
        layer = dict(zip(graph, choice, strict=True))
        if all(abs(layer[a] - layer[b]) == 1 for a, b in graph.edges):
            edges = [sorted(edge, key=layer.get) for edge in graph.edges]
            rivals = [(e, f) for e, f in combinations(edges, 2) if layer[e[0]] == layer[f[0]]]
            rows = ([node for node in graph if layer[node] == number] for number in range(3))
            for orders in product(*map(permutations, rows)):
                x = {node: at for order in orders for at, node in enumerate(order)}
                if all((x[a] - x[c]) * (x[b] - x[d]) >= 0 for (a, b), (c, d) in rivals):
                    return True
    return False


def fits_three_layers(graph: nx.Graph) -> bool:
    """Search all orders of the middle layer. Exponential, but quick up to some 25 nodes."""
    return nx.is_bipartite(graph) and all(
        any(_has_order(graph, middle) for middle in nx.bipartite.sets(graph.subgraph(nodes)))
        for nodes in nx.connected_components(graph)
    )


def _has_order(graph: nx.Graph, middle: set) -> bool:
    """An outer node is open between its first and last neighbours; each outer layer holds one."""
    stack = [(frozenset(), frozenset())]
    seen = set()
    while stack:
        placed, opened = stack.pop()
        if len(placed) == len(middle):
            return True
        for node in middle - placed:
            more = placed | {node}
            still = frozenset(o for o in opened.union(graph[node]) if not more.issuperset(graph[o]))
            is_shut_in = len(opened & still) == 2 and not opened.issuperset(graph[node])
            if len(still) <= 2 and not is_shut_in and more not in seen:
                seen.add(more)
                stack.append((more, still))
    return False


def nearly_three_layer(count):
    """Graphs that fit, plus a leaf, path or edge that keeps them bipartite, with the answer."""
    for seed in range(count):
        rng = random.Random(seed)
        graph = nx.Graph(three_layer(rng.randint(6, 20), seed, rng.random()))
        for _ in range(rng.randint(1, 3)):
            start, new = rng.choice(list(graph)), len(graph)
            colour = nx.bipartite.color(graph)
            across = rng.choice([node for node in graph if colour[node] != colour[start]])
            ways = ([across], [new], [new, new + 1], [new, new + 1, across])
            nx.add_path(graph, [start, *rng.choice(ways)])
        yield graph, fits_three_layers(graph)
