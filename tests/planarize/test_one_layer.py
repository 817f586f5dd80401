from itertools import product

import pytest

from layerdraw.solvers.planarize.one_layer import free_order, ilp, solve_by, stretches
from layerdraw.solvers.planarize.one_layer.search_tree import OneLayerTree, search
from layerdraw.solvers.planarize.stages import UNLIMITED, Run, Stage
from layerdraw.solvers.sides import Sides
from tests.support.planarize_checks import (
    crossings,
    fewest_for_one_layer,
    random_bipartite,
    simple_of,
)
from tests.support.planarize_graphs import bipartite


def problem(fixed, edges):
    simple = simple_of(edges, fixed)
    return simple, Sides(list(range(fixed)), list(range(fixed, len(simple.names))))


def alone(improve, simple, sides):
    """An exact method with no heuristic to find the answer for it."""
    parts = stretches(simple, sides)
    for part in parts:
        part.removed = part.numbers
    return Run(UNLIMITED).solve(simple, [], parts, [Stage(improve)])


def assert_optimal(solution, simple, sides, fewest):
    assert len(solution.removed) == solution.lower_bound == fewest
    order = free_order(simple, sides, solution.removed)
    assert sorted(order) == sides.free
    assert crossings(set(simple.edges) - set(solution.removed), order) == 0


def test_exact_methods_equal_exhaustive_search():
    for seed in range(150):
        fixed, edges = random_bipartite(seed)
        simple, sides = problem(fixed, edges)
        fewest = fewest_for_one_layer(edges)
        for improve in (search, ilp.branch_and_cut):
            assert_optimal(alone(improve, simple, sides), simple, sides, fewest)
        for method in ("auto", "search", "ilp"):
            assert_optimal(solve_by(method, simple, sides, Run()), simple, sides, fewest)


def test_the_methods_agree_on_larger_graphs():
    for seed in range(15):
        simple, sides = problem(14, bipartite(14, 16 + seed % 15, seed))
        fewest = len(alone(ilp.branch_and_cut, simple, sides).removed)
        assert_optimal(alone(search, simple, sides), simple, sides, fewest)
        assert_optimal(solve_by("auto", simple, sides, Run()), simple, sides, fewest)


def assert_some_branch_is_optimal(fixed, edges):
    for stretch in stretches(*problem(fixed, edges)):
        tree = OneLayerTree(stretch)
        _, branches = tree.branches(0)
        pairs = list(zip(stretch.position, tree.owner, strict=True))
        costs = [
            len(branch) + fewest_for_one_layer([p for e, p in enumerate(pairs) if e not in branch])
            for branch in branches
        ]
        assert not branches or min(costs) == fewest_for_one_layer(pairs), edges
        assert all(len(set(branch)) == len(branch) for branch in branches)
        assert sum(2.0 ** -len(branch) for branch in branches) <= 1


@pytest.mark.parametrize(
    "fans", [[(0, 2, 3), (1, 2)], [(0, 1, 2), (0, 1), (1,)]], ids=["1EDGE", "2EDGE"]
)
def test_the_graphs_on_which_the_printed_rules_miss_the_optimum(fans):
    edges = [(a, 4 + node) for node, fan in enumerate(fans) for a in fan]
    assert fewest_for_one_layer(edges) == 1
    assert_some_branch_is_optimal(4, edges)


def test_each_rule_keeps_an_optimum_and_the_bound_on_the_tree():
    for seed in range(500):
        assert_some_branch_is_optimal(*random_bipartite(seed, 5))
    for masks in product(range(1, 16), repeat=2):
        for third in (0b0011, 0b0110, 0b1011):
            fans = enumerate((*masks, third), 4)
            edges = [(a, node) for node, mask in fans for a in range(4) if mask >> a & 1]
            assert_some_branch_is_optimal(4, edges)
