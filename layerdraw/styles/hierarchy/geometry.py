"""The last phases of the hierarchy: from ordered layers to coordinates and routes."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import Part
from layerdraw.styles.hierarchy.placement.boxes import place_clusters
from layerdraw.styles.hierarchy.placement.horizontal import place_along_rows
from layerdraw.styles.hierarchy.routing.routes import Routes
from layerdraw.styles.hierarchy.rows.layered import Layered
from layerdraw.styles.hierarchy.rows.room import Room


def draw_layers(
    model: Model, layers: list[list[int]], parts: list[Part], edge_shape: str
) -> Drawing:
    """The drawing of these layers in this order. `parts` are given from the left."""
    layered = Layered(model, layers)
    room = Room(layered, square=edge_shape == "ortho")
    x = place_along_rows(room, parts)
    routes = Routes(room, x, edge_shape)
    drawing = model.scene.drawing("hierarchy", routes.centres, layered.layer, routes.all())
    drawing.clusters = place_clusters(room, routes.bands.boxes, drawing.edges)
    return drawing
