import random
import warnings

import pytest

from layerdraw import Graph, InputError, LayerdrawWarning, files
from layerdraw.files import limits
from layerdraw.tasks.consensus import merge
from layerdraw.tasks.consensus.lists import read_lists
from layerdraw.tasks.sides import fixed_in
from layerdraw.tasks.tanglegram.links import links_in
from layerdraw.tasks.tanglegram.phylogeny import phylogeny_of
from tests.support.formats import pairs, parse
from tests.support.mutation import mutated
from tests.support.ordering_parsers import (
    NEWICK,
    OLD_PREFLIB,
    PACE,
    PACE_WITH_CUTWIDTH,
    PARSERS,
    PREFLIB,
)


def source(text):
    return files.from_bytes(text.encode(), "in")


def lists(text, *options):
    return [list(ranking.places) for ranking in read_lists(source(text), *options)]


@pytest.mark.parametrize("name", PARSERS)
def test_a_damaged_file_is_read_or_an_input_error(name):
    seeds, read = PARSERS[name]
    rng = random.Random(1)
    assert all(map(read, seeds))
    assert {read(mutated(rng.choice(seeds), rng)) for _ in range(1000)} == {True, False}


@pytest.mark.parametrize(
    "text", [PACE, PACE_WITH_CUTWIDTH, "# x\n\nP OCR 2 2 3\n 1\t4 \n\n2 3\n2 4", "c\n" + PACE]
)
def test_pace(text):
    graph = parse(text)
    assert [node.attrs["bipartite"] for node in graph.nodes.values()] == [0, 0, 1, 1]
    assert pairs(graph) == [("1", "4"), ("2", "3"), ("2", "4")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p ocr 2 2\n", "in:1: expected the header"),
        ("p ocr 2 2 1\n1 2\n", "in:2: the edge between 1 and 2 is inside the fixed layer"),
        ("p ocr 2 2 1\n1 5\n", "in:2: there is no node 5"),
        ("p ocr 2 2 1\n1 x\n", "in:2: expected a whole number, but found 'x'"),
        ("p ocr 2 2 1\n1\n", "in:2: expected an edge"),
        ("p ocr 2 2 2\n1 3\n", "in:2: the file ends after 1 of the header's 2 edges"),
        ("p ocr 2 2 1\n1 3\n1 4\n", "in:3: there are more edges"),
        ("p ocr 2 99999999999 1\n", "in:1: the number of nodes is over the limit"),
        ("p ocr 2 2 99999999999\n", "in:1: the number of edges is over the limit"),
        ("(a,\n(b,c);", "in:1: this '\\(' is never closed"),
        ("(a,b));", "in:1: this '\\)' is outside"),
        ("(a,b)\n(c,d)", "in:2: unexpected '\\('; is a ';' missing"),
        ("(a\nb);", "in:2: unexpected 'b'; is a ',' missing"),
        ("(a:b,c);", "in:1: expected a branch length after ':', not 'b'"),
        ("(a,\n'b);", "in:2: this quoted name is never closed"),
        ("(a,b)[x;", "in:1: this comment is never closed"),
        ("(a,\n(b,a));", "in:2: the leaf 'a' is in the tree twice"),
        ("#NEXUS\nbegin trees;\ntree t = (a,b);\nend;", "NEXUS file"),
    ],
)
def test_a_faulty_graph_file_is_refused_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


def test_newick_names_lengths_support_and_comments():
    graph = parse(NEWICK)
    shown = [node.attrs.get("label", id) for id, node in graph.nodes.items()]
    assert shown == ["root", "95/1.0", "a b's", "B_c", "n", "é", "d", ""]
    lengths = [edge.attrs.get("length") for edge in graph.edges]
    assert lengths == [2, 0.1, 0.001, 0.5, None, None, None]


@pytest.mark.parametrize(
    "text",
    [
        "((node,b),c)",
        "( ( node , b ) ,\n\n c ) ;\n",
        "# made by a script\n((node,b),\n# the outgroup\nc);\n# end",
        "[one] [two]((node[&a=1,b={2,3}]:[&rate=2]1,b:2)[100]:0.0,c):0;",
        "(('node',\"b\")'',c);;",
    ],
)
def test_spellings_of_one_newick_tree(text):
    assert pairs(parse(text)) == [
        ("node_2", "node_3"),
        ("node_3", "node"),
        ("node_3", "b"),
        ("node_2", "c"),
    ]


