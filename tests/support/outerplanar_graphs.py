"""Seeded 2-outerplanar graphs at any size, from generators that share no construction."""

from __future__ import annotations

import itertools
import random

import networkx as nx

Pair = tuple[int, int]


def two_outerplanar(
    nodes: int, seed: int = 1, *, keep: float = 0.8, cut_nodes: bool = True
) -> list[Pair]:
    """A connected graph on nodes 0 to `nodes` - 1 (at least 3), with names and edges shuffled.

    Blocks are glued at outer nodes, and small cycles and edges hang from any node. Of the edges
    that no block needs to stay biconnected, about `keep` are kept.
    """
    rng = random.Random(seed)
    edges: list[Pair] = []
    outer = [0]
    count = 1
    hanging = rng.randint(0, nodes // 4) if cut_nodes and nodes > 3 else 0
    while count < nodes - hanging:
        left = nodes - hanging - count + 1
        size = rng.randint(max(2, left // 3), left) if cut_nodes else left
        rim, block = _block(rng, size, keep)
        name = [rng.choice(outer), *range(count, count + size - 1)]
        edges += [(name[a], name[b]) for a, b in block]
        outer += name[1:rim]
        count += size - 1
    while count < nodes:
        at, size = rng.randrange(count), rng.randint(1, min(3, nodes - count))
        edges += itertools.pairwise([at, *range(count, count + size), *[at] * (size > 1)])
        count += size
    return _shuffled_edges(rng, range(nodes), edges)


def _shuffled_edges(rng, nodes, edges):
    name = dict(zip(nodes, rng.sample(range(len(nodes)), len(nodes)), strict=True))
    edges = rng.sample(list(edges), len(edges))
    return [(name[a], name[b]) if rng.random() < 0.5 else (name[b], name[a]) for a, b in edges]


def shuffled(graph: nx.Graph, seed: int) -> nx.Graph:
    """The same graph with other names, and its nodes and edges in another order."""
    result = nx.empty_graph(len(graph))
    result.add_edges_from(_shuffled_edges(random.Random(seed), graph.nodes, graph.edges))
    return result


def _block(rng: random.Random, size: int, keep: float) -> tuple[int, list[Pair]]:
    """A polygon of the first nodes, cut by chords into regions that hold the other nodes."""
    if size == 2:
        return 2, [(0, 1)]
    rim = rng.randint(max(3, size // 4), max(3, size * 2 // 3))
    needed = [(node, (node + 1) % rim) for node in range(rim)]
    spare: list[Pair] = []
    regions, pending = [], [list(range(rim))]
    while pending:
        ring = pending.pop()
        if len(ring) > 3 and rng.random() < (0.95 if len(ring) > 12 else 0.6):
            start, cut = rng.randrange(len(ring)), rng.randint(2, len(ring) - 2)
            ring = ring[start:] + ring[:start]
            spare.append((ring[0], ring[cut]))
            pending += [ring[: cut + 1], ring[cut:] + ring[:1]]
        else:
            regions.append(ring)
    shares = [0] * len(regions)
    for region in rng.choices(range(len(regions)), list(map(len, regions)), k=size - rim):
        shares[region] += 1
    first = rim
    for ring, share in zip(regions, shares, strict=True):
        if share:
            _fill(rng, ring, range(first, first + share), needed, spare)
            first += share
    pairs = needed + [edge for edge in spare if rng.random() < keep]
    return rim, list(dict.fromkeys((min(edge), max(edge)) for edge in pairs))


def _fill(
    rng: random.Random, ring: list[int], inner: range, needed: list[Pair], spare: list[Pair]
) -> None:
    """Put a tree of edges and triangles inside the ring, and triangulate the space between."""
    following = {(inner[0], 0): (inner[0], 0)}
    corners = list(following)
    for node in inner[1:]:
        at = rng.choice(corners)
        new = [(node, 0)]
        needed.append((at[0], node))
        if following[at] != at and rng.random() < 0.5:
            needed.append((following[at][0], node))
        elif following[at] != at:
            new.append((at[0], node))
        following.update(itertools.pairwise([at, *new, following[at]]))
        corners += new
    steps = [True] * len(corners) + [False] * len(ring)
    rng.shuffle(steps)
    corner, place = corners[0], 0
    legs: dict[int, list[Pair]] = {}
    for inward in steps:
        legs.setdefault(corner[0], []).append((corner[0], ring[place % len(ring)]))
        corner, place = (following[corner], place) if inward else (corner, place + 1)
    for own in legs.values():
        needed += own[:1]
        spare += own[1:]
    start = needed[-1]
    needed += [next(leg for own in legs.values() for leg in own if leg[1] != start[1])]


def stacked(graph: nx.Graph) -> nx.Graph:
    """A triconnected planar graph with a new node in every face, joined to the face's corners."""
    result = nx.convert_node_labels_to_integers(graph)
    _, embedding = nx.check_planarity(result)
    seen: set[Pair] = set()
    for a, b in list(embedding.edges):
        if (a, b) not in seen:
            centre = len(result)
            result.add_edges_from((centre, node) for node in embedding.traverse_face(a, b, seen))
    return result


def thesis_n1() -> nx.Graph:
    """N^1: 2-outerplanar and maximal planar, with no Hamiltonian cycle."""
    five = nx.complete_graph(5)
    five.remove_edge(3, 4)
    return stacked(five)


def thesis_n2() -> nx.Graph:
    """N^2: a copy of N^1 in each face of the five nodes. It has no drawing on two layers."""
    graph, piece = thesis_n1(), thesis_n1()
    rim = [5, *list(piece[5])[:2]]
    for centre in range(5, 11):
        face = list(graph[centre])
        graph.remove_node(centre)
        graph.add_edges_from(((centre, a), (centre, b)) for a, b in piece.edges)
        graph.add_edges_from(((centre, rim[i]), face[j]) for i in range(3) for j in (i, i - 1))
    return nx.convert_node_labels_to_integers(graph)


def triangulation(nodes: int, seed: int, flips: int = 3) -> nx.Graph:
    """Any maximal planar graph: nodes put into random faces, then `flips` edge flips a node."""
    return nx.Graph(list(_triangles(random.Random(seed), nodes, flips)))


def _triangles(rng: random.Random, nodes: int, flips: int) -> dict[Pair, int]:
    """For each direction of each edge, the third corner of the face on its left."""
    third: dict[Pair, int] = {}

    def add(*faces):
        for a, b, c in faces:
            third.update({(a, b): c, (b, c): a, (c, a): b})

    add((0, 1, 2), (0, 2, 1))
    edges = [(0, 1), (1, 2), (2, 0)]
    for node in range(3, nodes):
        a, b = rng.choice(edges)[:: rng.choice((1, -1))]
        c = third[a, b]
        add((a, b, node), (b, c, node), (c, a, node))
        edges += [(a, node), (b, node), (c, node)]
    for _ in range(flips * nodes):
        a, b = edges[at := rng.randrange(len(edges))]
        c, d = third[a, b], third[b, a]
        if c != d and (c, d) not in third:
            del third[a, b], third[b, a]
            add((c, a, d), (d, b, c))
            edges[at] = c, d
    return third


def peeled(nodes: int, seed: int) -> nx.Graph:
    """The two outer levels of a triangulation in which a random tree of faces has been merged."""
    rng = random.Random(seed)
    third = _triangles(rng, nodes, rng.choice((0, 1, 5)))
    graph = nx.Graph(list(third))
    a, b = rng.choice(list(third))
    rim = [(a, b), (b, third[a, b]), (third[a, b], a)]
    outer = {a, b, third[a, b]}
    may_pinch = rng.random() < 0.5
    for _ in range(rng.randint(0, nodes)):
        a, b = rim[at := rng.randrange(len(rim))]
        c = third[b, a]
        if (b, a) not in rim and (may_pinch or c not in outer):
            graph.remove_edge(a, b)
            rim[at : at + 1] = (a, c), (c, b)
            outer.add(c)
    return shuffled(graph.subgraph(outer.union(*(graph[node] for node in outer))), seed)


def minor(nodes: int, seed: int) -> nx.Graph:
    """A dense 2-outerplanar graph with random edges contracted and deleted; often in pieces."""
    rng = random.Random(seed)
    graph = nx.Graph(two_outerplanar(nodes + nodes // 3, seed, keep=1, cut_nodes=False))
    while len(graph) > nodes:
        a, b = rng.choice(list(graph.edges))
        graph.add_edges_from([(a, other) for other in graph[b] if other != a])
        graph.remove_node(b)
    share = rng.choice((0, 0.1, 0.3, 0.5))
    graph.remove_edges_from([edge for edge in graph.edges if rng.random() < share])
    return shuffled(graph, seed)


def glued(nodes: int, seed: int) -> nx.Graph:
    """Small solids glued at outer nodes and along outer edges, until there are so many nodes."""
    rng = random.Random(seed)
    graph = nx.path_graph(2)
    rim = [(0, 1), (1, 0)]
    at_nodes = rng.choice((0, 0.3, 1))
    while len(graph) < nodes:
        piece, ring = _solid(rng)
        a, b = rim[at := rng.randrange(len(rim))]
        shared = {ring[0]: a} if rng.random() < at_nodes else {ring[0]: a, ring[-1]: b}
        fresh = itertools.count(len(graph))
        name = {node: shared[node] if node in shared else next(fresh) for node in piece}
        graph.add_edges_from((name[u], name[v]) for u, v in piece.edges)
        if len(shared) == 2:
            rim[at] = rim[-1]
            rim.pop()
        rim += itertools.pairwise(name[node] for node in ring + ring[: 2 - len(shared)])
    return shuffled(graph, seed)


def _solid(rng: random.Random) -> tuple[nx.Graph, list[int]]:
    """A cycle, wheel, prism, antiprism, K2,n or stacked K4, and its outer cycle."""
    size = rng.randint(3, 6)
    ring = list(range(size))
    piece = rng.choice(
        (
            lambda: nx.cycle_graph(size),
            lambda: nx.Graph([*nx.cycle_graph(size).edges, *((size, node) for node in ring)]),
            lambda: nx.circular_ladder_graph(size),
            lambda: antiprism(size),
            lambda: None,
        )
    )()
    if piece is not None:
        return piece, ring
    if size > 4:
        return nx.complete_bipartite_graph(2, size), [0, 2, 1, 3]
    piece = nx.complete_graph(4)
    piece.add_edges_from((4 + a, b) for a in range(3) for b in (a, (a + 1) % 3, 3))
    return piece, [0, 1, 2]


def antiprism(size: int) -> nx.Graph:
    graph = nx.circular_ladder_graph(size)
    graph.add_edges_from((node, size + (node + 1) % size) for node in range(size))
    return graph


def regular(nodes: int, seed: int) -> nx.Graph:
    """One of `FAMILIES`, by the seed."""
    return shuffled(list(FAMILIES.values())[seed % len(FAMILIES)](max(nodes, 8)), seed)


def _with_hubs(graph: nx.Graph, hubs: int) -> nx.Graph:
    graph.add_edges_from([(-1 - hub, node) for hub in range(hubs) for node in graph])
    return graph


FAMILIES = {
    "wheel": nx.wheel_graph,
    "fan": lambda n: _with_hubs(nx.path_graph(n - 1), 1),
    "double wheel": lambda n: _with_hubs(nx.cycle_graph(n - 2), 2),
    "K2,n": lambda n: nx.complete_bipartite_graph(2, n - 2),
    "prism": lambda n: nx.circular_ladder_graph(n // 2),
    "antiprism": lambda n: antiprism(n // 2),
    "4 by n grid": lambda n: nx.grid_2d_graph(4, n // 4),
    "triangulated strip": lambda n: nx.triangular_lattice_graph(3, n // 2),
    "stacked wheel": lambda n: stacked(nx.wheel_graph(n // 2)),
    "binary tree and hub": lambda n: _with_hubs(nx.full_rary_tree(2, n - 1), 1),
    "windmill": lambda n: nx.windmill_graph(n // 3, 4),
}
"""Graphs of about n nodes with hubs, long faces or deep nests, which random ones lack."""

GENERATORS = {
    "regions, with cut nodes": lambda n, seed: nx.Graph(two_outerplanar(n, seed)),
    "regions, biconnected": lambda n, seed: nx.Graph(two_outerplanar(n, seed, cut_nodes=False)),
    "peeled triangulations": peeled,
    "minors": minor,
    "glued solids": glued,
    "regular families": regular,
}
"""Each takes a rough number of nodes, at least 4, and a seed."""
