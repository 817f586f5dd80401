"""Ordered layers of tokens (see `border_token`), for the steps that rewrite them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import accumulate

from layerdraw.drawing import Drawing
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import Part, border_token

Layers = list[list[int]]
Order = Callable[[Model, list[int]], list[Layers]]
"""The ordering phase: from first ranks to the layers of each part."""
Draw = Callable[[Model, Layers, list[Part]], Drawing]
"""The last phases: from packed layers, and the parts from the left, to a drawing."""


def node_layers(model: Model, layers: Layers) -> dict[int, int]:
    count = len(model.names)
    return {token: i for i, row in enumerate(layers) for token in row if token < count}


def with_clusters(model: Model, row: list[int]) -> Iterator[tuple[int, int]]:
    """Each token of the row, with the innermost cluster that lies to its right."""
    first_border, cluster = border_token(model, 0, -1), 0
    for token in row:
        if token >= first_border:
            cluster, is_right = divmod(token - first_border, 2)
            if is_right:
                cluster = model.clusters[cluster].parent
        yield token, cluster


def trim_borders(model: Model, layers: Layers) -> Layers:
    """Keep a cluster's borders only from its first node's layer to its last one's."""
    first_border = border_token(model, 0, -1)
    if not any(token >= first_border for row in layers for token in row):
        return layers
    spans: dict[int, tuple[int, int]] = {}
    for v, i in node_layers(model, layers).items():
        cluster = model.cluster_of[v]
        while cluster and spans.get(cluster, (0, -1))[1] < i:
            spans[cluster] = spans.get(cluster, (i, i))[0], i
            cluster = model.clusters[cluster].parent

    def stays(token: int, i: int) -> bool:
        top, bottom = spans[(token - first_border) // 2]
        return top <= i <= bottom

    return [[t for t in row if t < first_border or stays(t, i)] for i, row in enumerate(layers)]


def asked_for(model: Model, layer: list[int], count: int) -> list[bool]:
    """Which of so many layers a pin or a `minlen` may need, even with no node on them."""
    steps = [0] * (count + 1)
    for (tail, head), least in zip(model.ends, model.minlen, strict=True):
        if least > 1:
            steps[min(layer[tail], layer[head])] += 1
            steps[max(layer[tail], layer[head])] -= 1
    return [bool(model.pins or depth) for depth in accumulate(steps[:count])]
