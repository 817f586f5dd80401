"""For each straight style, ways to leave a large subgraph that fits it.

Each way is the pairs of nodes to remove, with a lower bound on their number. The first is the
result of the full search; the others are for choosing the best picture from.
"""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from layerdraw.graph.simple import SimpleGraph
from layerdraw.styles.common.scene import Scene

Choice = tuple[list[tuple[int, int]], int]


def _caterpillars(scene: Scene) -> Iterator[Choice]:
    from layerdraw.solvers.planarize.stages import WORK_BY_EFFORT, Run
    from layerdraw.solvers.planarize.two_layer import solve, solve_by

    simple, options = scene.simple, scene.options
    first = solve(simple, seed=options.seed, effort=options.effort, deadline=scene.deadline)
    yield first.removed, first.lower_bound
    random = Random(options.seed)
    while True:
        # The solver breaks ties by the numbers of the nodes and edges.
        old = random.sample(range(len(simple.names)), len(simple.names))
        new = {node: at for at, node in enumerate(old)}
        pairs = [(new[a], new[b]) for a, b in random.sample(simple.edges, len(simple.edges))]
        run = Run(WORK_BY_EFFORT["fast"] // 10, scene.deadline, options.seed)
        found = solve_by("heuristic", SimpleGraph.from_pairs(simple.names, pairs), run)
        yield [(old[a], old[b]) for a, b in found.removed], first.lower_bound


def _three_layers(scene: Scene) -> Iterator[Choice]:
    from layerdraw.solvers.planarize.three_layer import ways_to_fit

    return ways_to_fit(scene.simple, scene.options, scene.deadline)


def _spanning_forests(scene: Scene) -> Iterator[Choice]:
    """Breadth first from one hub after another: removed edges then join nodes that are close."""
    from layerdraw.recognize.pathwidth import RootedForest

    simple, random = scene.simple, Random(scene.options.seed)
    hubs = sorted(range(len(simple.names)), key=lambda node: -len(simple.neighbours[node]))
    for first in hubs:
        parent = RootedForest.of(simple, [first, *hubs]).parent
        removed = [(a, b) for a, b in scene.simple.edges if parent[a] != b and parent[b] != a]
        yield removed, len(removed)
        simple = SimpleGraph.from_pairs(
            simple.names, random.sample(simple.edges, len(simple.edges))
        )


CHOICES = {"two-layer": _caterpillars, "three-layer": _three_layers, "tree": _spanning_forests}
