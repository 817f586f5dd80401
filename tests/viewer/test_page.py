"""The page as a whole: the user's words, links, themes, and the file itself."""

import io

import pytest
from playwright.sync_api import expect

import layerdraw
from layerdraw.cli import main
from tests.viewer.support import GRAPH, click, fragment, group, is_in_view, names, pixels

HOSTILE = [
    "</script><script>alert(1)</script>",
    '"><img src=x onerror=alert(2)>',
    "<!--<script>",
    "</title></svg></style><b onclick='alert(3)'>",
    "$script ${graph} &lt; \\u003c",
]


def test_the_user_s_words_stay_text(view):
    graph = layerdraw.Graph(name=HOSTILE[3] + HOSTILE[0])
    for words in HOSTILE:
        graph.add_node(words, tooltip=words, id=words, **{words: words, "class": words})
        graph.add_edge(HOSTILE[0], words, label=words)
    graph.add_node("link", URL="javascript:alert(4)")
    with pytest.warns(layerdraw.LayerdrawWarning, match="script scheme"):
        page = view(graph)
    assert page.title() == graph.name
    for words in [*HOSTILE, "link"]:
        page.get_by_role("searchbox").fill(words)
        page.keyboard.press("Enter")
        assert names(page, "selected") == {words}
        assert page.locator("aside h2").text_content() == words
        assert page.locator("img, aside a, aside b, [onclick], [onerror]").count() == 0
    assert page.locator("script").count() == view(GRAPH).locator("script").count()


def test_a_linked_node_is_selected_first_and_followed_next(view):
    page = view('digraph { a [URL="#manual", tooltip="Read me"]; a -> b }')
    assert group(page, "a").locator("a").get_attribute("xlink:title") == "Read me"
    click(page, "a")
    assert fragment(page) == "#node=a"
    expect(page.locator("aside a")).to_have_attribute("href", "#manual")
    click(page, "a")
    page.wait_for_url("**#manual")


@pytest.mark.parametrize(
    ("theme", "system", "dark"),
    [
        (None, "light", False),
        (None, "dark", True),
        ("light", "dark", False),
        ("dark", "light", True),
    ],
)
def test_the_page_and_the_picture_share_a_theme_that_can_be_switched(view, theme, system, dark):
    page = view(GRAPH, theme=theme, device={"color_scheme": system})
    for expected in (dark, not dark):
        picture = pixels(page)
        bar, stage = picture.getpixel((4, 4)), picture.getpixel((20, 400))
        ink = group(page, "app").locator("text").evaluate("text => getComputedStyle(text).fill")
        assert [max(bar) < 80, max(stage) < 80, int(ink[4:].split(",")[0]) > 200] == [expected] * 3
        page.keyboard.press("t")


def test_the_picture_shows_where_scripts_are_forbidden(view):
    assert is_in_view(view(GRAPH, device={"java_script_enabled": False}), "log")


@pytest.mark.parametrize("text", ["digraph {}", "digraph { a [style=invis] }"])
def test_a_graph_with_nothing_to_show(view, text):
    page = view(text, "#node=a")
    page.mouse.click(640, 420)
    page.keyboard.type("s+/a\n")
    expect(page.locator("header ul")).to_have_text("No such node")


def test_the_command_writes_the_page_by_its_suffix(tmp_path):
    (tmp_path / "in.dot").write_text(GRAPH, "utf-8")
    assert main([str(tmp_path / "in.dot"), str(tmp_path / "out.html")]) == 0
    drawing = layerdraw.layout(layerdraw.read(io.StringIO(GRAPH)))
    assert (tmp_path / "out.html").read_bytes() == drawing.render("html")
