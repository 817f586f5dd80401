"""Remake the tables of character widths and colour names in layerdraw/appearance.

    python tools/appearance_tables.py /usr/share/fonts/truetype colors.html

Needs fontTools, the Liberation 2 and DejaVu fonts, and Graphviz's page of colour names. The page
supplies the names only; their values come from the bundled Graphviz.
"""

import json
import re
import sys
from pathlib import Path

import pygraphviz
from fontTools.ttLib import TTFont

TARGET = Path(__file__).parent.parent / "layerdraw" / "appearance"
FACES = {
    "sans": "liberation2/LiberationSans-Regular.ttf",
    "sans-bold": "liberation2/LiberationSans-Bold.ttf",
    "serif": "liberation2/LiberationSerif-Regular.ttf",
    "serif-bold": "liberation2/LiberationSerif-Bold.ttf",
    "serif-italic": "liberation2/LiberationSerif-Italic.ttf",
    "wide": "dejavu/DejaVuSans.ttf",
    "wide-bold": "dejavu/DejaVuSans-Bold.ttf",
}
# Latin, Greek, Cyrillic, punctuation and the euro sign.
RANGES = [(0x20, 0x7E), (0xA0, 0x17F), (0x391, 0x3A1), (0x3A3, 0x3CE), (0x400, 0x45F)]
RANGES += [(0x2013, 0x2022), (0x2026, 0x2026), (0x20AC, 0x20AC)]


def width_lines(fonts: Path) -> list[str]:
    lines = ["# Face, first code point, then advance widths in thousandths of an em."]
    for face, file in FACES.items():
        font = TTFont(fonts / file)
        glyphs, em = font.getBestCmap(), font["head"].unitsPerEm
        for first, last in RANGES:
            widths = (font["hmtx"][glyphs[code]][0] for code in range(first, last + 1))
            lines.append(f"{face} {first} " + " ".join(str(round(w * 1000 / em)) for w in widths))
    return lines


def values(names: list[str]) -> list[str]:
    nodes = "".join(f'{i} [color="{name}"];' for i, name in enumerate(names))
    drawn = json.loads(pygraphviz.AGraph(f"graph {{{nodes}}}").draw(format="json", prog="dot"))
    return [node["_draw_"][0]["color"][1:] for node in drawn["objects"]]


def colour_lines(page: str) -> list[str]:
    lines = [
        "# Scheme, then name=value. The svg scheme lists only where it differs from x11.",
        "# The numbered schemes are colour specifications and designs developed by Cynthia Brewer",
        "# (https://colorbrewer2.org/), used under the Apache License, Version 2.0.",
    ]
    x11_part, svg_part = re.split(r"(?i)<a name=.?svg", page)
    svg_part = re.split(r"(?i)<a name=.?brewer", svg_part)[0]
    known: dict[str, str] = {}
    for scheme, part in (("x11", x11_part), ("svg", svg_part)):
        names = re.findall(r"(?i)title=#[0-9a-f]+>(?:&nbsp;|<[^>]*>)*([a-z][a-z0-9]*)", part)
        names = sorted({*names, *(["rebeccapurple"] if scheme == "x11" else [])} - {"transparent"})
        found = dict(zip(names, values([f"/{scheme}/{name}" for name in names]), strict=True))
        pairs = (f"{name}={value}" for name, value in found.items() if known.get(name) != value)
        lines.append(f"{scheme} " + " ".join(pairs))
        known = found
    for family, count in sorted(set(re.findall(r"([a-z]\w+?)(1[012]|\d) color scheme<BR>", page))):
        numbers = range(1, int(count) + 1)
        found = dict(zip(numbers, values([f"/{family}{count}/{n}" for n in numbers]), strict=True))
        lines.append(f"{family}{count} " + " ".join(f"{n}={v}" for n, v in found.items()))
    return lines


if __name__ == "__main__":
    (TARGET / "widths.txt").write_text("\n".join(width_lines(Path(sys.argv[1]))) + "\n")
    (TARGET / "colours.txt").write_text(
        "\n".join(colour_lines(Path(sys.argv[2]).read_text())) + "\n"
    )
