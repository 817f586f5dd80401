"""Draw DOT text, and read the SVG back."""

import io
import warnings
from pathlib import Path

from lxml import etree

import layerdraw
from layerdraw.files import Source
from layerdraw.reading import read_all

SAMPLES = Path(__file__).parents[2] / "samples"
HREF = "{http://www.w3.org/1999/xlink}href"
TOOLTIP = "{http://www.w3.org/1999/xlink}title"


def draw(text, **options):
    return layerdraw.layout(read_all(Source(text + "\n"))[0], "hierarchy", effort="fast", **options)


def parsed(svg):
    """Without the namespace, so that paths are short."""
    root = etree.fromstring(svg)
    etree.strip_tags(root, etree.Comment)
    for element in root.iter():
        element.tag = etree.QName(element).localname
    return root


def svg_of(text, theme="light"):
    return parsed(draw(text).render("svg", theme=theme))


def groups(root, kind):
    return [g for g in root.iter("g") if kind in g.get("class", "").split()]


def titled(root, title):
    [group] = root.xpath("//g[@id and title=$title]", title=title)
    return group


def is_ours(root):
    return "layerdraw" in root.get("class", "").split()


def texts(element):
    return [text.text for text in element.iter("text")]


def painted(element):
    """The colours that show."""
    return {
        each.get(key)
        for each in element.iter()
        for key in ("fill", "stroke")
        if each.get(key, "none") != "none" and each.get(f"{key}-opacity") != "0"
    }


def points(element):
    return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]


def warnings_of(function, *arguments):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        function(*arguments)
    return [str(each.message) for each in caught if each.category is layerdraw.LayerdrawWarning]


def bitmap(data):
    from PIL import Image

    return Image.open(io.BytesIO(data)).convert("RGBA")


def png(width, height, colour="red"):
    from PIL import Image

    file = io.BytesIO()
    Image.new("RGB", (width, height), colour).save(file, "png")
    return file.getvalue()
