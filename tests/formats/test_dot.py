import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import Escaped, Graph, Html, InputError, LayerdrawWarning
from layerdraw.files import Source
from layerdraw_formats.dot.reader import read
from tests.support.formats import pairs, parse, snapshot, through, write
from tests.support.graphviz_reading import as_graphviz_reads, as_we_read

NAMES = st.sampled_from(["a", "b", "c", "_d1", "é", "-1.5", '"a"', '"x y"', r'"q\"r"', '"s::t"'])
VALUES = st.sampled_from(["red", "1", '""', r'"a\nb"', '"x" + "y"', '"a\\\nb"', "<<b>x</b>>"])
PAIRS = st.tuples(st.sampled_from(["color", "label", "k"]), VALUES).map("=".join)
LISTS = st.lists(st.lists(PAIRS, max_size=2).map(lambda p: f"[{', '.join(p)}]"), max_size=2).map(
    "".join
)
NODES = st.tuples(NAMES, st.sampled_from(["", "", ":p", ":p:n", ", e"])).map("".join)


def statements(depth):
    operand = NODES
    if depth:
        heads = st.sampled_from(["", "subgraph", "SubGraph s", f"subgraph cluster_{depth}"])
        if depth == 1:
            heads = st.sampled_from(["", "subgraph t"])
        operand |= st.tuples(heads, statements(depth - 1)).map(lambda t: f"{t[0]} {{{t[1]}}}")
    chain = st.tuples(st.lists(operand, min_size=1, max_size=3).map(" -> ".join), LISTS)
    default = st.tuples(st.sampled_from(["node", "EDGE", "graph"]), PAIRS.map("[{}]".format))
    return st.lists(st.one_of(chain.map(" ".join), default.map(" ".join), PAIRS), max_size=4).map(
        ";\n".join
    )


@settings(max_examples=80)
@given(st.sampled_from(["digraph", "strict digraph", "graph"]), statements(2))
def test_generated_dot_reads_as_in_graphviz(kind, body):
    text = f"{kind} {{{body.replace(' -> ', ' -- ') if kind == 'graph' else body}}}"
    graph = parse(text)
    assert as_we_read(graph) == as_graphviz_reads(text)
    assert snapshot(through(graph, "dot")) == snapshot(graph)


@pytest.mark.parametrize(
    "text",
    [
        'DiGraph { NODE [shape=box]; "std::map" -> b }',
        '# 1 "cpp"\ndigraph { // one\n node [shape=box] /* two */ "std::map" -> b # three\n}',
        'digraph { node [shape="b" + /* and */ "ox"] "std::\\\nmap" -> b };',
        'digraph {\n\xa0\xa0node [shape=box;];\u3000"std::map"\xa0->\xa0b\xa0\n}',
    ],
)
def test_spellings_of_one_graph(text):
    clean = 'digraph { "std::map" [shape=box]; b [shape=box]; "std::map" -> b }'
    assert snapshot(parse(text)) == snapshot(parse(clean))
    assert parse(text).edges[0].attrs == {}


def test_edges_keep_their_order_and_ports():
    graph = parse("digraph { z -> y; a:p:n -> {y x}; z -> y:s }")
    assert pairs(graph) == [("z", "y"), ("a", "y"), ("a", "x"), ("z", "y")]
    assert [edge.attrs for edge in graph.edges[2:]] == [{"tailport": "p:n"}, {"headport": "s"}]
    assert graph.subgraphs == []


def test_strict_and_keyed_edges_merge():
    graph = parse("strict graph { a -- b [k=1]; edge [c=2]; b:p -- a [w=3] }")
    assert [edge.attrs for edge in graph.edges] == [{"k": "1", "headport": "p", "w": "3"}]
    assert len(parse("digraph { a -> b [key=1]; a -> b [key=1]; a -> b [key=2] }").edges) == 2


def test_a_cluster_inherits_only_what_was_set_before_it():
    graph = parse("digraph { color=red; subgraph cluster_a { a } label=Title; rankdir=LR }")
    assert graph.subgraphs[0].attrs == {"color": "red"}
    assert through(graph, "dot").subgraphs[0].attrs == {"color": "red"}


