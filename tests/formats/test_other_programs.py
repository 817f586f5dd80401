"""What we write, opened by the programs that people open it with."""

import io
import itertools
import math
import shutil
import subprocess
import tempfile
from pathlib import Path

import igraph
import networkx
import pygraphviz
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from layerdraw import Graph, layout, read
from layerdraw_formats.gml.values import KEYWORDS
from layerdraw_formats.graphml.ids import is_token
from tests.formats.test_round_trip import SAMPLES, graphs
from tests.support.formats import parse, snapshot, write

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning", "ignore:GML cannot hold")
needs_gml2gv = pytest.mark.skipif(not shutil.which("gml2gv"), reason="needs Graphviz")

GRAPH_FILES = sorted(p.name for p in SAMPLES.iterdir() if p.suffix in (".dot", ".gml", ".nwk"))
# GraphML's schema gives this type to every id, to an edge's ends and to ports.
TOKEN = etree.XMLSchema(
    etree.XML(
        '<schema xmlns="http://www.w3.org/2001/XMLSchema">'
        '<element name="id" type="NMTOKEN"/></schema>'
    )
)


def is_valid_id(text):
    element = etree.Element("id")
    element.text = text
    return text == text.strip() and TOKEN.validate(element)


def sizes_by_program(gml):
    converted = subprocess.run(["gml2gv"], input=gml, capture_output=True, check=True)
    assert converted.stderr == b""
    graphviz = pygraphviz.AGraph(string=converted.stdout.decode(), strict=False)
    by_networkx = networkx.read_gml(io.BytesIO(gml))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "g.gml").write_bytes(gml)
        by_igraph = igraph.Graph.Read_GML(f"{folder}/g.gml")
    return [
        (graphviz.number_of_nodes(), graphviz.number_of_edges()),
        (by_networkx.number_of_nodes(), by_networkx.number_of_edges()),
        (by_igraph.vcount(), by_igraph.ecount()),
    ]


def assert_all_open(gml, graph):
    size = len(graph.nodes) + gml.count(b"isGroup 1"), len(graph.edges)
    assert sizes_by_program(gml) == [size] * 3


@needs_gml2gv
@pytest.mark.parametrize("name", GRAPH_FILES)
def test_gml_of_the_samples_opens(name):
    graph = read(SAMPLES / name)
    assert_all_open(write(graph, "gml"), graph)
    assert_all_open(layout(graph, "hierarchy", effort="fast").render("gml"), graph)


@needs_gml2gv
@settings(max_examples=25, deadline=None, derandomize=True)
@given(graphs())
def test_any_gml_opens(graph):
    assert_all_open(write(graph, "gml"), graph)


@needs_gml2gv
@pytest.mark.parametrize(
    "value", [7, -2.5, 3.0, 1e-9, 1e30, "11", "10.5", "word", "", math.inf, -math.inf, math.nan]
)
def test_any_value_under_any_keyword_opens_and_comes_back(value):
    names = [*KEYWORDS, "Width", "X", "Label", "ID", "data_width", "data_id", "self", "other"]
    sizes = ("width", "fontsize") if value in (1e30, math.inf) else ()
    graph = Graph()
    for name in names:
        if name not in ("label", *sizes):
            graph.add_node(name, **{name: value})
            graph.add_edge(name, name, **{name: value})
            graph.attrs[name] = value
    gml = write(graph, "gml")
    assert_all_open(gml, graph)
    assert snapshot(parse(gml)) == snapshot(graph)


@needs_gml2gv
def test_labels_that_networkx_cannot_take_as_names():
    graph = parse(
        'digraph { a; b [label=a]; c [label=""]; d [label=""]; "[]"; e [label=<<b>x</b>>];'
        'f [label="x\\l", penwidth=2.5]; x [label=x]; subgraph cluster { label=x; g [label=c] } }'
    )
    gml = write(graph, "gml")
    assert_all_open(gml, graph)
    assert list(networkx.parse_gml(gml.decode()))[:4] == ["a", "b", "c_2", "d"]
    assert snapshot(parse(gml)) == snapshot(graph)


def test_an_infinite_weight_is_still_the_heaviest():
    graph = Graph()
    graph.add_edge("a", "b", weight=math.inf)
    assert networkx.parse_gml(write(graph, "gml").decode()).edges["a", "b"]["weight"] > 1e308


def ids_in(graphml):
    names = ("id", "source", "target", "sourceport", "targetport", "key", "name")
    elements = etree.XML(graphml).iter("{http://graphml.graphdrawing.org/xmlns}*")
    return [e.get(name) for e in elements for name in names if name in e.attrib]


@settings(max_examples=25, derandomize=True)
@given(graphs(), st.lists(st.sampled_from(["e1", "e 1", "", "p:n"]), min_size=2, max_size=2))
def test_graphml_ids_are_valid_and_names_come_back(graph, words):
    for edge, word in zip(graph.edges, words, strict=False):
        edge.attrs |= {"data_id": word, "tailport": word}
    graphml = write(graph, "graphml")
    assert all(map(is_valid_id, ids_in(graphml)))
    back = parse(graphml)
    for node in back.nodes.values():
        node.attrs.pop("graphml_ports", None)
    assert snapshot(back) == snapshot(graph)


def test_every_letter_that_an_id_keeps_is_valid():
    kept = "".join(filter(is_token, map(chr, itertools.chain(range(0x10000), [0x1F642]))))
    assert set("aé字я") < set(kept)
    assert is_valid_id(kept)


def test_a_valid_name_keeps_its_id_and_names_outlive_another_program():
    graph = parse('digraph { "a b" -> a_b -> "a,b" }')
    opened = networkx.read_graphml(io.BytesIO(write(graph, "graphml")))
    assert list(opened) == ["a_b_2", "a_b", "a_b_3"]
    assert list(parse("".join(networkx.generate_graphml(opened))).nodes) == list(graph.nodes)


@pytest.mark.parametrize("format", ["json", "graphml", "gml"])
def test_an_implied_edge_is_hidden_and_comes_back(format):
    graph = parse("digraph { a -> b -> c; a -> c [label=far, color=red]; c -> d [style=invis] }")
    drawing = layout(graph, "hierarchy")
    drawing.edges[2].implied = True
    written = drawing.render(format)
    hidden = {
        "json": b'"implied": true, "invisible": true',
        "graphml": b'<y:LineStyle hasColor="false"',
        "gml": b'fill "#00000000"',
    }
    assert written.count(hidden[format]) == 1 + (format != "json")
    assert snapshot(parse(written))["edges"] == snapshot(graph)["edges"]
