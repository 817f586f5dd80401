"""A tree of a tanglegram, from whatever the caller gives."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

from layerdraw import files, reading
from layerdraw.errors import InputError, warn
from layerdraw.graph import Graph, as_graph
from layerdraw.graph.simple import SimpleGraph
from layerdraw.solvers.ordering.trees import Tree


@dataclass(slots=True)
class Phylogeny:
    """A tree with the graph that it came from."""

    graph: Graph
    tree: Tree
    ids: list[str]
    """The graph's id of each node of the tree."""
    side: str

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
    return Phylogeny(graph, Tree(children), [simple.names[node] for node in order], side)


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
