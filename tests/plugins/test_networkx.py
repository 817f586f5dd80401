"""`layered_layout`, and networkx's own drawing with it."""

import doctest

import networkx
import numpy
import pytest

import layerdraw
import layerdraw_plugins.networkx
from layerdraw_plugins.networkx import layered_layout

NODES = [1, "1", (0, 1), frozenset("x"), 2.5, range(3)]


def mixed():
    graph = networkx.MultiDiGraph()
    graph.add_edges_from((NODES[a], NODES[b]) for a, b in [(0, 1), (0, 2), (0, 2), (1, 3), (2, 4)])
    graph.add_node(NODES[5])
    return graph


def test_any_hashable_nodes_with_edges_pointing_down():
    graph = mixed()
    positions = layered_layout(graph)
    assert list(positions) == list(graph)
    assert all(positions[a][1] > positions[b][1] for a, b in graph.edges())
    assert not any(data for _, data in graph.nodes(data=True))


def test_scale_and_center_are_networkxs():
    raw = layered_layout(mixed(), scale=None)
    expected = networkx.rescale_layout(numpy.array(list(raw.values())), scale=3) + (10, -5)  # noqa: RUF005
    found = layered_layout(mixed(), scale=3, center=numpy.array([10, -5]))
    assert numpy.array(list(found.values())) == pytest.approx(expected)


def test_store_pos_as():
    graph = mixed()
    assert layered_layout(graph, store_pos_as="at") == networkx.get_node_attributes(graph, "at")


def test_no_node_and_one_node():
    assert layered_layout(networkx.Graph()) == {}
    assert layered_layout(networkx.empty_graph(1), center=(2, 3)) == {0: (2, 3)}
    with pytest.raises(ValueError, match="two coordinates"):
        layered_layout(networkx.Graph(), center=(1, 2, 3))


def test_layout_options_pass_through():
    positions = layered_layout(networkx.DiGraph([("a", "b")]), direction="LR")
    assert positions == {"a": (-1, 0), "b": (1, 0)}


def test_networkx_draws_with_our_positions(tmp_path):
    from matplotlib.figure import Figure

    graph = networkx.balanced_tree(2, 3, networkx.DiGraph)
    positions = layered_layout(graph)
    figure = Figure()
    axes = figure.subplots()
    networkx.draw(graph, positions, ax=axes, with_labels=True)
    figure.savefig(tmp_path / "tree.png")
    assert axes.collections[0].get_offsets().tolist() == [list(positions[n]) for n in graph]
    assert len(axes.patches) == graph.number_of_edges()


def test_the_docstrings_example():
    assert doctest.testmod(layerdraw_plugins.networkx) == (0, 2)


def test_a_root_and_an_earlier_drawing_take_the_callers_own_nodes():
    graph = networkx.path_graph(4)
    hung = layered_layout(graph, root=3)
    assert sorted(hung, key=lambda node: -hung[node][1]) == [3, 2, 1, 0]
    assert layered_layout(graph, like=layerdraw.layout(graph, root=3)) == hung
