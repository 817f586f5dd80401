import random

import networkx as nx

from layerdraw.recognize.consecutive import Conflict, consecutive_order, shrink
from layerdraw.recognize.convexity import why_not_doubly_convex
from tests.support.planarize_checks import has_consecutive_order, keeps_together, simple_of
from tests.support.planarize_graphs import doubly_convex


def test_consecutive_order_equals_exhaustive_search():
    answers = set()
    for seed in range(400):
        rng = random.Random(seed)
        sets = [rng.sample(range(6), rng.randint(0, 5)) for _ in range(rng.randint(1, 6))]
        found = consecutive_order(sets)
        answers.add(type(found))
        if isinstance(found, Conflict):
            needed = [sets[index] for index in shrink(found, sets).sets]
            assert not has_consecutive_order(needed)
            assert has_consecutive_order(needed[1:])
        else:
            assert sorted(found) == sorted(set().union(*sets))
            assert keeps_together(found, sets)
    assert answers == {list, Conflict}


def test_shuffled_intervals_are_put_back_in_order():
    for seed in range(300):
        rng = random.Random(seed)
        items = rng.sample(range(40), 40)
        starts = [rng.randrange(40) for _ in range(rng.randint(1, 40))]
        sets = [items[start : start + rng.randint(1, 2 + seed % 30)] for start in starts]
        assert keeps_together(consecutive_order(sets), sets)


def test_generated_graphs_are_recognised_with_several_components():
    for seed in range(30):
        parts = [nx.Graph(doubly_convex(50, seed + i)) for i in range(3)]
        assert (
            why_not_doubly_convex(simple_of(list(nx.disjoint_union_all(parts).edges), 999)) is None
        )


def test_a_no_names_the_nodes():
    assert "odd cycle" in why_not_doubly_convex(simple_of([(0, 1), (1, 2), (2, 0)]))
    hexagon = list(nx.cycle_graph(6).edges) + [(node, node + 1) for node in range(6, 300)]
    assert "the nodes 0, 2 and 4 " in why_not_doubly_convex(simple_of(hexagon))


def test_convex_on_one_side_is_not_enough():
    two_claw = [(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6)]
    assert "the nodes 1, 3 and 5 " in why_not_doubly_convex(simple_of(two_claw))
