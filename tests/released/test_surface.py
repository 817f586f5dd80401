"""Programs written against the last release keep working: nothing in `surface.json` may go."""

import json
from pathlib import Path

import pytest

import layerdraw
from layerdraw_plugins import dot
from tests.released.surface import describe

RELEASED = json.loads((Path(__file__).parent / "surface.json").read_text())
NOW = describe()
# Defaults that are now spelt otherwise. Each has a test below that it means the same.
RESPELT = {"theme='light'": "theme=None"}
# Each is a command line of `layerdraw-dot`. Together they hold every flag that it took.
DOT_LINES = [
    "-Tsvg -oa.svg -T cmapx -o a.map in.dot",
    "-O -Tplain -Tjson -Txdot -Tcanon -Tranks in.dot",
    "-Grankdir=LR -Nshape=box -Ecolor=red -Afontsize=9 -G nodesep=1 -Gcompound in.dot",
    "-Kdot -K neato -q -q0 -v -s72 -x -n -Lg -y -P -l lib in.dot",
    "--theme=dark --effort=fast --seed=3 --image-dir=. --filepath=. --limit=nodes=9 in.dot",
    "--theme auto --effort best --seed 3 --image-dir . --limit edges=none in.dot",
    *("-V", "--version", "-?", "-h", "--help", "-c"),
]


@pytest.mark.parametrize("owner", RELEASED["names"])
def test_every_name_and_flag_is_still_there(owner):
    assert set(RELEASED["names"][owner]) - set(NOW["names"][owner]) == set()


@pytest.mark.parametrize("function", RELEASED["parameters"])
def test_every_call_still_means_the_same(function):
    old, new = RELEASED["parameters"][function], NOW["parameters"][function]
    old = [one if one in new else RESPELT.get(one, one) for one in old]
    by_position = old[: old.index("*")]
    assert new[: len(by_position)] == by_position
    assert set(old) - set(new) == set()
    assert [added for added in set(new) - set(old) if "=" not in added and "*" not in added] == []


@pytest.mark.parametrize("format", ["svg", "png", "dot", "json", "graphml", "gml"])
def test_the_theme_is_light_unless_given(format, tmp_path):
    graph = layerdraw.Graph()
    graph.add_edge("a", "b")
    drawing = layerdraw.layout(graph)
    drawing.save(tmp_path / "out", format)
    light = drawing.render(format, theme="light")
    assert (drawing.render(format), (tmp_path / "out").read_bytes()) == (light, light)


def test_public_names_are_found_in_every_way():
    found = {}
    exec("from layerdraw import *", found)
    assert set(layerdraw.__all__) <= set(found) & set(dir(layerdraw))
    assert all(callable(found[name]) for name in layerdraw.__all__)
    assert not hasattr(layerdraw, "no_such_name")


@pytest.mark.parametrize("line", DOT_LINES)
def test_the_stand_in_takes_every_flag(line, tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    Path("in.dot").write_text("digraph { a -> b }")
    assert dot.main(line.split()) == 0, capfd.readouterr().err
