"""What holds for the pictures of all four crossing-free styles."""

import math
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw import appearance, registry
from layerdraw.appearance.forms import SHAPES
from layerdraw.options import DIRECTIONS, TREE_MODELS
from layerdraw.styles.common import locality
from tests.styles.support import DRESSES, FITTING, dressed, faults, graph_of

pytestmark = pytest.mark.parametrize("style", FITTING)


@settings(max_examples=30)
@given(
    st.integers(3, 22),
    st.integers(0, 10**6),
    st.sets(st.sampled_from(DRESSES)),
    st.sampled_from(TREE_MODELS),
)
def test_nothing_crosses_or_overlaps(style, nodes, seed, dresses, model):
    graph = dressed(FITTING[style](nodes, seed), seed, dresses)
    drawing = layerdraw.layout(graph, style, tree_model=model, effort="fast")
    assert (drawing.style, drawing.report["crossings"]) == (style, 0)
    assert not faults(drawing)


def test_every_shape(style):
    graph = dressed(FITTING[style](len(SHAPES), 1), 1, ("loops",))
    for node, shape in zip(graph.nodes.values(), sorted(SHAPES), strict=True):
        node.attrs["shape"] = shape
    assert not faults(layerdraw.layout(graph, style, effort="fast"))


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("direction", DIRECTIONS)
def test_layers_follow_the_direction_and_edges_join_centres(style, direction, directed):
    graph = dressed(FITTING[style](12, 2), 2, ("sizes",))
    data = layerdraw.layout(graph, style, direction=direction, directed=directed).to_dict()
    assert data["directed"] == directed
    axis, sign = {"TB": ("y", 1), "BT": ("y", -1), "LR": ("x", 1), "RL": ("x", -1)}[direction]
    levels = sorted({(sign * node[axis], node["layer"]) for node in data["nodes"]})
    assert [layer for _, layer in levels] == list(range(data["report"]["layers"]))
    centre = {node["id"]: [node["x"], node["y"]] for node in data["nodes"]}
    for edge in data["edges"]:
        first, *bends, last = map(list, edge["points"])
        assert (first, last) == (centre[edge["source"]], centre[edge["target"]])
        assert len(bends) <= (style == "one-bend") and not edge["removed"]


def test_repeated_edges_and_loops_are_visibly_apart(style):
    drawing = layerdraw.layout(graph_of("a-b-a-b-c c-c-c", directed=True), style)
    strands = [route.points[1] for route in drawing.edges[:3] if len(route.points) == 3]
    assert len(strands) >= 2 and all(math.dist(*two) > 6 for two in combinations(strands, 2))
    inner, outer = (route.curve[3] for route in drawing.edges[4:])
    node = drawing.nodes["c"]
    assert math.dist(inner, outer) > 6
    assert (
        abs(inner[0] - node.x) > node.width / 2 + 6 or abs(inner[1] - node.y) > node.height / 2 + 6
    )
    assert drawing.render("svg").count(b"<path") >= 6


def test_labels_cover_no_node_and_stay_on_the_page(style):
    for seed in range(6):
        graph = dressed(FITTING[style](10, seed), seed, ("labels", "loops", "repeats"))
        drawing = layerdraw.layout(graph, style, effort="fast")
        for edge, route in zip(graph.edges, drawing.edges, strict=True):
            if "label" in edge.attrs:
                (x, y), (width, height) = route.labels["label"], appearance.label_size(graph, edge)
                assert width / 2 <= x <= drawing.width - width / 2
                assert height / 2 <= y <= drawing.height - height / 2
                assert all(
                    abs(x - n.x) >= (width + n.width) / 2 - 1
                    or abs(y - n.y) >= (height + n.height) / 2 - 1
                    for n in drawing.nodes.values()
                )


@pytest.mark.parametrize("text", ["", "a", "a-a", "a b c", "a-b"])
def test_the_smallest_graphs(style, text):
    for planarize in (False, True):
        drawing = layerdraw.layout(graph_of(text), style, planarize=planarize)
        assert list(drawing.nodes) == list(graph_of(text).nodes)
        assert not faults(drawing)


def test_every_format_can_be_written(style):
    graph = dressed([(0, 1), (1, 2), *combinations(range(2, 7), 2)], 1, ("loops", "labels"))
    drawing = layerdraw.layout(graph, style, planarize=True, effort="fast")
    assert all(drawing.render(format) for format in registry.DRAWING_WRITERS)
    assert b"dasharray" in drawing.render("svg")


def test_renumbering_a_large_graph_is_invisible_to_the_caller(style, monkeypatch):
    monkeypatch.setattr(locality, "_FITS_IN_CACHE", 0)
    graph = dressed(FITTING[style](25, 3), 3, ("sizes", "loops", "repeats"))
    drawing = layerdraw.layout(graph, style, effort="fast")
    assert drawing.graph is graph and list(drawing.nodes) == list(graph.nodes)
    plain = layerdraw.layout(graph, "hierarchy", effort="fast")
    assert [n.width for n in drawing.nodes.values()] == [n.width for n in plain.nodes.values()]
    assert not faults(drawing)


def test_what_only_a_hierarchy_shows_is_warned_of(style):
    graph = graph_of("a-b")
    graph.subgraphs.append(layerdraw.Subgraph("cluster", nodes=["a"], is_cluster=True))
    with pytest.warns(layerdraw.LayerdrawWarning, match=f"{style} ignores clusters"):
        layerdraw.layout(graph, style)
