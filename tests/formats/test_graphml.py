import io

import networkx
import pytest

from layerdraw import Graph, InputError, LayerdrawWarning, layout
from tests.support.formats import labels, pairs, parse, snapshot, through, write

YED = 'xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml"'
KEY = '<key id="d0" for="node" attr.name="label" attr.type="string"/>'
NODES = '<node id="a"><data key="d0">A</data></node><node id="b"/>'
EDGE = '<edge source="a" target="b"/>'
GRAPH = f'<graph edgedefault="directed">{NODES}{EDGE}</graph>'
GROUP = '<node id="{}"><graph><node id="a"/></graph></node>'


def document(body, keys=""):
    return f"<graphml {YED}>{keys}<graph>{body}</graph></graphml>"


@pytest.mark.parametrize(
    "text",
    [
        f"<graphml>{KEY}{GRAPH}</graphml>",
        f'\n <?xml version="1.0" encoding="UTF-16"?><!-- é --><graphml>{KEY}{GRAPH}</graphml>',
        f'<!DOCTYPE graphml SYSTEM "missing.dtd" [<!-- x -->]><graphml>{KEY}{GRAPH}</graphml>',
        f"<graphml>{GRAPH}{KEY}</graphml>",
        document(NODES + EDGE, KEY)
        .replace("<", "<g:")
        .replace("<g:/", "</g:")
        .replace('xmlns="', 'xmlns:g="'),
        document(EDGE + NODES, KEY + KEY),
        document(NODES + EDGE, KEY.replace('"label"', '" label "')),
        document('<node id="a" label="A" parse.outdegree="1"/><node id="b"/>' + EDGE),
        document(NODES + EDGE, '<key id="d0" attr.name="label" attr.type="String"/>'),
        document(NODES + EDGE, '<key id="d0" for="edge" attr.name="weight"/>' + KEY),
        document(NODES.replace("d0", "label") + EDGE, '<key id="label"/>'),
        document(NODES.replace("d0", "label") + EDGE),
        document(NODES.replace(">A<", ">\n    A\n  <") + EDGE, KEY),
        document(NODES.replace(">A<", "><![CDATA[A]]><!-- x --><") + EDGE, KEY),
    ],
)
def test_spellings_of_one_graph(text):
    clean = Graph()
    clean.add_node("a", label="A")
    clean.add_edge("a", "b")
    assert snapshot(parse(text)) == snapshot(clean)


def test_types_defaults_and_meaning_by_name():
    keys = (
        '<key id="label" attr.name="count" attr.type="integer"><default> 3 </default></key>'
        '<key id="b" for="node" attr.name="ok" attr.type="Boolean"><default>0</default></key>'
    )
    nodes = "".join(
        f'<node id="{at}"><data key="b">{word}</data></node>'
        for at, word in enumerate(["1", "True", " true ", "maybe"])
    )
    graph = parse(document(nodes + '<node id="x"><data key="label">7</data></node>', keys))
    assert [node.attrs["ok"] for node in graph.nodes.values()] == [True, True, True, "maybe", False]
    assert graph.nodes["x"].attrs == {"count": 7, "ok": False}
    assert graph.nodes["0"].attrs["count"] == 3


def test_several_defaults_of_one_key():
    keys = '<key id="k" for="node"><default>x</default><default>y</default></key>'
    with pytest.warns(LayerdrawWarning, match="several defaults"):
        assert parse(document('<node id="a"/>', keys)).nodes["a"].attrs == {"k": "x"}


def test_repeated_edge_ids_and_mixed_directions():
    edges = (
        '<edge id="e" source="a" target="b" directed="true"/><edge id="e" source="b" target="a"/>'
    )
    graph = parse(f'<graphml><graph edgedefault="undirected">{NODES}{edges}</graph></graphml>')
    assert graph.directed
    assert [edge.attrs.get("dir") for edge in graph.edges] == [None, "none"]
    assert b"<edge id=" not in write(graph, "graphml")


def test_ports_and_hyperedges():
    graph = parse(
        document(
            '<node id="a"><port name="out"/><port name="spare"/></node><node id="b"/><node id="h"/>'
            '<edge source="a" sourceport="out" target="b"/>'
            '<hyperedge id="h"><endpoint node="a" type="in" port="out"/>'
            '<endpoint node="b" type="out"/><endpoint node="h"/></hyperedge>'
        )
    )
    assert graph.nodes["h_2"].attrs == {"shape": "point", "label": ""}
    assert pairs(graph) == [("a", "b"), ("a", "h_2"), ("h_2", "b"), ("h_2", "h")]
    assert [e.attrs for e in graph.edges] == [*[{"tailport": "out"}] * 2, {}, {"dir": "none"}]
    assert b'<port name="spare"/>' in write(graph, "graphml")
    assert snapshot(through(graph, "graphml")) == snapshot(graph)


