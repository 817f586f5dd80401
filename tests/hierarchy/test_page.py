"""A greatest width, `ratio`, and the packing of parts and loose nodes."""

import random
import re
import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from layerdraw import LayerdrawWarning, layout
from tests.hierarchy.mixes import FEATURES, check_drawing, mixed_graph
from tests.hierarchy.size_cases import case
from tests.hierarchy.support import draw, graph_of, layers

seeds = st.integers(0, 10**6)
FAN = "r -> {a b c d e f g h i j k l}; a -> m; l -> m"


def along(drawing):
    return drawing.height if drawing.direction in ("LR", "RL") else drawing.width


def page_size(drawing):
    found = re.search(r'<svg[^>]*? width="([\d.]+)pt" height="([\d.]+)pt"', drawing._repr_svg_())
    return tuple(round(float(side)) for side in found.groups())


def clusters(count, members, links=""):
    def cluster(c):
        edges = "; ".join(f"h{c} -> n{c}_{i}" for i in range(members))
        return f'subgraph cluster_{c} {{ label="service {c}"; {edges} }}'

    return " ".join(map(cluster, range(count))) + links


@pytest.mark.parametrize("direction", ["TB", "LR"])
@pytest.mark.parametrize("edges", ["spline", "ortho"])
@pytest.mark.parametrize("merge", [False, True])
def test_a_wide_fan_is_staggered_with_no_crossing(direction, edges, merge):
    drawing = case(
        "wide-fanout", max_width=800, direction=direction, edges=edges, merge_edges=merge
    )
    check_drawing(drawing)
    assert 600 < along(drawing) <= 800
    assert drawing.report["crossings"] == 0
    assert drawing.report["layers"] <= 8


def test_a_picture_that_fits_is_left_alone():
    assert draw(FAN, max_width=2000).render("json") == draw(FAN).render("json")


