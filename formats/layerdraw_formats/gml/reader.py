"""GML: lists of keys and values. Each node and edge is added to the graph as its list closes."""

from __future__ import annotations

import re
from array import array
from sys import intern

from layerdraw.appearance.text import decode_entities
from layerdraw.errors import InputError, warn
from layerdraw.files import Source, limits
from layerdraw.graph import Attrs, Graph, Value, attributes
from layerdraw_formats.counting import require_few
from layerdraw_formats.exchange.assembly import Assembly
from layerdraw_formats.exchange.data import EXACT, has_exact_label
from layerdraw_formats.gml.graphics import take_graphics
from layerdraw_formats.gml.tokens import CLOSE, COMMENT, KEY, OPEN, TEXT, TOKEN, as_id, typed
from layerdraw_formats.names import unused_name

_IDENTIFYING = frozenset(("id", "source", "target", "gid", "label", "name"))
STRUCTURAL = _IDENTIFYING | {"graph", "node", "edge", "directed"}
NOT_DATA = ("multigraph", "hierarchic", "isGroup", "root_index")
SHARED_LABEL = f"{EXACT}shared_label"
"""A node's true label, where others have it too and `label` holds a name that is its own."""
_GRAPH_LINE = re.compile(r"^[ \t]*graph\s*\[", re.I | re.M)
_LONGEST_HEADER = _LONGEST_LIST = 1 << 16


def read(source: Source) -> list[Graph]:
    """Every top-level graph in the file."""
    for word in ("node", "edge"):
        require_few(source, f"{word}s", word, f" {word} [", rf"{word}(?<!\w{word})\s*\[")
    reader = _Reader(source)
    try:
        reader.read(_header_end(source))
    except InputError as error:
        raise error if error.line else source.error(error.cause, reader.offset) from None
    if not reader.graphs:
        raise source.error("the file holds no `graph [ ... ]`", len(source.text))
    return reader.graphs


def _header_end(source: Source) -> int:
    """Where to start: past the lines before `graph [` if they are not GML's keys and values."""
    graph = _GRAPH_LINE.search(source.text, 0, _LONGEST_HEADER)
    if graph is None or "[" in source.text[: graph.start()]:
        return 0
    try:
        _Reader(Source(source.text[: graph.start()])).read(0)
    except InputError:
        line = source.line_at(graph.start())
        warn(f"{source.name}:{line}: what comes before the graph is not GML, and was skipped")
        return graph.start()
    return 0


