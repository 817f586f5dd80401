import math

import networkx
import pytest

from layerdraw import Graph, InputError, LayerdrawWarning, layout
from tests.support.formats import labels, pairs, parse, write


@pytest.mark.parametrize(
    ("first", "second"),
    [("0", "1"), ('"a"', '"b c"'), ("-1", "-2"), ("n1", "n_2"), ("9" * 5000, "9" * 30)],
    ids=["plain", "quoted", "negative", "bare", "huge"],
)
def test_ids(first, second):
    edge = f"edge [ source {first} target {second} ]"
    graph = parse(f"graph [ {edge} node [ id {first} ] node [ id {second} ] {edge} ]")
    assert pairs(graph) == [(first.strip('"'), second.strip('"'))] * 2
    assert not graph.directed


def test_one_number_in_several_spellings():
    graph = parse('graph [ node [ id 7 ] edge [ source "7" target 007.0 ] ]')
    assert pairs(graph) == [("7", "7")]


def test_labels():
    values = ['"x"', '"x"', "1.50", "word", '"&eacute;&#233;é &amp;lt; R&D"', '"two\nlines"']
    values += [r'"say \"hi\" now"', '"C:\\"', '"# [x]"']
    nodes = "".join(f"node [ id {at} label {value} ]\n" for at, value in enumerate(values))
    assert labels(parse(f"graph [ {nodes} node [ id 99 ] ]")) == [
        *("x", "x", "1.50", "word", "ééé &lt; R&D", "two\nlines"),
        *('say "hi" now', "C:\\", "# [x]", "99"),
    ]


@pytest.mark.parametrize(
    ("line", "attrs"),
    [
        ("label New York", {"label": "New York"}),
        ("label New York City", {"label": "New York City"}),
        ("label Route 66", {"label": "Route 66"}),
        ("label a kind b", {"label": "a", "kind": "b"}),
        ("label a Size 2", {"label": "a", "Size": 2}),
        ('label a kind\n"b"', {"label": "a", "kind": "b"}),
    ],
)
def test_bare_words(line, attrs):
    assert parse(f"graph [\n node [\n {line}\n id 1\n ]\n]").nodes["1"].attrs == attrs


def test_a_header_of_free_text_is_skipped_with_a_warning():
    with pytest.warns(LayerdrawWarning, match="in:3: what comes before the graph"):
        assert list(parse("Exported by Foo v1.2, 2020\n\ngraph [ node [ id 1 ] ]").nodes) == ["1"]


def test_header_comments_numbers_and_lists():
    graph = parse(
        '# made by hand\nCreator "me"\nVersion 2.2\nmeta [ a 1 ]\nGraph # the graph\n[\n'
        "node[id 1 a 1e3 b -2.5E-2 c NaN d -Inf e +INF # note\n f\n3 g 1_0 t 1 t 2 p[q 5]]\n"
        "directed 1]"
    )
    attrs = graph.nodes["1"].attrs
    assert math.isnan(attrs.pop("c"))
    expected = {"a": 1000.0, "b": -0.025, "d": -math.inf, "e": math.inf, "f": 3, "g": "1_0"}
    assert attrs == expected | {"t": "1, 2", "p.q": 5}
    assert graph.directed


def test_yed_graphics_and_groups():
    graph = parse(
        """Creator "yFiles" graph [ hierarchic 1 label "" directed 1
        node [ id 0 label "A" gid 2 graphics [ x 5.0 y 9.0 w 300.0 type "hexagon" fill "#FFCC00" ]
               LabelGraphics [ text "A" fontSize 20 ] ]
        node [ id 1 label "Empty" isGroup 1 ]
        node [ id 2 label "Inner" isGroup 1 gid 3 ] node [ id 3 label "Outer" isGroup 1 ]
        edge [ source 1 target 2
               graphics [ fill "#FF0000" Line [ point [ x 1 ] point [ x 2 ] ] ] ]]"""
    )
    assert labels(graph) == ["A", "Empty"]
    assert graph.nodes["0"].attrs == {
        **{"label": "A", "x": 5.0, "y": 9.0, "shape": "hexagon", "fontsize": "20"},
        **{"fillcolor": "#ffcc00", "style": "filled"},
    }
    nesting = [(group.attrs["label"], group.nodes) for group, _ in graph.walk_subgraphs()]
    assert nesting == [("Outer", []), ("Inner", ["0"])]
    assert graph.edges[0].attrs == {"color": "#ff0000", "dir": "none", "lhead": "2"}
    assert graph.attrs == {"compound": True}


