"""Which leaves of two trees belong together."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from layerdraw import files
from layerdraw.errors import InputError, warn
from layerdraw.files.tables import plain
from layerdraw.solvers.ordering.trees import Link
from layerdraw.tasks.tanglegram.leaf_map import pairs_in
from layerdraw.tasks.tanglegram.phylogeny import Phylogeny

_Pair = tuple[object, object, int | None]
"""The names of two leaves, and their line in a file."""

_MOST_NAMED = 5


class _Leaves:
    """Finds a leaf by the caller's object, by its id, or by a looser spelling of that."""

    def __init__(self, phylogeny: Phylogeny) -> None:
        self.phylogeny = phylogeny
        graph, ids = phylogeny.graph, phylogeny.ids
        named = [n for n in phylogeny.tree.leaves() if graph.nodes[ids[n]].attrs.get("label") != ""]
        self.exact = {graph.object_of(ids[leaf]): leaf for leaf in named}
        self.loose: dict[str, list[int]] = {}
        for leaf in named:
            self.loose.setdefault(_loosely(ids[leaf]), []).append(leaf)

    def find(self, name: object) -> int | None:
        if isinstance(name, Hashable) and name in self.exact:
            return self.exact[name]
        found = self.loose.get(_loosely(str(name)), [])
        return found[0] if len(found) == 1 else None

    def has(self, name: str) -> bool:
        return self.find(name) is not None

    def require(self, name: object, file: str | None, line: int | None) -> int:
        if (leaf := self.find(name)) is None:
            cause = f"the map names {name!r}, which is not a leaf of the {self.phylogeny.side} tree"
            raise InputError(cause, file, line)
        return leaf


def _loosely(name: str) -> str:
    """Newick writes a space as an underscore, unless the name is quoted."""
    return plain(name).replace("_", " ")


def links_between(left: Phylogeny, right: Phylogeny, map: Any) -> list[Link]:
    """The pairs of a map, which may be a file; with none, the leaves that have the same name."""
    if isinstance(map, str | os.PathLike):
        return links_in(files.load(map), left, right)
    first, second = _Leaves(left), _Leaves(right)
    if map is None:
        return _same_names(first, second)
    return _resolved(_pairs_of(map), first, second, None)


def links_in(source: files.Source, left: Phylogeny, right: Phylogeny) -> list[Link]:
    """A leaf of each tree on each line, either way round, perhaps under a header."""
    first, second = _Leaves(left), _Leaves(right)
    pairs = pairs_in(source, first.has, second.has)
    return _resolved(pairs, first, second, source.name)


def _resolved(
    pairs: Sequence[_Pair], first: _Leaves, second: _Leaves, file: str | None
) -> list[Link]:
    links = [(first.require(a, file, line), second.require(b, file, line)) for a, b, line in pairs]
    if not links:
        raise InputError("the map holds no pair of a left leaf and a right leaf", file)
    return list(dict.fromkeys(links))


def _same_names(first: _Leaves, second: _Leaves) -> list[Link]:
    links = [
        (leaf, other)
        for name, leaf in first.exact.items()
        if (other := second.find(name)) is not None
        and first.find(second.phylogeny.graph.object_of(second.phylogeny.ids[other])) == leaf
    ]
    alone = [
        [name for name, leaf in leaves.exact.items() if leaf not in linked]
        for leaves, linked in ((first, {a for a, _ in links}), (second, {b for _, b in links}))
    ]
    if not links:
        seen = " and ".join(repr(names[0]) for names in alone if names)
        example = f", which have such leaves as {seen}" if seen else ""
        raise InputError(f"no leaf's name is in both trees{example}; pair them with --map FILE")
    for side, names in zip(("left", "right"), alone, strict=True):
        if names:
            more = f" and {len(names) - _MOST_NAMED:,} more" if len(names) > _MOST_NAMED else ""
            listed = ", ".join(repr(name) for name in names[:_MOST_NAMED])
            warn(f"only in the {side} tree, and so not linked: {listed}{more}")
    return links


def _pairs_of(map: Any) -> list[_Pair]:
    if isinstance(map, Mapping):
        return [
            (a, b, None)
            for a, others in map.items()
            for b in (others if isinstance(others, list) else [others])
        ]
    pairs = list(map) if isinstance(map, Iterable) else [map]
    for pair in pairs:
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise InputError(f"the map must hold pairs of leaves, not {pair!r}")
    return [(a, b, None) for a, b in pairs]
