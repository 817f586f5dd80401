"""Each word of DOT's layout vocabulary does what it says."""

from itertools import pairwise

import pytest
import shapely

from layerdraw import LayerdrawWarning
from tests.hierarchy.mixes import check_drawing, label_boxes
from tests.hierarchy.support import draw, layers, row


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a->b->c; a->d; {rank=same; c d}", {"a": 0, "b": 1, "c": 2, "d": 2}),
        ("a->b->c; d->c; {rank=min; d}", {"a": 0, "b": 1, "c": 2, "d": 0}),
        ("a->b->c; d->c; {rank=source; d}", {"a": 1, "b": 2, "c": 3, "d": 0}),
        ("a->b->c; a->d; {rank=max; d}", {"a": 0, "b": 1, "c": 2, "d": 2}),
        ("a->b->c; a->d; {rank=sink; d}", {"a": 0, "b": 1, "c": 2, "d": 3}),
        ("a->b [minlen=3]; a->c", {"a": 0, "b": 3, "c": 1}),
        ("a->b [minlen=0]", {"a": 0, "b": 0}),
        ("a->b; a->c; b->c [constraint=false]", {"a": 0, "b": 1, "c": 1}),
        ("a->b->c->d; a->e; e->d [weight=5]", {"a": 0, "b": 1, "c": 2, "d": 3, "e": 2}),
        ("a->b->c->d; a->e [weight=5]; e->d", {"a": 0, "b": 1, "c": 2, "d": 3, "e": 1}),
        ("a->b; a->c; a [layer=0]; c [layer=3]", {"a": 0, "b": 1, "c": 3}),
        ("a [layer=1990]; b [layer=1992]; a->b", {"a": 0, "b": 2}),
        ("a->b->c->a", {"a": 0, "b": 1, "c": 2}),
    ],
)
def test_layers(text, expected):
    drawing = draw(text)
    assert layers(drawing) == expected
    check_drawing(drawing)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a->b; a [layer=2]; b [layer=1]", "a -> b points backward"),
        ("a [layer=0]; b [layer=1]; {rank=same; a b}", "cannot be on layer"),
        ("{rank=source; a} {rank=sink; a b} c", "conflicts"),
        ("subgraph cluster_x {a} subgraph cluster_y {a b}", "both cluster_x and cluster_y"),
        ("compound=true; a->b [lhead=cluster_z]", "no cluster cluster_z"),
        ("compound=true; subgraph cluster_x {a->b [lhead=cluster_x]}", "inside cluster_x"),
        ('a [shape=record, label="<p>p"]; a:q->b', "no port q"),
    ],
)
def test_a_conflict_is_named_and_the_graph_is_drawn(text, message):
    with pytest.warns(LayerdrawWarning) as caught:
        drawing = draw(text)
    assert any(message in str(warning.message) for warning in caught)
    assert drawing.nodes["a"].width > 0


def test_input_order_breaks_ties():
    assert row(draw("r->c; r->a; r->d; r->b"), 1) == "cadb"
    assert row(draw("x; y; z"), 0) == "xyz"


def test_ordering_holds_even_at_the_price_of_a_crossing():
    drawing = draw("ordering=out; r->a; r->b; r->c; a->x; c->x; b->y; {rank=same; x y}")
    assert row(drawing, 1) == "abc"


def test_edges_within_a_layer_point_right():
    assert row(draw("{rank=same; c b a} a->b->c"), 0) == "abc"


def test_a_parent_is_centred_and_a_group_is_straight():
    nodes = draw("r->{a b c d}").nodes
    assert nodes["r"].x == pytest.approx((nodes["a"].x + nodes["d"].x) / 2, abs=0.5)
    nodes = draw("a->{b x y}; b->{c z}; a, b, c [group=main]").nodes
    assert nodes["a"].x == nodes["b"].x == nodes["c"].x


def test_an_invisible_edge_does_not_bend_a_chain():
    nodes = draw("a->b->c->d; a->d [style=invis]").nodes
    assert len({node.x for node in nodes.values()}) == 1


