"""Put each label of an edge, and each outside label of a node, where it covers the least."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from layerdraw import attributes
from layerdraw.drawing import Drawing, Point
from layerdraw.geometry import between, flatten
from layerdraw.scene import Scene
from layerdraw.shape import Box
from layerdraw.styles.straight.room import LABEL_GAP

_PLACES = {
    "label": (0.5, 0.62, 0.38, 0.74, 0.26, 0.85, 0.15),
    "xlabel": (0.5, 0.3, 0.7, 0.15, 0.85),
    "taillabel": (0.05, 0.15, 0.25),
    "headlabel": (0.95, 0.85, 0.75),
}
"""How far along the edge each kind of label may sit, best first."""
_AROUND = ((-1, -1), (-1, 0), (1, -1), (0, -1), (-1, 1), (1, 1), (0, 1), (1, 0))
_CROWD = 48
"""A cell remembers this many lines: a label among more covers some wherever it goes."""


class _Page:
    """What is drawn so far, by the cells of a grid."""

    def __init__(self, cell: float) -> None:
        self._cell = cell
        self._boxes: dict[tuple[int, int], list[Box]] = {}
        self._lines: dict[tuple[int, int], list[tuple[Point, Point]]] = {}

    def _cells(self, box: Box) -> Iterator[tuple[int, int]]:
        left, top, right, bottom = (int(side // self._cell) for side in box)
        return ((i, j) for i in range(left, right + 1) for j in range(top, bottom + 1))

    def add_box(self, box: Box) -> None:
        for cell in self._cells(box):
            self._boxes.setdefault(cell, []).append(box)

    def add_line(self, a: Point, b: Point) -> None:
        pieces = int(math.dist(a, b) / self._cell) + 1
        for (x, y), (u, v) in pairwise(between(a, b, i / pieces) for i in range(pieces + 1)):
            for cell in self._cells((min(x, u), min(y, v), max(x, u), max(y, v))):
                lines = self._lines.setdefault(cell, [])
                if len(lines) < _CROWD and (not lines or lines[-1] != (a, b)):
                    lines.append((a, b))

    def settle(self, places: Iterator[Point], size: tuple[float, float]) -> Point:
        """Take the first free place, or failing that the least covered."""
        best = (math.inf, (0.0, 0.0))
        for place in places:
            cost = self._cost(_box(place, size))
            if cost < best[0]:
                best = cost, place
            if not cost:
                break
        self.add_box(_box(best[1], size))
        return best[1]

    def _cost(self, box: Box) -> int:
        left, top, right, bottom = box
        cells = list(self._cells(box))
        boxes = {other for cell in cells for other in self._boxes.get(cell, ())}
        lines = {line for cell in cells for line in self._lines.get(cell, ())}
        covered = sum(a < right and b < bottom and c > left and d > top for a, b, c, d in boxes)
        return 4 * covered + sum(_cuts(a, b, box) for a, b in lines)


def place_labels(scene: Scene, drawing: Drawing) -> None:
    """Give the drawing's edges and nodes their label positions. Those of loops may be set."""
    graph = scene.graph
    wanted = [
        (route, key, size)
        for key in _PLACES
        for edge, route in zip(graph.edges, drawing.edges, strict=True)
        if key in edge.attrs and (size := scene.label_size(edge, key))
    ]
    outside = [
        (drawing.nodes[id], size)
        for id, node in graph.nodes.items()
        if node.attrs and (size := scene.label_size(node, "xlabel"))
    ]
    if not wanted and not outside:
        return
    page = _page_of(drawing)
    for route, key, size in wanted:
        if route.labels and key in route.labels:
            page.add_box(_box(route.labels[key], size))
    for route, key, size in wanted:
        route.labels = route.labels or {}
        if key not in route.labels:
            gap = LABEL_GAP * (1.5 if key in ("headlabel", "taillabel") else 0.75)
            places = _beside(flatten(route.curve), _PLACES[key], size, gap)
            route.labels[key] = page.settle(places, size)
    for node, size in outside:
        dx, dy = (node.width + size[0]) / 2 + 1, (node.height + size[1]) / 2 + 1
        node.xlabel = page.settle(((node.x + u * dx, node.y + v * dy) for u, v in _AROUND), size)


def _page_of(drawing: Drawing) -> _Page:
    lines = [
        line
        for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True)
        if not attributes.is_invisible(edge.attrs)
        for line in pairwise(flatten(route.curve))
    ]
    lengths = [math.dist(*line) for line in lines]
    lengths += [node.width + node.height for node in drawing.nodes.values()]
    page = _Page(max(72.0, sum(lengths) / len(lengths) / 2))
    for node in drawing.nodes.values():
        page.add_box(_box((node.x, node.y), (node.width, node.height)))
    for line in lines:
        page.add_line(*line)
    return page


def _box(centre: Point, size: tuple[float, float]) -> Box:
    (x, y), (width, height) = centre, size
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def _cuts(a: Point, b: Point, box: Box) -> bool:
    left, top, right, bottom = box
    if max(a[0], b[0]) < left or min(a[0], b[0]) > right:
        return False
    if max(a[1], b[1]) < top or min(a[1], b[1]) > bottom:
        return False
    dx, dy = b[0] - a[0], b[1] - a[1]
    off_centre = dx * (top + bottom - 2 * a[1]) - dy * (left + right - 2 * a[0])
    return abs(off_centre) <= abs(dx) * (bottom - top) + abs(dy) * (right - left)


def _beside(
    line: list[Point], shares: Sequence[float], size: tuple[float, float], gap: float
) -> Iterator[Point]:
    """Centres for a label that just clears the line, on both sides, so far along it."""
    lengths = [math.dist(a, b) or 1e-9 for a, b in pairwise(line)]
    for share in shares:
        at, left = 0, share * sum(lengths)
        while at < len(lengths) - 1 and left > lengths[at]:
            left -= lengths[at]
            at += 1
        a, b = line[at : at + 2]
        x, y = between(a, b, left / lengths[at])
        nx, ny = (b[1] - a[1]) / lengths[at], (a[0] - b[0]) / lengths[at]
        if nx < 0 or (nx == 0 and ny > 0):
            nx, ny = -nx, -ny
        away = (abs(nx) * size[0] + abs(ny) * size[1]) / 2 + gap
        yield x + nx * away, y + ny * away
        yield x - nx * away, y - ny * away
