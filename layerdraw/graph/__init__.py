"""The graph that comes in: nodes, edges, subgraphs and their attributes.

Attributes that affect the picture use DOT's names (`label`, `shape`, `fillcolor`, `tailport`,
`lhead`, ...), whatever format they were read from. Defaults are already applied to each element.
"""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterator
from typing import TYPE_CHECKING, Any

from layerdraw.light_dataclasses import dataclass, field

if TYPE_CHECKING:
    import networkx


class Html(str):
    """A DOT HTML-like string, without its outer angle brackets."""

    __slots__ = ()


class Escaped(str):
    r"""Text whose backslashes are DOT escapes (`\n`, `\l`, `\N`). A plain `str` is literal."""

    __slots__ = ()


Value = str | int | float | bool
Attrs = dict[str, Value]


@dataclass(slots=True)
class Node:
    """A node: its id, which edges name, and its attributes."""

    id: str
    attrs: Attrs = field(default_factory=dict)


@dataclass(slots=True)
class Edge:
    """An edge between two node ids. Ports are the attributes `tailport` and `headport`.

    An edge to a cluster ends at one of its members and names the cluster in `ltail` or `lhead`.
    """

    source: str
    target: str
    attrs: Attrs = field(default_factory=dict)


@dataclass(slots=True, eq=False)
class Subgraph:
    """A cluster (drawn as a box), or a plain group such as DOT's `{rank=same; a b}`."""

    id: str | None = None
    attrs: Attrs = field(default_factory=dict)
    nodes: list[str] = field(default_factory=list)
    """The nodes named directly in it; those of nested subgraphs belong to it too."""
    subgraphs: list[Subgraph] = field(default_factory=list)
    is_cluster: bool = False

    def members(self) -> list[str]:
        """Every node in it at any depth, once each."""
        found = dict.fromkeys(self.nodes)
        for inner, _ in _walk(self.subgraphs):
            found.update(dict.fromkeys(inner.nodes))
        return list(found)


@dataclass(eq=False, repr=False)
class Graph:
    """A directed or undirected graph that may hold loops and repeated edges, in input order."""

    directed: bool = True
    name: str = ""
    attrs: Attrs = field(default_factory=dict)
    nodes: dict[str, Node] = field(default_factory=dict)
    edges: list[Edge] = field(default_factory=list)
    subgraphs: list[Subgraph] = field(default_factory=list)
    strict: bool = False
    objects: dict[str, Hashable] = field(default_factory=dict)
    """The caller's own node objects by id, where they are not the id itself."""
    image_folders: list[str] = field(default_factory=list)
    """The only folders that `image` attributes may be read from."""

    def __repr__(self) -> str:
        kind = "directed" if self.directed else "undirected"
        return f"<layerdraw.Graph: {kind}, {len(self.nodes)} nodes, {len(self.edges)} edges>"

    def add_node(self, id: str, /, **attrs: Value) -> Node:
        """Add the node, or update its attributes if it is there."""
        node = self.nodes.get(id)
        if node is None:
            node = self.nodes[id] = Node(id)
        node.attrs.update(attrs)
        return node

    def add_edge(self, source: str, target: str, /, **attrs: Value) -> Edge:
        """Add an edge, and its ends if they are new."""
        edge = Edge(self.add_node(source).id, self.add_node(target).id, attrs)
        self.edges.append(edge)
        return edge

    def object_of(self, id: str) -> Hashable:
        """The node as the caller knows it."""
        return self.objects.get(id, id)

    def walk_subgraphs(self) -> Iterator[tuple[Subgraph, Subgraph | None]]:
        """Every subgraph with its parent, parents first."""
        return _walk(self.subgraphs)

    def save(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """Write the graph with no layout, as `layerdraw convert` does, whole or not at all."""
        from layerdraw.files import format_of_path, write_whole
        from layerdraw.registry import graph_writer

        write_whole(path, graph_writer(format or format_of_path(path))(self))

    @staticmethod
    def from_networkx(graph: networkx.Graph[Any]) -> Graph:
        """Copy any networkx graph, with its attributes and its own node objects."""
        from layerdraw.graph.interop import from_networkx

        return from_networkx(graph)

    def to_networkx(self) -> networkx.Graph[Any]:
        """A networkx copy; a multigraph if an edge is repeated."""
        from layerdraw.graph.interop import to_networkx

        return to_networkx(self)


def as_graph(graph: Graph | networkx.Graph[Any]) -> Graph:
    """What every public function does first with its argument."""
    return graph if isinstance(graph, Graph) else Graph.from_networkx(graph)


def _walk(roots: list[Subgraph]) -> Iterator[tuple[Subgraph, Subgraph | None]]:
    stack: list[tuple[Subgraph, Subgraph | None]] = [(root, None) for root in reversed(roots)]
    while stack:
        subgraph, parent = stack.pop()
        yield subgraph, parent
        stack.extend((child, subgraph) for child in reversed(subgraph.subgraphs))
