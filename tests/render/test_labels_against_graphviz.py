"""Generated labels have the text, the lines and the fields that the bundled Graphviz gives them."""

import json
from itertools import groupby

import pygraphviz
from hypothesis import example, given, settings
from hypothesis import strategies as st

from layerdraw import appearance
from layerdraw.appearance.forms import form_of
from layerdraw.appearance.labels import label_of
from layerdraw.appearance.nodes import node_label
from layerdraw.appearance.records import Field, Record
from layerdraw.files import Source
from layerdraw.reading import read_all
from tests.render.support import parsed, svg_of

WORDS = ["a", "bc", "é", "日", " ", "  ", "-", ";", "#", "'", "%"]
REFERENCES = ["&amp;", "&lt;", "&gt;", "&quot;", "&#65;", "&#x42;", "&euro;", "&lang;", "&amp;lt;"]
REFERENCES += ["&#10;", "&#32;", "&#124;", "&apos;"]
NAMES = [r"\N", r"\G"]
ESCAPES = [r"\n", r"\l", r"\r", r"\\", r"\q", r"\"", r"\|", r"\{", r"\}", r"\<", r"\>", "\\ "]
PLAIN = [*WORDS, *REFERENCES, *NAMES, *ESCAPES, "\n", "&", "&nothing;", "&#92;n", r"\T", r"\H"]
MARKED_UP = [*WORDS, *REFERENCES, *NAMES, "\n", "\t", "\n  ", r"\n", r"\\a", '"', "<!-- c -->"]
BREAKS = ["<br/>", '<BR ALIGN="LEFT"/>', "<br align='right' />"]
SPANS = ["<b>%s</b>", "<I>%s</I>", '<font color="red">%s</font>', "<u>%s</u>"]
NODE_NAMES = st.sampled_from(["n", "x|y", "{p}", "<q>", r"two\nlines", "s  t"])


def runs(pieces, size=6):
    return st.lists(st.sampled_from(pieces), max_size=size).map("".join)


def opened(pieces, size=6):
    """Graphviz 14 can crash on an empty first line, so something comes first."""
    return st.builds(str.__add__, st.sampled_from(["x", " x", "\\ x"]), runs(pieces, size))


def records(field):
    def row(parts):
        return st.lists(parts, min_size=1, max_size=3).map("|".join)

    return row(st.recursive(field, lambda inner: row(inner).map(" {%s} ".__mod__), max_leaves=4))


def markup(pieces):
    """Graphviz refuses a span or a label with nothing in it."""
    span = st.builds(lambda tag, words: tag % f"{words}x", st.sampled_from(SPANS), runs(pieces, 3))
    parts = st.lists(st.one_of(runs(pieces + BREAKS, 4), span), max_size=3)
    return st.builds(lambda a, b: "".join([*a, "y", *b]), parts, parts)


def lines(root):
    """The visible lines in the order of painting. Runs on one baseline that abut make one."""
    found = []
    for _, texts in groupby(root.iter("text"), lambda text: text.get("y")):
        # Graphviz writes all but the first of several spaces as no-break spaces.
        found.append("".join(text.text or "" for text in texts).replace("\xa0", " "))
    return [line for line in found if line.strip()]


def by_graphviz(text, format):
    return pygraphviz.AGraph(string=text).draw(format=format, prog="dot")


def words_by_graphviz(text):
    """Each piece of text with its alignment."""
    root = parsed(by_graphviz(text, "svg"))
    found = [(t.text or "", t.get("text-anchor")) for t in root.iter("text")]
    return [(words.replace("\xa0", " "), anchor) for words, anchor in found if words.strip()]


def words_of(text):
    return [(t.text, t.get("text-anchor")) for t in svg_of(text).iter("text")]


def graph_of(text):
    return read_all(Source(text))[0]


def fields(label):
    if isinstance(label, Record):
        return [field for part in label.parts for field in fields(part)]
    assert isinstance(label, Field)
    return [label]


