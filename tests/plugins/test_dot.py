"""`layerdraw-dot`'s flags and formats."""

import gzip
import io
import json
import re
from dataclasses import fields
from pathlib import Path

import pygraphviz
import pytest

import layerdraw
from layerdraw.options import LayoutOptions
from tests.render.support import SAMPLES, groups, parsed, png, texts, titled


def test_standard_input_to_dot_with_coordinates(dot):
    status, out, err = dot("", "digraph { a -> b }")
    graph = pygraphviz.AGraph(string=out.decode())
    heights = [float(graph.get_node(id).attr["pos"].split(",")[1]) for id in "ab"]
    assert (status, err) == (0, "")
    assert heights[0] > heights[1]


def test_formats_pair_with_outputs_in_order(dot):
    status, out, _ = dot("-Tpng -o a.png -T pdf -ob.pdf -Tcmapx -o c.map -Tplain in.gv")
    assert status == 0
    assert Path("a.png").read_bytes().startswith(b"\x89PNG")
    assert Path("b.pdf").read_bytes().startswith(b"%PDF")
    assert Path("c.map").read_text().startswith('<map id="G" name="G">')
    assert out.startswith(b"graph 1 ")


def test_automatic_names(dot):
    Path("two.gv").write_text("digraph { a } digraph { b }")
    assert dot("-O -Tsvg -Tpng:cairo in.gv two.gv")[0] == dot("-O -Tsvg", "graph { c }")[0] == 0
    made = {path.name for path in Path().glob("*.gv.*")}
    stems = ("in.gv", "two.gv", "two.gv.2")
    assert made == {f"{s}.{end}" for s in stems for end in ("svg", "cairo.png")} | {"noname.gv.svg"}
    assert texts(parsed(Path("two.gv.2.svg").read_bytes())) == ["b"]


@pytest.mark.parametrize(
    "text",
    [
        "digraph { a -> b; b [shape=ellipse] }",
        'graph [ directed 1 node [ id 1 label "a" ] node [ id 2 label "b" ] '
        "edge [ source 1 target 2 ] ]",
    ],
)
def test_attribute_flags(dot, text):
    root = parsed(dot(r"-Tsvg -Grankdir=LR -Glabel=x\ny -Nshape=box -Ecolor=red", text)[1])
    a, b, *_ = root.xpath("//g[@class='node']")
    assert a.find("polygon") is not None
    assert a.find("text").get("y") == b.find("text").get("y")
    assert root.find(".//path").get("stroke") == "#ff0000"
    assert texts(root) == ["x", "y", "a", "b"]


def test_a_bad_file_does_not_stop_the_others(dot):
    Path("bad.gv").write_text("digraph {\n a -> }")
    status, _, err = dot("-O -Tsvg bad.gv missing.gv in.gv")
    assert status == 2
    assert re.fullmatch(r"layerdraw-dot: bad.gv:2: .*\nlayerdraw-dot: missing.gv: .*\n", err)
    assert [path.name for path in Path().glob("*.svg")] == ["in.gv.svg"]


@pytest.mark.parametrize(
    "flags",
    [
        "-Z",
        "-Tnothing",
        "-Kother",
        "--theme=pink",
        "--seed=x",
        "-o",
        "--reduce=1",
        "--max-width=0",
        "--edges=x",
        "--style=x",
        "--root=",
    ],
)
def test_bad_flags(dot, flags):
    status, out, err = dot(f"in.gv {flags}")
    assert (status, out, err.count("\n")) == (2, b"", 1)


def test_warnings_come_once_and_q_silences_them(dot):
    text = "digraph { node [shape=cloud]; a -> b }"
    err = dot("-Kneato -Tsvg -Tcmapx", text)[2]
    assert (err.count("cloud"), err.count("-Kneato")) == (1, 1)
    assert "cloud" in dot("-Tplain", text)[2]
    assert dot("-Kneato -Tsvg -q", text)[2] == dot("-Kdot -Tsvg in.gv")[2] == ""


def test_version_and_help(dot):
    assert re.match(r"dot - graphviz version \d+\.\d+\.\d+ \(layerdraw ", dot("-V")[2])
    assert dot("-?")[1].startswith(b"Usage:")


def test_options_from_the_environment(dot, monkeypatch):
    dark = dot("-Tsvg --theme=dark in.gv")[1]
    assert dot("-Tsvg in.gv")[1] != dark
    monkeypatch.setenv("LAYERDRAW_DOT_OPTIONS", "--theme dark")
    assert dot("-Tsvg in.gv")[1] == dark


