"""The geometry of tree drawings."""

from statistics import mean

import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.options import TREE_MODELS
from tests.support import tree_checks as checks
from tests.support import tree_graphs as graphs
from tests.support.geometry import figures
from tests.support.tree_graphs import KINDS, LARGE, random_trees

MODELS = st.sampled_from(TREE_MODELS)
SEEDS = st.integers(0, 10**6)


def longest_span(drawing):
    nodes = drawing.nodes
    return max(abs(nodes[e.source].layer - nodes[e.target].layer) for e in drawing.graph.edges)


def fullest_layer(drawing):
    widths = [0.0] * drawing.report["layers"]
    for node in drawing.nodes.values():
        widths[node.layer] += node.width + 18
    return max(widths)


@settings(max_examples=60)
@given(st.sampled_from([*KINDS, graphs.forest]), st.integers(2, 120), SEEDS, MODELS)
def test_unequal_nodes(kind, nodes, seed, model):
    checks.checked_drawing(checks.dressed(networkx.Graph(kind(nodes, seed)), seed), model)


@settings(max_examples=30)
@given(SEEDS, MODELS, st.sampled_from([0.02, 0.25, 2]), st.sampled_from([0.02, 0.5, 3]))
def test_any_separations(seed, model, nodesep, ranksep):
    graph = layerdraw.Graph.from_networkx(networkx.Graph(graphs.nested_tree(70, seed)))
    graph.attrs.update(nodesep=str(nodesep), ranksep=str(ranksep))
    checks.checked_drawing(graph, model)


@pytest.mark.parametrize("direction", ["LR", "BT", "RL"])
def test_directions(direction):
    tree = checks.dressed(networkx.Graph(graphs.nested_tree(60, 196)), 1)
    for model in TREE_MODELS:
        checks.check_geometry(layerdraw.layout(tree, "tree", tree_model=model, direction=direction))


@pytest.mark.parametrize(
    ("nodes", "seed", "model"),
    [
        (60, 196, "upright"),
        (100, 359, "upright"),
        (300, 727, "upright"),
        (1000, 514, "unconstrained"),
        (3000, 506, "upright"),
    ],
)
def test_long_edges_and_paths_that_wrap(nodes, seed, model):
    tree = networkx.Graph(graphs.nested_tree(nodes, seed))
    drawing = checks.checked_drawing(tree, model, effort="fast")
    assert longest_span(drawing) > 1
    assert drawing.width < 72 * len(tree)


def test_long_edges_with_no_time_to_narrow_them():
    tree = networkx.Graph(graphs.nested_tree(60, 196))
    assert longest_span(checks.checked_drawing(tree, "upright", time_limit=1e-9)) > 1


def test_long_edges_in_a_forest():
    tree = networkx.Graph(graphs.nested_tree(60, 196))
    forest = networkx.disjoint_union_all(
        [networkx.path_graph(3), tree, tree, networkx.star_graph(4)]
    )
    assert longest_span(checks.checked_drawing(checks.dressed(forest, 1), "upright")) > 1


@pytest.mark.parametrize("name", LARGE)
def test_no_shape_of_tree_makes_coordinates_explode(name):
    tree = networkx.Graph(LARGE[name](3000))
    drawing = layerdraw.layout(tree, "tree", tree_model="upright", effort="fast")
    checks.check_model(drawing, "upright")
    checks.check_order(drawing)
    assert drawing.height < drawing.width < 100 * len(tree)


def test_drawings_are_little_wider_than_their_fullest_layers():
    drawings = [layerdraw.layout(tree, "tree") for tree in random_trees(24, 30, 90)]
    assert mean(drawing.width / fullest_layer(drawing) for drawing in drawings) < 1.2


def test_edges_along_a_layer_are_used_only_to_save_one():
    drawing = layerdraw.layout(
        networkx.Graph(graphs.worst_of_pathwidth(3)), "tree", tree_model="short"
    )
    nodes = drawing.nodes
    assert all(nodes[e.source].layer != nodes[e.target].layer for e in drawing.graph.edges)


def test_one_tall_node_does_not_spread_the_rest_of_its_layer():
    tree = networkx.balanced_tree(3, 3)
    plain = layerdraw.layout(tree, "tree")
    tree.nodes[39]["height"] = 4
    assert checks.checked_drawing(tree, "proper").width < plain.width + 72


def test_arrows_point_down_where_that_costs_no_layer():
    outward = checks.shuffled(networkx.balanced_tree(3, 3), 1).to_directed()
    outward.remove_edges_from([(a, b) for a, b in outward.edges if a > b])
    for tree in (outward, outward.reverse()):
        assert figures(layerdraw.layout(tree, "tree"))["downward_edges"] == 39


@pytest.mark.parametrize("model", TREE_MODELS)
def test_loops_repeats_and_labels(model):
    graph = networkx.MultiDiGraph(graphs.nested_tree(60, 196))
    graph.add_edges_from(list(graph.edges())[::5], label="once more")
    graph.add_edges_from((node, node) for node in range(0, 40, 7))
    found = figures(layerdraw.layout(graph, "tree", tree_model=model))
    assert found["edges"] == graph.number_of_edges()
    assert not any(found[fault] for fault in checks.FAULTS)


def test_a_cycle_is_refused_by_name():
    with pytest.raises(layerdraw.NotDrawable, match="a, b, c form a cycle"):
        layerdraw.layout(networkx.cycle_graph("abc"), "tree")


@settings(max_examples=25)
@given(st.integers(5, 40), SEEDS, MODELS)
def test_planarize_keeps_a_spanning_forest(nodes, seed, model):
    graph = networkx.gnm_random_graph(nodes, nodes + 3, seed)
    drawing = checks.checked_drawing(graph, model, planarize=True)
    cycles = 3 + networkx.number_connected_components(graph)
    assert sum(route.removed for route in drawing.edges) == cycles
    assert figures(drawing)["edges_through_nodes"] == 0
