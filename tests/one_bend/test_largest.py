import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from tests.support import outerplanar_graphs as graphs
from tests.support.geometry import figures
from tests.support.one_bend_checks import dressed, faults


def dashed(graph, **options):
    drawing = layerdraw.layout(graph, "one-bend", planarize=True, **options)
    assert faults(drawing) == {}
    assert figures(drawing)["edges_through_nodes"] == 0
    assert len(drawing.edges) == graph.size()
    return sum(route.removed for route in drawing.edges)


@pytest.mark.parametrize(
    ("graph", "skewness"),
    [
        (nx.icosahedral_graph(), 0),
        (nx.complete_graph(5), 1),
        (nx.complete_graph(8), 10),
        (nx.complete_bipartite_graph(4, 5), 6),
        (nx.petersen_graph(), 2),
    ],
)
def test_no_more_edges_go_than_for_any_planar_subgraph(graph, skewness):
    assert dashed(graph) == skewness


def test_a_planar_graph_with_no_drawing_loses_few_edges():
    graph = graphs.thesis_n2()
    assert 0 < dashed(graph) <= graph.size() // 6


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.integers(5, 60), st.integers(0, 10**6), st.sampled_from([None, 0]))
def test_what_is_kept_has_no_crossing_however_early_the_search_ends(nodes, seed, time_limit):
    graph = graphs.triangulation(nodes, seed, flips=0)
    graph.add_edges_from(nx.gnm_random_graph(nodes + 5, seed % 8, seed).edges)
    assert dashed(graph, effort="fast", time_limit=time_limit) <= graph.size() // 2


def test_repeated_edges_go_together():
    assert dashed(dressed(nx.complete_graph(6), 1)) >= 3
