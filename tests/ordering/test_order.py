import math
import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw import InputError, order
from layerdraw.solvers.ordering import linear_ordering, two_sided
from tests.support.ordering_checks import (
    EXACT,
    GUESSES,
    bipartite,
    crossings,
    fewest_with_both_free,
    fewest_with_one_fixed,
    pairs_of,
)

seeds = st.integers(0, 10**6).map(random.Random)


@settings(max_examples=120)
@given(seeds, st.integers(1, 14), st.integers(1, 9), st.integers(0, 40))
def test_one_fixed_layer_equals_exhaustive_search(rng, fixed, free, edges):
    graph, top, bottom = bipartite(rng, fixed, free, edges)
    rng.shuffle(top)
    least = fewest_with_one_fixed(pairs_of(graph), top, bottom)
    for method in EXACT + GUESSES:
        result = order(graph, fixed=top, method=method)
        assert sorted(result.order) == bottom
        assert result.layers == [top, result.order]
        assert result.crossings == crossings(pairs_of(graph), top, result.order)
        assert result.lower_bound <= least <= result.crossings
        assert result.optimal or method in GUESSES


@settings(max_examples=60)
@given(seeds, st.integers(1, 5), st.integers(1, 6), st.integers(0, 20))
def test_two_free_layers_equal_exhaustive_search(rng, first, second, edges):
    graph, top, bottom = bipartite(rng, first, second, edges)
    least = fewest_with_both_free(pairs_of(graph), top, bottom)
    for method in EXACT + GUESSES:
        result = order(graph, method=method)
        assert list(map(sorted, result.layers)) == [top, bottom]
        assert result.order == result.layers[0] + result.layers[1]
        assert result.crossings == crossings(pairs_of(graph), *result.layers)
        assert result.lower_bound <= least <= result.crossings
        assert result.optimal or method in GUESSES


@pytest.mark.parametrize("seed", range(12))
def test_the_exact_methods_agree_with_one_layer_fixed(seed):
    graph, top, _ = bipartite(random.Random(seed), 60, 60, 150 + 20 * seed)
    results = [order(graph, fixed=top, method=method) for method in EXACT]
    assert {(r.crossings, r.optimal) for r in results} == {(results[0].crossings, True)}


@pytest.mark.parametrize("seed", range(8))
def test_the_exact_methods_agree_on_two_free_layers_with_no_help(seed, monkeypatch):
    graph, *_ = bipartite(random.Random(seed), 9, 9, 18 + 2 * seed)
    expected = order(graph).crossings
    monkeypatch.setattr(two_sided, "_anneal", lambda *_: None)
    results = [order(graph, method=method) for method in EXACT]
    assert {(r.crossings, r.optimal) for r in results} == {(expected, True)}


@pytest.mark.parametrize(
    ("graph", "least"),
    [
        (nx.complete_bipartite_graph(5, 7), math.comb(5, 2) * math.comb(7, 2)),
        (nx.cycle_graph(20), 9),
        (nx.path_graph(3000), 0),
        (nx.empty_graph(3), 0),
        (nx.Graph(), 0),
    ],
)
def test_known_bipartite_crossing_numbers(graph, least):
    result = order(graph)
    assert (result.crossings, result.optimal) == (least, True)
    assert set(result.order) == set(graph)


def test_a_shuffled_caterpillar_too_large_for_the_model_has_no_crossing():
    rng = random.Random(0)
    edges = [(i, i + 1) for i in range(3000)] + [(rng.randrange(3000), -i) for i in range(1, 3000)]
    rng.shuffle(edges)
    assert order(nx.Graph(edges)).crossings == 0


def test_the_median_is_within_three_times_the_optimum():
    for seed in range(30):
        graph, top, _ = bipartite(random.Random(seed), 12, 12, 18)
        assert order(graph, top, method="median").crossings <= 3 * order(graph, top).crossings


@pytest.mark.parametrize("method", EXACT)
@pytest.mark.parametrize("is_fixed", [True, False])
def test_with_no_time_the_answer_is_an_order_and_its_bound_is_true(method, is_fixed):
    graph, top, _ = bipartite(random.Random(3), 10, 10, 35)
    fixed = top if is_fixed else None
    result = order(graph, fixed, method=method, time_limit=0)
    assert result.crossings == crossings(pairs_of(graph), *result.layers)
    assert result.lower_bound <= order(graph, fixed).crossings <= result.crossings


def test_a_group_too_large_for_a_matrix_is_improved_in_windows(monkeypatch):
    graph, top, _ = bipartite(random.Random(1), 200, 200, 1200)
    least, guess = (order(graph, top, method=m).crossings for m in ("auto", "barycenter"))
    monkeypatch.setattr(linear_ordering, "LARGEST_COMPONENT", 100)
    result = order(graph, top)
    assert result.lower_bound <= least <= result.crossings < guess


def test_too_many_links_for_the_model_still_gives_a_true_bound(monkeypatch):
    graph, *_ = bipartite(random.Random(1), 9, 9, 30)
    least = order(graph).crossings
    monkeypatch.setattr(two_sided, "MOST_LINKS", 5)
    result = order(graph)
    assert 0 < result.lower_bound <= least <= result.crossings


def test_results_use_the_callers_objects_and_leave_the_graph_alone():
    graph = nx.MultiDiGraph([((0, 0), 2), (1, (0, 1)), ((0, 1), 1), (2, 2)])
    before = list(graph.edges), list(graph.nodes(data=True))
    assert order(graph, fixed=[(0, 1), (0, 0)]).order == [1, 2]
    assert (list(graph.edges), list(graph.nodes(data=True))) == before


def test_the_bipartite_attribute_fixes_a_layer_only_when_asked():
    graph, top, _ = bipartite(random.Random(2), 6, 6, 11)
    assert order(graph, "bipartite").layers == order(graph, top).layers
    assert order(graph).crossings < order(graph, top).crossings


def test_sources_go_on_the_first_layer():
    graph = nx.DiGraph()
    graph.add_nodes_from("xy")
    graph.add_edges_from(["ax", "by", "cy"])
    assert list(map(sorted, order(graph).layers)) == [["a", "b", "c"], ["x", "y"]]


@pytest.mark.parametrize(
    ("edges", "options", "message"),
    [
        (["ab", "ax"], {"fixed": ["a", "b"]}, "'a' and 'b' is inside the fixed layer"),
        (["ax", "xy"], {"fixed": ["a"]}, "'x' and 'y' is inside the free layer"),
        (["ax"], {"fixed": ["a", "q"]}, "'q', which is not a node"),
        (["ax"], {"fixed": ["a", "a"]}, "'a' twice"),
        (["ax"], {"fixed": "a"}, "a list of nodes"),
        (["ab", "bc", "ca"], {}, "odd cycle"),
        (["ax"], {"method": "guess"}, "unknown method 'guess'"),
        (["ax"], {"time_limit": -1}, "zero or more"),
    ],
)
def test_input_that_does_not_suit_is_named(edges, options, message):
    with pytest.raises(InputError, match=message):
        order(nx.Graph(edges), **options)


def test_the_public_names_are_the_functions():
    for name in ("order", "tanglegram", "consensus"):
        assert name in layerdraw.__all__
        assert getattr(layerdraw, name).__name__ == name
