"""PLAN-DIVIDE and PLAN-DIVIDE2 (Takafuji et al., sections 3.3 and 5).

Guarantees a subgraph that fits. Costs one run of the given method, and one search for the heaviest
face, for each piece.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable

from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.planarize.planar.instance import Embedder, Instance, rotation_lists

Method = Callable[[Instance, Deadline], list[int]]
MAX_EDGES = 2000
"""The size of a piece, whose own method is quadratic at worst."""


def divide(
    instance: Instance, deadline: Deadline, method: Method, max_edges: int = MAX_EDGES
) -> list[int]:
    """Planarize a piece at a time, and let a clockwise cycle stand for each finished piece.

    The cycle is the piece's face with most edges to the rest; edges to its other nodes are lost.
    No real edge joins two of its nodes. Only real edges count toward `max_edges`, so that
    every round makes progress.
    """
    rest = _Remainder(instance)
    kept = list(range(instance.rims))
    while rest.size:
        if deadline.passed():
            return instance.connect(kept)
        deadline.progress(f"{len(kept)} edges kept, {rest.size} to go")
        units, edges = rest.take_piece(max_edges)
        members = [node for unit in units for node in unit]
        local = {node: index for index, node in enumerate(members)}
        piece = Instance.of(
            len(members),
            [[local[pin] for pin in unit] for unit in units if len(unit) > 1],
            ((local[a], local[b]) for a, b in map(instance.edges.__getitem__, edges)),
        )
        chosen = method(piece, deadline)
        kept += [edges[edge - piece.rims] for edge in chosen[piece.rims :]]
        weights = {local[node]: len(rest.edges[node]) for node in members if rest.edges[node]}
        contour = _contour(piece, chosen, weights) if weights else []
        rest.replace(members, [members[node] for node in contour])
    return kept


def _contour(piece: Instance, kept: list[int], weights: dict[int, int]) -> list[int]:
    """The weighted nodes of the heaviest face, clockwise when that face is outside."""
    embedder = Embedder(piece.nodes + 1, piece.rims)
    ends = piece.ends(kept)
    for node in embedder.heaviest_face(ends, weights):
        ends.extend((piece.nodes, node))
    return rotation_lists(piece.nodes + 1, ends, embedder.turns(ends))[piece.nodes][::-1]


class _Remainder:
    """What is still to be planarized, in *units*: single nodes and whole cycles."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.size = len(instance.edges) - instance.rims
        self.edges = [
            {instance.other_end(edge, node): edge for edge in edges}
            for node, edges in enumerate(instance.incident)
        ]
        self.unit = [[node] for node in range(instance.nodes)]
        self.seeds = deque(range(instance.nodes))
        for cycle in instance.cycles:
            self._add_cycle(cycle)

    def take_piece(self, max_edges: int) -> tuple[list[list[int]], list[int]]:
        """Find_Vertex_Set: grow breadth first, and cut out the edges among the units taken."""
        units: list[list[int]] = []
        inner: list[int] = []
        taken: set[int] = set()
        queue: deque[int] = deque()
        while len(inner) < self.size:
            node = queue.popleft() if queue else self.seeds.popleft()
            if node in taken or not self.edges[node]:
                continue
            unit = self.unit[node]
            taken.update(unit)
            around = [pair for pin in unit for pair in self.edges[pin].items()]
            gained = dict.fromkeys(edge for other, edge in around if other in taken)
            if inner and len(inner) + len(gained) > max_edges:
                self.seeds.appendleft(node)
                break
            units.append(unit)
            inner += gained
            queue += (other for other, _ in around if other not in taken)
        for edge in inner:
            self._cut(*self.instance.edges[edge])
        return units, inner

    def replace(self, members: list[int], contour: list[int]) -> None:
        """Replace_Cycle: of a piece's nodes, only those on the contour keep their edges."""
        exposed = set(contour)
        for node in members:
            if node not in exposed:
                for other in list(self.edges[node]):
                    self._cut(node, other)
        self.seeds += contour
        while 0 < len(contour) < 3:
            contour.append(len(self.edges))
            self.edges.append({})
            self.unit.append([])
        self._add_cycle(contour)

    def _add_cycle(self, cycle: list[int]) -> None:
        for pin in cycle:
            self.unit[pin] = cycle

    def _cut(self, a: int, b: int) -> None:
        del self.edges[a][b], self.edges[b][a]
        self.size -= 1
