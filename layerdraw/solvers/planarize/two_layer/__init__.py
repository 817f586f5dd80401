"""The fewest edges to remove from any graph to leave a forest of caterpillars.

Trees and doubly convex components are solved exactly in linear time. The rest is reduced to
independent pieces (Dujmović et al., "A fixed-parameter approach to 2-layer planarization"), and
each goes through the stages of its method. The problem is NP-hard: the result always fits and the
bound always holds, but they may differ when the budget ends.
"""

from __future__ import annotations

from array import array

from layerdraw.errors import InputError
from layerdraw.graph.simple import SimpleGraph
from layerdraw.kernels.two_layer.branch_and_reduce import BranchAndReduce
from layerdraw.recognize.convexity import why_not_doubly_convex
from layerdraw.recognize.pathwidth import why_not_forest
from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.planarize.stages import WORK_BY_EFFORT, Run, Solution, Stage
from layerdraw.solvers.planarize.two_layer import ilp
from layerdraw.solvers.planarize.two_layer.doubly_convex import spanning_caterpillar
from layerdraw.solvers.planarize.two_layer.forest import largest_caterpillars
from layerdraw.solvers.planarize.two_layer.piece import Piece, anneal, polish
from layerdraw.solvers.planarize.two_layer.search_tree import TwoLayerTree

METHODS = ("auto", "search", "ilp", "heuristic", "forest", "doubly-convex")


def solve(
    simple: SimpleGraph, *, seed: int = 0, effort: str = "normal", deadline: Deadline | None = None
) -> Solution:
    """The `auto` method, with the budget of a drawing."""
    return solve_by("auto", simple, Run(WORK_BY_EFFORT[effort], deadline, seed))


def solve_by(method: str, simple: SimpleGraph, run: Run) -> Solution:
    """The edges to remove, and a lower bound on their number, by one of `METHODS`."""
    if method == "forest" and (reason := why_not_forest(simple)):
        raise InputError(f"the method 'forest' needs a forest, but {reason}")
    if method == "doubly-convex" and (reason := why_not_doubly_convex(simple)):
        raise InputError(f"the method 'doubly-convex' needs a doubly convex graph, but {reason}")
    if method in ("auto", "forest", "doubly-convex"):
        settled, rest = _solve_easy_components(simple)
    else:
        settled, rest = [], list(range(len(simple.edges)))
    rules, forced, pieces = kernelize(simple, rest, run.next_seed())
    return run.solve(simple, settled + forced, pieces, _stages(method, TwoLayerTree(rules)))


def kernelize(
    simple: SimpleGraph, edges: list[int], seed: int
) -> tuple[BranchAndReduce, list[int], list[Piece]]:
    """The working space, those of the edges that may as well go, and the pieces left to solve."""
    rules = BranchAndReduce(len(simple.names) if edges else 0, len(edges))
    packed = array("i")
    for edge in edges:
        a, b = simple.edges[edge]
        packed.extend((2 * a, 2 * b, edge))
    forced, parts = rules.reduce(packed, [])
    return rules, forced, [Piece(part, bound, seed) for part, bound in parts]


def _stages(method: str, search: TwoLayerTree) -> list[Stage[Piece]]:
    """Cheap stages go first, since each settles pieces that the dearer ones then skip.

    The numbers are a stage's most steps for each edge, and its share of what is left.
    """
    start = Stage(anneal, 1_000, 0.5)
    if method == "heuristic":
        return [start, Stage(anneal, 50_000, 0.5), Stage(polish, 50_000)]
    if method == "search":
        return [start, Stage(search.improve)]
    exact = [
        Stage(ilp.relax, share=0.7),
        Stage(polish, 5_000, 0.3),
        Stage(ilp.branch_and_cut, share=0.8),
    ]
    if method == "ilp":
        return [start, *exact]
    return [
        start,
        Stage(search.improve, 1_000, 0.1),
        *exact,
        Stage(polish, 100_000, 0.5),
        Stage(anneal, 100_000),
    ]


def _solve_easy_components(simple: SimpleGraph) -> tuple[list[int], list[int]]:
    """The edges to remove from trees and doubly convex components, and the edges of the others."""
    neighbours = simple.neighbours
    solved = [False] * len(neighbours)
    parent = [-1] * len(neighbours)
    for nodes in simple.components():
        is_tree = sum(len(neighbours[node]) for node in nodes) < 2 * len(nodes)
        kept = (largest_caterpillars if is_tree else spanning_caterpillar)(simple, nodes)
        if kept is not None:
            for node in nodes:
                solved[node] = True
            for node, above in kept:
                parent[node] = above
    removed, rest = [], []
    for edge, (a, b) in enumerate(simple.edges):
        if not solved[a]:
            rest.append(edge)
        elif parent[a] != b and parent[b] != a:
            removed.append(edge)
    return removed, rest
