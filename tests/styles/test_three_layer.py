import random
import re

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.three_layers import why_not_three_layers
from tests.styles.support import faults, graph_of
from tests.support import layered_graphs
from tests.support.layered_graphs import fits_three_layers, is_proper_and_plane


def why_not(graph):
    return why_not_three_layers(SimpleGraph.of(layerdraw.Graph.from_networkx(graph)))


def assert_drawn_if_it_fits(graph, fits):
    assert (why_not(graph) is None) == fits, list(graph.edges)
    if fits:
        drawing = layerdraw.layout(graph, "three-layer")
        assert drawing.report["layers"] <= 3
        assert is_proper_and_plane(drawing), list(graph.edges)


def test_the_search_that_serves_as_oracle_agrees_with_the_definition():
    answers = set()
    for seed in range(40):
        graph = nx.bipartite.gnmk_random_graph(3, 3 + seed % 2, 6 + seed % 5, seed)
        answers.add(fits := fits_three_layers(graph))
        assert fits == layered_graphs.fits_by_definition(graph)
    assert answers == {True, False}


def test_every_graph_of_up_to_seven_nodes():
    for graph in nx.graph_atlas_g()[1:]:
        assert_drawn_if_it_fits(graph, fits_three_layers(graph))


def test_graphs_near_the_boundary():
    cases = list(layered_graphs.nearly_three_layer(400))
    assert 50 < sum(fits for _, fits in cases) < 350
    for graph, fits in cases:
        assert_drawn_if_it_fits(graph, fits)


@settings(max_examples=60)
@given(st.integers(3, 150), st.integers(0, 10**6), st.floats(0, 1), st.booleans(), st.booleans())
def test_any_part_of_a_three_layer_drawing_fits(nodes, seed, keep, connected, directed):
    edges = layered_graphs.three_layer(nodes, seed, keep, connected)
    rng = random.Random(seed)
    graph = (nx.DiGraph if directed else nx.Graph)(rng.sample(edge, 2) for edge in edges)
    drawing = layerdraw.layout(graph, "three-layer")
    assert is_proper_and_plane(drawing) and drawing.report["layers"] <= 3


def test_each_component_chooses_its_own_middle_class():
    # Both are K(2,5); one begins with a hub and the other with a middle node.
    paths = [f"a-{i}-b" for i in "12345"] + ["6"] + [f"c-{i}-d" for i in "67890"]
    drawing = layerdraw.layout(graph_of(" ".join(paths)), "three-layer")
    assert {id for id, node in drawing.nodes.items() if node.layer == 1} == set("1234567890")
    assert not faults(drawing)


def test_an_odd_cycle_is_named_in_order():
    graph = nx.disjoint_union(nx.path_graph(4), nx.cycle_graph(7))
    graph.add_edges_from([(3, 4), (6, 20)])
    reason = why_not(graph)
    named = list(map(int, re.findall(r"\d+", reason)))
    assert "odd cycle" in reason and sorted(named) == list(range(4, 11))
    assert nx.is_path(graph, [*named, named[0]])


def test_a_node_with_three_heavy_branches_is_named():
    squares = " ".join(f"hub-{x}0-{x}1-{x}2-{x}3-{x}4-{x}1" for x in "abc")
    reason = layerdraw.check(graph_of(f"x-y-hub {squares}")).reasons["three_layer"]
    assert set(re.findall(r"node (\w+) is not safe", reason)) == {"hub"}


def test_a_block_that_is_not_safe_is_named():
    graph = graph_of("x-y-z-a " + " ".join(f"{u}-{v}" for u in "abc" for v in "def"))
    reason = layerdraw.check(graph).reasons["three_layer"]
    assert reason.startswith("the block of a, d, e, f, b and c is not safe")


def test_what_a_reason_names_lies_in_the_component_that_does_not_fit():
    for graph, fits in layered_graphs.nearly_three_layer(150):
        if not fits:
            both = nx.union(nx.cycle_graph(6), graph, rename=("good", "bad"))
            assert "bad" in why_not(both) and "good" not in why_not(both)


@pytest.mark.parametrize(
    "text",
    ["a-m-x b-m-y m-z", "a-m-x a-n-x n-y b-n", "x m-x a-m a-n-y b-n b-o-z", "a-b-c d-e f-g-h"],
)
def test_arrows_point_down_where_the_layers_allow(text):
    drawing = layerdraw.layout(graph_of(text, directed=True), "three-layer")
    assert all(drawing.nodes[e.source].y < drawing.nodes[e.target].y for e in drawing.graph.edges)
    assert not faults(drawing)


@pytest.mark.parametrize("graph", [nx.cycle_graph(3000), nx.ladder_graph(1500)])
def test_long_blocks_need_no_recursion(graph):
    assert_drawn_if_it_fits(graph, True)
