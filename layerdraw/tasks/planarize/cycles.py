"""Read and check the cycles that stand for parts."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

from layerdraw.errors import InputError
from layerdraw.files import load
from layerdraw.graph import Graph

_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*)"|([^\s,"][^\s,]*)|"')
_SHOWN_PINS = 8
_Item = TypeVar("_Item")


def read_cycles(path: str, graph: Graph) -> list[list[str]]:
    """One part a line: its pins, clockwise, between spaces or commas. `#` starts a comment.

    A name that holds a space or a comma goes in double quotes.
    """
    source = load(path)
    checker = _Checker(graph, source.name)
    for number, line in enumerate(source.text.split("\n"), 1):
        if pins := list(_pins(line, graph, source.name, number)):
            checker.add(pins, number)
    return checker.cycles


def _pins(line: str, graph: Graph, file: str, number: int) -> Iterator[str]:
    for token in _TOKEN.finditer(line):
        quoted, bare = token.groups()
        if quoted is not None:
            yield quoted if quoted in graph.nodes else re.sub(r'\\(["\\])', r"\1", quoted)
        elif bare is None:
            raise InputError("a quoted name is not closed", file, number)
        elif bare.startswith("#") and bare not in graph.nodes:
            return
        else:
            yield bare


def resolve_cycles(graph: Graph, cycles: Iterable[Iterable[Hashable]]) -> list[list[str]]:
    """The ids of pins that are named by the caller's objects or by their ids."""
    checker = _Checker(graph, None)
    for cycle in _listed(cycles, "cycles must be a list of lists of nodes"):
        checker.add(_listed(cycle, "each cycle must be a list of nodes"), None)
    return checker.cycles


def _listed(items: Iterable[_Item], rule: str) -> list[_Item]:
    if isinstance(items, str | bytes | set | frozenset) or not isinstance(items, Iterable):
        raise InputError(f"{rule}, not {type(items).__name__}")
    return list(items)


class _Checker:
    def __init__(self, graph: Graph, file: str | None) -> None:
        self.cycles: list[list[str]] = []
        self._graph = graph
        self._file = file
        self._id_of = {node: id for id, node in graph.objects.items()}
        self._owner: dict[str, str] = {}

    def add(self, pins: Sequence[Hashable], line: int | None) -> None:
        shown = " ".join(map(str, pins[:_SHOWN_PINS])) + " ..." * (len(pins) > _SHOWN_PINS)
        name = f"cycle ({shown})"

        def fault(cause: str) -> InputError:
            return InputError(f"{name} {cause}", self._file, line)

        ids: dict[str, None] = {}
        for pin in pins:
            id = self._id_of.get(pin, str(pin)) if isinstance(pin, Hashable) else None
            if id is None or id not in self._graph.nodes:
                raise fault(f"names {pin!r}, which is not a node")
            if id in ids:
                raise fault(f"names {pin!r} twice")
            if id in self._owner:
                raise fault(f"shares the node {pin!r} with {self._owner[id]}")
            ids[id] = None
        if len(ids) < 3:
            raise fault("is too short: a part needs at least three pins")
        self._owner.update(dict.fromkeys(ids, name if line is None else f"{name} on line {line}"))
        self.cycles.append(list(ids))
