import io

from PIL import Image

from tests.support.browser import centre

GRAPH = """digraph deps {
    app -> {web db}; tool -> db; web -> {http log}; db -> log; http -> log; app -> log
    db [label="Größe DB", owner="storage team"]; lone
}"""
TITLES = "groups => groups.map(group => group.querySelector('title').textContent)"


def names(page, kind):
    """The ids of the nodes with this class."""
    return set(page.locator(f"g.node.{kind}").evaluate_all(TITLES))


def fragment(page):
    return page.evaluate("location.hash")


def group(page, title):
    groups = page.locator("g[data-n]")
    return groups.nth(groups.evaluate_all(TITLES).index(title))


def box(page, title):
    return group(page, title).bounding_box()


def click(page, title):
    page.mouse.click(*centre(box(page, title)))


def along(page, title, share):
    """The point of the window that lies this far along an edge."""
    script = """(path, share) => {
        const at = path.getPointAtLength(share * path.getTotalLength());
        const {x, y} = at.matrixTransform(path.getScreenCTM());
        return [x, y];
    }"""
    return group(page, title).locator("path").evaluate(script, share)


def pixels(page):
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def around(picture, x, y, reach=2):
    """The colours near a point."""
    steps = range(-reach, reach + 1)
    return [picture.getpixel((round(x) + dx, round(y) + dy)) for dx in steps for dy in steps]


def has_colour(picture, point, colour):
    return any(
        max(abs(a - b) for a, b in zip(seen, colour, strict=True)) < 50
        for seen in around(picture, *point)
    )


def is_in_view(page, title):
    found, window = box(page, title), page.viewport_size
    across, down = window["width"] - found["width"], window["height"] - found["height"]
    return 0 <= found["x"] <= across and 0 <= found["y"] <= down
