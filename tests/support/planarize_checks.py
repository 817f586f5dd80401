"""Seeded graphs, and answers by exhaustive search that share no code with the solvers."""

import random
from functools import cache
from itertools import combinations, permutations

import networkx as nx

from layerdraw.graph.simple import SimpleGraph


def simple_of(edges, count=0):
    count = max([count, *(max(edge) + 1 for edge in edges)])
    return SimpleGraph.from_pairs([str(node) for node in range(count)], edges)


def random_graph(seed, most_nodes=11):
    """Sparse or dense, often with subdivided edges and leaves, which the kernel acts on."""
    rng = random.Random(seed)
    total = rng.randint(3, most_nodes)
    count = rng.randint(3, total)
    pairs = list(combinations(range(count), 2))
    edges = rng.sample(pairs, min(len(pairs), rng.randint(count - 1, 2 * count)))
    for node in range(count, total):
        if rng.random() < 0.3:
            a, b = edges.pop(rng.randrange(len(edges)))
            edges += [(a, node), (node, b)]
        else:
            edges.append((rng.randrange(node), node))
    rng.shuffle(edges)
    return edges


def random_bipartite(seed, most_side=6):
    """The number of fixed nodes, which come first, and the edges."""
    rng = random.Random(seed)
    fixed, free = rng.randint(2, most_side + 1), rng.randint(2, most_side)
    pairs = [(a, fixed + b) for a in range(fixed) for b in range(free)]
    return fixed, rng.sample(pairs, min(len(pairs), rng.randint(3, 2 * (fixed + free))))


def is_biplanar(edges):
    graph = nx.Graph(list(edges))
    spines = graph.subgraph(node for node, degree in graph.degree if degree > 1)
    return not graph or (nx.is_forest(graph) and all(degree <= 2 for _, degree in spines.degree))


def fewest_for_two_layers(edges):
    """Tries every way to lay the nodes out from left to right."""
    graph = nx.convert_node_labels_to_integers(nx.Graph(edges))

    @cache
    def most_kept(placed, tip):
        best = 0
        for node in graph:
            if not placed >> node & 1:
                after = placed | 1 << node
                if node in graph.adj.get(tip, ()):
                    best = max(best, 1 + most_kept(after, tip), 1 + most_kept(after, node))
                elif tip is None:
                    best = max(best, most_kept(after, node))
        return best if tip is None else max(best, most_kept(placed, None))

    return len(edges) - most_kept(0, None)


def fewest_for_one_layer(edges):
    """Tries every order of the free nodes, and every fan for each. Edges are (fixed, free)."""
    fans = [sorted(a for a, b in edges if b == free) for free in {b for _, b in edges}]

    @cache
    def most_kept(placed, reached):
        options = [0]
        for node, fan in enumerate(fans):
            if not placed >> node & 1:
                usable = [a for a in fan if a >= reached]
                options += (
                    kept + most_kept(placed | 1 << node, a) for kept, a in enumerate(usable, 1)
                )
        return max(options)

    return len(edges) - most_kept(0, 0)


def crossings(edges, order):
    place = {node: i for i, node in enumerate(order)}
    return sum((a - c) * (place[b] - place[d]) < 0 for (a, b), (c, d) in combinations(edges, 2))


def keeps_together(order, sets):
    place = {item: i for i, item in enumerate(order)}
    spans = ([place[item] for item in items] for items in sets if items)
    return all(max(span) - min(span) == len(span) - 1 for span in spans)


def has_consecutive_order(sets):
    return any(keeps_together(order, sets) for order in permutations(set().union(*sets)))
