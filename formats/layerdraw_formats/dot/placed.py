"""A drawing as DOT with coordinates, which `neato -n2` and plain `dot` both render unmoved."""

from __future__ import annotations

from layerdraw import appearance
from layerdraw.drawing import Drawing, PlacedCluster, Region, Route
from layerdraw.geometry import POINTS_PER_INCH, Point
from layerdraw.graph import Attrs, Edge, Node, attributes
from layerdraw.options import WriteOptions
from layerdraw_formats.dot.writer import compose

_STALE = {
    *("pos", "lp", "xlp", "head_lp", "tail_lp", "bb", "rects", "lwidth", "lheight", "vertices"),
    *("xdotversion", "_draw_", "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_"),
}
"""The geometry of an earlier layout."""
_MOVING = {
    *("layout", "ratio", "overlap", "normalize", "scale", "inputscale"),
    *("pack", "packmode", "concentrate", "_background"),
}
"""Graph attributes with which Graphviz would move or merge what is already placed."""
_LABEL_POSITIONS = {"label": "lp", "xlabel": "xlp", "headlabel": "head_lp", "taillabel": "tail_lp"}
_OUTLINES = {"doublecircle": 2, "doubleoctagon": 2, "tripleoctagon": 3}
_OUTLINE_GAP = 4
_FONT = "Helvetica"
_REGION_COLOUR = "#e8eef7"


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    graph = drawing.graph
    page = _Page(drawing)
    subgraphs = {subgraph: _fresh(subgraph.attrs) for subgraph, _ in graph.walk_subgraphs()}
    for cluster in drawing.clusters:
        subgraphs[cluster.subgraph] |= page.cluster(cluster)
    return compose(
        graph,
        page.graph(),
        map(page.node, graph.nodes.values()),
        map(page.edge, graph.edges, drawing.edges),
        subgraphs,
        preamble=[rf'node [label="\N", fontname={_FONT}]', f"edge [fontname={_FONT}]"],
    )


def _fresh(attrs: Attrs) -> Attrs:
    if _STALE.isdisjoint(attrs):
        return attrs.copy()
    return {key: value for key, value in attrs.items() if key not in _STALE}


def _inches(points: float) -> str:
    return f"{points / POINTS_PER_INCH:.4f}".rstrip("0").rstrip(".")


class _Page:
    """Each element's attributes with its geometry, in points with y upward."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing

    def point(self, at: Point) -> str:
        x, y = round(at[0] * 100), round((self.drawing.height - at[1]) * 100)
        return f"{x / 100:.12g},{y / 100:.12g}"

    def graph(self) -> Attrs:
        drawing = self.drawing
        attrs = {k: v for k, v in _fresh(drawing.graph.attrs).items() if k not in _MOVING}
        attrs.setdefault("fontname", _FONT)
        attrs |= {"layout": "nop2", "notranslate": True}
        attrs["bb"] = f"0,0,{self.point((drawing.width, 0))}"
        if drawing.direction != "TB" or "rankdir" in attrs:
            attrs["rankdir"] = drawing.direction
        if drawing.label:
            attrs["lp"] = self.point(drawing.label)
        if drawing.regions:
            attrs["_background"] = " ".join(map(self._shading, drawing.regions))
        return attrs

    def node(self, node: Node) -> Attrs:
        placed = self.drawing.nodes[node.id]
        attrs = _fresh(node.attrs)
        shape = attributes.text(attrs, "shape")
        # Graphviz adds further outlines outside the size that it is given.
        outlines = attributes.number(attrs, "peripheries", _OUTLINES.get(shape, 1))
        is_record = shape in ("record", "Mrecord")
        rim = 0 if is_record else 2 * _OUTLINE_GAP * max(0, int(outlines) - 1)
        attrs["pos"] = self.point((placed.x, placed.y))
        attrs["width"] = _inches(max(1, placed.width - rim))
        attrs["height"] = _inches(max(1, placed.height - rim))
        # `shape` holds the outline as `true` does, with no warning where a font is a little wider.
        attrs["fixedsize"] = "true" if is_record else "shape"
        attrs["layer_index"] = placed.layer
        if placed.xlabel:
            attrs["xlp"] = self.point(placed.xlabel)
        return attrs

    def edge(self, edge: Edge, route: Route) -> Attrs:
        attrs = _fresh(edge.attrs)
        curve, tail_tip, head_tip = appearance.fit_arrows(self.drawing.graph, edge, route.curve)
        tips = [
            f"{end},{self.point(tip)}" for end, tip in (("s", tail_tip), ("e", head_tip)) if tip
        ]
        attrs["pos"] = " ".join([*tips, *map(self.point, curve)])
        for key, centre in (route.labels or {}).items():
            attrs[_LABEL_POSITIONS[key]] = self.point(centre)
        if route.removed:
            style = attributes.text(attrs, "style")
            attrs["style"] = style if "dashed" in style else f"{style},dashed".lstrip(",")
            attrs["removed"] = True
        if route.implied and not attributes.is_invisible(attrs):
            attrs["style"] = f"{attributes.text(attrs, 'style')},invis".lstrip(",")
            attrs["implied"] = True
        return attrs

    def cluster(self, cluster: PlacedCluster) -> Attrs:
        x, y, across, down = cluster.x, cluster.y, cluster.width / 2, cluster.height / 2
        box = f"{self.point((x - across, y + down))},{self.point((x + across, y - down))}"
        attrs: Attrs = {"bb": box, "fontname": cluster.subgraph.attrs.get("fontname", _FONT)}
        if cluster.label:
            attrs["lp"] = self.point(cluster.label)
        return attrs

    def _shading(self, region: Region) -> str:
        """The region as xdot's operations: pen colour, fill colour, filled polygon."""
        colour = f"{len(_REGION_COLOUR)} -{_REGION_COLOUR}"
        corners = " ".join(map(self.point, region.outline)).replace(",", " ")
        return f"c {colour} C {colour} P {len(region.outline)} {corners}"
