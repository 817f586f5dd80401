"""Small inputs on which a program that calls dot once got a wrong result."""

import json
import re
from pathlib import Path

import pytest
from lxml import etree

from layerdraw import registry
from tests.render.support import TOOLTIP, groups, painted, parsed, texts, titled

CASES = Path(__file__).parents[1] / "cases" / "stand-in"


@pytest.fixture
def run(dot):
    def output(name, flags="-Tsvg"):
        status, out, err = dot(flags, (CASES / f"{name}.dot").read_text())
        assert (status, err) == (0, "")
        return parsed(out) if flags == "-Tsvg" else out

    return output


def test_an_escaped_bar_in_a_record_is_a_bar(run):
    node = titled(run("record-escaped-bar"), "a")
    assert texts(node) == ["C", "x : int | None", "f()"]
    assert len(node.findall("polyline")) == 2


def test_spaces_round_a_cells_text_keep_the_columns_apart(run):
    left, right = run("cell-spaces").iter("text")
    gap = float(right.get("x")) - float(left.get("x")) - float(left.get("textLength"))
    # Eight spaces of 0.278 em at 8 points, and two paddings.
    assert gap == pytest.approx(8 * 0.278 * 8 + 4, abs=0.5)


def test_a_newline_entity_breaks_the_line(run):
    root = run("newline-entity")
    assert texts(root) == ["one", "two"]
    assert root.find(".//a").get(TOOLTIP) == "first\nsecond"


def test_a_cluster_of_rank_source_keeps_its_layers(run):
    a, b, c = (float(node.get("cx")) for node in run("cluster-rank-source").iter("ellipse"))
    assert a < b < c


def test_a_cluster_with_no_colour_paints_nothing(run):
    root = run("invisible-cluster")
    assert painted(titled(root, "cluster_i")) == set()
    assert painted(titled(root, "cluster_o"))


def test_a_label_too_long_for_a_fixed_size_is_warned_of_and_shows_whole(dot):
    _, out, err = dot("-Tsvg", (CASES / "fixedsize-label-cut.dot").read_text())
    assert re.fullmatch("layerdraw-dot: warning: .*node 'a' is too small for its label\n", err)
    root = parsed(out)
    [text] = groups(root, "node")[-1].iter("text")
    x, half = float(text.get("x")), float(text.get("textLength")) / 2
    assert text.text == "orders-database-primary-eu-west"
    assert 0 <= x - half < x + half <= float(root.get("viewBox").split()[2])


def test_an_hsv_colour_stays_three_numbers_in_plain(run):
    assert b" ellipse 0.5 0.6 0.85 0.5 0.6 0.85\n" in run("plain-hsv", "-Tplain")


def test_a_link_with_no_tooltip_shows_its_label(run):
    areas = etree.fromstring(run("default-tooltip", "-Tcmapx"))
    titles = {area.get("id"): area.get("title") for area in areas}
    assert titles == {"edge1": "L", "edge1-label": "L", "clust1": "X"}
    assert [link.get(TOOLTIP) for link in run("default-tooltip").iter("a")] == ["X", "L", "L"]


def test_nodes_are_children_of_the_graphs_group(run):
    assert len(run("ab").xpath("/svg/g[@id='graph0']/g[@class='node']")) == 2


@pytest.mark.parametrize("format", ["json0", "json", "xdot_json", "xdot"])
def test_the_box_starts_at_the_origin(run, format):
    [box] = re.findall(r'bb"?[=:] ?"([^"]*)', run("ab", f"-T{format}").decode())
    page = run("ab").get("viewBox").split()
    assert [*map(float, re.split("[ ,]", box))] == [*map(float, page)]


def test_dot_json_has_no_layout(run):
    described = json.loads(run("default-tooltip", "-Tdot_json"))
    everything = [described, *described["objects"], *described["edges"]]
    assert [each.get("name") for each in everything[1:]] == ["cluster_x", "a", "b", None]
    assert {"bb", "pos", "lp", "width", "layout"}.isdisjoint(key for e in everything for key in e)


def test_an_unknown_format_is_refused_in_dots_words_with_all_the_formats(dot):
    status, out, err = dot("-T?")
    opening, _, listed = err.partition("Use one of: ")
    assert (status, out, opening) == (2, b"", 'Format: "?" not recognized. ')
    assert {*registry.DRAWING_WRITERS, "json0", "svgz", "canon", "jpeg", "ps"} < {*listed.split()}
    assert [name for name in listed.split() if dot(f"-T{name} in.gv")[0]] == []