class _Reader:
    """The values of a list inside a node or an edge go to it with a prefix: `graphics.fill`."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.offset = 0
        self.graphs: list[Graph] = []
        self.header: Attrs = {}
        # For each open list: its role, its position, and the values and prefix around it.
        self.lists: list[tuple[str, int, Attrs, str]] = []
        self._start_graph()

    def _start_graph(self) -> None:
        self.assembly = Assembly(directed=False)
        self.edge_offsets = array("Q")
        self.names: dict[str, str] = {}
        self.unnamed: list[str] = []

    def read(self, start: int) -> None:
        values, prefix = self.header, ""
        keys: dict[str, str] = {}
        for token in TOKEN.finditer(self.source.text, start):
            kind = token.lastindex
            if kind == CLOSE:
                self.offset = token.end() - 1
                values, prefix = self._close(values)
            elif kind == COMMENT:
                continue
            elif token[KEY] is None:
                self._end(token)
            else:
                key = keys.get(token[KEY]) or keys.setdefault(token[KEY], self._key(token))
                if kind == OPEN:
                    self.offset = token.start(KEY)
                    values, prefix = self._open(key, values, prefix)
                    continue
                value: Value = token[kind or 0]
                if kind == TEXT:
                    value = self._string(token)
                elif prefix or key not in _IDENTIFYING:
                    value = typed(token[kind or 0])
                if prefix:
                    key = intern(prefix + key)
                if key in values:
                    self.offset = token.start(KEY)
                    value = self._repeated(key, values[key], value)
                values[key] = value

    def _string(self, token: re.Match[str]) -> str:
        string, end = token[TEXT], token.end()
        if string[-1:] in ("", " ", "(") and self.source.text[end : end + 1].isalnum():
            raise self.source.error("a quote inside a string must be written &quot;", end)
        return decode_entities(string.replace('\\"', '"'))

    def _key(self, token: re.Match[str]) -> str:
        key = token[KEY]
        if not (key[0].isalpha() or key[0] == "_"):
            cause = f"expected a key, found {key[:40]!r}; is a value missing, or a pair of quotes?"
            raise self.source.error(cause, token.start(KEY))
        return intern(key.lower() if key.lower() in STRUCTURAL else key)

    def _repeated(self, key: str, earlier: Value, value: Value) -> Value:
        """A repeated key is GML's way to write a list."""
        if key in ("id", "source", "target") and self.lists and self.lists[-1][0] != "graph":
            raise InputError(f"this {self.lists[-1][0]} has a second {key}; is a ']' missing?")
        if key in ("directed", "gid") or ("." in key and key != "LabelGraphics.text"):
            return earlier
        if len(str(earlier)) > _LONGEST_LIST:
            warn(f"the list {key[:40]!r} was cut after {_LONGEST_LIST:,} characters")
            return earlier
        if key == "LabelGraphics.text":
            return f"{earlier}\n{value}"
        return value if earlier == "_networkx_list_start" else f"{earlier}, {value}"

    def _open(self, key: str, values: Attrs, prefix: str) -> tuple[Attrs, str]:
        around = self.lists[-1][0] if self.lists else None
        if len(self.lists) > 4:
            limits.require("nesting", len(self.lists))
        if key == "graph" and around is None:
            self._start_graph()
        elif key in ("node", "edge", "graph") and around in ("node", "edge"):
            raise InputError(f"this {key} is inside another {around}; is a ']' missing?")
        elif key in ("node", "edge") and around is None:
            raise InputError(f"this {key} is outside the graph; is there a ']' too many?")
        elif key not in ("node", "edge") or around != "graph":
            if key == "rootcluster":
                warn("OGDF's `rootcluster` is not read; give the members of a group a `gid`")
            self.lists.append(("list", self.offset, values, prefix))
            return values, f"{prefix}{key}."
        self.lists.append((key, self.offset, values, prefix))
        return {}, ""

    def _close(self, values: Attrs) -> tuple[Attrs, str]:
        if not self.lists:
            raise InputError("this ']' closes nothing")
        role, self.offset, around, prefix = self.lists.pop()
        if role == "edge":
            self._edge(values)
        elif role == "node":
            self._node(values)
        elif role == "graph":
            self.graphs.append(self._graph(values))
        return around, prefix

    def _end(self, token: re.Match[str]) -> None:
        text, start = self.source.text, token.end() - len(token[0].strip())
        word = text[start : start + 40].split()[:1]
        if start < len(text) and not re.compile(r'[^\s\[\]"]*\s*(?:"[^"]*)?\Z').match(text, start):
            cause = f"expected a key and its value, found {word[0]!r}; put text in quotes"
            raise self.source.error(cause, start)
        if '"' in text[start:]:
            raise self.source.error("the string that starts here has no closing quote", start)
        if self.lists:
            line = self.source.line_at(self.lists[-1][1])
            raise self.source.error(f"the file ends before the '[' of line {line} is closed", start)
        if word:
            raise self.source.error(f"the key {word[0]!r} has no value", start)

    def _node(self, values: Attrs) -> None:
        id = values.pop("id", None)
        if id is None and (id := values.get("label", values.get("name"))) is None:
            # No edge can name it. No file holds a zero byte, so this is free until the end.
            id = f"\0{len(self.unnamed)}"
            self.unnamed.append(id)
        id = as_id(id)
        if SHARED_LABEL in values:
            values["label"] = values.pop(SHARED_LABEL)
        if "node_id" in values:
            self.names[id] = str(values.pop("node_id"))
            if values.get("label") == self.names[id] and not has_exact_label(values):
                del values["label"]
        parent = values.pop("gid", None)
        look = take_graphics(values, "node", self._is_yed) if values else None
        _drop_bookkeeping(values)
        self.assembly.add_node(id, values, look, None if parent is None else as_id(parent))

    def _edge(self, values: Attrs) -> None:
        if "source" not in values or "target" not in values:
            raise InputError(f"this edge has no {'target' if 'source' in values else 'source'}")
        source, target = as_id(values.pop("source")), as_id(values.pop("target"))
        look = directed = None
        if values:
            if "directed" in values:
                directed = attributes.flag({"directed": values.pop("directed")}, "directed")
            look = take_graphics(values, "edge", self._is_yed)
            _drop_bookkeeping(values)
        self.assembly.add_edge(source, target, values or {}, look, directed)
        self.edge_offsets.append(self.offset)

    @property
    def _is_yed(self) -> bool:
        return self.header.get("Creator") == "yFiles"

    def _graph(self, values: Attrs) -> Graph:
        assembly = self.assembly
        for id, edge in assembly.undeclared().items():
            cause = f"this edge names the node {id[:60]!r}, which the file does not have"
            raise self.source.error(cause, self.edge_offsets[edge])
        assembly.graph.directed = attributes.flag(values, "directed")
        assembly.graph.name = str(values.pop("name", ""))
        assembly.graph.strict = values.pop(f"{EXACT}strict", 0) == 1
        values.pop("directed", None)
        if values.get("label") == "":
            del values["label"]
        _drop_bookkeeping(values)
        assembly.rename(self.names)
        if self.unnamed:
            used = dict.fromkeys(assembly.graph.nodes, 1)
            assembly.rename({id: unused_name("node", used) for id in self.unnamed})
        return assembly.finish(values)


def _drop_bookkeeping(values: Attrs) -> None:
    for key in NOT_DATA:
        values.pop(key, None)
