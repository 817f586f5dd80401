"""Seeded trees at any size, and the worst cases of Suderman (2005), as lists of edges."""

from __future__ import annotations

import random

import networkx

Edges = list[tuple[int, int]]
Nested = tuple["Nested", ...]
"""A rooted tree: the tuple of its root's subtrees."""

LEAF: Nested = ()


def uniform_tree(nodes: int, seed: int = 1) -> Edges:
    """Each labelled tree is equally likely. Such trees are deep, with low degrees."""
    rng = random.Random(seed)
    code = [rng.randrange(nodes) for _ in range(nodes - 2)]
    return list(networkx.from_prufer_sequence(code).edges) if nodes > 1 else []


def recursive_tree(nodes: int, seed: int = 1) -> Edges:
    """Each node joins any earlier one. Such trees are shallow."""
    rng = random.Random(seed)
    return [(rng.randrange(node), node) for node in range(1, nodes)]


def hub_tree(nodes: int, seed: int = 1) -> Edges:
    """Each node joins an earlier one in proportion to its degree, which makes large fans."""
    rng = random.Random(seed)
    edges = [(0, 1)]
    for node in range(2, nodes):
        edges.append((rng.choice(rng.choice(edges)), node))
    return edges


def complete_tree(nodes: int, arity: int = 2) -> Edges:
    return [((node - 1) // arity, node) for node in range(1, nodes)]


def forest(nodes: int, seed: int = 1) -> Edges:
    """A uniform tree without a twentieth of its edges."""
    rng = random.Random(seed)
    return [edge for edge in uniform_tree(nodes, seed) if rng.random() >= 0.05]


def nested_tree(nodes: int, seed: int = 1) -> Edges:
    """About so many nodes. Each tree is made of copies of smaller ones, as the worst cases are."""
    rng = random.Random(seed)
    made: list[tuple[Nested, int]] = [(LEAF, 1)]
    while made[-1][1] < nodes / 2:
        parts = [made[-1], *rng.choices(made[-3:], k=rng.choice((0, 0, 1, 1, 1, 2, 2, 5)))]
        while len(parts) > 1 and sum(size for _, size in parts) >= nodes:
            parts.pop()
        made.append((tuple(tree for tree, _ in parts), 1 + sum(size for _, size in parts)))
    return edges_of(made[-1][0])


def spider(nodes: int, legs: int) -> Edges:
    """Paths from one centre: a star with as many legs as nodes, and a path with one."""
    return [(max(0, node - legs), node) for node in range(1, nodes)]


def worst_short(k: int) -> Edges:
    """S^k: pathwidth k, and no short drawing on fewer than 2k - 1 layers (Lemma 4.11)."""
    tree: Nested = (LEAF,) * 3
    for _ in range(k - 1):
        tree = (_three_fans(tree, 13),)
    return edges_of(tree)


def worst_proper(k: int) -> Edges:
    """P^k: pathwidth k, and no proper drawing on fewer than 3k - 2 layers (Lemma 4.19)."""
    tree: Nested = (LEAF,)
    for _ in range(k - 1):
        tree = (_three_fans(tree, 21), ((LEAF,), (LEAF,)))
    return edges_of(tree)


def worst_unconstrained(k: int) -> Edges:
    """T^k: no drawing on fewer than k - 1 layers (Lemma 4.28)."""
    return edges_of(_enclosed(k))


def worst_of_pathwidth(h: int) -> Edges:
    """Three copies of a T^k: no drawing on fewer than ceil(3h / 2) layers (Lemma 4.30)."""
    return edges_of((_enclosed((3 * h + 1) // 2 - 1),) * 3)


def _three_fans(branch: Nested, count: int) -> Nested:
    fan = (branch,) * count
    return (fan, fan, *fan)


def _enclosed(k: int) -> Nested:
    smaller: Nested = ()
    tree = LEAF
    for _ in range(k - 1):
        pair = (tree, tree)
        smaller, tree = pair, (smaller, pair)
    return tree


def edges_of(tree: Nested) -> Edges:
    edges: Edges = []
    queue = [tree]
    for node, subtrees in enumerate(queue):
        for subtree in subtrees:
            edges.append((node, len(queue)))
            queue.append(subtree)
    return edges


KINDS = (uniform_tree, recursive_tree, hub_tree, nested_tree)
LARGE = {
    "uniform": uniform_tree,
    "recursive": recursive_tree,
    "hubs": hub_tree,
    "nested": nested_tree,
    "binary": complete_tree,
    "forest": forest,
    "path": lambda nodes: spider(nodes, 1),
    "star": lambda nodes: spider(nodes, nodes),
}


def random_trees(count, fewest, most):
    rng = random.Random(1)
    for seed in range(count):
        yield networkx.Graph(KINDS[seed % len(KINDS)](rng.randint(fewest, most), seed))
