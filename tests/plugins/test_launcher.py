"""`layerdraw-dot --install`."""

import io
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from tests.render.support import parsed, png, texts

GRAPH = b'digraph { a [image="red.png"] }'
LABEL = r"-Glabel=it's\n$HOME%"


def drawn_by(*command, folder):
    done = subprocess.run(
        [*command, "-Tsvg"], input=GRAPH, env={}, cwd=folder, capture_output=True, check=True
    )
    return parsed(done.stdout)


def test_the_launcher_carries_its_options_to_any_folder_with_no_environment(dot, tmp_path):
    Path("icons").mkdir()
    Path("icons/red.png").write_bytes(png(8, 8))
    assert dot(f"--install my/bin --theme dark --image-dir icons {LABEL}")[0] == 0
    Path("my/layerdraw.py").write_text("raise SystemExit('imported from the current folder')")
    root = drawn_by(tmp_path / "my/bin/dot", folder="my")
    assert "layerdraw-dark" in root.get("class")
    assert texts(root) == ["it's", "$HOME%", "a"]
    assert root.find(".//use") is not None


def test_the_batch_file_quotes_for_cmd(dot):
    dot(r'--install bin -Glabel=5%"\ --reduce')
    command = Path("bin/dot.cmd").read_bytes().decode().split("\r\n")[-3]
    assert command.startswith(f'"{sys.executable}" ')
    assert command.endswith(r' "-Glabel=5%%""\\" "--reduce" %*')


def test_pips_windows_starter_gets_a_script_with_the_options(dot, tmp_path, monkeypatch):
    """Python runs the zipped script of such a file on any system, as the starter would have it."""
    starter, script = b"MZ starter\n#!python.exe\r\n", io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr("__main__.py", "raise SystemExit(3)")
    Path("layerdraw-dot.exe").write_bytes(starter + script.getvalue())
    monkeypatch.setattr(sysconfig, "get_path", lambda name: str(tmp_path))
    assert dot(f"--install bin {LABEL}")[0] == dot(f"--install bin {LABEL}")[0] == 0
    assert Path("bin/dot.exe").read_bytes().startswith(starter + b"PK")
    assert texts(drawn_by(sys.executable, "bin/dot.exe", folder=".")) == ["it's", "$HOME%", "a"]


@pytest.mark.parametrize("name", ["dot", "dot.cmd", "dot.exe"])
@pytest.mark.parametrize("linked", [False, True])
def test_another_program_is_never_overwritten(dot, name, linked):
    Path("bin").mkdir()
    other = Path("graphviz" if linked else f"bin/{name}")
    other.write_text("another program")
    if linked:
        Path("bin", name).symlink_to(other.absolute())
    status, _, err = dot("--install bin")
    assert (status, err.count("\n")) == (2, 1)
    assert f"bin/{name}: this is another program" in err
    assert [path.name for path in Path("bin").iterdir()] == [name]
    assert other.read_text() == "another program"


def test_an_earlier_launcher_or_a_link_to_the_stand_in_is_replaced(dot):
    Path("layerdraw-dot").write_text("the stand-in")
    Path("dot").symlink_to("layerdraw-dot")
    assert dot("--install . --seed 1")[0] == dot("--install=. --seed 2")[0] == 0
    assert "--seed=2" in Path("dot").read_text()
    assert Path("layerdraw-dot").read_text() == "the stand-in"


@pytest.mark.parametrize("flags", ["in.gv", "-Tsvg", "--edges wavy", "--limit many"])
def test_options_that_could_not_work_are_refused_at_once(dot, flags):
    assert dot(f"--install bin {flags}")[0] == 2
    assert not Path("bin").exists()
