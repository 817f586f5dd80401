"""The look held in yEd's elements, such as <y:ShapeNode> and <y:PolyLineEdge>."""

from __future__ import annotations

from layerdraw.graph import Attrs
from layerdraw.graph.attributes import number
from layerdraw_formats.exchange.look import NO_COLOUR, Look
from layerdraw_formats.graphml.events import Element, local_name

FIELDS = {
    "Fill": {"color": "fill"},
    "BorderStyle": {"color": "line", "type": "line_type", "width": "line_width"},
    "LineStyle": {"color": "line", "type": "line_type", "width": "line_width"},
    "Shape": {"type": "shape"},
    "Arrows": {"source": "source_arrow", "target": "target_arrow"},
    "Label": {
        "textColor": "text",
        "fontFamily": "font",
        "fontSize": "font_size",
        "fontStyle": "font_style",
    },
}
"""For each element, the field of a look that each of its XML attributes holds."""

_FLOWCHART_SHAPES = {
    "decision": "diamond",
    "terminator": "roundrectangle",
    "start1": "ellipse",
    "start2": "ellipse",
    "data": "parallelogram",
    "dataBase": "cylinder",
    "document": "note",
    "preparation": "hexagon",
    "manualOperation": "trapezoid2",
}


def read_graphics(holder: Element, data: Attrs) -> Look | None:
    """The look in a <data> element, if it holds one. A position is added to the data."""
    realizer = holder[0]
    name = local_name(realizer)
    if name == "ProxyAutoBoundsNode":
        # A group has an open and a closed form, and is drawn open.
        realizer = realizer.find("{*}Realizers/*")
    if realizer is None or not name.endswith(("Node", "Edge")):
        return None
    configuration = realizer.get("configuration", "").rpartition(".")[2]
    look = {"shape": _FLOWCHART_SHAPES.get(configuration, "rectangle")}
    lines = []
    for part in realizer.iterchildren("*"):
        name = local_name(part)
        if name in ("NodeLabel", "EdgeLabel"):
            if not (part.text or "").strip() or part.get("visible") == "false":
                continue
            lines.append(part.text.strip() if len(part) else part.text)
            name = "Label" if len(lines) == 1 else ""
        elif name == "UML":
            lines += (e.text for e in part.iterchildren("*") if (e.text or "").strip())
        elif name == "Geometry":
            _add_centre(dict(part.attrib), data)
        for attribute, field in FIELDS.get(name, {}).items():
            if attribute in part.attrib:
                look[field] = part.get(attribute)
        if name in ("Fill", "BorderStyle", "LineStyle") and _has_no_colour(part):
            look[FIELDS[name]["color"]] = NO_COLOUR
    look["label"] = "\n".join(lines)
    return look


def _has_no_colour(part: Element) -> bool:
    return bool(part.get("hasColor") == "false" or part.get("transparent") == "true")


def _add_centre(box: Attrs, data: Attrs) -> None:
    for axis, extent in (("x", "width"), ("y", "height")):
        if axis in box:
            data.setdefault(axis, round(number(box, axis, 0) + number(box, extent, 0) / 2, 2))
