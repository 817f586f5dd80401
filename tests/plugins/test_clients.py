"""Programs that call `dot`, with the stand-in in its place."""

import re
import shutil
import subprocess
import sys
import tempfile

import graphviz
import networkx
import pytest

from layerdraw_plugins.dot import main
from tests.render.support import HREF, bitmap, groups, is_ours, parsed, png, texts, titled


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
    [link] = [each for each in root.iter("a") if each.get(HREF)]
    assert (is_ours(root), texts(link)) == (True, ["Shape"])
    assert (tmp_path / "html" / link.get(HREF)).is_file()


def test_diagrams_keeps_its_icons(stand_in, tmp_path):
    diagrams = pytest.importorskip("diagrams")
    from diagrams.aws.compute import EC2
    from diagrams.aws.database import RDS

    with diagrams.Diagram("shop", str(tmp_path / "out"), outformat=["svg", "png"], show=False):
        with diagrams.Cluster("web"):
            servers = [EC2("one"), EC2("two")]
        servers >> RDS("orders")
    root = parsed((tmp_path / "out.svg").read_bytes())
    assert is_ours(root)
    assert sorted(texts(root)) == ["one", "orders", "shop", "two", "web"]
    assert [len(node.findall("use")) for node in groups(root, "node")] == [1, 1, 1]
    assert (len(root.findall("defs/image")), len(groups(root, "edge"))) == (2, 2)
    colours = bitmap((tmp_path / "out.png").read_bytes()).getcolors(1 << 24)
    orange = sum(count for count, (red, _, blue, _) in colours if red > 200 and blue < 60)
    assert orange > 20_000


def test_pydot_with_an_image(stand_in, tmp_path, monkeypatch):
    pydot = pytest.importorskip("pydot")
    # pydot passes a temporary file, whose folder must not be what lets the image in.
    (tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "scratch"))
    (tmp_path / "red.png").write_bytes(png(40, 40))
    graph = pydot.Dot()
    graph.add_node(pydot.Node("a", image=f'"{tmp_path / "red.png"}"', label='""', shape="none"))
    assert parsed(graph.create_svg()).find(".//use") is None
    assert main(["--install", str(stand_in), "--image-dir", str(tmp_path)]) == 0
    picture = bitmap(graph.create_png())
    assert picture.getpixel((picture.width / 2, picture.height / 2)) == (255, 0, 0, 255)


def test_pyreverse(stand_in, tmp_path):
    pytest.importorskip("pylint")
    (tmp_path / "shop.py").write_text(
        "class Base:\n    def save(self, force: bool | None) -> int: ...\n"
        "class Order(Base):\n    note: str | None = None\n"
    )
    program = "import pylint; pylint.run_pyreverse()"
    command = [sys.executable, "-c", program, "-o", "svg", "shop.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert not re.search("Unable|warning", done.stdout + done.stderr)
    root = parsed((tmp_path / "classes.svg").read_bytes())
    assert is_ours(root)
    assert texts(titled(root, "shop.Base")) == ["Base", "save(force: bool | None): int"]
    assert texts(titled(root, "shop.Order")) == ["Order", "note : str | None"]
    assert [len(node.findall("polyline")) for node in groups(root, "node")] == [2, 2]
    assert titled(root, "shop.Order->shop.Base").find("polygon").get("fill") == "none"


def test_networkx_reads_positions_through_pydot(stand_in):
    pytest.importorskip("pydot")
    places = networkx.nx_pydot.pydot_layout(networkx.DiGraph(["ab", "bc"]), prog="dot")
    assert places["a"][1] > places["b"][1] > places["c"][1]
