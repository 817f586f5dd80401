"""With a crossing-free style, the guarantee comes first."""

import pytest

from layerdraw import NotDrawable, layout
from tests.hierarchy.support import graph_of
from tests.like.support import FORMATS, graph, placed, rows, saved
from tests.styles.support import faults
from tests.support import layered_graphs, outerplanar_graphs, tree_graphs
from tests.support.edits import EDITS, centres, edited, flipped, shuffle

GENERATORS = {
    "two-layer": layered_graphs.caterpillar,
    "three-layer": layered_graphs.three_layer,
    "tree": tree_graphs.uniform_tree,
    "one-bend": outerplanar_graphs.two_outerplanar,
    "auto": tree_graphs.uniform_tree,
}


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("style", GENERATORS)
def test_the_guarantee_holds_and_the_picture_changes_no_more_than_afresh(tmp_path, style, seed):
    source = graph_of(GENERATORS[style](14, seed), directed=False)
    options, format = {"style": style, "effort": "fast"}, FORMATS[seed]
    before = layout(source, **options)
    for edit in shuffle, *EDITS:
        changed = edited(source, edit, seed)
        try:
            fresh = layout(changed, **options)
        except NotDrawable:
            continue
        after = layout(changed, like=saved(before, tmp_path, format), **options)
        assert not faults(after)
        assert after.report["crossings"] == 0
        assert after.report["layers"] <= fresh.report.get("layers_ceiling", 3) or style == "auto"
        assert flipped(before, after) <= flipped(before, fresh)
        assert edit is not shuffle or centres(after) == centres(before)
        path = saved(after, tmp_path, format)
        assert layout(changed, like=path, **options).render(format) == path.read_bytes()


def test_new_nodes_join_the_old_order(tmp_path):
    (path := tmp_path / "old.dot").write_text(placed("c b a", "y x"))
    source = graph("graph { a -- x -- b -- y -- c; b -- leaf; a -- z -- d }")
    assert rows(layout(source, "two-layer", like=path)) == ["c b a d", "y leaf x z"]


def test_a_one_bend_drawing_takes_in_a_new_node_and_a_new_edge():
    ring = "a -- b -- c -- d -- e -- a"
    before = layout(graph(f"graph {{ {ring} }}"), "one-bend")
    after = layout(graph(f"graph {{ n -- c -- a; {ring} }}"), "one-bend", like=before)
    assert not faults(after)
    assert rows(after, among=before.nodes) == rows(before)


def test_auto_keeps_the_style_that_it_would_not_choose_now():
    source = graph_of(outerplanar_graphs.two_outerplanar(40, 1), directed=False)
    for style in "one-bend", "hierarchy":
        before = layout(source, style, effort="fast")
        after = layout(source, like=before, effort="fast")
        assert (after.style, centres(after)) == (style, centres(before))


def test_auto_keeps_a_crossing_rather_than_fold_the_picture_into_two_layers(tmp_path):
    (path := tmp_path / "old.dot").write_text(placed("a", "b c", "d e"))
    source = graph("graph { a -- {b c} -- {d e}; a -- d }")
    assert rows(layout(source, like=path)) == ["a", "b c", "d e"]


def test_an_old_crossing_is_not_kept(tmp_path):
    (path := tmp_path / "old.dot").write_text(placed("d c b a", "z x y"))
    source = graph("graph { a -- x -- b -- y -- c -- z -- d }")
    assert rows(layout(source, "two-layer", like=path)) == ["d c b a", "z y x"]


def test_a_node_that_has_grown_gets_room():
    before = layout(graph("graph { r -- {a b c} }"))
    after = layout(graph("graph { r -- {c b a}; b [width=4] }"), like=before)
    assert not faults(after)
    assert rows(after) == rows(before)
