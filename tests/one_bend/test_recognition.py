import re

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.recognize.outerplanarity import first_level
from layerdraw.recognize.triconnected import split
from tests.support import outerplanar_graphs as graphs
from tests.support.embeddings import borderline, embeddings, has_levels
from tests.support.one_bend_checks import recognised

TOO_DEEP = [nx.icosahedral_graph(), nx.dodecahedral_graph(), nx.grid_2d_graph(9, 9)]


def is_outerplanar(graph):
    return nx.is_planar(nx.Graph([*graph.edges, *(("apex", node) for node in graph)]))


def test_the_oracle_finds_the_known_numbers_of_embeddings():
    known = {
        nx.complete_graph(4): 2,
        nx.star_graph(5): 24,
        nx.complete_bipartite_graph(2, 4): 6,
        nx.complete_bipartite_graph(3, 3): 0,
    }
    assert {graph: len(list(embeddings(graph))) for graph in known} == known


def test_check_matches_all_embeddings_on_every_graph_of_up_to_six_nodes():
    for graph in nx.graph_atlas_g()[:209]:
        found = layerdraw.check(graph)
        assert found.planar == nx.is_planar(graph)
        assert found.outerplanar == has_levels(graph, 1)
        assert found.two_outerplanar == has_levels(graph, 2)


@pytest.mark.parametrize("seed", range(20))
def test_one_edge_from_the_other_answer_matches_all_embeddings(seed):
    no, yes = borderline(seed, recognised, most_nodes=15)
    assert not has_levels(no, 2)
    assert has_levels(yes, 2)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.sampled_from(list(graphs.GENERATORS)), st.integers(4, 80), st.integers(0, 10**6))
def test_a_generated_graph_gets_outer_nodes_that_prove_the_answer(name, nodes, seed):
    graph = graphs.GENERATORS[name](nodes, seed)
    outer = first_level(len(graph), list(graph.edges))
    assert nx.is_planar(nx.Graph([*graph.edges, *(("apex", node) for node in outer)]))
    assert is_outerplanar(graph.subgraph(set(graph) - outer))


@pytest.mark.parametrize("graph", TOO_DEEP)
def test_deep_graphs_are_planar_but_not_two_outerplanar(graph):
    for seed in range(3):
        found = layerdraw.check(graphs.shuffled(graph, seed))
        assert (found.planar, found.outerplanar, found.two_outerplanar) == (True, False, False)


def test_the_answer_is_not_that_of_the_embedding_at_hand():
    nested = nx.cartesian_product(nx.cycle_graph(3), nx.path_graph(4))
    assert recognised(nested)
    assert recognised(graphs.thesis_n1())
    assert not recognised(nx.cartesian_product(nx.cycle_graph(3), nx.path_graph(5)))


def named(reason):
    return re.findall(r"\bn\d+", reason)


def with_names(graph):
    return nx.relabel_nodes(graph, lambda node: f"n{node}")


def test_the_blame_falls_on_the_part_that_is_too_deep():
    graph = nx.disjoint_union(nx.wheel_graph(30), nx.icosahedral_graph())
    graph.add_edge(0, 30)
    blamed = named(layerdraw.check(with_names(graph)).reasons["two_outerplanar"])
    assert blamed
    assert all(int(name[1:]) >= 30 for name in blamed)


@settings(max_examples=80, derandomize=True, deadline=None)
@given(st.integers(6, 25), st.integers(0, 10**6))
def test_the_nodes_named_are_joined_by_separate_paths(nodes, seed):
    graph = with_names(nx.gnm_random_graph(nodes, nodes + seed % (nodes + 4), seed))
    reasons = layerdraw.check(graph).reasons
    assert ("planar" not in reasons) == nx.is_planar(graph)
    assert ("outerplanar" not in reasons) == is_outerplanar(graph)
    for reason in filter(None, map(reasons.get, ("planar", "outerplanar"))):
        kind = re.search(r"subdivided (K[\d,]+)\)", reason)[1]
        corners, paths = {"K5": (5, 4), "K3,3": (6, 3), "K4": (4, 3), "K2,3": (2, 3)}[kind]
        first, *others = named(reason)[:corners]
        assert len(set(others)) == corners - 1
        assert all(len(list(nx.node_disjoint_paths(graph, first, b))) >= paths for b in others)


def test_a_subdivided_obstruction_is_named_by_its_corners():
    graph = nx.Graph()
    for a, b in nx.complete_bipartite_graph(3, 3).edges:
        nx.add_path(graph, [f"n{a}", f"{a}-{b}", f"{b}-{a}", f"n{b}"])
    names = named(layerdraw.check(graph).reasons["planar"])
    assert sorted([sorted(names[:3]), sorted(names[3:])]) == [
        ["n0", "n1", "n2"],
        ["n3", "n4", "n5"],
    ]


@pytest.mark.parametrize("seed", range(30))
def test_the_parts_of_a_split_are_triangles_or_triconnected(seed):
    edges = graphs.two_outerplanar(6 + seed, seed, keep=0.4, cut_nodes=False)
    pieces = split(6 + seed, edges)
    assert {joint for part in pieces.parts for joint in part} >= set(range(len(edges)))
    assert nx.is_tree(
        nx.Graph((~at, joint) for at, part in enumerate(pieces.parts) for joint in part)
    )
    for part in pieces.parts:
        skeleton = nx.Graph(pieces.joints[joint] for joint in part)
        assert skeleton.size() == len(part)
        assert nx.node_connectivity(skeleton) >= (2 if len(part) == 3 else 3)


def test_deep_structures_need_no_recursion():
    assert recognised(nx.grid_2d_graph(4, 1500))
    assert recognised(graphs.glued(4000, 1))
