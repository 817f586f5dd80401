"""What Graphviz itself reads from DOT, and what we read, in one form."""

import math
import re
from collections import Counter

import pygraphviz

from tests.support.formats import parse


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


def moved_in(rendered, written):
    """What differs between our DOT and Graphviz's DOT output for it, beyond its rounding."""
    ours, theirs = parse(written), parse(rendered)
    moved = []

    def compare(name, mine, other, keys):
        for key in keys:
            if key in mine and not _is_close(mine[key], other.get(key, "")):
                moved.append((name, key, mine[key], other.get(key)))

    for id, node in ours.nodes.items():
        compare(id, node.attrs, theirs.nodes[id].attrs, ("pos", "xlp"))
    routes = {}
    for edge in theirs.edges:
        routes.setdefault((edge.source, edge.target), []).append(edge.attrs)
    for edge in ours.edges:
        rivals = routes[edge.source, edge.target]
        same = next((r for r in rivals if _is_close(edge.attrs["pos"], r.get("pos", ""))), {})
        compare(edge.source, edge.attrs, same, ("pos", "lp", "xlp", "head_lp", "tail_lp"))
    boxes = {subgraph.id: subgraph.attrs for subgraph, _ in theirs.walk_subgraphs()}
    for subgraph, _ in ours.walk_subgraphs():
        compare(subgraph.id, subgraph.attrs, boxes.get(subgraph.id, {}), ("bb", "lp"))
    return moved


def _is_close(first, second):
    a, b = ([float(n) for n in re.findall(r"-?[\d.]+(?:e[-+]\d+)?", t)] for t in (first, second))
    return len(a) == len(b) and all(
        math.isclose(x, y, rel_tol=1e-4, abs_tol=0.06) for x, y in zip(a, b, strict=True)
    )
