"""The hierarchy style: any graph in layers, with few crossings (after Sugiyama, Tagawa, Toda)."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.styles.common.labels import place_labels
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy import wishes
from layerdraw.styles.hierarchy.geometry import draw_layers
from layerdraw.styles.hierarchy.layers import Draw, Layers
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.search import Ordered, order_parts
from layerdraw.styles.hierarchy.packing import pack, spread_loose_nodes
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
    parts = split(model)
    ranks = assign_ranks(model, parts=parts)
    if shares and wishes.merges(scene):
        network, rows, _ = merging.order_merged(model, ranks, _reorder)
        model, draw = network.model, merging.draw_network(network, _draw)
        parts, ordered = split(model), Ordered(rows, proven=None)
    else:
        ordered = _order(model, parts, ranks)
    layers, packed = pack(model, ordered.rows)
    from_the_left = [parts[p] for p in packed]
    if wishes.has_page(scene):
        from layerdraw.styles.hierarchy.page import Page

        return Page(model, parts, ordered.rows, _reorder, draw).fit(layers, from_the_left)
    return _with_proof(draw(model, layers, from_the_left), ordered.proven)


def _order(model: Model, parts: list[Part], ranks: list[int]) -> Ordered:
    held, ranks = spread_loose_nodes(model, ranks)
    return order_parts(held, parts, ranks)


def _reorder(model: Model, ranks: list[int]) -> list[Layers]:
    return _order(model, split(model), ranks).rows


def _draw(model: Model, layers: Layers, parts: list[Part]) -> Drawing:
    if model.width_limit is not None:
        from layerdraw.styles.hierarchy.page.labels import spread_labels

        model = spread_labels(model, layers, parts, model.width_limit)
    edge_shape = wishes.edge_shape(model.scene)
    drawing = draw_layers(model, layers, parts, edge_shape)
    place_labels(model.scene, drawing, model.width_limit)
    if edge_shape == "ortho":
        from layerdraw.styles.hierarchy.routing.bus_crossings import count_crossings, has_buses

        if has_buses(model):
            drawing.report["crossings"] = count_crossings(drawing)
    return drawing


def _with_proof(drawing: Drawing, proven: bool | None) -> Drawing:
    if proven is not None:
        drawing.report["order_optimal"] = proven
        if proven:
            drawing.notes.append("the order is proven the best for its layers")
    return drawing
