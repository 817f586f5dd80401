import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import InputError, LayerdrawWarning, tanglegram
from layerdraw.solvers.ordering import two_sided
from tests.support.ordering_checks import (
    EXACT,
    GUESSES,
    crossings,
    leaf_orders,
    newick,
    random_tree,
)

seeds = st.integers(0, 10**6).map(random.Random)


def names(count):
    return [f"x{i}" for i in range(count)]


@settings(max_examples=50)
@given(seeds, st.integers(1, 7), st.integers(2, 3), st.booleans())
def test_every_method_equals_exhaustive_search(rng, count, degree, is_mapped):
    leaves = names(count)
    left, right = (random_tree(rng, leaves, degree) for _ in "lr")
    pairs = list(zip(leaves, leaves, strict=True))
    if is_mapped:
        pairs = sorted({(rng.choice(leaves), rng.choice(leaves)) for _ in range(count + 3)})
    lefts, rights = leaf_orders(left), leaf_orders(right)
    for fixed, firsts, seconds in (
        (None, lefts, rights),
        ("left", lefts[:1], rights),
        ("right", lefts, rights[:1]),
    ):
        least = min(crossings(pairs, a, b) for a in firsts for b in seconds)
        for method in EXACT + GUESSES:
            result = tanglegram(
                newick(left) + ";",
                newick(right) + ";",
                fixed=fixed,
                map=pairs if is_mapped else None,
                method=method,
            )
            assert result.left in firsts and result.right in seconds
            assert result.crossings == crossings(pairs, result.left, result.right)
            assert result.lower_bound <= least <= result.crossings
            assert result.optimal or method in GUESSES


@pytest.mark.parametrize("seed", range(25))
def test_a_wide_node_with_one_large_child_is_ordered_exactly(seed):
    rng = random.Random(seed)
    tree = (("a", "b"), "c", "d", "e")
    fixed = names(20)
    pairs = sorted({(rng.choice(fixed), leaf) for leaf in "ab" * 10 + "ccdde"})
    least = min(crossings(pairs, fixed, order) for order in leaf_orders(tree))
    result = tanglegram(newick(tuple(fixed)), newick(tree), fixed="left", map=pairs)
    assert (result.crossings, result.optimal) == (least, True)


@pytest.mark.parametrize("seed", range(8))
def test_the_exact_methods_agree_with_no_help(seed, monkeypatch):
    rng = random.Random(seed)
    left, right = (newick(random_tree(rng, names(40), 2 + seed % 4)) for _ in "lr")
    expected = tanglegram(left, right).crossings
    monkeypatch.setattr(two_sided, "_anneal", lambda *_: None)
    results = [tanglegram(left, right, method=method) for method in EXACT]
    assert {(r.crossings, r.optimal) for r in results} == {(expected, True)}


@pytest.mark.parametrize("fixed", [None, "left"])
def test_a_deep_tree_untangles_from_its_own_shuffle(fixed):
    rng, left, right = random.Random(0), "x", "x"
    for leaf in names(3000):
        left = f"({left},{leaf})"
        right = f"({right},{leaf})" if rng.random() < 0.5 else f"({leaf},{right})"
    result = tanglegram(left, right, fixed=fixed)
    assert result.left == result.right


def test_the_left_tree_stays_the_way_up_that_it_was_given():
    result = tanglegram("((a,b),((c,d),(e,f)));", "((((f,d),e),c),(b,a));")
    assert result.left[:2] == ["a", "b"]


def test_trees_may_be_paths_and_networkx_graphs(tmp_path):
    (tmp_path / "t.nwk").write_text("((3,5),(4,6));")
    down = nx.balanced_tree(2, 2, create_using=nx.DiGraph)
    for tree in (down, down.reverse(), nx.Graph(down)):
        for path in (tmp_path / "t.nwk", str(tmp_path / "t.nwk")):
            result = tanglegram(tree, path, fixed="left")
            assert (result.left, result.crossings) == ([3, 4, 5, 6], 1)


def test_an_undirected_tree_is_rooted_at_an_inner_node_or_where_it_says():
    tree = nx.Graph(["am", "mb", "mn", "nc", "nd"])
    assert tanglegram(tree, tree, fixed="left").left == list("abcd")
    tree.graph["root"] = "a"
    assert tanglegram(tree, tree, fixed="left").left == list("bcd")


def test_underscores_match_spaces_and_accents_match_however_saved():
    result = tanglegram("(Homo_sapiens,caf\u00e9);", "(cafe\u0301,'Homo sapiens');", fixed="left")
    assert result.right == ["Homo sapiens", "cafe\u0301"]


def test_a_leaf_in_one_tree_only_is_kept_and_warned_of():
    with pytest.warns(LayerdrawWarning, match="only in the right tree.*'z'"):
        result = tanglegram("(a,b,);", "(b,z,a,);", fixed="left")
    assert len(result.to_dict()["links"]) == 2
    assert "z" in result.right


def test_a_map_may_be_a_dict():
    result = tanglegram("(a,b);", "(x,y,z);", map={"a": ["z", "y"], "b": "x"}, fixed="left")
    assert result.right[-1] == "x"


@pytest.mark.parametrize(
    ("left", "options", "message"),
    [
        ("(a,(b,a));", {}, "<left tree>:1: the leaf 'a' is in the tree twice"),
        ("(x,y);", {}, "no leaf's name is in both trees"),
        ("(a,b);", {"map": {"a": "q"}}, "'q', which is not a leaf of the right tree"),
        ("(a,b);", {"map": ["a"]}, "pairs of leaves"),
        ("(a,b);", {"map": {}}, "no pair"),
        ("(a,b);", {"fixed": "top"}, "choose from left, right"),
        ("missing.nwk", {}, "missing.nwk: cannot read it"),
        (nx.cycle_graph(4), {}, "the left tree has a cycle"),
        (nx.Graph(["ab", "cd"]), {}, "'c' is not connected"),
        (nx.Graph(), {}, "no nodes"),
    ],
)
def test_input_that_does_not_suit_is_named(left, options, message):
    with pytest.raises(InputError, match=message):
        tanglegram(left, "(a,b);", **options)
