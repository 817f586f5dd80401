"""Image files, read only from the folders that the graph allows and from installed packages."""

from __future__ import annotations

import os
import re
import stat
import struct
from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from layerdraw.appearance import theme
from layerdraw.appearance.marks import Figure, Image, Mark, Pen, PlacedImage, aligned, corners
from layerdraw.appearance.text import Ground, Label
from layerdraw.errors import warn
from layerdraw.geometry import Box
from layerdraw.graph import Graph, attributes

MAX_BYTES = 32 * 2**20
# What lies in these is published already, and libraries name their icons there by full path.
_PACKAGE_FOLDERS = frozenset(("site-packages", "dist-packages", "node_modules"))
# A placeholder fits a node of the default size, and takes this share of a larger one.
_PLACEHOLDER_SIDE, _PLACEHOLDER_SHARE = 22, 0.6
_POINTS_PER_PIXEL = 0.75
_POINTS_PER_UNIT = {b"pt": 1, b"pc": 12, b"in": 72, b"cm": 72 / 2.54, b"mm": 72 / 25.4}


class ImageLabel(Label):
    __slots__ = ("image", "position", "scale")

    def __init__(self, image: Image, scale: str, position: str = "mc") -> None:
        """`scale` and `position` are as in DOT's `imagescale` and `imagepos`."""
        self.image, self.scale, self.position = image, scale.lower(), position.lower()
        self.width, self.height = image.width, image.height

    def marks(self, box: Box, ground: Ground) -> list[Mark]:
        across, down = (box[2] - box[0]) / self.width, (box[3] - box[1]) / self.height
        if self.scale in ("width", "height", "both"):
            across = min(across, 1) if self.scale == "height" else across
            down = min(down, 1) if self.scale == "width" else down
        else:
            across = down = min(across, down, across if self.scale in ("true", "yes", "1") else 1)
        size = self.width * across, self.height * down
        return [PlacedImage(aligned(box, *size, self.position[1:], self.position), self.image)]


class Placeholder(Label):
    """A crossed-out frame where an image is left out, since calling programs hide warnings."""

    __slots__ = ()

    def __init__(self) -> None:
        self.width = self.height = _PLACEHOLDER_SIDE

    def marks(self, box: Box, ground: Ground) -> list[Mark]:
        side = min(box[2] - box[0], box[3] - box[1])
        side = min(side, max(_PLACEHOLDER_SIDE, side * _PLACEHOLDER_SHARE))
        return list(crossed_out(aligned(box, side, side)))


def crossed_out(box: Box) -> list[Figure]:
    a, b, c, d = corners(box)
    pen = Pen(theme.MISSING)
    cross = (Figure("polyline", ends, pen) for ends in ((a, c), (b, d)))
    return [Figure("polygon", (a, b, c, d), pen._replace(fill=theme.MISSING_SURFACE)), *cross]


def image_label(graph: Graph, name: str, scale: str, position: str = "mc") -> Label:
    """The image, or a placeholder and a warning."""
    reason = "it is not in the input's folder, an installed package or an --image-dir"
    for path in _allowed_paths(graph, name):
        try:
            status = os.stat(path)
            if stat.S_ISREG(status.st_mode):
                if image := _load(path, status.st_mtime_ns, status.st_size):
                    return ImageLabel(image, scale, position)
                reason = "not a PNG, JPEG, GIF or SVG under 32 MB"
                break
        except OSError:
            continue
    warn(f"image {name!r} is left out: {reason}")
    return Placeholder()


def _allowed_paths(graph: Graph, name: str) -> Iterator[str]:
    """Where the name may lead. Links and `..` are resolved first, so they cannot lead out."""
    folders = [os.path.realpath(folder) for folder in graph.image_folders]
    inner = attributes.text(graph.attrs, "imagepath").split(os.pathsep)
    # From the current folder, which dot looks in, only what is allowed anyway can be reached.
    for start, within in product([*folders, ""], dict.fromkeys([*inner, ""])):
        try:
            path = os.path.realpath(os.path.join(start, within, name))
        except (OSError, ValueError):
            continue
        is_packaged = not _PACKAGE_FOLDERS.isdisjoint(os.path.dirname(path).split(os.sep))
        if is_packaged or any(_holds(folder, path) for folder in folders):
            yield path


def _holds(folder: str, path: str) -> bool:
    return path.startswith(os.path.join(folder, ""))


@lru_cache(maxsize=64)
def _load(path: str, changed: int, size: int) -> Image | None:
    """`changed` is there to make an edited file a new entry of the cache."""
    if size > MAX_BYTES:
        return None
    with open(path, "rb") as file:
        data = file.read(MAX_BYTES)
    try:
        kind, width, height = _pixels(data)
    except (struct.error, ValueError):
        return None
    if not (0 < width < 1e6 and 0 < height < 1e6):
        return None
    return Image(data, f"image/{kind}", width * _POINTS_PER_PIXEL, height * _POINTS_PER_PIXEL)


def _pixels(data: bytes) -> tuple[str, float, float]:
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        width, height = struct.unpack_from(">II", data, 16)
        return "png", width, height
    if data.startswith((b"GIF87a", b"GIF89a")):
        width, height = struct.unpack_from("<HH", data, 6)
        return "gif", width, height
    if data.startswith(b"\xff\xd8"):
        at = 2
        while True:
            marker, length = struct.unpack_from(">xBH", data, at)
            if 0xC0 <= marker <= 0xCF and marker not in (0xC4, 0xC8, 0xCC):
                height, width = struct.unpack_from(">HH", data, at + 5)
                return "jpeg", width, height
            at += 2 + length
    root = re.search(rb"<svg\s[^>]*>", data[:8192])
    if root is None:
        raise ValueError("not an image")
    sizes = [
        re.search(rb"""\s%b\s*=\s*["']([\d.]+)\s*([a-z]*)["']""" % key, root[0])
        for key in (b"width", b"height")
    ]
    points = [float(s[1]) * _POINTS_PER_UNIT.get(s[2], _POINTS_PER_PIXEL) for s in sizes if s]
    if len(points) == 2:
        return "svg+xml", points[0] / _POINTS_PER_PIXEL, points[1] / _POINTS_PER_PIXEL
    view = re.search(rb"""viewBox\s*=\s*["']([^"']*)""", root[0])
    _, _, width, height = map(float, view[1].replace(b",", b" ").split() if view else ())
    return "svg+xml", width, height
