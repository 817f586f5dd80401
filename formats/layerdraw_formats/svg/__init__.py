"""SVG in dot's structure, since programs read it as text and style it by selector.

The nesting, the coordinate frame, the order of attributes and the absolute paths are dot's.
"""

from __future__ import annotations

import io

from layerdraw.appearance.page import Page
from layerdraw.appearance.picture import Picture
from layerdraw.drawing import Drawing
from layerdraw.geometry import POINTS_PER_INCH
from layerdraw.kernels.formats.path_text import number
from layerdraw.options import WriteOptions
from layerdraw_formats.previous.svg_note import note
from layerdraw_formats.svg.items import ItemWriter, escape
from layerdraw_formats.svg.looks import Looks
from layerdraw_formats.svg.stamps import Stamps

__all__ = ["markup", "write_drawing"]


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    return markup(drawing, options.theme)


def markup(drawing: Drawing, theme: str, numbered: bool = False) -> bytes:
    """`numbered` gives each node's and edge's group its place in the graph, as `data-n`."""
    picture = Picture(drawing)
    looks = Looks(theme)
    id = escape(picture.id or "graph0")
    writer = ItemWriter(looks, id, drawing.height, numbered)
    output = io.BytesIO()
    output.write(_opening(picture, id, theme).encode())
    output.write(writer.background(picture.background()).encode())
    for part in picture.foreground(Stamps(writer, picture.prefix, drawing.graph.directed)):
        output.write((part if isinstance(part, str) else writer.item(part)).encode())
    output.write(f"</g>\n{looks.definitions()}{note(drawing)}\n</svg>\n".encode())
    return output.getvalue()


def _opening(picture: Picture, id: str, theme: str) -> str:
    """Doxygen and PlantUML read these lines as text: the size comes first, in whole points."""
    graph, page = picture.graph, picture.page
    zoom = page.scale * (page.dpi or POINTS_PER_INCH) / POINTS_PER_INCH
    width, height = (side * zoom for side in page.extent)
    classes = f"graph {graph.attrs.get('class', '')}".strip()
    transform = _transform(page, zoom, picture.drawing.height)
    return (
        '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n'
        f'<svg width="{max(1, round(width))}pt" height="{max(1, round(height))}pt"\n'
        f' viewBox="0.00 0.00 {width:.2f} {height:.2f}" xmlns="http://www.w3.org/2000/svg"'
        ' xmlns:xlink="http://www.w3.org/1999/xlink"'
        f' class="layerdraw layerdraw-{theme}" stroke-linejoin="round">\n'
        f'<g id="{id}" class="{escape(classes)}" transform="{transform}">\n'
        + (f"<title>{escape(graph.name)}</title>\n" if graph.name else "")
    )


def _transform(page: Page, zoom: float, height: float) -> str:
    left, top, right, _ = page.box
    turn, dx = (-90, -right) if page.landscape else (0, -left)
    shift = f"{number(dx)} {number(height - top)}"
    return f"scale({zoom:.6g} {zoom:.6g}) rotate({turn}) translate({shift})"
