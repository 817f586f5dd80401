"""The trees that hang from a graph sit out the search, so that a new leaf rearranges nothing."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.hanging_trees import TreeInsertion
from layerdraw.kernels.hierarchy.ranked_graph import CROSSING, EDGE_THICKNESS, RankedGraph, Rows
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.schedule import SPARE, STRICT, WARM, Search, cheaper
from layerdraw.styles.hierarchy.ordering.ties import follow_input_order

Hanging = list[tuple[int, int]]
"""Nodes, each with its link to the one that it hangs from: an earlier one, or one of the core."""

_MOST_SCANS = 20_000_000
"""Putting the trees back scans a row for each node. Beyond this they stay in the search."""
_FAN, _THICKEST_FAN = 3, 48
"""Fewer links than the first are as well off in whatever gap is left."""
_REARRANGING_GAIN = 10
"""The percentage of the crossings that is worth giving up the core's arrangement for."""


def hanging_trees(whole: Arrangement, constrained: list[bool]) -> Hanging:
    """The trees that no constraint and no cluster holds, and whose links span one rank each."""
    graph = whole.graph
    if graph.ranks_fixed or graph.bounds or whole.count**2 > _MOST_SCANS:
        return []
    kept = [held or cluster != 0 for held, cluster in zip(constrained, graph.cluster, strict=True)]
    rank = graph.rank
    for tail, head in zip(graph.tail, graph.head, strict=True):
        if rank[head] - rank[tail] > 1:
            kept[tail] = kept[head] = True
    return whole.order.ends.hanging(kept)


def core_of(graph: RankedGraph, hanging: Hanging) -> tuple[RankedGraph, list[int]]:
    """The graph without the trees, and for each of its vertices the graph's own, or -1.

    Where many trees fan out from one side of a node, one thick leaf keeps a place open for them.
    It grows by doubling, so that one more leaf seldom changes it.
    """
    dropped = {node for node, _ in hanging}
    fans: dict[tuple[int, bool], list[int]] = {}
    for node, link in hanging:
        if (parent := graph.tail[link] + graph.head[link] - node) not in dropped:
            fans.setdefault(
                (parent, graph.minlen[link] > 0 and graph.head[link] != node), []
            ).append(link)
    stubs = {links[0]: len(links) // _FAN for links in fans.values() if len(links) >= _FAN}
    core, vertices = graph.without({node for node, link in hanging if link not in stubs})
    for i, vertex in enumerate(vertices if stubs else ()):
        if fan := stubs.get(vertex - len(graph.cluster)):
            edges = min(_FAN << (fan.bit_length() - 1), _THICKEST_FAN)
            core.thickness[i - len(core.cluster)] = edges * EDGE_THICKNESS
            core.pull[i - len(core.cluster)] *= edges
        if fan or vertex in dropped:
            vertices[i] = -1
    return core, vertices


def hang(whole: Arrangement, core: Rows, hanging: Hanging) -> tuple[Rows, int]:
    """The core's rows with the trees put in, and what the core's own conflicts cost.

    The core's vertices keep their ranks and order.
    """
    graph = whole.graph
    depth = [0] * whole.count
    for node, link in hanging:
        depth[node] = depth[graph.tail[link] + graph.head[link] - node] + 1
    margin: Rows = [[]] * max(depth)
    rank_price, whole.order.rank_price = whole.order.rank_price, 0
    whole.load(margin + core + margin)
    core_cost = whole.conflict_cost
    TreeInsertion(whole.input_order).insert(hanging)
    whole.order.rank_price = rank_price
    return whole.tightened(whole.rows(), whole.count), core_cost


def untangle(search: Search, rows: Rows, core_cost: int) -> Rows:
    """Reduce the crossings that the trees add to the core's, and disturb as little as can be.

    Moves that lower the cost come first. Annealing, which may change everything, follows only if
    the trees still add a good share, and is kept only if it gains as much.
    """
    whole = search.arrangement
    whole.tie_peers(whole.graph.ranks_in(rows))
    whole.load(rows)
    best = search.found()
    work = search.work_for(best.conflict_cost - core_cost)
    if search.is_large:
        return cheaper(best, search.anneal(rows, 0, work // 4, STRICT)).rows
    best = cheaper(best, search.anneal(rows, SPARE // 2, work * 2 // 3, STRICT))
    least = max(CROSSING, best.conflict_cost * _REARRANGING_GAIN // 100)
    if best.conflict_cost - core_cost >= least:
        again = search.anneal(best.rows, SPARE // 2, 2 * work, WARM)
        if again.cost < best.cost and best.conflict_cost - again.conflict_cost >= least:
            return follow_input_order(whole, again.rows, is_thorough=True)
    return best.rows
