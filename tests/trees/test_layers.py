"""How many layers each model takes."""

from pathlib import Path

import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.graph.simple import SimpleGraph
from layerdraw.options import TREE_MODELS
from layerdraw.recognize.three_layers import why_not_three_layers
from layerdraw.styles.tree.layering import Layering
from tests.support import tree_checks as checks
from tests.support import tree_graphs as graphs
from tests.support.tree_graphs import KINDS


def layers(graph, model):
    return checks.checked_drawing(graph, model).report["layers"]


def layering(edges, model):
    nodes = range(len(edges) + 1)
    return Layering(SimpleGraph.from_pairs(list(map(str, nodes)), edges), model, nodes)


@pytest.mark.parametrize("model", ["proper", "short"])
def test_small_trees_take_the_fewest_layers_that_a_search_finds(model):
    for tree in checks.all_trees(9):
        used = layers(tree, model)
        assert checks.fits_by_search(tree, used, model == "short")
        assert not checks.fits_by_search(tree, used - 1, model == "short")


@settings(max_examples=200)
@given(st.sampled_from(KINDS), st.integers(20, 60), st.integers(0, 10**6))
def test_three_layers_are_found_whenever_they_suffice(kind, nodes, seed):
    edges = kind(nodes, seed)
    simple = SimpleGraph.from_pairs([""] * (len(edges) + 1), edges)
    found = layering(edges, "proper")
    fits = why_not_three_layers(simple) is None
    assert (found.fewest <= 3) == (found.lower_bound <= 3) == fits


@settings(max_examples=50)
@given(st.integers(10, 1500), st.integers(0, 10**6))
def test_bounds_hold_and_a_freer_model_never_needs_more(nodes, seed):
    fewest = {}
    for model in TREE_MODELS:
        found = layering(graphs.nested_tree(nodes, seed), model)
        assert found.lower_bound <= found.fewest <= checks.ceiling(model, found.pathwidth)
        fewest[model] = found.fewest
    assert fewest["unconstrained"] <= min(fewest["short"], fewest["upright"])
    assert max(fewest["short"], fewest["upright"]) <= fewest["proper"]


@pytest.mark.parametrize(
    ("edges", "tight_model", "needed"),
    [
        (graphs.worst_short(2), "short", 3),
        (graphs.worst_proper(2), "proper", 4),
        (graphs.worst_unconstrained(5), "unconstrained", 4),
        (graphs.worst_of_pathwidth(2), "upright", 3),
        (graphs.worst_of_pathwidth(3), "unconstrained", 5),
    ],
    ids=["S2", "P2", "T5", "h2", "h3"],
)
def test_worst_cases_take_what_the_thesis_proves_they_need(edges, tight_model, needed):
    tree = checks.shuffled(networkx.Graph(edges), 1)
    assert {model: layers(tree, model) for model in TREE_MODELS}[tight_model] == needed


def test_larger_worst_cases_meet_their_ceilings_exactly():
    assert layering(graphs.worst_short(3), "short").fewest == 5
    assert layering(graphs.worst_proper(3), "proper").fewest == 7
    assert layering(graphs.worst_of_pathwidth(4), "upright").fewest == 6


def test_a_binary_tree_of_seven_levels_takes_four_layers():
    assert layers(networkx.balanced_tree(2, 6), "proper") == 4


@pytest.mark.parametrize("model", TREE_MODELS)
def test_graphs_with_no_edge(model):
    empty = layerdraw.layout(networkx.Graph(), "tree", tree_model=model).report
    assert (empty["layers"], empty["layers_lower_bound"]) == (0, 0)
    assert layers(networkx.empty_graph(5), model) == 1


def test_the_report_and_the_summary_give_the_bound_beside_the_number_used():
    drawing = layerdraw.layout(networkx.balanced_tree(3, 2), "tree")
    assert drawing.to_dict()["report"] == {
        "layers": 3,
        "crossings": 0,
        "tree_model": "proper",
        "pathwidth": 2,
        "layers_lower_bound": 3,
        "layers_ceiling": 4,
    }
    assert drawing.notes == ["pathwidth 2, proper layers: 3 used, at least 3 needed"]


def test_the_sample_takes_the_layers_that_the_manual_says():
    graph = layerdraw.read(Path(__file__).parents[2] / "samples" / "languages.dot")
    assert [layers(graph, model) for model in TREE_MODELS] == [4, 2, 3, 2]
