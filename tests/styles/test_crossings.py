import random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import layerdraw
from layerdraw.drawing import PlacedNode, Route
from layerdraw.geometry.curves import polyline_curve
from layerdraw.styles.common import crossings
from layerdraw.styles.common.crossings import count_crossings, crossing_pairs
from tests.styles.support import misfit
from tests.support.geometry import figures


def picture(*lines):
    """Polylines, with a node at each end."""
    graph, nodes = layerdraw.Graph(), {}
    for line in lines:
        graph.add_edge(str(line[0]), str(line[-1]))
        nodes.update({str(end): PlacedNode(*end, 10, 10, 0) for end in (line[0], line[-1])})
    return layerdraw.Drawing(graph, "", nodes, [Route(polyline_curve(p), list(p)) for p in lines])


def measured(drawing):
    found = figures(drawing)
    return found["crossings"] + found["fan_crossings"]


@pytest.mark.parametrize(
    ("other", "count"),
    [
        ([(50, -50), (50, 50)], 1),
        ([(0, 30), (100, 30)], 0),
        ([(30, 50), (50, 0), (70, 50)], 1),
        ([(30, 50), (40, 0), (60, 0), (70, 50)], 1),
        ([(30, 50), (50, -50), (70, 50)], 2),
        ([(0, 0), (5, 5), (10, -5), (100, -50)], 0),
        ([(0, 0), (40, 30), (60, -30)], 1),
    ],
)
def test_crossing_touching_and_running_together(other, count):
    drawing = picture([(0, 0), (100, 0)], other)
    assert count_crossings(drawing) == measured(drawing) == count


@given(st.integers(0, 10**6), st.integers(2, 30))
def test_random_polylines_agree_with_shapely(seed, count):
    rng = random.Random(seed)
    spots = [(rng.randrange(50_000) / 100, rng.randrange(50_000) / 100) for _ in range(12 + count)]
    drawing = picture(
        *([a, bend, b] for bend in spots[12:] for a, b in [rng.sample(spots[:12], 2)])
    )
    pairs = crossing_pairs(drawing)
    assert count_crossings(drawing) == len(pairs) == measured(drawing)
    some = set(rng.sample(range(count), count // 2))
    assert count_crossings(drawing, some) == sum(not some.isdisjoint(pair) for pair in pairs)


@pytest.mark.parametrize("edges", ["spline", "polyline", "line"])
def test_the_report_of_a_hierarchy_is_its_picture(edges):
    for seed in range(4):
        drawing = layerdraw.layout(nx.DiGraph(misfit(25, seed)), edges=edges, effort="fast")
        assert drawing.report["crossings"] == measured(drawing)


def test_invisible_edges_do_not_count():
    drawing = picture([(0, 0), (100, 0)], [(50, -50), (50, 50)])
    drawing.graph.edges[0].attrs["style"] = "invis"
    assert count_crossings(drawing) == 0


def test_a_large_fan_still_meets_other_edges_and_its_own_neighbours(monkeypatch):
    monkeypatch.setattr(crossings, "_LARGE_FAN", 10)
    monkeypatch.setattr(crossings, "_FAN_WINDOW", 3)
    fan = [[(0, 0), (20 * i, 400)] for i in random.Random(1).sample(range(40), 40)]
    drawing = picture([(-10, 201), (900, 201)], *fan, [(0, 0), (95, 300), (90, 400)])
    assert count_crossings(drawing) == measured(drawing) == 43
    assert sum(0 in pair for pair in crossing_pairs(drawing)) == 41
