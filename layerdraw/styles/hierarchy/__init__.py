"""The hierarchy style: any graph in layers, with few crossings (after Sugiyama, Tagawa, Toda)."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.styles.common.labels import place_labels
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy import wishes
from layerdraw.styles.hierarchy.geometry import draw_layers
from layerdraw.styles.hierarchy.layers import Draw, Layers
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.search import order_parts
from layerdraw.styles.hierarchy.packing import pack
from layerdraw.styles.hierarchy.parts import Part, split
from layerdraw.styles.hierarchy.ranking.ranks import assign_ranks


def lay_out(scene: Scene) -> Drawing:
    model = Model(scene)
    draw: Draw = _draw
    if shares := wishes.shares_lines(scene):
        from layerdraw.styles.hierarchy import merging

        draw = merging.draw_shared(_draw)
    if scene.precedent:
        from layerdraw.styles.hierarchy.like import draw_following

        return draw_following(model, scene.precedent, draw)
    ranks = assign_ranks(model)
    if shares and wishes.merges(scene):
        network, rows, _ = merging.order_merged(model, ranks, _order)
        model, draw = network.model, merging.draw_network(network, _draw)
        parts, proven = split(model), None
    else:
        parts = split(model)
        ordered = order_parts(model, parts, ranks)
        rows, proven = ordered.rows, ordered.proven
    layers, from_the_left = pack(model, rows)
    drawing = draw(model, layers, [parts[p] for p in from_the_left])
    if proven is not None:
        drawing.report["order_optimal"] = proven
        if proven:
            drawing.notes.append("the order is proven the best for its layers")
    return drawing


def _order(model: Model, ranks: list[int]) -> list[Layers]:
    return order_parts(model, split(model), ranks).rows


def _draw(model: Model, layers: Layers, parts: list[Part]) -> Drawing:
    drawing = draw_layers(model, layers, parts, wishes.edge_shape(model.scene))
    place_labels(model.scene, drawing)
    return drawing
