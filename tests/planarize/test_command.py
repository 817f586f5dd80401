import json
import shutil
from pathlib import Path

import networkx as nx
import pytest

import layerdraw
from layerdraw.cli import main
from tests.support.measure import from_json, measure

SAMPLES = Path(__file__).parents[2] / "samples"
SQUARE = "graph { a -- x; a -- y; b -- x; b -- y; x -- x; y -- b }"
FLASHER = "flasher.dot --cycles flasher.parts"


@pytest.fixture
def planarize(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    for name in ("flasher.dot", "flasher.parts"):
        shutil.copy(SAMPLES / name, name)
    Path("square.dot").write_text(SQUARE)

    def run(line):
        status = main(["planarize", *line.split()])
        return status, *capfd.readouterr()

    return run


def test_it_prints_the_edges_and_says_that_they_are_fewest(planarize):
    status, out, err = planarize("square.dot")
    assert (status, out.count(" -- ")) == (0, 1)
    assert "1 edge removed, optimal" in err


def test_max_removed_answers_the_question(planarize):
    assert planarize("square.dot --max-removed 1")[0] == 0
    status, _, err = planarize("square.dot --max-removed 0")
    assert status == 1 and "at least 1 must go" in err


def test_a_fixed_layer_keeps_its_order(planarize):
    Path("path.dot").write_text("graph { a -- x -- c -- y -- b }")
    Path("fixed.txt").write_text("a\nb\nc\n")
    answer = json.loads(planarize("path.dot --fixed fixed.txt --json")[1])
    assert (len(answer["removed"]), answer["optimal"]) == (1, True)
    assert planarize("path.dot out.json --fixed fixed.txt")[0] == 0
    x = {node["id"]: node["x"] for node in json.loads(Path("out.json").read_text())["nodes"]}
    assert x["a"] < x["b"] < x["c"]


@pytest.mark.parametrize("line", ["square.dot", FLASHER])
def test_the_drawing_dashes_what_the_answer_names(planarize, line):
    answer = json.loads(planarize(f"{line} out.json --json")[1])
    drawing = json.loads(Path("out.json").read_text())
    dashed = {frozenset((e["source"], e["target"])) for e in drawing["edges"] if e["removed"]}
    assert dashed == set(map(frozenset, answer["removed"]))
    drawing["edges"] = [edge for edge in drawing["edges"] if not edge["removed"]]
    found = measure(from_json(json.dumps(drawing)))
    assert found["crossings"] == found["node_overlaps"] == 0


@pytest.mark.parametrize("suffix", ["svg", "png", "pdf", "dot", "graphml", "gml"])
def test_a_circuit_draws_in_every_format(planarize, suffix):
    assert planarize(f"{FLASHER} out.{suffix}")[0] == 0
    assert Path(f"out.{suffix}").stat().st_size > 1000


def test_the_kept_subgraph_is_planar(planarize):
    layerdraw.Graph.from_networkx(nx.complete_graph(6)).save("k6.gml")
    assert planarize("k6.gml kept.graphml --target planar --subgraph")[0] == 0
    kept = nx.read_graphml("kept.graphml")
    assert kept.size() == 12 and nx.is_planar(kept)


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ("a x b\n\ny, b, x", "parts.txt:3: cycle (y b x) shares the node 'b' with cycle (a x b)"),
        ("# Two pins\na x", "parts.txt:2: cycle (a x) is too short"),
        ("a x q", "parts.txt:1: cycle (a x q) names 'q', which is not a node"),
        ("a x a", "parts.txt:1: cycle (a x a) names 'a' twice"),
        ('a x "b', "parts.txt:1: a quoted name is not closed"),
    ],
)
def test_bad_cycles_are_named(planarize, parts, cause):
    Path("parts.txt").write_text(parts)
    status, out, err = planarize("square.dot --cycles parts.txt")
    assert (status, out) == (2, "") and cause in err
