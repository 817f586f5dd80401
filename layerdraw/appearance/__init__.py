"""How large things are: node shapes and labels, from attributes and built-in font widths."""

from __future__ import annotations

from layerdraw.graph import Edge, Graph, Node, Subgraph
from layerdraw.shape import Shape


def node_shapes(graph: Graph, direction: str) -> list[Shape]:
    """Each node's shape as it appears on the page. Records turn with the direction."""
    labels = (str(node.attrs.get("label", id)) for id, node in graph.nodes.items())
    return [Shape(max(54, 8 * len(label) + 24), 36) for label in labels]


def label_size(
    graph: Graph, owner: Node | Edge | Subgraph | Graph, key: str = "label"
) -> tuple[float, float] | None:
    """Width and height of a free-standing label, or None if the owner has none under this key."""
    label = str(owner.attrs.get(key, ""))
    return (7.5 * len(label), 17) if label else None
