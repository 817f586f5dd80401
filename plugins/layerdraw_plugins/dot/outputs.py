"""What each of dot's -T formats is written by."""

from __future__ import annotations

import re
from collections.abc import Callable
from copy import deepcopy
from functools import partial

from layerdraw import registry
from layerdraw.drawing import Drawing
from layerdraw.errors import warn
from layerdraw.graph import Attrs, Html
from layerdraw.options import WriteOptions

_ALIASES = {"gv": "dot", "jpeg": "jpg", "jpe": "jpg", "ps": "eps", "ps2": "eps"}
_ALIASES |= {"cmapx_np": "cmapx"}
_BY_GRAPHVIZ = ("json", "json0", "dot_json", "xdot_json", "xdot", "xdot1.2", "xdot1.4")
_FILE_ATTRIBUTES = ("image", "shapefile", "imagepath", "fontpath")
_IMAGE_TAG = re.compile(r"(?i)</?img\b[^>]*>?")


def writer(format: str, theme: str, path: str) -> Callable[[Drawing], bytes]:
    """The renderer in `png:cairo` makes no difference here."""
    name = format.partition(":")[0].lower()
    name = _ALIASES.get(name, name)
    if name in _BY_GRAPHVIZ:
        return partial(_described_by_graphviz, name)
    if name == "canon":
        return lambda drawing: registry.graph_writer("dot")(drawing.graph)
    write = registry.drawing_writer("svg" if name in ("svgz", "svg_inline") else name)
    options = WriteOptions(theme=theme)
    if name == "svgz" and not path.lower().endswith((".svgz", ".gz")):
        # A file with one of those suffixes is compressed as it is written.
        import gzip

        return lambda drawing: gzip.compress(write(drawing, options), 6, mtime=0)
    if name == "svg_inline":
        return lambda drawing: write(drawing, options).partition(b"\n")[2]
    return lambda drawing: write(drawing, options)


def _described_by_graphviz(format: str, drawing: Drawing) -> bytes:
    """Graphviz's own JSON or xdot, of our coordinates."""
    import pygraphviz

    from layerdraw_formats.rendered import run_graphviz

    drawing = deepcopy(drawing)
    graph = drawing.graph
    subgraphs = (subgraph for subgraph, _ in graph.walk_subgraphs())
    for attrs in (
        graph.attrs,
        *(subgraph.attrs for subgraph in subgraphs),
        *(node.attrs for node in graph.nodes.values()),
        *(edge.attrs for edge in graph.edges),
    ):
        if _drop_files(attrs):
            warn(f"images are left out of -T{format}")
    return run_graphviz(pygraphviz.AGraph(string=drawing.render("dot").decode()), format)


def _drop_files(attrs: Attrs) -> bool:
    """Graphviz would open any file that these name. True if there was one."""
    named = [attrs.pop(key) for key in _FILE_ATTRIBUTES if key in attrs]
    for key, value in attrs.items():
        if isinstance(value, Html) and _IMAGE_TAG.search(value):
            attrs[key] = Html(_IMAGE_TAG.sub(" ", value))
            named.append(value)
    return bool(named)
