"""Peers, roots, and which edges of a cycle are turned."""

import random
from collections import Counter
from itertools import pairwise, product
from pathlib import Path

import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw import InputError, LayerdrawWarning, layout
from layerdraw.styles.hierarchy.ranking import shortest
from layerdraw.styles.hierarchy.ranking.peers import first_peers
from tests.hierarchy.mixes import mixed_graph
from tests.hierarchy.support import draw, graph_of, layers
from tests.support.generate import dag

CASES = Path(__file__).parents[1] / "cases"
seeds = st.integers(0, 10**6)


def peers(pairs):
    """By plain rounds of colour refinement, each connected part on its own."""
    parts = networkx.connected_components(networkx.Graph(pairs))
    colour = {node: number for number, part in enumerate(parts) for node in part}
    for _ in colour:
        seen = {node: [(0, own)] for node, own in colour.items()}
        for a, b in pairs:
            seen[a].append((1, colour[b]))
            seen[b].append((2, colour[a]))
        names = {}
        colour = {v: names.setdefault(tuple(sorted(s)), len(names)) for v, s in seen.items()}
    return {frozenset(v for v in colour if colour[v] == own) for own in colour.values()}


def pipeline(seed):
    """A random DAG in which some jobs are run once for each sample, in any order of statements."""
    rng = random.Random(seed)
    samples = rng.randint(2, 5)
    each = {v: rng.random() < 0.6 for v in range(9)}
    pairs = {
        (f"j{a}_{s * each[a]}", f"j{b}_{s * each[b]}")
        for a, b in dag(9, seed)
        for s in range(samples)
    }
    return rng.sample(sorted(pairs), len(pairs))


def assert_level(drawing):
    pairs = [(edge.source, edge.target) for edge in drawing.graph.edges]
    layer = layers(drawing)
    assert all(len({layer[v] for v in group}) == 1 for group in peers(pairs))


@settings(max_examples=60)
@given(seeds)
def test_colour_refinement_equals_plain_rounds(seed):
    graph = networkx.DiGraph(pipeline(seed))
    graph.add_edges_from(random.Random(seed).sample(sorted(graph.reverse().edges), seed % 3))
    graph = networkx.convert_node_labels_to_integers(graph)
    pairs = list(graph.edges)
    arcs = shortest.incidence_of(len(graph), pairs)
    first = first_peers(arcs, [1] * len(pairs), arcs.leaders())
    assert {frozenset(v for v in graph if first[v] == own) for own in first} == peers(pairs)


@pytest.mark.parametrize("effort", ["fast", "normal"])
@settings(max_examples=40)
@given(seed=seeds)
def test_peers_share_a_layer(effort, seed):
    graph = graph_of(pipeline(seed))
    drawing, plain = (layout(graph, effort=effort, keep_layers=keep) for keep in (False, True))
    assert_level(plain)
    if plain.report["crossings"] - drawing.report["crossings"] < 60:
        assert_level(drawing)


@settings(max_examples=60)
@given(seeds, st.sets(st.sampled_from(["sizes", "labels", "outside", "ports"])))
def test_peers_share_a_layer_in_random_mixes(seed, features):
    assert_level(layout(mixed_graph(seed, features), "hierarchy", directed=True))


@pytest.mark.parametrize(
    "text",
    [
        (CASES / "picture/peers-split.dot").read_text(),
        "p; q; u -> {p q} -> w -> u",
        "s -> {a b} -> t; s -> x -> y -> z -> t; subgraph cluster_a {a} subgraph cluster_b {b}",
    ],
)
def test_peers_stay_level_on_a_cycle_and_across_clusters(text):
    assert_level(draw(text))


def test_peers_part_to_save_a_great_many_crossings():
    sources, targets = "abcde", range(14)
    # The tail makes the drawing tall enough for one more layer not to matter.
    graph = graph_of([*product(sources, targets), *pairwise(range(13, 30))])
    level, free = (layout(graph, keep_layers=keep) for keep in (True, False))
    strays = len(sources) - max(Counter(layers(free)[s] for s in sources).values())
    assert 0 < 15 * strays <= level.report["crossings"] - free.report["crossings"]


