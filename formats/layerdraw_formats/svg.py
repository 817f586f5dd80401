"""SVG, with the structure of dot's: a group with an id, a class and a title for each element.

svgwrite builds the markup for each distinct look once, as a template with the geometry and the
words left open. Building every element with it would be ten times slower on a large drawing.
"""

from __future__ import annotations

import io
import math
import re
import zlib
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

from svgwrite import container, gradients, image, path, shapes, text
from svgwrite.params import Parameter

from layerdraw.appearance import theme
from layerdraw.appearance.fonts import DEFAULT_SIZE, Font, is_measured, typeface
from layerdraw.appearance.marks import Figure, Gradient, Item, Linked, Mark, Pen, PlacedImage, Text
from layerdraw.appearance.picture import Picture
from layerdraw.appearance.text import printable
from layerdraw.appearance.theme import Colour
from layerdraw.drawing import Drawing
from layerdraw.options import WriteOptions

# Text wider than this is held to its measured width, so that it fits in whatever font stands in.
_PINNED_WIDTH = 48
_DASHES = {"dashed": (5, 3.5), "dotted": (0.5, 3.5)}
_MARKUP = re.compile(r'[&<>"\n\t]')
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\n": "&#10;", "\t": "&#9;"}


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    picture = Picture(drawing)
    writer = _Writer(options.theme)
    output = io.BytesIO()
    output.write(_header(picture, options.theme).encode())
    for item in picture.items():
        output.write(writer.item(item).encode())
    output.write(f"</g>\n</g>\n{writer.definitions()}</svg>\n".encode())
    return output.getvalue()


def escape(words: str) -> str:
    """The words as XML text or an attribute's value."""
    return _MARKUP.sub(lambda match: _ENTITIES[match[0]], printable(words))


class _Unchecked:
    """Stands as svgwrite's factory. Its validation is slow, and would refuse the open places."""

    _parameter = Parameter(debug=False)


def _element(kind: Any, attributes: dict[str, Any], *arguments: Any) -> Any:
    element = kind(*arguments, factory=_Unchecked)
    element.attribs = attributes
    return element


def _markup(kind: Any, attributes: dict[str, Any], *arguments: Any) -> str:
    return str(_element(kind, attributes, *arguments).tostring()).replace(" />", "/>")


def _opening(kind: Any, attributes: dict[str, Any], *arguments: Any) -> str:
    return _markup(kind, attributes, *arguments)[:-2] + ">"


def _number(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


def _families(font: Font) -> str:
    names = typeface(font.name).families
    return ",".join(
        name if re.fullmatch("[A-Za-z][a-zA-Z-]*", name) else f"'{name}'" for name in names
    )


def _header(picture: Picture, theme_name: str) -> str:
    graph, page = picture.graph, picture.page
    width, height = page.extent
    zoom = page.scale * (page.dpi or 72) / 72
    x, y = page.place((0, 0))
    moves = [f"translate({_number(x)} {_number(y)})"] * bool(x or y) + [
        "rotate(-90)"
    ] * page.landscape
    defaults = {
        "transform": " ".join(moves),
        "font-family": _families(Font()),
        "font-size": _number(DEFAULT_SIZE),
        "text-anchor": "middle",
        "stroke-linejoin": "round",
    }
    classes = f"graph {graph.attrs.get('class', '')}".strip()
    # Doxygen reads these lines as text. It needs the size first and in whole points, and for its
    # zoomable graphs it replaces everything before the title.
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg width="{max(1, round(width * zoom))}pt" height="{max(1, round(height * zoom))}pt"',
        f' viewBox="0 0 {_number(width)} {_number(height)}"',
        f' class="layerdraw layerdraw-{theme_name}" xml:space="preserve"',
        ' xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">',
        f'<g id="{escape(picture.id or "graph0")}" class="{escape(classes)}">',
        *([f"<title>{escape(graph.name)}</title>"] if graph.name else []),
        _opening(container.Group, defaults),
    ]
    return "\n".join(lines) + "\n"


@lru_cache(maxsize=256)
def _places(kind: str, count: int) -> str:
    """Open places for this many points."""
    if kind == "curve":
        return "M%.2f,%.2fC" + " ".join(["%.2f,%.2f"] * (count - 1))
    return " ".join(["%.2f,%.2f"] * count)


