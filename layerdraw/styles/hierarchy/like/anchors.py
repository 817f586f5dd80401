"""Where the placement should keep the old nodes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise

from layerdraw.geometry import Point
from layerdraw.kernels.hierarchy.ranked_graph import Rows
from layerdraw.styles.common.precedent import Precedent, ends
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


def old_passes(
    model: Model, precedent: Precedent, rank: Sequence[int]
) -> Callable[[int, int], float | None]:
    """A function for the x at which an edge passed a rank, or None if it did not."""
    old = precedent.layers
    rank_of = kept_layers((old[id], rank[v]) for v, id in enumerate(model.names) if id in old)
    layer_at = {at: layer for layer, at in rank_of.items()}

    def passed(edge: int, at: int) -> float | None:
        tracks = precedent.tracks.get(ends(*(model.names[v] for v in model.ends[edge])))
        return tracks[0].passes.get(layer_at.get(at, -1)) if tracks else None

    return passed
