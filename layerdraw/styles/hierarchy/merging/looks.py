"""Which edges may share a line: a reader must not be able to tell them apart along it."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from layerdraw.appearance.arrows import arrows_of
from layerdraw.appearance.values import styles
from layerdraw.graph import Attrs, attributes
from layerdraw.styles.hierarchy.model import Model

ENDS = ("tail", "head")


class Look(NamedTuple):
    """Pairs hold the tail's value and then the head's."""

    stroke: Hashable
    arrows: tuple[Hashable, Hashable]
    ends: tuple[Hashable, Hashable]
    """What the edges that meet a node at one point must agree in. None for an end on its own."""
    runs: tuple[bool, bool]
    """Whether it may share a trunk from this end."""
    is_labelled: bool

    def turned(self) -> Look:
        return self._replace(arrows=self.arrows[::-1], ends=self.ends[::-1], runs=self.runs[::-1])


def look_of(model: Model, edge: int) -> Look:
    graph = model.scene.graph
    attrs = graph.edges[edge].attrs
    style = styles(attrs)
    style = {word: value for word, value in style.items() if word != "solid"}
    colour = attributes.text(attrs, "color")
    stroke = (
        tuple(sorted(style.items())),
        attributes.number(attrs, "penwidth", 1),
        colour.lower(),
        *(attributes.text(attrs, key) for key in ("colorscheme", "class")),
    )
    arrows = arrows_of(attrs, graph.directed)
    tail, head = (
        _end(attrs, name, arrow is not None, cluster)
        for name, arrow, cluster in zip(ENDS, arrows, model.clips(edge), strict=True)
    )
    # These change along the edge, so two of them would differ on a shared stretch.
    varies = "tapered" in style or ";" in colour
    if varies or attributes.is_invisible(attrs):
        tail = head = None
    # Dashes count from the tail. Out of step, they would add up to a solid line.
    is_dashed = "dashed" in style or "dotted" in style
    # A cluster's box may cut an edge anywhere, so one that stops there is kept whole.
    is_whole = any(model.clips(edge))
    runs = tail is not None and not is_whole, head is not None and not (is_whole or is_dashed)
    is_labelled = any(attrs.get(key, "") != "" for key in ("label", "xlabel"))
    return Look(stroke, arrows, (tail, head), runs, is_labelled)


def _end(attrs: Attrs, name: str, has_arrow: bool, cluster: int) -> Hashable:
    if cluster or attrs.get(f"{name}label", "") != "":
        return None
    return (
        attributes.text(attrs, f"{name}port"),
        attributes.flag(attrs, f"{name}clip", True),
        attributes.text(attrs, f"same{name}"),
        attributes.text(attrs, "fillcolor") if has_arrow else "",
    )
