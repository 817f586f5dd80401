"""Orthogonal edges: few bends, the sides of nodes, diamonds and buses."""

import math
import random
from itertools import combinations
from pathlib import Path

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import layout
from layerdraw.styles.hierarchy.routing.ortho.tracks import Channel, Segment
from tests.hierarchy.mixes import FEATURES, check_drawing, mixed_graph
from tests.hierarchy.ortho_checks import bends, corners, running_together, slanted, unrelated
from tests.hierarchy.support import draw

pytestmark = pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
CASES = Path(__file__).parents[1] / "cases"
DIRECTIONS = ["TB", "LR", "BT", "RL"]
seeds = st.integers(0, 10**6)


def case(name, **options):
    return draw((CASES / f"{name}.dot").read_text(), **options)


def ortho(text, **options):
    return draw(f"node[shape=box]; {text}", edges="ortho", **options)


def ends_at(drawing, id):
    """Where the edges meet the node, from its centre."""
    node = drawing.nodes[id]
    return [
        (round(route.curve[i][0] - node.x, 1), round(route.curve[i][1] - node.y, 1))
        for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True)
        for i, end in ((0, edge.source), (-1, edge.target))
        if end == id
    ]


@settings(max_examples=150)
@given(seeds, st.sets(st.sampled_from(FEATURES)))
def test_every_piece_is_square_and_strangers_never_run_together(seed, features):
    drawing = layout(mixed_graph(seed, features), "hierarchy", edges="ortho", effort="fast")
    assert slanted(drawing) == []
    assert unrelated(drawing, running_together(drawing)) == []


@settings(max_examples=60)
@given(seeds, st.sets(st.sampled_from(["labels", "cycles", "clusters"])))
def test_without_ports_or_points_each_edge_has_its_own_line(seed, features):
    graph = mixed_graph(seed, features)
    square, plain = (
        layout(graph, "hierarchy", edges=edges, effort="fast") for edges in ("ortho", "polyline")
    )
    assert running_together(square) == set()
    if "clusters" not in features:
        assert square.report["crossings"] <= plain.report["crossings"]


def test_nodes_that_overlap_along_the_layer_are_joined_straight():
    assert bends(ortho("top[width=4]; top->{a b c d}")) == [0] * 4


def test_a_free_side_saves_a_bend():
    assert bends(ortho("nodesep=1; a->{b c d}")) == [1, 0, 1]


def test_a_long_edge_goes_round_with_two_bends():
    assert max(bends(ortho("a->b->c->d; a->d"))) <= 2


@pytest.mark.parametrize("direction", DIRECTIONS)
def test_a_label_adds_no_bend(direction):
    assert max(bends(case("picture/ortho-label-stairs", direction=direction))) <= 2


@pytest.mark.parametrize("label", ["http", "a much longer label"])
@pytest.mark.parametrize("fan", ["hub->{a b c d e f g h i}", "{a b c d e f g h i}->hub"])
def test_a_labelled_fan_has_at_most_two_bends_an_edge(fan, label):
    assert max(bends(ortho(f'{fan}[label="{label}"]'))) <= 2


@pytest.mark.parametrize("direction", DIRECTIONS)
def test_a_crowded_node_uses_its_other_sides(direction):
    drawing = case("picture/ortho-fan-in", direction=direction)
    ends, z = ends_at(drawing, "z"), drawing.nodes["z"]
    assert min(math.dist(a, b) for a, b in combinations(ends, 2)) >= 10
    sides = {(round(2 * x / z.width, 1), round(2 * y / z.height, 1)) for x, y in ends}
    assert len({(int(x), int(y)) for x, y in sides}) == 3
    assert drawing.report["crossings"] == 0


def test_a_crowded_node_between_neighbours_still_uses_its_sides():
    drawing = ortho("p->l; {a b c d e f g h i}->z; q->r; {l z r}->end")
    assert min(math.dist(a, b) for a, b in combinations(ends_at(drawing, "z"), 2)) >= 10
    check_drawing(drawing)


@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize(
    "text",
    [
        (CASES / "picture/diamond-corners.dot").read_text(),
        "q[shape=diamond, width=4]; a->q->{b c d}",
        "q[shape=diamond]; {a b}->q->{c d}",
        "q[shape=diamond, style=rounded]; a->q->b->c; q->c",
        "q[shape=diamond]; a->q->b; {rank=same; q->c}; q->d",
    ],
)
def test_a_diamond_is_met_at_its_corners(text, direction):
    ends = ends_at(draw(text, edges="ortho", direction=direction), "q")
    assert len(set(ends)) == len(ends)
    assert all(min(abs(x), abs(y)) < 0.15 for x, y in ends)


def test_a_flowchart_has_at_most_two_bends_an_edge():
    steps = "start->read->ok; ok->pay[label=yes]; ok->more[label=no]; more->read[label=yes]"
    assert max(bends(ortho(f"{steps}; more->fail[label=no]; ok, more[shape=diamond]"))) <= 2


def test_the_edges_of_a_point_share_one_track():
    drawing = case("size/ortho-point-bus")
    routes = [corners(route) for route in drawing.edges[1:]]
    assert len({route[0] for route in routes}) == 1
    assert len({y for route in routes for _, y in route[1:-1]}) == 1


def test_an_invisible_edge_takes_no_place_on_a_node():
    assert ends_at(ortho("a->b; a->b[style=invis]"), "a")[0][0] == 0


def _lines(channel, segments):
    found = []
    for edge, x, bottom, _, _ in segments:
        points = [(x, -1)]
        for track, stop in channel.turns(edge):
            points += (x, track), (stop, track)
            x = stop
        assert x == bottom
        found.append([*points, (x, channel.tracks)])
        assert [y for _, y in found[-1]] == sorted(y for _, y in found[-1])
    return list(map(shapely.LineString, found))


@settings(max_examples=150)
@given(seeds, st.integers(2, 7))
def test_in_a_channel_segments_cross_once_if_their_ends_swap(seed, count):
    rng = random.Random(seed)
    tops, bottoms = (rng.sample(range(shift, 200, 20), count) for shift in (0, 10))
    segments = [Segment(e, tops[e], bottoms[e], None, None) for e in range(count)]
    lines = _lines(Channel(segments), segments)
    for a, b in combinations(segments, 2):
        met = lines[a.edge].intersection(lines[b.edge])
        assert len(shapely.get_coordinates(met)) == ((a.top < b.top) != (a.bottom < b.bottom))


@settings(max_examples=300)
@given(seeds, st.integers(2, 9))
def test_in_a_channel_only_the_edges_of_one_bus_share_a_line(seed, count):
    rng = random.Random(seed)
    pairs = rng.sample([(a, b) for a in range(0, 150, 30) for b in range(0, 150, 30)], count)

    def bus(side, x):
        return (side, x) if sum(pair[side] == x for pair in pairs) > 1 else None

    segments = [Segment(e, a, b, bus(0, a), bus(1, b)) for e, (a, b) in enumerate(pairs)]
    lines = _lines(Channel(segments), segments)
    for a, b in combinations(segments, 2):
        if a.top != b.top and a.bottom != b.bottom:
            assert lines[a.edge].intersection(lines[b.edge]).length == 0
