"""Readers, writers and styles by name, loaded on first use. Other packages add to them."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any, cast

from layerdraw.errors import InputError

if TYPE_CHECKING:
    from layerdraw.drawing import Drawing
    from layerdraw.files import Source
    from layerdraw.graph import Graph
    from layerdraw.options import WriteOptions
    from layerdraw.styles.common.scene import Scene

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
}
DRAWING_WRITERS = {
    "svg": "layerdraw_formats.svg:write_drawing",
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


def style(name: str) -> Callable[[Scene], Drawing]:
    from layerdraw.kernels import warn_if_interpreted

    found = _load("style", name, STYLES, "styles")
    warn_if_interpreted()
    return cast("Callable[[Scene], Drawing]", found)


def reader(name: str) -> Callable[[Source], Graph | list[Graph]]:
    found = _load("input format", name, READERS, "readers")
    return cast("Callable[[Source], Graph | list[Graph]]", found)


def drawing_writer(name: str) -> Callable[[Drawing, WriteOptions], bytes]:
    found = _load("output format", name, DRAWING_WRITERS, "drawing_writers")
    return cast("Callable[[Drawing, WriteOptions], bytes]", found)


def document_maker() -> Callable[[Drawing], dict[str, Any]]:
    """What turns a drawing into the plain values of the JSON format."""
    found = import_module("layerdraw_formats.json.document").drawing_to_dict
    return cast("Callable[[Drawing], dict[str, Any]]", found)


def graph_writer(name: str) -> Callable[[Graph], bytes]:
    if name in DRAWING_WRITERS and name not in GRAPH_WRITERS:
        raise InputError(f"{name} needs a layout; use `layerdraw draw` to write it")
    found = _load("output format", name, GRAPH_WRITERS, "graph_writers")
    return cast("Callable[[Graph], bytes]", found)


def _load(kind: str, name: str, table: dict[str, str], group: str) -> Any:
    if name in table:
        module, _, attribute = table[name].partition(":")
        return getattr(import_module(module), attribute)
    from layerdraw import extensions

    return extensions.load(group, name, kind, built_in=table)
