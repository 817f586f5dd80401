"""Tell the format of an earlier drawing, and hand it to that format's module."""

from __future__ import annotations

import math
import re
import warnings
from collections.abc import Collection

from layerdraw import files
from layerdraw.errors import InputError, LayerdrawWarning
from layerdraw.files import PathLike, Source
from layerdraw.graph import Graph
from layerdraw.reading import format_of, read_all
from layerdraw.styles.common.previous import Previous

_FORMATS = "SVG, JSON, GraphML, GML, or DOT with pos"
_FIRST_TAG = re.compile(r"<(?:[\w.-]+:)?(svg|html|graphml)[\s>]", re.I)
_PICTURES = ("png", "pdf", "jpg", "gif", "eps")
_FARTHEST = 1e9


def read(path: PathLike, graph: Graph) -> Previous:
    """The drawing in the file. `graph` is the one to be drawn, whose ids settle doubtful names."""
    if (suffix := files.format_named(files.suffix_of(path))) in _PICTURES:
        cause = f"a {suffix.upper()} picture does not name its nodes; --like reads {_FORMATS}"
        raise InputError(cause, str(path))
    source = files.load(path)
    with warnings.catch_warnings():
        # What the file's graph would lose is of no concern: only its positions are used.
        warnings.simplefilter("ignore", LayerdrawWarning)
        previous = _read(source, graph)
    points = [*previous.centres.values(), *previous.clusters.values()]
    points += (point for edge in previous.edges for point in edge.points)
    if not all(math.isfinite(value) and abs(value) < _FARTHEST for p in points for value in p):
        raise InputError("a position is not a number, or is out of all range", source.name)
    return previous


def _read(source: Source, graph: Graph) -> Previous:
    tag = _FIRST_TAG.search(source.text) if source.text.lstrip()[:1] == "<" else None
    if tag and tag[1].lower() != "graphml":
        from layerdraw_formats.previous import svg

        return svg.read(source, graph)
    format = format_of(source)
    graphs = read_all(source, format)
    drawn = max(graphs, key=lambda each: _shared(each.nodes, graph))
    if format == "dot":
        from layerdraw_formats.previous import dot

        previous = dot.geometry_of(drawn, source)
    else:
        from layerdraw_formats.previous import exchange

        previous = exchange.geometry_of(drawn, source, format, graph)
    if drawn.nodes and not previous.centres:
        cause = f"its nodes have no positions; --like needs a drawing: {_FORMATS}"
        raise InputError(cause, source.name)
    return previous


def _shared(ids: Collection[str], graph: Graph) -> int:
    return sum(id in graph.nodes for id in ids)
