"""Nodes as a reason names them."""

from __future__ import annotations

from collections.abc import Sequence

from layerdraw.graph.simple import SimpleGraph

_SHOWN = 12
"""A reason should fit on a line or two."""


def listed(simple: SimpleGraph, nodes: Sequence[int]) -> str:
    """Such as `a, b and c`. A long list ends with the number left out."""
    names = [simple.names[node] for node in nodes[:_SHOWN]]
    if len(nodes) > _SHOWN:
        names.append(f"{len(nodes) - _SHOWN:,} more")
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
