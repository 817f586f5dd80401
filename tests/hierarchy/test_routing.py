"""Edges between layers: straight where they fit, calm where they do not, and never crossing more
than the order of the layers makes them."""

import math
import pickle
import random
from collections import defaultdict
from itertools import combinations, pairwise
from pathlib import Path

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.geometry.curves import flatten
from layerdraw.kernels.geometry.framing import Extent
from layerdraw.styles.common.packed import PackedRoute
from layerdraw.styles.hierarchy import geometry
from layerdraw.styles.hierarchy.routing import chains, routes, taut
from tests.hierarchy.mixes import FEATURES, box, mixed_graph
from tests.hierarchy.support import draw, graph_of
from tests.support.calm import turns_of, wiggles_of
from tests.support.generate import dag
from tests.support.geometry import figures

pytestmark = pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
CASES = Path(__file__).parents[1] / "cases" / "picture"
seeds = st.integers(0, 10**6)


def test_labels_put_no_kink_into_short_edges():
    drawing = layerdraw.layout(layerdraw.read(CASES / "label-kinks.dot"))
    assert [len(route.points) for route in drawing.edges[:2]] == [2, 2]
    assert len({node.y for node in drawing.nodes.values()}) == 1


def test_a_long_edge_round_a_chain_is_one_sweep():
    drawing = draw("a -> b -> c -> d -> e -> f; a -> f")
    turns = turns_of(drawing.edges[-1].points)
    assert len({turn > 0 for turn in turns if abs(turn) > 1e-3}) == 1


@settings(max_examples=60)
@given(seeds)
def test_an_edge_is_straight_if_nothing_is_near_its_chord(seed):
    drawing = layerdraw.layout(graph_of(dag(12, seed)))
    lines = [shapely.LineString(route.points) for route in drawing.edges]
    for edge, line in zip(drawing.graph.edges, lines, strict=True):
        ends = edge.source, edge.target
        chord = shapely.LineString([(drawing.nodes[id].x, drawing.nodes[id].y) for id in ends])
        swept = shapely.union(chord, line).convex_hull.buffer(25)
        others = (n for id, n in drawing.nodes.items() if id not in ends)
        is_free = not any(swept.intersects(box(n.x, n.y, n.width, n.height)) for n in others)
        if is_free and sum(swept.intersects(other) for other in lines) <= 3:
            assert len(line.coords) == 2


def test_few_edges_wiggle():
    drawn = [r for seed in range(8) for r in layerdraw.layout(graph_of(dag(40, seed))).edges]
    assert sum(wiggles_of(turns_of(route.points)) for route in drawn) < 0.05 * len(drawn)


def crossings_of_order(layered):
    place = {item: i for row in layered.rows for i, item in enumerate(row)}
    channels = defaultdict(list)
    for chain in layered.chains.values():
        for upper, lower in pairwise(chain):
            channels[layered.row_of[upper]].append((place[upper], place[lower]))
    pairs = (pair for segments in channels.values() for pair in combinations(segments, 2))
    return sum((a - c) * (b - d) < 0 for (a, b), (c, d) in pairs)


@pytest.mark.parametrize("edges", ["spline", "polyline"])
@settings(max_examples=100)
@given(seed=seeds, features=st.sets(st.sampled_from(["sizes", "labels", "clusters", "cycles"])))
def test_routes_add_no_crossing_to_the_order(edges, seed, features):
    orders = []
    with pytest.MonkeyPatch.context() as patch:
        room = geometry.Room
        patch.setattr(geometry, "Room", lambda rows, **kw: orders.append(rows) or room(rows, **kw))
        graph = mixed_graph(seed, features, most_nodes=20)
        drawing = layerdraw.layout(graph, "hierarchy", edges=edges, effort="fast")
    assert drawing.report["crossings"] <= crossings_of_order(orders[-1])


@pytest.mark.parametrize("seed", range(4))
def test_the_count_for_large_drawings_is_that_of_the_picture(seed, monkeypatch):
    for module in chains, taut:
        monkeypatch.setattr(module, "MOST_SMOOTHED", 0)
    drawing = layerdraw.layout(graph_of(dag(150, seed)), effort="fast")
    found = figures(drawing)
    assert drawing.report["crossings"] == found["crossings"] + found["fan_crossings"] > 0


def test_packed_routes_give_the_same_drawing(monkeypatch):
    graph = mixed_graph(3, FEATURES, most_nodes=20)
    usual = layerdraw.layout(graph, "hierarchy")
    monkeypatch.setattr(routes, "_MOST_UNPACKED", 0)
    packed = pickle.loads(pickle.dumps(layerdraw.layout(graph, "hierarchy")))
    assert any(isinstance(route, PackedRoute) for route in packed.edges)
    assert packed.render("dot") == usual.render("dot")


def test_the_labels_of_a_wide_fan_do_not_widen_it():
    drawing = draw(";".join(f"hub -> {leaf} [label=x]" for leaf in range(150)))
    assert drawing.width < 150 * 72 + 100


@pytest.mark.parametrize("ends", ["a -> b", "b [shape=point]; a -> b", "a:s -> b:n"])
def test_parallel_edges_stay_apart(ends):
    drawing = draw(f"{ends}; {ends}; {ends}")
    lines = [shapely.LineString(route.points) for route in drawing.edges]
    middles = [line.interpolate(0.5, normalized=True) for line in lines]
    assert min(a.distance(b) for a, b in combinations(middles, 2)) > 6


@settings(max_examples=40)
@given(seeds)
def test_the_extent_of_a_curve_is_that_of_its_line(seed):
    rng = random.Random(seed)
    curve = [(rng.uniform(0, 100), rng.uniform(0, 100)) for _ in range(10)]
    extent = Extent()
    extent.add_curve(curve)
    found = extent.left, extent.top, extent.right, extent.bottom
    assert math.dist(found, shapely.LineString(flatten(curve)).bounds) < 2
