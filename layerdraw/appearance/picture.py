"""A drawing as a page of items, from the back to the front."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import compress
from typing import NamedTuple

from layerdraw import attributes
from layerdraw.appearance import polygons, theme
from layerdraw.appearance.audit import warn_of_unhonoured
from layerdraw.appearance.edges import edge_marks
from layerdraw.appearance.labels import label_of
from layerdraw.appearance.links import link_of, word_of
from layerdraw.appearance.marks import Contour, Figure, Item, Linked, Mark, Pen, box_around, corners
from layerdraw.appearance.nodes import body_of, node_marks
from layerdraw.appearance.page import page_of
from layerdraw.appearance.pens import Fill, fill_of, filled, first_set, is_filled, line_pen, solid
from layerdraw.appearance.text import Ground, Owner, name_of
from layerdraw.appearance.theme import Colour
from layerdraw.appearance.values import bounded, styles
from layerdraw.drawing import Drawing, PlacedCluster, Point
from layerdraw.graph import Graph, Subgraph

_INWARD = frozenset(("headport", "tailport", "headclip", "tailclip"))


class _Area(NamedTuple):
    """The page or the inside of a cluster."""

    backdrop: Colour
    tinted: bool
    """The theme has the say here, since the user has chosen no background."""


class Picture:
    """Items are made as they are asked for, so a large drawing is never held twice."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.graph = graph = drawing.graph
        warn_of_unhonoured(graph)
        self.page = page_of(drawing)
        self.id = word_of(graph, graph, "id")
        self._prefix = self.id and f"{self.id}_"
        chosen = fill_of(graph.attrs, attributes.text(graph.attrs, "bgcolor"), theme.PAPER)
        self.background = chosen or solid(theme.PAPER, theme.PAPER)
        self._paper = _Area(self.background.backdrop, chosen is None)
        self._areas: dict[str | None, _Area] = {None: self._paper}
        self._fills: dict[str, Fill] = {}
        self._area_of: dict[str, _Area] = {}
        self._coloured: list[PlacedCluster] = []
        for cluster in drawing.clusters:
            self._enter(cluster)

    def _enter(self, cluster: PlacedCluster) -> None:
        attrs, around = cluster.subgraph.attrs, self._areas[cluster.parent]
        keys = ("fillcolor", "color", "bgcolor") if is_filled(attrs) else ("bgcolor",)
        fill = fill_of(attrs, first_set(attrs, *keys), around.backdrop)
        if fill is None and is_filled(attrs):
            fill = solid(theme.GREY_FILL, around.backdrop)
        area = around
        if attributes.is_invisible(attrs):
            fill = None
        elif fill and fill.backdrop != around.backdrop:
            area = _Area(fill.backdrop, False)
            self._coloured.append(cluster)
        elif fill is None and around.tinted and _has_border(cluster):
            fill = Fill(theme.CLUSTER_SURFACE, around.backdrop)
        self._fills[cluster.id] = fill or Fill(None, around.backdrop)
        self._areas[cluster.id] = area
        self._area_of.update(dict.fromkeys(cluster.nodes, area))

    def _behind(self, point: Point) -> Colour:
        for cluster in reversed(self._coloured):
            dx, dy = abs(point[0] - cluster.x), abs(point[1] - cluster.y)
            if 2 * dx < cluster.width and 2 * dy < cluster.height:
                return self._areas[cluster.id].backdrop
        return self._paper.backdrop

    def items(self) -> Iterator[Item]:
        yield self._backcloth()
        for number, region in enumerate(self.drawing.regions, 1):
            shading = Figure("polygon", region.outline, Pen(None, theme.REGION))
            yield Item(
                f"{self._prefix}region{number}", "region", ", ".join(region.nodes), [shading]
            )
        for number, cluster in enumerate(self.drawing.clusters, 1):
            if not attributes.is_invisible(cluster.subgraph.attrs):
                yield self._cluster(number, cluster)
        nodes_first = attributes.text(self.graph.attrs, "outputorder") == "nodesfirst"
        # An edge to an inner cell runs over its node.
        on_top = [nodes_first or not _INWARD.isdisjoint(edge.attrs) for edge in self.graph.edges]
        yield from self._edges(not above for above in on_top)
        yield from self._nodes()
        yield from self._edges(on_top)

    def _item(
        self, owner: Owner, id: str, kind: str, marks: list[Mark], origin: Point = (0, 0)
    ) -> Item:
        id = self._prefix + id
        if "id" in owner.attrs or "class" in owner.attrs:
            id = word_of(self.graph, owner, "id") or id
            kind = f"{kind} {attributes.text(owner.attrs, 'class')}".strip()
        return Item(id, kind, name_of(self.graph, owner), marks, origin)

    def _titled(
        self,
        owner: Graph | Subgraph,
        area: Contour,
        marks: list[Mark],
        at: Point | None,
        on: Ground,
    ) -> list[Mark]:
        if at:
            label = label_of(self.graph, owner)
            marks = marks + label.marks(box_around(at, label.width, label.height), on)
        link = link_of(self.graph, owner)
        return [Linked(link, area, marks)] if link else marks

    def _backcloth(self) -> Item:
        area = Contour("polygon", corners(self.page.box))
        ground = Ground(
            self._paper.backdrop, Pen(theme.against(self._paper.backdrop, theme.OUTLINE))
        )
        marks = filled(area, Pen(None), self.background)
        return Item(
            "", "background", "", self._titled(self.graph, area, marks, self.drawing.label, ground)
        )

    def _cluster(self, number: int, cluster: PlacedCluster) -> Item:
        attrs, fill = cluster.subgraph.attrs, self._fills[cluster.id]
        around = self._areas[cluster.parent].backdrop
        pen = line_pen(attrs, theme.CLUSTER_OUTLINE, around, "pencolor", "color")
        area = Contour(
            "polygon", corners(box_around((cluster.x, cluster.y), cluster.width, cluster.height))
        )
        outline = polygons.rounded(area.points) if "rounded" in styles(attrs) else area
        marks = filled(outline, pen if _has_border(cluster) else Pen(None), fill)
        marks = self._titled(
            cluster.subgraph, area, marks, cluster.label, Ground(fill.backdrop, pen)
        )
        return self._item(cluster.subgraph, f"clust{number}", "cluster", marks)

    def _edges(self, chosen: Iterable[bool]) -> Iterator[Item]:
        graph, paper, area_of = self.graph, self._paper, self._area_of
        numbered = enumerate(zip(graph.edges, self.drawing.edges, strict=True), 1)
        for number, (edge, route) in compress(numbered, chosen):
            if not attributes.is_invisible(edge.attrs):
                area = area_of.get(edge.source, paper)
                area = area if area == area_of.get(edge.target, paper) else paper
                marks = edge_marks(graph, edge, route, area.backdrop, self._behind)
                kind = "edge removed" if route.removed else "edge"
                yield self._item(edge, f"edge{number}", kind, marks)

    def _nodes(self) -> Iterator[Item]:
        graph, sideways = self.graph, self.drawing.direction in ("LR", "RL")
        for number, (id, node) in enumerate(graph.nodes.items(), 1):
            if attributes.is_invisible(node.attrs):
                continue
            placed, body = self.drawing.nodes[id], body_of(graph, node, sideways)
            marks = node_marks(node, body, *self._area_of.get(id, self._paper))
            if placed.xlabel:
                label = label_of(graph, node, "xlabel")
                centre = placed.xlabel[0] - placed.x, placed.xlabel[1] - placed.y
                ground = Ground(self._behind(placed.xlabel), Pen(None))
                marks += label.marks(box_around(centre, label.width, label.height), ground)
            if link := link_of(graph, node):
                shape = body.outline.shape
                box = corners(box_around((0, 0), shape.width, shape.height))
                area = (
                    Contour("polygon", shape.polygon)
                    if shape.polygon
                    else Contour("ellipse", box[::2])
                )
                marks = [Linked(link, area, marks)]
            yield self._item(node, f"node{number}", "node", marks, (placed.x, placed.y))


def _has_border(cluster: PlacedCluster) -> bool:
    return bounded(cluster.subgraph.attrs, "peripheries", 1, 0) > 0
