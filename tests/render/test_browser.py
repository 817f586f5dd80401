"""The SVG as Chromium shows it. A script in the page measures it, and leaves its findings there."""

import html
import json
import re
import shutil
import subprocess

import pytest

from layerdraw.appearance.theme import contrast
from tests.render.support import draw

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="needs chromium")

GRAPH = r"""digraph {
    latin [label="WWW wide letters, AVATAR", URL="#latin"]
    japanese [label="日本語のラベル\nひらがなとカタカナ", shape=box]
    mixed [label="Größe Ελλάδα Москва 한국어", shape=hexagon]
    times [label="Times in bold italics", fontname="Times-BoldItalic", shape=box]
    missing [label="A font that nobody has installed", fontname="No Such Font", shape=box]
    code [label="{int main()\l|    return 0;\l}", shape=record, fontname=Courier]
    pale [style=filled, fillcolor=lightyellow]
    hollow [shape=box, color=red, width=2, height=1, labelloc=t, URL="#hollow"]
    table [shape=box, URL="#table", label=<<table><tr><td href="#cell">cell</td></tr></table>>]
    latin -> {japanese mixed}; japanese -> {times missing}; mixed -> code -> {pale hollow table}
}"""
SCRIPT = """
const found = {};
for (const node of document.querySelectorAll("g.node")) {
    const outline = node.querySelector(":is(ellipse, polygon):not([stroke=none])");
    const words = [...node.querySelectorAll("text")];
    const fits = text => {
        const {x, y, width, height} = text.getBBox();
        const corners = [0, 1, 2, 3].map(
            i => new DOMPoint(x + width * (i % 2), y + height * (i < 2 ? 0.2 : 0.8)));
        return width > 0 && corners.every(corner => outline.isPointInFill(corner));
    };
    outline.scrollIntoView({block: "center", inline: "center"});
    const box = outline.getBoundingClientRect();
    location.hash = "";
    document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)
        .dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true}));
    found[node.querySelector("title").textContent] = {
        fits: words.every(fits),
        ink: getComputedStyle(words[0]).fill,
        fill: getComputedStyle(outline).fill,
        went: location.hash,
    };
}
found.page = getComputedStyle(document.querySelector("#graph0 > polygon")).fill;
document.body.textContent = JSON.stringify(found);
"""


def as_hex(colour):
    return "#" + "".join(f"{int(channel):02x}" for channel in re.findall(r"\d+", colour))


@pytest.mark.parametrize("dark", [False, True])
def test_text_fits_and_reads_and_links_work(tmp_path, dark):
    svg = draw(GRAPH).render(theme="auto").decode().partition("\n")[2]
    page = tmp_path / "page.html"
    page.write_text(f'<!doctype html><meta charset="utf-8">{svg}<script>{SCRIPT}</script>', "utf-8")
    flags = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]
    flags += [f"--user-data-dir={tmp_path / 'profile'}", "--window-size=1400,900"]
    flags += [f"--blink-settings=preferredColorScheme={int(not dark)}", "--dump-dom"]
    done = subprocess.run([CHROMIUM, *flags, page.as_uri()], capture_output=True, timeout=300)
    found = json.loads(html.unescape(re.search("<body>(.*})", done.stdout.decode())[1]))

    paper = as_hex(found.pop("page"))
    assert (contrast(paper, "#000000") < 2) == dark
    assert len(found) == 9
    assert [name for name, node in found.items() if not node["fits"]] == []
    for node in found.values():
        behind = paper if node["fill"] == "none" else as_hex(node["fill"])
        assert contrast(as_hex(node["ink"]), behind) >= 4.5
    went = {name: node["went"] for name, node in found.items() if node["went"]}
    assert went == {"latin": "#latin", "hollow": "#hollow", "table": "#cell"}
