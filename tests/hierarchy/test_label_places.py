"""Each label belongs to its edge."""

import math
import random
from pathlib import Path

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import layout
from layerdraw.kernels.geometry.grid import Grid
from tests.hierarchy.label_rule import label_faults
from tests.hierarchy.mixes import FEATURES, box, check_drawing, label_boxes, mixed_graph
from tests.hierarchy.support import draw

pytestmark = pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
CASES = Path(__file__).parents[1] / "cases" / "picture"
SHAPES = ["spline", "polyline", "ortho"]
seeds = st.integers(0, 10**6)


def case(name, **options):
    return draw((CASES / f"{name}.dot").read_text(), **options)


def faults(drawing):
    return {label: found for label, found in label_faults(drawing).items() if found}


@pytest.mark.parametrize("edges", SHAPES)
@settings(max_examples=60)
@given(seed=seeds, features=st.sets(st.sampled_from(FEATURES)))
def test_no_edge_is_nearer_to_a_label_than_its_own(edges, seed, features):
    graph = mixed_graph(seed, {*features, "labels", "outside"})
    drawing = layout(graph, "hierarchy", edges=edges, effort="fast")
    check_drawing(drawing)
    assert not any(found & {"mistaken", "far"} for found in label_faults(drawing).values())


def test_few_labels_have_any_lesser_fault():
    found = [
        each
        for seed in range(60)
        for graph in [mixed_graph(seed, ("labels", "cycles", "sizes", "clusters"))]
        for each in label_faults(layout(graph, "hierarchy", effort="fast")).values()
    ]
    assert len(found) > 100
    assert sum(map(bool, found)) <= 0.05 * len(found)


@pytest.mark.parametrize("name", ["cluster-edge-label", "headlabel-wrong-edge", "port-loop-label"])
def test_the_labels_of_a_case_have_no_fault(name):
    assert faults(case(name)) == {}


def test_the_label_of_a_cluster_edge_is_outside_the_cluster():
    drawing = case("cluster-edge-label")
    (c,) = drawing.clusters
    _, *labels = label_boxes(drawing)
    assert len(labels) == 2
    assert all(box(c.x, c.y, c.width, c.height).disjoint(label) for label in labels)


@pytest.mark.parametrize("edges", ["spline", "ortho"])
@pytest.mark.parametrize(
    "text",
    [
        "a->a[label=one]; a->a[label=two]; a->a[label=three]",
        "a->b[label=one]; a->b[label=two]; b->a[label=three]",
        "{rank=same; a->b[label=there]; b->a[label=back]; b->c; a->c[label=past]}",
        "{rank=same; a->b[label=has, taillabel=1, headlabel=many]}",
        "a->b[label=left, xlabel=right]",
    ],
)
def test_loops_and_parallel_and_flat_edges_keep_their_labels(text, edges):
    found = faults(draw(text, edges=edges)).values()
    assert not any(each - {"centre mistaken"} for each in found)


def test_labelangle_and_labeldistance_are_obeyed():
    route = draw("a->b[headlabel=x, labelangle=60, labeldistance=2.5, minlen=2]").edges[0]
    (x, y), (u, v) = route.curve[-1], route.labels["headlabel"]
    assert math.dist((x, y), (u, v)) == pytest.approx(25, abs=0.2)
    assert math.degrees(math.atan2(x - u, y - v)) == pytest.approx(60, abs=1)


def test_an_invisible_edge_does_not_move_a_label():
    seen, unseen = (draw(f"a->b[label=word]; a->b[style={s}]") for s in ("solid", "invis"))
    assert faults(seen) == faults(unseen) == {}


def test_a_crowd_of_labels_never_overlaps():
    check_drawing(draw("a->b[headlabel=crowded];" * 80))


def test_an_unclipped_edge_starts_in_the_middle_of_its_field():
    for edges in SHAPES:
        drawing = case("tailclip-port", edges=edges)
        a, (x, y) = drawing.nodes["a"], drawing.edges[0].curve[0]
        assert a.x + 5 < x < a.x + a.width / 2 - 5
        assert y == pytest.approx(a.y, abs=0.1)


def test_an_edge_leaves_an_inner_row_of_a_table_at_its_side():
    rows = (
        '<td height="30"></td>',
        '<td port="p" width="90" height="14"></td>',
        '<td height="8"></td>',
    )
    table = "".join(f"<tr>{row}</tr>" for row in rows)
    drawing = draw(
        f'a[shape=plaintext, label=<<table border="0" cellspacing="0">{table}</table>>]; a:p->b'
    )
    assert abs(drawing.edges[0].curve[0][0] - drawing.nodes["a"].x) == pytest.approx(45, abs=1)


def test_a_label_that_overflows_its_node_keeps_the_neighbours_off():
    drawing = draw('node[fixedsize=true, label="far too long for its node"]; top->{a b}')
    assert abs(drawing.nodes["a"].x - drawing.nodes["b"].x) > 140


def test_shared_ends_on_one_side_keep_their_arrowheads_apart():
    drawing = draw("z[shape=box]; {a b}->z[samehead=x]; {c d}->z[samehead=y]")
    left, right = sorted({route.curve[-1][0] for route in drawing.edges})
    assert right - left >= 10


@settings(max_examples=100)
@given(seeds)
def test_the_grid_finds_the_boxes_that_a_segment_enters(seed):
    rng = random.Random(seed)
    spots = [(rng.uniform(-50, 250), rng.uniform(-50, 250)) for _ in range(14)]
    boxes = [(x, y, x + rng.uniform(1, 90), y + rng.uniform(1, 90)) for x, y in spots[2:]]
    grid = Grid(len(boxes), (0, 0, 200, 200), 10)
    for item, each in enumerate(boxes):
        grid.put_box(item, 0, 0, 200, 200)
        grid.put_box(item, *each)
    line = shapely.LineString(spots[:2])
    expected = [i for i, each in enumerate(boxes) if line.intersects(shapely.box(*each))]
    assert sorted(grid.boxes_entered(*spots[0], *spots[1])) == expected
