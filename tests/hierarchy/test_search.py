"""Crossing reduction, against exhaustive search and the drawn geometry."""

import math
import os
import random
from itertools import combinations, pairwise, permutations, product

import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import layout
from layerdraw.kernels.hierarchy.ranked_graph import CROSSING, EDGE_THICKNESS, RankedGraph
from layerdraw.options import LayoutOptions
from layerdraw.solvers.budget import Deadline, Watcher, watched_by
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement
from layerdraw.styles.hierarchy.ordering.exact import reorder_exactly
from layerdraw.styles.hierarchy.ordering.length import straighten
from layerdraw.styles.hierarchy.ordering.statement import Statement
from layerdraw.styles.hierarchy.parts import split
from layerdraw.styles.hierarchy.ranking.ranks import assign_ranks
from tests.hierarchy.mixes import FEATURES, mixed_graph
from tests.hierarchy.support import graph_of, layers
from tests.support.generate import dag
from tests.support.geometry import figures


def random_graph(seed, widths, links):
    rng = random.Random(seed)
    graph = RankedGraph()
    for layer, width in enumerate(widths):
        for _ in range(width):
            graph.add_node(0, layer, False)
    graph.residents = sum(widths)
    pairs = combinations(range(graph.residents), 2)
    spanning = [(a, b) for a, b in pairs if graph.rank[a] < graph.rank[b]]
    for a, b in rng.sample(spanning, links):
        ports = (rng.randrange(-1, 2), rng.randrange(-1, 2)) if seed % 3 == 0 else (0, 0)
        graph.add_links([(a, b, 1, EDGE_THICKNESS * rng.choice((1, 1, 2)), 1, *ports)])
    return graph


def crossings(graph, rows):
    """From the definition: every two segments between the same two rows."""
    place = {(r, vertex): i for r, row in enumerate(rows) for i, vertex in enumerate(row)}
    layer = {vertex: r for r, vertex in place}
    segments = []
    for link, (tail, head) in enumerate(zip(graph.tail, graph.head, strict=True)):
        passing = range(layer[tail] + 1, layer[head])
        stops = [(place[layer[tail], tail], graph.tail_port[link])]
        stops += [(place[r, graph.residents + link], 0) for r in passing]
        stops += [(place[layer[head], head], graph.head_port[link])]
        weight = graph.thickness[link] // EDGE_THICKNESS
        segments += [(r, *ends, weight) for r, ends in enumerate(pairwise(stops), layer[tail])]
    return sum(
        v * w
        for (r, a, b, v), (s, c, d, w) in combinations(segments, 2)
        if r == s and ((a < c and b > d) or (a > c and b < d))
    )


@settings(max_examples=40)
@given(st.integers(0, 10**6))
def test_the_running_count_stays_true_through_the_moves(seed):
    graph = random_graph(seed, (3, 4, 4, 3), 22)
    arrangement = Arrangement(graph, seed)
    arrangement.sweep(arrangement.walk(graph.rank, 1, shuffled=True), 1, 2)
    arrangement.loosen(50, 1)
    arrangement.annealer.run(50_000, 200, 50, -1)
    rows = arrangement.rows()
    layer = graph.ranks_in(rows)
    assert all(layer[a] < layer[b] for a, b in zip(graph.tail, graph.head, strict=True))
    assert arrangement.conflict_cost == CROSSING * crossings(graph, rows)


@pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
@settings(max_examples=60)
@given(st.integers(0, 10**6), st.sets(st.sampled_from(FEATURES)))
def test_the_running_cost_equals_a_fresh_count_under_any_constraints(seed, features):
    model = Model(Scene(mixed_graph(seed, features), LayoutOptions()))
    part = max(split(model), key=lambda part: len(part.nodes))
    graph = Statement(model, part, assign_ranks(model)).graph
    arrangement = Arrangement(graph, seed)
    arrangement.order.rank_price = 70
    arrangement.tie_peers(graph.rank)
    arrangement.sweep(arrangement.walk(graph.rank, 1, shuffled=True), 1, 2)
    arrangement.loosen(50, 1)
    arrangement.annealer.run(50_000, 300, 100, -1)
    arrangement.input_order.restore(list(range(graph.residents)), True)
    arrangement.straightener.relax(2)
    arrangement.straightener.run(0.1, 0.02)
    running = arrangement.cost, arrangement.conflict_cost
    arrangement.load(arrangement.rows())
    assert running == (arrangement.cost, arrangement.conflict_cost)


@pytest.mark.parametrize("seed", range(1, 30))
def test_a_link_takes_the_cheapest_of_all_routes(seed):
    graph = random_graph(seed, (3, 3, 3, 3), 18)
    link = max(range(18), key=lambda e: graph.rank[graph.head[e]] - graph.rank[graph.tail[e]])
    arrangement = Arrangement(graph, seed)
    rows = arrangement.walk(graph.rank, 1, shuffled=True)
    dummy = graph.residents + link
    choices = []
    for row in rows:
        rest = [vertex for vertex in row if vertex != dummy]
        choices.append(
            [[*rest[:i], dummy, *rest[i:]] for i in range(len(row))] if dummy in row else [row]
        )
    arrangement.load(rows)
    arrangement.loosen(0, 0)
    arrangement.reroute(link)
    fewest = min(crossings(graph, order) for order in product(*choices))
    assert crossings(graph, arrangement.rows()) == fewest == arrangement.conflict_cost // CROSSING


