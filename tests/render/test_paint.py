"""Colours, line styles and arrowheads."""

import json
import math

import pygraphviz
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw.appearance.arrows import Arrow, shorten
from layerdraw.appearance.colours import parse_colour
from layerdraw.appearance.grid import BoxGrid
from layerdraw.appearance.theme import contrast
from tests.render.support import bitmap, draw, painted, parsed, points, svg_of, titled, warnings_of

PRIMITIVES = ["normal", "inv", "vee", "crow", "box", "diamond", "tee", "curve", "icurve", "dot"]


def test_colours_are_dots():
    names = ["red", "LightBlue", "gray40", "/svg/green", "/x11/green", "/blues9/7", "#12ab34"]
    names += ["#12ab3480", "0.5 0.5 0.5", "0.1,1,0.8", "darkolivegreen3", "/set312/12"]
    nodes = "".join(f'{number} [color="{name}"];' for number, name in enumerate(names))
    drawn = json.loads(pygraphviz.AGraph(f"graph {{{nodes}}}").draw(format="json", prog="dot"))
    expected = [node["_draw_"][0]["color"] for node in drawn["objects"]]
    assert [parse_colour(name) for name in names] == expected


@pytest.mark.parametrize(
    ("attrs", "expected"),
    [
        ("style=filled, color=red", {"fill": "#ff0000", "stroke": "#ff0000"}),
        ("style=filled, colorscheme=blues9, fillcolor=7", {"fill": "#2171b5"}),
        ('style=filled, fillcolor="#ff000080"', {"fill": "#ff0000", "fill-opacity": "0.5"}),
        ("style=bold", {"stroke-width": "2"}),
        ('style="setlinewidth(3)"', {"stroke-width": "3"}),
        ("style=bold, penwidth=0.5", {"stroke-width": "0.5"}),
        ("penwidth=0", {"stroke": "none"}),
        ("style=dashed", {"stroke-dasharray": "5,3.5"}),
    ],
)
def test_node_paint(attrs, expected):
    ellipse = svg_of(f"digraph {{ a [{attrs}] }}").find(".//ellipse")
    assert {key: ellipse.get(key) for key in expected} == expected


def test_gradients_and_stripes():
    root = svg_of(
        'digraph { a [style=filled, fillcolor="red:blue"];'
        'b [shape=box, width=1, style=striped, fillcolor="red;0.25:blue"] }'
    )
    gradient = root.find("defs/linearGradient")
    assert titled(root, "a").find("ellipse").get("fill") == f"url(#{gradient.get('id')})"
    assert gradient.xpath("stop/@stop-color") == ["#ff0000", "#0000ff"]
    stripes = [points(stripe) for stripe in titled(root, "b").findall("polygon")[:2]]
    assert [stripe[1][0] - stripe[0][0] for stripe in stripes] == pytest.approx([18, 54])


def test_an_edge_in_several_colours():
    for colours in ("red:blue", "red;0.5:blue"):
        edge = titled(svg_of(f'digraph {{ a -> b [color="{colours}"] }}'), "a->b")
        assert edge.xpath("polyline/@stroke") == ["#ff0000", "#0000ff"]


@pytest.mark.parametrize(
    ("text", "ends"),
    [
        ("digraph { a -> b }", [-1]),
        ("digraph { a -> b [dir=back] }", [0]),
        ("digraph { a -> b [dir=both] }", [0, -1]),
        ("digraph { a -> b [dir=none] }", []),
        ("digraph { a -> b [arrowhead=none] }", []),
        ("digraph { a -> a }", [-1]),
        ("graph { a -- b }", []),
        ("graph { a -- b [dir=forward] }", [-1]),
    ],
)
def test_arrows_touch_the_right_ends(text, ends):
    drawing = draw(text)
    arrows = parsed(drawing.render()).xpath("//g[@class='edge']/polygon")
    assert len(arrows) == len(ends)
    for arrow, end in zip(arrows, ends, strict=True):
        x, y = drawing.edges[0].curve[end]
        assert math.dist(points(arrow)[1], (x, y - drawing.height)) < 1


def test_each_arrow_looks_different():
    from lxml.etree import tostring

    names = [*PRIMITIVES, "onormal", "lnormal", "rnormal", "odot", "obox", "crowodot", "teetee"]
    edges = [titled(svg_of(f"digraph {{ a -> b [arrowhead={n}] }}"), "a->b") for n in names]
    assert len(set(map(tostring, edges))) == len(names)


