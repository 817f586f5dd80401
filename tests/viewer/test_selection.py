"""Clicks, search, the address and pointing, in Chromium."""

import networkx as nx
import pytest
from playwright.sync_api import expect

import layerdraw
from tests.support import generate
from tests.support.browser import centre
from tests.viewer.support import (
    GRAPH,
    along,
    around,
    box,
    click,
    fragment,
    group,
    has_colour,
    is_in_view,
    names,
    pixels,
)

POINTED, UPSTREAM, DOWNSTREAM = (190, 24, 93), (194, 87, 12), (29, 99, 216)


def darkest(picture, point):
    return min(map(max, around(picture, *point, reach=8)))


def test_a_click_lights_both_sides_dims_the_rest_and_describes_the_node(view):
    page = view(GRAPH)
    click(page, "db")
    lit = [names(page, kind) for kind in ("selected", "upstream", "downstream")]
    assert lit == [{"db"}, {"app", "tool"}, {"log"}]
    picture = pixels(page)
    assert has_colour(picture, along(page, "tool->db", 0.5), UPSTREAM)
    assert has_colour(picture, along(page, "db->log", 0.5), DOWNSTREAM)
    assert darkest(picture, centre(box(page, "web"))) > 150
    assert darkest(picture, centre(box(page, "tool"))) < 100
    assert names(page, "dimmed") == {"web", "http", "lone"}
    assert page.locator("aside li").all_inner_texts() == ["app", "tool", "log"]
    expect(page.locator("aside dl")).to_have_text("ownerstorage team")

    page.locator("aside li", has_text="log").click()
    assert (names(page, "selected"), names(page, "downstream")) == ({"log"}, set())
    page.mouse.click(20, 400)
    assert page.locator("g.selected, g.upstream, g.dimmed").count() == 0
    expect(page.locator("aside")).to_be_hidden()


def test_cycles_invisible_edges_and_the_user_s_own_ids_and_classes(view):
    page = view("""digraph {
        a -> b -> c -> a; c -> d -> d; e -> a [style=invis]; d -> f -> g; f [style=invis]
        a [id=node2, class="edge"]; e [class=upstream]; b -> d [class="node"]
    }""")
    click(page, "a")
    assert (names(page, "upstream"), names(page, "downstream")) == ({"b", "c"}, set("bcdg"))
    expect(page.locator("aside")).to_contain_text("In a cycle of 3 nodes")


def test_an_undirected_graph_lights_the_neighbours(view):
    page = view("graph { a -- b -- c -- d }", "#node=b")
    assert (names(page, "upstream"), names(page, "downstream")) == (set(), {"a", "c"})


def test_a_large_graph_is_lit_and_dimmed_too(view):
    arcs = nx.DiGraph([(f"n{tail}", f"n{head}") for tail, head in generate.dag(1100)])
    page = view(arcs, "#node=n550")
    assert page.locator("main.large").count() == 1
    assert names(page, "upstream") == nx.ancestors(arcs, "n550")
    assert names(page, "downstream") == nx.descendants(arcs, "n550")
    x, y = centre(box(page, "n550"))
    assert darkest(pixels(page), (x, y)) < 100
    unrelated = set(arcs) - names(page, "upstream") - names(page, "downstream") - {"n550"}
    centres = page.locator("g.node").evaluate_all("""groups => groups.map(group => {
        const {x, y, width, height} = group.getBoundingClientRect();
        return [group.querySelector("title").textContent, x + width / 2, y + height / 2];
    })""")
    _, near = min((abs(u - x) + abs(v - y), (u, v)) for id, u, v in centres if id in unrelated)
    assert darkest(pixels(page), near) > 150

    page.keyboard.press("ArrowUp")
    assert centre(box(page, "n550")) == pytest.approx((x, y + 80), abs=1)
    expect(page.locator("main > div")).to_have_css("transform", "none")
    assert centre(box(page, "n550")) == pytest.approx((x, y + 80), abs=1)


def test_search_ranks_ignores_accents_and_brings_the_node_into_view(view):
    page = view(GRAPH)
    page.keyboard.type("+++++/L")
    assert page.locator("header li").all_inner_texts() == ["log", "lone", "tool"]
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    assert names(page, "selected") == {"lone"}
    assert is_in_view(page, "lone")
    page.keyboard.type("/db gro")
    page.locator("header li button").click()
    assert names(page, "selected") == {"db"}
    page.keyboard.type("/nothing")
    page.keyboard.press("Enter")
    expect(page.locator("header ul")).to_have_text("No such node")
    assert names(page, "selected") == {"db"}


def test_the_address_holds_the_selection(view):
    page = view(GRAPH, "#node=web")
    assert names(page, "selected") == {"web"}
    click(page, "tool")
    assert fragment(page) == "#node=tool"
    page.go_back()
    expect(page.locator("g.selected title")).to_have_text("web")
    page.keyboard.press("Escape")
    assert fragment(page) == ""
    page.evaluate("location.hash = 'node=gone'")
    expect(page.locator("output")).to_have_text("No such node: gone")


def test_any_id_survives_the_address(view):
    ids = ["g++", "//a/b:c", "x y&z=#1", "100%", "%41", "A", "日本", "__proto__", "two\nlines"]
    graph = layerdraw.Graph()
    for id in ids:
        graph.add_edge("root", id)
    page = view(graph, "#node=g++")
    assert names(page, "selected") == {"g++"}
    addresses = []
    for id in ids:
        group(page, id).dispatch_event("click")
        addresses.append(page.evaluate("location.href"))
    for id, address in zip(ids, addresses, strict=True):
        page.goto(address)
        expect(page.locator("g.selected title")).to_have_text(id)


def test_pointing_near_an_edge_lights_it_from_end_to_end(view):
    page = view(GRAPH)
    x, y = along(page, "app->log", 0.5)
    page.mouse.move(x + 4, y)
    expect(page.locator("output")).to_have_text("app → log")
    picture = pixels(page)
    assert all(has_colour(picture, along(page, "app->log", at), POINTED) for at in (0.02, 0.98))
    page.mouse.move(20, 400)
    assert not has_colour(pixels(page), (x, y), POINTED)


def test_pointing_at_a_trunk_lights_all_its_edges_and_at_a_branch_only_one(view):
    page = view("digraph { hub -> {a b c} [minlen=4] }", merge_edges=True)
    page.mouse.move(*along(page, "hub->a", 0.1))
    assert page.locator("output").inner_text().split("\n") == ["hub → a", "hub → b", "hub → c"]
    page.mouse.move(*along(page, "hub->a", 1))
    expect(page.locator("output")).to_have_text("hub → a")
    picture = pixels(page)
    assert has_colour(picture, along(page, "hub->a", 0.1), POINTED)
    assert not has_colour(picture, along(page, "hub->c", 1), POINTED)


def test_an_implied_edge_is_listed_and_not_drawn(view):
    page = view(GRAPH, "#node=app", reduce=True)
    assert page.locator("g.edge").count() == 6
    row = page.locator("aside li", has_text="implied")
    expect(row).to_have_text("logimplied")
    row.hover()
    expect(page.locator("output")).to_have_text("app → log")
