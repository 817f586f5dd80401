"""Which format a text is in. Patterns are compiled on use, since most runs need only a few."""

from __future__ import annotations

import re

from layerdraw.files import Source, suffix_of

TABLE_SUFFIXES = ("csv", "tsv", "tab", "edges", "edgelist", "ncol")

_GRAPH_SUFFIXES = ("dot", "gv", "graphml", "xml", "gml", "json", "gr", "nwk", "tgf", "net")
_VAGUE_SUFFIXES = ("", "txt", "dat", "data", "lst", "list", "out", "el", "edge")
_ADVICE = "; if it is an edge list, give --from csv"
_HEAD = 1 << 16
"""So many characters are searched for a format's signs."""
_COMMENT = r"\s*(?:(?:#|//|c(?=\s)).*|/\*(?s:.*?)\*/)"
_OPENINGS = {
    "dot": r"(?i)\s*(?:strict|digraph|graph(?!\s*(?:#.*\n\s*)*\[))\b",
    "graphml": r"\s*<",
    "json": r"\s*\{",
    "gml": r"(?i)\s*(?:graph\s*(?:#.*\n\s*)*\[|(?:creator|version|comment)\s)",
    "pace": r"(?i)\s*p\s+ocr\b",
    "newick": r"(?i)\s*(?:(?:\[(?s:.*?)\]\s*)?\(|begin\s+\w+\s*;)",
}
_LATER = {
    "dot": r"(?im)^[ \t]*(?:strict\s+)?(?:di)?graph\b[^\n\[]{0,200}\{",
    "gml": r"(?i)\bgraph\s*\[",
}
# What else a file shows if it is truly in that format: a table may start with `graph` or `<a>`.
_PROOFS = {
    "dot": r"(?m)\{(?!'|\})|^\s*digraph\b(?![,;\t])|\A[^\n]*\{\}\s*\Z",
    "graphml": r"(?i)<[?!]|<(?:\w+:)?(?:graphml|svg|html|gexf|gxl)\b",
    "json": r'\A\s*\{\s*["}]',
    "gml": r"(?i)\bgraph\s*(?:#.*\n\s*)*\[",
    "pace": r"",
    "newick": r"(?m);\s*$|\A\s*\([^\n]*\)\s*\Z",
}
_HEADER = r"(?im)^\W*(?:.*[,;\t|]\W*)?(?:source|from|src)\W*[,;\t| ]\W*(?:target|to|dst)\b"


def detected(source: Source) -> str:
    """The content decides. Only an edge list, which has few signs, is helped by its suffix."""
    text, suffix = source.text, suffix_of(source.name)
    start = 0
    comment = re.compile(_COMMENT)
    while found := comment.match(text, start):
        start = found.end()
    format, head = _by_opening(text, start), text[start : start + _HEAD]
    if format and (suffix in _GRAPH_SUFFIXES or re.search(_PROOFS[format], head)):
        return format
    if suffix in TABLE_SUFFIXES or _is_table(text[:_HEAD], suffix, format is not None):
        return "csv"
    if format:
        return format
    rest = text[start : start + 4096]
    seen = rest.lstrip().partition("\n")[0][:30]
    raise source.error(
        "this is not GraphML, DOT, GML, JSON, PACE or Newick: "
        + (f"it starts with {seen!r}{_ADVICE}" if seen else "it holds only comments"),
        start + len(rest) - len(rest.lstrip()),
    )


def _by_opening(text: str, start: int) -> str | None:
    for format, opening in _OPENINGS.items():
        if re.compile(opening).match(text, start):
            return format
    for format, sign in _LATER.items():
        if re.search(sign, text[:_HEAD]):
            return format
    return "dot" if text[start : start + 4096].lstrip().startswith("/*") else None


def _is_table(head: str, suffix: str, has_rival: bool) -> bool:
    """With a header that names the ends; or with rows of one width, unless the suffix objects."""
    from layerdraw.files import tables

    lines = [line for line in map(str.strip, head.split("\n")) if line and line[0] not in "#%"]
    lines = [re.sub(r" \{.*\}$", "", line[:1000]) for line in lines[: tables.SAMPLE]]
    if any(re.match(_HEADER, line[:200]) for line in lines[:5]):
        return True
    if suffix not in _VAGUE_SUFFIXES or (len(lines) < 2 and "\t" not in "".join(lines)):
        return False
    if suffix == "txt" and not has_rival:
        return True
    rows = lines[:-1] if len(head) == _HEAD else lines
    separator, count = tables.commonest(rows, tables.SEPARATORS)
    if any(line[0] in "(<{[" for line in rows[:1]):
        return False
    if count:
        cut = (re.sub(r'"[^"]*"', "q", line).split(separator) for line in rows)
        return all(len(cells) > 1 and cells[0] and cells[1] for cells in cut)
    words = [line.split() for line in rows]
    return not has_rival and all(len(w) > 1 and all(map(tables.is_number, w[2:])) for w in words)
