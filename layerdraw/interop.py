"""Conversion between `Graph` and networkx graphs."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Any

import networkx

from layerdraw.errors import InputError
from layerdraw.graph import Attrs, Edge, Graph, Node


def from_networkx(source: networkx.Graph[Any]) -> Graph:
    if not isinstance(source, networkx.Graph):
        raise InputError(
            f"expected a layerdraw.Graph or a networkx graph, not {type(source).__name__}"
        )
    graph = Graph(directed=source.is_directed(), name=str(source.name), attrs=_plain(source.graph))
    ids: dict[Hashable, str] = {}
    for node, data in source.nodes(data=True):
        id = text = str(node)
        repeat = 1
        while id in graph.nodes:
            repeat += 1
            id = f"{text}#{repeat}"
        ids[node] = id
        graph.nodes[id] = Node(id, _plain(data))
        if id != text:
            graph.nodes[id].attrs.setdefault("label", text)
        if id != node:
            graph.objects[id] = node
    graph.edges = [Edge(ids[a], ids[b], _plain(data)) for a, b, data in source.edges(data=True)]
    return graph


def to_networkx(graph: Graph) -> networkx.Graph[Any]:
    pairs = {
        (edge.source, edge.target) if graph.directed else frozenset((edge.source, edge.target))
        for edge in graph.edges
    }
    result: networkx.Graph[Any]
    if len(pairs) < len(graph.edges):
        result = networkx.MultiDiGraph() if graph.directed else networkx.MultiGraph()
    else:
        result = networkx.DiGraph() if graph.directed else networkx.Graph()
    result.graph.update(graph.attrs)
    if graph.name:
        result.name = graph.name
    own = graph.object_of
    result.add_nodes_from((own(id), dict(node.attrs)) for id, node in graph.nodes.items())
    result.add_edges_from((own(e.source), own(e.target), dict(e.attrs)) for e in graph.edges)
    return result


def _plain(data: Mapping[Any, Any]) -> Attrs:
    return {str(key): value for key, value in data.items() if isinstance(value, str | int | float)}
