"""A comment in our SVG with what `like` cannot see in the picture.

It holds the direction, the height (which the picture subtracts from each y), each node's layer and
exact centre, each cluster's box, and the routes of invisible edges. An id stands as its CRC-32, so
that no text of the user's needs escaping, and the name of an invisible node stays out of the file.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from zlib import crc32

from layerdraw.drawing import Drawing
from layerdraw.graph.attributes import is_invisible

OPENING = "layerdraw positions"


def key_of(id: str) -> str:
    return f"{crc32(id.encode(errors='replace')):08x}"


def note(drawing: Drawing) -> str:
    records = "".join(_records(drawing))
    return f"<!-- {OPENING} {drawing.direction} {drawing.height:.10g}{records} -->"


def _records(drawing: Drawing) -> Iterator[str]:
    for id, node in drawing.nodes.items():
        yield f";n {key_of(id)} {node.layer:d} {node.x:.10g} {node.y:.10g}"
    for box in drawing.clusters:
        yield f";c {key_of(box.id)} {_words((box.x, box.y, box.width, box.height))}"
    for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True):
        if edge.attrs and is_invisible(edge.attrs) and not route.implied:
            points = _words(value for point in route.points for value in point)
            yield f";e {key_of(edge.source)} {key_of(edge.target)} {points}"


def _words(numbers: Iterable[float]) -> str:
    return " ".join(f"{round(number, 2):.10g}" for number in numbers)
