"""Which nodes of a two-layer problem are on the fixed layer, and in what order."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable

from layerdraw import files
from layerdraw.errors import InputError
from layerdraw.files.tables import Row, header_only, is_heading, lines_of, plain, rows_of, words_of
from layerdraw.graph import Graph
from layerdraw.solvers.sides import Sides

_LONGEST_PREAMBLE = 10
"""The most lines of a title that are looked past for a header."""
_SIDE_OF_MARK = {"0": 0, "0.0": 0, "false": 0, "1": 1, "1.0": 1, "true": 1}


def split_layers(graph: Graph, fixed: Iterable[Hashable] | None = None) -> Sides:
    """The layers from the caller's list of fixed nodes, or else from `bipartite` attributes."""
    if fixed is None:
        fixed = marked_layer(graph)
    if fixed is None:
        raise InputError(
            "no layer is fixed: list its nodes (--fixed FILE, or fixed=[...]), "
            "or give every node a 'bipartite' attribute of 0 (fixed) or 1"
        )
    if isinstance(fixed, str | bytes) or not isinstance(fixed, Iterable):
        raise InputError(f"fixed must be a list of nodes, not {type(fixed).__name__}")
    ids = _resolve(graph, [(node, None) for node in fixed], None)
    index = {id: i for i, id in enumerate(graph.nodes)}
    chosen = set(ids)
    for edge in graph.edges:
        on_fixed = edge.source in chosen
        if on_fixed == (edge.target in chosen) and edge.source != edge.target:
            layer = "fixed" if on_fixed else "free"
            raise InputError(
                f"the edge between {edge.source!r} and {edge.target!r} is inside the {layer} layer"
            )
    return Sides([index[id] for id in ids], [i for id, i in index.items() if id not in chosen])


def marked_layer(graph: Graph) -> list[Hashable] | None:
    """The nodes whose `bipartite` attribute is 0, in order; None if no node has the attribute."""
    if not any("bipartite" in node.attrs for node in graph.nodes.values()):
        return None
    marked = []
    for id, node in graph.nodes.items():
        mark = node.attrs.get("bipartite", "")
        side = _SIDE_OF_MARK.get(str(mark).strip().lower())
        if side is None:
            found = "no 'bipartite' attribute" if mark == "" else f"bipartite={mark!r}"
            raise InputError(f"node {id!r} has {found}; it must be 0 (fixed) or 1 (free)")
        if side == 0:
            marked.append(graph.object_of(id))
    return marked


def read_fixed(path: files.PathLike, graph: Graph) -> list[Hashable]:
    """The nodes that a text or CSV file lists, one a line or several."""
    return fixed_in(files.load(path), graph)


def fixed_in(source: files.Source, graph: Graph) -> list[Hashable]:
    ids = {plain(id): id for id in graph.nodes} | {id: id for id in graph.nodes}

    def id_of(cell: str) -> str | None:
        return ids.get(cell, ids.get(plain(cell)))

    def is_header(row: Row) -> bool:
        is_list = len(rows) == 1 and any(map(id_of, row.cells))
        return not is_list and any(is_heading(cell) and not id_of(cell) for cell in row.cells)

    rows = lines_of(source)
    if any(id_of(row.cells[0]) is None for row in rows):
        rows = rows_of(source)
    headed = [at for at, row in enumerate(rows[:_LONGEST_PREAMBLE]) if is_header(row)]
    if headed and not any(id_of(cell) for row in rows[: headed[0]] for cell in row.cells):
        rows = rows[headed[0] :]
        if len(rows) == 1:
            raise header_only(rows[0], source.name)
        # Under a header, one column holds the nodes.
        known = Counter(at for row in rows[1:] for at, cell in enumerate(row.cells) if id_of(cell))
        column = max(known, key=known.__getitem__, default=0)
        rows = [Row(row.line, row.cells[column : column + 1]) for row in rows[1:]]
    named: list[tuple[Hashable, int | None]] = []
    for row in rows:
        if len(row.cells) == 1 and not id_of(row.cells[0]):
            words = words_of(row, source.name)
            row = words if any(map(id_of, words.cells)) else row
        named += ((id_of(cell) or cell, row.line) for cell in row.cells if cell)
    return list(map(graph.object_of, _resolve(graph, named, source.name)))


def _resolve(graph: Graph, named: list[tuple[Hashable, int | None]], file: str | None) -> list[str]:
    """The ids of nodes named by the caller's objects or by their ids, each with its line."""
    id_of_object = {node: id for id, node in graph.objects.items()}
    ids: dict[str, None] = {}
    for node, line in named:
        id = id_of_object.get(node, str(node)) if isinstance(node, Hashable) else None
        if id is None or id not in graph.nodes:
            raise InputError(f"the fixed layer names {node!r}, which is not a node", file, line)
        if id in ids:
            raise InputError(f"the fixed layer names {node!r} twice", file, line)
        ids[id] = None
    return list(ids)
