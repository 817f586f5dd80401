"""The fills of the page and of the clusters, and so the colour behind everything else."""

from __future__ import annotations

from layerdraw.appearance import theme
from layerdraw.appearance.grid import BoxGrid
from layerdraw.appearance.marks import Pen, box_around
from layerdraw.appearance.pens import Fill, fill_of, first_set, is_filled, line_pen, solid
from layerdraw.appearance.theme import Colour
from layerdraw.appearance.values import bounded, styles
from layerdraw.drawing import Drawing, PlacedCluster
from layerdraw.geometry import Box, Point
from layerdraw.graph import attributes


class Area:
    """The page or the inside of a cluster."""

    __slots__ = ("backdrop", "fill", "shown", "tinted")

    def __init__(self, backdrop: Colour, tinted: bool, shown: Colour, fill: Fill) -> None:
        self.backdrop = backdrop
        """What lines and text are chosen against."""
        self.tinted = tinted
        """The theme has the say here, since the user has chosen no background."""
        self.shown = shown
        """The backdrop with the theme's faint tint of each cluster."""
        self.fill = fill


class Grounds:
    def __init__(self, drawing: Drawing) -> None:
        attrs = drawing.graph.attrs
        chosen = fill_of(attrs, attributes.text(attrs, "bgcolor"), theme.PAPER)
        fill = chosen or solid(theme.PAPER, theme.PAPER)
        self.page = Area(fill.backdrop, chosen is None, fill.backdrop, fill)
        self.of_cluster: dict[str | None, Area] = {None: self.page}
        self.of_node: dict[str, Area] = {}
        self._clusters = drawing.clusters
        for cluster in drawing.clusters:
            area = self.of_cluster[cluster.id] = _inside(cluster, self.of_cluster[cluster.parent])
            self.of_node.update(dict.fromkeys(cluster.nodes, area))
        self._grid = BoxGrid(list(map(box_of, drawing.clusters))) if drawing.clusters else None

    def at(self, point: Point) -> Area:
        number = self._grid.last_at(point) if self._grid else None
        return self.page if number is None else self.of_cluster[self._clusters[number].id]

    def between(self, one: str, other: str) -> Colour:
        """The backdrop of an edge between these nodes."""
        backdrop = self.of_node.get(one, self.page).backdrop
        same = backdrop == self.of_node.get(other, self.page).backdrop
        return backdrop if same else self.page.backdrop


def box_of(cluster: PlacedCluster) -> Box:
    return box_around((cluster.x, cluster.y), cluster.width, cluster.height)


def has_border(cluster: PlacedCluster) -> bool:
    return bounded(cluster.subgraph.attrs, "peripheries", 1, 0) > 0


def border_pen(cluster: PlacedCluster, around: Colour) -> Pen:
    attrs = cluster.subgraph.attrs
    # Dots in the faint colour of a plain border could hardly be seen.
    role = theme.EDGE if "dotted" in styles(attrs) else theme.CLUSTER_OUTLINE
    return line_pen(attrs, role, around, "pencolor", "color")


def _shows_border(cluster: PlacedCluster, around: Colour) -> bool:
    """A cluster with no border to be seen only groups its nodes, and a tint would give it away."""
    stroke = border_pen(cluster, around).stroke
    return has_border(cluster) and theme.over(stroke or around, around).light != around.light


def _inside(cluster: PlacedCluster, around: Area) -> Area:
    attrs = cluster.subgraph.attrs
    unfilled = Area(around.backdrop, around.tinted, around.shown, Fill(None, around.backdrop))
    if attributes.is_invisible(attrs):
        return unfilled
    keys = ("fillcolor", "color", "bgcolor") if is_filled(attrs) else ("bgcolor",)
    fill = fill_of(attrs, first_set(attrs, *keys), around.backdrop)
    if fill is None and is_filled(attrs):
        fill = solid(theme.GREY_FILL, around.backdrop)
    if fill and fill.backdrop != around.backdrop:
        return Area(fill.backdrop, False, fill.backdrop, fill)
    if fill:
        return Area(around.backdrop, around.tinted, around.shown, fill)
    if around.tinted and _shows_border(cluster, around.backdrop):
        shown = theme.over(theme.CLUSTER_SURFACE, around.shown)
        return Area(around.backdrop, True, shown, Fill(theme.CLUSTER_SURFACE, around.backdrop))
    return unfilled
