import json

import networkx
import pytest

from layerdraw import InputError, layout
from tests.support.formats import labels, pairs, parse

CLUSTERED = r'digraph { subgraph cluster_x { label=X; a [label="1\n2"] } a -> b [style=invis] }'


def test_the_document_of_a_drawing():
    drawing = layout(parse(CLUSTERED))
    document = json.loads(drawing.render("json"))
    assert document == drawing.to_dict()
    assert (document["format"], document["style"]) == ("layerdraw/1", "hierarchy")
    assert [(n["id"], n["label"], n["layer"]) for n in document["nodes"]] == [
        ("a", "1\n2", 0),
        ("b", "b", 1),
    ]
    (edge,), (cluster,) = document["edges"], document["clusters"]
    assert (edge["invisible"], edge["removed"]) == (True, False)
    assert (cluster["label"], cluster["parent"], cluster["nodes"]) == ("X", None, ["a"])


@pytest.mark.parametrize("format", ["json", "graphml", "gml", "dot"])
def test_drawing_our_own_output_gives_the_same_geometry(format):
    first = layout(parse(CLUSTERED), direction="LR")
    second = layout(parse(first.render(format)))
    for id, node in first.nodes.items():
        assert (second.nodes[id].x, second.nodes[id].y) == pytest.approx((node.x, node.y), abs=0.05)


def test_a_document_with_only_the_fixed_fields():
    graph = parse(
        """{"format": "layerdraw/1", "directed": false,
        "nodes": [{"id": "a", "label": "A"}, {"id": "b"}],
        "edges": [{"source": "a", "target": "b"}],
        "clusters": [{"id": "o", "label": "O", "nodes": []},
                     {"id": "i", "parent": "o", "nodes": ["a"]}]}"""
    )
    assert (graph.directed, labels(graph), pairs(graph)) == (False, ["A", "b"], [("a", "b")])
    assert graph.subgraphs[0].members() == ["a"]


@pytest.mark.parametrize("ends", [(0, 1), ("a", "b")])
def test_d3_links_name_nodes_by_position_or_by_name(ends):
    link = dict(zip(("source", "target"), ends, strict=True))
    graph = parse(json.dumps({"nodes": [{"name": "a"}, {"name": "b"}], "links": [link]}))
    assert (labels(graph), pairs(graph)) == (["a", "b"], [("0", "1")])


def test_node_link_json():
    source = networkx.DiGraph([(1, 2)])
    source.nodes[1].update(label="one", width=640)
    graph = parse(json.dumps(networkx.node_link_data(source)))
    assert pairs(graph) == [("1", "2")]
    assert graph.nodes["1"].attrs == {"label": "one", "data_width": 640}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('{"nodes": [\n{"id": "a"', 2, "cut off"),
        ('{"nodes": [{"id": 1}], "adjacency": [[]]}', 1, "not in 'adjacency'"),
        ('{"name": "my-package"}', 1, "not a graph"),
        ('{"format": "layerdraw/2", "nodes": []}', 1, "unknown format"),
        ('{"nodes": [\n{"id": "a"},\n{"id": "a"}]}', 3, "two nodes"),
        ('{"nodes": ["a"], "edges": [\n{"source": "a", "target": "b"}]}', 2, "'b' is not among"),
        ('{"nodes": ' + "[" * 100_000, 1, "too deeply"),
    ],
    ids=range(7),
)
def test_faults_are_named(text, line, cause):
    with pytest.raises(InputError) as caught:
        parse(text)
    assert (caught.value.file, caught.value.line) == ("in", line)
    assert cause in caught.value.cause
