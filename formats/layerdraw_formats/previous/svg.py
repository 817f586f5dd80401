"""The geometry of an SVG picture by layerdraw or Graphviz, alone or in a web page."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator

from layerdraw.appearance.marks import box_around
from layerdraw.appearance.text import printable
from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.geometry import Box, Point
from layerdraw.graph import Graph
from layerdraw.options import DIRECTIONS
from layerdraw.styles.common.previous import Previous, PreviousEdge
from layerdraw_formats.previous.svg_groups import Group, Groups
from layerdraw_formats.previous.svg_note import OPENING, key_of

_ARROW = re.compile("(?=->|--)")
_BASELINE = 4.5
"""How far a line of text's baseline lies below its middle, at the usual size."""
_DRAGGED = 8
"""A node is no longer where the note says if the box of its marks misses that by so much."""


def read(source: Source, graph: Graph) -> Previous:
    picture = Groups(source)
    if not picture.has_graph:
        raise InputError("this picture was not drawn by layerdraw or Graphviz", source.name)
    # A title lacks the characters that XML forbids.
    id_of = {printable(id): id for id in graph.nodes} | {id: id for id in graph.nodes}
    previous = Previous()
    marked: dict[str, Group] = {}
    for group in picture.groups:
        if group.title is None or not (group.figures or group.texts):
            continue
        if group.kind == "node":
            id = id_of.get(group.title, group.title)
            id_of[group.title], marked[id] = id, group
            left, top, right, bottom = _bounds(group)
            previous.centres[id] = (left + right) / 2, (top + bottom) / 2
        elif group.kind == "cluster":
            previous.clusters[group.title] = _bounds(group)
    for group in picture.groups:
        ends = _ends(group.title, id_of) if group.kind == "edge" and group.title else None
        if ends:
            # An edge in several colours, or a merged one, has a path for each.
            route = [point for path in group.paths for point in path]
            previous.edges.append(PreviousEdge(id_of[ends[0]], id_of[ends[1]], route))
    for comment in picture.comments:
        if comment.lstrip().startswith(OPENING):
            try:
                _add_note(comment.strip().removeprefix(OPENING), previous, graph, marked)
            except (ValueError, IndexError):
                at = source.text.find(OPENING)
                raise source.error("the comment that holds the positions is damaged", at) from None
    return previous


def _bounds(group: Group) -> Box:
    """The box of the outlines, or of the text where there is nothing else."""
    points = [point for figure in group.figures for point in figure]
    xs, ys = zip(*(points or [(x, y - _BASELINE) for x, y in group.texts]), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _ends(title: str, names: Container[str]) -> tuple[str, str] | None:
    """The nodes in `tail:port->head:port`. Their names may hold arrows and colons themselves."""
    for arrow in _ARROW.finditer(title):
        tail, head = (
            next((name for name in _without_ports(end) if name in names), None)
            for end in (title[: arrow.start()], title[arrow.start() + 2 :])
        )
        if tail is not None and head is not None:
            return tail, head
    return None


def _without_ports(end: str) -> Iterator[str]:
    for _ in range(3):
        yield end
        end = end.rsplit(":", 1)[0]


def _add_note(note: str, previous: Previous, graph: Graph, marked: dict[str, Group]) -> None:
    header, *records = note.split(";")
    direction, lift = header.split()[0], float(header.split()[1])
    if direction in DIRECTIONS:
        previous.direction = direction
    node_of = {key_of(id): id for id in (*marked, *graph.nodes)}
    cluster_ids = [*previous.clusters, *(each.id or "" for each, _ in graph.walk_subgraphs())]
    cluster_of = {key_of(id): id for id in cluster_ids}
    for record in records:
        kind, key, *words = record.split()
        if kind == "n":
            layer, x, y = words
            id, centre = node_of.get(key, f"\0{key}"), (float(x), float(y) - lift)
            if id not in marked or _is_near(marked[id], centre):
                previous.centres[id], previous.layers[id] = centre, int(layer)
        elif kind == "c" and key in cluster_of:
            across, down, width, height = map(float, words)
            previous.clusters[cluster_of[key]] = box_around((across, down - lift), width, height)
        elif kind == "e" and key in node_of and words and words[0] in node_of:
            numbers = list(map(float, words[1:]))
            route = [(u, v - lift) for u, v in zip(numbers[::2], numbers[1::2], strict=True)]
            previous.edges.append(PreviousEdge(node_of[key], node_of[words[0]], route))
    previous.lower(lift)


def _is_near(group: Group, centre: Point) -> bool:
    """Whether the node is still there. Text or an underline says too little of its node to tell."""
    left, top, right, bottom = _bounds(group)
    across = left - _DRAGGED <= centre[0] <= right + _DRAGGED
    down = top - _DRAGGED <= centre[1] <= bottom + _DRAGGED
    return not group.figures or top == bottom or (across and down)
