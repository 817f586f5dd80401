"""A spanning caterpillar of a connected doubly convex graph, which no subgraph can better.

C. W. Yu, "On the complexity of the maximum biplanar subgraph problem", proves that there is one.
Only that theorem and its first step, the two convex orders, are used here. The paper then finds
the first and last maximal nodes of each side, takes any path between them, and uncrosses it. This
code instead covers one side greedily with the other's intervals, in one pass. It may choose another
caterpillar, of the same size. The orders come from a sort, so it takes O(m log m), not O(m).
"""

from __future__ import annotations

from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.convexity import convex_orders


def spanning_caterpillar(simple: SimpleGraph, nodes: list[int]) -> list[tuple[int, int]] | None:
    """Its edges, as (child, parent); None unless the component `nodes` is doubly convex.

    In the two orders, each row's neighbours are an interval of the columns. The spine covers the
    columns with the fewest intervals. The rows that it passes hang from its columns, and those
    beyond either end are nested, so one more column there reaches them all.
    """
    # Numbered breadth first, a large component's neighbours lie close together in memory.
    number = {node: i for i, node in enumerate(nodes)}.__getitem__
    parent = _spanning([list(map(number, simple.neighbours[node])) for node in nodes])
    return parent and [(nodes[child], nodes[above]) for child, above in parent]


def _spanning(neighbours: list[list[int]]) -> list[tuple[int, int]] | None:
    orders = None if _has_three_legs(neighbours) else convex_orders(neighbours)
    if orders is None:
        return None
    rows, columns = orders
    place = {column: i for i, column in enumerate(columns)}
    reach = [(-1, -1)] * len(columns)
    for i, row in enumerate(rows):
        left = min(map(place.__getitem__, neighbours[row]))
        reach[left] = max(reach[left], (left + len(neighbours[row]) - 1, i))

    covered, first = furthest = reach[0]
    spine = [rows[first]]
    for column in range(len(columns) - 1):
        furthest = max(furthest, reach[column])
        if column == covered:
            spine += columns[column], rows[furthest[1]]
            covered, _ = furthest
    last = rows.index(spine[-1])
    head, tail = (rows[0], rows[-1]) if first <= last else (rows[-1], rows[0])
    if set(neighbours[head]).isdisjoint(spine):
        spine.insert(0, neighbours[head][0])
    if set(neighbours[tail]).isdisjoint(spine):
        spine.append(neighbours[tail][0])

    parent = dict(zip(spine, [-1, *spine], strict=False))
    for node in spine:
        for other in neighbours[node]:
            parent.setdefault(other, node)
    del parent[spine[0]]
    return list(parent.items())


def _has_three_legs(neighbours: list[list[int]]) -> bool:
    """A quick no for most sparse graphs: each pendant path of two edges must end the spine."""
    leaves: dict[int, int] = {}
    for around in neighbours:
        if len(around) == 1:
            leaves[around[0]] = leaves.get(around[0], 0) + 1
    return sum(len(neighbours[node]) == count + 1 for node, count in leaves.items()) > 2
