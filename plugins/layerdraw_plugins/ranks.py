"""`-T ranks`: DOT with our layers and their order and no coordinates, for dot to route."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from layerdraw import attributes
from layerdraw.appearance.arrows import direction_of
from layerdraw.drawing import Drawing
from layerdraw.graph import Attrs, Edge, Node, Subgraph
from layerdraw.options import WriteOptions
from layerdraw_formats.dot.writer import compose

_SUPERSEDED = frozenset(
    [
        "pos",
        "lp",
        "xlp",
        "head_lp",
        "tail_lp",
        "bb",
        "rects",
        "layout",
        "notranslate",
        "rank",
        "ordering",
        "minlen",
        "constraint",
    ]
)
_OTHER_END = {"head": "tail", "tail": "head"}
_OTHER_WAY = {"forward": "back", "back": "forward"}


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    graph = drawing.graph
    rows = _rows(drawing)
    level = {id: number for number, row in enumerate(rows) for id in row}
    edges = [*_held_edges(drawing, level), *_order_hints(drawing, rows)]
    groups = [Subgraph(attrs={"rank": "same"}, nodes=row) for row in rows]
    nodes: dict[str, Node] = {id: graph.nodes[id] for row in rows for id in row}
    hinted = replace(
        graph, nodes=nodes, edges=edges, subgraphs=graph.subgraphs + groups, strict=False
    )
    attrs = _kept(graph.attrs) | {"rankdir": drawing.direction}
    if drawing.clusters:
        # Without it dot takes a node out of its cluster to put it in a rank group.
        attrs["newrank"] = True
    subgraph_attrs = {subgraph: _kept(subgraph.attrs) for subgraph, _ in graph.walk_subgraphs()}
    return compose(
        hinted,
        attrs,
        (_kept(node.attrs) for node in nodes.values()),
        (edge.attrs for edge in edges),
        subgraph_attrs | {group: group.attrs for group in groups},
    )


def _kept(attrs: Attrs) -> Attrs:
    return {key: value for key, value in attrs.items() if key not in _SUPERSEDED}


def _rows(drawing: Drawing) -> list[list[str]]:
    """The layers in order. Connected parts come one after another, however they were packed."""
    part = _parts(drawing)
    sideways = drawing.direction in ("LR", "RL")
    layers: dict[int, list[tuple[int, float, str]]] = {}
    for id, node in drawing.nodes.items():
        layers.setdefault(node.layer, []).append((part[id], node.y if sideways else node.x, id))
    return [[id for _, _, id in sorted(layers[layer])] for layer in sorted(layers)]


def _parts(drawing: Drawing) -> dict[str, int]:
    neighbours: dict[str, list[str]] = {id: [] for id in drawing.nodes}
    pairs = [(edge.source, edge.target) for edge in drawing.graph.edges]
    pairs += (pair for c in drawing.clusters for pair in pairwise(c.subgraph.members()))
    for a, b in pairs:
        neighbours[a].append(b)
        neighbours[b].append(a)
    part: dict[str, int] = {}
    for number, root in enumerate(neighbours):
        stack = [root]
        while stack:
            if (id := stack.pop()) not in part:
                part[id] = number
                stack += neighbours[id]
    return part


def _held_edges(drawing: Drawing, level: dict[str, int]) -> Iterator[Edge]:
    """Each edge with a `minlen` of its span, so that dot's best ranking is ours."""
    directed = drawing.graph.directed
    for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True):
        attrs = _kept(edge.attrs)
        if route.removed:
            attrs["style"] = f"{attributes.text(attrs, 'style')},dashed".lstrip(",")
        span = level[edge.target] - level[edge.source]
        length: Attrs = {"minlen": abs(span)} if abs(span) > 1 else {}
        if span >= 0:
            yield Edge(edge.source, edge.target, attrs | length)
        elif directed:
            # dot might break the cycle elsewhere, so an unseen twin does the ranking.
            yield Edge(edge.source, edge.target, attrs | {"constraint": False})
            yield Edge(edge.target, edge.source, {"style": "invis", **length})
        else:
            yield Edge(edge.target, edge.source, _reversed(attrs) | length)


def _reversed(attrs: Attrs) -> Attrs:
    """The attributes that give the same picture when an undirected edge's ends change places."""
    turned = {re.sub("head|tail", lambda m: _OTHER_END[m[0]], k): v for k, v in attrs.items()}
    way = _OTHER_WAY.get(direction_of(attrs, False))
    return turned | {"dir": way} if way else turned


def _order_hints(drawing: Drawing, rows: list[list[str]]) -> Iterator[Edge]:
    """dot keeps the tail of an edge within a rank before its head. It cannot across clusters."""
    home = {id: cluster.id for cluster in drawing.clusters for id in cluster.nodes}
    for row in rows:
        for before, after in pairwise(row):
            if home.get(before) == home.get(after):
                yield Edge(before, after, {"style": "invis"})
