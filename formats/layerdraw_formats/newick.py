"""Newick trees, as directed graphs from the root to the leaves.

A leaf's id is its name. An inner node keeps its name or support value as its `label`, and an edge
its branch length as `length`. Underscores stay as they are written.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from layerdraw.files import Source, limits
from layerdraw.graph import Edge, Graph, Node
from layerdraw_formats.counting import require_few
from layerdraw_formats.names import unused_name

_SKIPPED = re.compile(r"(?:^[ \t]*#(?!\w+[ \t]*[,):]).*|[^\S\n]*\n|[^\S\n]+)*+", re.M)
_QUOTED = re.compile(r"""'(?:[^']|'')*+'|"(?:[^"]|"")*+\"""")
_BARE = re.compile(r"[^(),:;\[\]\n]+")
_BRACKET = re.compile(r"[\[\]]")


@dataclass(slots=True)
class _Clade:
    parent: int
    offset: int
    is_leaf: bool = True
    name: str | None = None
    length: float | None = None


def read(source: Source) -> list[Graph]:
    """Each tree of the file. The last semicolon may be missing."""
    if source.text.lstrip()[:6].upper() == "#NEXUS":
        raise source.error("this is a NEXUS file; export the tree as Newick", 0)
    require_few(source, "nodes", ",", ",", ",")
    graphs = [_graph(clades, source) for clades in _trees(source)]
    if not graphs:
        raise source.error("there is no tree in the file", len(source.text))
    return graphs


def _trees(source: Source) -> Iterator[list[_Clade]]:
    clades: list[_Clade] = []
    at = total = 0
    most = limits.limit("nodes")
    tokens = _tokens(source)
    for kind, text, offset in tokens:
        if not clades:
            if kind in ";$":
                continue
            clades, at = [_Clade(-1, offset)], 0
        clade = clades[at]
        is_bare = clade.name is None and clade.length is None
        if kind == "(" and clade.is_leaf and is_bare:
            clade.is_leaf = False
            clades.append(_Clade(at, offset))
            at = len(clades) - 1
        elif kind == "," and at:
            clades.append(_Clade(clade.parent, offset))
            at = len(clades) - 1
        elif kind == ")" and at:
            at = clade.parent
        elif kind == "n" and is_bare:
            clade.name, clade.offset = text, offset
        elif kind == ":" and clade.length is None:
            clade.length = _length(next(tokens), source)
        elif kind in ";$" and not at:
            total += len(clades)
            yield clades
            clades = []
        elif kind in ";$":
            raise source.error("this '(' is never closed", clades[clade.parent].offset)
        elif kind in ",)":
            raise source.error(f"this {text!r} is outside the tree's brackets", offset)
        else:
            missing = "," if at else ";"
            raise source.error(f"unexpected {text[:30]!r}; is a {missing!r} missing?", offset)
        if total + len(clades) > most:
            raise limits.exceeded("nodes", source.name, source.line_at(offset))


def _length(token: tuple[str, str, int], source: Source) -> float:
    _, text, offset = token
    try:
        return float(text)
    except ValueError:
        cause = f"expected a branch length after ':', not {text[:30]!r}; quote a name with a ':'"
        raise source.error(cause, offset) from None


def _tokens(source: Source) -> Iterator[tuple[str, str, int]]:
    """Kind, text and offset. The kind is the punctuation, `n` for a name, or `$` at the end."""
    text, at = source.text, 0
    while (skipped := _SKIPPED.match(text, at)) and (at := skipped.end()) < len(text):
        first = text[at]
        if first in "(),:;":
            yield first, first, at
            at += 1
        elif first == "[":
            at = _end_of_comment(source, at)
        elif first in "'\"":
            if not (quoted := _QUOTED.match(text, at)):
                raise source.error("this quoted name is never closed", at)
            yield "n", quoted[0][1:-1].replace(2 * first, first), at
            at = quoted.end()
        elif bare := _BARE.match(text, at):
            yield "n", bare[0].rstrip(), at
            at = bare.end()
        else:
            raise source.error("this ']' closes no comment", at)
    yield "$", "", len(text)


def _end_of_comment(source: Source, start: int) -> int:
    depth = 0
    for bracket in _BRACKET.finditer(source.text, start):
        depth += 1 if bracket[0] == "[" else -1
        if depth == 0:
            return bracket.end()
    raise source.error("this comment is never closed", start)


def _graph(clades: list[_Clade], source: Source) -> Graph:
    used: dict[str, int] = {}
    for clade in clades:
        if clade.is_leaf and clade.name:
            if clade.name in used:
                raise source.error(f"the leaf {clade.name!r} is in the tree twice", clade.offset)
            used[clade.name] = 1
    graph, ids = Graph(), []
    for clade in clades:
        if clade.is_leaf and clade.name:
            node = Node(clade.name)
        else:
            node = Node(unused_name("node", used), {"label": clade.name or ""})
            if not clade.name:
                node.attrs["shape"] = "point"
        graph.nodes[node.id] = node
        ids.append(node.id)
        if clade.parent >= 0:
            graph.edges.append(Edge(ids[clade.parent], node.id))
            if clade.length is not None and math.isfinite(clade.length):
                graph.edges[-1].attrs["length"] = clade.length
    return graph
