import os
import shlex
import sys

import pytest


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """Put the stand-in first on the PATH, under its own name and as `dot`."""
    folder = tmp_path / "bin"
    folder.mkdir()
    program = "import sys, layerdraw_plugins.dot as dot; sys.exit(dot.main())"
    for name in ("dot", "layerdraw-dot"):
        (folder / name).write_text(
            f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -c "{program}" "$@"\n'
        )
        (folder / name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{folder}{os.pathsep}{os.environ['PATH']}")
    return folder
