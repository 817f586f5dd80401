"""PNG, PDF and the other formats that the bundled Graphviz paints from our marks."""

from __future__ import annotations

import os
import re
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from layerdraw.appearance.picture import Picture
from layerdraw.drawing import Drawing
from layerdraw.errors import InputError, warn
from layerdraw.options import WriteOptions
from layerdraw_formats.xdot import Canvas

_GRAPHVIZ = threading.Lock()


def write_png(drawing: Drawing, options: WriteOptions) -> bytes:
    return _paint(drawing, options, "png:cairo", raster=True)


def write_jpeg(drawing: Drawing, options: WriteOptions) -> bytes:
    return _paint(drawing, options, "jpg:cairo", raster=True)


def write_gif(drawing: Drawing, options: WriteOptions) -> bytes:
    return _paint(drawing, options, "gif:cairo", raster=True)


def write_pdf(drawing: Drawing, options: WriteOptions) -> bytes:
    return _undated(_paint(drawing, options, "pdf:cairo", raster=False))


def write_postscript(drawing: Drawing, options: WriteOptions) -> bytes:
    return _undated(_paint(drawing, options, "eps:cairo", raster=False))


def _undated(data: bytes) -> bytes:
    """With blanks for the time of writing. A PDF's offsets depend on the length."""
    date = rb"/CreationDate \(D:[^)]*\)|(?<=\n)%%CreationDate:[^\n]*"
    return re.sub(date, lambda found: b" " * len(found[0]), data)


def _paint(drawing: Drawing, options: WriteOptions, format: str, raster: bool) -> bytes:
    import pygraphviz

    picture = Picture(drawing)
    page = picture.page
    zoom = page.pixels_per_point if raster else page.scale
    if raster and zoom < page.wanted_pixels_per_point:
        warn("the drawing is too large for a bitmap and was scaled down; SVG and PDF have no limit")
    left, top, right, bottom = page.box
    width, height = right - left, bottom - top
    graph = pygraphviz.AGraph()
    graph.node_attr.update(shape="none", label="", fixedsize="true", margin="0")
    with tempfile.TemporaryDirectory(prefix="layerdraw-") as folder:
        canvas = Canvas(picture, options.theme == "dark", folder)
        view = [max(1, round(side * zoom)) if raster else side * zoom for side in (width, height)]
        graph.graph_attr.update(
            _background=" ".join(canvas.operations),
            viewport=",".join(map(str, (*view, zoom, width / 2, height / 2))),
            bgcolor="white" if format.startswith("jpg") else "transparent",
            rotate=90 if page.landscape else 0,
            notranslate="true",
            dpi=72,
            pad=0,
            margin=0,
        )
        for number, attrs in enumerate(canvas.nodes or [{"pos": "0,0"}]):
            graph.add_node(number, **attrs)
        return run_graphviz(graph, format)


def run_graphviz(graph: Any, format: str) -> bytes:
    """What the bundled Graphviz writes for a `pygraphviz.AGraph` that is already laid out."""
    with _GRAPHVIZ, _silenced():
        try:
            data = graph.draw(format=format, prog="nop2")
        except (ValueError, TypeError):
            data = None
    if not data:
        raise InputError(f"the bundled Graphviz could not write {format.partition(':')[0]}")
    return bytes(data)


@contextmanager
def _silenced() -> Iterator[None]:
    """Fontconfig complains straight to the process's standard error of newer systems' settings."""
    try:
        kept = os.dup(2)
    except OSError:
        yield
        return
    try:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(kept, 2)
        os.close(kept)
