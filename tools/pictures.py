"""Remake the manual's pictures from the samples: python tools/pictures.py"""

import os
import shlex
from pathlib import Path

import package_picture
import pygraphviz

from layerdraw.cli import main

ROOT = Path(__file__).parents[1]
IMAGES = ROOT / "docs" / "images"


def gallery_commands():
    """The gallery shows the command of each picture, so they are taken from there."""
    lines = (ROOT / "docs" / "gallery.md").read_text(encoding="utf-8").splitlines()
    for line in lines:
        if line.startswith("layerdraw "):
            yield [
                str(IMAGES / word) if word.endswith(".svg") else word
                for word in shlex.split(line)[1:]
            ]


if __name__ == "__main__":
    os.chdir(ROOT)
    for arguments in gallery_commands():
        if main(arguments):
            raise SystemExit(f"failed: {shlex.join(arguments)}")
    pygraphviz.AGraph("samples/modules.dot").draw(IMAGES / "modules-dot.svg", prog="dot")
    package_picture.draw()
