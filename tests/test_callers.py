"""What a program that calls layerdraw keeps: its own node objects, and its own use of HiGHS."""

import copy
import dataclasses
import pickle

import highspy
import networkx
import pytest

import layerdraw
from layerdraw.solvers.highs import Program

NODES = [1, (0, 1), frozenset("ab"), 2.5, "text", 7]


@pytest.mark.parametrize("style", ["auto", "hierarchy", "two-layer", "tree", "one-bend"])
def test_nodes_are_found_by_the_callers_objects(style):
    drawing = layerdraw.layout(networkx.path_graph(NODES), style)
    copies = copy.copy(drawing), copy.deepcopy(drawing), pickle.loads(pickle.dumps(drawing))
    tables = [each.nodes for each in (drawing, dataclasses.replace(drawing), *copies)]
    for nodes in [*tables, drawing.nodes.copy(), copy.copy(drawing.nodes)]:
        assert list(nodes) == ["1", "(0, 1)", "{a, b}", "2.5", "text", "7"]
        for node, id in zip(NODES, nodes, strict=True):
            assert node in nodes
            assert nodes[node] is nodes.get(node) is nodes[id]
        assert (3 in nodes, None in nodes, nodes.get(3, "none")) == (False, False, "none")
        with pytest.raises(KeyError, match="3"):
            nodes[3]


def test_a_large_graph_and_the_pictures_of_the_solvers():
    graph = networkx.complete_bipartite_graph(3, 3)
    results = (
        layerdraw.order(graph),
        layerdraw.planarize(graph),
        layerdraw.planarize(graph, "planar"),
    )
    for drawing in [result.draw() for result in results]:
        assert all(drawing.nodes[node] is drawing.nodes[str(node)] for node in graph)
    large = layerdraw.layout(networkx.path_graph(6000), "two-layer")
    assert large.nodes[5999] is large.nodes["5999"]


def test_string_nodes_cost_nothing():
    assert type(layerdraw.layout(networkx.path_graph("abc")).nodes) is dict


def callers_own_solve():
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 2)
    highs.addVariable(0, 3)
    highs.changeColCost(0, -1)
    assert highs.run() == highspy.HighsStatus.kOk
    return highs.getObjectiveValue()


@pytest.mark.parametrize(
    "ours",
    [
        lambda: layerdraw.layout(networkx.gnm_random_graph(10, 22, 1), effort="best").report,
        lambda: (
            layerdraw.order(
                networkx.bipartite.gnmk_random_graph(10, 10, 26, 1), method="ilp"
            ).layers
        ),
    ],
)
def test_highs_is_shared_with_a_caller_who_wants_two_threads(ours, monkeypatch):
    solve, outcomes = Program.solve, []

    def recorded(program, **limits):
        outcomes.append(solve(program, **limits))
        return outcomes[-1]

    monkeypatch.setattr(Program, "solve", recorded)
    highspy.Highs.resetGlobalScheduler(True)
    first = ours()
    half = len(outcomes)
    assert any(outcome.finished for outcome in outcomes)
    assert callers_own_solve() == -3
    assert (ours(), outcomes[half:]) == (first, outcomes[:half])
    assert callers_own_solve() == -3
