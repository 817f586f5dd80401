"""Columns, centred parents and clusters, judged from the drawing."""

import random
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw import appearance
from tests.hierarchy.mixes import WORDS, box, check_drawing, mixed_graph
from tests.hierarchy.support import draw, graph_of

CASES = Path(__file__).parents[1] / "cases" / "picture"
seeds = st.integers(0, 10**6)


def case(name):
    return layerdraw.layout(layerdraw.read(CASES / f"{name}.dot"))


def is_column(drawing, ids):
    return len({drawing.nodes[id].x for id in ids}) == 1


def off_centre(drawing):
    """For each parent, how far it is from the middle of its outer children."""
    children = defaultdict(list)
    for edge in drawing.graph.edges:
        children[edge.source].append(drawing.nodes[edge.target].x)
    return [abs(drawing.nodes[id].x - (min(xs) + max(xs)) / 2) for id, xs in children.items()]


def crossed_titles(drawing):
    lines = shapely.MultiLineString([route.points for route in drawing.edges])
    return [
        cluster.id
        for cluster in drawing.clusters
        if cluster.label
        and lines.intersects(
            box(*cluster.label, *appearance.label_size(drawing.graph, cluster.subgraph))
        )
    ]


def test_flat_edges_do_not_bend_heavy_columns():
    drawing = case("weight-flat-edges")
    assert is_column(drawing, ["a wide heading", "a1", "a2"])
    assert is_column(drawing, ["another wide heading", "b1", "b2"])


def test_a_group_is_one_column():
    assert is_column(case("group-not-straight"), ["start", "test", "body", "step"])


def test_the_main_path_of_a_flowchart_is_one_column():
    assert is_column(case("retry-staircase"), ["start", "form", "check", "send", "done"])


def test_a_decision_with_like_branches_is_centred():
    drawing = draw("test [shape=diamond]; start -> test -> {yes no} -> end")
    x = {id: node.x for id, node in drawing.nodes.items()}
    assert x["start"] == x["test"] == x["end"] == (x["yes"] + x["no"]) / 2


def test_each_parent_is_centred():
    assert max(off_centre(case("parent-off-centre"))) < 0.2


@pytest.mark.parametrize(("branches", "depth"), [(2, 6), (3, 4), (4, 3)])
def test_a_balanced_tree_is_symmetric(branches, depth):
    count = (branches ** (depth + 1) - 1) // (branches - 1)
    graph = graph_of(((child - 1) // branches, child) for child in range(1, count))
    assert max(off_centre(layerdraw.layout(graph))) < 0.5


@settings(max_examples=60)
@given(seeds, st.integers(2, 9))
def test_the_parents_of_a_small_tree_are_centred(seed, count):
    rng = random.Random(seed)
    drawing = layerdraw.layout(graph_of((rng.randrange(v), v) for v in range(1, count)))
    assert max(off_centre(drawing)) < 1


@settings(max_examples=40)
@given(seeds)
def test_chains_of_any_sizes_stand_upright(seed):
    rng = random.Random(seed)
    chains = [[f"{name}{i}" for i in range(rng.randint(2, 4))] for name in "abc"]
    graph = graph_of(pair for ids in chains for pair in pairwise(["top", *ids, "bottom"]))
    for node in graph.nodes.values():
        node.attrs["label"] = rng.choice(WORDS)
    drawing = layerdraw.layout(graph)
    assert all(is_column(drawing, ids) for ids in chains)


def test_a_cluster_fits_its_own_members():
    drawing = case("cluster-stretched")
    small, tall = drawing.clusters
    assert tall.height - small.height == pytest.approx(216 - 36)


def test_an_edge_passes_beside_a_title():
    drawing = case("cluster-title-crossed")
    assert crossed_titles(drawing) == []
    assert len(drawing.edges[0].points) == 2


@pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
@pytest.mark.parametrize("direction", ["TB", "BT"])
@settings(max_examples=60)
@given(seed=seeds)
def test_no_edge_crosses_a_title(direction, seed):
    graph = mixed_graph(seed, ["clusters", "sizes"])
    drawing = layerdraw.layout(graph, "hierarchy", direction=direction, effort="fast")
    check_drawing(drawing)
    assert crossed_titles(drawing) == []


def test_rank_source_does_not_flatten_a_cluster():
    drawing = draw("subgraph cluster_s { rank=source; a; b; c } a -> b -> c")
    assert [node.layer for node in drawing.nodes.values()] == [0, 1, 2]
