"""Rough x coordinates, from which rerouting knows how long a way will be."""

from __future__ import annotations

import math

from layerdraw.kernels.isotonic import Isotonic
from layerdraw.styles.hierarchy.merging.items import Items

_SWEEPS = 8
GAP = 16
"""Between two items, about as in the finished picture."""


def half_width(items: Items, item: int) -> int:
    return round(items.original.scene.shapes[item].width / 2) if 0 <= item < items.nodes else 0


def sketch(items: Items) -> dict[int, int]:
    """Sweep down and up, and put each row as near to its items' barycenters as the gaps allow.

    A cluster's border is one item for all its rows; it has the x that its last row gave it.
    """
    row_at = Isotonic(max(map(len, items.rows), default=0))
    gaps = [
        [
            half_width(items, row[at - 1]) + GAP + half_width(items, item)
            for at, item in enumerate(row)
        ]
        for row in items.rows
    ]
    above, below = items.links
    x: dict[int, float] = {}
    for sweep in range(_SWEEPS):
        for row, spaces in list(zip(items.rows, gaps, strict=True))[:: 1 - sweep % 2 * 2]:
            row_at.clear()
            for item, gap in zip(row, spaces, strict=True):
                links = above[item] + below[item] if item >= 0 else []
                others = [sum(link.ends) - item for link in links] or [item]
                known = [x[other] for other in others if other in x]
                row_at.add(math.fsum(known) / max(1, len(known)), len(known) + 0.01, gap)
            row_at.solve(-math.inf, math.inf)
            x.update(zip(row, row_at.x, strict=False))
    return {item: round(value) for item, value in x.items()}
