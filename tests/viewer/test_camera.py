"""Pan, zoom and fit, by mouse, keyboard and touch."""

import pytest

from tests.support.browser import centre, settle
from tests.viewer.support import GRAPH, box, is_in_view, names

PHONE = {"viewport": {"width": 390, "height": 700}, "has_touch": True, "is_mobile": True}


def test_the_wheel_zooms_about_the_pointer_and_a_drag_selects_nothing(view):
    page = view(GRAPH)
    first = box(page, "web")
    x, y = centre(first)
    page.mouse.move(x, y)
    page.mouse.wheel(0, -350)
    settle(page)
    assert box(page, "web")["width"] == pytest.approx(2 * first["width"], rel=0.02)
    assert centre(box(page, "web")) == pytest.approx((x, y), abs=1.5)
    page.mouse.down()
    page.mouse.move(x + 90, y + 40, steps=3)
    page.mouse.up()
    assert centre(box(page, "web")) == pytest.approx((x + 90, y + 40), abs=1.5)
    assert names(page, "selected") == set()
    page.get_by_role("button", name="Fit").click()
    assert box(page, "web") == pytest.approx(first)


def test_the_keys_and_the_buttons(view):
    page = view(GRAPH)
    first = box(page, "web")
    page.keyboard.press("ArrowLeft")
    assert box(page, "web")["x"] > first["x"] + 50
    page.keyboard.press("+")
    assert box(page, "web")["width"] > 1.3 * first["width"]
    page.get_by_role("button", name="Zoom out").click()
    assert box(page, "web")["width"] == pytest.approx(first["width"], rel=0.01)
    page.keyboard.press("0")
    assert box(page, "web") == pytest.approx(first)


@pytest.mark.parametrize("setting", ["", "rotate=90", 'size="1,1"', "rankdir=LR; pad=2"])
def test_a_long_graph_is_fitted_and_its_last_node_revealed(view, setting):
    page = view(f"digraph {{ {setting}; {' -> '.join(map(str, range(40)))} }}".replace("{ ;", "{"))
    assert is_in_view(page, "0") and is_in_view(page, "39")
    page.keyboard.type("/39\n")
    assert is_in_view(page, "39") and not is_in_view(page, "0")
    assert max(box(page, "39")["width"], box(page, "39")["height"]) == pytest.approx(55, abs=2)
    page.keyboard.press("s")
    assert is_in_view(page, "0") and is_in_view(page, "39")


def test_fingers_drag_pinch_and_tap(view):
    page = view(GRAPH, device=PHONE)
    session = page.context.new_cdp_session(page)

    def swipe(*moments):
        for number, fingers in enumerate([*moments, []]):
            kind = "touchEnd" if not fingers else "touchMove" if number else "touchStart"
            points = [{"x": x, "y": y, "id": id} for id, (x, y) in enumerate(fingers)]
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        settle(page)

    page.touchscreen.tap(*centre(box(page, "log")))
    assert names(page, "selected") == {"log"}
    first = box(page, "log")
    assert centre(first)[1] < page.locator("aside").bounding_box()["y"]
    swipe([(100, 200)], [(130, 240)])
    assert box(page, "log")["x"] == pytest.approx(first["x"] + 30, abs=1)
    swipe([(150, 200), (250, 200)], [(100, 200), (300, 200)])
    assert box(page, "log")["width"] == pytest.approx(2 * first["width"], rel=0.02)
    assert names(page, "selected") == {"log"}
