import re

import networkx as nx
import pytest

import layerdraw
from tests.styles.support import faults, graph_of
from tests.support.layered_graphs import is_proper_and_plane

SPIDER = nx.Graph([(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6)])


def test_exactly_the_trees_without_a_spider_fit():
    for tree in (tree for size in range(2, 11) for tree in nx.nonisomorphic_trees(size)):
        if nx.isomorphism.GraphMatcher(tree, SPIDER).subgraph_is_isomorphic():
            with pytest.raises(layerdraw.NotDrawable, match="more than two neighbours"):
                layerdraw.layout(tree, "two-layer")
        else:
            drawing = layerdraw.layout(tree, "two-layer")
            assert drawing.report["layers"] == 2 and is_proper_and_plane(drawing)


def test_the_reason_names_the_spider_or_the_cycle():
    spider = layerdraw.check(graph_of("x-y leaf-hub-a-1 hub-b-2 hub-c-3")).reasons["two_layer"]
    assert spider == "node hub has more than two neighbours that are not leaves: a, b and c"
    cycle = layerdraw.check(graph_of("x-y-n1-n2-n3-n4-n1")).reasons["two_layer"]
    assert sorted(re.findall(r"\b(?:n\d|x|y)\b", cycle)) == ["n1", "n2", "n3", "n4"]


def test_components_and_lone_nodes_share_two_rows_with_arrows_down():
    drawing = layerdraw.layout(graph_of("x a-x a-y b-y z c-z l1 l2 l3", directed=True), "two-layer")
    assert {drawing.nodes[id].layer for id in "abc"} == {0}
    assert {drawing.nodes[id].layer for id in "xyz"} == {1}
    assert drawing.width <= 5 * 72 + 36 and not faults(drawing)


def test_a_small_fan_takes_no_more_room_than_its_nodes():
    drawing = layerdraw.layout(nx.star_graph(3), "two-layer")
    assert (drawing.width, drawing.height) == (3 * 54 + 2 * 18 + 16, 2 * 36 + 36 + 16)
    assert drawing.nodes["0"].x == drawing.nodes["2"].x


def test_edges_stand_off_from_a_tall_node_rather_than_steepen():
    graph = graph_of("hub-a hub-tall hub-b")
    graph.add_node("tall", shape="box", width=3, height=3)
    drawing = layerdraw.layout(graph, "two-layer")
    assert drawing.height < 500 and not faults(drawing)
