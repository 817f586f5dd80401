"""The `.gr` files of the PACE 2024 challenge: a bipartite graph whose first layer is fixed."""

from __future__ import annotations

from collections.abc import Iterator

from layerdraw.errors import InputError
from layerdraw.files import Source, limits
from layerdraw.graph import Edge, Graph, Node

_HEADER = "p ocr FIXED FREE EDGES"
_MOST_DIGITS = 18


def read(source: Source) -> Graph:
    """Nodes are named 1, 2, ..., and their `bipartite` attribute is 0 on the fixed layer."""
    lines = _lines(source.text)
    line, words = next(lines, (1, []))
    if [word.lower() for word in words[:2]] != ["p", "ocr"] or len(words) not in (5, 6):
        raise InputError(f"expected the header '{_HEADER}'", source.name, line)
    fixed, free, edges, *cutwidth = (_whole(word, source, line) for word in words[2:])
    limits.require("nodes", fixed + free, source.name, line)
    limits.require("edges", edges, source.name, line)
    ids = list(map(str, range(fixed + free + 1)))
    graph = Graph(directed=False)
    for number in range(1, fixed + free + 1):
        graph.nodes[ids[number]] = Node(ids[number], {"bipartite": int(number > fixed)})

    # With a cutwidth, the arrangement that attains it comes before the edges.
    arranged = fixed + free if cutwidth else 0
    for line, words in lines:
        ends = [_whole(word, source, line) for word in words]
        if unknown := [end for end in ends if not 1 <= end <= fixed + free]:
            cause = f"there is no node {unknown[0]}; the header gives 1 to {fixed + free}"
        elif len(ends) == 1 and arranged and not graph.edges:
            arranged -= 1
            continue
        elif len(ends) != 2:
            cause = f"expected an edge as two numbers, but found {len(ends)}"
        elif (ends[0] > fixed) == (ends[1] > fixed):
            layer = "free" if ends[0] > fixed else "fixed"
            cause = f"the edge between {ends[0]} and {ends[1]} is inside the {layer} layer"
        elif len(graph.edges) == edges:
            cause = f"there are more edges than the {edges:,} that the header gives"
        else:
            graph.edges.append(Edge(ids[ends[0]], ids[ends[1]]))
            continue
        raise InputError(cause, source.name, line)
    if len(graph.edges) < edges:
        cause = f"the file ends after {len(graph.edges):,} of the header's {edges:,} edges"
        raise InputError(cause, source.name, line)
    return graph


def _lines(text: str) -> Iterator[tuple[int, list[str]]]:
    for number, line in enumerate(text.split("\n"), 1):
        words = line.partition("#")[0].split()
        if words and words[0][0] not in "cC":
            yield number, words


def _whole(word: str, source: Source, line: int) -> int:
    if not (word.isdecimal() and len(word) <= _MOST_DIGITS):
        raise InputError(f"expected a whole number, but found {word[:30]!r}", source.name, line)
    return int(word)
