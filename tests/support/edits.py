"""Small seeded edits to a graph, and how much of a drawing they change."""

import copy
import random
from itertools import combinations, count

import networkx as nx

APART = 20.0
"""Nodes nearer than this, in either drawing, have no sides to change."""


def flipped(before, after):
    """The share of node pairs that changed sides, left for right or up for down."""
    moves = [
        ((node.x, node.y), (after.nodes[id].x, after.nodes[id].y))
        for id, node in before.nodes.items()
        if id in after.nodes
    ]
    flips = 0
    for (a, new_a), (b, new_b) in combinations(moves, 2):
        gaps = [(a[k] - b[k], new_a[k] - new_b[k]) for k in (0, 1)]
        flips += any(old * new < 0 and min(abs(old), abs(new)) > APART for old, new in gaps)
    return flips / max(1, len(moves) * (len(moves) - 1) // 2)


def centres(drawing):
    return {id: (node.x, node.y) for id, node in drawing.nodes.items()}


def new_leaf(graph, rng):
    name = next(name for i in count() if (name := f"new{i}") not in graph.nodes)
    graph.add_edge(rng.choice(list(graph.nodes)), name)


def new_edge(graph, rng):
    """Between any two nodes that have none, pointing so that it closes no cycle if it can."""
    digraph = nx.DiGraph((edge.source, edge.target) for edge in graph.edges)
    digraph.add_nodes_from(graph.nodes)
    for _ in range(100 if len(graph.nodes) > 1 else 0):
        a, b = rng.sample(list(graph.nodes), 2)
        if not digraph.has_edge(a, b) and not digraph.has_edge(b, a):
            graph.add_edge(*((b, a) if nx.has_path(digraph, b, a) else (a, b)))
            return


def removed_edge(graph, rng):
    if graph.edges:
        del graph.edges[rng.randrange(len(graph.edges))]


def removed_node(graph, rng):
    if len(graph.nodes) > 1:
        id = rng.choice(list(graph.nodes))
        del graph.nodes[id]
        graph.edges = [edge for edge in graph.edges if id not in (edge.source, edge.target)]
        for subgraph, _ in graph.walk_subgraphs():
            subgraph.nodes = [member for member in subgraph.nodes if member != id]


def shuffle(graph, rng):
    graph.nodes = dict(rng.sample(list(graph.nodes.items()), len(graph.nodes)))
    rng.shuffle(graph.edges)


EDITS = new_leaf, new_edge, removed_edge, removed_node


def edited(graph, edit, seed):
    changed = copy.deepcopy(graph)
    edit(changed, random.Random(seed))
    return changed
