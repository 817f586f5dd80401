"""The labels of edges and clusters. One that an edge runs through gets a plate behind it."""

from __future__ import annotations

from collections.abc import Iterator

from layerdraw.appearance import polygons
from layerdraw.appearance.grid import BoxGrid
from layerdraw.appearance.grounds import Grounds
from layerdraw.appearance.labels import label_of
from layerdraw.appearance.marks import Figure, Mark, Pen, box_around, corners, inset
from layerdraw.appearance.text import Ground, Label
from layerdraw.appearance.theme import Colour
from layerdraw.drawing import Drawing
from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import flatten
from layerdraw.graph import Edge, Subgraph, attributes

# A line may touch the blank rim of a label's box.
_RIM = (0.5, 1.5)
_PLATE_OPACITY = "e0"


class Captions:
    def __init__(self, drawing: Drawing, grounds: Grounds) -> None:
        self._grounds = grounds
        self._placed: dict[tuple[int, str], tuple[Label, Box]] = {}
        for owner, key, centre in _centres(drawing):
            label = label_of(drawing.graph, owner, key)
            self._placed[id(owner), key] = label, box_around(centre, label.width, label.height)
        keys = list(self._placed)
        boxes = [inset(box, *_RIM) for _, box in self._placed.values()]
        self._crossed = {keys[number] for number in _crossed(drawing, boxes)}
        self._crossed_owners = {owner for owner, _ in self._crossed}

    def is_crossed(self, owner: Edge | Subgraph) -> bool:
        return id(owner) in self._crossed_owners

    def box(self, owner: Edge | Subgraph, key: str) -> Box:
        return self._placed[id(owner), key][1]

    def marks(self, owner: Edge | Subgraph, key: str, pen: Pen) -> list[Mark]:
        label, box = self._placed[id(owner), key]
        area = self._grounds.at(((box[0] + box[2]) / 2, (box[1] + box[3]) / 2))
        marks = label.marks(box, Ground(area.backdrop, pen))
        if (id(owner), key) not in self._crossed or not marks:
            return marks
        veil = Colour(*(side + _PLATE_OPACITY for side in area.shown))
        return [Figure(*polygons.rounded(corners(inset(box, -1.5, 0))), Pen(None, veil)), *marks]


def _centres(drawing: Drawing) -> Iterator[tuple[Edge | Subgraph, str, Point]]:
    for cluster in drawing.clusters:
        if cluster.label:
            yield cluster.subgraph, "label", cluster.label
    for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True):
        if route.labels:
            yield from ((edge, key, centre) for key, centre in route.labels.items())


def _crossed(drawing: Drawing, boxes: list[Box]) -> Iterator[int]:
    if boxes:
        grid = BoxGrid(boxes)
        for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True):
            if not (route.implied or attributes.is_invisible(edge.attrs)):
                yield from grid.met_by(flatten(route.curve))
