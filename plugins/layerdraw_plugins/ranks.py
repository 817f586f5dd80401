"""`-T ranks`: DOT with our layers and their order and no coordinates, for dot to route."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from layerdraw.appearance.arrows import direction_of
from layerdraw.appearance.forms import form_of
from layerdraw.drawing import Drawing
from layerdraw.graph import Attrs, Edge, Subgraph, attributes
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
# dot still has to find the long edges' ways between the nodes, and needs longer for it.
_SEARCH_FACTOR = 4
# Real edges pull this much harder than the unseen ones, which cannot do with no weight.
_OUTWEIGH = 8
_OTHER_END = {"head": "tail", "tail": "head"}
_OTHER_WAY = {"forward": "back", "back": "forward"}
_Place = tuple[int, float]


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    graph = drawing.graph
    place = _places(drawing)
    nodes = {id: graph.nodes[id] for id in sorted(place, key=place.__getitem__)}
    rows = _rows(drawing, nodes)
    level = {id: number for number, row in enumerate(rows) for id in row}
    edges = list(_held_edges(drawing, level))
    anchors = list(_anchors(drawing, rows, level, place))
    for edge in edges if anchors else ():
        edge.attrs["weight"] = _OUTWEIGH * int(attributes.number(edge.attrs, "weight", 1))
    edges += [*_order_hints(drawing, rows), *anchors]
    groups = [Subgraph(attrs={"rank": "same"}, nodes=row) for row in rows]
    hinted = replace(
        graph, nodes=nodes, edges=edges, subgraphs=graph.subgraphs + groups, strict=False
    )
    attrs = {"mclimit": _SEARCH_FACTOR, **_kept(graph.attrs), "rankdir": drawing.direction}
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


def _places(drawing: Drawing) -> dict[str, _Place]:
    """Connected parts come one after another, however they were packed."""
    part = _parts(drawing)
    sideways = drawing.direction in ("LR", "RL")
    return {id: (part[id], node.y if sideways else node.x) for id, node in drawing.nodes.items()}


def _rows(drawing: Drawing, in_order: Iterable[str]) -> list[list[str]]:
    layers: dict[int, list[str]] = {}
    for id in in_order:
        layers.setdefault(drawing.nodes[id].layer, []).append(id)
    return [layers[layer] for layer in sorted(layers)]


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
        if route.implied:
            yield Edge(edge.source, edge.target, attrs | {"style": "invis", "constraint": False})
            continue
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
    """dot keeps the tail of an edge within a rank before its head.

    It cannot do so across clusters, and it fails on such an edge at a record.
    """
    records = {id for id, node in drawing.graph.nodes.items() if form_of(node.attrs).is_record}
    home = {id: cluster.id for cluster in drawing.clusters for id in cluster.nodes}
    for row in rows:
        for before, after in pairwise(row):
            if home.get(before) == home.get(after) and records.isdisjoint((before, after)):
                yield Edge(before, after, {"style": "invis"})


def _anchors(
    drawing: Drawing, rows: list[list[str]], level: dict[str, int], place: dict[str, _Place]
) -> Iterator[Edge]:
    """An unseen edge for each node that has none upward, or none downward.

    dot's sweeps let other nodes jump over such a node, whatever the hints say.
    """
    held = set()
    for edge in drawing.graph.edges:
        if level[edge.source] != level[edge.target]:
            upper, lower = sorted((edge.source, edge.target), key=level.__getitem__)
            held |= {(upper, 1), (lower, -1)}

    def nearest(id: str, row: list[str]) -> str:
        part, along = place[id]
        at = bisect(row, place[id], key=place.__getitem__)
        beside = row[max(0, at - 1) : at + 1]
        return min(beside, key=lambda it: (place[it][0] != part, abs(place[it][1] - along)))

    for above, below in pairwise(rows):
        pairs = [(id, nearest(id, below)) for id in above if (id, 1) not in held]
        pairs += [(nearest(id, above), id) for id in below if (id, -1) not in held]
        yield from (Edge(*pair, {"style": "invis"}) for pair in dict.fromkeys(pairs))
