"""Count the crossings of orthogonal edges that share lines: each place once."""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from itertools import pairwise

from layerdraw.drawing import Drawing
from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.rows.sides import sides_of

Spans = dict[int, list[tuple[int, int]]]
"""Stretches of horizontal lines by their y, or of vertical ones by their x."""
_UNITS = 100


def has_buses(model: Model) -> bool:
    shapes = dict.fromkeys(model.scene.shapes)
    return bool(model.shared_ends) or any(sides_of(shape).is_point for shape in shapes)


def count_crossings(drawing: Drawing) -> int:
    """The places where a horizontal and a vertical line pass through each other and none turns.

    One sweep from the top, O(n log n) in the segments but for the insertions into a list.
    """
    across: Spans = {}
    down: Spans = {}
    corners: set[tuple[int, int]] = set()
    for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True):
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
