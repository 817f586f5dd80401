import csv
import io
import warnings

import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import InputError, LayerdrawWarning, files, read
from layerdraw.reading import read_all
from tests.support.formats import pairs

CHAIN = [("mill", "bakery"), ("farm", "mill"), ("bakery", "shop")]
pytestmark = pytest.mark.filterwarnings("error")


def parse(text, name="in.csv"):
    return read_all(files.from_bytes(text.encode(), name))[0]


def data(graph, key="weight"):
    return [edge.attrs.get(key) for edge in graph.edges]


@pytest.mark.parametrize(
    "text",
    [
        "source,target,weight\nmill,bakery,2.5\nfarm,mill,1\nbakery,shop,3\n",
        "mill,bakery,2.5\nfarm,mill,1\nbakery,shop,3",
        "mill\tbakery\t2.5\nfarm\tmill\t1\nbakery\tshop\t3\n",
        "mill bakery 2.5\nfarm  mill 1 # a note\n\nbakery shop 3\n",
        "mill bakery 2,5\nfarm mill 1\nbakery shop 3\n",
        "mill bakery {'weight': 2.5}\nfarm mill {'weight': 1}\nbakery shop {'weight': np.int64(3)}",
        "Von;Nach;Weight\nmill;bakery;2,5\nfarm;mill;1\nbakery;shop;3\n;;\n",
        'sep=;\n"From";"To";"WEIGHT"\n"mill";"bakery";"2,5"\nfarm;mill;1\nbakery;shop;3\n',
        'from,to,weight,\nmill,bakery,"2,5",\nfarm,mill,1,\nbakery,shop,3,\n',
        "Weight, Target, Source\n2.5, bakery, mill\n1, mill, farm\n3, shop, bakery\n",
        "Bread, from farm to shop\n\nsrc\tdst\tweight\nmill\tbakery\t2.5\nfarm\tmill\t1\n"
        "bakery\tshop\t3\n",
        "Bread,,\nMay,,\n,,\nfrom_id,to_id,weight\nmill,bakery,2.5\nfarm,mill,1\nbakery,shop,3",
        ",source,target,weight\n0,mill,bakery,2.5\n1,farm,mill,1\n2,bakery,shop,3\n",
        '"from" "to" "weight"\n"1" "mill" "bakery" 2.5\n"2" "farm" "mill" 1\n"3" "bakery" "shop" 3',
        "# Directed\n# FromNodeId\tToNodeId\tWeight\nmill\tbakery\t2.5\nfarm\tmill\t1\n"
        "bakery\tshop\t3\n",
        "% asym weighted\n% 3 4 4\nmill bakery 2.5\nfarm mill 1\nbakery shop 3\n",
        "supplier,customer,weight\nmill,bakery,2.5\nfarm,mill,1\nbakery,shop,3\n",
        "node1,node2,weight\nmill,bakery,2.5\nfarm,mill,1\nnode1,node2,weight\nbakery,shop,3\n",
        "| from | to | weight |\n|---|---|---:|\n| mill | bakery | 2.5 |\n| farm | mill | 1 |\n"
        "| bakery | shop | 3 |\n",
        "source,target,weight\nmill\u00a0,bakery,2.5\nfarm,\u200bmill,1\nbakery,shop,3\n",
    ],
)
def test_spellings_of_one_weighted_graph(text):
    graph = parse(text)
    assert (graph.directed, pairs(graph), len(graph.nodes)) == (True, CHAIN, 4)
    assert [edge.attrs for edge in graph.edges] == [{"weight": w} for w in (2.5, 1, 3)]


def test_gephi():
    head = "Source,Target,Type,Id,Label,timeset,Weight\n"
    graph = parse(head + "1,2,Undirected,0,,,1.0\n2,3,Undirected,1,7,,2.0\n")
    assert not graph.directed
    assert [edge.attrs for edge in graph.edges] == [
        {"data_id": "0", "weight": 1.0},
        {"data_id": "1", "label": "7", "weight": 2.0},
    ]
    mixed = parse(head + "1,2,Undirected,0,,,1\n2,3,Directed,1,,,1\n")
    assert (mixed.directed, data(mixed, "dir")) == (True, ["none", None])
    assert not parse("# Undirected graph: a.txt\n1 2\n").directed


def test_further_columns_are_data():
    graph = parse(
        "from,to,source,target,Type,Colour,width,code,Note\n"
        '2019,2020,a,b,calls,red,3,007,"one,\n\n# two"\n2020,,b,c,,,,12,\n'
    )
    assert pairs(graph) == [("a", "b"), ("b", "c")]
    assert graph.edges[0].attrs == {
        **{"from": 2019, "to": 2020, "type": "calls", "color": "red", "data_width": 3},
        **{"code": "007", "Note": "one,\n\n# two"},
    }


