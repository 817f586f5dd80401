"""The two methods of Takafuji, Anegayama, Kinoshita and Watanabe that take the graph whole.

Every method returns the numbers of the edges that it keeps, the rims first.
"""

from __future__ import annotations

from array import array

from layerdraw.kernels.planar.pqr_tree import PqrTree
from layerdraw.kernels.planar.st_graph import StGraph
from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.planarize.planar.growth import Growth
from layerdraw.solvers.planarize.planar.instance import Embedder, Instance


def vertex_addition(instance: Instance, deadline: Deadline) -> list[int]:
    """PLAN-PWB2: add each block's nodes to a PQR-tree in sc-st-order, deleting what must go.

    Loses no edge of a graph that fits. One pass, which the deadline does not cut short.
    """
    size = len(instance.edges)
    graph = StGraph(instance.nodes, size, instance.rims)
    graph.number(instance.ends(range(size)), array("i", range(instance.nodes)))
    return PqrTree(graph, size).planarize()


def max_face(instance: Instance, deadline: Deadline) -> list[int]:
    """PLAN-MWW2: by falling degree, join each node to the face with most of its neighbours.

    The face is the best over all embeddings of what is kept so far. O(n) for each node.
    """
    embedder = Embedder(instance.nodes, instance.rims)
    growth = Growth(instance, embedder, list(range(instance.rims)))
    degree = [len(edges) for edges in instance.incident]
    for cycle in instance.cycles:
        for pin in cycle:
            degree[pin] += 2
    for done, node in enumerate(sorted(range(instance.nodes), key=lambda node: -degree[node])):
        if deadline.passed():
            return instance.connect(growth.kept)
        if done % 256 == 255:
            deadline.progress(f"{len(growth.kept)} edges kept after {done + 1} nodes")
        growth.fill(node)
    return growth.kept
