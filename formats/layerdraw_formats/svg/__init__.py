"""SVG, with the structure of dot's: a group with an id, a class and a title for each element."""

from __future__ import annotations

import io

from layerdraw.appearance.picture import Picture
from layerdraw.drawing import Drawing
from layerdraw.options import WriteOptions
from layerdraw_formats.svg.items import ItemWriter, escape
from layerdraw_formats.svg.templates import Templates, defaults_opening, number


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    picture = Picture(drawing)
    templates = Templates(options.theme)
    writer = ItemWriter(templates, taken_id=_id_of(picture))
    output = io.BytesIO()
    output.write(_header(picture, options.theme).encode())
    for item in picture.items():
        output.write(writer.item(item).encode())
    output.write(f"</g>\n</g>\n{templates.definitions()}</svg>\n".encode())
    return output.getvalue()


def _id_of(picture: Picture) -> str:
    return picture.id or "graph0"


def _header(picture: Picture, theme: str) -> str:
    graph, page = picture.graph, picture.page
    width, height = page.extent
    zoom = page.scale * (page.dpi or 72) / 72
    x, y = page.place((0, 0))
    lifted = f"translate({number(x)} {number(y - height)}){' rotate(-90)' * page.landscape}"
    lowered = f"translate(0 {number(height)})"
    classes = f"graph {graph.attrs.get('class', '')}".strip()
    # Doxygen reads these lines as text. It needs the size first and in whole points, and for its
    # zoomable graphs it drops all before the title and looks above y = 0, where dot draws.
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg width="{max(1, round(width * zoom))}pt" height="{max(1, round(height * zoom))}pt"',
        f' viewBox="0 0 {number(width)} {number(height)}" class="layerdraw"',
        ' xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">',
        f'<g id="{escape(_id_of(picture))}" class="{escape(classes)}" transform="{lowered}">',
        *([f"<title>{escape(graph.name)}</title>"] if graph.name else []),
        defaults_opening(theme, lifted),
    ]
    return "\n".join(lines) + "\n"
