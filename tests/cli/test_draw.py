import io
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from layerdraw.cli import COMMANDS, job, main
from layerdraw.solvers.budget import Deadline

SAMPLES = Path(__file__).parents[2] / "samples"
CROSSED = "digraph { {a b c} -> {x y z} }"
COMMAND = [sys.executable, "-c", "import sys, layerdraw.cli as c; sys.exit(c.main())"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in.dot").write_text("digraph { a -> b }")


def run(capsys, line):
    status = main(line.split())
    out, err = capsys.readouterr()
    return status, out, [message for message in err.splitlines() if "interpreted" not in message]


def test_svg_goes_to_standard_output_and_one_line_to_standard_error(capsys):
    status, out, (summary,) = run(capsys, "in.dot")
    assert (status, "<svg" in out) == (0, True)
    assert summary.startswith("hierarchy: 2 nodes, 1 edge, 2 layers, 0 crossings")
    assert run(capsys, "draw in.dot - --quiet") == (0, out, [])


def test_the_format_comes_from_the_suffix_or_the_option(capsys, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"graph { a -- b }")))
    assert run(capsys, "- out.JSON --directed --direction lr")[0] == 0
    document = json.loads(Path("out.JSON").read_text())
    assert (document["directed"], document["direction"]) == (True, "LR")
    assert run(capsys, "in.dot -Tgv")[1].startswith("digraph {")
    assert run(capsys, "convert in.dot - --to gml")[1].startswith('Creator "layerdraw"')


@pytest.mark.parametrize(
    ("content", "line", "message"),
    [
        (None, "bad.dot out.svg", "bad.dot: cannot read it: no such file"),
        ("", "bad.dot out.svg", "bad.dot:1: the file is empty"),
        ("digraph {\n a ->", "bad.dot out.svg", "bad.dot:2: the file ends"),
        ("Dear reader", "convert bad.dot out.svg -T dot", "bad.dot:1: this is not GraphML"),
        (None, "in.dot out.svg --from gml", "in.dot:1: "),
        (None, "in.dot out.svg --style round", "unknown style 'round'"),
        (None, "in.dot out.svg --limit nodes=1", "in.dot:1: the number of nodes is over"),
        (None, "in.dot out.svg --limit nodes", "--limit takes NAME=N"),
        (None, "in.dot out.docx", "unknown output format 'docx'"),
        (None, "in.dot nowhere/out.svg", "nowhere/out.svg: cannot write it"),
        (None, "in.dot out.svg more.svg", "give one INPUT and one OUTPUT"),
        (None, "convert in.dot out.svg", "svg needs a layout"),
        (None, "chek in.dot", "chek: no such file or command"),
    ],
)
def test_bad_input_gets_one_message_and_leaves_the_output(capsys, content, line, message):
    if content is not None:
        Path("bad.dot").write_text(content)
    Path("out.svg").write_text("old")
    status, out, (error,) = run(capsys, line)
    assert (status, out, Path("out.svg").read_text()) == (2, "", "old")
    assert error.startswith(f"layerdraw: {message}")


def test_a_warning_is_printed_once(capsys):
    Path("in.dot").write_text('digraph { a [URL="javascript:1"]; b [URL="javascript:2"] }')
    assert [line.startswith("layerdraw: warning:") for line in run(capsys, "in.dot")[2]] == [1, 0]


def test_max_crossings(capsys):
    Path("in.dot").write_text(CROSSED)
    status, _, (error,) = run(capsys, "in.dot out.svg -q --max-crossings 0")
    assert (status, Path("out.svg").exists()) == (1, True)
    assert error.endswith("more than --max-crossings 0")
    assert run(capsys, "in.dot --max-crossings 9")[0] == 0


def test_one_bad_file_does_not_stop_a_batch(capsys):
    Path("bad.gml").write_text("graph [")
    Path("last.gv").write_text(CROSSED)
    alone = run(capsys, "in.dot bad.gml last.gv --out-dir out -T json")
    written = {path.name: path.read_bytes() for path in Path("out").iterdir()}
    assert (alone[0], sorted(written)) == (2, ["in.json", "last.json"])
    assert alone[2][1].startswith("layerdraw: bad.gml:1:")
    assert run(capsys, "in.dot bad.gml last.gv --out-dir out -T json --jobs 2") == alone
    assert {path.name: path.read_bytes() for path in Path("out").iterdir()} == written
    assert run(capsys, "in.dot last.gv --out-dir out --max-crossings 0")[0] == 1


def test_inputs_that_differ_only_in_their_suffix_keep_it(capsys):
    Path("in.gml").write_text("graph [ node [ id 1 ] ]")
    assert run(capsys, "in.dot in.gml --out-dir out")[0] == 0
    assert sorted(path.name for path in Path("out").iterdir()) == ["in.dot.svg", "in.gml.svg"]


def test_a_batch_overwrites_neither_its_inputs_nor_itself(capsys):
    assert "would both be written" in run(capsys, "in.dot b/in.dot --out-dir out")[2][0]
    assert "would be overwritten" in run(capsys, "in.dot --out-dir . -T dot")[2][0]


@pytest.mark.parametrize(("presses", "is_written"), [(1, True), (2, False)])
def test_ctrl_c_keeps_the_best_so_far_and_a_second_stops(capsys, monkeypatch, presses, is_written):
    layout = job.layout

    def interrupted(graph, **options):
        for _ in range(presses):
            signal.raise_signal(signal.SIGINT)
        assert Deadline().passed()
        return layout(graph, **options)

    monkeypatch.setattr(job, "layout", interrupted)
    # A shell starts its background jobs with Ctrl-C ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        status, _, messages = run(capsys, "in.dot out.svg")
    finally:
        signal.signal(signal.SIGINT, before)
    assert (status, Path("out.svg").exists()) == (130, is_written)
    assert "interrupted" in messages[0]


def test_help_and_version(capsys):
    status, out, _ = run(capsys, "--help")
    assert (status, [name for name in COMMANDS if f"\n  {name} " not in out]) == (0, [])
    assert "layerdraw draw [OPTIONS] INPUT [OUTPUT]\n" in run(capsys, "draw -h")[1]
    assert run(capsys, "--version")[1].endswith(("(compiled)\n", "(interpreted, slow)\n"))


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk(capsys):
    assert run(capsys, "in.dot /dev/full") == (
        2,
        "",
        ["layerdraw: /dev/full: cannot write it: no space left on device"],
    )


@pytest.mark.skipif(os.name == "nt", reason="needs a pipe that can break")
def test_a_closed_pipe_ends_in_silence():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "in.dot", "-q"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_the_bytes_depend_on_neither_hashing_nor_compiling(capsys):
    sample = str(SAMPLES / "shop.graphml")
    main([sample, "-T", "graphml", "--effort", "fast"])
    environment = os.environ | {"PYTHONHASHSEED": "7", "LAYERDRAW_INTERPRETED": "1"}
    line = [*COMMAND, sample, "-T", "graphml", "--effort", "fast"]
    done = subprocess.run(line, env=environment, capture_output=True, encoding="utf-8")
    assert done.stdout == capsys.readouterr().out
    assert done.stderr.count("is slow") == 1