def test_newick_counts_nodes_against_the_limit_but_not_depth():
    deep = "(" * 5000 + "a" + ")" * 5000
    assert len(parse(deep).nodes) == 5001
    with limits.changed({"nodes": 100}), pytest.raises(InputError, match="over the limit"):
        parse(deep)


@pytest.mark.parametrize(
    "text",
    [
        "a,b,c,d\nb,a,d,c\nd,a,c\n",
        "a; b; c; d\n\nb; a; d; c\n# a comment, with commas\nd; a; c;\n;;;\n",
        "a\tb\tc\td\nb\ta\td\tc\nd\ta\tc\t\n",
        "```csv\na,b,c,d\nb,a,d,c\nd,a,c\n```\n",
        "a b c d\nb  a d c\nd a c\n",
        "a > b > c > d\nb > a > d > c\nd > a > c\n",
        'sep=;\n"a";"b";"c";"d"\n"b";"a";"d";"c"\n"d";"a";"c";""\n',
        "1st,2nd,3rd,4th\na,b,c,d\nb,a,d,c\nd,a,c,\n",
        "1,2,3,4\na,b,c,d\nb,a,d,c\nd,a,c,\n",
        "voter,first,second,third,fourth\nx,a,b,c,d\ny,b,a,d,c\nz,d,a,c,\n",
        "a,b,d\nb,a,a\nc,d,c\nd,c,\n",
        "x,y,z\na,b,d\nb,a,a\nc,d,c\nd,c,\n",
        "2019,2020,2021\na,b,d\nb,a,a\nc,d,c\nd,c,\n",
        "x,y,z,\na,b,d,\nb,a,a,\nc,d,c,\nd,c,,\n",
        "Rank;x;y;z\n2;b;a;a\n1;a;b;d\n3;c;d;c\n4;d;c;\n",
        ",x,y,z\n0,a,b,d\n1,b,a,a\n2,c,d,c\n3,d,c,\n",
        "#\tx\ty\tz\n1\ta\tb\td\n2\tb\ta\ta\n3\tc\td\tc\n4\td\tc\t\n",
        "a\nb\nc\nd\n\nb\na\nd\nc\n\nd\na\nc\n",
        'x,y,z,Remarks\na,b,d,sweet\nb,a,a,\nc,d,c,sweet\nd,c,,"dry,\nbut good"\n',
        "voter,1st,2nd,3rd,4th,comment\nx,a,b,c,d,a\ny,b,a,d,c,\nz,d,a,c,,late\n",
        "Rank,x,y,z\n-,-,-,-\n1.0,a,b,d\n2.,b,a,a\n3E+00,c,d,c\n4,d,c,\n",
        "x: a, b, c, d\ny: b, a, d, c\nz: d, a, c\n",
    ],
)
def test_spellings_of_the_same_three_lists(text):
    with warnings.catch_warnings(action="error"):
        assert lists(text) == [list("abcd"), list("badc"), list("dac")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("New York\nNew Jersey\nOhio\n", [["New York", "New Jersey", "Ohio"]]),
        ("Team A\nTeam B\n", [["Team A", "Team B"]]),
        ("1. a\n2. b c\n", [["a", "b c"]]),
        ("3\n1\n2\n", [["3", "1", "2"]]),
        ("1,2,3\n3,1,2\n", [["1", "2", "3"], ["3", "1", "2"]]),
        ("a,b\nc,d\n", [["a", "b"], ["c", "d"]]),
        ("a,b\nc,d,e\nd,c,e\n", [["a", "b"], ["c", "d", "e"], ["d", "c", "e"]]),
        ("a b c\n", [["a", "b", "c"]]),
        ('"Paris, France"\n"Rome, Italy"\n', [["Paris, France", "Rome, Italy"]]),
        ('"x, y";z\nz;"x, y"\n', [["x, y", "z"], ["z", "x, y"]]),
        ("x, y;z\nz;x, y\n", [["x, y", "z"], ["z", "x, y"]]),
        ("rank,item,notes\n2,a,ok\n1,b,ok\nn/a,c,\n", [["b", "a"]]),
        ("a,b,z\nb,a,z\n", [["a", "b", "z"], ["b", "a", "z"]]),
        ("New\u00a0York,Ohio\nOhio,New York\n", [["New York", "Ohio"], ["Ohio", "New York"]]),
        ("rank,item\n2,7\n1,9\n", [["9", "7"]]),
        ("cafe\u0301,東京,🙂\n", [["caf\u00e9", "東京", "🙂"]]),
    ],
)
def test_lists_that_could_be_misread(text, expected):
    with warnings.catch_warnings(action="error"):
        assert lists(text) == expected


