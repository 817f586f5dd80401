"""An element's label, whichever kind it is."""

from __future__ import annotations

from layerdraw.appearance.colours import first_colour
from layerdraw.appearance.fonts import DEFAULT_SIZE, Font
from layerdraw.appearance.links import link_of
from layerdraw.appearance.marks import Link
from layerdraw.appearance.memo import reads
from layerdraw.appearance.text import Label, Owner, expand, text_block
from layerdraw.appearance.values import bounded
from layerdraw.graph import Attrs, Graph, Html, Node, attributes

FONT_KEYS = "fontname fontsize fontcolor colorscheme"


@reads(f"{FONT_KEYS} labelfontname labelfontsize labelfontcolor")
def font_of(attrs: Attrs, prefix: str, /) -> Font:
    """The element's font; with the prefix `label`, that of an edge's head and tail labels."""

    def setting(key: str) -> str:
        return attributes.text(attrs, prefix + key, attributes.text(attrs, key))

    size = bounded(attrs, f"{prefix}fontsize", bounded(attrs, "fontsize", DEFAULT_SIZE, 1), 1)
    colour = first_colour(setting("fontcolor"), attributes.text(attrs, "colorscheme"))
    return Font(setting("fontname"), size, colour)


def label_text(graph: Graph, owner: Owner, key: str = "label") -> str:
    value = owner.attrs.get(key)
    if value is None:
        return owner.id if key == "label" and isinstance(owner, Node) else ""
    return expand(graph, owner, value)


def label_of(graph: Graph, owner: Owner, key: str = "label", font: Font | None = None) -> Label:
    """The label under this key; it has no height if there is none."""
    font = font or font_of(owner.attrs, "label" if key in ("headlabel", "taillabel") else "")
    return typeset(graph, owner, font, label_text(graph, owner, key))


def titled_link_of(graph: Graph, owner: Owner, part: str = "", key: str = "label") -> Link | None:
    """The owner's link. As in dot, one with no tooltip shows the words of its label."""
    link = link_of(graph, owner, part)
    if link and not link.tooltip and key in owner.attrs:
        return link._replace(tooltip=label_of(graph, owner, key).plain())
    return link


def typeset(graph: Graph, owner: Owner, font: Font, text: str) -> Label:
    if isinstance(text, Html):
        from layerdraw.appearance.markup import parse_markup

        return parse_markup(graph, text, font, attributes.text(owner.attrs, "colorscheme"))
    return text_block(text, font)
