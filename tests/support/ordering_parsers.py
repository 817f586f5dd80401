"""The parsers of the ordering commands with valid inputs, for the mutation tests and the fuzzer."""

import warnings
from functools import partial

from layerdraw import Graph, InputError, files
from layerdraw.reading import read_all
from layerdraw.tasks.consensus import merge
from layerdraw.tasks.consensus.lists import read_lists
from layerdraw.tasks.sides import fixed_in
from layerdraw.tasks.tanglegram.links import links_in
from layerdraw.tasks.tanglegram.phylogeny import phylogeny_of

PACE = "c two by two\np ocr 2 2 3\n1 4\nc between\n2 3\n2 4\n"
PACE_WITH_CUTWIDTH = "p ocr 2 2 3 1\n1\n4\n2\n3\n1 4\n2 3\n2 4\n"
NEWICK = "[&R] (('a b''s':0.1,B_c[x [y]]:1e-3)95/1.0:2,\n(é,\"d\",)n:0.5)root;\n(a,b)"
PREFLIB = """# FILE NAME: x.toi
# DATA TYPE: toi
# NUMBER ALTERNATIVES: 4
# NUMBER VOTERS: 6
# ALTERNATIVE NAME 1: Ash
# ALTERNATIVE NAME 2: Birch, silver
# ALTERNATIVE NAME 3: Cedar
# ALTERNATIVE NAME 4: Damson
3: 2,1,3
2: 3,{1,2}
1: 1
"""
OLD_PREFLIB = "3\n1,Ash \n2,Birch\n3,Cedar\n5,5,2\n3,2,1,3\n2,3,1\n"
LISTS = [
    'sep=;\nRank;One;Two\n2;"a;b";c\n1;c;"a;b"\n',
    "# votes\nvoter,first,second\nx,a,b\ny,b,a\n",
    "a b c\nc b a\n",
    "item\n1. a\n2. b\n\n1. b\n2. a\n",
]

_GRAPH = Graph()
for _name in ("a", "b", "c d"):
    _GRAPH.add_node(_name)
_TREES = phylogeny_of("(a,b,'c d');", "left"), phylogeny_of("(x,y);", "right")


def _graphs(format, source):
    for graph in read_all(source, format):
        assert all({edge.source, edge.target} <= graph.nodes.keys() for edge in graph.edges)


def _lists(source):
    rankings = read_lists(source)
    for ranking in rankings:
        assert all(0 <= place < len(ranking.places) for place in ranking.places.values())
    if sum(ranking.votes for ranking in rankings) < 10**6:
        result = merge(rankings, "barycenter", None)
        assert 0 <= result.lower_bound <= result.distance


def _read_or_refuse(read, data):
    """Whether the bytes were accepted. Any fault but an InputError is raised."""
    with warnings.catch_warnings(action="ignore"):
        try:
            read(files.from_bytes(data, "in"))
        except InputError as error:
            assert error.file == "in"
            return False
    return True


PARSERS = {
    name: ([seed.encode() for seed in seeds], partial(_read_or_refuse, read))
    for name, seeds, read in (
        ("pace", [PACE, PACE_WITH_CUTWIDTH], partial(_graphs, "pace")),
        ("newick", [NEWICK], partial(_graphs, "newick")),
        ("lists", LISTS, _lists),
        ("preflib", [PREFLIB, OLD_PREFLIB], _lists),
        ("fixed", ["node\na\nc d\n", 'b "c d" a'], lambda source: fixed_in(source, _GRAPH)),
        (
            "map",
            ['host,parasite\na,x\n"c d",y\n', "a x\n"],
            lambda source: links_in(source, *_TREES),
        ),
    )
}
