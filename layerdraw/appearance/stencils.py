"""Size and draw once for all the nodes that differ only in one line of text of the same width."""

from __future__ import annotations

from layerdraw.appearance import forms, labels, nodes
from layerdraw.appearance.fonts import typeface
from layerdraw.appearance.marks import Mark, Text
from layerdraw.appearance.memo import reads
from layerdraw.appearance.theme import Colour
from layerdraw.geometry.shape import Shape
from layerdraw.graph import Attrs, Escaped, Graph, Node

# Widths kept for one look, so that a process that draws without end does not grow without end.
_MOST_WIDTHS = 4096


class Stencil:
    """A node's body, with the words of its one line left open if others share it."""

    __slots__ = ("_marks", "_node", "body", "overflow", "shape")

    def __init__(self, graph: Graph, node: Node, sideways: bool) -> None:
        self._node = Node(node.id, node.attrs.copy())
        self.body = nodes.body_of(graph, node, sideways)
        self.shape: Shape = nodes.shape_of(node, self.body)
        self.overflow = nodes.overflow_of(node, self.body)
        self._marks: dict[tuple[Colour, bool], list[Mark]] = {}

    def shared_marks(self, backdrop: Colour, tinted: bool) -> list[Mark]:
        """Relative to the node's centre, with the words of the first node that had this stencil."""
        marks = self._marks.get((backdrop, tinted))
        if marks is None:
            marks = nodes.node_marks(self._node, self.body, backdrop, tinted)
            self._marks[backdrop, tinted] = marks
        return marks

    def marks(self, words: str | None, backdrop: Colour, tinted: bool) -> list[Mark]:
        """A new list, with these words if there are any."""
        marks = self.shared_marks(backdrop, tinted).copy()
        if words is not None and type(line := marks[-1]) is Text:
            marks[-1] = Text(line.x, line.y, words, line.width, line.anchor, line.font, line.colour)
        return marks


class _Look:
    __slots__ = ("by_width", "face", "size")

    def __init__(self, attrs: Attrs) -> None:
        font = labels.font_of(attrs, "")
        self.face, self.size = typeface(font.name, font.bold, font.italic), font.size
        self.by_width: dict[float, Stencil] = {}


@reads(f"{forms.KEYS} {labels.FONT_KEYS} {nodes.PAINT_KEYS} labelloc nojustify image")
def _look(attrs: Attrs, /) -> _Look | None:
    """None for nodes that show more, or less, than a line of text."""
    form = forms.form_of(attrs)
    return None if form.is_record or form.name == "point" or "image" in attrs else _Look(attrs)


def stencil_of(graph: Graph, node: Node, sideways: bool) -> tuple[Stencil, str | None]:
    """The node's stencil, with its own words if the stencil is shared."""
    words = node.attrs.get("label", node.id)
    if type(words) is Escaped and words == "\\N":
        words = node.id
    is_one_line = type(words) is str and words.isprintable() and words.strip()
    if not (is_one_line and (look := _look(node.attrs))):
        return Stencil(graph, node, sideways), None
    assert isinstance(words, str)
    width = look.face.width(words, look.size)
    stencil = look.by_width.get(width)
    if stencil is None:
        if len(look.by_width) >= _MOST_WIDTHS:
            look.by_width.clear()
        stencil = look.by_width[width] = Stencil(graph, node, sideways)
    return stencil, words
