"""Find a plan for each component, and spend what the budget allows on making it calm."""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence

from layerdraw.drawing import Drawing
from layerdraw.graph.simple import SimpleGraph
from layerdraw.kernels.one_bend.row_annealing import RowAnnealer
from layerdraw.recognize.outer_face import TooDeep
from layerdraw.recognize.outerplanarity import first_level
from layerdraw.recognize.planarity import Pair, dart_ends
from layerdraw.solvers.budget import SECOND
from layerdraw.styles import straight
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.one_bend.coordinates import coordinates, sprawl
from layerdraw.styles.one_bend.levels import folded, on_two_levels
from layerdraw.styles.one_bend.plan import RowPlan, side_by_side
from layerdraw.styles.one_bend.search import OrderSearch
from layerdraw.styles.one_bend.sizes import Sizes
from layerdraw.styles.straight.room import pair_of

_EFFORT = {"fast": 1, "normal": 4, "best": 40}
# Work for each unit of effort. Components share it by their size.
_SEARCH_WORK = SECOND // 40
_TIDYING_WORK = 6 * SECOND // 100
_SEARCH_WORK_PER_EDGE = 100_000
_LARGEST_TIDIED = 400
_FEWEST_SWEEPS = 300
"""Annealing prices each move afresh, so it cannot cool a larger component, or one in fewer."""
_HOTTEST = 250
"""In tenths of a unit of cost: at first a new bend is often accepted."""


def components(simple: SimpleGraph) -> Iterator[tuple[list[int], list[Pair]]]:
    """Each component's nodes, and its edges over places in that list."""
    place = [0] * len(simple.names)
    for nodes in simple.components():
        for at, node in enumerate(nodes):
            place[node] = at
        yield nodes, [(place[a], place[b]) for a in nodes for b in simple.neighbours[a] if a < b]


def draw_plans(scene: Scene, parts: list[tuple[RowPlanner, RowPlan]]) -> Drawing:
    """Tidy the plans of all components, and draw them side by side."""
    sizes = Sizes.of(scene)
    plan = side_by_side((planner.nodes, planner.tidied(own, sizes)) for planner, own in parts)
    return straight.draw(scene, "one-bend", *coordinates(sizes, scene.simple.edges, plan))


class RowPlanner:
    """Plans one connected planar graph over these nodes of the scene."""

    def __init__(self, scene: Scene, nodes: Sequence[int], edges: Sequence[Pair]) -> None:
        self.nodes = nodes
        self.edges = edges
        self._scene = scene
        self._count = len(nodes)
        self._effort = _EFFORT[scene.options.effort]
        self._outer: set[int] = set()

    def any_plan(self) -> RowPlan | None:
        """Never None for a 2-outerplanar graph."""
        count, edges = self._count, self.edges
        if count <= 2:
            return RowPlan([*range(count - 1)], [count - 1])
        outer = first_level(count, edges)
        if isinstance(outer, TooDeep):
            search = self._full_search()
            return search.hamiltonian(count, edges) or search.with_handles(count, edges)
        self._outer = outer
        return on_two_levels(count, edges, outer)[0] if outer else folded(count, edges)

    def partial_plan(self) -> RowPlan:
        """A plan for a large subgraph, to which `edges` shrinks."""
        plan, self.edges = self._full_search().nearly_hamiltonian(self._count, self.edges)
        return plan

    def tidied(self, plan: RowPlan, sizes: Sizes) -> RowPlan:
        """A plan with fewer bends and shorter edges, if one turns up."""
        count, edges = self._count, self.edges
        sweep = count * (count + len(edges))
        budget = min(self._share(_TIDYING_WORK), self._effort * sweep * (400 + 10 * count))
        if not 2 < count <= _LARGEST_TIDIED or budget < _FEWEST_SWEEPS * sweep:
            return plan
        if not plan.has_gates:
            return self._annealed(plan, budget)
        search = self._search(budget // 8)
        plans = []
        if start := search.hamiltonian(count, edges):
            plans.append(self._annealed(start, budget))
            if 3 * min(len(plans[0].top), len(plans[0].bottom)) >= count:
                return plans[0]
        else:
            plans += filter(None, (search.with_handles(count, edges) for _ in range(4)))
        gated = (
            on_two_levels(count, edges, self._outer, 2 * self._effort) if self._outer else [plan]
        )
        plans += sorted(gated, key=lambda one: len(one.top))[:2]
        own = sizes.part(self.nodes, edges)
        return min(plans, key=lambda one: sprawl(own, edges, one))

    def _annealed(self, plan: RowPlan, budget: int) -> RowPlan:
        """Needs a plan with no gates."""
        rows = RowAnnealer(self._count, dart_ends(self.edges), self._scene.options.seed)
        ring = [*plan.top_nodes, self._count, *plan.bottom[::-1]]
        runs = 1 + self._effort // 10
        for _ in range(runs):
            if self._scene.deadline.passed():
                break
            rows.anneal(array("i", ring), budget // runs, _HOTTEST)
            ring, inside = rows.result()
            divider = ring.index(self._count)
            arcs = {pair_of(*self.edges[edge]) for edge in inside}
            plan = RowPlan([*ring[:divider]], ring[:divider:-1], arcs)
        return plan

    def _full_search(self) -> OrderSearch:
        """A small graph that has not yielded soon will not later."""
        return self._search(
            min(self._share(_SEARCH_WORK), self._effort * _SEARCH_WORK_PER_EDGE * len(self.edges))
        )

    def _search(self, budget: int) -> OrderSearch:
        return OrderSearch(budget, self._scene.options.seed, self._scene.deadline)

    def _share(self, work: int) -> int:
        return self._effort * work * self._count // len(self._scene.ids)
