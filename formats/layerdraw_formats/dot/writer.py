"""A graph as DOT: nodes in their order, then subgraphs, then edges in theirs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from layerdraw.errors import warn
from layerdraw.graph import Attrs, Escaped, Graph, Subgraph
from layerdraw.graph.attributes import flag
from layerdraw_formats.dot.builder import INHERITED, is_cluster_name
from layerdraw_formats.dot.quoting import assignment, escape, quote
from layerdraw_formats.names import unused_name
from layerdraw_formats.vetting import VETTED, without_script_links


def write_graph(graph: Graph) -> bytes:
    return compose(
        graph,
        graph.attrs,
        (node.attrs for node in graph.nodes.values()),
        (edge.attrs for edge in graph.edges),
        {subgraph: subgraph.attrs for subgraph, _ in graph.walk_subgraphs()},
    )


def compose(
    graph: Graph,
    graph_attrs: Attrs,
    node_attrs: Iterable[Attrs],
    edge_attrs: Iterable[Attrs],
    subgraph_attrs: Mapping[Subgraph, Attrs],
    preamble: Iterable[str] = (),
) -> bytes:
    """The graph's structure with these attributes in place of its own."""
    ids = _node_names(graph)
    names = _subgraph_names(graph)
    kind = "strict " * graph.strict + ("digraph" if graph.directed else "graph")
    lines = [f"{kind} {quote(graph.name)} {{" if graph.name else f"{kind} {{"]
    # The output is always UTF-8.
    graph_attrs = {key: value for key, value in graph_attrs.items() if key != "charset"}
    if graph_attrs:
        lines.append(f"  graph{_listed(graph_attrs)};")
    lines += (f"  {statement};" for statement in preamble)
    for id, attrs in zip(graph.nodes, node_attrs, strict=True):
        if "label" not in attrs and not isinstance(id, Escaped) and _needs_label(id):
            attrs = {"label": id, **attrs}
        lines.append(f"  {ids[id]}{_listed(attrs)};")
    lines += _subgraph_lines(graph, graph_attrs, subgraph_attrs, names, ids)
    lines += _edge_lines(graph, edge_attrs, names, ids)
    lines.append("}\n")
    return "\n".join(lines).encode(errors="replace")


def _listed(attrs: Attrs) -> str:
    if not VETTED.isdisjoint(attrs):
        attrs = without_script_links(attrs)
    return f" [{', '.join(map(assignment, attrs, attrs.values()))}]" if attrs else ""


def _needs_label(id: str) -> bool:
    """Whether Graphviz, which reads escapes in the name that it shows, would show another text."""
    return ("\\" in id or "&" in id) and escape(id) != id


def _node_names(graph: Graph) -> dict[str, str]:
    names = {id: quote(id) for id in graph.nodes}
    if len(set(names.values())) < len(names):
        # Doubling a backslash has made one name equal to another.
        used: dict[str, int] = {}
        names = {id: quote(unused_name(id.replace("\\", "\\\\"), used)) for id in names}
    return names


def _subgraph_names(graph: Graph) -> dict[Subgraph, str | None]:
    """Graphviz knows a cluster by its name, and merges sibling subgraphs of the same name."""
    names: dict[Subgraph, str | None] = {}
    used: dict[Subgraph | None, dict[str, int]] = {}
    for subgraph, parent in graph.walk_subgraphs():
        name = subgraph.id
        if subgraph.is_cluster and not (name or "").startswith("cluster"):
            name = f"cluster_{name or ''}"
        elif not subgraph.is_cluster and is_cluster_name(name):
            name = f"_{name}"
        rivals = used.setdefault(None if subgraph.is_cluster else parent, {})
        names[subgraph] = None if name is None else unused_name(name, rivals)
    return names


def _subgraph_lines(
    graph: Graph,
    graph_attrs: Attrs,
    subgraph_attrs: Mapping[Subgraph, Attrs],
    names: Mapping[Subgraph, str | None],
    ids: Mapping[str, str],
) -> Iterator[str]:
    path: list[Subgraph] = []
    for subgraph, parent in graph.walk_subgraphs():
        while path and path[-1] is not parent:
            yield "  " * len(path) + "}"
            path.pop()
        path.append(subgraph)
        indent, name = "  " * len(path), names[subgraph]
        yield indent + ("{" if name is None else f"subgraph {quote(name)} {{")
        around = graph_attrs if parent is None else subgraph_attrs[parent]
        attrs = {key: "" for key in around if key in INHERITED} | subgraph_attrs[subgraph]
        if not subgraph.is_cluster and flag(attrs, "cluster"):
            attrs["cluster"] = False
        if attrs:
            yield f"{indent}  graph{_listed(attrs)};"
        yield from (f"{indent}  {ids[id]};" for id in subgraph.nodes)
    yield from ("  " * depth + "}" for depth in range(len(path), 0, -1))


def _edge_lines(
    graph: Graph,
    edge_attrs: Iterable[Attrs],
    names: Mapping[Subgraph, str | None],
    ids: Mapping[str, str],
) -> Iterator[str]:
    arrow = "->" if graph.directed else "--"
    clusters = {s.id: name for s, name in reversed([*names.items()]) if s.is_cluster and name}
    keyed: set[object] = set()
    for edge, attrs in zip(graph.edges, edge_attrs, strict=True):
        for end in ("ltail", "lhead") if clusters else ():
            if end in attrs and str(attrs[end]) in clusters:
                attrs = {**attrs, end: clusters[str(attrs[end])]}
        if "key" in attrs:
            ends = edge.source, edge.target
            identity = ends if graph.directed else frozenset(ends), str(attrs["key"])
            if identity in keyed:
                warn("DOT merges repeated edges that have the same `key`; it was left out")
                attrs = {key: value for key, value in attrs.items() if key != "key"}
            keyed.add(identity)
        yield f"  {ids[edge.source]} {arrow} {ids[edge.target]}{_listed(attrs)};"
