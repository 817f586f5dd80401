"""What Graphviz itself reads from DOT, and what we read, in one form."""

from collections import Counter

import pygraphviz


def _set(attrs, *ignored):
    return {key: str(value) for key, value in attrs.items() if value != "" and key not in ignored}


def _node(attrs):
    return {key: value for key, value in _set(attrs).items() if (key, value) != ("label", "\\N")}


def _edges(edges, directed):
    """Graphviz lists edges in an order of its own."""
    return Counter(
        ((a, b) if directed else frozenset((a, b)), frozenset(_set(attrs, "key").items()))
        for a, b, attrs in edges
    )


def as_graphviz_reads(text):
    graph = pygraphviz.AGraph(string=text)
    clusters = {}
    stack = graph.subgraphs()
    while stack:
        subgraph = stack.pop()
        stack += subgraph.subgraphs()
        if (subgraph.name or "").startswith("cluster"):
            clusters[subgraph.name] = set(map(str, subgraph.nodes()))
    return {
        "kind": (graph.is_directed(), graph.is_strict()),
        "attrs": _set(graph.graph_attr, "charset"),
        "nodes": [(str(node), _node(node.attr.to_dict())) for node in graph.nodes()],
        "edges": _edges(
            ((str(e[0]), str(e[1]), e.attr.to_dict()) for e in graph.edges()),
            graph.is_directed(),
        ),
        "clusters": clusters,
    }


def as_we_read(graph):
    return {
        "kind": (graph.directed, graph.strict),
        "attrs": _set(graph.attrs, "charset"),
        "nodes": [(id, _node(node.attrs)) for id, node in graph.nodes.items()],
        "edges": _edges(((e.source, e.target, e.attrs) for e in graph.edges), graph.directed),
        "clusters": {
            subgraph.id: set(subgraph.members())
            for subgraph, _ in graph.walk_subgraphs()
            if (subgraph.id or "").startswith("cluster")
        },
    }
