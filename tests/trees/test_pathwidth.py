import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from tests.support import tree_checks as checks
from tests.support import tree_graphs as graphs
from tests.support.tree_graphs import KINDS


def checked_width(graph):
    decomposition = layerdraw.path_decomposition(graph)
    checks.check_decomposition(graph, decomposition)
    return decomposition.width


def test_every_small_tree_from_every_root_equals_a_search_over_all_orders():
    for tree in checks.all_trees(9):
        expected = checks.pathwidth_by_search(tree)
        for root in tree:
            assert checked_width(networkx.bfs_tree(tree, root)) == expected


@settings(max_examples=80)
@given(st.sampled_from(KINDS), st.integers(10, 70), st.integers(0, 10**6))
def test_larger_trees_equal_the_rule_of_three_branches(kind, nodes, seed):
    tree = checks.shuffled(networkx.Graph(kind(nodes, seed)), seed)
    assert checked_width(tree) == checks.pathwidth_by_branches(tree)


@settings(max_examples=15)
@given(st.sampled_from([*KINDS, graphs.forest]), st.integers(0, 10**6))
def test_the_width_does_not_depend_on_the_root(kind, seed):
    tree = networkx.Graph(kind(600, seed))
    assert len({checked_width(checks.shuffled(tree, turn)) for turn in range(4)}) == 1


@pytest.mark.parametrize("depth", range(1, 7))
def test_complete_trees_have_their_published_widths(depth):
    assert checked_width(networkx.balanced_tree(3, depth)) == depth
    assert checked_width(networkx.balanced_tree(2, depth)) == (depth + 1) // 2


def test_no_edges():
    assert layerdraw.path_decomposition(networkx.Graph()) == layerdraw.PathDecomposition(0, [])
    assert layerdraw.path_decomposition(networkx.empty_graph(2)).bags == [(0,), (1,)]


def test_bags_hold_the_callers_objects_and_ignore_loops_repeats_and_directions():
    graph = networkx.MultiDiGraph([((0, 0), 1), (1, (0, 0)), (1, 1), ("c", 1)])
    assert layerdraw.path_decomposition(graph).bags == [((0, 0), 1), (1, "c")]


def test_a_long_path_needs_no_recursion():
    assert checked_width(networkx.path_graph(5000)) == 1


@settings(max_examples=30)
@given(st.integers(3, 8), st.integers(0, 10**6))
def test_a_refusal_names_a_real_cycle(nodes, seed):
    graph = networkx.gnm_random_graph(nodes, nodes, seed)
    with pytest.raises(layerdraw.NotDrawable, match="form a cycle") as caught:
        layerdraw.path_decomposition(graph)
    named = str(caught.value).partition("the nodes ")[2].removesuffix(" form a cycle")
    cycle = [int(name) for name in named.split(", ")]
    assert len(set(cycle)) == len(cycle) > 2
    assert networkx.is_path(graph, [*cycle, cycle[0]])
