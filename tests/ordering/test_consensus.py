import random
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import InputError, consensus
from layerdraw.kernels.ordering.sifting import Sifter
from layerdraw.solvers.ordering import component
from tests.support.ordering_checks import EXACT, GUESSES, disagreements, least_distance

seeds = st.integers(0, 10**6).map(random.Random)


@settings(max_examples=150)
@given(seeds, st.integers(1, 9), st.integers(1, 12), st.booleans())
def test_every_method_equals_exhaustive_search(rng, items, count, is_partial):
    sizes = [rng.randint(0, items) if is_partial else items for _ in range(count)]
    lists = [rng.sample(range(items), size) for size in sizes]
    least = least_distance(lists)
    for method in EXACT + GUESSES:
        result = consensus(lists, method=method)
        assert sorted(result.order) == sorted({item for one in lists for item in one})
        assert result.distance == disagreements(result.order, lists)
        assert result.lower_bound <= least <= result.distance
        assert result.optimal or method in GUESSES


class _NoSifting:
    """A sifter that takes only the orders that the exact methods hand to it."""

    def __init__(self, *arguments):
        self.__dict__["sifter"] = Sifter(*arguments)

    def __getattr__(self, name):
        return (lambda *_: False) if name == "anneal" else getattr(self.sifter, name)

    def __setattr__(self, name, value):
        setattr(self.sifter, name, value)


@pytest.mark.parametrize("seed", range(20))
def test_the_search_finds_the_optimum_with_no_help(seed, monkeypatch):
    rng = random.Random(seed)
    lists = [rng.sample(range(10), 2) for _ in range(60)]
    monkeypatch.setattr(component, "Sifter", _NoSifting)
    result = consensus(lists, method="search")
    assert (result.distance, result.optimal) == (least_distance(lists), True)


@pytest.mark.parametrize("seed", range(10))
def test_the_exact_methods_agree_on_random_tournaments(seed):
    rng = random.Random(seed)
    lists = [rng.sample((a, b), 2) for a in range(15) for b in range(a)]
    results = [consensus(lists, method=method) for method in EXACT]
    assert {(r.distance, r.optimal) for r in results} == {(results[0].distance, True)}


def test_the_example_of_the_thesis():
    assert consensus(["bcdae", "bdcae"]).distance == 1


def test_partial_lists_that_agree_on_each_pair_may_still_form_a_cycle():
    result = consensus(["ab", "bc", "ca"])
    assert (result.distance, result.optimal) == (1, True)


@pytest.mark.parametrize("scale", [1, 10**9])
def test_a_weight_is_so_many_copies(scale):
    rng = random.Random(5)
    lists, weights = [rng.sample(range(9), 7) for _ in range(6)], [3, 0, 1, 4, 2, 5]
    copies = [one for one, weight in zip(lists, weights, strict=True) for _ in range(weight)]
    for method in EXACT:
        result = consensus(lists, weights=[scale * w for w in weights], method=method)
        assert (result.distance, result.optimal) == (scale * least_distance(copies), True)


def test_lists_may_be_named_or_in_a_file(tmp_path):
    (tmp_path / "a.txt").write_text("a,b\nb,a\nb,a\n")
    (tmp_path / "b.txt").write_text("c,b\n")
    assert consensus({"x": "ab", "y": "ba", "z": "ba"}).order == ["b", "a"]
    assert consensus(str(tmp_path / "a.txt")).order == ["b", "a"]
    assert consensus([tmp_path / "a.txt", tmp_path / "b.txt"]).order == ["c", "b", "a"]


@pytest.mark.parametrize(
    ("lists", "options", "message"),
    [
        (["ab", "bab"], {}, "the item 'b' is in list 2 twice"),
        ([{"a", "b"}], {}, "list 1 must hold items in order"),
        ([[["a"]]], {}, "unhashable"),
        ([], {}, "no lists"),
        (3, {}, "expected ranked lists"),
        (Path("missing.csv"), {}, "cannot read it"),
        (["ab"], {"weights": [1, 2]}, "2 weights for 1 list"),
        (["ab"], {"weights": [0.5]}, "whole number"),
        (["ab"], {"weights": [10**18]}, "too many votes"),
    ],
)
def test_input_that_does_not_suit_is_named(lists, options, message):
    with pytest.raises(InputError, match=message):
        consensus(lists, **options)
