from array import array

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw.kernels.two_layer.branch_and_reduce import BranchAndReduce
from layerdraw.solvers.planarize.stages import UNLIMITED, Run, Stage
from layerdraw.solvers.planarize.two_layer import ilp, kernelize, solve, solve_by
from layerdraw.solvers.planarize.two_layer.search_tree import TwoLayerTree
from tests.support.planarize_checks import (
    fewest_for_two_layers,
    is_biplanar,
    random_graph,
    simple_of,
)
from tests.support.planarize_graphs import bipartite, doubly_convex


def alone(method, edges):
    """An exact method with no heuristic to find the answer for it."""
    simple = simple_of(edges)
    rules, forced, pieces = kernelize(simple, list(range(len(edges))), 0)
    for piece in pieces:
        piece.removed = list(piece.numbers)
    improve = TwoLayerTree(rules).improve if method == "search" else ilp.branch_and_cut
    return Run(UNLIMITED).solve(simple, forced, pieces, [Stage(improve)])


def assert_optimal(solution, edges, fewest):
    assert len(set(solution.removed)) == len(solution.removed) == solution.lower_bound == fewest
    assert is_biplanar(set(edges) - set(solution.removed))


def test_exact_methods_equal_exhaustive_search():
    for seed in range(120):
        edges = random_graph(seed, 10)
        fewest = fewest_for_two_layers(edges)
        for method in ("search", "ilp"):
            assert_optimal(alone(method, edges), edges, fewest)
            assert_optimal(solve_by(method, simple_of(edges), Run()), edges, fewest)
        assert_optimal(solve(simple_of(edges)), edges, fewest)


def test_the_methods_agree_on_larger_graphs():
    for seed in range(100):
        edges = random_graph(seed, 45)
        fewest = len(alone("ilp", edges).removed)
        assert_optimal(alone("search", edges), edges, fewest)
        assert_optimal(solve(simple_of(edges)), edges, fewest)


@pytest.mark.parametrize(
    ("graph", "count"),
    [(nx.complete_graph(4), 3), (nx.cubical_graph(), 8), (nx.petersen_graph(), 19)],
    ids=["3CYC", "4CYC", "CLAWS"],
)
def test_rules_where_every_node_is_a_fork(graph, count):
    edges = list(graph.edges)
    packed = array("i", [x for i, (a, b) in enumerate(edges) for x in (2 * a, 2 * b, i)])
    branches = BranchAndReduce(len(graph), len(edges)).branches(packed)
    assert len(branches) == count
    assert_optimal(alone("search", edges), edges, len(edges) - len(graph) + 1)


def test_every_rule_keeps_the_tree_within_its_bound():
    cubic = [list(nx.random_regular_graph(3, 16, seed).edges) for seed in range(30)]
    for edges in cubic + [random_graph(seed, 30) for seed in range(200)]:
        rules, _, pieces = kernelize(simple_of(edges), list(range(len(edges))), 0)
        for piece in pieces:
            branches = rules.branches(array("i", piece.packed))
            assert sum(3.562 ** -len(branch) for branch in branches) <= 1


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.integers(0, 1000), min_size=1, max_size=80))
def test_forest_method_equals_the_search(choices):
    edges = [(choice % node, node) for node, choice in enumerate(choices, 1) if choice % 17]
    fewest = len(alone("search", edges).removed)
    assert_optimal(solve_by("forest", simple_of(edges), Run(0)), edges, fewest)


def test_forest_method_equals_exhaustive_search():
    for tree in nx.nonisomorphic_trees(9):
        edges = list(tree.edges)
        solution = solve_by("forest", simple_of(edges), Run(0))
        assert_optimal(solution, edges, fewest_for_two_layers(edges))


def test_a_doubly_convex_graph_keeps_a_spanning_caterpillar():
    for seed in range(300):
        edges = doubly_convex(seed % 60, seed, width=2 + seed % 7)
        simple = simple_of(edges)
        fewest = len(edges) - len(simple.names) + 1
        assert_optimal(solve_by("doubly-convex", simple, Run(0)), edges, fewest)


def test_a_long_chain_of_cycles_outlasts_the_rounds_of_the_kernel():
    edges = [
        (3 * i + a, 3 * i + b) for i in range(200) for a, b in ((0, 1), (0, 2), (1, 3), (2, 3))
    ]
    assert_optimal(solve_by("search", simple_of(edges), Run()), edges, 200)


def test_with_no_budget_the_answer_fits_and_the_bound_is_true():
    edges = bipartite(150, 300)
    hurried, proven = solve_by("auto", simple_of(edges), Run(0)), solve(simple_of(edges))
    assert is_biplanar(set(edges) - set(hurried.removed))
    assert proven.optimal
    assert not hurried.optimal
    assert hurried.lower_bound <= proven.lower_bound <= len(hurried.removed)
