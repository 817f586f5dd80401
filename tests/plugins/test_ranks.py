"""`-T ranks`, laid out by the real dot that pygraphviz bundles."""

from itertools import combinations

import pygraphviz
import pytest

import layerdraw
from tests.render.support import SAMPLES, draw
from tests.support.generate import as_dot, dag, uniform


def by_dot(drawing):
    """Each node's place along and across the layers, and dot's graph."""
    text = drawing.render("ranks").decode()
    assert "pos=" not in text
    graph = pygraphviz.AGraph(string=text)
    graph.layout("dot")
    places = {str(n): [*map(float, n.attr["pos"].split(","))] for n in graph.nodes()}
    sideways = drawing.direction == "LR"
    return {id: (-y, x) if sideways else (x, -y) for id, (x, y) in places.items()}, graph


def sign(value):
    return (value > 1) - (value < -1)


@pytest.mark.parametrize("direction", ["TB", "LR"])
@pytest.mark.parametrize(
    "text",
    [
        *(as_dot(dag(25, seed), directed=True) for seed in range(3)),
        as_dot([*dag(15), (14, 0), (9, 2), (3, 3)], directed=True),
        as_dot([*uniform(12, 16), *((i, i + 1) for i in range(11))], directed=False),
    ],
    ids=["dag0", "dag1", "dag2", "cycles", "undirected"],
)
def test_dot_keeps_our_layers_and_their_order(text, direction):
    drawing = draw(text, direction=direction)
    places, graph = by_dot(drawing)
    seen = [edge for edge in graph.edges() if edge.attr["style"] != "invis"]
    assert len(seen) == len(drawing.edges)
    for (a, one), (b, other) in combinations(drawing.nodes.items(), 2):
        assert sign(places[a][1] - places[b][1]) == sign(2 * (one.layer - other.layer))
        if one.layer == other.layer:
            ahead = one.y - other.y if direction == "LR" else one.x - other.x
            assert sign(places[a][0] - places[b][0]) == sign(ahead)


def test_clusters_keep_their_members():
    drawing = layerdraw.layout(layerdraw.read(SAMPLES / "services.dot"), effort="fast")
    places, graph = by_dot(drawing)
    data = graph.get_subgraph("cluster_cloud").get_subgraph("cluster_data")
    assert set(data.nodes()) == {"products", "ledger", "users"}
    for (a, one), (b, other) in combinations(drawing.nodes.items(), 2):
        assert sign(places[a][1] - places[b][1]) == sign(2 * (one.layer - other.layer))


def test_dot_loses_no_edge_between_records():
    _, graph = by_dot(draw("digraph { node [shape=record]; a -> {b c d} }"))
    assert [bool(edge.attr["pos"]) for edge in graph.edges()] == [True] * 3
