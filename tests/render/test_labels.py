"""Escapes, markup and fonts."""

import pytest

from layerdraw import Graph, layout
from layerdraw.appearance.fonts import Font, text_width
from tests.render.support import TOOLTIP, parsed, svg_of, texts, titled, warnings_of


@pytest.mark.parametrize(
    ("label", "lines"),
    [
        (r'"one\ntwo"', ["one", "two"]),
        (r'"\N of \G"', ["a of G"]),
        (r'"back\\slash \\N"', [r"back\slash \N"]),
        (r'"say \"hi\""', ['say "hi"']),
        ('"&lt;&amp;&#233;&euro;&nothing;"', ["<&é€&nothing;"]),
        ('"<b>not bold</b>"', ["<b>not bold</b>"]),
        ('"100% {0} %s"', ["100% {0} %s"]),
        ("<one<br/>two &amp; \\N>", ["one", "two & a"]),
        ('""', []),
    ],
)
def test_node_labels(label, lines):
    assert texts(svg_of(f"digraph G {{ a [label={label}] }}")) == lines


def test_edge_escapes():
    edge = titled(svg_of(r'digraph { a -> b [label="\T \H \E", tooltip="\L!"] }'), "a->b")
    assert texts(edge) == ["a b a->b"]
    assert edge.find("g/a").get(TOOLTIP) == "a b a->b!"


def test_text_from_python_is_literal():
    graph = Graph()
    graph.add_node("a", label=r"C:\new\Names &amp;")
    assert texts(parsed(layout(graph).render())) == [r"C:\new\Names &amp;"]


def test_lines_are_justified():
    root = svg_of(r'digraph { a [shape=box, label="l\lr\rthe middle line\n"] }')
    left, right, middle = root.iter("text")
    assert [t.get("text-anchor") for t in (left, right, middle)] == ["start", "end", "middle"]
    assert float(left.get("x")) < float(middle.get("x")) < float(right.get("x"))


def test_every_kind_of_label_is_drawn():
    root = svg_of(
        "digraph { label=graph_; subgraph cluster_c { label=cluster; a [xlabel=beside] }"
        "a -> b [label=middle, xlabel=extra, headlabel=head, taillabel=tail, labelfontsize=9] }"
    )
    sizes = {text.text: text.get("font-size") for text in root.iter("text")}
    plain = dict.fromkeys(("graph_", "cluster", "a", "b", "beside", "middle", "extra"), "14.00")
    assert sizes == plain | {"head": "9.00", "tail": "9.00"}


def test_markup_sets_fonts():
    label = '<b>b</b><i>i</i><u>u</u>n<sub>s</sub><font color="red" point-size="20">f</font>'
    found = {text.text: text for text in svg_of(f"digraph {{ a [label=<{label}>] }}").iter("text")}
    assert found["b"].get("font-weight") == "bold"
    assert found["i"].get("font-style") == "italic"
    assert found["u"].get("text-decoration") == "underline"
    assert float(found["s"].get("y")) > float(found["n"].get("y"))
    assert (found["f"].get("fill"), found["f"].get("font-size")) == ("#ff0000", "20.00")
    places = [float(text.get("x")) for text in found.values()]
    assert places == sorted(set(places))


def test_an_unknown_tag_is_passed_over_with_a_warning():
    [warning] = set(warnings_of(svg_of, "digraph { a [label=<<blink>x</blink>>] }"))
    assert "<blink>" in warning


@pytest.mark.parametrize(
    ("name", "family", "weight"),
    [
        ("Times-Bold", "Times,", "bold"),
        ("Fira Sans", "'Fira Sans',Helvetica,", None),
        ("Courier", "'Courier New',", None),
    ],
)
def test_font_names(name, family, weight):
    text = svg_of(f'digraph {{ a [fontname="{name}"] }}').find(".//text")
    assert text.get("font-family").startswith(family)
    assert text.get("font-weight") == weight


@pytest.mark.parametrize(
    ("text", "name", "ems"),
    [
        # From Adobe's published metrics of the core PostScript fonts.
        ("Hello", "Helvetica", 2.278),
        ("Hello", "Helvetica-Bold", 2.445),
        ("Hello", "Times-Roman", 2.222),
        ("Hello", "Courier", 3),
        ("日本語", "Helvetica", 3),
        ("e\u0301", "Helvetica", 0.556),
    ],
)
def test_widths(text, name, ems):
    assert text_width(text, Font(name, 10)) == pytest.approx(ems * 10, abs=0.03)
