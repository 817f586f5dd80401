"""Two-layer planarization of a tree, exactly and in linear time."""

from __future__ import annotations

from itertools import accumulate

from layerdraw.graph.simple import SimpleGraph

# What a node is to its parent: nothing, a leaf, the next on its spine, or the spine it hangs from.
_APART, _LEAF, _LINKED, _HOST = range(4)


def largest_caterpillars(simple: SimpleGraph, nodes: list[int]) -> list[tuple[int, int]]:
    """The edges to keep, as (child, parent). `nodes` is a tree of `simple.components()`.

    Dynamic programming counts the fewest caterpillars in each subtree for each role of its root.
    Shahrokhi, Sýkora, Székely and Vrťo first solved this problem in linear time.
    """
    count = len(nodes)
    # In breadth-first order, the children of a node are a run.
    starts = list(accumulate((len(simple.neighbours[node]) - 1 for node in nodes), initial=2))
    starts[0] = 1
    apart, leaf, linked, host = [1] * count, [0] * count, [0] * count, [1] * count
    links: list[tuple[int, ...]] = [()] * count
    hangs_from = [-1] * count
    for node in reversed(range(count)):
        children = range(starts[node], starts[node + 1])
        if not children:
            continue
        as_leaf, as_spine = 0, 1
        savings = []
        for child in children:
            unlinked = min(apart[child], leaf[child])
            as_leaf += apart[child]
            as_spine += unlinked
            # A link saves at most the one caterpillar that it joins to this one.
            if linked[child] < unlinked:
                savings.append(child)
            if host[child] == apart[child]:
                hangs_from[node] = child
        links[node] = tuple(savings[:2])
        leaf[node] = as_leaf
        linked[node] = as_spine - min(len(savings), 1) - 1
        apart[node] = host[node] = as_spine - len(links[node])
        if hangs_from[node] >= 0 and as_leaf < host[node]:
            apart[node] = as_leaf

    kept = []
    role = [_APART] * count
    for node in range(count):
        if role[node] == _APART and apart[node] < host[node]:
            role[hangs_from[node]] = _HOST
            kept.append((nodes[hangs_from[node]], nodes[node]))
        elif role[node] != _LEAF:
            joined = links[node][:1] if role[node] == _LINKED else links[node]
            for child in range(starts[node], starts[node + 1]):
                if child in joined or leaf[child] < apart[child]:
                    role[child] = _LINKED if child in joined else _LEAF
                    kept.append((nodes[child], nodes[node]))
    return kept
