"""Graphviz's `plain` and `plain-ext`: a line for each node and edge, in inches with y upward."""

from __future__ import annotations

import re

from layerdraw import appearance
from layerdraw.appearance.labels import label_text
from layerdraw.appearance.page import page_of
from layerdraw.appearance.pens import first_set
from layerdraw.appearance.text import Owner
from layerdraw.drawing import Drawing
from layerdraw.geometry import POINTS_PER_INCH, Point
from layerdraw.graph import Escaped, Html
from layerdraw.graph.attributes import text
from layerdraw.options import WriteOptions
from layerdraw_formats.dot.quoting import escape, quote


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    return _lines(drawing, ports=False)


def write_extended(drawing: Drawing, options: WriteOptions) -> bytes:
    return _lines(drawing, ports=True)


def _inches(*lengths: float) -> str:
    return " ".join(f"{n / POINTS_PER_INCH:.4f}".rstrip("0").rstrip(".") for n in lengths)


def _word(value: str) -> str:
    return quote(value.replace("\n", "\\n"))


def _value(text: str) -> str:
    """A style or a colour as one word. Only the three numbers of an HSV colour stay apart."""
    words = text.split()
    is_numbers = all(word.strip(",").replace(".", "", 1).isdigit() for word in words)
    if is_numbers:
        return " ".join(words)
    return "".join(re.sub(r"(?<=[\d.])\s+(?=[\d.])", ",", text).split())


def _lines(drawing: Drawing, ports: bool) -> bytes:
    graph = drawing.graph

    def at(point: Point) -> str:
        return _inches(point[0], drawing.height - point[1])

    def label(owner: Owner) -> str:
        words = label_text(graph, owner)
        if isinstance(words, Html):
            return "<" + words.replace("\n", " ") + ">"
        return _word(words if isinstance(words, Escaped) else escape(words))

    def look(owner: Owner, key: str, default: str) -> str:
        return _value(text(owner.attrs, key)) or default

    lines = [f"graph {page_of(drawing).scale:.5g} {_inches(drawing.width, drawing.height)}"]
    for id, node in graph.nodes.items():
        placed = drawing.nodes[id]
        fill = _value(first_set(node.attrs, "fillcolor", "color")) or "lightgrey"
        lines.append(
            f"node {_word(id)} {at((placed.x, placed.y))} {_inches(placed.width, placed.height)} "
            f"{label(node)} {look(node, 'style', 'solid')} {look(node, 'shape', 'ellipse')} "
            f"{look(node, 'color', 'black')} {fill}"
        )
    for edge, route in zip(graph.edges, drawing.edges, strict=True):
        words = ["edge"]
        for id, key in ((edge.source, "tailport"), (edge.target, "headport")):
            port = text(edge.attrs, key) if ports else ""
            words.append(_word(id) + (port and f":{_word(port)}"))
        curve, _, _ = appearance.fit_arrows(graph, edge, route.curve)
        words += (str(len(curve)), *map(at, curve))
        if route.labels and "label" in route.labels:
            words += (label(edge), at(route.labels["label"]))
        style = "dashed" if route.removed else look(edge, "style", "solid")
        style = "invis" if route.implied else style
        lines.append(" ".join([*words, style, look(edge, "color", "black")]))
    return "\n".join([*lines, "stop\n"]).encode(errors="replace")
