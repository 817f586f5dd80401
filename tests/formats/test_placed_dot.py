import json

import pygraphviz
import pytest

from layerdraw import layout
from layerdraw.drawing import Region
from tests.support.formats import parse
from tests.support.graphviz_reading import moved_in

DIAGRAM = """digraph { label=Title; compound=true; layout=dot; ratio=fill; size="9,9"
subgraph cluster_a { label=A; a [shape=doublecircle]; b [shape=record, label="<l>l|{x|y}"]
  subgraph cluster_b { c [label="a rather long label", pos="900,900!"] } }
a -> b [label=hello]; b:l -> c [dir=both]; d -> c [lhead=cluster_b]; d -> d; d -> a; d -> a }"""


def rendered(written, format):
    return pygraphviz.AGraph(string=written.decode()).draw(format=format, prog="nop2")


def outline_width(node):
    """As painted. The `width` that Graphviz reports also depends on the installed fonts."""
    marks = node["_draw_"]
    ellipses = [2 * mark["rect"][2] for mark in marks if "rect" in mark]
    xs = [x for mark in marks for x, _ in mark.get("points", ())]
    return max(ellipses) if ellipses else max(xs) - min(xs)


@pytest.mark.parametrize("direction", ["TB", "RL"])
def test_graphviz_leaves_everything_where_we_put_it(direction):
    drawing = layout(parse(DIAGRAM), direction=direction)
    written = drawing.render("dot")
    again = rendered(written, "dot")
    assert moved_in(again, written) == []
    painted = {each["name"]: each for each in json.loads(rendered(written, "json"))["objects"]}
    for id, node in parse(again).nodes.items():
        placed = drawing.nodes[id]
        x, y = map(float, node.attrs["pos"].split(","))
        assert (x, drawing.height - y) == pytest.approx((placed.x, placed.y), abs=0.06)
        assert outline_width(painted[id]) == pytest.approx(placed.width, abs=1.1)
        assert int(node.attrs["layer_index"]) == placed.layer
    assert b">d</text>" in rendered(written, "svg")


def test_arrow_tips_removed_edges_and_regions():
    drawing = layout(parse("digraph { a -> b [dir=both, style=bold]; a -> c [dir=none] }"))
    drawing.edges[0].removed = True
    drawing.regions.append(Region([(10, 10), (50, 10), (50, 50)], ["a"]))
    written = drawing.render("dot")
    both, neither = (edge.attrs for edge in parse(written).edges)
    assert [point[:2] for point in both["pos"].split()[:2]] == ["s,", "e,"]
    assert (both["style"], both["removed"]) == ("bold,dashed", "true")
    assert "e," not in neither["pos"]
    assert moved_in(rendered(written, "dot"), written) == []
    assert b'<polygon fill="#e8eef7"' in rendered(written, "svg")


def test_a_script_link_in_a_table_is_not_handed_to_graphviz():
    graph = parse('digraph { a [label=<<table href="javascript:x()"><tr><td/></tr></table>>] }')
    with pytest.warns(UserWarning, match="link"):
        assert b"javascript" not in layout(graph).render("dot")
