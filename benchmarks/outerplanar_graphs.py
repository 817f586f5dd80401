"""Seeded 2-outerplanar graphs at any size, and the answer by a search over all embeddings."""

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
    name = rng.sample(range(nodes), nodes)
    rng.shuffle(edges)
    return [(name[a], name[b]) if rng.random() < 0.5 else (name[b], name[a]) for a, b in edges]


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


def fewest_levels(graph: nx.Graph) -> int | None:
    """The outerplanarity index of a small connected graph, by trying every rotation system."""
    if not graph.edges:
        return 1
    turns = [
        [
            dict(itertools.pairwise([near[0], *rest, near[0]]))
            for rest in itertools.permutations(near[1:])
        ]
        for near in (list(graph[node]) for node in graph)
    ]
    best = None
    for choice in itertools.product(*turns):
        after = dict(zip(graph, choice, strict=True))
        darts = {(a, b) for a in graph for b in graph[a]}
        faces = []
        while darts:
            a, b = darts.pop()
            faces.append({a})
            while (dart := (b, after[b][a])) in darts:
                darts.remove(dart)
                a, b = dart
                faces[-1].add(a)
        if len(graph) - len(graph.edges) + len(faces) != 2:
            continue
        for reached in faces:
            levels = 1
            while len(reached) < len(graph):
                reached = set().union(*(face for face in faces if face & reached))
                levels += 1
            best = min(best or levels, levels)
    return best
