"""The last phases of the hierarchy: from ordered layers to coordinates and routes."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import Part
from layerdraw.styles.hierarchy.placement.boxes import place_clusters
from layerdraw.styles.hierarchy.placement.horizontal import place_along_rows
from layerdraw.styles.hierarchy.placement.titles import Titles
from layerdraw.styles.hierarchy.placement.vertical import channel_heights, stack_rows
from layerdraw.styles.hierarchy.routing.chains import route_chains
from layerdraw.styles.hierarchy.routing.ends import Ends
from layerdraw.styles.hierarchy.routing.exits import preset_nodes
from layerdraw.styles.hierarchy.routing.routes import Routes
from layerdraw.styles.hierarchy.rows.layered import Layered
from layerdraw.styles.hierarchy.rows.room import Room


def draw_layers(
    model: Model, layers: list[list[int]], parts: list[Part], edge_shape: str
) -> Drawing:
    """The drawing of these layers in this order. `parts` are given from the left.

    No nodes overlap, no edge meets another node, and no crossing is added to those of the order
    but at ports and flat edges. Neither the model nor the layers are changed.
    """
    layered = Layered(model, layers)
    room = Room(layered, square=edge_shape == "ortho")
    titles = Titles(room)
    x = place_along_rows(room, parts, titles, edge_shape)
    if edge_shape == "ortho":
        from layerdraw.styles.hierarchy.routing.ortho import OrthoRoutes

        ends = Ends(room, x)
        ortho = OrthoRoutes(room, x, ends)
        bands = stack_rows(room, x, ortho.channel_heights(), titles)
        chains = ortho.chains(bands)
    else:
        ends = Ends(room, x, preset_nodes(room))
        bands = stack_rows(room, x, channel_heights(room, x), titles)
        chains = route_chains(room, x, bands, ends, titles, edge_shape)
    routes = Routes(room, x, bands, ends, edge_shape)
    drawing = model.scene.drawing("hierarchy", routes.centres, layered.layer, routes.all(chains))
    drawing.clusters = place_clusters(room, bands, drawing.edges)
    if chains.crossings is not None:
        drawing.report["crossings"] = chains.crossings
    return drawing
