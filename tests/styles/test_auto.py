import networkx as nx
import pytest

import layerdraw
from tests.styles.support import faults
from tests.support.outerplanar_graphs import two_outerplanar


@pytest.mark.parametrize(
    ("graph", "style", "reason"),
    [
        (nx.path_graph(5), "two-layer", "two layers"),
        (nx.MultiGraph([(0, 1), (0, 1), (1, 1)]), "two-layer", "two layers"),
        (nx.cycle_graph(6), "three-layer", "three layers"),
        (nx.balanced_tree(2, 3), "three-layer", "three layers"),
        (nx.balanced_tree(3, 4), "tree", "forest"),
        (nx.complete_graph(4), "one-bend", "one bend"),
        (nx.cycle_graph(29), "one-bend", "one bend"),
        (nx.wheel_graph(30), "one-bend", "one bend"),
        (nx.cycle_graph(31), "hierarchy", "no crossing"),
        (nx.complete_graph(5), "hierarchy", "not planar"),
        (nx.path_graph(5, nx.DiGraph), "hierarchy", "directed"),
    ],
)
def test_the_first_style_that_fits_is_taken_and_the_reason_noted(graph, style, reason):
    drawing = layerdraw.layout(graph)
    assert drawing.style == style and reason in drawing.notes[0]
    assert drawing.nodes == layerdraw.layout(graph, style).nodes


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("subgraph cluster_a { a } a -- b", "clusters"),
        ("a:e -- b", "ports"),
        ("a -- b [label=x]", "edge labels"),
        ("a -- b [headlabel=x]", "edge labels"),
        ("{ rank=same; a; b } a -- b", "rank constraints"),
        ('{ a b } a -- b [label=""]', "two layers"),
    ],
)
def test_what_only_a_hierarchy_shows_asks_for_one(tmp_path, body, reason):
    (tmp_path / "in.dot").write_text(f"graph {{ {body} }}")
    drawing = layerdraw.layout(layerdraw.read(tmp_path / "in.dot"))
    assert reason in drawing.notes[0]
    assert (drawing.style == "hierarchy") == (reason != "two layers")


def test_the_option_overrides_the_direction_of_the_file():
    assert layerdraw.layout(nx.path_graph(3, nx.DiGraph), directed=False).style == "two-layer"
    assert layerdraw.layout(nx.path_graph(3), directed=True).style == "hierarchy"


def test_above_thirty_nodes_one_bend_is_taken_only_to_save_a_crossing():
    styles = set()
    for nodes, keep in ((31, 0), (33, 0), (60, 1), (120, 1)):
        graph = nx.Graph(two_outerplanar(nodes, 1, keep=keep))
        crossed = layerdraw.layout(graph, "hierarchy", effort="fast").report["crossings"]
        drawing = layerdraw.layout(graph, effort="fast")
        assert drawing.style == ("one-bend" if crossed else "hierarchy")
        assert drawing.report["crossings"] == 0 and not faults(drawing)
        styles.add(drawing.style)
    assert "one-bend" in styles


def test_a_small_grid_is_a_hierarchy_since_its_edges_are_far_shorter():
    drawing = layerdraw.layout(nx.grid_2d_graph(4, 6))
    assert drawing.style == "hierarchy" and "shorter" in drawing.notes[0]
    assert drawing.report["crossings"] == 0


@pytest.mark.parametrize(
    ("options", "reason"),
    [({"root": 3}, "a root"), ({"merge_edges": True}, "merged"), ({"max_width": 400}, "width")],
)
def test_options_that_only_a_hierarchy_honours_ask_for_one(options, reason):
    drawing = layerdraw.layout(nx.star_graph(12), **options)
    assert drawing.style == "hierarchy" and reason in drawing.notes[0]


def test_an_unknown_style_is_bad_input():
    with pytest.raises(layerdraw.InputError, match="three-layer"):
        layerdraw.layout(nx.path_graph(2), "circular")
