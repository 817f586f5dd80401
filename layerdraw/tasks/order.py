"""`order`: the fewest crossings between two layers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from layerdraw.errors import InputError, NotDrawable
from layerdraw.graph import Graph, as_graph
from layerdraw.graph.simple import SimpleGraph
from layerdraw.solvers.budget import Budget
from layerdraw.solvers.ordering.methods import budget_for

if TYPE_CHECKING:
    import networkx

    from layerdraw.drawing import Drawing


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Ordering:
    """Two layers in order. A repeated edge counts each time, and loops do not count."""

    crossings: int
    lower_bound: int
    """No order has fewer crossings."""
    steps: int
    """The nodes of the search tree that were visited."""
    _graph: Graph
    _layers: list[list[int]]
    _is_one_sided: bool

    def __repr__(self) -> str:
        proof = "optimal" if self.optimal else f"lower bound {self.lower_bound}"
        return f"<layerdraw.Ordering: {self.crossings} crossings, {proof}>"

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no order has fewer crossings."""
        return self.crossings == self.lower_bound

    @cached_property
    def layers(self) -> list[list[Hashable]]:
        """Both layers from left to right; the fixed one, if there is one, comes first."""
        return [list(map(self._graph.object_of, ids)) for ids in self._ids()]

    @cached_property
    def order(self) -> list[Hashable]:
        """The free layer from left to right. If both are free, one follows the other."""
        return [node for layer in self.layers[self._is_one_sided :] for node in layer]

    def draw(self, *, direction: str | None = None) -> Drawing:
        """The two layers in this order, with straight edges."""
        from layerdraw.tasks.pictures import draw_layers

        drawing = draw_layers(self._graph, self._layers, self.crossings, direction)
        drawing.report.update(lower_bound=self.lower_bound, optimal=self.optimal)
        return drawing

    def to_dict(self) -> dict[str, Any]:
        """The same as `layerdraw order --json`, with nodes named by their ids."""
        layers = self._ids()
        return {
            "order": [id for layer in layers[self._is_one_sided :] for id in layer],
            "layers": layers,
            "crossings": self.crossings,
            "optimal": self.optimal,
            "lower_bound": self.lower_bound,
            "steps": self.steps,
        }

    def _ids(self) -> list[list[str]]:
        ids = list(self._graph.nodes)
        return [[ids[node] for node in layer] for layer in self._layers]


def order(
    graph: Graph | networkx.Graph[Any],
    fixed: Iterable[Hashable] | None = None,
    *,
    method: str = "auto",
    time_limit: float | None = None,
) -> Ordering:
    """Order the nodes of a bipartite graph on two layers, with the fewest crossings.

    `fixed` lists one layer from left to right, and the other nodes are put in order. The word
    `"bipartite"` stands for the nodes whose attribute of that name is 0. With no `fixed`, both
    layers are free. The methods `auto`, `search` and `ilp` stop at a proof, or at a fixed budget
    of work that `time_limit` replaces; `barycenter` and `median` are quick guesses.

    >>> import networkx
    >>> result = order(networkx.Graph(["ax", "bz", "cy", "cx"]), fixed=["a", "b", "c"])
    >>> result.order, result.crossings, result.optimal
    (['z', 'x', 'y'], 1, True)
    """
    from layerdraw.tasks.sides import split_layers

    budget = budget_for(method, time_limit, both_free=fixed is None)
    found = as_graph(graph)
    if fixed is None:
        return _both_free(found, method, budget)
    sides = split_layers(found, None if isinstance(fixed, str) and fixed == "bipartite" else fixed)
    return _one_free(found, sides.fixed, sides.free, method, budget)


def _one_free(
    graph: Graph, fixed: list[int], free: list[int], method: str, budget: Budget
) -> Ordering:
    from layerdraw.solvers.ordering import one_sided

    rows = _rows(_neighbours(graph), fixed, free)
    solution = one_sided.solve(rows, method, budget)
    crossings = one_sided.count_crossings(rows, solution.order)
    return Ordering(
        crossings=crossings,
        lower_bound=solution.lower_bound(crossings),
        steps=solution.steps,
        _graph=graph,
        _layers=[fixed, [free[at] for at in solution.order]],
        _is_one_sided=True,
    )


def _both_free(graph: Graph, method: str, budget: Budget) -> Ordering:
    from layerdraw.solvers.ordering import one_sided
    from layerdraw.solvers.ordering.two_layers import order_both

    simple, neighbours = SimpleGraph.of(graph), _neighbours(graph)
    layers, bound, steps = order_both(
        neighbours, _layer_of(graph, simple), simple.components(), method, budget
    )
    return Ordering(
        crossings=one_sided.count_crossings(_rows(neighbours, *layers), range(len(layers[1]))),
        lower_bound=bound,
        steps=steps,
        _graph=graph,
        _layers=layers,
        _is_one_sided=False,
    )


def _layer_of(graph: Graph, simple: SimpleGraph) -> list[int]:
    """By the `bipartite` attribute; or else the sources of the edges go first where they can."""
    from layerdraw.recognize.bipartite import classes
    from layerdraw.tasks.sides import marked_layer, split_layers

    if (marked := marked_layer(graph)) is not None:
        free = set(split_layers(graph, marked).free)
        return [int(node in free) for node in range(len(graph.nodes))]
    try:
        layer_of = classes(simple)
    except NotDrawable as reason:
        raise InputError(f"the graph does not split into two layers: {reason}") from None
    if graph.directed:
        sources = {source for source, _ in simple.edges}
        for nodes in simple.components():
            if nodes[0] not in sources and len(nodes) > 1:
                for node in nodes:
                    layer_of[node] = 1 - layer_of[node]
    return layer_of


def _neighbours(graph: Graph) -> list[list[int]]:
    index = {id: i for i, id in enumerate(graph.nodes)}
    neighbours: list[list[int]] = [[] for _ in index]
    for edge in graph.edges:
        a, b = index[edge.source], index[edge.target]
        if a != b:
            neighbours[a].append(b)
            neighbours[b].append(a)
    return neighbours


def _rows(
    neighbours: list[list[int]], fixed: list[int], free: list[int]
) -> list[list[tuple[int, int]]]:
    place = {node: at for at, node in enumerate(fixed)}
    return [sorted(Counter(map(place.__getitem__, neighbours[node])).items()) for node in free]
