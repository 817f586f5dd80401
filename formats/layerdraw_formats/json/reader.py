"""The JSON format `layerdraw/1`, and the node-link JSON of networkx and D3."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any

from layerdraw.appearance import plain_label
from layerdraw.errors import InputError
from layerdraw.files import Source, limits
from layerdraw.graph import Attrs, Edge, Escaped, Graph, Html, Node, Subgraph, Value
from layerdraw_formats import counting
from layerdraw_formats.exchange.data import from_data
from layerdraw_formats.json.document import FORMAT, Record
from layerdraw_formats.vetting import VETTED, is_acceptable

_KINDS = {list: "a list", dict: "an object", bool: "true or false", str: "a string"}
_GAP = re.compile(r"\}\s*,\s*\{")
_LIST_END = re.compile(r"\}\s*\]")
_STRUCTURE = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[][{}]')


def read(source: Source) -> Graph:
    if len(source.text) >= counting.WORTH_COUNTING:
        _require_short_lists(source.text)
    try:
        document = json.loads(source.text, strict=False)
    except json.JSONDecodeError as error:
        raise source.error(f"not valid JSON: {_cause(error)}", error.pos) from None
    except RecursionError:
        raise source.error("the JSON is nested too deeply to be a graph", 0) from None
    except ValueError:
        raise source.error("the JSON holds a number with thousands of digits", 0) from None
    reader = _Reader()
    try:
        return reader.read(document)
    except InputError as error:
        raise source.error(error.cause, _offset(source.text, *reader.place)) from None


def _cause(error: json.JSONDecodeError) -> str:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :].rstrip()
    if not rest or error.msg.startswith("Unterminated"):
        return "it ends too early; is it cut off?"
    if "trailing comma" in error.msg or (before.endswith(",") and rest[0] in "]}"):
        return "no comma may follow the last item"
    return "it cannot hold comments" if rest.startswith(("//", "/*", "#")) else error.msg.lower()


def _require_short_lists(text: str) -> None:
    """Count what parts one object from the next, which is many times quicker than parsing."""
    for name, key in (("nodes", "nodes"), ("edges", "edges"), ("edges", "links")):
        opening = re.search(rf'"{key}"\s*:\s*\[\s*\{{', text)
        gap = opening and _GAP.search(text, opening.end())
        if gap and text.count(gap[0], gap.start()) >= limits.limit(name):
            closing = _LIST_END.search(text, opening.end() if opening else 0)
            end = closing.start() if closing else len(text)
            limits.require(name, text.count(gap[0], gap.start(), end) + 1)


def _offset(text: str, key: str, position: int) -> int:
    """Where an item of a top-level list starts. The parser keeps no places, so look for it."""
    depth = 0
    last_key = None
    for token in _STRUCTURE.finditer(text) if key else ():
        if token[0] in "[{":
            depth += 1
            if depth == 3 and last_key == key and (position := position - 1) < 0:
                return token.start()
        elif token[0] in "]}":
            depth -= 1
        elif depth == 1:
            last_key = token[0][1:-1]
    return 0


class _Reader:
    def __init__(self) -> None:
        self.place = "", 0
        self.graph = Graph()
        self.is_ours = True
        self.id_of_name: dict[str, str | None] = {}

    def read(self, document: Any) -> Graph:
        if not isinstance(document, dict) or "nodes" not in document:
            raise InputError('this JSON is not a graph: it has no list of "nodes"')
        if document.get("format", FORMAT) != FORMAT:
            raise InputError(f"unknown format {str(document['format'])[:40]!r}; expected {FORMAT}")
        self.is_ours = "format" in document
        graph = self.graph
        graph.directed = _member(document, "directed", True)
        graph.strict = _member(document, "strict", False)
        graph.name = _member(document, "name", "")
        graph.attrs = self._attributes(document if self.is_ours else document.get("graph"), "graph")
        if (direction := _member(document, "direction", "TB")) != "TB":
            graph.attrs["rankdir"] = direction
        if not self.is_ours and "links" not in document and "edges" not in document:
            for key, value in document.items():
                if key != "nodes" and isinstance(value, list) and value:
                    raise InputError(
                        f'the edges must be in "edges" or "links", not in {key[:40]!r}'
                    )
        for position, record in enumerate(self._records(document, "nodes")):
            self._node(record, position)
        for record in self._records(document, "links" if "links" in document else "edges"):
            ends = self._node_id(record, "source"), self._node_id(record, "target")
            graph.edges.append(Edge(*ends, self._attributes(record, "edge")))
        self._subgraphs(document)
        return graph

    def _records(self, document: Record, key: str) -> Iterator[Record]:
        self.place = "", 0
        records: list[Any] = _member(document, key, [])
        limits.require("nodes" if key == "nodes" else "edges", len(records))
        for position, record in enumerate(records):
            self.place = key, position
            if key == "nodes" and isinstance(record, str | int):
                record = {"id": record}
            if not isinstance(record, dict):
                raise InputError(f'item {position + 1} of "{key}" must be an object')
            # Each record is freed as soon as the graph holds it.
            records[position] = None
            yield record

    def _node(self, record: Record, position: int) -> None:
        # D3's oldest form has no ids, and its links name nodes by position or by name.
        id = _id(record.pop("id", None if self.is_ours else position), "a node's id")
        if not self.is_ours and isinstance(name := record.get("name"), str):
            self.id_of_name[name] = None if name in self.id_of_name else id
        if id in self.graph.nodes:
            raise InputError(f"two nodes have the id {id[:60]!r}")
        attrs = self._attributes(record, "node")
        self.graph.nodes[id] = Node(id, attrs)
        if self.is_ours:
            label = None if "label" in attrs else record.get("label")
            if label not in (id, None) and label != plain_label(self.graph, Node(id, attrs)):
                attrs["label"] = str(label)
            for key, name in (("x", "x"), ("y", "y"), ("layer", "layer_index")):
                if isinstance(record.get(key), int | float):
                    attrs[name] = record[key]

    def _node_id(self, record: Record, end: str) -> str:
        return self._known(_id(record.pop(end, None), f"an edge's {end}"))

    def _known(self, id: str) -> str:
        if id in self.graph.nodes:
            return self.graph.nodes[id].id
        if (named := self.id_of_name.get(id)) is None:
            raise InputError(f'{id[:60]!r} is not among the "nodes"')
        return named

    def _attributes(self, record: Any, kind: str) -> Attrs:
        if not record or not isinstance(record, dict):
            return {}
        if not self.is_ours:
            return from_data({k: v for k, v in record.items() if isinstance(v, Value)}, kind)
        attrs = {key: _value(v) for key, v in _member(record, "attributes", {}).items()}
        if kind != "node" and record.get("label") and "label" not in attrs:
            attrs["label"] = str(record["label"])
        if record.get("invisible") is True and record.get("implied") is not True:
            attrs.setdefault("style", "invis")
        if VETTED.isdisjoint(attrs):
            return attrs
        return {key: value for key, value in attrs.items() if is_acceptable(key, value)}

    def _subgraphs(self, document: Record) -> None:
        """`subgraphs` is exact. With only `clusters`, a parent is named by its id."""
        key = "subgraphs" if "subgraphs" in document else "clusters"
        earlier: dict[str, tuple[Subgraph, int]] = {}
        for position, record in enumerate(self._records(document, key) if self.is_ours else ()):
            id = None if record.get("id") is None else _id(record["id"], "a subgraph's id")
            members = [self._known(_id(node, "a member")) for node in _member(record, "nodes", [])]
            is_cluster = _member(record, "cluster", key == "clusters")
            subgraph = Subgraph(id, self._attributes(record, "graph"), members, [], is_cluster)
            parent = record.get("parent")
            if parent is not None and str(parent) not in earlier:
                raise InputError(f"the parent {str(parent)[:60]!r} must be listed before its child")
            holder, depth = (self.graph, 0) if parent is None else earlier[str(parent)]
            limits.require("nesting", depth + 1)
            holder.subgraphs.append(subgraph)
            earlier[str(id if key == "clusters" else position)] = subgraph, depth + 1


def _member(record: Record, key: str, default: Any) -> Any:
    value = record.get(key)
    if value is not None and type(value) is not type(default):
        raise InputError(f'"{key}" must be {_KINDS[type(default)]}')
    return default if value is None else value


def _id(value: object, what: str) -> str:
    if isinstance(value, list) and all(isinstance(part, Value) for part in value):
        return str(tuple(value))
    if not isinstance(value, Value):
        raise InputError(f"{what} must be a string or a number")
    return str(value)


def _value(value: object) -> Value:
    if isinstance(value, Value):
        return value
    if isinstance(value, dict) and len(value) == 1:
        ((tag, text),) = value.items()
        if tag in ("html", "escaped") and isinstance(text, str):
            return Html(text) if tag == "html" else Escaped(text)
        if tag == "number" and text in ("nan", "inf", "-inf"):
            return float(text)
    raise InputError("an attribute must be a string, a number, true or false")
