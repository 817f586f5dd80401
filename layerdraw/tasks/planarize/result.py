"""What `planarize` returns."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from layerdraw.graph import Graph
from layerdraw.options import LayoutOptions

if TYPE_CHECKING:
    from layerdraw.drawing import Drawing


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Planarization:
    """Edges to remove so that the rest of a graph can be drawn with no crossing.

    Edges are counted as pairs of nodes: removing a pair removes every edge between the two, in
    either direction. Loops are never removed.
    """

    target: str
    lower_bound: int
    """No fewer pairs will do."""
    steps: int = 0
    """The nodes of the bounded search tree that were visited."""
    _graph: Graph
    _removed: list[tuple[str, str]]
    _draw: Callable[[LayoutOptions], Drawing]
    _order: list[str] | None = None
    _rotation: dict[str, list[str]] | None = None

    def __repr__(self) -> str:
        proof = "optimal" if self.optimal else f"lower bound {self.lower_bound}"
        return f"<layerdraw.Planarization: {self.target}, {len(self._removed)} removed, {proof}>"

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no fewer pairs will do."""
        return len(self._removed) == self.lower_bound

    @cached_property
    def removed(self) -> list[tuple[Hashable, Hashable]]:
        """Each pair once, in the order and direction of its first edge in the graph."""
        return [(self._graph.object_of(a), self._graph.object_of(b)) for a, b in self._removed]

    @cached_property
    def order(self) -> list[Hashable] | None:
        """For `one-layer`, the free layer from left to right."""
        return None if self._order is None else list(map(self._graph.object_of, self._order))

    @cached_property
    def rotation(self) -> dict[Hashable, list[Hashable]] | None:
        """For `planar`, each node's neighbours in the kept subgraph, clockwise."""
        if self._rotation is None:
            return None
        name = self._graph.object_of
        return {name(id): list(map(name, around)) for id, around in self._rotation.items()}

    def subgraph(self) -> Graph:
        """A copy of the graph without the removed edges."""
        gone = {*self._removed, *((b, a) for a, b in self._removed)}
        kept = [edge for edge in self._graph.edges if (edge.source, edge.target) not in gone]
        # The caller's node objects may be equal only to themselves, so they are not copied.
        copy = deepcopy(replace(self._graph, edges=kept, objects={}))
        copy.objects = dict(self._graph.objects)
        return copy

    def draw(self, *, direction: str | None = None) -> Drawing:
        """The kept edges with no crossing among them, and the removed edges dashed."""
        drawing = self._draw(LayoutOptions(direction=direction, planarize=True))
        drawing.report.update(
            removed=len(self._removed), lower_bound=self.lower_bound, optimal=self.optimal
        )
        return drawing

    def to_dict(self) -> dict[str, Any]:
        """The same as `layerdraw planarize --json`, with nodes named by their ids."""
        answer: dict[str, Any] = {
            "target": self.target,
            "removed": [list(pair) for pair in self._removed],
            "optimal": self.optimal,
            "lower_bound": self.lower_bound,
            "steps": self.steps,
        }
        if self._order is not None:
            answer["order"] = list(self._order)
        if self._rotation is not None:
            answer["rotation"] = {id: list(around) for id, around in self._rotation.items()}
        return answer