@pytest.mark.parametrize(
    ("text", "expected", "warning"),
    [
        ("a,b\nb,c\nc,a\n", [list("ab"), list("bc"), list("ca")], "took each row as a list"),
        ("item,x,y\na,1,2\nb,2,1\nc,,3\n", [list("ab"), list("bac")], "as ranks"),
        ("a b\nb c\na\n", [list("ab"), list("bc"), ["a"]], "as a list of words"),
        ("a b c\nc d e\n", [["a b c", "c d e"]], "as one item"),
        ("x,y\na,b\nb,a\n", [list("ab"), list("ba")], "first row as a header"),
        ("list 1,list 2,taste\na,b,sweet\nb,a,dry\n", [list("ab"), list("ba")], "column 'taste'"),
        ("a,b,c,not so sure\nc,b,a,\n", [list("abc"), list("cba")], "column 'not so sure'"),
        ("Gene ID\na\nb\n", [list("ab")], "took 'Gene ID' as a header"),
        ("gene,p\na,0.1\nb,0.2\n", [list("ab")], "numbers are left out"),
        (
            "Tasting,\nlist 1,list 2\na,b\nb,a\n",
            [list("ab"), list("ba")],
            "took 'Tasting' as a title",
        ),
    ],
)
def test_a_guess_is_warned_of(text, expected, warning):
    with pytest.warns(LayerdrawWarning, match=warning):
        assert lists(text) == expected


def test_the_layout_and_the_header_can_be_given():
    assert lists("a,b\nb,c\nc,a\n", "columns") == [list("abc"), list("bca")]
    assert lists("Paris, France\nRome, Italy\n", "lines") == [["Paris, France", "Rome, Italy"]]
    assert lists("name\nb\n", "auto", False) == [["name", "b"]]
    assert lists("fruit\nb\nc\n", "auto", True) == [["b", "c"]]


def test_preflib_with_names_counts_ties_and_an_alternative_that_nobody_ranks():
    result = merge(read_lists(source(PREFLIB)), "auto", None)
    assert result.order == ["Birch, silver", "Ash", "Cedar", "Damson"]
    assert (result.distance, result.optimal, result.to_dict()["lists"]) == (4, True, 6)


@pytest.mark.parametrize(
    ("text", "voters", "warning"),
    [
        (
            PREFLIB.removesuffix("1: 1\n"),
            5,
            "in:10: the header gives 6 voters, but the file holds 5",
        ),
        (PREFLIB.replace("IVES: 4", "IVES: 5"), 6, "gives 5 alternatives"),
        (OLD_PREFLIB.replace("5,5,2", "5,5,3"), 5, "gives 3 unique orders"),
    ],
)
def test_a_preflib_count_that_disagrees_is_a_warning(text, voters, warning):
    with pytest.warns(LayerdrawWarning, match=warning):
        assert sum(ranking.votes for ranking in read_lists(source(text))) == voters


def test_preflib_with_no_break_spaces():
    assert lists(PREFLIB.replace(" ", "\u00a0")) == lists(PREFLIB)


