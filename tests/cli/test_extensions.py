"""The example of docs/extending.md, installed and run as the page says."""

import re
import tomllib
from pathlib import Path

import pytest

from layerdraw.cli import main

PAGE = (Path(__file__).parents[2] / "docs" / "extending.md").read_text(encoding="utf-8")
BLOCKS = dict(re.findall(r"```(\w*)\n(.*?)```", PAGE, re.S))


@pytest.fixture(autouse=True)
def installed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pairs.py").write_text(BLOCKS["python"])
    groups = tomllib.loads(BLOCKS["toml"])["project"]["entry-points"]
    groups["layerdraw.styles"]["broken"] = "pairs:missing"
    groups["layerdraw.readers"]["csv"] = "pairs:read"
    groups["layerdraw.drawing_writers"]["html"] = "pairs:positions"
    info = Path("pairs-1.dist-info")
    info.mkdir()
    (info / "METADATA").write_text("Name: pairs\nVersion: 1\n")
    (info / "entry_points.txt").write_text(
        "".join(
            f"[{group}]\n" + "".join(f"{name} = {target}\n" for name, target in entries.items())
            for group, entries in groups.items()
        )
    )
    Path("in.dot").write_text("digraph { a -> b -> c }")
    monkeypatch.syspath_prepend(tmp_path)


def test_the_commands_of_the_page():
    assert [main(line.split()[1:]) for line in BLOCKS[""].splitlines()] == [0, 0]
    assert Path("in.pairs").read_text() == "a b\nb c\n"
    assert Path("out.tsv").read_text() == "a\t35.0\t26.0\nb\t107.0\t98.0\nc\t179.0\t170.0\n"


def test_faults_are_one_message(capsys):
    Path("in.pairs").write_text("a b\nc\n")
    assert main(["in.pairs"]) == main(["in.dot", "--style", "broken"]) == 2
    first, second = capsys.readouterr().err.splitlines()
    assert first == "layerdraw: in.pairs:2: expected two names"
    assert "'broken' (pairs:missing) does not load" in second


def test_an_extension_keeps_a_name_that_was_built_in_later():
    Path("in.csv").write_text("a,1 b,2\n")
    assert main(["in.csv", "out.html", "--from", "csv"]) == 0
    assert [line.split()[0] for line in Path("out.html").read_text().splitlines()] == ["a,1", "b,2"]
