"""Remake the manual's screenshot of the viewer: python -m tools.viewer_picture"""

import tempfile
from pathlib import Path

import layerdraw
from tests.support.browser import chromium, settle

ROOT = Path(__file__).parents[1]

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        path = Path(folder, "build.html")
        layerdraw.layout(layerdraw.read(ROOT / "samples" / "build.dot"), reduce=True).save(path)
        page = browser.new_page(viewport={"width": 1000, "height": 720})
        page.goto(f"{path.as_uri()}#node=index")
        page.keyboard.press("s")
        settle(page)
        page.screenshot(path=ROOT / "docs" / "images" / "viewer.png")
