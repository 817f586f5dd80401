"""Every parser with a few valid inputs, for the mutation tests and the fuzzer."""

import warnings

from layerdraw import InputError, files, limits, registry
from layerdraw.reading import read_all
from tests.formats.support import FORMATS, parse, write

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


def graph_seeds(format):
    own = {"dot": [_DOT.encode()], "graphml": [_GRAPHML.encode()]}.get(format, [])
    return [*own, write(parse(_DOT), format)]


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