class _Writer:
    def __init__(self, theme_name: str) -> None:
        self.theme = theme_name
        self.dark_rules: dict[str, str] = {}
        self.gradients: dict[Gradient, str] = {}
        self.images: dict[bytes, str] = {}
        self.defined: list[str] = []
        self.ids: set[str] = set()
        self.figure_template = cache(self._figure_template)
        self.text_template = cache(self._text_template)

    def item(self, item: Item) -> str:
        marks = self._marks(item.marks, *item.origin)
        if not item.id:
            return f"{_opening(container.Group, {'class': item.classes})}{marks}</g>\n"
        group = f'<g id="{escape(self._unique(item.id))}" class="{escape(item.classes)}">'
        return f"{group}<title>{escape(item.title)}</title>{marks}</g>\n"

    def _unique(self, id: str) -> str:
        id = printable(id)
        while id in self.ids:
            id = f"{id}_{len(self.ids)}"
        self.ids.add(id)
        return id

    def _marks(self, marks: Sequence[Mark], dx: float, dy: float) -> str:
        parts = []
        for mark in marks:
            if isinstance(mark, Figure):
                parts.append(self._figure(mark, dx, dy))
            elif isinstance(mark, Text):
                parts.append(self._text(mark, dx, dy))
            elif isinstance(mark, Linked):
                parts.append(self._link(mark, dx, dy))
            else:
                parts.append(self._image(mark, dx, dy))
        return "".join(parts)

    def _figure(self, figure: Figure, dx: float, dy: float) -> str:
        kind, points, pen = figure
        template = self.figure_template(kind, pen)
        if kind == "ellipse":
            (left, top), (right, bottom) = points
            x, y = (left + right) / 2, (top + bottom) / 2
            return template.format(*map(_number, (x + dx, y + dy, right - x, bottom - y)))
        numbers = tuple([number for x, y in points for number in (x + dx, y + dy)])
        return template.format((_places(kind, len(points)) % numbers).replace(".00", ""))

    def _figure_template(self, kind: str, pen: Pen) -> str:
        look = {"fill": "none", **self._paints({"fill": pen.fill, "stroke": pen.stroke})}
        if pen.stroke and pen.width != 1:
            look["stroke-width"] = _number(pen.width)
        if pen.stroke and pen.dash:
            dashes = (_number(length * max(1, pen.width) ** 0.75) for length in _DASHES[pen.dash])
            look["stroke-dasharray"] = ",".join(dashes)
            look["stroke-linecap"] = "round" if pen.dash == "dotted" else ""
        if kind == "ellipse":
            return _markup(
                shapes.Ellipse, {"cx": "{0}", "cy": "{1}", "rx": "{2}", "ry": "{3}", **look}
            )
        if kind == "curve":
            element = _element(path.Path, look)
            element.push("{0}")
        else:
            element = _element(shapes.Polygon if kind == "polygon" else shapes.Polyline, look)
            element.points_to_string = lambda points: "{0}"
        return str(element.tostring()).replace(" />", "/>")

    def _text(self, mark: Text, dx: float, dy: float) -> str:
        x, y, words, width, anchor, font, colour = mark
        pinned = width > _PINNED_WIDTH and is_measured(words, font)
        template = self.text_template(font, colour, anchor, pinned)
        return template.format(_number(x + dx), _number(y + dy), escape(words), width)

    def _text_template(self, font: Font, colour: Colour, anchor: str, pinned: bool) -> str:
        face = typeface(font.name, font.bold, font.italic)
        attributes = {
            "x": "{0}",
            "y": "{1}",
            "text-anchor": anchor if anchor != "middle" else "",
            "font-family": _families(font) if face.families != typeface("").families else "",
            "font-size": _number(font.size) if font.size != DEFAULT_SIZE else "",
            "font-weight": "bold" if face.bold else "",
            "font-style": "italic" if face.italic else "",
            "text-decoration": font.decoration,
            **({"textLength": "{3:.1f}", "lengthAdjust": "spacingAndGlyphs"} if pinned else {}),
            **self._paints({"fill": colour}),
        }
        return _markup(text.Text, attributes, "{2}")

    def _link(self, mark: Linked, dx: float, dy: float) -> str:
        url, tooltip, target = mark.link
        attributes = {"xlink:href": url, "target": printable(target)}
        attributes["id"] = mark.id and self._unique(mark.id)
        inside = f"<title>{escape(tooltip)}</title>" if tooltip else ""
        if mark.area.kind != "curve":
            # An unfilled shape takes the pointer only on its outline.
            area = self._figure(Figure(*mark.area, Pen(None)), dx, dy)
            inside += area.replace("/>", ' pointer-events="all"/>')
        # Doxygen rewrites at most one link in a line.
        opening = _opening(container.Hyperlink, attributes, url)
        return f"\n{opening}{inside}{self._marks(mark.marks, dx, dy)}</a>"

    def _image(self, mark: PlacedImage, dx: float, dy: float) -> str:
        """Each file is embedded once, however often it is shown."""
        from base64 import b64encode

        data = mark.image.data
        if data not in self.images:
            self.images[data] = id = f"image-{zlib.crc32(data):08x}"
            address = f"data:{mark.image.media_type};base64,{b64encode(data).decode()}"
            attributes = {"id": id, "xlink:href": address, "preserveAspectRatio": "none"}
            attributes |= {"width": _number(mark.image.width), "height": _number(mark.image.height)}
            self.defined.append(_markup(image.Image, attributes, address))
        left, top, right, bottom = mark.box
        scale = f"{(right - left) / mark.image.width:.4f} {(bottom - top) / mark.image.height:.4f}"
        moves = f"translate({_number(left + dx)} {_number(top + dy)}) scale({scale})"
        return _markup(container.Use, {"transform": moves}, f"#{self.images[data]}")

    def _paints(self, paints: dict[str, Colour | Gradient | None]) -> dict[str, str]:
        """Attributes for these properties. In the auto theme, classes carry the dark colours."""
        attributes: dict[str, str] = {}
        classes = []
        for name, paint in paints.items():
            if isinstance(paint, Gradient):
                attributes[name] = f"url(#{self._gradient(paint)})"
            elif paint:
                value = paint.dark if self.theme == "dark" else paint.light
                faded = name.removesuffix("-color") + "-opacity"
                attributes[name] = value[:7]
                attributes[faded] = _number(theme.opacity(value)) if value[7:] else ""
                if self.theme == "auto" and paint.dark != value:
                    classes.append(f"{name[0]}{paint.dark[1:]}")
                    fading = f";{faded}:{_number(theme.opacity(paint.dark))}" if value[7:] else ""
                    self.dark_rules[classes[-1]] = f"{name}:{paint.dark[:7]}{fading}"
        return {**attributes, "class": " ".join(classes)}

    def _gradient(self, gradient: Gradient) -> str:
        if gradient not in self.gradients:
            # Named by content, so that several pictures can share one HTML page.
            self.gradients[gradient] = id = f"gradient-{zlib.crc32(repr(gradient).encode()):08x}"
            turn = math.radians(gradient.angle)
            dx, dy = math.cos(turn) / 2, -math.sin(turn) / 2
            if gradient.radial:
                focus = {"fx": 0.5 + dx, "fy": 0.5 + dy} if gradient.angle else {}
                kind, places = gradients.RadialGradient, {"r": 0.7, **focus}
            else:
                kind = gradients.LinearGradient
                places = {"x1": 0.5 - dx, "y1": 0.5 - dy, "x2": 0.5 + dx, "y2": 0.5 + dy}
            element = _element(kind, {"id": id, **{k: _number(v) for k, v in places.items()}})
            offsets = (0, 1) if gradient.split is None else (gradient.split, gradient.split)
            for offset, (value, _) in zip(offsets, (gradient.start, gradient.end), strict=True):
                element.add_stop_color(_number(offset), value[:7], _number(theme.opacity(value)))
            self.defined.append(element.tostring())
        return self.gradients[gradient]

    def definitions(self) -> str:
        rules = [".layerdraw text{white-space:pre}"]
        if self.dark_rules:
            dark = (f".layerdraw-auto .{name}{{{rule}}}" for name, rule in self.dark_rules.items())
            rules += ["@media (prefers-color-scheme:dark){", *dark, "}"]
        return "\n".join(["<defs>", "<style>", *rules, "</style>", *self.defined, "</defs>\n"])
