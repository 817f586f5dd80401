"""A hierarchy that follows an earlier drawing."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import layout
from tests.hierarchy.mixes import FEATURES, check_drawing, mixed_graph
from tests.hierarchy.support import graph_of
from tests.like.support import FORMATS, graph, placed, rows, saved, shifts
from tests.support.edits import EDITS, edited, new_edge, shuffle

pytestmark = pytest.mark.filterwarnings("ignore::layerdraw.LayerdrawWarning")
seeds = st.integers(0, 10**6)
features = st.sets(st.sampled_from(FEATURES))
FAST = {"style": "hierarchy", "effort": "fast"}


@pytest.fixture
def follow(tmp_path):
    """Draw the new statements like the old edges with their nodes in these rows."""

    def draw(layers, old, new, **options):
        (path := tmp_path / "old.dot").write_text(placed(*layers, edges=old))
        drawing = layout(graph(new), "hierarchy", like=path, **options)
        check_drawing(drawing)
        return drawing

    return draw


def test_a_new_leaf_goes_where_it_crosses_nothing(follow):
    old = "r -> {a b c}; a -> x; c -> z"
    drawing = follow(["r", "c b a", "z x"], old, f"{old}; b -> y")
    assert rows(drawing) == ["r", "c b a", "z y x"]


def test_a_leaf_that_is_hemmed_in_gets_a_layer_of_its_own(follow):
    old = "{a b c d e} -> s"
    drawing = follow(["e d c b a", "s"], old, f"{old}; c -> leaf")
    assert rows(drawing) == ["e d c b a", "leaf", "s"]
    assert drawing.report["crossings"] == 0


def test_a_new_cycle_through_a_new_node_turns_no_old_edge(follow):
    drawing = follow("abc", "a -> b -> c", "b -> c -> n -> a -> b")
    assert rows(drawing, among="abc") == ["a", "b", "c"]


def test_the_root_and_the_width_come_before_the_old_layers(follow):
    leaves = "a b c d e f g h"
    tree = f"graph {{ r -- {{ {leaves} }} }}"
    assert rows(follow([leaves, "r"], "", tree, root="r")) == ["r", leaves]
    drawing = follow(["r", leaves[::-1]], "", tree, max_width=450)
    assert drawing.width <= 450
    assert sorted("abcdefgh", key=lambda id: -drawing.nodes[id].x) == list("abcdefgh")


def test_a_new_leaf_takes_free_room_rather_than_push_its_siblings():
    before = layout(graph("r -> {a b c}"))
    assert len(shifts(before, layout(graph("r -> {a b new c}"), like=before))) == 1


def test_a_new_long_edge_takes_the_free_way(follow):
    old = "r -> {a b}; a -> x; b -> y; {x y} -> s"
    drawing = follow(["r", "b a", "y x", "s"], old, f"{old}; r -> s")
    assert rows(drawing) == ["r", "b a", "y x", "s"]
    assert drawing.report["crossings"] == 0


def test_a_new_edge_within_a_layer_moves_the_fewest_nodes(follow):
    old = "r -> {a b c}; a -> x; c -> z"
    drawing = follow(["r", "c b a", "z x"], old, f"{old}; a -> b")
    assert rows(drawing) == ["r", "c a", "z b x"]


def test_a_new_edge_that_closes_a_cycle_is_the_one_that_points_up(follow):
    drawing = follow("abc", "a -> b -> c", "c -> a; b -> c; a -> b")
    assert rows(drawing) == ["a", "b", "c"]


def test_an_edge_points_down_again_once_its_cycle_is_gone(follow):
    drawing = follow("abc", "a -> b -> c -> a", "b -> c -> a")
    assert rows(drawing) == ["b", "c", "a"]


def test_a_layer_whose_nodes_are_gone_is_closed_up():
    before = layout(graph("a -> b -> c -> d; a -> c"))
    after = layout(graph("a -> c -> d"), like=before)
    assert [node.layer for node in after.nodes.values()] == [0, 1, 2]
    assert after.height < before.height - 36


def test_an_old_node_moves_only_to_save_many_crossings(follow):
    layers, old = ["a b c d e f", "u v w x y z"], "a->u; b->v; c->w; d->x; e->y; f->z"
    assert rows(follow(layers, old, f"{old}; a -> w")) == layers
    drawing = follow(layers, old, f"{old}; a -> z; a -> y")
    assert drawing.report["crossings"] == 0


def test_old_crossings_are_left_and_a_fresh_layout_is_mentioned(follow):
    layers, old = ["a b c d", "z y x w"], "a -> w; b -> x; c -> y; d -> z"
    drawing = follow(layers, old, f"{old}; z -> leaf")
    assert rows(drawing) == [*layers, "leaf"]
    assert "a fresh layout has far fewer crossings (0)" in drawing.notes[-1]
    assert "fresh" not in follow(["a b", "x w"], "a->w; b->x", "a->w; b->x").notes[-1]


def test_parts_keep_their_places_and_a_new_one_goes_beside_them():
    before = layout(graph("a -> b; c -> d -> e; f"))
    after = layout(graph("n -> m; f; c -> d -> e; a -> b"), like=before)
    assert len(shifts(before, after)) == 1
    assert after.nodes["n"].x > max(node.x for node in before.nodes.values())


def test_a_node_that_joins_a_cluster_comes_to_it(follow):
    old = "r -> {a b c d}"
    drawing = follow(["r", "d c b a"], old, f"{old}; subgraph cluster_x {{ d c a }}")
    assert rows(drawing) == ["r", "d c a b"]


@pytest.mark.parametrize(
    ("constraint", "expected"),
    [
        ("r [ordering=out]", ["r", "a b c", "x"]),
        ("{rank=same; a -> b [style=invis]}", ["r", "c a b", "x"]),
        ("{rank=same; c x}", ["r", "c x b a"]),
        ("{rank=sink; b}", ["r", "c a", "x", "b"]),
    ],
)
def test_a_new_constraint_holds(follow, constraint, expected):
    old = "r -> {a b c}; c -> x"
    assert rows(follow(["r", "c b a", "x"], old, f"{old}; {constraint}")) == expected


def test_an_undirected_graph_keeps_its_layers_whichever_way_its_edges_are_written(follow):
    layers = ["x", "b a", "r"]
    drawing = follow(layers, "x -> a; {a b} -> r", "graph { r -- a -- x; r -- b }")
    assert rows(drawing) == layers


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(("old", "new"), [("TB", "LR"), ("RL", "TB"), ("TB", "BT")])
def test_a_new_direction_keeps_the_layers_and_the_order(tmp_path, format, old, new):
    before = layout(graph("r -> {c a b}; a -> {y x}; r -> x"), direction=old)
    source = graph("r -> {a b c}; a -> {x y}; r -> x")
    after = layout(source, direction=new, like=saved(before, tmp_path, format))
    assert rows(after) == rows(before)


def test_a_channel_grows_for_new_orthogonal_edges():
    old = "r -> {a b c d e}; a -> v; b -> w; c -> x; d -> y; e -> z"
    before = layout(graph(old), edges="ortho")
    new = f"{old}; {{a b c d e}} -> {{v w x y z}}"
    check_drawing(layout(graph(new), like=before, edges="ortho"))


def test_a_dense_graph_settles_although_its_curves_swap_places(tmp_path):
    rng = random.Random(1)
    source = graph_of(sorted(rng.sample(range(60), 2)) for _ in range(200))
    changed = edited(source, new_edge, 1)
    path = saved(layout(changed, like=layout(source, **FAST), **FAST), tmp_path, "svg")
    assert layout(changed, like=path, **FAST).render() == path.read_bytes()


@settings(max_examples=80)
@given(seed=seeds, features=features, edits=st.lists(st.sampled_from(EDITS), max_size=3))
def test_any_mix_is_drawn_cleanly_and_then_again_the_same(tmp_path, seed, features, edits):
    source, format = mixed_graph(seed, features), FORMATS[seed % len(FORMATS)]
    path = saved(layout(source, **FAST), tmp_path, format)
    for edit in edits:
        source = edited(source, edit, seed)
    drawing = layout(source, like=path, **FAST)
    check_drawing(drawing)
    written = saved(drawing, tmp_path, format).read_bytes()
    assert layout(source, like=path, **FAST).render(format) == written


@settings(max_examples=60)
@given(seeds, features)
def test_any_mix_can_follow_the_drawing_of_another(seed, features):
    other = layout(mixed_graph(seed + 1, FEATURES), **FAST)
    check_drawing(layout(mixed_graph(seed, features), like=other, **FAST))


@settings(max_examples=40)
@given(seeds, st.sets(st.sampled_from(["sizes", "labels", "clusters"])))
def test_a_dag_still_points_down(seed, features):
    other = layout(mixed_graph(seed + 1, ["cycles"]), **FAST)
    source = mixed_graph(seed, features)
    drawing = layout(source, like=other, directed=True, direction="TB", **FAST)
    assert check_drawing(drawing)["downward_edges"] == len(source.edges)


@settings(max_examples=50)
@given(seeds, st.sets(st.sampled_from(["sizes", "clusters", "labels", "ports", "cycles"])))
def test_nothing_moves_when_the_statements_are_shuffled(seed, features):
    source = mixed_graph(seed, features)
    before = layout(source, **FAST)
    after = layout(edited(source, shuffle, seed), like=before, **FAST)
    assert rows(after) == rows(before)
    # A route may cut a cluster's corner or stop at its box, and so hide where it had room.
    assert "clusters" in features or shifts(before, after) == {(0, 0)}
