"""What each subtree needs, worked out once for all the subtrees that need the same."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Generic, Protocol, TypeVar

from layerdraw.recognize.pathwidth import RootedForest

_SERIAL_BITS = 32


class Needs(Protocol):
    @property
    def exposed(self) -> int:
        """The layers needed with the subtree's root on the outermost one."""

    @property
    def free(self) -> int:
        """The layers needed with the root anywhere on a path that runs from side to side."""


Kind = TypeVar("Kind", bound=Needs)


class KindTable(ABC, Generic[Kind]):
    """A kind for each node's subtree, which depends only on its few neediest children."""

    CHILDREN_THAT_MATTER: int

    def __init__(self, forest: RootedForest) -> None:
        self.forest = forest
        # Codes sort as `exposed` does.
        self.codes = [0] * len(forest.parent)
        self.kinds: dict[int, Kind] = {}
        self._code_of_kind: dict[Kind, int] = {}
        self._code_of_children: dict[tuple[int, ...], int] = {}
        for node in reversed(forest.order):
            self.update(node)

    @abstractmethod
    def join(self, children: Sequence[Kind]) -> Kind:
        """The kind of a subtree, from those of its root's children, neediest first."""

    def __getitem__(self, node: int) -> Kind:
        return self.kinds[self.codes[node]]

    def neediest_codes(self, node: int) -> tuple[int, ...]:
        codes = sorted(map(self.codes.__getitem__, self.forest.children[node]), reverse=True)
        return tuple(codes[: self.CHILDREN_THAT_MATTER])

    def update(self, node: int) -> None:
        key = self.neediest_codes(node)
        code = self._code_of_children.get(key)
        if code is None:
            kind = self.join([self.kinds[child] for child in key])
            fresh = kind.exposed << _SERIAL_BITS | len(self.kinds)
            code = self._code_of_children[key] = self._code_of_kind.setdefault(kind, fresh)
            self.kinds[code] = kind
        self.codes[node] = code
