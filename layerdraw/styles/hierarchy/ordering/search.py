"""Crossing reduction, in which nodes may change ranks."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.light_dataclasses import dataclass
from layerdraw.solvers.budget import Deadline
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.statement import Statement
from layerdraw.styles.hierarchy.parts import Part


@dataclass(slots=True)
class Ordered:
    rows: list[list[list[int]]]
    """Each part's rows of tokens."""
    proven: bool | None
    """Whether no order of these ranks has fewer crossings; None if that was not examined."""


def order_parts(model: Model, parts: list[Part], rank: list[int]) -> Ordered:
    """Rows with few crossings and short edges for each part, starting from these ranks.

    Needs ranks that honour the constraints, and keeps all that they honour: directions, `minlen`,
    pins, rank sets, level peers, and each cluster in one piece. Where the cost is equal, input
    order decides. A part's rows depend on nothing outside it. The work is about linear in the
    size of the graph, and ends at once on an order with no crossing.
    """
    scene = model.scene
    ordered = Ordered([], True if scene.options.effort == "best" else None)
    for part in parts:
        if len(part.nodes) == 1 and not part.clusters and not model.pins:
            ordered.rows.append([part.nodes])
            continue
        statement = Statement(model, part, rank)
        whole = Arrangement(statement.graph, scene.options.seed)
        rows = _plain_tree(whole)
        if rows is None:
            from layerdraw.styles.hierarchy.ordering.steps import reduce_crossings

            rows = reduce_crossings(
                whole, statement.constrained, scene.options.effort, scene.deadline
            )
            if ordered.proven is not None:
                rows, proven = _prove(whole, rows, scene.deadline)
                ordered.proven &= proven
        ordered.rows.append(statement.tokens(whole.tightened(rows, whole.graph.residents)))
    return ordered


def _plain_tree(whole: Arrangement) -> Rows | None:
    """The rows of a tree that a walk in input order draws with no crossing."""
    graph = whole.graph
    if len(graph.tail) < whole.count and not graph.has_penalties:
        for step in 1, -1:
            whole.load(rows := whole.walk(graph.rank, step, shuffled=False))
            if whole.conflict_cost == 0:
                return rows
    return None


def _prove(whole: Arrangement, rows: Rows, deadline: Deadline) -> tuple[Rows, bool]:
    whole.load(rows)
    if whole.order.crossing_cost() == 0:
        return rows, True
    from layerdraw.styles.hierarchy.ordering.exact import reorder_exactly

    return reorder_exactly(whole.graph, rows, deadline)
