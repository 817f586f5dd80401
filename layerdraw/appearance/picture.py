"""A drawing as a page of items, from the back to the front."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from layerdraw.appearance import polygons, theme
from layerdraw.appearance.audit import warn_of_unhonoured
from layerdraw.appearance.captions import Captions
from layerdraw.appearance.edges import Line, edge_marks, line_of
from layerdraw.appearance.grounds import Grounds, border_pen, box_of, has_border
from layerdraw.appearance.labels import label_of, titled_link_of
from layerdraw.appearance.links import LINK_KEYS, link_of, word_of
from layerdraw.appearance.marks import Contour, Figure, Item, Linked, Mark, Pen, box_around, corners
from layerdraw.appearance.page import page_of
from layerdraw.appearance.pens import filled
from layerdraw.appearance.stencils import stencil_of
from layerdraw.appearance.text import Ground, Owner, name_of
from layerdraw.appearance.values import styles
from layerdraw.drawing import Drawing, PlacedCluster
from layerdraw.geometry import Box, Point
from layerdraw.geometry.shape import Shape
from layerdraw.graph import Edge, Graph, Subgraph, attributes

_INWARD = frozenset(("headport", "tailport", "headclip", "tailclip"))
_NOT_PLAIN = LINK_KEYS | {"id", "class"}

if TYPE_CHECKING:
    from typing import Protocol

    class Stamps(Protocol):
        """A writer's quick way with what has no link, id, class or label beside it."""

        def edge(self, place: int, edge: Edge, curve: list[Point], line: Line) -> str: ...

        def node(
            self, place: int, name: str, marks: list[Mark], words: str, x: float, y: float
        ) -> str:
            """The marks are shared; `words` replace those of their one line of text."""


