"""A tanglegram's picture: two cladograms with their leaves lined up, and the links between.

An inner node is a bar that spans its children, so every branch is one level line.
"""

from __future__ import annotations

from itertools import accumulate

from layerdraw import appearance
from layerdraw.drawing import Drawing
from layerdraw.geometry import POINTS_PER_INCH, Point
from layerdraw.graph import Attrs, Graph
from layerdraw.solvers.ordering.trees import Link
from layerdraw.tasks.pictures import line, on_page, sideways_scene
from layerdraw.tasks.tanglegram.phylogeny import Phylogeny

# In points. Levels stand a step apart, so that a tree is near `_TREE_WIDTH` whatever its depth.
_ROW_GAP = 3.0
_BAR = 1.44
_WIDEST_STEP = 26.0
_NARROWEST_STEP = 5.0
_TREE_WIDTH = 240.0
_LEAF: Attrs = {"shape": "plaintext", "width": 0, "height": 0, "margin": "0.06,0.01"}
_BRANCH: Attrs = {"color": "#566273", "penwidth": _BAR}
_INNER: Attrs = {"shape": "box", "label": "", "fixedsize": True, "style": "filled", "penwidth": 0}
_CLEAR_LINK: Attrs = {"color": "#9aa5b4"}
_CROSSED_LINK: Attrs = {"color": "#d1453b"}
_KEPT = ("fontcolor", "fontname", "fontsize", "URL", "href", "tooltip")


def draw_tanglegram(left: Phylogeny, right: Phylogeny, links: list[Link]) -> Drawing:
    graph = Graph(directed=False)
    sides = [_Side(graph, left), _Side(graph, right)]
    row = max(height for side in sides for _, height in side.sizes.values()) + _ROW_GAP
    height = row * (max(len(side.sizes) for side in sides) - 1)
    for side in sides:
        side.place(height)
    ends = [(sides[0].down[a], sides[1].down[b]) for a, b in links]
    longest = max(abs(a - b) for a, b in ends)
    half = max(50.0, min(longest / 3, 100 + longest / 10))

    centres: list[Point] = []
    layers: list[int] = []
    routes = []
    for side, sign in zip(sides, (-1, 1), strict=True):
        centres += [(d, sign * (half + out)) for d, out in zip(side.down, side.out, strict=True)]
        layers += [sides[0].level[0] + (level + 1 if sign > 0 else -level) for level in side.level]
        for node, children in enumerate(side.tree.children):
            for child in children:
                graph.add_edge(side.ids[node], side.ids[child], **_BRANCH)
                tip = side.out[child] + side.sizes.get(child, (0, 0))[0] / 2
                down = side.down[child]
                routes.append(
                    line((down, sign * (half + side.out[node])), (down, sign * (half + tip)))
                )
    for (a, b), (start, end), is_crossed in zip(links, ends, _crossed(ends), strict=True):
        look = _CROSSED_LINK if is_crossed else _CLEAR_LINK
        graph.add_edge(sides[0].ids[a], sides[1].ids[b], **look)
        routes.append(line((start, -half), (end, half)))
    return on_page(sideways_scene(graph), "tanglegram", centres, layers, routes)


class _Side:
    """One tree's nodes: how far `down` the page, and how far `out` from the ends of the links."""

    def __init__(self, graph: Graph, phylogeny: Phylogeny) -> None:
        self.graph = graph
        self.tree = phylogeny.tree
        self.ids = [f"{phylogeny.side}/{id}" for id in phylogeny.ids]
        for id, own, children in zip(self.ids, phylogeny.ids, self.tree.children, strict=True):
            node = phylogeny.graph.nodes[own]
            if children:
                graph.add_node(id, **_INNER, fillcolor=_BRANCH["color"])
                if node.attrs.get("label"):
                    graph.add_node(id, tooltip=appearance.plain_label(phylogeny.graph, node))
            else:
                kept = {key: node.attrs[key] for key in _KEPT if key in node.attrs}
                label = appearance.plain_label(phylogeny.graph, node)
                graph.add_node(id, **_LEAF, **kept, label=label)
        leaves = self.tree.leaves()
        alone = Graph(nodes={self.ids[leaf]: graph.nodes[self.ids[leaf]] for leaf in leaves})
        shapes = zip(leaves, appearance.node_shapes(alone, "LR"), strict=True)
        self.sizes = {leaf: (shape.width, shape.height) for leaf, shape in shapes}
        self.down = [0.0] * len(self.ids)
        self.out = [0.0] * len(self.ids)
        self.level = [0] * len(self.ids)

    def place(self, height: float) -> None:
        count = len(self.sizes)
        for at, (leaf, (width, _)) in enumerate(self.sizes.items()):
            self.down[leaf] = height * at / (count - 1) if count > 1 else height / 2
            self.out[leaf] = width / 2
        inner = [(node, kids) for node, kids in enumerate(self.tree.children) if kids]
        for node, children in reversed(inner):
            top, bottom = self.down[children[0]], self.down[children[-1]]
            self.down[node] = (top + bottom) / 2
            self.level[node] = 1 + max(self.level[child] for child in children)
            length = (bottom - top + _BAR) / POINTS_PER_INCH
            self.graph.add_node(
                self.ids[node], width=_BAR / POINTS_PER_INCH, height=round(length, 4)
            )
        widest = max(width for width, _ in self.sizes.values())
        step = max(_NARROWEST_STEP, min(_WIDEST_STEP, _TREE_WIDTH / max(1, self.level[0])))
        for node, _ in inner:
            self.out[node] = widest + step * self.level[node]


def _crossed(ends: list[tuple[float, float]]) -> list[bool]:
    """Whether each link crosses another."""
    order = sorted(range(len(ends)), key=ends.__getitem__)
    far = [ends[link][1] for link in order]
    lowest_before = accumulate(far, max)
    highest_after = reversed(list(accumulate(reversed(far), min)))
    crossed = [False] * len(ends)
    for link, lowest, highest in zip(order, lowest_before, highest_after, strict=True):
        crossed[link] = lowest != highest
    return crossed
