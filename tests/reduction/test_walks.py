import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from layerdraw.graph.walks import strong_components


@given(st.lists(st.lists(st.integers(0, 9), max_size=3), min_size=10, max_size=10))
def test_strong_components_are_networkx_s_in_topological_order(successors):
    graph = nx.DiGraph(dict(enumerate(successors)))
    component = strong_components(successors)
    found = [[v for v in graph if component[v] == c] for c in range(max(component) + 1)]
    assert sorted(found) == sorted(map(sorted, nx.strongly_connected_components(graph)))
    assert all(component[tail] <= component[head] for tail, head in graph.edges)


def test_strong_components_of_a_long_cycle_and_of_nothing():
    assert set(strong_components([[(v + 1) % 20_000] for v in range(20_000)])) == {0}
    assert strong_components([]) == []
