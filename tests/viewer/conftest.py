import io
from itertools import count

import pytest

import layerdraw
from tests.support.browser import CHROMIUM, DESKTOP, chromium


@pytest.fixture(scope="package")
def browser():
    if CHROMIUM is None:
        pytest.skip("needs chromium")
    with chromium() as started:
        yield started


@pytest.fixture(scope="package")
def desktop(browser):
    """Shared, since a context is slow to make."""
    return browser.new_context(viewport=DESKTOP)


@pytest.fixture
def view(browser, desktop, tmp_path):
    """Opens a graph's page. No page may raise an error, show a dialog or ask for another file."""
    pages, faults, numbers = [], [], count()

    def opened(graph, fragment="", theme=None, device=None, **options):
        if isinstance(graph, str):
            graph = layerdraw.read(io.StringIO(graph))
        path = tmp_path / f"page{next(numbers)}.html"
        layerdraw.layout(graph, effort="fast", **options).save(path, theme=theme)
        page = browser.new_page(**{"viewport": DESKTOP, **device}) if device else desktop.new_page()
        pages.append(page)
        page.on("pageerror", faults.append)
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda asked: path.name in asked.url or faults.append(asked.url))
        page.goto(path.as_uri() + fragment)
        return page

    yield opened
    for page in pages:
        page.close()
    assert faults == []
