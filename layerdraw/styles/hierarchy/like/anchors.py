"""Where the placement should keep the old nodes."""

from __future__ import annotations

from itertools import pairwise

from layerdraw.geometry import Point
from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.styles.common.precedent import Precedent
from layerdraw.styles.hierarchy.layers import node_layers
from layerdraw.styles.hierarchy.like.layer_map import kept_layers
from layerdraw.styles.hierarchy.model import Model


def find_anchors(
    model: Model, precedent: Precedent, layers: Rows, moved: set[int]
) -> dict[int, Point]:
    """The old centres of the nodes that kept their places, less the height of layers now gone."""
    rank = node_layers(model, layers)
    old = {v: precedent.layers[id] for v, id in enumerate(model.names) if id in precedent.layers}
    rank_of = kept_layers((layer, rank[v]) for v, layer in old.items())
    levels = precedent.levels
    y = {min(rank_of): levels[min(rank_of)]}
    for upper, lower in pairwise(rank_of):
        share = min(1, (rank_of[lower] - rank_of[upper]) / (lower - upper))
        y[lower] = round(y[upper] + share * (levels[lower] - levels[upper]), 2)
    level = {rank_of[layer]: at for layer, at in y.items()}
    return {
        v: (precedent.centres[model.names[v]][0], level[rank[v]])
        for v in old
        if rank[v] in level and v not in moved
    }
