"""GraphML's keys: the names, types and defaults of data."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from sys import intern

from layerdraw.errors import InputError, warn
from layerdraw.graph import Attrs, Value
from layerdraw_formats.exchange.data import parse_number
from layerdraw_formats.graphml.events import Element, text_of

_BOOLEANS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


def parse_boolean(text: str) -> bool | None:
    return _BOOLEANS.get(text.strip().lower())


_PARSERS: dict[str, Callable[[str], Value | None]] = {
    **dict.fromkeys(("int", "integer", "long", "short", "float", "double"), parse_number),
    **dict.fromkeys(("boolean", "bool"), parse_boolean),
}


@dataclass(frozen=True, slots=True)
class Key:
    name: str
    parse: Callable[[str], Value | None] | None = None

    def value(self, element: Element) -> Value:
        """A value that is not of its key's type is kept as text."""
        text = text_of(element)
        if self.parse is not None:
            parsed = self.parse(text)
            return text.strip() if parsed is None else parsed
        is_indented = text[:1] == "\n" and element.get(_SPACE) != "preserve"
        return text.strip() if is_indented else text


class Keys:
    def __init__(self) -> None:
        self._by_scope: dict[tuple[str, str], Key] = {}
        self._by_id: dict[str, Key] = {}
        self._defaults: dict[str, Attrs] = {}
        self._is_used = False
        self.came_late = False
        """Whether a key was declared after data that it may apply to."""

    def declare(self, element: Element) -> None:
        name = element.get("attr.name") or element.get("name")
        id = element.get("id", name)
        if id is None:
            raise InputError("a <key> has no id")
        type = (element.get("attr.type") or element.get("type") or "").strip().lower()
        key = Key(intern((name or id).strip()), _PARSERS.get(type))
        scope = (element.get("for") or "all").strip().lower()
        self.came_late |= self._is_used and (scope, id) not in self._by_scope
        earlier = self._by_scope.setdefault((scope, id), key)
        if earlier.name != key.name:
            raise InputError(f"the key {id!r} is declared as {earlier.name!r} and as {key.name!r}")
        self._by_id.setdefault(id, key)
        defaults = [key.value(e) for e in element.iterchildren("{*}default") if not len(e)]
        if len(set(defaults)) > 1:
            warn(f"the key {key.name!r} has several defaults; using the first")
        for kind in ("node", "edge", "graph") if scope == "all" else (scope,):
            if defaults and defaults[0] != "":
                self._defaults.setdefault(kind, {}).setdefault(key.name, defaults[0])

    def defaults(self, kind: str) -> Attrs:
        self._is_used = True
        return self._defaults[kind].copy() if kind in self._defaults else {}

    def find(self, kind: str, id: str) -> Key:
        """An undeclared key is text, named by its id."""
        key = self._by_scope.get((kind, id)) or self._by_scope.get(("all", id))
        return key or self._by_id.get(id) or Key(intern(id))
