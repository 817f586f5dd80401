"""Put each label of an edge, and each outside label of a node, on no node and no other label."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from layerdraw.drawing import Drawing
from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import between, flatten
from layerdraw.graph import Edge, attributes
from layerdraw.styles.common.scene import Scene

LABEL_GAP = 4.0

_KEYS = ("label", "taillabel", "headlabel", "xlabel")
_SHARES = (0.5, 0.62, 0.38, 0.74, 0.26, 0.85, 0.15)
"""How far along the edge a label may sit, best first."""
_FROM_THE_END = (10, 18, 28, 42)
_AROUND = ((-1, -1), (-1, 0), (1, -1), (0, -1), (-1, 1), (1, 1), (0, 1), (1, 0))
_APART = 0.5
_CROWD = 48
"""A cell remembers this many lines: a label among more covers some wherever it goes."""


class _Page:
    """What is drawn so far, by the cells of a grid."""

    def __init__(self, cell: float) -> None:
        self._cell = cell
        self._boxes: dict[tuple[int, int], list[Box]] = {}
        self._lines: dict[tuple[int, int], list[tuple[Point, Point]]] = {}
        self._full_to: dict[tuple[int, int], float] = {}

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

    def settle(self, near: Iterable[Point], size: tuple[float, float]) -> Point:
        """The first free place, or the least crossed. If all are on boxes, one further out."""
        best: tuple[int, Point] | None = None
        first = None
        for place in near:
            first = first or place
            box = _box(place, size)
            if not self.is_taken(box):
                lines = {line for cell in self._cells(box) for line in self._lines.get(cell, ())}
                cuts = sum(_cuts(a, b, box) for a, b in lines)
                if best is None or cuts < best[0]:
                    best = cuts, place
                if not cuts:
                    break
        found = best[1] if best else self._nearest_free(first or (0, 0), size)
        self.add_box(_box(found, size))
        return found

    def is_taken(self, box: Box) -> bool:
        left, top, right, bottom = box
        return any(
            a < right + _APART and b < bottom + _APART and c > left - _APART and d > top - _APART
            for cell in self._cells((left - _APART, top - _APART, right + _APART, bottom + _APART))
            for a, b, c, d in self._boxes.get(cell, ())
        )

    def _nearest_free(self, centre: Point, size: tuple[float, float]) -> Point:
        x, y = centre
        home = int(x // self._cell), int(y // self._cell)
        # In a crowd, each search goes on from near where the last one ended.
        radius = self._full_to.get(home, 0.0)
        while True:
            step = max(6.0, radius / 8)
            radius += step
            count = math.ceil(math.tau * radius / step)
            for i in range(count):
                angle = math.tau * i / count
                place = round(x + radius * math.cos(angle)), round(y + radius * math.sin(angle))
                if not self.is_taken(_box(place, size)):
                    self._full_to[home] = max(0.0, radius - 8 * 6.0)
                    return place


def place_labels(scene: Scene, drawing: Drawing) -> None:
    """Give the drawing's edges and nodes their label positions. One that is set stays if it can."""
    graph = scene.graph
    wanted = [
        (edge, route, key, size)
        for key in _KEYS
        for edge, route in zip(graph.edges, drawing.edges, strict=True)
        if key in edge.attrs and (size := scene.label_size(edge, key))
    ]
    outside = [
        (drawing.nodes[id], size)
        for id, node in graph.nodes.items()
        if node.attrs and (size := scene.label_size(node, "xlabel"))
    ]
    unset = any(key not in (route.labels or ()) for _, route, key, _ in wanted)
    if not (outside or unset or (wanted and drawing.clusters)):
        return
    page = _page_of(drawing)
    for cluster in drawing.clusters:
        if cluster.label and (size := scene.label_size(cluster.subgraph)):
            page.add_box(_box(cluster.label, size))
    for _, route, key, size in wanted:
        if route.labels and key in route.labels:
            if page.is_taken(box := _box(route.labels[key], size)):
                del route.labels[key]
            else:
                page.add_box(box)
    for edge, route, key, size in wanted:
        route.labels = route.labels or {}
        if key not in route.labels:
            places = _along(scene, edge, key, flatten(route.curve), size)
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


def _along(scene: Scene, edge: Edge, key: str, line: list[Point], size: Point) -> Iterator[Point]:
    length = sum(math.dist(a, b) for a, b in pairwise(line))
    if key in ("label", "xlabel"):
        yield from _beside(line, [share * length for share in _SHARES], size, 0.75 * LABEL_GAP)
        return
    if key == "headlabel":
        line = line[::-1]
    if "labelangle" in edge.attrs or "labeldistance" in edge.attrs:
        (x, y), (u, v) = line[:2]
        turn = math.radians(attributes.number(edge.attrs, "labelangle", -25))
        # Angles run counter-clockwise on the page, which two of the directions mirror.
        angle = math.atan2(v - y, u - x) + (turn if scene.direction in ("BT", "LR") else -turn)
        away = 10 * max(0, attributes.number(edge.attrs, "labeldistance", 1))
        yield round(x + away * math.cos(angle), 1), round(y + away * math.sin(angle), 1)
    distances = [min(distance, 0.45 * length) for distance in _FROM_THE_END]
    yield from _beside(line, distances, size, 1.25 * LABEL_GAP)


def _beside(
    line: list[Point], distances: Sequence[float], size: tuple[float, float], gap: float
) -> Iterator[Point]:
    """Centres for a label that just clears the line, on both sides, so far along it."""
    lengths = [math.dist(a, b) or 1e-9 for a, b in pairwise(line)]
    for left in distances:
        at = 0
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
