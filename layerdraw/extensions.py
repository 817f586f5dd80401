"""Other people's readers, writers and styles, found through entry points.

Their signatures use public names only; the adapters here fit them to the private ones.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from importlib.metadata import entry_points
from typing import Any

from layerdraw.drawing import Drawing
from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.geometry import Point
from layerdraw.graph import Graph, as_graph
from layerdraw.options import require_choice
from layerdraw.styles.common.scene import Scene


def names(group: str) -> list[str]:
    return sorted(entry_points(group=f"layerdraw.{group}").names)


def load(group: str, name: str, kind: str, built_in: Iterable[str]) -> Callable[..., Any]:
    require_choice(kind, name, [*built_in, *names(group)])
    entry = entry_points(group=f"layerdraw.{group}")[name]
    try:
        function = entry.load()
    except Exception as error:
        raise InputError(f"the {kind} {name!r} ({entry.value}) does not load: {error}") from error
    if group == "styles":
        return partial(_lay_out, function, name)
    return partial(_read if group == "readers" else _write, function)


def _lay_out(function: Callable[..., Mapping[str, Point]], name: str, scene: Scene) -> Drawing:
    """The extension places the nodes; loops, labels and straight edges are added here."""
    from layerdraw.styles import straight

    sizes = {id: (s.width, s.height) for id, s in zip(scene.ids, scene.shapes, strict=True)}
    placed = function(scene.graph, sizes)
    for id in scene.ids:
        if id not in placed or not all(map(math.isfinite, placed[id])):
            raise InputError(f"the style {name!r} gave no position for the node {id!r}")
    centres = [(float(placed[id][0]), float(placed[id][1])) for id in scene.ids]
    layer_at = {y: layer for layer, y in enumerate(sorted({y for _, y in centres}))}
    layers = [layer_at[y] for _, y in centres]
    return straight.draw(scene, name, centres, layers, crossing_free=False)


def _read(function: Callable[[str], Any], source: Source) -> Graph:
    try:
        return as_graph(function(source.text))
    except ValueError as error:
        raise InputError(str(error), source.name) from error


def _write(function: Callable[[Any], bytes | str], value: Drawing | Graph, *_: object) -> bytes:
    written = function(value)
    return written.encode() if isinstance(written, str) else written