def test_html_and_escapes_are_told_from_text():
    nodes = parse(r'digraph { a [label="<b>x</b>"]; b [label=<<b>x</b>>]; c [label="x\l"] }').nodes
    assert [type(node.attrs["label"]) for node in nodes.values()] == [str, Html, Escaped]


def test_defaults_from_the_caller_and_every_graph():
    source = Source("digraph one { rankdir=BT; node [shape=egg]; a } graph two { b [shape=oval] }")
    graphs = read(source, {"node": {"shape": "box"}, "graph": {"rankdir": "LR"}})
    assert [(g.name, g.attrs) for g in graphs] == [(n, {"rankdir": "LR"}) for n in ("one", "two")]
    assert [n.attrs["shape"] for g in graphs for n in g.nodes.values()] == ["box", "oval"]


@pytest.mark.parametrize(("charset", "word"), [("latin1", "café"), ("big5", "中文")])
def test_charset(charset, word):
    graph = parse(f'digraph {{ charset="{charset}"; "{word}" }}'.encode(charset))
    assert list(graph.nodes) == [word]
    assert b"charset" not in write(graph, "dot")


def test_a_value_may_have_an_exponent():
    graph = parse("digraph { a -> b [weight=1e-05, len=2.5E3] }")
    assert graph.edges[0].attrs == {"weight": "1e-05", "len": "2.5E3"}


def test_a_very_long_string():
    assert len(parse(f'digraph {{ a [k="{"x y" * 500_000}"] }}').nodes["a"].attrs["k"]) == 1_500_000


def test_a_number_that_runs_into_a_name_is_split_with_a_warning():
    with pytest.warns(LayerdrawWarning, match="in:1: '2nd' is split"):
        assert list(parse("digraph { 2nd }").nodes) == ["2", "nd"]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("digraph {\n a -> b\n c ->", 3, "cut off"),
        ("digraph {\n subgraph x {\n a\n}\n", 4, "'{' of line 1"),
        ('digraph {\n a [label="x]\n}\n', 2, "no closing quote"),
        ("digraph {\n a [label=<<b>x]\n}", 2, "no closing '>'"),
        ("digraph {\n /* a\n}", 2, "no closing '*/'"),
        ("digraph {\n\n a -- b }", 3, "use '->'"),
        ("digraph {\n std::map }", 2, "in quotes"),
        ("digraph {\n a -> node }", 2, "keyword in quotes"),
        ("digraph {\n my-node }", 2, "unexpected '-'"),
        ("digraph {\n a [color=#ff0000]\n}", 2, "#ff0000 in quotes"),
        ("digraph {\n a [label=“x y”] }", 2, "curly"),
        ("digraph { a }\n}", 2, "too many"),
        ("Warning: old version\ndigraph { a }", 1, "found 'Warning'"),
    ],
)
def test_faults_are_named(text, line, cause):
    with pytest.raises(InputError) as caught:
        parse(text)
    assert (caught.value.file, caught.value.line) == ("in", line)
    assert cause in caught.value.cause


def test_the_writer_keeps_text_as_text():
    graph = Graph(name="strict")
    graph.add_node("Node", label="<b>x</b>")
    graph.add_node("edge", label='C:\\new "x" &amp;\n')
    graph.add_node("html", label=Html("x>]; y [a=<"))
    graph.add_node("long", label='é\\"' * 20_000)
    graph.add_node("a\\nb")
    text = write(graph, "dot").decode()
    assert 'label="<b>x</b>"' in text
    assert dict(as_graphviz_reads(text)["nodes"]) == {
        "Node": {"label": "<b>x</b>"},
        "edge": {"label": 'C:\\\\new "x" &amp;amp;\\n'},
        "html": {"label": "x>]; y [a=<"},
        "long": {"label": 'é\\\\"' * 20_000},
        "a\\nb": {"label": "a\\\\nb"},
    }
    assert max(map(len, text.encode().split(b'" + "'))) < 16_384


def test_names_that_dot_cannot_hold_stay_distinct():
    graph = Graph()
    graph.add_edge("a\\", "a\\\\")
    with pytest.warns(LayerdrawWarning, match="backslash"):
        assert len(parse(write(graph, "dot")).nodes) == 2
