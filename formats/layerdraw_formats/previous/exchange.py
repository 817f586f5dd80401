"""The geometry in JSON, GraphML and GML.

Their readers keep the nodes' centres and drop the routes, which a second pass gathers in the
order of the edges.
"""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, field
from typing import Any

from layerdraw.appearance.marks import box_around
from layerdraw.files import Source
from layerdraw.geometry import Box, Point
from layerdraw.graph import Attrs, Graph, attributes
from layerdraw.styles.common.previous import Previous
from layerdraw_formats.exchange.assembly import IMPLIED
from layerdraw_formats.exchange.data import SET_ASIDE
from layerdraw_formats.previous.placed import assemble


@dataclass(slots=True)
class _Drawn:
    """What the second pass finds. A list that does not match the graph's is not used."""

    routes: list[list[Point] | None] = field(default_factory=list)
    """None for an edge that `reduce` hid."""
    centres: list[Point | None] = field(default_factory=list)
    """Where an editor has put the nodes, which their data does not follow."""
    clusters: dict[str, Box] = field(default_factory=dict)


def geometry_of(graph: Graph, source: Source, format: str, wanted: Graph) -> Previous:
    scan = {"json": _scan_json, "graphml": _scan_graphml, "gml": _scan_gml}.get(format)
    drawn = scan(source) if scan else _Drawn()
    moved = drawn.centres if len(drawn.centres) == len(graph.nodes) else [None] * len(graph.nodes)
    centres = {}
    for (id, node), seen in zip(graph.nodes.items(), moved, strict=True):
        given = _numbers(node.attrs, "x", "y")
        # The data is exact, where the graphics hold a rounded corner and size.
        if given and not (seen and math.dist(seen, given) > 1):
            centres[id] = given[0], given[1]
        elif seen:
            centres[id] = seen
    if len(drawn.routes) != len(graph.edges):
        drawn.routes = [[] for _ in graph.edges]
    previous = assemble(graph, centres, drawn.routes)
    for group, _ in graph.walk_subgraphs():
        box = _numbers(group.attrs, "x", "y", f"{SET_ASIDE}width", f"{SET_ASIDE}height")
        if box and group.id:
            previous.clusters[group.id] = box_around((box[0], box[1]), *box[2:])
    previous.clusters |= drawn.clusters
    if "yworks" in source.text or "yFiles" in source.text:
        _name_by_labels(previous, graph, wanted)
    return previous


def _numbers(values: Any, *keys: str) -> list[float]:
    """All of these numbers, or none."""
    given: Attrs = {k: v for k in keys if isinstance(v := values.get(k), str | int | float)}
    found = [attributes.number(given, key, math.nan) for key in keys]
    return [] if any(map(math.isnan, found)) else found


def _name_by_labels(previous: Previous, graph: Graph, wanted: Graph) -> None:
    """yEd renames the nodes to n0, n1, ... as it saves, so only their labels say who they were."""
    label = {id: attributes.text(node.attrs, "label", id) for id, node in graph.nodes.items()}
    if len(wanted.nodes.keys() & label.values()) <= len(wanted.nodes.keys() & label):
        return
    previous.centres = {label[id]: centre for id, centre in previous.centres.items()}
    previous.layers = {label[id]: layer for id, layer in previous.layers.items()}
    previous.edges = [
        edge._replace(source=label[edge.source], target=label[edge.target])
        for edge in previous.edges
    ]


def _scan_json(source: Source) -> _Drawn:
    document = json.loads(source.text, strict=False)
    drawn = _Drawn()
    for record in document.get("edges") or ():
        if not isinstance(record, dict):
            return _Drawn()
        try:
            drawn.routes.append([(float(x), float(y)) for x, y in record.get("points") or ()])
        except (TypeError, ValueError, OverflowError):
            drawn.routes.append([])
        if record.get(IMPLIED) is True:
            drawn.routes[-1] = None
    clusters = document.get("clusters")
    for record in clusters if isinstance(clusters, list) else ():
        if isinstance(record, dict) and (box := _numbers(record, "x", "y", "width", "height")):
            drawn.clusters[str(record.get("id"))] = box_around((box[0], box[1]), *box[2:])
    return drawn


def _scan_graphml(source: Source) -> _Drawn:
    from layerdraw_formats.graphml.events import local_name, stream

    drawn = _Drawn()
    centre_of: dict[str, Point] = {}
    paths = []
    for event, element in stream(source, ("node", "edge")):
        if event == "start":
            continue
        if local_name(element) == "edge":
            path = element.find("{*}data/*/{*}Path")
            bends = [] if path is None else [_numbers(point, "x", "y") for point in path]
            shifts = [] if path is None else _numbers(path, "sx", "sy", "tx", "ty")
            is_hidden = element.findtext(f"{{*}}data[@key='{IMPLIED}']") == "true"
            paths.append((element.get("source"), element.get("target"), shifts, bends, is_hidden))
        else:
            geometry = element.find("{*}data//{*}Geometry")
            box = [] if geometry is None else _numbers(geometry, "x", "y", "width", "height")
            centre = (box[0] + box[2] / 2, box[1] + box[3] / 2) if box else None
            if element.find("{*}graph/{*}node") is None:
                drawn.centres.append(centre)
            if centre:
                centre_of[element.get("id")] = centre
        element.clear(keep_tail=True)
    for source_id, target_id, shifts, bends, is_hidden in paths:
        route = [(bend[0], bend[1]) for bend in bends if bend]
        if shifts and (start := centre_of.get(source_id)):
            route.insert(0, (start[0] + shifts[0], start[1] + shifts[1]))
        if shifts and (end := centre_of.get(target_id)):
            route.append((end[0] + shifts[2], end[1] + shifts[3]))
        drawn.routes.append(None if is_hidden else route)
    return drawn


def _scan_gml(source: Source) -> _Drawn:
    from layerdraw_formats.gml.tokens import CLOSE, KEY, LATE_NUMBER, OPEN, TOKEN, WORD

    drawn = _Drawn()
    lists: list[str] = []
    point: Attrs = {}
    route: list[Point] = []
    for token in TOKEN.finditer(source.text):
        kind = token.lastindex
        if kind == OPEN:
            lists.append(token[KEY].lower())
            point = {}
            if lists == ["graph", "edge"]:
                drawn.routes.append(route := [])
        elif kind == CLOSE and lists:
            is_bend = lists == ["graph", "edge", "graphics", "line", "point"]
            if is_bend and (at := _numbers(point, "x", "y")):
                route.append((at[0], at[1]))
            lists.pop()
        elif kind in (WORD, LATE_NUMBER):
            point[token[KEY]] = token[kind]
            if lists == ["graph", "edge"] and (token[KEY], token[kind]) == (IMPLIED, "1"):
                drawn.routes[-1] = None
    return drawn
