"""The last step of a style: put each label of an edge, or outside a node, where it belongs."""

from __future__ import annotations

import math
from array import array
from collections.abc import Sequence
from itertools import accumulate, chain

from layerdraw import appearance
from layerdraw.appearance.arrows import Arrowhead, arrows_of
from layerdraw.appearance.marks import box_around
from layerdraw.drawing import Drawing, PlacedNode, Route
from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import between, flatten
from layerdraw.graph import Edge, Node, attributes
from layerdraw.light_dataclasses import dataclass
from layerdraw.styles.common.scene import Scene

LABEL_GAP = 4.0
"""Between a label and its edge."""
_NODE_GAP = 1.0
"""Between an `xlabel` and its node's box, which most outlines touch at a few points only."""
_KINDS = {"taillabel": "tail", "headlabel": "head", "label": "middle", "xlabel": "middle"}
"""The labels of ends have the fewest places to choose from, so they choose first."""
_PROPOSED = 4.0
"""A place that the style proposes lines up with others: it is left only to save more than this."""
_ASKED = 100.0
"""The same for a place by `labelangle` or `labeldistance`, which only a real fault overrules."""
_ARROW_HALF_WIDTH = 0.4
"""Of its length."""
_SMALLEST_CELL = 32.0
"""About a label's size, so that a query reads a few cells."""
_SAMPLES = 40
"""The points tried along an edge, to either side of where its label should be."""
_ALL_WORK, _LEAST_WORK = 10_000_000, 3_000
"""Grid entries read in a round: about 0.1 s, but a few dozen places for each label."""
_ROUNDS = 4
"""Of improvement. Later ones hardly move a label."""


@dataclass(slots=True)
class _Label:
    owner: Route | PlacedNode
    key: str
    size: tuple[float, float]
    line: int


class _Lines:
    """The polylines that labels keep to or keep off. Line i is edge i."""

    def __init__(self) -> None:
        self.points: list[Sequence[Point]] = []
        self.roles: list[str] = []
        self.radii: list[float] = []

    def add(self, points: Sequence[Point], role: str, radius: float) -> int:
        self.points.append(points)
        self.roles.append(role)
        self.radii.append(radius)
        return len(self.points) - 1


def place_labels(scene: Scene, drawing: Drawing, width: float | None = None) -> None:
    """Set the label positions of the drawing's edges and nodes.

    Needs the finished curves and cluster titles. Positions already in `Route.labels` are first
    candidates. No label ends up on a node, a title or another label. Wherever the drawing has such
    a place, a label stands close beside its own edge, with no other edge as near and on no
    arrowhead; failing that, it stands on its own edge. The cost is about linear in the drawing.
    With `width`, no label makes the drawing wider than that.
    """
    graph = scene.graph
    labels = [
        _Label(drawing.edges[e], key, size, e)
        for key in _KINDS
        for e, edge in enumerate(graph.edges)
        if key in edge.attrs and (size := scene.label_size(edge, key))
    ]
    outside = [
        (drawing.nodes[id], size)
        for id, node in graph.nodes.items()
        if node.attrs and (size := scene.label_size(node, "xlabel"))
    ]
    if not (labels or outside):
        return
    lines = _lines_of(drawing)
    for node, size in outside:
        # From the middle of the side that has room for it, where every outline touches its box.
        ring = _outline(box_around((node.x, node.y), node.width, node.height))
        ring = ring[2:4] + ring[:2] if scene.sideways else ring[:4]
        start = between(ring[0], ring[1], 0.5)
        line = lines.add([start, ring[0], *ring[:0:-1], start], "hidden", 0)
        labels.append(_Label(node, "xlabel", size, line))
    boxes = _solids(scene, drawing)
    if width is not None:
        boxes += _walls(boxes, labels, lines, width)
    for label, centre in zip(labels, _centres(scene, boxes, labels, lines), strict=True):
        if isinstance(label.owner, Route):
            label.owner.labels = {**(label.owner.labels or {}), label.key: centre}
        else:
            label.owner.xlabel = centre


def overflow_of(scene: Scene, node: Node) -> Box | None:
    """In the frame and from the node's centre, the box of a label too large for its fixed size."""
    box = appearance.label_overflow(scene.graph, node, scene.direction)
    return None if box is None else scene.box_to_frame(box)


def _walls(solids: list[Box], labels: list[_Label], lines: _Lines, width: float) -> list[Box]:
    """A box on either side of the drawing, `width` apart or as near as the drawing lets them."""
    boxes = solids + [
        box_around(label.owner.labels[label.key], *label.size)
        for label in labels
        if isinstance(label.owner, Route) and label.owner.labels and label.key in label.owner.labels
    ]
    xs, ys = zip(*chain(*lines.points, *((box[:2], box[2:]) for box in boxes)), strict=True)
    spare = max(_NODE_GAP, (width - max(xs) + min(xs)) / 2)
    left, right = min(xs) - spare, max(xs) + spare
    return [(left - width, min(ys), left, max(ys)), (right, min(ys), right + width, max(ys))]


