"""The steps of crossing reduction for one part."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.solvers.budget import Deadline
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.length import SizeCheck, straighten
from layerdraw.styles.hierarchy.ordering.schedule import EFFORTS, Found, Search
from layerdraw.styles.hierarchy.ordering.ties import follow_input_order
from layerdraw.styles.hierarchy.ordering.trees import core_of, hang, hanging_trees, untangle

_SQUEEZES = (120, 70), (150, 50), (200, 25), (600, 0)
"""For each new try, in percent: the price of length, and how many of the added ranks it may use."""


def reduce_crossings(
    whole: Arrangement, constrained: list[bool], effort: str, deadline: Deadline
) -> Rows:
    """Order the core, hang the trees from it, and straighten the long links.

    If the drawing would then be far longer or larger than a plain layering, try again with fewer
    ranks and dearer length, and take what costs least with its size counted. The best effort
    asks for the fewest crossings, and skips that.
    """
    steps = _Steps(whole, constrained, effort, deadline)
    core, search = steps.core, steps.whole
    found = core.run()
    rows = steps.finish(found)
    if not search.effort.limits_size or search.is_large or search.is_rigid or deadline.passed():
        return rows
    check = SizeCheck(search)
    least, is_too_big = check.judge(rows)
    if not is_too_big:
        return rows
    added = max(0, len(found.rows) - max(core.graph.rank) - 1)
    for pressure, share in _SQUEEZES:
        for each in core, search:
            each.squeeze(pressure, round(added * share / 100))
        if share == 0:
            # The trees themselves may be what is in the way.
            steps.stop_setting_aside()
        other = steps.finish(steps.core.once_more())
        cost, is_too_big = check.judge(other)
        if cost < least:
            least, rows = cost, other
        # Later tries are smaller, and have more crossings.
        is_settled = not is_too_big and least <= check.plain_cost
        if is_settled or (cost > least and whole.conflict_cost > least) or deadline.passed():
            break
    return rows


class _Steps:
    def __init__(
        self, whole: Arrangement, constrained: list[bool], effort: str, deadline: Deadline
    ) -> None:
        self.whole = self.core = Search(whole, EFFORTS[effort], deadline)
        self.hanging = hanging_trees(whole, constrained)
        if self.hanging:
            core, self.vertices = core_of(whole.graph, self.hanging)
            self.core = Search(Arrangement(core, whole.seed), EFFORTS[effort], deadline)

    def stop_setting_aside(self) -> None:
        self.core, self.hanging = self.whole, []

    def finish(self, found: Found) -> Rows:
        """The whole part's rows, from an order of its core."""
        core, search, rows = self.core, self.whole, found.rows
        whole = search.arrangement
        if core.affords_pass(rows):
            rows = follow_input_order(core.arrangement, rows, is_thorough=not core.is_large)
        if self.hanging:
            rows = [[own for v in row if (own := self.vertices[v]) >= 0] for row in rows]
            rows, core_cost = hang(whole, rows, self.hanging)
            if whole.conflict_cost > core_cost:
                rows = untangle(search, rows, core_cost)
        if search.affords_pass(rows):
            rows = straighten(whole, rows, 1 if search.is_large else 2)
        return rows
