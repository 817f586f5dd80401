"""GraphML with plain data, which Gephi and networkx read, and graphics, which yEd reads."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from layerdraw.drawing import Drawing
from layerdraw.errors import warn
from layerdraw.graph import Attrs, Graph, Value
from layerdraw.options import WriteOptions
from layerdraw.reading import collector_paused
from layerdraw_formats.exchange.assembly import IMPLIED
from layerdraw_formats.exchange.export import Export, Item, Link, decimal
from layerdraw_formats.exchange.look import NO_COLOUR, Look
from layerdraw_formats.graphml.contents import PORT_NAMES
from layerdraw_formats.graphml.ids import TRUE_ID, is_token, tokens_for
from layerdraw_formats.graphml.yed import FIELDS
from layerdraw_formats.names import unused_name

_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <key id="node_graphics" for="node" yfiles.type="nodegraphics"/>
  <key id="edge_graphics" for="edge" yfiles.type="edgegraphics"/>"""
_SPECIAL = re.compile(r'[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]')
_REFERENCES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"} | {
    blank: f"&#{ord(blank)};" for blank in "\t\n\r"
}
_RESERVED = {"graph": (TRUE_ID,), "node": (TRUE_ID,), "edge": (IMPLIED,)}
_PORTS = (("tailport", "sourceport"), ("headport", "targetport"))


def write_graph(graph: Graph) -> bytes:
    with collector_paused():
        return _Writer(Export(graph, "GraphML", _RESERVED)).write()


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    with collector_paused():
        return _Writer(Export(drawing, "GraphML", _RESERVED)).write()


def _escape(text: str) -> str:
    return _SPECIAL.sub(_reference, text)


def _reference(found: re.Match[str]) -> str:
    if found[0] not in _REFERENCES:
        warn("XML cannot hold control characters; each became U+FFFD")
    return _REFERENCES.get(found[0], "\ufffd")


class _Writer:
    def __init__(self, export: Export) -> None:
        self.export = export
        self.keys: dict[tuple[str, str], tuple[str, set[type]]] = {}
        self.key_ids: dict[str, int] = {}
        items = (*export.nodes.values(), *export.groups.values())
        self.ids = tokens_for([item.id for item in items])
        for item in items:
            if self.ids[item.id] != item.id:
                item.data[TRUE_ID] = item.id
        self.ports: dict[str, dict[str, None]] = {}

    def write(self) -> bytes:
        graph = self.export.graph
        id = tokens_for([graph.name])[graph.name] if graph.name else ""
        if id != graph.name:
            self.export.data[TRUE_ID] = graph.name
        name = f' id="{id}"' if id else ""
        opening = f'  <graph{name} edgedefault="{"un" * (not graph.directed)}directed">'
        # Edges first, since the nodes declare the ports that the edges use.
        edge_ids = [edge.attrs["data_id"] for edge in graph.edges if "data_id" in edge.attrs]
        has_ids = len(set(filter(is_token, edge_ids))) == len(edge_ids)
        edges = [self._edge(link, has_ids) for link in self.export.links()]
        body = [opening, *self._data(self.export.data, "graph", "    "), *self._items(), *edges]
        return "\n".join([_HEAD, *self._key_lines(), *body, "  </graph>\n</graphml>\n"]).encode()

    def _key_lines(self) -> Iterator[str]:
        for (kind, name), (id, types) in self.keys.items():
            type = "string"
            if types == {bool}:
                type = "boolean"
            elif types <= {int, float}:
                type = "double" if float in types else "long"
            type = "int" if type == "long" and name in ("r", "g", "b", "layer_index") else type
            yield f'  <key id="{id}" for="{kind}" attr.name="{_escape(name)}" attr.type="{type}"/>'

    def _data(self, data: Attrs, kind: str, indent: str) -> Iterator[str]:
        for name, value in data.items():
            if (kind, name) not in self.keys:
                # Gephi takes a label, a position and a colour from a key's id.
                wanted = re.sub(r"[^A-Za-z0-9_]", "_", name)[:40] or "data"
                wanted = wanted.replace("_graphics", "graphics")
                self.keys[kind, name] = unused_name(wanted, self.key_ids), set()
            id, types = self.keys[kind, name]
            types.add(float if isinstance(value, float) else type(value))
            text = _text(value)
            space = ' xml:space="preserve"' if text.startswith("&#10;") else ""
            yield f'{indent}<data key="{id}"{space}>{text}</data>'

    def _items(self) -> Iterator[str]:
        stack: list[tuple[Item | None, str]] = [(i, "    ") for i in reversed(self.export.top)]
        while stack:
            item, indent = stack.pop()
            if item is None:
                yield f"{indent}  </graph>\n{indent}</node>"
                continue
            id, inner = self.ids[item.id], indent + "  "
            folder = ' yfiles.foldertype="group"' if item.members else ""
            ports = self.ports.get(item.id, {})
            declared = str(item.data.get(PORT_NAMES, "")).split("\n")
            if all(map(is_token, declared)):
                ports = dict.fromkeys(declared) | ports
                del item.data[PORT_NAMES]
            lines = [
                f'{indent}<node id="{id}"{folder}>',
                # networkx keeps the last `x` that it meets, and the graphics hold a corner.
                f'{inner}<data key="node_graphics">{_node_graphics(item)}</data>',
                *self._data(item.data, "node", inner),
                *(f'{inner}<port name="{port}"/>' for port in ports),
            ]
            if item.members:
                direction = "directed" if self.export.graph.directed else "undirected"
                lines.append(f'{inner}<graph id="{id}:" edgedefault="{direction}">')
                stack += [(None, indent), *((m, inner + "  ") for m in reversed(item.members))]
            else:
                lines.append(f"{indent}</node>")
            yield "\n".join(lines)

    def _edge(self, link: Link, has_ids: bool) -> str:
        data = link.data
        id = f' id="{_text(data.pop("id"))}"' if has_ids and "id" in data else ""
        ends = f'source="{self.ids[link.source.id]}" target="{self.ids[link.target.id]}"'
        for (key, attribute), end in zip(_PORTS, (link.source, link.target), strict=True):
            # Any other port stays data, which is read as the same attribute.
            if key in data and is_token(str(data[key])):
                port = str(data.pop(key))
                self.ports.setdefault(end.id, {})[port] = None
                ends += f' {attribute}="{port}"'
        return "\n".join(
            [
                f"    <edge{id} {ends}>",
                *self._data(data, "edge", "      "),
                f'      <data key="edge_graphics">{_edge_graphics(link)}</data>\n    </edge>',
            ]
        )


