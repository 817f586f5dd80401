import json
from pathlib import Path

import networkx as nx
import pytest

import layerdraw
from layerdraw.cli import main
from tests.styles.support import graph_of

KEYS = [
    *("bipartite", "planar", "forest", "two_layer", "three_layer"),
    *("outerplanar", "two_outerplanar", "doubly_convex"),
]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("square.dot").write_text("digraph { a -> b -> c -> d -> a; a -> a; b -> a }")

    def run(line):
        status = main(line.split())
        out, err = capsys.readouterr()
        return status, out, [line for line in err.splitlines() if "interpreted" not in line]

    return run


def test_the_answers_agree_with_networkx_and_each_no_has_a_reason():
    for graph in nx.graph_atlas_g()[1::7]:
        found = layerdraw.check(nx.relabel_nodes(graph, "v{}".format)).to_dict()
        with_apex = nx.Graph([*graph.edges, *(("apex", node) for node in graph)])
        assert list(found) == [*KEYS, "pathwidth", "reasons"]
        assert found["bipartite"] == nx.is_bipartite(graph)
        assert found["planar"] == nx.is_planar(graph)
        assert found["outerplanar"] == nx.is_planar(with_apex)
        assert found["forest"] == nx.is_forest(graph) == (found["pathwidth"] is not None)
        assert list(found["reasons"]) == [key for key in KEYS if found[key] is False]
        for reason in found["reasons"].values():
            assert any(f"v{node}" in reason for node in graph if graph.degree(node))


def test_direction_loops_and_repeats_play_no_part():
    assert layerdraw.check(graph_of("a-b-a-a b-c", True)) == layerdraw.check(graph_of("a-b-c"))


def test_the_empty_graph_is_in_every_class():
    assert not layerdraw.check(nx.Graph()).reasons


def test_the_table(run):
    status, out, (summary,) = run("check square.dot")
    rows = dict(line.split(maxsplit=1) for line in out.splitlines())
    assert status == 0 and list(rows) == [*(key.replace("_", "-") for key in KEYS), "pathwidth"]
    assert rows["three-layer"] == "yes  --style three-layer"
    assert rows["forest"].startswith("no ") and "cycle" in rows["forest"]
    assert summary == "4 nodes, 6 edges; styles that fit: three-layer, one-bend, hierarchy"


def test_json_is_what_the_function_returns(run):
    status, out, err = run("check square.dot --json --quiet")
    assert (status, err) == (0, [])
    assert json.loads(out) == layerdraw.check(layerdraw.read("square.dot")).to_dict()


@pytest.mark.parametrize("key", KEYS)
def test_require_takes_every_key_in_both_spellings(run, key):
    wanted = 0 if getattr(layerdraw.check(layerdraw.read("square.dot")), key) else 1
    for name in (key, key.replace("_", "-")):
        status, out, errors = run(f"check square.dot --quiet --json --require {name}")
        assert status == len(errors) == wanted and json.loads(out)


def test_require_reports_each_failure_with_its_reason(run):
    status, _, errors = run("check square.dot -q --require planar,tree --require two-layer")
    assert status == 1 and len(errors) == 2
    assert errors[0].startswith("layerdraw: square.dot: --require forest fails: the nodes")


def test_require_takes_the_name_of_a_style(run):
    assert run("check square.dot --require one-bend")[0] == 0


@pytest.mark.parametrize("line", ["check square.dot --require round", "check missing.dot"])
def test_bad_usage_prints_no_answer(run, line):
    status, out, errors = run(line)
    assert (status, out, len(errors)) == (2, "", 1)


def test_names_cannot_break_the_table(run):
    Path("odd.dot").write_text('graph { "a\nb" -- c -- d -- "a\nb" }')
    assert len(run("check odd.dot")[1].splitlines()) == len(KEYS) + 1


def test_a_style_that_does_not_fit_exits_with_one_and_writes_nothing(run):
    status, out, (error,) = run("square.dot out.svg --style two-layer")
    assert (status, out, Path("out.svg").exists()) == (1, "", False)
    assert "cycle" in error and "three-layer" in error
    status, _, (summary,) = run("square.dot out.svg --style two-layer --planarize")
    assert status == 0 and "1 edge removed" in summary and Path("out.svg").exists()
