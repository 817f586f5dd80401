"""The fewest edges to remove for two layers with no crossing, when one layer's order is fixed.

Needs every edge to join a fixed node and a free one. The problem is NP-hard (Eades and Whitesides
1994): the result always fits and the bound always holds, but they may differ when the budget ends.
"""

from __future__ import annotations

from layerdraw.graph.simple import SimpleGraph
from layerdraw.solvers.planarize.one_layer import ilp
from layerdraw.solvers.planarize.one_layer.search_tree import search
from layerdraw.solvers.planarize.one_layer.stretch import Stretch, anneal, bound
from layerdraw.solvers.planarize.stages import Run, Solution, Stage
from layerdraw.solvers.sides import Sides

METHODS = ("auto", "search", "ilp", "heuristic")


def solve_by(method: str, simple: SimpleGraph, sides: Sides, run: Run) -> Solution:
    """The edges to remove, and a lower bound on their number, by one of `METHODS`."""
    return run.solve(simple, [], stretches(simple, sides), _stages(method))


def stretches(simple: SimpleGraph, sides: Sides) -> list[Stretch]:
    """The problem falls apart at each fixed node that no free node reaches across."""
    place = {node: i for i, node in enumerate(sides.fixed)}
    edges_of: dict[int, list[tuple[int, int]]] = {}
    for edge, (a, b) in enumerate(simple.edges):
        fixed, free = (a, b) if a in place else (b, a)
        edges_of.setdefault(free, []).append((place[fixed], edge))
    stars = sorted(map(sorted, edges_of.values()), key=lambda star: (star[0][0], star[-1][0]))
    groups: list[list[list[tuple[int, int]]]] = []
    reach = -1
    for star in stars:
        if star[0][0] >= reach:
            groups.append([])
        groups[-1].append(star)
        reach = max(reach, star[-1][0])
    return [Stretch(group) for group in groups if len(group) > 1]


def free_order(simple: SimpleGraph, sides: Sides, removed: list[tuple[int, int]]) -> list[int]:
    """The free layer for the kept edges. A node that kept none stays near those that it lost."""
    place = {node: i for i, node in enumerate(sides.fixed)}
    lost = {*removed, *((b, a) for a, b in removed)}

    def span(node: int) -> tuple[int, int]:
        others = sorted(simple.neighbours[node], key=place.__getitem__)
        kept = [other for other in others if (node, other) not in lost]
        kept = kept or others[len(others) // 2 :][:1]
        return (place[kept[0]], place[kept[-1]]) if kept else (len(place), 0)

    return sorted(sides.free, key=span)


def _stages(method: str) -> list[Stage[Stretch]]:
    """The numbers are a stage's most steps for each edge, and its share of what is left."""
    start = [Stage(bound, 30, 0.1), Stage(anneal, 2_000, 0.5), Stage(bound, 1_000, 0.5)]
    if method == "heuristic":
        return [*start, Stage(anneal, 100_000)]
    if method == "search":
        return [*start, Stage(search)]
    if method == "ilp":
        return [*start, Stage(ilp.branch_and_cut)]
    return [
        *start,
        Stage(anneal, 20_000, 0.3),
        Stage(search, 10_000, 0.1),
        Stage(ilp.branch_and_cut, share=0.8),
        Stage(anneal, 200_000),
    ]
