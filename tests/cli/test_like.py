"""What `--like` means when the earlier drawing is missing, or is a folder of them."""

from pathlib import Path

import pytest

from layerdraw.cli import job, main


@pytest.fixture
def earlier(tmp_path, monkeypatch):
    """For each layout in turn, the earlier drawing that it was given."""
    monkeypatch.chdir(tmp_path)
    for name in "ab":
        Path(f"{name}.dot").write_text(f"digraph {{ {name} -> x -> y }}")
    given, layout = [], job.layout

    def spy(graph, **options):
        given.append(options["like"] and Path(options["like"]).as_posix())
        return layout(graph, **options)

    monkeypatch.setattr(job, "layout", spy)
    return given


def test_the_output_itself_may_be_missing_but_no_other_file(earlier):
    for _ in range(2):
        assert main(["a.dot", "a.svg", "--like", "./a.svg"]) == 0
    assert earlier == [None, "a.svg"]
    assert main(["a.dot", "a.svg", "--like", "b.svg"]) == 2


def test_each_input_of_a_batch_finds_its_own_drawing_in_a_folder(earlier):
    assert main(["a.dot", "--out-dir", "out", "--like", "out"]) == 0
    assert main(["a.dot", "b.dot", "--out-dir", "out", "--like", "out"]) == 0
    assert main(["b.dot", "--out-dir", "maps", "-T", "cmapx", "--like", "out"]) == 0
    assert earlier == [None, "out/a.svg", None, "out/b.svg"]


def test_one_file_serves_a_whole_batch_unless_the_batch_rewrites_it(earlier, capsys):
    assert main(["a.dot", "first.svg"]) == 0
    assert main(["a.dot", "b.dot", "--out-dir", "out", "--like", "first.svg"]) == 0
    assert main(["a.dot", "b.dot", "--out-dir", "out", "--like", "out/a.svg"]) == 2
    assert earlier == [None, "first.svg", "first.svg"]
    assert "give --like out" in capsys.readouterr().err
