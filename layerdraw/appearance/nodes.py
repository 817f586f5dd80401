"""A node's label and outline together: its shape for the layout, and its marks for the picture."""

from __future__ import annotations

from functools import lru_cache

from layerdraw.appearance import theme
from layerdraw.appearance.forms import Form, form_of
from layerdraw.appearance.labels import font_of, label_of, typeset
from layerdraw.appearance.marks import Figure, Mark, Pen, aligned, box_around, corners, inset
from layerdraw.appearance.memo import reads
from layerdraw.appearance.outlines import Outline, outline_of, scale_to_hold, size_for
from layerdraw.appearance.pens import Fill, fill_of, filled, first_set, is_filled, line_pen, solid
from layerdraw.appearance.polygons import SQUARE
from layerdraw.appearance.text import Ground, Label, TextBlock, expand
from layerdraw.appearance.theme import Colour
from layerdraw.errors import warn
from layerdraw.geometry import Box
from layerdraw.geometry.shape import Shape
from layerdraw.graph import Attrs, Graph, Node, attributes

PAINT_KEYS = "color fillcolor fontcolor colorscheme style penwidth gradientangle"
_NO_LABEL = TextBlock([])
# Type smaller than this share of its size would be hard to read.
_SMALLEST_SHRINK = 0.7
# The share of a line's height that its letters take.
_INKED_HEIGHT = 0.7


class Body:
    __slots__ = ("form", "image", "label", "outline")

    def __init__(self, form: Form, label: Label, image: Label | None, outline: Outline) -> None:
        self.form, self.label = form, label
        self.image, self.outline = image, outline


def node_label(graph: Graph, node: Node, form: Form, sideways: bool) -> Label:
    if form.is_record:
        from layerdraw.appearance.records import parse_record

        font = font_of(node.attrs, "")

        def content(words: str) -> Label:
            # Names come in after the split, so a bar in a node's name starts no field.
            return typeset(graph, node, font, expand(graph, node, words))

        text = node.attrs.get("label", "\\N")
        text = text if isinstance(text, str) else str(text)
        if record := parse_record(text, content, form.margin, not sideways):
            return record
        warn(f"the record label of node {node.id!r} is malformed, and is shown as text")
    return label_of(graph, node)


def body_of(graph: Graph, node: Node, sideways: bool) -> Body:
    form = form_of(node.attrs)
    label = _NO_LABEL if form.name == "point" else node_label(graph, node, form, sideways)
    if form.fixed == "true" and isinstance(label, TextBlock) and label.height:
        label = _shrunk(graph, node, form, label)
    width, height = label.width, label.height
    if height and not label.fills_node:
        width, height = width + 2 * form.margin[0], height + 2 * form.margin[1]
    image = _image_of(graph, node) if "image" in node.attrs else None
    if image:
        width, height = max(width, image.width + 2), max(height, image.height + 2)
    return Body(form, label, image, outline_of(form, *size_for(form, width, height)))


def _shrunk(graph: Graph, node: Node, form: Form, label: Label) -> Label:
    """Smaller type for a label that just overflows a fixed size, which was chosen for Times."""
    width, height = form.least
    excess = scale_to_hold(
        form, (label.width + 2) / max(width, 1), label.height * _INKED_HEIGHT / max(height, 1)
    )
    if not 1 < excess <= 1 / _SMALLEST_SHRINK:
        return label
    font = font_of(node.attrs, "")
    return label_of(graph, node, font=font._replace(size=int(font.size / excess * 4) / 4))


def _image_of(graph: Graph, node: Node) -> Label | None:
    from layerdraw.appearance.images import image_label

    name, scale, position = (
        attributes.text(node.attrs, key) for key in ("image", "imagescale", "imagepos")
    )
    return image_label(graph, name, scale, position) if name else None