def test_a_constraint_parts_peers():
    layer = layers(draw("r -> {a b c}; r -> x -> y; {rank=same; c y}"))
    assert layer["a"] == layer["b"] == 1 and layer["c"] == 2


def test_the_first_edge_of_an_opposite_pair_points_down():
    layer = layers(draw((CASES / "order/cycle-input-order.dot").read_text()))
    assert layer == {"in1": 0, "in2": 0, "hub": 1, "out1": 2, "out2": 2}


def test_a_cycle_is_entered_where_the_reader_comes_in():
    layer = layers(draw("ok; more; start -> read -> ok -> more -> read"))
    assert sorted(layer, key=layer.get) == ["start", "read", "ok", "more"]


def test_one_edge_is_turned_in_place_of_many():
    drawing = draw("a -> b; " + " ".join(f"b -> m{i} -> a;" for i in range(20)))
    assert drawing.report["crossings"] == 0


def test_windows_come_near_the_shortest_ranks(monkeypatch):
    arcs = [(a, b, 1, 10) for a, b in dag(900)]
    lengths = []
    for window in 900, 300:
        monkeypatch.setattr(shortest, "_WINDOW", window)
        monkeypatch.setattr(shortest, "_OVERLAP", window // 4)
        rank = shortest.shortest_ranks(900, arcs)
        assert all(rank[a] < rank[b] for a, b, _, _ in arcs)
        lengths.append(sum(rank[b] - rank[a] for a, b, _, _ in arcs))
    assert lengths[0] <= lengths[1] <= 1.05 * lengths[0]


@pytest.mark.parametrize("root", ["CEO", "Tax"])
def test_a_tree_hangs_from_its_root(root):
    graph = layerdraw.read(CASES / "picture/undirected-tree.dot")
    drawing = layout(graph, root=root)
    assert drawing.style == "hierarchy" and drawing.report["crossings"] == 0
    tree = networkx.Graph((edge.source, edge.target) for edge in graph.edges)
    assert layers(drawing) == networkx.shortest_path_length(tree, root)


@settings(max_examples=25)
@given(seeds)
def test_every_node_hangs_below_a_neighbour_nearer_the_root(seed):
    graph = networkx.connected_watts_strogatz_graph(14, 4, 0.4, seed=seed)
    nodes = layout(graph, root=seed % 14).nodes
    distance = networkx.shortest_path_length(graph, seed % 14)
    assert all(nodes[a].layer < nodes[b].layer for a, b in graph.edges if distance[a] < distance[b])
    assert [v for v in graph if nodes[v].layer == 0] == [seed % 14]


def test_the_root_is_the_callers_own_object():
    drawing = layout(networkx.Graph([(1, "1"), ("1", (2, 3))]), root=(2, 3))
    assert [node.layer for node in drawing.nodes.values()] == [2, 1, 0]
    assert layers(layout(networkx.Graph([("1", 1)]), root=1)) == {"1": 1, "1#2": 0}


@pytest.mark.parametrize("style", ["auto", "hierarchy", "two-layer"])
def test_an_unknown_root_is_bad_input(style):
    with pytest.raises(InputError, match=r"root 'alpah' is not a node.*did you mean 'alpha'"):
        layout(networkx.Graph([("alpha", "beta")]), style, root="alpah")


def test_directions_come_before_the_root():
    assert layers(draw("a -> b -> c -> a", root="b")) == {"b": 0, "c": 1, "a": 2}
    assert layers(draw("a -> b -> c; r -> c", root="r"))["r"] == 0
    with pytest.warns(LayerdrawWarning, match="root b is not on top.*--undirected"):
        assert layers(draw("a -> b", root="b")) == {"a": 0, "b": 1}


def test_a_crossing_free_style_says_that_it_ignores_the_root():
    with pytest.warns(LayerdrawWarning, match="two-layer ignores a root"):
        layout(networkx.path_graph(3), "two-layer", root=0)
