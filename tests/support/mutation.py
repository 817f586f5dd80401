"""Every parser with a few valid inputs, for the mutation tests and the fuzzer."""

import warnings
from functools import partial
from xml.etree import ElementTree

from layerdraw import InputError, files, layout, registry
from layerdraw.files import limits
from layerdraw.reading import read_all
from tests.support.formats import FORMATS, parse, write

_DOT = r"""/* c */ strict digraph "G" { compound=true; node [shape=box, style="filled,dashed"]
subgraph cluster_a { label=<<b>A</b>>; a [label="x\n" + "é&amp;", width=1.5, URL="p.html"]; b }
c:p:n, d -> { a b } -> -1.5 [lhead=cluster_a, minlen=2, color=red, dir=both] // c
}"""
_GRAPHML = """<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "g.dtd"><graphml>
<key id="r" attr.type="int"><default>9</default></key><key id="b" attr.type="boolean"/>
<graph edgedefault="undirected"><node id="a"><desc>A</desc><port name="p"/><data key="b">1</data>
</node><node id="g"><graph><node id="b"/></graph></node><edge source="a" target="g" directed="1"/>
<hyperedge><endpoint node="a" port="p" type="in"/><endpoint node="b"/></hyperedge>
</graph></graphml>"""


_YED_LIVE = """<graphml xmlns:y="yworks" xmlns:x="http://www.yworks.com/xml/yfiles-common/markup/3.0">
<data key="s"><y:SharedData><y:Stroke x:Key="1" fill="#FF00FF00"/></y:SharedData></data><graph>
<node id="a"><data key="l"><x:List><y:Label><y:Label.Text>A</y:Label.Text></y:Label></x:List></data>
<data key="t"><y:ShapeNodeStyle stroke="{y:GraphMLReference 1}" shape="ELLIPSE"/></data></node>
</graph></graphml>"""
_GML = """Creator "yFiles" # c
graph [ node [ id -1 label New York
x 1e3 t 1 t NaN graphics [ type "oval" hasFill 0 ] ] edge [ source -1 target "-1" directed 1 ] ]"""
_NODE_LINK = """{"graph": {"k": 1}, "nodes": [{"name": "a", "width": 2}, {"id": [0, 1]}, "c"],
"links": [{"source": "a", "target": [0, 1], "weight": 1e-3}]}"""
_EDGE_LISTS = [
    b'Title,,\nSource,Target,Type,Weight,Label\na,b,Directed,"1,5","x\ny"\nb,c,Undirected,2,\n',
    b'# from to weight\n% note\na b 1\n(0, 1) b 2e3\n"c d" a 1,5\n',
    b"a b {'weight': 1, 'minlen': 2}\nb c {}\n",
    b"boss;kind;worker\nann;x;bob\nbob;y;cy\n#a;b;c\n\nTotal;;\n",
]
_OWN = {"dot": [_DOT], "graphml": [_GRAPHML, _YED_LIVE], "gml": [_GML], "json": [_NODE_LINK]}


def graph_seeds(format):
    return [*map(str.encode, _OWN[format]), write(parse(_DOT), format)]


def read_or_refuse(data, format=None, write_too=False):
    """Whether the bytes are a graph. Any fault but an InputError is raised."""
    with warnings.catch_warnings(action="ignore"):
        try:
            graphs = read_all(files.from_bytes(data, "in"), format)
        except InputError as error:
            assert error.file == "in"
            return False
        for graph in graphs:
            named = [end for edge in graph.edges for end in (edge.source, edge.target)]
            named += (id for subgraph in graph.subgraphs for id in subgraph.members())
            assert graph.nodes.keys() >= set(named)
            for other in FORMATS if write_too else ():
                written = registry.graph_writer(other)(graph)
                assert len(_read_back(written, other).nodes) == len(graph.nodes)
        return True


def draw_or_refuse(data):
    """Whatever is read must also draw, as well-formed XML."""
    with warnings.catch_warnings(action="ignore"):
        try:
            drawing = layout(parse(data), effort="fast")
        except InputError:
            return False
        for format in FORMATS:
            assert len(_read_back(drawing.render(format), format).nodes) == len(drawing.nodes)
        return ElementTree.fromstring(drawing.render("svg")).tag.endswith("svg")


def _read_back(data, format):
    # Data that another format held as plain text may be a size past the limit in this one.
    with limits.changed(dict.fromkeys(limits.DEFAULTS, float("inf"))):
        return parse(data, format)


def mutated(data, rng):
    """The bytes with one to three cuts, copies, swaps or insertions."""
    for _ in range(rng.randint(1, 3)):
        at, other = rng.randrange(len(data) + 1), rng.randrange(len(data) + 1)
        insertions = [
            b"",
            data[other : other + rng.randint(1, 30)],
            bytes([rng.randrange(256)]),
            bytes([rng.choice(b"\"'<>[]{}()\\&;:,=-#\n 09")]),
            rng.choice([b"-1", b"1e999", b"nan", b"null", b"9" * 5000, b"&#0;", b"\\ud800"]),
        ]
        data = data[:at] + rng.choice(insertions) + data[at + rng.choice([0, 0, 1, 1, 4, 20]) :]
    return data[: rng.randrange(len(data) + 1)] if rng.random() < 0.05 else data


PARSERS = {
    **{f: (graph_seeds(f), partial(read_or_refuse, format=f, write_too=True)) for f in FORMATS},
    "csv": (_EDGE_LISTS, partial(read_or_refuse, format="csv", write_too=True)),
    "drawing": ([seed for format in FORMATS for seed in graph_seeds(format)], draw_or_refuse),
}
"""By name: valid inputs, and a function of bytes that raises nothing."""
