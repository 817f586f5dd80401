"""A count of DOT's nodes and edges, many times quicker than parsing, to refuse a file early."""

from __future__ import annotations

from layerdraw.files import Source, limits
from layerdraw.kernels import is_compiled
from layerdraw_formats.counting import WORTH_COUNTING


def require_few_elements(source: Source) -> None:
    """What this lets pass, such as the edges of brace groups, the parser still counts."""
    # Interpreted, the count would take as long as the parser.
    if len(source.text) >= WORTH_COUNTING and is_compiled():
        for name, count in zip(("nodes", "edges"), counts(source.text), strict=True):
            limits.require(name, count, source.name)


def counts(text: str) -> tuple[int, int]:
    """The nodes and the edge operators of the first graph, until one is past its limit."""
    from layerdraw.kernels.formats.dot_census import Census

    for wide_space in "\xa0\u3000\ufeff":
        text = text.replace(wide_space, "")
    most = (int(min(limits.limit(name), len(text))) for name in ("nodes", "edges"))
    census = Census(text.encode(errors="replace"), *most)
    census.count()
    return census.nodes, census.edges
