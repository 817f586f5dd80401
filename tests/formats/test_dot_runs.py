"""Reading DOT a statement at a time gives what reading it a token at a time does."""

import warnings
from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import InputError
from layerdraw.files import Source
from layerdraw_formats.dot import reader

IDS = st.sampled_from(
    ["a", "b_1", "7", "-1.5", '"a"', '"x y"', r'"q\"\n"', '""', "nodes", "key", "label", "URL"] * 4
    + ["Node", "2nd", "1.2.3", "1e5", "é", "aé", "a\xa0b", "<b>", '"a"+"b"', '"data:x"', '"a\\\nb"']
)
SPACE = st.sampled_from([" "] * 8 + ["", "\n", "\t", "/* c */", "\u3000"])


def joined(*parts):
    return st.tuples(*parts).map("".join)


def some(part, most):
    return st.lists(part, max_size=most).map("".join)


ASSIGNMENT = joined(IDS, SPACE, st.just("="), SPACE, IDS, st.sampled_from([",", ";", " ", ""]))
LIST = joined(st.just("["), some(ASSIGNMENT, 3), st.just("]"), SPACE)
LINK = joined(st.sampled_from(["->"] * 9 + ["--", ":", ",", "="]), SPACE, IDS, SPACE)
STATEMENT = joined(IDS, SPACE, some(LINK, 2), some(LIST, 2), st.sampled_from([";", "\n", " "]))
BLOCK = joined(st.sampled_from(["{", "subgraph s {edge [k=v] "]), some(STATEMENT, 2), st.just("}"))


def outcome(text, threshold):
    with (
        patch.object(reader, "WORTH_RUNS", threshold),
        warnings.catch_warnings(record=True) as said,
    ):
        warnings.simplefilter("always")
        try:
            [graph] = reader.read(Source(text))
        except InputError as error:
            return str(error)
    elements = [*graph.nodes.values(), *graph.edges]
    kinds = [type(value) for element in elements for value in element.attrs.values()]
    groups = [(group.id, group.nodes) for group, _ in graph.walk_subgraphs()]
    return elements, kinds, groups, graph.attrs, {str(each.message) for each in said}


@settings(max_examples=400)
@given(st.sampled_from(["digraph", "strict digraph"]), some(STATEMENT | BLOCK, 4))
def test_runs_of_simple_statements_read_the_same(kind, body):
    text = f"{kind} {{ {body} }}"
    assert outcome(text, 0) == outcome(text, len(text) + 1)
