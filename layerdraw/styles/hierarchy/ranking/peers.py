"""Peers: nodes that the edges cannot tell apart, such as one job run for five samples."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.colour_refinement import ColourRefinement
from layerdraw.kernels.hierarchy.incidence import Incidence

_MINLEN_WEIGHT = 1021
"""So that one arc with a greater `minlen` does not count as a few plain ones."""


def first_peers(arcs: Incidence, minlen: list[int], colour: list[int]) -> list[int]:
    """For each node, the first of its peers. Nodes of different colours are never peers."""
    weight = [1 + _MINLEN_WEIGHT * gap for gap in minlen]
    return ColourRefinement(arcs, weight, colour).leaders()
