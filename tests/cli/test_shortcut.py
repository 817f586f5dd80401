import functools
import subprocess
import sys
from inspect import signature

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw.cli import application, draw, shortcut

PLAIN = [
    *("a", "b.svg", "-", "", "-q", "--quiet", "--directed", "--undirected", "--planarize"),
    *("-Tdot", "-T png", "--to=gml", "--from dot", "--seed 7", "--seed -3", "--seed=007", "-j2"),
    *("--time-limit 1.5", "--limit a=1", "--limit=b=2", "--tree-model short", "--graph --quiet"),
]
ODD = [
    "--",
    "-qj2",
    "--seed x",
    "--seed 1.0",
    "-j -1",
    "--quiet=1",
    "--to=",
    "-T=svg",
    "--sty",
    "-T",
]


def as_typer_reads(words):
    found = {}
    spy = functools.wraps(draw.command)(lambda **values: found.update(values))
    with pytest.raises(SystemExit):
        application.run_command("draw", spy, words)
    return {name: value for name, value in found.items() if value not in (None, [], ())}


@settings(max_examples=60)
@given(st.lists(st.sampled_from(PLAIN * 2 + ODD), max_size=6))
def test_the_shortcut_reads_a_line_as_typer_does_or_leaves_it(pieces):
    words = ["in", *(word for piece in pieces for word in piece.split(" "))]
    values = shortcut.parse(draw.command, words)
    if values is None:
        assert set(pieces) & set(ODD)
    else:
        defaults = {n: p.default for n, p in signature(draw.command).parameters.items()}
        given = {name: value for name, value in (defaults | values).items() if value is not None}
        assert given == as_typer_reads(words)


@pytest.mark.parametrize("line", ["", "in -h", "in -j -1", "in --seed", "in --planarize=no"])
def test_help_and_mistakes_are_left_to_typer(line):
    assert shortcut.parse(draw.command, line.split()) is None


@pytest.mark.parametrize("text", ["digraph { {a b c} -> {x y z} }", "graph { a -- b -- c -- a }"])
def test_a_small_drawing_imports_nothing_heavy(text):
    heavy = {"typer", "networkx", "numpy", "highspy", "pygraphviz", "lxml", "importlib.metadata"}
    script = "import sys, layerdraw.cli as c; c.main(['-']); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], input=text.encode(), capture_output=True)
    picture, modules = done.stdout.decode().split("</svg>")
    assert ("<svg" in picture, heavy.intersection(modules.split())) == (True, set())
