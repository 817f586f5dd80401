"""From the nodes and edges of a file, in any order and with groups as nodes, to a graph."""

from __future__ import annotations

from layerdraw.errors import InputError, warn
from layerdraw.files import limits
from layerdraw.graph import Attrs, Edge, Graph, Node, Subgraph
from layerdraw_formats.exchange.data import from_data, is_ordinary
from layerdraw_formats.exchange.look import Look, apply_look, is_hidden

GROUP_ENDS = {"source": ("ltail", "tail_member"), "target": ("lhead", "head_member")}
"""For an edge's end at a group: the attribute that names it, and the data that names a member."""
IMPLIED = "implied"
"""The data that marks an edge which only the drawing hid. It is read as the edge that it was."""


class Assembly:
    """Errors raised while adding have no line; the reader knows it."""

    def __init__(self, directed: bool) -> None:
        self.graph = Graph(directed)
        self._parents: dict[str, str] = {}
        self._looks: dict[str, tuple[Look, str | None]] = {}
        self._edge_looks: list[tuple[Edge, Look, str]] = []
        self._directions = bytearray()
        self._ordinary: set[str] = set()
        self._most_nodes = limits.limit("nodes")
        self._most_edges = limits.limit("edges")

    def add_node(self, id: str, data: Attrs, look: Look | None, parent: str | None) -> None:
        nodes = self.graph.nodes
        attrs = self._attributes(data, "node")
        if id not in nodes:
            if len(nodes) >= self._most_nodes:
                raise limits.exceeded("nodes")
            nodes[id] = Node(id, attrs)
        elif any(nodes[id].attrs.setdefault(key, value) != value for key, value in attrs.items()):
            raise InputError(f"two different nodes have the id {id[:60]!r}")
        if look:
            label = data.get("label", attrs.get("label"))
            self._looks[id] = look, None if label is None else str(label)
        if parent is not None and self._parents.setdefault(id, parent) != parent:
            raise InputError(f"two nodes in different groups have the id {id[:60]!r}")

    def add_edge(
        self, source: str, target: str, data: Attrs, look: Look | None, directed: bool | None
    ) -> None:
        """`directed` is None where the edge follows the graph."""
        nodes, edges = self.graph.nodes, self.graph.edges
        if len(edges) >= self._most_edges:
            raise limits.exceeded("edges")
        if look and data.get(IMPLIED) == 1 and is_hidden(look):
            del data[IMPLIED]
            look = None
        # The node's own copy of the id, which saves two strings an edge.
        tail, head = nodes.get(source), nodes.get(target)
        attrs = self._attributes(data, "edge")
        edges.append(Edge(tail.id if tail else source, head.id if head else target, attrs))
        self._directions.append(2 if directed is None else directed)
        if look:
            self._edge_looks.append((edges[-1], look, str(data.get("label", ""))))

    def undeclared(self) -> dict[str, int]:
        """The ids that edges name and no node has, each with the first such edge's position."""
        nodes = self.graph.nodes
        missing: dict[str, int] = {}
        for position, edge in enumerate(self.graph.edges):
            if edge.source not in nodes:
                missing.setdefault(edge.source, position)
            if edge.target not in nodes:
                missing.setdefault(edge.target, position)
        return missing

    def rename(self, names: dict[str, str]) -> None:
        """Give some nodes other ids, unless two would then share one."""
        graph = self.graph
        new = {id: names.get(id, id) for id in graph.nodes} if names else {}
        if len(set(new.values())) < len(graph.nodes):
            # An editor copies a node with all its data. The names are then only labels.
            for id, name in names.items():
                graph.nodes[id].attrs.setdefault("label", name)
            return
        graph.nodes = {new[id]: Node(new[id], node.attrs) for id, node in graph.nodes.items()}
        for edge in graph.edges:
            edge.source, edge.target = new[edge.source], new[edge.target]
        self._parents = {new[id]: new.get(parent, parent) for id, parent in self._parents.items()}
        self._looks = {new[id]: look for id, look in self._looks.items()}

    def finish(self, data: Attrs) -> Graph:
        graph = self.graph
        graph.attrs = from_data(data, "graph")
        self._settle_directions()
        groups = self._make_groups()
        for id in groups.keys() - self._looks.keys():
            groups[id].attrs.setdefault("label", id)
        for id, (look, label) in self._looks.items():
            if id in groups:
                apply_look(look, groups[id].attrs, "group", label or "")
            else:
                apply_look(look, graph.nodes[id].attrs, "node", id if label is None else label)
        for edge, look, text in self._edge_looks:
            apply_look(look, edge.attrs, "edge", text, graph.directed)
        if groups:
            self._end_edges_at_members(groups)
        return graph

    def _attributes(self, data: Attrs, kind: str) -> Attrs:
        if self._ordinary.issuperset(data) and "" not in data.values():
            return data
        self._ordinary.update(filter(is_ordinary, data))
        return from_data(data, kind)

    def _settle_directions(self) -> None:
        """One directed edge makes the graph directed; the others then have no arrowhead."""
        graph = self.graph
        directions = self._directions.replace(b"\2", b"\1" if graph.directed else b"\0")
        if directions:
            graph.directed = 1 in directions
        if graph.directed and 0 in directions:
            for edge, directed in zip(graph.edges, directions, strict=True):
                if not directed:
                    edge.attrs.setdefault("dir", "none")

    def _make_groups(self) -> dict[str, Subgraph]:
        """A node with members becomes a cluster. One with none stays a node."""
        graph = self.graph
        parents = {id: parent for id, parent in self._parents.items() if parent in graph.nodes}
        for lost in dict.fromkeys(p for p in self._parents.values() if p not in graph.nodes):
            warn(f"nodes are said to be in the group {lost[:60]!r}, which the file does not have")
        holders = set(parents.values())
        groups = {
            id: Subgraph(id, graph.nodes.pop(id).attrs, is_cluster=True)
            for id in [id for id in graph.nodes if id in holders]
        }
        for id, parent in parents.items():
            if id not in groups:
                groups[parent].nodes.append(id)
        for id, group in groups.items():
            (groups[parents[id]] if id in parents else graph).subgraphs.append(group)
        depths: dict[Subgraph | None, int] = {None: 0}
        for group, around in graph.walk_subgraphs():
            depths[group] = depths[around] + 1
            limits.require("nesting", depths[group])
        for id, group in groups.items():
            if group not in depths:
                raise InputError(f"the groups around {id[:60]!r} are inside each other")
        return groups

    def _end_edges_at_members(self, groups: dict[str, Subgraph]) -> None:
        members: dict[str, list[str]] = {}
        for edge in self.graph.edges:
            for end, (key, member_key) in GROUP_ENDS.items():
                id = getattr(edge, end)
                if id not in groups:
                    continue
                if id not in members:
                    members[id] = groups[id].members()
                member = str(edge.attrs.pop(member_key, ""))
                if member not in self.graph.nodes:
                    # Leave by the last member and arrive at the first, but make no loop.
                    near = members[id][:2] if end == "target" else members[id][:-3:-1]
                    member = near[-1] if near[0] in (edge.source, edge.target) else near[0]
                setattr(edge, end, member)
                edge.attrs[key] = id
                self.graph.attrs.setdefault("compound", True)
