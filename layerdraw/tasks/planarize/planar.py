"""Large planar subgraphs in which given cycles, the parts, are empty faces that run clockwise."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from layerdraw.graph import Edge, Graph
from layerdraw.graph.simple import SimpleGraph
from layerdraw.options import require_choice
from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.planarize.planar.auto import search
from layerdraw.solvers.planarize.planar.blocks import misfit_blocks
from layerdraw.solvers.planarize.planar.bounds import counting_bound
from layerdraw.solvers.planarize.planar.direct import max_face, vertex_addition
from layerdraw.solvers.planarize.planar.divide import Method, divide
from layerdraw.solvers.planarize.planar.embedding import embed
from layerdraw.solvers.planarize.planar.instance import Instance, Pair
from layerdraw.tasks.planarize.cycles import resolve_cycles

_PUBLISHED: dict[str, Method] = {
    "vertex-addition": vertex_addition,
    "max-face": max_face,
    "divide": partial(divide, method=vertex_addition),
    "divide-max-face": partial(divide, method=max_face),
}
METHODS = ("auto", *_PUBLISHED)


@dataclass(frozen=True, slots=True)
class PlanarSubgraph:
    graph: Graph
    """The whole input, with the edges of the cycles that it lacked."""
    cycles: list[list[str]]
    removed: list[tuple[str, str]]
    rotation: dict[str, list[str]]
    lower_bound: int


def solve(
    graph: Graph,
    cycles: Iterable[Iterable[Hashable]],
    *,
    method: str,
    seed: int,
    deadline: Deadline,
) -> PlanarSubgraph:
    require_choice("method", method, METHODS)
    parts = resolve_cycles(graph, cycles)
    simple = SimpleGraph.of(graph)
    names = simple.names
    index = {id: i for i, id in enumerate(names)}
    instance = Instance.of(len(names), [[index[id] for id in part] for part in parts], simple.edges)
    if method == "auto":
        kept, lower_bound = search(instance, seed, deadline)
    else:
        kept = _PUBLISHED[method](instance, deadline)
        lower_bound = sum(counting_bound(block.instance) for block in misfit_blocks(instance))
    chosen = set(kept)
    absent = [(a, b) for a, b in instance.edges[: instance.rims] if b not in simple.neighbours[a]]
    return PlanarSubgraph(
        _with_rims(graph, names, absent),
        parts,
        [(names[a], names[b]) for e, (a, b) in enumerate(instance.edges) if e not in chosen],
        {
            id: [names[other] for other in around]
            for id, around in zip(names, embed(instance, sorted(kept)), strict=True)
        },
        lower_bound,
    )


def _with_rims(graph: Graph, names: list[str], rims: list[Pair]) -> Graph:
    added = [Edge(names[a], names[b], {"dir": "none"} if graph.directed else {}) for a, b in rims]
    return replace(graph, edges=graph.edges + added) if added else graph