def test_preflib_in_its_old_layout_or_with_no_header():
    assert merge(read_lists(source(OLD_PREFLIB)), "auto", None).order == ["Birch", "Ash", "Cedar"]
    assert merge(read_lists(source("1: 1,2\n2: 2,1\n")), "auto", None).order == ["2", "1"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b,c\nb,a,b\n", "in:2: the item 'b' is in one list twice"),
        ("a,b,a\n", "in:1: the item 'a' is in one list twice"),
        ("a\nb\na\n", "in:3: the item 'a' is in list 'in' twice"),
        ("x,y\na,b\nb,c\nc,b\n", "the item 'b' is in list 'y' twice"),
        ('a,"b\n', "in:1: a quoted name is not closed"),
        ("# nothing\n", "no items"),
        ("rank,item\n1,a\n1,b\n", "in:3: each rank must be a different whole number"),
        ("rank,item\n#REF!,a\n2,b\n", "in:2: each rank must be .* '#REF!'"),
        (PREFLIB + "1: 1,5\n", "in:12: the header names no alternative 5"),
        (PREFLIB + "1: 1,1\n", "in:12: the item 'Ash' is in one list twice"),
        (PREFLIB + "1: 1,{2\n", "in:12: expected a count and an order"),
        (PREFLIB.partition("3: 2")[0], "only a header"),
        ("rank,item\n", "in:1: the file has only a header \\(rank, item\\)"),
        ("Gene ID\n", "only a header"),
        ("Judge 1;Judge 2;Guests\n;;\n", "only a header"),
        ("# DATA TYPE: wmd\n1, 2, 3\n", "'wmd' does not hold ranked lists"),
    ],
)
@pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
def test_a_faulty_list_is_refused_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        lists(text)


@pytest.fixture
def graph():
    graph = Graph()
    for name in ("b", "a", "c d", "x"):
        graph.add_node(name)
    return graph


@pytest.mark.parametrize(
    "text",
    [
        "a\n\n# comment\n c d \nb",
        "a,c d,b",
        'a "c d" b',
        "node\na\nc d\nb\n",
        "The top row\n\nnode\na\nc\u00a0d\nb\n",
        "position;name\n1;a\n2;c d\n3;b\n",
    ],
)
def test_spellings_of_a_fixed_layer(text, graph):
    assert fixed_in(source(text), graph) == ["a", "c d", "b"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("node\n", "in:1: the file has only a header"),
        ("q\na\n", "in:1: .* 'q', which is not a node"),
        ("a\nb\na\n", "in:3: .* 'a' twice"),
    ],
)
def test_a_faulty_fixed_layer_is_refused_with_its_line(text, message, graph):
    with pytest.raises(InputError, match=message):
        fixed_in(source(text), graph)


def links(text, left="(h1,'h 2');", right="(p1,'p:2',p_3);"):
    trees = phylogeny_of(left, "left"), phylogeny_of(right, "right")
    return [(trees[0].ids[a], trees[1].ids[b]) for a, b in links_in(source(text), *trees)]


@pytest.mark.parametrize(
    "text",
    [
        "h1,p1\nh 2,p:2\nh1,p 3\n",
        "p1:h1\np:2:h 2\np_3 : h1\n",
        "h1 p1\nh 2 p:2\nh1 p 3\n",
        "h1 -> p1\nh 2 -> p:2\nh1 -> p_3\n",
        "parasite;host\np1;h1\np:2;h\u00a02\np_3;\u00a0h1\n",
        "Lice, and where they live\n\nhost:parasite\nh1:p1\nh_2:p:2\nh1:p_3\n",
        "Lice,,,\nno,host,site,parasite\n1,h1,north,p1\n2,h 2,,p:2\n3,h1,south,p_3\n",
        "h1\tp1\t0.5\nh 2\tp:2\t1\nh1\t\tp_3\n",
    ],
)
def test_spellings_of_a_map(text):
    with warnings.catch_warnings(action="error"):
        assert links(text) == [("h1", "p1"), ("h 2", "p:2"), ("h1", "p_3")]


def test_where_both_trees_have_the_names_left_comes_first_unless_the_header_objects():
    assert links("a,b\n", "(a,b);", "(a,b);") == [("a", "b")]
    assert links("right,left\na,b\n", "(a,b);", "(a,b);") == [("b", "a")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("host,parasite\n", "in:1: the file has only a header"),
        ("p1:h1\np9:h1\n", "in:2: .* 'p9', which is not a leaf of the right tree"),
        ("h1,p1\nh1,p1\np_3,h1\n", "in:3: .* 'p_3', which is not a leaf of the left tree"),
        ("h1,p1,p_3\n", "in:1: expected two names, .* but found 3"),
        ("h1,p1\nh 2,\n", "in:2: expected two names, .* but found 1"),
        ("host,parasite\nx,y\nh1,p1\n", "in:2: .* 'x'"),
    ],
)
def test_a_faulty_map_is_refused_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        links(text)
