"""A run imports only what it uses."""

import subprocess
import sys

import pytest

HEAVY = {"networkx", "numpy", "highspy", "pygraphviz", "lxml"}


def modules_after(script, text=""):
    script = f"import sys\n{script}\nprint('modules:', *sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], input=text.encode(), capture_output=True)
    printed, modules = done.stdout.decode().split("modules:")
    return printed, set(modules.split())


def test_the_package_alone_loads_nothing():
    _, modules = modules_after("import layerdraw")
    assert {m for m in modules if m.startswith("layerdraw.")} == {"layerdraw.version"}


@pytest.mark.parametrize("text", ["digraph { {a b c} -> {x y z} }", "graph { a -- b -- c -- a }"])
def test_a_small_drawing_imports_nothing_heavy(text):
    picture, modules = modules_after("import layerdraw.cli as c; c.main(['-'])", text)
    assert "<svg" in picture
    assert modules & (HEAVY | {"layerdraw.tasks"}) == set()


def test_the_stand_in_starts_without_the_slow_standard_modules():
    script = "from layerdraw_plugins.dot import main; main(['-Tsvg'])"
    picture, modules = modules_after(script, "digraph { a -> b; a -> c }")
    _, at_the_start = modules_after("")
    slow = {"dataclasses", "inspect", "importlib.metadata", "random", "typer", "svgwrite"}
    assert "<svg" in picture
    assert (modules - at_the_start) & (HEAVY | slow) == set()
