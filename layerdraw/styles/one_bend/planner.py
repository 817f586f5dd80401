"""Find a plan for each component, and spend what the budget allows on making it calm."""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence

from layerdraw.kernels.two_rows import TwoRows
from layerdraw.recognize.outer_face import TooDeep
from layerdraw.recognize.outerplanarity import first_level
from layerdraw.recognize.planarity import Pair, dart_ends
from layerdraw.scene import Scene
from layerdraw.simple import SimpleGraph
from layerdraw.styles.one_bend.levels import folded, on_two_levels
from layerdraw.styles.one_bend.plan import Plan
from layerdraw.styles.one_bend.search import Search
from layerdraw.styles.straight.room import pair_of

_EFFORT = {"fast": 1, "normal": 8, "best": 80}
# Work, in the kernels' units, for each unit of effort. Components share it by their size.
_SEARCH_WORK = 40_000_000
_TIDYING_WORK = 60_000_000
_LARGEST_TIDIED = 400
_RUNS = 3


def components(simple: SimpleGraph) -> Iterator[tuple[list[int], list[Pair]]]:
    """Each component's nodes, and its edges over places in that list."""
    place = [0] * len(simple.names)
    for nodes in simple.components():
        for at, node in enumerate(nodes):
            place[node] = at
        yield nodes, [(place[a], place[b]) for a in nodes for b in simple.neighbours[a] if a < b]


class Planner:
    """Plans one connected planar component of the scene."""

    def __init__(self, scene: Scene, count: int, edges: Sequence[Pair]) -> None:
        self._scene = scene
        self._count = count
        self._edges = edges
        self._effort = _EFFORT[scene.options.effort]

    def search(self, work: int = _SEARCH_WORK) -> Search:
        return Search(self._share(work), self._scene.options.seed, self._scene.deadline)

    def any_plan(self) -> Plan | None:
        """Never None for a 2-outerplanar component."""
        count, edges = self._count, self._edges
        if count <= 2:
            return Plan([*range(count - 1)], [count - 1])
        outer = first_level(count, edges)
        if isinstance(outer, TooDeep):
            search = self.search()
            return search.hamiltonian(count, edges) or search.with_handles(count, edges)
        return on_two_levels(count, edges, outer) if outer else folded(count, edges)

    def tidied(self, plan: Plan) -> Plan:
        """A plan with fewer bends and shorter edges, if annealing finds one."""
        count, edges = self._count, self._edges
        sweep = count * (count + len(edges))
        budget = min(self._share(_TIDYING_WORK), self._effort * sweep * (200 + 30 * count))
        if not 2 < count <= _LARGEST_TIDIED or budget < 600 * sweep:
            return plan
        start = plan
        if plan.has_gates:
            search = Search(budget // 8, self._scene.options.seed, self._scene.deadline)
            start = search.hamiltonian(count, edges) or plan
        rows = TwoRows(count, dart_ends(edges), self._scene.options.seed)
        ring = [*start.top_nodes, count, *start.bottom[::-1]]
        found = None
        for run in range(_RUNS):
            if self._scene.deadline.passed():
                break
            rows.anneal(array("i", ring), budget // _RUNS, HEAT[run], 16)
            found = rows.result()
            ring = found[0] if found else ring
        if found is None:
            return start
        divider = ring.index(count)
        inside = {pair_of(*edges[edge]) for edge in found[1]}
        return Plan([*ring[:divider]], ring[:divider:-1], inside)

    def _share(self, work: int) -> int:
        return self._effort * work * self._count // len(self._scene.ids)


HEAT = [80, 80, 40]
