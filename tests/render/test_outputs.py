"""PNG, PDF, image maps and plain."""

import re
import shlex

import pytest
import shapely
from lxml import etree

from tests.render.support import bitmap, draw

PIXELS_PER_POINT = 96 / 72
RED, BLUE = (255, 0, 0, 255), (0, 0, 255, 255)
TWO_NODES = (
    'node [style=filled, label=""]; a [fillcolor=red, URL="a.html", shape=box];'
    'b [fillcolor=blue, URL="b.html", tooltip="B & co"]; a -> {b c};'
)


def test_a_png_shows_our_coordinates():
    drawing = draw(f"digraph {{ {TWO_NODES} }}")
    picture = bitmap(drawing.render("png"))
    sides = drawing.width, drawing.height
    assert picture.size == tuple(round(side * PIXELS_PER_POINT) for side in sides)
    for id, colour in (("a", RED), ("b", BLUE)):
        node = drawing.nodes[id]
        for x in (node.x - node.width / 2 + 3, node.x + node.width / 2 - 3):
            assert picture.getpixel((x * PIXELS_PER_POINT, node.y * PIXELS_PER_POINT)) == colour


@pytest.mark.parametrize("page", ["", 'size="1,1"', "rotate=90", "dpi=200; pad=1", "margin=0.5"])
def test_the_map_lies_over_the_png(page):
    drawing = draw(f"digraph {{ {page} {TWO_NODES} }}")
    picture = bitmap(drawing.render("png"))
    areas = {area.get("href"): area for area in etree.fromstring(drawing.render("cmapx"))}
    assert areas["b.html"].get("title") == "B & co"
    for href, colour in (("a.html", RED), ("b.html", BLUE)):
        numbers = list(map(int, areas[href].get("coords").split(",")))
        mapped = shapely.MultiPoint(list(zip(numbers[::2], numbers[1::2], strict=True))).bounds
        channel = picture.getchannel("B" if colour == RED else "R").point(lambda v: v < 8 and 255)
        assert channel.getbbox() == pytest.approx(mapped, abs=4)


def test_themes_and_transparency_in_a_png():
    def corner(attrs, theme):
        return bitmap(draw(f"digraph {{ {attrs} a }}").render("png", theme=theme)).getpixel((1, 1))

    assert corner("", "light") == corner("", "auto") == (255, 255, 255, 255)
    assert max(corner("", "dark")[:3]) < 40
    assert corner("bgcolor=transparent;", "light")[3] == 0


@pytest.mark.parametrize(
    "label", [r"ends in \\", r"a\\\\b \\n", r"\"quoted\"", "5 -x e 1", "日本語é", "&amp;lt;"]
)
def test_odd_text_does_not_stop_the_painting(label):
    drawing = draw(f'digraph {{ a [label="{label}"]; b [style=filled, fillcolor=red, label=""] }}')
    node = drawing.nodes["b"]
    at = node.x * PIXELS_PER_POINT, node.y * PIXELS_PER_POINT
    assert bitmap(drawing.render("png")).getpixel(at) == RED


def test_a_pdf_has_the_drawings_size_and_no_date():
    drawing = draw("digraph { a -> b }")
    data = drawing.render("pdf")
    box = re.search(rb"/MediaBox \[ 0 0 (\S+) (\S+) ]", data)
    assert [float(side) for side in box.groups()] == pytest.approx([70, 124], abs=1)
    assert b"CreationDate" not in data


@pytest.mark.parametrize(
    ("format", "start"), [("jpg", b"\xff\xd8"), ("gif", b"GIF8"), ("eps", b"%!PS")]
)
def test_other_formats(format, start):
    assert draw("digraph { a -> b }").render(format).startswith(start)


def test_a_huge_page_is_scaled_to_fit_a_bitmap():
    drawing = draw("digraph { a [shape=box, width=500, height=0.1, label=x] }")
    with pytest.warns(UserWarning, match="too large for a bitmap"):
        assert bitmap(drawing.render("png")).width == 32_000


def test_plain():
    drawing = draw('digraph { "a b" [shape=box]; "a b":s -> c [label="x y", color=red] }')
    graph, node, _, edge, stop = map(shlex.split, drawing.render("plain").decode().splitlines())
    placed = drawing.nodes["a b"]
    assert [float(n) * 72 for n in graph[2:]] == pytest.approx(
        [drawing.width, drawing.height], 0.01
    )
    expected = [placed.x, drawing.height - placed.y, placed.width, placed.height]
    assert [float(n) * 72 for n in node[2:6]] == pytest.approx(expected, abs=0.01)
    assert node[6:] == ["a b", "solid", "box", "black", "lightgrey"]
    assert edge[:3] == ["edge", "a b", "c"]
    assert edge[4 + 2 * int(edge[3])] == "x y"
    assert (edge[-2:], stop) == (["solid", "red"], ["stop"])
    assert b'edge "a b":s c' in drawing.render("plain-ext")
