"""The SVG's structure, themes and page."""

import re

import pytest

import layerdraw
from layerdraw.appearance.theme import contrast
from tests.render.support import HREF, SAMPLES, TOOLTIP, draw, groups, parsed, svg_of, texts, titled


@pytest.mark.parametrize("name", ["services", "schema", "blocks", "states"])
def test_samples_draw_whole_and_without_a_warning(name, recwarn):
    graph = layerdraw.read(SAMPLES / f"{name}.dot")
    drawing = layerdraw.layout(graph, effort="fast")
    root = parsed(drawing.render())
    assert [g.findtext("title") for g in groups(root, "node")] == list(graph.nodes)
    assert len(groups(root, "edge")) == len(graph.edges)
    assert len(groups(root, "cluster")) == len(drawing.clusters)
    assert not recwarn.list


def test_nodes_and_edges_are_where_the_drawing_says():
    drawing = draw("digraph { a -> b; a -> c }")
    root = parsed(drawing.render())
    view = [float(number) for number in root.get("viewBox").split()]
    assert view == [0, 0, drawing.width, drawing.height]
    for id, node in drawing.nodes.items():
        ellipse = titled(root, id).find("ellipse")
        found = [float(ellipse.get(key)) for key in ("cx", "cy", "rx", "ry")]
        expected = [node.x, node.y - drawing.height, node.width / 2, node.height / 2]
        assert found == pytest.approx(expected, abs=0.01)
    start = re.match(r"M([\d.]+),(-[\d.]+)C", titled(root, "a->c").find("path").get("d"))
    x, y = drawing.edges[1].curve[0]
    assert tuple(map(float, start.groups())) == pytest.approx((x, y - drawing.height))


def test_a_rounded_outline_closes_and_spans_its_node():
    drawing = draw('digraph { a [shape=box, style=rounded, label="some words"] }')
    data = titled(parsed(drawing.render()), "a").find("path").get("d")
    pairs = [complex(*map(float, pair.split(","))) for pair in re.split("[C ]", data[1:])]
    ends = [end + drawing.height * 1j for end in pairs[::3]]
    node = drawing.nodes["a"]
    assert abs(ends[0] - ends[-1]) < 1e-6
    assert min(end.real for end in ends) == pytest.approx(node.x - node.width / 2, abs=0.01)
    assert max(end.imag for end in ends) == pytest.approx(node.y + node.height / 2, abs=0.01)


def test_ids_and_classes():
    root = svg_of(
        r'digraph G { id=pic; a [id="n_\N", class="hot big"]; b; a -> b [class=slow];'
        "subgraph cluster_x { b } }"
    )
    assert root.find("g").get("id") == "pic"
    assert dict(titled(root, "a").attrib) == {"id": "n_a", "class": "node hot big"}
    assert dict(titled(root, "a->b").attrib) == {"id": "pic_edge1", "class": "edge slow"}
    assert titled(root, "cluster_x").get("id") == "pic_clust1"


def test_ids_stay_unique():
    ids = svg_of("digraph { node [id=same]; a; b; c [id=graph0]; d [id=edge1]; a -> b }").xpath(
        "//@id"
    )
    assert len(ids) == len(set(ids)) == 6


def test_invisible_elements_are_left_out():
    root = svg_of(
        "digraph { a -> b [style=invis, label=x]; b [style=invis];"
        "subgraph cluster_c { style=invis; label=y; a } }"
    )
    assert texts(root) == ["a"]
    assert not groups(root, "edge") + groups(root, "cluster")


def test_an_empty_graph():
    assert not groups(svg_of("digraph {}"), "node")


def painted_order(root):
    return [g.findtext("title") for g in root.xpath("//g[@id!='graph0']")]


def test_edges_lie_under_nodes_unless_they_end_inside_one():
    root = svg_of('digraph { b [shape=record, label="x|{y|<p>z|w}|v"]; a -> b:p; a -> c }')
    assert painted_order(root) == ["a->c", "b", "a", "c", "a->b"]
    assert painted_order(svg_of("digraph { outputorder=nodesfirst; a -> b }"))[-1] == "a->b"


def test_a_crossed_title_is_lifted_over_the_edges_on_a_plate():
    drawing = draw("digraph { x -> a; subgraph cluster_c { label=title; bgcolor=yellow; a } }")
    cluster, (x, _) = drawing.clusters[0], drawing.edges[0].curve[-1]
    cluster.label = x + 100, cluster.label[1]
    assert texts(groups(parsed(drawing.render()), "cluster")[0]) == ["title"]
    cluster.label = x, cluster.label[1]
    root = parsed(drawing.render())
    [title] = groups(root, "cluster-title")
    assert title.getnext() is None
    assert title.find("path").get("fill") == "#ffff00"
    assert texts(root).count("title") == 1


