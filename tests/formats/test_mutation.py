import random

import pytest

from tests.support.formats import FORMATS
from tests.support.mutation import PARSERS, graph_seeds, mutated, read_or_refuse


@pytest.mark.parametrize("format", FORMATS)
def test_a_damaged_file_is_a_graph_or_an_input_error(format):
    rng = random.Random(1)
    seeds = graph_seeds(format)
    outcomes = {
        read_or_refuse(mutated(rng.choice(seeds), rng), rng.choice([format, None]), run % 8 == 0)
        for run in range(400)
    }
    assert outcomes == {True, False}


@pytest.mark.parametrize("format", FORMATS)
def test_a_file_cut_anywhere_is_refused(format):
    seed = graph_seeds(format)[0].rstrip()
    assert not any(read_or_refuse(seed[:end]) for end in range(0, len(seed), 3))


def test_a_damaged_file_that_is_read_also_draws():
    rng = random.Random(1)
    seeds, draw_or_refuse = PARSERS["drawing"]
    assert {draw_or_refuse(mutated(rng.choice(seeds), rng)) for _ in range(150)} == {True, False}


def test_a_damaged_edge_list_is_a_graph_or_an_input_error():
    rng = random.Random(1)
    seeds, read = PARSERS["csv"]
    assert all(map(read, seeds))
    assert {read(mutated(rng.choice(seeds), rng)) for _ in range(200)} == {True, False}
