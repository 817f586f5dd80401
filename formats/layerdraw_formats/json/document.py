"""Graphs and drawings as the plain values of the JSON format `layerdraw/1`."""

from __future__ import annotations

import math
from typing import Any

from layerdraw import appearance
from layerdraw.drawing import Drawing, PlacedCluster
from layerdraw.graph import Attrs, Escaped, Graph, Html, Subgraph, Value
from layerdraw.graph.attributes import is_invisible

FORMAT = "layerdraw/1"
Record = dict[str, Any]


def graph_to_dict(graph: Graph) -> Record:
    """Everything in the graph. A drawing's document is this with geometry added."""
    document: Record = {"format": FORMAT, "directed": graph.directed}
    if graph.name:
        document["name"] = graph.name
    if graph.strict:
        document["strict"] = True
    _with_attributes(document, graph.attrs)
    document["nodes"] = [
        _with_attributes({"id": str(id), "label": appearance.plain_label(graph, node)}, node.attrs)
        for id, node in graph.nodes.items()
    ]
    document["edges"] = edges = []
    for edge in graph.edges:
        record: Record = {"source": str(edge.source), "target": str(edge.target)}
        if "label" in edge.attrs:
            record["label"] = appearance.plain_label(graph, edge)
        if is_invisible(edge.attrs):
            record["invisible"] = True
        edges.append(_with_attributes(record, edge.attrs))
    if graph.subgraphs:
        document["subgraphs"] = _subgraphs(graph)
    return document


def drawing_to_dict(drawing: Drawing) -> Record:
    document: Record = {
        "format": FORMAT,
        "style": drawing.style,
        "directed": drawing.graph.directed,
        "direction": drawing.direction,
        "width": drawing.width,
        "height": drawing.height,
        **graph_to_dict(drawing.graph),
    }
    for record in document["nodes"]:
        node = drawing.nodes[record["id"]]
        record.update(layer=node.layer, x=node.x, y=node.y, width=node.width, height=node.height)
        if node.xlabel:
            record["label_positions"] = {"xlabel": list(node.xlabel)}
    for record, route in zip(document["edges"], drawing.edges, strict=True):
        record["points"] = list(map(list, route.points))
        record["removed"] = route.removed
        if route.implied:
            record.update(implied=True, invisible=True)
        if route.labels:
            record["label_positions"] = {key: list(at) for key, at in route.labels.items()}
    document["clusters"] = [_cluster(drawing.graph, cluster) for cluster in drawing.clusters]
    if drawing.regions:
        document["regions"] = [
            {"nodes": list(region.nodes), "points": list(map(list, region.outline))}
            for region in drawing.regions
        ]
    document["report"] = dict(drawing.report)
    return document


def _cluster(graph: Graph, cluster: PlacedCluster) -> Record:
    return {
        "id": cluster.id,
        "label": appearance.plain_label(graph, cluster.subgraph),
        "parent": cluster.parent,
        "nodes": list(cluster.nodes),
        "x": cluster.x,
        "y": cluster.y,
        "width": cluster.width,
        "height": cluster.height,
    }


def _subgraphs(graph: Graph) -> list[Record]:
    """A flat list, where `parent` is a position in the list, since ids are optional."""
    positions: dict[Subgraph | None, int] = {}
    records: list[Record] = []
    for subgraph, parent in graph.walk_subgraphs():
        positions[subgraph] = len(records)
        record = {
            "id": subgraph.id,
            "cluster": subgraph.is_cluster,
            "parent": positions.get(parent),
            "nodes": list(subgraph.nodes),
        }
        records.append(_with_attributes(record, subgraph.attrs))
    return records


def _with_attributes(record: Record, attrs: Attrs) -> Record:
    if attrs:
        record["attributes"] = {
            key: value if type(value) is str else _tagged(value) for key, value in attrs.items()
        }
    return record


def _tagged(value: Value) -> object:
    """What JSON has no type for becomes an object with one key."""
    if isinstance(value, Html | Escaped):
        return {"html" if isinstance(value, Html) else "escaped": str(value)}
    if isinstance(value, float) and not math.isfinite(value):
        return {"number": str(value)}
    return value
