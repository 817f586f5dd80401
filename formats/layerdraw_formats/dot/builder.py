"""What DOT's statements mean: scoped defaults, subgraphs, edges between groups, `strict`."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise, product

from layerdraw.files import limits
from layerdraw.graph import Attrs, Edge, Graph, Node, Subgraph, attributes
from layerdraw_formats.names import unused_name
from layerdraw_formats.vetting import as_dot_text

INHERITED = {
    *("label", "labeljust", "labelloc", "nojustify", "fontcolor", "fontname", "fontsize"),
    *("bgcolor", "color", "colorscheme", "fillcolor", "pencolor", "gradientangle", "style"),
    *("penwidth", "peripheries", "margin", "ordering", "rank", "cluster"),
    *("URL", "href", "target", "tooltip", "class"),
}
"""What a subgraph takes over from around it, and has a use for."""

End = tuple[str, str]
"""A node's id and its port, which may be empty."""


class Scope:
    """The graph or one of its subgraphs, which may be opened again later."""

    __slots__ = ("children", "defaults", "inherited", "name", "nodes", "own")

    def __init__(self, name: str | None, inherited: Attrs) -> None:
        self.name, self.inherited = name, inherited
        self.own: dict[str, Attrs] = {"graph": {}, "node": {}, "edge": {}}
        self.defaults: dict[str, Attrs] = {"node": {}, "edge": {}}
        self.nodes: dict[str, None] = {}
        self.children: dict[object, Scope] = {}

    def members(self) -> list[End]:
        found: dict[str, None] = {}
        stack = [self]
        while stack:
            scope = stack.pop()
            found.update(scope.nodes)
            stack.extend(reversed(scope.children.values()))
        return [(id, "") for id in found]


class _Fan:
    """Every edge from some nodes to some others. They are counted before any is made."""

    __slots__ = ("defaults", "given", "heads", "tails")

    def __init__(self, tails: list[End], heads: list[End], defaults: Attrs, given: Attrs) -> None:
        self.tails, self.heads, self.defaults, self.given = tails, heads, defaults, given


