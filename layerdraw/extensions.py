"""Other people's readers, writers and styles, found through entry points.

Their signatures use public names only; the adapters here fit them to the private ones.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from importlib.metadata import entry_points
from typing import Any

from layerdraw.drawing import Drawing
from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.graph import Graph, as_graph
from layerdraw.options import require_choice


def names(group: str) -> list[str]:
    return sorted(entry_points(group=f"layerdraw.{group}").names)


def load(group: str, name: str, kind: str, built_in: Iterable[str]) -> Callable[..., Any]:
    require_choice(kind, name, [*built_in, *names(group)])
    entry = entry_points(group=f"layerdraw.{group}")[name]
    try:
        function = entry.load()
    except Exception as error:
        raise InputError(f"the {kind} {name!r} ({entry.value}) does not load: {error}") from error
    return partial({"readers": _read}.get(group, _write), function)


def _read(function: Callable[[str], Any], source: Source) -> Graph:
    try:
        return as_graph(function(source.text))
    except ValueError as error:
        raise InputError(str(error), source.name) from error


def _write(function: Callable[[Any], bytes | str], value: Drawing | Graph, *_: object) -> bytes:
    written = function(value)
    return written.encode() if isinstance(written, str) else written
