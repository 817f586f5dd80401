"""`read`: tell a file's format from its content, and hand it to that format's reader."""

from __future__ import annotations

import gc
import math
import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import IO

from layerdraw import files, registry
from layerdraw.errors import InputError, warn
from layerdraw.files import PathLike, Source
from layerdraw.files.detection import TABLE_SUFFIXES, detected
from layerdraw.files.limits import changed as changed_limits
from layerdraw.files.limits import exceeded, limit
from layerdraw.graph import Graph
from layerdraw.graph.attributes import number


def read(
    path: PathLike | IO[bytes] | IO[str],
    format: str | None = None,
    *,
    graph: str | int | None = None,
    limits: Mapping[str, float] | None = None,
    image_dirs: Iterable[PathLike] = (),
) -> Graph:
    """Read a graph file or an edge list, by its path or already open; `-` is standard input.

    The format comes from the content unless it is given. Where the file holds several graphs,
    `graph` picks one by its name, or by its position counted from 1. `limits` changes the limits
    on input, as in `{"nodes": 5_000_000}`. Images are read only from the file's own folder and
    from `image_dirs`. Raises `InputError`, which names the file, the line and the cause.
    """
    with changed_limits(limits):
        if isinstance(path, str | os.PathLike):
            source = files.load(path)
            own = [] if os.fspath(path) == "-" else [os.path.dirname(path)]
        elif hasattr(path, "read"):
            source, own = files.load_open(path), []
        else:
            raise InputError(f"expected a path or an open file, not {type(path).__name__}")
        found = _pick(read_all(source, format), graph, source.name)
    if isinstance(image_dirs, str | os.PathLike):
        image_dirs = [image_dirs]
    found.image_folders = [os.path.realpath(folder) for folder in (*own, *image_dirs)]
    return found


def read_all(source: Source, format: str | None = None) -> list[Graph]:
    """Every graph in the text; there is at least one."""
    reader = registry.reader(_named(format) if format else format_of(source))
    try:
        with collector_paused():
            found = reader(source)
    except InputError as error:
        raise InputError(error.cause, error.file or source.name, error.line) from None
    graphs = [found] if isinstance(found, Graph) else found
    for graph in graphs:
        _require_short_edges(graph, source.name)
    return graphs


def _require_short_edges(graph: Graph, file: str) -> None:
    """An edge costs the layout as much on each layer that it spans as a short edge does."""
    lengths = Counter(edge.attrs["minlen"] for edge in graph.edges if "minlen" in edge.attrs)
    extra = math.fsum(max(0, number({"n": n}, "n", 1) - 1) * count for n, count in lengths.items())
    if extra / 1000 > limit("minlen"):
        raise exceeded("minlen", file, what=f"the sum of all minlen, {extra / 1000:,.0f} thousand,")


@contextmanager
def collector_paused() -> Iterator[None]:
    """Building millions of objects that all stay alive makes Python's collector dominate."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def format_of(source: Source) -> str:
    """The content decides, unless the suffix is the name of another package's reader."""
    suffix = files.format_named(files.suffix_of(source.name))
    return suffix if _is_added(suffix) else detected(source)


def _named(format: str) -> str:
    name = files.format_named(format)
    return "csv" if name in TABLE_SUFFIXES and not _is_added(name) else name


def _is_added(name: str) -> bool:
    return name not in ("", *registry.READERS) and name in registry.extension_names("readers")


def _pick(graphs: list[Graph], wanted: str | int | None, file: str) -> Graph:
    if wanted is None:
        if len(graphs) > 1:
            warn(f"{file} holds {len(graphs)} graphs; using the first (choose with --graph)")
        return graphs[0]
    by_position = {str(position): graph for position, graph in enumerate(graphs, 1)}
    found = next((g for g in graphs if g.name == wanted), by_position.get(str(wanted)))
    if found is None:
        held = ", ".join(f"{at} {graph.name}".strip() for at, graph in by_position.items())
        raise InputError(f"there is no graph {wanted!r}; the file holds: {held}", file)
    return found
