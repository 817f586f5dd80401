"""Which options would untangle a very tangled drawing, judged without drawing it again."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable

from layerdraw.drawing import Drawing
from layerdraw.graph import Edge, attributes
from layerdraw.options import LayoutOptions

_FEWEST_CROSSINGS = 50
"""A drawing is very tangled with this many crossings, if it also has one for every two edges."""
_WORTH_HIDING = 0.15
"""Implied edges are the long ones, so hiding even this share removes many crossings."""
_WORTH_SHARING = 0.25
"""The share of the edges' length, counted in layers, that trunks must be able to save."""
_CYCLE_STEPS_AN_EDGE = 20
"""Keeps the trial reduction linear. With cycles it may then find fewer edges than `--reduce`."""
_LOOK = ("color", "style", "penwidth", "dir", "arrowhead", "arrowtail")


def advise(drawing: Drawing, options: LayoutOptions) -> None:
    """Add to the notes of a very tangled drawing what `--reduce` and `--merge-edges` would do."""
    crossings = drawing.report["crossings"]
    if crossings < _FEWEST_CROSSINGS or drawing.style != "hierarchy":
        return
    graph = drawing.graph
    drawn = [
        edge
        for edge, route in zip(graph.edges, drawing.edges, strict=True)
        if not route.implied and not attributes.is_invisible(edge.attrs)
    ]
    if 2 * crossings < len(drawn):
        return
    helpful = []
    if not options.reduce:
        from layerdraw.graph.implied import implied_edges

        share = len(implied_edges(graph, _CYCLE_STEPS_AN_EDGE * len(drawn))) / len(drawn)
        if share >= _WORTH_HIDING:
            helpful.append(f"--reduce (hides {share:.0%} of the edges)")
    merged = options.merge_edges or attributes.flag(graph.attrs, "concentrate")
    if not merged and _shareable(drawing, drawn) >= _WORTH_SHARING:
        helpful.append("--merge-edges")
    if helpful:
        drawing.notes.append(f"for a clearer picture try {' or '.join(helpful)}")


def _shareable(drawing: Drawing, edges: list[Edge]) -> float:
    """The share of the layers spanned that is saved if each edge joins the larger of its two fans.

    A fan is the edges that look alike at one end of a node. Its trunk is as long as its longest
    edge, and each other neighbour needs a branch of one layer.
    """
    fans: list[tuple[Hashable, Hashable]] = []
    for edge in edges:
        look = tuple(map(edge.attrs.get, _LOOK))
        fans.append((("tail", edge.source, look), ("head", edge.target, look)))
    size = Counter(fan for pair in fans for fan in pair)
    spans: dict[Hashable, dict[tuple[str, str], int]] = {}
    plain = 0
    for edge, pair in zip(edges, fans, strict=True):
        span = max(1, abs(drawing.nodes[edge.source].layer - drawing.nodes[edge.target].layer))
        spans.setdefault(max(pair, key=size.__getitem__), {})[edge.source, edge.target] = span
        plain += span
    return 1 - sum(max(fan.values()) + len(fan) - 1 for fan in spans.values()) / plain
