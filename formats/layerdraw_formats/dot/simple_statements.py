"""Runs of the statements that make up most large files, read whole and not token by token.

A simple statement is a node or one edge, with at most one list of attributes. Anything else, and
anything in doubt, ends the run and is left to the parser, which also words every fault.
"""

from __future__ import annotations

import re
from collections.abc import Callable

from layerdraw.graph import Attrs
from layerdraw_formats.dot.builder import Builder
from layerdraw_formats.dot.scanner import KEYWORDS, NUMERAL, QUOTED, Scanner, unquoted

_SPACE = r"[ \t\n\r]*+"
_KEYWORD = rf"(?i:{'|'.join(sorted(KEYWORDS))})\b"
_ID = rf"(?>(?!{_KEYWORD})[A-Za-z_]\w*|{NUMERAL})(?![\w.]|[^\x00-\x7f])|{QUOTED}"
_ASSIGNMENT = re.compile(rf"({_ID}){_SPACE}={_SPACE}({_ID}){_SPACE}[,;]?{_SPACE}", re.ASCII)
_LIST = rf"(?:(?:{_ID}){_SPACE}={_SPACE}(?:{_ID}){_SPACE}[,;]?{_SPACE})*+"
_STATEMENT = re.compile(
    rf"({_ID}){_SPACE}(?:(->|--){_SPACE}({_ID}){_SPACE})?(?:\[{_SPACE}({_LIST})\]{_SPACE})?"
    rf'(?:;{_SPACE}|(?=[\w"}}]))',
    re.ASCII,
)


def read_run(
    scanner: Scanner, builder: Builder, arrow: str, store: Callable[[Attrs, str, str], None]
) -> bool:
    """Read from the current token on. False if no simple statement starts there."""
    text, start = scanner.source.text, scanner.start
    lists: dict[str | None, Attrs] = {None: {}}
    end = start
    while found := _STATEMENT.match(text, end):
        tail, operator, head, listed = found.groups()
        if operator and operator != arrow:
            break
        scanner.start, end = end, found.end()
        attrs = lists.get(listed)
        if attrs is None:
            attrs = lists[listed] = {}
            for key, value in _ASSIGNMENT.findall(listed):
                store(attrs, _value(key), _value(value))
        tail = builder.node(unquoted(tail) if tail[0] == '"' else tail)
        if operator:
            builder.join(tail, builder.node(unquoted(head) if head[0] == '"' else head), attrs)
        elif attrs:
            builder.set_nodes([(tail, "")], attrs)
    if end > start:
        scanner.resume(end)
    return end > start


def _value(token: str) -> str:
    return unquoted(token) if token[0] == '"' else token
