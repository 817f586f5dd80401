"""Real Sphinx builds, with our directive and with `sphinx.ext.graphviz`."""

import io
import shutil

import pytest
from lxml import html
from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace, patch_docutils

import layerdraw
from tests.render.support import HREF, SAMPLES, bitmap, groups, is_ours, parsed, png, texts


def build(folder, settings, pages, builder="html"):
    """The output's folder, and the warnings."""
    source, warnings = folder / "source", io.StringIO()
    for name, text in {"conf.py": settings, **pages}.items():
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_text(text, "utf-8")
    with patch_docutils(source), docutils_namespace():
        places = source, source, folder / builder, folder / "doctrees"
        Sphinx(*places, builder, status=None, warning=warnings).build()
    return folder / builder, warnings.getvalue()


def page(path):
    return html.fromstring(path.read_text("utf-8"))


OURS = 'extensions = ["layerdraw_plugins.sphinx"]'
INDEX = """
Graphs
======

.. toctree::

   deep/page

.. layerdraw::
   :caption: A *small* graph
   :name: small
   :alt: "quoted" <alt>
   :direction: LR

   digraph { a -> "日本" }

.. layerdraw::

   digraph { a [URL="deep/page.html", label="<script>x</script>"]; a -> b }
"""
DEEP = """
Deep
====

.. layerdraw:: ../shop.graphml
   :effort: fast
   :theme: auto

.. layerdraw:: /own.dot

See :ref:`small`.
"""
PAGES = {"index.rst": INDEX, "deep/page.rst": DEEP, "own.dot": "digraph { before }"}


@pytest.fixture
def project(tmp_path):
    (tmp_path / "source").mkdir()
    shutil.copy(SAMPLES / "shop.graphml", tmp_path / "source")
    return tmp_path


def pictures(path):
    sources = page(path).xpath("//figure/img/@src")
    return [parsed((path.parent / source).read_bytes()) for source in sources]


def test_the_directive_in_html(project):
    out, warnings = build(project, OURS, PAGES)
    assert warnings == ""
    index = page(out / "index.html")
    assert index.xpath("//figure[@id='small']/img/@alt") == ['"quoted" <alt>']
    assert index.xpath("//figcaption//em/text()") == ["small"]
    assert texts(pictures(out / "index.html")[0]) == ["a", "日本"]
    [linked] = index.xpath("//figure/svg")
    assert linked.find(".//a").get("xlink:href") == "deep/page.html"
    assert "<script>x</script>" in texts(linked)
    assert not linked.xpath(".//script")
    shop, own = pictures(out / "deep/page.html")
    assert len(groups(shop, "node")) > 5
    assert texts(own) == ["before"]

    (project / "source/own.dot").write_text("digraph { after }")
    with patch_docutils(project / "source"), docutils_namespace():
        source = project / "source"
        Sphinx(source, source, out, project / "doctrees", "html", status=None).build()
    assert texts(pictures(out / "deep/page.html")[1]) == ["after"]


def test_the_directive_in_latex_and_text(project):
    out, warnings = build(project, OURS, PAGES, "latex")
    [document] = out.glob("*.tex")
    files = list(out.glob("layerdraw-*.pdf"))
    assert (len(files), warnings) == (4, "")
    assert all(file.name in document.read_text("utf-8") for file in files)
    out, _ = build(project, OURS, PAGES, "text")
    assert '["quoted" <alt>]' in (out / "index.txt").read_text("utf-8")


def test_faults_become_warnings_at_the_directive(tmp_path):
    index = (
        "T\n=\n\n.. layerdraw::\n\n   digraph { a -> }\n\n.. layerdraw:: missing.dot\n\n"
        '.. layerdraw::\n\n   digraph { a [URL="javascript:run()"] }\n\n'
        ".. layerdraw::\n   :style: nothing\n\n   digraph { a }\n"
    )
    out, warnings = build(tmp_path, OURS, {"index.rst": index})
    for line, words in ((4, "<graph>:1"), (8, "missing.dot"), (10, "script"), (14, "nothing")):
        [said] = [each for each in warnings.splitlines() if f"index.rst:{line}:" in each]
        assert words in said
    assert "run()" not in (out / "index.html").read_text("utf-8")


THEIRS = 'extensions = ["sphinx.ext.graphviz"]\ngraphviz_dot = "layerdraw-dot"\n'
LINKED = """
T
=

.. graphviz::

   digraph { a [URL="other.html", style=filled, fillcolor=red, shape=box, label=""]; a -> b; %s }
"""


def test_sphinx_ext_graphviz_with_png_and_its_map(tmp_path, stand_in):
    out, warnings = build(tmp_path, THEIRS, {"index.rst": LINKED % ""})
    assert warnings == ""
    index = page(out / "index.html")
    [image], [area] = index.xpath("//img[@usemap]"), index.xpath("//map/area")
    assert image.get("usemap") == "#" + area.getparent().get("name")
    assert area.get("href") == "other.html"
    left, top, right, bottom = map(int, area.get("coords").split(","))
    inside = bitmap((out / image.get("src")).read_bytes()).crop(
        (left + 2, top + 2, right - 2, bottom - 2)
    )
    assert [colour for _, colour in inside.getcolors()] == [(255, 0, 0, 255)]


def test_sphinx_ext_graphviz_with_svg(tmp_path, stand_in):
    (tmp_path / "source").mkdir()
    (tmp_path / "source/red.png").write_bytes(png(8, 8))
    settings = THEIRS + 'graphviz_output_format = "svg"\ngraphviz_dot_args = ["--image-dir=."]'
    out, warnings = build(tmp_path, settings, {"index.rst": LINKED % 'b [image="red.png"]'})
    assert warnings == ""
    root = parsed((out / page(out / "index.html").xpath("//object/@data")[0]).read_bytes())
    assert is_ours(root)
    assert root.find(".//a").get(HREF) == "../other.html"
    assert root.find(".//image").get("href").startswith("data:image/png;base64,iVBOR")


def test_the_directive_takes_the_layout_options(tmp_path):
    graph = "graph { a -- b -- c; a -- c; a -- {d e f g h i} }"
    options = {"directed": True, "reduce": True, "merge_edges": True, "max_width": 300.0}
    earlier = layerdraw.layout(layerdraw.read(io.StringIO(graph)), "hierarchy", root="c")
    index = f"""
.. layerdraw::
   :directed:
   :reduce:
   :merge-edges:
   :max-width: 300
   :time-limit: 600

   {graph}

.. layerdraw::
   :undirected:
   :root: c

   {graph}

.. layerdraw::
   :like: earlier.json

   {graph}
"""
    pages = {"index.rst": index, "earlier.json": earlier.render("json").decode()}
    out, warnings = build(tmp_path, OURS, pages)
    assert warnings == ""
    for root, given in zip(
        pictures(out / "index.html"), (options, {"root": "c"}, {"like": earlier}), strict=True
    ):
        expected = parsed(layerdraw.layout(layerdraw.read(io.StringIO(graph)), **given).render())
        assert root.xpath("//path/@d") == expected.xpath("//path/@d")