def test_a_crossed_edge_label_is_painted_last():
    drawing = draw("digraph { a -> b [label=word]; c -> d }")
    (ax, ay), (bx, by) = drawing.edges[1].curve[0], drawing.edges[1].curve[-1]
    drawing.edges[0].labels["label"] = (ax + bx) / 2, (ay + by) / 2
    root = parsed(drawing.render())
    assert painted_order(root)[-1] == "a->b"
    assert titled(root, "a->b").find("text").getprevious().get("fill") == "#ffffff"


def test_links_and_tooltips():
    root = svg_of(
        r'digraph { a [URL="/doc/\N.html?x=1&y=2", target=_top]; b [tooltip="two\nlines"];'
        'a -> b [href="e.html", label=x, labelURL="l.html"];'
        'subgraph cluster_c { URL="c.html"; b } }'
    )
    link = titled(root, "a").find(".//a")
    assert (link.get(HREF), link.get("target")) == ("/doc/a.html?x=1&y=2", "_top")
    assert link.get(TOOLTIP) == "a"
    assert titled(root, "b").find("g/a").get(TOOLTIP) == "two\nlines"
    assert [a.get(HREF) for a in titled(root, "a->b").iter("a")] == ["e.html", "l.html"]
    assert titled(root, "cluster_c").find(".//a").get(HREF) == "c.html"


@pytest.mark.parametrize("theme", ["light", "dark"])
@pytest.mark.parametrize("fill", ["", "white", "black", "navy", "yellow", "gray50", "red"])
def test_text_reads_well_on_any_fill(theme, fill):
    look = f"[style=filled, fillcolor={fill}]" if fill else ""
    node = titled(svg_of(f"digraph {{ a {look} }}", theme), "a")
    assert contrast(node.find("text").get("fill"), node.find("ellipse").get("fill")) >= 4.5


def test_the_dark_theme_lightens_dark_lines_but_not_on_the_users_own_background():
    def stroke(attrs, theme):
        root = svg_of(f"digraph {{ {attrs} a -> b [color=navy] }}", theme)
        return titled(root, "a->b").find("path").get("stroke")

    paper = svg_of("digraph {}", "dark").find("g/polygon").get("fill")
    assert contrast(stroke("", "dark"), paper) >= 4.5
    assert stroke("", "light") == stroke("bgcolor=white;", "dark") == "#000080"


def test_auto_is_light_until_its_rules_make_it_dark():
    drawing = layerdraw.layout(layerdraw.read(SAMPLES / "services.dot"), effort="fast")
    light, dark, auto = (parsed(drawing.render(theme=t)) for t in ("light", "dark", "auto"))
    rules = dict(re.findall(r"\.layerdraw-auto \.(\w+)\{(.*?)}", auto.findtext("defs/style")))
    auto.remove(auto.find("defs"))
    for by_day, by_night, both in zip(light.iter(), dark.iter(), auto.iter(), strict=True):
        declared = ";".join(rules.get(name, "") for name in both.get("class", "").split())
        overridden = dict(pair.split(":") for pair in declared.split(";") if pair)
        for key in ("fill", "stroke", "fill-opacity"):
            assert both.get(key) == by_day.get(key)
            assert overridden.get(key, both.get(key)) == by_night.get(key)


@pytest.mark.parametrize(
    ("attrs", "size"),
    [
        ("", (160, 88)),
        ('size="10,10"', (160, 88)),
        ('size="1,1"', (72, 40)),
        ('size="4,4!"', (288, 158)),
        ("rotate=90", (88, 160)),
        ("pad=1", (288, 216)),
        ('margin="1,0.5"', (304, 160)),
        ('size="1,1"; margin=1', (216, 184)),
        ("dpi=144", (320, 176)),
    ],
)
def test_page_size(attrs, size):
    root = svg_of(f"digraph {{ {attrs} a [shape=box, width=2, height=1] }}")
    assert (root.get("width"), root.get("height")) == tuple(f"{side}pt" for side in size)


def test_a_transparent_page_has_no_background():
    assert svg_of("digraph { bgcolor=transparent; a }").find("g/polygon") is None