def _text(value: Value) -> str:
    if isinstance(value, str):
        return _escape(value)
    text = str(value).lower()
    return {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}.get(text, text)


def _tags(look: Look, *names: str) -> Iterable[str]:
    return (
        _attributes(name, tuple(map(look.__getitem__, FIELDS[name].values()))) for name in names
    )


@lru_cache(maxsize=1024)
def _attributes(element: str, values: Sequence[str]) -> str:
    return " ".join(
        f'{name}="{_escape(value)}"'
        if value != NO_COLOUR or "olor" not in name
        else 'hasColor="false"'
        for name, value in zip(FIELDS[element], values, strict=True)
    )


def _node_graphics(item: Item) -> str:
    box = ""
    if item.centre:
        (x, y), (width, height) = item.centre, item.size
        box = (
            f'<y:Geometry x="{decimal(x - width / 2)}" y="{decimal(y - height / 2)}" '
            f'width="{decimal(width)}" height="{decimal(height)}"/>'
        )
    fill, border, font, shape = _tags(item.look, "Fill", "BorderStyle", "Label", "Shape")
    kind, place = ("GroupNode", "t") if item.members else ("ShapeNode", "c")
    return (
        f"<y:{kind}>{box}<y:Fill {fill}/><y:BorderStyle {border}/>"
        f'<y:NodeLabel {font} modelName="internal" modelPosition="{place}">'
        f"{_escape(item.look['label'])}</y:NodeLabel><y:Shape {shape}/></y:{kind}>"
    )


def _edge_graphics(link: Link) -> str:
    path = ""
    if link.points and link.source.centre and link.target.centre:
        (ax, ay), *bends, (bx, by) = link.points
        (sx, sy), (tx, ty) = link.source.centre, link.target.centre
        path = (
            f'<y:Path sx="{decimal(ax - sx)}" sy="{decimal(ay - sy)}" '
            f'tx="{decimal(bx - tx)}" ty="{decimal(by - ty)}">'
            + "".join([f'<y:Point x="{x:.2f}" y="{y:.2f}"/>' for x, y in bends])
            + "</y:Path>"
        )
    line, arrows, font = _tags(link.look, "LineStyle", "Arrows", "Label")
    text = link.look["label"]
    label = f"<y:EdgeLabel {font}>{_escape(text)}</y:EdgeLabel>" if text else ""
    return (
        f"<y:PolyLineEdge>{path}<y:LineStyle {line}/><y:Arrows {arrows}/>{label}</y:PolyLineEdge>"
    )
