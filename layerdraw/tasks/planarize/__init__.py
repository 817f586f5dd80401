"""Checks the options of `planarize`, and hands the graph to the target's solver."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from layerdraw.errors import InputError, NotDrawable
from layerdraw.graph import Graph, as_graph
from layerdraw.graph.simple import SimpleGraph
from layerdraw.kernels import warn_if_interpreted
from layerdraw.options import require_choice
from layerdraw.reading import collector_paused
from layerdraw.solvers.budget import Deadline
from layerdraw.tasks.planarize.result import Planarization

if TYPE_CHECKING:
    import networkx

    from layerdraw.solvers.planarize.stages import Run

TARGETS = ("two-layer", "one-layer", "planar")


@collector_paused()
def planarize(
    graph: Graph | networkx.Graph[Any],
    target: str = "two-layer",
    *,
    fixed: Iterable[Hashable] | None = None,
    cycles: Sequence[Sequence[Hashable]] | None = None,
    method: str = "auto",
    max_removed: int | None = None,
    seed: int = 0,
    time_limit: float | None = None,
) -> Planarization:
    """Find the fewest edges to remove so that the rest can be drawn with no crossing.

    `two-layer` leaves a forest of caterpillars. `one-layer` does so with the nodes of `fixed`
    on one layer in that order; by default they are those whose `bipartite` attribute is 0.
    `planar` leaves a planar graph in which each of `cycles` is an empty, clockwise face.

    The search stops at a proof, or at a fixed budget of work. For the first two targets,
    `time_limit` replaces that budget. With `max_removed`, the first answer that is small enough
    is returned, and `NotDrawable` is raised if there is none or the search ends without one.

    >>> import networkx
    >>> result = planarize(networkx.cycle_graph(4))
    >>> len(result.removed), result.optimal
    (1, True)
    """
    require_choice("target", target, TARGETS)
    if fixed is not None and target != "one-layer":
        raise InputError(f"a fixed layer needs the target one-layer, not {target}")
    if cycles is not None and target != "planar":
        raise InputError(f"cycles need the target planar, not {target}")
    if max_removed is not None and not max_removed >= 0:
        raise InputError(f"the most edges to remove must be zero or more, not {max_removed}")
    found = as_graph(graph)
    deadline = Deadline(time_limit)
    warn_if_interpreted()
    if target == "planar":
        result = _planar(found, () if cycles is None else cycles, method, seed, deadline)
    else:
        from layerdraw.solvers.planarize.stages import WORK_BY_EFFORT, Run

        timed = time_limit is not None
        work = WORK_BY_EFFORT["normal" if timed else "best"]
        run = Run(work, deadline, seed, max_removed, repeats=timed)
        if target == "two-layer":
            result = _two_layer(found, method, run)
        else:
            result = _one_layer(found, fixed, method, run)
    if max_removed is not None:
        _require_at_most(result, max_removed)
    return result


def _require_at_most(result: Planarization, most: int) -> None:
    if result.lower_bound > most:
        raise NotDrawable(
            f"no: removing at most {most:,} of the edges is not enough for {result.target}; "
            f"at least {result.lower_bound:,} must go"
        )
    if len(result.removed) > most:
        raise NotDrawable(
            f"not found: the search stopped at {len(result.removed):,} removed, "
            f"without proving that {most:,} is too few; a longer time limit may settle it"
        )


def _two_layer(graph: Graph, method: str, run: Run) -> Planarization:
    from layerdraw.solvers.planarize.two_layer import METHODS, solve_by
    from layerdraw.tasks.planarize.picture import draw_two_layers

    require_choice("method", method, METHODS)
    simple = SimpleGraph.of(graph)
    solution = solve_by(method, simple, run)
    return Planarization(
        target="two-layer",
        lower_bound=solution.lower_bound,
        steps=solution.steps,
        _graph=graph,
        _removed=[(simple.names[a], simple.names[b]) for a, b in solution.removed],
        _draw=partial(draw_two_layers, graph, solution.removed, None),
    )


def _one_layer(
    graph: Graph, fixed: Iterable[Hashable] | None, method: str, run: Run
) -> Planarization:
    from layerdraw.solvers.planarize.one_layer import METHODS, free_order, solve_by
    from layerdraw.tasks.planarize.picture import draw_two_layers
    from layerdraw.tasks.sides import split_layers

    require_choice("method", method, METHODS)
    sides = split_layers(graph, fixed)
    simple = SimpleGraph.of(graph)
    solution = solve_by(method, simple, sides, run)
    order = free_order(simple, sides, solution.removed)
    return Planarization(
        target="one-layer",
        lower_bound=solution.lower_bound,
        steps=solution.steps,
        _graph=graph,
        _removed=[(simple.names[a], simple.names[b]) for a, b in solution.removed],
        _draw=partial(draw_two_layers, graph, solution.removed, [sides.fixed, order]),
        _order=[simple.names[node] for node in order],
    )


def _planar(
    graph: Graph, cycles: Sequence[Sequence[Hashable]], method: str, seed: int, deadline: Deadline
) -> Planarization:
    from layerdraw.tasks.planarize.picture import draw_planar
    from layerdraw.tasks.planarize.planar import solve

    subgraph = solve(graph, cycles, method=method, seed=seed, deadline=deadline)
    return Planarization(
        target="planar",
        lower_bound=subgraph.lower_bound,
        _graph=subgraph.graph,
        _removed=subgraph.removed,
        _draw=partial(draw_planar, subgraph),
        _rotation=subgraph.rotation,
    )
