"""The checks that every reader makes on an attribute before it reaches the graph."""

from __future__ import annotations

from layerdraw.appearance.links import checked_link
from layerdraw.files import limits
from layerdraw.graph import Attrs, Escaped, Value

_PARTS = ("", "edge", "head", "tail", "label")
LINK_ATTRIBUTES = frozenset(part + kind for part in _PARTS for kind in ("URL", "href"))
VETTED = frozenset(limits.LIMITED_ATTRIBUTES) | LINK_ATTRIBUTES
"""The keys that `is_acceptable` has anything to say about."""

ESCAPED_ATTRIBUTES = LINK_ATTRIBUTES | {
    *("label", "xlabel", "headlabel", "taillabel", "id"),
    *(part + kind for part in _PARTS for kind in ("tooltip", "target")),
}
"""Where DOT gives backslashes and character references a meaning."""


def is_acceptable(key: str, value: Value) -> bool:
    """False for a link to a script. Raises InputError, with no place, for a value past a limit."""
    limits.require_attribute(key, value)
    return key not in LINK_ATTRIBUTES or is_safe_link(str(value))


def is_safe_link(link: str) -> bool:
    """False, with a warning, for a link that could run a script."""
    return not link.strip() or checked_link(link, "", "") is not None


def as_dot_text(text: str) -> str:
    """DOT's text as the graph holds it: marked only where it differs from literal text."""
    return Escaped(text) if type(text) is str and ("\\" in text or "&" in text) else text


def without_script_links(attrs: Attrs) -> Attrs:
    return {k: v for k, v in attrs.items() if k not in LINK_ATTRIBUTES or is_safe_link(str(v))}
