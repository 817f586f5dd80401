from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import Edge, Escaped, Graph, Html, LayerdrawWarning, Subgraph, appearance, read
from tests.support.formats import FORMATS, pairs, parse, snapshot, through, write

SAMPLES = Path(__file__).parents[2] / "samples"
TEXT = st.text("ab1 \n\t<>&;\"'[]#é字🙂", min_size=1, max_size=6) | st.just("&amp;")
LABELS = TEXT | st.sampled_from(["", "a", "<html>", "C:\\n", Html("<b>x</b>"), Escaped(r"\N\l")])
DATA = {"note": TEXT, "count": st.integers(-9, 9), "part": st.sampled_from([0.5, 1e-9, 1e30])}
NODE = {
    "label": LABELS,
    "name": TEXT,
    "width": st.just("1.5"),
    "data_width": st.just(640),
    "id": st.just("mine"),
    "shape": st.sampled_from(["box", "cylinder", "plaintext"]),
    "style": st.sampled_from(["filled", "rounded,dashed", "invis"]),
    "color": st.sampled_from(["red", "#00ff0080"]),
    "fontsize": st.just("10.5"),
}
EDGE = {"label": LABELS, "dir": st.sampled_from(["both", "none"]), "source": st.just("survey")}


@st.composite
def graphs(draw):
    graph = Graph(draw(st.booleans()), draw(st.sampled_from(["", "my graph"])))
    graph.attrs = draw(st.fixed_dictionaries({}, optional={"size": st.just("4,4"), **DATA}))
    ids = draw(st.lists(TEXT | st.sampled_from("a012"), min_size=1, max_size=4, unique=True))
    for id in ids:
        graph.add_node(id, **draw(st.fixed_dictionaries({}, optional=NODE | {"note": TEXT})))
    ends = st.sampled_from(ids)
    attrs = st.fixed_dictionaries({}, optional=EDGE | DATA)
    graph.edges = draw(st.lists(st.builds(Edge, ends, ends, attrs), max_size=4))
    if draw(st.booleans()):
        inner = Subgraph("cluster_in", {"label": "In"}, ids[:1], is_cluster=True)
        graph.subgraphs = [Subgraph("cluster_out", {"color": "red"}, ids[1:2], [inner], True)]
    return graph


def shown(graph):
    return [appearance.plain_label(graph, owner) for owner in (*graph.nodes.values(), *graph.edges)]


@settings(max_examples=40)
@given(graphs())
def test_graphml_gml_and_json_give_back_everything(graph):
    for format in ("graphml", "gml", "json"):
        assert snapshot(through(graph, format)) == snapshot(graph), format


@settings(max_examples=25)
@given(graphs())
def test_dot_gives_back_the_same_text(graph):
    back = through(graph, "dot")
    assert (list(back.nodes), pairs(back)) == (list(graph.nodes), pairs(graph))
    assert shown(back) == shown(graph)
    assert snapshot(back)["subgraphs"] == snapshot(graph)["subgraphs"]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("sample", ["shop.graphml", "courses.gml"])
def test_samples(sample, format):
    graph = read(SAMPLES / sample)
    back = through(graph, format)
    assert (list(back.nodes), pairs(back)) == (list(graph.nodes), pairs(graph))
    assert shown(back) == shown(graph)
    assert [s.members() for s in back.subgraphs] == [s.members() for s in graph.subgraphs]


@pytest.mark.parametrize("format", ["graphml", "gml"])
def test_an_edge_to_a_cluster(format):
    graph = parse("digraph { compound=true; subgraph cluster_x { a b } c -> b [lhead=cluster_x] }")
    assert snapshot(through(graph, format)) == snapshot(graph)


@pytest.mark.parametrize("format", ["graphml", "gml"])
@pytest.mark.parametrize(
    ("body", "lost"),
    [
        ("{ rank=same; a b }", "rank constraints"),
        ("a; subgraph cluster_x { }", "no nodes"),
        ("subgraph cluster_x { a } subgraph cluster_y { a b }", "two clusters"),
    ],
)
def test_what_a_format_cannot_hold_is_named(format, body, lost):
    with pytest.warns(LayerdrawWarning, match=lost):
        write(parse(f"digraph {{ {body} }}"), format)