@pytest.mark.parametrize("width", [1, 4, 10])
def test_an_arrow_is_wider_than_its_line(width):
    root = svg_of(f"digraph {{ a -> b [penwidth={width}] }}")
    left, _, right, _ = points(titled(root, "a->b").find("polygon"))
    assert math.dist(left, right) > 1.6 * width


POINTS = st.tuples(st.integers(0, 200), st.integers(0, 200))


@settings(max_examples=300)
@given(st.lists(POINTS, min_size=7, max_size=7))
def test_a_curve_is_cut_one_arrow_from_its_tip(curve):
    short, _, tip = shorten(curve, None, Arrow((), 10))
    assert len(short) % 3 == 1
    assert short[0] == curve[0]
    if math.dist(curve[0], curve[-1]) > 12.5:
        assert math.dist(short[-1], tip) == pytest.approx(10, abs=0.5)


@settings(max_examples=200)
@given(st.lists(st.tuples(POINTS, POINTS), max_size=8), st.lists(POINTS, min_size=2, max_size=4))
def test_the_grid_finds_the_boxes_that_a_line_enters(places, line):
    import shapely

    boxes = [(x + 0.3, y + 0.1, x + w + 0.7, y + h + 0.6) for (x, y), (w, h) in places]
    found = set(BoxGrid(boxes).met_by(line))
    path = shapely.LineString(line) if len(set(line)) > 1 else shapely.Point(line[0])
    for number, box in enumerate(shapely.box(*box) for box in boxes):
        if path.intersects(box.buffer(-1e-6)) == path.intersects(box.buffer(1e-6)):
            assert (number in found) == path.intersects(box)


@pytest.mark.parametrize(
    ("statements", "named"),
    [
        ('page="8,11"', "graph attribute page"),
        ("node [color=reddish]", "node attribute color"),
        ("edge [arrowhead=harpoon]", "edge attribute arrowhead"),
        ("edge [style=wavy]", "edge attribute style"),
        ("layout=neato", "graph attribute layout"),
        ("subgraph cluster_c { style=wedged; a }", "cluster attribute style"),
    ],
)
def test_an_unhonoured_attribute_gets_one_warning(statements, named):
    [warning] = warnings_of(svg_of, f"digraph {{ {statements}; a -> b -> c }}")
    assert warning.startswith(named)


def test_attributes_that_change_nothing_in_dot_get_none():
    text = 'digraph { concentrate=false; overlap=scale; ratio=auto; a [owner=me, pos="1,1"] }'
    assert warnings_of(svg_of, text) == []


@pytest.mark.parametrize(
    "statements",
    [
        'a [label="", penwidth=0]',
        'a [label="", color=transparent]',
        'a [label="", peripheries=0]',
        *(
            f"subgraph cluster_c {{ {hidden}; a [style=invis] }}"
            for hidden in ("color=none", "pencolor=transparent", "color=white", "penwidth=0")
        ),
        'node [style=invis]; a -> b [color="#00000000"]',
    ],
)
@pytest.mark.parametrize("format", ["png", "svg"])
def test_what_dot_leaves_unseen_stays_unseen(statements, format):
    data = draw(f"digraph {{ {statements} }}").render(format)
    if format == "png":
        assert [colour for _, colour in bitmap(data).getcolors()] == [(255, 255, 255, 255)]
    else:
        assert painted(parsed(data)) == {"#ffffff"}


@pytest.mark.parametrize(
    "statements",
    ["a -> b [style=dotted, dir=none]", "subgraph cluster_c { style=dotted; bgcolor=white; a }"],
)
def test_a_dotted_line_can_be_seen(statements):
    drawing = draw(f"digraph {{ node [style=invis]; {statements} }}")
    [line] = parsed(drawing.render()).xpath("//*[@stroke-dasharray]")
    dot, gap = map(float, line.get("stroke-dasharray").split(","))
    assert contrast(line.get("stroke"), "#ffffff") >= 4.5
    assert dot >= 1 and gap <= 4 * dot
    darkest, _ = bitmap(drawing.render("png")).convert("L").getextrema()
    assert darkest < 128


def test_a_line_of_no_width_keeps_its_arrow():
    assert painted(titled(svg_of("digraph { a -> b [penwidth=0, color=red] }"), "a->b")) == {
        "#ff0000"
    }
