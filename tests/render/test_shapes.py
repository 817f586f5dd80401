"""Outlines, records and tables, judged by geometry and against the bundled Graphviz."""

import math

import pygraphviz
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import Escaped, Graph, Html, appearance
from layerdraw.appearance.forms import SHAPES
from layerdraw.appearance.marks import Text
from layerdraw.appearance.nodes import body_of, node_marks
from layerdraw.appearance.theme import PAPER
from tests.render.support import groups, svg_of, texts, titled, warnings_of


def built(direction="TB", **attrs):
    """The node's shape, and the box of each piece of its text."""
    graph = Graph()
    node = graph.add_node("a", **attrs)
    [shape] = appearance.node_shapes(graph, direction)
    boxes = {}
    for mark in node_marks(node, body_of(graph, node, direction == "LR"), PAPER, True):
        if isinstance(mark, Text):
            left = mark.x - mark.width * {"start": 0, "middle": 0.5, "end": 1}[mark.anchor]
            size = mark.font.size
            boxes[mark.text] = left, mark.y - 0.75 * size, left + mark.width, mark.y + 0.2 * size
    return shape, boxes


def region(shape):
    turns = [math.tau * step / 180 for step in range(180)]
    ellipse = [(math.cos(a) * shape.width / 2, math.sin(a) * shape.height / 2) for a in turns]
    return shapely.Polygon(shape.polygon or ellipse).buffer(0.1)


@pytest.mark.parametrize("name", sorted(SHAPES - {"point"}))
def test_every_shape_holds_its_label_and_stays_in_its_box(name):
    for label in ("x", "a rather long line of text", r"one\ntwo\nthree\nfour", "日本語のラベル"):
        shape, boxes = built(shape=name, label=Escaped(label))
        outline = region(shape)
        assert boxes
        assert all(outline.covers(shapely.box(*box)) for box in boxes.values()), label
        half = shape.width / 2 + 0.2, shape.height / 2 + 0.2
        assert shapely.box(-half[0], -half[1], *half).covers(outline)


@settings(max_examples=150)
@given(
    st.fixed_dictionaries(
        {"sides": st.integers(3, 12), "label": st.text("Wi\n", min_size=1, max_size=12)},
        optional={
            "skew": st.floats(-2, 2),
            "distortion": st.floats(-1.5, 1.5),
            "orientation": st.integers(0, 359),
            "regular": st.booleans(),
            "peripheries": st.integers(0, 3),
            "labelloc": st.sampled_from("tcb"),
            "height": st.floats(0, 3),
        },
    )
)
def test_any_polygon_holds_its_label(attrs):
    shape, boxes = built(shape="polygon", **attrs)
    assert all(region(shape).covers(shapely.box(*box)) for box in boxes.values())


@pytest.mark.parametrize(
    "attrs",
    [
        {},
        {"shape": "box", "width": 2, "height": 1},
        {"shape": "point"},
        {"shape": "point", "width": 0.3},
        {"shape": "circle", "width": 1},
        {"shape": "doublecircle", "width": 1},
        {"shape": "box", "peripheries": 3},
        {"shape": "square", "height": 0.8},
        {"fixedsize": "true", "width": 0.4, "height": 0.3, "label": "far too long"},
    ],
)
@pytest.mark.filterwarnings("ignore:the fixed size")
def test_sizes_that_text_does_not_decide_are_dots(attrs):
    peer = pygraphviz.AGraph()
    peer.add_node("a", **attrs)
    peer.layout("dot")
    expected = [float(peer.get_node("a").attr[key]) * 72 for key in ("width", "height")]
    shape, _ = built(**attrs)
    assert [shape.width, shape.height] == pytest.approx(expected, abs=0.1)


def test_record_fields_turn_at_braces_and_with_the_direction():
    label = Escaped("<a> one|{<b> two|<c> three}")
    a, b, c = (built(shape="record", label=label)[0].ports[name] for name in "abc")
    assert (a[2], b[3]) == pytest.approx((b[0], c[1]))
    assert (a[1], a[3]) == pytest.approx((b[1], c[3]))
    a, b, c = (built("LR", shape="record", label=label)[0].ports[name] for name in "abc")
    assert (a[3], b[2]) == pytest.approx((b[1], c[0]))


def test_record_escapes():
    root = svg_of(
        r'digraph { a [shape=record, label="\{x\}|a\|b|\<T\>|  two <p>  words |tail\ "] }'
    )
    assert texts(root) == ["{x}", "a|b", "<T>", "two words", "tail "]


def test_a_malformed_record_is_shown_as_text_with_a_warning():
    text = 'digraph { a [shape=record, label="{x|y"] }'
    with pytest.warns(UserWarning, match="record label of node 'a' is malformed"):
        assert texts(svg_of(text)) == ["{x|y"]


CELLS = st.tuples(st.integers(1, 3), st.integers(1, 3), st.integers(0, 9))


@settings(max_examples=100)
@given(st.lists(st.lists(CELLS, min_size=1, max_size=4), min_size=1, max_size=4))
def test_table_cells_hold_their_text_and_do_not_overlap(rows):
    markup = "".join(
        "<tr>"
        + "".join(
            f'<td port="{r}{c}" colspan="{across}" rowspan="{down}">{r}{c}{"m" * length}</td>'
            for c, (across, down, length) in enumerate(row)
        )
        + "</tr>"
        for r, row in enumerate(rows)
    )
    shape, boxes = built(shape="plain", label=Html(f"<table>{markup}</table>"))
    cells = {name: shapely.box(*box) for name, box in shape.ports.items()}
    assert len(cells) == len(boxes) == sum(map(len, rows))
    assert all(cells[text[:2]].covers(shapely.box(*box)) for text, box in boxes.items())
    whole = shapely.union_all(list(cells.values()))
    assert whole.area == pytest.approx(sum(cell.area for cell in cells.values()))
    assert region(shape).covers(whole)


def test_table_sizes_are_dots():
    cell = '<td fixedsize="true" width="40" height="30"></td>'
    table = f'<table border="3" cellspacing="5"><tr>{cell * 2}</tr><tr>{cell * 2}</tr></table>'
    peer = pygraphviz.AGraph(string=f"graph {{ a [shape=plain, label=<{table}>] }}")
    peer.layout("dot")
    expected = [float(peer.get_node("a").attr[key]) * 72 for key in ("width", "height")]
    shape, _ = built(shape="plain", label=Html(table))
    assert [shape.width, shape.height] == pytest.approx(expected, abs=0.1)


def test_a_nested_table_has_its_ports_colours_and_links():
    inner = '<table><tr><td port="in" bgcolor="red" href="x.html">deep</td></tr></table>'
    label = f'<TABLE><TR><TD PORT="out">{inner}</TD></TR></TABLE>'
    ports = built(shape="plain", label=Html(label))[0].ports
    assert shapely.box(*ports["out"]).contains(shapely.box(*ports["in"]))
    link = titled(svg_of(f"digraph {{ a [shape=plain, label=<{label}>] }}"), "a").find(".//a")
    assert texts(link) == ["deep"]
    assert "#ff0000" in link.xpath("polygon/@fill")


def test_an_unknown_shape_is_a_box_and_gets_one_warning():
    text = "digraph { node [shape=cloud]; a; b }"
    assert warnings_of(svg_of, text) == ["node attribute shape='cloud' is not honoured"]
    with pytest.warns(UserWarning):
        assert groups(svg_of(text), "node")[0].find("polygon") is not None
