"""Remake the manual's pictures from the samples: python tools/pictures.py"""

import os
import shlex
from pathlib import Path

import package_picture
import pygraphviz

from layerdraw.cli import main

ROOT = Path(__file__).parents[1]
IMAGES = ROOT / "docs" / "images"


def picture_commands():
    """The manual shows the command of each picture, so they are taken from there."""
    pages = (ROOT / "docs" / name for name in ("gallery.md", "stable-layouts.md"))
    lines = (line for page in pages for line in page.read_text(encoding="utf-8").splitlines())
    for line in lines:
        if line.startswith("layerdraw ") and "samples/" in line:
            yield [
                str(IMAGES / word) if word.endswith(".svg") else word
                for word in shlex.split(line)[1:]
            ]


if __name__ == "__main__":
    os.chdir(ROOT)
    for arguments in picture_commands():
        if main(arguments):
            raise SystemExit(f"failed: {shlex.join(arguments)}")
    pygraphviz.AGraph("samples/modules.dot").draw(IMAGES / "modules-dot.svg", prog="dot")
    package_picture.draw()
