"""GML in plain ASCII, with the graphics and groups that yEd reads."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from layerdraw.drawing import Drawing
from layerdraw.errors import warn
from layerdraw.graph import Attrs, Graph
from layerdraw.options import WriteOptions
from layerdraw.reading import collector_paused
from layerdraw_formats.exchange.assembly import IMPLIED
from layerdraw_formats.exchange.data import EXACT, has_exact_label
from layerdraw_formats.exchange.export import Export, Item, Link, decimal
from layerdraw_formats.exchange.look import NO_COLOUR, Look
from layerdraw_formats.gml.graphics import EDGE_FIELDS, LABEL_FIELDS, NODE_FIELDS
from layerdraw_formats.gml.reader import NOT_DATA, SHARED_LABEL, STRUCTURAL
from layerdraw_formats.gml.values import KEYWORDS, readable, spelled
from layerdraw_formats.names import unused_name

_EVERYWHERE = (*NOT_DATA, "graphics", "LabelGraphics", "directed", "graph", "node", "edge")
_SMALL_NUMBER = re.compile(r"0|[1-9][0-9]{0,8}")
_NO_COLOUR_FLAGS = {"fill": "hasFill 0", "outline": "hasOutline 0"}


class _Reserved:
    """The names that data cannot have in one kind of element."""

    def __init__(self, *own: str) -> None:
        self._names = {*_EVERYWHERE, *own}

    def __contains__(self, name: object) -> bool:
        # The reader would take `ID` or `Label` for `id` or `label`.
        lower = str(name).lower()
        return name in self._names or (lower != name and lower in STRUCTURAL)


_RESERVED = {
    "graph": _Reserved("name"),
    # networkx passes data as keyword arguments, and takes `key` for an edge's identity.
    "node": _Reserved("id", "gid", "node_id", "self"),
    "edge": _Reserved("source", "target", "key", "self", IMPLIED),
}


def write_graph(graph: Graph) -> bytes:
    with collector_paused():
        return _Writer(Export(graph, "GML", _RESERVED)).write()


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    with collector_paused():
        return _Writer(Export(drawing, "GML", _RESERVED)).write()


class _Writer:
    def __init__(self, export: Export) -> None:
        self.export = export
        self.items = [*export.nodes.values(), *export.groups.values()]
        is_numbered = all(_SMALL_NUMBER.fullmatch(item.id) for item in self.items)
        self.numbers = {
            item.id: item.id if is_numbered else str(at) for at, item in enumerate(self.items)
        }
        self.stand_ins = _stand_in_labels(self.items)
        self.keys: dict[str, str] = {}
        self.used_keys: dict[str, int] = {}

    def write(self) -> bytes:
        graph = self.export.graph
        edges = []
        pairs = set()
        for link in self.export.links():
            ends = self.numbers[link.source.id], self.numbers[link.target.id]
            pairs.add(ends if graph.directed or ends[0] <= ends[1] else ends[::-1])
            edges.append(self._edge(link, *ends))
        lines = ['Creator "layerdraw"', "graph [", f"  directed {graph.directed:d}"]
        if len(pairs) < len(edges):
            lines.append("  multigraph 1")
        if graph.name:
            lines.append(f"  name {spelled(graph.name)}")
        lines += (f"  {pair}" for pair in self._pairs(self.export.data))
        lines += map(self._node, self.items)
        return "\n".join([*lines, *edges, "]\n"]).encode()

    def _pairs(self, data: Attrs) -> Iterator[str]:
        for name, value in readable(data):
            if name not in self.keys:
                self.keys[name] = unused_name(_key(name), self.used_keys)
                if self.keys[name] != name:
                    warn(f"GML cannot hold the name {name!r}; it became {self.keys[name]!r}")
            yield f"{self.keys[name]} {spelled(value)}"

    def _node(self, item: Item) -> str:
        """Other programs need a number and a label; `node_id` tells our reader what was there."""
        number, data = self.numbers[item.id], item.data
        pairs = [f"id {number}"]
        if number != item.id or "label" not in data:
            pairs.append(f"node_id {spelled(item.id)}")
            if data.get("label") == item.id and not has_exact_label(data):
                data[f"{EXACT}label"] = item.id
        data = {"label": item.id} | data
        if item.id in self.stand_ins:
            data[SHARED_LABEL], data["label"] = data["label"], self.stand_ins[item.id]
        pairs += self._pairs(data)
        box = f"w {decimal(item.size[0])} h {decimal(item.size[1])}"
        if item.centre:
            box = f"x {decimal(item.centre[0])} y {decimal(item.centre[1])} {box}"
        pairs.append(f"graphics [ {box} {_fields(item.look, NODE_FIELDS)} ]")
        anchor = ' anchor "t"' if item.members else ""
        pairs.append(f"LabelGraphics [ {_fields(item.look, LABEL_FIELDS)}{anchor} ]")
        if item.members:
            pairs.append("isGroup 1")
        if item.parent:
            pairs.append(f"gid {self.numbers[item.parent.id]}")
        return _list("node", pairs)

    def _edge(self, link: Link, source: str, target: str) -> str:
        pairs = [f"source {source}", f"target {target}", *self._pairs(link.data)]
        points = "".join([f" point [ x {x:.2f} y {y:.2f} ]" for x, y in link.points])
        line = f" Line [{points} ]" if points else ""
        pairs.append(f"graphics [ {_fields(link.look, EDGE_FIELDS)}{line} ]")
        if points:
            pairs.append(f"edgeAnchor [ {' '.join(_anchors(link))} ]")
        if link.look["label"]:
            pairs.append(f"LabelGraphics [ {_fields(link.look, LABEL_FIELDS)} ]")
        return _list("edge", pairs)


def _stand_in_labels(items: list[Item]) -> dict[str, str]:
    """By id, a `label` made of the id where the true one would not do as networkx's node name."""
    labels = [str(item.data.get("label", item.id)) for item in items]
    # networkx reads these two as an empty list and an empty tuple.
    times = Counter([*labels, *2 * ("[]", "()")])
    used = dict.fromkeys(times, 1)
    return {
        item.id: unused_name(item.id, used)
        for item, label in zip(items, labels, strict=True)
        if times[label] > 1 and (label != item.id or label in ("[]", "()"))
    }


