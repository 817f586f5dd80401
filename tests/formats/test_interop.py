import networkx
import numpy

from layerdraw import Graph
from tests.support.formats import pairs


def test_there_and_back_with_the_callers_own_objects():
    source = networkx.MultiDiGraph([(1, "1"), (1, "1"), ((0, 1), 1)], name="g")
    source.nodes[1]["color"] = "red"
    graph = Graph.from_networkx(source)
    assert pairs(graph) == [("1", "1#2"), ("1", "1#2"), ("(0, 1)", "1")]
    back = graph.to_networkx()
    assert (back.name, list(back.edges), back.nodes[1]) == ("g", [*source.edges], {"color": "red"})


def test_numpy_values_and_labels_of_any_type():
    source = networkx.Graph()
    source.add_node("a", layer=numpy.int64(2), w=numpy.float32(0.5), label=(1, 2), pos=[0, 1])
    attrs = Graph.from_networkx(source).nodes["a"].attrs
    assert repr(attrs) == "{'layer': 2, 'w': 0.5, 'label': '(1, 2)'}"


def test_the_defaults_that_networkx_keeps_for_graphviz():
    source = networkx.DiGraph([("a", "b")], graph={"rankdir": "LR"}, edge={"color": "red"})
    source.graph["node"] = {"shape": "box", "label": "\\N"}
    source.nodes["b"]["shape"] = "egg"
    graph = Graph.from_networkx(source)
    assert (graph.attrs, graph.edges[0].attrs) == ({"rankdir": "LR"}, {"color": "red"})
    assert [node.attrs for node in graph.nodes.values()] == [{"shape": "box"}, {"shape": "egg"}]


def test_a_set_has_the_same_name_on_every_run():
    assert list(Graph.from_networkx(networkx.empty_graph([frozenset("cab")])).nodes) == [
        "{a, b, c}"
    ]
