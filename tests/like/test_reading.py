"""Earlier drawings in every format, from this program and from others."""

import re
from pathlib import Path

import pygraphviz
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import InputError, LayerdrawWarning, layout
from layerdraw.options import LayoutOptions
from layerdraw.styles.common.previous import Previous
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.like.recovery import recover
from layerdraw_formats.previous.reader import read
from tests.hierarchy.mixes import FEATURES, mixed_graph
from tests.like.support import FORMATS, graph, placed, rows, saved
from tests.support.edits import centres

CASES = Path(__file__).parents[1] / "cases" / "like"
TANGLE = "a -> {b c d}; b -> {e f}; c -> {e g}; d -> f; a -> g; a -> h; {e f g} -> h; i -> g"


@pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
@pytest.mark.parametrize("format", [*FORMATS, "html"])
@settings(max_examples=15)
@given(seed=st.integers(0, 10**6), features=st.sets(st.sampled_from(FEATURES)))
def test_every_format_gives_back_the_drawing(tmp_path, format, seed, features):
    source = mixed_graph(seed, features)
    for owner in (*source.nodes.values(), *source.edges)[::5]:
        owner.attrs["style"] = "invis"
    drawing = layout(source, "hierarchy", effort="fast", reduce=seed % 2 == 1)
    found = read(saved(drawing, tmp_path, format), source)
    scene = Scene(source, LayoutOptions())
    assert recover(found, scene).matches(recover(Previous.of(drawing), scene))


@pytest.mark.parametrize("format", ["dot", "xdot", "svg"])
@pytest.mark.parametrize("direction", ["TB", "LR", "BT", "RL"])
def test_the_picture_of_dot_is_kept(tmp_path, direction, format):
    text = f"digraph {{ rankdir={direction}; {TANGLE} }}"
    peer = pygraphviz.AGraph(text)
    peer.layout("dot")
    peer.draw(path := tmp_path / f"peer.{format}", format, prog="dot")
    layers = {}
    for node in peer:
        x, y = map(float, node.attr["pos"].split(","))
        across, along = {"TB": (-y, x), "BT": (y, x), "LR": (x, -y), "RL": (-x, -y)}[direction]
        layers.setdefault(round(across), []).append((along, str(node)))
    expected = [" ".join(id for _, id in sorted(layers[at])) for at in sorted(layers)]
    assert rows(layout(graph(text), like=path)) == expected
    assert rows(layout(graph(text), like=path, direction="TB")) == expected


@pytest.mark.parametrize("scale", [1, 0.01])
def test_positions_of_nodes_alone_will_do(tmp_path, scale):
    wanted = ["a i", "d c b", "f g e", "h"]
    text = re.sub(r"-?\d+", lambda found: str(int(found[0]) * scale), placed(*wanted))
    (path := tmp_path / "nodes.dot").write_text(text)
    assert rows(layout(graph(TANGLE), like=path)) == wanted


def test_the_svg_of_the_first_release_is_read():
    drawing = layout(graph("c -> {e d}; a -> {c b}; a -> e"), like=CASES / "first-release.svg")
    assert rows(drawing) == ["a", "b c", "d e"]


def test_a_yed_file_is_matched_by_its_labels():
    drawing = layout(graph("top -> {one two three}"), like=CASES / "yed.graphml")
    assert rows(drawing) == ["top", "three one two"]


def test_a_node_dragged_in_an_editor_stays_there(tmp_path):
    source = graph("a -> {b c d}")
    path = saved(layout(source), tmp_path, "svg")
    path.write_text(path.read_text().replace('id="node2"', 'transform="translate(300)" id="node2"'))
    assert rows(layout(source, like=path)) == ["a", "c d b"]
    path = saved(layout(source), tmp_path, "graphml")
    text = re.sub(
        r'(<node id="b">.*?Geometry x=)"[\d.]+"', r'\1"400"', path.read_text(), flags=re.S
    )
    path.write_text(text)
    assert rows(layout(source, like=path)) == ["a", "c d b"]


@pytest.mark.parametrize("format", FORMATS)
def test_awkward_ids_are_matched(tmp_path, format):
    ids = '"a->b"', '"a:b"', '"x--y"', '"<&>"', '"New York"', '"日本"', '""'
    source = graph(f"a -> {{ {' '.join(ids)} }} -> b; a -> b")
    drawing = layout(source)
    found = read(saved(drawing, tmp_path, format), source)
    assert found.centres.keys() == source.nodes.keys()
    assert len(found.edges) == len(source.edges)


def test_the_graph_of_a_drawing_may_have_been_edited_since():
    source = graph(TANGLE)
    drawing = layout(source)
    untouched = Previous.of(drawing)
    del source.edges[0]
    source.edges.reverse()
    source.add_edge("h", "new")
    assert Previous.of(drawing) == untouched


def test_no_node_in_common_gives_a_warning_and_a_fresh_layout():
    with pytest.warns(LayerdrawWarning, match="no node in common"):
        drawing = layout(graph(TANGLE), like=layout(graph("x -> y")))
    assert centres(drawing) == centres(layout(graph(TANGLE)))


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("p.dot", "digraph { a -> b }", "p.dot: its nodes have no positions"),
        ("p.dot", 'digraph {\na [pos="left"] }', "p.dot:2: the pos of node 'a' must be x,y"),
        ("p.dot", 'digraph { a [pos="nan,1"] }', "p.dot: a position is not a number"),
        ("p.svg", '<svg>\n<g class="graph"><g class="node">', "p.svg:2: the file ends before"),
        ("p.svg", '<svg>\n<g class="graph"></svg>', "p.svg:2: not well-formed SVG"),
        ("p.svg", "<svg><circle/></svg>", "p.svg: this picture was not drawn by"),
        ("p.svg", "", "p.svg:1: the file is empty"),
        ("p.json", '{"nodes": [', "p.json:1: not valid JSON"),
        ("p.png", "\x89PNG", "p.png: a PNG picture does not name its nodes"),
    ],
)
def test_an_unreadable_drawing_is_refused(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=message):
        layout(graph("a -> b"), like=tmp_path / name)


def test_like_takes_only_a_drawing_or_a_path():
    with pytest.raises(InputError, match="a Drawing or a path, not Graph"):
        layout(graph("a -> b"), like=graph("a -> b"))
