"""The hierarchy style: any graph in layers, with few crossings (after Sugiyama, Tagawa, Toda)."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.graph import attributes
from layerdraw.styles.common.labels import place_labels
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.geometry import draw_layers
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.search import order_parts
from layerdraw.styles.hierarchy.packing import pack
from layerdraw.styles.hierarchy.parts import split
from layerdraw.styles.hierarchy.ranking.ranks import assign_ranks

_SPLINES = {"ortho": "ortho", "polyline": "polyline"} | dict.fromkeys(
    ("line", "false", "no", "0"), "line"
)


def lay_out(scene: Scene) -> Drawing:
    asked = attributes.text(scene.graph.attrs, "splines").lower()
    edge_shape = scene.options.edges or _SPLINES.get(asked, "spline")

    model = Model(scene)
    parts = split(model)
    ordered = order_parts(model, parts, assign_ranks(model))
    layers, from_the_left = pack(model, ordered.rows)
    drawing = draw_layers(model, layers, [parts[p] for p in from_the_left], edge_shape)
    place_labels(scene, drawing)
    if ordered.proven is not None:
        drawing.report["order_optimal"] = ordered.proven
        if ordered.proven:
            drawing.notes.append("the order is proven the best for its layers")
    return drawing
