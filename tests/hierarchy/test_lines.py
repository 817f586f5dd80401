"""The solvers for positions on a line, and cycle breaking."""

import math
import random
from itertools import product

import networkx
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw.kernels.isotonic import Isotonic
from layerdraw.styles.hierarchy.difference_constraints import DifferenceConstraints
from layerdraw.styles.hierarchy.ranking.cycles import forward_order

seeds = st.integers(0, 10**6)


@settings(max_examples=60)
@given(seeds)
def test_simplex_equals_exhaustive_search(seed):
    rng = random.Random(seed)
    program = DifferenceConstraints(4)
    rules = [(*sorted(rng.sample(range(4), 2)), rng.randrange(2)) for _ in range(3)]
    wishes = [(*rng.sample(range(4), 2), rng.randint(-2, 2), rng.randint(1, 5)) for _ in range(5)]
    for rule in rules:
        program.require(*rule)
        program.shorten(*rule[:2], 2)
    for wish in wishes:
        program.attract(*wish)

    def cost(x):
        if any(x[b] - x[a] < gap for a, b, gap in rules):
            return float("inf")
        lengths = sum(2 * (x[b] - x[a]) for a, b, _ in rules)
        return lengths + sum(weight * abs(x[b] - x[a] - off) for a, b, off, weight in wishes)

    least = min(cost((0, *others)) for others in product(range(-6, 7), repeat=3))
    assert cost(program.solve(10**6)) == least


@settings(max_examples=60)
@given(st.lists(st.tuples(st.integers(-6, 6), st.integers(1, 3), st.integers(0, 2)), max_size=3))
def test_isotonic_regression_beats_every_whole_solution(things):
    line = Isotonic(4)
    for thing in things:
        line.add(*thing)
    line.solve(-4, 4)

    def cost(x):
        if any(x[i] - x[i - 1] < things[i][2] - 1e-9 for i in range(1, len(x))):
            return float("inf")
        return math.fsum(w * (at - wish) ** 2 for at, (wish, w, _) in zip(x, things, strict=True))

    found = list(line.x)[: len(things)]
    assert all(-4 <= x <= 4 + 1e-9 for x in found)
    assert cost(found) <= min(map(cost, product(range(-4, 5), repeat=len(things)))) + 1e-9


def turned(count, arcs):
    key = forward_order(count, arcs)
    return [(a, b) for a, b in arcs if key[b] < key[a]]


@settings(max_examples=60)
@given(seeds, st.integers(2, 60))
def test_only_arcs_on_a_cycle_are_turned(seed, count):
    graph = networkx.gnm_random_graph(count, 2 * count, seed, directed=True)
    assert len(set(forward_order(count, graph.edges))) == count
    assert all(networkx.has_path(graph, b, a) for a, b in turned(count, list(graph.edges)))


def test_nested_loops_turn_the_arcs_that_close_them():
    closing = [(20 - depth, depth) for depth in range(1, 10)]
    assert turned(21, [(v, v + 1) for v in range(20)] + closing) == closing


def test_a_tangle_turns_few_arcs():
    arcs = list(networkx.gnm_random_graph(300, 700, seed=1, directed=True).edges)
    assert len(turned(300, arcs)) < 0.13 * len(arcs)