class Picture:
    """Items are made as they are asked for, so a large drawing is never held twice."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.graph = graph = drawing.graph
        warn_of_unhonoured(graph)
        self.page = page_of(drawing)
        self.id = word_of(graph, graph, "id")
        self.prefix = self.id and f"{self.id}_"
        self._grounds = Grounds(drawing)
        self._captions = Captions(drawing, self._grounds)
        self._pairs = _merged_pairs(drawing)

    def items(self) -> Iterator[Item]:
        yield self.background()
        yield from (item for item in self.foreground(None) if isinstance(item, Item))

    def foreground(self, stamps: Stamps | None) -> Iterator[Item | str]:
        """The items, but that each plain edge and node is what the stamps make of it."""
        for number, region in enumerate(self.drawing.regions, 1):
            shading = Figure("polygon", region.outline, Pen(None, theme.REGION))
            id = f"{self.prefix}region{number}"
            yield Item(id, "region", ", ".join(region.nodes), [shading])
        clusters = [
            (number, cluster)
            for number, cluster in enumerate(self.drawing.clusters, 1)
            if not attributes.is_invisible(cluster.subgraph.attrs)
        ]
        yield from (self._cluster(*each) for each in clusters)
        below, above, topmost = self._edges_by_height()
        yield from self._edges(below, stamps)
        yield from self._nodes(stamps)
        yield from self._edges(above + topmost, stamps)
        for number, cluster in clusters:
            if self._captions.is_crossed(cluster.subgraph):
                yield self._lifted_title(number, cluster)

    def _edges_by_height(self) -> tuple[list[int], list[int], list[int]]:
        """An edge to an inner cell runs over its node, and a crossed label lies over all edges."""
        nodes_first = attributes.text(self.graph.attrs, "outputorder") == "nodesfirst"

        def height(edge: Edge) -> int:
            if self._captions.is_crossed(edge):
                return 2
            return nodes_first or not _INWARD.isdisjoint(edge.attrs)

        heights: tuple[list[int], list[int], list[int]] = [], [], []
        routes = self.drawing.edges
        for number, edge in enumerate(self.graph.edges):
            route = routes[number]
            if not (edge.attrs or route.implied or route.labels):
                heights[nodes_first].append(number)
            elif not (route.implied or attributes.is_invisible(edge.attrs)):
                heights[height(edge)].append(number)
        return heights

    def _item(
        self,
        owner: Owner,
        id: str,
        kind: str,
        marks: list[Mark],
        origin: Point = (0, 0),
        number: int | None = None,
    ) -> Item:
        id = self.prefix + id
        if "id" in owner.attrs or "class" in owner.attrs:
            id = word_of(self.graph, owner, "id") or id
            kind = f"{kind} {attributes.text(owner.attrs, 'class')}".strip()
        return Item(id, kind, name_of(self.graph, owner), marks, origin, number)

    def _linked(self, owner: Graph | Subgraph, box: Box, marks: list[Mark]) -> list[Mark]:
        link = titled_link_of(self.graph, owner)
        return [Linked(link, Contour("polygon", corners(box)), marks)] if link else marks

    def background(self) -> Item:
        page = self._grounds.page
        marks = filled(Contour("polygon", corners(self.page.box)), Pen(None), page.fill)
        if self.drawing.label:
            label = label_of(self.graph, self.graph)
            box = box_around(self.drawing.label, label.width, label.height)
            marks += label.marks(box, Ground(page.backdrop, Pen(None)))
        return Item("", "background", "", self._linked(self.graph, self.page.box, marks))

    def _cluster_pen(self, cluster: PlacedCluster) -> Pen:
        around = self._grounds.of_cluster[cluster.parent].backdrop
        return border_pen(cluster, around)

    def _cluster(self, number: int, cluster: PlacedCluster) -> Item:
        owner, box, pen = cluster.subgraph, box_of(cluster), self._cluster_pen(cluster)
        outline = Contour("polygon", corners(box))
        if "rounded" in styles(owner.attrs):
            outline = polygons.rounded(outline.points)
        fill = self._grounds.of_cluster[cluster.id].fill
        marks = filled(outline, pen if has_border(cluster) else Pen(None), fill)
        if cluster.label and not self._captions.is_crossed(owner):
            marks += self._captions.marks(owner, "label", pen)
        return self._item(owner, f"clust{number}", "cluster", self._linked(owner, box, marks))

    def _lifted_title(self, number: int, cluster: PlacedCluster) -> Item:
        owner = cluster.subgraph
        marks = self._captions.marks(owner, "label", self._cluster_pen(cluster))
        marks = self._linked(owner, self._captions.box(owner, "label"), marks)
        item = self._item(owner, f"clust{number}", "cluster-title", marks)
        item.id += "_title"
        return item

    def _edges(self, numbers: Iterable[int], stamps: Stamps | None) -> Iterator[Item | str]:
        graph, routes, grounds, pairs = self.graph, self.drawing.edges, self._grounds, self._pairs
        paper = grounds.page.backdrop
        usual = line_of({}, graph.directed, False, paper)
        for number in numbers:
            edge, route = graph.edges[number], routes[number]
            backdrop = grounds.between(edge.source, edge.target) if grounds.of_node else paper
            if stamps and not (route.labels or route.removed or number in pairs):
                is_usual = not edge.attrs and backdrop is paper
                line = usual if is_usual else line_of(edge.attrs, graph.directed, False, backdrop)
                if is_usual or (line.is_plain and _NOT_PLAIN.isdisjoint(edge.attrs)):
                    yield stamps.edge(number, edge, route.curve, line)
                    continue
            marks = edge_marks(graph, edge, route, backdrop, self._captions, pairs.get(number, 0))
            kind = "edge removed" if route.removed else "edge"
            yield self._item(edge, f"edge{number + 1}", kind, marks, (0, 0), number)

    def _nodes(self, stamps: Stamps | None) -> Iterator[Item | str]:
        """A node whose label overflows comes last and gets no tint, so that neither hides text."""
        graph, grounds, sideways = self.graph, self._grounds, self.drawing.direction in ("LR", "RL")
        overflowing = []
        for number, (id, node) in enumerate(graph.nodes.items()):
            if node.attrs and attributes.is_invisible(node.attrs):
                continue
            placed = self.drawing.nodes[id]
            stencil, words = stencil_of(graph, node, sideways)
            area = grounds.of_node.get(id, grounds.page)
            is_plain = not (placed.xlabel or stencil.overflow) and _NOT_PLAIN.isdisjoint(node.attrs)
            if stamps and words and is_plain:
                shared = stencil.shared_marks(area.backdrop, area.tinted)
                yield stamps.node(number, id, shared, words, placed.x, placed.y)
                continue
            marks = stencil.marks(words, area.backdrop, area.tinted and not stencil.overflow)
            if placed.xlabel:
                label = label_of(graph, node, "xlabel")
                centre = placed.xlabel[0] - placed.x, placed.xlabel[1] - placed.y
                ground = Ground(grounds.at(placed.xlabel).backdrop, Pen(None))
                marks += label.marks(box_around(centre, label.width, label.height), ground)
            if node.attrs and (link := link_of(graph, node)):
                link = link._replace(tooltip=link.tooltip or words or stencil.body.label.plain())
                marks = [Linked(link, _contour(stencil.body.outline.shape), marks)]
            item = self._item(
                node, f"node{number + 1}", "node", marks, (placed.x, placed.y), number
            )
            if stencil.overflow:
                overflowing.append(item)
            else:
                yield item
        yield from overflowing


def _merged_pairs(drawing: Drawing) -> dict[int, int]:
    """1 and -1 for each two edges of which one runs back along the other's very curve."""
    edges, routes = drawing.graph.edges, drawing.edges
    ends = {(edge.source, edge.target) for edge in edges}
    curves = {
        number: tuple(routes[number].curve)
        for number, edge in enumerate(edges)
        if (edge.target, edge.source) in ends and not routes[number].implied
    }
    drawn = set(curves.values())
    return {
        number: 1 if curve[0] < curve[-1] else -1
        for number, curve in curves.items()
        if curve[::-1] in drawn
    }


def _contour(shape: Shape) -> Contour:
    if shape.polygon:
        return Contour("polygon", shape.polygon)
    return Contour("ellipse", corners(box_around((0, 0), shape.width, shape.height))[::2])
