"""How a node, a group or an edge looks, in the terms of yEd's GraphML.

A look maps `label`, `shape`, `fill`, `line` (a colour), `line_type`, `line_width`, `text` (a
colour), `font`, `font_size`, `font_style`, `source_arrow` and `target_arrow` to text. The writers
store one beside the attributes. The readers apply only where a file's look differs from what its
attributes give: our own files then come back as they were, and edits made in yEd still count.
"""

from __future__ import annotations

import math
import re

from layerdraw.appearance.colours import first_colour
from layerdraw.appearance.text import decode_entities
from layerdraw.files import limits
from layerdraw.graph import Attrs, attributes

Look = dict[str, str]
NO_COLOUR = "none"

_DOT_SHAPES = {
    "rectangle": "box",
    "rect": "box",
    "roundrectangle": "box",
    "rectangle3d": "box3d",
    "ellipse": "ellipse",
    "oval": "ellipse",
    "circle": "circle",
    "diamond": "diamond",
    "hexagon": "hexagon",
    "octagon": "octagon",
    "triangle": "triangle",
    "triangle2": "invtriangle",
    "parallelogram": "parallelogram",
    "parallelogram2": "parallelogram",
    "trapezoid": "trapezium",
    "trapezoid2": "invtrapezium",
    "star5": "star",
    "fatarrow": "rarrow",
    "fatarrow2": "larrow",
    "cylinder": "cylinder",
    "note": "note",
}
_YED_SHAPES = {
    **{dot: yed for yed, dot in reversed(_DOT_SHAPES.items()) if yed not in ("cylinder", "note")},
    **dict.fromkeys(("oval", "circle", "doublecircle", "Mcircle", "point", "egg"), "ellipse"),
    **{"Mrecord": "roundrectangle", "Mdiamond": "diamond", "doubleoctagon": "octagon"},
}
_DOT_ARROWS = {
    "standard": "normal",
    "delta": "normal",
    "white_delta": "empty",
    "diamond": "diamond",
    "white_diamond": "odiamond",
    "plain": "vee",
    "circle": "dot",
    "transparent_circle": "odot",
    "t_shape": "tee",
    "crows_foot_many": "crow",
    "crows_foot_one": "tee",
    "crows_foot_one_mandatory": "teetee",
    "crows_foot_many_mandatory": "crowtee",
    "crows_foot_one_optional": "teeodot",
    "crows_foot_many_optional": "crowodot",
    "none": "none",
}
_YED_ARROWS = {dot: yed for yed, dot in reversed(_DOT_ARROWS.items())} | {"onormal": "white_delta"}
_ENDS = {"source_arrow": ("arrowtail", "back"), "target_arrow": ("arrowhead", "forward")}
_LINE_STYLES = ("dashed", "dotted")
_DEFAULT_FONT = "Dialog"
_MARKUP = re.compile(r"\s*<html>", re.I)


def look_of(attrs: Attrs, kind: str, label: str, directed: bool = False) -> Look:
    """The nearest that yEd comes to a `node`, a `group` or an `edge` with these attributes."""
    styles = _styles(attrs)
    scheme = attributes.text(attrs, "colorscheme")

    def colour(*keys: str, default: str = "#000000") -> str:
        text = next((str(attrs[key]) for key in keys if key in attrs), None)
        found = (text and first_colour(text, scheme)) or default
        return NO_COLOUR if "invis" in styles else _opaque(found)

    look = {
        # yEd would render such text as a web page; a zero-width space keeps it text.
        "label": "\u200b" + label if _MARKUP.match(label) else label,
        "line": colour("pencolor", "color"),
        "line_type": next((style for style in _LINE_STYLES if style in styles), "line"),
        "line_width": f"{attributes.number(attrs, 'penwidth', 2 if 'bold' in styles else 1):g}",
        "text": colour("fontcolor"),
        "font": attributes.text(attrs, "fontname", _DEFAULT_FONT),
        "font_size": str(round(attributes.number(attrs, "fontsize", 14))),
        "font_style": "plain",
    }
    if kind == "edge":
        dir = attributes.text(attrs, "dir", "forward" if directed else "none")
        for field, (key, way) in _ENDS.items():
            arrow = attributes.text(attrs, key, "normal") if dir in (way, "both") else "none"
            look[field] = _YED_ARROWS.get(arrow, "standard")
        return look
    name = attributes.text(attrs, "shape", "ellipse") if kind == "node" else "box"
    shape = _YED_SHAPES.get(name, "rectangle")
    look["shape"] = "roundrectangle" if shape == "rectangle" and "rounded" in styles else shape
    if "filled" in styles or name == "point":
        look["fill"] = colour("fillcolor", "color", default="#d3d3d3")
    else:
        look["fill"] = colour("bgcolor", default="#ffffff" if kind == "node" else NO_COLOUR)
    if name in ("plaintext", "plain", "none") or attributes.number(attrs, "peripheries", 1) == 0:
        look["line"] = NO_COLOUR
    return look