def test_separations():
    nodes = draw("nodesep=1; ranksep=2; a->{b c}").nodes
    assert nodes["c"].x - nodes["b"].x == pytest.approx(54 + 72)
    assert nodes["b"].y - nodes["a"].y == pytest.approx(36 + 144)


@pytest.mark.parametrize(
    ("direction", "step"), [("TB", (0, 1)), ("BT", (0, -1)), ("LR", (1, 0)), ("RL", (-1, 0))]
)
def test_directions(direction, step):
    a, b = draw(f"rankdir={direction}; a->b").nodes.values()
    assert ((b.x > a.x) - (b.x < a.x), (b.y > a.y) - (b.y < a.y)) == step


@pytest.mark.parametrize("direction", ["TB", "LR", "BT", "RL"])
def test_compass_points_are_those_of_the_page(direction):
    drawing = draw("node [shape=box]; a:e -> b:n", direction=direction)
    a, b = drawing.nodes.values()
    points = drawing.edges[0].points
    assert points[0] == pytest.approx((a.x + a.width / 2, a.y), abs=0.02)
    assert points[-1] == pytest.approx((b.x, b.y - b.height / 2), abs=0.02)


def test_ports_count_in_crossing_reduction():
    drawing = draw('x; y; z; r [shape=record, label="<1>|<2>|<3>"]; r:3->x; r:1->y; r:2->z')
    assert row(drawing, 1) == "yzx"
    assert drawing.report["crossings"] == 0


def test_an_edge_stops_at_its_clusters():
    drawing = draw(
        "compound=true; subgraph cluster_a {a} subgraph cluster_b {b}"
        "a->b [ltail=cluster_a, lhead=cluster_b]"
    )
    upper, lower = drawing.clusters
    points = drawing.edges[0].points
    assert points[0][1] == pytest.approx(upper.y + upper.height / 2, abs=0.1)
    assert points[-1][1] == pytest.approx(lower.y - lower.height / 2, abs=0.1)


def test_a_cluster_stays_low_so_that_clusters_stack():
    drawing = draw("subgraph cluster_a {a b->c} subgraph cluster_b {x y} a->x; c->y")
    assert drawing.nodes["x"].layer == drawing.nodes["y"].layer


def test_orthogonal_routes_are_square_and_on_separate_tracks():
    drawing = draw("splines=ortho; {a b c}->{x y z} [label=text]; a->a; {rank=same; x->z}")
    for route in drawing.edges:
        assert all(a[0] == b[0] or a[1] == b[1] for a, b in pairwise(route.points))
    lines = [shapely.LineString(route.points) for route in drawing.edges]
    assert shapely.union_all(lines).length == pytest.approx(sum(line.length for line in lines))


def test_line_edges_are_straight():
    assert [len(route.points) for route in draw("splines=line; a->b->c; a->c").edges] == [2, 2, 2]


def test_no_edge_runs_through_a_label():
    drawing = draw('edge [label="a wide label"]; a->{b c}->d; a->d; d->a; b->b')
    lines = shapely.MultiLineString([route.points for route in drawing.edges])
    assert not any(lines.intersects(box) for box in label_boxes(drawing))


def test_labels_at_the_ends_are_near_their_ends():
    drawing = draw("a->b [minlen=4, taillabel=1, headlabel=n]")
    route = drawing.edges[0]
    for key, end in ("taillabel", route.points[0]), ("headlabel", route.points[-1]):
        assert shapely.Point(route.labels[key]).distance(shapely.Point(end)) < 25


def test_a_crowd_of_labels_spreads_out():
    check_drawing(draw("edge [headlabel=many]; {a b c d e f g h i j k l m n o p}->z"))


def test_parts_are_packed_to_a_sensible_shape():
    drawing = draw(" ".join(f"a{i}->b{i};" for i in range(200)))
    assert 0.8 < drawing.width / drawing.height < 3


def test_an_empty_graph():
    assert draw("").report == {"layers": 0, "crossings": 0}
