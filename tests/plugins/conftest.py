import io
import os
import sys
from pathlib import Path

import pytest

from layerdraw_plugins.dot import main


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """Put the stand-in first on the PATH, under its own name and as `dot`."""
    folder = tmp_path / "bin"
    assert main(["--install", str(folder)]) == 0
    (folder / "layerdraw-dot").symlink_to("dot")
    monkeypatch.setenv("PATH", f"{folder}{os.pathsep}{os.environ['PATH']}")
    return folder


@pytest.fixture
def dot(tmp_path, monkeypatch, capfdbinary):
    """Runs a command line in a folder that holds `in.gv`; gives status, output and messages."""
    monkeypatch.chdir(tmp_path)
    Path("in.gv").write_text('digraph G { a -> b; a [URL="a.html"] }')

    def run(line, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        status = main(line.split())
        out, err = capfdbinary.readouterr()
        return status, out, err.decode()

    return run