def test_svgz_is_compressed_once(dot):
    dot("-Tsvgz -O in.gv")
    svg = dot("-Tsvg in.gv")[1]
    assert gzip.decompress(dot("-Tsvgz in.gv")[1]) == svg
    assert gzip.decompress(Path("in.gv.svgz").read_bytes()) == svg


@pytest.mark.parametrize("name", ["services", "schema", "blocks"])
def test_json_is_graphvizs_with_our_coordinates(dot, name):
    dot(f"--effort=fast -Tjson -o out.json -Tdot -o out.dot {SAMPLES / name}.dot")
    placed = pygraphviz.AGraph("out.dot")
    described = json.loads(Path("out.json").read_text())
    found = {each["name"]: each["pos"] for each in described["objects"] if "pos" in each}
    assert len(described["edges"]) == placed.number_of_edges()
    for node in placed.nodes():
        ours, theirs = ([*map(float, at.split(","))] for at in (node.attr["pos"], found[node]))
        assert theirs == pytest.approx(ours, abs=0.1)


def test_standard_input_has_no_folder_for_images(dot):
    Path("red.png").write_bytes(png(8, 8))
    text = 'digraph { a [image="red.png"] }'
    assert titled(parsed(dot("-Tsvg", text)[1]), "a").find("use") is None
    assert titled(parsed(dot("-Tsvg --image-dir=.", text)[1]), "a").find("use") is not None
    assert b"red.png" not in dot("-Tjson", text)[1]


def test_backslashes_survive_in_the_environment(dot, monkeypatch):
    monkeypatch.setenv("LAYERDRAW_DOT_OPTIONS", r"""-Glabel=x\ny '-Nlabel=\N #1' -Elabel="c d" """)
    assert texts(parsed(dot("-Tsvg in.gv")[1])) == ["x", "y", "c d", "a #1", "b #1"]


FAN = "graph { a -- b -- c; a -- c; a -- {d e f g h i} }"


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("--direction lr --edges=ortho", {"direction": "LR", "edges": "ortho"}),
        ("--directed --reduce", {"directed": True, "reduce": True}),
        ("--undirected --root c --keep-layers", {"root": "c", "keep_layers": True}),
        ("--merge-edges --max-width 250", {"merge_edges": True, "max_width": 250}),
        ("--seed 3 --effort fast --time-limit 600", {"seed": 3, "effort": "fast"}),
        (
            "--style tree --tree-model short --planarize",
            {"style": "tree", "tree_model": "short", "planarize": True},
        ),
    ],
)
def test_layout_options_are_those_of_layout(dot, flags, options):
    drawing = layerdraw.layout(layerdraw.read(io.StringIO(FAN)), **{"style": "hierarchy"} | options)
    assert dot(f"-Tsvg -q {flags}", FAN)[:2] == (0, drawing.render())


def test_no_layout_option_is_missing_from_the_help(dot):
    usage = dot("-?")[1].decode()
    assert [
        f.name for f in fields(LayoutOptions) if f"--{f.name.replace('_', '-')}" not in usage
    ] == []


def test_like_may_name_the_output_before_it_exists(dot):
    assert dot("-Tsvg -o out.svg --like out.svg in.gv")[0] == 0
    first = Path("out.svg").read_bytes()
    assert dot("-Tsvg -o out.svg --like out.svg in.gv")[0] == 0
    assert dot("-Tcmapx -Tsvg -o - -o out.svg --like . in.gv")[0] == 0
    assert Path("out.svg").read_bytes() == first


def test_an_edge_that_was_reduced_away_is_unseen_until_it_is_drawn_again(dot):
    text = "digraph { a -> b -> c; a -> c [style=bold] }"
    assert len(groups(parsed(dot("-Tsvg --reduce", text)[1]), "edge")) == 2
    assert dot("-Tplain --reduce", text)[1].count(b" invis ") == 1
    placed = dot("--reduce", text)[1].decode()
    assert 'a -> c [style="bold,invis"' in placed
    again = titled(parsed(dot("-Tsvg", placed)[1]), "a->c")
    assert again.find("path").get("stroke-width") == "2"


@pytest.mark.parametrize("shape", ["box", "record"])
def test_an_empty_first_line_does_not_crash_the_bundled_library(dot, shape):
    nodes = "".join(rf'n{number} [label="\nx|\ny"];' for number in range(20))
    for _ in range(5):
        status, out, _ = dot("-Tjson", f"digraph {{ node [shape={shape}]; {nodes} }}")
        assert (status, len(json.loads(out)["objects"])) == (0, 20)
