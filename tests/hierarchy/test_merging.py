"""Merged edges: what shares a line, and that a shared line never lies."""

import math
import random
from array import array
from collections import defaultdict
from itertools import combinations, pairwise

import networkx
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw import layout
from layerdraw.kernels.hierarchy.channel import Channel, Ways
from layerdraw.styles.hierarchy import merging
from tests.hierarchy.mixes import FEATURES, check_drawing, mixed_graph
from tests.hierarchy.size_cases import case
from tests.hierarchy.support import draw, graph_of, layers
from tests.support.ink import ink

seeds = st.integers(0, 10**6)
quiet = pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")


def dense(seed, count=14, cycles=False):
    rng = random.Random(seed)
    pairs = [rng.sample(range(count), 2) for _ in range(3 * count)]
    return graph_of(pairs if cycles else sorted({tuple(sorted(pair)) for pair in pairs}))


def line(route):
    return shapely.LineString(route.points)


def together(a, b):
    return line(a).intersection(line(b).buffer(0.03)).length


def followed(drawing):
    """The pairs that a reader finds who follows lines from a tail, changing wherever they join."""
    ways = networkx.DiGraph()
    for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True):
        pieces = list(pairwise(route.curve[::3]))
        networkx.add_path(ways, [("tail", edge.source), *pieces, ("head", edge.target)])
    return {
        (start[1], end[1])
        for start in ways
        if start[0] == "tail"
        for end in networkx.descendants(ways, start)
        if end[0] == "head"
    }


def places_of_crossings(drawing):
    """Where two lines pass through each other at an angle."""
    places = set()
    for a, b in combinations(drawing.edges, 2):
        for part in shapely.get_parts(line(a).intersection(line(b))):
            if part.geom_type == "Point":
                ring = part.buffer(0.5).exterior
                met = [shapely.get_parts(ring.intersection(line(route))) for route in (a, b)]
                round_it = sorted((ring.project(p), k) for k in (0, 1) for p in met[k])
                alternate = [k for _, k in round_it] in ([0, 1, 0, 1], [1, 0, 1, 0])
                if alternate and not is_fork(part.coords[0], a, b):
                    places.add((round(part.x, 2), round(part.y, 2)))
    return places


def is_fork(place, a, b):
    """Whether both lines have a joint near the place, and pass it the same way."""
    ways = [
        {
            route.curve[i]: math.atan2(v - y, u - x)
            for i in range(3, len(route.curve) - 1, 3)
            for (x, y), (u, v) in [route.curve[i - 1 : i + 2 : 2]]
        }
        for route in (a, b)
    ]
    return any(
        math.dist(place, joint) < 8 and abs(math.sin(ways[0][joint] - ways[1][joint])) < 0.05
        for joint in ways[0].keys() & ways[1].keys()
    )


def test_repeats_are_one_line_and_an_opposite_pair_has_two_heads():
    drawing = case("concentrate")
    first, second, third, down, up = (route.curve for route in drawing.edges)
    assert first == second == third
    assert down == up[::-1]
    assert drawing.report["crossings"] == 0


def test_samehead_gives_one_arrowhead():
    drawing = case("samehead")
    edges = zip(drawing.graph.edges, drawing.edges, strict=True)
    arrows = [layerdraw.appearance.fit_arrows(drawing.graph, e, r.curve) for e, r in edges]
    assert len({tip for _, _, tip in arrows}) == 1
    assert shapely.MultiPoint([curve[-1] for curve, _, _ in arrows]).envelope.length < 1
    assert len({route.curve[0] for route in drawing.edges}) == 4
    assert drawing.report["crossings"] == 0


def test_each_name_of_sametail_has_its_own_point():
    drawing = draw("a -> {b c} [sametail=x]; a -> {d e} [sametail=y, color=red]; a -> f")
    starts = [route.curve[0] for route in drawing.edges]
    assert starts[0] == starts[1] and starts[2] == starts[3]
    assert len(set(starts)) == 3


def test_a_point_feeds_one_bus():
    drawing = case("ortho-point-bus")
    tracks = {a[1] for route in drawing.edges for a, b in pairwise(route.points) if a[0] != b[0]}
    assert len(tracks) == 1
    assert drawing.report["crossings"] == 0


LADDER = "a -> b -> c -> d -> e; a -> d [{}]; a -> e [{}]"


@pytest.mark.parametrize(
    ("first", "second", "shared"),
    [
        ("", "", True),
        ("color=red", "color=red", True),
        ("style=solid, penwidth=1.0", "", True),
        ("label=x", "label=y", True),
        ("color=red", "color=blue", False),
        ("style=dashed", "", False),
        ("penwidth=3", "", False),
        ("arrowhead=empty", "", False),
        ("taillabel=x", "", False),
    ],
)
def test_only_edges_that_look_alike_share_a_trunk(first, second, shared):
    drawing = draw(LADDER.format(first, second), merge_edges=True)
    assert (together(*drawing.edges[-2:]) > 30) == shared


def test_dashes_share_only_from_the_tail_where_they_are_in_step():
    text = "a -> b -> c -> d -> e; edge [style=dashed]; a -> e; b -> e"
    assert together(*draw(text, merge_edges=True).edges[-2:]) < 30


def test_repeats_with_labels_stay_apart():
    drawing = draw("a -> b [label=x]; a -> b [label=y]", merge_edges=True)
    assert drawing.edges[0].curve != drawing.edges[1].curve


