"""Names and values as DOT text that Graphviz reads back as they were."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import accumulate

from layerdraw.errors import warn
from layerdraw.graph import Escaped, Html, Value
from layerdraw_formats.dot.scanner import KEYWORDS, NUMERAL
from layerdraw_formats.vetting import ESCAPED_ATTRIBUTES, is_safe_link

# Graphviz stops at 16,384 bytes in one token, and a character may take four.
_LONGEST = 4000
_BARE = re.compile(rf"[A-Za-z_][A-Za-z_0-9]*|{NUMERAL}")
_PIECE = re.compile(rf"(?:\\[\s\S]|[^\\]){{1,{_LONGEST}}}")
_BACKSLASH_OR_QUOTE = re.compile(r'\\[^"\n]|\\|"')
_HREF = re.compile(r"""\shref\s*=\s*("[^"<>]*"|'[^'<>]*')""", re.I)
_REFERENCE = re.compile(r"&(?=#?\w+;)")


def escape(text: str) -> str:
    """Literal text as a DOT label that shows it."""
    return _REFERENCE.sub("&amp;", text.replace("\\", "\\\\").replace("\n", "\\n"))


def quote(text: str) -> str:
    if len(text) <= _LONGEST and _BARE.fullmatch(text) and text.lower() not in KEYWORDS:
        return text
    if "\\" in text or '"' in text:
        text = _BACKSLASH_OR_QUOTE.sub(_protect, text)
    text = text.replace("\0", "\ufffd")
    if len(text) <= _LONGEST:
        return f'"{text}"'
    return " + ".join(f'"{piece}"' for piece in _PIECE.findall(text))


def _protect(found: re.Match[str]) -> str:
    if found[0] == "\\":
        warn("DOT cannot hold a lone backslash before a quote or a line's end; it was doubled")
    return found[0] if len(found[0]) == 2 else "\\" + found[0]


@lru_cache(maxsize=4096, typed=True)
def assignment(key: str, value: Value) -> str:
    if isinstance(value, Html) and _is_balanced(value):
        markup = _HREF.sub(lambda link: link[0] if is_safe_link(link[1][1:-1]) else "", value)
        return f"{quote(key)}=<{markup}>"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if key in ESCAPED_ATTRIBUTES and not isinstance(value, Escaped):
        text = escape(text)
    return f"{quote(key)}={quote(text)}"


def _is_balanced(markup: str) -> bool:
    depths = list(accumulate((1 if c == "<" else -1 for c in markup if c in "<>"), initial=0))
    return min(depths) == 0 == depths[-1]