def test_an_edge_does_not_go_round_the_picture_to_save_one_crossing():
    """Nodes 0 and 1 are above and below the middle of a wide, unbroken chain of peaks."""
    graph = RankedGraph()
    top, bottom = graph.add_node(0, 0, False), graph.add_node(0, 3, False)
    chain = [graph.add_node(0, 1 + i % 2, False) for i in range(41)]
    graph.residents = len(graph.rank)
    graph.width = [54.0] * graph.residents
    pairs = [(a, b) if a % 2 == 0 else (b, a) for a, b in pairwise(chain)]
    pairs += [(top, v) for v in chain[18:23:2]] + [(v, bottom) for v in chain[19:22:2]]
    graph.add_links([(a, b, 1, EDGE_THICKNESS, 10, 0, 0) for a, b in [*pairs, (top, bottom)]])
    dummy = graph.residents + len(pairs)
    around = [[top], [dummy, *chain[::2]], [dummy, *chain[1::2]], [bottom]]
    straight = straighten(Arrangement(graph, 0), around)
    assert (crossings(graph, around), crossings(graph, straight)) == (0, 1)
    assert 8 <= straight[1].index(dummy) <= 13


def test_a_shallow_graph_does_not_double_its_length_for_fewer_crossings():
    def length(drawing):
        return sum(math.dist(*ends) for route in drawing.edges for ends in pairwise(route.points))

    for seed in range(4):
        rng = random.Random(seed)
        graph = graph_of(
            (f"{r}.{a}", f"{r + 1}.{b}")
            for r in (0, 1)
            for a in range(5)
            for b in rng.sample(range(5), 3)
        )
        assert length(layout(graph)) < 1.6 * length(layout(graph, keep_layers=True))


def test_the_bands_of_a_large_graph_come_out_the_same_on_any_number_of_cores(monkeypatch):
    rng = random.Random(1)
    graph = graph_of({(max(0, v - rng.randint(1, 9)), v): 0 for v in range(1, 700) for _ in "ab"})
    drawings, threads = [], set()
    for cores in 1, 4:
        monkeypatch.setattr(os, "cpu_count", lambda cores=cores: threads.add(cores) or cores)
        drawings.append(layout(graph, effort="fast"))
    assert threads == {1, 4} and drawings[0].report["layers"] > 160
    assert drawings[0].nodes == drawings[1].nodes
    assert drawings[0].report["crossings"] < layout(graph, time_limit=0).report["crossings"]
    assert all(edge.points[0][1] < edge.points[-1][1] for edge in drawings[0].edges)


@pytest.mark.parametrize("seed", range(24))
def test_the_exact_order_equals_exhaustive_search(seed):
    graph = random_graph(seed, *(((4, 4), 9), ((3, 2, 2), 7))[seed % 2])
    arrangement = Arrangement(graph, seed)
    start = arrangement.walk(graph.rank, 1, shuffled=True)
    rows, proven = reorder_exactly(graph, start, Deadline())
    fewest = min(crossings(graph, order) for order in product(*map(permutations, start)))
    assert proven
    assert list(map(sorted, rows)) == list(map(sorted, start))
    assert crossings(graph, rows) == fewest


def test_best_effort_says_when_the_order_is_proven():
    complete = graph_of(product("abc", "xyz"))
    drawing = layout(complete, effort="best", keep_layers=True)
    assert drawing.report == {"layers": 2, "crossings": 9, "order_optimal": True}
    assert any("proven" in note for note in drawing.notes)
    assert "order_optimal" not in layout(complete).report


def test_moving_nodes_between_layers_removes_crossings():
    graph = graph_of(dag(60))
    kept, free = (layout(graph, keep_layers=keep) for keep in (True, False))
    assert free.report["crossings"] < 0.8 * kept.report["crossings"]
    assert free.report["layers"] <= 1.5 * kept.report["layers"] + 3


def test_kept_layers_have_the_shortest_edges():
    pairs = dag(7, seed=4)
    layer = layers(layout(graph_of(pairs), keep_layers=True))
    every = (row for row in product(range(5), repeat=7) if all(row[a] < row[b] for a, b in pairs))
    least = min(sum(row[b] - row[a] for a, b in pairs) for row in every)
    assert sum(layer[str(b)] - layer[str(a)] for a, b in pairs) == least


@given(st.integers(2, 60), st.integers(0, 10**6))
@settings(max_examples=25)
def test_a_rooted_tree_has_no_crossing(count, seed):
    rng = random.Random(seed)
    found = figures(layout(graph_of((rng.randrange(v), v) for v in range(1, count))))
    assert found["crossings"] == found["fan_crossings"] == 0


def test_a_grid_has_no_crossing():
    assert layout(networkx.grid_2d_graph(6, 7), "hierarchy").report["crossings"] == 0


def test_a_large_graph_is_drawn_cleanly_and_no_wider_than_its_rows_need():
    drawing = layout(graph_of(dag(2500)), effort="fast")
    nodes = sorted((node.layer, node.x) for node in drawing.nodes.values())
    assert all(a[0] < b[0] or b[1] - a[1] > 54 for a, b in pairwise(nodes))
    assert drawing.width < 8000


def test_a_deep_graph_needs_no_recursion():
    assert layout(graph_of(pairwise(range(3000)))).report == {"layers": 3000, "crossings": 0}


def test_a_search_that_is_stopped_still_draws():
    graph = graph_of(dag(80))
    messages = []
    with watched_by(Watcher(messages.append)):
        searched = layout(graph)
    stopped = layout(graph, effort="best", time_limit=0)
    assert any("crossings" in message for message in messages)
    assert stopped.report["crossings"] > searched.report["crossings"]
    assert not stopped.report["order_optimal"]
    assert figures(stopped)["edges_through_nodes"] == 0
