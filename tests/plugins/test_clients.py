"""Programs that call `dot`, with the stand-in in its place."""

import re
import shutil
import subprocess

import graphviz
import pytest

from tests.render.support import HREF, bitmap, is_ours, parsed, texts


def test_the_graphviz_package(stand_in, tmp_path):
    graph = graphviz.Digraph("g", node_attr={"shape": "box"})
    graph.edge("a", "日本", label="x < y")
    root = parsed(graph.pipe(format="svg"))
    assert is_ours(root)
    assert sorted(texts(root)) == ["a", "x < y", "日本"]
    with open(graph.render(directory=tmp_path, format="png"), "rb") as file:
        assert bitmap(file.read()).height > 100
    assert len(graphviz.version()) == 3
    with pytest.raises(graphviz.CalledProcessError, match="<stdin>:1"):
        graphviz.Source("digraph { -> }").pipe(format="svg", quiet=True)


@pytest.mark.skipif(shutil.which("doxygen") is None, reason="needs doxygen")
def test_doxygen(stand_in, tmp_path):
    (tmp_path / "shapes.hpp").write_text("struct Shape {};\nstruct Circle : Shape {};\n")
    settings = [f"DOT_PATH={stand_in}", "HAVE_DOT=YES", "DOT_IMAGE_FORMAT=svg", "EXTRACT_ALL=YES"]
    settings += ["DOT_MULTI_TARGETS=YES", "DOT_NUM_THREADS=1", "QUIET=YES", "GENERATE_LATEX=NO"]
    settings += ["COLLABORATION_GRAPH=NO", "GRAPHICAL_HIERARCHY=NO", "GENERATE_LEGEND=NO"]
    (tmp_path / "Doxyfile").write_text("\n".join(settings) + "\n")
    done = subprocess.run(["doxygen"], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert not re.search("error|layerdraw", done.stderr)
    [picture] = (tmp_path / "html").glob("struct*ircle__inherit__graph.svg")
    root = parsed(picture.read_bytes())
    [link] = root.iter("a")
    assert (is_ours(root), texts(link)) == (True, ["Shape"])
    assert (tmp_path / "html" / link.get(HREF)).is_file()
