"""Which options would untangle a very tangled drawing.

Judged from a sample of its edges, so that the cost is one pass over them and a few milliseconds.
"""

from __future__ import annotations

import math
from collections import defaultdict

from layerdraw.drawing import Drawing
from layerdraw.graph import Edge, attributes
from layerdraw.options import LayoutOptions

_FEWEST_CROSSINGS = 50
"""A drawing is very tangled with this many crossings, if it also has one for every two edges."""
_WORTH_HIDING = 0.15
"""Implied edges are the long ones, so hiding even this share removes many crossings."""
_WORTH_SHARING = 0.35
"""Where trunks can save this share of the layers spanned, about a quarter of the crossings go."""
_SAMPLE = 100
"""Enough edges to tell a share to within about a twentieth."""
_SEARCH_STEPS = 200
"""A path that implies an edge is nearly always found sooner."""
_FAN_SAMPLE = 16
"""A trunk of this many edges already saves nearly all that a trunk can."""
_LOOK = ("color", "style", "penwidth", "dir", "arrowhead", "arrowtail")


def advise(drawing: Drawing, options: LayoutOptions) -> None:
    """Add to the notes of a very tangled drawing which of `--reduce` and `--merge-edges` to try."""
    crossings = drawing.report["crossings"]
    if crossings < _FEWEST_CROSSINGS or drawing.style != "hierarchy":
        return
    graph = drawing.graph
    drawn = [
        edge
        for edge, route in zip(graph.edges, drawing.edges, strict=True)
        if not (route.implied or (edge.attrs and attributes.is_invisible(edge.attrs)))
    ]
    if 2 * crossings < len(drawn):
        return
    sample = _Sample(drawing, drawn)
    helpful = []
    if graph.directed and not options.reduce and sample.implied_share() >= _WORTH_HIDING:
        helpful.append("--reduce")
    merged = options.merge_edges or attributes.flag(graph.attrs, "concentrate")
    if not merged and sample.saved_share() >= _WORTH_SHARING:
        helpful.append("--merge-edges")
    if helpful:
        drawing.notes.append(f"for a clearer picture try {' or '.join(helpful)}")


class _Sample:
    def __init__(self, drawing: Drawing, edges: list[Edge]) -> None:
        self._nodes = drawing.nodes
        count = min(_SAMPLE, len(edges))
        self._edges = [edges[at * len(edges) // count] for at in range(count)]
        self._leaving: dict[str, list[Edge]] = defaultdict(list)
        self._entering: dict[str, list[Edge]] = defaultdict(list)
        for edge in edges:
            self._leaving[edge.source].append(edge)
            self._entering[edge.target].append(edge)

    def implied_share(self) -> float:
        """On the low side, since it misses the paths that go round a cycle."""
        return sum(map(self._is_implied, self._edges)) / len(self._edges)

    def _is_implied(self, edge: Edge) -> bool:
        """Whether another path joins its ends through the layers between them."""
        low, high = sorted(self._nodes[end].layer for end in (edge.source, edge.target))
        way = edge.attrs.get("dir")
        queue, seen, steps = [edge.source], {edge.source}, _SEARCH_STEPS
        for node in queue:
            for step in self._leaving[node][: max(0, steps)]:
                steps -= 1
                if step is edge or step.target in seen or step.attrs.get("dir") != way:
                    continue
                if step.target == edge.target:
                    return node != edge.source or step.attrs == edge.attrs
                if low <= self._nodes[step.target].layer <= high:
                    seen.add(step.target)
                    queue.append(step.target)
        return False

    def saved_share(self) -> float:
        """The share of the layers spanned that is saved if each edge joins its better fan."""
        saved = 0.0
        for edge in self._edges:
            fans = self._leaving[edge.source], self._entering[edge.target]
            saved += self._span(edge) * max(self._saved_in(fan, edge) for fan in fans)
        return saved / math.fsum(map(self._span, self._edges))

    def _saved_in(self, fan: list[Edge], edge: Edge) -> float:
        """The trunk is as long as the longest edge, and each other one has a branch of a layer."""
        look = list(map(edge.attrs.get, _LOOK))
        spans = [
            self._span(other)
            for other in fan[:_FAN_SAMPLE]
            if other.attrs == edge.attrs or list(map(other.attrs.get, _LOOK)) == look
        ]
        return 1 - (max(spans) + len(spans) - 1) / math.fsum(spans) if spans else 0

    def _span(self, edge: Edge) -> int:
        return max(1, abs(self._nodes[edge.source].layer - self._nodes[edge.target].layer))