def test_yed_labels_shapes_colours_and_groups():
    graph = parse(
        document(
            """<node id="g"><data key="d"><y:ProxyAutoBoundsNode><y:Realizers active="1">
              <y:GroupNode><y:NodeLabel>Open</y:NodeLabel></y:GroupNode>
              <y:GroupNode><y:NodeLabel>Closed</y:NodeLabel></y:GroupNode>
            </y:Realizers></y:ProxyAutoBoundsNode></data><graph>
              <node id="a"><data key="d"><y:ShapeNode><y:Fill color="#FFCC00"/>
                <y:NodeLabel>&lt;html>x&lt;br>&lt;b>y&lt;/b><y:LabelModel/></y:NodeLabel>
                <y:Shape type="diamond"/></y:ShapeNode></data></node>
            </graph></node><node id="empty"><graph/></node>
            <edge source="empty" target="g"><data key="d"><y:PolyLineEdge>
              <y:LineStyle type="dashed"/><y:Arrows source="white_delta" target="none"/>
              <y:EdgeLabel>uses</y:EdgeLabel></y:PolyLineEdge></data></edge>"""
        )
    )
    assert labels(graph) == ["x\ny", "empty"]
    assert graph.nodes["a"].attrs.items() >= {"shape": "diamond", "fillcolor": "#ffcc00"}.items()
    (group,) = graph.subgraphs
    assert (group.is_cluster, group.attrs["label"], group.nodes) == (True, "Open", ["a"])
    assert pairs(graph) == [("empty", "a")]
    expected = {"lhead": "g", "label": "uses", "style": "dashed", "dir": "back"}
    assert graph.edges[0].attrs == expected | {"arrowtail": "empty"}


def test_yed_live_labels_shapes_and_colours():
    graph = parse(
        """<graphml xmlns:y="http://www.yworks.com/xml/yfiles-common/3.0"
        xmlns:x="http://www.yworks.com/xml/yfiles-common/markup/3.0"
        xmlns:j="http://www.yworks.com/xml/yfiles-for-html/2.0/xaml">
        <data key="s"><y:SharedData><j:SolidColorFill x:Key="1" color="#FFFFCC00"/>
          <j:Stroke x:Key="2"><j:Stroke.fill><y:GraphMLReference ResourceKey="1"/></j:Stroke.fill>
          </j:Stroke><j:ShapeNodeStyle x:Key="3" fill="DARK_ORANGE" shape="DIAMOND"/>
        </y:SharedData></data><graph>
        <node id="a"><data key="l"><x:List><y:Label><y:Label.Text>A</y:Label.Text></y:Label>
          </x:List></data><data key="t"><j:ShapeNodeStyle stroke="{y:GraphMLReference 2}"/></data>
        </node><node id="b"><data key="l"><x:List><y:Label Text="B"/></x:List></data>
          <data key="t"><y:GraphMLReference ResourceKey="3"/></data></node></graph></graphml>"""
    )
    assert [node.attrs for node in graph.nodes.values()] == [
        {"label": "A", "shape": "box", "color": "#ffcc00"},
        {"label": "B", "shape": "diamond", "fillcolor": "#ff8c00", "style": "filled"},
    ]


@pytest.mark.parametrize("name", ["name", "Name", "Label", "LABEL", "Vertex Label"])
def test_what_other_programs_call_a_label(name):
    assert labels(parse(document(NODES, KEY.replace("label", name)))) == ["A", "b"]


def test_a_plain_group_is_titled_by_its_label_or_its_id():
    titled = '<node id="h"><graph><data key="label">Title</data><node id="b"/></graph></node>'
    graph = parse(document(GROUP.format("g") + titled))
    assert [group.attrs["label"] for group in graph.subgraphs] == ["g", "Title"]


def test_an_external_doctype_is_never_loaded(tmp_path):
    (tmp_path / "g.dtd").write_text('<!ATTLIST node label CDATA "loaded">')
    doctype = f'<!DOCTYPE graphml SYSTEM "{(tmp_path / "g.dtd").as_uri()}">'
    assert labels(parse(doctype + document('<node id="a"/>'))) == ["a"]


def test_an_edit_made_in_yed_wins_over_the_data():
    graph = Graph()
    graph.add_node("a", label="Old", shape="box")
    edited = (
        write(graph, "graphml")
        .replace(b">Old</y:", b">New</y:")
        .replace(b'"rectangle', b'"diamond')
    )
    assert parse(edited).nodes["a"].attrs == {"label": "New", "shape": "diamond"}


