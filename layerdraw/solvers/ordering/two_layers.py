"""Order both layers of a bipartite graph, a connected component at a time."""

from __future__ import annotations

import math
from collections.abc import Sequence

from layerdraw.solvers.budget import Budget
from layerdraw.solvers.ordering import two_sided
from layerdraw.solvers.ordering.trees import Tree, count_crossings, keep_way_up

_SMALL = 12
"""A component with at most this many nodes is soon proven, so it may have half of what is left."""


def order_both(
    neighbours: list[list[int]],
    layer_of: Sequence[int],
    components: list[list[int]],
    method: str,
    budget: Budget,
) -> tuple[list[list[int]], int, int]:
    """The two layers, a lower bound and the steps. `neighbours` repeats a repeated edge."""
    layers: list[list[int]] = [[], []]
    bound = steps = 0
    solved = {}
    # Small components finish early, and leave their share of the budget to the large ones.
    waiting = sum(map(len, components))
    for nodes in sorted(components, key=len):
        share = budget.share(len(nodes) / waiting if len(nodes) > _SMALL else 0.5)
        solved[nodes[0]] = _component(neighbours, layer_of, nodes, method, share)
        waiting -= len(nodes)
    for nodes in components:
        order, own_bound, own_steps = solved[nodes[0]]
        for node in order:
            layers[layer_of[node]].append(node)
        bound, steps = bound + own_bound, steps + own_steps
    return layers, bound, steps


def _component(
    neighbours: list[list[int]],
    layer_of: Sequence[int],
    nodes: list[int],
    method: str,
    budget: Budget,
) -> tuple[list[int], int, int]:
    if len(nodes) < 4:
        return nodes, 0, 0
    far = _breadth_first(neighbours, _breadth_first(neighbours, nodes[0])[-1])
    # Twins, which have the same neighbours, stand together in some optimal order.
    twins: list[dict[tuple[int, ...], list[int]]] = [{}, {}]
    for node in far:
        twins[layer_of[node]].setdefault(tuple(sorted(neighbours[node])), []).append(node)
    twin_sets = [list(side.values()) for side in twins]
    leaf = {
        node: at for side in twin_sets for at, twin_set in enumerate(side, 1) for node in twin_set
    }
    edges = [(a, b) for a in far if layer_of[a] == 0 for b in neighbours[a]]
    links = [(leaf[a], leaf[b]) for a, b in edges]
    trees = [Tree.star(len(side)) for side in twin_sets]
    gap, steps = two_sided.solve(trees, links, method, budget)
    keep_way_up(trees, sorted(trees[0].leaves(), key=lambda at: min(twin_sets[0][at - 1])))
    if math.isinf(gap):
        gap = count_crossings(trees, links)
    order = [
        node
        for side, tree in zip(twin_sets, trees, strict=True)
        for at in tree.children[0]
        for node in side[at - 1]
    ]
    place = {node: at for at, node in enumerate(order, 1)}
    crossings = count_crossings(
        [Tree.star(len(order))] * 2, [(place[a], place[b]) for a, b in edges]
    )
    # Taking an edge out of each crossing leaves a forest.
    cycles = len(set(edges)) - len(nodes) + 1
    return order, max(cycles, crossings - int(gap)), steps


def _breadth_first(neighbours: list[list[int]], start: int) -> list[int]:
    """Low degrees first (Cuthill and McKee 1969): from its end, a caterpillar has no crossing."""
    order, seen = [start], {start}
    for node in order:
        new = [other for other in dict.fromkeys(neighbours[node]) if other not in seen]
        seen.update(new)
        order += sorted(new, key=lambda other: len(set(neighbours[other])))
    return order