def rects_by_graphviz(text):
    return json.loads(by_graphviz(text, "json0"), strict=False)["objects"][0]["rects"].split()


def full_lines(block):
    """With the spaces that are measured but not painted."""
    return [line for line in block.plain().split("\n") if line.strip()]


@settings(max_examples=120)
@given(
    NODE_NAMES,
    opened([*PLAIN, r"\E", r"\L", "|", "<", "{"], 8),
    st.sampled_from(['"%s" [label="%s"]', 'node [label=""]; "%s" -> h [label="%s"]']),
)
@example("n", "one&#10;two", '"%s" [label="%s"]')
def test_plain_labels(name, label, statement):
    text = f"digraph G {{ {statement % (name, label)} }}"
    assert words_of(text) == words_by_graphviz(text)


@settings(max_examples=120)
@given(
    NODE_NAMES,
    records(st.builds(str.__add__, st.sampled_from(["", "<p> "]), opened(PLAIN) | st.just(" "))),
)
@example("x|y", r"\N")
def test_record_labels(name, label):
    text = f'digraph G {{ "{name}" [shape=record, label="{label}"] }}'
    ours, theirs = words_of(text), words_by_graphviz(text)
    if "\\ " in label:
        # Graphviz then keeps a last space in any later field that has one at the same offset.
        ours, theirs = ([(words.rstrip(), at) for words, at in each] for each in (ours, theirs))
    assert ours == theirs
    graph = graph_of(text)
    [node] = graph.nodes.values()
    record = node_label(graph, node, form_of(node.attrs), False)
    assert len(fields(record)) == len(rects_by_graphviz(text))


@settings(max_examples=80)
@given(markup(MARKED_UP), st.sampled_from(["%s", "<table>\n <tr> <td>%s</td></tr> </table>"]))
def test_html_labels(label, frame):
    text = f"digraph G {{ n [label=<{frame % label}>] }}"
    graph = graph_of(text)
    found = appearance.plain_label(graph, graph.nodes["n"]).split("\n")
    assert [line for line in found if line.strip()] == lines(parsed(by_graphviz(text, "svg")))


@settings(max_examples=60)
@given(records(markup([*MARKED_UP, r"\|", r"\{", r"\}"])))
@example(r'{C|x : int \| None<br ALIGN="LEFT"/>|f()<br ALIGN="LEFT"/>}')
def test_html_record_labels(label):
    text = f"digraph G {{ n [shape=record, label=<{label}>] }}"
    graph = graph_of(text)
    node = graph.nodes["n"]
    ours = fields(node_label(graph, node, form_of(node.attrs), False))
    assert len(ours) == len(rects_by_graphviz(text))
    found = [line for field in ours for line in full_lines(field.text)]
    theirs = lines(parsed(by_graphviz(text, "svg")))
    if len(ours) > 1:
        # Fields side by side share baselines, so only the run of the text can be compared.
        found, theirs = ("".join(each).replace(" ", "") for each in (found, theirs))
    assert found == theirs


@settings(max_examples=60)
@given(
    st.one_of(
        runs(["a", " ", r"\n", r"\l", "\n", "&#10;"]).map('"y%s"'.__mod__),
        runs(["a", " ", "\n", "<br/> "]).map("<y%s>".__mod__),
    )
)
def test_blank_lines_count(label):
    def height(label):
        peer = pygraphviz.AGraph(string=f"graph {{ n [shape=plain, label={label}] }}")
        peer.layout("dot")
        return float(peer.get_node("n").attr["height"])

    graph = graph_of(f"graph {{ n [label={label}] }}")
    count = len(label_of(graph, graph.nodes["n"]).lines)
    # Graphviz makes an empty line a little lower than a full one.
    assert count - 0.35 * count - 0.01 < height(label) / height('"y"') < count + 0.01
