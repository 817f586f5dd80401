import io
import json
import random
from unittest import mock

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import layerdraw
from layerdraw.cli import main
from layerdraw.errors import LayerdrawWarning
from layerdraw.graph import transitive
from layerdraw.graph.implied import implied_edges
from layerdraw.styles.common.crossings import count_crossings

PAIRS = st.lists(st.tuples(st.integers(0, 11), st.integers(0, 11)), max_size=45)
TRIANGLE = 'digraph { a -> b -> c; a -> c [label="shortcut", URL="http://x.invalid"] }'


def dot(text):
    return layerdraw.read(io.StringIO(text))


def kept_of(pairs):
    graph = layerdraw.Graph()
    for tail, head in pairs:
        graph.add_edge(str(tail), str(head))
    implied = implied_edges(graph)
    return [pair for number, pair in enumerate(pairs) if number not in implied]


def closure(pairs):
    return set(nx.transitive_closure(nx.DiGraph(pairs), reflexive=False).edges)


@given(PAIRS, st.permutations(range(12)))
def test_an_acyclic_graph_gets_networkx_s_reduction(pairs, names):
    arcs = [(names[min(pair)], names[max(pair)]) for pair in pairs if pair[0] != pair[1]]
    assert sorted(kept_of(arcs)) == sorted(nx.transitive_reduction(nx.DiGraph(arcs)).edges)


@pytest.mark.parametrize("columns", [1, 7, 8192])
def test_descendants_may_be_tracked_in_blocks(columns, monkeypatch):
    monkeypatch.setattr(transitive, "_COLUMNS", columns)
    rng = random.Random(columns)
    arcs = [tuple(sorted(rng.sample(range(200), 2))) for _ in range(1200)]
    assert sorted(kept_of(arcs)) == sorted(nx.transitive_reduction(nx.DiGraph(arcs)).edges)


@settings(max_examples=200)
@given(PAIRS)
def test_cycles_keep_every_descendant_and_no_spare_edge(pairs):
    kept = kept_of(pairs)
    assert closure(kept) == closure(pairs)
    for at, (tail, head) in enumerate(kept):
        others = nx.DiGraph(kept)
        others.remove_edge(tail, head)
        assert tail == head or (
            kept.index((tail, head)) == at and not nx.has_path(others, tail, head)
        )


@given(PAIRS, st.integers(0, 10))
def test_descendants_are_kept_when_the_search_of_cycles_is_cut_short(pairs, steps):
    with mock.patch.object(transitive, "_CYCLE_STEPS", steps):
        assert closure(kept_of(pairs)) == closure(pairs)


@pytest.mark.parametrize(
    ("text", "implied"),
    [
        ("digraph { a -> b; a -> b; a -> b [label=x] }", {1}),
        ("digraph { a -> b -> c; a -> c [label=x]; a -> c [label=y] }", {2, 3}),
        ("digraph { a -> a -> b -> a }", set()),
        ("digraph { a -> b [style=invis]; b -> c; a -> c }", set()),
        ("digraph { a -> b [style=invis]; a -> b }", set()),
        ("digraph { a -> b [color=transparent]; b -> c; a -> c }", set()),
        ("digraph { a -> b -> c; a -> c [style=invis] }", set()),
        ("digraph { b [style=invis]; a -> b -> c; a -> c }", set()),
        ("digraph { a -> b [constraint=false]; b -> c; a -> c }", {2}),
        ("digraph { a -> b [dir=back]; b -> c; a -> c }", set()),
        ("digraph { a -> b -> c; a -> c [dir=both] }", set()),
        ("digraph { edge [dir=back]; a -> b -> c; a -> c }", {2}),
        ("digraph { edge [dir=none]; a -> b -> c; a -> c }", {2}),
        ("digraph { subgraph cluster_x { c d }; a -> b -> c; a -> c [lhead=cluster_x] }", set()),
        ("graph { a -- b -- c; a -- c }", set()),
        ("graph { edge [dir=forward]; a -- b -- c; a -- c }", {2}),
    ],
)
def test_which_edges_count(text, implied):
    assert implied_edges(dot(text)) == implied


def test_the_drawing_is_that_of_the_kept_edges_and_lists_them_all():
    graph = layerdraw.read("samples/build.dot")
    drawing = layerdraw.layout(graph, reduce=True, effort="fast")
    assert drawing.graph.edges == graph.edges == layerdraw.read("samples/build.dot").edges
    graph.edges = [
        e for e, route in zip(graph.edges, drawing.edges, strict=True) if not route.implied
    ]
    alone = layerdraw.layout(graph, effort="fast")
    assert drawing.nodes == alone.nodes
    assert [route for route in drawing.edges if not route.implied] == alone.edges
    assert drawing.report == {**alone.report, "implied": 67}
    assert count_crossings(drawing) == alone.report["crossings"]


def test_an_undirected_graph_is_reduced_only_with_directed():
    graph = dot("graph { a -- b -- c; a -- c }")
    with pytest.warns(LayerdrawWarning, match="add --directed"):
        assert layerdraw.layout(graph, reduce=True).report["implied"] == 0
    assert layerdraw.layout(graph, reduce=True, directed=True).report["implied"] == 1


def test_a_style_that_fits_only_the_reduced_graph():
    drawing = layerdraw.layout(dot(TRIANGLE), "tree", reduce=True)
    assert [route.implied for route in drawing.edges] == [False, False, True]


@pytest.mark.parametrize("format", ["svg", "png", "cmapx"])
def test_a_picture_is_that_of_the_kept_edges(format):
    reduced = layerdraw.layout(dot(TRIANGLE), reduce=True)
    assert reduced.render(format) == layerdraw.layout(dot("digraph { a -> b -> c }")).render(format)


@pytest.mark.parametrize("format", ["dot", "plain"])
def test_graphviz_s_formats_make_a_hidden_edge_invisible(format):
    written = layerdraw.layout(dot(TRIANGLE), reduce=True).render(format).decode()
    assert written.count("invis") == 1


@pytest.mark.parametrize("format", ["dot", "json", "graphml", "gml"])
def test_a_hidden_edge_is_back_when_the_file_is_drawn_again(format):
    written = layerdraw.layout(dot(TRIANGLE), reduce=True).render(format).decode()
    assert b"shortcut" in layerdraw.layout(layerdraw.read(io.StringIO(written))).render("svg")


def test_the_command_marks_and_counts_hidden_edges(tmp_path, capsys):
    (tmp_path / "in.dot").write_text(TRIANGLE)
    assert main([str(tmp_path / "in.dot"), str(tmp_path / "out.json"), "--reduce"]) == 0
    assert "1 implied edge hidden" in capsys.readouterr().err
    edges = json.loads((tmp_path / "out.json").read_text())["edges"]
    marks = [(edge.get("implied", False), edge.get("invisible", False)) for edge in edges]
    assert marks == [(False, False), (False, False), (True, True)]


def advice(graph, **options):
    notes = " ".join(layerdraw.layout(graph, effort="fast", **options).notes)
    return [option for option in ("--reduce", "--merge-edges") if option in notes]


def test_advice_names_only_what_would_help_a_tangled_drawing():
    build = layerdraw.read("samples/build.dot")
    assert advice(build) == ["--reduce", "--merge-edges"]
    assert advice(build, directed=False) == ["--merge-edges"]
    assert "--reduce" not in advice(build, reduce=True)
    assert "--merge-edges" not in advice(build, merge_edges=True)
    assert advice(dot(TRIANGLE)) == []
    assert "--reduce" not in advice(dot("digraph { {a b c d e f g} -> {h i j k l m n} }"))
