"""The markup for each distinct look, with `%` places left open for the geometry and the words.

svgwrite builds each template once. Building every element with it would be ten times slower on a
large drawing. This is the only module that uses it.
"""

from __future__ import annotations

import math
import re
import zlib
from functools import cache
from typing import Any

from svgwrite import container, gradients, image, path, shapes, text
from svgwrite.params import Parameter

from layerdraw.appearance import theme
from layerdraw.appearance.fonts import DEFAULT_SIZE, Font, typeface
from layerdraw.appearance.marks import Gradient, Image, Pen
from layerdraw.appearance.theme import Colour

POINT = "%.2f,%.2f"
_DASHES = {"dashed": (5, 3.5), "dotted": (0.5, 3.5)}


def number(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


class _Unchecked:
    """Stands as svgwrite's factory. Its validation is slow, and would refuse the open places."""

    _parameter = Parameter(debug=False)


def _element(kind: Any, attributes: dict[str, Any], *arguments: Any) -> Any:
    element = kind(*arguments, factory=_Unchecked)
    element.attribs = attributes
    return element


def _markup(element: Any) -> str:
    return str(element.tostring()).replace(" />", "/>")


def _families(font: Font) -> str:
    names = typeface(font.name).families
    return ",".join(
        name if re.fullmatch("[A-Za-z][a-zA-Z-]*", name) else f"'{name}'" for name in names
    )


def defaults_opening(theme_name: str, transform: str) -> str:
    """The start of the group that holds the whole picture, and sets what most marks share."""
    attributes = {
        "class": f"layerdraw-{theme_name}",
        "transform": transform,
        "font-family": _families(Font()),
        "font-size": number(DEFAULT_SIZE),
        "text-anchor": "middle",
        "stroke-linejoin": "round",
        "xml:space": "preserve",
    }
    return _markup(_element(container.Group, attributes))[:-2] + ">"


class Templates:
    """One document's templates, and the definitions that they refer to.

    Classes and definitions are named by their content, so that pictures can share an HTML page.
    """

    def __init__(self, theme_name: str) -> None:
        self._theme = theme_name
        self._dark_rules: dict[str, str] = {}
        self._defined: dict[str, str] = {}
        self.figure = cache(self._figure)
        self.text = cache(self._text)
        self.image = cache(self._image)

    def _figure(self, kind: str, pen: Pen, points: int) -> str:
        """Takes an ellipse's centre and radii, a path's data if `points` is 0, or the points."""
        look = {"fill": "none", **self._paints({"fill": pen.fill, "stroke": pen.stroke})}
        if pen.stroke and pen.width != 1:
            look["stroke-width"] = number(pen.width)
        if pen.stroke and pen.dash:
            dashes = (number(length * max(1, pen.width) ** 0.75) for length in _DASHES[pen.dash])
            look["stroke-dasharray"] = ",".join(dashes)
            look["stroke-linecap"] = "round" if pen.dash == "dotted" else ""
        if kind == "ellipse":
            places = dict.fromkeys(("cx", "cy", "rx", "ry"), "%.2f")
            return _markup(_element(shapes.Ellipse, places | look))
        if kind == "curve":
            element = _element(path.Path, look)
            element.push(f"M{POINT}C{' '.join([POINT] * (points - 1))}" if points else "%s")
        else:
            element = _element(shapes.Polygon if kind == "polygon" else shapes.Polyline, look)
            element.points_to_string = lambda _: " ".join([POINT] * points)
        return _markup(element)

    def _text(self, font: Font, colour: Colour, anchor: str, pinned: bool) -> str:
        """Takes the width if the text is pinned to it, then x, y and the escaped words."""
        face = typeface(font.name, font.bold, font.italic)
        attributes = {
            "x": "%s",
            "y": "%s",
            "text-anchor": anchor if anchor != "middle" else "",
            "font-family": _families(font) if face.families != typeface("").families else "",
            "font-size": number(font.size) if font.size != DEFAULT_SIZE else "",
            "font-weight": "bold" if face.bold else "",
            "font-style": "italic" if face.italic else "",
            "text-decoration": font.decoration,
            **({"textLength": "%.1f", "lengthAdjust": "spacingAndGlyphs"} if pinned else {}),
            **self._paints({"fill": colour}),
        }
        # svgwrite sorts the attributes, which fixes the order of the places.
        return _markup(_element(text.Text, attributes, "%s"))

    def _image(self, picture: Image) -> str:
        """Takes the left, the top and the two scales. A file is embedded once, however used."""
        from base64 import b64encode

        id = f"image-{zlib.crc32(picture.data):08x}"
        address = f"data:{picture.media_type};base64,{b64encode(picture.data).decode()}"
        size = {"width": number(picture.width), "height": number(picture.height)}
        element = _element(image.Image, {"id": id, "preserveAspectRatio": "none", **size}, address)
        # Sphinx takes any `xlink:href` of an image for a relative path, and rewrites it.
        element["href"] = address
        self._defined[id] = _markup(element)
        moves = {"transform": "translate(%.2f %.2f) scale(%.4f %.4f)"}
        return _markup(_element(container.Use, moves, f"#{id}"))

    def _paints(self, paints: dict[str, Colour | Gradient | None]) -> dict[str, str]:
        """Attributes for these properties. In the auto theme, classes carry the dark colours."""
        attributes: dict[str, str] = {}
        classes = []
        for name, paint in paints.items():
            if isinstance(paint, Gradient):
                attributes[name] = f"url(#{self._gradient(paint)})"
            elif paint:
                value = paint.dark if self._theme == "dark" else paint.light
                faded = f"{name}-opacity"
                attributes[name] = value[:7]
                attributes[faded] = number(theme.opacity(value)) if value[7:] else ""
                if self._theme == "auto" and paint.dark != value:
                    classes.append(f"{name[0]}{paint.dark[1:]}")
                    fading = f";{faded}:{number(theme.opacity(paint.dark))}" if value[7:] else ""
                    self._dark_rules[classes[-1]] = f"{name}:{paint.dark[:7]}{fading}"
        return {**attributes, "class": " ".join(classes)}

    def _gradient(self, gradient: Gradient) -> str:
        id = f"gradient-{zlib.crc32(repr(gradient).encode()):08x}"
        turn = math.radians(gradient.angle)
        dx, dy = math.cos(turn) / 2, -math.sin(turn) / 2
        if gradient.radial:
            focus = {"fx": 0.5 + dx, "fy": 0.5 + dy} if gradient.angle else {}
            kind, places = gradients.RadialGradient, {"r": 0.7, **focus}
        else:
            kind = gradients.LinearGradient
            places = {"x1": 0.5 - dx, "y1": 0.5 - dy, "x2": 0.5 + dx, "y2": 0.5 + dy}
        element = _element(kind, {"id": id, **{k: number(v) for k, v in places.items()}})
        offsets = (0, 1) if gradient.split is None else (gradient.split, gradient.split)
        for offset, (value, _) in zip(offsets, (gradient.start, gradient.end), strict=True):
            element.add_stop_color(number(offset), value[:7], number(theme.opacity(value)))
        self._defined[id] = _markup(element)
        return id

    def definitions(self) -> str:
        rules = [f".layerdraw-{self._theme} text{{white-space:pre}}"]
        if self._dark_rules:
            dark = (f".layerdraw-auto .{name}{{{rule}}}" for name, rule in self._dark_rules.items())
            rules += ["@media (prefers-color-scheme:dark){", *dark, "}"]
        defined = self._defined.values()
        return "\n".join(["<defs>", "<style>", *rules, "</style>", *defined, "</defs>\n"])
