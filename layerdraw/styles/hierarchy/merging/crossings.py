"""Count the crossings of a drawing of pieces. A place where two shared lines cross counts once."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Hashable
from itertools import pairwise

from layerdraw.drawing import Drawing
from layerdraw.geometry import Point
from layerdraw.styles.common.crossings import crossing_pairs
from layerdraw.styles.hierarchy.model import Model

_TOUCH = 0.5
"""Half a pen. Branches that are only this far on each other's wrong side still look like one."""


def count_among_curves(model: Model, pieces: Drawing) -> int:
    """Pieces that start as one line touch there; they count only where they change sides."""
    forks: list[set[Hashable]] = [
        {v if v in model.junctions else (v, model.shared_ends.get((p, v), -1 - p)) for v in ends}
        for p, ends in enumerate(model.ends)
    ]
    total = 0
    for (a, b), count in Counter(map(frozenset, crossing_pairs(pieces))).items():
        if not forks[a].isdisjoint(forks[b]):
            count = _side_changes(pieces.edges[a].points, pieces.edges[b].points)
        total += count
    return total


def _side_changes(first: list[Point], second: list[Point]) -> int:
    """For two lines that only go up or only go down."""
    first, second = (sorted(line, key=lambda point: point[1]) for line in (first, second))
    gaps = [(y, x - at) for x, y in first if (at := _x_at(second, y)) is not None]
    gaps += [(y, at - x) for x, y in second if (at := _x_at(first, y)) is not None]
    return sum(a != b for a, b in pairwise(g > 0 for _, g in sorted(gaps) if abs(g) > _TOUCH))


def _x_at(line: list[Point], y: float) -> float | None:
    at = bisect_left(line, y, key=lambda point: point[1])
    if not 0 < at < len(line):
        return None
    (ax, ay), (bx, by) = line[at - 1 : at + 1]
    return ax + (bx - ax) * (y - ay) / (by - ay)
