"""The look held in GML's `graphics` and `LabelGraphics` lists, as yEd and Cytoscape write them."""

from __future__ import annotations

from layerdraw.graph import Attrs
from layerdraw_formats.exchange.look import NO_COLOUR, Look

LABEL_FIELDS = {
    "text": "label",
    "color": "text",
    "fontName": "font",
    "fontSize": "font_size",
    "fontStyle": "font_style",
}
NODE_FIELDS = {
    "type": "shape",
    "fill": "fill",
    "outline": "line",
    "outlineStyle": "line_type",
    "outlineWidth": "line_width",
}
EDGE_FIELDS = {
    "fill": "line",
    "style": "line_type",
    "width": "line_width",
    "sourceArrow": "source_arrow",
    "targetArrow": "target_arrow",
}
_CYTOSCAPE = {
    "outline_width": "outlineWidth",
    "source_arrow": "sourceArrow",
    "target_arrow": "targetArrow",
}
_ARROW_ENDS = {"none": (), "first": ("source",), "last": ("target",), "both": ("source", "target")}
_VISUAL = ("graphics.", "LabelGraphics.", "edgeAnchor.")


def take_graphics(values: Attrs, kind: str, is_yed: bool) -> Look | None:
    """Remove the graphics from a node's or an edge's values, but for a node's position."""
    taken = {key: values.pop(key) for key in [key for key in values if key.startswith(_VISUAL)]}
    if not taken:
        return None
    graphics = {
        _CYTOSCAPE.get(name, name): value
        for key, value in taken.items()
        if (name := key.removeprefix("graphics.")) != key
    }
    fields = NODE_FIELDS if kind == "node" else EDGE_FIELDS
    look = {field: str(graphics[key]) for key, field in fields.items() if key in graphics}
    for key, field in LABEL_FIELDS.items():
        if f"LabelGraphics.{key}" in taken:
            look[field] = str(taken[f"LabelGraphics.{key}"])
    if kind == "node":
        values.update((axis, graphics[axis]) for axis in "xy" if axis in graphics)
        for key, field in (("hasFill", "fill"), ("hasOutline", "line")):
            if graphics.get(key) == 0:
                look[field] = NO_COLOUR
        return look
    ends = _ARROW_ENDS.get(str(graphics.get("arrow")), () if is_yed else None)
    for end in ("source", "target"):
        if ends is not None:
            look.setdefault(f"{end}_arrow", "standard" if end in ends else "none")
        if look.get(f"{end}_arrow") == "0":
            look[f"{end}_arrow"] = "none"
    return look
