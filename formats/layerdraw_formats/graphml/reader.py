"""GraphML, streamed: each node and edge is dropped from the tree once it has been read."""

from __future__ import annotations

from array import array
from dataclasses import dataclass

from layerdraw.errors import InputError, warn
from layerdraw.files import Source, limits
from layerdraw.graph import Attrs, Graph
from layerdraw_formats.counting import require_few
from layerdraw_formats.exchange.assembly import Assembly
from layerdraw_formats.exchange.data import EXACT
from layerdraw_formats.graphml.contents import Contents, add_xml_attributes
from layerdraw_formats.graphml.events import Element, local_name, stream
from layerdraw_formats.graphml.ids import TRUE_ID
from layerdraw_formats.graphml.keys import Keys, parse_boolean
from layerdraw_formats.names import unused_name

_PORTS = {"sourceport": "tailport", "targetport": "headport"}
_EDGE_ATTRIBUTES = frozenset(("id", "source", "target", "directed", *_PORTS))


def read(source: Source) -> list[Graph]:
    """Every top-level graph in the file."""
    for word in ("node", "edge"):
        require_few(source, f"{word}s", word, f"<{word} ", rf"{word}(?<=[<:]{word})\s")
    keys = Keys()
    graphs = _Reader(source, keys).read()
    return _Reader(source, keys).read() if keys.came_late else graphs


@dataclass(slots=True)
class _Level:
    """An open <graph> element."""

    element: Element
    group: str | None
    directed: bool
    done: Element = None
    """The child read last. The parser may still be adding to the text after it."""


@dataclass(slots=True)
class _Hyperedge:
    id: str
    data: Attrs
    ends: list[dict[str, str]]
    group: str | None


