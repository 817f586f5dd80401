import gzip
import json
import os
import random
import shutil
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import layerdraw
from layerdraw import registry
from layerdraw.cli import main
from layerdraw.solvers.budget import Watcher, watched_by
from tests.support.geometry import figures
from tests.support.ordering_checks import bipartite, crossings, newick, pairs_of, random_tree

SAMPLES = Path(__file__).parents[2] / "samples"
TANGLEGRAM = "tanglegram gophers.nwk lice.nwk --map gophers-lice.csv"
LINES = ("order orders.gr", TANGLEGRAM, "consensus tasting.csv -o")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("orders.gr", "gophers.nwk", "lice.nwk", "gophers-lice.csv", "tasting.csv"):
        shutil.copy(SAMPLES / name, name)


@pytest.fixture
def run(capsys):
    def run(line):
        status = main(line.split())
        out, err = capsys.readouterr()
        return status, out, [line for line in err.splitlines() if "interpreted" not in line]

    return run


def test_pace_in_and_a_solution_out(run):
    status, out, (summary,) = run("order orders.gr")
    assert (status, summary) == (0, "14 nodes, 13 edges, one layer fixed: 6 crossings, optimal")
    assert crossings(pairs_of(layerdraw.read("orders.gr")), list("1234567"), out.split()) == 6
    assert run("order orders.gr out.sol -q") == (0, "", [])
    assert Path("out.sol").read_text() == out
    assert json.loads(run("order orders.gr --json")[1])["order"] == out.split()


def test_both_layers_are_printed_when_both_are_free(run):
    first, second = map(str.split, run("order orders.gr --both")[1].split("\n\n"))
    assert crossings(pairs_of(layerdraw.read("orders.gr")), first, second) == 0


def test_the_fixed_layer_comes_from_a_file_or_from_the_attribute(run):
    graph = nx.Graph()
    graph.add_nodes_from("ba", bipartite=0)
    graph.add_nodes_from("xy", bipartite=1)
    graph.add_edges_from(["ax", "by"])
    nx.write_graphml(graph, "in.graphml")
    Path("fixed.txt").write_text("x\ny\n")
    assert run("order in.graphml")[1] == "y\nx\n"
    assert run("order in.graphml --fixed fixed.txt")[1] == "a\nb\n"


def test_a_tanglegram_prints_its_leaves_side_by_side(run):
    status, out, (summary,) = run(f"{TANGLEGRAM} --fixed left")
    assert (status, out.splitlines()[0]) == (0, "Valley gopher\tL. vallis")
    assert summary.startswith("13 links, the left tree fixed: ")


def test_consensus_reads_several_files(run):
    for name, text in ("a", "x\ny\nz\n"), ("b", "y\nx\n"), ("c", "y\nz\nx\n"):
        Path(name).write_text(text)
    assert json.loads(run("consensus a b c --json")[1])["distance"] == 2
    assert run("consensus a b c")[1].startswith("y\n")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("order triangle.dot", "triangle.dot: the graph does not split into two layers"),
        ("order triangle.dot --fixed ab.txt", "triangle.dot: the edge between 'a' and 'b' is"),
        ("order orders.gr --fixed ab.txt", "ab.txt:1: the fixed layer names 'a'"),
        ("order orders.gr --fixed ab.txt --both", "only one"),
        ("order orders.gr out.xyz", "xyz"),
        ("order orders.gr --method best", "unknown method"),
        ("order orders.gr -T svg --json", "--json takes standard output"),
        ("tanglegram gophers.nwk lice.nwk", "--map"),
        ("tanglegram gophers.nwk lice.nwk --map tasting.csv", "tasting.csv:2: expected two"),
        ("tanglegram triangle.dot lice.nwk", "triangle.dot: the left tree has a cycle"),
        ("consensus tasting.csv missing.csv", "missing.csv: cannot read it"),
    ],
)
def test_input_that_does_not_suit_gets_status_2(run, line, message):
    Path("triangle.dot").write_text("graph { a -- b -- c -- a }")
    Path("ab.txt").write_text("a\nb\n")
    status, out, err = run(line)
    assert (status, out) == (2, "")
    assert message in err[-1]


@pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252"),
        lambda text: f"# note\n\n{text}\n\n".replace("\n", "\r\n").encode(),
        lambda text: gzip.compress(text.encode()),
    ],
)
def test_files_give_the_same_answer_however_they_are_saved(run, save):
    clean = [run(f"{line} -")[:2] for line in LINES]
    for path in Path().iterdir():
        path.write_bytes(save(path.read_text(encoding="utf-8")))
    assert [run(f"{line} -")[:2] for line in LINES] == clean


@pytest.mark.parametrize("format", registry.DRAWING_WRITERS)
def test_each_result_is_drawn_in_every_format(run, format):
    for line in LINES:
        status, _, err = run(f"{line} out -T {format}")
        assert (status, len(err)) == (0, 1)
        assert Path("out").stat().st_size > 0
        Path("out").unlink()


@pytest.mark.parametrize("seed", range(4))
def test_the_pictures_have_the_crossings_that_they_report_and_no_other_fault(seed):
    rng = random.Random(seed)
    graph, top, _ = bipartite(rng, 6, 8, 14)
    graph.edges = list({(edge.source, edge.target): edge for edge in graph.edges}.values())
    leaves = [f"{'x' * rng.randrange(9)}{i}" for i in range(14)]
    trees = [newick(random_tree(rng, leaves, 4)) for _ in "lr"]
    ordered, tangled = layerdraw.order(graph, top), layerdraw.tanglegram(*trees)
    merged = layerdraw.consensus([rng.sample(leaves, 14), rng.sample(leaves, 9)])
    drawings = [ordered.draw(direction="LR"), tangled.draw(), merged.draw()]
    for drawing in drawings:
        found = figures(drawing)
        assert found["crossings"] == drawing.report["crossings"]
        assert (found["node_overlaps"], found["edges_through_nodes"]) == (0, 0)
    assert [d.report["crossings"] for d in drawings[:2]] == [ordered.crossings, tangled.crossings]
    assert sorted(leaves, key=lambda leaf: drawings[1].nodes[f"left/{leaf}"].y) == tangled.left


@pytest.mark.parametrize("is_fixed", [True, False])
def test_an_interrupt_keeps_the_best_so_far(is_fixed):
    graph, top, _ = bipartite(random.Random(0), 150, 150, 600)
    shown = []

    def show(message):
        shown.append(message)
        watcher.interrupted = True

    watcher = Watcher(show)
    with watched_by(watcher):
        result = layerdraw.order(graph, top if is_fixed else None, method="search")
    assert shown[0].startswith("ordering: ")
    assert result.lower_bound < result.crossings == crossings(pairs_of(graph), *result.layers)


_SOLVE_ALL = """
import random, warnings, layerdraw
from tests.support.ordering_checks import *
warnings.simplefilter("ignore")
rng = random.Random(4)
graph, top, _ = bipartite(rng, 30, 30, 100)
names = [f"x{i}" for i in range(14)]
for method in EXACT:
    print(layerdraw.order(graph, top, method=method).to_dict())
    print(layerdraw.order(bipartite(rng, 7, 7, 20)[0], method=method).to_dict())
    trees = [newick(random_tree(rng, names, 4)) for _ in "lr"]
    print(layerdraw.tanglegram(*trees, method=method).to_dict())
    print(layerdraw.consensus([rng.sample(names, 4) for _ in range(15)], method=method).to_dict())
"""


def test_results_depend_neither_on_the_compiler_nor_on_hash_order():
    compiled, interpreted = (
        subprocess.check_output(
            [sys.executable, "-c", _SOLVE_ALL],
            cwd=SAMPLES.parent,
            env={**os.environ, "LAYERDRAW_INTERPRETED": flag, "PYTHONHASHSEED": flag},
        )
        for flag in "01"
    )
    assert compiled == interpreted
    assert compiled.count(b"'optimal': True") == 12
