"""What each of dot's -T formats is written by."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from layerdraw import files, registry
from layerdraw.drawing import Drawing
from layerdraw.graph import Graph

_ALIASES = {"gv": "dot", "jpeg": "jpg", "jpe": "jpg", "ps": "eps", "ps2": "eps"}
_ALIASES |= {"cmapx_np": "cmapx"}
_KINDS_OF_SVG = ("svgz", "svg_inline")
_BY_GRAPHVIZ = ("json", "json0", "xdot_json", "xdot", "xdot1.2", "xdot1.4")
_WITHOUT_LAYOUT = ("canon", "dot_json")
_BUILT_IN = {*registry.DRAWING_WRITERS, *_ALIASES, *_KINDS_OF_SVG, *_BY_GRAPHVIZ, *_WITHOUT_LAYOUT}


def name_of(format: str) -> str:
    """The renderer in `png:cairo` makes no difference here."""
    name = format.partition(":")[0].lower()
    return _ALIASES.get(name, name)


def refusal(format: str) -> str | None:
    """For an unknown format, dot's own words: programs read the list of formats from them."""
    if name_of(format) in _BUILT_IN:
        return None
    known = sorted({*_BUILT_IN, *registry.extension_names("drawing_writers")})
    if name_of(format) in known:
        return None
    return f'Format: "{format}" not recognized. Use one of: {" ".join(known)}'


def needs_layout(format: str) -> bool:
    return name_of(format) not in _WITHOUT_LAYOUT


def write_graph(graph: Graph, format: str) -> bytes:
    """In a format that needs no layout."""
    if name_of(format) == "canon":
        return registry.graph_writer("dot")(graph)
    from layerdraw_plugins.dot.described import without_layout

    return without_layout(graph)


def drawing_writer(format: str, theme: str | None, path: str) -> Callable[[Drawing], bytes]:
    name = name_of(format)
    if name in _BY_GRAPHVIZ:
        from layerdraw_plugins.dot.described import with_layout

        return partial(with_layout, name)
    render = partial(Drawing.render, format="svg" if name in _KINDS_OF_SVG else name, theme=theme)
    if name == "svgz" and not path.lower().endswith((".svgz", ".gz")):
        # A file with one of those suffixes is compressed as it is written.
        return lambda drawing: files.gzipped(render(drawing))
    if name == "svg_inline":
        return lambda drawing: render(drawing).partition(b"\n")[2]
    return render
