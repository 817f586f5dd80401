"""Share the layers among parts that nothing joins, so that the page has a sensible shape."""

from __future__ import annotations

import math

from layerdraw.styles.hierarchy.model import Model

_ASPECT = 1.6
_NARROWEST_PAGE = 900
_PASSING_WIDTH = 12


def pack(model: Model, parts: list[list[list[int]]]) -> tuple[list[list[int]], list[int]]:
    """Merge the parts' rows, and give the order of the parts from the left.

    Parts that fit stand side by side in input order. Otherwise the tall ones go first, and each
    takes the highest layers that have room for it.
    """
    if len(parts) == 1:
        return parts[0], [0]
    scene = model.scene
    room = [shape.width + scene.node_gap for shape in scene.shapes]
    count = len(room)
    widths = [
        math.ceil(max(sum(room[t] if t < count else _PASSING_WIDTH for t in row) for row in rows))
        for rows in parts
    ]
    pitch = scene.layer_gap + sum(shape.height for shape in scene.shapes) / max(1, count)
    area = pitch * sum(width * len(rows) for width, rows in zip(widths, parts, strict=True))
    aspect = 1 / _ASPECT if scene.sideways else _ASPECT
    page = max(_NARROWEST_PAGE * min(1, aspect), math.sqrt(area * aspect), *widths, 0)
    order = list(range(len(parts)))
    if sum(widths) <= 1.25 * page:
        page = math.inf
    else:
        order.sort(key=lambda p: -len(parts[p]))
        page = max(page, 1.2 * max(widths))

    merged: list[list[int]] = []
    filled: list[float] = []
    first_fit: dict[tuple[int, int], int] = {}
    for p in order:
        height, width = size = len(parts[p]), widths[p]
        top = first_fit.get(size, 0)
        while (start := max(filled[top : top + height], default=0)) + width > page:
            top += 1
        first_fit[size] = top
        merged += ([] for _ in range(top + height - len(merged)))
        filled[top : top + height] = [start + width] * height
        for row, tokens in zip(merged[top : top + height], parts[p], strict=True):
            row += tokens
    return merged, order