def test_gephi_colours_and_data_with_the_names_of_dot():
    source = networkx.Graph(size=50_000)
    source.add_node("a", r=20, g=20, b=90, size=1e6, width=640, color=3, shape="tall", layer=2)
    source.add_node("b", r=0, g=0, b=0, color="red", shape="box")
    source.add_edge("a", "b", weight=0.37, **{"Edge Label": "knows"})
    graph = parse("".join(networkx.generate_graphml(source)))
    a, b = (node.attrs for node in graph.nodes.values())
    assert (a["fillcolor"], a["fontcolor"], a["layer"]) == ("#14145a", "white", 2)
    assert not {"size", "width", "color", "shape"} & {*a, *graph.attrs}
    assert (b["color"], b["shape"], "fillcolor" in b) == ("red", "box", False)
    assert graph.edges[0].attrs.items() >= {"label": "knows", "weight": 0.37}.items()
    back = networkx.read_graphml(io.BytesIO(write(graph, "graphml")))
    assert back.nodes["a"].items() >= (source.nodes["a"] | {"color": "3"}).items()


def test_an_undeclared_node_is_added_with_a_warning():
    with pytest.warns(LayerdrawWarning, match="in:2: an edge names 'b'"):
        assert list(parse(document(f'<node id="a"/>\n{EDGE}')).nodes) == ["a", "b"]


def test_foreign_xml_inside_data_is_no_part_of_the_graph():
    graph = parse(
        document('<node id="a"><data key="k"><graph><node id="x"/></graph></data></node>')
    )
    assert list(graph.nodes) == ["a"]


def test_a_file_of_many_chunks():
    graph = Graph()
    for at in range(700):
        graph.add_edge(f"é{at}", f"é{at + 1}", label="字" * 20)
    assert snapshot(through(graph, "graphml")) == snapshot(graph)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("<graphml>\n<graph>\n<node id='a'/>\n<no", 4, "cut off"),
        ("<graphml>\n<graph>\n<node id='a'>\n</graph></graphml>", 4, "mismatch"),
        ("<?xml version='1.0'?>\n<svg/>", 2, "an SVG picture"),
        ("<graphml>\n</graphml>", 2, "no <graph>"),
        ("<graphml>\n<node id='a'/></graphml>", 2, "belongs in a <graph>"),
        (document("\n<node/>"), 2, "no id"),
        (document("\n<Node id='a'/>"), 2, "spelled <node>"),
        (document("\n<node id='R&D'/>"), 2, "written &amp;"),
        (document("<node id='a'>\n<data>x</data></node>"), 2, "has no key"),
        (document("") + "\n" + document(""), 2, "follows </graphml>"),
        (document(GROUP.format("g") + "\n" + GROUP.format("h")), 2, "different groups"),
        (document("\n\n<edge source='a'/>"), 3, "no target"),
        (document(NODES + "\n" + NODES.replace(">A<", ">B<")), 2, "two different nodes"),
        (document("", KEY + "\n" + KEY.replace("label", "name")), 2, "'label' and as 'name'"),
        ('<!DOCTYPE g [\n<!ENTITY e "x">]>' + document('<node id="&e;"/>'), 2, "never expanded"),
        ('<!DOCTYPE g SYSTEM "g.dtd">\n' + document('<node id="&e;"/>'), 2, "'e' not defined"),
        (document("\n<desc>&nbsp;</desc>"), 2, "'nbsp' not defined"),
    ],
)
def test_faults_are_named(text, line, cause):
    with pytest.raises(InputError) as caught:
        parse(text)
    assert (caught.value.file, caught.value.line) == ("in", line)
    assert cause in caught.value.cause


def test_control_characters_leave_the_xml_well_formed():
    graph = Graph()
    graph.add_edge("a\x01", "a\x02", label='</data>&"\x1b\r\n')
    with pytest.warns(LayerdrawWarning, match="control characters"):
        back = parse(write(graph, "graphml"))
    assert len(back.nodes) == 2
    assert back.edges[0].attrs == {"label": '</data>&"\ufffd\r\n'}


def test_a_drawing_has_coordinates_and_pins_nothing():
    drawing = layout(parse("digraph { a -> b -> c; a -> c }"))
    written = drawing.render("graphml")
    for id, node in parse(written).nodes.items():
        placed = drawing.nodes[id]
        assert (node.attrs["x"], node.attrs["y"]) == (placed.x, placed.y)
        assert not {"layer", "width"} & node.attrs.keys()
    assert networkx.read_graphml(io.BytesIO(written)).nodes["a"]["x"] == drawing.nodes["a"].x
