"""Small files that other programs and people write, through the commands."""

import io
import json
import shutil
import subprocess
from pathlib import Path

import networkx
import pytest

from layerdraw import read
from layerdraw.cli import main
from tests.formats.test_other_programs import ids_in, is_valid_id, needs_gml2gv
from tests.support.formats import pairs, parse


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    shutil.copytree(Path(__file__).parents[1] / "cases" / "files", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)

    def output(line):
        assert main(line.split()) == 0
        out, err = capsys.readouterr()
        assert [
            said for said in err.splitlines() if "warning" in said and "interpreted" not in said
        ] == []
        return out

    return output


def test_an_edge_list(run, monkeypatch):
    text = Path("edge-list.csv").read_bytes()
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text)))
    for line in ("edge-list.csv -T json", "- --from csv -T json"):
        document = json.loads(run(line))
        assert [node["id"] for node in document["nodes"]] == ["mill", "bakery", "farm", "shop"]
        assert [edge["attributes"] for edge in document["edges"]] == [
            {"weight": weight} for weight in (2, 1, 3)
        ]


def test_a_gml_node_with_no_id(run):
    assert [node["id"] for node in json.loads(run("no-id.gml -T json"))["nodes"]] == ["1", "node"]
    assert list(parse('graph [ node [ ] node [ id "node" ] node [ ] ]').nodes) == [
        *("node_2", "node", "node_3")
    ]


@needs_gml2gv
def test_gml2gv_reads_a_font_size(run):
    gml = run("convert fontsize.dot - -T gml")
    assert "fontsize 11\n" in gml
    done = subprocess.run(["gml2gv"], input=gml, capture_output=True, text=True)
    assert (done.returncode, done.stderr, len(parse(done.stdout).nodes)) == (0, "", 1)


def test_networkx_reads_a_tree_with_empty_labels(run):
    run("convert tree.nwk t.gml")
    tree = networkx.read_gml("t.gml")
    assert [node for node in tree if not tree.out_degree(node)] == ["a", "b", "c"]
    assert [node.attrs.get("label") for node in read("t.gml").nodes.values()].count("") == 2


def test_graphml_ids_for_names_with_spaces(run):
    graphml = run("convert spaces.dot - -T graphml").encode()
    assert all(map(is_valid_id, ids_in(graphml)))
    back = parse(graphml)
    assert (back.name, pairs(back)) == ("my graph", [("New York", "b")])


@pytest.mark.parametrize("map", ["colons.mapping", "swapped.csv"])
def test_leaf_maps(run, map):
    answer = json.loads(run(f"tanglegram host.nwk parasite.nwk --map {map} --json"))
    assert sorted(answer["links"]) == [["h1", "p1"], ["h2", "p3"], ["h3", "p2"]]
