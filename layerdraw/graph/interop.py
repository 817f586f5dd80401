"""Conversion between `Graph` and networkx graphs."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from numbers import Integral, Real
from typing import Any

import networkx

from layerdraw.errors import InputError
from layerdraw.graph import Attrs, Edge, Graph, Node


def from_networkx(source: networkx.Graph[Any]) -> Graph:
    if not isinstance(source, networkx.Graph):
        raise InputError(
            f"expected a layerdraw.Graph or a networkx graph, not {type(source).__name__}"
        )
    # networkx keeps DOT's defaults as `G.graph["graph"]`, `G.graph["node"]` and `G.graph["edge"]`.
    for_graph, for_nodes, for_edges = (
        _plain(given) if isinstance(given := source.graph.get(kind), Mapping) else {}
        for kind in ("graph", "node", "edge")
    )
    graph = Graph(source.is_directed(), str(source.name), for_graph | _plain(source.graph))
    if for_nodes.get("label") == "\\N":
        del for_nodes["label"]
    ids: dict[Hashable, str] = {}
    for node, data in source.nodes(data=True):
        id = text = _name(node)
        repeat = 1
        while id in graph.nodes:
            repeat += 1
            id = f"{text}#{repeat}"
        ids[node] = id
        graph.nodes[id] = Node(id, for_nodes | _plain(data))
        if id != text:
            graph.nodes[id].attrs.setdefault("label", text)
        if type(node) is not str or id != node:
            graph.objects[id] = node
    graph.edges = [
        Edge(ids[a], ids[b], for_edges | _plain(data)) for a, b, data in source.edges(data=True)
    ]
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


def _name(node: Hashable) -> str:
    """A set, such as a node of a quotient graph, would print in an order that differs by run."""
    if isinstance(node, frozenset):
        return "{" + ", ".join(sorted(map(_name, node))) + "}"
    return str(node)


def _plain(data: Mapping[Any, Any]) -> Attrs:
    """The text and the numbers, numpy's among them; a label may be any object."""
    attrs: Attrs = {}
    for key, value in data.items():
        if isinstance(value, str | bool):
            attrs[str(key)] = value
        elif isinstance(value, Real):
            attrs[str(key)] = int(value) if isinstance(value, Integral) else float(value)
        elif key == "label" and value is not None:
            attrs[key] = str(value)
    return attrs
