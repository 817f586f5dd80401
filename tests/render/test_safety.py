"""Users' text stays text, scripts are dropped, and images come only from allowed folders."""

import base64

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import layerdraw
from layerdraw import Escaped, Graph, Html, Subgraph
from tests.render.support import bitmap, parsed, png, texts, warnings_of

pytestmark = pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")

OUR_TAGS = {"svg", "g", "title", "a", "text", "path", "polygon", "polyline", "ellipse"}
OUR_TAGS |= {"defs", "style", "linearGradient", "radialGradient", "stop"}
PIECES = [*"<>&\"'\\%{}|;:, \n\t\r\0\x01\x1b\x85\ud800\uffff", "]]>", "<!--", "&#0;", "&#x1;", "é"]
PIECES += ["<script>", "</text>", '" onload="', "%s", r"\N", r"\l", "<table>", "<tr>", "<td>", "x"]
PIECES += ["<b>", "</td>", "<br/>", '<td href="', '<font face="', '">', "<img/>", "<hr/>", "<vr/>"]
PIECES += ["0", "-1", "1e999", "nan", "red", "filled", "record", "true", "."]
TEXT = st.builds(
    lambda kind, pieces: kind("".join(pieces)),
    st.sampled_from([str, Escaped, Html]),
    st.lists(st.sampled_from(PIECES), max_size=8),
)
KEYS = [
    "label",
    "xlabel",
    "headlabel",
    "tooltip",
    "URL",
    "target",
    "id",
    "class",
    "fontname",
    "fontsize",
    "fontcolor",
    "color",
    "fillcolor",
    "bgcolor",
    "colorscheme",
    "style",
    "shape",
    "arrowhead",
    "arrowsize",
    "penwidth",
    "peripheries",
    "sides",
    "margin",
    "pad",
    "size",
    "dpi",
    "gradientangle",
    "image",
    "fixedsize",
]
ATTRS = st.dictionaries(st.sampled_from(KEYS), TEXT, max_size=5)


@settings(max_examples=250)
@given(TEXT, ATTRS, ATTRS, ATTRS, ATTRS)
def test_no_value_breaks_the_markup(name, of_graph, of_cluster, of_node, of_edge):
    graph = Graph(name=name, attrs=of_graph)
    graph.add_node(name, **of_node)
    graph.add_edge(name, "b", **of_edge)
    graph.subgraphs.append(Subgraph(name, of_cluster, [name], is_cluster=True))
    drawing = layerdraw.layout(graph, effort="fast")
    root = parsed(drawing.render(theme="auto"))
    assert {element.tag for element in root.iter()} <= OUR_TAGS
    assert not root.xpath("//@*[starts-with(name(), 'on')]")
    areas = etree.fromstring(drawing.render("cmapx"))
    assert {element.tag for element in areas.iter()} <= {"map", "area"}
    assert not areas.xpath("//@*[starts-with(name(), 'on')]")


def test_markup_in_text_is_shown_as_written():
    graph = Graph()
    graph.add_node("a", label='<script>alert("&")</script>\x07')
    assert texts(parsed(layerdraw.layout(graph).render())) == ['<script>alert("&")</script>']


@pytest.mark.parametrize("format", ["svg", "cmapx"])
@pytest.mark.parametrize(
    "url",
    [
        "javascript:run()",
        " JaVa\tScript:run()",
        "java\x01script:run()",
        "&#106;avascript:run()",
        "vbscript:run()",
        "data:text/html,run()",
        Escaped(r"\N:run()"),
    ],
)
def test_a_script_link_is_dropped_with_a_warning(url, format):
    graph = Graph()
    graph.add_node("javascript", URL=url)
    if type(url) is str:
        graph.add_edge("a", "b", href=url)
        graph.add_node("c", label=Html(f'<table><tr><td href="{url}">x</td></tr></table>'))
    drawing = layerdraw.layout(graph)
    with pytest.warns(layerdraw.LayerdrawWarning, match="script"):
        assert b"run()" not in drawing.render(format)


@pytest.fixture
def folders(tmp_path):
    own, other = tmp_path / "own", tmp_path / "own-other"
    for folder in (own, other):
        folder.mkdir()
        (folder / "red.png").write_bytes(png(40, 20))
    (own / "link.png").symlink_to(other / "red.png")
    (own / "notes.png").write_text("not a picture")
    return own, other


def drawn(folder, statements, **options):
    (folder / "in.dot").write_text(f"digraph {{ {statements} }}")
    return layerdraw.layout(layerdraw.read(folder / "in.dot", **options))


def test_an_image_beside_the_input_is_embedded_once(folders):
    cell = '<table><tr><td><img src="red.png"/></td></tr></table>'
    drawing = drawn(folders[0], f'a [image="red.png", label=""]; b [label=<{cell}>]')
    root = parsed(drawing.render())
    [image] = root.iter("image")
    assert base64.b64decode(image.get("href").partition(",")[2]) == png(40, 20)
    assert len(root.findall(".//use")) == 2
    picture = bitmap(drawing.render("png"))
    for node in drawing.nodes.values():
        assert picture.getpixel((node.x * 4 / 3, node.y * 4 / 3)) == (255, 0, 0, 255)


@pytest.mark.parametrize(
    "name", ["../own-other/red.png", "{other}/red.png", "link.png", "notes.png", "missing.png"]
)
def test_other_files_are_not_read(folders, name):
    own, other = folders
    drawing = drawn(own, f'a [image="{name.format(other=other)}"]')
    assert "left out" in warnings_of(drawing.render)[0]
    assert b"<image" not in drawing.render()


def test_only_the_user_can_allow_another_folder(folders):
    own, other = folders
    (other / "blue.png").write_bytes(png(9, 9, "blue"))
    statements = f'imagepath="{other}"; a [image="blue.png"]'
    assert b"<image" not in drawn(own, statements).render()
    assert b"<image" in drawn(own, statements, image_dirs=[other]).render()


def test_escapes_cannot_multiply_a_label_without_end():
    graph = Graph()
    graph.add_node("n" * 100_000, label=Escaped(r"\N" * 100_000))
    with pytest.raises(layerdraw.InputError, match="escapes"):
        layerdraw.layout(graph)


@pytest.mark.parametrize("packages", ["site-packages", "dist-packages", "node_modules"])
def test_images_in_installed_packages_count_as_named(folders, tmp_path, packages):
    own, other = folders
    icons = tmp_path / packages / "icons"
    icons.mkdir(parents=True)
    (icons / "blue.png").write_bytes(png(9, 9, "blue"))
    (icons / "out.png").symlink_to(other / "red.png")
    (other / "in.png").symlink_to(icons / "blue.png")
    (other / packages).write_bytes(png(9, 9))
    allowed = [icons / "blue.png", other / "in.png"]
    refused = [icons / "out.png", icons / "../../own-other/red.png", other / packages]
    for path in allowed + refused:
        assert (b"<image" in drawn(own, f'a [image="{path}"]').render()) == (path in allowed)


@pytest.mark.parametrize(
    "label",
    ['"", image="missing.png"', '<<table border="0"><tr><td><img src="no"/></td></tr></table>>'],
)
def test_an_image_that_is_left_out_leaves_a_placeholder(folders, label):
    drawing = drawn(folders[0], f"a [shape=none, label={label}]")
    assert len(parsed(drawing.render()).xpath("//g[@class='node']/polyline")) == 2
    assert len(bitmap(drawing.render("png")).getcolors()) > 2
