"""The oracle for 2-outerplanarity: try every planar embedding, and every outer face of each."""

import random

import networkx as nx

from tests.support.outerplanar_graphs import shuffled, triangulation


def embeddings(graph):
    """Every planar embedding of a connected graph, as its faces; each face lists its corners.

    A new node goes into any corner of its neighbour, and an edge across any face of both its ends.
    """
    edges = _cycles_early(graph)
    pending = [(1, [list(edges[0])])]
    while pending:
        done, faces = pending.pop()
        if done == len(edges):
            yield faces
            continue
        a, b = edges[done]
        is_new = all(b not in face for face in faces)
        for at, face in enumerate(faces):
            for start in (i for i, node in enumerate(face) if node == a):
                walk, rest = face[start:] + face[:start], faces[:at] + faces[at + 1 :]
                if is_new:
                    pending.append((done + 1, [*rest, [a, b, *walk]]))
                for end in (i for i, node in enumerate(walk) if node == b):
                    pending.append((done + 1, [*rest, walk[: end + 1], [*walk[end:], a]]))


def _cycles_early(graph):
    """The edges, each from a node already reached, in an order that keeps dead ends few."""
    reached = [max(graph, key=graph.degree)]
    edges = []
    while len(reached) < len(graph):
        ways = {b: [a for a in reached if a in graph[b]] for b in graph if b not in reached}
        node = max(ways, key=lambda b: (len(ways[b]), graph.degree[b] * bool(ways[b])))
        edges += [(other, node) for other in ways[node]]
        reached.append(node)
    return edges


def has_levels(graph, levels):
    """Whether removing the outer face's nodes so many times can leave nothing."""
    return all(
        any(
            _peels(faces, outer, levels, len(nodes))
            for faces in embeddings(graph.subgraph(nodes).copy())
            for outer in faces
        )
        for nodes in nx.connected_components(graph)
        if len(nodes) > 1
    )


def _peels(faces, outer, levels, count):
    reached = set(outer)
    for _ in range(levels - 1):
        reached = set().union(*(face for face in faces if not reached.isdisjoint(face)))
    return len(reached) == count


def borderline(seed, accepts, most_nodes=17):
    """A small planar graph that `accepts` rejects, and the same less one edge, which it takes.

    The graphs have separation pairs and cut nodes, so their embeddings differ in depth.
    """
    rng = random.Random(seed)
    while accepts(graph := _composite(rng)) or len(graph) > most_nodes:
        pass
    pairs = []
    for edge in rng.sample(list(graph.edges), len(graph.edges)):
        smaller = graph.copy()
        smaller.remove_edge(*edge)
        if accepts(smaller):
            pairs.append((graph, smaller))
        else:
            graph = smaller
    return [shuffled(one, seed) for one in rng.choice(pairs)]


def _composite(rng):
    graph = triangulation(rng.randint(3, rng.choice((8, 16))), rng.getrandbits(30))
    for _ in range(rng.randint(0, 5)):
        piece = triangulation(rng.randint(3, rng.choice((4, 8))), rng.getrandbits(30))
        ends = zip(rng.choice(list(piece.edges)), rng.choice(list(graph.edges)), strict=True)
        shared = dict(list(ends)[: rng.choice((1, 2, 2, 2, 2))])
        name = {node: shared.get(node, max(graph) + 1 + node) for node in piece}
        graph.add_edges_from((name[a], name[b]) for a, b in piece.edges)
    return graph
