"""The SVG as svgwrite's objects, for a caller who wants to add to the picture."""

from __future__ import annotations

from typing import Any
from xml.etree import ElementTree

import svgwrite
from svgwrite import container, gradients, image, path, shapes, text
from svgwrite.base import BaseElement

from layerdraw.appearance.page import page_of
from layerdraw.drawing import Drawing
from layerdraw.options import WriteOptions
from layerdraw_formats.svg import write_drawing

__all__ = ["to_svgwrite"]

_PREFIXES = {
    "{http://www.w3.org/2000/svg}": "",
    "{http://www.w3.org/1999/xlink}": "xlink:",
    "{http://www.w3.org/XML/1998/namespace}": "xml:",
}


class _Leaf(BaseElement):  # type: ignore[misc]
    """A title or a gradient's stop. svgwrite's own classes for these cannot be walked."""

    def __init__(self, name: str, words: str) -> None:
        self.elementname, self.text = name, words
        super().__init__(debug=False)

    def get_xml(self) -> Any:
        xml = super().get_xml()
        xml.text = self.text or None
        return xml


def to_svgwrite(drawing: Drawing, theme: str) -> Any:
    """An `svgwrite.Drawing`. Unless the page is rotated, its units are those of the drawing."""
    root = ElementTree.fromstring(write_drawing(drawing, WriteOptions(theme=theme)))
    page = page_of(drawing)
    if not page.landscape:
        left, top, right, bottom = page.box
        root.set("viewBox", f"{left:.2f} {top:.2f} {right - left:.2f} {bottom - top:.2f}")
        root[0].set("transform", f"translate(0 {drawing.height:.2f})")
    result = svgwrite.Drawing()
    result.attribs.update(root.attrib)
    stack = [(root, result)]
    while stack:
        source, holder = stack.pop()
        for child in source:
            if _named(child.tag) == "defs":
                stack.append((child, result.defs))
            else:
                holder.elements.append(_converted(child))
                stack.append((child, holder.elements[-1]))
    return result


def _named(name: str) -> str:
    namespace, brace, local = name.rpartition("}")
    return _PREFIXES.get(namespace + brace, "") + local


def _converted(element: ElementTree.Element) -> Any:
    """Unchecked, since svgwrite would refuse ids and classes that dot and browsers take."""
    name, words = _named(element.tag), element.text or ""
    attributes = {_named(key): value for key, value in element.attrib.items()}
    if name in ("polygon", "polyline"):
        points = [tuple(map(float, pair.split(","))) for pair in attributes.pop("points").split()]
        made = (shapes.Polygon if name == "polygon" else shapes.Polyline)(points, debug=False)
    elif name == "path":
        made = path.Path(attributes.pop("d"), debug=False)
    elif name in ("text", "style"):
        made = (text.Text if name == "text" else container.Style)(words, debug=False)
    elif name == "image":
        made = image.Image(attributes.pop("href"), debug=False)
    elif name == "use":
        made = container.Use(attributes.pop("xlink:href"), debug=False)
    elif name == "a":
        made = container.Hyperlink(attributes.pop("xlink:href", ""), target=None, debug=False)
        # A tooltip leads nowhere.
        made.attribs = {key: value for key, value in made.attribs.items() if value}
    elif name in ("title", "stop"):
        made = _Leaf(name, words)
    else:
        made = {
            "g": container.Group,
            "ellipse": shapes.Ellipse,
            "linearGradient": gradients.LinearGradient,
            "radialGradient": gradients.RadialGradient,
        }[name](debug=False)
    made.attribs.update(attributes)
    return made
