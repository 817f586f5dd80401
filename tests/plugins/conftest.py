import os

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
