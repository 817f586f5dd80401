"""How soon the viewer opens and answers in Chromium: python -m benchmarks.viewer [NODES ...]

Opening lasts until the page is drawn. A click's time is the browser's own measure, from the press
to the frame that shows its result. Each is a median, with the CPU time of all the browser's
processes beside it. The bare SVG of the same drawing shows what the picture alone costs.
"""

import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import layerdraw
from benchmarks.timing import print_header, print_row
from tests.support import generate
from tests.support.browser import DESKTOP, centre, chromium, settle

ROUNDS = 3
WATCH_CLICKS = """() => {
    window.durations = [0];
    new PerformanceObserver(list => durations.push(...list.getEntries().map(e => e.duration)))
        .observe({type: "event", durationThreshold: 16});
}"""


def cpu_seconds(browser):
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    return sum(process["cpuTime"] for process in processes)


def opened(browser, path):
    page = browser.new_page(viewport=DESKTOP)
    cpu, start = cpu_seconds(browser), time.perf_counter()
    page.goto(path.as_uri())
    settle(page)
    return page, (time.perf_counter() - start, cpu_seconds(browser) - cpu)


def clicked(browser, page, node):
    """From no selection and with the whole graph in view, which is the most to paint."""
    page.keyboard.press("Escape")
    page.keyboard.press("0")
    group = page.locator(f'g.node[data-n="{node}"]')
    page.mouse.move(*centre(group.bounding_box()))
    page.wait_for_timeout(1500)
    page.evaluate(WATCH_CLICKS)
    cpu = cpu_seconds(browser)
    page.mouse.down()
    page.mouse.up()
    settle(page)
    page.wait_for_timeout(1500)
    assert "selected" in group.get_attribute("class")
    return max(page.evaluate("durations")) / 1000, cpu_seconds(browser) - cpu


def medians(runs):
    return [median(column) for column in zip(*runs, strict=True)]


def measure(browser, path, nodes):
    opening = {".svg": [], ".html": []}
    for suffix in list(opening) * ROUNDS:
        page, seconds = opened(browser, path.with_suffix(suffix))
        opening[suffix].append(seconds)
        page.close()
    page, _ = opened(browser, path)
    clicks = [clicked(browser, page, nodes * tenth // 10) for tenth in (0, 3, 5, 7, 9)]
    page.close()
    return [medians(opening[".svg"])[0], *medians(opening[".html"]), *medians(clicks)]


def main(sizes):
    print_header("Nodes", "Edges", "MB", "Bare SVG, s", "Opens, s", "CPU", "Click, s", "CPU")
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        path = Path(folder, "graph.html")
        for nodes in sizes:
            graph = layerdraw.Graph()
            for tail, head in generate.dag(nodes):
                graph.add_edge(str(tail), str(head))
            drawing = layerdraw.layout(graph, effort="fast")
            drawing.save(path)
            drawing.save(path.with_suffix(".svg"))
            size = path.stat().st_size / 1e6
            print_row(nodes, len(graph.edges), size, *measure(browser, path, nodes))


if __name__ == "__main__":
    main(list(map(int, sys.argv[1:])) or [500, 5_000])
