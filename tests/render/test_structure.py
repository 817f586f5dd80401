"""The SVG beside dot's own, its validity by svgwrite, and the numbers in its paths."""

import io
import re

import pygraphviz
import pytest
from hypothesis import given
from hypothesis import strategies as st
from svgwrite.validator2 import get_validator

import layerdraw
from layerdraw.kernels.formats.path_text import number, path_data, point_list
from layerdraw_formats import svg
from tests.render.support import SAMPLES, draw, parsed, png, points, titled

GRAPH = """digraph G {
    node [label="\\N"]
    label=title; subgraph cluster_c { label=c; URL="c.html"; a [URL="a.html"] }
    b [shape=box, style=rounded]; c [shape=record, label="x|y"]; d [shape=diamond]
    a -> b [label=l, URL="e.html", style=dashed]; a -> c [penwidth=2, dir=none]
    b -> c; c -> d [dir=both]
}"""
DOTS_OWN = ("fill", "stroke", "stroke-width", "stroke-dasharray", "points", "d", "cx", "cy", "rx")
DOTS_OWN += ("ry", "text-anchor", "x", "y", "font-family", "font-size", "id", "transform")
RICH = """digraph { rotate=%d; subgraph cluster_c { style=dotted; a [tooltip=t, image="red.png"] }
    b [style=filled, fillcolor="red:blue", URL="b.html", target=_top, label="a rather  long label"]
    c [style=radial, fillcolor="#ff000080:blue", label=<<u><s>x</s></u><b><i>y</i></b>>]
    a -> b [arrowhead=odotcurve]; a -> c [color="red:blue"] }"""


def by_dot(text):
    return parsed(pygraphviz.AGraph(string=text).draw(format="svg", prog="dot"))


def skeleton(root):
    """Each element's place in the nesting, with the order of the attributes that dot has."""
    found = []
    for element in root.find("g").iter():
        within = [each.get("id") or each.tag for each in (element, *element.iterancestors())]
        keys = [key for key in element.attrib if key in DOTS_OWN]
        found.append((within, [key for key in keys if (element.tag, key) != ("text", "fill")]))
    return sorted(found)


def test_nesting_ids_and_attribute_order_are_dots():
    assert skeleton(parsed(draw(GRAPH).render())) == skeleton(by_dot(GRAPH))


def test_the_text_is_as_programs_search_it():
    text = draw(GRAPH).render().decode()
    assert re.search(r'\n<svg width="\d+pt" height="\d+pt"\n viewBox="0.00 0.00 ', text)
    assert re.search(r'<g id="graph0" class="graph" transform="scale\(1 1\) rotate\(0\) tr', text)
    assert '<g id="edge3" class="edge">\n<title>b&#45;&gt;c</title>\n<path fill="none" str' in text
    point = r"[\d.]+,-[\d.]+"
    paths = re.findall(' d="([^"]*)"', text)
    assert len(paths) == 5
    assert all(re.fullmatch(rf"M{point}C{point}( {point})+", path) for path in paths)


def test_an_arrowheads_corners_come_in_dots_order():
    def turns(root):
        corners = points(titled(root, "a->b").find("polygon"))
        return [(round((x - corners[1][0]) / 4), y == corners[1][1]) for x, y in corners]

    assert turns(parsed(draw("digraph { a -> b }").render())) == turns(by_dot("digraph { a -> b }"))


def rich(folder, turn=0):
    (folder / "red.png").write_bytes(png(8, 8))
    (folder / "in.dot").write_text(RICH % turn)
    return layerdraw.read(folder / "in.dot")


def described(root):
    def value(key, text):
        return [*map(float, re.split("[ ,]", text))] if key == "points" else text

    root.find("g").attrib.pop("transform")
    return [
        (e.tag, (e.text or "").strip(), {k.split("}")[-1]: value(k, v) for k, v in e.items()})
        for part in (root.find("g"), *root.findall("defs/*"))
        for e in part.iter()
    ]


@pytest.mark.parametrize("name", ["services", "schema", "blocks", "states", 0, 90])
def test_svgwrite_holds_the_same_picture_and_finds_it_valid(tmp_path, name):
    graph = rich(tmp_path, name) if name in (0, 90) else layerdraw.read(SAMPLES / f"{name}.dot")
    drawing = layerdraw.layout(graph, effort="fast")
    editable = drawing.to_svgwrite(theme="auto")
    written = parsed(drawing.render(theme="auto"))
    assert described(parsed(editable.tostring().encode())) == described(written)
    validator = get_validator("full")
    stack = [editable]
    while stack:
        element = stack.pop()
        # svgwrite's grammar for this lacks the lists that CSS allows.
        given = {k: v for k, v in element.attribs.items() if k != "text-decoration"}
        if element is not editable:
            validator.check_all_svg_attribute_values(element.elementname, given)
        for child in element.elements:
            validator.check_valid_children(element.elementname, child.elementname)
            stack.append(child)


def test_what_is_added_with_svgwrite_is_in_the_drawings_coordinates():
    drawing = draw('digraph { size="1,1"; pad=1; a -> b }')
    editable = drawing.to_svgwrite()
    node = drawing.nodes["b"]
    editable.add(editable.circle((node.x, node.y), 30))
    root = parsed(editable.tostring().encode())
    lift = float(re.fullmatch(r"translate\(0 (.*)\)", root.find("g").get("transform"))[1])
    ellipse, circle = titled(root, "b").find("ellipse"), root.find("circle")
    assert float(ellipse.get("cx")) == float(circle.get("cx"))
    assert float(ellipse.get("cy")) + lift == pytest.approx(float(circle.get("cy")))


@given(st.floats(-1e9, 1e9))
def test_a_number_is_the_nearest_hundredth_in_its_shortest_form(value):
    text = number(value)
    assert abs(float(text) - value) <= 0.005 + 1e-6
    assert re.fullmatch(r"0|-?(0\.\d?[1-9]|[1-9]\d*(\.\d?[1-9])?)", text)


def test_lists_of_points():
    square = [(0, 0), (1.5, 0), (1.5, 2.25), (0, 1e300)]
    assert path_data(square[:3] + square[:1], 1, -2) == "M1,-2C2.5,-2 2.5,0.25 1,-2"
    assert point_list(square[2:], 0, 0, True) == "1.5,2.25 0,10000000000000000 1.5,2.25"
    assert point_list([], 0, 0, True) == ""


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("name", ["services", "blocks", "states", None])
def test_stamps_write_what_items_would(monkeypatch, name, directed):
    text = """digraph { id="p&q"; subgraph cluster_c { bgcolor=navy; "a--b"; "<c>" -> 1 }
        node [shape=box, style=rounded]; 2 [label="  some longer words"]; 3 [id="p&q_node5"]
        "a--b" -> 1 -> x_y -> x_y; 2 -> 3 [dir=both, arrowtail=odottee, arrowhead=vee] }"""
    graph = layerdraw.read(SAMPLES / f"{name}.dot" if name else io.StringIO(text))
    drawing = layerdraw.layout(graph, "hierarchy", effort="fast", directed=directed)
    stamped = svg.markup(drawing, "auto", numbered=True)
    monkeypatch.setattr(svg, "Stamps", lambda *_: None)
    assert svg.markup(drawing, "auto", numbered=True) == stamped


def test_a_merged_opposite_pair_is_one_line_between_both_arrows():
    text = "digraph { concentrate=true; edge [style=dashed, arrowhead=empty]; e -> f -> e }"
    one, other = parsed(draw(text).render()).xpath("//g[@class='edge']/path/@d")
    assert one == other
