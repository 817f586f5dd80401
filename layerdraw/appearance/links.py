"""Links and tooltips."""

from __future__ import annotations

from layerdraw.appearance.marks import Link
from layerdraw.appearance.text import Owner, decode_entities, expand, printable, split_lines
from layerdraw.errors import warn
from layerdraw.graph import Escaped, Graph

_SCRIPT = ("javascript:", "vbscript:", "livescript:", "mocha:", "data:")


def is_script(url: str) -> bool:
    """Whether a browser could run the address. Browsers skip spaces and control characters."""
    return "".join(printable(decode_entities(url)).split()).casefold().startswith(_SCRIPT)


def checked_link(url: str, tooltip: str, target: str) -> Link | None:
    if url and is_script(url):
        warn("a link with a script scheme (javascript:, vbscript: or data:) was dropped")
        url = ""
    # A blank tooltip stays: it is how Doxygen hides the node's id.
    url, tooltip = printable(url).strip(), printable(tooltip).strip() or (tooltip[:1] and " ")
    return Link(url, tooltip, target if url else "") if url or tooltip else None


def word_of(graph: Graph, owner: Owner, *keys: str) -> str:
    """The first of these attributes that is set, as an address or an id: names in, no breaks."""
    value = _first(graph, owner, keys)
    return decode_entities(value.replace("\\\\", "\\")) if isinstance(value, Escaped) else value


def link_of(graph: Graph, owner: Owner, part: str = "") -> Link | None:
    """The owner's link. An edge's `part` is `edge`, `label`, `head` or `tail`."""
    if LINK_KEYS.isdisjoint(owner.attrs):
        return None
    url = word_of(graph, owner, f"{part}href", f"{part}URL", "href", "URL")
    tooltip = _first(graph, owner, (f"{part}tooltip", "tooltip"))
    tooltip = "\n".join(words for words, _ in split_lines(tooltip))
    return checked_link(url, tooltip, word_of(graph, owner, f"{part}target", "target"))


def _first(graph: Graph, owner: Owner, keys: tuple[str, ...]) -> str:
    for key in keys:
        if (value := owner.attrs.get(key, "")) != "":
            return expand(graph, owner, value)
    return ""


LINK_KEYS = frozenset(
    part + key
    for part in ("", "edge", "label", "head", "tail")
    for key in ("href", "URL", "tooltip")
)
