"""One suite of invariants over random mixes of clusters, ranks, ports and labels."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import layout
from layerdraw.styles.hierarchy.placement import horizontal
from tests.hierarchy.mixes import FEATURES, check_drawing, mixed_graph

pytestmark = pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
seeds = st.integers(0, 10**6)
features = st.sets(st.sampled_from(FEATURES))


def without_buses(graph):
    """The orthogonal edges of a point share a line, which the judge would count as crossings."""
    for node in graph.nodes.values():
        if node.attrs.get("shape") == "point":
            node.attrs["shape"] = "circle"
    return graph


@pytest.mark.parametrize("edges", ["spline", "polyline", "ortho"])
@settings(max_examples=120)
@given(seed=seeds, features=features)
def test_any_mix_is_drawn_cleanly(edges, seed, features):
    check_drawing(layout(mixed_graph(seed, features), "hierarchy", edges=edges, effort="fast"))


@settings(max_examples=25)
@given(seeds)
def test_everything_at_once(seed):
    check_drawing(layout(mixed_graph(seed, FEATURES, most_nodes=25), "hierarchy"))


@settings(max_examples=60)
@given(seeds, features)
def test_the_method_for_large_graphs_keeps_every_spacing(seed, features):
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(horizontal._MOST_ITEMS, "fast", 0)
        check_drawing(layout(mixed_graph(seed, features), "hierarchy", effort="fast"))


@pytest.mark.parametrize("edges", ["spline", "polyline", "ortho"])
@settings(max_examples=40)
@given(seed=seeds, features=st.sets(st.sampled_from(["sizes", "labels", "clusters"])))
def test_a_dag_points_down_and_the_report_counts_the_picture(edges, seed, features):
    graph = mixed_graph(seed, features)
    if edges == "ortho":
        without_buses(graph)
    drawing = layout(graph, "hierarchy", edges=edges, directed=True, direction="TB", effort="fast")
    found = check_drawing(drawing)
    assert found["downward_edges"] == len(graph.edges)
    assert drawing.report["crossings"] == found["crossings"] + found["fan_crossings"]


@settings(max_examples=40)
@given(seeds)
def test_the_shape_of_the_edges_changes_no_crossing(seed):
    graph = without_buses(mixed_graph(seed, ["sizes"]))
    shapes = "spline", "polyline", "ortho"
    counts = {
        layout(graph, "hierarchy", edges=e, effort="fast").report["crossings"] for e in shapes
    }
    assert len(counts) == 1