def overflow_of(node: Node, body: Body) -> Box | None:
    """The label's box, relative to the node's centre, if a fixed size does not hold it."""
    form, label, outline = body.form, body.label, body.outline
    if form.fixed != "true":
        return None
    box = _label_box(node.attrs, body)
    width, height = label.width, label.height
    if label.fills_node:
        width, height = width - 2 * form.margin[0], height - 2 * form.margin[1]
    if width <= outline.shape.width and height * _INKED_HEIGHT <= outline.shape.height:
        return None
    return aligned(box, width, height)


def shape_of(node: Node, body: Body) -> Shape:
    form, label, outline = body.form, body.label, body.outline
    shape = outline.shape
    if form.fixed == "shape":
        width, height = max(shape.width, label.width), max(shape.height, label.height)
        if (width, height) != (shape.width, shape.height):
            return Shape(width, height, corners(box_around((0, 0), width, height)))
    ports = None if isinstance(label, TextBlock) else label.ports(_label_box(node.attrs, body))
    return Shape(shape.width, shape.height, shape.polygon, ports) if ports else shape


def _label_box(attrs: Attrs, body: Body) -> Box:
    form, label, outline = body.form, body.label, body.outline
    if label.fills_node:
        return outline.interior
    box, width = outline.interior, label.width
    if form.polygon is SQUARE:
        # A caption keeps as far from its image as the node lets it.
        box = inset(box, form.margin[0], 0 if body.image else form.margin[1])
        if isinstance(label, TextBlock) and not attributes.flag(attrs, "nojustify"):
            width = max(width, box[2] - box[0])
    down = attributes.text(attrs, "labelloc").lower() if "labelloc" in attrs else ""
    if down and form.polygon is not SQUARE:
        # Only as far as the outline still holds the label.
        across, tall = (label.width + 2 * form.margin[0]) / (box[2] - box[0]), box[3] - box[1]
        shares = (step / 20 for step in range(20, 0, -1))
        share = next((s for s in shares if scale_to_hold(form, across, s) <= 1), 0)
        box = aligned(box, width, max(label.height, tall * share))
    return aligned(box, width, label.height, "", down)


@reads(PAINT_KEYS)
def _paint(attrs: Attrs, form: Form, backdrop: Colour, tinted: bool, /) -> tuple[Pen, Fill]:
    pen = line_pen(attrs, theme.OUTLINE, backdrop, "color")
    fill = Fill(None, backdrop)
    if form.name == "point" and "fillcolor" not in attrs:
        fill = Fill(pen.stroke or theme.OUTLINE, backdrop)
    elif form.name == "point" or is_filled(attrs):
        chosen = fill_of(attrs, first_set(attrs, "fillcolor", "color"), backdrop)
        fill = chosen or solid(theme.GREY_FILL, backdrop)
    elif tinted and form.peripheries and pen.stroke and not first_set(attrs, "color", "fontcolor"):
        fill = solid(theme.SURFACE, backdrop)
    return pen, fill


@lru_cache(maxsize=4096)
def _outline_marks(form: Form, outline: Outline, pen: Pen, fill: Fill) -> list[Mark]:
    pen = pen if form.peripheries else Pen(None)
    marks = [mark for part in outline.body for mark in filled(part, pen, fill)]
    if form.peripheries and not marks:
        # Programs read a node's place from its outline, even one that paints nothing.
        marks = [Figure(*part, Pen(None)) for part in outline.body]
    return marks + [Figure(*line, pen) for line in outline.lines if pen.stroke]


def node_marks(node: Node, body: Body, backdrop: Colour, tinted: bool) -> list[Mark]:
    """Relative to the node's centre. `tinted` lets the theme fill a node that has no colours."""
    pen, fill = _paint(node.attrs, body.form, backdrop, tinted)
    ground = Ground(fill.backdrop, pen)
    marks = _outline_marks(body.form, body.outline, pen, fill)
    if body.image:
        marks = marks + body.image.marks(inset(body.outline.interior, 1, 1), ground)
    return marks + body.label.marks(_label_box(node.attrs, body), ground)