def _list(key: str, pairs: list[str]) -> str:
    return f"  {key} [\n    " + "\n    ".join(pairs) + "\n  ]"


def _anchors(link: Link) -> Iterator[str]:
    """Where the route meets its ends, from -1 to 1 across each."""
    for name, end, at in (("Source", link.source, 0), ("Target", link.target, -1)):
        (x, y), (cx, cy), (width, height) = link.points[at], end.centre or (0, 0), end.size
        yield f"x{name} {2 * (x - cx) / (width or 1):.3f}"
        yield f"y{name} {2 * (y - cy) / (height or 1):.3f}"


def _fields(look: Look, fields: dict[str, str]) -> str:
    return " ".join([_field(key, field, look[field]) for key, field in fields.items()])


@lru_cache(maxsize=1024)
def _field(key: str, field: str, text: str) -> str:
    if text == NO_COLOUR and field in ("fill", "line", "text"):
        return (
            _NO_COLOUR_FLAGS[key] if field == "fill" or key == "outline" else f'{key} "#00000000"'
        )
    if field in ("line_width", "font_size"):
        number = float(text)
        if key == "width":
            return f"{key} {spelled(number)}"
        # yEd and gml2gv take a whole number; Cytoscape's key holds the exact one.
        exact = "" if number.is_integer() else f" outline_width {spelled(number)}"
        return f"{key} {math.ceil(number)}{exact}"
    return f"{key} {spelled(text)}"


def _key(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    key = re.sub(r"[^A-Za-z0-9]", "_", letters)
    is_taken = key != name and (key.lower() in {*STRUCTURAL, *KEYWORDS} or key in _EVERYWHERE)
    return key if key[:1].isalpha() and not is_taken else f"key{key}"
