import itertools
import random
from collections import Counter

import networkx as nx
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.geometry.curves import flatten
from tests.support import outerplanar_graphs as graphs
from tests.support.geometry import figures
from tests.support.one_bend_checks import dressed, faults, recognised

AS_CONSTRUCTED = {"effort": "fast", "time_limit": 0}
SEEDED = settings(max_examples=40, derandomize=True, deadline=None)
generated = st.builds(
    lambda name, nodes, seed: graphs.GENERATORS[name](nodes, seed),
    st.sampled_from(list(graphs.GENERATORS)),
    st.integers(4, 35),
    st.integers(0, 10**6),
)


def draw(graph, **options):
    return layerdraw.layout(graph, "one-bend", **options)


@SEEDED
@given(generated, st.sampled_from([{}, AS_CONSTRUCTED]))
def test_every_two_outerplanar_graph_is_drawn(graph, options):
    assert faults(draw(graph, **options)) == {}


@SEEDED
@given(generated, st.integers(0, 999), st.sampled_from(["TB", "LR", "BT", "RL"]))
def test_real_sizes_labels_loops_and_repeats(graph, seed, direction):
    drawing = draw(dressed(graph, seed), direction=direction, effort="fast")
    assert faults(drawing) == {}
    boxes = {
        id: shapely.box(
            n.x - n.width / 2, n.y - n.height / 2, n.x + n.width / 2, n.y + n.height / 2
        )
        for id, n in drawing.nodes.items()
    }
    assert not any(a.intersects(b) for a, b in itertools.combinations(boxes.values(), 2))
    routes = list(zip(drawing.graph.edges, drawing.edges, strict=True))
    pairs = Counter(frozenset((edge.source, edge.target)) for edge in drawing.graph.edges)
    for edge, route in routes:
        ends = {edge.source, edge.target}
        if len(ends) == 1:
            loop = shapely.LineString(flatten(route.curve))
            others = [r.points for e, r in routes if edge.source not in (e.source, e.target)]
            assert not loop.intersects(shapely.MultiLineString(others))
        elif len(route.points) == 3 and pairs[frozenset(ends)] == 1:
            assert not any(boxes[end].contains(shapely.Point(route.points[1])) for end in ends)


@pytest.mark.parametrize("name", graphs.FAMILIES)
def test_hubs_and_deep_nests_stay_in_proportion(name):
    graph = graphs.shuffled(graphs.FAMILIES[name](70), 1)
    drawing = draw(graph, **AS_CONSTRUCTED)
    assert faults(drawing) == {}
    assert drawing.width < 120 * len(graph)
    assert drawing.height < 2 * drawing.width


def test_the_size_stays_linear_however_deep_the_handles_nest():
    drawing = draw(nx.Graph(graphs.two_outerplanar(5000, 1)))
    assert max(drawing.width, drawing.height) < 100 * 5000


@pytest.mark.parametrize("seed", range(8))
def test_n1_has_no_hamiltonian_cycle_and_needs_both_layers(seed):
    graph = graphs.shuffled(graphs.thesis_n1(), seed)
    drawing = draw(graph)
    assert (len(graph), graph.size(), drawing.report["layers"]) == (11, 27, 2)
    assert faults(drawing) == {}
    assert figures(drawing)["crossings"] == drawing.report["crossings"] == 0
    assert drawing.width * drawing.height < 1000 * 1000


def test_components_with_and_without_handles_share_the_rows():
    parts = [graphs.thesis_n1(), nx.icosahedral_graph(), nx.empty_graph(2), nx.path_graph(2)]
    for order in itertools.permutations(parts):
        assert faults(draw(nx.disjoint_union_all(order), effort="fast")) == {}


@pytest.mark.parametrize("graph", [nx.empty_graph(0), nx.empty_graph(1), nx.MultiGraph([(0, 0)])])
def test_the_smallest_graphs(graph):
    drawing = draw(graph)
    assert (len(drawing.nodes), len(drawing.edges)) == (len(graph), graph.size())


@pytest.mark.parametrize(
    ("graph", "bends"),
    [(nx.cycle_graph(9), 0), (nx.ladder_graph(6), 0), (nx.complete_graph(4), 1)],
)
def test_no_more_bends_than_needed(graph, bends):
    assert sum(len(route.points) == 3 for route in draw(graph).edges) == bends


def test_a_sparse_graph_is_folded_into_two_even_rows():
    graph = nx.Graph(graphs.two_outerplanar(40, 3, keep=0.1))
    assert 14 <= sum(node.layer for node in draw(graph).nodes.values()) <= 26


@SEEDED
@given(generated)
def test_edges_that_share_an_end_are_visibly_apart(graph):
    drawing = draw(graph, effort="fast")
    lines = [shapely.LineString(route.points) for route in drawing.edges]
    for line in lines:
        if len(line.coords) == 3:
            bend = shapely.Point(line.coords[1])
            assert min(shapely.distance(bend, [o for o in lines if o is not line])) >= 1.9


@pytest.mark.parametrize(
    "graph", [nx.icosahedral_graph(), nx.dodecahedral_graph(), nx.grid_2d_graph(9, 9)]
)
def test_the_search_finds_a_hamiltonian_order(graph):
    assert faults(draw(graphs.shuffled(graph, 1))) == {}


@pytest.mark.parametrize("seed", range(5))
def test_the_search_finds_a_base_path_with_handles(seed):
    # Eight new nodes lie between six old ones, so no cycle visits them all.
    graph = graphs.shuffled(graphs.stacked(nx.octahedral_graph()), seed)
    assert not recognised(graph)
    assert faults(draw(graph)) == {}


def test_a_failed_search_says_not_found():
    with pytest.raises(layerdraw.NotDrawable, match="not found") as error:
        draw(graphs.thesis_n2())
    assert "impossible" not in str(error.value)
    assert layerdraw.layout(graphs.thesis_n2(), effort="fast").style == "hierarchy"


def test_a_graph_that_is_not_planar_is_refused_with_its_nodes():
    with pytest.raises(layerdraw.NotDrawable, match=r"not planar.*a, b, c, d and e"):
        draw(nx.complete_graph("abcde"))


def test_the_same_seed_gives_the_same_drawing():
    graph = graphs.stacked(nx.octahedral_graph())
    assert draw(graph, seed=3).to_dict() == draw(graph, seed=3).to_dict()


def test_repeated_edges_keep_clear_of_a_diamond():
    nodes = random.Random(183).randint(4, 50)
    graph = dressed(graphs.GENERATORS["regular families"](nodes, 183), 183)
    assert not faults(draw(graph, **AS_CONSTRUCTED))