class Builder:
    def __init__(self, graph: Graph, defaults: Mapping[str, Attrs]) -> None:
        self.graph = graph
        self.scope = Scope(None, {})
        self._around: list[Scope] = []
        self._edges: list[Edge | _Fan] = []
        self._edge_count = 0
        self._most_nodes = limits.limit("nodes")
        self._most_edges = limits.limit("edges")
        self._fixed = defaults
        for kind, attrs in defaults.items():
            self.set_defaults(kind, attrs)

    @property
    def depth(self) -> int:
        return len(self._around)

    def set_defaults(self, kind: str, attrs: Attrs) -> None:
        if not self._around:
            attrs = attrs | self._fixed.get(kind, {})
        self.scope.own[kind].update(attrs)
        if kind != "graph":
            # A new dict, since fans and inner scopes hold the old one.
            self.scope.defaults[kind] = _set({**self.scope.defaults[kind]}, attrs, kind == "node")

    def open(self, name: str | None) -> None:
        outer = self.scope
        limits.require("nesting", self.depth + 1)
        inner = outer.children.get(name)
        if inner is None:
            own = outer.own["graph"]
            inner = Scope(name, outer.inherited | {k: own[k] for k in own if k in INHERITED})
            outer.children[inner if name is None else name] = inner
        for kind, around in outer.defaults.items():
            own = inner.own[kind]
            inner.defaults[kind] = _set({**around}, own, kind == "node") if own else around
        self._around.append(outer)
        self.scope = inner

    def close(self) -> Scope:
        inner, self.scope = self.scope, self._around.pop()
        return inner

    def node(self, id: str) -> str:
        """Name a node in the current scope. Returns the one copy of its id."""
        nodes = self.graph.nodes
        node = nodes.get(id)
        if node is None:
            if len(nodes) >= self._most_nodes:
                raise limits.exceeded("nodes")
            id = as_dot_text(str(id))
            node = nodes[id] = Node(id, self.scope.defaults["node"].copy())
        if self._around:
            self.scope.nodes[node.id] = None
        return node.id

    def set_nodes(self, ends: list[End], attrs: Attrs) -> None:
        for id, _ in ends:
            _set(self.graph.nodes[id].attrs, attrs, keep_empty_label=True)

    def connect(self, operands: list[list[End] | Scope], given: Attrs) -> None:
        defaults = self.scope.defaults["edge"]
        may_merge = self.graph.strict or "key" in given
        groups = [part if isinstance(part, list) else part.members() for part in operands]
        for tails, heads in pairwise(groups):
            count = len(tails) * len(heads)
            self._edge_count += count
            if self._edge_count > self._most_edges:
                raise limits.exceeded("edges")
            if count == 1 and not may_merge:
                self._edges.append(_edge(tails[0], heads[0], defaults, given))
            else:
                self._edges.append(_Fan(tails, heads, defaults, given))

    def join(self, tail: str, head: str, given: Attrs) -> None:
        """What `connect` does for two nodes with no ports."""
        if self.graph.strict or "key" in given or self._edge_count >= self._most_edges:
            self.connect([[(tail, "")], [(head, "")]], given)
            return
        self._edge_count += 1
        attrs = self.scope.defaults["edge"].copy()
        self._edges.append(Edge(tail, head, _set(attrs, given) if given else attrs))

    def finish(self) -> Graph:
        self.graph.attrs = _set({}, self.scope.own["graph"])
        self._make_edges()
        self._make_subgraphs()
        if "bb" in self.graph.attrs:
            _show_implied_edges(self.graph)
        return self.graph

    def _make_edges(self) -> None:
        graph = self.graph
        named: dict[object, Edge] = {}
        for item in self._edges:
            if isinstance(item, Edge):
                graph.edges.append(item)
                continue
            key = None if graph.strict else item.given.get("key")
            for tail, head in product(item.tails, item.heads):
                edge = _edge(tail, head, item.defaults, item.given)
                first = edge
                if graph.strict or key is not None:
                    a, b = edge.source, edge.target
                    pair = (a, b) if graph.directed or a <= b else (b, a)
                    first = named.setdefault((*pair, key), edge)
                if first is edge:
                    graph.edges.append(edge)
                else:
                    ends = (tail, head) if first.source == edge.source else (head, tail)
                    first.attrs = _edge(*ends, first.attrs, item.given).attrs

    def _make_subgraphs(self) -> None:
        """Braces that only group nodes or scope defaults leave no subgraph behind."""
        root = Subgraph(subgraphs=self.graph.subgraphs)
        direct: dict[Subgraph, dict[str, None]] = {}
        # A cluster's name is its own in the whole graph, any other among its siblings.
        used: dict[Subgraph | None, dict[str, int]] = {}
        stack = [(scope, root) for scope in reversed(self.scope.children.values())]
        while stack:
            scope, holder = stack.pop()
            if scope.name is not None or any(scope.own["graph"].values()):
                attrs = _set({}, scope.inherited | scope.own["graph"])
                is_cluster = is_cluster_name(scope.name) or attributes.flag(attrs, "cluster")
                name = scope.name and str(scope.name)
                if is_cluster or name:
                    rivals = used.setdefault(None if is_cluster else holder, {})
                    name = unused_name(name or "cluster", rivals)
                holder.subgraphs.append(Subgraph(name, attrs, is_cluster=is_cluster))
                holder = holder.subgraphs[-1]
            direct.setdefault(holder, {}).update(scope.nodes)
            stack.extend((inner, holder) for inner in reversed(scope.children.values()))
        for subgraph, nodes in direct.items():
            subgraph.nodes = list(nodes)


def is_cluster_name(name: str | None) -> bool:
    return name is not None and name[:7].lower() == "cluster"


def _show_implied_edges(graph: Graph) -> None:
    """What a reduced drawing hid is part of the graph, and shows when that is drawn again."""
    for edge in graph.edges:
        style = attributes.text(edge.attrs, "style")
        if attributes.flag(edge.attrs, "implied") and style.endswith("invis"):
            _set(edge.attrs, {"style": style.removesuffix("invis").rstrip(","), "implied": ""})


def _edge(tail: End, head: End, defaults: Attrs, given: Attrs) -> Edge:
    attrs = defaults.copy()
    if tail[1]:
        attrs["tailport"] = tail[1]
    if head[1]:
        attrs["headport"] = head[1]
    return Edge(tail[0], head[0], _set(attrs, given) if given else attrs)


def _set(attrs: Attrs, changes: Attrs, keep_empty_label: bool = False) -> Attrs:
    """In DOT an empty value means an unset one, but for a node's label."""
    for key, value in changes.items():
        if value != "" or (keep_empty_label and key == "label"):
            attrs[key] = value
        else:
            attrs.pop(key, None)
    return attrs
