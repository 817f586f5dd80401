"""The attributes of each distinct look, in dot's order, and the definitions that they refer to."""

from __future__ import annotations

import math
from functools import cache

from layerdraw.appearance import theme
from layerdraw.appearance.fonts import Font, typeface
from layerdraw.appearance.marks import Gradient, Image, Pen
from layerdraw.appearance.theme import Colour
from layerdraw.kernels.formats.path_text import number

# Dash and gap for a pen of width 1. Round caps make a dot a pen's width longer.
_DASHES = {"dashed": (5, 3.5), "dotted": (1, 3.5)}
# Dashes grow more slowly than the pen, or a short thick edge would hold too few to read as dashed.
_DASH_GROWTH = 0.75


class Looks:
    """One document's looks. Each is worked out once.

    Classes and definitions are named by their content, so that pictures can share an HTML page.
    """

    def __init__(self, theme_name: str) -> None:
        self._theme = theme_name
        self._dark_rules: dict[str, str] = {}
        self._defined: dict[str, str] = {}
        self.of_pen = cache(self._of_pen)
        self.of_text = cache(self._of_text)
        self.id_of_image = cache(self._id_of_image)

    def _of_pen(self, pen: Pen) -> str:
        look = self._paints(fill=pen.fill, stroke=pen.stroke)
        if pen.stroke and pen.width != 1:
            look += f' stroke-width="{number(pen.width)}"'
        if pen.stroke and pen.dash:
            scale = max(1, pen.width) ** _DASH_GROWTH
            look += f' stroke-dasharray="{",".join(number(n * scale) for n in _DASHES[pen.dash])}"'
            look += ' stroke-linecap="round"' * (pen.dash == "dotted")
        return look

    def _of_text(self, font: Font, colour: Colour) -> str:
        face = typeface(font.name, font.bold, font.italic)
        families = (n if _is_bare(n) else f"'{n}'" for n in face.families)
        look = f'font-family="{",".join(families)}"'
        look += ' font-weight="bold"' * face.bold + ' font-style="italic"' * face.italic
        if font.decoration:
            look += f' text-decoration="{font.decoration}"'
        return f'{look} font-size="{font.size:.2f}" {self._paints(fill=colour)}'

    def _id_of_image(self, image: Image) -> str:
        """A file is embedded once, however often it is shown."""
        from binascii import b2a_base64

        id = f"image-{_checksum(image.data)}"
        address = f"data:{image.media_type};base64,{b2a_base64(image.data, newline=False).decode()}"
        # Sphinx takes any `xlink:href` of an image for a relative path, and rewrites it.
        self._defined[id] = (
            f'<image id="{id}" href="{address}" width="{number(image.width)}"'
            f' height="{number(image.height)}" preserveAspectRatio="none"/>'
        )
        return id

    def _paints(self, **paints: Colour | Gradient | None) -> str:
        """Attributes for these properties. In the auto theme, classes carry the dark colours."""
        written, classes = [], []
        for name, paint in paints.items():
            if paint is None:
                written.append(f'{name}="none"')
            elif isinstance(paint, Gradient):
                written.append(f'{name}="url(#{self._gradient(paint)})"')
            else:
                value = paint.dark if self._theme == "dark" else paint.light
                written.append(f'{name}="{value[:7]}"')
                if value[7:]:
                    written.append(f'{name}-opacity="{number(theme.opacity(value))}"')
                if self._theme == "auto" and paint.dark != value:
                    classes.append(f"{name[0]}{paint.dark[1:]}")
                    fading = f";{name}-opacity:{number(theme.opacity(paint.dark))}"
                    rule = f"{name}:{paint.dark[:7]}{fading if value[7:] else ''}"
                    self._dark_rules[classes[-1]] = rule
        if classes:
            written.append(f'class="{" ".join(classes)}"')
        return " ".join(written)

    def _gradient(self, gradient: Gradient) -> str:
        id = f"gradient-{_checksum(repr(gradient).encode())}"
        turn = math.radians(gradient.angle)
        dx, dy = math.cos(turn) / 2, -math.sin(turn) / 2
        if gradient.radial:
            focus = {"fx": 0.5 + dx, "fy": 0.5 + dy} if gradient.angle else {}
            tag, places = "radialGradient", {"r": 0.7, **focus}
        else:
            tag = "linearGradient"
            places = {"x1": 0.5 - dx, "y1": 0.5 - dy, "x2": 0.5 + dx, "y2": 0.5 + dy}
        offsets = (0, 1) if gradient.split is None else (gradient.split, gradient.split)
        stops = "".join(
            f'<stop offset="{number(offset)}" stop-color="{value[:7]}"'
            f' stop-opacity="{number(theme.opacity(value))}"/>'
            for offset, (value, _) in zip(offsets, (gradient.start, gradient.end), strict=True)
        )
        where = "".join(f' {key}="{number(value)}"' for key, value in places.items())
        self._defined[id] = f'<{tag} id="{id}"{where}>{stops}</{tag}>'
        return id

    def definitions(self) -> str:
        """The `<defs>` of the looks used so far, if they need any."""
        lines = list(self._defined.values())
        if self._dark_rules:
            dark = (f".layerdraw-auto .{name}{{{rule}}}" for name, rule in self._dark_rules.items())
            media = "@media (prefers-color-scheme:dark){"
            lines += ['<style type="text/css">', media, *dark, "}", "</style>"]
        return "\n".join(["<defs>", *lines, "</defs>\n"]) if lines else ""


def _is_bare(family: str) -> bool:
    """Whether CSS takes the name without quotes."""
    return family.isascii() and family[:1].isalpha() and family.replace("-", "").isalpha()


def _checksum(data: bytes) -> str:
    from binascii import crc32

    return f"{crc32(data):08x}"