def _centres(scene: Scene, boxes: list[Box], labels: list[_Label], lines: _Lines) -> list[Point]:
    from layerdraw.kernels.geometry.grid import Grid
    from layerdraw.kernels.geometry.label_places import KINDS, ROLES, LabelPlaces

    xy = array("d", chain.from_iterable(chain.from_iterable(lines.points)))
    xs, ys = [*xy[::2], *(box[0] for box in boxes)], [*xy[1::2], *(box[1] for box in boxes)]
    bounds = min(xs), min(ys), max(xs), max(ys)
    solids = Grid(len(labels) + len(boxes), bounds, _SMALLEST_CELL)
    for item, box in enumerate(boxes, len(labels)):
        solids.put_box(item, *box)
    # Cells as long as a fraction of the mean line keep the entries linear in the lines.
    span = math.fsum(math.dist(line[0], line[-1]) for line in lines.points) / len(lines.points)
    segments = Grid(len(xy) // 2, bounds, max(_SMALLEST_CELL, span / 16))
    allowance = max(_LEAST_WORK, _ALL_WORK // len(labels))
    places = LabelPlaces(len(labels), _SAMPLES, allowance, solids, segments)
    first = array("i", accumulate(map(len, lines.points), initial=0))
    roles = array("i", [ROLES[role] for role in lines.roles])
    places.set_lines(xy, first, roles, array("d", lines.radii))
    for i, label in enumerate(labels):
        owner, key, size, line = label.owner, label.key, label.size, label.line
        if isinstance(owner, PlacedNode):
            places.describe(i, line, KINDS["outline"], *size, _NODE_GAP)
            continue
        places.describe(i, line, KINDS[_KINDS[key]], *size, LABEL_GAP)
        if owner.labels and key in owner.labels:
            places.propose(i, *owner.labels[key], 0, _PROPOSED)
        elif asked := _asked_place(scene, scene.graph.edges[line], key, lines.points[line]):
            places.propose(i, *asked, _ASKED)
    return places.solve(_ROUNDS)


def _solids(scene: Scene, drawing: Drawing) -> list[Box]:
    """The nodes and the words that are already placed."""
    boxes = []
    for id, node in scene.graph.nodes.items():
        at = drawing.nodes[id]
        boxes.append(box_around((at.x, at.y), at.width, at.height))
        if "fixedsize" in node.attrs and (box := overflow_of(scene, node)):
            boxes.append((at.x + box[0], at.y + box[1], at.x + box[2], at.y + box[3]))
    return boxes + [
        box_around(cluster.label, *size)
        for cluster in drawing.clusters
        if cluster.label and (size := scene.label_size(cluster.subgraph))
    ]


def _lines_of(drawing: Drawing) -> _Lines:
    graph, lines, arrowheads = drawing.graph, _Lines(), []
    for edge, route in zip(graph.edges, drawing.edges, strict=True):
        points = flatten(route.curve)
        if attributes.is_invisible(edge.attrs):
            lines.add(points, "hidden", 0)
            continue
        width = max(0, attributes.number(edge.attrs, "penwidth", 1))
        lines.add(points, "edge", width / 2)
        for arrow, step in zip(arrows_of(edge.attrs, graph.directed), (1, -1), strict=True):
            if arrow:
                length = Arrowhead(arrow, None, None, width).length if width > 1 else arrow.length
                arrowheads.append((points[::step], length, len(arrow.parts)))
    for points, length, parts in arrowheads:
        tip = points[0]
        far = next((point for point in points if math.dist(tip, point) >= length), points[-1])
        base = between(tip, far, length / max(length, math.dist(tip, far)))
        lines.add((between(tip, base, 0.3), base), "arrow", _ARROW_HALF_WIDTH * length / parts)
    for cluster in drawing.clusters:
        box = box_around((cluster.x, cluster.y), cluster.width, cluster.height)
        lines.add(_outline(box), "border", 1)
    return lines


def _asked_place(
    scene: Scene, edge: Edge, key: str, line: Sequence[Point]
) -> tuple[float, float, float] | None:
    """The centre that `labelangle` and `labeldistance` give, and its distance from the end."""
    if _KINDS[key] == "middle" or not ("labelangle" in edge.attrs or "labeldistance" in edge.attrs):
        return None
    (x, y), (u, v) = (line[-1], line[-2]) if key == "headlabel" else line[:2]
    turn = math.radians(attributes.number(edge.attrs, "labelangle", -25))
    # Angles run counter-clockwise on the page, which two of the directions mirror.
    angle = math.atan2(v - y, u - x) + (turn if scene.direction in ("BT", "LR") else -turn)
    away = 10 * max(0, attributes.number(edge.attrs, "labeldistance", 1))
    return round(x + away * math.cos(angle), 1), round(y + away * math.sin(angle), 1), away


def _outline(box: Box) -> list[Point]:
    left, top, right, bottom = box
    return [(left, top), (left, bottom), (right, bottom), (right, top), (left, top)]
