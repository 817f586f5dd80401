"""A one-bend drawing without its geometry: who is where in the two rows, and how edges pass."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from layerdraw.styles.straight.room import Pair, pair_of


@dataclass(slots=True)
class RowPlan:
    """Edges between the rows, or between neighbours in a row, are straight; others are arcs.

    A gate is the exception: a place in the top row where an edge from the bottom row passes
    through, to bend above it and come down on a top node further left.
    """

    top: list[int | Pair] = field(default_factory=list)
    """Nodes, and gates as their edge's top and bottom node."""
    bottom: list[int] = field(default_factory=list)
    inside: set[Pair] = field(default_factory=set)
    """The arcs that bend between the rows, lower number first. The others bend outside."""

    @property
    def top_nodes(self) -> list[int]:
        return [item for item in self.top if isinstance(item, int)]

    @property
    def has_gates(self) -> bool:
        return len(self.top_nodes) < len(self.top)


def side_by_side(parts: Iterable[tuple[Sequence[int], RowPlan]]) -> RowPlan:
    """One plan from those of the components, each with the nodes that its numbers stand for.

    A component with no gates is turned over where that evens out the rows.
    """
    whole = RowPlan()
    for nodes, plan in parts:
        bottom = [nodes[node] for node in plan.bottom]
        top = [nodes[node] for node in plan.top_nodes]
        if plan.has_gates:
            whole.top += (
                nodes[item] if isinstance(item, int) else (nodes[item[0]], nodes[item[1]])
                for item in plan.top
            )
        else:
            if (len(top) - len(bottom)) * (len(whole.top) - len(whole.bottom) or -1) > 0:
                top, bottom = bottom, top
            whole.top += top
        whole.bottom += bottom
        whole.inside.update(pair_of(nodes[a], nodes[b]) for a, b in plan.inside)
    return whole
