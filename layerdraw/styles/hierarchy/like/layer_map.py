"""Where the layers of an earlier drawing lie among the new ranks."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence


def kept_layers(moves: Iterable[tuple[int, int]]) -> dict[int, int]:
    """From each node's old layer and new rank, the rank at which most of each layer now is.

    Ranks rise with the layers. A layer that has been taken past a fuller one is left out.
    """
    layers: list[int] = []
    ranks: list[int] = []
    for (layer, rank), _ in sorted(Counter(moves).items(), key=lambda item: (-item[1], item[0])):
        at = bisect_right(layers, layer)
        follows = at == 0 or (layers[at - 1] < layer and ranks[at - 1] < rank)
        if follows and (at == len(layers) or rank < ranks[at]):
            layers.insert(at, layer)
            ranks.insert(at, rank)
    return dict(zip(layers, ranks, strict=True))


def interpolate(xs: Sequence[float], ys: Sequence[float], x: float, slope: float = 0) -> float:
    """The polyline through the points, whose xs rise, continued at this slope past its ends."""
    at = bisect_right(xs, x)
    if at in (0, len(xs)):
        end = max(0, at - 1)
        return ys[end] + slope * (x - xs[end])
    return ys[at - 1] + (ys[at] - ys[at - 1]) * (x - xs[at - 1]) / (xs[at] - xs[at - 1])