class _Reader:
    def __init__(self, source: Source, keys: Keys) -> None:
        self.source = source
        self.keys = keys
        self.contents = Contents(keys)
        self.levels: list[_Level] = []
        self._start_graph(True)

    def _start_graph(self, directed: bool) -> None:
        self.assembly = Assembly(directed)
        self.hyperedges: list[_Hyperedge] = []
        self.edge_lines = array("I")
        self.names: dict[str, str] = {}
        self.group_data: dict[str, Attrs] = {}

    def read(self) -> list[Graph]:
        graphs = []
        names: dict[str, str] = {}
        levels = self.levels
        readers = {"node": self._node, "edge": self._edge, "hyperedge": self._hyperedge}
        for event, element in stream(self.source, ("key", "graph", *readers)):
            tag = element.tag
            name = names.get(tag) or names.setdefault(tag, local_name(element))
            try:
                if event == "start":
                    if name == "graph":
                        self._open(element)
                elif name in readers:
                    if levels and element.getparent() is levels[-1].element:
                        readers[name](element, levels[-1])
                        _discard(element, levels[-1])
                    elif not _is_in_data(element):
                        around = local_name(element.getparent())
                        raise InputError(f"<{name}> belongs in a <graph>, not in <{around}>")
                elif name == "key":
                    if not _is_in_data(element):
                        self.keys.declare(element)
                elif levels and element is levels[-1].element:
                    level = levels.pop()
                    data, _ = self.contents.read(element, "graph")
                    if not levels:
                        graphs.append(self._finish(element, data))
                    elif level.group is not None:
                        self.group_data[level.group] = data
            except InputError as error:
                line = error.line or element.sourceline
                raise InputError(error.cause, self.source.name, line) from None
        if not graphs:
            raise self.source.error("the file holds no <graph> element", len(self.source.text))
        return graphs

    def _open(self, element: Element) -> None:
        if _is_in_data(element):
            return
        around = self.levels[-1] if self.levels else None
        default = (element.get("edgedefault") or "").strip().lower()
        if default not in ("", "directed", "undirected"):
            raise InputError(f"edgedefault must be directed or undirected, not {default[:40]!r}")
        directed = default == "directed" if default else around is None or around.directed
        group = None
        if around is None:
            self._start_graph(directed)
        else:
            limits.require("nesting", len(self.levels))
            owner = element.getparent()
            group = owner.get("id") if local_name(owner) == "node" else around.group
        self.levels.append(_Level(element, group, directed))

    def _node(self, element: Element, level: _Level) -> None:
        id = element.get("id")
        if id is None:
            raise InputError("a <node> has no id")
        data, look = self.contents.read(element, "node")
        if len(element.keys()) > 1:
            add_xml_attributes(element, data, ("id",))
        if id in self.group_data:
            data = self.group_data.pop(id) | data
        if TRUE_ID in data:
            self.names[id] = str(data.pop(TRUE_ID))
        self.assembly.add_node(id, data, look, level.group)

    def _edge(self, element: Element, level: _Level) -> None:
        given = dict(element.items())
        if "source" not in given or "target" not in given:
            raise InputError(f"an <edge> has no {'target' if 'source' in given else 'source'}")
        data, look = self.contents.read(element, "edge")
        directed: bool | None = level.directed
        if len(given) > 2:
            if "id" in given and "id" not in data:
                data["data_id"] = given["id"]
            for attribute, key in _PORTS.items():
                if attribute in given:
                    data[key] = given[attribute]
            if not _EDGE_ATTRIBUTES.issuperset(given):
                add_xml_attributes(element, data, _EDGE_ATTRIBUTES)
            if "directed" in given and (directed := parse_boolean(given["directed"])) is None:
                raise InputError(f"directed must be true or false, not {given['directed'][:40]!r}")
        self.assembly.add_edge(given["source"], given["target"], data, look, directed)
        self.edge_lines.append(element.sourceline or 0)

    def _hyperedge(self, element: Element, level: _Level) -> None:
        ends = [dict(end.items()) for end in element.iterchildren("{*}endpoint")]
        if any("node" not in end for end in ends):
            raise InputError("an <endpoint> has no node")
        data, _ = self.contents.read(element, "hyperedge")
        self.hyperedges.append(
            _Hyperedge(element.get("id") or "hyperedge", data, ends, level.group)
        )

    def _add_junctions(self, line: int) -> None:
        """A hyperedge is a point, with an edge from each `in` end and to each other end."""
        assembly = self.assembly
        used = dict.fromkeys([*assembly.graph.nodes, *assembly.undeclared()], 1)
        for hyperedge in self.hyperedges:
            junction = unused_name(hyperedge.id, used)
            data = {"xlabel" if key == "label" else key: v for key, v in hyperedge.data.items()}
            assembly.add_node(
                junction, data | {"shape": "point", "label": ""}, None, hyperedge.group
            )
            for end in hyperedge.ends:
                way = end.get("type", "").strip().lower()
                ends = (end["node"], junction) if way == "in" else (junction, end["node"])
                port = "tailport" if way == "in" else "headport"
                attrs: Attrs = {port: end["port"]} if "port" in end else {}
                if way not in ("in", "out") and assembly.graph.directed:
                    attrs["dir"] = "none"
                assembly.add_edge(*ends, attrs, None, True if way in ("in", "out") else None)
                self.edge_lines.append(line)

    def _finish(self, element: Element, data: Attrs) -> Graph:
        assembly = self.assembly
        if self.hyperedges:
            self._add_junctions(element.sourceline or 0)
        missing = assembly.undeclared()
        for id in missing:
            assembly.add_node(id, {}, None, None)
        if missing:
            id, edge = next(iter(missing.items()))
            others = f", as were {len(missing) - 1:,} more" if len(missing) > 1 else ""
            place = f"{self.source.name}:{self.edge_lines[edge]}"
            warn(f"{place}: an edge names {id[:60]!r}, which no <node> declares; added{others}")
        strict = data.pop(f"{EXACT}strict", False)
        name = str(data.pop(TRUE_ID, element.get("id", "")))
        assembly.rename(self.names)
        graph = assembly.finish(data)
        graph.name, graph.strict = name, strict is True
        element.clear(keep_tail=True)
        return graph


def _discard(element: Element, level: _Level) -> None:
    if level.done is not None:
        level.done.clear()
        level.element.remove(level.done)
    level.done = element


def _is_in_data(element: Element) -> bool:
    """Data may hold any XML, with elements that happen to have GraphML's names."""
    return next(element.iterancestors("{*}data", "{*}default"), None) is not None
