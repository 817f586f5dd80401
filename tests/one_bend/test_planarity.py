import random

import networkx as nx
import pytest

from layerdraw.kernels.planar.planarity import Planarity
from layerdraw.recognize.planarity import blocks, dart_ends, is_planar, rotation


def near_the_boundary(seed):
    rng = random.Random(seed)
    count = rng.randint(1, 30)
    graph = nx.gnm_random_graph(count, rng.randint(count // 2, count * 3 // 2 + 6), seed)
    edges = [edge[:: rng.choice((1, -1))] for edge in graph.edges]
    rng.shuffle(edges)
    return graph, edges


def compare_with_networkx(seed):
    graph, edges = near_the_boundary(seed)
    around = rotation(len(graph), edges)
    assert (around is not None) == nx.is_planar(graph) == is_planar(len(graph), edges + edges[:5])
    if around is not None:
        embedding = nx.PlanarEmbedding()
        embedding.set_data(dict(enumerate(around)))
        embedding.check_structure()
        assert [sorted(near) for near in around] == [sorted(graph[node]) for node in graph]
    found = [{node for e in block for node in edges[e]} for block in blocks(len(graph), edges)]
    assert sorted(map(sorted, found)) == sorted(map(sorted, nx.biconnected_components(graph)))
    seen = set()
    for block in found:
        assert len(block & seen) <= 1
        seen |= block


def test_answers_embeddings_and_blocks_match_networkx():
    for seed in range(500):
        compare_with_networkx(seed)


def test_one_work_space_serves_many_graphs():
    tester = Planarity(30, 60)
    for seed in range(100):
        graph, edges = near_the_boundary(seed)
        assert tester.test(len(graph), dart_ends(edges), len(edges)) == is_planar(len(graph), edges)
    with pytest.raises(ValueError, match="work space"):
        tester.test(31, dart_ends([]), 0)


def test_a_long_cycle_needs_no_recursion():
    edges = [(node, (node + 1) % 20_000) for node in range(20_000)]
    assert rotation(20_000, edges) is not None
    assert len(blocks(20_000, edges)) == 1
