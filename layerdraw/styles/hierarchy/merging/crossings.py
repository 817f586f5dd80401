"""Count the crossings of a drawing of pieces. A place where two shared lines cross counts once."""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from collections import Counter
from collections.abc import Hashable
from itertools import pairwise

from layerdraw.drawing import Drawing
from layerdraw.geometry import Point
from layerdraw.graph import attributes
from layerdraw.styles.common.crossings import crossing_pairs
from layerdraw.styles.hierarchy.model import Model

Spans = dict[int, list[tuple[int, int]]]
"""Stretches of horizontal lines by their y, or of vertical ones by their x."""
_UNITS = 100
_TOUCH = 0.05
"""Branches leave a trunk at no angle, so they may be this far on each other's wrong side."""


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


def count_among_buses(pieces: Drawing) -> int:
    """The places where a horizontal and a vertical line pass through each other and none turns.

    One sweep from the top, O(n log n) in the segments but for the insertions into a list.
    """
    across: Spans = {}
    down: Spans = {}
    corners: set[tuple[int, int]] = set()
    for edge, route in zip(pieces.graph.edges, pieces.edges, strict=True):
        if edge.source != edge.target and not attributes.is_invisible(edge.attrs):
            points = [(round(x * _UNITS), round(y * _UNITS)) for x, y in route.curve[::3]]
            for (ax, ay), (bx, by) in pairwise(points):
                if ay == by:
                    across.setdefault(ay, []).append((min(ax, bx), max(ax, bx)))
                elif ax == bx:
                    down.setdefault(ax, []).append((min(ay, by), max(ay, by)))
            triples = zip(points, points[1:], points[2:], strict=False)
            corners.update(b for a, b, c in triples if a[0] != c[0] and a[1] != c[1])
    across, down = _united(across), _united(down)
    # At one height, verticals end (0) before horizontals look (1), and start (2) after.
    events = [(y, 1, *span) for y, spans in across.items() for span in spans]
    for x, spans in down.items():
        for top, bottom in spans:
            events += (top, 2, x, x), (bottom, 0, x, x)
    active: list[int] = []
    total = 0
    for _, kind, left, right in sorted(events):
        if kind == 0:
            del active[bisect_left(active, left)]
        elif kind == 1:
            total += max(0, bisect_left(active, right) - bisect_right(active, left))
        else:
            insort(active, left)
    return total - sum(_is_inside(across, y, x) and _is_inside(down, x, y) for x, y in corners)


def _united(lines: Spans) -> Spans:
    found: Spans = {}
    for level, spans in lines.items():
        united = found[level] = []
        for start, stop in sorted(spans):
            if united and start <= united[-1][1]:
                united[-1] = united[-1][0], max(stop, united[-1][1])
            else:
                united.append((start, stop))
    return found


def _is_inside(lines: Spans, level: int, value: int) -> bool:
    spans = lines.get(level, [])
    at = bisect_left(spans, (value, value))
    return at > 0 and spans[at - 1][0] < value < spans[at - 1][1]
