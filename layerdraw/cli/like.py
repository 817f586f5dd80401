"""What `--like` means on a command line."""

from __future__ import annotations

import os

_WITH_POSITIONS = ("svg", "json", "dot", "graphml", "gml")


def earlier_drawing(like: object, output: str | None, format: str) -> object:
    """The drawing to follow for this output, or None where this is the first.

    `like` may name the output itself, or a folder that may hold a drawing with the output's name.
    """
    if not isinstance(like, str) or output is None or output == "-":
        return like
    if os.path.isdir(like):
        stem = os.path.join(like, os.path.splitext(os.path.basename(output))[0])
        formats = [format] if format in _WITH_POSITIONS else []
        paths = (f"{stem}.{suffix}" for suffix in (*formats, "svg", "json"))
        return next(filter(os.path.exists, paths), None)
    is_output = os.path.realpath(like) == os.path.realpath(output)
    return None if is_output and not os.path.exists(like) else like
