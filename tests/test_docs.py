"""The manual's examples run: `sh`, `python` and `pycon` blocks, and those in docstrings."""

import doctest
import inspect
import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

import layerdraw

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.name
    )


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)


@pages_with("sh")
def test_commands_succeed_with_no_warning(page):
    script = "".join(blocks(page, "sh"))
    done = subprocess.run(["sh", "-ec", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    said = [line for line in done.stderr.splitlines() if "interpreted" not in line]
    assert not [line for line in said if re.match(r"(layerdraw\S*: )?warning", line, re.I)]
    for name in re.findall(r" ([\w-]+\.(?:svg|png|sol))\b", script):
        assert Path(name).stat().st_size


@pages_with("python")
def test_programs_run(page):
    for block in blocks(page, "python"):
        names = {}
        exec(block, names)
        assert len(names) > 1


@pages_with("pycon")
def test_transcripts_are_true(page):
    text = "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(text, {}, page.name, None, None)
    assert doctest.DocTestRunner().run(test).failed == 0


@pytest.mark.parametrize("name", layerdraw.__all__)
def test_public_names_are_documented_and_their_examples_true(name):
    assert re.search(rf"`{name}\b", (ROOT / "docs" / "api.md").read_text("utf-8"))
    public = getattr(layerdraw, name)
    text = inspect.getdoc(public)
    test = doctest.DocTestParser().get_doctest(text, {name: public}, name, None, None)
    assert doctest.DocTestRunner().run(test).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles]
