"""`--like` as a Makefile uses it."""

from pathlib import Path

import pytest

from layerdraw.cli import main
from tests.like.support import FORMATS

SAMPLES = Path(__file__).parents[2] / "samples"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def draw(text, output, *options):
    Path("in.dot").write_text(text)
    assert main(["in.dot", output, "--like", output, *options]) == 0
    return Path(output).read_bytes()


@pytest.mark.parametrize(
    ("format", "options"),
    [
        *((format, "") for format in (*FORMATS, "html")),
        *(("svg", options) for options in ("--merge-edges", "--reduce", "--max-width 500")),
        *(("svg", f"--edges {shape}") for shape in ("ortho", "line", "polyline")),
        *((format, "--reduce --merge-edges") for format in FORMATS[1:]),
    ],
)
def test_an_unchanged_graph_gives_the_same_bytes(format, options):
    text, output = (SAMPLES / "modules.dot").read_text(), f"out.{format}"
    first = draw(text, output, *options.split())
    assert draw(text, output, *options.split()) == first
    text = text.replace("curl -> zlib", "curl -> ssl -> zlib; editor -> cache; viewer -> ssl")
    second = draw(text, output, *options.split())
    assert second != first
    assert draw(text, output, *options.split()) == second


@pytest.mark.parametrize("ratio", ["1", "fill", "compress"])
def test_a_stretched_picture_is_not_stretched_again(ratio):
    text = f'digraph {{ ratio={ratio}; size="5,5"; a -> {{b c}} -> d -> e -> f }}'
    draw(text, "out.svg")
    text = text.replace("-> f", "-> f; b -> g")
    assert draw(text, "out.svg") == draw(text, "out.svg")


def test_an_unreadable_drawing_leaves_the_output_untouched(capsys):
    whole = draw("digraph { a -> b }", "out.svg")
    Path("out.svg").write_bytes(whole[:-200])
    assert main(["in.dot", "out.svg", "--like", "out.svg"]) == 2
    assert "is it cut off?" in capsys.readouterr().err
    assert Path("out.svg").read_bytes() == whole[:-200]


def test_only_the_output_may_be_missing(capsys):
    Path("in.dot").write_text("digraph { a -> b }")
    assert main(["in.dot", "out.svg", "--like", "other.svg"]) == 2
    assert "other.svg: cannot read it" in capsys.readouterr().err
    assert not Path("out.svg").exists()
