"""The two trees of a tanglegram and the links between them, from whatever the caller gives."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from layerdraw import files, reading
from layerdraw.errors import InputError, warn
from layerdraw.graph import Graph, as_graph
from layerdraw.ordering.tables import composed, is_heading, rows_of, words_of
from layerdraw.ordering.trees import Link, Tree
from layerdraw.simple import SimpleGraph

_MOST_NAMED = 5


@dataclass(slots=True)
class Phylogeny:
    """A tree with the graph that it came from."""

    graph: Graph
    tree: Tree
    ids: list[str]
    """The graph's id of each node of the tree."""
    side: str
    file: str | None

    def leaf_ids(self) -> list[str]:
        return [self.ids[leaf] for leaf in self.tree.leaves()]


def phylogeny_of(given: Any, side: str) -> Phylogeny:
    """From Newick text, a path, a `Graph` or a networkx tree."""
    file = None
    if isinstance(given, str) and _is_newick(given):
        file = f"<{side} tree>"
        graphs = reading.read_all(files.from_bytes(given.encode(errors="replace"), file), "newick")
        if len(graphs) > 1:
            warn(f"{file} holds {len(graphs)} trees; using the first")
        graph = graphs[0]
    elif isinstance(given, str | os.PathLike):
        file = os.fspath(given)
        graph = reading.read(file)
    else:
        graph = as_graph(given)
    simple = SimpleGraph.of(graph)
    order = [_root(graph, simple, side, file)]
    seen, children = set(order), []
    for node in order:
        new = [other for other in simple.neighbours[node] if other not in seen]
        if len(new) < len(simple.neighbours[node]) - (node != order[0]):
            raise InputError(f"the {side} tree has a cycle through {simple.names[node]!r}", file)
        seen.update(new)
        children.append(list(range(len(order), len(order) + len(new))))
        order += new
    if lost := [id for node, id in enumerate(simple.names) if node not in seen]:
        raise InputError(f"{lost[0]!r} is not connected to the root of the {side} tree", file)
    return Phylogeny(graph, Tree(children), [simple.names[node] for node in order], side, file)


def _is_newick(text: str) -> bool:
    marks = text.lstrip().startswith(("(", "[", "#")) or text.rstrip().endswith(";")
    return not text.strip() or (marks and not os.path.exists(text))


def _root(graph: Graph, simple: SimpleGraph, side: str, file: str | None) -> int:
    """The graph's `root`, the one node that edges run from or to, or the first inner node."""
    if not graph.nodes:
        raise InputError(f"the {side} tree has no nodes", file)
    if "root" in graph.attrs:
        if (root := str(graph.attrs["root"])) not in graph.nodes:
            raise InputError(f"the {side} tree's root {root!r} is not one of its nodes", file)
        return simple.names.index(root)
    for end in (1, 0) if graph.directed else ():
        roots = set(range(len(simple.names))) - {edge[end] for edge in simple.edges}
        if len(roots) == 1:
            return roots.pop()
    return next((node for node, others in enumerate(simple.neighbours) if len(others) > 1), 0)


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

    def require(self, name: object, file: str | None, line: int | None) -> int:
        if (leaf := self.find(name)) is None:
            cause = f"the map names {name!r}, which is not a leaf of the {self.phylogeny.side} tree"
            raise InputError(cause, file, line)
        return leaf


def _loosely(name: str) -> str:
    """Newick writes a space as an underscore, unless the name is quoted."""
    return composed(name).replace("_", " ")


def links_between(left: Phylogeny, right: Phylogeny, map: Any) -> list[Link]:
    """The pairs of a map, which may be a file; with none, the leaves that have the same name."""
    first, second = _Leaves(left), _Leaves(right)
    if map is None:
        return _same_names(first, second)
    file = os.fspath(map) if isinstance(map, str | os.PathLike) else None
    pairs = _pairs_in_file(file, first, second) if file is not None else _pairs_in(map)
    links = [(first.require(a, file, line), second.require(b, file, line)) for a, b, line in pairs]
    if not links:
        raise InputError("the map holds no pair of leaves", file)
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


def _pairs_in(map: Any) -> list[tuple[object, object, int | None]]:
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


def _pairs_in_file(
    file: str, first: _Leaves, second: _Leaves
) -> list[tuple[object, object, int | None]]:
    source = files.load(file)
    pairs: list[tuple[object, object, int | None]] = []
    for number, row in enumerate(rows_of(source)):
        cells = [cell for cell in row.cells if cell]
        cells = words_of(row, source.name).cells if len(row.cells) == 1 else cells
        if number == 0 and first.find(cells[0]) is None and second.find(cells[-1]) is None:
            if not any(map(is_heading, cells)):
                warn(f"{source.name}:{row.line}: names no leaf, so it is taken as a header")
        elif len(cells) != 2:
            cause = f"expected a left leaf and a right leaf, but found {len(cells)} names"
            raise InputError(cause, source.name, row.line)
        else:
            pairs.append((cells[0], cells[1], row.line))
    return pairs
