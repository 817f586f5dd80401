"""Draw repeated edges as one line, and an opposite pair as one line with two heads."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass

from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.merging.looks import ENDS, Look, look_of
from layerdraw.styles.hierarchy.model import Model

_LABELS = ("label", "xlabel", "taillabel", "headlabel")


@dataclass(slots=True)
class Line:
    """Edges with one route. It runs as the first of them does."""

    edges: list[int]
    tail: int
    head: int
    look: Look
    is_one_way: bool
    """False in an undirected graph, and for an opposite pair."""

    def is_turned(self, layer: list[int]) -> bool:
        return layer[self.tail] > layer[self.head]

    def key(self, layer: list[int], side: int) -> Hashable:
        """What lines must agree in to share their upper (0) or lower (1) end; None if it cannot."""
        turned = self.is_turned(layer)
        look = self.look
        end = look.ends[side ^ turned]
        if end is None:
            return None
        way = turned if self.is_one_way else None
        return look.stroke, look.arrows[:: -1 if turned else 1], way, end

    def trunk_key(self, layer: list[int], side: int) -> Hashable:
        """The same for sharing a trunk from that end."""
        return self.key(layer, side) if self.look.runs[side ^ self.is_turned(layer)] else None

    @property
    def needs_no_branch(self) -> bool:
        """Whether it may share all of its length, on a trunk with several tails and heads."""
        return self.is_one_way and not self.look.is_labelled and all(self.look.runs)


def find_lines(model: Model, merge: bool) -> list[Line]:
    """A line for each edge; with `merge`, one for all that join two nodes and look alike."""
    graph = model.scene.graph
    plain = None
    lines: list[Line] = []
    known: dict[Hashable, Line] = {}
    for e, (tail, head) in enumerate(model.ends):
        attrs = graph.edges[e].attrs
        look = look_of(model, e) if attrs else (plain := plain or look_of(model, e))
        line = new = Line([], tail, head, look, graph.directed)
        if merge and all(attrs.get(key, "") == "" for key in _LABELS):
            start, stop = _places(model, e)
            kind = look.stroke, look.arrows
            # Reversed, an edge with two different arrows would paint each over the other.
            clashes = all(look.arrows) and look.arrows[0] != look.arrows[1]
            if start != stop and not clashes and (kind, stop, start) in known:
                line = known[kind, stop, start]
                _add_opposite(line, look.turned())
            else:
                line = known.setdefault((kind, start, stop), new)
        line.edges.append(e)
        if line is new:
            lines.append(line)
    return lines


def _places(model: Model, edge: int) -> list[Hashable]:
    """Where the edge starts and where it stops."""
    attrs = model.scene.graph.edges[edge].attrs
    return [
        (
            node,
            attributes.text(attrs, f"{end}port"),
            attributes.flag(attrs, f"{end}clip", True),
            box,
        )
        for node, end, box in zip(model.ends[edge], ENDS, model.clips(edge), strict=True)
    ]


def _add_opposite(line: Line, turned: Look) -> None:
    own = line.look
    tail, head = (turned if turned.arrows[end] else own for end in (0, 1))
    line.look = own._replace(
        arrows=(tail.arrows[0], head.arrows[1]),
        ends=(tail.ends[0], head.ends[1]),
        runs=(own.runs[0] and turned.runs[0], own.runs[1] and turned.runs[1]),
    )
    line.is_one_way = False