@settings(max_examples=20)
@given(seeds)
def test_a_label_is_beside_a_stretch_that_only_its_edge_has(seed):
    graph = dense(seed, 9)
    for edge in graph.edges[::2]:
        edge.attrs["label"] = r"\T"
    drawing = layout(graph, merge_edges=True)
    check_drawing(drawing)
    for edge, route in list(zip(graph.edges, drawing.edges, strict=True))[::2]:
        others = shapely.MultiLineString([o.points for o in drawing.edges if o is not route])
        points = shapely.points(line(route).segmentize(2).coords)
        own = shapely.multipoints(points[shapely.distance(points, others) > 0.1])
        width, height = layerdraw.appearance.label_size(graph, edge)
        x, y = route.labels["label"]
        box = shapely.box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)
        assert own.distance(box) < 12


@pytest.mark.parametrize("edges", ["spline", "polyline", "ortho"])
@settings(max_examples=15)
@given(seed=seeds, cycles=st.booleans())
def test_a_shared_line_never_lies(edges, seed, cycles):
    graph = dense(seed, cycles=cycles)
    drawing = layout(graph, merge_edges=True, edges=edges)
    assert ink(drawing)["lies"] == 0
    assert followed(drawing) == {(edge.source, edge.target) for edge in graph.edges}


@pytest.mark.parametrize("directed", [True, False])
@settings(max_examples=10)
@given(seed=seeds)
def test_the_method_for_large_graphs_never_lies_either(directed, seed):
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(merging._EFFORTS, "fast", merging._Effort(0, 0))
        drawing = layout(dense(seed), merge_edges=True, effort="fast", directed=directed)
    check_drawing(drawing)
    assert ink(drawing)["lies"] == 0


@pytest.mark.parametrize("edges", ["spline", "ortho"])
@pytest.mark.parametrize("seed", range(6))
def test_the_report_counts_each_place_once(edges, seed):
    drawing = layout(dense(seed), merge_edges=True, edges=edges)
    assert drawing.report["crossings"] == len(places_of_crossings(drawing))


def test_dense_graphs_lose_ink_and_crossings():
    totals = defaultdict(int)
    for seed in range(4):
        for merge in False, True:
            for name, value in ink(layout(dense(seed, 24), merge_edges=merge)).items():
                totals[name, merge] += value
    assert totals["ink", True] < 0.75 * totals["ink", False]
    assert totals["spots", True] < 0.7 * totals["spots", False]


@quiet
@pytest.mark.parametrize("edges", ["spline", "ortho"])
@settings(max_examples=60)
@given(seed=seeds, features=st.sets(st.sampled_from(FEATURES)))
def test_any_mix_is_merged_cleanly(edges, seed, features):
    graph = mixed_graph(seed, features)
    drawing = layout(graph, "hierarchy", merge_edges=True, edges=edges)
    check_drawing(drawing)
    assert all(set(cluster.nodes) <= set(graph.nodes) for cluster in drawing.clusters)
    assert all(type(node.layer) is int for node in drawing.nodes.values())
    if not features & {"pins", "knobs", "ranks"}:
        assert set(layers(drawing).values()) == set(range(drawing.report["layers"]))


def test_constraints_hold_through_junctions():
    text = "a -> b -> c; a -> d [minlen=5]; a -> e [minlen=4]; {rank=same; c; f} a -> f"
    layer = layers(draw(text, merge_edges=True))
    assert layer["d"] - layer["a"] >= 5 and layer["e"] - layer["a"] >= 4
    assert layer["c"] == layer["f"]


def test_kept_layers_are_those_of_the_plain_picture():
    plain, merged = (layout(dense(3), keep_layers=True, merge_edges=m) for m in (False, True))
    assert layers(plain) == layers(merged)


def test_planarize_dashes_single_edges_so_nothing_merges():
    with pytest.warns(layerdraw.LayerdrawWarning, match="--planarize"):
        drawing = layout(dense(1), merge_edges=True, planarize=True)
    assert all(together(a, b) < 20 for a, b in combinations(drawing.edges, 2))


@given(st.data())
def test_the_cheapest_ways_across_a_channel_are_those_of_a_full_search(data):
    upper, lower = (2 * data.draw(st.integers(1, 5)) + 1 for _ in range(2))
    items = [st.sampled_from(range(1, count, 2)) for count in (lower, upper)]
    links = sorted(data.draw(st.lists(st.tuples(*items, st.integers(1, 90)), max_size=9)))
    own = data.draw(st.integers(-1, len(links) - 1))
    lowers, uppers, prices = (array("q", [link[k] for link in links]) for k in range(3))
    channel = Channel(uppers, lowers, prices, 40)
    start = Ways(array("q", [data.draw(st.integers(0, 99)) for _ in range(upper)]))
    for place in range(upper):
        start.x[place] = 30 * place
    stop, xs = Ways(array("q", [0] * lower)), array("q", range(0, 20 * lower, 20))
    channel.advance(start, stop, xs, xs, own)

    def price(a, b):
        crossed = [p for k, (d, c, p) in enumerate(links) if k != own and (a - c) * (b - d) < 0]
        return start.cost[a] + sum(crossed) + channel.length(30 * a - 20 * b)

    assert list(stop.cost) == [min(price(a, b) for a in range(upper)) for b in range(lower)]
    assert list(stop.cost) == [price(a, b) for b, a in enumerate(stop.source)]
