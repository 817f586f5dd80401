"""The inner loops: typed Python over integers and arrays, with C types in a `.pxd` beside each.

So that compiled and interpreted results agree, integers stay within their C type, and floats meet
only the operations that IEEE 754 rounds exactly. No index is negative. `LAYERDRAW_INTERPRETED=1`
ignores the compiled modules.
"""

import os
import sys
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES, SOURCE_SUFFIXES, FileFinder, SourceFileLoader

from layerdraw.errors import warn

_FORCED = os.environ.get("LAYERDRAW_INTERPRETED", "") not in ("", "0")


@cache
def _folders() -> list[str]:
    with os.scandir(__path__[0]) as entries:
        owners = [entry.path for entry in entries if entry.is_dir() and entry.name[0] != "_"]
    return [__path__[0], *owners]


if _FORCED:
    for _folder in _folders():
        sys.path_importer_cache[_folder] = FileFinder(_folder, (SourceFileLoader, SOURCE_SUFFIXES))


def is_compiled() -> bool:
    """Whether every kernel runs as machine code."""
    return not _FORCED and all(
        any(name.removesuffix(".pxd") + suffix in files for suffix in EXTENSION_SUFFIXES)
        for files in map(os.listdir, _folders())
        for name in files
        if name.endswith(".pxd")
    )


@cache
def warn_if_interpreted() -> None:
    """Say once in a process that the work will be slow."""
    if not is_compiled():
        cure = "unset LAYERDRAW_INTERPRETED" if _FORCED else "reinstall with a C compiler present"
        warn(f"running interpreted, which gives the same results but is slow; {cure}")
