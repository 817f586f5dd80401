"""Readers, writers and styles by name, loaded on first use. Other packages add to them.

A name in these tables is the only way by which a lower package reaches a higher one, so the
functions' graphs, scenes and drawings are untyped here.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any

from layerdraw.errors import InputError
from layerdraw.options import require_choice

STYLES = {
    "hierarchy": "layerdraw.styles.hierarchy:lay_out",
    "two-layer": "layerdraw.styles.two_layer:lay_out",
    "three-layer": "layerdraw.styles.three_layer:lay_out",
    "tree": "layerdraw.styles.tree:lay_out",
    "one-bend": "layerdraw.styles.one_bend:lay_out",
}
READERS = {
    "graphml": "layerdraw_formats.graphml.reader:read",
    "dot": "layerdraw_formats.dot.reader:read",
    "gml": "layerdraw_formats.gml.reader:read",
    "json": "layerdraw_formats.json.reader:read",
    "pace": "layerdraw_formats.pace:read",
    "newick": "layerdraw_formats.newick:read",
    "csv": "layerdraw_formats.edge_list:read",
}
DRAWING_WRITERS = {
    "svg": "layerdraw_formats.svg:write_drawing",
    "html": "layerdraw_formats.html:write_drawing",
    "png": "layerdraw_formats.rendered:write_png",
    "pdf": "layerdraw_formats.rendered:write_pdf",
    "jpg": "layerdraw_formats.rendered:write_jpeg",
    "gif": "layerdraw_formats.rendered:write_gif",
    "eps": "layerdraw_formats.rendered:write_postscript",
    "cmapx": "layerdraw_formats.imagemap:write_drawing",
    "plain": "layerdraw_formats.plain:write_drawing",
    "plain-ext": "layerdraw_formats.plain:write_extended",
    "ranks": "layerdraw_plugins.ranks:write_drawing",
    "dot": "layerdraw_formats.dot.placed:write_drawing",
    "json": "layerdraw_formats.json.writer:write_drawing",
    "graphml": "layerdraw_formats.graphml.writer:write_drawing",
    "gml": "layerdraw_formats.gml.writer:write_drawing",
}
GRAPH_WRITERS = {
    "graphml": "layerdraw_formats.graphml.writer:write_graph",
    "dot": "layerdraw_formats.dot.writer:write_graph",
    "gml": "layerdraw_formats.gml.writer:write_graph",
    "json": "layerdraw_formats.json.writer:write_graph",
}
# Built in later than extensions could take the name, so an extension that has it keeps it.
_YIELDING = ("csv", "html")
# For each entry point group, what fits an extension's public signature to the built-in one.
_ADAPTERS = {
    "styles": "layerdraw.styles.extension:lay_out",
    "readers": "layerdraw_formats.extension:read",
    "drawing_writers": "layerdraw_formats.extension:write",
    "graph_writers": "layerdraw_formats.extension:write",
}


def style(name: str) -> Callable[..., Any]:
    """A function from a `Scene` to a `Drawing`."""
    from layerdraw.kernels import warn_if_interpreted

    found = _load("style", name, STYLES, "styles")
    warn_if_interpreted()
    return found


def reader(name: str) -> Callable[..., Any]:
    """A function from a `Source` to a `Graph`, or to a list of them."""
    return _load("input format", name, READERS, "readers")


def drawing_writer(name: str) -> Callable[..., bytes]:
    """A function of a `Drawing` and `WriteOptions`."""
    return _load("output format", name, DRAWING_WRITERS, "drawing_writers")


def graph_writer(name: str) -> Callable[..., bytes]:
    """A function of a `Graph`."""
    needs_layout = name in DRAWING_WRITERS and name not in GRAPH_WRITERS
    if needs_layout and not yields_to_extension(name, "graph_writers"):
        raise InputError(f"{name} needs a layout; use `layerdraw draw` to write it")
    return _load("output format", name, GRAPH_WRITERS, "graph_writers")


def document_maker() -> Callable[..., dict[str, Any]]:
    """What turns a `Drawing` into the plain values of the JSON format."""
    return resolve("layerdraw_formats.json.document:drawing_to_dict")


def svgwrite_maker() -> Callable[..., Any]:
    """What turns a `Drawing` and a theme into an `svgwrite.Drawing`."""
    return resolve("layerdraw_formats.svg.editable:to_svgwrite")


def extension_names(group: str) -> list[str]:
    """What other packages add to a group, such as `readers`. Slow: it reads their metadata."""
    from importlib.metadata import entry_points

    return sorted(entry_points(group=f"layerdraw.{group}").names)


def resolve(target: str) -> Callable[..., Any]:
    """The function that `module:name` means."""
    module, _, name = target.partition(":")
    function: Callable[..., Any] = getattr(import_module(module), name)
    return function


def yields_to_extension(name: str, group: str) -> bool:
    """Whether an extension has this built-in name, and may keep it."""
    return name in _YIELDING and name in extension_names(group)


def _load(kind: str, name: str, built_in: dict[str, str], group: str) -> Callable[..., Any]:
    if name in built_in and not yields_to_extension(name, group):
        return resolve(built_in[name])
    from importlib.metadata import entry_points

    require_choice(kind, name, [*built_in, *extension_names(group)])
    entry = entry_points(group=f"layerdraw.{group}")[name]
    try:
        function = entry.load()
    except Exception as error:
        raise InputError(f"the {kind} {name!r} ({entry.value}) does not load: {error}") from error
    adapter = resolve(_ADAPTERS[group])
    return partial(adapter, function, name) if group == "styles" else partial(adapter, function)
