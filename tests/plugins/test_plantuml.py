"""PlantUML has dot place coloured boxes, and reads their places from the SVG as text."""

import math
import os
import re
import shutil
import subprocess
from functools import partial

import pytest

from layerdraw_plugins.dot import main
from tests.plugins.test_cases import CASES
from tests.render.support import parsed, texts

pytestmark = pytest.mark.skipif(shutil.which("plantuml") is None, reason="needs plantuml")

DIAGRAMS = {
    "classes": """
        package model {
            class Entity
            class Order
            class Line
        }
        Entity <|-- Order
        Order "1" *-- "many" Line : contains
        Customer -right-> Order : places
        Line --> Line : next
        Service ..> Order
    """,
    "components": """
        node Server {
            [Api]
            [Auth]
        }
        database Store {
            [Orders]
        }
        [Web] ..> [Api] : calls
        [Api] -left-> [Auth] : token
        [Api] --> [Orders]
        [Auth] -[hidden]-> [Orders]
    """,
    "states": """
        Idle --> Loading : start
        state Active {
            Loading --> Ready : done
            Ready --> Loading : refresh
        }
        Ready --> Failed : error
        Failed --> Idle
    """,
}
# From the centre of a name to the far corner of its box and an arrowhead, in pixels.
REACH = 75


@pytest.fixture(scope="module")
def pictures(tmp_path_factory):
    """One run for all, since Java is slow to start."""
    folder = tmp_path_factory.mktemp("plantuml")
    assert main(["--install", str(folder / "bin")]) == 0
    shutil.copy(CASES / "two-classes.puml", folder)
    for name, text in DIAGRAMS.items():
        (folder / f"{name}.puml").write_text(f"@startuml\n{text}\n@enduml\n")
    environment = {"PATH": f"{folder / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    run = partial(subprocess.run, env=environment, capture_output=True, text=True)
    assert "(layerdraw " in run(["plantuml", "-testdot"]).stderr
    run(["plantuml", "-tsvg", *folder.glob("*.puml")], check=True)
    return {path.stem: parsed(path.read_bytes()) for path in folder.glob("*.svg")}


def centre(root, name):
    [text] = root.xpath("//text[.=$name]", name=name)
    return float(text.get("x")) + float(text.get("textLength")) / 2, float(text.get("y"))


def edges(root):
    """The two ends of each line, which PlantUML names after its nodes."""
    for path in root.xpath("//path[@id]"):
        numbers = [*map(float, re.findall(r"-?[\d.]+", path.get("d")))]
        yield re.findall(r"[A-Z][a-z]*", path.get("id")), (numbers[:2], numbers[-2:])


@pytest.mark.parametrize("name", DIAGRAMS)
def test_every_edge_joins_its_nodes_and_has_its_label(pictures, name):
    root = pictures[name]
    lines = [line for line in DIAGRAMS[name].splitlines() if "-" in line or ".." in line]
    wanted = [re.findall(r"[A-Z][a-z]+", line) for line in lines if "hidden" not in line]
    found = list(edges(root))
    assert sorted(sorted(names) for names, _ in found) == sorted(map(sorted, wanted))
    for names, ends in found:
        for node, end in zip(names, ends, strict=True):
            assert math.dist(centre(root, node), end) < REACH
    assert {*re.findall(r" : (\w+)", DIAGRAMS[name])} < {*texts(root)}


def test_the_arrow_between_two_classes_points_at_the_second(pictures):
    root = pictures["two-classes"]
    [(names, (start, end))] = edges(root)
    [arrow] = root.iter("polygon")
    tip, *others = map(float, arrow.get("points").split(",")[1:-2:2])
    assert names == ["A", "B"]
    assert centre(root, "A")[1] < start[1] < end[1] < tip < centre(root, "B")[1]
    assert max(others) < tip
