"""Move edge labels along their edges, off the rows that they would make too wide."""

from __future__ import annotations

import copy
from collections import Counter

from layerdraw.styles.hierarchy.layers import Layers
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import Part
from layerdraw.styles.hierarchy.rows.layered import Layered
from layerdraw.styles.hierarchy.rows.room import LABEL_GAP

_PASSING = 7
"""Points for each edge that passes a row."""
_FAN = 4
"""From this many edges on one side of a node, they run too close together to hold labels."""


def spread_labels(model: Model, layers: Layers, parts: list[Part], limit: float) -> Model:
    """A model with `label_levels`. Short edges choose first, since they have the least choice.

    A label is best at its edge's middle, or in a fan beside the far end. It takes the nearest level
    that has room, or else the emptiest.
    """
    layered = Layered(model, layers)
    if not layered.labels:
        return model
    scene, layer = model.scene, layered.layer
    model = copy.copy(model)
    model.label_levels = {}
    ends = [layered.upper_and_lower(e) for e in range(len(model.ends)) if layered.is_chain(e)]
    below, above = (Counter(pair[side] for pair in ends) for side in (0, 1))
    for part in parts:
        levels = {
            e: range(2 * layer[upper] + 1, 2 * layer[lower])
            for e in part.edges
            for upper, lower in [layered.upper_and_lower(e)]
        }
        filled: dict[int, float] = {}
        for v in part.nodes:
            width = _PASSING if v in model.junctions else scene.shapes[v].width + scene.node_gap
            filled[2 * layer[v]] = filled.get(2 * layer[v], 0) + width
        for level in (level for passed in levels.values() for level in passed):
            filled[level] = filled.get(level, 0) + _PASSING
        labelled = [e for e in levels if levels[e] and e in layered.labels]
        for e in sorted(labelled, key=lambda e: len(levels[e])):
            if any(model.clips(e)):
                continue
            upper, lower = layered.upper_and_lower(e)
            width, own = layered.labels[e][0] + LABEL_GAP, levels[e]
            best = own[len(own) // 2]
            if max(below[upper], above[lower]) >= _FAN:
                best = own[-1] if below[upper] > above[lower] else own[0]
            level = min(own, key=lambda at: (max(limit, filled[at] + width), abs(at - best)))
            filled[level] += width
            model.label_levels[e] = level
    return model
