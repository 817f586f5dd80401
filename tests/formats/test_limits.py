import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from layerdraw import Graph, InputError, LayerdrawWarning, Subgraph, read
from layerdraw.files import limits
from layerdraw_formats import counting
from layerdraw_formats.dot import census
from tests.support.formats import FORMATS, parse, write

SMALL = """digraph G { rankdir=LR; nodesep=2; node [label="x -> y", k=-1]; // p -> q
subgraph cluster_a { subgraph cluster_b { a [label=<<b>u v</b>>] } } a:p:n -> "b"
b -> c [minlen=5] }"""


@pytest.mark.parametrize("counts_first", [False, True])
@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(
    ("name", "needed"), [("nodes", 3), ("edges", 2), ("minlen", 5), ("size", 2)]
)
def test_a_limit_is_exact(format, name, needed, counts_first, monkeypatch):
    if counts_first:
        monkeypatch.setattr(counting, "WORTH_COUNTING", 0)
        monkeypatch.setattr(census, "WORTH_COUNTING", 0)
    text = SMALL if format == "dot" else write(parse(SMALL), format)
    # In GraphML and GML a group is written as a node, and counts as one.
    needed += 2 * (name == "nodes" and format in ("graphml", "gml"))
    with limits.changed({name: needed}):
        assert len(parse(text).nodes) == 3
    with limits.changed({name: needed - 1}), pytest.raises(InputError, match=f"--limit {name}=N"):
        parse(text)


@pytest.mark.parametrize("format", FORMATS)
def test_nesting_is_limited_and_needs_no_recursion(format):
    graph = holder = Graph()
    for depth in range(300):
        holder.subgraphs.append(Subgraph(f"cluster_{depth}", is_cluster=True))
        holder = holder.subgraphs[0]
    holder.nodes.append(graph.add_node("a").id)
    text = write(graph, format)
    with pytest.raises(InputError, match="--limit nesting=N"):
        parse(text)
    with limits.changed({"nesting": 300}):
        assert len(list(parse(text).walk_subgraphs())) == 300


@pytest.mark.parametrize(
    "text",
    [
        SMALL,
        'strict Digraph "a name" { NODE [a=b]; Edge [c="d -> e"]; "node" -> node2 -> "node2" }',
        'graph { a -- -1 -- "-1" -- 1.5; x = y; SubGraph s { é } /* p -- q */ # r\n "a\\\nb"; ab }',
        'graph { "say \\"x\\" ]" -- b:"port":n [label="one" + "two"]; \xa0b; "k" + "ey" = v }',
    ],
)
def test_the_early_count_of_dot_equals_the_parser(text):
    graph = parse(text)
    assert census.counts(text) == (len(graph.nodes), len(graph.edges))


@given(st.text('ab1-> "\\<=[]{}:+/*#\n;', max_size=30))
def test_the_early_count_of_dot_ends_on_any_text(body):
    nodes, edges = census.counts("digraph {" + body)
    assert nodes + edges <= len(body)


def test_brace_groups_are_counted_before_they_multiply():
    group = "{" + " ".join(map(str, range(1000))) + "}"
    with pytest.raises(InputError, match=r"in:2: the number of edges"):
        parse(f"digraph {{\n{' -> '.join([group] * 5)} }}")


def test_long_edges_are_limited_in_total():
    with pytest.raises(InputError, match="--limit minlen=N"):
        parse("digraph { edge [minlen=1000]; " + "a -> b; " * 4000 + "}")


def test_the_size_limit_holds_after_gzip(tmp_path):
    path = tmp_path / "in.gz"
    path.write_bytes(gzip.compress(b"graph {" + b" " * 5000 + b"}"))
    with pytest.raises(InputError, match="--limit bytes=N"):
        read(path, limits={"bytes": 1000})
    assert read(path, limits={"bytes": 5008}).nodes == {}


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("link", ["javascript:x()", " Java\tScript:x()", "&#106;avascript:x()"])
def test_a_link_to_a_script_is_dropped(format, link):
    graph = Graph()
    graph.add_node("a", URL="placeholder", href="page.html")
    text = write(graph, format).replace(b"placeholder", link.encode()) if format != "dot" else None
    with pytest.warns(LayerdrawWarning, match="link"):
        back = parse(text or f'digraph {{ a [URL="{link}", href="page.html"] }}')
    assert back.nodes["a"].attrs == {"href": "page.html"}
