"""Input order decides ties, and a small edit leaves the rest alone."""

import random
from itertools import combinations
from pathlib import Path
from statistics import fmean

import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import layout
from layerdraw.styles.hierarchy.ranking.shortest import incidence_of
from tests.hierarchy.support import draw, graph_of, row
from tests.support.edits import edited, flipped, new_leaf
from tests.support.generate import dag, uniform

CASES = Path(__file__).parents[1] / "cases"
seeds = st.integers(0, 10**6)


def case(name):
    return draw((CASES / f"{name}.dot").read_text())


def left_of(drawing, ids):
    nodes = drawing.nodes
    return {
        (a, b)
        for a in ids
        for b in ids
        if nodes[a].layer == nodes[b].layer and nodes[a].x < nodes[b].x
    }


def test_siblings_are_in_input_order_and_a_leaf_swaps_none():
    before, after = case("order/sibling-order"), case("order/sibling-order-plus-leaf")
    pairs = left_of(before, before.nodes)
    assert {("n2", "n3"), ("n5", "n6"), ("n8", "n10")} <= pairs
    assert left_of(after, before.nodes) == pairs


def test_the_members_of_a_cluster_are_in_input_order():
    assert row(case("order/cluster-member-order"), 1) == "n1n2n3n4"


@pytest.mark.parametrize("seed", range(4))
def test_samples_are_in_input_order_though_the_search_has_stirred_them(seed):
    jobs = " ".join(
        f"{s} -> map{s} -> call; {s} -> qc{s} -> report; index -> map{s};" for s in "abcde"
    )
    drawing = draw(jobs, seed=seed)
    assert drawing.report["crossings"] > 0
    assert sorted("abcde", key=lambda id: drawing.nodes[id].x) == list("abcde")


@pytest.mark.parametrize("seed", range(4))
def test_branches_beside_a_tangle_are_in_input_order(seed):
    tangle = "{p q r} -> {x y z}; z -> top;"
    drawing = draw(tangle + "top -> a -> a1 -> end; top -> b -> {b1 b2} -> end", seed=seed)
    assert {("a", "b"), ("a1", "b1"), ("b1", "b2")} <= left_of(drawing, drawing.nodes)


def test_an_edge_within_a_layer_points_left_to_save_a_crossing():
    drawing = case("picture/ladder-reply")
    x = {id: node.x for id, node in drawing.nodes.items()}
    assert drawing.report["crossings"] == 0
    assert x["c1"] < x["s1"] and x["c2"] < x["s2"]


def test_an_invisible_edge_within_a_layer_keeps_its_direction():
    text = "a -> y; b -> x; {rank=same; a -> b [style=invis]} {rank=same; x -> y [style=invis]}"
    drawing = draw(text)
    assert (row(drawing, 0), row(drawing, 1)) == ("ab", "xy")


@settings(max_examples=50)
@given(seeds, st.integers(2, 25))
def test_what_does_not_hang_is_the_2_core(seed, count):
    pairs = uniform(count, count - 1, seed)
    hanging = incidence_of(count, pairs).hanging([False] * count)
    graph = networkx.empty_graph(count)
    graph.add_edges_from(pairs)
    parts = map(graph.subgraph, networkx.connected_components(graph))
    placed = set(networkx.k_core(graph, 2)) | {
        min(part) for part in parts if networkx.is_tree(part)
    }
    for node, arc in hanging:
        assert node not in placed and sum(pairs[arc]) - node in placed
        placed.add(node)
    assert len(placed) == count


def test_a_new_leaf_leaves_the_rest_alone():
    flips = []
    for seed in range(16):
        graph = graph_of(dag(30, seed))
        flips.append(flipped(layout(graph), layout(edited(graph, new_leaf, seed))))
    assert fmean(flips) < 0.1


@pytest.mark.parametrize("directed", [True, False])
@settings(max_examples=10)
@given(seed=seeds)
def test_an_edit_to_one_part_does_not_rearrange_another(directed, seed):
    rng = random.Random(seed)
    kept = [(f"k{a}", f"k{b}")[:: rng.choice((1, 1, -1))] for a, b in dag(16, seed)]
    ids = sorted({id for pair in kept for id in pair})
    found = []
    for other in dag(9, seed), dag(25, seed + 1):
        drawing = layout(graph_of(other + kept, directed), "hierarchy")
        steps = [drawing.nodes[a].layer - drawing.nodes[b].layer for a, b in combinations(ids, 2)]
        found.append((left_of(drawing, ids), steps))
    assert found[0] == found[1]
