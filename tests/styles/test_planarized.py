from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.options import DIRECTIONS
from layerdraw.solvers.vertex_cover import small_cover
from tests.styles.support import DRESSES, FITTING, dressed, faults, graph_of, misfit
from tests.support.layered_graphs import fits_three_layers

STYLES = [*FITTING, "hierarchy", "auto"]


def removed(drawing):
    pairs = zip(drawing.graph.edges, drawing.edges, strict=True)
    return [(edge.source, edge.target) for edge, route in pairs if route.removed]


def is_caterpillar_forest(graph):
    spine = graph.subgraph(node for node in graph if graph.degree(node) > 1)
    return nx.is_forest(graph) and all(degree <= 2 for _, degree in spine.degree)


def fewest_removed(graph, fits):
    for count in range(len(graph.edges)):
        if any(
            fits(nx.restricted_view(graph, [], gone)) for gone in combinations(graph.edges, count)
        ):
            return count


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("direction", DIRECTIONS)
def test_only_dashed_edges_cross(style, directed, direction):
    drawing = layerdraw.layout(
        nx.petersen_graph(),
        style,
        planarize=True,
        directed=directed,
        direction=direction,
        effort="fast",
    )
    data = drawing.to_dict()
    assert len(data["edges"]) == 15
    assert 2 <= data["report"]["removed"] == sum(edge["removed"] for edge in data["edges"]) <= 6
    assert not faults(drawing)


@pytest.mark.parametrize("style", FITTING)
@settings(max_examples=15)
@given(st.integers(5, 16), st.integers(0, 10**6), st.sets(st.sampled_from(DRESSES)))
def test_with_loops_repeats_labels_and_sizes(style, nodes, seed, dresses):
    graph = dressed(misfit(nodes, seed), seed, dresses)
    assert not faults(layerdraw.layout(graph, style, planarize=True, effort="fast"))


@pytest.mark.parametrize("style", FITTING)
def test_a_graph_that_fits_is_drawn_the_same(style):
    graph = nx.Graph(FITTING[style](14, 1))
    drawing = layerdraw.layout(graph, style, planarize=True)
    assert drawing.report["removed"] == 0
    assert drawing.render("svg") == layerdraw.layout(graph, style).render("svg")


@pytest.mark.parametrize(
    ("style", "fits"),
    [
        ("two-layer", is_caterpillar_forest),
        ("three-layer", fits_three_layers),
        ("tree", nx.is_forest),
    ],
)
def test_small_graphs_lose_no_more_than_an_exhaustive_search_does(style, fits):
    for seed in range(6):
        graph = nx.gnm_random_graph(8, 9 + seed % 3, seed)
        drawing = layerdraw.layout(graph, style, planarize=True)
        assert drawing.report["removed"] == fewest_removed(graph, fits)


def test_the_fewest_possible_is_said_only_when_proven():
    square = layerdraw.layout(graph_of("a-b-c-d-a"), "two-layer", planarize=True)
    assert square.notes == ["1 edge removed and drawn dashed, the fewest possible"]
    doubled = layerdraw.layout(graph_of("a-b-c-d-a-b-c-d-a"), "two-layer", planarize=True)
    assert doubled.notes == ["2 edges removed and drawn dashed"]


def test_a_bipartite_graph_keeps_a_row_for_each_class():
    for seed in range(8):
        graph = nx.bipartite.gnmk_random_graph(12, 12, 24, seed)
        drawing = layerdraw.layout(graph, "two-layer", planarize=True, effort="fast")
        assert {drawing.nodes[str(a)].layer for a, _ in graph.edges} == {0}
        assert {drawing.nodes[str(b)].layer for _, b in graph.edges} == {1}


def test_a_hierarchy_is_only_marked_and_no_dashed_edge_can_be_spared():
    graph = nx.DiGraph(misfit(14, 3))
    drawing = layerdraw.layout(graph, planarize=True)
    assert drawing.nodes == layerdraw.layout(graph).nodes
    dashed = [route for route in drawing.edges if route.removed]
    assert dashed and not faults(drawing)
    for route in dashed:
        route.removed = False
        assert faults(drawing)
        route.removed = True


def test_the_cover_is_a_smallest_one_for_trees():
    for seed in range(30):
        tree = nx.random_labeled_tree(20, seed=seed)
        cover = small_cover(tree.edges)
        assert all(a in cover or b in cover for a, b in tree.edges)
        assert len(cover) == len(nx.max_weight_matching(tree))


@pytest.mark.parametrize("style", STYLES)
def test_no_time_at_all_still_gives_a_sound_drawing(style):
    drawing = layerdraw.layout(nx.Graph(misfit(30, 2)), style, planarize=True, time_limit=0)
    assert removed(drawing) and not faults(drawing)


@pytest.mark.parametrize(
    ("graph", "style", "others"),
    [
        (nx.cycle_graph(4), "two-layer", "three-layer, one-bend, hierarchy"),
        (nx.cycle_graph(3), "three-layer", "one-bend, hierarchy"),
        (nx.balanced_tree(3, 4), "three-layer", "tree, one-bend, hierarchy"),
        (nx.cycle_graph(6), "tree", "three-layer, one-bend, hierarchy"),
        (nx.complete_graph(5), "one-bend", "hierarchy"),
    ],
)
def test_without_the_flag_a_misfit_lists_the_styles_that_fit(graph, style, others):
    with pytest.raises(
        layerdraw.NotDrawable, match=rf"\d.*Styles that fit: {others}\..*--planarize"
    ):
        layerdraw.layout(graph, style)
    for other in others.split(", "):
        assert layerdraw.layout(graph, other, effort="fast").style == other
