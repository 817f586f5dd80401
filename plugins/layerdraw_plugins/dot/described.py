"""Graphviz's own JSON and xdot, which the bundled library writes from our coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterator
from copy import deepcopy

import pygraphviz

from layerdraw import registry
from layerdraw.drawing import Drawing
from layerdraw.errors import warn
from layerdraw.graph import Attrs, Escaped, Graph, Html
from layerdraw_formats.rendered import run_graphviz

_FILE_ATTRIBUTES = ("image", "shapefile", "imagepath", "fontpath")
_IMAGE_TAG = re.compile(r"(?i)</?img\b[^>]*>?")
_LABELS = ("label", "xlabel", "headlabel", "taillabel")
_BREAK = r"(?=\\[nlr]|\n|&#10;)"


def with_layout(format: str, drawing: Drawing) -> bytes:
    drawing = deepcopy(drawing)
    _make_safe(drawing.graph, format)
    data = run_graphviz(pygraphviz.AGraph(string=drawing.render("dot").decode()), format)
    # Graphviz measures the box anew, without our margins; readers take it to start at the origin.
    page = f"0,0,{drawing.width:.12g},{drawing.height:.12g}".encode()
    if format == "xdot_json":
        page = page.replace(b",", b" ")
    return re.sub(rb'(\n  "bb": "|(?<=[\t\[])bb=")[^"]*', rb"\g<1>" + page, data, count=1)


def without_layout(graph: Graph) -> bytes:
    """`dot_json`. The library adds a box to it even when it has placed nothing."""
    graph = deepcopy(graph)
    _make_safe(graph, "dot_json")
    for node in graph.nodes.values():
        node.attrs.setdefault("label", Escaped("\\N"))
    peer = pygraphviz.AGraph(string=registry.graph_writer("dot")(graph).decode())
    return re.sub(rb'\n  "bb": "[^"]*",', b"", run_graphviz(peer, "dot_json"), count=1)


def _make_safe(graph: Graph, format: str) -> None:
    for attrs in _all_attributes(graph):
        if _drop_files(attrs):
            warn(f"images are left out of -T{format}")
        for key in _LABELS:
            label = attrs.get(key)
            if isinstance(label, str) and not isinstance(label, Html):
                is_record = key == "label" and "record" in str(attrs.get("shape"))
                attrs[key] = _with_first_lines(label, is_record)


def _with_first_lines(label: str, is_record: bool) -> str:
    """The library can crash on a label or a field whose first line is empty. A space fills it."""
    if not isinstance(label, Escaped):
        return f" {label}" if label.startswith("\n") else label
    start = r"(^|(?<!\\)[{|>])(?:\\? )*" if is_record else "(^)"
    return Escaped(re.sub(start + _BREAK, r"\1&#32;", label))


def _all_attributes(graph: Graph) -> Iterator[Attrs]:
    yield graph.attrs
    yield from (subgraph.attrs for subgraph, _ in graph.walk_subgraphs())
    yield from (node.attrs for node in graph.nodes.values())
    yield from (edge.attrs for edge in graph.edges)


def _drop_files(attrs: Attrs) -> bool:
    """Graphviz would open any file that these name. True if there was one."""
    named = [attrs.pop(key) for key in _FILE_ATTRIBUTES if key in attrs]
    for key, value in attrs.items():
        if isinstance(value, Html) and _IMAGE_TAG.search(value):
            attrs[key] = Html(_IMAGE_TAG.sub(" ", value))
            named.append(value)
    return bool(named)
