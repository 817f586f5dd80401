"""GML: lists of keys and values. Each node and edge is added to the graph as its list closes."""

from __future__ import annotations

import re
from array import array
from sys import intern

from layerdraw import attributes, limits
from layerdraw.appearance.text import decode_entities
from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.graph import Attrs, Graph, Value
from layerdraw_formats.counting import require_few
from layerdraw_formats.exchange.assembly import Assembly
from layerdraw_formats.exchange.data import EXACT, parse_number
from layerdraw_formats.gml.graphics import take_graphics

# GML has no escape for a quote, yet some writers use \". Before a line's end or ']' it closes.
_STRING = r'"([^"]*(?:(?<=\\)"(?![ \t]*(?:\n|\]|\Z))[^"]*)*)"'
_BARE = r'(?:[^\s\[\]"#][^\s\[\]"]*|#[0-9A-Fa-f]{6,8})(?![^\s\]])'
_TOKEN = re.compile(
    r"\s*(?:"
    rf'([^\s\[\]"#]+)(?:[ \t]+({_BARE})|\s*(?:#.*\n\s*)?(?:(\[)|{_STRING})'
    r"|\s+([-+.0-9][^\s\[\]]*))"
    r"|(\])|(#.*)|(\S|\Z))"
)
_KEY, _WORD, _OPEN, _TEXT, _LATE_WORD, _CLOSE, _COMMENT = range(1, 8)
_IDENTIFYING = frozenset(("id", "source", "target", "gid", "label", "name"))
_STRUCTURAL = _IDENTIFYING | {"graph", "node", "edge", "directed"}
NOT_DATA = ("multigraph", "hierarchic", "isGroup", "root_index")
_NUMBER = re.compile(r"[-+]?(?:\d|\.\d|(?:nan|inf|infinity)$)", re.I)


def read(source: Source) -> list[Graph]:
    """Every top-level graph in the file."""
    for word in ("node", "edge"):
        require_few(source, f"{word}s", word, f" {word} [", rf"{word}(?<!\w{word})\s*\[")
    reader = _Reader(source)
    try:
        reader.read()
    except InputError as error:
        raise error if error.line else source.error(error.cause, reader.offset) from None
    if not reader.graphs:
        raise source.error("the file holds no `graph [ ... ]`", len(source.text))
    return reader.graphs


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

    def read(self) -> None:
        values, prefix = self.header, ""
        keys: dict[str, str] = {}
        for token in _TOKEN.finditer(self.source.text):
            kind = token.lastindex
            if kind == _CLOSE:
                self.offset = token.end() - 1
                values, prefix = self._close(values)
            elif kind == _COMMENT:
                continue
            elif token[_KEY] is None:
                self._end(token)
            else:
                key = keys.get(token[_KEY]) or keys.setdefault(token[_KEY], self._key(token))
                if kind == _OPEN:
                    self.offset = token.start(_KEY)
                    values, prefix = self._open(key, values, prefix)
                    continue
                value: Value = token[kind or 0]
                if kind == _TEXT:
                    value = decode_entities(token[_TEXT].replace('\\"', '"'))
                elif prefix or key not in _IDENTIFYING:
                    value = _typed(token[kind or 0])
                if prefix:
                    key = intern(prefix + key)
                if key in values:
                    self.offset = token.start(_KEY)
                    value = self._repeated(key, values[key], value)
                values[key] = value

    def _key(self, token: re.Match[str]) -> str:
        key = token[_KEY]
        if not (key[0].isalpha() or key[0] == "_"):
            cause = f"expected a key, found {key[:40]!r}; is a value missing, or a pair of quotes?"
            raise self.source.error(cause, token.start(_KEY))
        return intern(key.lower() if key.lower() in _STRUCTURAL else key)

    def _repeated(self, key: str, earlier: Value, value: Value) -> Value:
        """A repeated key is GML's way to write a list."""
        if key in ("id", "source", "target") and self.lists and self.lists[-1][0] != "graph":
            raise InputError(f"this {self.lists[-1][0]} has a second {key}; is a ']' missing?")
        if "." in key or key in ("directed", "gid") or len(str(earlier)) > 1 << 16:
            return f"{earlier}\n{value}"[: 1 << 16] if key == "LabelGraphics.text" else earlier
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
            raise InputError("this node has no id")
        id = _id(id)
        if "node_id" in values:
            self.names[id] = str(values.pop("node_id"))
            if values.get("label") == self.names[id]:
                del values["label"]
        parent = values.pop("gid", None)
        look = take_graphics(values, "node", self._is_yed) if values else None
        _drop_bookkeeping(values)
        self.assembly.add_node(id, values, look, None if parent is None else _id(parent))

    def _edge(self, values: Attrs) -> None:
        if "source" not in values or "target" not in values:
            raise InputError(f"this edge has no {'target' if 'source' in values else 'source'}")
        source, target = _id(values.pop("source")), _id(values.pop("target"))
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
        return assembly.finish(values)


def _typed(word: str) -> Value:
    number = parse_number(word) if _NUMBER.match(word) else None
    return word if number is None else number


def _id(value: Value) -> str:
    """`007`, `+7` and `7.0` are the number 7."""
    text = str(value)
    if text.isalnum() and text[0] != "0":
        return text
    number = re.fullmatch(r"(?:\+|(-))?0*(\d+?)(?:\.0*)?", text) if len(text) < 100 else None
    return (number[1] or "") + number[2] if number else text


def _drop_bookkeeping(values: Attrs) -> None:
    for key in NOT_DATA:
        values.pop(key, None)
