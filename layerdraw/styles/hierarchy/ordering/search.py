"""Crossing reduction, in which nodes may change ranks: the steps for each part."""

from __future__ import annotations

from dataclasses import dataclass

from layerdraw.kernels.hierarchy.detours import Straightener
from layerdraw.kernels.hierarchy.hanging_trees import TreeInsertion
from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.schedule import EFFORTS, LARGE, Found, P, Search
from layerdraw.styles.hierarchy.ordering.statement import Statement
from layerdraw.styles.hierarchy.ordering.ties import follow_input_order
from layerdraw.styles.hierarchy.parts import Part

P.update(
    outside=50,
    aside=10,
    repair=20,
    redo=100,
    redogain=20,
    redomin=100,
    hang=1,
    rspare=30,
    redohot=60,
)


@dataclass(slots=True)
class Ordered:
    rows: list[list[list[int]]]
    """Each part's rows of tokens."""
    proven: bool | None
    """Whether no order of these ranks has fewer crossings; None if that was not examined."""


def order_parts(model: Model, parts: list[Part], rank: list[int]) -> Ordered:
    scene = model.scene
    ordered = Ordered([], True if scene.options.effort == "best" else None)
    for part in parts:
        if len(part.nodes) == 1 and not part.clusters and not model.pins:
            ordered.rows.append([part.nodes])
            continue
        statement = Statement(model, part, rank)
        whole = Arrangement(statement.graph, scene.options.seed)
        rows = _order(whole, statement.constrained, scene)
        if ordered.proven is not None:
            whole.load(rows)
            if whole.crossing_cost():
                from layerdraw.styles.hierarchy.ordering.exact import reorder_exactly

                rows, proven = reorder_exactly(whole.graph, rows, scene.deadline)
                ordered.proven &= proven
        ordered.rows.append(statement.tokens(rows))
    return ordered


def _order(whole: Arrangement, constrained: list[bool], scene: Scene) -> Rows:
    graph = whole.graph
    if len(graph.tail) < whole.count and not graph.has_penalties:
        for step in 1, -1:
            whole.load(rows := whole.walk(graph.rank, step, shuffled=False))
            if whole.conflict_cost == 0:
                return rows
    hanging = _hanging_trees(whole, constrained)
    if not hanging:
        rows = _search(whole, scene).rows
    else:
        graph_of_core, vertices = graph.without({node for node, _ in hanging})
        core = _search(Arrangement(graph_of_core, whole.seed), scene)
        _hang(whole, [[vertices[vertex] for vertex in row] for row in core.rows], hanging)
        rows = whole.tightened(whole.rows(), whole.count)
        if whole.conflict_cost > core.conflict_cost:
            rows = _repair(whole, rows, core.conflict_cost, scene)
    return _straighten(whole, whole.tightened(rows, graph.residents), scene)


def _hanging_trees(whole: Arrangement, constrained: list[bool]) -> list[tuple[int, int]]:
    graph = whole.graph
    if graph.ranks_fixed or graph.bounds or graph.size > 2 * LARGE or not P["hang"]:
        return []
    kept = [held or cluster != 0 for held, cluster in zip(constrained, graph.cluster, strict=True)]
    rank = graph.rank
    for tail, head in zip(graph.tail, graph.head, strict=True):
        if rank[head] - rank[tail] > 1:
            kept[tail] = kept[head] = True
    return whole.order.ends.hanging(kept)


def _search(arrangement: Arrangement, scene: Scene) -> Found:
    if P["peers"]:
        arrangement.tie_peers()
    search = Search(arrangement, EFFORTS[scene.options.effort], scene.deadline)
    found = search.run()
    if _scans(found.rows) > 20_000_000:
        return found
    rows = follow_input_order(arrangement, found.rows, not search.is_large)
    return found._replace(rows=rows)


def _scans(rows: Rows) -> int:
    return sum(len(row) ** 2 for row in rows)


def _hang(whole: Arrangement, rows: Rows, hanging: list[tuple[int, int]]) -> None:
    graph = whole.graph
    depth = [0] * whole.count
    for node, link in hanging:
        depth[node] = depth[graph.tail[link] + graph.head[link] - node] + 1
    margin: Rows = [[]] * max(depth)
    whole.load(margin + rows + margin)
    TreeInsertion(whole.input_order).insert(hanging)


def _repair(whole: Arrangement, rows: Rows, core_cost: int, scene: Scene) -> Rows:
    graph = whole.graph
    graph.rank = graph.ranks_in(rows)
    if P["peers"]:
        whole.tie_peers()
    search = Search(whole, EFFORTS[scene.options.effort], scene.deadline)
    whole.load(rows)
    best = search.found()
    work = search.work_for(best.conflict_cost - core_cost)
    if P["repair"]:
        best = min(best, search.anneal(rows, P["rspare"], work * P["repair"] // 100, -1))
    excess = best.conflict_cost - core_cost
    least = max(P["redomin"], best.conflict_cost * P["redogain"] // 100)
    if excess >= least and P["redo"]:
        again = search.anneal(best.rows, P["rspare"], work * P["redo"] // 100, P["redohot"])
        if again.cost < best.cost and best.conflict_cost - again.conflict_cost >= least:
            return follow_input_order(whole, again.rows, not search.is_large)
    return best.rows


def _straighten(whole: Arrangement, rows: Rows, scene: Scene) -> Rows:
    if sum(map(len, rows)) == whole.count or _scans(rows) > 20_000_000:
        return rows
    whole.load(rows)
    straightener = Straightener(
        whole.order, whole.reinsertion, whole.graph.width, scene.node_gap * 2 / 3
    )
    for _ in range(1 if whole.graph.size > LARGE else 2):
        straightener.relax(6)
        straightener.run(P["outside"] / 1000, P["aside"] / 1000)
    return whole.rows()
