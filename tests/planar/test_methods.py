import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.solvers.planarize.planar.direct import max_face, vertex_addition
from layerdraw.solvers.planarize.planar.divide import divide
from layerdraw.tasks.planarize.planar import _PUBLISHED, METHODS
from tests.support import planar_checks as checks


def random_case(seed, most_nodes=40):
    """Sparse or dense, and not always connected. The cycles' own edges are mostly missing."""
    rng = random.Random(seed)
    nodes = rng.randint(4, most_nodes)
    graph = nx.gnm_random_graph(nodes, rng.randint(0, 4 * nodes), seed)
    return graph, checks.random_cycles(range(nodes), rng.randint(0, nodes), 7, rng)


def plane_case(seed):
    """A shuffled part of a grid in which some squares are parts, all the same way round."""
    rng = random.Random(seed)
    grid = nx.grid_2d_graph(6, 8)
    corners = [(x, y) for x in (0, 2, 4) for y in (0, 2, 4, 6) if rng.random() < 0.5]
    cycles = [[(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)] for x, y in corners]
    graph = nx.empty_graph(rng.sample(list(grid), len(grid)))
    graph.add_edges_from(rng.sample(list(grid.edges), rng.randint(50, grid.size())))
    return graph, cycles


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=25)
@given(seed=st.integers(0, 10**6))
def test_the_rotation_embeds_the_kept_edges_with_clockwise_parts(method, seed):
    graph, cycles = random_case(seed, 24)
    result = layerdraw.planarize(graph, "planar", cycles=cycles, method=method)
    checks.check_result(graph, cycles, result)


@pytest.mark.parametrize("inner", [vertex_addition, max_face])
@pytest.mark.parametrize("most", [5, 20])
def test_dividing_into_many_pieces(monkeypatch, inner, most):
    def in_small_pieces(instance, deadline):
        return divide(instance, deadline, method=inner, max_edges=most)

    monkeypatch.setitem(_PUBLISHED, "divide", in_small_pieces)
    for seed in range(30):
        graph, cycles = random_case(seed)
        result = layerdraw.planarize(graph, "planar", cycles=cycles, method="divide")
        checks.check_result(graph, cycles, result)


@pytest.mark.parametrize("method", METHODS)
def test_the_drawing_shows_the_rotation(method):
    for seed in range(6):
        graph, cycles = random_case(seed, 16)
        result = layerdraw.planarize(graph, "planar", cycles=cycles, method=method)
        drawing = result.draw(direction=("TB", "LR", "BT", "RL")[seed % 4])
        named = [[str(pin) for pin in cycle] for cycle in cycles]
        checks.check_drawing(drawing.to_dict(), result.to_dict()["rotation"], named)


@pytest.mark.parametrize("method", ["auto", "vertex-addition"])
def test_a_graph_that_fits_loses_no_edge(method):
    for seed in range(25):
        graph, cycles = plane_case(seed)
        result = layerdraw.planarize(graph, "planar", cycles=cycles, method=method)
        checks.check_result(graph, cycles, result)
        assert (result.removed, result.optimal) == ([], True)


def test_a_part_is_never_turned_over():
    prism = nx.Graph(zip("abc", "xyz", strict=True))
    facing, alike = [list("abc"), list("zyx")], [list("abc"), list("xyz")]
    assert layerdraw.planarize(prism, "planar", cycles=facing).removed == []
    result = layerdraw.planarize(prism, "planar", cycles=alike)
    assert (len(result.removed), result.optimal) == (1, True)


def test_auto_equals_exhaustive_search():
    rng = random.Random(2)
    for _ in range(20):
        graph, cycles = checks.small_case(rng, 8)
        result = layerdraw.planarize(graph, "planar", cycles=cycles)
        assert result.lower_bound <= checks.fewest_removed(graph, cycles) == len(result.removed)


def test_auto_is_maximal():
    graph = nx.gnm_random_graph(40, 130, 1)
    result = layerdraw.planarize(graph, "planar")
    kept = nx.Graph(result.rotation)
    assert result.removed
    assert not any(nx.is_planar(nx.Graph([*kept.edges, pair])) for pair in result.removed)


@pytest.mark.parametrize(
    ("graph", "skewness"),
    [
        (nx.complete_graph(7), 6),
        (nx.complete_bipartite_graph(4, 5), 6),
        (nx.petersen_graph(), 2),
        (nx.hypercube_graph(4), 4),
    ],
)
def test_published_skewness(graph, skewness):
    result = layerdraw.planarize(graph, "planar")
    assert (len(result.removed), result.optimal) == (skewness, True)
