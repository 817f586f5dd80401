"""Seeded inputs, and answers by exhaustive search that share no code with the solvers."""

import math
from itertools import chain, combinations, permutations, product

from layerdraw import Graph

EXACT = ("auto", "search", "ilp")
GUESSES = ("barycenter", "median")


def bipartite(rng, fixed, free, edges):
    """A graph that may repeat an edge, with its two layers."""
    top, bottom = [f"t{i}" for i in range(fixed)], [f"b{i}" for i in range(free)]
    graph = Graph(directed=False)
    for node in top + bottom:
        graph.add_node(node, bipartite=int(node in bottom))
    for _ in range(edges):
        graph.add_edge(rng.choice(top), rng.choice(bottom))
    return graph, top, bottom


def pairs_of(graph):
    return [(edge.source, edge.target) for edge in graph.edges]


def crossings(pairs, first, second):
    ends = [(first.index(a), second.index(b)) for a, b in pairs]
    return sum((a - c) * (b - d) < 0 for (a, b), (c, d) in combinations(ends, 2))


def cheapest_order(cost):
    """The least sum of cost[u][v] over the pairs with u before v, by trying every subset."""
    count = len(cost)
    least = [0] + [math.inf] * (2**count - 1)
    for chosen in range(1, 2**count):
        members = [item for item in range(count) if chosen >> item & 1]
        least[chosen] = min(
            least[chosen ^ 1 << last] + sum(cost[u][last] for u in members if u != last)
            for last in members
        )
    return least[-1]


def fewest_with_one_fixed(pairs, fixed, free):
    ends = [[fixed.index(a) for a, b in pairs if b == node] for node in free]
    return cheapest_order([[sum(a > b for a in u for b in v) for v in ends] for u in ends])


def fewest_with_both_free(pairs, first, second):
    return min(fewest_with_one_fixed(pairs, order, second) for order in permutations(first))


def random_tree(rng, leaves, most_children):
    """Nested tuples."""
    parts = rng.sample(leaves, len(leaves))
    while len(parts) > 1:
        size = min(len(parts), rng.randint(2, most_children))
        at = rng.randrange(len(parts) - size + 1)
        parts[at : at + size] = [tuple(parts[at : at + size])]
    return parts[0]


def newick(tree):
    return tree if isinstance(tree, str) else f"({','.join(map(newick, tree))})"


def leaf_orders(tree):
    """Every order that the tree admits; the first is the one that it is written in."""
    if isinstance(tree, str):
        return [[tree]]
    return [
        list(chain.from_iterable(choice))
        for children in permutations(map(leaf_orders, tree))
        for choice in product(*children)
    ]


def disagreements(order, lists):
    return sum(order.index(a) > order.index(b) for one in lists for a, b in combinations(one, 2))


def least_distance(lists):
    items = list(dict.fromkeys(chain.from_iterable(lists)))
    said = [pair for one in lists for pair in combinations(one, 2)]
    return cheapest_order([[said.count((v, u)) for v in items] for u in items])
