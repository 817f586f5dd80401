"""A first order: the one in which a depth-first walk meets the vertices."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.layer_order import LayerOrder
    from layerdraw.kernels.hierarchy.ranked_graph import Rows
    from layerdraw.kernels.rng import Random


def depth_first_rows(order: LayerOrder, ranks: list[int], step: int, random: Random | None) -> Rows:
    """Rows for these ranks, by a walk down (1) or up (-1): in input order, or else at random.

    A tree that branches in the direction of the walk gets no crossing, unless ports force one.
    Linear time (Gansner, Koutsofios, North and Vo 1993).
    """
    rank = array("i", ranks)
    rows: Rows = [[] for _ in range(max(ranks) + 1)]
    # The links still to follow, by their places in the incidence.
    stack = ints(order.links)
    starts = []
    for node in range(order.nodes):
        is_start = True
        for i in range(order.first[node], order.first[node + 1]):
            is_start = is_start and (rank[order.other_at[i]] - rank[node]) * step > 0
        if is_start:
            starts.append(node)
            if random is not None:
                at = random.below(len(starts))
                starts[len(starts) - 1] = starts[at]
                starts[at] = node
    seen = ints(order.nodes)
    for start in starts:
        node = start
        depth = 0
        while True:
            if not seen[node]:
                seen[node] = 1
                rows[rank[node]].append(node)
                base = depth
                for i in range(order.first[node + 1] - 1, order.first[node] - 1, -1):
                    if (rank[order.other_at[i]] - rank[node]) * step > 0:
                        at = depth if random is None else base + random.below(depth - base + 1)
                        stack[depth] = stack[at]
                        stack[at] = i
                        depth += 1
            if depth == 0:
                break
            depth -= 1
            link = order.link_at[stack[depth]]
            node = order.other_at[stack[depth]]
            passed = rank[order.tail[link] + order.head[link] - node] + step
            while passed != rank[node]:
                rows[passed].append(order.nodes + link)
                passed += step
    return rows
