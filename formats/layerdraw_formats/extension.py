"""Readers and writers from other packages, whose functions use public names only."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from layerdraw.drawing import Drawing
from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.graph import Graph, as_graph


def read(function: Callable[[str], Any], source: Source) -> Graph:
    try:
        return as_graph(function(source.text))
    except ValueError as error:
        raise InputError(str(error), source.name) from error


def write(function: Callable[[Any], bytes | str], value: Drawing | Graph, *_: object) -> bytes:
    written = function(value)
    return written.encode() if isinstance(written, str) else written
