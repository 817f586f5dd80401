"""Readers, writers and styles by name, loaded on first use."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any, cast

from layerdraw.options import WriteOptions, require_choice

if TYPE_CHECKING:
    from layerdraw.drawing import Drawing
    from layerdraw.scene import Scene

_STYLES = {
    "hierarchy": "layerdraw.styles.hierarchy:lay_out",
    "two-layer": "layerdraw.styles.two_layer:lay_out",
    "three-layer": "layerdraw.styles.three_layer:lay_out",
    "tree": "layerdraw.styles.tree:lay_out",
    "one-bend": "layerdraw.styles.one_bend:lay_out",
}
_DRAWING_WRITERS = {
    "svg": "layerdraw_formats.svg:write_drawing",
    "dot": "layerdraw_formats.dot:write_drawing",
    "json": "layerdraw_formats.json:write_drawing",
    "graphml": "layerdraw_formats.graphml:write_drawing",
    "gml": "layerdraw_formats.gml:write_drawing",
}


def style(name: str) -> Callable[[Scene], Drawing]:
    return cast("Callable[[Scene], Drawing]", _load("style", name, _STYLES))


def drawing_writer(name: str) -> Callable[[Drawing, WriteOptions], bytes]:
    found = _load("output format", name, _DRAWING_WRITERS)
    return cast("Callable[[Drawing, WriteOptions], bytes]", found)


def _load(kind: str, name: str, table: dict[str, str]) -> Any:
    require_choice(kind, name, table)
    module, _, attribute = table[name].partition(":")
    return getattr(import_module(module), attribute)