@pytest.mark.parametrize(
    ("separator", "cells", "weights"),
    [
        (",", ['"1,250.5"', "2"], [1250.5, 2]),
        (";", ["1.250,5", "2.000"], [1250.5, 2000]),
        (";", ["1,250", "NA"], [1.25, None]),
        (";", ["1.250", "1e-3"], [1.25, 0.001]),
        ("\t", ["1 250,5", "\u22121"], [1250.5, -1]),
    ],
)
def test_numbers(separator, cells, weights):
    rows = [("from", "to", "weight"), *(("a", "b", cell) for cell in cells)]
    assert data(parse("\n".join(map(separator.join, rows)))) == weights


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a,b\nc,d\nd,e\n", ["ab", "cd", "de"]),
        ("start,end\nstart,a\n", [("start", "end"), ("start", "a")]),
        ("node1,node2\nnode3,node4\n", [("node1", "node2"), ("node3", "node4")]),
        ("source,a\na,target\n", [("source", "a"), ("a", "target")]),
        ("graph,tree\ntree,path\n", [("graph", "tree"), ("tree", "path")]),
        ("version a\nc a\n", [("version", "a"), "ca"]),
        ("<a>,<b>\n", [("<a>", "<b>")]),
        ("#tea,#cake\n#cake,jam\n", [("#tea", "#cake"), ("#cake", "jam")]),
        ("//app //lib\n// a note\n", [("//app", "//lib")]),
        ("Ng, Al\tLi, Bo\nLi, Bo\tEd\n", [("Ng, Al", "Li, Bo"), ("Li, Bo", "Ed")]),
        ('"New York" Ohio\nOhio Utah\n', [("New York", "Ohio"), ("Ohio", "Utah")]),
        ("New York  Ohio\nOhio      Utah\n", [("New York", "Ohio"), ("Ohio", "Utah")]),
        ("from,to\n007,7\n1.0,1\n", [("007", "7"), ("1.0", "1")]),
        ("child,parent\n2,1.0\n3,2.0\n", ["12", "23"]),
        ("a b red\nb c blue\n", ["ab", "bc"]),
        ("1,2,friend\n3,4,friend\n", ["12", "34"]),
        ("1,2,3\n2,3,1\n", ["12", "23"]),
        ("a,b,calls\nb,c,reads\n", ["ab", "bc"]),
    ],
)
def test_edges_that_could_be_misread(text, expected):
    assert pairs(parse(text)) == list(map(tuple, expected))


@pytest.mark.parametrize(
    ("text", "expected", "warning"),
    [
        ("boss,worker\na,b\nb,c\n", ["ab", "bc"], "in.csv:1: took 'boss, worker' as a header"),
        ("Our staff,\na,b\nb,c\n", ["ab", "bc"], "took 'Our staff' as a title"),
        ("Who calls whom\na b\nb c\n", ["ab", "bc"], "as a title"),
        ("a\tpp\tb\nb\tpp\tc\n", ["ab", "bc"], "from column 1 to column 3"),
        ("from,to,weight\na,b,1\nTotal,,1\n", ["ab"], "in.csv:3: took 'Total' as a footer"),
        ("from,to\na,b\n\nMade in May\n", ["ab"], "as a footer"),
        ("parent,child\n,a\na,b\n", ["ab"], "in.csv:2: the row of 'a' gives a node but no edge"),
        ("a,b\n#b,c\nb,d\n", ["ab", "bd"], "in.csv:2: took the lines that start with '#'"),
        ("from,to,weight\n,,kg\na,b,1\n", ["ab"], "in.csv:2: left out each row with neither"),
        ("a,b,1\nb,c,#REF!\nc,d,2\n", ["ab", "bc", "cd"], "in.csv:2: the weight '#REF!'"),
        ("mill,shop\n", [("mill", "shop")], "took 'mill, shop' as an edge"),
        (
            "Ann,Bob\nEve,Joe\nJoe,Eve\n",
            [("Ann", "Bob"), ("Eve", "Joe"), ("Joe", "Eve")],
            "as an edge",
        ),
        ("Giver,Taker\nx1,x2\nx3,x4\n", [("x1", "x2"), ("x3", "x4")], "as a header"),
        ("Our mills, 2024\na,b,1\nb,c,2\n", ["ab", "bc"], "as a title"),
        ("from,to\na,b\n\nMade in May, by Ann\n", ["ab"], "as a footer"),
        ("3 2\n0 1\n1 2\n", ["32", "01", "12"], "if it counts the nodes"),
        ("from,to,weight\na,b,high\n", ["ab"], "in.csv:2: the weight 'high' is not a number"),
        ("from_city,to_city,from_land,to_land\na,b,c,d\n", ["ab"], "from 'from_city' to 'to_city'"),
    ],
)
def test_a_guess_is_warned_of(text, expected, warning):
    with pytest.warns(LayerdrawWarning, match=warning):
        assert pairs(parse(text)) == list(map(tuple, expected))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("Edges\nsource,target,weight\n", 2, "only a header (source, target, weight)"),
        ("# nothing\n", 1, "no edges"),
        ("source,weight\na,1\n", 1, "only one end"),
        ("New York Ohio\nOhio Los Angeles\n", 1, "found 3 words"),
        ("a\nb\n", 1, "expected a source and a target"),
        ("from,to\na,b\nNg, Al,b\n", 3, "3 cells, but the header has 2"),
        ('from,to\n"a,b\nb,c\n', 2, "not closed"),
        ("source,target,Source\na,b,c\n", 1, "the column 'source' or the column 'Source'"),
        ('from,to,weight\na,b,2\nb,c,"1,250"\n', 3, "may be 1.25 or 1250"),
        ("a b\nNew York b\n", 2, "found 3 words"),
        ("from to weight\nNew York Ohio\n", 2, "'Ohio' is not a number"),
        ("a,b,c\nb,c\nc,a,b\n", 1, "cannot tell the ends"),
        ("who,what,where,n\na,b,c,1\nd,e,f,2\n", 1, "among 'who', 'what', 'where', 'n'"),
        ("1 2 3\n2 4\n", 2, "not all of a node's neighbours"),
        (",a,b\na,0,1\nb,1,0\n", 1, "adjacency matrix"),
        ("0 1 0\n1 0 1\n0 1 0\n", 1, "adjacency matrix"),
        ("Id,Label\n1,Ann\n2,Bob\n", 1, "table of nodes"),
        ("%%MatrixMarket matrix coordinate\n2 2 1\n1 2 1\n", 1, "Matrix Market"),
        ("a b {'w': x}\n", 1, "not a dict of plain values"),
        ("from,to,minlen\na,b,1\nb,c,99999\n", 3, "over the limit"),
    ],
)
def test_faults_are_named(text, line, cause):
    with pytest.raises(InputError) as caught:
        parse(text)
    assert (caught.value.file, caught.value.line) == ("in.csv", line)
    assert cause in caught.value.cause


