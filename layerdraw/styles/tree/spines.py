"""Layers for the nodes of a path that may use long edges: as few and as short as will do."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

# Costs, where one node in a subtree that is a layer short costs 1: for each node that hangs at the
# ends of an edge and each layer that it passes; for an edge within a layer; and to break ties.
_STRETCH = 0.5
_LEVEL_EDGE = 0.25
_OFF_CENTRE = 0.001


class HangingSubtree(NamedTuple):
    """A subtree that hangs from the path."""

    size: int
    needs: int
    wants: int
    """The layers that it takes with no long edge."""


def spine_layers(
    loads: Sequence[Sequence[HangingSubtree]],
    allowed: Sequence[range],
    count: int,
    level_edges: bool,
) -> list[int]:
    """An allowed layer out of `count` for each node, by dynamic programming along the path.

    A straight edge has to clear what hangs at its ends, so each further layer that it passes widens
    the drawing in proportion to that. So does each layer that a hanging subtree is short of.
    """
    steps: list[list[int]] = []
    costs = [0.0] * count
    last_weight = 0
    for hanging, layers in zip(loads, allowed, strict=True):
        weight = 1 + sum(subtree.size for subtree in hanging)
        by_span = [_STRETCH * (weight + last_weight) * (span - 1) for span in range(count)]
        by_span[0] = _LEVEL_EDGE if level_edges else math.inf
        if not steps:
            by_span = [0.0] * count
        needs = max((subtree.needs for subtree in hanging), default=0)
        demanding = [subtree for subtree in hanging if subtree.wants > count // 2]
        reached = [layer for layer in range(count) if costs[layer] < math.inf]
        new_costs, came_from = [math.inf] * count, [0] * count
        for layer in layers:
            room = max(layer, count - 1 - layer)
            if room >= needs:
                cost, came_from[layer] = min(
                    (costs[k] + by_span[abs(k - layer)], k) for k in reached
                )
                cramped = sum(size * max(0, wants - room) for size, _, wants in demanding)
                new_costs[layer] = cost + cramped + _OFF_CENTRE * room
        costs, last_weight = new_costs, weight
        steps.append(came_from)
    chosen = [costs.index(min(costs))]
    for came_from in reversed(steps[1:]):
        chosen.append(came_from[chosen[-1]])
    return chosen[::-1]
