"""How things look, from DOT's attributes and built-in font widths.

The layout asks here for sizes. Writers of pictures start from `picture.Picture`.
"""

from __future__ import annotations

from layerdraw.appearance.arrows import arrows_of, shorten
from layerdraw.appearance.forms import SHAPES, form_of
from layerdraw.appearance.labels import label_of
from layerdraw.appearance.nodes import node_label
from layerdraw.appearance.stencils import stencil_of
from layerdraw.errors import warn
from layerdraw.geometry import Box, Point
from layerdraw.geometry.shape import Shape
from layerdraw.graph import Edge, Graph, Node, Subgraph


def node_shapes(graph: Graph, direction: str) -> list[Shape]:
    """Each node's shape as it appears on the page. Records turn with the direction."""
    sideways = direction in ("LR", "RL")
    shapes = []
    for node in graph.nodes.values():
        stencil, _ = stencil_of(graph, node, sideways)
        shapes.append(stencil.shape)
        if stencil.overflow:
            warn(f"the fixed size of node {node.id!r} is too small for its label")
    return shapes


def label_overflow(graph: Graph, node: Node, direction: str) -> Box | None:
    """On the page and from the node's centre: the box of a label too large for its fixed size."""
    if "fixedsize" not in node.attrs:
        return None
    return stencil_of(graph, node, direction in ("LR", "RL"))[0].overflow


def label_size(
    graph: Graph, owner: Node | Edge | Subgraph | Graph, key: str = "label"
) -> tuple[float, float] | None:
    """Width and height of a free-standing label, or None if the owner has none under this key."""
    if owner.attrs.get(key, "") == "":
        return None
    label = label_of(graph, owner, key)
    return (round(label.width, 2), round(label.height, 2)) if label.height else None


def plain_label(graph: Graph, owner: Node | Edge | Subgraph | Graph, key: str = "label") -> str:
    """The label's words, without escapes or markup. A node's label defaults to its id."""
    if isinstance(owner, Node) and key == "label":
        if not owner.attrs and type(owner.id) is str and owner.id.isprintable():
            return owner.id
        return node_label(graph, owner, form_of(owner.attrs), False).plain()
    return label_of(graph, owner, key).plain() if key in owner.attrs else ""


def fit_arrows(
    graph: Graph, edge: Edge, curve: list[Point]
) -> tuple[list[Point], Point | None, Point | None]:
    """The curve shortened for the edge's arrowheads, and their tips at the tail and the head."""
    return shorten(curve, *arrows_of(edge.attrs, graph.directed))


def is_known_shape(name: str) -> bool:
    return name.strip().lower() in SHAPES
