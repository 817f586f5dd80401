"""The hierarchy style: any graph in layers, with few crossings (after Sugiyama, Tagawa, Toda)."""

from __future__ import annotations

from layerdraw import attributes
from layerdraw.drawing import Drawing
from layerdraw.scene import Scene
from layerdraw.styles.hierarchy.boxes import place_clusters
from layerdraw.styles.hierarchy.horizontal import place_along_rows
from layerdraw.styles.hierarchy.layered import Layered
from layerdraw.styles.hierarchy.layering import assign_layers
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.packing import pack
from layerdraw.styles.hierarchy.parts import split
from layerdraw.styles.hierarchy.room import Room
from layerdraw.styles.hierarchy.routes import Routes
from layerdraw.styles.hierarchy.search import order_parts
from layerdraw.styles.straight.labels import place_labels

_SPLINES = {"ortho": "ortho", "polyline": "polyline"} | dict.fromkeys(
    ("line", "false", "no", "0"), "line"
)


def lay_out(scene: Scene) -> Drawing:
    asked = attributes.text(scene.graph.attrs, "splines").lower()
    edge_shape = scene.options.edges or _SPLINES.get(asked, "spline")

    model = Model(scene)
    parts = split(model)
    ordered = order_parts(model, parts, assign_layers(model))
    layers, from_the_left = pack(model, ordered.rows)
    layered = Layered(model, layers)
    room = Room(layered, square=edge_shape == "ortho")
    x = place_along_rows(room, [parts[p] for p in from_the_left])
    routes = Routes(room, x, edge_shape)

    drawing = scene.drawing("hierarchy", routes.centres, layered.layer, routes.all())
    drawing.clusters = place_clusters(room, routes.bands.boxes, drawing.edges)
    place_labels(scene, drawing)
    if ordered.proven is not None:
        drawing.report["order_optimal"] = ordered.proven
        if ordered.proven:
            drawing.notes.append("the order is proven the best for its layers")
    return drawing