@settings(max_examples=15)
@given(seeds)
def test_staggering_adds_no_crossing_and_turns_no_edge(seed):
    rng = random.Random(seed)
    pairs = {(rng.randrange(max(1, v // 4)), v) for v in [*range(1, 40), *range(30, 40)]}
    plain = layout(graph_of(sorted(pairs)))
    narrow = layout(graph_of(sorted(pairs)), max_width=500)
    assert narrow.width <= 500 < plain.width
    assert check_drawing(narrow)["downward_edges"] == len(pairs)
    assert narrow.report["crossings"] <= plain.report["crossings"]


def test_a_fan_too_wide_for_its_edges_fits_when_they_are_merged():
    graph = graph_of(("hub", i) for i in range(90))
    with pytest.warns(LayerdrawWarning, match="--merge-edges may help"):
        assert layout(graph, max_width=300).width > 300
    assert layout(graph, max_width=300, merge_edges=True).width <= 300


def test_labels_make_room_too():
    text = "; ".join(f'hub -> n{i} [label="a long label, number {i}"]' for i in range(24))
    drawing = draw(text, max_width=600)
    check_drawing(drawing)
    assert drawing.width <= 600


def test_an_empty_graph_is_drawn_whatever_the_page():
    assert draw('ratio=compress; size="0.1"').nodes == {}


@pytest.mark.parametrize(
    "links", ["", "root -> {h0 h1 h2 h3 h4 h5 h6 h7}", "n0_0 -> h1; n7_1 -> h2"]
)
def test_clusters_wrap(links):
    drawing = draw(clusters(8, 3, links), max_width=600)
    assert drawing.width <= 600
    assert check_drawing(drawing)["downward_edges"] == len(drawing.edges)


def test_the_title_and_the_margins_count():
    drawing = draw(f'label="A title"; margin=0.5; pad=0.5; {FAN}', max_width=500)
    assert page_size(drawing)[0] <= 500


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("a [width=5]; a -> {b c}", "node a alone is 360"),
        ("{rank=same; a b c d e f}", "rank constraints"),
    ],
)
def test_a_width_that_cannot_be_met_says_what_was_reached(text, reason):
    with pytest.warns(LayerdrawWarning, match=reason) as caught:
        drawing = draw(text, max_width=300)
    reached = re.search(r"picture is (\d+) points wide", str(caught[0].message))
    assert int(reached[1]) == pytest.approx(drawing.width, abs=1)


def test_constraints_outlast_staggering():
    layer = layers(
        draw(f"{FAN}; {{rank=same; c k}} {{rank=sink; m}} d -> e [minlen=0]", max_width=400)
    )
    assert layer["c"] == layer["k"] and layer["d"] <= layer["e"]
    assert all(layer["m"] > other for id, other in layer.items() if id != "m")


@pytest.mark.parametrize("merge", [False, True])
@settings(max_examples=40)
@given(seed=seeds, features=st.sets(st.sampled_from(FEATURES)), limit=st.integers(150, 400))
def test_any_mix_fits_or_says_so(merge, seed, features, limit):
    graph = mixed_graph(seed, features)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        drawing = layout(graph, "hierarchy", max_width=limit, merge_edges=merge, effort="fast")
    check_drawing(drawing)
    assert (along(drawing) > limit) == any("--max-width" in str(w.message) for w in caught)


def test_fill_fills_the_size():
    assert page_size(case("ratio")) == (432, 432)


@pytest.mark.parametrize("direction", ["TB", "LR"])
@pytest.mark.parametrize("ratio", [0.1, 1, 3])
def test_a_number_stretches_one_way_and_no_node(direction, ratio):
    plain, drawing = (draw(f"{more} {FAN}", direction=direction) for more in ("", f"ratio={ratio}"))
    check_drawing(drawing)
    assert drawing.height / drawing.width == pytest.approx(ratio, rel=0.002)
    assert drawing.width >= plain.width and drawing.height >= plain.height
    assert (drawing.nodes["a"].width, drawing.nodes["a"].height) == (54, 36)


def test_expand_keeps_the_shape_and_never_shrinks():
    plain, grown = draw(FAN), draw(f'size="30,30"; ratio=expand; {FAN}')
    assert grown.width == pytest.approx(30 * 72, abs=0.5)
    assert grown.height / grown.width == pytest.approx(plain.height / plain.width, rel=0.01)
    assert draw(f'size="3,30"; ratio=expand; {FAN}').width == plain.width


def test_compress_narrows_the_picture_instead_of_the_text():
    assert draw(f'size="6,10"; ratio=compress; {FAN}').width <= 6 * 72 < draw(FAN).width


@pytest.mark.parametrize("ratio", ["auto", "fill", "compress", "expand"])
def test_without_a_size_the_words_change_nothing(ratio):
    assert draw(f"ratio={ratio}; {FAN}").nodes == draw(FAN).nodes


def test_a_ratio_stays_within_the_greatest_width():
    assert 990 < draw(f"ratio=0.05; {FAN}", max_width=1000).width <= 1000


def test_loose_nodes_of_a_cluster_form_a_grid_in_reading_order():
    drawing = case("wide-cluster")
    check_drawing(drawing)
    assert 1 < drawing.clusters[0].width / drawing.clusters[0].height < 2.2
    servers = [drawing.nodes[f"srv{i}"] for i in range(24)]
    assert servers == sorted(servers, key=lambda node: (node.y, node.x))


def test_parts_keep_their_order_and_places_when_a_later_one_grows():
    text = "; ".join(f"a{i} -> {{b{i} c{i}}}" for i in range(30))
    before, after = draw(text), draw(f"{text}; b25 -> d -> e")
    assert before.report["layers"] > 2
    for id in (f"{letter}{i}" for letter in "abc" for i in range(25)):
        assert before.nodes[id] == after.nodes[id]


def test_parts_are_packed_within_the_width():
    text = "; ".join(f"a{i} -> {{b{i} c{i}}}; lone{i}" for i in range(12))
    drawing = draw(text, max_width=500)
    check_drawing(drawing)
    assert 400 < drawing.width <= 500
    assert drawing.report["layers"] <= 11