@pytest.mark.parametrize("name", ["in", "in.dot", "in.txt", "in.csv"])
@pytest.mark.parametrize(
    "text",
    [
        "digrap {\na b\n}\n",
        "digraph G\na b\nb c\n",
        "a -> b\nb -> c\n",
        "a->b; b->c\nc->d; d->e\n",
        "a -- b\nb -- c\n",
        'a [label="x", shape=box]\nb [label="y", shape=box]\n',
        "a [shape=box]\nb [shape=box]\n",
        "a, b -> c\nc, d -> e\n}\n",
        "a, b -> c\nc, d -> e\n",
        "graph {\na, b\nc, d\n",
        "node [\nid 1\n]\n",
    ],
)
def test_a_broken_graph_file_is_no_edge_list(text, name):
    with pytest.raises(InputError):
        parse(text, name)


def test_content_tells_with_no_suffix_but_does_not_overrule_one():
    for text in ("a,b\nb,c\n", "a b\nb c\n", "Title\nSource;Target\na;b\nb;c\n"):
        assert pairs(parse(text, "<stdin>")) == [("a", "b"), ("b", "c")]
    with pytest.raises(InputError, match="this is not GraphML"):
        parse("a b\nb c\n", "in.dot")
    assert pairs(parse("graph { a -- b }")) == [("a", "b")]
    for format in ("csv", "TSV", "edgelist"):
        assert pairs(read(io.StringIO("a b"), format)) == [("a", "b")]


@pytest.mark.parametrize("delimiter", [" ", "\t", ";"])
@pytest.mark.parametrize("source", [networkx.karate_club_graph(), networkx.grid_2d_graph(2, 3)])
def test_what_networkx_writes(source, delimiter):
    graph = parse("\n".join(networkx.generate_edgelist(source, delimiter)), "in.edges")
    assert [(e.source, e.target, e.attrs) for e in graph.edges] == [
        (str(a), str(b), attrs) for a, b, attrs in source.edges(data=True)
    ]


NAMES = st.text("ab1 ,;\t\"'|>{}é字\n", min_size=1, max_size=5).filter(lambda s: s == s.strip())


@settings(max_examples=150, derandomize=True)
@given(st.lists(st.tuples(NAMES, NAMES), min_size=1, max_size=5), st.sampled_from(",;\t"))
def test_whatever_a_spreadsheet_writes_under_a_header(edges, delimiter):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows([("Source", "Target"), *edges])
    with warnings.catch_warnings(action="error"):
        assert pairs(parse(file.getvalue())) == edges
