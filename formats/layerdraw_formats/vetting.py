"""The checks that every reader makes on an attribute before it reaches the graph."""

from __future__ import annotations

from layerdraw import limits
from layerdraw.graph import Attrs, Escaped, Value
from layerdraw.safety import LINK_ATTRIBUTES, is_safe_link

VETTED = frozenset(limits.LIMITED_ATTRIBUTES) | LINK_ATTRIBUTES
"""The keys that `is_acceptable` has anything to say about."""

ESCAPED_ATTRIBUTES = LINK_ATTRIBUTES | {
    *("label", "xlabel", "headlabel", "taillabel", "id"),
    *(p + k for p in ("", "edge", "head", "tail", "label") for k in ("tooltip", "target")),
}
"""Where DOT gives backslashes and character references a meaning."""


def is_acceptable(key: str, value: Value) -> bool:
    """False for a link to a script. Raises InputError, with no place, for a value past a limit."""
    limits.require_attribute(key, value)
    return key not in LINK_ATTRIBUTES or is_safe_link(str(value))


def as_dot_text(text: str) -> str:
    """DOT's text as the graph holds it: marked only where it differs from literal text."""
    return Escaped(text) if type(text) is str and ("\\" in text or "&" in text) else text


def without_script_links(attrs: Attrs) -> Attrs:
    return {k: v for k, v in attrs.items() if k not in LINK_ATTRIBUTES or is_safe_link(str(v))}