def test_cytoscape_graphics():
    graph = parse(
        """Creator "Cytoscape" graph [
        node [ root_index -1 id -1 name "p53"
               graphics [ type "ROUND_RECTANGLE" outline_width 3.0 ] ]
        edge [ source -1 target -1 graphics [ type "line" source_arrow 0 target_arrow 3 ] ] ]"""
    )
    expected = {"name": "p53", "label": "p53", "shape": "box", "style": "rounded", "penwidth": "3"}
    assert graph.nodes["-1"].attrs == expected
    assert graph.edges[0].attrs["dir"] == "forward"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("graph [\n node [ id 1 ]\n node [\n id", 4, "'[' of line 3"),
        ('graph [\n node [ id 1 label "x ]\n]', 2, "no closing quote"),
        ("graph [\n node [ id 1 label New York ]\n]", 2, "in quotes"),
        ("graph [\n node [ id 1\n node [ id 2 ] ]", 3, "']' missing"),
        ('graph [\n node [ id 1 label "A "B" C" ] ]', 2, "written &quot;"),
        ("graph [ ]\n]", 2, "closes nothing"),
        ("graph [ node [ id 1 ]\n edge [ source 1 target 2 ] ]", 2, "names the node '2'"),
        ('graph [ node [ id 1 label "a" ]\n node [ id 1 label "b" ] ]', 2, "two different"),
        ("graph [ node [ id 1 gid 2 ] node [ id 2 gid 1 ] ]", 1, "inside each other"),
        ('Creator "me"', 1, "holds no `graph"),
    ],
)
def test_faults_are_named(text, line, cause):
    with pytest.raises(InputError) as caught:
        parse(text)
    assert (caught.value.file, caught.value.line) == ("in", line)
    assert cause in caught.value.cause


def test_networkx_reads_what_we_write():
    graph = Graph()
    graph.add_node('é "q" ]', tiny=1e-07, **{"Modularity Class": 2})
    graph.add_edge('é "q" ]', "b\\", weight="2.5")
    graph.add_edge('é "q" ]', "b\\")
    drawing = layout(graph)
    with pytest.warns(LayerdrawWarning, match="became 'Modularity_Class'"):
        back = networkx.parse_gml(drawing.render("gml").decode("ascii"))
    assert list(back.edges(data="weight")) == [('é "q" ]', "b\\", w) for w in (2.5, None)]
    assert back.nodes['é "q" ]']["tiny"] == 1e-07
    assert back.nodes["b\\"]["graphics"]["y"] == drawing.nodes["b\\"].y


@pytest.mark.parametrize("name", ["ID", "Source", "TARGET", "Graphics", "Node", "Gid", "Directed"])
def test_data_named_like_the_structure_survives(name):
    graph = Graph(attrs={name: "g"})
    graph.add_node("a", **{name: "n"})
    graph.add_edge("a", "b", **{name: "e"})
    back = parse(write(graph, "gml"))
    assert pairs(back) == pairs(graph)
    owners = back, back.nodes["a"], back.edges[0]
    assert [owner.attrs[name] for owner in owners] == ["g", "n", "e"]


def test_a_name_that_loses_its_accent_is_not_taken_for_the_id():
    graph = Graph()
    graph.add_node("a", íd=7)
    with pytest.warns(LayerdrawWarning, match="it became 'keyid'"):
        assert parse(write(graph, "gml")).nodes["a"].attrs["keyid"] == 7