def apply_look(look: Look, attrs: Attrs, kind: str, label: str, directed: bool = False) -> None:
    """Change the attributes where the look differs from theirs. `label` is theirs, as text."""
    before = look_of(attrs, kind, label, directed)
    changes = {
        field: text
        for field, raw in look.items()
        if field in before and (text := _tidy(field, raw)) not in (None, before[field])
    }
    shown = look.get("label", before["label"])
    if shown.strip() != before["label"].strip() and (shown or "label" not in attrs):
        attrs["label"] = _without_markup(shown)
    styles = _styles(attrs)
    for field, text in changes.items():
        _apply_field(field, text or "", attrs, styles, kind)
    if changes.get("font_style"):
        weight = "".join(w for w in ("Bold", "Italic") if w.lower() in str(changes["font_style"]))
        attrs["fontname"] = f"{attributes.text(attrs, 'fontname', 'Helvetica')}-{weight}"
    if not changes.keys().isdisjoint(_ENDS):
        has_tail, has_head = (changes.get(field, before[field]) != "none" for field in _ENDS)
        attrs["dir"] = ("none", "forward", "back", "both")[has_head + 2 * has_tail]
    if styles != _styles(attrs):
        attrs["style"] = ",".join(styles)


def hide(look: Look) -> None:
    look["line"] = look["text"] = NO_COLOUR


def is_hidden(look: Look) -> bool:
    return _tidy("line", look.get("line", "")) == NO_COLOUR


def _opaque(colour: str) -> str:
    return NO_COLOUR if colour[7:] == "00" else colour[:7]


def _styles(attrs: Attrs) -> list[str]:
    return attributes.text(attrs, "style").replace(",", " ").split()


def _tidy(field: str, text: str) -> str | None:
    """A file's value as `look_of` would spell it, or None if it is of no use."""
    if field in ("label", "font"):
        return text
    text = text.strip().lower()
    if field in ("fill", "line", "text") and text != NO_COLOUR:
        colour = first_colour(text)
        return colour and _opaque(colour)
    if field in ("line_width", "font_size"):
        number = attributes.number({field: text}, field, math.nan)
        return f"{number:g}" if number >= 0 else None
    if field == "font_style" and "bold" not in text and "italic" not in text:
        return None
    return text.replace("_", "") if field == "shape" else text


def _apply_field(field: str, text: str, attrs: Attrs, styles: list[str], kind: str) -> None:
    def set_style(wanted: str | None, *others: str) -> None:
        styles[:] = [style for style in styles if style not in others] + [wanted or ""] * bool(
            wanted
        )

    if field == "shape":
        set_style("rounded" if text == "roundrectangle" else None, "rounded")
        if kind == "node":
            attrs["shape"] = _DOT_SHAPES.get(text, "box")
    elif field == "fill":
        set_style(None if text == NO_COLOUR else "filled", "filled")
        if text != NO_COLOUR:
            attrs["fillcolor"] = text
    elif field in ("line", "text"):
        key = "color" if field == "line" else "fontcolor"
        attrs[key] = "transparent" if text == NO_COLOUR else text
    elif field == "line_type":
        set_style(next((s for s in _LINE_STYLES if text.startswith(s[:3])), None), *_LINE_STYLES)
    elif field in ("line_width", "font_size"):
        key = "penwidth" if field == "line_width" else "fontsize"
        limits.require_attribute(key, text)
        attrs[key] = text
    elif field == "font" and text not in ("", _DEFAULT_FONT):
        attrs["fontname"] = text
    elif field in _ENDS and text != "none":
        attrs[_ENDS[field][0]] = _DOT_ARROWS.get(text, "normal")


def _without_markup(label: str) -> str:
    """The text of one of yEd's HTML labels."""
    if not _MARKUP.match(label):
        return label
    text = re.sub(r"\s+", " ", label)
    text = re.sub(r"<(?:br|/p|/div|/tr|/li|/h\d|hr)\b[^<>]*>", "\n", text, flags=re.I)
    lines = decode_entities(re.sub(r"<[^<>]*>", "", text)).split("\n")
    return "\n".join(filter(None, map(str.strip, lines)))
