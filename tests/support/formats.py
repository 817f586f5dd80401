"""Reading text as a file would be read, and graphs as values that can be compared."""

import warnings

from layerdraw import LayerdrawWarning, files, registry
from layerdraw.reading import read_all

FORMATS = ("graphml", "dot", "gml", "json")


def parse(text, format=None):
    data = text.encode() if isinstance(text, str) else text
    return read_all(files.from_bytes(data, "in"), format)[0]


def write(graph, format):
    return registry.graph_writer(format)(graph)


def through(graph, format):
    with warnings.catch_warnings(action="ignore", category=LayerdrawWarning):
        return parse(write(graph, format))


def pairs(graph):
    return [(edge.source, edge.target) for edge in graph.edges]


def labels(graph):
    return [node.attrs.get("label", id) for id, node in graph.nodes.items()]


def snapshot(graph, typed=True):
    """Everything in a graph. Untyped, values are compared as the text that DOT holds."""

    def values(attrs):
        if typed:
            return {key: (type(value).__name__, str(value)) for key, value in attrs.items()}
        return {k: str(v).lower() if isinstance(v, bool) else str(v) for k, v in attrs.items()}

    return {
        "graph": (graph.directed, graph.strict, graph.name, values(graph.attrs)),
        "nodes": {id: values(node.attrs) for id, node in graph.nodes.items()},
        "edges": [(edge.source, edge.target, values(edge.attrs)) for edge in graph.edges],
        "subgraphs": {
            inner.id or position: (
                outer and outer.id,
                inner.is_cluster,
                sorted(inner.nodes),
                values(inner.attrs),
            )
            for position, (inner, outer) in enumerate(graph.walk_subgraphs())
        },
    }
